site:
  title: {es: El sitio y la construcción, en: The site and the building on it}
  needs: {slab_share: number, z_refilled: m}
  facts:
    zone: {holds: [I, II, III], field: site.zone, title: {es: Zona geotécnica, en: Geotechnical zone}}
    water_table: {symbol: z_w, holds: m, field: site.water_table, title: {es: Profundidad del nivel freático, en: Depth of the water table}}
    dry:
      title: {es: El sitio está seco, en: The site is dry}
      holds: flag
      field: site.water_table
      method: {es: "Sí, cuando el diseño declara que no hay nivel freático.", en: "Yes, when the design states that there is no water table."}
    firm_base: {holds: flag, field: site.firm_base, title: {es: Hay base firme bajo el perfil, en: Firm base under the profile}}
    firm_base_permeable: {holds: flag, field: site.firm_base_permeable, title: {es: La base firme es permeable, en: The firm base is permeable}}
    subsidence_rate: {symbol: v_h, holds: m/s, shown_in: cm/year, field: site.subsidence_rate, title: {es: Velocidad del hundimiento regional, en: Rate of regional subsidence}}
    has_benchmarks: {holds: flag, field: site.subsidence_by_depth, title: {es: Hay bancos de nivel profundos, en: There are deep benchmarks}}
    has_future_piezometers: {holds: flag, field: site.future_piezometers, title: {es: Se prevé el abatimiento futuro, en: The future drawdown is foreseen}}
    stated_a0: {symbol: a_0d, holds: number, field: site.a0, title: {es: "Aceleración máxima del terreno, entre g", en: Peak ground acceleration over g}}
    investigation: {holds: [light, heavy], field: site.investigation, title: {es: Categoría de la investigación realizada, en: Category of the investigation made}}
    group: {holds: [A, B], field: building.group, title: {es: Grupo de la construcción, en: Building group}}
    structure: {holds: [steel_frame, concrete_frame, panels, masonry, sensitive_finishes], field: building.structure, worst: sensitive_finishes, title: {es: Tipo de estructura, en: Kind of structure}}
    adjoining: {holds: flag, field: building.adjoining, worst: yes, title: {es: Construcción colindante, en: Adjoining building}}
    building_height: {symbol: h_c, holds: m, field: building.height, title: {es: Altura de la construcción, en: Height of the building}}
    storeys: {symbol: n_d, holds: number, field: building.storeys, title: {es: Niveles declarados, en: Stated storeys}}
    base_shear_x: {symbol: V_bx, holds: kN, field: building.base_shear_x, title: {es: Cortante basal declarado en X, en: Stated base shear along X}}
    base_shear_y: {symbol: V_by, holds: kN, field: building.base_shear_y, title: {es: Cortante basal declarado en Y, en: Stated base shear along Y}}
    is_example: {holds: flag, field: example, title: {es: El diseño es un ejemplo, en: The design is an example}}
    building_area: {symbol: A_c, holds: m2, field: building.area, title: {es: Área en planta de la construcción, en: Plan area of the building}}
    building_perimeter: {symbol: P_c, holds: m, field: building.perimeter, title: {es: Perímetro de la construcción, en: Perimeter of the building}}
    unit_load: {symbol: w_d, holds: kPa, field: building.unit_load, title: {es: Peso unitario medio declarado, en: Stated mean unit load}}
    building_vibrates: {holds: flag, field: building.severe_vibration, title: {es: Vibración severa en toda la construcción, en: Severe vibration in the whole building}}
    construction_time: {symbol: t_c, holds: s, field: building.construction_time, title: {es: Duración de la construcción, en: Construction time}}
    design_life: {symbol: t_d, holds: s, shown_in: year, field: building.design_life, title: {es: Vida útil declarada, en: Stated design life}}
    distortion_limit: {symbol: β_d, holds: number, field: building.distortion_limit, title: {es: Límite declarado para la distorsión angular, en: Stated limit of distortion}}
    gamma_w:
      title: {es: Peso volumétrico del agua, en: Unit weight of water}
      symbol: γ_w
      holds: kN/m3
      method: {es: Es la densidad del agua por la gravedad del sitio., en: It is the density of water times the site's gravity.}
    profile_depth:
      title: {es: Profundidad del perfil, en: Depth of the profile}
      symbol: z_perfil
      holds: m
      method: {es: Es el fondo del último estrato., en: It is the bottom of the last layer.}
      reads: [layer.layer_bottom]
    has_excavation:
      title: {es: El diseño incluye una excavación, en: The design has an excavation}
      holds: flag
      method: {es: "Sí, cuando da al menos una.", en: "Yes, when it gives at least one."}
    has_open_pit:
      title: {es: Hay una excavación que no se rellena, en: There is a pit that is not filled again}
      holds: flag
      method: {es: "Sí, cuando alguna no indica que se rellena.", en: "Yes, when any does not say that it is backfilled."}
    z_on_boundary:
      title: {es: Mayor desplante en la colindancia, en: Deepest base on the boundary}
      symbol: D_col
      holds: m
      method: {es: Se comparan las zapatas y losas que se declaran de colindancia; es cero si no hay., en: The footings and mats stated to be on the boundary are compared; it is zero if there are none.}
    partial:
      title: {es: La revisión es parcial, en: The review is partial}
      holds: flag
      method:
        es: "Lo es si así se indica en «scope», o si el diseño no tiene zapatas, losas ni pilotes."
        en: "It is if “scope” says so, or if the design has no footing, mat or pile."
    z_dug:
      title: {es: Profundidad del sótano, en: Depth of the basement}
      symbol: z_sót
      holds: m
      method:
        es: "La mayor entre el sótano declarado y los pisos, losas y excavaciones que abarcan tanta planta como una losa; cero si no hay."
        en: "The greatest among the stated basement and the floors, slabs and excavations that take as much of the plan as a slab does; zero if none."
      reads: [slab_share, z_refilled]
    dug_width:
      title: {es: Lado del sótano en X, en: Side of the basement along X}
      symbol: a_sót
      holds: m
      method:
        es: "El de la mayor planta a esa profundidad: la declarada, la de una losa o excavación, o la que rodea a las zapatas y cabezales."
        en: "That of the greatest plan at that depth: the stated one, a slab's or a pit's, or the one round the footings and caps."
      reads: [slab_share, z_refilled]
    dug_length:
      title: {es: Lado del sótano en Y, en: Side of the basement along Y}
      symbol: b_sót
      holds: m
      method: {es: El otro lado de esa misma planta., en: The other side of that same plan.}
      reads: [slab_share, z_refilled]
    z_lowest_floor:
      title: {es: Profundidad del piso o la losa más bajos, en: Depth of the lowest floor or slab}
      symbol: z_pb
      holds: m
      method:
        es: "La mayor entre el sótano declarado y los pisos, losas y cabezales, sea cual sea su tamaño; un cimiento profundo sin «floor» cuenta con su desplante."
        en: "The greatest among the stated basement and the floors, slabs and caps, whatever their size; a deep foundation with no “floor” counts with its base."
      reads: [slab_share, z_refilled]

building:
  title: {es: La construcción en conjunto, en: The building as a whole}
  within: [site]
  needs: {depth_to_explore: m, slab_share: number, z_refilled: m}
  facts:
    carries_loads:
      title: {es: Hay cimientos con carga, en: There are loaded foundations}
      holds: flag
      method:
        es: Sí, cuando el diseño tiene alguna zapata, losa o grupo de pilotes.
        en: Yes, when the design has any footing, mat or pile group.
    W_service:
      title: {es: Suma de las cargas de servicio, en: Sum of the service loads}
      symbol: ΣP_s
      holds: kN
      method:
        es: Abarca zapatas, losas y grupos de pilotes; la carga de una zapata corrida se multiplica por su largo.
        en: It covers footings, mats and pile groups; a strip's load is multiplied by its length.
      reads: [pile_group.P_service, shallow.metres_run, shallow.P_service]
    deepest_level:
      title: {es: "Mayor profundidad de desplante, punta o corte", en: "Deepest base, tip or cut"}
      symbol: D_máx
      holds: m
      method:
        es: Se comparan zapatas, losas, muros, pilotes, el sótano, las excavaciones y la altura de los taludes; es cero si no hay ninguno.
        en: Footings, mats, walls, piles, the basement, excavations and the slopes' heights are compared; it is zero if there are none.
      reads: [excavation.final_depth, pile_group.tip, shallow.depth, slope.H, wall.depth]
    deepest_base:
      title: {es: Mayor profundidad de desplante o de punta, en: Deepest base or tip}
      symbol: D_b
      holds: m
      method:
        es: Se comparan el sótano, zapatas, losas, muros y pilotes; si no los hay, el fondo de las excavaciones y la altura de los taludes.
        en: The basement, footings, mats, walls and piles are compared; if there are none, the excavations' floors and the slopes' heights.
      reads: [excavation.final_depth, pile_group.tip, shallow.depth, slope.H, wall.depth]
    deepest_dug:
      title: {es: Mayor profundidad de desplante o de cabeza de pilote, en: Deepest base or pile head}
      symbol: D_e
      holds: m
      method:
        es: Se comparan zapatas, losas y grupos de pilotes; es cero si no hay ninguno.
        en: Footings, mats and pile groups are compared; it is zero if there are none.
      reads: [pile_group.head, shallow.depth]
    outline_perimeter:
      title: {es: Perímetro del contorno de los cimientos, en: Perimeter of the foundations' outline}
      symbol: P_cim
      holds: m
      method:
        es: Es el del polígono convexo que rodea los ejes de zapatas y pilotes y los bordes de las losas.
        en: It is that of the convex polygon round the axes of footings and piles and the edges of slabs.
      reads: [slab_share, z_refilled]
    outline_area:
      title: {es: Área del contorno de los cimientos, en: Area of the foundations' outline}
      symbol: A_cim
      holds: m2
      method: {es: Es la de ese mismo polígono., en: It is that of the same polygon.}
      reads: [slab_share, z_refilled]
    z_explored:
      title: {es: Mayor profundidad explorada, en: Greatest depth explored}
      symbol: z_expl
      holds: m
      method: {es: Se comparan las exploraciones; es cero si no se hizo ninguna., en: The explorations are compared; it is zero if none was made.}
      reads: [exploration.explored_depth]
    z_compressible:
      title: {es: Fondo del suelo compresible, en: Bottom of the compressible soil}
      symbol: z_comp
      holds: m
      method: {es: Es el del estrato blando más profundo; cero si no hay., en: It is that of the deepest soft layer; zero if there is none.}
      reads: [layer.z_soft_bottom]
    n_deep_enough:
      title: {es: Exploraciones con profundidad suficiente, en: Explorations that are deep enough}
      symbol: n
      holds: number
      method: {es: Se cuentan las que llegan a la profundidad que debe explorarse., en: Those that reach the depth to be explored are counted.}
      reads: [depth_to_explore, exploration.deep_enough]
    high_net_pressure:
      title: {es: Algún cimiento excede la presión neta admitida sin pruebas, en: A foundation is over the net pressure allowed without tests}
      holds: flag
      method: {es: Basta una zapata o losa que la exceda., en: One footing or mat over it is enough.}
      reads: [shallow.over_untested_pressure]

exploration:
  title: {es: Cada exploración, en: Each exploration}
  within: [building]
  needs: {deep_enough: flag}
  facts:
    explored_depth: {symbol: z_e, holds: m, field: depth, title: {es: Profundidad, en: Depth}}
    exploration:
      title: {es: Exploración, en: Exploration}
      holds: label
      method: {es: Es su identificador en el diseño., en: It is its id in the design.}

profile:
  title: {es: El perfil completo, en: The whole profile}
  within: [site]
  needs: {h_sounded: m}
  facts:
    symbols:
      title: {es: "Suelos del perfil, de arriba abajo", en: "Soils of the profile, from the top down"}
      symbol: SUCS
      holds: label
      method:
        es: Se enlista, sin repetir, el símbolo que dan los datos de cada estrato o, en su defecto, el declarado.
        en: Each layer's symbol from its data, or else its stated one, is listed without repeats.
      reads: [soil.curvature, soil.fines, soil.gravel, soil.liquid_limit, soil.plasticity_index, soil.stated_symbol,
        soil.uniformity]
    derived:
      title: {es: Propiedades deducidas, en: Values derived}
      symbol: prop.
      holds: label
      method:
        es: Se enlistan el peso volumétrico, la relación de vacíos y la cohesión cuando en algún estrato se obtienen de otros datos.
        en: Unit weight, void ratio and cohesion are listed when some layer takes them from other data.
      reads: [layer.cohesion, layer.unit_weight, layer.void_ratio]
    H_lake_clay:
      title: {es: Espesor de arcilla lacustre, en: Thickness of lake clay}
      symbol: H_arc
      holds: m
      method: {es: Se suma el de los estratos cuyos datos bastan para saberlo., en: It is summed over the layers whose data are enough to tell.}
      reads: [layer.h_lake_clay]
    z_lake_clay:
      title: {es: Fondo de la arcilla lacustre, en: Bottom of the lake clay}
      symbol: z_arc
      holds: m
      method:
        es: "Es el del estrato más profundo de esa arcilla; cero si no hay."
        en: "It is that of the deepest layer of such clay; zero if there is none."
      reads: [layer.h_lake_clay]
    H_clay:
      title: {es: Espesor total de arcilla, en: Whole thickness of clay}
      symbol: H_c
      holds: m
      method:
        es: "Se suma el de los estratos cuyos datos bastan para saberlo."
        en: "It is summed over the layers whose data are enough to tell."
      reads: [layer.h_clay]
    H_hard:
      title: {es: Espesor de suelo cementado o muy compacto, en: Thickness of cemented or very dense soil}
      symbol: H_d
      holds: m
      method:
        es: "Se suma el de los estratos cuyos datos bastan para saberlo."
        en: "It is summed over the layers whose data are enough to tell."
      reads: [layer.h_hard]
    has_piezometers:
      title: {es: Hay lecturas piezométricas, en: There are piezometer readings}
      holds: flag
      method: {es: "Sí, cuando el sitio da al menos una.", en: "Yes, when the site gives at least one."}
    on_point_piles:
      title: {es: Hay pilotes de punta, en: There are point piles}
      holds: flag
      method: {es: "Sí, cuando algún grupo se revisa como de punta.", en: "Yes, when any group is checked as point piles."}
      reads: [pile_group.is_point]
    u_depleted:
      title: {es: Abatimiento piezométrico, en: Piezometric depletion}
      symbol: Δu
      holds: kPa
      method:
        es: "Es lo más que le falta para la presión hidrostática a un piezómetro bajo la cima de la arcilla; cero si no hay."
        en: "It is the most that a piezometer below the top of the clay falls short of hydrostatic; zero if there is none."
      reads: [layer.h_clay]
    u_sounded:
      title: {es: Presión de poro poco abajo del nivel freático, en: Pore pressure a little under the water table}
      symbol: u_h
      holds: kPa
      method: {es: Se interpola entre el nivel freático y los piezómetros., en: It is interpolated between the water table and the piezometers.}
      reads: [h_sounded, water_table]
    drag_group:
      title: {es: Grupo con fricción negativa declarada muy baja, en: Group whose stated drag is too low}
      holds: label
      method:
        es: "Es el primero de ellos, si lo hay."
        en: "It is the first of them, if there is one."
      reads: [pile_group.element, pile_group.drag_typed_low, pile_group.negative_friction]
    FN_typed:
      title: {es: Fricción negativa declarada en ese grupo, en: Drag stated in that group}
      symbol: FN_d
      holds: kN
      method:
        es: "Se toma del diseño."
        en: "It is taken from the design."
      reads: [drag_group]
    FN_computed:
      title: {es: Fricción negativa calculada en ese grupo, en: Drag computed in that group}
      symbol: FN_0
      holds: kN
      method:
        es: "Es la de un pilote sin alivio."
        en: "It is that of a pile with no relief."
      reads: [drag_group, pile_group.FN_soil]
    share_group:
      title: {es: Grupo que declara la menor parte del hundimiento, en: Group that states the least share of the subsidence}
      holds: label
      method:
        es: "Entre los grupos sin control que la declaran, es el de menor valor respecto a la arcilla sobre sus puntas."
        en: "Of the groups with no control that state it, it is the lowest against the clay above its tips."
      reads: [layer.h_clay, pile_group.element, pile_group.subsidence_share, pile_group.control_piles, pile_group.tip]
    share_typed:
      title: {es: Parte del hundimiento declarada en ese grupo, en: Share of the subsidence stated in that group}
      symbol: k_h
      holds: number
      shown_in: "%"
      method:
        es: "Se toma del diseño."
        en: "It is taken from the design."
      reads: [share_group]
    share_of_clay:
      title: {es: Parte de la arcilla sobre las puntas de ese grupo, en: Share of the clay above that group's tips}
      symbol: k_arc
      holds: number
      shown_in: "%"
      method:
        es: "Es el espesor de arcilla sobre las puntas entre el de todo el perfil."
        en: "It is the thickness of clay above the tips over that of the whole profile."
      reads: [share_group]
    deepest_exploration:
      title: {es: Profundidad de la exploración más profunda, en: Depth of the deepest exploration}
      symbol: z_expl
      holds: m
      method: {es: Se comparan las exploraciones del diseño., en: The design's explorations are compared.}
      reads: [exploration.explored_depth]
