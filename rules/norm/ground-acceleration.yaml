title: {es: Aceleración máxima del terreno, en: Peak ground acceleration}
clause: actions
cited: {2004: recall, 2017: recall}
order: 918

define:
  site:
    a0_zone:
      title: {es: Aceleración del terreno según la zona, en: Ground acceleration by zone}
      symbol: a_0z
      since: 2004
      cases:
        - {when: zone == "I", value: 0.04}
        - {when: zone == "II", value: 0.08}
        - {when: zone == "III", value: 0.11}
    a0:
      title: {es: "Aceleración de diseño del terreno, entre g", en: Design ground acceleration over g}
      symbol: a_0
      since: 2004
      cases:
        - {when: given(stated_a0), value: stated_a0}
        - {when: not given(stated_a0) and group == "B", value: a0_zone}
        - {when: not given(stated_a0) and group == "A", value: 1.5 * a0_zone}
      2017: {value: stated_a0}
