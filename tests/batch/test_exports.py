"""Invented exports of one member, whose forces are worked here by statics, in each program's own signs.

It is 3 m long with 12 kN of compression, 1 kN/m downward, and hogging end moments of 0.3 and 0.9 kNm. So the shear is
1.3 - x, and the sagging moment is -0.3 + 1.3 x - x^2 / 2.
"""

import openpyxl
import pytest

import coldcalc
from support import run, write

SAP = "Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3\nText,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n"
STATIONS = [(0, 1.3, -0.3), (1.5, -0.2, 0.525), (3, -1.7, -0.9)]
FORCES = "".join(f"7,{x},U1,Combination,,-12,{-v},0,0,0,{m}\n" for x, v, m in STATIONS)
KIP, FOOT = 4.4482216, 0.3048
IMPERIAL = "Frame;Station;OutputCase;P;V2;V3;T;M2;M3\n;in;;Kip;Kip;Kip;Kip-ft;Kip-ft;Kip-ft\n" + "".join(
    f"7;{x / 0.0254};U1;{-12 / KIP};{-v / KIP};0;0;0;{m / KIP / FOOT}\n".replace(".", ",") for x, v, m in STATIONS
)
STAAD = "Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm\n"
ENDS = "7\t11 U1\t4\t12\t1.3\t0\t0\t0\t0.3\n\t\t5\t-12\t1.7\t0\t0\t0\t-0.9\n"
SECTIONS = STAAD.replace("Node", "Dist m") + "".join(f"7\t11 U1\t{x}\t12\t{v}\t0\t0\t0\t{-m}\n" for x, v, m in STATIONS)
GASS = (
    'SPACE GASS Text File - Version 1400\nUNITS LENGTH:mm, FORCE:N, MOMENT:Nm\nTITLES\n11,"U1, gravity"\n'
    "MEMBER FORCES AND MOMENTS\n11,7,4,12000,1300,0,0,0,-300,0\n11,7,5,12000,-1700,0,0,0,-900,0\n"
)
ALONG = "MEMBER INTERMEDIATE FORCES AND MOMENTS\n" + "".join(
    f" 11, 7, {n}, {x * 1e3}, 12000, {v * 1e3}, 0, 0, 0, {m * 1e3}\n" for n, (x, v, m) in enumerate(STATIONS, 1)
)


def utilisation(base, **actions):
    units = {key: f"{value} {'kNm' if 'moment' in key else 'kN'}" for key, value in actions.items()}
    return max(check["utilisation"] for check in coldcalc.check(base | {"actions": units}).to_dict()["checks"].values())


@pytest.mark.parametrize(
    ("text", "step"),
    [(SAP + FORCES, 1), (IMPERIAL, 1), (SECTIONS, 1), (GASS + ALONG + "END\n", 1), (STAAD + ENDS, 2), (GASS, 2)],
    ids=["sap2000", "kips", "staad sections", "space gass", "staad ends", "space gass ends"],
)
def test_each_program_gives_the_same_actions(batch, text, step):
    done = batch(text)
    stations, shears, moments = zip(*STATIONS[::step], strict=True)
    assert (set(done["member"]), set(done["actions.tension"])) == ({"7"}, {"0"})
    assert done.run.code == (3 if step == 2 else 0)  # the two ends do not show the sagging moment
    assert done.figures("actions.compression") == pytest.approx([12] * len(shears))
    assert done.figures("actions.shear") == pytest.approx(shears)
    assert done.figures("actions.moment_x") == pytest.approx(moments)
    assert done["node"] == ["4", "5"] if step == 2 else done.figures("station") == pytest.approx(stations)
    assert ("a span moment may be larger" in done.run.words) == (step == 2)


