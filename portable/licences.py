"""The licence of everything in the folder, gathered in one place."""

import re
import shutil
from importlib.metadata import Distribution, distributions
from pathlib import Path

from portable.runtime import BuildError, Runtime

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|\bofl\b", re.IGNORECASE)
_CODE = (".py", ".pyi", ".pyc", ".pyd")
_LONGEST_NAME = 80  # some packages put their whole licence where its name belongs


def gather_licences(runtime: Runtime, folder: Path) -> None:
    (folder / "python").mkdir(parents=True)
    for own in runtime.folder.glob("LICENSE*"):
        shutil.copy(own, folder / "python")
    lines = ["Python {}.{}: PSF-2.0".format(*runtime.version)]
    for package in sorted(distributions(path=[str(runtime.site)]), key=lambda each: each.name.lower()):
        files = [
            path
            for path in package.files or ()
            if _LICENCE_FILE.search(str(path)) and path.suffix not in _CODE
        ]
        for path in files:
            target = folder / package.name / "-".join(part for part in path.parts[1:] if part != "licenses")
            target.parent.mkdir(exist_ok=True)
            shutil.copy(path.locate(), target)
        if not files and not _named_licence(package):
            raise BuildError(f"{package.name} has no licence, so it cannot be passed on.")
        lines.append(f"{package.name} {package.version}: {_named_licence(package) or 'see its folder'}")
    (folder / "index.txt").write_text("\n".join(lines) + "\n", "utf-8", newline="\r\n")


def _named_licence(package: Distribution) -> str:
    about = package.metadata
    classifiers = (
        line.rpartition(" :: ")[2] for line in about.get_all("Classifier", []) if line.startswith("License")
    )
    names = [*about.get_all("License-Expression", []), *classifiers, *about.get_all("License", [])]
    return next((name for name in names if name != "UNKNOWN" and 0 < len(name) < _LONGEST_NAME), "")
