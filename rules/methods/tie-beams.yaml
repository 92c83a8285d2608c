title: {es: Trabes de liga, en: Tie beams}
clause: shallow
cited: practice
order: 305

define:
  tie_beam:
    V_beam:
      title: {es: Cortante factorizado en el claro, en: Factored shear in the span}
      symbol: V_u
      value: M_beam / span
    h_least:
      title: {es: Menor peralte de una trabe rígida, en: Least height of a rigid beam}
      symbol: h_mín
      value: span / 15

rules:
  # The live load may be on one footing and off the other, which no combination tries.
  - id: tie_beam.counterweight
    title: {es: Contrapeso de la trabe de liga, en: Counterweight of the tie beam}
    applies_to: [tie_beam]
    require: P_lift < F_c_favourable * W_next

  - id: tie_beam.forces
    title: {es: Elementos mecánicos de la trabe de liga, en: Forces in the tie beam}
    applies_to: [tie_beam]
    report: [span, M_beam, V_beam]
    notes:
      - when: M_beam > 0
        says: {es: "Rige {combination}", en: "The governing combination is {combination}"}
      - when: joins_strips
        says:
          es: "Cada trabe toma hasta {tributary} de zapata corrida, que le lleva el momento por torsión"
          en: "Each beam holds up to {tributary} of strip, which brings it the moment in torsion"

  - id: tie_beam.design
    title: {es: Diseño de la trabe de liga, en: Design of the tie beam}
    applies_to: [tie_beam]
    when: M_beam > 0
    condition:
      es: "Diseñar la trabe de liga para un momento último de {M_beam} y un cortante de {V_beam}, con al menos {h_least} de peralte y la rigidez necesaria para que su zapata no gire"
      en: "Design the tie beam for a factored moment of {M_beam} and a shear of {V_beam}, at least {h_least} high and stiff enough to keep its footing from turning"
    notes:
      - when: joins_strips
        says:
          es: La zapata corrida debe resistir en torsión la mitad de ese momento
          en: The strip must take half of that moment in torsion
