"""The page's HTML, made with the memorandum's own macros."""

import re
from collections.abc import Callable
from functools import cache
from typing import Annotated

from fastapi import Depends
from jinja2 import Environment, FileSystemLoader

from compliance.common.measure import UnitSystem
from compliance.common.resources import TEMPLATES
from compliance.common.text import Language, say
from compliance.engine.readable import Formatter
from compliance.memorandum import document

FOLDER = TEMPLATES / "web"


class _WithoutInlineStyles(FileSystemLoader):
    """The macros size their tables for paper. A browser needs no help, and the page's policy forbids it."""

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        source, file, is_current = super().get_source(environment, template)
        return re.sub(r' style="[^"]*"', "", source), file, is_current


def _formatter(lang: Language = "es", units: UnitSystem = "mks") -> Formatter:
    return Formatter(lang, units)


AskedReader = Annotated[Formatter, Depends(_formatter)]


def rendered(template: str, formatter: Formatter, **values: object) -> str:
    """In a template, `p` gives the page's words, `t` the memorandum's, and `s` those of any topic."""

    def words(key: str, /, **named: object) -> str:
        return say(key, **named).to(formatter.language)

    own = {"formatter": formatter, "s": words, "p": lambda key, **named: words(f"page.{key}", **named)}
    return _environment().get_template(template).render(document.helpers(formatter) | own | values)


@cache
def _environment() -> Environment:
    return document.environment().overlay(loader=_WithoutInlineStyles([FOLDER, document.FOLDER]))
