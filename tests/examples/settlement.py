"""Published examples of stress, settlement, struts, rebound and drag, worked with the product's mechanics."""

import math
from itertools import pairwise

import numpy as np

from compliance.mechanics import consolidation, excavation
from compliance.mechanics.backfill import FillLayer
from compliance.mechanics.drag import DraggedShaft, drag_increment
from compliance.mechanics.earth_pressure import rankine_pressure
from compliance.mechanics.loaded_area import LoadedArea
from compliance.mechanics.stress import polygon_stress
from compliance.mechanics.struts import sand_envelope, strut_loads
from compliance.mechanics.superposition import immediate_settlement, vertical_stress
from tests.designs import CLAY, bare, find, trail_of, value

DAY = 86_400
YEAR = 365 * DAY
HALF_SPACE = [0, 1e7]


def w_10_1(inputs) -> dict:
    net = _net_pressure(inputs)
    modulus, poisson = 1000 * inputs["Eu_MPa"], inputs["nu"]
    raft = LoadedArea(inputs["B_m"], inputs["L_m"], net)
    settlement = immediate_settlement([raft], 0, 0, HALF_SPACE, modulus, poisson).item()
    influence = settlement * modulus / (net * inputs["B_m"] * (1 - poisson**2))
    return {"q_net_kPa": net, "Ip": influence, "s_mm": 1000 * settlement}


def _net_pressure(inputs) -> float:
    """As the settlement of a design's mat takes it. The compressibility only brings it into the working."""
    width, length = inputs["B_m"], inputs["L_m"]
    mat = {"id": "L", "width": f"{width} m", "length": f"{length} m", "depth": f"{inputs['D_m']} m"}
    mat |= {
        "self_weight": "included",
        "loads": {"dead": {"P": f"{inputs['q_gross_kPa'] * width * length} kN"}},
    }
    clay = CLAY | {"unit_weight": f"{inputs['gamma_kN_m3']} kN/m3", "compressibility": "0.0001 m2/kN"}
    return value(find(trail_of(bare(layers=[clay], mats=[mat])), "service.element"), "q_net")


def w_t6_4(inputs) -> dict:
    strip = LoadedArea(2, math.inf, 1)
    return {"I": [vertical_stress([strip], x, 0, z).item() for x, z in inputs["x_over_b_z_over_b"]]}


def w_8_9(inputs) -> dict:
    height, depths, spacing = inputs["H_m"], inputs["strut_depths_m"], inputs["spacing_m"]
    active = float(
        rankine_pressure(np.array(1.0), FillLayer(height, inputs["gamma_kN_m3"], inputs["phi_deg"]))
    )
    envelope = sand_envelope(height, inputs["gamma_kN_m3"], active)
    midway = [0, *((upper + lower) / 2 for upper, lower in pairwise([*depths, height]))]
    return {
        "p_kPa": envelope.pressures[0],
        "strut_kN": (spacing * strut_loads(depths, height, envelope)).tolist(),
        "strut_kN_tributary": [spacing * envelope.resultant(*band)[0] for band in pairwise(midway)],
    }


def p_3_3(inputs) -> dict:
    adjacent, opposite = inputs["adjacent_leg_m"], inputs["opposite_leg_m"]
    triangle = np.array([(0, 0), (adjacent, 0), (adjacent, opposite)], float)
    stress = polygon_stress(triangle, 0, 0, inputs["z_m"], inputs["q_kPa"]).item()
    return {"dsigma_kPa": stress}


def p_4_1(inputs) -> dict:
    raft = LoadedArea(inputs["B_m"], inputs["L_m"], inputs["q_kPa"])
    initial, increment = inputs["sigma0_kPa"], vertical_stress([raft], 0, 0, inputs["z_m"]).item()
    readings = [initial, initial + increment], [inputs["e0"], inputs["ef"]]
    strain = consolidation.strain_from_curve(initial, increment, *readings).item()
    return {"dsigma_kPa": increment, "s_m": strain * inputs["H_m"]}


def p_4_2(inputs) -> dict:
    per_day = inputs["cv_m2_s"] * DAY / inputs["Hdr_m"] ** 2
    time = per_day * inputs["t_days"]
    degree = consolidation.degree_of_consolidation(time).item()
    half_way = consolidation.time_factor_for(0.5).item() / per_day
    return {"t50_days": half_way, "U": degree, "s_m": degree * inputs["s_final_m"]}


