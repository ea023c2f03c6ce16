"""The styles of an .xlsx file."""

from sci_forms.reading.books.grid import PLAIN, Look
from sci_forms.reading.books.package import Attributes, Element
from sci_forms.reading.books.styles import Font, Formats, Style, indexed_fill, item, rgb_fill, theme_fill


def read_styles(styles: Element, from_1904: bool) -> list[Style]:
    """By the number that cells give; the first is the default."""
    own = (element.attributes for element in styles.first("numFmts").children)
    formats = Formats({int(code["numFmtId"]): code.get("formatCode", "") for code in own}, from_1904)
    fonts = [Font(_has(font, "b"), _has(font, "strike")) for font in styles.first("fonts").all("font")]
    fills = [_fill(fill) for fill in styles.first("fills").all("fill")]
    borders = [_borders(border) for border in styles.first("borders").all("border")]

    def style(used: Attributes) -> Style:
        font = item(fonts, whole_number(used.get("fontId")), Font())
        fill = item(fills, whole_number(used.get("fillId")), "")
        look = item(borders, whole_number(used.get("borderId")), PLAIN)
        look = look._replace(fill=fill, literal=used.get("quotePrefix") in ("1", "true"))
        return formats.style(whole_number(used.get("numFmtId")), font, look)

    return [style(element.attributes) for element in styles.first("cellXfs").all("xf")] or [style({})]


def is_on(attributes: Attributes) -> bool:
    """`<strike/>` is on, and `<strike val="0"/>` is off."""
    return attributes.get("val", "1").lower() not in ("0", "false")


def whole_number(text: str | None) -> int:
    """Zero for what is absent or no number, as spreadsheet programs take it."""
    return int(text) if text and text.isdecimal() else 0


def measure(text: str | None) -> float | None:
    """A height, a width or a tint. Some writers save `12,75`, `auto` or nothing there."""
    try:
        return float(text.replace(",", ".")) if text else None
    except ValueError:
        return None


def _has(font: Element, tag: str) -> bool:
    return any(is_on(element.attributes) for element in font.all(tag))


def _fill(fill: Element) -> str:
    if fill.first("gradientFill").tag:
        return "gradient"
    pattern = fill.first("patternFill").attributes.get("patternType", "none")
    if pattern != "solid":
        return "" if pattern == "none" else "pattern"
    colour = fill.first("fgColor").attributes
    if "rgb" in colour:
        return rgb_fill(colour["rgb"])
    if "theme" in colour:
        return theme_fill(whole_number(colour["theme"]), measure(colour.get("tint")) or 0)
    return indexed_fill(whole_number(colour["indexed"])) if "indexed" in colour else ""


def _borders(border: Element) -> Look:
    drawn = {side.tag for side in border.children if side.attributes.get("style", "none") != "none"}
    return Look(
        left=bool(drawn & {"left", "start"}),
        right=bool(drawn & {"right", "end"}),
        top="top" in drawn,
        bottom="bottom" in drawn,
    )
