"""The table of moduli of reaction, from the page."""

import io
import json

import openpyxl

from tests.rules.service import mat, site, stiff
from tests.web.client import uploaded


def test_the_table_follows_a_stiffness_typed_in_the_page(client):
    def moduli(typed):
        changes = json.dumps({"mats/0/stiffness": [typed, "t·m²/m"]})
        answer = client.post(
            "/page/subgrade", files=uploaded(site([stiff()], mats=[mat(40)])), changes=changes
        )
        assert "design-modulos.xlsx" in answer.headers["Content-Disposition"]
        headings, *rows = openpyxl.load_workbook(io.BytesIO(answer.body)).active.values
        return [row[headings.index("k corto plazo (t/m³)")] for row in rows]

    # A stiffer mat presses harder on its corners.
    assert moduli("rígida")[0] > moduli("5000")[0] > moduli("flexible")[0]
