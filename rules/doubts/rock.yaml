# Rock neither consolidates, heaves nor liquefies, so the label must fit the data.
title: {es: Dudas sobre la roca, en: Doubts about rock}
clause: site
cited: practice
order: 952

define:
  site:
    q_u_rock:
      title: {es: Menor compresión simple de una roca o toba cementada, en: Least unconfined strength of rock or cemented tuff}
      symbol: q_u,mín
      value: 5 kg/cm2

rules:
  - id: soil.rock
    title: {es: Suelo declarado como roca, en: Soil stated to be rock}
    applies_to: [layer]
    let:
      too_weak:
        title: {es: Su compresión simple es la de un suelo, en: Its unconfined strength is a soil's}
        value: unconfined_strength < q_u_rock
      penetrable:
        title: {es: Su número de golpes es el de un suelo, en: Its blow count is a soil's}
        value: given(n60) and n60 < 50
      soil_data:
        title: {es: Sus demás datos son los de un suelo, en: Its other data are a soil's}
        value: >-
          h_lake_clay > 0 or (given(is_clay) and is_clay) or (given(is_clean_and_coarse) and is_clean_and_coarse)
          or (given(relative_density) and relative_density < 85 [%])
    when: given(behaviour) and behaviour == "rock" and (too_weak or penetrable or soil_data)
    doubt:
      es: "{layer}: se declara roca, que no se consolida ni se licua, pero sus datos son los de un suelo; revise «behaviour»"
      en: "{layer}: it is stated to be rock, which neither consolidates nor liquefies, but its data are a soil's; check “behaviour”"
    notes:
      - when: too_weak
        says:
          es: "Su compresión simple es de {unconfined_strength}, y la de una toba cementada es de al menos {q_u_rock}"
          en: "Its unconfined strength is {unconfined_strength}, and a cemented tuff's is at least {q_u_rock}"
      - {when: penetrable, says: {es: "Su número de golpes es de {n60}", en: "Its blow count is {n60}"}}
      - when: soil_data
        says:
          es: Lo desmienten su peso, su agua, sus vacíos, su compacidad o su símbolo del SUCS
          en: Its weight, water, voids, relative density or USCS group deny it

  - id: soil.rock_strength
    title: {es: Resistencia inverosímil de la roca, en: Unlikely strength of rock}
    applies_to: [layer]
    let:
      q_u_most:
        title: {es: Mayor compresión simple creíble, en: Greatest credible unconfined strength}
        symbol: q_u,máx
        cases:
          - {when: "unit_weight < 2.1 [t/m3]", value: 30 MPa}
          - otherwise: 350 MPa
      too_soft_for_it:
        title: {es: Su módulo es bajo para esa resistencia, en: Its modulus is low for that strength}
        value: given(elastic_modulus) and elastic_modulus < 20 * unconfined_strength
    when: behaviour == "rock" and (unconfined_strength > q_u_most or too_soft_for_it)
    if_given: yes
    doubt:
      es: "{layer}: una compresión simple de {unconfined_strength} es demasiado alta para sus demás datos; revise la unidad"
      en: "{layer}: an unconfined strength of {unconfined_strength} is too high for its other data; check the unit"
    notes:
      - when: unconfined_strength > q_u_most
        says: {es: "Una roca que pesa {unit_weight} no pasa de {q_u_most}", en: "A rock that weighs {unit_weight} has at most {q_u_most}"}
      - when: too_soft_for_it
        says: {es: "Su módulo es de solo {elastic_modulus}", en: "Its modulus is only {elastic_modulus}"}

  # As a clay, a core's strength would bear several times what the jointed rock is allowed.
  - id: soil.rock_as_clay
    title: {es: Roca revisada como suelo cohesivo, en: Rock checked as cohesive soil}
    applies_to: [layer]
    let:
      like_rock:
        title: {es: Es cohesivo y tiene la resistencia de una roca, en: It is cohesive and has a rock's strength}
        value: >-
          behaviour == "cohesive"
          and (unconfined_strength >= 5 [MPa] or (not given(stated_behaviour) and unconfined_strength >= q_u_rock))
      matters:
        title: {es: Como roca podría no cumplir, en: As rock it might not pass}
        cases:
          - {when: like_rock, value: has_piles or q_greatest >= F_c_accidental * q_rock}
          - otherwise: "False"
    when: matters
    if_given: yes
    doubt:
      es: "{layer}: se revisa como suelo cohesivo, sin juntas, y su compresión simple, {unconfined_strength}, es la de una toba cementada o una roca; revise «behaviour»"
      en: "{layer}: it is checked as a cohesive soil, with no joints, and its unconfined strength, {unconfined_strength}, is a cemented tuff's or a rock's; check “behaviour”"
