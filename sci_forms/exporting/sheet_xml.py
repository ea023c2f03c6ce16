"""Edits to an .xlsx file's own XML. Saving it through a library would drop shapes and formulas' values."""

import io
import posixpath
import re
import zipfile
from xml.sax.saxutils import escape, quoteattr

from sci_forms.reading.books.grid import column_letters, column_number
from sci_forms.reading.books.package import Package, linked, links_of

_ROW = re.compile(r'<row\b(?=[^>]*?\br="(\d+)")([^>]*?)(?:/>|>(.*?)</row>)', re.DOTALL)
_CELL = re.compile(r'<c\b(?=[^>]*?\br="([A-Z]+)\d+")([^>]*?)(?:/>|>.*?</c>)', re.DOTALL)
_ANCHOR = re.compile(r"<((?:\w+:)?(?:one|two)CellAnchor)\b.*?</\1>", re.DOTALL)
_RANGE = re.compile(r"(\$?[A-Z]{1,3}\$?)(\d+)(:\$?[A-Z]{1,3}\$?)(\d+)")
# These refer to parts that belong to one sheet alone.
_NOT_COPIED = re.compile(
    r"<(tableParts|hyperlinks|controls|oleObjects|legacyDrawing|legacyDrawingHF|picture)\b(?:[^>]*?/>|.*?</\1>)"
    r'| tabSelected="\w+"| codeName="[^"]*"',
    re.DOTALL,
)

Texts = dict[int, str | int]


def _cell(row: int, column: int, attributes: str, value: str | int) -> str:
    style = re.search(r' s="\d+"', attributes)
    start = f'<c r="{column_letters(column)}{row}"{style[0] if style else ""}'
    if isinstance(value, int):
        return f"{start}><v>{value}</v></c>"
    text = re.sub(
        "_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b-\x1f\ud800-\udfff]", lambda c: f"_x{ord(c[0]):04X}_", value
    )
    return (
        f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(text)}</t></is></c>'
        if text
        else f"{start}/>"
    )


def with_rows(xml: str, added: dict[int, tuple[int, Texts]]) -> str:
    """New rows by number, each formatted like the row that it names. Those numbers must hold no data."""
    first, last = min(added), max(added)
    sources = {source for source, _ in added.values()}
    models: dict[int, re.Match[str]] = {}
    start = end = xml.find("</sheetData>")
    for found in _ROW.finditer(xml):
        number = int(found[1])
        if number in sources:
            models[number] = found
        if number >= first:
            start = min(start, found.start())
        if number > last:
            end = found.start()
            break
    if "<f" in xml[start:end]:
        raise ValueError("formulas that show nothing are in the way")
    rows = []
    for row, (source, texts) in added.items():
        model = models.get(source)
        looks = "".join(re.findall(r' (?:s|customFormat|ht|customHeight)="[^"]*"', model[2])) if model else ""
        styles = {column_number(cell[1]): cell[2] for cell in _CELL.finditer(model[3] or "")} if model else {}
        cells = (_cell(row, c, styles.get(c, ""), texts.get(c, "")) for c in sorted({*styles, *texts}))
        rows.append(f'<row r="{row}"{looks}>{"".join(cells)}</row>')
    head = re.sub(
        r'(<dimension ref="[A-Z]+\d+:[A-Z]+)(\d+)',
        lambda f: f"{f[1]}{max(int(f[2]), last)}",
        xml[:start],
        count=1,
    )
    return head + "".join(rows) + xml[end:]


def with_cells(xml: str, changed: dict[tuple[int, int], str]) -> str:
    """Other text in cells that exist, in the same style."""
    rows = {row for row, _ in changed}

    def edit_row(found: re.Match[str]) -> str:
        row = int(found[1])

        def edit_cell(cell: re.Match[str]) -> str:
            column = column_number(cell[1])
            return _cell(row, column, cell[2], changed[row, column]) if (row, column) in changed else cell[0]

        return _CELL.sub(edit_cell, found[0]) if row in rows else found[0]

    return _ROW.sub(edit_row, xml)


