title: {es: Asentamiento junto al corte, en: Settlement beside the cut}
clause: braced_cuts
cited: recall
order: 550

define:
  pit:
    # The zones of Peck's chart of settlement beside braced cuts.
    soft_cut:
      title: {es: El corte es en arcilla blanda, en: The cut is in soft clay}
      value: (clay_beside or clay_below) and c_cut < 25 [kPa]
    near_heave:
      title: {es: El fondo está cerca de la falla, en: The floor is near failure}
      value: clay_below and p_v >= N_c * c_u
    settlement_share:
      title: {es: "Relación de asentamiento a profundidad, según Peck", en: "Settlement over depth, after Peck"}
      symbol: k_a
      cases:
        - {when: soft_cut, value: 2 %}
        - {when: not soft_cut, value: 1 %}
      shown_in: "%"
    settlement_beside:
      title: {es: Asentamiento máximo junto al corte, en: Greatest settlement beside the cut}
      symbol: δ_a
      value: settlement_share * depth
      shown_in: cm
      cited: practice

rules:
  - id: excavation.settlement
    title: {es: Asentamiento junto al corte, en: Settlement beside the cut}
    cited: practice
    applies_to: [pit]
    when: given(settlement_limit)
    otherwise: {es: "No se fijó un límite en «limits»", en: "No limit is set under “limits”"}
    provided:
      - that: support == "braced"
        otherwise: undetermined
        because:
          es: El asentamiento junto al corte solo se estima en excavaciones ademadas
          en: The settlement beside the cut is estimated only for braced excavations
      - that: not near_heave
        otherwise: undetermined
        because:
          es: Con el fondo tan cerca de la falla, la gráfica de Peck no permite estimar el asentamiento junto al corte
          en: With the floor so near failure, Peck's chart sets no bound on the settlement beside the cut
    require: settlement_beside <= settlement_limit
    shown_in: cm

  - id: excavation.expected_settlement
    title: {es: Asentamiento esperado junto al corte, en: Expected settlement beside the cut}
    cited: practice
    applies_to: [pit]
    when: support == "braced" and not near_heave
    report: [settlement_beside]
