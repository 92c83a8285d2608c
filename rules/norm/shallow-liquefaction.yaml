title: {es: Licuación, en: Liquefaction}
clause: shallow
cited: {1987: later-edition, 2017: gaceta-2017}
order: 910

define:
  shallow:
    H_liquefaction:
      title: {es: Profundidad en la que importa la licuación, en: Depth within which liquefaction matters}
      symbol: H_lic
      value: 3.5 * B

rules:
  - id: shallow.liquefaction
    title: {es: Licuación, en: Liquefaction}
    applies_to: [footing, mat]
    when: kind == "footing" and submerged_sand_below
    otherwise:
      es: No hay zapatas sobre suelo friccionante sumergido
      en: No footing has submerged frictional soil below it
    declare:
      es: el suelo friccionante sumergido bajo las zapatas no puede licuarse
      en: the submerged frictional soil under the footings cannot liquefy
