"""The generated pages are what `rules/` gives today."""

import re

import pytest

from compliance.assessment import shipped_law
from compliance.engine.editions import shipped_editions
from scripts.catalogue import DOCS, pages


def test_no_page_is_stale():
    stale = [path.name for path, page in pages().items() if path.read_text("utf-8") != page]
    assert stale == [], "run `python -m scripts.catalogue`"


@pytest.mark.parametrize("edition", shipped_editions())
def test_an_editions_page_has_each_of_its_entries_once(edition):
    listed = re.findall(
        r"^\| [^|]*<br>`([\w.]+)` \|", (DOCS / "norma" / f"{edition}.md").read_text("utf-8"), re.M
    )
    assert sorted(listed) == sorted(shipped_law(edition).pack.cited)


def test_it_reads_in_the_norms_order_with_that_editions_values():
    old, new = ((DOCS / "norma" / f"{edition}.md").read_text("utf-8") for edition in ("1987", "2023"))
    norm = old[: old.index("## Métodos")]
    assert re.findall(r"^### ([\d.]+)", norm, re.M)[:6] == ["2", "3.2", "3.3", "3.4", "3.5", "3.6"]
    assert (r"F\_R2 = 0.7 |" in old, r"F\_R2 = 0.65 |" in new) == (True, True)


def test_the_catalogue_has_no_broken_link():
    text = (DOCS / "catalogue.md").read_text("utf-8")
    assert set(re.findall(r"\(#subject-(\w+)\)", text)) <= set(re.findall(r"### Subject (\w+)", text))
