"""Who signs, from the page's form. The key and its password last no longer than the request."""

from typing import Annotated, Literal

from fastapi import Depends, File, Form, UploadFile

from compliance.audit.signer import Signer
from compliance.common.errors import InputError
from compliance.common.text import say
from compliance.signing import Role
from compliance.web.uploads import key_file_of


def signer_of(
    method: Annotated[Literal["own", "local", "unsigned"], Form()],
    role: Annotated[Role, Form()] = "designer",
    name: Annotated[str | None, Form()] = None,
    licence: Annotated[str | None, Form()] = None,
    registration: Annotated[str | None, Form()] = None,
    key: Annotated[UploadFile | None, File()] = None,
    certificate: Annotated[UploadFile | None, File()] = None,
    password: Annotated[str | None, Form()] = None,
) -> Signer | None:
    if method == "unsigned":
        return None
    if method == "local":
        return Signer(role, licence=licence, name=name, registration=registration)
    # Without a key, a `Signer` would use the local one.
    if key is None:
        raise InputError.of(say("page.key_needed"))
    key_file, certificate_file = key_file_of(key), key_file_of(certificate) if certificate else None
    return Signer(role, key_file, certificate_file, password, licence, registration=registration)


SentSigner = Annotated[Signer | None, Depends(signer_of)]
