neutral_pile:
  title: {es: El pilote medio de un grupo bajo la carga sostenida, en: A group's mean pile under the sustained load}
  kind_of: [shaft_soil, tip_soil]
  needs: {C_p_nominal: kN, K_drag: number, P_hung: kN, Q_sustained: kN, plunges: flag, tips_hold: flag,
    A_block: m2, anchors_floor: flag, B_tip: m, P_on_piles: kN, is_inclusion: flag, weight_matters: flag, shares_load: flag}
  facts:
    is_bored:
      title: {es: Son colados en el lugar, en: They are bored}
      holds: flag
      method: &installed {es: "Sí, cuando el diseño indica esa instalación.", en: "Yes, when the design gives that installation."}
    is_driven: {title: {es: Son hincados, en: They are driven}, holds: flag, method: *installed}
    platform_is_known:
      title: {es: Se conoce la plataforma de las inclusiones, en: The inclusions' platform is known}
      holds: flag
      method: {es: "Sí, salvo en inclusiones que no la dan; entonces queda indeterminado.", en: "Yes, but for inclusions that do not give it; it is then undetermined."}
      reads: [is_inclusion, platform_thickness]
    z_neutral:
      title: {es: Profundidad del nivel neutro, en: Depth of the neutral level}
      symbol: z_n
      holds: m
      method:
        es: Es donde la carga sostenida más el arrastre de arriba igualan a la punta más la fricción de abajo, sin factores; si el pilote penetra con la sola carga, es la cabeza.
        en: It is where the sustained load plus the drag above equal the tip plus the friction below, unfactored; if the pile plunges under the load alone, it is the head.
      reads: [C_p_nominal, H_lens, K_drag, plunges, Q_sustained, tips_hold, S_whole_pile, tip, shaft.FN_layer]
    FN_neutral:
      title: {es: Fricción negativa sobre el nivel neutro, en: Negative friction above the neutral level}
      symbol: FN_n
      holds: kN
      method:
        es: Se acumula el arrastre, sin alivio, de la cabeza al nivel neutro; es cero si el pilote penetra con la sola carga.
        en: The drag, with no relief, is accumulated from the head to the neutral level; it is zero if the pile plunges under the load alone.
      reads: [z_neutral]
    Q_neutral:
      title: {es: Carga axial en el nivel neutro, en: Axial load at the neutral level}
      symbol: Q_n
      holds: kN
      printed: no_table
      method:
        es: Es la carga sostenida más la fricción negativa de arriba, y la mayor que lleva el pilote en servicio.
        en: It is the sustained load plus the drag above, and the most that the pile carries in service.
      reads: [FN_neutral]
    z_support:
      title: {es: Profundidad de la resultante de la fricción positiva y la punta, en: Depth of the resultant of the positive friction and the tip}
      symbol: z_R
      holds: m
      method:
        es: Se pondera la profundidad con la fricción de cada tramo bajo el nivel neutro y con la resistencia de la punta.
        en: Depth is weighted by the friction of each part below the neutral level and by the tip's resistance.
      reads: [z_neutral]
    z_hung:
      title: {es: Profundidad a la que la carga de la losa pasa a las inclusiones, en: Depth at which the slab's load passes to the inclusions}
      symbol: z_fn
      holds: m
      method:
        es: Es la de la resultante de la fricción negativa, desde la cabeza hasta donde suma esa carga.
        en: It is that of the resultant of the drag, from the head down to where it adds up to that load.
      reads: [n_piles, P_hung, z_neutral]

pile_depth:
  title: {es: Cada profundidad a lo largo del pilote medio, en: Each depth along the mean pile}
  within: [site]
  facts:
    z:
      title: {es: Profundidad, en: Depth}
      symbol: z
      holds: m
      method:
        es: "Se toman ocho tramos iguales, los contactos y el nivel neutro."
        en: "Eight equal steps are taken, with the contacts and the neutral level."
    Q_dragged:
      title: {es: Carga más fricción negativa, en: Load plus drag}
      symbol: Q_s+FN
      holds: kN
      method: {es: A la carga sostenida se le suma el arrastre desde la cabeza., en: The drag from the head down is added to the sustained load.}
    Q_resisted:
      title: {es: Punta más fricción positiva, en: Tip plus positive friction}
      symbol: C_p0+FP
      holds: kN
      method: {es: A la resistencia de la punta se le suma la fricción hasta ella., en: The friction down to the tip is added to its resistance.}

shared_load:
  title: {es: "Cada grupo, con la carga de servicio repartida entre losa y pilotes", en: "Each group, with the service load shared between slab and piles"}
  within: [pile_group]
  needs:
    A_raft: m2
    A_settling: m2
    k_piles: number
    P_least_on_slab: kN
    P_net_least: kN
    P_net_service: kN
    P_on_heads: kN
    P_on_slab: kN
    Q_least: kN
    Q_reserve: kN
    raft_length: m
    raft_width: m
    settling_length: m
    settling_width: m
    W_passed: kN
    W_passed_least: kN
    W_removed: kN
    z_raft: m
    z_compression: m
    z_slab: m
  facts:
    P_least:
      title: {es: Menor carga de servicio, en: Least service load}
      symbol: P_mín
      holds: kN
      printed: never
      method: {es: Es la del grupo sin más carga viva que la media declarada., en: It is the group's with no live load but the stated mean.}
      reads: [lightly_loaded_group.P_least]
    P_least_on_piles:
      title: {es: Menor carga que bajan los pilotes, en: Least load that the piles take down}
      symbol: P_p,mín
      holds: kN
      printed: never
      method: {es: Es la que les toca con la menor carga de servicio., en: It is their share under the least service load.}
      reads: [lightly_loaded_group.P_least_on_piles]
    z_neutral_least:
      title: {es: Profundidad del nivel neutro con la menor carga, en: Depth of the neutral level under the least load}
      symbol: z_n,máx
      holds: m
      method:
        es: "Se busca como el de la carga sostenida; con menos carga queda más abajo."
        en: "It is found as under the sustained load; with less load it lies deeper."
      reads: [Q_least, z_neutral]
    loads_are_known:
      title: {es: Se conoce cómo llega la carga al suelo, en: How the load reaches the soil is known}
      holds: flag
      printed: never
      method:
        es: Sí, cuando se conocen la losa equivalente de los pilotes y lo que queda a la losa; si no, queda indeterminado.
        en: Yes, when the piles' equivalent raft and what is left to the slab are known; otherwise it is undetermined.
      reads: [A_raft, block_x, block_y, block_width, block_length, k_piles, P_net_least, P_net_service, P_on_heads, P_on_slab,
        P_service, Q_reserve, raft_length, raft_width, slab_length, slab_width, sum_x2, sum_y2, W_passed, W_passed_least, W_removed, z_hung, z_raft, z_slab]

shrinking_layer:
  title: {es: "Cada estrato del terreno circundante, según se enjuta", en: "Each layer of the surrounding ground, as it shrinks"}
  kind_of: [stratum]
  within: [compressible_layer]
  needs: {consolidating: flag, shrinks: m, shrinks_as_clay: m, shrinks_surely: m, t_life: year}
  facts:
    shrinks_by_benchmarks:
      title: {es: Enjutamiento según los bancos, en: Shrinkage by the benchmarks}
      symbol: Δh_b
      holds: m
      shown_in: cm
      method:
        es: La diferencia de velocidad entre dos bancos, por la vida útil, se reparte por espesor entre los estratos que se consolidan, o entre todos si no los hay.
        en: The difference in rate between two benchmarks, times the design life, is shared by thickness among the layers that consolidate, or among all if none does.
      reads: [consolidating, subsidence_rate, t_life]
    drawdown:
      title: {es: Abatimiento medio previsto, en: Mean drawdown foreseen}
      symbol: Δu
      holds: kPa
      method:
        es: A la presión de poro actual se le resta la futura; una recuperación no cuenta, y bajo la última lectura sigue su abatimiento.
        en: The future pore pressure is taken from the present one; a recovery does not count, and the last reading's fall goes on below it.
      reads: [has_future_piezometers]
    shrinks_by_drawdown:
      title: {es: Enjutamiento por el abatimiento, en: Shrinkage under the drawdown}
      symbol: Δh_u
      holds: m
      shown_in: cm
      method:
        es: Es toda la consolidación primaria bajo el abatimiento, más la secundaria de Zeevaert al terminar una carga gradual, m_t Δu / ln 10.
        en: It is the whole primary consolidation under the drawdown, plus Zeevaert's secondary at the end of a gradual load, m_t Δu / ln 10.
      reads: [compressibility, compression_index, consolidating, drawdown, has_compression_data, ocr, p_v_eff, preconsolidation,
        recompression_index, secondary_compressibility, void_ratio]

sinking_ground:
  title: {es: El terreno que se hunde alrededor de cada grupo, en: The ground that sinks around each group}
  within: [shared_load]
  needs: {t_life: year, z_hard: m, z_passed: m, z_rising: m, z_compression: m}
  facts:
    shrinks_above:
      title: {es: Enjutamiento conocido sobre ese nivel, en: Known shrinkage above that level}
      symbol: Δh_r
      holds: m
      shown_in: cm
      method:
        es: Se suman los estratos desde la superficie; con bancos y piezómetros futuros, cada uno toma lo mayor.
        en: The layers are summed from the surface; with both benchmarks and future piezometers, each takes the greater.
      reads: [z_rising, shrinking_layer.shrinks]
    shrinks_to_hard:
      title: {es: Enjutamiento conocido sobre el manto duro, en: Known shrinkage above the hard layer}
      symbol: Δh_d
      holds: m
      shown_in: cm
      method:
        es: Se suman los estratos desde la superficie; con bancos y piezómetros futuros, cada uno toma lo mayor.
        en: The layers are summed from the surface; with both benchmarks and future piezometers, each takes the greater.
      reads: [z_hard, shrinking_layer.shrinks]
    clay_shrinks:
      title: {es: Mayor enjutamiento de la arcilla hasta esa profundidad, en: Most that the clay shrinks down to that depth}
      symbol: Δh_arc
      holds: m
      shown_in: cm
      method:
        es: Se suman los estratos que se consolidan, y el hundimiento que podría ocurrir en ellos bajo el último banco.
        en: The layers that consolidate are summed, with the subsidence that might take place in them below the last benchmark.
      reads: [head, subsidence_rate, t_life, z_passed, shrinking_layer.behaviour, shrinking_layer.bottom, shrinking_layer.consolidating,
        shrinking_layer.shrinks_as_clay]
    clay_share:
      title: {es: Parte de la arcilla que queda sobre esa profundidad, en: Share of the clay that lies above that depth}
      symbol: k_arc
      holds: number
      shown_in: "%"
      method: {es: Se comparan los espesores de los estratos que se consolidan., en: The thicknesses of the layers that consolidate are compared.}
      reads: [z_passed, compressible_layer.consolidating]
    surely_above:
      title: {es: Menor enjutamiento sobre el nivel neutro, en: Least shrinkage above the neutral level}
      symbol: Δh_n,mín
      holds: m
      shown_in: cm
      method:
        es: Se suman los estratos hasta el nivel desde el que cuenta la compresión; con bancos y piezómetros futuros, cada uno toma lo menor.
        en: The layers are summed down to the level from which compression counts; with both benchmarks and future piezometers, each takes the lesser.
      reads: [z_compression, shrinking_layer.shrinks_surely]
    surely_to_hard:
      title: {es: Menor enjutamiento sobre el manto duro, en: Least shrinkage above the hard layer}
      symbol: Δh_d,mín
      holds: m
      shown_in: cm
      method:
        es: Se suman los estratos desde la superficie; con bancos y piezómetros futuros, cada uno toma lo menor.
        en: The layers are summed from the surface; with both benchmarks and future piezometers, each takes the lesser.
      reads: [z_hard, shrinking_layer.shrinks_surely]
    unplaced_above:
      title: {es: Hundimiento que podría ocurrir sobre ese nivel, en: Subsidence that might take place above that level}
      symbol: Δh_r?
      holds: m
      shown_in: cm
      method: &unplaced
        es: Es lo que baja en la vida útil el banco más profundo, o la superficie, si entre él y el nivel hay arcilla; es cero con piezómetros futuros.
        en: It is how far the deepest benchmark, or the surface, sinks within the design life, if clay lies between it and the level; it is zero with future piezometers.
      reads: [head, subsidence_rate, t_life, z_rising, shrinking_layer.behaviour, shrinking_layer.bottom, shrinking_layer.consolidating]
    unplaced_to_hard:
      title: {es: Hundimiento que podría ocurrir sobre el manto duro, en: Subsidence that might take place above the hard layer}
      symbol: Δh_d?
      holds: m
      shown_in: cm
      method: *unplaced
      reads: [head, subsidence_rate, t_life, z_hard, shrinking_layer.behaviour, shrinking_layer.bottom, shrinking_layer.consolidating]
    subsidence_is_placed:
      title: {es: Se sabe a qué profundidad ocurre el hundimiento, en: The depth at which the subsidence takes place is known}
      holds: flag
      printed: never
      method:
        es: Sí, cuando los bancos o los piezómetros futuros abarcan la arcilla que importa; si no, queda indeterminado.
        en: Yes, when the benchmarks or the future piezometers cover the clay that matters; otherwise it is undetermined.
      reads: [unplaced_above, unplaced_to_hard]

landed:
  title: {es: Los pilotes de fricción ya apoyados en el manto duro, en: Friction piles once they bear on the hard layer}
  needs: {may_land: flag, z_hard: m}
  facts:
    Q_landed:
      title: {es: Solicitación del pilote apoyado en el manto duro, en: Demand on the pile once it bears on the hard layer}
      symbol: Q_dd
      holds: kN
      method:
        es: El grupo se revisa como de punta, con las puntas en la cima del manto duro, y se toman el pilote y la combinación que rigen.
        en: The group is checked as point piles with their tips on top of the hard layer, and the governing pile and combination are taken.
      reads: [may_land, z_hard, governing_pile.Q_d, governing_pile.usage]
    C_landed:
      title: {es: Capacidad por punta en el manto duro, en: Tip capacity on the hard layer}
      symbol: C_pd
      holds: kN
      method: {es: "Es la de ese pilote, sin empotramiento ni fuste.", en: "It is that pile's, with no embedment and no shaft."}
      reads: [Q_landed]

course:
  title: {es: Cada grupo respecto al terreno durante la vida útil, en: Each group against the ground through the design life}
  kind_of: [landed]
  within: [sinking_ground]
  needs:
    can_land: flag
    gap_left: m
    is_offset: flag
    is_outrun: flag
    is_stopped: flag
    k_landed: number
    rise: m
    rise_floating: m
    rise_sure: m
    rise_to_hard: m
    t_life: year
    W_passed_least: kN
  facts:
    s_cushion:
      title: {es: Compresión bajo la carga del suelo sobre el manto duro, en: Compression under the load of the soil above the hard layer}
      symbol: δ_c
      holds: m
      shown_in: cm
      method:
        es: "Se suman la inmediata, la primaria y la secundaria de esos estratos, como si nada detuviera a los pilotes."
        en: "Those layers' immediate, primary and secondary compression is summed, as if nothing stopped the piles."
      reads: [z_hard, settling_layer.s_immediate, settling_layer.s_primary, settling_layer.s_secondary, settling_layer.top]
    t_landing:
      title: {es: Tiempo en que las puntas llegan al manto duro, en: Time at which the tips reach the hard layer}
      symbol: t_d
      holds: s
      shown_in: year
      method:
        es: Es cuando la compresión y el enjutamiento entre el nivel neutro y el manto suman la distancia de las puntas a él.
        en: It is when the compression and the shrinkage between the neutral level and the layer add up to the tips' distance from it.
      reads: [construction_time, gap_to_hard_layer, is_stopped, k_landed, may_land, s_cushion, surely_above, surely_to_hard, t_life,
        settling_layer.U_built]
    s_stopped:
      title: {es: Asentamiento que evita el manto duro, en: Settlement that the hard layer prevents}
      symbol: δ_ev
      holds: m
      shown_in: cm
      method:
        es: El suelo sobre el manto deja de contar al llegar las puntas; el de abajo pasa al asentamiento de pilotes de punta según la parte del tiempo que llevan apoyadas.
        en: The soil above the layer stops counting when the tips arrive; that below goes over to the settlement of point piles by the share of the time that they have borne on it.
      reads: [t_landing]
    s_outrun:
      title: {es: Asentamiento posterior al peor momento, en: Settlement that comes after the worst time}
      symbol: δ_pos
      holds: m
      shown_in: cm
      method:
        es: Es el asentamiento al final de la vida útil menos el mayor descenso respecto al terreno, con el menor enjutamiento, creciente de manera uniforme.
        en: It is the settlement at the end of the design life less the greatest fall relative to the ground, with the least shrinkage, growing evenly.
      reads: [is_outrun, t_landing]
    s_sure:
      title: {es: Consolidación segura al final de la vida útil, en: Consolidation that is sure by the end of the design life}
      symbol: δ_seg
      holds: m
      shown_in: cm
      method:
        es: Es la primaria, con la menor carga y el menor c_v, sin la arcilla cuya preconsolidación se supone; la del suelo sobre el manto duro no pasa del colchón que queda.
        en: It is the primary, under the least load and with the least c_v, leaving out clay whose preconsolidation is assumed; that of the soil above the hard layer is no more than the cushion left.
      reads: [can_land, construction_time, gap_left, is_offset, t_life, W_passed_least, z_hard, layer_under_base.s_primary,
        settling_layer.top, settling_layer.history_is_assumed, settling_layer.t_slow, settling_layer.U_built]
    fall_at_life:
      title: {es: Descenso respecto al terreno al final de la vida útil, en: Fall relative to the ground at the end of the design life}
      symbol: δ_rel,v
      holds: m
      shown_in: cm
      printed: no_table
      method:
        es: Al asentamiento con la carga de servicio se le resta la emersión por hundimiento regional; es negativo si emerge.
        en: The emersion through regional subsidence is taken from the settlement under the service load; it is negative if the foundation emerges.
      reads: [rise, rise_floating, rise_to_hard, t_landing]

course_instant:
  title: {es: Cada instante del movimiento de un grupo, en: Each instant of a group's movement}
  within: [course]
  facts:
    time:
      title: {es: Tiempo desde el inicio de la obra, en: Time from the start of construction}
      symbol: t
      holds: s
      shown_in: year
      method:
        es: Los instantes son equidistantes durante la obra, y luego cada vez más espaciados.
        en: The instants are evenly spaced during construction, and then ever further apart.
      reads: [fall_at_life]
    settled_then:
      title: {es: Asentamiento por la carga, en: Settlement under the load}
      symbol: δ
      holds: m
      shown_in: cm
      method:
        es: "Se suman la compresión inmediata, la primaria con el mayor c_v y la secundaria en ese instante."
        en: "The immediate compression, the primary with the greatest c_v and the secondary at that instant are summed."
      reads: [fall_at_life]
    risen_then:
      title: {es: Emersión por hundimiento regional, en: Emersion through regional subsidence}
      symbol: δ_r
      holds: m
      shown_in: cm
      method:
        es: Crece de manera uniforme desde el fin de la obra, y más aprisa desde que las puntas llegan al manto duro.
        en: It grows evenly from the end of construction, and faster once the tips reach the hard layer.
      reads: [fall_at_life]

anchored_floor:
  title: {es: El fondo de una excavación y los pilotes que lo anclan, en: The floor of an excavation and the piles that anchor it}
  needs: {cap_depth: m, floor_tolerance: m}
  facts:
    n_anchors:
      title: {es: Pilotes que anclan el fondo, en: Piles that anchor the floor}
      symbol: n_a
      holds: number
      method:
        es: Se cuentan los hincados cuyas cabezas quedan al nivel del fondo final o poco más abajo.
        en: The driven piles whose heads are at the final floor, or a little below it, are counted.
      reads: [cap_depth, final_depth, floor_tolerance, pile_group.anchors_floor, pile_group.head, pile_group.n_piles]
    A_anchored:
      title: {es: Área en que se reparten esos pilotes, en: Area that those piles are spread over}
      symbol: A_a
      holds: m2
      method:
        es: Es la mayor entre la de la excavación, la de la construcción y la de sus losas o bloques.
        en: It is the greatest of the excavation's, the building's, and that of their slabs or blocks.
      reads: [building_area, n_anchors, pile_group.A_block, pile_group.S_whole_pile, pile_group.slab_length, pile_group.slab_width,
        pile_group.z_neutral]
