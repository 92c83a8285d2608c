# These limits are not the norm's. They are wide enough for any real soil, the lake's clay among them,
# and narrow enough to catch a wrong unit. A warning whose values are not given says nothing.
title: {es: Propiedades inverosímiles del suelo, en: Unlikely soil values}
clause: site
cited: practice
order: 950

define:
  site:
    unit_weight_least:
      title: {es: Menor peso volumétrico verosímil, en: Least likely unit weight}
      symbol: γ_mín
      value: 0.6 t/m3
    unit_weight_most:
      title: {es: Mayor peso volumétrico verosímil, en: Greatest likely unit weight}
      symbol: γ_máx
      value: 3 t/m3
    friction_angle_most:
      title: {es: Mayor ángulo de fricción verosímil, en: Greatest likely friction angle}
      symbol: φ_máx
      value: 48 deg
    specific_gravity_most:
      title: {es: Mayor densidad de sólidos verosímil, en: Greatest likely specific gravity}
      symbol: S_s,máx
      value: 3.1

  soil:
    G_most:
      title: {es: Densidad de sólidos o su cota superior, en: Specific gravity or its upper bound}
      symbol: S_s*
      cases:
        - {when: given(specific_gravity), value: specific_gravity}
        - otherwise: specific_gravity_most
    S_from_water:
      title: {es: Saturación según el contenido de agua, en: Saturation from the water content}
      symbol: G_w*
      shown_in: "%"
      cases:
        - {when: given(specific_gravity), value: water_content * specific_gravity / void_ratio}
        - when: not given(specific_gravity) and water_content * 2 > void_ratio
          value: water_content * 2 / void_ratio
          because: {es: Cota inferior con sólidos muy ligeros, en: A lower bound with very light solids}
    gamma_saturated:
      title: {es: Mayor peso volumétrico posible, en: Greatest possible unit weight}
      symbol: γ_sat
      cases:
        - {when: given(void_ratio), value: gamma_w * (G_most + void_ratio) / (1 + void_ratio)}
        - {when: not given(void_ratio) and given(water_content), value: gamma_w * G_most * (1 + w) / (1 + w * G_most)}
        - otherwise: gamma_w * specific_gravity
    gamma_from_phases:
      title: {es: Peso volumétrico según las relaciones de fases, en: Unit weight from the phase relations}
      symbol: γ*
      value: gamma_w * specific_gravity * (1 + w) / (1 + void_ratio)

