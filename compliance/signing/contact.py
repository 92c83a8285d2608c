"""The licence and registration that a signer states. They go in the contact field, which viewers show."""

import re

from compliance.common.errors import InputError
from compliance.common.text import say
from compliance.signing.certificates import one_line

LICENCE_PREFIX = "Cédula profesional "
REGISTRATION_PREFIX = "Registro "
SEPARATOR = "; "
NUMBER = re.compile(r"(?=.*\d)\w[\w ./-]{0,29}")


def stated_number(typed: str | None, complaint: str) -> str | None:
    """`complaint` is the key of the message for what does not look like such a number."""
    number = one_line(typed or "")
    if number and not NUMBER.fullmatch(number):
        raise InputError.of(say(complaint, number=number))
    return number or None


def write_contact(licence: str | None, registration: str | None) -> str | None:
    parts = ((LICENCE_PREFIX, licence), (REGISTRATION_PREFIX, registration))
    return SEPARATOR.join(prefix + number for prefix, number in parts if number) or None


def read_contact(contact: str, prefix: str) -> str | None:
    parts = contact.split(SEPARATOR)
    return next((part.removeprefix(prefix) for part in parts if part.startswith(prefix)), None)
