title: {es: Coeficientes sísmicos de un muro, en: Seismic coefficients of a wall}
clause: walls
cited: {1987: recall, 2004: recall}
order: 705

define:
  wall:
    c_zone:
      title: {es: Coeficiente sísmico de la zona, en: Seismic coefficient of the zone}
      symbol: c_z
      cases:
        - {when: zone == "I", value: 0.16}
        - {when: zone == "II", value: 0.32}
        - {when: zone == "III", value: 0.40}
      # Recollections give 0.40 and 0.45 for zone III, by subzone. The more demanding stands.
      2004:
        cases:
          - {when: zone == "I", value: 0.16}
          - {when: zone == "II", value: 0.32}
          - {when: zone == "III", value: 0.45}
    k_h_least:
      title: {es: Menor coeficiente sísmico que se acepta, en: Least seismic coefficient accepted}
      symbol: k_mín
      value: k_importance * c_zone / 3
      2004:
        cases:
          - {when: given(a0), value: "max(k_importance * c_zone / 3, 4 * a0 / 3)"}
          - otherwise: k_importance * c_zone / 3
    k_h:
      title: {es: Coeficiente sísmico horizontal, en: Horizontal seismic coefficient}
      cases:
        - {when: not given(stated_horizontal) and group == "B", value: 0.133}
        - {when: not given(stated_horizontal) and group == "A", value: 0.20}
        - {when: given(stated_horizontal), value: "max(stated_horizontal, k_h_least)"}
      2004:
        cases:
          - {when: not given(stated_horizontal) and group == "B", value: "max(0.133, k_h_least)"}
          - {when: not given(stated_horizontal) and group == "A", value: "max(0.20, k_h_least)"}
          - {when: given(stated_horizontal), value: "max(stated_horizontal, k_h_least)"}
      cited: {1987: course-notes-1987, 2004: recall}
    k_v:
      title: {es: Coeficiente sísmico vertical, en: Vertical seismic coefficient}
      cases:
        - {when: given(stated_vertical), value: stated_vertical}
        - otherwise: 0
      cited: {1987: course-notes-1987}

rules:
  - id: wall.ground_acceleration
    title: {es: Aceleración del terreno que cubre el muro, en: Ground acceleration that the wall covers}
    since: 2017
    cited: {2017: recall}
    applies_to: [wall]
    when: not given(a0)
    let:
      a0_covered:
        title: {es: Mayor aceleración del terreno que se cubre, en: Greatest ground acceleration that is covered}
        symbol: a_0,máx
        value: 3 * k_h / 4
    condition:
      es: "El muro se revisó con un coeficiente sísmico de {k_h}, que basta si la aceleración del terreno no pasa de {a0_covered} g: compruébelo en el espectro del sitio, o indique «a0»"
      en: "The wall was checked with a seismic coefficient of {k_h}, which is enough if the ground's acceleration is at most {a0_covered} g: verify that in the site's spectrum, or give “a0”"
