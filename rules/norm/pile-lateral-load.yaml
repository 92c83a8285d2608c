title: {es: Carga lateral en pilotes y pilas, en: Lateral load on piles and piers}
clause: piles
cited: recall
order: 460

rules:
  - id: piles.lateral
    title: {es: Carga lateral y flexión en los pilotes, en: Lateral load and bending of the piles}
    applies_to: [pile_group]
    otherwise: {es: No hay pilotes ni pilas, en: There are no piles or piers}
    declare:
      es: se revisaron los pilotes y las pilas por carga lateral y por flexión
      en: the piles and piers were checked for lateral load and bending
