"""Pictures and PDFs that an incident names."""

import io
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.base import limits
from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, failure
from sci_forms.model.values import Attachment

if TYPE_CHECKING:
    from PIL.Image import Image

_PICTURE_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")


def read_attachment(name: str, place: Place) -> Attachment:
    """The file called `name`, which is relative to the file that names it."""
    typed = name.strip('"').replace("\\", "/")  # Windows' "Copy as path" adds quotes
    path = Path(place.file).parent / typed
    return Attachment(typed, read_file(path, place), path, place)


def is_pdf(attachment: Attachment) -> bool:
    return b"%PDF-" in attachment.data[:1024]


def open_picture(attachment: Attachment) -> "Image":
    """The picture, with its header read and checked but its pixels not yet decoded."""
    from PIL import Image

    too_large = failure(
        "read.picture-too-large", attachment.place, name=attachment.name, limit=limits.IMAGE_PIXELS // 10**6
    )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Pillow loads all of its plug-ins unless the common formats are tried on their own.
            common = attachment.data.startswith((b"\x89PNG", b"\xff\xd8"))
            picture = Image.open(
                io.BytesIO(attachment.data), formats=_PICTURE_FORMATS[: 2 if common else None]
            )
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError):
        raise failure("read.not-a-picture", attachment.place, name=attachment.name) from None
    if picture.width * picture.height > limits.IMAGE_PIXELS:
        raise too_large
    return picture
