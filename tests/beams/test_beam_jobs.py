"""A beam's checks. Actions are from closed forms, and each is set against an ordinary job that is given them."""

import pytest

import coldcalc
from pages import page_faults, read_page, report_of
from properties import result_faults
from support import ROOT, run, write

CHANNEL = {"shape": "lipped_channel", "depth": 150, "width": 50, "lip": 15, "base_thickness": 2.0, "inside_radius": 3}
PLAIN = {"code": "hk2011", "section": CHANNEL, "material": {"yield_strength": 280, "tensile_strength": 360}}
SHEET = {"shape": "trapezoidal_sheet", "depth": 60, "pitch": 200, "crest": 90, "trough": 60}
SHEET |= {"base_thickness": 1.2, "inside_radius": 3}
GRAVITY = {"dead": "0.5 kN/m", "imposed": "1 kN/m"}  # 2.3 kN/m under HK and BS
SHEETED = {"effective_length_lateral": {"top": "restrained"}}


def job(member=None, **beam):
    return PLAIN | {
        "member": {"effective_length_lateral": "restrained"} if member is None else member,
        "beam": {"spans": ["4 m", "4 m"], "loads": GRAVITY} | beam,
        "bearing": {"length": 100},
        "service": {"span_ratio": 200},
    }


def checked(job, code=None):
    result = coldcalc.check({name: block for name, block in job.items() if block}, code).to_dict()
    assert not list(result_faults(job, result, ordinary=False))
    return result


def governing(result, name):
    """The check, and its point."""
    check = result["checks"][name]
    return check, result["beam"]["points"][check["point"] - 1]


def ordinary(name, code=None, **blocks):
    return coldcalc.check(PLAIN | blocks, code).to_dict()["checks"][name]["utilisation"]


def test_two_spans_have_their_worst_moment_shear_and_bearing_at_the_middle_support():
    result = checked(job())
    for name, demand in {"section_moment_x": 4.6, "shear": 5.75, "bearing": 11.5}.items():
        check, point = governing(result, name)
        assert (check["demand"], point["at"], check["combination"]) == pytest.approx((demand, 4000, 1))
    bearing = {"length": 100, "position": "interior", "loading": "one_flange"}
    expected = ordinary("bending_and_bearing", bearing=bearing, actions={"moment_x": "-4.6 kNm", "bearing": "11.5 kN"})
    assert result["checks"]["bending_and_bearing"]["utilisation"] == pytest.approx(expected)
    assert result["combinations"][0]["factors"] == {"dead": 1.4, "imposed": 1.6}


def test_imposed_load_on_one_span_gives_the_end_reactions_and_the_deflection():
    """It adds 7/16 w L at the near end, and takes 1/16 from the far one. The section is fully effective in service."""
    result = checked(job(loads={"imposed": "0.4 kN/m"}))
    end = result["beam"]["reactions"][0]
    assert (end["greatest"], end["least"]) == pytest.approx((7 / 16 * 0.64 * 4, -0.64 * 4 / 16))
    check, point = governing(result, "deflection")
    second_moment = next(step["value"] for step in result["steps"] if step["id"] == "analysed_sag.I_ser")
    assert second_moment == pytest.approx(1.85e6, rel=0.03)  # 2 (148^3 / 12 + 2 x 48 x 74^2 + 2 x 14 x 67^2)
    assert check["demand"] == pytest.approx(0.009151 * 0.4 * 4000**4 / (205000 * second_moment), rel=1e-4)
    assert (check["capacity"], point["imposed_on"]) == (20, ["span 1"])
    assert max(result["beam"]["deflection"]["greatest"]) == pytest.approx(check["demand"], rel=2e-3)
    assert "hold the beam down against up to 0.16" in str(result["notes"])


