"""Everything that a user reads exists in both languages."""

import re
from collections import Counter
from pathlib import Path

import pytest
import yaml

import compliance
from compliance.common.resources import FAST_LOADER, TEMPLATES
from compliance.common.text import PLACEHOLDER, catalogue

TOPICS = sorted(
    path.relative_to(TEMPLATES / "text").with_suffix("").as_posix()
    for path in (TEMPLATES / "text").rglob("*.yaml")
)
SOURCE = "".join(path.read_text("utf-8") for path in Path(compliance.__file__).parent.rglob("*.py"))


@pytest.mark.parametrize("topic", TOPICS)
def test_both_languages_take_the_same_values(topic):
    for key, entry in catalogue(topic).items():
        # Any other key is a sentence that YAML split at a comma.
        assert set(entry) == {"es", "en"}, key
        assert set(PLACEHOLDER.findall(entry["es"])) == set(PLACEHOLDER.findall(entry["en"])), key


def test_every_message_that_the_source_names_exists():
    named = re.findall(r'(?:say|words|unknown|_refusal)\(\s*"(\w+)\.([\w/%-]+)"', SOURCE)
    assert len(named) > 100
    assert [f"{topic}.{key}" for topic, key in named if key not in catalogue(topic)] == []


def test_no_template_repeats_a_key():
    """They are read with a quick loader, under which the last would silently win."""
    for path in TEMPLATES.rglob("*.yaml"):
        nodes = [yaml.compose(path.read_text("utf-8"), FAST_LOADER)]
        for node in nodes:
            if isinstance(node, yaml.MappingNode):
                keys = Counter(key.value for key, _ in node.value)
                assert [key for key, count in keys.items() if count > 1] == [], path.name
                nodes += [value for _, value in node.value]