def z_mvt_1_2(inputs) -> dict:
    per_year = inputs["cv_cm2_s"] * YEAR / inputs["Hdr_cm"] ** 2
    ramp, times = per_year * inputs["tc_years"], per_year * np.array(inputs["t_years"])
    primary, secondary = consolidation.zeevaert_compression(times, ramp, inputs["beta"])
    return {
        "phi_Tvc": consolidation.mean_degree(ramp).item(),
        "Kvp": (secondary / primary).tolist(),
        "mvt_cm2_kgf": (inputs["mep_cm2_kgf"] * (primary + secondary)).tolist(),
    }


def z_comp(inputs) -> dict:
    elapsed = np.array(inputs["t_years"]) / inputs["tc_years"]
    growth = [
        sum(consolidation.zeevaert_compression(ramp * elapsed, ramp, beta, cavities=kind == "II"))
        for ramp, beta, kind in zip(inputs["Tvc"], inputs["beta"], inputs["soil_type"], strict=True)
    ]
    compressibility = np.transpose(growth) * inputs["mep_cm2_kgf"]
    strains = consolidation.strain_from_compressibility(inputs["dsigma_kgf_cm2"], compressibility)
    built, later = strains * inputs["dz_cm"]
    return {
        "mvt_2y": compressibility[0].tolist(),
        "mvt_10y": compressibility[1].tolist(),
        "s_2y_cm": float(built.sum()),
        "s_10y_rows_cm": later.tolist(),
        "s_10y_cm": float(later.sum()),
        # The source enters its 410 cm layer as 205 cm; this counts all of it.
        "s_10y_with_410cm_cm": float(later.sum() + later[inputs["dz_cm"].index(205)]),
    }


def z_rho_e(inputs) -> dict:
    return {
        "rho_e": excavation.expansion_factor(inputs["relief_kgf_cm2"], inputs["sigma0_kgf_cm2"]).tolist(),
        "nu_c": excavation.confinement_factor(inputs["nu"]).tolist(),
    }


def z_heave(inputs) -> dict:
    relief, stress, compressibility, thickness = np.transpose(
        inputs["relief_sigma0_kgf_cm2_Me_cm2_kgf_dz_cm"]
    )
    strain = excavation.rebound_strain(relief, stress, compressibility, inputs["nu"])
    return {"layer_cm": (strain * thickness).tolist()}


def z_negfric(inputs) -> dict:
    area, drag = inputs["a_m2"], inputs["NF_tip_tf"]
    shaft = DraggedShaft(perimeter=1, friction=2 * inputs["m_m"], tributary_area=area)
    undisturbed = [inputs["sigma_tip_tf_m2"] + drag / area, *inputs["sigma0_tf_m2"]]
    drags = []
    for stresses, thickness in zip(pairwise(undisturbed), inputs["dz_m"], strict=True):
        drag += drag_increment(shaft, drag, stresses, -thickness)
        drags.append(drag)
    return {"sigma_tf_m2": (inputs["sigma0_tf_m2"] - np.array(drags) / area).tolist(), "NF_tf": drags}


def c_3_1_increments(inputs) -> dict:
    """The half of C-3.1 that is not the stress profile."""
    corners = [(10, 20, 1), (10, 20, 1), (5, 10, -1)]
    areas = [LoadedArea(b, a, sign * inputs["q_tf_m2"], b / 2, a / 2) for b, a, sign in corners]
    return {"increment_tf_m2": vertical_stress(areas, 0, 0, inputs["z_m"])[0].tolist()}


CALCULATIONS = {
    "W-10.1": w_10_1,
    "W-T6.4": w_t6_4,
    "W-8.9": w_8_9,
    "P-3.3": p_3_3,
    "P-4.1": p_4_1,
    "P-4.2": p_4_2,
    "Z-mvt-1-2": z_mvt_1_2,
    "Z-comp": z_comp,
    "Z-rho-e": z_rho_e,
    "Z-heave": z_heave,
    "Z-negfric": z_negfric,
    "C-3.1": c_3_1_increments,
}
