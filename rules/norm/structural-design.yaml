title: {es: Diseño estructural de la cimentación, en: Structural design of the foundation}
clause: structural
cited: recall
order: 930

rules:
  - id: design.structural
    title: {es: Diseño estructural de la cimentación, en: Structural design of the foundation}
    applies_to: [site]
    declare:
      es: el diseño estructural de la cimentación se hizo con las normas que le corresponden
      en: the foundation's structural design was made under its own norms
