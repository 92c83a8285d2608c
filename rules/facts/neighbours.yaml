neighbour:
  title: {es: Cada zapata o losa frente a sus vecinas, en: Each footing or mat against its neighbours}
  within: [shallow]
  needs: {step_ordinary: m, strip_step_slope: number, slab_share: number, z_refilled: m}
  facts:
    n_shallow:
      title: {es: Número de zapatas y losas, en: Number of footings and mats}
      symbol: n
      holds: number
      method: {es: Se cuentan las del diseño., en: Those of the design are counted.}
    intrusion:
      title: {es: Traslape con otro cimiento al mismo nivel, en: Overlap with another base at its level}
      symbol: t
      holds: m
      method:
        es: Es lo que habría que moverlo para librarlo. No cuentan dos zapatas corridas que se cruzan, ni una que remata en otro cimiento sin pasar de la mitad de ninguno.
        en: It is how far it would have to move to clear it. Two strips that cross do not count, nor one that ends in another base short of the middle of either.
      reads: [step_ordinary]
    intruder:
      title: {es: Cimiento con el que más se traslapa, en: Base that it overlaps most}
      holds: label
      method: {es: Es el que da ese traslape., en: It is the one that gives that overlap.}
      reads: [step_ordinary]
    drop_to_base:
      title: {es: Desnivel con un cimiento más bajo, en: Step down to a lower base}
      symbol: Δz_c
      holds: m
      method:
        es: Se toma el cimiento cuyo desnivel más excede a su distancia. No cuentan los desniveles ordinarios ni los escalones de una zapata corrida continua.
        en: The base whose step most exceeds its distance is taken. Ordinary steps do not count, nor those of a continuous strip.
      reads: [depth, plan_known, step_ordinary, strip_step_slope]
    gap_to_base:
      title: {es: Distancia libre a ese cimiento, en: Clear distance to that base}
      symbol: d_c
      holds: m
      method: {es: "Se mide en planta, de borde a borde.", en: "It is measured in plan, from edge to edge."}
      reads: [step_ordinary, strip_step_slope]
    lower_base:
      title: {es: Cimiento más bajo, en: The lower base}
      holds: label
      method: {es: Es el que da ese desnivel., en: It is the one that gives that step.}
      reads: [step_ordinary, strip_step_slope]
    drop_to_hole:
      title: {es: Desnivel con un sótano o excavación, en: Step down to a basement or pit}
      symbol: Δz_e
      holds: m
      method:
        es: Se toma el nivel excavado cuyo desnivel más excede a su distancia. No cuenta un desnivel ordinario, ni el que baja una zapata corrida escalonada.
        en: The dug level whose step most exceeds its distance is taken. An ordinary step does not count, nor one that a stepped strip goes down.
      reads: &holes [slab_share, step_ordinary, strip_step_slope, z_refilled]
    gap_to_hole:
      title: {es: Distancia libre a ese sótano o excavación, en: Clear distance to that basement or pit}
      symbol: d_e
      holds: m
      method:
        es: Se mide en planta, de borde a borde; es cero si el diseño no lo ubica.
        en: It is measured in plan, from edge to edge; it is zero if the design does not place it.
      reads: *holes
    hole_placed:
      title: {es: Se conoce esa distancia, en: That distance is known}
      holds: flag
      method:
        es: Sí, cuando el cimiento tiene posición y los cimientos que hay en ese nivel lo ubican.
        en: Yes, when the base has a position and the foundations at that level place it.
      reads: *holes

junction:
  title: {es: "Cada base que cruza o recibe una zapata corrida, bajo cada combinación", en: "Each base that a strip crosses or meets, under each combination"}
  within: [shallow_base]
  needs: {step_ordinary: m}
  reads: [step_ordinary, neighbour.step_ordinary]
  facts:
    shared_part:
      title: {es: Parte de la base que comparte con otras, en: Share of the base that it has in common with others}
      symbol: k_c
      holds: number
      method:
        es: Se suman las áreas de sus cruces y remates al mismo nivel, y se dividen entre la suya.
        en: The areas of its crossings and junctions at one level are summed, and divided by its own.

