excavation:
  title: {es: Cada excavación, en: Each excavation}
  kind_of: [element, anchored_floor]
  within: [site]
  facts:
    final_depth: {symbol: H_f, holds: m, field: depth, title: {es: Profundidad final de la excavación, en: Final depth of the excavation}}
    surcharge: {symbol: q_0, holds: kPa, field: surcharge, title: {es: Sobrecarga en la superficie, en: Surcharge on the surface}}
    affects_neighbours: {holds: flag, field: affects_neighbours, worst: yes, title: {es: Una falla afectaría a vecinos o servicios, en: A failure would affect neighbours or services}}
    neighbour_distance: {symbol: d_v, holds: m, field: neighbour_distance, title: {es: Distancia a la construcción vecina, en: Distance to the neighbouring building}}
    wall_kind: {holds: [sheet_piles, diaphragm, soldier_piles, shotcrete], field: wall.kind, title: {es: Tipo de ademe, en: Kind of wall}}
    support: {holds: [braced, slope, none], field: support, title: {es: Soporte de la excavación, en: Support of the excavation}}
    angle:
      title: {es: Ángulo del talud, en: Angle of the sides}
      symbol: β
      holds: deg
      field: angle
      method: {es: "Si no se indica, las paredes son verticales.", en: "If it is not given, the sides are vertical."}
    crack_depth: {symbol: z_g0, holds: m, field: crack.depth, title: {es: Profundidad de la grieta de tensión, en: Depth of the tension crack}}
    crack_water: {symbol: h_g, holds: m, field: crack.water, title: {es: Altura del agua en la grieta, en: Height of the water in the crack}}
    embedment: {symbol: D_e, holds: m, field: embedment, title: {es: Empotramiento del ademe bajo el fondo, en: Embedment of the wall below the floor}}
    strut_spacing: {symbol: s, holds: m, field: struts.spacing, title: {es: Separación de los troqueles en planta, en: Spacing of the struts in plan}}
    strut_capacity: {symbol: R_t, holds: kN, field: struts.capacity, title: {es: Resistencia de diseño de un troquel, en: Design resistance of one strut}}
    rebound_limit: {symbol: δ_e_adm, holds: m, shown_in: cm, field: limits.rebound, title: {es: Expansión admisible del fondo, en: Limit on the floor's rebound}}
    settlement_limit: {symbol: δ_a_adm, holds: m, shown_in: cm, field: limits.settlement, title: {es: Asentamiento admisible junto al corte, en: Limit on the settlement beside the cut}}
    pumped:
      title: {es: Tiene pozos de alivio, en: It has relief wells}
      holds: flag
      field: relief
      method: {es: "Sí, cuando el diseño da al menos un pozo.", en: "Yes, when the design gives at least one well."}
    pumped_levels:
      title: {es: Niveles de bombeo, en: Pumped levels}
      holds: label
      method: {es: Se enlista cada estrato con pozos y su nivel., en: Each layer that has wells is listed with its level.}
    firm_embedment:
      title: {es: Empotramiento en suelo firme, en: Embedment in firm soil}
      symbol: D_firme
      holds: m
      method:
        es: Se mide de la punta del ademe hacia arriba, hasta el primer estrato que no es firme o hasta el fondo final.
        en: It is measured up from the wall's toe, to the first layer that is not firm or to the final floor.
      reads: [embedment, final_depth, layer.holds_toe, stratum.bottom]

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
      method:
        es: Es el de la etapa o, si esta no lo da, el de la excavación completa.
        en: It is the stage's or, if the stage gives none, the whole excavation's.
    length:
      title: {es: Largo del fondo, en: Length of the floor}
      symbol: a_y
      holds: m
      method:
        es: Es el de la etapa o, si esta no lo da, el de la excavación completa.
        en: It is the stage's or, if the stage gives none, the whole excavation's.
    depth:
      title: {es: Profundidad de la excavación, en: Depth of the excavation}
      symbol: H
      holds: m
      method:
        es: Es la de la etapa, la que se está pasando al excavar o la de la excavación completa.
        en: It is the stage's, the one being passed while digging, or the whole excavation's.
      reads: [final_depth]
    clay_below:
      title: {es: Hay suelo cohesivo a poca profundidad bajo el fondo, en: There is cohesive soil close under the floor}
      holds: flag
      method:
        es: Basta un estrato cohesivo dentro del espesor de influencia bajo el fondo.
        en: One cohesive layer within the thickness of influence under the floor is enough.
      reads: [depth, H_influence, layer.behaviour]
    clay_beside:
      title: {es: Hay suelo cohesivo en las paredes, en: There is cohesive soil in the sides}
      holds: flag
      method: {es: Basta un estrato cohesivo entre la superficie y el fondo., en: One cohesive layer between the surface and the floor is enough.}
      reads: [depth, layer.behaviour]
    sand_beside:
      title: {es: Hay suelo friccionante en las paredes, en: There is frictional soil in the sides}
      holds: flag
      method:
        es: Basta un estrato friccionante o de roca entre la superficie y el fondo.
        en: One layer of frictional soil or rock between the surface and the floor is enough.
      reads: [depth, layer.behaviour]
    c_u:
      title: {es: Cohesión de diseño bajo el fondo, en: Design cohesion under the floor}
      symbol: c_u
      holds: kPa
      method:
        es: Dentro del espesor de influencia se promedian por espesores solo los estratos cohesivos, del fondo a cada contacto, y se toma el menor promedio.
        en: Within the thickness of influence, only the cohesive layers are averaged by thickness, from the floor to each contact, and the least mean is taken.
      reads: [clay_below, stratum.mean_cohesion]
    c_beside:
      title: {es: Cohesión media en las paredes, en: Mean cohesion in the sides}
      symbol: c_p
      holds: kPa
      method:
        es: Se promedian por espesores los estratos cohesivos entre la superficie y el fondo.
        en: The cohesive layers between the surface and the floor are averaged by thickness.
      reads: [depth, layer.behaviour, layer.cohesion, stratum.thickness]
    K_a:
      title: {es: Coeficiente activo medio en las paredes, en: Mean active coefficient in the sides}
      symbol: K_a
      holds: number
      method:
        es: Se promedian por espesores los estratos friccionantes o de roca entre la superficie y el fondo.
        en: The layers of frictional soil or rock between the surface and the floor are averaged by thickness.
      reads: [depth, layer.behaviour, layer.K_a_braced, stratum.thickness]
    floor_pervious:
      title: {es: El fondo queda en suelo permeable, en: The floor lies in permeable soil}
      holds: flag
      method:
        es: Sí, cuando lleva agua el estrato que queda justo bajo el fondo, o la base firme si el fondo llega a ella.
        en: Yes, when the layer just under the floor carries water, or the firm base does if the floor reaches it.
      reads: [depth, firm_base_permeable, layer.carries_water]
    floor_well:
      title: {es: Nivel piezométrico con bombeo en el estrato del fondo, en: Pumped level in the layer of the floor}
      symbol: z_b
      holds: m
      method:
        es: Es el nivel dado para los pozos de alivio de ese estrato, si los tiene.
        en: It is the level given for that layer's relief wells, if it has any.
      reads: [depth, pumped]
    head:
      title: {es: Altura piezométrica sobre el fondo, en: Piezometric head above the floor}
      symbol: Δh
      holds: m
      method:
        es: Se mide del fondo al nivel piezométrico más alto a lo largo del empotramiento o, sin él, en el estrato del fondo. Los pozos no abaten otro estrato permeable que el suyo.
        en: It is measured from the floor to the highest piezometric level along the embedment or, with none, in the floor's layer. Wells lower no permeable layer but their own.
      reads: [D_wall, embedment, firm_base_permeable, floor_well, layer.carries_water, site.water_table]
    exit_gradient:
      title: {es: Gradiente de salida (carga entre empotramiento), en: Exit gradient (head over embedment)}
      symbol: i
      holds: number
      method:
        es: Se supone que toda la carga se pierde a lo largo del empotramiento, lo que es una cota superior en suelo uniforme.
        en: All the head is taken as lost along the embedment, which is an upper bound in uniform soil.
      reads: [head]
    gamma_floor:
      title: {es: Peso volumétrico medio junto al empotramiento, en: Mean unit weight beside the embedment}
      symbol: γ_m
      holds: kN/m3
      method:
        es: Se promedia por espesores el peso volumétrico total entre el fondo y la punta del ademe.
        en: The total unit weight is averaged by thickness between the floor and the wall's toe.
      reads: [D_wall, depth, layer.unit_weight, stratum.thickness]
    rebound:
      title: {es: Expansión al centro del fondo, en: Rebound at the centre of the floor}
      symbol: δ_e
      holds: m
      shown_in: cm
      method:
        es: Se suman las expansiones de los estratos desde el fondo de la excavación hasta el final del perfil.
        en: The layers' rebounds are summed from the floor down to the end of the profile.
      reads: [A_anchored, negligible_relief, p_v, rim_x, rim_y, unloaded_stratum.rebound]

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
      method:
        es: Se revisa cada estrato cuya cima queda bajo el fondo y, por último, lo que haya bajo el perfil.
        en: Each layer whose top lies under the floor is checked, and last whatever lies under the profile.
    explored:
      title: {es: El estrato es conocido, en: The layer is known}
      holds: flag
      method: {es: "Sí, salvo para el suelo bajo un perfil sin base firme.", en: "Yes, except for the soil under a profile with no firm base."}
      reads: [firm_base]
    soil_known:
      title: {es: Se conoce el suelo hasta donde importa, en: The soil is known as deep as it matters}
      holds: flag
      method:
        es: Sí en un estrato conocido; bajo un perfil sin base firme queda indeterminado.
        en: Yes for a known layer; under a profile with no firm base it is undetermined.
      reads: [explored]
    pervious:
      title: {es: El estrato es permeable, en: The layer is permeable}
      holds: flag
      method:
        es: Sí, cuando el estrato o la base firme llevan agua; el suelo sin explorar se supone permeable.
        en: Yes, when the layer or the firm base carries water; unexplored soil is taken as permeable.
      reads: [depth, explored, firm_base_permeable, layer.carries_water]
    z_top:
      title: {es: Profundidad de la cima del estrato permeable, en: Depth of the permeable layer's top}
      symbol: z_p
      holds: m
      method: {es: Se lee del perfil., en: It is read from the profile.}
      reads: [layer]
    gamma_m:
      title: {es: Peso volumétrico medio entre el fondo y el estrato, en: Mean unit weight between the floor and the layer}
      symbol: γ_m
      holds: kN/m3
      method:
        es: Se promedia por espesores el peso volumétrico total del tapón de suelo.
        en: The total unit weight of the plug of soil is averaged by thickness.
      reads: [depth, z_top, stratum.weight]
    u_top:
      title: {es: Presión de poro en la cima del estrato, en: Pore pressure at the layer's top}
      symbol: u
      holds: kPa
      method:
        es: Es la del sitio, sin bombeo ni succión; en suelo sin explorar rige el nivel más alto que marque cualquier piezómetro más profundo, si da más.
        en: It is the site's, with no pumping or suction; in unexplored soil the highest level read by any deeper piezometer governs, if it gives more.
      reads: [explored, z_top, site.water_table]
    relieved:
      title: {es: El estrato tiene pozos de alivio, en: The layer has relief wells}
      holds: flag
      method: {es: "Sí, cuando algún pozo del diseño nombra a este estrato.", en: "Yes, when some well in the design names this layer."}
      reads: [pumped]
    well_level:
      title: {es: Nivel piezométrico con bombeo, en: Piezometric level while pumping}
      symbol: z_b
      holds: m
      method: {es: Es el nivel dado para los pozos de alivio de este estrato., en: It is the level given for this layer's relief wells.}
      reads: [pumped]
    others_lift:
      title: {es: Fallan otros estratos, en: Other layers fail too}
      holds: flag
      method:
        es: Sí, cuando otro estrato permeable y conocido levanta el fondo en la misma etapa.
        en: Yes, when another known permeable layer lifts the floor in the same stage.
      reads: [holds, pervious]
    other_levels:
      title: {es: Niveles necesarios en los otros estratos, en: Levels needed in the other layers}
      holds: label
      method:
        es: Se enlista el nivel al que hay que abatir cada uno de los demás estratos que fallan.
        en: The level to which each of the other failing layers must be pumped is listed.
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
      method:
        es: Se toma del diseño; en cada etapa cuentan solo los troqueles que quedan arriba del fondo.
        en: It is taken from the design; in each stage only the struts above the floor count.
    p_sand:
      title: {es: Presión aparente en arena, en: Apparent pressure in sand}
      symbol: p_ar
      holds: kPa
      method:
        es: "Envolvente de Terzaghi y Peck: 0.65 K_a γH, uniforme en toda la altura."
        en: "Terzaghi and Peck's envelope: 0.65 K_a γH, uniform over the whole height."
      reads: [gamma_sides, K_a]
    p_clay:
      title: {es: Presión aparente máxima en arcilla, en: Greatest apparent pressure in clay}
      symbol: p_ac
      holds: kPa
      method:
        es: "Envolvente de Terzaghi y Peck: 0.3 γH si γH/c ≤ 4 y, si no, γH − 4mc sin bajar de 0.3 γH, con m = 0.4 sobre arcilla blanda profunda y 1 en otro caso."
        en: "Terzaghi and Peck's envelope: 0.3 γH if γH/c ≤ 4, and otherwise γH − 4mc but at least 0.3 γH, with m = 0.4 over deep soft clay and 1 elsewhere."
      reads: [c_cut, deep_soft, depth, gamma_sides]
    R_sand:
      title: {es: Reacción por la envolvente de arena, en: Reaction to the sand envelope}
      symbol: R_ar
      holds: kN/m
      method:
        es: Se resuelve por estática, con el ademe apoyado en el fondo y articulado en cada troquel salvo el primero.
        en: It is found by statics, with the wall held at the floor and hinged at every strut but the first.
      reads: [p_sand, strut_depth]
    R_clay:
      title: {es: Reacción por la envolvente de arcilla, en: Reaction to the clay envelope}
      symbol: R_ac
      holds: kN/m
      method:
        es: Se resuelve por estática, con el ademe apoyado en el fondo y articulado en cada troquel salvo el primero.
        en: It is found by statics, with the wall held at the floor and hinged at every strut but the first.
      reads: [p_clay, strut_depth]
    R_water:
      title: {es: Reacción por el agua, en: Reaction to the water}
      symbol: R_w
      holds: kN/m
      method:
        es: Se aplica al mismo ademe articulado la presión de poro del sitio hasta el fondo, sin bombeo ni succión.
        en: The site's pore pressure down to the floor, with no pumping or suction, is put on the same hinged wall.
      reads: [depth, strut_depth, site.dry, site.water_table]
    h_carried:
      title: {es: Altura de ademe que carga el troquel, en: Height of wall that the strut carries}
      symbol: h_t
      holds: m
      method:
        es: Es la reacción del troquel ante una presión uniforme unitaria sobre el ademe articulado.
        en: It is the strut's reaction to a uniform unit pressure on the hinged wall.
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
      method:
        es: El peso excavado se distribuye según Boussinesq bajo el centro del fondo y se promedia en el espesor del tramo.
        en: The weight dug out is spread by Boussinesq's solution under the floor's centre and averaged over the part's thickness.
    relief_anchored:
      title: {es: Alivio medio que toman los pilotes, en: Mean relief that the piles take}
      symbol: s_a
      holds: kPa
      printed: unless_zero
      method:
        es: En cada punto es lo menor entre el alivio, la fricción desde las cabezas y la fricción hasta las puntas, por unidad de área.
        en: At each point it is the least of the relief, the friction from the heads and the friction down to the tips, per unit of area.
    rebound:
      title: {es: Expansión del tramo, en: Rebound of this part}
      symbol: Δδ
      holds: m
      shown_in: cm
      method:
        es: Con módulo de descarga se usa el método de Zeevaert, restando del alivio el abatimiento por bombeo; sin él, la solución elástica de Steinbrenner.
        en: With a rebound compressibility, Zeevaert's method is used, taking the drop from pumping off the relief; without one, Steinbrenner's elastic solution.
      reads: [behaviour, carries_water, elastic_modulus, nu_rebound, p_v_eff, poisson, rebound_compressibility]

open_side:
  title: {es: "El talud de una excavación sin ademe, con sobrecarga y sin ella", en: "The side of an unbraced pit, with the surcharge and without"}
  kind_of: [cut, slip]
  within: [pit]
  needs: {q: kPa}
  reads: [angle, crack_depth, crack_water, depth, loaded, q, z_least, site.water_table]
  outer: {H: depth, z_toe: depth}