rules:
  - id: soil.unit_weight
    title: {es: Peso volumétrico inverosímil, en: Unlikely unit weight}
    applies_to: [layer]
    when: not unit_weight_least <= unit_weight <= unit_weight_most
    warn:
      es: "{layer}: ningún suelo pesa {unit_weight}; revise la unidad"
      en: "{layer}: no soil weighs {unit_weight}; check the unit"

  - id: soil.lighter_than_water
    title: {es: Suelo más ligero que el agua, en: Soil lighter than water}
    applies_to: [layer]
    when: layer_bottom > water_table and unit_weight_least <= unit_weight <= gamma_w
    warn:
      es: "{layer}: está bajo el nivel freático y su peso, {unit_weight}, no excede el del agua; indique el peso total, no el sumergido ni el seco"
      en: "{layer}: it lies under water and its weight, {unit_weight}, is no more than water's; give the total weight, not the submerged or dry one"

  - id: soil.cohesion
    title: {es: Cohesión inverosímil, en: Unlikely cohesion}
    applies_to: [layer]
    when: cohesion > 100 [t/m2] or (behaviour == "cohesive" and cohesion < 0.3 [t/m2])
    warn:
      es: "{layer}: una cohesión de {cohesion} es muy rara en un suelo; revise la unidad"
      en: "{layer}: a cohesion of {cohesion} is very rare in a soil; check the unit"

  - id: soil.strong_lake_clay
    title: {es: Cohesión alta para una arcilla blanda, en: High cohesion for a soft clay}
    applies_to: [layer]
    when: h_lake_clay > 0 and 15 [t/m2] < cohesion <= 100 [t/m2]
    warn:
      es: "{layer}: una cohesión de {cohesion} es demasiado alta para un suelo tan ligero o tan húmedo; revise si son t/m² y no kg/cm²"
      en: "{layer}: a cohesion of {cohesion} is too high for so light or wet a soil; check whether it is in t/m² and not kg/cm²"

  - id: soil.unconfined_strength
    title: {es: Cohesión y compresión simple, en: Cohesion and unconfined strength}
    applies_to: [layer]
    when: behaviour == "cohesive" and cohesion > 1.5 * unconfined_strength / 2
    warn:
      es: "{layer}: se usa la cohesión declarada, {cohesion}, que excede por mucho la mitad de la compresión simple, {unconfined_strength}"
      en: "{layer}: the stated cohesion, {cohesion}, is used, and is well over half the unconfined strength of {unconfined_strength}"

  - id: soil.friction_angle
    title: {es: Ángulo de fricción inverosímil, en: Unlikely friction angle}
    applies_to: [layer]
    when: friction_angle > friction_angle_most or (behaviour == "frictional" and friction_angle < 15 [deg])
    warn:
      es: "{layer}: un ángulo de fricción de {friction_angle} es muy raro en un suelo friccionante"
      en: "{layer}: a friction angle of {friction_angle} is very rare in a frictional soil"

  - id: soil.loose_and_strong
    title: {es: Fricción alta para un suelo suelto, en: High friction for a loose soil}
    applies_to: [layer]
    when: relative_density < 35 [%] and friction_angle > 38 [deg]
    warn:
      es: "{layer}: un suelo con compacidad relativa de {relative_density} difícilmente alcanza {friction_angle}"
      en: "{layer}: a soil at a relative density of {relative_density} hardly reaches {friction_angle}"

  - id: soil.elastic_modulus
    title: {es: Módulo de elasticidad inverosímil, en: Unlikely elastic modulus}
    applies_to: [layer]
    when: >-
      not 20 [t/m2] <= elastic_modulus <= 100 [GPa]
      or (behaviour == "cohesive" and not 20 * cohesion <= elastic_modulus <= 2000 * cohesion)
    warn:
      es: "{layer}: un módulo de {elastic_modulus} no es propio de un suelo con esa resistencia; revise las unidades"
      en: "{layer}: a modulus of {elastic_modulus} does not fit a soil of that strength; check the units"

  - id: soil.specific_gravity
    title: {es: Densidad de sólidos inverosímil, en: Unlikely specific gravity}
    applies_to: [layer]
    when: not 1.8 <= specific_gravity <= specific_gravity_most
    warn:
      es: "{layer}: una densidad de sólidos de {specific_gravity} solo se ve en turbas o en minerales metálicos"
      en: "{layer}: a specific gravity of {specific_gravity} is seen only in peat or metal ores"

  - id: soil.voids
    title: {es: Relación de vacíos o contenido de agua inverosímil, en: Unlikely void ratio or water content}
    applies_to: [layer]
    when: not 0.1 <= void_ratio <= 20 or water_content > 800 [%]
    warn:
      es: "{layer}: la relación de vacíos ({void_ratio}) o el contenido de agua ({water_content}) está fuera de lo que se ve en un suelo, incluso en la arcilla del lago"
      en: "{layer}: the void ratio ({void_ratio}) or the water content ({water_content}) is beyond what soils show, even lake clay"

  - id: soil.porosity
    title: {es: Porosidad y relación de vacíos, en: Porosity and void ratio}
    applies_to: [layer]
    when: abs(porosity - void_ratio / (1 + void_ratio)) > 2 [%]
    warn:
      es: "{layer}: una porosidad de {porosity} no corresponde a una relación de vacíos de {void_ratio}"
      en: "{layer}: a porosity of {porosity} does not go with a void ratio of {void_ratio}"

  - id: soil.saturation
    title: {es: Agua y vacíos, en: Water and voids}
    applies_to: [layer]
    when: S_from_water > 110 [%] or abs(S_from_water - saturation) > 20 [%]
    warn:
      es: "{layer}: un contenido de agua de {water_content} con una relación de vacíos de {void_ratio} da una saturación de {S_from_water}, que es imposible o no es la declarada"
      en: "{layer}: a water content of {water_content} at a void ratio of {void_ratio} gives a saturation of {S_from_water}, which is impossible or not the one stated"

  - id: soil.phases
    title: {es: Peso volumétrico y relaciones de fases, en: Unit weight and phase relations}
    applies_to: [layer]
    when: >-
      unit_weight > 1.1 * gamma_saturated or unit_weight < dry_unit_weight
      or unit_weight < 0.9 * gamma_from_phases
      or abs(unit_weight / (dry_unit_weight * (1 + water_content)) - 1) > 5 [%]
    warn:
      es: "{layer}: su peso, {unit_weight}, no concuerda con su relación de vacíos, su contenido de agua o su peso seco"
      en: "{layer}: its weight, {unit_weight}, disagrees with its void ratio, water content or dry weight"

  - id: soil.compression_index
    title: {es: Índice de compresión inverosímil, en: Unlikely compression index}
    applies_to: [layer]
    when: not 0.03 * void_ratio <= compression_index <= 1 + void_ratio
    warn:
      es: "{layer}: un índice de compresión de {compression_index} no corresponde a una relación de vacíos de {void_ratio}"
      en: "{layer}: a compression index of {compression_index} does not go with a void ratio of {void_ratio}"

  - id: soil.recompression_index
    title: {es: Índices de compresión invertidos, en: Compression indices swapped}
    applies_to: [layer]
    when: recompression_index > compression_index
    warn:
      es: "{layer}: el índice de recompresión, {recompression_index}, excede al de compresión, {compression_index}; quizá están invertidos"
      en: "{layer}: the recompression index, {recompression_index}, is over the compression index, {compression_index}; they may be swapped"

  - id: soil.preconsolidation
    title: {es: Carga de preconsolidación inverosímil, en: Unlikely preconsolidation pressure}
    applies_to: [layer]
    when: >-
      preconsolidation < 0.7 * p_middle_eff
      or (h_lake_clay > 0 and preconsolidation > max(5 * p_middle_eff, 20 [t/m2]))
    warn:
      es: "{layer}: la carga de preconsolidación, {preconsolidation}, no concuerda con la presión efectiva a la mitad del estrato, {p_middle_eff}; revise la unidad"
      en: "{layer}: the preconsolidation pressure, {preconsolidation}, does not fit the effective stress at the middle of the layer, {p_middle_eff}; check the unit"

  - id: soil.compressibility
    title: {es: Compresibilidad inverosímil, en: Unlikely compressibility}
    applies_to: [layer]
    when: compressibility > 5 [cm2/kg] or (h_lake_clay > 0 and compressibility < 0.005 [cm2/kg])
    warn:
      es: "{layer}: una compresibilidad de {compressibility} es muy rara en un suelo así; revise la unidad"
      en: "{layer}: a compressibility of {compressibility} is very rare in such a soil; check the unit"

  - id: soil.consolidation_coefficient
    title: {es: Coeficiente de consolidación inverosímil, en: Unlikely coefficient of consolidation}
    applies_to: [layer]
    when: behaviour == "cohesive" and not 0.000005 [cm2/s] <= consolidation_coefficient <= 0.5 [cm2/s]
    warn:
      es: "{layer}: un coeficiente de consolidación de {consolidation_coefficient} es muy raro en una arcilla; revise la unidad"
      en: "{layer}: a coefficient of consolidation of {consolidation_coefficient} is very rare in a clay; check the unit"

  - id: soil.limits
    title: {es: Límites de consistencia contradictorios, en: Contradictory Atterberg limits}
    applies_to: [layer]
    when: >-
      plastic_limit > liquid_limit or plasticity_index > max(0.9 * (liquid_limit - 8 [%]), 0)
      or abs(liquid_limit - plastic_limit - plasticity_index) > 2 [%]
    warn:
      es: "{layer}: los límites líquido ({liquid_limit}) y plástico ({plastic_limit}) y el índice de plasticidad ({plasticity_index}) se contradicen, o caen arriba de la línea U de la carta de plasticidad"
      en: "{layer}: the liquid limit ({liquid_limit}), plastic limit ({plastic_limit}) and plasticity index ({plasticity_index}) contradict each other, or plot above the U-line of the plasticity chart"

  - id: soil.liquidity
    title: {es: Contenido de agua muy superior al límite líquido, en: Water content far above the liquid limit}
    applies_to: [layer]
    when: water_content > 2 * liquid_limit
    warn:
      es: "{layer}: con un contenido de agua de {water_content} y un límite líquido de {liquid_limit}, el suelo sería un lodo"
      en: "{layer}: at a water content of {water_content} and a liquid limit of {liquid_limit}, the soil would be a slurry"

  - id: soil.shares
    title: {es: Fracciones granulométricas contradictorias, en: Contradictory grading shares}
    applies_to: [layer]
    when: abs(gravel + sand + fines - 1) > 2 [%] or abs(fines - sieved_fines) > 5 [%] or abs(gravel - sieved_gravel) > 5 [%]
    warn:
      es: "{layer}: grava ({gravel}), arena ({sand}) y finos ({fines}) no suman 100 %, o no concuerdan con la curva granulométrica"
      en: "{layer}: gravel ({gravel}), sand ({sand}) and fines ({fines}) do not add up to 100 %, or disagree with the grading curve"

  - id: soil.symbol
    title: {es: Símbolo del SUCS, en: USCS symbol}
    applies_to: [layer]
    when: symbols_differ
    warn:
      es: "{layer}: se declara {stated_symbol}, pero su granulometría y sus límites dan {symbol}"
      en: "{layer}: it is stated to be {stated_symbol}, but its grading and limits give {symbol}"

  - id: soil.behaviour
    title: {es: Comportamiento y clasificación, en: Behaviour and classification}
    applies_to: [layer]
    when: (behaviour == "frictional" and is_clay) or (behaviour == "cohesive" and is_clean_and_coarse)
    warn:
      es: "{layer}: se revisa como suelo {behaviour}, lo que no corresponde a su clasificación en el SUCS"
      en: "{layer}: it is checked as a {behaviour} soil, which does not fit its USCS group"
