title: {es: Aceleración máxima del terreno, en: Peak ground acceleration}
clause: actions
cited: {1987: recall, 2004: recall, 2017: recall}
order: 918

define:
  site:
    k_importance:
      title: {es: Aumento del sismo por el grupo de la construcción, en: Increase of the earthquake for the building's group}
      symbol: k_I
      cases:
        - {when: group == "B", value: 1}
        - {when: group == "A", value: 1.5}
    a0:
      title: {es: "Aceleración de diseño del terreno, entre g", en: Design ground acceleration over g}
      symbol: a_0
      value: stated_a0
      2004:
        cases:
          - {when: given(stated_a0), value: stated_a0}
          - {when: not given(stated_a0) and zone == "I", value: 0.04 * k_importance}
          - {when: not given(stated_a0) and zone == "II", value: 0.08 * k_importance}
          - {when: not given(stated_a0) and zone == "III", value: 0.11 * k_importance}
      2017: {value: stated_a0}
    # No more than any edition is recalled to give anywhere in the zone.
    a0_least:
      title: {es: Menor aceleración verosímil del terreno, en: Least plausible ground acceleration}
      symbol: a_0,mín
      cases:
        - {when: zone == "I", value: 0.04 * k_importance}
        - {when: zone == "II", value: 0.08 * k_importance}
        - {when: zone == "III", value: 0.10 * k_importance}
      cited: practice
    a0_tried:
      title: {es: Aceleración del terreno con que se calcula, en: Ground acceleration that is used}
      symbol: a_0c
      cases:
        - {when: given(a0), value: a0}
        - otherwise: a0_least
          because: {es: "No se indica «a0»: se toma la menor verosímil", en: "“a0” is not given: the least plausible is taken"}
      cited: practice

rules:
  - id: site.low_a0
    title: {es: Aceleración del terreno demasiado baja, en: A ground acceleration that is too low}
    cited: practice
    applies_to: [site]
    when: stated_a0 < a0_least
    if_given: yes
    doubt:
      es: "Una aceleración del terreno de {stated_a0} g es menor que la de cualquier sitio de la zona {zone} para el grupo {group}, {a0_least} g: tome «a0» del espectro de diseño, con su factor de importancia"
      en: "A ground acceleration of {stated_a0} g is less than that of any site of zone {zone} for group {group}, {a0_least} g: take “a0” from the design spectrum, with its importance factor"
