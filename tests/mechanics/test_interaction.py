"""Plates, grids and their contact with the soil, against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from compliance.mechanics.interaction.contact import GroundResponse, in_contact
from compliance.mechanics.interaction.grillage import Grillage, Strips
from compliance.mechanics.interaction.ground import Ground, LayeredSoil, Loading
from compliance.mechanics.interaction.plate import Plate
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.profile import Profile, Water
from compliance.mechanics.settlement import Clay
from compliance.mechanics.superposition import POTENTIALS, STRESS, Superposition
from compliance.mechanics.tilt import worst_bending
from tests.rules.service import Patch, by_indices, slices, stresses

SPRING = 10_000.0  # kN/m³


def ground_under(cells, pressures, areas, bottom=1e6, modulus=1e4, clay=None):
    profile = Profile(np.array([bottom]), np.array([16.0]), Water(math.inf, 9.81, (), 0))
    soil = LayeredSoil(profile, np.array([modulus]), np.zeros(1), {0: clay} if clay else {})
    loads = Superposition(POTENTIALS, areas), Superposition(STRESS, areas)
    return Ground(cells, pressures, soil, Loading(*loads, np.arange(len(areas)), 0.0))


def solved(structure, response, pressures, least=-math.inf, most=math.inf):
    respond = response if callable(response) else lambda _: response
    return in_contact(structure, respond, pressures, *np.outer([least, most], np.ones(len(pressures))))


def on_half_space(area, count=12, bending=math.inf, **bounds):
    plate = Plate(area, count)
    ground = ground_under(plate.cells, plate.pressures, [area])
    return plate.cells, solved(plate.structure(bending, bending), ground.at_once, plate.pressures, **bounds)


def springs(count):
    return GroundResponse(np.eye(count) / SPRING, np.zeros(count))


def test_a_rigid_circle_converges_on_boussinesq():
    """It settles π/4 q B/E, under a pressure of q/(2 √(1 − r²/a²))."""
    errors = []
    for count in (4, 12, 24):
        cells, contact = on_half_space(LoadedArea(10, 10, 100, circular=True), count)
        errors.append(abs(cells.mean(contact.settlements) / (math.pi / 4 * 100 * 10 / 1e4) - 1))
    assert errors[0] > 10 * errors[1] > 20 * errors[2] and errors[1] < 5e-4
    # The load within 0.707 a is 1 − √0.5 of the whole, on half of the area.
    assert cells.zone_means(contact.pressures) == approx([58.58, 141.42], rel=0.005)


@pytest.mark.parametrize(("length", "factor"), [(10, 0.868), (20, 1.198)])
@pytest.mark.parametrize("count", [8, 12])
def test_a_rigid_rectangle_has_its_factor_with_either_mesh(length, factor, count):
    cells, contact = on_half_space(LoadedArea(10, length, 100), count)
    assert cells.mean(contact.settlements) == approx(factor * 100 * 10 / 1e4, rel=0.002)


def test_a_rigid_circle_turns_as_borowicka_says():
    """θ = 3 M/(4 E a³), and M is the gradient times π a⁴/4."""
    cells, contact = on_half_space(LoadedArea(10, 10, 100, circular=True, gradient=(2, 0)))
    slope = np.polyfit(cells.centres[:, 0], contact.settlements, 1)[0]
    assert slope == approx(3 * (2 * math.pi * 5**4 / 4) / (4 * 1e4 * 5**3), rel=0.03)


@pytest.mark.parametrize("circular", [False, True])
def test_a_plate_stores_the_energy_of_its_curvature(circular):
    """Twice the energy is ∫ D (w_xx² + w_yy²) + 2 T w_xy², here with D = 7 and T = 3."""
    area = LoadedArea(6, 6 if circular else 10, 0, circular=circular)
    plate = Plate(area, 8)
    structure, (x, y) = plate.structure(7, 3), plate.cells.centres.T
    shapes = [(1 + x - y, 0), (x**2 / 2, 7), (x * y, 6), (y**3 / 6, 7 * area.gyration_squared[1])]
    for deflection, density in shapes:
        moved = np.linalg.solve(structure.shape, deflection)
        assert moved @ structure.stiffness @ moved == approx(density * area.area, rel=1e-4, abs=1e-6)


def test_a_rigid_base_on_springs_lifts_to_a_triangle():
    """With e = B/4, it bears on 3 (B/2 − e) = 3 B/4, so the pressure rises to 8 q/3."""
    plate = Plate(LoadedArea(8, 8, 90, gradient=(90 * 2 / (64 / 12), 0)), 16)
    contact = solved(plate.structure(math.inf, 0), springs(256), plate.pressures, least=0)
    triangle = np.maximum(240 * (plate.cells.centres[:, 0] + 2) / 6, 0)
    assert contact.pressures == approx(triangle, abs=3)


def test_no_cell_takes_more_than_the_soil_bears():
    area = LoadedArea(10, 10, 100)
    (_, free), (cells, capped) = on_half_space(area), on_half_space(area, least=0, most=150)
    assert free.pressures.max() > 1000 and capped.pressures.max() == 150
    assert cells.mean(capped.pressures) == approx(100)
    assert cells.mean(free.settlements) < cells.mean(capped.settlements) < 0.946 * 0.1


@pytest.mark.parametrize(("gradient", "most"), [(0, 99), (61, math.inf)], ids=["too heavy", "overturned"])
def test_a_load_that_the_contact_cannot_hold_has_no_answer(gradient, most):
    _, contact = on_half_space(LoadedArea(10, 10, 100, gradient=(gradient, 0)), least=0, most=most)
    assert np.isnan(contact).all()


def test_clay_that_passes_its_preconsolidation_settles_as_the_rigid_base_does():
    """The pressures that are found are put back on the clay, in a separate calculation."""
    area, clay = LoadedArea(10, 10, 40, level=2), Clay(2, 0.6, 0.06, ocr=1.4)
    plate = Plate(area, 8)
    cells, ground = plate.cells, ground_under(plate.cells, plate.pressures, [area], 12, 1e9, clay)
    structure = plate.structure(math.inf, 0)
    contact = solved(structure, lambda q: ground.in_time(np.zeros(1), q), plate.pressures, most=100)
    middles = cells.outlines.mean(axis=1)
    loads = zip(cells.sides, contact.pressures, middles, strict=True)
    patches = [Patch(*sides, pressure, 2, *middle) for sides, pressure, middle in loads]
    (z, dz), (x, y) = slices(2, 12, 60), cells.centres[contact.pressures < 100].T[..., None]
    settled = by_indices(ocr=1.4)(z, stresses(patches, x, y, z)[0]) @ dz
    assert len(settled) > 30
    assert settled == approx(np.full(len(settled), contact.settlements[0]), rel=0.03)


def grid_of(*strips, joints, pitch=1.0):
    """Each strip is (x, y, side along x, side along y)."""
    table = np.array(strips, dtype=float)
    along = (table[:, 3] > table[:, 2]).astype(np.intp)
    return Grillage(Strips(table[:, :2], table[:, 2:], along, np.zeros(len(table))), np.array(joints), pitch)


def on_springs(grid, rigidity, pressures, moments=None):
    loads = grid.on_cells(np.array(pressures, dtype=float))
    moments = np.zeros((len(pressures), 2)) if moments is None else np.array(moments, dtype=float)
    return solved(grid.structure(np.array(rigidity, dtype=float), loads, moments), springs(len(loads)), loads)


def test_two_long_beams_that_cross_share_a_load_as_hetenyi_says():
    """A force X moves a beam X λ/(2 k). The loaded one alone sinks q/k; 16 times the EI halves λ."""
    grid = grid_of((0, 0, 100, 0.12), (0, 0, 0.12, 100), joints=[(0, 1)], pitch=0.5)
    contact = on_springs(grid, [30_000, 480_000], [100, 0])
    crossing = np.hypot(*grid.cells.centres.T).argmin()
    assert contact.settlements[crossing] == approx(100 / SPRING / 3, rel=0.01)


def test_a_beam_in_two_lengths_is_one_beam():
    cross = (0, 0, 1, 8)
    whole = grid_of((0, 0, 11, 1), cross, joints=[(0, 1)])
    halves = grid_of((-3.5, 0, 4, 1), (2, 0, 7, 1), cross, joints=[(0, 1), (1, 2)])
    one, two = on_springs(whole, [5000, 800], [10, 90]), on_springs(halves, [5000, 5000, 800], [10, 10, 90])
    assert np.sort(two.settlements) == approx(np.sort(one.settlements))


@pytest.mark.parametrize("rigidity", [100, 1e5, math.inf])
def test_a_grid_balances_its_loads_and_its_moments(rigidity):
    """Strips that cross, end on an axis and end at a face. The first has 5 and 3 kN·m on each metre."""
    strips = [(0, 5, 1, 11), (6, 5, 0.8, 11), (3, 0, 6, 0.6), (3.05, 10, 5.1, 0.6)]
    grid, pressures = grid_of(*strips, joints=[(0, 2), (0, 3), (1, 2), (1, 3)]), [50, 70, 40, 30]
    contact = on_springs(grid, [rigidity] * 4, pressures, [(5, 3), (0, 0), (0, 0), (0, 0)])
    loads = np.array(strips)[:, 2:].prod(axis=1) * pressures
    reactions = contact.pressures * grid.cells.areas
    assert reactions.sum() == approx(loads.sum())
    moments = loads @ np.array(strips)[:, :2] + (55, 33)
    assert reactions @ grid.cells.centres == approx(moments, abs=4)


def test_far_cells_act_as_point_loads_with_little_error():
    """A long grid's flexibility, times its loads, is the settlement under the strips themselves."""
    strips = [(0, 0, 60, 1), (0, 30.5, 1, 60)]
    grid = grid_of(*strips, joints=[(0, 1)])
    pressures = grid.on_cells(np.array([100.0, 50]))
    areas = [
        LoadedArea(width, length, q, x, y) for (x, y, width, length), q in zip(strips, (100, 50), strict=True)
    ]
    response = ground_under(grid.cells, pressures, areas, bottom=20).at_once
    assert len(pressures) > 100
    assert (np.abs(response.unloaded) < 0.002 * response.flexibility @ pressures).all()


def test_bending_leaves_out_the_tilt_and_short_distances():
    places = np.array([(x, y) for x in (-4.0, 0, 4) for y in (-1.0, 1)])
    settlements = 0.01 * places[:, 0] + 0.02 * (places[:, 0] == 0)
    assert worst_bending(places, settlements, np.ones(6), 1)[0].ratio == approx(0.02 / 4)
    assert worst_bending(places, settlements, np.ones(6), 5)[0].ratio == approx(0.02 / 5)
