"""Typer's own words in help and usage errors, which it writes in English alone."""

import io
import re
from typing import Any

from typer.core import TyperCommand, TyperGroup

from compliance.common.text import PLACEHOLDER, Language, Text, catalogue


def in_language(english: str, language: Language) -> str:
    """Each phrase of `help/usage.yaml` is found by its English, wherever a line happens to break."""
    if language == "en":
        return english
    for entry in catalogue("help/usage").values():
        phrase = Text(entry["es"], entry["en"])
        parts = PLACEHOLDER.split(phrase.en)
        pattern = "".join(
            f"(?P<{part}>.+?)" if index % 2 else r"\s+".join(map(re.escape, part.split(" ")))
            for index, part in enumerate(parts)
        )
        # From the end, so that the earlier matches keep their places.
        for found in reversed(list(re.finditer(pattern, english))):
            english = english[: found.start()] + phrase.filled(found.groupdict()).es + english[found.end() :]
    return english


def translated_help(language: Language) -> tuple[type[TyperGroup], type[TyperCommand]]:
    class TranslatedGroup(TyperGroup):
        def get_help(self, ctx: Any) -> str:
            return in_language(super().get_help(ctx), language)

    class TranslatedCommand(TyperCommand):
        def get_help(self, ctx: Any) -> str:
            return in_language(super().get_help(ctx), language)

    return TranslatedGroup, TranslatedCommand


def usage_error(error: Any, language: Language) -> str:
    shown = io.StringIO()
    error.show(shown)
    return in_language(shown.getvalue(), language)
