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
    may_liquefy:
      title: {es: Es una zapata sobre suelo friccionante sumergido, en: It is a footing over submerged frictional soil}
      value: kind == "footing" and submerged_sand_below

rules:
  - id: shallow.liquefaction
    title: {es: Licuación, en: Liquefaction}
    applies_to: [footing, mat, footing.sands, mat.sands, pile_group.sands]
    when: may_liquefy
    otherwise:
      es: No hay zapatas sobre suelo friccionante sumergido, ni mantos sumergidos poco compactos
      en: No footing has submerged frictional soil below it, and there is no loose submerged bed
    declare:
      es: el suelo friccionante sumergido bajo la cimentación no puede licuarse
      en: the submerged frictional soil under the foundation cannot liquefy
