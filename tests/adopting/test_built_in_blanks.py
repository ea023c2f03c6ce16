"""The built-in blanks, read like any agency's, give back their own mappings."""

import io
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from pypdf import PdfReader, PdfWriter, Transformation
from pypdf.generic import RectangleObject

import sci_forms
from sci_forms.adopting.boxes import area, shared
from sci_forms.adopting.name.known_forms import known_forms
from sci_forms.adopting.placement import boxes_of
from sci_forms.mapping.edition import DEFAULT
from sci_forms.mapping.form import load_form
from sci_forms.mapping.load import load_mapping
from sci_forms.mapping.spec import Box
from sci_forms.model.declaring import built_in_schema
from sci_forms.selection.coverage import is_printed, printed_by
from tests.support.incidents import codes

# A blank that does not ask for these goes without them.
ON_THE_COVER = ("periods.number", "incident.number", "incident.started")


def drafted(data, form, like=None):
    with TemporaryDirectory() as folder:
        (blank := Path(folder, form.blank_path.name)).write_bytes(data)
        adoption = sci_forms.adopt(blank, Path(folder, "agency"), like=like)
        return adoption.like, load_mapping(adoption.mapping), codes(adoption.findings)


def what(block):
    columns = [(c.value, c.equals) for c in getattr(block, "columns", ())]
    ruled = max(
        1, getattr(block, "rows", 0), len(getattr(block, "row_edges", ())) - 1, getattr(block, "lines", 0)
    )
    return type(block), block.value, block.page, block.slot, getattr(block, "equals", ""), columns, ruled


def unmatched(own, adopted, move=lambda box: box):
    """Blocks of either mapping that the other lacks, or has in a box that differs by half or more."""
    left, lost = list(adopted.blocks), []
    for block in own.blocks:
        for other in left:
            pairs = list(zip(map(move, boxes_of(block)), boxes_of(other), strict=False))
            same = what(block) == what(other) and len(pairs) == len(boxes_of(block))
            if same and all(2 * shared(a, b) > area(a) + area(b) - shared(a, b) for a, b in pairs):
                left.remove(other)
                break
        else:
            lost.append(block)
    return [(block.page, block.label, block.value, block.box) for block in lost + left]


@pytest.mark.parametrize("name", known_forms())
def test_a_built_in_blank_adopts_back_to_its_own_boxes(name):
    form = load_form(known_forms()[name])
    # The default edition has every form, so each is also recognised here with no hint.
    like, adopted, found = drafted(form.blank, form, None if name.startswith(f"{DEFAULT}/") else name)
    assert like == name
    assert unmatched(form.mapping, adopted) == []
    # Equal labels on one page are told apart only by their order, which is rightly in doubt.
    labels = [(block.page, block.label) for block in form.mapping.blocks]
    # And Brazil's "Data/Hora de Início" may be read as the incident's start.
    unsure = [
        block
        for block in adopted.blocks
        if block.doubt and not (name == "br/201" and "prepared_at" in block.value[0])
    ]
    assert all(labels.count((block.page, block.label)) > 1 for block in unsure)
    assert found.count("adopt.safety-box") == (form.mapping.form == "204")
    found = [code for code in found if code != "adopt.safety-box"]
    assert found == ["adopt.doubtful"] * sum(bool(block.doubt) for block in adopted.blocks)
    assert adopted.language == form.mapping.language


@pytest.mark.parametrize("name", ["mx/201", "mx/206", "br/202", "mx-forestal/202", "ofda-pt/204"])
def test_the_form_and_its_edition_are_recognised(name):
    form = load_form(known_forms()[name])
    assert drafted(form.blank, form)[0] == name
    assert drafted(form.blank, form, name.partition("/")[2])[0] == name


@pytest.mark.parametrize(
    ("blank", "like"),
    [
        ("mx/202", "ofda/202"),
        ("ofda-pt/211", "mx/211"),
        ("br/205", "ofda/205"),
        ("ofda/204", "br/204"),
        ("br/203", "ofda/203"),
        ("ofda/201", "br/201"),
    ],
)
def test_a_blank_of_another_edition_keeps_its_own_meanings_and_loses_no_data(blank, like):
    form = load_form(known_forms()[blank])
    _, adopted, _ = drafted(form.blank, form, like)
    schema = built_in_schema()
    printed = printed_by(adopted, schema)
    asked = [
        path
        for path in printed_by(known_forms()[like], schema)
        if not path.startswith("~") and "_by." not in path and path not in ON_THE_COVER
    ]
    assert [path for path in asked if not is_printed(schema[path], printed)] == []
    own = {part.value[0]: (block.page, box) for block, part, box in parts(form.mapping)}
    placed = [
        (part, block.page, box)
        for block, part, box in parts(adopted)
        if part.value[0] in own and not block.repeat
    ]
    assert len(placed) > 3
    boxes = [(part.value[0], block.page, box) for block, part, box in parts(form.mapping)]
    for part, page, box in placed:
        assert any(
            value == part.value[0] and n == page and shared(box, other) for value, n, other in boxes
        ), part


def test_checklist_items_follow_their_words_and_not_another_editions_numbers():
    form = load_form(known_forms()["mx/221"])
    known = {(b.value, b.equals): b.label for b in known_forms()["ofda/221"].blocks if hasattr(b, "equals")}
    _, adopted, _ = drafted(form.blank, form, "ofda/221")
    waste = [known[b.value, b.equals] for b in adopted.blocks if b.box and b.label.startswith("Residuos")]
    assert [label.split()[0] for label in waste] == ["Residuos", "Residuos"]


def parts(mapping):
    for block in mapping.blocks:
        columns = [column for column in getattr(block, "columns", ()) if column.x is not None]
        for part, box in zip(columns or [block], boxes_of(block), strict=False):
            if part.value:
                yield block, part, box


@pytest.mark.parametrize(("turn", "rotate"), [(90, 90), (180, 180), (270, 270), (90, 0), (0, 180)])
def test_a_rotated_cropped_and_shrunk_blank_adopts_upright_and_in_place(turn, rotate):
    form = load_form(known_forms()["ofda/205"])
    width, height = form.page_sizes[1]
    move = Transformation().scale(0.9).rotate(turn).translate(1000, 1000)
    (x0, y0), (x1, y1) = move.apply_on((10, 0)), move.apply_on((width, height - 20))
    writer = PdfWriter()
    page = writer.add_blank_page(2000, 2000)
    page.merge_transformed_page(PdfReader(io.BytesIO(form.blank)).pages[0], move)
    page.cropbox = RectangleObject((min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))
    page.rotation = rotate
    writer.write(data := io.BytesIO())
    _, adopted, found = drafted(data.getvalue(), form, "ofda/205")
    shrunk = unmatched(
        form.mapping,
        adopted,
        lambda b: Box((b.x - 10) * 0.9, (b.y - 20) * 0.9, b.width * 0.9, b.height * 0.9),
    )
    assert [entry for entry in shrunk if entry[2]] == []
    assert ("adopt.turned" in found) == (turn != rotate)
