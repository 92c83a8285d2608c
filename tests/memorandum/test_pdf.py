"""What only the PDF can show. Setting pages is slow, so each document here answers several questions."""

import builtins
import re
import sys
from io import BytesIO

import pypdfium2
import pytest
from pyhanko.pdf_utils.reader import PdfFileReader

from compliance.common.errors import InputError
from compliance.common.resources import TEMPLATES
from compliance.engine.readable import Formatter
from compliance.memorandum import pdf
from compliance.memorandum.pdf import render
from tests.designs import bare
from tests.memorandum.projects import checked, estate, named, own_rules

MILLIMETRE = 72 / 25.4
ATTACHED = {"diseño.yaml": b"format: 1\r\n", "trail.json": b"{}"}
SHIPPED_FONT = """<style>
@font-face { font-family: Cimenta; src: url("font:DejaVuSans.ttf") }
p { font-family: Cimenta }
</style>"""
AWKWARD = "Dictamen: CUMPLE 中文 😀⚡☕️ مبنى " + "Ẉ" * 60 + " nombre largo" * 8 + " FIN"


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    """Everything that can crowd page one, at once."""
    data = named(AWKWARD) | {"declarations": {}}
    data["site"]["layers"][0] |= {"cohesion": "0.2 t/m2", "unit_weight": "3.5 t/m3"}
    data["site"]["layers"][1] = {"bottom": "14 m"}
    data["site"]["explorations"][0]["depth"] = "1 m"
    data["building"] = {"group": "A"}
    design, trail = checked(data, strict=True, rules=own_rules(tmp_path_factory.mktemp("rules"), AWKWARD))
    rendered = render(design, trail, Formatter(), attachments=ATTACHED, code="d" * 64)
    return design, rendered, pypdfium2.PdfDocument(rendered.pdf)


def text(page):
    return page.get_textpage().get_text_range()


def test_page_one_is_one_page_and_its_verdict_comes_before_any_name(crowded):
    *_, document = crowded
    first = text(document[0])
    assert re.search(r"Dictamen: .*", first)[0].strip() == "Dictamen: NO CUMPLE (provisional)"
    assert "Qué no cumple" in first
    assert "versión de desarrollo" in first
    assert re.search(r"y \d+ más; véase", first)
    assert "Contenido" in text(document[1]).splitlines()[0]


def test_the_signature_boxes_are_apart_and_empty_and_nothing_is_cut_off_above_them(crowded):
    _, rendered, document = crowded
    assert list(rendered.signature_boxes) == ["designer", "dro", "corresponsable", "reviewer"]
    letters, right = document[0].get_textpage(), 0
    for page, x0, y0, x1, y1 in rendered.signature_boxes.values():
        assert (page, (x1 - x0) / MILLIMETRE, (y1 - y0) / MILLIMETRE) == pytest.approx((0, 44, 26), abs=0.1)
        assert x0 > right
        assert letters.get_text_bounded(x0, y0, x1, y1).strip() == ""
        right = x1
    assert letters.get_text_bounded(0, y1, 612, y1 + 22).strip() == "Firmas"
    assert letters.get_text_bounded(x0, y0 - 12, x1, y0).strip() == "Revisor"


def test_every_page_is_letter_numbered_and_carries_the_digest(crowded):
    design, _, document = crowded
    for number, page in enumerate(document, start=1):
        assert page.get_size() == (612, 792)
        assert design.source.digest in text(page)
        assert f"Página {number} de {len(document)}" in text(page)


def test_long_names_wrap_inside_the_margins(crowded):
    *_, document = crowded
    for page in document:
        assert page.get_textpage().get_text_bounded(612 - 15 * MILLIMETRE, 0, 2000, 792).strip() == ""
    assert "FIN" in text(document[1])


