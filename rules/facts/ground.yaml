layer:
  title: {es: Cada estrato, en: Each layer}
  within: [site]
  needs:
    carries_water: flag
    K_a_braced: number
    h_lake_clay: m
    h_clay: m
    h_hard: m
    z_soft_bottom: m
    holds_toe: flag
    c_slip: kPa
    phi_slip: deg
    n_scale: number
    loose_sand: flag
    phi_u: deg
    c_lateral: kPa
    strain_lateral: number
    phi_lateral: deg
    n_h_dry: kN/m3
    n_h_submerged: kN/m3
    without_strength: flag
    without_strain: flag
    tan_phi_reduced: number
    q_rock: kPa
    phi_rock: deg
    joints_in_range: flag
    is_hard_layer: flag
  facts:
    behaviour:
      title: {es: Comportamiento, en: Behaviour}
      holds: [cohesive, frictional, rock]
      field: behaviour
      printed: once
      method:
        es: Si no se declara, es cohesivo cuando se da cohesión o compresión simple, y friccionante cuando solo se da el ángulo de fricción.
        en: If not stated, it is cohesive when a cohesion or unconfined strength is given, and frictional when only a friction angle is.
    stated_behaviour: {holds: [cohesive, frictional, rock], field: behaviour, title: {es: Comportamiento declarado, en: Stated behaviour}}
    unconfined_strength: {symbol: q_u, holds: kPa, field: unconfined_strength, title: {es: Resistencia a la compresión simple, en: Unconfined compressive strength}}
    friction_angle: {symbol: φ*, holds: deg, field: friction_angle, title: {es: Ángulo de fricción, en: Friction angle}}
    undrained_friction_angle: {symbol: φ_u, holds: deg, field: undrained_friction_angle, title: {es: Ángulo de fricción no drenado, en: Undrained friction angle}}
    relative_density: {symbol: D_r, holds: number, shown_in: "%", field: relative_density, title: {es: Compacidad relativa, en: Relative density}}
    n60: {symbol: N_60, holds: number, field: n60, title: {es: Número de golpes corregido por energía, en: Blow count corrected for energy}}
    joint_spacing: {symbol: s_j, holds: m, field: joint_spacing, title: {es: Separación de las juntas, en: Spacing of the joints}}
    joint_opening: {symbol: δ_j, holds: m, shown_in: mm, field: joint_opening, title: {es: Abertura de las juntas, en: Opening of the joints}}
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
    strain_50: {symbol: ε_50d, holds: number, shown_in: "%", field: strain_50, title: {es: Deformación al 50 % de la resistencia, en: Strain at half the strength}}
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
      method: {es: Es su nombre o su número en el diseño., en: It is its name or number in the design.}
    unit_weight:
      title: {es: Peso volumétrico, en: Unit weight}
      symbol: γ
      holds: kN/m3
      method:
        es: Es el declarado o, a falta de él, el que dan la densidad, el peso seco con la humedad, o las relaciones de fase, en ese orden.
        en: It is the stated one or else that given by the density, the dry weight with the water content, or the phase relations, in that order.
      reads: [density, dry_unit_weight, porosity, saturation, specific_gravity, stated_unit_weight, stated_void_ratio,
        water_content]
    void_ratio:
      title: {es: Relación de vacíos, en: Void ratio}
      symbol: e_0
      holds: number
      method:
        es: Es la declarada o, a falta de ella, la que dan la porosidad, el peso seco con la densidad de sólidos, o w S_s / G_w, en ese orden.
        en: It is the stated one or else that given by the porosity, the dry weight with the specific gravity, or w S_s / G_w, in that order.
      reads: [density, dry_unit_weight, porosity, saturation, specific_gravity, stated_unit_weight, stated_void_ratio,
        water_content]
    cohesion:
      title: {es: Cohesión, en: Cohesion}
      symbol: c
      holds: kPa
      method:
        es: Es la declarada o, en un estrato cohesivo, la mitad de la resistencia a la compresión simple.
        en: It is the stated one or, in a cohesive layer, half the unconfined strength.
      reads: [behaviour, unconfined_strength]
    layer_top:
      title: {es: Profundidad de la cima del estrato, en: Depth of the layer's top}
      symbol: z_sup
      holds: m
      method: {es: "Es el fondo del estrato anterior, o la superficie.", en: "It is the bottom of the layer above, or the surface."}
    layer_bottom:
      title: {es: Profundidad del fondo del estrato, en: Depth of the layer's bottom}
      symbol: z_inf
      holds: m
      method: {es: "Es la declarada, o la cima más el espesor.", en: "It is the stated one, or the top plus the thickness."}
    p_top:
      title: {es: Presión total en la cima del estrato, en: Total stress at the layer's top}
      symbol: p_sup
      holds: kPa
      method: {es: Se suma peso volumétrico por espesor de los estratos de arriba., en: Unit weight times thickness is summed over the layers above.}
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
      method:
        es: Es la cima del estrato o el inicio del intervalo, lo que quede más abajo.
        en: It is the layer's top or the start of the range, whichever is deeper.
    bottom:
      title: {es: Hasta, en: To}
      symbol: z_2
      holds: m
      method:
        es: Es el fondo del estrato o el final del intervalo, lo que quede más arriba.
        en: It is the layer's bottom or the end of the range, whichever is shallower.
    thickness:
      title: {es: Espesor, en: Thickness}
      symbol: h
      holds: m
      method: {es: Es lo que queda del estrato dentro del intervalo., en: It is as much of the layer as lies within the range.}
    weight:
      title: {es: Peso por unidad de área, en: Weight per unit area}
      symbol: γh
      holds: kPa
      method: {es: Peso volumétrico total por espesor., en: Total unit weight times thickness.}
      reads: [thickness, unit_weight]
    p_v:
      title: {es: Presión total a la mitad del tramo, en: Total stress at mid-depth}
      symbol: p_v
      holds: kPa
      method:
        es: A la presión en la cima del estrato se le suma el peso del suelo hasta la mitad del tramo.
        en: The weight of soil down to the part's middle is added to the stress at the layer's top.
      reads: [layer_top, p_top, unit_weight]
    p_v_eff:
      title: {es: Presión efectiva a la mitad del tramo, en: Effective stress at mid-depth}
      symbol: p′_v
      holds: kPa
      method: {es: Es la presión total menos la de poro a esa profundidad., en: It is the total stress less the pore pressure at that depth.}
      reads: [p_v, site.dry, site.water_table]
    u_mean:
      title: {es: Presión de poro media, en: Mean pore pressure}
      symbol: u
      holds: kPa
      method:
        es: Se promedia en el espesor del tramo, sin contar la succión.
        en: It is averaged over the part's thickness, leaving out suction.
      reads: [site.dry, site.water_table]
    mean_cohesion:
      title: {es: Cohesión media hasta ese contacto, en: Mean cohesion down to this contact}
      symbol: c_med
      holds: kPa
      method:
        es: Se promedia por espesores desde el primer tramo hasta el fondo de este.
        en: It is averaged by thickness from the first part down to the bottom of this one.
      reads: [cohesion]
    mean_tan_phi:
      title: {es: Media de tan φ hasta ese contacto, en: Mean tan φ down to this contact}
      symbol: tan φ_med
      holds: number
      method:
        es: Se promedia por espesores la tangente reducida, desde el primer tramo hasta el fondo de este.
        en: The reduced tangent is averaged by thickness, from the first part down to the bottom of this one.
      reads: [tan_phi_reduced]

pressed:
  title: {es: El terreno bajo la carga de los cimientos, en: The ground under the foundations' load}
  facts:
    has_piles:
      title: {es: El diseño tiene pilotes o pilas, en: The design has piles or piers}
      holds: flag
      method: {es: "Sí, cuando da al menos un grupo.", en: "Yes, when it gives at least one group."}
    q_greatest:
      title: {es: Mayor presión de contacto factorizada, en: Greatest factored contact pressure}
      symbol: q_máx
      holds: kPa
      method:
        es: Se compara la carga entre el área reducida de cada zapata, losa y muro, en cada combinación.
        en: The load over the reduced area of every footing, mat and wall is compared, in each combination.
      reads: [shallow_base.A_eff, shallow_base.P, wall_base.A_eff, wall_base.P]

soil:
  title: {es: "Cada estrato, con sus datos de laboratorio", en: "Each layer, with its laboratory data"}
  kind_of: [pressed]
  within: [layer]
  needs: {curvature: number, fines: number, gravel: number, plasticity_index: number, uniformity: number}
  facts:
    stated_gravel: {symbol: G_lab, holds: number, shown_in: "%", field: gravel, title: {es: Grava declarada, en: Stated gravel}}
    stated_sand: {symbol: S_lab, holds: number, shown_in: "%", field: sand, title: {es: Arena declarada, en: Stated sand}}
    stated_fines: {symbol: F_lab, holds: number, shown_in: "%", field: fines, title: {es: Finos declarados, en: Stated fines}}
    stated_uniformity: {symbol: Cu_lab, holds: number, field: uniformity, title: {es: Coeficiente de uniformidad declarado, en: Stated coefficient of uniformity}}
    stated_curvature: {symbol: Cc_lab, holds: number, field: curvature, title: {es: Coeficiente de curvatura declarado, en: Stated coefficient of curvature}}
    sieved_gravel:
      title: {es: Grava según la granulometría, en: Gravel from the grading}
      symbol: G_curva
      holds: number
      shown_in: "%"
      field: grading
      method:
        es: Es lo que retiene la malla No. 4, interpolando la curva en escala logarítmica.
        en: It is what the No. 4 sieve retains, interpolating the curve on a log scale.
    sieved_fines:
      title: {es: Finos según la granulometría, en: Fines from the grading}
      symbol: F_curva
      holds: number
      shown_in: "%"
      field: grading
      method:
        es: Es lo que pasa la malla No. 200, interpolando la curva en escala logarítmica.
        en: It is what passes the No. 200 sieve, interpolating the curve on a log scale.
    sieved_uniformity:
      title: {es: Coeficiente de uniformidad según la granulometría, en: Coefficient of uniformity from the grading}
      symbol: Cu_curva
      holds: number
      field: grading
      method: {es: "D60 / D10, interpolando la curva en escala logarítmica.", en: "D60 / D10, interpolating the curve on a log scale."}
    sieved_curvature:
      title: {es: Coeficiente de curvatura según la granulometría, en: Coefficient of curvature from the grading}
      symbol: Cc_curva
      holds: number
      field: grading
      method: {es: "D30² / (D10 D60), interpolando la curva en escala logarítmica.", en: "D30² / (D10 D60), interpolating the curve on a log scale."}
    liquid_limit: {symbol: LL, holds: number, shown_in: "%", field: liquid_limit, title: {es: Límite líquido, en: Liquid limit}}
    plastic_limit: {symbol: LP, holds: number, shown_in: "%", field: plastic_limit, title: {es: Límite plástico, en: Plastic limit}}
    stated_plasticity_index: {symbol: IP_lab, holds: number, shown_in: "%", field: plasticity_index, title: {es: Índice de plasticidad declarado, en: Stated plasticity index}}
    non_plastic: {holds: flag, field: non_plastic, title: {es: Suelo no plástico, en: Non-plastic soil}}
    symbol:
      title: {es: SUCS según los datos, en: USCS from the data}
      holds: label
      method:
        es: Se clasifica según ASTM D2487 con la granulometría y los límites; un suelo declarado fino y sin granulometría, solo con los límites.
        en: It is classified to ASTM D2487 by grading and limits; a soil stated to be fine-grained and not sieved, by its limits alone.
      reads: [curvature, fines, gravel, liquid_limit, plasticity_index, stated_symbol, uniformity]
    stated_symbol:
      title: {es: SUCS declarado, en: Stated USCS}
      holds: label
      method: {es: Se toma del diseño., en: It is taken from the design.}
    symbols_differ:
      title: {es: El símbolo declarado difiere del que dan los datos, en: The stated symbol differs from that of the data}
      holds: flag
      method:
        es: Sí, cuando hay ambos símbolos y no comparten ningún grupo; los datos no pueden desmentir que un suelo sea orgánico.
        en: Yes, when there are both symbols and they share no group; the data cannot deny that a soil is organic.
      reads: [curvature, fines, gravel, liquid_limit, plasticity_index, stated_symbol, uniformity]
    is_clay:
      title: {es: Se clasifica como arcilla, en: Classified as clay}
      holds: flag
      method:
        es: Sí, cuando el símbolo que dan los datos, o en su defecto el declarado, es CL o CH.
        en: Yes, when the symbol from the data, or else the stated one, is CL or CH.
      reads: [curvature, fines, gravel, liquid_limit, plasticity_index, stated_symbol, uniformity]
    is_clean_and_coarse:
      title: {es: Se clasifica como arena o grava limpia, en: Classified as clean sand or gravel}
      holds: flag
      method:
        es: Sí, cuando el símbolo que dan los datos, o en su defecto el declarado, es GW, GP, SW o SP.
        en: Yes, when the symbol from the data, or else the stated one, is GW, GP, SW or SP.
      reads: [stated_symbol, symbol]
    p_middle_eff:
      title: {es: Presión efectiva a la mitad del estrato, en: Effective stress at the middle of the layer}
      symbol: p′_m
      holds: kPa
      method:
        es: Es el peso del suelo desde la superficie menos la presión de poro a esa profundidad.
        en: It is the weight of soil from the surface less the pore pressure at that depth.
      reads: [layer_bottom, layer_top, site.dry, site.water_table, stratum.weight]
