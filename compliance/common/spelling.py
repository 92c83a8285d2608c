"""The spellings of `templates/glossary.yaml`, and a design's keys as Spanish text names them."""

import re
from functools import cache
from typing import Literal

import yaml

from compliance.common.resources import FAST_LOADER, TEMPLATES

GlossarySection = Literal["keys", "choices", "declarations", "retired"]

# «floor», «site.explorations» or «firm_base: yes».
_QUOTED = re.compile(r"«([A-Za-z_.]+)(?:: (\w+))?»")
_TRUTHS = {"yes": "sí", "no": "no"}


def spellings(section: GlossarySection, name: str) -> list[str]:
    """The Spanish spelling first, and then any synonyms."""
    line = listed(section).get(name)
    return line.split(", ") if line else []


def listed(section: GlossarySection) -> dict[str, str]:
    return _glossary()[section]


@cache
def _glossary() -> dict[str, dict[str, str]]:
    # Composing skips the constructor, which would take most of the time.
    root = yaml.compose((TEMPLATES / "glossary.yaml").read_text(encoding="utf-8"), Loader=FAST_LOADER)
    assert root is not None
    return {name.value: {key.value: line.value for key, line in lines.value} for name, lines in root.value}


def spanish_key(path: str) -> str:
    """`site.layers` as `sitio.estratos`. Whatever is not a path of keys is left as it is."""
    if declaration := spellings("declarations", path):
        return declaration[0]
    steps = [spellings("keys", step) for step in path.split(".")]
    return ".".join(step[0] for step in steps) if all(steps) else path


def spanish_choice(choice: str, key: str = "") -> str:
    known = spellings("choices", f"{key}.{choice}") or spellings("choices", choice)
    return known[0] if known else _TRUTHS.get(choice, choice)


def with_spanish_keys(message: str) -> str:
    """A message, with each key or choice that it quotes in English put into Spanish."""

    def translated(quoted: re.Match[str]) -> str:
        key, choice = quoted.groups()
        if choice:
            return f"«{spanish_key(key)}: {spanish_choice(choice, key.rpartition('.')[2])}»"
        return f"«{spanish_choice(spanish_key(key))}»"

    return _QUOTED.sub(translated, message) if "«" in message else message
