# A combination is formed for an element that has the first reversible case of its factors.
title: {es: Combinaciones de carga, en: Load combinations}
clause: actions
cited: {1987: recall, 2017: copies-2017, 2023: programs-2023}
order: 200

define:
  site:
    cross_share:
      title: {es: Parte del sismo que actúa en la otra dirección, en: Share of the earthquake in the other direction}
      symbol: k_ort
      value: 30 %
      shown_in: "%"
      cited: recall

combinations:
  static:
    title: {es: Combinación estática, en: Static combination}
    factors:
      - {dead: F_c_dead, live_max: F_c_live, flooded: F_c_dead * F_c_flooded}
    cited: {1987: course-notes-1987, 2017: copies-2017, 2023: programs-2023}
  seismic:
    title: {es: Combinación con sismo, en: Combination with earthquake}
    factors:
      - dead: F_c_accidental
        live_instant: F_c_accidental
        flooded: F_c_accidental * F_c_flooded
        seismic_x: F_c_accidental
        seismic_y: F_c_accidental * cross_share
      - dead: F_c_accidental
        live_instant: F_c_accidental
        flooded: F_c_accidental * F_c_flooded
        seismic_y: F_c_accidental
        seismic_x: F_c_accidental * cross_share
    reversible: [seismic_x, seismic_y]
  seismic_favourable:
    title: {es: Combinación con sismo y peso favorable, en: Combination with earthquake and favourable weight}
    factors:
      - {dead: F_c_favourable, seismic_x: F_c_accidental, seismic_y: F_c_accidental * cross_share}
      - {dead: F_c_favourable, seismic_y: F_c_accidental, seismic_x: F_c_accidental * cross_share}
    reversible: [seismic_x, seismic_y]
  wind:
    title: {es: Combinación con viento, en: Combination with wind}
    factors:
      - {dead: F_c_accidental, live_instant: F_c_accidental, flooded: F_c_accidental * F_c_flooded, wind_x: F_c_accidental}
      - {dead: F_c_accidental, live_instant: F_c_accidental, flooded: F_c_accidental * F_c_flooded, wind_y: F_c_accidental}
    reversible: [wind_x, wind_y]
  wind_favourable:
    title: {es: Combinación con viento y peso favorable, en: Combination with wind and favourable weight}
    factors:
      - {dead: F_c_favourable, wind_x: F_c_accidental}
      - {dead: F_c_favourable, wind_y: F_c_accidental}
    reversible: [wind_x, wind_y]
  service:
    title: {es: Combinación de servicio, en: Service combination}
    limit: service
    factors:
      - {dead: 1, live_mean: 1, flooded: F_c_flooded}

rules:
  - id: actions.seismic
    title: {es: Acciones sísmicas en ambas direcciones, en: Seismic actions in both directions}
    cited: recall
    applies_to: [footing, mat, pile_group]
    # A missing case leaves this unknown. Giving both proves nothing of their size, so it is no pass.
    when: not (has_seismic_x and has_seismic_y)
    otherwise: {es: Se dan las acciones sísmicas en ambas direcciones, en: Seismic actions are given in both directions}
    require: has_seismic_x and has_seismic_y
