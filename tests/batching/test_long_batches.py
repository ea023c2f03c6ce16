"""What a batch shares between rows or keeps on disk must not change any row's result."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from reportlab.pdfgen.canvas import Canvas

import sci_forms
from sci_forms.base.findings import Place, failure
from sci_forms.base.text import PLAIN_LATIN
from sci_forms.batching import disk_dict
from sci_forms.batching.items import Item, Made, Settings, attempt_all
from sci_forms.reading.books import spool
from sci_forms.writing.fonts import load_fonts
from tests.batching.test_batch import counts, logs, report_of, write_table
from tests.support.incidents import codes
from tests.support.pdfs import page_texts

TEXTS = [
    "río",
    "  a (b) \\ c ",
    "€ “x”",
    "g̃ ①",
    "漢字",
    "1\n2",
    "largo " * 9,
    "largo " * 90,
    "\u200b",
    "1.23E+11",
]


@pytest.fixture
def mapping(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    blank = Canvas(str(tmp_path / "vale.pdf"))
    blank.showPage()
    blank.save()
    blocks = [
        {"value": "a", "box": [40, 40, 170, 16]},
        {"value": "a", "box": [40, 80, 170, 16], "align": "right", "bold": True},
        {"value": "a", "box": [40, 120, 14, 14]},
        {"value": "b", "box": [40, 160, 170, 16], "default": "nada"},
    ]
    path = tmp_path / "vale.yaml"
    path.write_text(json.dumps({"blank": "vale.pdf", "each": "data", "blocks": blocks}))
    return path


def test_a_row_gets_the_file_and_the_findings_that_it_gets_alone(tmp_path, mapping):
    table = write_table(tmp_path / "t.csv", [[text, text] for text in TEXTS], ["a", "b"])
    sci_forms.batch(table, tmp_path / "out", per_row=True, mapping=mapping, name="{n}", jobs=1)
    reported = report_of(tmp_path / "out")
    for number, text in enumerate(TEXTS, 1):
        alone = sci_forms.fill(write_table(tmp_path / "one.csv", [[text, text]], ["a", "b"]), mapping=mapping)
        name = f"{number:04}.pdf"
        assert (tmp_path / "out" / name).read_bytes() == alone.pdf, text
        assert [line["code"] for line in reported if line["output"] == name and line["code"]] == codes(
            alone.findings
        )
    places = [line["place"] for line in reported if line["code"] == "print.no-glyph"]
    assert [place.split(", ", 1)[1] for place in places][-2:] == ["cell A6, line 6", "cell B6, line 6"]


def test_plain_text_needs_no_check_for_glyphs():
    plain = "".join(filter(PLAIN_LATIN.fullmatch, map(chr, range(0x3000))))
    assert ("ñ" in plain, load_fonts().missing(plain)) == (True, [])


def test_threads_that_write_at_once_each_get_their_own_file(mapping):
    def pdf(number):
        return sci_forms.fill({"a": f"Vale {number}"}, mapping=mapping).pdf

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(pdf, range(40))) == list(map(pdf, range(40)))


def test_names_journal_and_report_work_from_disk(tmp_path, monkeypatch):
    monkeypatch.setattr(disk_dict, "_IN_MEMORY", 4)
    monkeypatch.setattr(spool, "_IN_MEMORY", 100)
    rows, output = logs(70), tmp_path / "out"
    rows[50][1], rows[69][1] = "BRIGADA 0", "Brigada 0"

    def batch():
        table = write_table(tmp_path / "t.csv", rows)
        return counts(sci_forms.batch(table, output, per_row=True, form=214, name="{unidad}", jobs=1))

    assert batch() == (70, 0, 0)
    names = [line["output"] for line in report_of(output)]
    assert (len(names), names[0], names[50], names[69]) == (
        70,
        "Brigada-0.pdf",
        "BRIGADA-0-2.pdf",
        "Brigada-0-3.pdf",
    )
    assert "Líder 50" in page_texts(output / "BRIGADA-0-2.pdf")[0]
    rows[3][4] = "Corregido."
    assert [batch(), batch()] == [(1, 69, 0), (0, 70, 0)]
    assert len((output / ".sci-forms-batch.jsonl").read_bytes().splitlines()) == 70


def test_an_item_that_fails_between_stages_fails_alone(tmp_path):
    def work(item, _settings, _findings):
        for stage in range(item.payload):
            yield
            if item.name == "bad" and stage == 1:
                raise failure("batch.empty-row", item.place)
        return Made([tmp_path / item.name], [])

    items = [Item(Place(), name, payload=stages) for name, stages in (("slow", 4), ("bad", 3), ("quick", 0))]
    slow, bad, quick = attempt_all(work, items, Settings(tmp_path))
    assert (slow.made.outputs, quick.made.outputs) == ([tmp_path / "slow"], [tmp_path / "quick"])
    assert (bad.made, codes(bad.findings)) == (None, ["batch.empty-row"])
