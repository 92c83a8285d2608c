title: {es: Asentamiento y emersión de cada cimiento, en: Settlement and emersion of each foundation}
clause: service
cited: practice
order: 600

define:
  pile_group:
    share_above_tips:
      title: {es: Parte del hundimiento regional que hace emerger los pilotes, en: Share of regional subsidence that lays the piles bare}
      symbol: k_e
      cases:
        - {when: given(subsidence_share), value: subsidence_share}
        - when: not given(subsidence_share)
          value: 1
          worst_case: yes
          because: {es: se toma todo el hundimiento, en: all of the subsidence is taken}
      shown_in: "%"
    regional_emersion:
      title: {es: Emersión con esa parte del hundimiento, en: Emersion with that share of the subsidence}
      symbol: δ_rk
      cases:
        - when: control_piles
          value: 0 m
          because: {es: Los pilotes de control permiten que el edificio baje con el terreno, en: Control piles let the building follow the ground}
        - otherwise: subsidence_rate * t_life * share_above_tips
      shown_in: cm

  compressible_layer:
    consolidating:
      title: {es: Cuenta en el asentamiento diferido, en: Counts in the deferred settlement}
      cases:
        - {when: given(consolidates), value: consolidates}
        - otherwise: behaviour == "cohesive"

  settlement:
    profile_suffices:
      title: {es: El perfil llega a la profundidad necesaria, en: The profile is deep enough}
      cases:
        - {when: firm_base, value: "True"}
        - {when: not firm_base, value: delta_sigma_end < 0.1 * p_end}
    s_deferred:
      title: {es: Asentamiento diferido, en: Deferred settlement}
      symbol: δ_d
      value: s_primary + s_secondary
      shown_in: cm
    s_total:
      title: {es: Asentamiento medio bajo la base, en: Mean settlement under the base}
      symbol: δ
      cases:
        - {when: base_kind != "pile_raft", value: s_immediate + s_deferred}
        - {when: base_kind == "pile_raft", value: s_immediate + s_deferred - s_stopped}
      shown_in: cm
    s_counted:
      title: {es: Asentamiento sin descontar la expansión, en: Settlement with no credit for swelling}
      symbol: δ⁺
      cases:
        - {when: base_kind != "pile_raft", value: "s_immediate + max(s_deferred, 0)"}
        - {when: base_kind == "pile_raft", value: "s_immediate + max(s_deferred, 0) - s_stopped - s_outrun"}
      shown_in: cm
    s_relative:
      title: {es: Descenso respecto al terreno circundante, en: Fall relative to the surrounding ground}
      symbol: δ_rel
      value: s_total - regional_emersion
      shown_in: cm
    swelling:
      title: {es: Expansión diferida, en: Deferred swelling}
      symbol: δ_x
      cases:
        - {when: ground_is_unloaded, value: "max(-s_least, 0)"}
        - when: not ground_is_unloaded
          value: 0 m
          because: {es: No hay descarga neta del suelo, en: There is no net unloading of the ground}
      shown_in: cm
    emersion:
      title: {es: Emersión, en: Emersion}
      symbol: δ_e
      cases:
        - {when: base_kind != "pile_raft", value: swelling}
        - {when: base_kind == "pile_raft", value: "swelling + max(regional_emersion - s_sure, 0)"}
      shown_in: cm
    rise_is_known:
      title: {es: La emersión no depende de un hundimiento supuesto, en: The emersion does not rest on assumed subsidence}
      value: rise_assumed == 0 or subsidence_is_placed

  service:
    distortion:
      title: {es: Distorsión angular, en: Angular distortion}
      symbol: β
      value: abs(s_first - s_second) / pair_distance

rules:
  - id: service.element
    title: {es: Asentamiento del cimiento, en: Settlement of the foundation}
    applies_to: [footing.settlement, mat.settlement, pile_group.settlement]
    report: [s_immediate, s_primary, s_secondary, s_deferred, s_total, s_centre, s_corner]
    notes:
      - when: not lone and not given(x)
        says:
          es: "No tiene posición («x», «y»): se calculó sin el efecto de los demás cimientos"
          en: "It has no position (“x”, “y”): it was computed without the effect of the other foundations"
