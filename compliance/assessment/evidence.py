"""Whether a declaration is evidence. A negative finding is; a study that is denied or put off is not."""

import re

from compliance.common.model import truth
from compliance.common.units import plain
from compliance.design.numbers import not_given
from compliance.engine.declarations import Declaration

_NOT_MET = {"no cumple", "no se cumple", "no se hizo", "not done", "not met"}

# The stems of the verbs that mean doing the study, and the words for the study itself.
_DO = (
    "realiz|hiz|hic|hech|hac|har|revis|efectu|elabor|ejecut|llev|estudi|investig|calcul|disen|verific|"
    "consider|entreg|analiz|evalu|busc|explor|sonde|contrat|termin|conclu|especific|anex|comprob|defin"
)
_STUDY = (
    r"(?:estudios?|revision|memoria|informe|reporte|pruebas|sondeos?|calculos?|datos|informacion|"
    r"documentos?|analisis|diseno|procedimiento|study|report|tests?|data|analysis)\b"
)
_DETERMINER = r"(?:(?:el|la|los|las|un|una|ningun|ninguna|aun|todavia|mas) )*"
_AUXILIARY = r"(?:se|esta|estan|fue|fueron|ha|han|he|hemos|sido|lo|la|le|los|las|pudo|pudieron)"
_DONE = r"(?:done|made|performed|carried|checked|studied|reviewed|designed|considered|delivered|available)"
_NO_EVIDENCE = re.compile(
    "|".join(
        (
            rf"\b(?:no|nunca|tampoco|nadie) (?:{_AUXILIARY} )*(?:{_DO})",
            rf"\bno (?:se )?(?:hay|hubo|existen?|tienen?|tenemos|tengo|cuenta con|contamos con|dispone de|"
            rf"incluye|presenta|presento) {_DETERMINER}{_STUDY}",
            r"\bno (?:se )?cumplen?\b|\bincumple|\bno (?:esta )?disponible",
            r"\bse (?:omit|desconoc|ignor|perdio)",
            rf"\b(?:sin|ningun|ninguna|without|no) (?:\w+ )?{_STUDY}|\bsin (?:{_DO})\w*r\b",
            # «Pendiente» is also the slope of the ground.
            r"(?<!\bla )(?<!\buna )(?<!\bde )(?<!\bcon )(?<!\bsu )(?<!\blas )(?<!\bsin )\bpendientes?\b"
            r"(?! (?:del|de la|suave|natural|media|menor|mayor|de \d))",
            r"(?<!\bpor )(?<!\bla )(?<!\bhace )\bfaltan?(?:tes?)?\b",
            rf"\bpor (?:{_DO}|confirm|determin)\w*r(?:se)?\b",
            rf"\b(?:se|sera|seran) (?:{_DO}|present)\w*(?:aran?|eran?|iran?|adas?|ados?)\b(?<!considera)"
            r"(?<!consideran)|\bse haran?\b|\bse van? a\b",
            r"\ben (?:proceso|tramite|elaboracion|revision|curso|espera|preparacion)\b(?! constructivo)",
            r"\b(?:posteriormente|mas adelante|proximamente)\b",
            rf"\b(?:not|never|to be|will be) (?:yet |been )*{_DONE}",
            r"\b(?:pending|missing|tbd|tbc|in progress|not compl\w+)\b",
        )
    )
)
# These say yes, or point at nothing.
_EMPTY_WORD = re.compile(
    "acuerdo|adjunto|anexo|aplica|aplicable|applicable|apply|aprobado|aqui|arriba|asdf|bien|bueno|checked|"
    "conforme|correcto|cumple|cumplido|declarado|does|done|ejemplo|esta|example|fine|fue|hecho|hizo|idem|"
    "igual|ipsum|listo|lorem|met|mismo|nada|necesario|needed|ninguna|ninguno|none|not|okay|prueba|qwerty|"
    "realizado|realizo|required|requiere|revisado|reviso|see|test|texto|todo|todos|varios|ver|verificado|"
    "visto|yes"
)


def answer_in(typed: str) -> Declaration | None:
    """The evidence; or False for an explicit no; or True or None for a text that shows nothing."""
    words = re.findall(r"[^\W_]+", plain(typed))
    text = " ".join(words)
    if not_given(typed) or not words:
        return None
    if text in _NOT_MET or truth(text) is False:
        return False
    return True if _NO_EVIDENCE.search(text) or not _names_something(words) else typed


def _names_something(words: list[str]) -> bool:
    """A word with some meaning, or a numbered reference such as «anexo 2» or «E-14»."""
    spelled = [word for word in words if word.isalpha()]
    numbered = any(not word.isalpha() for word in words) and bool(spelled or not "".join(words).isdigit())
    return numbered or any(len(set(word)) > 2 and not _EMPTY_WORD.fullmatch(word) for word in spelled)
