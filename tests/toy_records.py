"""Records of the made-up code that several tests apply."""

from support import record

PLATE = record(
    """
    takes: {b: {unit: mm, means: width}}
    steps:
      A: {unit: mm^2, means: area, formula: b * t}
      P: {unit: kN, means: strength, formula: A * 100 MPa}
    gives: P
    """,
    "plate",
    "2",
)
THICKNESS = record("steps: {t: {unit: mm, means: thickness, formula: 2 mm}}", "sheet", "3")
SYMBOLS = "symbols: {t: sheet.t}\n"
