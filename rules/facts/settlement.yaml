compressible_layer:
  title: {es: "Cada estrato, según se consolida y drena", en: "Each layer, as it consolidates and drains"}
  within: [layer]
  needs: {consolidating: flag, t_quick: year, t_slow: year}
  facts:
    under_a_base:
      title: {es: Queda bajo algún cimiento, en: It lies under some foundation}
      holds: flag
      reads: [layer_bottom, foundation.z_base]
    described_by:
      title: {es: Datos de compresibilidad, en: Compression data}
      holds: [indices, oedometer, m_v, no_data]
    has_compression_data:
      title: {es: Tiene datos de compresibilidad, en: It has compression data}
      holds: flag
      reads: [described_by]
    H_run:
      title: {es: Espesor del manto de arcilla, en: Thickness of the run of clay}
      symbol: H_m
      holds: m
      reads: [consolidating, consolidation_coefficient, permeable]
    c_v_least:
      title: {es: Menor coeficiente de consolidación del manto, en: Least coefficient of consolidation in the run}
      symbol: "c_v,mín"
      holds: m2/s
      shown_in: cm2/s
      reads: [consolidation_coefficient]
    c_v_greatest:
      title: {es: Mayor coeficiente de consolidación del manto, en: Greatest coefficient of consolidation in the run}
      symbol: "c_v,máx"
      holds: m2/s
      shown_in: cm2/s
      reads: [consolidation_coefficient]

run_layer:
  title: {es: "Las arcillas en contacto, que drenan juntas", en: "The clays in contact, which drain together"}
  within: [layer]

layer_under_base:
  title: {es: Cada estrato bajo cada cimiento, en: Each layer under each foundation}
  kind_of: [stratum]
  within: [compressible_layer]
  needs: {consolidating: flag, s_primary: m}
  facts:
    p_0:
      title: {es: Esfuerzo efectivo inicial, en: Initial effective stress}
      symbol: p′_0
      holds: kPa
      reads: [p_v_eff]
    delta_sigma:
      title: {es: Incremento neto de esfuerzo, en: Net increase in stress}
      symbol: Δσ
      holds: kPa
      reads: [building_area, consolidating, poisson, thickness, foundation.gradient_x, foundation.gradient_y,
        foundation.p_removed, foundation.plan_is_possible, foundation.q_gross, foundation.q_least, foundation.q_net,
        foundation.z_base]
    strain:
      title: {es: Deformación unitaria media, en: Mean strain}
      symbol: ε
      holds: number
      reads: [compressibility, compression_index, delta_sigma, has_compression_data, ocr, p_0, preconsolidation,
        recompression_index, void_ratio]
    e_0:
      title: {es: Relación de vacíos inicial, en: Initial void ratio}
      symbol: e_0
      holds: number
      reads: [has_compression_data, void_ratio]
    delta_e:
      title: {es: Reducción de la relación de vacíos, en: Fall in void ratio}
      symbol: Δe
      holds: number
      reads: [e_0, strain]

settling_layer:
  title: {es: "Cada estrato bajo cada cimiento, con la carga de servicio", en: "Each layer under each foundation, under the service load"}
  kind_of: [layer_under_base, stratum]
  within: [compressible_layer]
  needs: {t_quick: year, rate_period: year, t_slow: year, t_life: year}
  facts:
    p_0:
      title: {es: Esfuerzo efectivo inicial, en: Initial effective stress}
      symbol: p′_0
      holds: kPa
      reads: [described_by, p_v_eff, foundation.p_removed]
    s_immediate:
      title: {es: Compresión inmediata, en: Immediate compression}
      symbol: δ_i
      holds: m
      shown_in: cm
      reads: [building_area, elastic_modulus, poisson, foundation.gradient_x, foundation.gradient_y,
        foundation.p_removed, foundation.plan_is_possible, foundation.q_gross, foundation.q_net, foundation.z_base]
    s_secondary:
      title: {es: Compresión secundaria, en: Secondary compression}
      symbol: δ_s
      holds: m
      shown_in: cm
      reads: [construction_time, secondary_compressibility, strain, t_life, t_quick]
    U_built:
      title: {es: Grado de consolidación al terminar la obra, en: Degree of consolidation when built}
      symbol: U_c
      holds: number
      shown_in: "%"
      reads: [cavities, consolidating, construction_time, t_quick]
    s_once_built:
      title: {es: Compresión en el lapso que sigue a la obra, en: Compression in the period after construction}
      symbol: δ_v
      holds: m
      shown_in: cm
      reads: [rate_period, s_primary, secondary_compressibility, strain, t_slow, U_built]