def test_unequal_spans_are_analysed_as_they_are():
    """By three moments, w (a^3 + b^3) / 8 (a + b). HK's own formulas for deflection would refuse these spans."""
    result = checked(job(spans=["4 m", "2 m"]))
    assert result["checks"]["section_moment_x"]["demand"] == pytest.approx(2.3 * (64 + 8) / 48)
    assert (result["status"], [note for note in result["notes"] if note["kind"] == "warning"]) == ("pass", [])
    assert checked(job(loads={"dead": 0}))["status"] == "no_actions"


def test_a_short_bearing_at_an_end_is_checked_as_an_end():
    check, point = governing(checked(job(end_bearing=10, loads={"dead": "1 kN/m"}, spans=["4 m"])), "bearing")
    bearing = {"length": 10, "position": "end", "loading": "one_flange"}
    assert check["utilisation"] == pytest.approx(ordinary("bearing", bearing=bearing, actions={"bearing": "2.8 kN"}))
    assert point["kind"] == "support"


def test_a_point_load_beside_a_support_crushes_the_web_between_two_flanges():
    load = {"at": "200 mm", "imposed": "10 kN", "bearing": 100}
    check, point = governing(checked(job(spans="4 m", loads={}, point_loads=[load])), "bearing")
    bearing = {"length": 100, "end_distance": 150, "loading": "two_flange"}
    assert check["utilisation"] == pytest.approx(ordinary("bearing", bearing=bearing, actions={"bearing": "16 kN"}))
    assert (point["kind"], point["at"]) == ("load", 200)


def test_a_small_load_over_a_support_does_not_raise_its_capacity():
    """At this web's proportions, HK allows more between two flanges than on one."""
    short = {"bearing": {"length": 50}}
    small = [{"at": "4 m", "dead": "0.001 kN", "bearing": 200}]
    plain, loaded = (checked(each | short) for each in (job(), job(point_loads=small)))
    stated = checked(job() | {"bearing": {"length": 50, "loading": "two_flange"}})
    assert [each["status"] for each in (plain, loaded, stated)] == ["fail"] * 3
    assert loaded["checks"]["bearing"]["utilisation"] == pytest.approx(plain["checks"]["bearing"]["utilisation"])


@pytest.mark.parametrize(("apart", "demand"), [(199, 5.6), (201, 2.8)])
def test_point_loads_that_are_close_together_crush_the_web_as_one(apart, demand):
    loads = [{"at": at, "dead": "2 kN", "bearing": 50} for at in (1000, 1000 + apart)]
    result = checked(job(spans="3 m", supports="cleats", point_loads=loads))
    assert result["checks"]["bearing"]["demand"] == pytest.approx(demand)


def test_the_dead_loads_sag_does_not_offset_uplift():
    """5 w L^4 / 384 E I under the wind alone, with I as in the test of two spans."""
    result = checked(job(spans="4 m", loads={"dead": "0.9 kN/m", "wind": "-1 kN/m"}))
    assert result["checks"]["deflection"]["demand"] == pytest.approx(5 * 4000**4 / (384 * 205000 * 1.85e6), rel=0.03)


@pytest.mark.parametrize(("code", "net"), [("hk2011", 1.2), ("as4600", 0.82)])
def test_uplift_is_checked_on_the_free_flange_with_the_middle_segments_own_diagram(code, net):
    """Over the middle third of a span, the quarter points have 35/36 of the greatest moment."""
    loads = {"dead": "0.2 kN/m", "wind": "-1 kN/m"}
    check, point = governing(checked(job(SHEETED, spans="6 m", bridging=2, loads=loads), code), "member_moment_x")
    peak = -net * 36 / 8
    moments = {"moment_at_quarter": 35 / 36, "moment_at_middle": 1, "moment_at_three_quarters": 35 / 36}
    member = {key: f"{share * peak:.12f} kNm" for key, share in moments.items()} | {"effective_length_lateral": "2 m"}
    expected = ordinary("member_moment_x", code, member=member, actions={"moment_x": f"{peak:.12f} kNm"})
    assert (check["utilisation"], *point["segment"]) == pytest.approx((expected, 2000, 4000))


