service:
  title: {es: Los movimientos de la construcción en conjunto, en: The movements of the building as a whole}
  kind_of: [unevenness]
  within: [site]
  needs: {t_life: year, U_finished: number}
  facts:
    n_bases:
      title: {es: Número de cimientos, en: Number of foundations}
      symbol: n
      holds: number
      method: {es: "Se cuentan las zapatas, losas y grupos de pilotes del diseño.", en: "The design's footings, mats and pile groups are counted."}
    positioned:
      title: {es: Se conoce la planta de la cimentación, en: The foundation's plan is known}
      holds: flag
      method:
        es: Sí, cuando hay un solo cimiento o todos tienen posición y área; si no, queda indeterminado.
        en: Yes, when there is one foundation or all have a position and an area; otherwise it is undetermined.
      reads: [foundation.positioned]
    s_mean:
      title: {es: Asentamiento medio ponderado por áreas, en: Area-weighted mean settlement}
      symbol: δ_m
      holds: m
      shown_in: cm
      method:
        es: Se suma el asentamiento de cada cimiento por su parte del área total.
        en: Each foundation's settlement times its share of the whole area is summed.
      reads: [foundation.area_share, settlement.s_counted]
    settles_most:
      title: {es: Cimiento que más se asienta, en: Foundation that settles most}
      holds: label
      method: {es: Se comparan todos; en un empate rige el primero., en: All are compared; in a tie the first governs.}
      reads: [foundation.element, settlement.s_counted]
    s_greatest:
      title: {es: Mayor asentamiento de un cimiento, en: Greatest settlement of a foundation}
      symbol: δ_máx
      holds: m
      shown_in: cm
      method: {es: Se toma el mayor de los asentamientos medios de los cimientos., en: The greatest of the foundations' mean settlements is taken.}
      reads: [settlement.s_counted]
    untested_clays:
      title: {es: Arcillas del lago sin compresión secundaria, en: Lake clays with no secondary compression}
      holds: label
      method:
        es: "Se enlistan las que se consolidan bajo algún cimiento."
        en: "Those that consolidate under some foundation are listed."
      reads: [compressible_layer.creep_untested]
    s_mean_tried:
      title: {es: Asentamiento medio con compresión secundaria alta, en: Mean settlement with high secondary compression}
      symbol: δ_m⁺
      holds: m
      shown_in: cm
      method:
        es: "Es el asentamiento medio con la compresión secundaria adicional de cada cimiento."
        en: "It is the mean settlement with each foundation's further secondary compression."
      reads: [s_mean, untested_clays, settlement.s_deferred, settlement.s_immediate, settling_layer.s_creep_tried]
    rate_tried:
      title: {es: Velocidad con compresión secundaria alta, en: Rate with high secondary compression}
      symbol: δ_v⁺
      holds: m
      shown_in: cm
      method:
        es: "Se suman los estratos bajo cada cimiento y se toma el mayor."
        en: "The layers under each foundation are summed, and the greatest is taken."
      reads: [untested_clays, settling_layer.rate_tried]
    rate_allowed:
      title: {es: Asentamiento admisible en ese lapso, en: Limit of the settlement in that period}
      symbol: δ_v,lím
      holds: m
      shown_in: cm
      method:
        es: "Es el menor de los límites de los cimientos."
        en: "It is the least of the foundations' limits."
      reads: [service_case.rate_limit]
    tilt_tried:
      title: {es: Inclinación con compresión secundaria alta, en: Tilt with high secondary compression}
      symbol: θ⁺
      holds: number
      shown_in: "%"
      method:
        es: "Es la mayor, del conjunto o de una base que gira sola, con la compresión secundaria adicional."
        en: "It is the greatest, of the whole or of a base that turns alone, with the further secondary compression."
      reads: [positioned, s_mean_tried, settlement.s_relative, settling_layer.s_secondary, foundation.turns_alone]
    distortion_tried:
      title: {es: Distorsión con compresión secundaria alta, en: Distortion with high secondary compression}
      symbol: β⁺
      holds: number
      method:
        es: "Es la peor, entre cimientos o dentro de uno, con la compresión secundaria adicional."
        en: "It is the worst, between foundations or within one, with the further secondary compression."
      reads: [pair_distance, s_mean_tried, settling_layer.s_creep_tried]
    emersion_greatest:
      title: {es: Mayor emersión de un cimiento, en: Greatest emersion of a foundation}
      symbol: δ_e,máx
      holds: m
      shown_in: cm
      method:
        es: "Se comparan todos los cimientos."
        en: "All the foundations are compared."
      reads: [settlement.emersion]
    rises_are_known:
      title: {es: Se conoce la diferencia de emersión entre los cimientos, en: The difference in emersion between the foundations is known}
      printed: never
      holds: flag
      method:
        es: Sí, cuando todos emergen lo mismo o ninguno depende de un hundimiento supuesto; si no, queda indeterminado.
        en: Yes, when all emerge alike or none rests on assumed subsidence; otherwise it is undetermined.
      reads: [settlement.regional_emersion, settlement.rise_is_known]
    platforms_are_known:
      title: {es: Se conocen las plataformas de las inclusiones, en: The inclusions' platforms are known}
      printed: never
      holds: flag
      method:
        es: Sí, salvo que a un grupo de inclusiones le falte la suya; entonces queda indeterminado.
        en: Yes, unless a group of inclusions lacks its own; it is then undetermined.
      reads: [pile_group.platform_is_known]
    on_heavy_piles:
      title: {es: El peso de algunos pilotes es buena parte de su carga, en: Some piles' weight is a large part of their load}
      holds: flag
      method: {es: Basta un grupo., en: One group is enough.}
      reads: [pile_group.weight_matters]
    on_boundary:
      title: {es: Elementos en el lindero, en: Elements on the boundary}
      holds: label
      method:
        es: "Se enlistan las zapatas y losas que se declaran de colindancia."
        en: "The footings and mats that are stated to be on the boundary are listed."
    on_clay:
      title: {es: Hay suelo que se consolida bajo la cimentación, en: Soil under the foundation consolidates}
      holds: flag
      method: {es: Basta un estrato que se consolide bajo cualquier cimiento., en: One consolidating layer under any foundation is enough.}
      reads: [compressible_layer.consolidating, foundation.z_base]
    s_built:
      title: {es: Asentamiento medio al terminar la obra, en: Mean settlement when built}
      symbol: δ_obra
      holds: m
      shown_in: cm
      method:
        es: Se lee de la curva de asentamiento al cumplirse la duración de la construcción.
        en: It is read from the settlement curve when the construction time is up.
      reads: [moment.s_then]
    s_at_life:
      title: {es: Asentamiento medio al final de la vida útil, en: Mean settlement at the end of the design life}
      symbol: δ_vida
      holds: m
      shown_in: cm
      printed: no_table
      method:
        es: Se lee de la curva de asentamiento, contando la vida útil desde el fin de la obra.
        en: It is read from the settlement curve, counting the design life from the end of construction.
      reads: [construction_time, t_life, moment.s_then]
    t_finish:
      title: {es: Tiempo que tarda en consolidarse el manto más lento, en: Time that the slowest run takes to consolidate}
      symbol: t_fin
      holds: s
      shown_in: year
      method:
        es: "Teoría de Terzaghi: tiempo para llegar al grado que se da por final, con el menor c_v de cada manto bajo los cimientos y sin los suelos con cavidades."
        en: "Terzaghi's theory: the time to reach the degree taken as final, with the least c_v of each run under the foundations and leaving out soils with cavities."
      reads: [U_finished, compressible_layer.consolidating, compressible_layer.t_slow,
        compressible_layer.under_a_base, layer.cavities]

service_case:
  title: {es: "Cada cimiento, como un caso de la construcción", en: "Each foundation, as one case of the building"}
  within: [settlement]
  needs: {rate_limit: m}

tilt:
  title: {es: "La inclinación del conjunto, de cada base que gira sola y de cada retícula", en: "The tilt of the whole, of each base that turns alone and of each grid"}
  within: [service]
  reads: [foundation.turns_alone]
  facts:
    slope_x:
      title: {es: Pendiente en X, en: Slope along X}
      symbol: θ_x
      holds: number
      shown_in: "%"
      method:
        es: Para el conjunto se ajusta por mínimos cuadrados un plano a los descensos de los cimientos, todos con igual peso; una base que gira sola o una retícula lleva su propia pendiente.
        en: For the whole, a least-squares plane is fitted to the foundations' falls, all weighted alike; a base that turns alone or a grid takes its own slope.
      reads: [positioned, settlement.base_slope_x, settlement.s_relative, interaction.grid_slope_x]
    slope_y:
      title: {es: Pendiente en Y, en: Slope along Y}
      symbol: θ_y
      holds: number
      shown_in: "%"
      method:
        es: Para el conjunto se ajusta por mínimos cuadrados un plano a los descensos de los cimientos, todos con igual peso; una base que gira sola o una retícula lleva su propia pendiente.
        en: For the whole, a least-squares plane is fitted to the foundations' falls, all weighted alike; a base that turns alone or a grid takes its own slope.
      reads: [positioned, settlement.base_slope_y, settlement.s_relative, interaction.grid_slope_y]
    bears_all_over:
      title: {es: Es aplicable el cálculo lineal, en: The linear calculation applies}
      holds: flag
      method:
        es: Sí para el conjunto; para una base que gira sola, cuando toda ella apoya en el suelo.
        en: Yes for the whole; for a base that turns alone, when all of it bears on the soil.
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
      method:
        es: Los instantes son equidistantes durante la obra y siguen una progresión geométrica hasta el final de la vida útil.
        en: The instants are evenly spaced during construction and then in geometric progression to the end of the design life.
      reads: [construction_time, t_life]
    immediate_then:
      title: {es: Inmediato, en: Immediate}
      symbol: δ_i
      holds: m
      shown_in: cm
      method:
        es: El asentamiento inmediato, ponderado por áreas, crece linealmente durante la obra.
        en: The area-weighted immediate settlement grows linearly during construction.
      reads: [time, foundation.area_share, settlement.s_immediate]
    primary_then:
      title: {es: Consolidación primaria, en: Primary consolidation}
      symbol: δ_p
      holds: m
      shown_in: cm
      method:
        es: Se pondera por áreas la compresión de cada estrato por su grado de consolidación de Terzaghi, con carga gradual y el mayor c_v, sin los cimientos que emergen.
        en: Each layer's compression times Terzaghi's degree of consolidation, under a gradual load and the greatest c_v, is weighted by area, leaving out foundations that rise.
      reads: [time, foundation.area_share, settlement.s_deferred, settling_layer.s_primary, settling_layer.U_built]
    secondary_then:
      title: {es: Compresión secundaria, en: Secondary compression}
      symbol: δ_s
      holds: m
      shown_in: cm
      method:
        es: Se pondera por áreas la compresión viscosa de Zeevaert de cada estrato en ese instante, sin los cimientos que emergen.
        en: Each layer's viscous compression at that instant, by Zeevaert's method, is weighted by area, leaving out foundations that rise.
      reads: [time, compressible_layer.consolidating, compressible_layer.t_quick, foundation.area_share,
        layer.secondary_compressibility, settlement.s_deferred]

unevenness:
  title: {es: Los dos puntos de la cimentación con mayor distorsión, en: The two points of the foundation with the greatest distortion}
  facts:
    n_bending:
      title: {es: Número de losas y retículas, en: Number of slabs and grids}
      symbol: n_l
      holds: number
      method: {es: Se cuentan las que entran en el cálculo de interacción., en: Those that enter the interaction are counted.}
    one_rigid_body:
      title: {es: La cimentación es un solo cuerpo rígido, en: The foundation is one rigid body}
      holds: flag
      method:
        es: "Sí, cuando es una sola losa o retícula y se toma como rígida."
        en: "Yes, when it is a single slab or grid that is taken as rigid."
      reads: [pair_distance]
    bending_known:
      title: {es: Se conoce la flexión de cada losa y retícula, en: The bending of each slab and grid is known}
      holds: flag
      method:
        es: Queda indeterminado si a alguna que no es rígida le falta un dato o no converge.
        en: It is undetermined if one that is not rigid lacks a value or does not converge.
      reads: [interaction.own_distortion, interaction.balanced]
    stiffness_stated:
      title: {es: Se declara la rigidez de cada losa y retícula, en: The stiffness of each slab and grid is stated}
      holds: flag
      method:
        es: "Queda indeterminado si alguna no da su rigidez, ni datos de los que se deduzca."
        en: It is undetermined if one gives neither its stiffness nor data that it follows from.
      reads: [stiffness.bends, stiffness.in_grid, stiffness.stiffness_assumed]
    pair_distance:
      title: {es: Distancia entre los dos puntos, en: Distance between the two points}
      symbol: d
      holds: m
      method:
        es: "Entre dos cimientos se mide entre centros, sin bajar del lado más corto de los dos; dentro de uno, entre celdas, sin bajar de la menor distancia."
        en: "Between two foundations it is measured between centres, and is at least the shortest side of the two; within one, between cells, and is at least the least distance."
      reads: [bending_known, stiffness_stated, stiffness.slab_span, foundation.positioned, foundation.y, settlement.s_relative]
    first:
      title: {es: Primer cimiento del par que rige, en: First foundation of the governing pair}
      holds: label
      method:
        es: Entre todos los pares rige el de mayor diferencia de descenso entre distancia.
        en: "Of all the pairs, the one with the greatest difference in fall over distance governs."
      reads: [pair_distance]
    second:
      title: {es: Segundo cimiento del par que rige, en: Second foundation of the governing pair}
      holds: label
      method:
        es: Es el del otro punto del par de mayor distorsión angular.
        en: It is that of the other point of the pair of greatest angular distortion.
      reads: [pair_distance]
    two_points:
      title: {es: Puntos que rigen dentro de un cimiento, en: Points that govern within a foundation}
      holds: label
      method:
        es: Son los centros de dos celdas; no los hay si rige un par de cimientos.
        en: They are the centres of two cells; there are none if a pair of foundations governs.
      reads: [pair_distance]
    s_first:
      title: {es: Descenso del primero respecto al terreno, en: Fall of the first relative to the ground}
      symbol: δ_1
      holds: m
      shown_in: cm
      method:
        es: Es el de ese punto en el par de mayor distorsión angular; dentro de un cimiento se le descuenta la inclinación.
        en: "It is that point's, in the pair of greatest angular distortion; within a foundation the tilt is taken out of it."
      reads: [first]
    s_second:
      title: {es: Descenso del segundo respecto al terreno, en: Fall of the second relative to the ground}
      symbol: δ_2
      holds: m
      shown_in: cm
      method:
        es: Es el de ese punto en el par de mayor distorsión angular; dentro de un cimiento se le descuenta la inclinación.
        en: "It is that point's, in the pair of greatest angular distortion; within a foundation the tilt is taken out of it."
      reads: [second]
    distortion_if_rigid:
      title: {es: Distorsión si fuera rígido lo que no declara su rigidez, en: Distortion if what states no stiffness were rigid}
      symbol: β_r
      holds: number
      method:
        es: Se repite el cálculo con esas losas y zapatas corridas como rígidas; no se calcula si todas la declaran.
        en: The calculation is repeated with those slabs and strips as rigid; it is not computed if all state it.
      reads: [pair_distance]
