"""Blanks that LibreOffice lays out from a terse description, with hidden marks where values belong.

A blank is a list of pages, a page a list of paragraphs and tables, and a table a tuple of its column
widths followed by its rows. A row is `"height in points|cell|cell"`, or `"3*height|..."` for several.
In a cell, `<` joins the cell to its left, `^` the one above, and `¶` ends a line. At a cell's start,
`#` shades, `@` turns its text, `!` leaves out its border, and `=` all but the bottom one. A table whose
widths start with such a sign has it in every cell. At a line's start, `*` is bold, `%` is small, and
`~` centres.
`{key}` is white text, which shows nothing; a test finds it to learn where the value `key` should go.
"""

import re
import subprocess
from html import escape

import pdfplumber

_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in {
        "office": "office",
        "style": "style",
        "text": "text",
        "table": "table",
        "fo": "xsl-fo-compatible",
    }.items()
)


class Document:
    def __init__(
        self,
        pages,
        *,
        size=(612, 792),
        font="Liberation Sans",
        points=9,
        border="0.5pt solid #000000",
        footer="",
    ):
        self.keys, self.styles = [], {}
        self.size, self.font, self.points, self.border = size, font, points, border
        self.body = "".join(self._page(page, index) for index, page in enumerate(pages))
        self.footer = f"<style:footer>{self._paragraph('%' + footer)}</style:footer>" if footer else ""

    def _style(self, family, properties):
        return self.styles.setdefault((family, properties), f"s{len(self.styles)}")

    def _page(self, parts, index):
        opening = self._paragraph(parts[0], 'fo:break-before="page"' if index else "", self.points + 4)
        return opening + "".join(
            self._paragraph(p) if isinstance(p, str) else self._table(*p) for p in parts[1:]
        )

    def _paragraph(self, text, more="", points=None):
        signs, text = re.match(r"([*%~]*)(.*)", text, re.DOTALL).groups()
        align = "center" if "~" in signs else "start"
        points = (points or self.points) - 2 * ("%" in signs)
        weight = "bold" if "*" in signs else "normal"
        style = self._style(
            "paragraph",
            f'<style:paragraph-properties fo:text-align="{align}" fo:margin-bottom="2pt" {more}/>'
            f'<style:text-properties fo:font-family="{self.font}" fo:font-size="{points}pt" '
            f'fo:font-weight="{weight}"/>',
        )
        spaced = re.sub(r" {2,}", lambda run: f'<text:s text:c="{len(run[0])}"/>', escape(text))
        return f'<text:p text:style-name="{style}">{re.sub(r"{(.*?)}", self._mark, spaced)}</text:p>'

    def _mark(self, found):
        self.keys.append(found[1])
        style = self._style("text", '<style:text-properties fo:color="#ffffff" fo:font-size="2pt"/>')
        return f'<text:span text:style-name="{style}"><text:s/>§{len(self.keys)}<text:s/></text:span>'

    def _table(self, widths, *rows):
        every, widths = (widths[0], widths[1:]) if isinstance(widths[0], str) else ("", widths)
        grid = []
        for row in rows:
            head, *cells = row.split("|")
            count, _, height = head.rpartition("*")
            cells += [""] * (len(widths) - len(cells))
            grid += [(height, cells)] + [(height, [re.sub("{.*?}", "", c) for c in cells])] * (
                int(count or 1) - 1
            )
        total = self.size[0] - 90
        properties = (
            f'<style:table-properties style:width="{total}pt" table:align="left" '
            'table:border-model="collapsing"/>'
        )
        xml = [f'<table:table table:style-name="{self._style("table", properties)}">']
        for width in widths:
            properties = (
                f'<style:table-column-properties style:column-width="{total * width / sum(widths):.1f}pt"/>'
            )
            xml.append(f'<table:table-column table:style-name="{self._style("table-column", properties)}"/>')
        for y, (height, cells) in enumerate(grid):
            properties = f'<style:table-row-properties style:min-row-height="{height}pt"/>'
            xml.append(f'<table:table-row table:style-name="{self._style("table-row", properties)}">')
            xml += [
                self._cell(every, text, cells[x + 1 :], [row[x] for _, row in grid[y + 1 :]])
                for x, text in enumerate(cells)
            ]
            xml.append("</table:table-row>")
        return "".join(xml) + "</table:table>"

    def _cell(self, every, text, to_the_right, below):
        if text in ("<", "^"):
            return "<table:covered-table-cell/>"
        across = next(i for i, other in enumerate([*to_the_right, ""], 1) if other != "<")
        down = next(i for i, other in enumerate([*below, ""], 1) if other != "^")
        signs, text = re.match(r"([#@!=]*)(.*)", text, re.DOTALL).groups()
        signs += "" if "=" in signs else every
        lines = "".join(map(self._paragraph, text.split("¶")))
        looks = [
            "" if "!" in signs else f'fo:border{"-bottom" * ("=" in signs)}="{self.border}"',
            'fo:background-color="#d9e2f3"' * ("#" in signs),
            'loext:writing-mode="bt-lr"' * ("@" in signs),
        ]
        style = self._style(
            "table-cell", f'<style:table-cell-properties fo:padding="2pt" {" ".join(looks)}/>'
        )
        return (
            f'<table:table-cell table:style-name="{style}" table:number-columns-spanned="{across}" '
            f'table:number-rows-spanned="{down}">{lines}</table:table-cell>'
        )

    def xml(self):
        styles = "".join(
            f'<style:style style:name="{name}" style:family="{family}">{properties}</style:style>'
            for (family, properties), name in self.styles.items()
        )
        return (
            f'<?xml version="1.0" encoding="UTF-8"?><office:document {_NAMESPACES} office:version="1.3" '
            'xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0" '
            f'office:mimetype="application/vnd.oasis.opendocument.text">'
            f"<office:automatic-styles>{styles}"
            f'<style:page-layout style:name="p">'
            f'<style:page-layout-properties fo:page-width="{self.size[0]}pt" '
            f'fo:page-height="{self.size[1]}pt" fo:margin="45pt"/>'
            "</style:page-layout></office:automatic-styles>"
            '<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="p">'
            f"{self.footer}</style:master-page></office:master-styles><office:body>"
            f"<office:text>{self.body}</office:text></office:body></office:document>"
        )

    def marks(self, pdf):
        """Each key with the page and point at which its mark ends."""
        with pdfplumber.open(pdf) as document:
            return [
                (self.keys[int(found["groups"][0]) - 1], page.page_number, found["x1"], found["top"])
                for page in document.pages
                for found in page.filter(lambda item: item.get("size", 9) < 3).search(r"§(\d+)")
            ]


def convert(documents, folder):
    """Writes `name.pdf` for each document."""
    for name, document in documents.items():
        (folder / f"{name}.fodt").write_text(document.xml(), encoding="utf-8")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    sources = [f"{name}.fodt" for name in documents]
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "pdf", *sources],
        cwd=folder,
        check=True,
        capture_output=True,
    )
