under_water:
  title: {es: Algo que el agua empuja hacia arriba, en: Something that water lifts}
  needs: {piezometer_reach: m}

flotation:
  title: {es: Cada losa en servicio y durante la obra, en: Each mat in service and while it is built}
  kind_of: [under_water]
  within: [shallow]
  reads: [construction_dead, shallow.counts_as_mat]
  facts:
    in_construction:
      title: {es: Durante la construcción, en: During construction}
      holds: flag
      method:
        es: Este caso se agrega cuando el diseño da el peso durante la obra.
        en: This case is added when the design gives the weight during construction.
    pumping_declared:
      title: {es: Se declara que el bombeo continuará, en: Pumping is declared to go on}
      holds: flag
      method:
        es: Sí, cuando hay una declaración sobre la flotación durante la construcción; esa revisión la juzga.
        en: Yes, when there is a declaration on flotation during construction; that check judges it.
    u_lift:
      title: &u_lift {es: Presión del agua para la flotación, en: Water pressure for flotation}
      symbol: u_f
      holds: kPa
      method: &hydrostatic
        es: Es la presión de poro, y al menos la hidrostática desde el nivel freático o, si hay piezómetros cercanos, desde el más alto de sus niveles.
        en: It is the pore pressure, and at least hydrostatic from the water table or, with piezometers nearby, from the highest of their levels.
      reads: [depth, piezometer_reach, site.dry, site.water_table]

uplifted:
  title: {es: "Cada zapata, losa o grupo de pilotes, y el agua que lo levanta", en: "Each footing, mat or pile group, and the water that lifts it"}
  kind_of: [element, under_water]
  within: [site]
  needs: {floor_tolerance: m, U_on_piles: kN}
  facts:
    construction_dead: {symbol: W_obra, holds: kN, field: construction_dead, title: {es: Peso total durante la construcción, en: Whole weight during construction}}
    z_underside:
      title: {es: Profundidad de la cara inferior, en: Depth of the underside}
      symbol: z_i
      holds: m
      method: {es: "Es el desplante, o el nivel de las cabezas de los pilotes.", en: "It is the base, or the level of the piles' heads."}
    A_own:
      title: {es: Área del cimiento, en: Area of the foundation}
      symbol: A
      holds: m2
      method:
        es: Es la de la zapata, la losa o el cabezal; a falta de ellos, la del rectángulo que envuelve a los pilotes.
        en: It is that of the footing, slab or cap; with none, that of the rectangle round the piles.
    W_typed:
      title: {es: Carga muerta, en: Dead load}
      symbol: P_CM
      holds: kN
      method:
        es: La de una zapata corrida se multiplica por su largo; incluye la que mueven las trabes de liga.
        en: A strip's is multiplied by its length; what the tie beams move is included.
      reads: [support.W_dead]
    h_weighed:
      title: {es: Peralte del concreto que se pesa, en: Thickness of the concrete that is weighed}
      symbol: h
      holds: m
      method:
        es: Es el de la zapata, la losa o el cabezal; cero si la carga muerta ya incluye su peso.
        en: It is that of the footing, mat or cap; zero if the dead load already includes its weight.
    A_weighed:
      title: {es: Área del concreto que se pesa, en: Area of the concrete that is weighed}
      symbol: A_c
      holds: m2
      method: {es: "Es la del cabezal o, si no lo hay, la del cimiento.", en: "It is the cap's or, with none, the foundation's."}
      reads: [A_own]
    z_floor_over:
      title: {es: Profundidad del sótano en el lugar del cimiento, en: Depth of the basement where the foundation stands}
      symbol: z_sc
      holds: m
      method:
        es: Es la del nivel más profundo en que se apoya, o que es tan grande como una losa y del que no consta que quede fuera.
        en: It is that of the deepest level that it stands on, or that is as large as a slab and that it is not shown to be outside.
      reads: [z_dug, floor_tolerance, z_underside]
    is_mat:
      title: {es: Es una losa sin pilotes, en: It is a mat}
      holds: flag
      method: {es: Depende de la lista del diseño en que está el cimiento., en: It follows from the list of the design that holds the foundation.}
    is_box:
      title: {es: Es un cajón, en: It is a box}
      holds: flag
      method:
        es: Lo es una losa que no queda enterrada, con pilotes o sin ellos, y cualquier cimiento del sótano tan grande como una losa.
        en: So is a slab that is not buried, with piles or without, and any foundation of the basement that is as large as a slab.
      reads: [z_dug, floor_tolerance, z_underside]
    u_lift:
      title: *u_lift
      symbol: u_f
      holds: kPa
      method: *hydrostatic
      reads: [z_underside, piezometer_reach, site.dry, site.water_table]
    U_floor:
      title: {es: Subpresión en su parte del piso, en: Uplift on its share of the floor}
      symbol: U_p
      holds: kN
      method:
        es: La que actúa en el piso del sótano fuera de los cimientos se reparte entre los que se apoyan en él, según su carga muerta.
        en: That on the basement's floor beyond the foundations is shared among those that stand on it, by their dead load.
      reads: [z_dug, floor_tolerance, A_own, u_lift, W_typed]
    floor_drained:
      title: {es: Se declara que su piso está drenado, en: Its floor is declared to be drained}
      holds: flag
      method:
        es: Sí, cuando sostiene un piso bajo el agua y hay una declaración sobre la flotación del sótano; esa revisión la juzga.
        en: Yes, when it holds a floor under water and there is a declaration on the basement's flotation; that check judges it.
      reads: [z_dug, floor_tolerance, u_lift]

