"""The project and all that it needs on Windows, installed into a folder from any system."""

import shutil
import subprocess
import sys
from importlib.metadata import distributions
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from portable.runtime import BuildError

_MOST_ROUNDS = 5  # each adds the Windows-only dependencies of those that the last one added


def install_for_windows(project: Path, site: Path, version: tuple[int, int], wheels: Path) -> None:
    # This also builds the dependencies that are published only as source.
    _pip("wheel", "--wheel-dir", str(wheels), str(project))
    wanted = [str(next(wheels.glob("sci_forms-*.whl")))]
    target = ["--platform", "win_amd64", "--python-version", "{}.{}".format(*version), "--target", str(site)]
    for _ in range(_MOST_ROUNDS):
        shutil.rmtree(site, ignore_errors=True)
        _pip(
            "install", *target, "--only-binary", ":all:", "--no-compile", "--find-links", str(wheels), *wanted
        )
        # pip judges a dependency's "only on Windows" by the system that it runs on.
        lacking = _lacking_on_windows(site, version)
        if not lacking:
            _tidy(site)
            return
        wanted += lacking
    raise BuildError(f"These dependencies could not be installed for Windows: {lacking}")


def _pip(*arguments: str) -> None:
    done = subprocess.run(
        [sys.executable, "-m", "pip", *arguments, "--quiet"], capture_output=True, text=True
    )
    if done.returncode:
        raise BuildError(f"pip {arguments[0]} failed:\n{done.stderr}")


def _lacking_on_windows(site: Path, version: tuple[int, int]) -> list[str]:
    windows = {
        "os_name": "nt",
        "sys_platform": "win32",
        "platform_system": "Windows",
        "platform_machine": "AMD64",
        "python_version": "{}.{}".format(*version),
        "python_full_version": "{}.{}.0".format(*version),
    }
    installed = list(distributions(path=[str(site)]))
    names = {canonicalize_name(each.name) for each in installed}
    needs = {each.name: [Requirement(line) for line in each.requires or ()] for each in installed}
    extras = {(canonicalize_name(n.name), extra) for own in needs.values() for n in own for extra in n.extras}
    lacking = set()
    for name, own in needs.items():
        asked = ["", *(extra for owner, extra in extras if owner == canonicalize_name(name))]
        for need in own:
            applies = any(not need.marker or need.marker.evaluate(windows | {"extra": e}) for e in asked)
            if applies and canonicalize_name(need.name) not in names:
                lacking.add(f"{need.name}{need.specifier}")
    return sorted(lacking)


def _tidy(site: Path) -> None:
    """Takes away what names the machine that built it: scripts, and the record of where a wheel lay."""
    shutil.rmtree(site / "bin", ignore_errors=True)
    for path in site.glob("*.dist-info/direct_url.json"):
        path.unlink()