def test_no_force_is_dropped_but_round_off(batch):
    done = batch(SAP + "1,0,U,Combination,,1,-2,-3,0.4,0.05,0.6\n2,0,U,Combination,,1,0,3E-14,-1E-17,0,0\n")
    names = ("tension", "shear", "shear_x", "torsion", "moment_y", "moment_x")
    assert [done.figures(f"actions.{name}") for name in names] == [
        [1, 1],
        [2, 0],
        [3, 0],
        [0.4, 0],
        [0.05, 0],
        [0.6, 0],
    ]
    assert done["status"][0] != "pass" == done["status"][1]


def test_a_moment_about_y_is_taken_in_its_worse_sense(batch, base):
    done = batch(SAP + "1,0,U,Combination,,-20,0,0,0,0.3,0\n2,0,U,Combination,,-20,0,0,0,-0.3,0\n", "-o", "r.html")
    each = [utilisation(base, compression=20, moment_y=moment) for moment in (0.3, -0.3)]
    assert max(each) > 1.05 * min(each)
    assert done.figures("utilisation") == pytest.approx([max(each)] * 2, rel=1e-5)
    assert sum("moment_y reversed" in text for text in done["warnings"]) == 1


def test_an_envelope_pairs_its_compression_with_its_greatest_moment(batch, base, tmp_path):
    rows = "1,0,ENV,Combination,Max,5,0,0,0,0,3\n1,0,ENV,Combination,Min,-40,0,0,0,0,-0.1\n"
    done = batch(SAP + rows + "2,0,RS,LinRespSpec,Max,5,0,0,0,0,0.1\n", "-o", "r.html")
    worst = utilisation(base, compression=40, moment_x=3)
    assert utilisation(base, compression=40, moment_x=-0.1) < 1 < worst
    assert done["status"] == ["pass", "fail", "incomplete"]
    assert done.figures("utilisation")[1] == pytest.approx(worst, rel=1e-5)
    assert f"{worst:.3f}" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_response_spectrum_cannot_pass_as_a_tie_for_want_of_its_step(batch):
    assert batch(SAP + "2,0,RS,LinRespSpec,,5,0,0,0,0,0.1\n")["status"] == ["incomplete"]


def test_a_span_moment_that_only_the_shears_show_stops_a_pass(batch, tmp_path):
    done = batch(STAAD + "1\t1\t1\t0\t4\t0\t0\t0\t0\n\t\t2\t0\t4\t0\t0\t0\t0\n", "-o", "r.html")
    assert (done.run.code, done["status"]) == (3, ["incomplete"] * 2)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("The member is NOT PASSED", "1 member: 1 incomplete"))


def stations(*forces, member=1, case="U"):
    """Each is a tension, a moment about y and one about x."""
    return [f"{member},{x},{case},Combination,,{n},0,0,0,{y},{m}\n" for x, (n, y, m) in enumerate(forces)]


def test_peaks_at_different_stations_are_checked_together(batch, base, tmp_path):
    done = batch(SAP + "".join(stations((-30, 0, 0), (-5, 0, 2.5), (-5, -0.4, -1))), "-o", "r.html", "--json")
    assert done["status"][:4] == ["pass"] * 3 + ["fail"]
    assert (done["basis"], done["station"][3:]) == ([""] * 3 + ["peaks together"] * 2, [""] * 2)
    actions = [done.figures(f"actions.{name}")[3:] for name in ("compression", "moment_x", "moment_y")]
    assert actions == [[30, 30], [2.5, -1], [0.4, 0.4]]
    worst = max(utilisation(base, compression=30, moment_x=2.5, moment_y=y) for y in (0.4, -0.4))
    (member,) = done.run.json["members"]
    assert (done.run.code, member["basis"], member["utilisation"]) == (1, "peaks together", pytest.approx(worst))
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("case U, peaks together", f"{worst:.3f}"))


