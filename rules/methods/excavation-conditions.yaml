title: {es: Cómo debe hacerse un corte, en: How a cut must be made}
clause: excavations
cited: practice
order: 565

rules:
  - id: excavation.kept_clear
    title: {es: Sobrecarga que no debe excederse, en: Surcharge not to be exceeded}
    applies_to: [excavation, slope]
    when: not given(surcharge)
    condition:
      es: Junto al corte no hay materiales, equipo ni construcciones, salvo los descritos, que excedan una sobrecarga factorizada de {q_least}
      en: Beside the cut, no materials, plant or buildings but those described exceed a factored surcharge of {q_least}

  - id: excavation.pumped
    title: {es: Niveles de bombeo, en: Pumped levels}
    applies_to: [excavation]
    when: pumped
    condition:
      es: "Antes de excavar, y mientras la excavación esté abierta, el bombeo mantiene el nivel piezométrico a esta profundidad o más: {pumped_levels}"
      en: "Before the digging, and while the pit is open, pumping holds the piezometric level at this depth or lower: {pumped_levels}"

  - id: excavation.temporary
    title: {es: Taludes temporales de una excavación, en: Temporary sides of a pit}
    applies_to: [excavation]
    when: support != "braced"
    condition: &temporary
      es: "El corte es temporal: se revisó sin sismo"
      en: "The cut is temporary: it was checked with no earthquake"

  - id: slope.temporary
    title: {es: Talud temporal, en: Temporary slope}
    clause: slopes
    applies_to: [slope]
    when: k_h <= 0
    condition: *temporary
