"""The peak memory of a PAI with one large annex, on Linux: `python benchmarks/pictures.py [PICTURE ...]`.

Without arguments it makes its own pictures. No dependency can write HEIC, so give such a photo by name.
"""

import multiprocessing
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

SIZES = {50: (8160, 6120), 120: (12640, 9480)}  # a phone's largest photo, and the largest allowed
KINDS = {
    "plain.jpg": ("RGB", {"quality": 92}),
    "progressive.jpg": ("RGB", {"progressive": True}),
    "progressive-full-colour.jpg": ("RGB", {"progressive": True, "subsampling": 0}),
    "progressive-cmyk.jpg": ("CMYK", {"progressive": True}),
    "transparent.png": ("RGBA", {"compress_level": 1}),
    "photo.tif": ("RGB", {"compression": "jpeg"}),
    "photo.avif": ("RGB", {"speed": 10, "quality": 50}),
    "photo.webp": ("RGB", {"method": 0}),
}
BLOTCH = 24  # pixels; smooth patches of colour compress about as a photo does
INCIDENT = "incident: {{name: Simulacro}}\nperiods:\n- number: 1\n  annexes: [{{title: Foto, file: '{}'}}]\n"


def make_pictures(folder: Path) -> None:
    from PIL import Image

    for megapixels, (width, height) in SIZES.items():
        small = width // BLOTCH, height // BLOTCH
        noise = Image.frombytes("RGB", small, random.Random(1).randbytes(3 * small[0] * small[1]))
        photo = noise.resize((width, height))
        for name, (mode, options) in KINDS.items():
            # With fewer shades, a PNG stays under the limit on a file's size.
            shaded = photo.point(lambda shade: shade & 0xF0) if name.endswith(".png") else photo
            shaded.convert(mode).save(folder / f"{megapixels:03}-{name}", **options)


def measure(picture: Path, folder: Path) -> str:
    source = folder / "incident.yaml"
    source.write_text(INCIDENT.format(picture.resolve()), "utf-8")
    command = [sys.executable, "-m", "sci_forms", "pai", str(source), "-o", str(folder / "pai.pdf")]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    cost = f"{usage.ru_maxrss / 1024:.0f} MB, {usage.ru_utime + usage.ru_stime:.1f} s"
    return f"{picture.name}: {'failed' if status else cost}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        folder, pictures = Path(scratch), [Path(name) for name in sys.argv[1:]]
        if not pictures:
            # In a process of its own, since a child's peak starts at its parent's.
            maker = multiprocessing.Process(target=make_pictures, args=(folder,))
            maker.start()
            maker.join()
            pictures = sorted(folder.iterdir())
        for picture in pictures:
            print(measure(picture, folder), flush=True)