@pytest.mark.parametrize(
    ("forces", "added"),
    [
        ([(-9, 0, 1), (-9, 0, -2), (-9, 0, 0)], []),
        ([(9, 0, 1), (5, 0, 0), (7, 0, 0)], []),
        ([(9, 0, 1), (5, 0.2, 0), (7, 0, 0)], [(0, 5, 1, 0.2)]),
        ([(-9, 0, 0), (-5, 0.2, 0), (0, 0, 0)], [(9, 0, 0, 0.2)]),
        ([(-9, 0, 0), (5, 0, -1), (7, 0, -1)], [(9, 0, -1, 0)]),
        ([(-9, 0, 0), (5, 0, 1), ("x", 0, 0)], []),
    ],
    ids=["one station has all", "tie", "tie bent both ways", "about y alone", "reversing", "bad row"],
)
def test_peaks_are_of_one_member_in_one_case(batch, forces, added):
    others = (stations(*[(-20, 0.3, 1.5)] * 3, **each) for each in ({"member": 2}, {"case": "V"}))
    done = batch(SAP + "".join(row for rows in zip(stations(*forces), *others, strict=True) for row in rows))
    actions = zip(
        *(done.figures(f"actions.{n}") for n in ("compression", "tension", "moment_x", "moment_y")), strict=True
    )
    assert [each for each, basis in zip(actions, done["basis"], strict=True) if basis] == added


def test_a_member_whose_rows_lie_in_several_chunks_cannot_pass(batch, monkeypatch):
    monkeypatch.setattr("coldcalc.jobs.exports.headings.CHUNK", 2)
    first, second = stations((-30, 0, 0), (-5, 0, 2.5))
    done = batch(SAP + first + stations((1, 0, 0), member=2)[0] + second)
    assert (done.run.code, done["status"]) == (3, ["pass", "pass", "incomplete"])


@pytest.mark.parametrize("block", [{"loads": {"dead": {"shear": "1 kN"}}}, {"beam": {"spans": ["4 m"]}}])
def test_an_export_is_refused_with_a_job_that_has_its_own_loads(batch, base, block):
    base |= block
    done = batch(SAP + FORCES)
    assert (done.run.code, done.rows) == (2, [])
    assert f"{next(iter(block))}: cannot be given as well as the forces of table.csv" in done.run.err


def test_ends_that_cannot_be_told_apart_are_errors(batch):
    start, end = "\t4\t12\t0\t0\t0\t0\t0\n", "\t5\t-12\t0\t0\t0\t0\t0\n"
    done = batch(f"{STAAD}7\tA{start}7\tA{end}7\tB{end}7\tB{start}8\tA{end}")
    assert done["status"] == ["pass"] * 2 + ["error"] * 3


def test_cases_are_chosen_and_modes_left_out(batch):
    text = SAP + FORCES + "7,0,DEAD,LinStatic,,-1,0,0,0,0,0\n7,0,MODAL,LinModal,Mode,-900,0,0,0,0,0\n"
    whole, chosen = batch(text), batch(text, "--case", "u*")
    assert (whole["case"], chosen["case"]) == (["U1"] * 3 + ["DEAD"], ["U1"] * 3)
    assert "leave it out with --case. (1 row, in DEAD)" in whole.run.words
    assert "were not checked: MODAL" in whole.run.words
    assert "were not checked: DEAD" in chosen.run.words
    assert (
        "no row in those cases, and were not checked: 8" in batch(text + "8" + FORCES[1:], "--case", "dead").run.words
    )
    assert "has no case 'ULS9'" in batch(text, "--case", "U1", "--case", "ULS9").run.err
    assert len(batch(STAAD + ENDS, "--case", "11").rows) == 2


def test_tables_follow_one_another_each_with_its_own_units(batch):
    joints = "TABLE:  Joint Reactions\nJoint,OutputCase,F1\n1,U1,4\n"
    forces = "TABLE:  Element Forces - Frames\n" + SAP
    done = batch(joints + forces + FORCES + joints + forces.replace("KN", "N") + "8,0,U1,Combination,,500,0,0,0,0,0\n")
    assert done.figures("actions.tension") == [0, 0, 0, 0.5]
    assert "'Joint Reactions' was not read" in done.run.words


