title: {es: Límites de movimientos y deformaciones, en: Limits of movement and distortion}
clause: service
cited: recall
order: 610

define:
  site:
    rate_period:
      title: {es: Lapso en que se mide la velocidad, en: Period over which the rate is measured}
      symbol: Δt
      value: 1 week
      shown_in: week

  service:
    s_limit_hills:
      title: {es: Asentamiento medio admisible en la zona I, en: Limit of the mean settlement in zone I}
      symbol: δ_lím,I
      cases:
        - {when: adjoining, value: 2.5 cm}
        - {when: not adjoining, value: 5 cm}
      shown_in: cm
      since: 2004
      cited: {2004: recall, 2023: programs-2023}
    s_limit_soft:
      title: {es: Asentamiento medio admisible en las zonas II y III, en: Limit of the mean settlement in zones II and III}
      symbol: δ_lím,II
      cases:
        - {when: adjoining, value: 15 cm}
        - {when: not adjoining, value: 30 cm}
      shown_in: cm
      since: 2004
    s_limit:
      title: {es: Asentamiento medio admisible, en: Limit of the mean settlement}
      symbol: δ_lím
      cases:
        - {when: adjoining, value: 15 cm}
        - {when: not adjoining, value: 30 cm}
      shown_in: cm
      2004:
        cases:
          - {when: zone == "I", value: s_limit_hills}
          - {when: zone != "I", value: s_limit_soft}
      cited: {1987: recall, 2004: recall}
    tilt_limit:
      title: {es: Inclinación visible admisible, en: Limit of visible tilt}
      symbol: θ_lím
      value: 100 / (100 + 3 * building_height / 1 [m]) * 1 [%]
      shown_in: "%"
    distortion_of_structure:
      title: {es: Distorsión angular admisible según la estructura, en: Limit of distortion for the structure}
      symbol: β_e
      cases:
        - {when: structure == "steel_frame", value: 0.006}
        - {when: 'structure in ("concrete_frame", "panels")', value: 0.004}
        - {when: structure == "masonry", value: 0.002}
        - {when: structure == "sensitive_finishes", value: 0.001}
    distortion_allowed:
      title: {es: Distorsión angular admisible, en: Limit of distortion}
      symbol: β_lím
      cases:
        - when: given(distortion_limit)
          value: min(distortion_limit, distortion_of_structure)
          because: {es: El límite declarado solo cuenta si es más estricto, en: A stated limit counts only if it is stricter}
        - otherwise: distortion_of_structure
      # This edition has another table of distortions, which is not known. Between the two bounds it is asked for.
      2023:
        cases:
          - when: not given(distortion_limit) and distortion <= 0.001
            value: 0.001
            worst_case: yes
            because:
              es: no se conoce la tabla de esta edición, y se toma 0.001, el límite más estricto de la anterior
              en: this edition's table is not known, and 0.001, the strictest limit of the one before, is taken
          - when: not given(distortion_limit) and distortion > distortion_of_structure
            value: distortion_of_structure
            worst_case: yes
            because:
              es: no se conoce la tabla de esta edición, y se toma el límite de la anterior para esta estructura
              en: this edition's table is not known, and the limit of the one before for this structure is taken
          - otherwise: distortion_limit
            because: {es: Límite declarado por quien firma, en: The limit that the signer states}
      cited: {1987: practice, 2023: carried-over}

  service_case:
    emersion_limit:
      title: {es: Emersión admisible, en: Limit of emersion}
      symbol: δ_e,lím
      value: 30 cm
      shown_in: cm
      2004:
        cases:
          - {when: adjoining, value: 15 cm}
          - {when: not adjoining, value: 30 cm}
      cited: {1987: recall, 2004: recall}
    rate_limit:
      title: {es: Asentamiento diferido admisible en ese lapso, en: Limit of deferred settlement in that period}
      symbol: δ_v,lím
      value: 1 cm
      shown_in: cm

