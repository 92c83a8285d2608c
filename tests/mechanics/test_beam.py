"""The beam against the closed forms of strength of materials and of Hetényi."""

import numpy as np
import pytest

from compliance.mechanics.beam import Beam

EI, K = 5e5, 8000.0
BETA = (K / (4 * EI)) ** 0.25


def linear(deflection):
    return K * deflection, np.full(deflection.shape, K)


def loaded(nodes, index, load):
    loads = np.zeros(2 * len(nodes))
    loads[index] = load
    return loads


def test_a_simply_supported_beam_from_its_condensed_stiffness():
    beam = Beam(np.array([0.0, 1, 3, 4.5, 6]), EI)
    deflection = np.zeros(5)
    deflection[1:-1] = np.linalg.solve(beam.condensed[1:-1, 1:-1], [0, 100, 0])
    bent = beam.bent(beam.displacements(deflection))
    assert deflection[2] == pytest.approx(100 * 6**3 / (48 * EI))
    assert bent.slope[0] == pytest.approx(100 * 6**2 / (16 * EI))
    assert bent.moment == pytest.approx([0, 50, 150, 75, 0], abs=1e-6)
    assert bent.shear == pytest.approx([50, 50, -50, -50, -50])


def test_a_load_in_the_middle_of_a_long_beam_on_springs():
    nodes = np.linspace(-40, 40, 41)
    bent = Beam(nodes, EI).on_springs(linear, loaded(nodes, 40, 100))
    assert bent.deflection[20] == pytest.approx(100 * BETA / (2 * K), rel=1e-3)
    assert bent.moment[20] == pytest.approx(100 / (4 * BETA), rel=1e-3)
    assert bent.shear[20] == pytest.approx(-50)


def test_an_end_that_cannot_turn():
    nodes = np.linspace(0, 40, 21)
    bent = Beam(nodes, EI).on_springs(linear, loaded(nodes, 0, 100), held=loaded(nodes, 1, 1))
    assert bent.deflection[0] == pytest.approx(100 * BETA / K, rel=1e-3)
    assert bent.moment[0] == pytest.approx(100 / (2 * BETA), rel=1e-3)


def test_a_beam_that_its_springs_cannot_hold_is_unknown_and_spares_the_others():
    def yielding(deflection):
        return 10 * np.tanh(100 * deflection), 1000 * (1 - np.tanh(100 * deflection) ** 2)

    nodes = np.linspace(0, 4, 5)
    loads = np.array([loaded(nodes, 4, 20), loaded(nodes, 4, 41)])
    bent = Beam(np.array([nodes, nodes]), 1e8).on_springs(yielding, loads)
    assert bent.deflection[0] == pytest.approx(np.arctanh(0.5) / 100, rel=1e-3)
    assert np.isnan(bent.deflection[1]).all()
    assert np.isnan(bent.moment[1]).all()
