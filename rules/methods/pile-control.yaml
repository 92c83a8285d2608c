# The slab itself is checked by the rules for mats, with the share `k_slab` of its vertical load and moments.
title: {es: Pilotes de control e inclusiones rígidas, en: Control piles and rigid inclusions}
clause: piles
cited: practice
order: 435

define:
  site:
    k_slab_least:
      title: {es: Menor parte de la carga con que se revisa una losa sobre pilotes de control, en: Least share of the load that a slab on control piles is checked for}
      symbol: k_mín
      value: 10 %
      shown_in: "%"

  pile_group:
    sheds_load:
      title: {es: Los dispositivos ceden y pasan la carga a la losa, en: The devices yield and pass the load to the slab}
      value: control_piles and has_slab and given(control_load)
    slab_presses:
      title: {es: Los pilotes de control dejan a la losa apoyada en el suelo, en: The control piles leave the slab pressing on the soil}
      value: n_piles * control_load <= (1 - k_slab_least) * (P_service - U_group)

  piled:
    Q_controlled:
      title: {es: Carga que toman los pilotes de control, en: Load that the control piles take}
      symbol: Q_cg
      value: n_at_control * control_load
    slab_suffices:
      title: {es: La revisión de la losa no depende de la carga de control, en: The slab's check does not depend on the control load}
      cases:
        - {when: not inside, value: "True"}
        # On sand, what the piles take is friction lost against sliding.
        - {when: inside, value: behaviour == "cohesive" and P_net < R_slab}
    k_slab:
      title: {es: Parte de la carga vertical y de los momentos que queda a la losa, en: Share of the vertical load and moments left to the slab}
      symbol: k_l
      shown_in: "%"
      cases:
        - when: not given(control_load) and slab_suffices
          value: 1
          worst_case: yes
          because: {es: la losa se revisa con toda la carga, en: the slab is checked for the whole load}
        - when: given(control_load) and (P <= 0 or not on_hard_layer and Q_controlled < P)
          value: 1
          because:
            es: Sin compresión, o sin un manto resistente bajo las puntas, los pilotes no se suman a la losa
            en: With no compression, or no hard layer under the tips, the piles are not added to the slab
        - otherwise: max(1 - Q_controlled / P, k_slab_least)

  pile:
    Q_share:
      title: {es: Parte de la carga que toca al pilote, en: The pile's share of the load}
      symbol: Q_ci
      value: k_P * P_piles + k_x * M_x + k_y * M_y

rules:
  - id: piles.control_load
    title: {es: Carga de control de los pilotes sin losa, en: Control load of piles with no slab}
    applies_to: [pile_group.heaviest_pile]
    when: control_piles and not has_slab
    otherwise: {es: "No son pilotes de control, o la losa toma el resto de la carga", en: "They are not control piles, or the slab carries the rest"}
    require: Q_share <= control_load
    notes:
      - when: Q_share > control_load
        says:
          es: "El dispositivo cede y nada toma el resto de la carga: si el cabezal se apoya en el suelo, descríbalo también en «slab»"
          en: "The device yields and nothing takes the rest: if the cap bears on the soil, describe it under “slab” too"

  - id: piles.control_devices
    title: {es: Dispositivos de control, en: Control devices}
    applies_to: [pile_group]
    when: control_piles
    condition:
      es: Los dispositivos de control deben mantener su carga durante un sismo sin voltearse, y revisarse y ajustarse durante toda la vida de la construcción
      en: The control devices must hold their load through an earthquake without toppling, and be inspected and adjusted throughout the building's life

  - id: unchecked.inclusion_strength
    title: {es: Resistencia de las inclusiones, en: Strength of the inclusions}
    applies_to: [pile_group]
    when: is_inclusion
    unchecked:
      es: La resistencia estructural de las inclusiones rígidas, con las que no se cuenta contra ninguna falla
      en: The structural strength of the rigid inclusions, which are not relied on against any failure
