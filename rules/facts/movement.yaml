service:
  title: {es: Los movimientos de la construcción en conjunto, en: The movements of the building as a whole}
  within: [site]
  needs: {t_life: year, U_finished: number}
  facts:
    n_bases:
      title: {es: Número de cimientos, en: Number of foundations}
      symbol: n
      holds: number
    positioned:
      title: {es: Se conoce la planta de la cimentación, en: The foundation's plan is known}
      holds: flag
      reads: [foundation.positioned]
    s_mean:
      title: {es: Asentamiento medio ponderado por áreas, en: Area-weighted mean settlement}
      symbol: δ_m
      holds: m
      shown_in: cm
      reads: [foundation.area_share, settlement.s_counted]
    settles_most:
      title: {es: Cimiento que más se asienta, en: Foundation that settles most}
      holds: label
      reads: [foundation.element, settlement.s_counted]
    s_greatest:
      title: {es: Mayor asentamiento de un cimiento, en: Greatest settlement of a foundation}
      symbol: δ_máx
      holds: m
      shown_in: cm
      reads: [settlement.s_counted]
    pair_distance:
      title: {es: Distancia entre los dos cimientos, en: Distance between the two foundations}
      symbol: d
      holds: m
      reads: [positioned, settlement.s_relative]
    first:
      title: {es: Primer cimiento del par que rige, en: First foundation of the governing pair}
      holds: label
      reads: [pair_distance, foundation.y]
    second:
      title: {es: Segundo cimiento del par que rige, en: Second foundation of the governing pair}
      holds: label
      reads: [pair_distance]
    s_first:
      title: {es: Descenso del primero respecto al terreno, en: Fall of the first relative to the ground}
      symbol: δ_1
      holds: m
      shown_in: cm
      reads: [first]
    s_second:
      title: {es: Descenso del segundo respecto al terreno, en: Fall of the second relative to the ground}
      symbol: δ_2
      holds: m
      shown_in: cm
      reads: [second]
    on_clay:
      title: {es: Hay suelo que se consolida bajo la cimentación, en: Soil under the foundation consolidates}
      holds: flag
      reads: [compressible_layer.consolidating, foundation.z_base]
    s_built:
      title: {es: Asentamiento medio al terminar la obra, en: Mean settlement when built}
      symbol: δ_obra
      holds: m
      shown_in: cm
      reads: [moment.s_then]
    s_at_life:
      title: {es: Asentamiento medio al final de la vida útil, en: Mean settlement at the end of the design life}
      symbol: δ_vida
      holds: m
      shown_in: cm
      printed: no_table
      reads: [construction_time, t_life, moment.s_then]
    t_finish:
      title: {es: Tiempo que tarda en consolidarse el manto más lento, en: Time that the slowest run takes to consolidate}
      symbol: t_fin
      holds: s
      shown_in: year
      reads: [U_finished, compressible_layer.consolidating, compressible_layer.t_slow,
        compressible_layer.under_a_base, layer.cavities]

service_case:
  title: {es: "Cada cimiento, como un caso de la construcción", en: "Each foundation, as one case of the building"}
  within: [settlement]

tilt:
  title: {es: La inclinación del conjunto y la de cada base que gira sola, en: "The tilt of the whole, and of each base that turns alone"}
  within: [service]
  reads: [foundation.turns_alone]
  facts:
    slope_x:
      title: {es: Pendiente en X, en: Slope along X}
      symbol: θ_x
      holds: number
      shown_in: "%"
      reads: [positioned, settlement.base_slope_x, settlement.s_relative]
    slope_y:
      title: {es: Pendiente en Y, en: Slope along Y}
      symbol: θ_y
      holds: number
      shown_in: "%"
      reads: [positioned, settlement.base_slope_y, settlement.s_relative]
    bears_all_over:
      title: {es: Es aplicable el cálculo lineal, en: The linear calculation applies}
      holds: flag
      reads: [foundation.in_contact]

moment:
  title: {es: Cada instante de la curva de asentamiento, en: Each instant of the settlement curve}
  within: [service]
  needs: {t_life: year, s_then: m}
  facts:
    time:
      title: {es: Tiempo desde el inicio de la obra, en: Time from the start of construction}
      symbol: t
      holds: s
      shown_in: year
      reads: [construction_time, t_life]
    immediate_then:
      title: {es: Inmediato, en: Immediate}
      symbol: δ_i
      holds: m
      shown_in: cm
      reads: [time, foundation.area_share, settlement.s_immediate]
    primary_then:
      title: {es: Consolidación primaria, en: Primary consolidation}
      symbol: δ_p
      holds: m
      shown_in: cm
      reads: [time, foundation.area_share, settlement.s_deferred, settling_layer.s_primary, settling_layer.U_built]
    secondary_then:
      title: {es: Compresión secundaria, en: Secondary compression}
      symbol: δ_s
      holds: m
      shown_in: cm
      reads: [time, compressible_layer.consolidating, compressible_layer.t_quick, foundation.area_share,
        layer.secondary_compressibility, settlement.s_deferred]
