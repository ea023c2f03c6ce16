"""PAdES signatures: adding them to a finished PDF, and checking them."""

import logging
import warnings

# pyHanko imports names that cryptography has deprecated, and an officer can do nothing about that.
with warnings.catch_warnings(action="ignore"):
    import pyhanko.sign.validation  # noqa: F401

# pyHanko logs each reason for distrust with a traceback; here they become findings.
for _library in ("pyhanko", "pyhanko_certvalidator", "fontTools", "pikepdf"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
