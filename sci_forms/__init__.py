"""Fills SCI forms and PAI bundles from Excel or YAML.

The names in `__all__` are the public API; every module below this one is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sci_forms.api.adopting import Adoption, adopt, proof
    from sci_forms.api.archiving import Archive, archive
    from sci_forms.api.batching import Batch, batch
    from sci_forms.api.document import Document
    from sci_forms.api.explaining import Explanation, explain
    from sci_forms.api.listing import FormInfo, forms
    from sci_forms.api.printing import check, fill, pai
    from sci_forms.api.reporting import report
    from sci_forms.api.signing import Verification, sign, verify
    from sci_forms.api.workbooks import Saved, convert, new, next_period
    from sci_forms.base.findings import Finding, Place, SciFormsError

__version__ = "1.1.0"
__all__ = [
    "Adoption",
    "Archive",
    "Batch",
    "Document",
    "Explanation",
    "Finding",
    "FormInfo",
    "Place",
    "Saved",
    "SciFormsError",
    "Verification",
    "adopt",
    "archive",
    "batch",
    "check",
    "convert",
    "explain",
    "fill",
    "forms",
    "new",
    "next_period",
    "pai",
    "proof",
    "report",
    "sign",
    "verify",
]

# Each name is imported when first used, so that no command pays for another's libraries.
_MODULES = {
    "api.adopting": ("Adoption", "adopt", "proof"),
    "api.archiving": ("Archive", "archive"),
    "api.batching": ("Batch", "batch"),
    "api.document": ("Document",),
    "api.explaining": ("Explanation", "explain"),
    "api.listing": ("FormInfo", "forms"),
    "api.printing": ("check", "fill", "pai"),
    "api.reporting": ("report",),
    "api.signing": ("Verification", "sign", "verify"),
    "api.workbooks": ("Saved", "convert", "new", "next_period"),
    "base.findings": ("Finding", "Place", "SciFormsError"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
