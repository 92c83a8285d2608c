founded:
  title: {es: "Una zapata, una losa o un muro", en: "A footing, a mat or a wall"}

bearing:
  title: {es: El suelo bajo un nivel de apoyo, en: The soil under a bearing level}
  needs: {H_influence: m, z_floor: m}
  facts:
    layer:
      title: {es: Estrato de apoyo, en: Bearing layer}
      holds: label
      printed: once
      method:
        es: Es el que queda justo bajo el nivel de apoyo; en un contacto, el de abajo.
        en: It is the one just under the bearing level; at a contact, the lower one.
      reads: [depth, layer.layer]
    behaviour:
      title: {es: Suelo de apoyo, en: Bearing soil}
      holds: [cohesive, frictional, rock]
      printed: once
      method: {es: Es el comportamiento del estrato de apoyo., en: It is the bearing layer's behaviour.}
      reads: [layer, layer.behaviour]
    H_soil:
      title: {es: Espesor de suelo que se promedia, en: Thickness of soil that is averaged}
      symbol: H_s
      holds: m
      method:
        es: Es el espesor de influencia bajo el apoyo, cortado en el primer estrato de otro comportamiento o en la base firme.
        en: It is the thickness of influence under the base, cut short at the first layer of another behaviour or at the firm base.
      reads: [behaviour, H_influence]
    c_u:
      title: {es: Cohesión de diseño, en: Design cohesion}
      symbol: c_u
      holds: kPa
      method:
        es: Se promedia la cohesión por espesores desde el apoyo hasta cada contacto y hasta el fondo de H_s, y se toma el menor promedio.
        en: Cohesion is averaged by thickness from the base down to each contact and to the bottom of H_s, and the least mean is taken.
      reads: [depth, H_soil, stratum.mean_cohesion]
    tan_phi:
      title: {es: Tangente del ángulo de fricción de diseño, en: Tangent of the design friction angle}
      symbol: tan φ
      holds: number
      method:
        es: Se promedia por espesores la tangente reducida desde el apoyo hasta cada contacto y hasta el fondo de H_s, y se toma el menor promedio.
        en: The reduced tangent is averaged by thickness from the base down to each contact and to the bottom of H_s, and the least mean is taken.
      reads: [depth, H_soil, stratum.mean_tan_phi]
    q_rock:
      title: {es: Presión admisible en la roca de apoyo, en: Allowable pressure on the bearing rock}
      symbol: q_a
      holds: kPa
      method: {es: Se toma del estrato de apoyo., en: It is the bearing layer's.}
      reads: [depth, layer.q_rock]
    phi_rock:
      title: {es: Ángulo de fricción sobre la roca de apoyo, en: Friction angle on the bearing rock}
      symbol: φ_r
      holds: deg
      method: {es: Se toma del estrato de apoyo., en: It is the bearing layer's.}
      reads: [depth, layer.phi_rock]
    friction_angle:
      title: {es: Ángulo de fricción del estrato de apoyo, en: Friction angle of the bearing layer}
      symbol: φ*
      holds: deg
      method: {es: Se toma del estrato de apoyo., en: It is the bearing layer's.}
      reads: [depth, layer.friction_angle]
    joint_spacing:
      title: {es: Separación de las juntas de la roca de apoyo, en: Spacing of the bearing rock's joints}
      symbol: s_j
      holds: m
      method: {es: Se toma del estrato de apoyo., en: It is the bearing layer's.}
      reads: [depth, layer.joint_spacing]
    joints_in_range:
      title: {es: Las juntas de la roca de apoyo admiten el método, en: The bearing rock's joints suit the method}
      holds: flag
      method: {es: Se toma del estrato de apoyo., en: It is the bearing layer's.}
      reads: [depth, layer.joints_in_range]
    H_to_hard:
      title: {es: Distancia del apoyo a la capa dura, en: Distance from the base to the hard layer}
      symbol: H_d
      holds: m
      method:
        es: Se mide hasta la primera capa dura que empieza bajo el apoyo, o hasta la base firme; si no hay ninguna, queda sin valor.
        en: It is measured to the first hard layer that begins under the base, or to the firm base; with neither, it has no value.
      reads: [depth, layer.is_hard_layer]
    gamma_mean:
      title: {es: Peso volumétrico medio bajo el desplante, en: Mean unit weight under the base}
      symbol: γ_m
      holds: kN/m3
      method: {es: Se promedia por espesores el peso volumétrico total dentro de H_s., en: The total unit weight is averaged by thickness over H_s.}
      reads: [H_soil, stratum.weight]
    p_v:
      title: {es: Presión vertical total al nivel de apoyo, en: Total overburden at the bearing level}
      symbol: p_v
      holds: kPa
      method:
        es: Se suma peso volumétrico por espesor desde z_0 (la superficie o, en una zapata bajo sótano, su piso) hasta el nivel de apoyo.
        en: Unit weight times thickness is summed from z_0 (the surface or, for a footing under a basement, its floor) down to the bearing level.
      reads: [depth, z_floor, stratum.weight]
    u:
      title: {es: Presión de poro al nivel de apoyo, en: Pore pressure at the bearing level}
      symbol: u
      holds: kPa
      method:
        es: Es hidrostática desde el nivel freático o se interpola entre los piezómetros; es negativa en la franja capilar y nula en un sitio seco.
        en: It is hydrostatic from the water table or interpolated between the piezometers; it is negative in the capillary fringe and zero on a dry site.
      reads: [depth, site.dry, site.water_table]
    p_v_eff:
      title: {es: Presión vertical efectiva al nivel de apoyo, en: Effective overburden at the bearing level}
      symbol: p′_v
      holds: kPa
      method:
        es: A la presión total se le resta la de poro, sin contar la succión ni la parte que ya existe al nivel del piso del sótano.
        en: It is the total pressure less the pore pressure, leaving out suction and the part that already acts at the basement's floor.
      reads: [p_v, u]

footprint:
  title: {es: Un área de apoyo con carga excéntrica, en: A bearing area under an eccentric load}
  kind_of: [bearing]
  needs: {e: m, width: m}
  facts:
    B_lens:
      title: {es: Lado corto del rectángulo equivalente a la lente, en: Short side of the lens's equivalent rectangle}
      symbol: B_eq
      holds: m
      method:
        es: El rectángulo tiene el área y la proporción del traslape entre el círculo y su reflejo respecto a la carga.
        en: The rectangle has the area and proportions of the overlap between the circle and its mirror image about the load.
      reads: [e, width]
    L_lens:
      title: {es: Lado largo del rectángulo equivalente a la lente, en: Long side of the lens's equivalent rectangle}
      symbol: L_eq
      holds: m
      method:
        es: Es el área del traslape entre el círculo y su reflejo respecto a la carga, dividida entre el lado corto.
        en: It is the area of the overlap between the circle and its mirror image about the load, divided by the short side.
      reads: [e, width]

base:
  title: {es: "La base de una zapata, una losa o un muro", en: "The base of a footing, a mat or a wall"}
  kind_of: [footprint, bearing]
  needs: {A_eff: m2, P: kN}

soft_layer:
  title: {es: "Cada estrato bajo un apoyo, como un apoyo sobre su cima", en: "Each layer under a base, as a base on its top"}
  kind_of: [bearing]
  within: [shallow_base, wall_base]
  needs: {base_reach: m}
  reads: [base_depth, base_reach]
  outer: {base_depth: depth, base_reach: H_soft_reach, base_B: B_eff, base_L: L_eff, base_area: A_eff, base_p_v: p_v}
  facts:
    depth:
      title: {es: Profundidad a la que empieza el estrato subyacente, en: Depth of the deeper layer's top}
      symbol: z_e
      holds: m
      method:
        es: Se lee del perfil; sin base firme, el suelo desconocido bajo el perfil cuenta como un estrato más.
        en: It is read from the profile; with no firm base, the unknown soil under the profile counts as one more layer.
    p_v:
      title: {es: Presión vertical total en la cima del estrato, en: Total overburden at the layer's top}
      symbol: p*_v
      holds: kPa
      method:
        es: Se suma peso volumétrico por espesor desde z_0 (la superficie o, en una zapata bajo sótano, su piso) hasta la cima del estrato.
        en: Unit weight times thickness is summed from z_0 (the surface or, for a footing under a basement, its floor) down to the layer's top.
      reads: [depth, z_floor, stratum.weight]
    H_soil:
      title: {es: Espesor del estrato subyacente, en: Thickness of the deeper layer}
      symbol: H_s
      holds: m
      method: {es: "Se toma el estrato completo, de su cima a su fondo.", en: "The whole layer is taken, from its top to its bottom."}
      reads: [layer.layer_bottom]
