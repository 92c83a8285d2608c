title: {es: Dudas sobre los asentamientos, en: Doubts about settlement}
clause: service
cited: practice
order: 630

define:
  compressible_layer:
    soft_by_tests:
      title: {es: Su compresibilidad es la de una arcilla blanda, en: Its compressibility is a soft clay's}
      value: >-
        (given(C_c_shown) and C_c_shown > 0.5) or (given(compressibility) and compressibility > 0.03 [cm2/kg])
    h_excused:
      title: {es: Espesor de arcilla media bajo el agua que no se consolida, en: Thickness of medium clay under water that does not consolidate}
      symbol: h_nc
      cases:
        - when: not consolidating and behaviour == "cohesive" and given(cohesion) and cohesion < 5 [t/m2] and not dry
          value: max(layer_bottom - max(layer_top, water_table), 0)
        - otherwise: 0 m
    soft_by_strength:
      title: {es: Su cohesión es la de una arcilla blanda, en: Its cohesion is a soft clay's}
      value: >-
        (behaviour == "cohesive" and given(cohesion) and cohesion < 2 [t/m2]) or (h_excused > 0 and H_excused > 4 [m])
    is_soft:
      title: {es: Sus datos son los de una arcilla blanda, en: Its data are a soft clay's}
      value: h_lake_clay > 0 or soft_by_tests or soft_by_strength
    creep_untested:
      title: {es: Es arcilla del lago sin compresión secundaria, en: It is lake clay with no secondary compression}
      value: >-
        h_lake_clay > 0 and consolidating and under_a_base
        and (not given(secondary_compressibility) or secondary_compressibility < 0.0005 [cm2/kg])

  site:
    beta_high:
      title: {es: "Compresibilidad secundaria que se prueba, entre la primaria", en: "Secondary compressibility that is tried, over the primary"}
      symbol: β_máx
      value: 1

rules:
  - id: soil.consolidation
    title: {es: Arcilla blanda que no se consolida, en: Soft clay that does not consolidate}
    applies_to: [layer.compression]
    when: under_a_base and not consolidating and is_soft
    if_given: yes
    doubt:
      es: "«{layer}» no se cuenta en el asentamiento diferido, pero sus datos son los de una arcilla blanda: indique «consolidates: yes» y su compresibilidad"
      en: "“{layer}” is left out of the deferred settlement, but its data are a soft clay's: say “consolidates: yes” and give its compression data"
    notes:
      - {when: clay_by_voids, says: {es: "Su relación de vacíos es de {void_ratio}", en: "Its void ratio is {void_ratio}"}}
      - {when: clay_by_water, says: {es: "Su contenido de agua es de {water_content}", en: "Its water content is {water_content}"}}
      - {when: clay_by_weight, says: {es: "Pesa {unit_weight}", en: "It weighs {unit_weight}"}}
      - when: clay_by_weight and not submerged
        says: {es: "Si es una costra seca, indique «water_content»", en: "If it is a dry crust, give “water_content”"}
      - when: soft_by_tests and given(C_c_shown)
        says: {es: "Su índice de compresión es de {C_c_shown}", en: "Its compression index is {C_c_shown}"}
      - when: soft_by_tests and given(compressibility)
        says: {es: "Su compresibilidad es de {compressibility}", en: "Its compressibility is {compressibility}"}
      - {when: soft_by_strength and h_lake_clay == 0, says: {es: "Su cohesión es de {cohesion}", en: "Its cohesion is {cohesion}"}}

  - id: soil.flat_curve
    title: {es: Curva de compresibilidad sin tramo virgen, en: An oedometer curve with no virgin line}
    applies_to: [layer.compression]
    let:
      C_c_least:
        title: {es: Menor índice de compresión creíble, en: Least credible compression index}
        symbol: C_c,mín
        value: "0.5"
    when: under_a_base and h_lake_clay > 0 and described_by == "oedometer" and C_c_shown < C_c_least
    if_given: yes
    doubt:
      es: "La mayor pendiente de la curva de «{layer}» es de {C_c_shown} por ciclo, y la de una arcilla del lago pasa de {C_c_least}: indique en «curve» la curva completa"
      en: "The curve of “{layer}” falls at most {C_c_shown} in a log cycle, and lake clay's falls over {C_c_least}: give the whole curve under “curve”"

  - id: service.secondary_missing
    title: {es: Arcilla lacustre sin compresión secundaria, en: Lake clay with no secondary compression}
    applies_to: [layer.compression]
    when: creep_untested and not given(secondary_compressibility)
    warn:
      es: "«{layer}» no tiene «secondary_compressibility»: no se contó su compresión secundaria, que en la arcilla del lago puede igualar a la primaria"
      en: "“{layer}” has no “secondary_compressibility”: its secondary compression was left out, and in lake clay it can match the primary"

  - id: service.secondary
    title: {es: Compresión secundaria que excedería un límite, en: Secondary compression that would exceed a limit}
    applies_to: [building.movement]
    let:
      settles:
        title: {es: Se excedería el asentamiento, en: The settlement would be exceeded}
        value: s_mean_tried > s_limit
      too_fast:
        title: {es: Se excedería la velocidad, en: The rate would be exceeded}
        value: rate_tried > rate_allowed
      tilts:
        title: {es: Se excedería la inclinación, en: The tilt would be exceeded}
        value: tilt_tried > tilt_limit
      distorts:
        title: {es: Se excedería la distorsión, en: The distortion would be exceeded}
        value: can_distort and distortion_tried > distortion_allowed
    when: given(untested_clays) and (settles or too_fast or tilts or distorts)
    doubt:
      es: "Falta «secondary_compressibility», o es casi nula, en {untested_clays}. Con un valor alto, posible en la arcilla del lago, se excede un límite: indique la de las pruebas"
      en: "“secondary_compressibility” is missing, or almost nil, in {untested_clays}. At a high value, which lake clay may have, a limit is exceeded: give that of the tests"
    notes:
      - when: settles
        says:
          es: "El asentamiento medio pasaría de {s_mean} a {s_mean_tried}, y se admiten {s_limit}"
          en: "The mean settlement would go from {s_mean} to {s_mean_tried}, and {s_limit} is allowed"
      - when: too_fast
        says:
          es: "El asentamiento al terminar la obra sería de {rate_tried} en {rate_period}, y se admite {rate_allowed}"
          en: "The settlement once built would be {rate_tried} in {rate_period}, and {rate_allowed} is allowed"
      - when: tilts
        says: {es: "La inclinación sería de {tilt_tried}, y se admite {tilt_limit}", en: "The tilt would be {tilt_tried}, and {tilt_limit} is allowed"}
      - when: distorts
        says:
          es: "La distorsión sería de {distortion_tried}, y se admite {distortion_allowed}"
          en: "The distortion would be {distortion_tried}, and {distortion_allowed} is allowed"
    sizing: barred

  - id: service.compression_unused
    title: {es: Datos de compresibilidad que no se usan, en: Compression data that are not used}
    applies_to: [layer.compression]
    when: under_a_base and not consolidating and not given(consolidates) and described_by != "no_data" and not is_soft
    if_given: yes
    doubt:
      es: "«{layer}» tiene datos de compresibilidad, pero no es cohesivo y no se contó en el asentamiento diferido: indique en «consolidates» si debe contar"
      en: "“{layer}” has compression data, but it is not cohesive and was left out of the deferred settlement: say under “consolidates” whether it should count"

  - id: service.overlap
    title: {es: Cimientos traslapados, en: Overlapping foundations}
    applies_to: [footing.settlement, mat.settlement, pile_group.settlement]
    when: overlapping
    warn:
      es: "Se traslapa en planta con {overlapped}: revise las posiciones, y que cada cimiento tenga solo su parte de la carga"
      en: "It overlaps {overlapped} in plan: check the positions, and that each foundation has only its share of the load"
    sizing: overlap

  - id: service.lax_distortion
    title: {es: Distorsión admisible mayor que la de 2017, en: Limit of distortion above that of 2017}
    since: 2023
    applies_to: [building.movement]
    when: can_distort and not one_rigid_body and distortion_limit > distortion_of_structure
    if_given: yes
    doubt:
      es: "La distorsión admisible declarada, {distortion_limit}, excede la de la edición de 2017 para esta estructura, {distortion_of_structure}: cotéjela con la norma"
      en: "The stated limit of distortion, {distortion_limit}, is above the 2017 edition's for this structure, {distortion_of_structure}: check it against the norm"

  - id: building.adjoining
    title: {es: Construcción aislada con cimientos en el lindero, en: A detached building with foundations on the boundary}
    applies_to: [building.movement]
    when: not adjoining and given(on_boundary) and (2 * s_mean > s_limit or emersion_greatest > 15 [cm])
    if_given: yes
    doubt:
      es: "Se indica que la construcción no es colindante, pero {on_boundary} está en el lindero. Se asienta {s_mean} y emerge {emersion_greatest}, lo que solo se admite en una construcción aislada: revise «adjoining»"
      en: "The building is said not to adjoin another, but {on_boundary} is on the boundary. It settles {s_mean} and emerges {emersion_greatest}, which only a detached building may: check “adjoining”"

  - id: building.construction_time
    title: {es: Duración de la obra, en: Construction time}
    applies_to: [building.movement]
    let:
      t_longest:
        title: {es: Mayor duración usual de una obra, en: Longest usual construction time}
        symbol: t_c,máx
        value: 5 year
        shown_in: year
      t_stated:
        title: {es: Duración declarada de la obra, en: Stated construction time}
        symbol: t_obra
        value: construction_time
        shown_in: year
    when: on_clay and t_stated > t_longest
    if_given: yes
    doubt:
      es: "La carga se aplica a lo largo de {t_stated}, lo que reduce la velocidad del asentamiento, y una obra rara vez dura más de {t_longest}: revise «construction_time»"
      en: "The load is applied over {t_stated}, which lowers the rate of settlement, and building seldom takes over {t_longest}: check “construction_time”"