def test_only_the_shipped_fonts_are_embedded(crowded):
    _, rendered, document = crowded
    pages = PdfFileReader(BytesIO(rendered.pdf)).root["/Pages"]["/Kids"]
    fonts = {
        font.get_object()["/BaseFont"]
        for page in pages
        for font in page.get_object()["/Resources"]["/Font"].values()
    }
    assert {name.partition("+")[2] for name in fonts} == {"Cimenta", "Cimenta-Bold"}
    assert "[U+4E2D][U+6587]" in text(document[1])


def test_metadata_bookmarks_and_attachments(crowded):
    _, rendered, document = crowded
    root = PdfFileReader(BytesIO(rendered.pdf)).root
    assert root["/Lang"] == "es-MX"
    assert re.search(rb'pdfaid:part="3".*pdfaid:conformance="U"', root["/Metadata"].data)
    assert document.get_metadata_value("Title").startswith("Memoria de cálculo de la cimentación: ")
    assert any("Cómo verificar" in bookmark.get_title() for bookmark in document.get_toc())
    attached = map(document.get_attachment, range(document.count_attachments()))
    assert {entry.get_name(): bytes(entry.get_data()) for entry in attached} == ATTACHED


def test_two_hundred_footings_that_mostly_fail_take_under_forty_pages():
    design, trail = checked(estate(200))
    assert sum(check.status == "fail" for check in trail.checks) > 300
    assert len(pypdfium2.PdfDocument(render(design, trail, Formatter()).pdf)) < 40


def test_a_page_cannot_fetch_even_a_local_file(tmp_path, monkeypatch, capfd, caplog):
    secret = tmp_path / "secret.css"
    secret.write_text('p::after { content: "leaked" }')
    boxes = "".join(f'<p id="signature-{role}">x</p>' for role in pdf.ROLES)
    link = f'<link rel="stylesheet" href="{secret.as_uri()}">'
    monkeypatch.setattr(pdf, "html_of", lambda *_: f"{SHIPPED_FONT}{link}{boxes}")
    page = pypdfium2.PdfDocument(render(*checked(bare()), Formatter()).pdf)[0]
    assert "".join(text(page).split()) == "xxxx"
    assert (*capfd.readouterr(), caplog.text) == ("", "", "")


def test_a_font_that_cannot_be_loaded_is_an_error_even_if_the_system_has_the_same(monkeypatch):
    page = SHIPPED_FONT.replace("font:Deja", "font:Absent") + "<p>x</p>"
    monkeypatch.setattr(pdf, "html_of", lambda *_: page)
    with pytest.raises(InputError, match="one of the system's fonts"):
        render(*checked(bare()), Formatter())


def test_another_font_under_the_shipped_name_is_an_error(monkeypatch):
    import weasyprint

    other = (TEMPLATES / "fonts" / "DejaVuSans.ttf").read_bytes() + bytes(4)
    monkeypatch.setattr(pdf, "html_of", lambda *_: f"{SHIPPED_FONT}<p>x</p>")
    fetcher = weasyprint.urls.URLFetcher()
    fetcher.fetch = lambda url, headers=None: weasyprint.urls.URLFetcherResponse(url, other)
    monkeypatch.setattr(pdf, "_fonts_only", lambda _: fetcher)
    with pytest.raises(InputError, match=r"system's fonts \(Cimenta\)"):
        render(*checked(bare()), Formatter())


@pytest.mark.parametrize(
    ("platform", "command"),
    [("linux", "apt install libpango-1.0-0"), ("darwin", "brew install pango"), ("win32", "pacman -S")],
)
def test_a_missing_library_gives_the_command_that_installs_it(platform, command, monkeypatch, capsys):
    design, trail = checked(bare())
    real = builtins.__import__

    def without_pango(name, *arguments, **options):
        if name == "weasyprint":
            sys.stdout.write("WeasyPrint could not import some external libraries.")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *arguments, **options)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(InputError, match=command):
        render(design, trail, Formatter())
    assert capsys.readouterr() == ("", "")
