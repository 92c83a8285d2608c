"""Designs that strain the memorandum, and ways to read one."""

import json
import random
import re
from html import unescape

import compliance
from compliance.common.resources import SAMPLES
from compliance.design.loads import LOAD_CASES
from compliance.engine.readable import Formatter
from compliance.memorandum.document import html_of
from tests.designs import design_of, reference


def estate(count=200):
    """Footings on sand, all different, with every load that a structural program exports. Most fail."""
    draw, data = random.Random(1), reference("hills") | {"footings": []}
    for layer in data["site"]["layers"]:
        layer |= {"elastic_modulus": "3000 t/m2", "poisson": "0.3"}
    for index in range(count):
        loads = {
            case: {"P": f"{draw.uniform(1, 9) + 70 * (case == 'dead'):.3f} t"}
            | {shear: f"{draw.uniform(-16, 16):.3f} t" for shear in ("Vx", "Vy")}
            | {moment: f"{draw.uniform(-14, 14):.3f} t-m" for moment in ("Mx", "My")}
            for case in LOAD_CASES
        }
        side = f"{1.1 + index % 9 * 0.1:.1f} m"
        place = {
            "x": f"{index % 20 * 5} m",
            "y": f"{index // 20 * 6} m",
            "depth": f"{1 + index % 7 * 0.1:.1f} m",
        }
        size = {"width": side, "length": side, "thickness": f"{30 + index % 3 * 5} cm"}
        data["footings"].append({"id": f"Zapata {index + 1}", **size, **place, "loads": loads})
    return data


def sample(name):
    """As plain data with English keys, to change."""
    return json.loads(json.dumps(compliance.load(SAMPLES / f"{name}.yaml").source.document))


def named(name):
    """The house, with one name wherever a user can put one."""
    data = reference("house")
    data["project"] = dict.fromkeys(("name", "address", "owner", "author"), name)
    data["site"]["layers"][0]["name"] = name
    data["site"]["explorations"][0]["id"] = name
    data["footings"][2]["id"] = name
    data["footings"][2]["width"] = "0.4 m"
    data["declarations"]["site.tests"] = f"Anexo {name}"[:2000]
    return data


def checked(data, **options):
    design = design_of(data)
    return design, compliance.check(design, **options)


def html_for(data, language="es", units="mks", full=False, **options):
    return html_of(*checked(data, **options), Formatter(language, units), full)


def text_of(html):
    """What a reader sees, with a bar between cells."""
    body = re.sub(r"</t[dh]>", "|", html.partition("</style>")[2] or html)
    body = body.replace("</p><p", "</p>\n<p")
    return unescape(re.sub(r"<[^>]*>", "", body)).replace("\xa0", " ").replace("\u2002", " ")


def section(html, key):
    return text_of(html.partition(f'<h2 id="{key}">')[2].partition("<h2 ")[0])


def first_page(html):
    return text_of(html.partition('<section id="cover">')[2].partition("</section>")[0])


def own_rules(folder, name):
    """A user's pack that raises one resistance factor."""
    raised = {"value": "0.95", "basis": "practice", "source": "practice"}
    pack = {"format": 1, "name": name, "extends": 1987, "define": {"site": {"F_R_high": raised}}}
    (folder / "pack.yaml").write_text(json.dumps(pack, ensure_ascii=False), encoding="utf-8")
    return folder
