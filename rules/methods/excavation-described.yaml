title: {es: La excavación que exige el sótano, en: The excavation that the basement needs}
clause: excavations
cited: practice
order: 490

define:
  slope:
    # The worst that a pit of any plan could do with its floor at the toe.
    r_toe:
      title: {es: Resistencia del fondo de una excavación muy amplia, en: Resistance of a very wide pit's floor}
      symbol: r
      value: c_toe * 5.14 * F_R_floor
    p_driving:
      title: {es: Presión que actúa al nivel del pie, en: Pressure that acts at the toe's level}
      symbol: p
      value: p_toe + q
    toe_heaves:
      title: {es: "Como fondo de una excavación, fallaría por cortante", en: "As a pit's floor, it would heave"}
      value: clay_under_toe and p_driving >= r_toe
    toe_lifts:
      title: {es: "Como fondo de una excavación, el agua lo levantaría", en: "As a pit's floor, the water would lift it"}
      value: not dry and u_unbalanced > 0
      clause: uplift
    z_served:
      title: {es: Profundidad de excavación que representa el talud, en: Depth of digging that the slope stands for}
      symbol: z_rep
      cases:
        - when: toe_heaves or toe_lifts or z_toe > H + 0.5 [m]
          value: 0 m
          because:
            es: Su fondo debe revisarse como el de una excavación, o no empieza en la superficie del sitio
            en: Its floor must be checked as a pit's, or it does not begin at the site's surface
        - otherwise: min(H, z_toe)

  digging:
    z_to_dig:
      title: {es: Profundidad que hay que excavar, en: Depth that must be dug}
      symbol: z_req
      value: max(z_lowest_floor, z_lowest_slab)
    z_described:
      title: {es: Profundidad de la excavación descrita, en: Depth of the digging described}
      symbol: z_descr
      value: max(z_pits, z_slopes)

  dug_level:
    dug_as_a_pit:
      title: {es: El nivel se alcanza con una excavación y no con un talud, en: The level is reached by a pit and not by a slope}
      value: level_depth > depth_light and z_slopes < level_depth and z_pits >= level_depth

rules:
  - id: building.excavation
    title: {es: La excavación llega al sótano, en: The excavation reaches the basement}
    applies_to: [building.digging]
    when: z_to_dig > depth_light
    otherwise: {es: Ningún piso ni losa es tan profundo que lo requiera, en: No floor or slab is deep enough to need one}
    provided:
      - that: z_to_dig <= z_described or z_wide_pits > depth_light
        otherwise: undetermined
        because:
          es: "Hay que excavar hasta {z_to_dig}, y esa excavación no se revisó: descríbala en «excavations». Si solo son cepas que se rellenan, indique el «floor» de esos cimientos"
          en: "The ground must be dug to {z_to_dig}, and that excavation was not checked: describe it under “excavations”. If there are only holes that are filled again, give those foundations their “floor”"
    require: z_to_dig <= z_described
    notes:
      - when: z_to_dig > z_described and z_pits > 0
        says:
          es: La excavación más honda que se describe llega a {z_pits}
          en: The deepest excavation described goes down to {z_pits}

  - id: excavation.in_strips
    title: {es: Excavación por franjas, en: Digging in strips}
    applies_to: [building.dug_level]
    when: dug_as_a_pit and pit_short * pit_long < level_short * level_long
    condition:
      es: "El sótano de {level_short} × {level_long} se excava por partes no mayores de {pit_short} × {pit_long}, y cada una se construye y se lastra antes de abrir la contigua"
      en: "The basement of {level_short} × {level_long} is dug in strips no larger than {pit_short} × {pit_long}, and each is built and ballasted before the next is opened"