def test_every_sheet_of_forces_is_read_and_stories_are_kept_apart(batch, tmp_path):
    book = openpyxl.Workbook()
    for kind in ("Beam", "Column"):
        sheet = book.create_sheet(f"{kind}s")
        sheet.append(["Story", kind, "Load Case/Combo", "Station", "P", "V2", "V3", "T", "M2", "M3"])
        sheet.append(["", "", "", "m", *["kN"] * 3, *["kN-m"] * 3])
        for story, force in (("L1", -10), ("L2", "x" if kind == "Column" else -10)):
            sheet.append([story, f"{kind[0]}1", "U1", 0, force, 0, 0, 0, 0, 0])
    book.save(tmp_path / "model.xlsx")
    done = batch(tmp_path / "model.xlsx", members="member,section.base_thickness\nB1,1.5\nL2/B1,2.5\nC*,2\n")
    assert done["member"] == ["L1/B1", "L2/B1", "L1/C1", "L2/C1"]
    assert done["section.base_thickness"] == ["1.5", "2.5", "2", "2"]
    assert "model.xlsx [Columns]:4: P: 'x' is not a number" in done.run.err


def test_a_members_rows_stay_together_across_chunks(batch, monkeypatch):
    monkeypatch.setattr("coldcalc.jobs.exports.headings.CHUNK", 3)
    done = batch(STAAD + "".join(ENDS.replace("7\t11 U1", f"{'' if n else 7}\t{n}") for n in range(4)))
    assert (done["member"], done["actions.compression"]) == (["7"] * 8, ["12"] * 8)


def test_the_flange_in_compression_follows_the_member_that_is_upside_down(batch):
    members = "member,member.effective_length_lateral.top,member.effective_length_lateral.bottom,upside_down\n"
    rows = "".join(f"{member},0,U,Combination,,0,0,0,0,0,4\n" for member in "AB")
    done = batch(SAP + rows, members=members + "A,restrained,6 m,\nB,restrained,6 m,true\n")
    assert (done["status"], done["actions.moment_x"]) == (["pass", "fail"], ["4", "-4"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SAP.replace(",V3", ",Other") + FORCES, "headings of SAP2000, but no column 'V3'"),
        (SAP.splitlines()[0] + "\n" + FORCES, "the column 'P' has no unit"),
        (SAP.replace("KN,", "ton,") + FORCES, "'ton', which is no known unit of force"),
        (SAP.replace("StepType", "section.depth") + FORCES, "belongs in the table of --members"),
        (SAP, "no forces to check"),
        (GASS.partition("MEMBER")[0], "export it with its results"),
    ],
)
def test_an_export_that_would_be_misread_is_refused(batch, text, words):
    done = batch(text)
    assert (done.run.code, done.rows) == (2, [])
    assert words in done.run.err


def test_a_layout_serves_another_program(batch, tmp_path):
    columns = {"member": "Bar", "station": "x", "compression": "-N", "shear": "Vz", "moment_x": "-My"}
    layout = {"units": {"force": "N", "length": "m"}, "columns": columns}
    text = "Bar,x,N,Vz,My [kNm],Extra\n" + "".join(f"7,{x},-12000,{v * 1e3},{-m},1\n" for x, v, m in STATIONS)
    assert "'shear_x' is missing" in batch(text, "--layout", write(tmp_path / "other.yaml", layout)).run.err
    columns |= dict.fromkeys(("shear_x", "torsion", "moment_y"), "none")
    done = batch(text, "--layout", write(tmp_path / "other.yaml", layout))
    assert done["utilisation"] == batch(SAP + FORCES)["utilisation"]
    assert "were not read: Extra" in done.run.words


def test_an_export_alone_is_refused_once_and_asks_for_a_job(tmp_path):
    done = run("batch", write(tmp_path / "forces.csv", SAP + FORCES))
    assert (done.code, done.out, done.err.count("error:")) == (2, "", 1)
    assert "holds only forces from SAP2000" in done.err and "--job FILE" in done.err
