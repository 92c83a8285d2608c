title: {es: Campanas, en: Bells}
clause: point_piles
cited: practice
order: 472

define:
  pile_group:
    belled:
      title: {es: Hay campana, en: There is a bell}
      value: A_tip > A_p
    A_tip:
      title: {es: Área de la punta, en: Area of the tip}
      symbol: A_pt
      cases:
        - {when: mixed, value: A_tip_mean}
        - {when: not mixed and given(bell_diameter), value: pi * bell_diameter**2 / 4}
        - otherwise: A_p
    h_bell:
      title: {es: Altura de diseño de la campana, en: Design height of the bell}
      symbol: h_cd
      cases:
        - {when: given(bell_height), value: bell_height}
        - otherwise: min((bell_diameter - size) / 2 * tan(60 [deg]), L_pile)
          because: {es: "No se indica, y se toma un talud de 60°", en: "Not given, and a slope of 60° is taken"}
    V_bell:
      title: {es: Volumen que la campana añade al fuste, en: Volume that the bell adds to the shaft}
      symbol: V_c
      cases:
        - {when: mixed, value: V_bell_mean}
        - {when: not mixed and belled, value: h_bell * ((A_tip + sqrt(A_tip * A_p) + A_p) / 3 - A_p)}
        - otherwise: 0 m3
    z_shaft_end:
      title: {es: Profundidad hasta la que cuenta el fuste, en: Depth down to which the shaft counts}
      symbol: z_ff
      cases:
        - {when: mixed, value: z_shaft_end_least}
        - when: not mixed and belled
          value: max(tip - h_bell - size, head)
          because: {es: No cuenta a lo largo de la campana ni en un diámetro sobre ella, en: "It does not count along the bell, nor for one diameter above"}
        - otherwise: tip
    # The tip's capacity takes the overburden on the whole bell, so the soil that rests on it is a load.
    W_on_bell:
      title: {es: Peso del suelo sobre la campana, en: Weight of the soil on the bell}
      symbol: W_sc
      value: (A_tip - A_p) * (p_v_tip - relief_mean)
    FN_bell:
      title: {es: Empuje sobre la campana de la arcilla que se hunde, en: Thrust of the sinking clay on the bell}
      symbol: FN_c
      cases:
        - {when: mixed, value: FN_bell_mean}
        - {when: not mixed and belled, value: 9 * c_on_bell * (A_tip - A_p)}
        - otherwise: 0 kN

rules:
  - id: piles.bell_under_water
    title: {es: Campana en suelo friccionante bajo el agua, en: A bell in frictional soil under water}
    applies_to: [pile_group]
    when: belled and soil_at_tip == "frictional" and u_tip > 0
    condition:
      es: "Las campanas quedan bajo el agua en «{layer_at_tip}»: deben excavarse y colarse en seco, comprobando que no haya caídos"
      en: "The bells lie under water in “{layer_at_tip}”: they must be dug and cast in the dry, making sure that they do not cave in"
