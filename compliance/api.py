"""The public functions. The PDF libraries are slow to import, and load only when a PDF is wanted."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from compliance.assessment import assess, law_for
from compliance.assessment.trail import Trail
from compliance.audit.signer import Signer
from compliance.audit.verification import NotFitToSign, Verification
from compliance.common.errors import InputError
from compliance.common.files import read_file, write_file
from compliance.common.measure import UnitSystem
from compliance.common.text import Language
from compliance.design.design import Design
from compliance.design.reading import read_design
from compliance.engine.readable import Formatter
from compliance.engine.results import Check

__all__ = [
    "Check", "Design", "InputError", "NotFitToSign", "Signer", "Trail", "Verification",
    "check", "load", "memo", "sign", "verify",
]  # fmt: skip

StrPath = str | PathLike[str]

_LOCAL_KEY = Signer()


def load(path: StrPath) -> Design:
    """Read a design file, and any tables that it names."""
    return read_design(Path(path))


def check(
    design: Design, *, edition: str | int | None = None, rules: StrPath | None = None, strict: bool = False
) -> Trail:
    """Apply every rule of the design's edition, or of `edition`, amended by the folder `rules`.

    With `strict`, a pass that rests on an unconfirmed value is `incomplete`.
    """
    law = law_for(design, None if edition is None else str(edition), None if rules is None else Path(rules))
    return assess(design, law, strict)


def memo(
    design: Design,
    output: StrPath,
    *,
    signer: Signer | None = _LOCAL_KEY,
    edition: str | int | None = None,
    rules: StrPath | None = None,
    strict: bool = False,
    lang: Language = "es",
    units: UnitSystem = "mks",
    full: bool = False,
) -> Trail:
    """Check a design and write its memorandum, whatever the verdict. With `signer=None` it is unsigned."""
    from compliance.audit.issuing import issue

    trail = check(design, edition=edition, rules=rules, strict=strict)
    write_file(Path(output), issue(design, trail, Formatter(lang, units), full, signer))
    return trail


def sign(memorandum: StrPath, output: StrPath, signer: Signer) -> Verification:
    """Add a signature. Raises `NotFitToSign` for a memorandum that does not verify."""
    from compliance.audit.verifying import LARGEST_PDF, countersign

    signed, verification = countersign(read_file(Path(memorandum), LARGEST_PDF), str(memorandum), signer)
    write_file(Path(output), signed)
    return verification


def verify(memorandum: StrPath, *, trust: Iterable[StrPath] = ()) -> Verification:
    """Check the signatures and reproduce the verdict, offline.

    Certificates in `trust` vouch for signers. Each entry is a file, a folder or a zip.
    """
    from compliance.audit.verifying import verify_file

    trusted = [trust] if isinstance(trust, str | PathLike) else list(trust)
    return verify_file(memorandum, trusted)
