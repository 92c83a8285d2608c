title: {es: Coeficientes sísmicos de un muro, en: Seismic coefficients of a wall}
clause: walls
cited: recall

define:
  wall:
    c_zone:
      title: {es: Coeficiente sísmico de la zona, en: Seismic coefficient of the zone}
      symbol: c_z
      cases:
        - {when: zone == "I", value: 0.16}
        - {when: zone == "II", value: 0.32}
        - {when: zone == "III", value: 0.40}
    k_h_least:
      title: {es: Menor coeficiente sísmico que se acepta, en: Least seismic coefficient accepted}
      symbol: k_mín
      cases:
        - {when: group == "B", value: c_zone / 3}
        - {when: group == "A", value: 1.5 * c_zone / 3}
    k_h:
      title: {es: Coeficiente sísmico horizontal, en: Horizontal seismic coefficient}
      cases:
        - {when: not given(stated_horizontal) and group == "B", value: 0.133}
        - {when: not given(stated_horizontal) and group == "A", value: 0.20}
        - {when: given(stated_horizontal), value: "max(stated_horizontal, k_h_least)"}
      cited: {1987: course-notes-1987}
    k_v:
      title: {es: Coeficiente sísmico vertical, en: Vertical seismic coefficient}
      cases:
        - {when: given(stated_vertical), value: stated_vertical}
        - otherwise: 0
      cited: {1987: course-notes-1987}
