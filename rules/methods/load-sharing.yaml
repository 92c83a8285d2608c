# After Reséndiz and Auvinet, and Zeevaert. Nothing here is factored, and none of it enters a check of failure.
title: {es: Reparto de la carga de servicio entre la losa y los pilotes, en: The service load that slab and piles share}
clause: friction_piles
cited: practice
order: 595

define:
  pile_group:
    heads_yield:
      title: {es: Las cabezas ceden y la losa baja con el suelo, en: The heads yield and the slab goes down with the soil}
      value: has_slab and (is_inclusion or given(control_load))
    # No check of failure vouches for an inclusion's tip, so it takes only what its soil gives.
    tips_hold:
      title: {es: Las puntas toman toda la carga sin penetrar, en: The tips take the whole load without plunging}
      value: settles_on_tips and not is_inclusion
    shares_load:
      title: {es: La carga no llega toda a las puntas, en: Not all of the load reaches the tips}
      value: heads_yield or not tips_hold
    Q_ultimate:
      title: {es: "Capacidad de un pilote, sin reducir", en: "Capacity of one pile, unreduced"}
      symbol: Q_u
      value: S_whole_pile + C_p_nominal
    P_held:
      title: {es: Mayor carga que el suelo deja tomar a los pilotes, en: Most load that the soil lets the piles take}
      symbol: P_u
      cases:
        - {when: not tips_hold, value: "n_piles * max(Q_ultimate - W_pile, 0)"}
        - when: tips_hold
          value: P_service
          because: {es: Las puntas no penetran, en: The tips do not plunge}
    N_platform:
      title: {es: Presión en una cabeza entre la presión en el suelo que la rodea, en: Pressure on a head over that on the soil round it}
      symbol: N_q
      value: exp(pi * tan(platform_friction_angle)) * tan(45 [deg] + platform_friction_angle / 2)**2
    P_punching:
      title: {es: Carga con que las cabezas punzonan la plataforma, en: Load at which the heads punch into the platform}
      symbol: P_pz
      cases:
        - when: given(platform_friction_angle)
          value: P_service * N_platform * n_piles * A_p / (slab_width * slab_length + (N_platform - 1) * n_piles * A_p)
          because: {es: Mecanismo de Prandtl, en: Prandtl's mechanism}
        - when: not given(platform_friction_angle)
          value: 0 kN
          worst_case: yes
          because: {es: las cabezas no toman carga, en: the heads take no load}
    P_on_heads:
      title: {es: Carga de servicio en las cabezas, en: Service load on the heads}
      symbol: P_c
      cases:
        - {when: not (has_slab and shares_load), value: P_net_service}
        - {when: has_slab and shares_load and not heads_yield, value: "min(max(P_net_service, 0), P_held)"}
        - {when: heads_yield and is_inclusion, value: "min(max(P_net_service, 0), P_held, P_punching)"}
        - {when: heads_yield and not is_inclusion, value: "min(max(P_service - U_group, 0), P_held, n_piles * control_load)"}
    P_on_slab:
      title: {es: Carga neta de servicio que queda a la losa, en: Net service load left to the slab}
      symbol: P_l
      value: P_net_service - P_on_heads
    P_hung:
      title: {es: Carga de la losa que el suelo cuelga de las inclusiones, en: Load of the slab that the soil hangs on the inclusions}
      symbol: P_fn
      value: min(n_piles * FN_neutral, max(P_on_slab, 0))
    P_on_piles:
      title: {es: Carga de servicio que bajan los pilotes, en: Service load that the piles take down}
      symbol: P_p
      cases:
        - {when: not is_inclusion, value: P_on_heads}
        - {when: is_inclusion, value: P_on_heads + P_hung}
    Q_reserve:
      title: {es: Carga que aún pueden tomar las cabezas, en: Load that the heads can still take}
      symbol: ΔP_c
      cases:
        - {when: not heads_yield, value: P_held - P_on_heads}
        - {when: heads_yield and not is_inclusion, value: "min(P_held, n_piles * control_load) - P_on_heads"}
        - {when: heads_yield and is_inclusion, value: 0 kN}
    W_bored:
      title: {es: Peso de los pilotes menos el del suelo que ocupaba su lugar, en: Weight of the piles less that of the soil that was in their place}
      symbol: W_pn
      value: n_piles * (W_pile - (p_v_tip - p_v_head) * A_p)
    W_passed:
      title: {es: Peso que los pilotes agregan al suelo, en: Weight that the piles add to the soil}
      symbol: W_pp
      cases:
        - {when: tips_hold, value: 0 kN}
        - {when: not tips_hold and is_bored, value: W_bored}
        - otherwise: n_piles * W_pile
    W_passed_least:
      title: {es: Menor peso que los pilotes agregan al suelo, en: Least weight that the piles add to the soil}
      symbol: W_pp,mín
      cases:
        - {when: tips_hold or is_driven, value: W_passed}
        - otherwise: W_bored

    weight_matters:
      title: {es: El peso de los pilotes es buena parte de su carga, en: The piles' weight is a large part of their load}
      value: not tips_hold and 4 * W_passed > P_on_piles

    # The raft has the piles' own radius of gyration, so that it does not matter how they are grouped.
    raft_spread:
      title: {es: "Ensanchamiento desde el nivel neutro, a 1:4 por lado", en: "Widening from the neutral level, at 1:4 on each side"}
      symbol: Δb
      value: (z_support - z_neutral) / 2
    raft_width:
      title: {es: Lado de la losa equivalente en X, en: Side of the equivalent raft along X}
      symbol: b_ex
      cases:
        - {when: tips_hold, value: block_width}
        - {when: not tips_hold, value: "min(block_width + raft_spread, sqrt(12 * sum_x2 / n_piles + (size + raft_spread)**2))"}
    raft_length:
      title: {es: Lado de la losa equivalente en Y, en: Side of the equivalent raft along Y}
      symbol: b_ey
      cases:
        - {when: tips_hold, value: block_length}
        - {when: not tips_hold, value: "min(block_length + raft_spread, sqrt(12 * sum_y2 / n_piles + (size + raft_spread)**2))"}

  lightly_loaded_group:
    P_least_on_piles:
      title: {es: Menor carga que bajan los pilotes, en: Least load that the piles take down}
      symbol: P_p,mín
      cases:
        - {when: not (has_slab and shares_load), value: P_least - W_removed}
        - {when: heads_yield and not is_inclusion, value: "min(P_on_piles, max(P_least - U_group, 0))"}
        - otherwise: min(P_on_piles, max(P_least - W_removed, 0))

  shared_load:
    P_net_least:
      title: {es: Menor carga neta de servicio, en: Least net service load}
      symbol: P_n,mín
      value: P_least - W_removed
    P_least_on_slab:
      title: {es: Menor carga neta que queda a la losa, en: Least net load left to the slab}
      symbol: P_l,mín
      value: P_net_least - P_least_on_piles
    Q_least:
      title: {es: Menor carga sostenida en un pilote, en: Least sustained load on one pile}
      symbol: Q_s,mín
      value: min(P_on_heads, P_least_on_piles) / n_piles + W_pile
    k_anchored:
      title: {es: Parte de la descarga neta que los fustes pueden anclar, en: Share of the net unloading that the shafts can anchor}
      symbol: k_a
      shown_in: "%"
      cases:
        - {when: P_net_least >= 0, value: 1}
        - {when: P_net_least < 0, value: n_piles * S_whole_pile / (n_piles * S_whole_pile - P_net_least)}
    k_piles:
      title: {es: Parte de la base que va con los pilotes, en: Share of the base that goes with the piles}
      symbol: k_p
      shown_in: "%"
      cases:
        - {when: not (has_slab and shares_load), value: 1}
        - {when: heads_yield, value: 0}
        - {when: has_slab and shares_load and not heads_yield and P_on_slab > 0, value: k_anchored * P_on_heads / P_net_service}
        - otherwise: k_anchored
    z_compression:
      title: {es: Nivel desde el que cuenta la compresión del suelo, en: Level from which the soil's compression counts}
      symbol: z_δ
      cases:
        - {when: not shares_load, value: z_raft}
        - {when: heads_yield, value: z_slab}
        - otherwise: head + k_anchored * (z_neutral - head)
    settling_width:
      title: {es: Lado en X del área en que se promedia el asentamiento, en: Side along X of the area that the settlement is averaged over}
      symbol: b_δx
      cases:
        - {when: k_piles == 1, value: raft_width}
        - otherwise: slab_width + k_piles * (raft_width - slab_width)
    settling_length:
      title: {es: Lado en Y del área en que se promedia el asentamiento, en: Side along Y of the area that the settlement is averaged over}
      symbol: b_δy
      cases:
        - {when: k_piles == 1, value: raft_length}
        - otherwise: slab_length + k_piles * (raft_length - slab_length)
    A_settling:
      title: {es: Área en que se promedia el asentamiento, en: Area that the settlement is averaged over}
      symbol: A_δ
      value: settling_width * settling_length

rules:
  - id: piles.load_sharing
    title: {es: Reparto de la carga de servicio, en: Sharing of the service load}
    applies_to: [pile_group]
    when: has_slab and shares_load
    report: [P_on_heads, P_on_slab, z_raft]
    notes:
      - when: not heads_yield and plunges
        says:
          es: "Los pilotes trabajan a su capacidad, {Q_ultimate} cada uno, y la losa toma el resto desde su desplante"
          en: "The piles work at their capacity, {Q_ultimate} each, and the slab carries the rest from its own level"
      - when: is_inclusion
        says:
          es: "De la carga de la losa, el suelo cuelga {P_hung} de las inclusiones"
          en: "Of the slab's load, the soil hangs {P_hung} on the inclusions"
      - when: P_on_slab < 0
        says:
          es: La losa devuelve al suelo menos peso del que se excavó
          en: The slab gives the soil back less weight than was dug out
