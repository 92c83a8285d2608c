import gc

import pytest
from hypothesis import settings

from compliance.memorandum import pdf

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")

TYPESET = {}


@pytest.fixture(autouse=True, scope="session")
def own_home(tmp_path_factory):
    """Keep the tests away from the user's key, locale and password."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CIMENTA_HOME", str(tmp_path_factory.mktemp("home")))
        patch.setenv("LC_ALL", "C.UTF-8")
        patch.delenv("CIMENTA_KEY_PASSWORD", raising=False)
        yield


@pytest.fixture(autouse=True)
def typeset_once(request):
    """Many tests issue the same memorandum. Only those of the typesetting itself need it set each time."""
    typeset = pdf._render

    def remembered(html, attachments):
        key = html, tuple(attachments.items())
        if key not in TYPESET:
            TYPESET[key] = typeset(html, attachments)
        return TYPESET[key]

    with pytest.MonkeyPatch.context() as patch:
        if request.path.name != "test_pdf.py":
            patch.setattr(pdf, "_render", remembered)
        yield


@pytest.fixture(autouse=True)
def seldom_collect():
    """As the command does. Looking for garbage among all that the tests keep is slow."""
    gc.set_threshold(1_000_000)
