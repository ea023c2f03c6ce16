"""Pictures and PDFs that an incident names."""

import io
import os
import struct
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.base import limits
from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.model.values import Attachment
from sci_forms.reading.named_files import named_in

if TYPE_CHECKING:
    from PIL.Image import Image

PICTURE_ENDINGS = (
    ".png",
    ".jpg",
    ".jpeg",
    ".gif",
    ".bmp",
    ".tif",
    ".tiff",
    ".webp",
    ".heic",
    ".heif",
    ".avif",
)
MOST_PAGES = 200  # of one picture; each costs a second or so, however small the file

_TIFF_STARTS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_SUBFILE_TYPE = 254  # a TIFF tag
_THUMBNAIL_OR_MASK = 0b101
# Each decoder has its own way to say that a file is damaged.
_DAMAGE = (
    OSError,
    ValueError,
    SyntaxError,
    EOFError,
    LookupError,
    TypeError,
    RuntimeError,
    struct.error,
    zlib.error,
    UserWarning,
)


@dataclass(frozen=True)
class PicturePage(Attachment):
    """One page of a picture that has several, as a scanner's TIFF does."""

    frame: int = 0


def read_attachment(name: str, place: Place, findings: Findings) -> Attachment:
    """The file called `name`, which is relative to the file that names it."""
    path = named_in(place, name)
    data = read_file(path, place)
    real = Path(os.path.realpath(path))
    # A program's own data lies in no folder, and names what the program chose.
    if place.file and not real.is_relative_to(os.path.realpath(Path(place.file).parent)):
        findings.add("picture.outside-folder", place, path=real)
    return Attachment(name.strip('"').replace("\\", "/"), data, path, place)


def is_pdf(attachment: Attachment) -> bool:
    return b"%PDF-" in attachment.data[:1024]


@contextmanager
def decoding(attachment: Attachment) -> Iterator[None]:
    """Turns whatever a damaged picture raises into one finding."""
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Image.DecompressionBombError:
        raise _too_large(attachment) from None
    except _DAMAGE:
        raise failure("read.not-a-picture", attachment.place, name=attachment.name) from None


def open_picture(attachment: Attachment) -> "Image":
    """The picture, with its header read and checked but its pixels not yet decoded."""
    with decoding(attachment):
        picture = _opened(attachment.data)
        if isinstance(attachment, PicturePage):
            picture.seek(attachment.frame)
    if picture.width * picture.height > limits.IMAGE_PIXELS:
        raise _too_large(attachment)
    return picture


def picture_pages(attachment: Attachment) -> list[Attachment]:
    """Each page as a picture of its own. Other formats' frames are an animation or a burst, and no pages."""
    if not attachment.data.startswith(_TIFF_STARTS):
        return [attachment]
    picture = open_picture(attachment)
    pages: list[Attachment] = []
    # A TIFF that was cut short only warns, and would lose its last pages in silence.
    with decoding(attachment), warnings.catch_warnings():
        warnings.filterwarnings("error", "(Possibly c|C)orrupt EXIF|Truncated")
        for frame in _frames(picture, attachment):
            if not picture.getexif().get(_SUBFILE_TYPE, 0) & _THUMBNAIL_OR_MASK:
                pages.append(
                    PicturePage(attachment.name, attachment.data, attachment.path, attachment.place, frame)
                )
    return pages or [attachment]


def count_pages(attachment: Attachment) -> int:
    return len(picture_pages(attachment))


def _frames(picture: "Image", attachment: Attachment) -> Iterator[int]:
    for frame in range(MOST_PAGES + 1):
        try:
            picture.seek(frame)
        except EOFError:
            return
        yield frame
    raise failure("picture.too-many-pages", attachment.place, name=attachment.name, limit=MOST_PAGES)


def _opened(data: bytes) -> "Image":
    from PIL import Image

    stream = io.BytesIO(data)
    # Pillow loads all of its plug-ins unless the common formats are tried on their own.
    if data.startswith((b"\x89PNG", b"\xff\xd8")):
        return Image.open(stream, formats=("PNG", "JPEG"))
    try:
        return Image.open(stream, formats=("GIF", "BMP", "TIFF", "WEBP", "AVIF"))
    except (OSError, RuntimeError):
        if data[4:8] != b"ftyp":
            raise
    # Not registered with Pillow, which would change what the calling program's own `Image.open` takes.
    from pi_heif import HeifImageFile

    heif: Image.Image = HeifImageFile(io.BytesIO(data))
    return heif


def _too_large(attachment: Attachment) -> SciFormsError:
    limit = limits.IMAGE_PIXELS // 10**6
    return failure("read.picture-too-large", attachment.place, name=attachment.name, limit=limit)