def test_a_code_that_takes_end_moments_gets_a_line_that_covers_the_diagram():
    """From midspan a parabola starts level, so it earns nothing. Under a point load it falls straight to zero."""
    loads = [
        {"loads": {"dead": "1 kN/m"}},
        {"loads": {}, "point_loads": [{"at": "2 m", "dead": "2 kN", "bearing": 50}]},
    ]
    for own, ratio in zip(loads, (1, 0), strict=True):
        result = checked(job({}, spans="4 m", bridging=1, **own), "bs5950-5")
        given = next(step["value"] for step in result["steps"] if step["id"].endswith("member.end_moment_ratio"))
        assert given == pytest.approx(ratio, abs=1e-3)


def test_the_sheeting_does_not_hold_the_bottom_flange_over_a_support():
    result = checked(job(SHEETED))
    assert result["checks"]["member_moment_x"]["status"] == "not_checked"
    assert "effective_length_lateral.bottom" in result["checks"]["member_moment_x"]["reason"]
    assert checked(job(SHEETED, spans="4 m"))["checks"]["member_moment_x"]["status"] == "pass"


def test_a_cantilever_takes_no_length_from_the_bridging():
    overhung = {"spans": "4 m", "right_cantilever": "1 m", "bridging": 1}
    without = checked(job(SHEETED, **overhung))
    assert without["checks"]["member_moment_x"]["status"] == "not_checked"
    assert any(n["kind"] == "warning" and "effective_length_cantilever" in n["text"] for n in without["notes"])
    check, point = governing(checked(job(SHEETED, **overhung, effective_length_cantilever="7.5 m")), "member_moment_x")
    assert (check["demand"], point["in"]) == (pytest.approx(2.3 / 2), "right cantilever")


def test_a_cantilevers_own_length_is_used_beside_restrained_spans():
    result = checked(job(spans="4 m", right_cantilever="1 m", effective_length_cantilever="7.5 m"))
    assert governing(result, "member_moment_x")[1]["in"] == "right cantilever"


def test_missing_inputs_leave_checks_unmade_and_drop_none():
    result = checked(job({}) | {"bearing": None, "service": None})
    unmade = {name for name, check in result["checks"].items() if check["status"] == "not_checked"}
    assert unmade == {"member_moment_x", "bearing", "bending_and_bearing", "deflection"}
    assert result["status"] == "incomplete"


def test_a_lap_halves_the_moment_at_the_support_and_a_short_one_pays_for_it_in_shear():
    zed = {"section": CHANNEL | {"shape": "lipped_zed"}}
    long, short = (checked(job(lap=lap, supports="cleats", loads={"dead": "1 kN/m"}) | zed) for lap in (1200, "100 mm"))
    # By virtual work, with the last 15% of each span twice as stiff. The span's 9/128 w L^2 is a little less.
    support = (0.85**3 / 6 - 0.85**4 / 8 + 1 / 24) / (0.85**3 / 3 + 1 / 3) * 1.4 * 16
    assert long["checks"]["section_moment_x"]["demand"] == pytest.approx(support / 2)
    # Half of w L^2 / 8, over half the lap, and a little more for the stiff lap.
    assert 1 < short["checks"]["shear"]["demand"] / (1.4 * 16 / 16 / 0.05) < 1.03
    assert "bearing" not in long["checks"]


def test_formwork_sags_under_its_wet_concrete_whatever_the_codes_combinations():
    result = checked(job() | {"service": {"use": "formwork", "span_ratio": 180}}, "bs5950-5")
    assert result["service"][result["checks"]["deflection"]["combination"] - 5]["factors"] == {"dead": 1, "imposed": 1}


def test_a_load_that_the_jobs_own_combinations_in_service_omit_is_named():
    assert "Deflection under imposed load has not been checked" in str(checked(job(in_service=[{"dead": 1}]))["notes"])


def test_a_load_that_no_combination_holds_stops_a_pass():
    """AS/NZS has no factor for a change of temperature."""
    result = checked(job(SHEETED, spans="6 m", bridging=2) | {"loads": {"temperature": {"tension": "1 kN"}}}, "as4600")
    assert result["checks"]["loads.temperature"]["status"] == "no_rule"


