title: {es: Asentamiento en el tiempo, en: Settlement in time}
clause: service
cited: practice
order: 620

define:
  site:
    t_life:
      title: {es: Vida útil, en: Design life}
      symbol: t_v
      cases:
        - {when: given(design_life), value: design_life}
        - otherwise: 50 year
          because: {es: No se declara otra, en: No other is stated}
      shown_in: year

  compressible_layer:
    H_drain:
      title: {es: Distancia de drenaje, en: Drainage length}
      symbol: H_d
      value: H_run / 2
    t_quick:
      title: {es: "Tiempo en que T = 1, con el mayor coeficiente", en: "Time to T = 1, with the greatest coefficient"}
      symbol: t_1
      value: H_drain**2 / c_v_greatest
      shown_in: year
    t_slow:
      title: {es: "Tiempo en que T = 1, con el menor coeficiente", en: "Time to T = 1, with the least coefficient"}
      symbol: t_2
      value: H_drain**2 / c_v_least
      shown_in: year

  service:
    U_finished:
      title: {es: Grado de consolidación que se da por terminado, en: Degree of consolidation taken as finished}
      symbol: U_fin
      value: 90 %
      shown_in: "%"

  moment:
    s_then:
      title: {es: Asentamiento medio, en: Mean settlement}
      symbol: δ
      value: immediate_then + primary_then + secondary_then
      shown_in: cm

rules:
  - id: service.history
    title: {es: Asentamiento medio en el tiempo, en: Mean settlement in time}
    applies_to: [building.movement]
    when: on_clay
    report: [s_built, s_at_life, t_finish]
    figure: history
