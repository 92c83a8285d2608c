"""The calculation of each published example of soil data, earth pressure and slopes.

Each returns values under the keys of the example's `recomputed`.
"""

import math

import numpy as np

from compliance.mechanics import phases
from compliance.mechanics.backfill import FillLayer, RetainedFill
from compliance.mechanics.classification import Grading, uscs_symbol
from compliance.mechanics.compaction import air_voids_density, proctor_optimum
from compliance.mechanics.earth_pressure import active_thrust, at_rest_thrust, rankine_pressure
from compliance.mechanics.slopes import Section, SectionLayer, critical_circle, cut_ground
from compliance.mechanics.slopes.methods import fellenius
from compliance.mechanics.slopes.slices import Slices
from compliance.mechanics.wedge import seismic_wedges, static_wedge
from compliance.quantities.study import profile_of
from tests.designs import bare, design_of

# The rest of F-3.5 is the stability of the whole wall, which test_walls_published.py reconciles.
LEFT_OUT = {"F-3.5": {"overturning_tf_m", "resisting_tf_m", "sliding_tf", "sliding_resistance_tf"}}


def w_2_1(inputs):
    sizes = [size / 1000 for size in inputs["sieve_mm"]]
    curve = Grading.from_retained(sizes, inputs["retained_g"], inputs["pan_g"])
    return {
        "passing_pct": [100 * share for share in curve.passing],
        **{f"D{percent}_mm": 1000 * curve.diameter(percent / 100) for percent in (10, 30, 60)},
        "Cu": curve.uniformity,
        "Cc": curve.curvature,
        "symbol": uscs_symbol(curve.fines, curve.gravel, curve.uniformity, curve.curvature),
    }


def w_3_3(inputs):
    e, gravity, saturation = inputs["e"], inputs["Gs"], inputs["Sr"]
    return {
        "rho_d_Mg_m3": phases.dry_density(e, gravity),
        "rho_Mg_m3": phases.bulk_density(e, gravity, saturation),
        "w": phases.water_content(e, gravity, saturation),
    }


def w_3_4(inputs):
    e = phases.void_ratio_from_density(inputs["rho_Mg_m3"], inputs["w"], inputs["Gs"])
    saturated = phases.bulk_density(e, inputs["Gs"], 1)
    return {
        "gamma_kN_m3": _weight_of_a_metre(inputs["rho_Mg_m3"], inputs["g_m_s2"], water_table="none"),
        "e": e,
        "rho_sat_Mg_m3": saturated,
        "gamma_sub_kN_m3": _weight_of_a_metre(saturated, inputs["g_m_s2"], water_table="0 m"),
        "w_sat": phases.water_content(e, inputs["Gs"], 1),
    }


def _weight_of_a_metre(density, gravity, water_table):
    """A unit weight, as the effective stress 1 m down in a design's soil."""
    site = {"water_table": water_table, "gravity": f"{gravity} m/s2"}
    design = design_of(bare(layers=[{"bottom": "2 m", "density": f"{density} Mg/m3"}], site=site))
    return float(profile_of(design).effective_stress(1))


def w_3_9(inputs):
    water = [percent / 100 for percent in inputs["w_pct"]]
    dry = [phases.dry_density_from_bulk(rho, w) for rho, w in zip(inputs["rho_Mg_m3"], water, strict=True)]
    optimum = proctor_optimum(water, dry)
    return {
        "rho_d_Mg_m3": dry,
        "rho_d_max_Mg_m3": optimum.dry_density,
        "w_opt_pct": 100 * optimum.water_content,
        "zero_air": [air_voids_density(w / 100, inputs["Gs"]) for w in inputs["air_line_w_pct"]],
        "air_5pct": [air_voids_density(w / 100, inputs["Gs"], 0.05) for w in inputs["air_line_w_pct"]],
    }


def w_8_2(inputs):
    rise, run = (float(part[:-1]) for part in inputs["slope"].split(":"))
    slope = math.degrees(math.atan2(rise, run))
    soil = FillLayer(inputs["H_m"], inputs["gamma_kN_m3"], inputs["phi_deg"])
    coefficient, at_base = rankine_pressure(np.array([1, soil.unit_weight * soil.thickness]), soil, slope)
    return {
        "Ka_cos_beta": coefficient,
        "p_base_kPa": at_base,
        "P_kN_m": active_thrust(RetainedFill([soil], slope)).earth,
    }


def w_8_3(inputs):
    layers = [FillLayer(*row) for row in inputs["layers_H_m_gamma_kN_m3_phi_deg"]]
    thrust = active_thrust(RetainedFill(layers))
    at_contact = thrust.diagram.earth[thrust.diagram.depths == layers[0].thickness]
    return {
        "p_kPa": [*at_contact, thrust.diagram.earth[-1]],
        "P_kN_m": thrust.horizontal,
        "h_m": thrust.height,
    }