def test_the_report_recomputes_links_back_and_verifies(tmp_path):
    html = report_of(job(SHEETED, bridging=1, loads=GRAVITY | {"wind": ["-1 kN/m", "0.3 kN/m"]}), tmp_path)
    assert not list(page_faults(read_page(html)))
    assert all(f'aria-label="{title}' in html for title in ("The beam", "Moment", "Shear", "Deflection"))
    assert "Factored reactions" in html and "Point 3:" in html
    assert run("verify", tmp_path / "report.html").code == 0


def test_other_commands_work_or_refuse(tmp_path):
    path = write(tmp_path / "job.yaml", job())
    refused = run("check", path, "-o", tmp_path / "book.xlsx")
    assert (refused.code, "cannot hold a job with 'beam:'" in refused.words) == (2, True)
    compared = run("compare", path, write(tmp_path / "other.yaml", job(spans=["3 m", "3 m"])), "--json").json
    moments = [each["checks"]["section_moment_x"]["demand"] for each in compared["results"].values()]
    assert (moments, compared["differences"]) == (pytest.approx([4.6, 2.3 * 9 / 8]), [])
    rows = coldcalc.batch({"beam.spans": ["9 m", "3"]}, job())
    assert list(rows["status"]) == ["fail", "error"]


@pytest.mark.parametrize(
    ("changed", "key", "cause"),
    [
        (job(spans=[4, 4]), "beam.spans", "needs its unit"),
        (job(spans=["4 m", 4]), "beam.spans", "needs its unit"),
        (job(spans=[]), "beam.spans", "a list of 1 to"),
        (job(spans=["4 m"] * 13), "beam.spans", "at most 12 spans"),
        (job(loads="1 kN/m"), "beam.loads", "must say which it is"),
        (job(loads={}), "beam.loads", "is missing"),
        (job(loads={"dead": 1}), "beam.loads.dead", "needs a unit"),
        (job(loads={"dead": "1 kPa"}), "beam.loads.dead", "needs its 'spacing'"),
        (job(loads={"snow": "1 kN/m"}), "beam.loads.snow", "unknown key"),
        (job(bridging=[1, 2, 1]), "beam.bridging", "has 3 numbers, and the beam 2 spans"),
        (job(lap="600 mm"), "beam.lap", "is for zeds"),
        (job(spans="4 m", lap="600 mm"), "beam.lap", "needs two spans"),
        (job(point_loads=[{"at": "9 m", "dead": "1 kN"}]), "beam.point_loads", "beyond the end"),
        (job(point_loads=[{"at": 2, "dead": "1 kN"}]), "beam.point_loads", "needs its unit"),
        (job(point_loads=[{"dead": "1 kN"}]), "beam.point_loads", "needs 'at'"),
        (job(in_service=[{"wind": 1}]), "beam.in_service", "none of the beam's loads"),
        (job(spans="4 mm"), "beam.spans", "Is its unit right?"),
        (job(spacing="1.5 mm"), "beam.spacing", "Is its unit right?"),
        (job(point_loads=[{"at": "2 m", "imposed": "-1 kN"}]), "beam.point_loads", "both up and down"),
        (job(supports="cleats") | {"section": SHEET, "member": {}}, "beam.supports", "bears on its supports"),
        (job({"ends_lateral": "none"}), "member.ends_lateral", "is not used with 'beam:'"),
        (job({"span": "4 m"}), "member.span", "is worked out from 'beam:'"),
        (job({"m_LT": 0.5}), "member.m_LT", "cannot suit every part"),
        (job() | {"actions": {"compression": "1 kN"}}, "actions.compression", "is factored"),
        (job() | {"loads": {"dead": {"moment_x": "1 kNm"}}}, "loads.dead", "is worked out from 'beam:'"),
        (job() | {"loads": {"dead": [{"tension": "1 kN"}] * 2}}, "loads.dead", "as many alternatives"),
    ],
)
def test_a_bad_beam_is_refused_by_its_key(changed, key, cause):
    with pytest.raises(coldcalc.InputError) as refusal:
        coldcalc.check(changed)
    assert refusal.value.key.startswith(key) and cause in refusal.value.cause


