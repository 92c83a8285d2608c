title: {es: Número y profundidad de las exploraciones, en: Number and depth of the explorations}
clause: site
cited: {1987: later-edition, 2017: copies-2017}
order: 110

define:
  building:
    perimeter_per_exploration:
      title: {es: Perímetro que cubre cada exploración, en: Perimeter that each exploration covers}
      symbol: s
      cases:
        - {when: zone == "III", value: 120 m}
        - {when: zone != "III", value: 80 m}
    depth_to_explore:
      title: {es: Profundidad que debe alcanzar una exploración, en: Depth that an exploration must reach}
      symbol: z_mín
      value: deepest_base + 2 [m]

rules:
  - id: site.explorations
    title: {es: Número y profundidad de las exploraciones, en: Number and depth of the explorations}
    applies_to: [building]
    require: ceil(building_perimeter / perimeter_per_exploration) <= n_deep_enough
    notes:
      - says:
          es: Solo cuentan las exploraciones que llegan a {depth_to_explore}
          en: Only the explorations that reach {depth_to_explore} count
