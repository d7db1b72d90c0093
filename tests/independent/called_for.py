"""The checks that a job's actions call for, which are the same under the Hong Kong code and BS 5950-5."""

ACTION_OF = {
    "section_moment_x": "moment_x",
    "member_moment_x": "moment_x",
    "section_moment_y": "moment_y",
    "section_compression": "compression",
    "member_compression": "compression",
    "bolt_bearing": "bolt_shear",
    "bolt_net_section": "bolt_shear",
}
WITH_MOMENT_Y = (
    "section_moment_y",
    "biaxial_bending",
    "tension_and_bending",
    "compression_and_bending_section",
    "compression_and_bending_member",
)
WITHOUT_A_RULE = ("torsion", "shear_x")


def interactions(demand):
    """`demand` gives the size of an action."""
    M_x, M_y, F_c = demand("moment_x"), demand("moment_y"), demand("compression")
    called_for = {
        "bending_and_shear": M_x and demand("shear"),
        "bending_and_bearing": M_x and demand("bearing"),
        "biaxial_bending": M_x and M_y and not F_c,
        "tension_and_bending": (M_x or M_y) and demand("tension"),
        "compression_and_bending_section": (M_x or M_y) and F_c,
        "compression_and_bending_member": (M_x or M_y) and F_c,
        "bolt_shear_and_tension": demand("bolt_shear") and demand("bolt_tension"),
    }
    return [name for name, wanted in called_for.items() if wanted]
