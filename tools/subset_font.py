"""Cut STIX Two Math down to the characters that reports use, and write reports/fonts/maths.woff2.

    pip install "fonttools[woff]"
    python tools/subset_font.py STIXTwoMath-Regular.ttf

The committed subset comes from version 2.12 b168a, in the npm package @fontsource/stix-two-math 5.3.0.
"""

import argparse
from pathlib import Path

from fontTools.subset import Options, Subsetter
from fontTools.ttLib import TTFont

OUTPUT = Path(__file__).resolve().parent.parent / "reports" / "fonts" / "maths.woff2"

RANGES = [
    (0x20, 0x7E),  # ASCII
    (0xA0, 0xFF),  # Latin-1
    (0x391, 0x3C9),  # Greek
    (0x2002, 0x200B),  # spaces
    (0x2061, 0x2064),  # invisible operators
    (0x1D434, 0x1D467),  # italic Latin, whose h is U+210E
    (0x1D6E2, 0x1D71B),  # italic Greek
]
SYMBOLS = (
    "\u210eℓϑϕϵ"
    "−∓∗∙⋅∕⁄√∑∏∫∂∆∞∠⊥∥∣‖"
    "≠≈≡≤≥≪≫≮≯∝∈∉∧∨∴"
    "←↑→↓↔⇒⇔′″‴✓"
    "⌈⌉⌊⌋⟨⟩"
    "–—‘’“”…⋯•‰\u202f\u205f"
    "‾ˆˉ˙˜\u0302\u0303\u0304\u0305\u0307"  # bars and accents
)

# A subset is a Modified Version under the Open Font License, so it takes a name of its own. Keys are OpenType name IDs.
NAMES = {1: "Coldcalc Maths", 3: "ColdcalcMaths-Regular", 4: "Coldcalc Maths Regular", 6: "ColdcalcMaths-Regular"}
COPYRIGHT_STYLE_VERSION_AND_LICENCE = [0, 2, 5, 13, 14]


def subset(font: TTFont) -> None:
    """Keep the wanted characters, with the larger forms and the pieces that the MATH table stretches them with."""
    subsetter = Subsetter(Options(hinting=False, name_IDs=[*NAMES, *COPYRIGHT_STYLE_VERSION_AND_LICENCE]))
    subsetter.populate(unicodes=[code for first, last in RANGES for code in range(first, last + 1)], text=SYMBOLS)
    subsetter.subset(font)
    for record in font["name"].names:
        record.string = NAMES.get(record.nameID, record.string)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("font", type=Path, help="the whole font, with TrueType outlines")
    source = parser.parse_args().font

    font = TTFont(source, recalcTimestamp=False)
    if "MATH" not in font:
        parser.error(f"{source} has no MATH table, so its brackets would not stretch")
    if absent := [symbol for symbol in SYMBOLS if ord(symbol) not in font.getBestCmap()]:
        print("Not in the font:", *(f"U+{ord(symbol):04X}" for symbol in absent))
    subset(font)
    font.flavor = "woff2"
    font.save(OUTPUT)
    print(f"Wrote {OUTPUT.name}: {len(font.getGlyphOrder())} glyphs, {OUTPUT.stat().st_size} bytes")


if __name__ == "__main__":
    main()
