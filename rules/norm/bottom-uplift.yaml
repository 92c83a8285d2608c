title: {es: Falla de fondo por subpresión, en: Uplift of the floor}
clause: uplift
cited: {1987: course-notes-1987}
order: 510

define:
  aquifer:
    h:
      title: {es: Espesor de suelo entre el fondo y el estrato, en: Thickness of soil between the floor and the layer}
      value: z_top - depth
    h_w:
      title: {es: Altura piezométrica en la cima del estrato, en: Piezometric head at the layer's top}
      cases:
        - {when: relieved, value: "min(u_top / gamma_w, max(z_top - well_level, 0))"}
        - {when: not relieved, value: u_top / gamma_w}
    h_least:
      title: {es: Espesor de suelo que equilibra la subpresión, en: Thickness of soil that balances the uplift}
      symbol: h_mín
      value: gamma_w / gamma_m * h_w
    holds:
      title: {es: El peso del suelo supera la subpresión, en: The soil's weight exceeds the uplift}
      value: h_least < h

rules:
  - id: excavation.uplift
    title: {es: Falla de fondo por subpresión, en: Uplift of the floor}
    applies_to: [pit.aquifer]
    when: pervious
    otherwise: {es: Ningún estrato permeable empieza bajo el fondo, en: No permeable layer begins under the floor}
    provided:
      - that: holds or soil_known
        otherwise: undetermined
        because: {es: El perfil es demasiado corto, en: The profile is too short}
    require: h_least < h
    notes:
      - when: explored and not holds
        says:
          es: Los pozos de alivio deben abatir el nivel piezométrico de «{layer}» hasta {z_needed} de profundidad, o más
          en: Relief wells must draw the piezometric level of “{layer}” down to a depth of {z_needed}, or more
      - when: others_lift
        says: {es: "También hay que abatir: {other_levels}", en: "These must be drawn down too: {other_levels}"}
    figure: uplift
