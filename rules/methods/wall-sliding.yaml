title: {es: Resistencia de un muro al deslizamiento, en: A wall's resistance to sliding}
clause: walls
cited: practice
order: 720

define:
  front_soil:
    p_mean_eff:
      title: {es: Presión vertical efectiva media, en: Mean effective vertical stress}
      symbol: p′_vm
      value: p_v - u_mean
    psi:
      title: {es: Inclinación del peso durante el sismo, en: Inclination of the weight in the earthquake}
      symbol: ψ
      value: atan(k_i * p_v / (g * p_mean_eff))
    phi:
      title: {es: Ángulo de fricción de diseño, en: Design friction angle}
      symbol: φ
      cases:
        - {when: behaviour == "rock", value: phi_rock}
        - otherwise: atan(tan_phi_reduced)
    # Mononobe and Okabe on a smooth plane, which is Rankine's when nothing shakes.
    K_p:
      title: {es: Coeficiente de empuje pasivo, en: Passive coefficient}
      cases:
        - {when: psi < phi, value: (cos(phi - psi) / cos(psi) / (1 - sqrt(sin(phi) * sin(phi - psi) / cos(psi))))**2}
        - {when: psi >= phi, value: 0}
    passive:
      title: {es: Presión pasiva efectiva, en: Effective passive pressure}
      symbol: σ′_p
      cases:
        - {when: p_v <= u_mean, value: 0 kPa}
        - {when: p_v > u_mean and behaviour != "cohesive", value: K_p * g * p_mean_eff}
        - when: p_v > u_mean and behaviour == "cohesive"
          value: g * p_mean_eff + 2 * sqrt(cohesion * max(cohesion - k_i * p_v, 0))

  wall_case:
    B_contact:
      title: {es: Ancho de la base que se adhiere al suelo, en: Width of the base that adheres to the soil}
      symbol: B_c
      value: max(B - 2 * abs(B / 2 - (M_r - M_o) / (N + E_v)), 0)
    R_passive:
      title: {es: Resistencia pasiva con que se cuenta, en: Passive resistance that counts}
      symbol: R_p
      cases:
        - {when: passive_share > 0, value: "passive_share * E_passive * 1 [m]"}
        - otherwise: 0 kN
          because: {es: No se cuenta con el empuje pasivo, en: Passive thrust is not counted}

rules:
  # No stated friction or adhesion can be more than the soil just under the base will carry.
  - id: wall.base_shear
    title: {es: Deslizamiento del muro por el suelo de apoyo, en: Sliding of the wall through the soil under it}
    applies_to: [wall.case]
    provided:
      - that: N > 0
        otherwise: fail
        because:
          es: "La subpresión, {U}, levanta el muro"
          en: "The uplift, {U}, lifts the wall"
    let:
      R_soil:
        title: {es: Resistencia al corte del suelo bajo la base, en: Shear resistance of the soil under the base}
        symbol: R_s
        cases:
          - {when: base_behaviour == "cohesive", value: "c_base * B_contact * 1 [m]"}
          - {when: base_behaviour == "frictional" and not given(c_base), value: N * tan(phi_base)}
          - {when: base_behaviour == "frictional" and given(c_base), value: "N * tan(phi_base) + c_base * B_contact * 1 [m]"}
          - {when: base_behaviour == "rock", value: "N * tan(min(phi_base, 35 [deg]))"}
    require: F_c_sliding * F < F_R_sliding * (R_soil + R_passive)
