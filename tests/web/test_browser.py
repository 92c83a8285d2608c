"""The three jobs, done in Chromium as a user would do them."""

import io
import json
import re
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from playwright.sync_api import expect

import compliance
from compliance import signing
from compliance.signing import File
from tests.designs import CLAY, REFERENCE, T, bare, footing, reference, run
from tests.signing.makers import PASSWORD, SAT_NAME, authority, efirma, zipped
from tests.web.client import uploaded

MARKUP = """<img src=x onerror=alert(1)>"'</select><b id=injected>{{7*7}}&amp;"""
BEARING = "Capacidad de carga en suelo cohesivo"


def choose(page, label, *files):
    payloads = [{"name": f.name, "mimeType": "application/octet-stream", "buffer": f.content} for f in files]
    page.get_by_label(label).set_input_files(payloads)


def open_design(page, data, name="design.json"):
    choose(page, "Elegir archivos", uploaded(data, name))
    expect(page.locator("#verdict")).to_contain_text("Dictamen")


def press(page, name):
    page.get_by_role("button", name=name).click()


def downloaded(page, button, folder):
    with page.expect_download() as download:
        press(page, button)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def field(page, label):
    return page.locator("#trial").get_by_label(label, exact=True).first


def inspected(path):
    # Playwright's event loop holds this thread.
    with ThreadPoolExecutor() as pool:
        return pool.submit(signing.inspect, path.read_bytes()).result()


def test_a_sample_is_checked_by_keyboard_alone_with_failures_first(page):
    sample = page.get_by_role("button", name="cajon-compensado-no-cumple.yaml")
    for _ in range(60):
        page.keyboard.press("Tab")
        if sample.evaluate("button => button === document.activeElement"):
            break
    expect(sample).to_have_css("outline-style", "solid")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status").last).to_contain_text("Dictamen: NO CUMPLE")
    expect(page.get_by_role("heading", level=1)).to_be_focused()
    first = page.locator(".check").first
    expect(first.locator("summary")).to_contain_text("✗No cumple")
    for _ in range(5):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(first.locator(".conclusion")).to_contain_text("NO CUMPLE.")
    expect(page.locator("figure svg").first).to_be_visible()


def test_a_change_is_seen_at_once_and_can_be_downloaded_or_undone(page, tmp_path):
    open_design(page, bare(footings=[footing({"P": "800 kN"})]))
    bearing, verdict = page.locator(".check", has_text=BEARING), page.locator("#verdict")
    bearing.locator("summary").click()
    expect(bearing.locator(".conclusion")).to_contain_text("NO CUMPLE.")

    field(page, "Ancho").fill("400 cm")
    expect(verdict).to_contain_text("antes: no cumple")
    # 1.4 × 800 kN on 4 m × 2 m, in the working that stayed open.
    expect(bearing.locator(".conclusion")).to_contain_text(f"Demanda: {140 / T:.2f}")
    expect(field(page, "Ancho")).to_be_focused()
    page.get_by_label("Unidades").select_option("si")
    expect(bearing.locator(".demand")).to_contain_text("140 kPa")

    field(page, "Edición").select_option("2017")
    field(page, "Qué cambiar").select_option(label="Clay")
    field(page, "Cohesión").fill("80")
    press(page, "English")
    expect(page.locator(".changes")).to_contain_text("Clay · Cohesion: 50 kPa → 80 kPa")
    saved = compliance.load(downloaded(page, "Download for Excel", tmp_path))
    assert (saved.edition, saved.footings[0].width, saved.site.layers[0].cohesion) == ("2017", 4, 80)

    for remaining in (2, 1, 0):
        page.get_by_role("button", name="Undo").first.click()
        expect(page.locator(".changes li")).to_have_count(remaining)
    expect(verdict).to_contain_text("Verdict: FAIL")
    expect(field(page, "Cohesion")).to_have_value("50")


def test_the_size_that_passes_is_offered_and_one_step_less_fails(page):
    open_design(page, bare(footings=[footing({"P": "1200 kN"})]))
    failing = page.locator(".check:has(.mark.fail)", has_text=BEARING)
    expect(failing).to_be_visible()
    press(page, "Buscar el tamaño que cumple")
    expect(page.get_by_role("row").last).to_contain_text("2 × 2 m")
    press(page, "Usar estos tamaños")
    # Both sides, the dead load, and the caveat on the weight that it includes.
    expect(page.locator(".changes li")).to_have_count(4)
    expect(failing).to_have_count(0)
    smaller = f"{float(field(page, 'Ancho').input_value()) - 0.1:.1f}"
    for side in ("Ancho", "Largo"):
        field(page, side).fill(smaller)
    expect(failing).to_be_visible()
    press(page, "Quitar todos los cambios")
    expect(field(page, "Largo")).to_have_value("2")


