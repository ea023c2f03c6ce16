"""Pictures as phones and scanners save them."""

import base64
import io
import random
import subprocess
import sys

import pytest
from PIL import Image, ImageChops, ImageOps

import sci_forms
from sci_forms.model.values import Attachment
from sci_forms.reading import attachments
from sci_forms.reading.attachments import open_picture
from sci_forms.writing import shrinking
from sci_forms.writing.pictures import image_object, upright_size
from tests.support.foreign import picture as rendered
from tests.support.incidents import codes, small
from tests.support.pdfs import assert_pdfa

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
# No dependency can write HEIC. This is `halves()`, marked to be turned a quarter clockwise.
HEIC = base64.b64decode(
    "AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAaFtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAA"
    "ADRpbG9jAAAAAERAAAIAAQAAAAABxQABAAAAAAAAACgAAgAAAAAB7QABAAAAAAAAACQAAAA4aWluZgAAAAAAAgAAABVpbmZlAgAA"
    "AAABAABodmMxAAAAABVpbmZlAgAAAQACAABFeGlmAAAAAA5waXRtAAAAAAABAAAA4GlwcnAAAADAaXBjbwAAAHhodmNDAQNwAAAA"
    "kAAAAAAAHvAA/P34+AAADwNgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAHroCQGEAAQArQgEBA3AAAAMAkAAAAwAAAwAeoBAgQWW6"
    "kkprm4CGgwIAAAMAMgAAAwACEGIAAQAHRAHBcrAiQAAAABNjb2xybmNseAABAA0ABoAAAAAUaXNwZQAAAAAAAACAAAAAQAAAABBw"
    "aXhpAAAAAAMICAgAAAAJaXJvdAMAAAAYaXBtYQAAAAAAAAABAAEFgQIDBIUAAAAaaXJlZgAAAAAAAAAOY2RzYwACAAEAAQAAAFRt"
    "ZGF0AAAAJCgBrxmA93yFN//4oYf+a1r/r8FeK1rv/9x2tfrbNf+HE9GsmAAAAAZFeGlmAABNTQAqAAAACAABARIAAwAAAAEABgAA"
    "AAAAAA=="
)


def halves():
    image = Image.new("RGB", (128, 64), BLUE)
    image.paste(RED, (0, 0, 64, 64))
    return image


def saved(image, kind, orientation=1, **options):
    exif = Image.Exif()
    exif[0x0112] = orientation
    image.save(buffer := io.BytesIO(), kind, **({"exif": exif} if orientation > 1 else {}), **options)
    return buffer.getvalue()


def scan(*colours):
    first, *more = (Image.new("RGB", (60, 80), colour) for colour in colours)
    return saved(first, "TIFF", save_all=True, append_images=more)


def with_annex(data):
    incident = small()
    incident["periods"][-1]["annexes"] = [{"title": "Anexo", "file": data}]
    return sci_forms.pai(incident)


def colour_on(document, page, across=0.5, down=0.5):
    shown = rendered(document.pdf, page, 0.2)
    return tuple(255 * (part > 128) for part in shown.getpixel((shown.width * across, shown.height * down)))


def refusal(data):
    with pytest.raises(sci_forms.SciFormsError) as error:
        with_annex(data)
    return [finding.code for finding in error.value.findings if finding.severity == "error"]


@pytest.mark.parametrize("kind", ["HEIC", "AVIF", "JPEG", "PNG", "TIFF", "WEBP"])
def test_a_photo_of_any_kind_is_turned_upright_once(kind):
    data = HEIC if kind == "HEIC" else saved(halves(), kind, 6)
    document = with_annex(data)
    assert upright_size(Attachment("", data)) == (64, 128)
    assert [colour_on(document, document.pages, down=down) for down in (0.3, 0.7)] == [RED, BLUE]
    assert_pdfa(document)


@pytest.mark.parametrize("orientation", range(1, 9))
def test_every_orientation(orientation):
    image = halves()
    image.paste(GREEN, (0, 0, 64, 32))
    data = saved(image, "JPEG", orientation, quality=95, subsampling=0)
    ours = Image.open(io.BytesIO(image_object(Attachment("", data), (99, 99), False)[0]._data))
    expected = ImageOps.exif_transpose(Image.open(io.BytesIO(data)))
    assert ours.size == expected.size
    assert max(ImageChops.difference(ours, expected).reduce(32).convert("L").tobytes()) < 20


