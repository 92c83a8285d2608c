# These values are reported, and no verdict rests on them.
title: {es: Propiedades deducidas del laboratorio, en: Values derived from the laboratory's data}
clause: site
cited: practice
order: 150

define:
  soil:
    w:
      title: {es: Contenido de agua, en: Water content}
      shown_in: "%"
      cases:
        - {when: given(water_content), value: water_content}
        - otherwise: saturation * void_ratio / specific_gravity
    S_r:
      title: {es: Grado de saturación, en: Degree of saturation}
      symbol: G_w
      shown_in: "%"
      cases:
        - {when: given(saturation), value: saturation}
        - otherwise: water_content * specific_gravity / void_ratio
    fines:
      title: {es: Finos, en: Fines}
      symbol: F
      shown_in: "%"
      cases:
        - {when: given(stated_fines), value: stated_fines}
        - {when: not given(stated_fines) and given(sieved_fines), value: sieved_fines}
        - otherwise: max(1 - stated_gravel - stated_sand, 0)
    gravel:
      title: {es: Grava, en: Gravel}
      symbol: G
      shown_in: "%"
      cases:
        - {when: given(stated_gravel), value: stated_gravel}
        - {when: not given(stated_gravel) and given(sieved_gravel), value: sieved_gravel}
        - otherwise: max(1 - fines - stated_sand, 0)
    sand:
      title: {es: Arena, en: Sand}
      symbol: S
      shown_in: "%"
      cases:
        - {when: given(stated_sand), value: stated_sand}
        - otherwise: max(1 - fines - gravel, 0)
    uniformity:
      title: {es: Coeficiente de uniformidad, en: Coefficient of uniformity}
      symbol: Cu
      cases:
        - {when: given(stated_uniformity), value: stated_uniformity}
        - otherwise: sieved_uniformity
    curvature:
      title: {es: Coeficiente de curvatura, en: Coefficient of curvature}
      symbol: Cc
      cases:
        - {when: given(stated_curvature), value: stated_curvature}
        - otherwise: sieved_curvature
    plasticity_index:
      title: {es: Índice de plasticidad, en: Plasticity index}
      symbol: IP
      shown_in: "%"
      cases:
        - {when: non_plastic, value: 0}
        - {when: not non_plastic and given(stated_plasticity_index), value: stated_plasticity_index}
        - otherwise: max(liquid_limit - plastic_limit, 0)

rules:
  - id: soil.classification
    title: {es: Clasificación de los suelos (SUCS), en: Classification of the soils (USCS)}
    applies_to: [site.profile]
    when: given(symbols)
    report: [symbols]

  - id: soil.derived
    title: {es: Propiedades deducidas de los datos de laboratorio, en: Values derived from the laboratory's data}
    applies_to: [site.profile]
    when: given(derived)
    report: [derived]
