excavation:
  title: {es: Cada excavación, en: Each excavation}
  kind_of: [element]
  within: [site]
  facts:
    final_depth: {symbol: H_f, holds: m, field: depth, title: {es: Profundidad final de la excavación, en: Final depth of the excavation}}
    surcharge: {symbol: q_0, holds: kPa, field: surcharge, title: {es: Sobrecarga en la superficie, en: Surcharge on the surface}}
    affects_neighbours: {holds: flag, field: affects_neighbours, worst: yes, title: {es: Una falla afectaría a vecinos o servicios, en: A failure would affect neighbours or services}}
    support: {holds: [braced, slope, none], field: support, title: {es: Soporte de la excavación, en: Support of the excavation}}
    angle: {symbol: β, holds: deg, field: angle, title: {es: Ángulo del talud, en: Angle of the sides}}
    crack_depth: {symbol: z_g0, holds: m, field: crack.depth, title: {es: Profundidad de la grieta de tensión, en: Depth of the tension crack}}
    crack_water: {symbol: h_g, holds: m, field: crack.water, title: {es: Altura del agua en la grieta, en: Height of the water in the crack}}
    embedment: {symbol: D_e, holds: m, field: embedment, title: {es: Empotramiento del ademe bajo el fondo, en: Embedment of the wall below the floor}}
    strut_spacing: {symbol: s, holds: m, field: struts.spacing, title: {es: Separación de los troqueles en planta, en: Spacing of the struts in plan}}
    strut_capacity: {symbol: R_t, holds: kN, field: struts.capacity, title: {es: Resistencia de diseño de un troquel, en: Design resistance of one strut}}
    rebound_limit: {symbol: δ_e_adm, holds: m, shown_in: cm, field: limits.rebound, title: {es: Expansión admisible del fondo, en: Limit on the floor's rebound}}
    settlement_limit: {symbol: δ_a_adm, holds: m, shown_in: cm, field: limits.settlement, title: {es: Asentamiento admisible junto al corte, en: Limit on the settlement beside the cut}}
    pumped: {holds: flag, field: relief, title: {es: Tiene pozos de alivio, en: It has relief wells}}

pit:
  title: {es: Una excavación completa y en cada una de sus etapas, en: "An excavation, whole and in each of its stages"}
  kind_of: [bearing]
  within: [excavation]
  needs: {D_wall: m, negligible_relief: number, rim_x: m, rim_y: m}
  facts:
    width:
      title: {es: Ancho del fondo, en: Width of the floor}
      symbol: a_x
      holds: m
    length:
      title: {es: Largo del fondo, en: Length of the floor}
      symbol: a_y
      holds: m
    depth:
      title: {es: Profundidad de la excavación, en: Depth of the excavation}
      symbol: H
      holds: m
    clay_below:
      title: {es: Hay suelo cohesivo a poca profundidad bajo el fondo, en: There is cohesive soil close under the floor}
      holds: flag
      reads: [depth, H_influence, layer.behaviour]
    clay_beside:
      title: {es: Hay suelo cohesivo en las paredes, en: There is cohesive soil in the sides}
      holds: flag
      reads: [depth, layer.behaviour]
    sand_beside:
      title: {es: Hay suelo friccionante en las paredes, en: There is frictional soil in the sides}
      holds: flag
      reads: [depth, layer.behaviour]
    c_u:
      title: {es: Cohesión de diseño bajo el fondo, en: Design cohesion under the floor}
      symbol: c_u
      holds: kPa
      reads: [clay_below, stratum.mean_cohesion]
    c_beside:
      title: {es: Cohesión media en las paredes, en: Mean cohesion in the sides}
      symbol: c_p
      holds: kPa
      reads: [depth, layer.behaviour, layer.cohesion, stratum.thickness]
    K_a:
      title: {es: Coeficiente activo medio en las paredes, en: Mean active coefficient in the sides}
      symbol: K_a
      holds: number
      reads: [depth, layer.behaviour, layer.K_a_braced, stratum.thickness]
    floor_pervious:
      title: {es: El fondo queda en suelo permeable, en: The floor lies in permeable soil}
      holds: flag
      reads: [depth, firm_base_permeable, layer.carries_water]
    floor_well:
      title: {es: Nivel piezométrico con bombeo en el estrato del fondo, en: Pumped level in the layer of the floor}
      symbol: z_b
      holds: m
      reads: [depth]
    head:
      title: {es: Altura piezométrica sobre el fondo, en: Piezometric head above the floor}
      symbol: Δh
      holds: m
      reads: [D_wall, embedment, floor_well, site.water_table]
    exit_gradient:
      title: {es: Gradiente de salida (carga entre empotramiento), en: Exit gradient (head over embedment)}
      symbol: i
      holds: number
      reads: [head]
    gamma_floor:
      title: {es: Peso volumétrico medio junto al empotramiento, en: Mean unit weight beside the embedment}
      symbol: γ_m
      holds: kN/m3
      reads: [D_wall, depth, layer.unit_weight, stratum.thickness]
    rebound:
      title: {es: Expansión al centro del fondo, en: Rebound at the centre of the floor}
      symbol: δ_e
      holds: m
      shown_in: cm
      reads: [negligible_relief, p_v, rim_x, rim_y, unloaded_stratum.rebound]

aquifer:
  title: {es: Cada estrato bajo el fondo que puede llevar agua, en: Each layer under the floor that may carry water}
  within: [pit]
  needs: {holds: flag, z_needed: m}
  reads: [depth]
  facts:
    layer:
      title: {es: Estrato permeable, en: Permeable layer}
      holds: label
      printed: once
    explored:
      title: {es: El estrato es conocido, en: The layer is known}
      holds: flag
    soil_known:
      title: {es: Se conoce el suelo hasta donde importa, en: The soil is known as deep as it matters}
      holds: flag
      reads: [explored]
    pervious:
      title: {es: El estrato es permeable, en: The layer is permeable}
      holds: flag
      reads: [depth, explored, firm_base_permeable, layer.carries_water]
    z_top:
      title: {es: Profundidad de la cima del estrato permeable, en: Depth of the permeable layer's top}
      symbol: z_p
      holds: m
      reads: [layer]
    gamma_m:
      title: {es: Peso volumétrico medio entre el fondo y el estrato, en: Mean unit weight between the floor and the layer}
      symbol: γ_m
      holds: kN/m3
      reads: [depth, z_top, stratum.weight]
    u_top:
      title: {es: Presión de poro en la cima del estrato, en: Pore pressure at the layer's top}
      symbol: u
      holds: kPa
      reads: [explored, z_top, site.water_table]
    relieved:
      title: {es: El estrato tiene pozos de alivio, en: The layer has relief wells}
      holds: flag
    well_level:
      title: {es: Nivel piezométrico con bombeo, en: Piezometric level while pumping}
      symbol: z_b
      holds: m
    others_lift:
      title: {es: Fallan otros estratos, en: Other layers fail too}
      holds: flag
      reads: [holds, pervious]
    other_levels:
      title: {es: Niveles necesarios en los otros estratos, en: Levels needed in the other layers}
      holds: label
      reads: [holds, pervious, z_needed]

strut:
  title: {es: Cada nivel de troqueles, en: Each level of struts}
  within: [pit]
  needs: {c_cut: kPa, deep_soft: flag, gamma_sides: kN/m3}
  reads: [depth]
  facts:
    strut_depth:
      title: {es: Profundidad del troquel, en: Depth of the strut}
      symbol: z_t
      holds: m
    p_sand:
      title: {es: Presión aparente en arena, en: Apparent pressure in sand}
      symbol: p_ar
      holds: kPa
      reads: [gamma_sides, K_a]
    p_clay:
      title: {es: Presión aparente máxima en arcilla, en: Greatest apparent pressure in clay}
      symbol: p_ac
      holds: kPa
      reads: [c_cut, deep_soft, depth, gamma_sides]
    R_sand:
      title: {es: Reacción por la envolvente de arena, en: Reaction to the sand envelope}
      symbol: R_ar
      holds: kN/m
      reads: [p_sand, strut_depth]
    R_clay:
      title: {es: Reacción por la envolvente de arcilla, en: Reaction to the clay envelope}
      symbol: R_ac
      holds: kN/m
      reads: [p_clay, strut_depth]
    R_water:
      title: {es: Reacción por el agua, en: Reaction to the water}
      symbol: R_w
      holds: kN/m
      reads: [depth, strut_depth, site.dry, site.water_table]
    h_carried:
      title: {es: Altura de ademe que carga el troquel, en: Height of wall that the strut carries}
      symbol: h_t
      holds: m
      reads: [depth, strut_depth]

unloaded_stratum:
  title: {es: Cada estrato que descarga la excavación, en: Each layer that the digging unloads}
  kind_of: [stratum]
  within: [layer]
  needs: {carries_water: flag, nu_rebound: number}
  facts:
    relief:
      title: {es: Alivio de esfuerzo medio, en: Mean stress relief}
      symbol: s_r
      holds: kPa
    rebound:
      title: {es: Expansión del tramo, en: Rebound of this part}
      symbol: Δδ
      holds: m
      shown_in: cm
      reads: [behaviour, carries_water, elastic_modulus, nu_rebound, p_v_eff, poisson, rebound_compressibility]

open_side:
  title: {es: "El talud de una excavación sin ademe, con sobrecarga y sin ella", en: "The side of an unbraced pit, with the surcharge and without"}
  kind_of: [cut, slip]
  within: [pit]
  needs: {q: kPa}
  reads: [angle, crack_depth, crack_water, depth, loaded, q, z_least, site.water_table]
  outer: {H: depth, z_toe: depth}
