"""The options that say who signs. A password is never an argument, where others could read it."""

import getpass
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from compliance import Signer, signing
from compliance.audit.signatures import company_warning
from compliance.cli.terminal import Terminal
from compliance.common.document import excerpt
from compliance.common.errors import InputError
from compliance.common.text import Text, joined, say
from compliance.signing import ROLES, Role

PASSWORD_VARIABLE = "CIMENTA_KEY_PASSWORD"

_SPANISH_ROLES = {"designer": "proyectista", "reviewer": "revisor"}

Output = Annotated[Path, typer.Option("-o", "--output", help="output_pdf", metavar="OUT.pdf")]
RoleOption = Annotated[str, typer.Option("--role", help="role", metavar="ROLE", show_default=False)]
Cert = Annotated[Path | None, typer.Option("--cert", help="cert", metavar="FILE")]
KeyOption = Annotated[Path | None, typer.Option("--key", help="key", metavar="FILE")]
P12 = Annotated[Path | None, typer.Option("--p12", help="p12", metavar="FILE")]
Licence = Annotated[
    str | None, typer.Option("--licence", "--license", "--cedula", help="licence", metavar="N")
]
Registration = Annotated[
    str | None, typer.Option("--registration", "--registro", help="registration", metavar="N")
]
NameOption = Annotated[str | None, typer.Option("--name", help="name", metavar="TEXT")]
TimestampOption = Annotated[str | None, typer.Option("--timestamp", help="timestamp", metavar="URL")]


def signer_of(
    terminal: Terminal,
    role: str,
    files: tuple[Path | None, Path | None, Path | None],
    licence: str | None,
    name: str | None,
    timestamp: str | None,
    registration: str | None,
) -> Signer:
    cert, key, p12 = files
    if p12 and (cert or key):
        raise InputError.of(say("design.either", first="--p12", second="--cert/--key"))
    return Signer(
        _role(role), key or p12, cert, lambda: _password(terminal), licence, name, timestamp, registration
    )


def report_signature(terminal: Terminal, signer: Signer | None, output: Path) -> None:
    key = "unsigned" if signer is None else "signed_locally" if signer.key is None else "signed"
    terminal.line(terminal.words(f"terminal.{key}", file=output))
    if signer and signer.key:
        # The certificate may have been locked in a PKCS#12 file; the signature carries it in the open.
        for signature in signing.inspect(output.read_bytes()).signatures[-1:]:
            if warning := company_warning(signature):
                terminal.line(terminal.read(warning), "yellow")


def _role(typed: str) -> Role:
    names = {role: Text(_SPANISH_ROLES.get(role, role), role) for role in ROLES}
    for role, name in names.items():
        if typed.lower() in name:
            return role
    options = joined(names.values())
    raise InputError.of(say("values.not_an_option", typed=excerpt(typed), options=options), "--role")


def _password(terminal: Terminal) -> str | None:
    if PASSWORD_VARIABLE in os.environ:
        return os.environ[PASSWORD_VARIABLE]
    if sys.stdin is None or not sys.stdin.isatty():
        raise InputError.of(say("terminal.password_needed", variable=PASSWORD_VARIABLE))
    return getpass.getpass(terminal.words("terminal.password"))
