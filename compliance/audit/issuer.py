"""Finding the code that issued a memorandum, and having it compute and set the memorandum again.

A memorandum only names its code. What runs is this installation, or an archive that it ships.
"""

import json
from base64 import b64encode
from importlib import metadata
from typing import Any

from pydantic import Base64Bytes, BaseModel, ConfigDict, ValidationError

from compliance.audit.archives import CannotRun, fonts_of, run_archived, stopped
from compliance.audit.dossier import Dossier, StoredTrail
from compliance.audit.reissue import reissue
from compliance.common.document import excerpt
from compliance.common.errors import Refusal
from compliance.common.releases import Release, development_digest, releases, running_digest
from compliance.common.text import Text, say
from compliance.common.version import __version__
from compliance.engine.pack import Difference
from compliance.engine.results import Status


class Reissued(BaseModel):
    """What `reissue` answers. With `refused` there is nothing else."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    refused: tuple[Text, ...] = ()
    project: str | None = None
    trail: str = ""
    shipped_rules: bool = False
    differences: tuple[Difference, ...] = ()
    rejected_searches: tuple[tuple[str, Text | None], ...] = ()
    searched_anew: tuple[tuple[str, str, Status], ...] = ()
    pdf: Base64Bytes | None = None
    boxes: tuple[tuple[int, float, float, float, float], ...] = ()
    needs: tuple[Text, ...] = ()
    foreign_font: str | None = None

    def lacking(self) -> tuple[Text, ...]:
        """Why the pages could not be set."""
        return (
            (say("memorandum.foreign_font", family=self.foreign_font),) if self.foreign_font else self.needs
        )


def archived_issuer(program: str, code: str | None) -> Release | None:
    """The release to run from its archive, or None if the issuer is the very code that is running."""
    if code is not None:
        if code != development_digest():
            raise CannotRun(say("verify.needs_code", program=excerpt(program), code=excerpt(code, 64)))
        return None
    release = releases().get(program)
    if release is None:
        raise CannotRun(unknown_release(program))
    return None if release.code == running_digest() else release


def unknown_release(program: str) -> Text:
    return say("verify.needs_release", program=excerpt(program), version=__version__)


def reissued_by(release: Release | None, dossier: Dossier, stored: StoredTrail) -> Reissued:
    request = _request(dossier, stored)
    if release is None:
        try:
            return Reissued.model_validate_json(json.dumps(reissue(request)))
        except (ArithmeticError, ValueError) as error:  # Attached rules can give values that no soil has.
            raise Refusal(say("verify.cannot_compute", cause=error)) from error
    has_fonts = fonts_of(release) is not None
    try:
        reissued = Reissued.model_validate_json(run_archived(release, request | {"pages": has_fonts}))
    except ValidationError as error:
        raise CannotRun(stopped(release, error.errors()[0]["msg"])) from error
    no_fonts = say("verify.needs_fonts", program=release.version)
    return reissued if has_fonts else reissued.model_copy(update={"needs": (no_fonts,)})


def typesetter_needed(release: Release | None) -> Text | None:
    """If the WeasyPrint installed here is not the release's, pages that differ prove nothing."""
    installed = metadata.version("weasyprint")
    if release is None or installed.partition(".")[0] == release.weasyprint:
        return None
    return say("verify.needs_typesetter", program=release.version, needed=release.weasyprint, found=installed)


def _request(dossier: Dossier, stored: StoredTrail) -> dict[str, Any]:
    manifest = dossier.manifest
    return {
        "design": manifest.design,
        "inputs": {name: b64encode(content).decode() for name, content in dossier.inputs.items()},
        "rules": b64encode(dossier.rules).decode(),
        "trail": b64encode(dossier.trail).decode(),
        "strict": stored.strict,
        "language": manifest.language,
        "units": manifest.units,
        "full": manifest.full,
        "code": manifest.code,
        "pages": True,
    }
