title: {es: Área reducida por excentricidad, en: Area reduced for eccentricity}
clause: shallow
cited: {1987: recall, 2023: programs-2023}

define:
  footprint:
    e_x:
      title: {es: Excentricidad en X, en: Eccentricity along X}
      value: abs(M_y) / P
    e_y:
      title: {es: Excentricidad en Y, en: Eccentricity along Y}
      value: abs(M_x) / P
    b_x:
      title: {es: Lado reducido en X, en: Reduced side along X}
      symbol: a′_x
      value: width - 2 * e_x
    b_y:
      title: {es: Lado reducido en Y, en: Reduced side along Y}
      symbol: a′_y
      value: length - 2 * e_y
    B_eff:
      title: {es: Ancho reducido, en: Reduced width}
      symbol: B′
      cases:
        - {when: shape == "circle" and e == 0, value: width}
        - {when: shape == "circle" and e > 0, value: B_lens}
        - {when: endless, value: b_x}
        - otherwise: min(b_x, b_y)
    L_eff:
      title: {es: Largo reducido, en: Reduced length}
      symbol: L′
      cases:
        - {when: shape == "circle" and e == 0, value: width}
        - {when: shape == "circle" and e > 0, value: L_lens}
        - otherwise: max(b_x, b_y)
    A_eff:
      title: {es: Área reducida, en: Reduced area}
      symbol: A′
      cases:
        - {when: shape == "circle" and e == 0, value: pi * width**2 / 4}
        - {when: endless, value: "B_eff * 1 [m]"}
        - {when: shape == "strip" and not endless, value: "B_eff * (L_eff / L) * 1 [m]"}
        - otherwise: B_eff * L_eff