@pytest.mark.parametrize(
    "data", [HEIC[:-60], HEIC[:200], saved(halves(), "AVIF")[:-20], scan(RED, GREEN)[:-9000]], ids=range(4)
)
def test_a_photo_or_scan_that_was_cut_short_is_an_error(data):
    assert refusal(data) == ["read.not-a-picture"]


def test_a_scan_cut_between_its_pages_is_an_error():
    assert refusal(scan(RED, GREEN, BLUE)[: len(scan(RED, GREEN))]) == ["read.not-a-picture"]


def test_every_page_of_a_tiff_is_an_annex_page():
    one, three = with_annex(scan(RED)), with_annex(scan(RED, GREEN, BLUE))
    assert (three.pages, three.findings) == (one.pages + 2, one.findings)
    assert [colour_on(three, one.pages + n) for n in range(3)] == [RED, GREEN, BLUE]


def test_a_tiffs_thumbnail_is_no_page():
    thumbnail = halves().reduce(2)
    thumbnail.encoderinfo = {"tiffinfo": {254: 1}}
    data = saved(halves(), "TIFF", save_all=True, append_images=[thumbnail])
    assert attachments.count_pages(Attachment("", data)) == 1


def test_a_box_that_shows_only_a_tiffs_first_page_says_so():
    document = sci_forms.fill(small() | {"briefing": {"map": scan(RED, GREEN)}}, form=201)
    assert codes(document.findings).count("picture.first-page-only") == 1


def test_too_many_pages_are_refused(monkeypatch):
    monkeypatch.setattr(attachments, "MOST_PAGES", 2)
    assert attachments.count_pages(Attachment("", scan(RED, GREEN))) == 2
    assert refusal(scan(RED, GREEN, BLUE)) == ["picture.too-many-pages"]


def test_a_fax_keeps_its_proportions():
    fax = Attachment("", saved(Image.new("1", (204, 98), 1), "TIFF", dpi=(204, 98), compression="group4"))
    assert upright_size(fax) == image_object(fax, (500, 500), False)[1] == (204, 204)


@pytest.mark.parametrize("size", [(97, 211), (40, 87), (7, 15), (1, 1), (97, 400)])
@pytest.mark.parametrize(("mode", "kind"), [("RGB", "PNG"), ("RGBA", "PNG"), ("L", "PNG"), ("RGB", "BMP")])
def test_shrinking_in_bands_leaves_no_seams(monkeypatch, mode, kind, size):
    monkeypatch.setattr(shrinking, "_BAND_PIXELS", 97 * 10)
    noise = Image.frombytes(mode, (97, 211), random.Random(1).randbytes(97 * 211 * len(mode)))
    data = saved(noise, kind)
    ours = shrinking.shrunk(open_picture(Attachment("", data)), data, size)
    paper = Image.alpha_composite(Image.new("RGBA", noise.size, "white"), noise.convert("RGBA"))
    whole = paper.convert(ours.mode)
    for step in ((size[0], whole.height), size):
        whole = whole.resize(step, Image.Resampling.LANCZOS)
    assert max(ImageChops.difference(ours, whole).tobytes()) <= 2


_PEAK = """
import re, sys, pathlib
from sci_forms.model.values import Attachment
from sci_forms.writing.pictures import image_object
image_object(Attachment("", pathlib.Path(sys.argv[1]).read_bytes()), (744, 540), False)
print(re.search(r"VmHWM:\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1])
"""


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak from /proc")
@pytest.mark.parametrize(("mode", "kind"), [("RGB", "JPEG"), ("RGBA", "PNG")])
def test_fifty_megapixels_are_never_in_memory_whole(tmp_path, mode, kind):
    (path := tmp_path / "photo").write_bytes(
        saved(Image.new(mode, (8160, 6120), RED), kind, compress_level=1)
    )
    peak = subprocess.run([sys.executable, "-c", _PEAK, path], capture_output=True, check=True).stdout
    assert int(peak) * 1024 < 8160 * 6120 * 4
