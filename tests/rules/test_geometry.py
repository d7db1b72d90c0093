"""Rules that read a section, on a made-up code. The expected values are worked by plain arithmetic."""

import pytest

import coldcalc
from support import ROOT, beam, record, write
from toy_records import PLATE, SYMBOLS, THICKNESS


def with_a_section(folder, records, **section):
    """The capacity in tension under a made-up code that shares the shipped inputs, and so has a section."""
    write(
        folder / "toy" / "code.yaml",
        (ROOT / "clauses" / "hk2011" / "code.yaml").read_text("utf-8").split("\n\n")[0] + "\n" + SYMBOLS,
    )
    write(folder / "toy" / "rules.yaml", records + THICKNESS)
    return coldcalc.check(beam(code="toy", section=section, actions=None), clauses=folder).to_dict()["capacities"][
        "tension"
    ]


@pytest.mark.parametrize(
    ("section", "length"), [({}, 148 + 2 * 48 + 2 * 14), ({"shape": "channel", "lip": None}, 148 + 2 * 49)]
)
def test_one_rule_serves_every_shape_and_agrees_with_mechanics(tmp_path, section, length):
    records = record("""
        steps:
          lips:   {for_each: element in geometry.sharp.elements, where: element.role == "lip"}
          plates: {for_each: element in geometry.sharp.elements, where: element.role != "lip"}
          A:      {unit: mm^2, means: area, mechanics: area, with: {r_m: 0}}
          P:      {unit: kN, means: twice the area, formula: (t * sum(lips.b) + t * sum(plates.b) + A) * 1 GPa}
        capacities: {tension: P}
    """)
    assert with_a_section(tmp_path, records, **section)["value"] == pytest.approx(2 * 2 * length)


def test_a_record_about_an_element_is_worked_once_for_each(tmp_path):
    about = """
        takes:
          lip: {is: element, means: a lip}
        steps:
          long: {means: whether it is long, formula: lip.b > 10 mm}
          held: {means: whether it counts, formula: lip.role == "lip" and long}
        gives: held
    """
    records = record("""
        steps:
          kept:
            for_each: element in geometry.sharp.elements
            where: element.counts or (element.lipped and element.lip.counts)
          P:    {unit: kN, means: area, formula: t * sum(kept.b) * 1 GPa}
        capacities: {tension: P}
    """) + record(about, name="counts", clause="2")
    assert with_a_section(tmp_path, records)["value"] == pytest.approx(2 * 2 * (48 + 14))
    assert with_a_section(tmp_path, records, lip=10)["status"] == "outside_limits"
    steps = coldcalc.check({"code": "toy", "section": beam()["section"]}, clauses=tmp_path).to_dict()["steps"]
    assert [step["id"] for step in steps if step["clause"] == "2"] == [
        "counts.sharp.top_lip.long",
        "counts.sharp.bottom_lip.long",
    ]


@pytest.mark.parametrize(("lip", "value"), [(15, 2 * 14), (None, 1)])
def test_a_condition_over_a_list_is_settled_by_the_shape(tmp_path, lip, value):
    records = record("""
        uses: {flats: geometry.sharp.elements}
        steps:
          P:
            unit: kN
            means: strength
            cases:
              lipped: {when: any(flats.lipped), formula: t * geometry.sharp.top_lip.b * 1 GPa}
              plain:  {when: all(not flats.lipped), formula: 1 kN}
        capacities: {tension: P}
    """)
    assert with_a_section(tmp_path, records, shape="lipped_channel" if lip else "channel", lip=lip)["value"] == value


def test_a_capacity_whose_every_case_stops_for_a_shape(tmp_path):
    records = record("""
        steps:
          P:
            means: strength
            cases:
              lipped: {when: geometry.lipped, apply: plate, with: {b: geometry.sharp.top_lip.b}}
              plain:  {when: not geometry.lipped, stop: no_rule, because: it has no lip}
        capacities: {tension: P}
        checks:
          tension: {require: actions.tension <= 0.9 * P}
    """)
    assert with_a_section(tmp_path, records + PLATE)["value"] == pytest.approx(2.8)
    assert with_a_section(tmp_path, records + PLATE, shape="channel", lip=None)["status"] == "no_rule"
