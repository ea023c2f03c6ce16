"""Colours and images in spaces that an sRGB document may hold. PDFium converts the others."""

import io
import zlib
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Stream
from PIL import Image

from sci_forms.base import limits
from sci_forms.writing.foreign.sheets import Sheet, Unsupported, numbers, only, rendered, viewed

_DEVICE = {"/DeviceGray": Name.DeviceGray, "/DeviceRGB": Name.DeviceRGB, "/DeviceCMYK": Name.DeviceCMYK}
_ABBREVIATED = {"/G": Name.DeviceGray, "/RGB": Name.DeviceRGB, "/CMYK": Name.DeviceCMYK}
_IMAGE_KEYS = "Width Height BitsPerComponent ImageMask Decode Matte Filter DecodeParms"


def resolved(space: Any, resources: Any) -> Any:
    """The colour space that a name stands for."""
    if isinstance(space, Name) and space != "/Pattern":
        known = _DEVICE | _ABBREVIATED
        space = known[str(space)] if str(space) in known else resources.ColorSpace[space]
    return space[0] if isinstance(space, Array) and len(space) == 1 else space


def family(space: Any) -> str:
    return str(space[0] if isinstance(space, Array) else space)


def as_device(space: Any) -> Any:
    """The grey or RGB space whose numbers mean much the same, if there is one."""
    kind = family(space)
    if kind == "/ICCBased":
        return {1: Name.DeviceGray, 3: Name.DeviceRGB}.get(space[1].N)
    if kind in ("/DeviceGray", "/CalGray"):
        return Name.DeviceGray
    return Name.DeviceRGB if kind in ("/DeviceRGB", "/CalRGB") else None


class Colours:
    def __init__(self, pdf: pikepdf.Pdf) -> None:
        self.pdf = pdf
        self._swatches: dict[tuple[bytes, str], tuple[float, ...]] = {}
        self._images: dict[object, Any] = {}

    def plain(self, space: Any, components: list[float]) -> tuple[float, ...]:
        """One grey or three RGB components. With none given, the space's first colour."""
        if family(space) == "/Separation" and space[1] == "/None":
            raise Unsupported  # an ink that leaves no mark
        if as_device(space) is not None:
            return tuple(components) or (0,)
        if space == "/DeviceCMYK" and components and not any(components[:3]):
            return (1 - components[3],)  # black text stays black
        key = space.unparse(), f"{numbers(*components)} scn" if components else ""
        if key not in self._swatches:
            resources = self.pdf.make_indirect(Dictionary(ColorSpace=Dictionary(C=space)))
            with viewed(Sheet((4, 4), f"/C cs {key[1]} 0 0 4 4 re f".encode(), resources)) as page:
                self._swatches[key] = tuple(part / 255 for part in rendered(page).tobytes()[:3])
        return self._swatches[key]

    def inline(self, image: pikepdf.PdfInlineImage, resources: Any) -> Any:
        """An inline image as an XObject. Some files repeat the same few by the thousand."""
        entries, data = image.obj, image.read_raw_bytes()
        space = resolved(entries.ColorSpace, resources) if "/ColorSpace" in entries else None
        key = entries.unparse(), data, space is not None and space.unparse()
        if key not in self._images:
            stream = self.pdf.make_stream(data)
            stream.update(only(entries, _IMAGE_KEYS))
            if space is not None:
                stream.ColorSpace = space
            self._images[key] = self.image(stream, resources)
        return self._images[key]

    def image(self, source: Any, resources: Any) -> Any:
        if source.objgen not in self._images:
            image = self._images[source.objgen] = self._samples(source, resources)
            for key in ("/SMask", "/Mask"):
                if isinstance(mask := source.get(key), Stream):
                    image[key] = self.image(mask, resources)
        return self._images[source.objgen]

    def _samples(self, source: Any, resources: Any) -> Any:
        image = self.pdf.make_stream(source.read_raw_bytes(), Type=Name.XObject, Subtype=Name.Image)
        image.update(only(source, _IMAGE_KEYS))
        if source.get("/ImageMask") is True:
            return image
        space = resolved(source.ColorSpace, resources) if "/ColorSpace" in source else None
        is_jpx = Name.JPXDecode in source.get("/Filter", Array()).wrap_in_array()
        if space is not None and not is_jpx and (kept := _kept_space(space, resources)) is not None:
            image.ColorSpace = kept
            if isinstance(source.get("/Mask"), Array):
                image.Mask = source.Mask
            return image
        if isinstance(source.get("/Mask"), Array) or source.get("/SMaskInData"):
            raise Unsupported
        if space is not None:
            image.ColorSpace = space
        return self._converted(image, grey=space is not None and as_device(space) == Name.DeviceGray)

    def _converted(self, image: Any, grey: bool) -> Any:
        width, height = int(image.Width), int(image.Height)
        if not 0 < width * height <= limits.IMAGE_PIXELS // 2:
            raise Unsupported
        resources = self.pdf.make_indirect(Dictionary(XObject=Dictionary(I=image)))
        with viewed(Sheet((width, height), b"%d 0 0 %d 0 0 cm /I Do" % (width, height), resources)) as page:
            picture = rendered(page)
        filters = image.get("/Filter", Array()).wrap_in_array()
        is_photo = Name.DCTDecode in filters or Name.JPXDecode in filters
        return picture_object(self.pdf, picture.convert("L") if grey else picture, is_photo)


def _kept_space(space: Any, resources: Any) -> Any:
    if family(space) in ("/Indexed", "/I"):
        base = as_device(resolved(space[1], resources))
        return None if base is None else Array([Name.Indexed, base, space[2], space[3]])
    return as_device(space)


def picture_object(pdf: pikepdf.Pdf, picture: Image.Image, as_jpeg: bool) -> Any:
    if as_jpeg:
        buffer = io.BytesIO()
        picture.save(buffer, "JPEG", quality=90, subsampling=0)
    return pdf.make_stream(
        buffer.getvalue() if as_jpeg else zlib.compress(picture.tobytes()),
        Type=Name.XObject,
        Subtype=Name.Image,
        Width=picture.width,
        Height=picture.height,
        BitsPerComponent=8,
        ColorSpace=Name.DeviceGray if picture.mode == "L" else Name.DeviceRGB,
        Filter=Name.DCTDecode if as_jpeg else Name.FlateDecode,
    )