def w_9_8(inputs):
    height, weight, cohesion = inputs["H_m"], inputs["gamma_kN_m3"], inputs["cu_kPa"]

    def factor(depth_factor):
        depth = height * (50 if depth_factor == "unlimited" else depth_factor)
        clay = SectionLayer(cut_ground(height, inputs["beta_deg"], depth), weight, cohesion, 0)
        return critical_circle(Section([clay], -depth, firm_base=True)).slip.bishop

    factors = [factor(depth_factor) for depth_factor in inputs["depth_factor"]]
    return {
        "FS": factors,
        "N_search_D1_5": cohesion / (factors[1] * weight * height),
        "FS_search_D1_5": factors[1],
    }


def p_1_2(inputs):
    e = phases.void_ratio_from_porosity(inputs["n"])
    return {
        "e": e,
        "w_pct": 100 * phases.water_content(e, inputs["Gs"], inputs["Sr"]),
        "rho_sat_Mg_m3": phases.bulk_density(e, inputs["Gs"], inputs["Sr"]),
    }


def p_3_2(inputs):
    g = inputs["g_m_s2"]
    soil = FillLayer(inputs["H_m"], inputs["rho_sat_Mg_m3"] * g, friction_angle=0)
    thrust = at_rest_thrust(
        RetainedFill([soil], water_depth=inputs["water_table_m"], water_unit_weight=g), [inputs["K0"]]
    )
    return {
        "sigma_h_kPa": thrust.diagram.earth[-1] + thrust.diagram.water[-1],
        "E_kN_m": thrust.horizontal,
        "E_kN": thrust.horizontal * inputs["width_m"],
        "E_eff_kN": thrust.earth * inputs["width_m"],
    }


def p_6_1(inputs):
    rows = inputs["layers_H_m_rho_Mg_m3_phi_deg"]
    thrust = active_thrust(RetainedFill([FillLayer(h, rho * inputs["g_m_s2"], phi) for h, rho, phi in rows]))
    return {"E_kN_m": thrust.horizontal, "h_m": thrust.height}


def p_6_2(inputs):
    clay = FillLayer(inputs["H_m"], inputs["rho_Mg_m3"] * inputs["g_m_s2"], 0, inputs["su_kPa"])
    thrust = active_thrust(RetainedFill([clay], surcharge=inputs["q_kPa"]))
    return {
        "p_top_kPa": float(rankine_pressure(np.array(inputs["q_kPa"]), clay)),
        "p_base_kPa": thrust.diagram.earth[-1],
        "E_kN_m": thrust.horizontal,
        "h_m": thrust.height,
    }


def p_8_3(inputs):
    """The source gives the slices, not the section."""
    alpha, width = np.array(inputs["alpha_deg"]), np.array(inputs["b_m"])
    weight = np.array(inputs["slice_m3"]) * inputs["rho_Mg_m3"] * inputs["g_m_s2"]
    slices = Slices(
        **dict.fromkeys(["x", "y", "layer", "pore_pressure", "inertia", "anchorage"], np.zeros_like(width)),
        width=width,
        length=width / np.cos(np.radians(alpha)),
        inclination=alpha,
        cohesion=np.full_like(width, inputs["c_kPa"]),
        friction=np.full_like(width, math.tan(math.radians(inputs["phi_deg"]))),
        weight=weight,
        driving=weight * np.sin(np.radians(alpha)),
    )
    factor, driving = float(fellenius(slices)), slices.driving.sum()
    return {"sum_S_kN": factor * driving, "FS": factor}


def f_3_5(inputs):
    """In tonnes, as there is no water.

    The manual puts the static thrust at 0.33 H, surcharge or not, and so does the height given here. At its
    own centroid, where Cimenta puts it, the whole thrust acts 3 % higher.
    """
    height, friction = inputs["height_m"], inputs["wall_friction_deg"]
    soil = FillLayer(height, inputs["fill_tf_m3"], inputs["phi_deg"])
    fill = RetainedFill([soil], inputs["fill_slope_deg"], inputs["surcharge_tf_m2"])
    static = static_wedge(fill, friction).thrust
    up, down = seismic_wedges(
        fill,
        static,
        horizontal=inputs["kh"],
        vertical=inputs["kv"],
        increment_height=0.55,
        wall_friction=friction,
    )
    moment = up.thrust.moment - static.moment + static.horizontal * 0.33 * height
    return {
        "static_thrust_tf": static.earth,
        "thrust_kv_up_tf": up.thrust.earth,
        "thrust_kv_down_tf": down.thrust.earth,
        "thrust_height_m": moment / up.thrust.horizontal,
    }


CALCULATIONS = {
    "W-2.1": w_2_1,
    "W-3.3": w_3_3,
    "W-3.4": w_3_4,
    "W-3.9": w_3_9,
    "W-8.2": w_8_2,
    "W-8.3": w_8_3,
    "W-9.8": w_9_8,
    "P-1.2": p_1_2,
    "P-3.2": p_3_2,
    "P-6.1": p_6_1,
    "P-6.2": p_6_2,
    "P-8.3": p_8_3,
    "F-3.5": f_3_5,
}
