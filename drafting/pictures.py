"""Saving the manual's pictures."""

import io
from pathlib import Path

from PIL import Image, ImageChops, ImageStat

from sci_forms.base.resources import DATA

IMAGES = DATA / "docs" / "images"
_PLAIN_DIFFERENCE = 96  # in levels of grey
_FEWEST_CHANGED = 50  # pixels, which is about a letter or two


def as_png(image: Image.Image, path: Path) -> bytes:
    """Renderers differ in their smoothing, so the picture at `path` is kept if it looks the same."""
    if path.exists():
        with Image.open(path) as old:
            if old.size == image.size:
                change = ImageChops.difference(old.convert("L"), image.convert("L"))
                changed = change.point(lambda grey: grey > _PLAIN_DIFFERENCE)
                if ImageStat.Stat(changed).sum[0] < _FEWEST_CHANGED:
                    return path.read_bytes()
    image.save(buffer := io.BytesIO(), "PNG", optimize=True)
    return buffer.getvalue()
