"""A filled example of each kind of foundation, for a user to start from."""

from typing import NamedTuple

from compliance.common.document import KeyPath, excerpt
from compliance.common.errors import InputError
from compliance.common.resources import SAMPLES
from compliance.common.text import Language, Text, joined, say
from compliance.design.editing import with_values
from compliance.design.glossary import folded
from compliance.design.reading import read_design
from compliance.design.writing import write_design


class StarterDesign(NamedTuple):
    name: Text
    sample: str
    synonyms: str


STARTERS = (
    StarterDesign(Text("zapatas", "footings"), "casa.yaml", "zapata footing"),
    StarterDesign(Text("cajón", "mat"), "cajon-compensado.yaml", "losa losas mats box"),
    StarterDesign(Text("pilotes", "piles"), "pilotes-de-friccion.yaml", "pilote pile"),
    StarterDesign(Text("pilas", "piers"), "pilas-de-punta.yaml", "pila pier"),
    StarterDesign(Text("excavación", "excavation"), "excavacion.yaml", "excavaciones excavations"),
    StarterDesign(Text("muro", "wall"), "muro-en-voladizo.yaml", "muros walls"),
    StarterDesign(Text("talud", "slope"), "talud.yaml", "taludes slopes"),
    StarterDesign(Text("relleno", "fill"), "relleno-compactado.yaml", "rellenos fills"),
)


def write_starter(kind: str, suffix: str, language: Language) -> bytes:
    """Marked as an example, and with its declarations pending, so that nobody signs it unread."""
    for starter in STARTERS:
        if folded(kind) in map(folded, (*starter.name, *starter.synonyms.split())):
            example = read_design(SAMPLES / starter.sample)
            pending = say("writing.pending").to(language)
            changes: dict[KeyPath, str] = {("declarations", rule): pending for rule in example.declarations}
            design = with_values(example, changes | {("example",): "yes"})
            return write_design(design, suffix, language, explained=True)
    kinds = joined(starter.name for starter in STARTERS)
    raise InputError.of(say("values.not_an_option", typed=excerpt(kind), options=kinds))
