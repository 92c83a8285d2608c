# These limits are not the norm's. They are wide enough for any real soil, the lake's clay among them,
# and narrow enough to catch a wrong unit. A value that can help a design pass is a doubt, and any other a warning.
# Neither says anything of values that are not given.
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
    off_dry_weight:
      title: {es: Diferencia con el peso seco más el agua, en: Difference from the dry weight plus the water}
      symbol: Δγ
      shown_in: "%"
      value: abs(unit_weight / (dry_unit_weight * (1 + water_content)) - 1)
    odd_solids:
      title: {es: La densidad de sólidos es inverosímil, en: The specific gravity is unlikely}
      value: not 1.8 <= specific_gravity <= specific_gravity_most
    solids_count:
      title: {es: Algún cálculo usa la densidad de sólidos, en: Some calculation uses the specific gravity}
      value: >-
        not (given(stated_unit_weight) or given(density) or given(dry_unit_weight))
        or (given(compression_index) and not given(stated_void_ratio))

rules:
  - id: soil.unit_weight
    title: {es: Peso volumétrico inverosímil, en: Unlikely unit weight}
    applies_to: [layer]
    when: not unit_weight_least <= unit_weight <= unit_weight_most or (h_clay > 0 and unit_weight > 2.3 [t/m3])
    if_given: yes
    doubt:
      es: "{layer}: ningún suelo así pesa {unit_weight}; revise la unidad"
      en: "{layer}: no such soil weighs {unit_weight}; check the unit"

  - id: soil.lighter_than_water
    title: {es: Suelo más ligero que el agua, en: Soil lighter than water}
    applies_to: [layer]
    when: layer_bottom > water_table and unit_weight_least <= unit_weight <= gamma_w
    if_given: yes
    doubt:
      es: "{layer}: está bajo el nivel freático y su peso, {unit_weight}, no excede el del agua; indique el peso total, no el sumergido ni el seco"
      en: "{layer}: it lies under water and its weight, {unit_weight}, is no more than water's; give the total weight, not the submerged or dry one"

  - id: soil.cohesion
    title: {es: Cohesión inverosímil, en: Unlikely cohesion}
    applies_to: [layer]
    let:
      shown_clay:
        title: {es: Sus datos son los de una arcilla, en: Its data are a clay's}
        value: is_clay or given(compression_index) or given(compressibility)
      too_soft_for_it:
        title: {es: Su módulo es bajo para esa cohesión, en: Its modulus is low for that cohesion}
        value: given(elastic_modulus) and elastic_modulus < 75 * cohesion
      c_most:
        title: {es: Mayor cohesión creíble, en: Greatest credible cohesion}
        symbol: c_máx
        cases:
          - {when: shown_clay or too_soft_for_it, value: 30 t/m2}
          - {when: not (shown_clay or too_soft_for_it) and zone != "I", value: 50 t/m2}
          - otherwise: 100 t/m2
      shown_cemented:
        title: {es: Sus datos son los de una toba o una roca, en: Its data are a tuff's or a rock's}
        value: not (shown_clay or too_soft_for_it) and (given(elastic_modulus) or is_rock)
    when: h_lake_clay == 0 and cohesion > c_most and not shown_cemented
    if_given: yes
    doubt:
      es: "{layer}: una cohesión de {cohesion} es la de una toba o una roca, y un suelo así no pasa de {c_most}; revise la unidad"
      en: "{layer}: a cohesion of {cohesion} is a tuff's or a rock's, and such a soil has at most {c_most}; check the unit"
    notes:
      - when: too_soft_for_it
        says: {es: "Su módulo es de solo {elastic_modulus}", en: "Its modulus is only {elastic_modulus}"}
      - when: not given(elastic_modulus) and not shown_clay
        says: {es: "Si está cementado, indique «elastic_modulus»", en: "If it is cemented, give “elastic_modulus”"}

  - id: soil.low_cohesion
    title: {es: Cohesión muy baja, en: Very low cohesion}
    applies_to: [layer]
    when: behaviour == "cohesive" and cohesion < 0.3 [t/m2]
    warn:
      es: "{layer}: una cohesión de {cohesion} es muy rara en un suelo; revise la unidad"
      en: "{layer}: a cohesion of {cohesion} is very rare in a soil; check the unit"

  - id: soil.strong_lake_clay
    title: {es: Cohesión alta para una arcilla blanda, en: High cohesion for a soft clay}
    applies_to: [layer]
    let:
      c_most:
        title: {es: Mayor cohesión creíble, en: Greatest credible cohesion}
        symbol: c_máx
        cases:
          - {when: softest_clay and given(p_middle_eff), value: "min(max(8 [t/m2], 0.6 * p_middle_eff), 15 [t/m2])"}
          - otherwise: 15 t/m2
    when: h_lake_clay > 0 and cohesion > c_most
    if_given: yes
    doubt:
      es: "{layer}: una cohesión de {cohesion} es demasiado alta para un suelo tan ligero o tan húmedo, que no pasa de {c_most}; revise si son t/m² y no kg/cm²"
      en: "{layer}: a cohesion of {cohesion} is too high for so light or wet a soil, which has at most {c_most}; check whether it is in t/m² and not kg/cm²"

  - id: soil.unconfined_strength
    title: {es: Cohesión y compresión simple, en: Cohesion and unconfined strength}
    applies_to: [layer]
    when: behaviour != "frictional" and cohesion > 1.5 * unconfined_strength / 2
    if_given: yes
    doubt:
      es: "{layer}: se usa la cohesión declarada, {cohesion}, que excede por mucho la mitad de la compresión simple, {unconfined_strength}; revise ambas"
      en: "{layer}: the stated cohesion, {cohesion}, is used, and is well over half the unconfined strength of {unconfined_strength}; check both"

  - id: soil.friction_angle
    title: {es: Ángulo de fricción inverosímil, en: Unlikely friction angle}
    applies_to: [layer]
    let:
      phi_u_most:
        title: {es: Mayor ángulo no drenado de la arcilla del lago, en: Greatest undrained angle of lake clay}
        symbol: φ_u,máx
        value: 5 deg
      over_any_soil:
        title: {es: El ángulo excede el de cualquier suelo, en: The angle is over any soil's}
        value: friction_angle > friction_angle_most and not is_rock
      over_lake_clay:
        title: {es: El ángulo no drenado excede el de la arcilla del lago, en: The undrained angle is over lake clay's}
        value: h_lake_clay > 0 and undrained_friction_angle > phi_u_most
    when: over_any_soil or over_lake_clay
    if_given: yes
    doubt:
      es: "{layer}: revise su ángulo de fricción"
      en: "{layer}: check its friction angle"
    notes:
      - when: over_any_soil
        says:
          es: "Es de {friction_angle}, y un suelo no pasa de {friction_angle_most}"
          en: "It is {friction_angle}, and a soil has at most {friction_angle_most}"
      - when: over_lake_clay
        says:
          es: "El no drenado es de {undrained_friction_angle}, y la arcilla del lago no pasa de {phi_u_most}"
          en: "The undrained one is {undrained_friction_angle}, and lake clay has at most {phi_u_most}"

  - id: soil.low_friction_angle
    title: {es: Ángulo de fricción muy bajo, en: Very low friction angle}
    applies_to: [layer]
    when: behaviour == "frictional" and friction_angle < 15 [deg]
    warn:
      es: "{layer}: un ángulo de fricción de {friction_angle} es muy raro en un suelo friccionante"
      en: "{layer}: a friction angle of {friction_angle} is very rare in a frictional soil"

  - id: soil.loose_and_strong
    title: {es: Fricción alta para un suelo suelto, en: High friction for a loose soil}
    applies_to: [layer]
    when: relative_density < 35 [%] and friction_angle > 38 [deg]
    if_given: yes
    doubt:
      es: "{layer}: un suelo con compacidad relativa de {relative_density} difícilmente alcanza {friction_angle}; revise ambos datos"
      en: "{layer}: a soil at a relative density of {relative_density} hardly reaches {friction_angle}; check both"

  - id: soil.elastic_modulus
    title: {es: Módulo de elasticidad inverosímil, en: Unlikely elastic modulus}
    applies_to: [layer]
    let:
      weak_clay:
        title: {es: Es una arcilla blanda o firme, en: It is a soft or firm clay}
        value: h_clay > 0 and given(cohesion) and cohesion <= 10 [t/m2]
      not_dense:
        title: {es: Es un suelo granular no compacto, en: It is a granular soil that is not dense}
        value: not given(cohesion) and given(relative_density) and relative_density < 65 [%]
      cemented:
        title: {es: Es roca o suelo cementado, en: It is rock or cemented soil}
        value: is_rock or (given(cohesion) and cohesion > 30 [t/m2])
      E_most:
        title: {es: Mayor módulo creíble, en: Greatest credible modulus}
        symbol: E_máx
        cases:
          - {when: h_lake_clay > 0 and behaviour == "cohesive", value: 1000 * cohesion}
          - {when: h_lake_clay == 0 and weak_clay, value: 2000 * cohesion}
          - {when: not_dense, value: 15000 t/m2}
          - {when: h_lake_clay == 0 and not not_dense and cemented and not weak_clay, value: 100 GPa}
          - otherwise: 2 GPa
    when: elastic_modulus > E_most
    if_given: yes
    doubt:
      es: "{layer}: un módulo de {elastic_modulus} no es propio de un suelo así, que no pasa de {E_most}; revise la unidad, y que no sea un módulo dinámico"
      en: "{layer}: a modulus of {elastic_modulus} does not fit such a soil, which has at most {E_most}; check the unit, and that it is not a dynamic modulus"

  - id: soil.low_elastic_modulus
    title: {es: Módulo de elasticidad muy bajo, en: Very low elastic modulus}
    applies_to: [layer]
    when: elastic_modulus < 20 [t/m2] or (behaviour == "cohesive" and elastic_modulus < 20 * cohesion)
    warn:
      es: "{layer}: un módulo de {elastic_modulus} no es propio de un suelo con esa resistencia; revise las unidades"
      en: "{layer}: a modulus of {elastic_modulus} does not fit a soil of that strength; check the units"

  - id: soil.poisson
    title: {es: Suelo friccionante incompresible, en: An incompressible frictional soil}
    applies_to: [layer]
    let:
      nu_most:
        title: {es: Mayor relación de Poisson creíble, en: Greatest credible Poisson's ratio}
        symbol: ν_máx
        value: "0.45"
    when: behaviour != "cohesive" and poisson > nu_most
    if_given: yes
    doubt:
      es: "{layer}: con una relación de Poisson de {poisson} casi no se comprime, y un suelo friccionante o una roca no pasa de {nu_most}; indique la drenada"
      en: "{layer}: at a Poisson's ratio of {poisson} it hardly compresses, and a frictional soil or a rock has at most {nu_most}; give the drained one"

  - id: soil.specific_gravity
    title: {es: Densidad de sólidos inverosímil, en: Unlikely specific gravity}
    applies_to: [layer]
    when: odd_solids and solids_count
    if_given: yes
    doubt: &odd_solids
      es: "{layer}: una densidad de sólidos de {specific_gravity} solo se ve en turbas o en minerales metálicos; revísela"
      en: "{layer}: a specific gravity of {specific_gravity} is seen only in peat or metal ores; check it"

  - id: soil.unused_specific_gravity
    title: {es: Densidad de sólidos inverosímil que no se usa, en: An unlikely specific gravity that is not used}
    applies_to: [layer]
    when: odd_solids and not solids_count
    warn: *odd_solids

  - id: soil.voids
    title: {es: Relación de vacíos demasiado alta, en: A void ratio that is too high}
    applies_to: [layer]
    let:
      over_porosity:
        title: {es: Los vacíos exceden los de su porosidad, en: The voids exceed its porosity's}
        value: void_ratio / (1 + void_ratio) - porosity > 2 [%]
      over_water:
        title: {es: Los vacíos exceden los de su saturación, en: The voids exceed its saturation's}
        value: given(specific_gravity) and saturation - S_from_water > 20 [%]
    when: void_ratio > 20 or (given(compression_index) and (over_porosity or over_water))
    if_given: yes
    doubt:
      es: "{layer}: una relación de vacíos de {void_ratio} es demasiado alta, y reduce el asentamiento calculado; revísela"
      en: "{layer}: a void ratio of {void_ratio} is too high, and lowers the computed settlement; check it"
    notes:
      - {when: over_porosity, says: {es: "La porosidad es de {porosity}", en: "The porosity is {porosity}"}}
      - when: over_water
        says:
          es: "Da una saturación de {S_from_water}, y se declara {saturation}"
          en: "It gives a saturation of {S_from_water}, and {saturation} is stated"

  - id: soil.odd_voids
    title: {es: Relación de vacíos o contenido de agua inverosímil, en: Unlikely void ratio or water content}
    applies_to: [layer]
    when: (void_ratio < 0.1 and not is_rock) or water_content > 800 [%]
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
    let:
      too_heavy:
        title: {es: Pesa más que saturado, en: It weighs more than when saturated}
        value: unit_weight > 1.1 * gamma_saturated
      too_light:
        title: {es: Pesa menos de lo que dan sus fases, en: It weighs less than its phases give}
        value: unit_weight < 0.9 * gamma_from_phases
      off_dry:
        title: {es: No concuerda con su peso seco, en: It disagrees with its dry weight}
        value: unit_weight < 0.9 * dry_unit_weight or off_dry_weight > 10 [%]
    when: too_heavy or too_light or off_dry
    if_given: yes
    doubt:
      es: "{layer}: su peso, {unit_weight}, no concuerda con sus demás datos; revíselos"
      en: "{layer}: its weight, {unit_weight}, disagrees with its other data; check them"
    notes:
      - when: too_heavy
        says: {es: "Aun saturado pesaría {gamma_saturated}", en: "Even saturated it would weigh {gamma_saturated}"}
      - when: too_light
        says: {es: "Sus vacíos y su agua dan {gamma_from_phases}", en: "Its voids and water give {gamma_from_phases}"}
      - when: off_dry
        says: {es: "Su peso seco es de {dry_unit_weight}", en: "Its dry weight is {dry_unit_weight}"}

  - id: soil.dry_weight
    title: {es: Peso volumétrico y peso seco, en: Unit weight and dry weight}
    applies_to: [layer]
    when: unit_weight < dry_unit_weight or off_dry_weight > 5 [%]
    warn:
      es: "{layer}: su peso, {unit_weight}, no concuerda con su peso seco, {dry_unit_weight}, y su contenido de agua"
      en: "{layer}: its weight, {unit_weight}, disagrees with its dry weight, {dry_unit_weight}, and its water content"

  - id: soil.compression_index
    title: {es: Índice de compresión demasiado bajo, en: A compression index that is too low}
    applies_to: [layer]
    let:
      C_c_least:
        title: {es: Menor índice de compresión creíble, en: Least credible compression index}
        symbol: C_c,mín
        cases:
          - {when: h_lake_clay > 0, value: 0.15 * void_ratio}
          - otherwise: 0.03 * void_ratio
    when: compression_index < C_c_least
    if_given: yes
    doubt:
      es: "{layer}: un índice de compresión de {compression_index} no corresponde a una relación de vacíos de {void_ratio}, que da al menos {C_c_least}; indique el del tramo virgen"
      en: "{layer}: a compression index of {compression_index} does not go with a void ratio of {void_ratio}, which gives at least {C_c_least}; give that of the virgin line"

  - id: soil.high_compression_index
    title: {es: Índice de compresión muy alto, en: Very high compression index}
    applies_to: [layer]
    when: compression_index > 1 + void_ratio
    warn:
      es: "{layer}: un índice de compresión de {compression_index} no corresponde a una relación de vacíos de {void_ratio}"
      en: "{layer}: a compression index of {compression_index} does not go with a void ratio of {void_ratio}"

  - id: soil.recompression_index
    title: {es: Índice de recompresión inverosímil, en: Unlikely recompression index}
    applies_to: [layer]
    let:
      swapped:
        title: {es: Los índices están invertidos, en: The indices are swapped}
        value: recompression_index > compression_index
    when: swapped or (h_lake_clay > 0 and recompression_index < compression_index / 50)
    if_given: yes
    doubt:
      es: "{layer}: el índice de recompresión, {recompression_index}, no corresponde al de compresión, {compression_index}; revise ambos"
      en: "{layer}: the recompression index, {recompression_index}, does not go with the compression index, {compression_index}; check both"
    notes:
      - {when: swapped, says: {es: Quizá están invertidos, en: They may be swapped}}

  - id: soil.preconsolidation
    title: {es: Preconsolidación demasiado alta, en: A preconsolidation that is too high}
    applies_to: [layer]
    let:
      p_c:
        title: {es: Carga de preconsolidación que se usa, en: Preconsolidation pressure that is used}
        symbol: p′_cd
        cases:
          - {when: given(ocr), value: ocr * p_middle_eff}
          - otherwise: preconsolidation
      p_c_most:
        title: {es: Mayor carga de preconsolidación creíble, en: Greatest credible preconsolidation pressure}
        symbol: p′_c,máx
        cases:
          - when: softest_clay
            value: min(max(2.5 * p_middle_eff, 15 [t/m2]), max(1.5 * p_middle_eff, 8 * cohesion))
          - {when: h_lake_clay > 0 and not softest_clay, value: "max(5 * p_middle_eff, 20 [t/m2])"}
          - otherwise: max(5 * p_middle_eff, 20 * cohesion)
    when: h_clay > 0 and p_c > p_c_most
    if_given: yes
    doubt:
      es: "{layer}: la carga de preconsolidación es de {p_c}, y una arcilla así, con {p_middle_eff} de presión efectiva a la mitad del estrato, no pasa de {p_c_most}; revise el dato y su unidad"
      en: "{layer}: the preconsolidation pressure is {p_c}, and such a clay, under an effective stress of {p_middle_eff} at the middle of the layer, has at most {p_c_most}; check the value and its unit"

  - id: soil.low_preconsolidation
    title: {es: Carga de preconsolidación muy baja, en: Very low preconsolidation pressure}
    applies_to: [layer]
    when: preconsolidation < 0.7 * p_middle_eff
    warn:
      es: "{layer}: la carga de preconsolidación, {preconsolidation}, no concuerda con la presión efectiva a la mitad del estrato, {p_middle_eff}; revise la unidad"
      en: "{layer}: the preconsolidation pressure, {preconsolidation}, does not fit the effective stress at the middle of the layer, {p_middle_eff}; check the unit"

  - id: soil.compressibility
    title: {es: Compresibilidad demasiado baja, en: A compressibility that is too low}
    applies_to: [layer]
    let:
      m_v_least:
        title: {es: Menor compresibilidad creíble, en: Least credible compressibility}
        symbol: m_v,mín
        cases: [{when: softest_clay, value: 0.01 cm2/kg}, {otherwise: 0.005 cm2/kg}]
        shown_in: cm2/kg
      M_e_least:
        title: {es: Menor compresibilidad creíble en descarga, en: Least credible rebound compressibility}
        symbol: M_e,mín
        value: 0.001 cm2/kg
        shown_in: cm2/kg
      stiff_loaded:
        title: {es: La compresibilidad es muy baja, en: The compressibility is too low}
        value: compressibility < m_v_least
      stiff_unloaded:
        title: {es: La compresibilidad en descarga es muy baja, en: The rebound compressibility is too low}
        value: rebound_compressibility < M_e_least
    when: h_lake_clay > 0 and (stiff_loaded or stiff_unloaded)
    if_given: yes
    doubt:
      es: "{layer}: su compresibilidad es muy baja para una arcilla del lago; revise la unidad"
      en: "{layer}: its compressibility is too low for lake clay; check the unit"
    notes:
      - when: stiff_loaded
        says: {es: "Es de {compressibility}, y lo menor creíble es {m_v_least}", en: "It is {compressibility}, and the least credible is {m_v_least}"}
      - when: stiff_unloaded
        says:
          es: "En descarga es de {rebound_compressibility}, y lo menor creíble es {M_e_least}"
          en: "On unloading it is {rebound_compressibility}, and the least credible is {M_e_least}"

  - id: soil.high_compressibility
    title: {es: Compresibilidad muy alta, en: Very high compressibility}
    applies_to: [layer]
    when: compressibility > 5 [cm2/kg]
    warn:
      es: "{layer}: una compresibilidad de {compressibility} es muy rara en un suelo; revise la unidad"
      en: "{layer}: a compressibility of {compressibility} is very rare in a soil; check the unit"

  - id: soil.permeable_clay
    title: {es: Arcilla del lago declarada permeable, en: Lake clay stated to be permeable}
    applies_to: [layer]
    when: h_lake_clay > 0 and behaviour == "cohesive" and permeable
    if_given: yes
    doubt:
      es: "{layer}: se declara permeable, con lo que drena a sus vecinos y se consolida antes, pero sus datos son los de una arcilla del lago; quite «permeable»"
      en: "{layer}: it is stated to be permeable, so that it drains its neighbours and consolidates sooner, but its data are lake clay's; remove “permeable”"

  - id: soil.consolidation_coefficient
    title: {es: Coeficiente de consolidación inverosímil, en: Unlikely coefficient of consolidation}
    applies_to: [layer]
    when: behaviour == "cohesive" and not 0.000005 [cm2/s] <= consolidation_coefficient <= 0.5 [cm2/s]
    if_given: yes
    doubt:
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
    title: {es: Comportamiento que los datos contradicen, en: A behaviour that the data contradict}
    applies_to: [layer]
    let:
      tested_as_clay: unconfined_strength < 15 [t/m2] and unit_weight < 1.6 [t/m3]
    when: >-
      (behaviour == "frictional" and (is_clay or h_lake_clay > 0 or tested_as_clay))
      or (behaviour == "cohesive" and is_clean_and_coarse)
    if_given: yes
    doubt:
      es: "{layer}: se revisa como suelo {behaviour}, lo que no corresponde a sus datos; revise «behaviour» y su resistencia"
      en: "{layer}: it is checked as a {behaviour} soil, which does not fit its data; check “behaviour” and its strength"
    notes:
      - when: behaviour == "frictional" and tested_as_clay
        says:
          es: "Su peso, {unit_weight}, y su compresión simple, {unconfined_strength}, son los de una arcilla"
          en: "Its weight, {unit_weight}, and its unconfined strength, {unconfined_strength}, are a clay's"
      - {when: is_clay, says: {es: En el SUCS es una arcilla, en: Its USCS group is a clay}}
      - {when: is_clean_and_coarse, says: {es: En el SUCS es una arena o grava limpia, en: Its USCS group is a clean sand or gravel}}
      - when: behaviour == "frictional" and h_lake_clay > 0
        says:
          es: "Por su peso, {unit_weight}, sus vacíos o su agua es una arcilla del lago, que se revisa con su cohesión no drenada"
          en: "By its weight, {unit_weight}, its voids or its water it is lake clay, which is checked with its undrained cohesion"