rules:
  - id: service.settlement
    title: {es: Asentamiento medio, en: Mean settlement}
    applies_to: [building.movement]
    # Foundations with no position are computed apart, which can show a failure but not a pass.
    provided:
      - that: positioned or s_mean > s_limit
        otherwise: undetermined
        because: &needs_positions
          es: Sin la posición de cada cimiento no se sabe cuánto se cargan unos a otros
          en: Without each foundation's position, how they load each other is not known
      - that: s_mean <= s_limit or platforms_are_known
        otherwise: undetermined
        because: {es: Falta la plataforma de las inclusiones, en: The inclusions' platform is missing}
    require: s_mean <= s_limit
    shown_in: cm
    show: [settles_most, s_greatest]
    notes:
      - when: n_bases >= 2 and given(s_mean)
        says:
          es: "El cimiento que más se asienta es {settles_most}, con {s_greatest}"
          en: "The foundation that settles most is {settles_most}, by {s_greatest}"
      - when: not s_mean <= s_limit and on_heavy_piles
        says:
          es: "El peso propio de los pilotes es buena parte de la carga que consolida la arcilla: más pilotes pueden aumentar el asentamiento"
          en: "The piles' own weight is a large part of the load that consolidates the clay: more piles may add to the settlement"

  - id: service.emersion
    title: {es: Emersión, en: Emersion}
    applies_to: [building.foundation]
    provided:
      - that: positioned or not ground_is_unloaded or emersion > emersion_limit
        otherwise: undetermined
        because: *needs_positions
      - that: emersion <= emersion_limit or max(emersion - rise_assumed, swelling) > emersion_limit or subsidence_is_placed
        otherwise: undetermined
        because: &needs_depths
          es: No se sabe a qué profundidad ocurre el hundimiento regional
          en: The depth at which the regional subsidence takes place is not known
    require: emersion <= emersion_limit
    shown_in: cm
    show: [q_least]
    notes:
      - when: emersion > emersion_limit and rises_on_friction
        says:
          es: "El terreno se enjuta {regional_emersion} alrededor de los pilotes. Con pilotes más cortos, o con menos, el nivel neutro sube y la construcción sigue mejor al terreno"
          en: "The ground shrinks {regional_emersion} round the piles. With shorter or fewer piles the neutral level rises, and the building follows the ground better"
      - when: regional_emersion > emersion_limit and not rises_on_friction
        says:
          es: "El terreno se enjuta {regional_emersion} sobre las puntas. Con pilotes de control la construcción bajaría con él"
          en: "The ground shrinks {regional_emersion} above the tips. Control piles would let the building go down with it"

  - id: service.rate
    title: {es: Velocidad del asentamiento diferido por semana, en: Rate of deferred settlement per week}
    applies_to: [building.foundation]
    provided:
      - that: positioned or s_once_built > rate_limit
        otherwise: undetermined
        because: *needs_positions
    require: s_once_built <= rate_limit
    shown_in: cm
    notes:
      - says:
          es: Es lo que se asienta en un lapso de {rate_period} al terminar la obra
          en: This is the settlement in a period of {rate_period} once construction ends

  - id: service.tilt
    title: {es: Inclinación media, en: Mean tilt}
    applies_to: [building.tilt]
    let:
      tilt:
        title: {es: Inclinación, en: Tilt}
        symbol: θ
        value: sqrt(slope_x**2 + slope_y**2)
        shown_in: "%"
    provided:
      - that: positioned or tilt > tilt_limit
        otherwise: undetermined
        because: *needs_positions
      - that: bears_all_over or tilt > tilt_limit
        otherwise: undetermined
        because:
          es: "La carga de servicio cae fuera del núcleo central: un borde se despega, y la inclinación será mayor que la calculada, de {tilt}"
          en: "The service load lies outside the kern: one edge lifts, and the tilt will be more than the {tilt} computed"
      - {that: rises_are_known, otherwise: undetermined, because: *needs_depths}
    require: tilt <= tilt_limit
    shown_in: "%"

  - id: service.differential
    title: {es: Asentamiento diferencial, en: Differential settlement}
    applies_to: [building.movement]
    when: can_distort
    otherwise: {es: La construcción tiene una sola zapata o un solo grupo de pilotes, en: The building has a single footing or pile group}
    provided:
      - {that: rises_are_known, otherwise: undetermined, because: *needs_depths}
      - that: bending_known or distortion > distortion_allowed
        otherwise: undetermined
        because: {es: No se conoce la flexión de cada losa y retícula, en: The bending of each mat and grid is not known}
      # A stiffness that is not stated is tried as nil and as rigid, and is asked for if the two disagree.
      - that: stiffness_stated or distortion <= distortion_allowed or distortion_if_rigid > distortion_allowed
        otherwise: undetermined
        because: {es: El resultado depende de una rigidez que no se declara, en: The result turns on a stiffness that is not stated}
    require: distortion <= distortion_allowed
    notes:
      - when: one_rigid_body
        says:
          es: "La cimentación es un solo cuerpo rígido, que no se distorsiona; su inclinación se revisa aparte"
          en: "The foundation is one rigid body, which does not distort; its tilt is checked apart"
      - when: given(pair_distance) and given(two_points)
        says:
          es: "Rige la flexión de {first}, entre {two_points}: descontada la inclinación, bajan {s_first} y {s_second}"
          en: "The bending of {first} governs, between {two_points}: with the tilt taken out, they fall {s_first} and {s_second}"
      - when: given(two_points) and distortion > distortion_allowed
        says:
          es: "Se reduce con más peralte en «beam», o indicando en «stiffness» la rigidez que aportan los muros"
          en: "Deeper beams (“beam”) reduce it, as does a “stiffness” that counts the walls"
      - when: given(pair_distance) and not given(two_points) and not one_rigid_body
        says:
          es: "Rigen {first} y {second}, a {pair_distance} entre sí, con descensos de {s_first} y {s_second} (negativos si emergen)"
          en: "{first} and {second} govern, {pair_distance} apart, with falls of {s_first} and {s_second} (negative if they emerge)"
      - when: given(distortion) and not given(distortion_allowed)
        says:
          es: "La distorsión cumple el límite de 2017, {distortion_of_structure}, pero no se conoce la tabla de esta edición: consúltela e indique «distortion_limit»"
          en: "The distortion is within 2017's limit, {distortion_of_structure}, but this edition's table is not known: look it up and give “distortion_limit”"
    sizing: distortion
