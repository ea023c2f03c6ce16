import random
import zlib

import pikepdf
from pikepdf import Name

import sci_forms
from sci_forms.base import limits
from tests.support import pki
from tests.support.incidents import small


def test_a_plan_larger_than_any_input_may_be_is_signed_archived_and_verified(tmp_path):
    incident, side = small(), 4300
    annexes = incident["periods"][0]["annexes"] = []
    for number in range(2):
        with pikepdf.new() as pdf:
            noise = random.Random(number).randbytes(side * side * 3)
            image = pdf.make_stream(
                zlib.compress(noise, 0),
                Type=Name.XObject,
                Subtype=Name.Image,
                Width=side,
                Height=side,
                BitsPerComponent=8,
                ColorSpace=Name.DeviceRGB,
                Filter=Name.FlateDecode,
            )
            page = pdf.add_blank_page()
            page.contents_add(b"600 0 0 600 0 0 cm %s Do" % page.add_resource(image, Name.XObject).unparse())
            pdf.save(tmp_path / f"{number}.pdf")
        annexes.append({"title": f"Foto {number}", "file": str(tmp_path / f"{number}.pdf")})
    path = sci_forms.pai(incident).save(tmp_path / "plan.pdf")
    assert path.stat().st_size > limits.FILE_BYTES
    pki.signed_by(path, tmp_path, pki.PREPARER).save(path, force=True)
    assert sci_forms.verify(path).intact
    sci_forms.archive(incident, tmp_path / "a", signed=path)
    sci_forms.archive(incident, tmp_path / "a")
    result = sci_forms.verify(tmp_path / "a")
    assert (result.intact, [plan.state for plan in result.plans]) == (True, ["incomplete"])
