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
    depth_to_bore:
      title: {es: Profundidad que debe alcanzar el sondeo profundo, en: Depth that the deep boring must reach}
      symbol: z_sond
      value: z_compressible + 3 [m]
      cited: recall

rules:
  - id: site.explorations
    title: {es: Número y profundidad de las exploraciones, en: Number and depth of the explorations}
    applies_to: [building]
    require: ceil(perimeter_counted / perimeter_per_exploration) <= n_deep_enough
    notes:
      - says:
          es: Solo cuentan las exploraciones que llegan a {depth_to_explore}
          en: Only the explorations that reach {depth_to_explore} count

  - id: site.deep_boring
    title: {es: Sondeo que atraviesa el suelo compresible, en: A boring through the compressible soil}
    cited: recall
    applies_to: [building]
    when: zone != "I" and carries_loads and (heavy or not given(heavy))
    otherwise:
      es: Solo se pide a las construcciones pesadas o extensas de las zonas II y III
      en: It is asked only of heavy or extensive buildings in zones II and III
    provided:
      - that: depth_to_bore <= z_explored or heavy
        otherwise: undetermined
        because: {es: No se sabe si la construcción es pesada, en: It is not known whether the building is heavy}
      - that: depth_to_bore > z_explored or firm_base or z_compressible < profile_depth
        otherwise: undetermined
        because:
          es: "El perfil termina en suelo blando, a {profile_depth}: agregue los estratos de más abajo o indique «firm_base»"
          en: "The profile ends in soft soil, at {profile_depth}: add the layers below, or state “firm_base”"
    require: depth_to_bore <= z_explored
    notes:
      - says:
          es: "El suelo compresible llega a {z_compressible}, y al menos un sondeo debe atravesarlo y llegar a {depth_to_bore}"
          en: "The compressible soil reaches {z_compressible}, and at least one boring must go through it and reach {depth_to_bore}"
