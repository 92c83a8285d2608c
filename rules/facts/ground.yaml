layer:
  title: {es: Cada estrato, en: Each layer}
  within: [site]
  needs:
    carries_water: flag
    K_a_braced: number
    h_lake_clay: m
    c_slip: kPa
    phi_slip: deg
    n_scale: number
    phi_u: deg
    tan_phi_reduced: number
  facts:
    behaviour: {holds: [cohesive, frictional], field: behaviour, printed: once, title: {es: Comportamiento, en: Behaviour}}
    unconfined_strength: {symbol: q_u, holds: kPa, field: unconfined_strength, title: {es: Resistencia a la compresión simple, en: Unconfined compressive strength}}
    friction_angle: {symbol: φ*, holds: deg, field: friction_angle, title: {es: Ángulo de fricción, en: Friction angle}}
    undrained_friction_angle: {symbol: φ_u, holds: deg, field: undrained_friction_angle, title: {es: Ángulo de fricción no drenado, en: Undrained friction angle}}
    relative_density: {symbol: D_r, holds: number, shown_in: "%", field: relative_density, title: {es: Compacidad relativa, en: Relative density}}
    adhesion: {symbol: α_a, holds: number, field: adhesion, title: {es: Factor de adherencia, en: Adhesion factor}}
    at_rest_coefficient: {symbol: K_d, holds: number, field: at_rest_coefficient, title: {es: Coeficiente de empuje en reposo declarado, en: Stated coefficient at rest}}
    permeable: {holds: flag, field: permeable, title: {es: Declarado permeable, en: Stated to be permeable}}
    stated_void_ratio: {symbol: e_lab, holds: number, field: void_ratio, title: {es: Relación de vacíos declarada, en: Stated void ratio}}
    stated_unit_weight: {symbol: γ_lab, holds: kN/m3, field: unit_weight, title: {es: Peso volumétrico declarado, en: Stated unit weight}}
    density: {symbol: ρ, holds: Mg/m3, field: density, title: {es: Densidad, en: Density}}
    dry_unit_weight: {symbol: γ_d, holds: kN/m3, field: dry_unit_weight, title: {es: Peso volumétrico seco, en: Dry unit weight}}
    porosity: {symbol: n, holds: number, shown_in: "%", field: porosity, title: {es: Porosidad, en: Porosity}}
    specific_gravity: {symbol: S_s, holds: number, field: specific_gravity, title: {es: Densidad de sólidos, en: Specific gravity}}
    saturation: {symbol: G_w, holds: number, shown_in: "%", field: saturation, title: {es: Grado de saturación, en: Degree of saturation}}
    water_content: {symbol: w, holds: number, shown_in: "%", field: water_content, title: {es: Contenido de agua, en: Water content}}
    elastic_modulus: {symbol: E, holds: kPa, field: elastic_modulus, title: {es: Módulo de elasticidad, en: Elastic modulus}}
    poisson: {symbol: ν, holds: number, field: poisson, title: {es: Relación de Poisson, en: Poisson's ratio}}
    drained_poisson: {symbol: ν′, holds: number, field: drained_poisson, title: {es: Relación de Poisson drenada, en: Drained Poisson's ratio}}
    consolidates: {holds: flag, field: consolidates, title: {es: Se consolida, en: Consolidates}}
    compression_index: {symbol: C_c, holds: number, field: compression_index, title: {es: Índice de compresión, en: Compression index}}
    recompression_index: {symbol: C_r, holds: number, field: recompression_index, title: {es: Índice de recompresión, en: Recompression index}}
    preconsolidation: {symbol: p′_c, holds: kPa, field: preconsolidation, title: {es: Carga de preconsolidación, en: Preconsolidation pressure}}
    ocr: {symbol: OCR, holds: number, field: ocr, title: {es: Relación de preconsolidación, en: Overconsolidation ratio}}
    compressibility: {symbol: m_v, holds: m2/kN, field: compressibility, title: {es: Compresibilidad volumétrica, en: Volume compressibility}}
    secondary_compressibility: {symbol: m_t, holds: m2/kN, field: secondary_compressibility, title: {es: Compresibilidad secundaria, en: Secondary compressibility}}
    rebound_compressibility: {symbol: M_e, holds: m2/kN, field: rebound_compressibility, title: {es: Módulo de deformación en descarga, en: Rebound compressibility}}
    cavities: {holds: flag, field: cavities, title: {es: Suelo con cavidades, en: Soil with cavities}}
    consolidation_coefficient: {symbol: c_v, holds: m2/s, shown_in: cm2/s, field: consolidation_coefficient, title: {es: Coeficiente de consolidación, en: Coefficient of consolidation}}
    layer:
      title: {es: Estrato, en: Layer}
      holds: label
      printed: once
    unit_weight:
      title: {es: Peso volumétrico, en: Unit weight}
      symbol: γ
      holds: kN/m3
      reads: [dry_unit_weight, water_content]
    void_ratio:
      title: {es: Relación de vacíos, en: Void ratio}
      symbol: e_0
      holds: number
      reads: [dry_unit_weight, porosity, specific_gravity]
    cohesion:
      title: {es: Cohesión, en: Cohesion}
      symbol: c
      holds: kPa
      reads: [unconfined_strength]
    layer_top:
      title: {es: Profundidad de la cima del estrato, en: Depth of the layer's top}
      symbol: z_sup
      holds: m
    layer_bottom:
      title: {es: Profundidad del fondo del estrato, en: Depth of the layer's bottom}
      symbol: z_inf
      holds: m
    p_top:
      title: {es: Presión total en la cima del estrato, en: Total stress at the layer's top}
      symbol: p_sup
      holds: kPa
      reads: [stratum.weight]

stratum:
  title: {es: La parte de cada estrato entre dos profundidades, en: The part of each layer between two depths}
  within: [layer]
  needs: {tan_phi_reduced: number}
  facts:
    top:
      title: {es: Desde, en: From}
      symbol: z_1
      holds: m
    bottom:
      title: {es: Hasta, en: To}
      symbol: z_2
      holds: m
    thickness:
      title: {es: Espesor, en: Thickness}
      symbol: h
      holds: m
    weight:
      title: {es: Peso por unidad de área, en: Weight per unit area}
      symbol: γh
      holds: kPa
      reads: [unit_weight]
    p_v:
      title: {es: Presión total a la mitad del tramo, en: Total stress at mid-depth}
      symbol: p_v
      holds: kPa
      reads: [layer_top, p_top]
    p_v_eff:
      title: {es: Presión efectiva a la mitad del tramo, en: Effective stress at mid-depth}
      symbol: p′_v
      holds: kPa
      reads: [p_v, site.dry, site.water_table]
    u_mean:
      title: {es: Presión de poro media, en: Mean pore pressure}
      symbol: u
      holds: kPa
    mean_cohesion:
      title: {es: Cohesión media hasta ese contacto, en: Mean cohesion down to this contact}
      symbol: c_med
      holds: kPa
      reads: [cohesion]
    mean_tan_phi:
      title: {es: Media de tan φ hasta ese contacto, en: Mean tan φ down to this contact}
      symbol: tan φ_med
      holds: number
      reads: [tan_phi_reduced]

soil:
  title: {es: "Cada estrato, con sus datos de laboratorio", en: "Each layer, with its laboratory data"}
  within: [layer]
  needs: {curvature: number, fines: number, gravel: number, plasticity_index: number, uniformity: number}
  facts:
    stated_gravel: {symbol: G_lab, holds: number, shown_in: "%", field: gravel, title: {es: Grava declarada, en: Stated gravel}}
    stated_sand: {symbol: S_lab, holds: number, shown_in: "%", field: sand, title: {es: Arena declarada, en: Stated sand}}
    stated_fines: {symbol: F_lab, holds: number, shown_in: "%", field: fines, title: {es: Finos declarados, en: Stated fines}}
    stated_uniformity: {symbol: Cu_lab, holds: number, field: uniformity, title: {es: Coeficiente de uniformidad declarado, en: Stated coefficient of uniformity}}
    stated_curvature: {symbol: Cc_lab, holds: number, field: curvature, title: {es: Coeficiente de curvatura declarado, en: Stated coefficient of curvature}}
    sieved_gravel: {symbol: G_curva, holds: number, shown_in: "%", field: grading, title: {es: Grava según la granulometría, en: Gravel from the grading}}
    sieved_fines: {symbol: F_curva, holds: number, shown_in: "%", field: grading, title: {es: Finos según la granulometría, en: Fines from the grading}}
    sieved_uniformity: {symbol: Cu_curva, holds: number, field: grading, title: {es: Coeficiente de uniformidad según la granulometría, en: Coefficient of uniformity from the grading}}
    sieved_curvature: {symbol: Cc_curva, holds: number, field: grading, title: {es: Coeficiente de curvatura según la granulometría, en: Coefficient of curvature from the grading}}
    liquid_limit: {symbol: LL, holds: number, shown_in: "%", field: liquid_limit, title: {es: Límite líquido, en: Liquid limit}}
    plastic_limit: {symbol: LP, holds: number, shown_in: "%", field: plastic_limit, title: {es: Límite plástico, en: Plastic limit}}
    stated_plasticity_index: {symbol: IP_lab, holds: number, shown_in: "%", field: plasticity_index, title: {es: Índice de plasticidad declarado, en: Stated plasticity index}}
    non_plastic: {holds: flag, field: non_plastic, title: {es: Suelo no plástico, en: Non-plastic soil}}
    symbol:
      title: {es: SUCS según los datos, en: USCS from the data}
      holds: label
      reads: [curvature, fines, gravel, liquid_limit, plasticity_index, uniformity]
    stated_symbol:
      title: {es: SUCS declarado, en: Stated USCS}
      holds: label
    symbols_differ:
      title: {es: El símbolo declarado difiere del que dan los datos, en: The stated symbol differs from that of the data}
      holds: flag
      reads: [curvature, fines, gravel, liquid_limit, plasticity_index, uniformity]
    is_clay:
      title: {es: Se clasifica como arcilla, en: Classified as clay}
      holds: flag
      reads: [curvature, fines, gravel, liquid_limit, plasticity_index, uniformity]
    is_clean_and_coarse:
      title: {es: Se clasifica como arena o grava limpia, en: Classified as clean sand or gravel}
      holds: flag
    p_middle_eff:
      title: {es: Presión efectiva a la mitad del estrato, en: Effective stress at the middle of the layer}
      symbol: p′_m
      holds: kPa
      reads: [layer_bottom, layer_top, site.dry, site.water_table, stratum.weight]
