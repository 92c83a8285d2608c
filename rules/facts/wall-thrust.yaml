wall_thrust:
  title: {es: El empuje estático sobre un muro, en: The static thrust on a wall}
  within: [wall]
  needs: {H_plane: m, by_wedge: flag, delta: deg, h_water: m, q_fill: kPa, k_q: number}
  facts:
    E_h0:
      title: {es: Empuje estático horizontal de suelo y agua, en: Static horizontal thrust of soil and water}
      symbol: E_h0
      holds: kN
      method:
        es: Sobre el plano vertical del talón se toma el empuje en reposo si el muro está restringido y, si no, el activo de Rankine o de cuñas de prueba, sin tensiones y con agua, sobrecargas y compactación.
        en: On the vertical plane through the heel, the thrust is at rest if the wall is restrained, and otherwise active by Rankine or by trial wedges, with no tension and with water, surcharges and compaction.
      reads: [by_wedge, c_fill, delta, fill_slope, gamma_wet_fill, H_plane, h_water, K_rest, phi_fill, q_fill,
        Q_strips, restrained, roller, fill_soil.thickness, fill_soil.unit_weight]
    E_water:
      title: {es: Empuje del agua del relleno, en: Thrust of the water in the fill}
      symbol: E_w
      holds: kN
      method:
        es: Se integra la presión hidrostática en el plano del talón.
        en: The hydrostatic pressure is integrated over the plane through the heel.
      reads: [E_h0]
    E_0:
      title: {es: Empuje estático del suelo, en: Static thrust of the soil}
      symbol: E_0
      holds: kN
      method:
        es: Es la resultante de las componentes horizontal y vertical, sin el agua.
        en: It is the resultant of the horizontal and vertical parts, without the water.
      reads: [E_h0]
    M_0:
      title: {es: Momento del empuje estático horizontal respecto al desplante, en: Moment of the static horizontal thrust about the base}
      symbol: M_0
      holds: kN-m
      method:
        es: Se integran las presiones de suelo y agua por su altura sobre el desplante.
        en: The pressures of soil and water times their height above the base are integrated.
      reads: [E_h0]
    E_h_live:
      title: {es: Empuje horizontal que agrega el aumento de la sobrecarga, en: Horizontal thrust that the surcharge's increase adds}
      symbol: ΔE_h
      holds: kN
      method:
        es: Se resuelve de nuevo el empuje con la sobrecarga y las franjas aumentadas, y se le resta el estático.
        en: The thrust is solved again with the surcharge and the strips increased, and the static one is taken off.
      reads: [E_h0, k_q]
    E_v_live:
      title: {es: Empuje vertical que agrega el aumento de la sobrecarga, en: Vertical thrust that the surcharge's increase adds}
      symbol: ΔE_v
      holds: kN
      method:
        es: Se resuelve de nuevo el empuje con la sobrecarga y las franjas aumentadas, y se le resta el estático.
        en: The thrust is solved again with the surcharge and the strips increased, and the static one is taken off.
      reads: [E_h0, k_q]
    M_live:
      title: {es: Momento neto de volteo del empuje agregado, en: Net overturning moment of the added thrust}
      symbol: ΔM
      holds: kN-m
      method:
        es: Al momento del empuje horizontal agregado se le resta el vertical agregado por el ancho de la base.
        en: It is the moment of the added horizontal thrust less the added vertical thrust times the width of the base.
      reads: [B, E_v_live]

wall_pressure:
  title: {es: Cada vértice del diagrama de presiones, en: Each corner of the pressure diagram}
  within: [wall]
  facts:
    z:
      title: {es: Profundidad bajo la superficie del relleno, en: Depth below the fill's surface}
      symbol: z
      holds: m
      method:
        es: Se conservan los puntos que bastan para dibujar el diagrama estático en el plano del talón.
        en: Just enough points are kept to draw the static diagram on the plane through the heel.
    p_earth:
      title: {es: Presión horizontal del suelo, en: Horizontal pressure of the soil}
      symbol: σ′_h
      holds: kPa
      method:
        es: Es la efectiva del diagrama estático, con sobrecargas y compactación, y sin tensiones.
        en: It is the effective pressure of the static diagram, with surcharges and compaction, and no tension.
    p_water:
      title: {es: Presión del agua, en: Pressure of the water}
      symbol: u
      holds: kPa
      method: {es: Es hidrostática desde el nivel del agua del relleno., en: It is hydrostatic from the level of the fill's water.}
      reads: [wall.h_water]

wall_case:
  title: {es: Un muro sin sismo y con él, en: A wall without earthquake and with it}
  within: [wall_thrust]
  needs: {g: number, k_i: number, k_v: number, increment_height: number, k_h: number}
  reads: [k_v]
  facts:
    case:
      title: {es: Condición, en: Case}
      holds: label
      method:
        es: "Hay un caso estático y uno sísmico, o dos si hay inercia vertical: uno por sentido."
        en: "There is one static case and one seismic, or two if there is vertical inertia: one for each sense."
    seismic:
      title: {es: Con sismo, en: With earthquake}
      holds: flag
      method: {es: Sí en todos los casos salvo el estático., en: Yes in every case but the static one.}
    upward:
      title: {es: La inercia vertical actúa hacia arriba, en: The vertical inertia acts upward}
      holds: flag
      method: {es: Sí en el primer caso sísmico., en: Yes in the first seismic case.}
    E_h:
      title: {es: Empuje horizontal de suelo y agua, en: Horizontal thrust of soil and water}
      symbol: E_h
      holds: kN
      method:
        es: Es el estático más, con sismo, la diferencia entre las cuñas de prueba sísmica y estática (CFE, 1993; Mononobe-Okabe en un suelo seco sin cohesión).
        en: It is the static one plus, in an earthquake, the difference between the seismic and static trial wedges (CFE, 1993; Mononobe-Okabe in one dry cohesionless soil).
      reads: [E_h0, increment_height, k_h, k_v]
    E_v:
      title: {es: Componente vertical del empuje, en: Vertical part of the thrust}
      symbol: E_v
      holds: kN
      method:
        es: Es la estática más, con sismo, la diferencia entre las cuñas de prueba sísmica y estática.
        en: It is the static one plus, in an earthquake, the difference between the seismic and static trial wedges.
      reads: [E_h]
    E:
      title: {es: Empuje del suelo, en: Thrust of the soil}
      symbol: E
      holds: kN
      method:
        es: Es la resultante de las componentes horizontal y vertical, sin el agua.
        en: It is the resultant of the horizontal and vertical parts, without the water.
      reads: [E_h]
    M_E:
      title: {es: Momento del empuje horizontal respecto al desplante, en: Moment of the horizontal thrust about the base}
      symbol: M_E
      holds: kN-m
      method:
        es: Es el estático más el incremento sísmico por su altura de aplicación; un decremento actúa a la altura del empuje estático.
        en: It is the static one plus the seismic increment times its height of action; a decrease acts at the height of the static thrust.
      reads: [E_h]
    chi:
      title: {es: Inclinación del plano de la cuña sísmica, en: Inclination of the seismic wedge's plane}
      symbol: χ
      holds: deg
      method:
        es: Es la del plano de prueba que da el mayor empuje en la capa más baja del relleno.
        en: It is that of the trial plane that gives the greatest thrust in the fill's lowest layer.
      reads: [E_h]
    E_passive:
      title: {es: Empuje pasivo del suelo del frente, en: Passive thrust of the soil in front}
      symbol: E_p
      holds: kN/m
      method:
        es: Se suma la presión pasiva de cada estrato por su espesor, del terreno del frente al desplante.
        en: Each layer's passive pressure times its thickness is summed from the ground in front down to the base.
      reads: [depth, g, k_i, front_soil.passive, front_soil.thickness]

wall_cases:
  title: {es: Los empujes de un muro en todos sus casos, en: A wall's thrusts in all its cases}
  within: [wall_thrust]
  facts:
    E_greatest:
      title: {es: Mayor empuje del suelo, en: Greatest thrust of the soil}
      symbol: E_máx
      holds: kN
      method: {es: Se comparan el caso estático y los sísmicos., en: The static and seismic cases are compared.}
      reads: [wall_case.E]

front_soil:
  title: {es: Cada estrato al frente del muro, en: Each layer in front of the wall}
  kind_of: [stratum]
  within: [layer]
  needs: {passive: kPa}
  facts:
    k_i:
      title: {es: Coeficiente de inercia horizontal, en: Coefficient of horizontal inertia}
      symbol: k_i
      holds: number
      method: {es: Es el del caso que se revisa., en: It is that of the case being checked.}
      reads: [wall_case.k_i]
    g:
      title: {es: Factor del peso por la inercia vertical, en: Factor of weight for the vertical inertia}
      symbol: k_g
      holds: number
      method: {es: Es el del caso que se revisa., en: It is that of the case being checked.}
      reads: [wall_case.g]

wall_base:
  title: {es: "La base de un muro en cada caso, como zapata corrida", en: "A wall's base in each case, as a strip footing"}
  kind_of: [base, footprint, bearing]
  within: [wall_case]
  outer: {site_dry: dry, site_water_table: water_table}
  facts:
    laden:
      title: {es: Con la sobrecarga y el suelo sobre la base, en: With the surcharge and soil over the base}
      holds: flag
      method:
        es: Cada caso se revisa con ese peso y sin él, pues puede ayudar o perjudicar.
        en: Each case is checked with that weight and without, since it may help or harm.
    shape:
      title: {es: Forma, en: Shape}
      holds: [rectangle, strip, circle]
      method: {es: Siempre es una zapata corrida., en: It is always a strip.}
    length:
      title: {es: Lado en Y, en: Side along Y}
      symbol: a_y
      holds: m
      method: {es: "No tiene valor: el muro se revisa por metro.", en: "It has no value: the wall is checked per metre."}
    L:
      title: {es: Lado mayor, en: Longer side}
      symbol: L
      holds: m
      method: {es: "No tiene valor: el muro se revisa por metro.", en: "It has no value: the wall is checked per metre."}

wall_slip:
  title: {es: El círculo crítico de un muro en cada caso, en: A wall's critical circle in each case}
  kind_of: [slip]
  within: [wall_case]
  needs: {g: number, h_front: m, k_i: number, q_fill: kPa}
  reads: [c_fill, depth, fill_slope, g, gamma_wet_fill, h_front, k_i, phi_fill, q_fill, Q_strips, slope_length, W,
    layer.layer]
