title: {es: Procedimiento constructivo, en: Construction procedure}
clause: procedure
cited: recall
order: 940

rules:
  - id: design.procedure
    title: {es: Procedimiento constructivo, en: Construction procedure}
    applies_to: [site]
    declare:
      es: se especifica un procedimiento constructivo
      en: a construction procedure is specified