settlement:
  title: {es: El asentamiento de cada cimiento, en: The settlement of each foundation}
  within: [foundation]
  needs: {s_deferred: m, s_relative: m, s_counted: m, s_total: m, profile_suffices: flag}
  facts:
    delta_sigma_end:
      title: {es: Incremento de esfuerzo al final del perfil, en: Added stress at the end of the profile}
      symbol: Δσ_fondo
      holds: kPa
      reads: [building_area, gradient_x, gradient_y, p_removed, plan_is_possible, q_gross, q_least, q_net, z_base,
        layer.poisson]
    p_end:
      title: {es: Esfuerzo efectivo al final del perfil, en: Effective stress at the end of the profile}
      symbol: p′_fondo
      holds: kPa
      reads: [profile_depth, site.dry, stratum.weight]
    soil_is_known:
      title: {es: Se conoce el suelo que se deforma, en: The soil that deforms is known}
      holds: flag
      reads: [firm_base, profile_depth, profile_suffices, z_base]
    s_immediate:
      title: {es: Asentamiento inmediato, en: Immediate settlement}
      symbol: δ_i
      holds: m
      shown_in: cm
      reads: [soil_is_known, settling_layer.s_immediate]
    s_primary:
      title: {es: Asentamiento por consolidación primaria, en: Settlement by primary consolidation}
      symbol: δ_p
      holds: m
      shown_in: cm
      reads: [soil_is_known, settling_layer.s_primary]
    s_secondary:
      title: {es: Asentamiento por compresión secundaria, en: Settlement by secondary compression}
      symbol: δ_s
      holds: m
      shown_in: cm
      reads: [soil_is_known, settling_layer.s_secondary]
    s_once_built:
      title: {es: Asentamiento diferido en el lapso que sigue a la obra, en: Deferred settlement in the period after construction}
      symbol: δ_v
      holds: m
      shown_in: cm
      reads: [soil_is_known, settling_layer.s_once_built]
    s_centre:
      title: {es: Asentamiento en el centro, en: Settlement at the centre}
      symbol: δ_centro
      holds: m
      shown_in: cm
      reads: [s_total, settling_layer.s_secondary]
    s_corner:
      title: {es: Asentamiento en la esquina u orilla que más baja, en: Settlement at the corner or edge that sinks most}
      symbol: δ_esq
      holds: m
      shown_in: cm
      reads: [s_total, settling_layer.s_secondary]
    base_slope_x:
      title: {es: Pendiente de la base en X, en: Slope of the base along X}
      symbol: "θ_x,b"
      holds: number
      shown_in: "%"
      reads: [s_total, settling_layer.s_secondary]
    base_slope_y:
      title: {es: Pendiente de la base en Y, en: Slope of the base along Y}
      symbol: "θ_y,b"
      holds: number
      shown_in: "%"
      reads: [s_total, settling_layer.s_secondary]
    ground_is_unloaded:
      title: {es: Algún cimiento o sótano descarga el suelo, en: A foundation or basement unloads the ground}
      holds: flag
      reads: [p_removed, q_least]
    s_least:
      title: {es: Asentamiento diferido con la menor carga, en: Deferred settlement under the least load}
      symbol: δ_mín
      holds: m
      shown_in: cm
      reads: [p_removed, soil_is_known, layer_under_base.s_primary]
