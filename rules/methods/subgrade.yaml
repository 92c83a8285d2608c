title: {es: Subrasantes, en: Subgrades}
clause: fills
cited: {1987: {source: course-notes-1987, basis: practice}}
order: 810

define:
  fill:
    is_subgrade:
      title: {es: El relleno es una subrasante, en: The fill is a subgrade}
      value: given(use) and use == "subgrade"
      cited: practice

rules:
  - id: fill.thickness
    title: {es: Espesor de la subrasante, en: Thickness of the subgrade}
    applies_to: [fill]
    when: is_subgrade
    otherwise: &not_a_subgrade {es: El relleno no se declara como subrasante, en: The fill is not stated to be a subgrade}
    require: thickness >= 30 [cm]
    shown_in: cm

  - id: fill.cbr
    title: {es: Valor relativo de soporte de la subrasante, en: Bearing ratio of the subgrade}
    applies_to: [fill]
    when: is_subgrade
    otherwise: *not_a_subgrade
    require: cbr >= 15 [%]
    shown_in: "%"

  - id: fill.swell
    title: {es: Expansión de la subrasante, en: Swell of the subgrade}
    applies_to: [fill]
    when: is_subgrade
    otherwise: *not_a_subgrade
    require: swell <= 5 [%]
    shown_in: "%"

  - id: fill.particles
    title: {es: Tamaño máximo de partícula en la subrasante, en: Largest particle in the subgrade}
    applies_to: [fill]
    when: is_subgrade
    otherwise: *not_a_subgrade
    require: largest_particle <= 7.5 [cm]
    shown_in: cm
