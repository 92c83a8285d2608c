title: {es: Licuación, en: Liquefaction}
clause: shallow
cited: {1987: later-edition, 2017: gaceta-2017}
order: 910

define:
  site:
    z_liquefaction:
      title: {es: Profundidad hasta la que se buscan mantos licuables, en: Depth to which liquefiable beds are sought}
      symbol: z_lic
      value: 20 m
      cited: practice

  layer:
    loose_sand:
      title: {es: Suelo friccionante que no consta que sea compacto, en: Frictional soil not shown to be dense}
      value: behaviour == "frictional" and not (given(relative_density) and relative_density >= 70 [%])
      cited: practice

  sands:
    may_liquefy:
      title: {es: Hay un manto sumergido que podría licuarse, en: A submerged bed might liquefy}
      value: H_loose_bed > 1 [m]
      cited: practice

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