@pytest.mark.parametrize(("span", "warned"), [("2.7 m", []), ("3.15 m", ["x", "y", "twist"])])
def test_a_struts_lengths_that_were_left_behind_by_its_span_are_warned_of(span, warned):
    lengths = {"effective_length_x": "2.7 m", "effective_length_y": "1.35 m", "effective_length_twist": "1.35 m"}
    notes = checked(job(lengths, spans=span, bridging=1) | {"loads": {"dead": {"compression": "3 kN"}}})["notes"]
    said = [note["text"].split()[0] for note in notes if note["kind"] == "warning" and "hold the strut" in note["text"]]
    assert said == [f"member.effective_length_{axis}" for axis in warned]


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5"])
def test_a_deflection_that_holes_bar_is_not_also_said_to_have_no_rule_at_all(code):
    result = coldcalc.check(ROOT / "examples" / "wall-stud.yaml", code).to_dict()
    assert (result["status"], result["checks"]["deflection"]["status"]) == ("incomplete", "no_rule")
    assert [name for name in result["checks"] if name.startswith("service")] == []
    assert [note for note in result["notes"] if "no rule for service" in note["text"]] == []


@pytest.mark.parametrize(
    ("member", "layout", "key"),
    [
        ({"effective_length_x": "3 m"}, {"right_cantilever": "2 m"}, "effective_length_x"),
        ({"length_x": "3 m", "ends_x": "both_pinned"}, {"spans": "4 m"}, "length_x"),
    ],
)
def test_so_are_a_cantilevers_and_a_length_between_restraints(member, layout, key):
    strut = job(member) | {"beam": layout | {"loads": GRAVITY}, "loads": {"dead": {"compression": "3 kN"}}}
    said = [note["text"] for note in checked(strut)["notes"] if "hold the strut" in note["text"]]
    assert [(text.split()[0], "4000 mm" in text) for text in said] == [(f"member.{key}", True)]


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5", "as4600"])
def test_a_load_of_zero_does_not_silence_the_deflection(code):
    """5 w L^4 / 384 E I, with I as in the test of two spans."""
    check = checked(job(spans="5 m", loads={"dead": "1.1 kN/m", "imposed": 0}), code)["checks"]["deflection"]
    assert check["demand"] == pytest.approx(5 * 1.1 * 5000**4 / (384 * 205000 * 1.85e6), rel=0.08)


@pytest.mark.parametrize(("code", "named"), [("hk2011", False), ("bs5950-5", True)])
def test_a_dead_load_that_the_code_leaves_out_of_the_deflection_is_named(code, named):
    assert ("Deflection under dead load has not been checked" in str(checked(job(), code)["notes"])) == named


def test_a_short_overhang_bears_only_as_far_as_it_reaches():
    """Half the support's 100 mm, and 20 mm more."""
    check = checked(job(spans="2 m", left_cantilever="20 mm", right_cantilever="20 mm"))["checks"]["bearing"]
    bearing = {"length": 70, "end_distance": 0, "loading": "one_flange"}
    expected = ordinary("bearing", bearing=bearing, actions={"bearing": f"{check['demand']} kN"})
    assert check["utilisation"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changed", "key"),
    [
        (job() | {"bearing": {"length": "100 m"}}, "bearing.length"),
        (job(point_loads=[{"at": "1 m", "dead": "1 kN", "bearing": "75 m"}]), "beam.point_loads.bearing"),
        *((job({name: 0.6}), f"member.{name}") for name in ("m_x", "C_bx", "C_mx")),
    ],
)
def test_what_would_flatter_a_beam_and_cannot_be_true_of_it_is_refused(changed, key):
    with pytest.raises(coldcalc.InputError) as refusal:
        coldcalc.check(changed)
    assert refusal.value.key == key