anchored:
  title: {es: "Un cimiento bajo el agua, con sus pilotes", en: "A foundation under water, with its piles"}
  within: [uplifted]
  needs: {U_own: kN, U_total: kN, W_concrete: kN, W_holding: kN}
  facts:
    W_piles:
      title: {es: Peso sumergido de los pilotes, en: Buoyant weight of the piles}
      symbol: W′_p
      holds: kN
      method: {es: "Es el del grupo, y cero en zapatas y losas.", en: "It is the group's, and zero for footings and mats."}
      reads: [lifted_pile.W_piles_submerged]
    T_piles:
      title: {es: Anclaje que dan los pilotes, en: Anchorage that the piles give}
      symbol: T_a
      holds: kN
      method: {es: "Es el del grupo, y cero en zapatas y losas.", en: "It is the group's, and zero for footings and mats."}
      reads: [lifted_pile.T_anchor]

wet_floor:
  title: {es: Cada nivel del sótano que queda bajo el agua, en: Each level of the basement that is under water}
  within: [site]
  needs: {piezometer_reach: m}
  reads: [uplifted.floor_drained]
  facts:
    z_level:
      title: {es: Profundidad del piso, en: Depth of the floor}
      symbol: z_n
      holds: m
      method: {es: "Es la del sótano, o la de una parte más profunda.", en: "It is the basement's, or that of a deeper part."}
      reads: [z_dug]
    A_level:
      title: {es: Área del piso, en: Area of the floor}
      symbol: A_n
      holds: m2
      method:
        es: "Es la mayor planta a esa profundidad: la declarada, la de una losa o excavación que no se rellena, o la que rodea a los cimientos."
        en: "It is the greatest plan at that depth: the stated one, that of a slab or of a pit that is not backfilled, or the one round the foundations."
      reads: [z_dug]
    u_level:
      title: {es: Presión del agua bajo el piso, en: Water pressure under the floor}
      symbol: u_n
      holds: kPa
      method: *hydrostatic
      reads: [z_level, piezometer_reach]
    U_whole:
      title: {es: Subpresión total, en: Whole uplift}
      symbol: ΣU
      holds: kN
      method:
        es: Se suma la que actúa bajo cada cimiento de ese nivel y bajo el piso entre ellos.
        en: That under each foundation of that level and under the floor between them is summed.
      reads: [u_level, A_level, anchored.U_total]
    W_whole:
      title: {es: Peso muerto total, en: Whole dead weight}
      symbol: ΣW
      holds: kN
      method:
        es: Se suman la carga muerta, el concreto y los pilotes de los cimientos de ese nivel; no se cuentan rellenos.
        en: The dead load, concrete and piles of that level's foundations are summed; no fill is counted.
      reads: [anchored.W_holding]
    T_whole:
      title: {es: Anclaje total de los pilotes, en: Whole anchorage of the piles}
      symbol: ΣT_a
      holds: kN
      method:
        es: Se suma en cada grupo lo menor entre su capacidad reducida en tensión y el peso sumergido y factorizado del suelo de su bloque.
        en: For each group, the lesser of its reduced capacity in tension and the factored buoyant weight of its block's soil is summed.
      reads: [anchored.T_piles]
    U_mats:
      title: {es: Subpresión bajo las losas sin pilotes, en: Uplift under the mats}
      symbol: ΣU_l
      holds: kN
      method: {es: Se suma la de cada una., en: That of each is summed.}
      reads: [anchored.U_own, anchored.is_mat]
    on_mats_alone:
      title: {es: Solo se apoya en losas sin pilotes, en: It stands on mats alone}
      holds: flag
      method: {es: "Sí, cuando lo son todos los cimientos de ese nivel.", en: "Yes, when all of that level's foundations are."}
      reads: [anchored.is_mat]
    on_boxes_alone:
      title: {es: Solo se apoya en cajones, en: It stands on boxes alone}
      holds: flag
      method: {es: "Sí, cuando lo son todos los cimientos de ese nivel.", en: "Yes, when all of that level's foundations are."}
      reads: [anchored.is_box]
    drain_declared:
      title: {es: Se declara que el piso está drenado, en: The floor is declared to be drained}
      holds: flag
      method: {es: "Sí, cuando hay una declaración sobre esta revisión.", en: "Yes, when there is a declaration on this check."}
      reads: [anchored.floor_drained]
