title: {es: Los pilotes y el hundimiento regional, en: Piles and regional subsidence}
clause: service
cited: practice
order: 615

define:
  site:
    subsidence_by_depth:
      title: {es: Se conoce el hundimiento por profundidad, en: The subsidence is known by depth}
      value: has_benchmarks or has_future_piezometers

  compressible_layer:
    # Normally consolidated clay is the worst for a settlement, and so the best for whatever it offsets.
    history_is_assumed:
      title: {es: Se supone normalmente consolidado, en: It is assumed to be normally consolidated}
      value: described_by == "indices" and not given(preconsolidation) and not given(ocr)

  shrinking_layer:
    shrinks:
      title: {es: Enjutamiento en la vida útil, en: Shrinkage within the design life}
      symbol: Δh
      shown_in: cm
      cases:
        - {when: not has_future_piezometers, value: shrinks_by_benchmarks}
        - {when: not has_benchmarks and has_future_piezometers, value: shrinks_by_drawdown}
        - otherwise: max(shrinks_by_benchmarks, shrinks_by_drawdown)
    shrinks_as_clay:
      title: {es: Enjutamiento si el estrato se consolida, en: Shrinkage if the layer consolidates}
      symbol: Δh_arc
      shown_in: cm
      cases:
        - {when: consolidating, value: shrinks}
        - {when: not consolidating, value: 0 m}
    shrinks_surely:
      title: {es: Menor enjutamiento en la vida útil, en: Least shrinkage within the design life}
      symbol: Δh_mín
      shown_in: cm
      cases:
        - {when: has_future_piezometers and history_is_assumed, value: 0 m}
        - when: has_future_piezometers and has_benchmarks and not history_is_assumed
          value: min(shrinks_by_benchmarks, shrinks_by_drawdown)
        - otherwise: shrinks

  sinking_ground:
    z_rising:
      title: {es: Nivel con el que bajan los pilotes, en: Level that the piles go down with}
      symbol: z_r
      cases:
        - {when: is_point, value: tip}
        - {when: not is_point, value: z_neutral_least}
    can_land:
      title: {es: Hay un manto duro bajo las puntas, en: There is a hard layer under the tips}
      value: not is_point and given(gap_to_hard_layer)
    z_hard:
      title: {es: Profundidad del manto duro, en: Depth of the hard layer}
      symbol: z_d
      cases:
        - {when: can_land, value: tip + gap_to_hard_layer}
    z_passed:
      title: {es: Profundidad hasta la que importa el enjutamiento, en: Depth down to which the shrinkage matters}
      symbol: z_Δh
      cases:
        - {when: can_land, value: z_hard}
        - {when: not can_land, value: tip}
    rise_stated:
      title: {es: Hundimiento que se declara sobre las puntas, en: Subsidence stated to take place above the tips}
      symbol: δ_k
      value: subsidence_share * subsidence_rate * t_life
      shown_in: cm
    rise_floating:
      title: {es: Enjutamiento del terreno sobre ese nivel, en: Shrinkage of the ground above that level}
      symbol: δ_r0
      shown_in: cm
      cases:
        - {when: not settling, value: 0 m}
        - when: settling and is_point and not subsidence_by_depth
          value: regional_emersion
        - when: settling and (subsidence_by_depth or not is_point) and unplaced_above > 0 and given(subsidence_share)
          value: max(shrinks_above, rise_stated)
        - otherwise: shrinks_above + unplaced_above
    rise_to_hard:
      title: {es: Enjutamiento del terreno sobre el manto duro, en: Shrinkage of the ground above the hard layer}
      symbol: δ_rd
      shown_in: cm
      cases:
        - {when: not settling, value: 0 m}
        - when: settling and given(subsidence_share)
          value: min(max(shrinks_to_hard, rise_stated + 0.25 * gap_to_hard_layer), shrinks_to_hard + unplaced_to_hard)
          because:
            es: La arcilla bajo las puntas no pierde más de un cuarto de su espesor
            en: The clay under the tips loses no more than a quarter of its thickness
        - otherwise: shrinks_to_hard + unplaced_to_hard
    rise:
      title: {es: Emersión por hundimiento regional, en: Emersion through regional subsidence}
      symbol: δ_r
      shown_in: cm
      cases:
        - {when: control_piles, value: regional_emersion}
        - {when: not control_piles and not can_land, value: rise_floating}
        - when: not control_piles and can_land
          value: max(rise_floating, rise_to_hard - gap_to_hard_layer)
    rise_sure:
      title: {es: Emersión por el hundimiento que se sabe dónde ocurre, en: Emersion through the subsidence whose depth is known}
      symbol: δ_r,mín
      shown_in: cm
      cases:
        - when: control_piles or not settling or given(subsidence_share) or (is_point and not subsidence_by_depth)
          value: rise
        - when: not (control_piles or not settling or given(subsidence_share)) and can_land
          value: max(shrinks_above, shrinks_to_hard - gap_to_hard_layer)
        - otherwise: shrinks_above
    gap_left:
      title: {es: Colchón que el hundimiento deja bajo las puntas, en: Cushion that the subsidence leaves under the tips}
      symbol: H_d,f
      value: max(gap_to_hard_layer - (rise_to_hard - rise_floating), 0)

  course:
    holds_slab:
      title: {es: La losa baja con los pilotes, en: The slab goes down with the piles}
      value: not control_piles and not is_inclusion
    lands:
      title: {es: Las puntas llegan al manto duro, en: The tips reach the hard layer}
      cases:
        - {when: can_land and not is_inclusion, value: surely_to_hard - surely_above + s_cushion > gap_to_hard_layer}
        - otherwise: "False"
    may_land:
      title: {es: Las puntas pueden llegar al manto duro, en: The tips may reach the hard layer}
      cases:
        - {when: can_land and not is_inclusion, value: lands or rise_to_hard - surely_above + s_cushion > gap_to_hard_layer}
        - otherwise: "False"
    is_stopped:
      title: {es: El manto duro detiene el asentamiento, en: The hard layer stops the settlement}
      value: holds_slab and lands
    is_outrun:
      title: {es: El terreno circundante alcanza a la cimentación, en: The surrounding ground catches up with the foundation}
      value: holds_slab and (is_stopped or surely_above > 0)
    is_offset:
      title: {es: El asentamiento compensa parte de la emersión, en: The settlement offsets some of the emersion}
      value: not is_point and rise > 0
    k_landed:
      title: {es: Parte de la construcción que sostienen las puntas en el manto duro, en: Share of the building that the tips hold up on the hard layer}
      symbol: k_d
      shown_in: "%"
      cases:
        - {when: given(C_landed), value: "min(max(k_piles, n_piles * C_landed / F_R_tip_frictional / P_service), 1)"}
        - otherwise: k_piles

  course_instant:
    fall_then:
      title: {es: Descenso respecto al terreno, en: Fall relative to the ground}
      symbol: δ_rel
      value: settled_then - risen_then
      shown_in: cm

