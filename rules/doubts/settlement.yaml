title: {es: Dudas sobre los asentamientos, en: Doubts about settlement}
clause: service
cited: practice
order: 630

rules:
  - id: service.secondary_missing
    title: {es: Arcilla lacustre sin compresión secundaria, en: Lake clay with no secondary compression}
    applies_to: [layer.compression]
    when: h_lake_clay > 0 and consolidating and under_a_base and not given(secondary_compressibility)
    warn:
      es: "«{layer}» no tiene «secondary_compressibility»: no se contó su compresión secundaria, que en la arcilla del lago puede igualar a la primaria"
      en: "“{layer}” has no “secondary_compressibility”: its secondary compression was left out, and in lake clay it can match the primary"

  - id: service.compression_unused
    title: {es: Datos de compresibilidad que no se usan, en: Compression data that are not used}
    applies_to: [layer.compression]
    when: under_a_base and not consolidating and not given(consolidates) and described_by != "no_data"
    warn:
      es: "«{layer}» tiene datos de compresibilidad, pero es friccionante y no se contó en el asentamiento diferido: indique «consolidates: yes» si debe contar"
      en: "“{layer}” has compression data, but it is frictional and was left out of the deferred settlement: say “consolidates: yes” if it should count"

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
    when: n_bases >= 2 and distortion_limit > distortion_of_structure
    warn:
      es: "La distorsión admisible declarada, {distortion_limit}, excede la de la edición de 2017 para esta estructura, {distortion_of_structure}: cotéjela con la norma"
      en: "The stated limit of distortion, {distortion_limit}, is above the 2017 edition's for this structure, {distortion_of_structure}: check it against the norm"
