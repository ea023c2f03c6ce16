"""Whether every compiled file finds its libraries on a plain Windows.

Wine supplies libraries, such as msvcp140.dll, that Windows has only if some program installed them. So
a run under Wine cannot show this.
"""

from pathlib import Path

import pefile

# Part of every Windows 10 and 11, as are those named api-ms-win-*.
_OF_WINDOWS = frozenset(
    """advapi32 bcrypt bcryptprimitives cabinet comctl32 crypt32 dbghelp gdi32 iphlpapi kernel32 msi msvcrt
    ncrypt ntdll ole32 oleaut32 propsys psapi rpcrt4 secur32 shell32 shlwapi ucrtbase user32 userenv version
    winmm ws2_32""".split()  # noqa: SIM905
)


def missing_libraries(folder: Path) -> dict[str, list[str]]:
    """Each file, with the libraries that are neither in the folder nor in Windows."""
    files = [path for path in folder.rglob("*") if path.suffix.lower() in (".dll", ".pyd", ".exe")]
    present = {path.stem.lower() for path in files} | _OF_WINDOWS
    missing = {}
    for path in files:
        lacking = [
            name for name in _imports(path) if name not in present and not name.startswith("api-ms-win-")
        ]
        if lacking:
            missing[path.relative_to(folder).as_posix()] = lacking
    return missing


def _imports(path: Path) -> list[str]:
    with pefile.PE(str(path), fast_load=True) as binary:
        binary.parse_data_directories(
            [pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]], import_dllnames_only=True
        )
        entries = getattr(binary, "DIRECTORY_ENTRY_IMPORT", ())
        return [Path(entry.dll.decode()).stem.lower() for entry in entries]
