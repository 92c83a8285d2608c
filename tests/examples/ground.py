"""The published examples on stress profiles and on averaging, each run through a design."""

import numpy as np

from compliance.mechanics.profile import Profile, Water
from compliance.quantities.study import profile_of
from tests.designs import T, bare, design_of, find, footing, trail_of, value


def _profile(rows, unit, **site):
    layers = [{"bottom": f"{bottom} m", "unit_weight": f"{weight} {unit}"} for _, bottom, weight in rows]
    return profile_of(design_of(bare(layers=layers, site=site)))


def _stresses(profile, depths):
    return {
        "total_kPa": profile.total_stress(depths).tolist(),
        "u_kPa": profile.water.pressure(depths).tolist(),
        "effective_kPa": profile.effective_stress(depths).tolist(),
    }


def w_4_2(inputs):
    site = {"water_table": f"{inputs['water_table_m']} m", "gravity": f"{inputs['gamma_w_kN_m3']} m/s2"}
    return _stresses(_profile(inputs["layers_top_bottom_m_gamma_kN_m3"], "kN/m3", **site), inputs["z_m"])


def p_3_1(inputs):
    table = f"{inputs['water_table_m']} m"
    site = {"water_table": table, "capillary_rise": table, "gravity": f"{inputs['g_m_s2']} m/s2"}
    return _stresses(_profile(inputs["layers_top_bottom_m_rho_Mg_m3"], "Mg/m3", **site), inputs["z_m"])


def c_3_1(inputs):
    site = {
        "water_table": f"{inputs['water_table_m']} m",
        "capillary_rise": f"{inputs['capillary_rise_m']} m",
    }
    profile = _profile(inputs["layers_top_bottom_m_gamma_tf_m3"], "t/m3", **site)
    return {"effective_tf_m2": (profile.effective_stress(inputs["z_m"]) / T).tolist()}


def p_2_3(inputs):
    """The head that the upper layer loses is set by the seepage; the stresses follow from the profile."""
    layers, g = (inputs["upper"], inputs["lower"]), inputs["g_m_s2"]
    resistances = [layer["H_m"] / layer["k_m_s"] for layer in layers]
    contact = layers[0]["H_m"]
    head = inputs["water_above_soil_m"] + contact + inputs["head_loss_m"] * resistances[0] / sum(resistances)
    water = Water(-inputs["water_above_soil_m"], g, ((contact, head * g),))
    weights = np.array([layer["rho_Mg_m3"] * g for layer in layers])
    stresses = _stresses(Profile(np.cumsum([layer["H_m"] for layer in layers]), weights, water), contact)
    return {key: stresses[key] for key in ("total_kPa", "effective_kPa")}


def p_7_1(inputs):
    """The source takes the plain mean over a width, which is the last of the running means."""
    (upper, first), (lower, second) = inputs["su_kPa_thickness_m"]
    weight = {"density": f"{inputs['rho_Mg_m3']} Mg/m3"}
    layers = [
        {"thickness": f"{inputs['D_m'] + first} m", "cohesion": f"{upper} kPa", **weight},
        {"thickness": f"{second + 10} m", "cohesion": f"{lower} kPa", **weight},
    ]
    check = find(trail_of(bare(layers=layers, footings=[_footing(inputs)])), "shallow.cohesive")
    return {"su_kPa": check.working.step("c_u").table.rows[-1][-1].value.value}


def p_7_2(inputs):
    """Only the unit weight under the base is compared: the source goes on with Terzaghi's formula."""
    water = f"{inputs['D_m'] + inputs['water_below_base_m']} m"
    friction = {"friction_angle": f"{inputs['phi_deg']} deg", "relative_density": "100 %"}
    layers = [
        {"bottom": f"{inputs['D_m']} m", "density": f"{inputs['rho_above_Mg_m3']} Mg/m3", **friction},
        {"bottom": "20 m", "density": f"{inputs['rho_below_Mg_m3']} Mg/m3", **friction},
    ]
    site = {"water_table": water, "gravity": f"{inputs['g_m_s2']} m/s2"}
    check = find(trail_of(bare(layers=layers, site=site, footings=[_footing(inputs)])), "shallow.frictional")
    return {"gamma_kN_m3": value(check, "gamma")}


def _footing(inputs):
    return footing(width=f"{inputs['B_m']} m", length=f"{inputs['L_m']} m", depth=f"{inputs['D_m']} m")


CALCULATIONS = {
    "W-4.2": w_4_2,
    "P-2.3": p_2_3,
    "P-3.1": p_3_1,
    "C-3.1": c_3_1,
    "P-7.1": p_7_1,
    "P-7.2": p_7_2,
}
