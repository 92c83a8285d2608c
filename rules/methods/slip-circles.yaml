title: {es: Círculos y planos de falla, en: Slip circles and planes}
clause: slopes
cited: practice
order: 760

define:
  layer:
    c_slip:
      title: {es: Cohesión en la superficie de falla, en: Cohesion on the slip surface}
      symbol: c
      cases:
        - {when: behaviour == "frictional" and not given(cohesion), value: 0 kPa}
        - when: behaviour == "rock" and not given(cohesion) and given(friction_angle)
          value: 0 kPa
          worst_case: yes
          because: {es: se toma la roca sin cohesión, en: the rock is taken to have no cohesion}
        - otherwise: cohesion
    phi_slip:
      title: {es: Ángulo de fricción en la superficie de falla, en: Friction angle on the slip surface}
      symbol: φ
      cases:
        - {when: behaviour == "cohesive", value: 0 deg}
        - when: behaviour == "rock" and not given(friction_angle) and given(cohesion)
          value: 0 deg
          worst_case: yes
          because: {es: se toma la roca sin fricción, en: the rock is taken to have no friction}
        - otherwise: friction_angle

  cut:
    z_least:
      title: {es: Espesor mínimo de la masa que desliza, en: Least thickness of the sliding mass}
      symbol: z_mín
      cases:
        - {when: loaded, value: "min(0.5 [m], H / 4)"}
        - {when: not loaded, value: 0 m}
    z_to_know:
      title: {es: Profundidad hasta la que debe conocerse el suelo, en: Depth to which the soil must be known}
      symbol: z_req
      value: z_toe + H

  slope:
    d_loading:
      title: {es: Distancia a la corona dentro de la que un cimiento carga el talud, en: Distance from the crest within which a foundation loads the slope}
      symbol: d_inf
      value: 1.5 * H
    z_loading_tips:
      title: {es: Profundidad de punta desde la que los pilotes no cargan el talud, en: Depth of tip from which piles do not load the slope}
      symbol: z_p,lím
      value: z_toe + H
    crest_run:
      title: {es: Tramo de corona en que se promedia la carga, en: Run of the crest over which the load is averaged}
      symbol: L_c
      value: H

  slope_trial:
    F_c_surcharge:
      title: {es: Factor de carga de la sobrecarga, en: Load factor of the surcharge}
      symbol: F_c,q
      cases:
        - {when: in_earthquake, value: F_c_accidental}
        - {when: not in_earthquake, value: F_c_live}

  wall_slip:
    z_to_know:
      title: {es: Profundidad hasta la que debe conocerse el suelo, en: Depth to which the soil must be known}
      symbol: z_req
      value: depth + max(H_plane, B)
      clause: walls

rules:
  - id: slope.given_circle
    title: {es: Factores de seguridad del círculo dado, en: Safety factors of the given circle}
    applies_to: [slope.slip_circle]
    when: circle_given
    report: [FS_bishop, FS_fellenius]
    figure: given_circle

  - id: slope.plane
    title: {es: Falla plana de un corte vertical (Culmann), en: Plane slide of a vertical cut (Culmann)}
    applies_to: [slope.slip_circle, pit.slip_circle]
    when: plane_applies
    report: [FS_culmann, plane_angle]

  - id: anchor.pullout
    title: {es: Resistencia de las anclas, en: Strength of the anchors}
    applies_to: [slope]
    when: n_anchor_rows > 0
    otherwise: {es: Ningún talud tiene anclas, en: No slope has anchors}
    declare:
      es: el bulbo, el tendón y el apoyo de cada ancla resisten su fuerza, y se comprobará con pruebas de tensado
      en: each anchor's bond, tendon and bearing resist its force, and stressing tests will prove it

  - id: unchecked.other_slides
    title: {es: Otras formas de falla de un corte, en: Other ways in which a cut may fail}
    applies_to: [slope.slip_circle, pit.slip_circle]
    unchecked:
      es: En los cortes sin ademe, las fallas que no son circulares, la erosión y las grietas de tensión que el diseño no describe
      en: In cuts that are not braced, slides that are not circular, erosion, and tension cracks that the design does not describe
