"""Figures to scale, as SVG, drawn from the design and the trail alone.

To add one, write a module like `profile.py` with `canvas`, `scale`, `hatching` and `drafting`, and list its
function in `DRAWERS`. An element's own figure is `Figure(svg, caption, "working", element.id)`.
"""

from collections.abc import Callable, Iterator

from compliance.memorandum.figures.bending import draw_bending
from compliance.memorandum.figures.contact import draw_contact_pressures
from compliance.memorandum.figures.excavation import draw_excavations
from compliance.memorandum.figures.history import draw_history
from compliance.memorandum.figures.piles import draw_piles
from compliance.memorandum.figures.piles_in_service import draw_piles_in_service
from compliance.memorandum.figures.plan import draw_plan
from compliance.memorandum.figures.proctor import draw_proctors
from compliance.memorandum.figures.profile import draw_profile
from compliance.memorandum.figures.scene import Figure, Scene
from compliance.memorandum.figures.slip_circle import draw_slip_circles
from compliance.memorandum.figures.wall import draw_walls

__all__ = ["Figure", "Scene", "figures_of"]

DRAWERS: tuple[Callable[[Scene], Iterator[Figure]], ...] = (
    draw_profile,
    draw_plan,
    draw_contact_pressures,
    draw_piles,
    draw_piles_in_service,
    draw_bending,
    draw_excavations,
    draw_walls,
    draw_slip_circles,
    draw_proctors,
    draw_history,
)


def figures_of(scene: Scene) -> list[Figure]:
    return [figure for draw in DRAWERS for figure in draw(scene)]
