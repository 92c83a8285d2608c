title: {es: Dudas sobre la zona y el perfil, en: Doubts about the zone and the profile}
clause: site
cited: practice
order: 960

define:
  layer:
    h_lake_clay:
      title: {es: Espesor de arcilla lacustre, en: Thickness of lake clay}
      symbol: h_arc
      cases:
        - when: >-
            behaviour == "cohesive" and (unit_weight_least <= unit_weight < 1.4 [t/m3]
            or (given(void_ratio) and void_ratio > 2.5) or (given(water_content) and water_content > 100 [%]))
          value: layer_bottom - layer_top
        - otherwise: 0 m

rules:
  - id: site.zone_too_firm
    title: {es: Zona que el perfil contradice, en: A zone that the profile contradicts}
    applies_to: [site.profile]
    when: (zone == "I" and H_lake_clay > 3 [m]) or (zone == "II" and H_lake_clay > 20 [m])
    warn:
      es: "Se indica la zona {zone}, pero el perfil tiene {H_lake_clay} de arcilla como la del lago"
      en: "Zone {zone} is stated, but the profile has {H_lake_clay} of clay like the lake's"

  - id: site.zone_too_soft
    title: {es: Zona del lago sin arcilla lacustre, en: The lake zone with no lake clay}
    applies_to: [site.profile]
    when: zone == "III" and H_lake_clay == 0 and (firm_base or profile_depth >= 15 [m])
    warn:
      es: "Se indica la zona III, pero el perfil no tiene arcilla como la del lago: revise la zona y que el perfil esté completo"
      en: "Zone III is stated, but the profile has no clay like the lake's: check the zone, and that the profile is whole"

  - id: site.unexplored_depth
    title: {es: Perfil más profundo que las exploraciones, en: A profile deeper than the explorations}
    applies_to: [site.profile]
    when: profile_depth > deepest_exploration
    warn:
      es: "El perfil llega a {profile_depth} y la exploración más profunda a {deepest_exploration}: nada respalda el suelo de más abajo"
      en: "The profile reaches {profile_depth} and the deepest exploration {deepest_exploration}: nothing supports the soil below that"

  - id: shallow.lake_pressure
    title: {es: Zapata muy cargada en la zona del lago, en: A heavily loaded footing in the lake zone}
    clause: shallow
    applies_to: [footing, mat]
    when: zone == "III" and kind == "footing" and q_gross > 5 [t/m2]
    warn:
      es: "La presión de contacto en servicio, {q_gross}, es alta para una zapata en la zona III"
      en: "The contact pressure in service, {q_gross}, is high for a footing in zone III"