rules:
  - id: piles.movement
    title: {es: Movimiento respecto al terreno circundante, en: Movement against the surrounding ground}
    applies_to: [pile_group.movement]
    when: settling and not control_piles
    report: [fall_at_life]
    notes:
      - when: fall_at_life < 0
        says: {es: La cimentación acaba por emerger, en: The foundation emerges in the end}
      - when: is_outrun
        says:
          es: "Como asentamiento se revisa el mayor descenso respecto al terreno, {s_outrun} menos que el asentamiento final por la carga"
          en: "The settlement checked is the greatest fall against the ground, {s_outrun} less than the final settlement under the load"
      - when: is_offset
        says:
          es: "La emersión que se revisa es mayor que la de esta curva: a los {rise} del terreno solo les resta {s_sure} de consolidación segura"
          en: "The emersion checked is more than this curve's: from the ground's {rise} it takes only {s_sure} of sure consolidation"
      - when: rise > rise_sure
        says:
          es: "No se sabe a qué profundidad ocurre todo el hundimiento, y se toma la peor: indique «subsidence_by_depth» o «future_piezometers»"
          en: "The depth at which all the subsidence takes place is not known, and the worst is taken: give “subsidence_by_depth” or “future_piezometers”"
    figure: movement

  - id: piles.landed
    title: {es: Pilotes de fricción que llegan a apoyarse en el manto duro, en: Friction piles that come to bear on the hard layer}
    clause: point_piles
    applies_to: [pile_group.movement]
    when: may_land
    otherwise:
      es: No son pilotes de fricción cuyas puntas lleguen a un manto duro en la vida útil
      en: They are not friction piles whose tips reach a hard layer within the design life
    provided:
      - that: Q_landed < C_landed or lands or subsidence_is_placed
        otherwise: undetermined
        because: {es: No se sabe si las puntas llegan al manto duro, en: Whether the tips reach the hard layer is not known}
    require: Q_landed < C_landed
    notes:
      - when: is_stopped
        says:
          es: "Las puntas, a {gap_to_hard_layer} del manto duro, llegan a él a los {t_landing} de iniciada la obra, y desde entonces son pilotes de punta con toda su fricción negativa"
          en: "The tips, {gap_to_hard_layer} above the hard layer, reach it {t_landing} after work begins, and from then on they are point piles with all of their drag"
      - when: not is_stopped
        says:
          es: "Las puntas, a {gap_to_hard_layer} del manto duro, pueden llegar a él en la vida útil, y serían entonces pilotes de punta con toda su fricción negativa"
          en: "The tips, {gap_to_hard_layer} above the hard layer, may reach it within the design life, and would then be point piles with all of their drag"
