compressible_layer:
  title: {es: "Cada estrato, según se consolida y drena", en: "Each layer, as it consolidates and drains"}
  within: [layer]
  needs: {consolidating: flag, t_quick: year, t_slow: year, creep_untested: flag, h_excused: m}
  facts:
    under_a_base:
      title: {es: Queda bajo algún cimiento, en: It lies under some foundation}
      holds: flag
      method:
        es: Sí, cuando su fondo queda más abajo que el área cargada más somera.
        en: Yes, when its bottom is deeper than the shallowest loaded area.
      reads: [layer_bottom, foundation.z_base]
    described_by:
      title: {es: Datos de compresibilidad, en: Compression data}
      holds: [indices, oedometer, m_v, no_data]
      method:
        es: Depende de si el estrato da el índice de compresión, la curva de compresibilidad o m_v.
        en: It depends on whether the layer gives a compression index, an oedometer curve or m_v.
      reads: [compressibility, compression_index]
    has_compression_data:
      title: {es: Tiene datos de compresibilidad, en: It has compression data}
      holds: flag
      method:
        es: Sí, cuando da índices, curva o m_v; si no, queda indeterminado.
        en: Yes, when it gives indices, a curve or m_v; otherwise it is undetermined.
      reads: [described_by]
    H_excused:
      title: {es: Espesor total de arcilla media bajo el agua que no se consolida, en: Whole thickness of medium clay under water that does not consolidate}
      symbol: H_nc
      holds: m
      method: {es: Se suma en todo el perfil., en: It is summed over the whole profile.}
      reads: [h_excused]
    C_c_shown:
      title: {es: Índice de compresión que muestran los datos, en: Compression index that the data show}
      symbol: C_c*
      holds: number
      method:
        es: Es el declarado, o la mayor pendiente de la curva de compresibilidad por ciclo logarítmico.
        en: It is the stated one, or the oedometer curve's steepest slope for each log cycle.
      reads: [compression_index]
    H_run:
      title: {es: Espesor del manto de arcilla, en: Thickness of the run of clay}
      symbol: H_m
      holds: m
      method:
        es: Se suman los estratos contiguos que se consolidan; uno declarado permeable corta el manto y drena por sí solo.
        en: The consolidating layers in contact are summed; one stated to be permeable ends the run and drains by itself.
      reads: [consolidating, consolidation_coefficient, permeable]
    c_v_least:
      title: {es: Menor coeficiente de consolidación del manto, en: Least coefficient of consolidation in the run}
      symbol: "c_v,mín"
      holds: m2/s
      shown_in: cm2/s
      method:
        es: Se comparan todos los estratos del manto, y cada uno debe darlo.
        en: All the run's layers are compared, and each must give it.
      reads: [consolidation_coefficient]
    c_v_greatest:
      title: {es: Mayor coeficiente de consolidación del manto, en: Greatest coefficient of consolidation in the run}
      symbol: "c_v,máx"
      holds: m2/s
      shown_in: cm2/s
      method:
        es: Se comparan todos los estratos del manto, y cada uno debe darlo.
        en: All the run's layers are compared, and each must give it.
      reads: [consolidation_coefficient]

run_layer:
  title: {es: "Las arcillas en contacto, que drenan juntas", en: "The clays in contact, which drain together"}
  within: [layer]

