title: {es: Rigidez de la cimentación e interacción con el suelo, en: Stiffness of the foundation and its interaction with the soil}
clause: service
cited: practice
order: 605

define:
  gravity_base:
    q_ultimate:
      title: {es: Capacidad de carga sin reducir, en: Bearing capacity with no reduction}
      symbol: q_u
      cases:
        - {when: behaviour != "rock", value: (r - p_v) / F_R + p_v}
        - when: behaviour == "rock"
          value: 3 * k_width * q_rock + p_v
          because: {es: La presión admisible lleva un factor de seguridad de 3, en: The allowable pressure holds a safety factor of 3}

  stiffness:
    B_piled_slab:
      title: {es: Ancho desde el que se revisa la flexión de una losa sobre pilotes, en: Width from which the bending of a slab on piles is checked}
      symbol: B_losa
      value: 5 m
    bends:
      title: {es: Es una losa o parte de una retícula, en: It is a slab or part of a grid}
      value: is_plate or in_grid
    H_box:
      title: {es: Profundidad desde la que un cajón se toma como rígido, en: Depth from which a box is taken as rigid}
      symbol: H_cajón
      value: 2.5 m
    is_box:
      title: {es: Es un cajón profundo, en: It is a deep box}
      value: >-
        is_plate and may_be_box and slab_depth >= H_box
        and not (given(floor) and given(thickness) and floor + thickness < H_box)
    taken_rigid:
      title: {es: Se toma como rígida, en: It is taken as rigid}
      cases:
        - {when: given(stiffness), value: stiffness == "rigid"}
        - otherwise: is_box
    stiffness_assumed:
      title: {es: No se declara la rigidez, en: The stiffness is not stated}
      value: not given(stiffness) and not given(beam_height) and not is_box and (in_grid or not given(thickness))

    E_concrete:
      title: {es: Módulo de elasticidad del concreto, en: Elastic modulus of concrete}
      symbol: E_c
      value: 2200000 t/m2
    E_short:
      title: {es: Módulo efectivo de la sección agrietada, en: Effective modulus of the cracked section}
      symbol: E_c,c
      value: 0.5 * E_concrete
    E_long:
      title: {es: Módulo efectivo con flujo plástico, en: Effective modulus with creep}
      symbol: E_c,l
      value: 0.5 * E_short
    h_slab:
      title: {es: Peralte de la losa que se cuenta, en: Thickness of slab that is counted}
      symbol: t
      cases:
        - {when: given(thickness), value: thickness}
        - when: not given(thickness)
          value: 0 m
          worst_case: yes
          because: {es: no se cuenta la rigidez de la losa, en: the slab's stiffness is not counted}
    b_served:
      title: {es: Ancho que corresponde a cada contratrabe, en: Width that each beam serves}
      symbol: b_t
      cases:
        - {when: is_strip, value: slab_breadth}
        - otherwise: beam_spacing
    A_web:
      title: {es: Área del alma, en: Area of the web}
      symbol: A_a
      value: beam_width * beam_height
    A_flange:
      title: {es: "Área del patín, hasta ocho peraltes a cada lado", en: "Area of the flange, up to eight thicknesses each side"}
      symbol: A_p
      value: min(b_served - beam_width, 16 * h_slab) * h_slab
    I_beam:
      title: {es: Momento de inercia que la contratrabe añade a la losa, en: Moment of inertia that the beam adds to the slab}
      symbol: I_c
      value: beam_width * (beam_height**3 - h_slab**3) / 12 + A_web * A_flange / (A_web + A_flange) * ((beam_height - h_slab) / 2)**2
    I_section:
      title: {es: Momento de inercia por metro de ancho, en: Moment of inertia for each metre of width}
      symbol: I
      cases:
        - {when: given(beam_height), value: h_slab**3 / 12 + I_beam / b_served}
        - otherwise: h_slab**3 / 12
      shown_in: m4/m
    EI_short:
      title: {es: Rigidez a flexión a corto plazo, en: Bending stiffness in the short term}
      symbol: EI_c
      cases:
        - {when: given(EI_stated), value: EI_stated}
        - when: given(stiffness) and stiffness == "flexible"
          value: 0 kN-m
          because: {es: Se declara flexible, en: It is stated to be flexible}
        - otherwise: E_short * I_section
      shown_in: kN-m2/m
    EI_long:
      title: {es: Rigidez a flexión a largo plazo, en: Bending stiffness in the long term}
      symbol: EI_l
      cases:
        - {when: given(stiffness), value: EI_short}
        - otherwise: E_long * I_section
      shown_in: kN-m2/m
    twist_share:
      title: {es: Parte de la rigidez que también resiste torsión, en: Share of the stiffness that also resists twisting}
      symbol: k_t
      cases:
        - {when: given(beam_height), value: h_slab**3 / 12 / I_section}
        - otherwise: 1

  service:
    can_distort:
      title: {es: "Hay varios cimientos, o uno que puede flexionarse", en: "There are several foundations, or one that may bend"}
      value: n_bases >= 2 or n_bending >= 1

  interaction:
    l_bending:
      title: {es: Menor distancia en que se mide la distorsión, en: Least distance over which distortion is measured}
      symbol: l_mín
      cases:
        - {when: is_grid, value: 3 m}
        - otherwise: min(slab_breadth / 2, 5 [m])

  reaction_zone:
    k_short:
      title: {es: Módulo de reacción a corto plazo, en: Modulus of reaction in the short term}
      symbol: k_c
      cases:
        - {when: s_zone_short > 0, value: q_zone_short / s_zone_short}
    k_long:
      title: {es: Módulo de reacción a largo plazo, en: Modulus of reaction in the long term}
      symbol: k_l
      # Ground that swells is no stiffer for it.
      cases:
        - {when: "s_zone > max(s_zone_short, 0)", value: q_zone / s_zone}
        - otherwise: k_short

rules:
  - id: mat.interaction
    title: {es: Interacción de la losa con el suelo, en: Interaction of the mat with the soil}
    applies_to: [footing.interaction, mat.interaction]
    when: not is_grid and not on_piles
    report: &reported [settlement, settlement_short, q_mean, q_max, q_min, q_max_short, q_min_short, own_distortion, n_zones]
    figure: contact
    notes:
      - when: stiffness_assumed
        says:
          es: "No se declara «stiffness» ni «thickness»: se calculó como flexible"
          en: "Neither “stiffness” nor “thickness” is stated: it was computed as flexible"
      - when: not stands_placed
        says:
          es: "No tiene posición («x», «y»): se calculó sin el efecto de los demás cimientos"
          en: "It has no position (“x”, “y”): it was computed without the effect of the other foundations"

  - id: grid.interaction
    title: {es: Interacción de la retícula de zapatas con el suelo, en: Interaction of the grid of strips with the soil}
    applies_to: [footing.interaction]
    when: is_grid
    report: *reported
    figure: contact
    notes:
      - says: {es: "La retícula reúne a {members}", en: "The grid joins {members}"}

  - id: mat.rigid_box
    title: {es: Cajón que se toma como rígido, en: A box that is taken as rigid}
    applies_to: [footing.stiffness, mat.stiffness, pile_group.stiffness]
    when: is_box and not given(stiffness)
    condition:
      es: "Debe construirse como un cajón rígido, con losa de fondo, losa tapa y muros o contratrabes de todo su peralte en ambas direcciones; si no, indique «stiffness»"
      en: "It must be built as a rigid box, with a bottom slab, a top slab, and walls or beams of its whole depth both ways; otherwise give “stiffness”"

  - id: unchecked.huge_grid
    title: {es: Flexión de una retícula muy grande, en: Bending of a very large grid}
    applies_to: [footing.stiffness]
    when: heads_huge_grid
    unchecked:
      es: La flexión de una retícula demasiado grande para el cálculo de interacción; sus zapatas se comparan entre centros, sin rigidez
      en: The bending of a grid too large for the interaction; its strips are compared between centres, with no stiffness
