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
      reads: [depth, layer.layer]
    behaviour:
      title: {es: Suelo de apoyo, en: Bearing soil}
      holds: [cohesive, frictional]
      printed: once
      reads: [layer, layer.behaviour]
    H_soil:
      title: {es: Espesor de suelo que se promedia, en: Thickness of soil that is averaged}
      symbol: H_s
      holds: m
      reads: [behaviour, H_influence]
    c_u:
      title: {es: Cohesión de diseño, en: Design cohesion}
      symbol: c_u
      holds: kPa
      reads: [depth, H_soil, stratum.mean_cohesion]
    tan_phi:
      title: {es: Tangente del ángulo de fricción de diseño, en: Tangent of the design friction angle}
      symbol: tan φ
      holds: number
      reads: [depth, H_soil, stratum.mean_tan_phi]
    gamma_mean:
      title: {es: Peso volumétrico medio bajo el desplante, en: Mean unit weight under the base}
      symbol: γ_m
      holds: kN/m3
      reads: [H_soil, stratum.weight]
    p_v:
      title: {es: Presión vertical total al nivel de apoyo, en: Total overburden at the bearing level}
      symbol: p_v
      holds: kPa
      reads: [depth, z_floor, stratum.weight]
    u:
      title: {es: Presión de poro al nivel de apoyo, en: Pore pressure at the bearing level}
      symbol: u
      holds: kPa
      reads: [depth, site.dry, site.water_table]
    p_v_eff:
      title: {es: Presión vertical efectiva al nivel de apoyo, en: Effective overburden at the bearing level}
      symbol: p′_v
      holds: kPa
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
      reads: [e, width]
    L_lens:
      title: {es: Lado largo del rectángulo equivalente a la lente, en: Long side of the lens's equivalent rectangle}
      symbol: L_eq
      holds: m
      reads: [e, width]

base:
  title: {es: "La base de una zapata, una losa o un muro", en: "The base of a footing, a mat or a wall"}
  kind_of: [footprint, bearing]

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
    p_v:
      title: {es: Presión vertical total en la cima del estrato, en: Total overburden at the layer's top}
      symbol: p*_v
      holds: kPa
      reads: [depth, z_floor, stratum.weight]
    H_soil:
      title: {es: Espesor del estrato subyacente, en: Thickness of the deeper layer}
      symbol: H_s
      holds: m
      reads: [layer.layer_bottom]