class Editor:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.changed: dict[str, str] = {}
        self.main = linked(package.links(""), "officeDocument")

    def text(self, part: str) -> str:
        return self.changed.get(part) or self.package.read(part).decode("utf-8-sig")

    def _append(self, part: str, closing: str, element: str) -> None:
        self.changed[part] = self.text(part).replace(closing, element + closing)

    def _twin(self, part: str, xml: str) -> str:
        """Adds a part of the same type as `part`, and returns its name."""
        stem = posixpath.splitext(part)[0].rstrip("0123456789")
        number = 1
        while (name := f"{stem}{number}.xml") in self.package or name in self.changed:
            number += 1
        self.changed[name] = xml
        for listed in re.findall(
            rf'<Override\b[^>]*"/{re.escape(part)}"[^>]*/>', self.text("[Content_Types].xml")
        ):
            self._append("[Content_Types].xml", "</Types>", listed.replace(part, name))
        return name

    def _link(self, source: str, kind: str, target: str, identifier: str = "") -> str:
        """One of `source`'s links of that kind, pointed at another part."""
        link = next(
            t for t in re.findall(r"<Relationship\b[^>]*/>", self.text(links_of(source))) if f'/{kind}"' in t
        )
        link = re.sub(r'Target="[^"]*"', f'Target="/{target}"', link)
        return re.sub(r'\bId="[^"]*"', f'Id="{identifier}"', link) if identifier else link

    def copy_sheet(self, part: str, xml: str, name: str, pictures_above: int, index: int) -> None:
        """Adds `xml` as a last sheet, with the shapes, letterhead and print area of sheet `index`."""
        xml = re.sub(r'(<pageSetup\b[^>]*?) \w+:id="[^"]*"', r"\1", _NOT_COPIED.sub("", xml))
        twin = self._twin(part, xml)
        if drawing := linked(self.package.links(part), "drawing"):

            def kept(anchor: re.Match[str]) -> str:
                row = re.search(r"row>(\d+)<", anchor[0])
                below = row is not None and int(row[1]) + 1 >= pictures_above
                return "" if "graphicFrame" in anchor[0] or (below and "blip" in anchor[0]) else anchor[0]

            copy = self._twin(drawing, _ANCHOR.sub(kept, self.text(drawing)))
            if links_of(drawing) in self.package:
                self.changed[links_of(copy)] = self.text(links_of(drawing))
            empty = re.sub(r"<Relationship\b[^>]*/>", "", self.text(links_of(part)))
            self.changed[links_of(twin)] = empty
            self._append(links_of(twin), "</Relationships>", self._link(part, "drawing", copy))
        sheets = re.findall(r"<sheet\b[^>]*/>", self.text(self.main))
        number = 1 + max(int(found) for found in re.findall(r'sheetId="(\d+)"', "".join(sheets)))
        self._append(
            links_of(self.main), "</Relationships>", self._link(self.main, "worksheet", twin, f"rIdP{number}")
        )
        linking = re.sub(r' (?:name|sheetId|state)="[^"]*"', "", sheets[0])[len("<sheet") :]
        linking = re.sub(r':id="[^"]*"', f':id="rIdP{number}"', linking)
        self._append(self.main, "</sheets>", f'<sheet name={quoteattr(name)} sheetId="{number}"{linking}')
        quoted = escape("'" + name.replace("'", "''") + "'!")
        for found in self._print_ranges(index, "Print_Area|Print_Titles"):
            start = found[1].replace(f'localSheetId="{index}"', f'localSheetId="{len(sheets)}"')
            ranges = ",".join(quoted + cells for cells in re.findall(r"!([$A-Z\d:]+)", found[2]))
            self._append(self.main, "</definedNames>", f"{start}{ranges}</definedName>")

    def _print_ranges(self, index: int, kinds: str) -> list[re.Match[str]]:
        """Each with its opening tag and its formula."""
        names = re.finditer(r"(<definedName\b[^>]*>)([^<]*)</definedName>", self.text(self.main))
        return [
            n
            for n in names
            if re.search(rf'"_xlnm\.(?:{kinds})"', n[1]) and f'localSheetId="{index}"' in n[1]
        ]

    def lengthen(self, part: str, index: int, head: int, end: int, new_end: int) -> None:
        """Takes new rows into the Excel table, the filter and the print area that reached down to `end`."""

        def longer(found: re.Match[str]) -> str:
            holds_table = int(found[2]) <= head + 1 and end <= int(found[4]) < new_end
            return f"{found[1]}{found[2]}{found[3]}{new_end}" if holds_table else found[0]

        def with_longer_ranges(xml: str) -> str:
            return re.sub(
                r"<(?:table|autoFilter|sortState)\b[^>]*>", lambda tag: _RANGE.sub(longer, tag[0]), xml
            )

        tables = (link.part for link in self.package.links(part).values() if link.kind == "table")
        for each in (part, *tables):
            if (xml := with_longer_ranges(self.text(each))) != self.text(each):
                self.changed[each] = xml
        for found in self._print_ranges(index, "Print_Area|_FilterDatabase"):
            self.changed[self.main] = self.text(self.main).replace(found[0], _RANGE.sub(longer, found[0]))

    def saved(self) -> bytes:
        stream = io.BytesIO()
        replaced = {part.lower() for part in self.changed}
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
            for part, text in self.changed.items():
                archive.writestr(part, text)
            for key, info in self.package.parts.items():
                if key not in replaced:
                    with archive.open(info.filename, "w") as target:
                        target.writelines(self.package.chunks(key))
        return stream.getvalue()