spread:
  title: {es: Cada zapata o losa sobre cada estrato más profundo, en: Each footing or mat on each deeper layer}
  within: [shallow]
  needs: {spread_x: m, spread_y: m}
  facts:
    H_spread:
      title: {es: Distancia del desplante al estrato, en: Distance from the base to the layer}
      symbol: H
      holds: m
      method: {es: Se mide hasta la cima del estrato., en: It is measured to the layer's top.}
      reads: [depth]

group_member:
  title: {es: Cada cimiento de un grupo, en: Each base of a group}
  within: [spread]
  needs: {A: m2, F_R: number, z_floor: m, spread_x: m}
  facts:
    P_whole:
      title: {es: Carga vertical factorizada, en: Factored vertical load}
      symbol: P_i
      holds: kN
      method: &whole
        es: Es la del cimiento en la combinación del grupo o, si no la tiene, en la más pesada de las suyas; en una zapata corrida, por su largo.
        en: It is the base's under the group's combination or, if it lacks that, under its own heaviest; for a strip, times its length.
      reads: [shallow_base.P]
    V_x_whole:
      title: {es: Cortante factorizado en X, en: Factored shear along X}
      symbol: V_xi
      holds: kN
      method: *whole
      reads: [shallow_base.V_x]
    V_y_whole:
      title: {es: Cortante factorizado en Y, en: Factored shear along Y}
      symbol: V_yi
      holds: kN
      method: *whole
      reads: [shallow_base.V_y]
    W_displaced:
      title: {es: Peso del suelo que sustituye, en: Weight of the soil that it replaces}
      symbol: W_si
      holds: kN
      method: {es: Es la presión total en su desplante por toda su área., en: It is the total overburden at its base times its whole area.}
      reads: [A, p_v]

base_group:
  title: {es: Cada grupo de cimientos cuyas áreas ampliadas se traslapan sobre un estrato, en: Each group of bases whose spread areas overlap on a layer}
  kind_of: [bearing]
  within: [site]
  reads: [shallow.p_v, shallow_base.P, shallow_base.V_x, shallow_base.V_y, spread.spread_x, spread.spread_y]
  facts:
    depth:
      title: {es: Profundidad a la que empieza el estrato subyacente, en: Depth of the deeper layer's top}
      symbol: z_e
      holds: m
      method: {es: Se lee del perfil., en: It is read from the profile.}
    H_soil:
      title: {es: Espesor del estrato subyacente, en: Thickness of the deeper layer}
      symbol: H_s
      holds: m
      method: {es: "Se toma el estrato completo, de su cima a su fondo.", en: "The whole layer is taken, from its top to its bottom."}
      reads: [depth, layer.layer_bottom]
    H:
      title: {es: Distancia del desplante más bajo al estrato, en: Distance from the lowest base to the layer}
      symbol: H
      holds: m
      method: {es: Se comparan los cimientos del grupo., en: The group's bases are compared.}
      reads: [group_member.H_spread]
    z_floor:
      title: {es: Nivel desde el que se mide la profundidad del estrato, en: Level that the layer's depth is measured from}
      symbol: z_0
      holds: m
      method: {es: Es el más bajo entre los cimientos del grupo., en: It is the lowest among the group's bases.}
      reads: [group_member.z_floor]
    F_R:
      title: {es: Factor de resistencia, en: Resistance factor}
      symbol: F_R
      holds: number
      method: {es: Es el menor entre los cimientos del grupo., en: It is the least among the group's bases.}
      reads: [group_member.F_R]
    P:
      title: {es: Carga vertical factorizada del grupo, en: Factored vertical load of the group}
      symbol: ΣP
      holds: kN
      method:
        es: Se suman las de sus cimientos. Se prueban la combinación más pesada y la más desfavorable por su inclinación.
        en: Those of its bases are summed. The heaviest combination is tried, and the worst for its inclination.
      reads: [group_member.P_whole]
    V:
      title: {es: Cortante factorizado del grupo, en: Factored shear of the group}
      symbol: ΣV
      holds: kN
      method: {es: Es la resultante de los de sus cimientos., en: It is the resultant of those of its bases.}
      reads: [group_member.V_x_whole, group_member.V_y_whole]
    W_displaced:
      title: {es: Peso del suelo que sustituyen los cimientos, en: Weight of the soil that the bases replace}
      symbol: ΣW_s
      holds: kN
      method: {es: Se suman los de sus cimientos., en: Those of its bases are summed.}
      reads: [group_member.W_displaced]
    in_section:
      title: {es: El diseño es un corte de zapatas corridas, en: The design is a cross section of strips}
      holds: flag
      method: {es: "Sí, cuando todos los cimientos son zapatas corridas sin largo.", en: "Yes, when every base is a strip with no length."}
    B_bases:
      title: {es: Ancho de los cimientos reunidos, en: Width of the bases put together}
      symbol: B_g
      holds: m
      method:
        es: Es el lado de un cuadrado con la suma de sus áreas, sin pasar del ancho del grupo; en un corte, la suma de sus anchos.
        en: It is the side of a square of their summed areas, and no more than the group's width; in a cross section, the sum of their widths.
    A_eff:
      title: {es: Área conjunta sobre el estrato, en: Joint area on the layer}
      symbol: A*
      holds: m2
      method:
        es: Es la unión de las áreas ampliadas, en la que cada traslape cuenta una vez. Se prueban el grupo completo y sus partes más juntas y más cargadas.
        en: It is the union of the spread areas, in which each overlap counts once. The whole group is tried, and its closer and more heavily loaded parts.
      reads: [group_member.spread_x, shallow.plan_known]
    L_eff:
      title: {es: Largo del área conjunta, en: Length of the joint area}
      symbol: L*
      holds: m
      method: {es: Es su mayor extensión en X o en Y., en: It is its greater extent along X or Y.}
      reads: [A_eff]
