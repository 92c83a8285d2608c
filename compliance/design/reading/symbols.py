"""Words and symbols whose meaning depends on the rest of the design. Those still ambiguous are refused."""

from collections.abc import Iterator

from compliance.common.document import Entries
from compliance.common.model import Fault
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.excavations import FIRM_BASE
from compliance.design.glossary import field_named, folded
from compliance.design.loads import LOAD_CASES
from compliance.design.shallow import ShallowFoundation
from compliance.design.site import Site


def name_the_firm_base(document: Entries) -> None:
    """Read a well's `base firme` as the firm base, unless a layer has that name."""
    site = document.get("site")
    layers = (
        {folded(layer.text("name")) for layer in site.records("layers")} if isinstance(site, Entries) else ()
    )
    for excavation in document.records("excavations"):
        for well in excavation.records("relief"):
            if folded(typed := well.text("layer")) not in layers and field_named(Site, typed) == FIRM_BASE:
                well["layer"] = FIRM_BASE


def doubtful_symbols(design: Design, document: Entries) -> Iterator[Fault]:
    for kind in ("footings", "mats"):
        for index, (base, typed) in enumerate(
            zip(getattr(design, kind), document.records(kind), strict=True)
        ):
            lettered = [key for key in ("width", "length") if _typed_as(typed, key) in ("b", "l")]
            if lettered and _axes_matter(base):
                yield (kind, index, lettered[0]), say("design.which_side")
            if _typed_as(typed, "depth") == "df" and base.floor:
                yield (kind, index, "depth"), say("design.df_from_where")
    for index, layer in enumerate(document.group("site", document.place).records("layers")):
        if (
            _typed_as(layer, "compression_index") == "cc"
            and "uniformity" in layer
            and "curvature" not in layer
        ):
            yield ("site", "layers", index, "compression_index"), say("design.which_cc")


def _typed_as(typed: Entries, key: str) -> str:
    spelled = typed.spellings.get(key, "") if key in typed else ""
    return folded(spelled) if len(spelled) < 5 else ""


def _axes_matter(base: ShallowFoundation) -> bool:
    """Whether swapping the sides would change the result. Offices differ on which side is B."""
    loads = filter(None, (getattr(base.loads, case) for case in LOAD_CASES))
    directed = base.x is not None or any(load.Vx or load.Vy or load.Mx or load.My for load in loads)
    return directed and base.length not in (None, base.width)