def test_a_bad_value_shows_the_commands_error_and_no_verdict(page, tmp_path, capsys):
    (file := tmp_path / "bad.json").write_text(json.dumps(bare(footings=[footing(width="2 t")])))
    message = run(capsys, "check", file, "--lang", "es")[2].strip().partition(".width: ")[2]
    open_design(page, reference("house"))
    expect(page.locator("#verdict")).to_contain_text("Dictamen: CUMPLE")
    field(page, "Ancho").fill("2 t")
    expect(field(page, "Ancho")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#trial .fault:visible")).to_have_text(message)
    expect(page.locator("#verdict")).not_to_contain_text("CUMPLE")
    press(page, "Descargar en YAML")
    expect(page.get_by_role("alert").filter(has_text=message)).to_be_visible()


def test_a_footing_is_entered_in_forms_until_it_passes(page, tmp_path):
    page.get_by_role("link", name="Abrir el formulario").click()
    form = page.locator("#footing")
    form.get_by_label("Forma").select_option(label="Corrida")
    expect(form.locator(".loads .unit").first).to_have_text("t/m")
    press(page, "Revisar la zapata")
    expect(form.get_by_label("Nombre del proyecto")).to_be_focused()
    expect(form.get_by_label("Fondo")).to_have_attribute("aria-invalid", "true")

    press(page, "Agregar un estrato")
    soil = {"unit_weight": "1.6", "cohesion": "10", "elastic_modulus": "3000", "poisson": "0.3"}
    typed = {
        "project": {"name": "Barda"},
        "building": {"height": "3", "area": "60", "perimeter": "32", "unit_load": "2"},
        "site": {"water_table": "ninguno"},
        "site/explorations/0": {"id": "PCA-1", "depth": "6"},
        "site/layers/0": soil | {"bottom": "3"},
        "site/layers/1": soil | {"bottom": "12"},
        "footings/0": {"width": "80 cm", "length": "10", "depth": "1", "thickness": "0.25"},
        "footings/0/loads": {"dead/P": "4", "seismic_x/P": "0", "seismic_y/P": "0"},
    }
    for group, values in typed.items():
        for key, value in values.items():
            form.locator(f'[name="{group}/{key}"]').fill(value)
    chosen = {"group": "B", "zone": "I", "firm_base": "yes", "investigation": "heavy"}
    for key, value in (chosen | {"0/consolidates": "no", "1/consolidates": "no"}).items():
        form.locator(f'[name$="/{key}"]').select_option(value)
    press(page, "Revisar la zapata")
    expect(page.locator("#verdict")).to_contain_text("INCOMPLETO")

    page.get_by_role("button", name="Capturar").first.click()
    expect(page.locator('#trial [name^="declarations/"]').first).to_be_focused()
    for declaration in page.locator('#trial [name^="declarations/"]').all():
        declaration.fill("Estudio de mecánica de suelos")
    expect(page.locator("#verdict")).to_contain_text("Dictamen: CUMPLE")
    design = compliance.load(downloaded(page, "Descargar en YAML", tmp_path))
    (strip,) = design.footings
    assert (strip.width, strip.loads.dead.P, design.site.bottoms) == (0.8, pytest.approx(4 * T), [3, 12])


def test_a_changed_design_is_signed_verified_and_countersigned(page, tmp_path):
    open_design(page, bare(footings=[footing({"P": "800 kN"})]))
    field(page, "Ancho").fill("2.1")
    press(page, "Firmar la memoria")
    choose(page, "Certificado (.cer)", efirma().cer)
    choose(page, "Llave privada (", efirma().sat_key())
    password = page.get_by_label("Contraseña")
    password.fill("otra")
    password.press("Enter")
    expect(page.locator("#signing-problems")).to_contain_text("contraseña")
    password.fill(PASSWORD)
    with page.expect_download() as download:
        password.press("Enter")
        expect(page.get_by_role("progressbar")).to_be_visible()
    download.value.save_as(memorandum := tmp_path / download.value.suggested_filename)
    expect(password).to_have_value("")
    expect(page.locator("#key")).to_have_value("")
    assert b"ancho: 2.1 m" in inspected(memorandum).attachments["design-modificado.yaml"]

    page.get_by_role("link", name="Verificar memoria").click()
    page.get_by_label("Elegir la memoria").set_input_files(memorandum)
    verified = page.locator("#verified")
    expect(verified).to_contain_text("MEMORIA VERIFICADA. Su dictamen es: NO CUMPLE")
    expect(verified).to_contain_text(SAT_NAME)
    press(page, "Agregar mi firma")
    page.get_by_label("Con la llave de esta computadora").check()
    page.get_by_label("Nombre para el sello").fill(MARKUP[:28])
    page.get_by_label("Firma como").select_option("dro")
    page.get_by_label("Registro de DRO").fill("DRO-1234")
    both = inspected(downloaded(page, "Firmar y descargar", tmp_path))
    assert both.intact and [signature.role for signature in both.signatures] == ["designer", "dro"]
    expect(verified).to_contain_text(f"{MARKUP[:28]}, Director Responsable de Obra")
    expect(verified).to_contain_text("registro declarado DRO-1234")
    choose(page, "Agregar certificados de confianza", zipped({"sat/ac.cer": authority().der}))
    expect(verified).to_contain_text("Los certificados de confianza respaldan al firmante")

    choose(page, "Elegir la memoria", File("cortada.pdf", memorandum.read_bytes()[:2000]))
    expect(verified).to_contain_text("NO SE VERIFICA")
    expect(page.get_by_role("button", name="Agregar mi firma")).to_have_count(0)


def test_a_bad_file_is_told_by_its_cell_or_line(page, tmp_path):
    page.get_by_label("Tipo de obra").select_option(label="Zapatas")
    workbook = openpyxl.load_workbook(downloaded(page, "Descargar en Excel", tmp_path))
    sheet = workbook["Zapatas"]
    column = next(cell.column_letter for cell in sheet[1] if cell.value.lower().startswith("ancho"))
    sheet[f"{column}2"] = "dos"
    workbook.save(content := io.BytesIO())
    choose(page, "Elegir archivos", File("obra.xlsx", content.getvalue()))
    problems = page.locator("#start-problems")
    expect(problems).to_contain_text(re.compile(rf"obra\.xlsx.*Zapatas.*{column}2.*dos"))

    house = (REFERENCE / "house.yaml").read_bytes()
    line = house.splitlines().index(b"  zone: II") + 1
    choose(page, "Elegir archivos", File("casa.yaml", house.replace(b"zone: II", b"zone: IV")))
    expect(problems).to_contain_text(f"casa.yaml, línea {line} site.zone")


def test_dropped_files_are_asked_about_and_a_lacking_table_is_added(page):
    texts = {"a.json": json.dumps(bare(site={"layers": "tablas/suelo.csv"})), "b.json": "{}", "foto.jpg": ""}
    drop = """texts => {
        const dataTransfer = new DataTransfer();
        for (const name in texts) dataTransfer.items.add(new File([texts[name]], name));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }"""
    page.evaluate(drop, texts)
    press(page, "a.json")
    expect(page.locator("#start-problems")).to_contain_text("tablas/suelo.csv")
    choose(page, "Agregar tablas", File("suelo.csv", b"name,bottom,unit_weight\nLimo,9 m,16 kN/m3\n"))
    press(page, "a.json")
    expect(field(page, "Qué cambiar")).to_contain_text("Limo")


def test_names_full_of_markup_stay_text_and_fit_a_phone(page):
    page.set_viewport_size({"width": 375, "height": 700})
    choose(page, "Elegir archivos", uploaded(bare() | {MARKUP: "1"}, "<b id=injected>.json"))
    expect(page.locator("#start-problems")).to_contain_text(MARKUP[:50])

    data = bare(layers=[CLAY | {"name": MARKUP}], footings=[footing({"P": "800 kN"}, id=MARKUP)])
    open_design(page, data | {"project": {"name": MARKUP}, "declarations": {"site.neighbours": MARKUP}})
    expect(page.get_by_role("heading", level=1)).to_contain_text(MARKUP)
    bearing = page.locator(".check", has_text=BEARING)
    expect(bearing.locator(".element")).to_have_text(MARKUP)
    bearing.locator("summary").click()
    expect(bearing.locator(".conclusion")).to_be_visible()
    field(page, "Ancho").fill(MARKUP)
    expect(page.locator("#verdict")).to_contain_text(MARKUP[:50])
    field(page, "Qué cambiar").select_option(label="Declaraciones")
    expect(page.locator('[name="declarations/site.neighbours"]')).to_have_value(MARKUP)
    assert page.locator("#injected, main img").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") == 375
