title: {es: Carga lateral en pilotes y pilas, en: Lateral load on piles and piers}
clause: piles
cited: recall
order: 460

rules:
  # Without a moment capacity, the calculation in methods/lateral-bending.yaml does not settle the clause.
  - id: piles.lateral
    title: {es: Carga lateral y flexión en los pilotes, en: Lateral load and bending of the piles}
    applies_to: [pile_group.lateral_loads]
    when: not capacities_given and piles_relied_on
    otherwise: {es: "No hay pilotes que tomen carga lateral, o su flexión se calcula", en: "No piles take lateral load, or their bending is computed"}
    declare:
      es: se revisaron los pilotes y las pilas por carga lateral y por flexión
      en: the piles and piers were checked for lateral load and bending
    notes:
      - says:
          es: "Con «moment_capacity» en el grupo, y en cada posición de otro tamaño, el cálculo sustituye a esta declaración"
          en: "With “moment_capacity” on the group, and on each position of another size, the calculation replaces this declaration"