layer_under_base:
  title: {es: Cada estrato bajo cada cimiento, en: Each layer under each foundation}
  kind_of: [stratum]
  within: [compressible_layer]
  needs: {consolidating: flag, s_primary: m}
  reads: [foundation.z_base]
  facts:
    p_0:
      title: {es: Esfuerzo efectivo inicial, en: Initial effective stress}
      symbol: p′_0
      holds: kPa
      method: {es: Es el del terreno natural a la mitad del tramo., en: It is that of the natural ground at the part's mid-depth.}
      reads: [p_v_eff]
    delta_sigma:
      title: {es: Incremento neto de esfuerzo, en: Net increase in stress}
      symbol: Δσ
      holds: kPa
      method:
        es: Se superponen según Boussinesq las presiones netas de todos los cimientos y se promedia en el área de la base y en el espesor del tramo.
        en: The net pressures of all the foundations are superposed by Boussinesq's solution, and averaged over the base's area and the part's thickness.
      reads: [building_area, consolidating, poisson, thickness, void_ratio, foundation.gradient_x, foundation.gradient_y,
        foundation.p_removed, foundation.loads_are_known, foundation.plan_is_possible, foundation.q_gross, foundation.q_least, foundation.q_net,
        foundation.z_base]
    strain:
      title: {es: Deformación unitaria media, en: Mean strain}
      symbol: ε
      holds: number
      method:
        es: Consolidación unidimensional con los índices, la curva o m_v, calculada punto por punto y promediada en el área de la base y en el espesor.
        en: One-dimensional consolidation from the indices, the curve or m_v, computed point by point and averaged over the base's area and the thickness.
      reads: [compressibility, compression_index, delta_sigma, has_compression_data, ocr, p_0, preconsolidation,
        recompression_index, void_ratio]
    e_0:
      title: {es: Relación de vacíos inicial, en: Initial void ratio}
      symbol: e_0
      holds: number
      method:
        es: Es la del estrato o, con curva de compresibilidad, la que esta da para el esfuerzo efectivo a la mitad del tramo.
        en: It is the layer's or, with an oedometer curve, the one that the curve gives at the effective stress of the part's mid-depth.
      reads: [has_compression_data, p_v_eff, void_ratio]
    delta_e:
      title: {es: Reducción de la relación de vacíos, en: Fall in void ratio}
      symbol: Δe
      holds: number
      method: {es: Es la deformación media por (1 + e_0)., en: It is the mean strain times (1 + e_0).}
      reads: [e_0, strain]

settling_layer:
  title: {es: "Cada estrato bajo cada cimiento, con la carga de servicio", en: "Each layer under each foundation, under the service load"}
  kind_of: [layer_under_base, stratum]
  within: [compressible_layer]
  needs: {t_quick: year, rate_period: year, t_slow: year, t_life: year, beta_high: number, creep_untested: flag,
    history_is_assumed: flag}
  reads: [foundation.z_base]
  facts:
    p_0:
      title: {es: Esfuerzo efectivo inicial, en: Initial effective stress}
      symbol: p′_0
      holds: kPa
      method:
        es: Es el del terreno natural a la mitad del tramo, menos el que retira el sótano si el estrato se describe con índices.
        en: It is that of the natural ground at the part's mid-depth, less what the basement removes if the layer is described by indices.
      reads: [described_by, p_v_eff, foundation.p_removed]
    s_immediate:
      title: {es: Compresión inmediata, en: Immediate compression}
      symbol: δ_i
      holds: m
      shown_in: cm
      method:
        es: Método elástico de Steinbrenner con las presiones totales de todos los cimientos, promediado en el área de la base.
        en: Steinbrenner's elastic method under the gross pressures of all the foundations, averaged over the base's area.
      reads: [building_area, elastic_modulus, poisson, foundation.gradient_x, foundation.gradient_y,
        foundation.p_removed, foundation.loads_are_known, foundation.plan_is_possible, foundation.q_gross, foundation.q_net, foundation.z_base]
    s_secondary:
      title: {es: Compresión secundaria, en: Secondary compression}
      symbol: δ_s
      holds: m
      shown_in: cm
      method:
        es: Compresión viscosa de Zeevaert al final de la vida útil, con el mayor c_v del manto; es cero si el estrato no da m_t.
        en: Zeevaert's viscous compression at the end of the design life, with the run's greatest c_v; it is zero if the layer gives no m_t.
      reads: [construction_time, secondary_compressibility, strain, t_life, t_quick]
    s_creep_tried:
      title: {es: Compresión secundaria adicional con un valor alto, en: Further secondary compression at a high value}
      symbol: δ_s⁺
      holds: m
      shown_in: cm
      method:
        es: Es lo que crece la compresión de Zeevaert al final de la vida útil si la arcilla del lago sin m_t toma el valor alto.
        en: It is what Zeevaert's compression gains at the end of the design life if lake clay with no m_t takes the high value.
      reads: [beta_high, construction_time, creep_untested, secondary_compressibility, strain, t_life, t_quick]
    rate_tried:
      title: {es: "Compresión en el lapso que sigue a la obra, con un valor alto", en: "Compression in the period after construction, at a high value"}
      symbol: δ_v⁺
      holds: m
      shown_in: cm
      method:
        es: A la compresión en ese lapso se le suma lo que avanza la secundaria adicional.
        en: The gain in the further secondary compression is added to the compression in that period.
      reads: [rate_period, s_creep_tried, s_once_built]
    U_built:
      title: {es: Grado de consolidación al terminar la obra, en: Degree of consolidation when built}
      symbol: U_c
      holds: number
      shown_in: "%"
      method:
        es: Teoría de Terzaghi con carga que crece linealmente durante la obra y el mayor c_v del manto; un suelo con cavidades se consolida al cargarlo.
        en: Terzaghi's theory under a load that rises linearly during construction, with the run's greatest c_v; a soil with cavities consolidates as it is loaded.
      reads: [cavities, consolidating, construction_time, t_quick]
    s_once_built:
      title: {es: Compresión en el lapso que sigue a la obra, en: Compression in the period after construction}
      symbol: δ_v
      holds: m
      shown_in: cm
      method:
        es: Se suma el avance de la compresión secundaria y el de la primaria, este con el mayor o el menor c_v del manto, el que dé más.
        en: The gain in secondary compression is added to that in primary, the latter with the run's greatest or least c_v, whichever gives more.
      reads: [rate_period, s_primary, secondary_compressibility, strain, t_slow, U_built]

settlement:
  title: {es: El asentamiento de cada cimiento, en: The settlement of each foundation}
  within: [foundation]
  needs: {s_deferred: m, s_relative: m, s_counted: m, s_total: m, profile_suffices: flag, emersion: m, rise_is_known: flag}
  facts:
    delta_sigma_end:
      title: {es: Incremento de esfuerzo al final del perfil, en: Added stress at the end of the profile}
      symbol: Δσ_fondo
      holds: kPa
      method:
        es: Es el mayor cambio de esfuerzo de Boussinesq bajo la base, por las presiones totales de todos los cimientos o por la descarga si da más.
        en: It is the greatest change in Boussinesq's stress under the base, from the gross pressures of all the foundations or from the unloading if that gives more.
      reads: [building_area, gradient_x, gradient_y, loads_are_known, p_removed, plan_is_possible, q_gross, q_least, q_net,
        unloads, z_base,
        layer.poisson]
    p_end:
      title: {es: Esfuerzo efectivo al final del perfil, en: Effective stress at the end of the profile}
      symbol: p′_fondo
      holds: kPa
      method:
        es: Es el peso del suelo desde la superficie menos la presión de poro a esa profundidad.
        en: It is the weight of soil from the surface less the pore pressure at that depth.
      reads: [profile_depth, site.dry, site.water_table, stratum.weight]
    soil_is_known:
      title: {es: Se conoce el suelo que se deforma, en: The soil that deforms is known}
      holds: flag
      method:
        es: Sí, cuando el perfil pasa de la base, o termina ahí en base firme, y su profundidad basta; si no, queda indeterminado.
        en: Yes, when the profile goes below the base, or ends there on a firm base, and is deep enough; otherwise it is undetermined.
      reads: [firm_base, profile_depth, profile_suffices, z_base]
    s_immediate:
      title: {es: Asentamiento inmediato, en: Immediate settlement}
      symbol: δ_i
      holds: m
      shown_in: cm
      method:
        es: Se suma la compresión elástica de los estratos desde la base hasta el final del perfil.
        en: The layers' elastic compression is summed from the base to the end of the profile.
      reads: [loads_are_known, soil_is_known, settling_layer.s_immediate]
    s_primary:
      title: {es: Asentamiento por consolidación primaria, en: Settlement by primary consolidation}
      symbol: δ_p
      holds: m
      shown_in: cm
      method:
        es: Se suma la compresión primaria final de los estratos desde la base hasta el final del perfil.
        en: The layers' final primary compression is summed from the base to the end of the profile.
      reads: [loads_are_known, soil_is_known, settling_layer.s_primary]
    s_secondary:
      title: {es: Asentamiento por compresión secundaria, en: Settlement by secondary compression}
      symbol: δ_s
      holds: m
      shown_in: cm
      method:
        es: Se suma la compresión secundaria de los estratos bajo la base, al final de la vida útil.
        en: The secondary compression of the layers under the base, at the end of the design life, is summed.
      reads: [loads_are_known, soil_is_known, settling_layer.s_secondary]
    s_once_built:
      title: {es: Asentamiento diferido en el lapso que sigue a la obra, en: Deferred settlement in the period after construction}
      symbol: δ_v
      holds: m
      shown_in: cm
      method:
        es: Se suma lo que se comprime en ese lapso cada estrato bajo la base.
        en: What each layer under the base compresses in that period is summed.
      reads: [loads_are_known, soil_is_known, settling_layer.s_once_built]
    s_centre:
      title: {es: Asentamiento en el centro, en: Settlement at the centre}
      symbol: δ_centro
      holds: m
      shown_in: cm
      method:
        es: Se suman en ese punto el inmediato, el primario y el secundario, con la base como área flexible.
        en: The immediate, primary and secondary settlements are summed at that point, with the base as a flexible area.
      reads: [s_total, settling_layer.s_secondary]
    s_corner:
      title: {es: Asentamiento en la esquina u orilla que más baja, en: Settlement at the corner or edge that sinks most}
      symbol: δ_esq
      holds: m
      shown_in: cm
      method:
        es: Se toma el mayor asentamiento total de las cuatro esquinas, o de cuatro puntos de la orilla en un círculo, con la base como área flexible.
        en: The greatest total settlement at the four corners, or at four points of a circle's edge, is taken, with the base as a flexible area.
      reads: [s_total, settling_layer.s_secondary]
    base_slope_x:
      title: {es: Pendiente de la base en X, en: Slope of the base along X}
      symbol: "θ_x,b"
      holds: number
      shown_in: "%"
      method:
        es: Se ajusta un plano por mínimos cuadrados al asentamiento total bajo la base, como área flexible.
        en: A least-squares plane is fitted to the total settlement under the base, as a flexible area.
      reads: [gradient_x, s_total, settling_layer.s_secondary]
    base_slope_y:
      title: {es: Pendiente de la base en Y, en: Slope of the base along Y}
      symbol: "θ_y,b"
      holds: number
      shown_in: "%"
      method:
        es: Se ajusta un plano por mínimos cuadrados al asentamiento total bajo la base, como área flexible.
        en: A least-squares plane is fitted to the total settlement under the base, as a flexible area.
      reads: [gradient_y, s_total, settling_layer.s_secondary]
    ground_is_unloaded:
      title: {es: Algún cimiento o sótano descarga el suelo, en: A foundation or basement unloads the ground}
      holds: flag
      method:
        es: Sí, cuando la menor presión neta de algún cimiento es negativa o un sótano retira esfuerzo efectivo.
        en: Yes, when some foundation's least net pressure is negative or a basement removes effective stress.
      reads: [p_removed, unloads]
    s_least:
      title: {es: Asentamiento diferido con la menor carga, en: Deferred settlement under the least load}
      symbol: δ_mín
      holds: m
      shown_in: cm
      method:
        es: Se suma la compresión o expansión primaria de los estratos con las menores presiones netas, sin momentos, y con la descarga del sótano.
        en: The layers' primary compression or swelling is summed under the least net pressures, with no moments, and with the basement's unloading.
      reads: [p_removed, soil_is_known, layer_under_base.s_primary]
    regional_emersion:
      title: {es: Emersión por hundimiento regional, en: Emersion through regional subsidence}
      symbol: δ_r
      holds: m
      shown_in: cm
      printed: once
      method: &of_piles {es: "Se toma del grupo de pilotes, y es cero en zapatas y losas.", en: "It is the pile group's, and zero for footings and mats."}
      reads: [course.rise]
    rise_assumed:
      title: {es: Emersión por el hundimiento cuya profundidad no se conoce, en: Emersion through the subsidence whose depth is not known}
      symbol: δ_r?
      holds: m
      shown_in: cm
      printed: never
      method: *of_piles
      reads: [course.rise, course.rise_sure]
    s_stopped:
      title: {es: Asentamiento que evita el manto duro, en: Settlement that the hard layer prevents}
      symbol: δ_ev
      holds: m
      shown_in: cm
      printed: never
      method: *of_piles
      reads: [course.s_stopped]
    s_outrun:
      title: {es: Asentamiento posterior al peor momento, en: Settlement that comes after the worst time}
      symbol: δ_pos
      holds: m
      shown_in: cm
      printed: never
      method: *of_piles
      reads: [course.s_outrun]
    s_sure:
      title: {es: Consolidación segura al final de la vida útil, en: Consolidation that is sure by the end of the design life}
      symbol: δ_seg
      holds: m
      shown_in: cm
      printed: never
      method: *of_piles
      reads: [course.s_sure]
    rises_on_friction:
      title: {es: Emerge sobre pilotes de fricción o inclusiones, en: It rises on friction piles or inclusions}
      holds: flag
      method: {es: "Se toma del grupo de pilotes, y es no en zapatas y losas.", en: "It is the pile group's, and no for footings and mats."}
      reads: [course.is_offset]
    subsidence_is_placed:
      title: {es: Se sabe a qué profundidad ocurre el hundimiento, en: The depth at which the subsidence takes place is known}
      holds: flag
      printed: never
      method: {es: "Se toma del grupo de pilotes, y es sí en zapatas y losas.", en: "It is the pile group's, and yes for footings and mats."}
      reads: [course.subsidence_is_placed]
