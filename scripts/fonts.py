"""Builds the two Lab Math fonts and their table of widths. Run by fonts.sh.

Kerning is left out, so that a label is exactly as wide as the sum of its letters.
"""

import sys
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph

Outline = tuple[Glyph, int]

ASCII = "".join(map(chr, range(32, 127)))
GREEK = "αβγδεζθλμπρστφψω"
SYMBOLS = "\u00a0×⋊⋉≀⟨⟩⊴⊲⊳⊵≤≥≠≅≇∩∪∘·−→↦∈∉⊂⊆∧∨′…–—‘’“”±∞∣∤ℤΓΔΣΦΩ"
# For text that is not typeset in runs, as in an input field: characters, their models, and a rise.
SCRIPTS = [("₀₁₂₃₄₅₆₇₈₉₊₋", "0123456789+−", -200), ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+−", 380)]
SCRIPT_SCALE = 0.7
EM, ASCENT, DESCENT = 1000, 762, 238
WIDTH_UNIT = 5
# A fixed date, so that the files come out the same every time: 2021, in seconds from 1904.
RELEASED = 3_692_304_000


def outline(sources: list[TTFont], character: str, scale: float = 1, rise: float = 0) -> Outline:
    """The glyph and its advance, from the first source that has the character."""
    font = next(font for font in sources if ord(character) in font.getBestCmap())
    glyphs = font.getGlyphSet()
    glyph = glyphs[font.getBestCmap()[ord(character)]]
    recording, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyph.draw(recording)
    recording.replay(TransformPen(pen, (scale, 0, 0, scale, 0, rise)))
    return pen.glyph(), WIDTH_UNIT * round(glyph.width * scale / WIDTH_UNIT)


def save(outlines: dict[str, Outline], style: str, path: Path) -> None:
    italic = style == "Italic"
    named = {".notdef": (TTGlyphPen(None).glyph(), EM // 2)}
    named |= {f"uni{ord(character):04X}": drawn for character, drawn in sorted(outlines.items())}
    builder = FontBuilder(EM, isTTF=True)
    builder.setupGlyphOrder(list(named))
    builder.setupCharacterMap({ord(character): f"uni{ord(character):04X}" for character in outlines})
    builder.setupGlyf({name: glyph for name, (glyph, _) in named.items()})
    builder.setupHorizontalMetrics({name: (width, glyph.xMin) for name, (glyph, width) in named.items()})
    builder.setupHorizontalHeader(ascent=ASCENT, descent=-DESCENT)
    builder.setupNameTable(
        {
            "familyName": "Lab Math",
            "styleName": style,
            "psName": f"LabMath-{style}",
            "copyright": "Copyright 2001-2021 The STIX Fonts Project Authors",
            "licenseDescription": "SIL Open Font License, Version 1.1",
        },
        mac=False,
    )
    builder.updateHead(created=RELEASED, modified=RELEASED, macStyle=2 if italic else 0)
    builder.setupOS2(
        sTypoAscender=ASCENT,
        sTypoDescender=-DESCENT,
        usWinAscent=EM,
        usWinDescent=EM // 3,
        fsType=0,
        fsSelection=0x01 if italic else 0x40,
    )
    builder.setupPost(keepGlyphNames=False, italicAngle=-12 if italic else 0)
    builder.font.recalcTimestamp = False
    builder.font.flavor = "woff2"
    builder.save(path)


def rust_table(name: str, outlines: dict[str, Outline], characters: str) -> str:
    widths = [str(outlines[character][1] // WIDTH_UNIT) for character in characters]
    rows = "".join(f"    {', '.join(widths[at:at + 20])},\n" for at in range(0, len(widths), 20))
    return f"#[rustfmt::skip]\npub(super) const {name}: [u8; {len(widths)}] = [\n{rows}];\n"


def main(work: Path, root: Path) -> None:
    def text(style: str) -> list[TTFont]:
        files = work / "text/files"
        return [TTFont(files / f"stix-two-text-{part}-400-{style}.woff2") for part in ("latin", "greek")]

    upright = text("normal") + [TTFont(work / "math/files/stix-two-math-latin-400-normal.woff2")]
    slanted = text("italic")
    regular = {character: outline(upright, character) for character in ASCII + GREEK + SYMBOLS}
    italic = {character: outline(slanted, character) for character in ASCII + GREEK}
    for characters, models, rise in SCRIPTS:
        for character, model in zip(characters, models):
            regular[character] = outline(upright, model, SCRIPT_SCALE, rise)
    save(regular, "Regular", root / "web/fonts/math-regular.woff2")
    save(italic, "Italic", root / "web/fonts/math-italic.woff2")

    beyond = (GREEK + SYMBOLS).replace("\u00a0", "\\u{a0}")
    (root / "crates/diagram/src/text/widths.rs").write_text(
        "//! Advance widths of Lab Math. Written by `scripts/fonts.sh`.\n\n"
        f"pub(super) const UNITS_PER_EM: f32 = {EM // WIDTH_UNIT}.0;\n"
        "/// The tables hold printable ASCII, then these characters.\n"
        f'#[rustfmt::skip]\npub(super) const BEYOND_ASCII: &str = "{beyond}";\n'
        + rust_table("REGULAR", regular, ASCII + GREEK + SYMBOLS)
        + rust_table("ITALIC", italic, ASCII + GREEK),
        encoding="utf-8",
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
