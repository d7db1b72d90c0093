# A side rail as specified, for which a contractor offers another section.
# To see whether that is as good, check by check:
#   coldcalc compare examples/substitution/specified.yaml examples/substitution/offered.yaml -o comparison.html
title: Side rail
code: as4600
section: {shape: lipped_channel, depth: 200 mm, width: 75 mm, lip: 20 mm, base_thickness: 1.9 mm, inside_radius: 3 mm}
material: {yield_strength: 350 MPa, tensile_strength: 420 MPa}
member: {effective_length_lateral: 2.5 m}
actions: {moment_x: 10 kNm, shear: 8 kN}
