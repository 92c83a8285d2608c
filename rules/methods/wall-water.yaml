title: {es: Agua contra un muro, en: Water against a wall}
clause: walls
cited: practice

define:
  wall:
    h_fill_water:
      title: {es: Altura del agua retenida en el relleno, en: Height of the water held in the fill}
      symbol: h_wr
      cases:
        - {when: drained, value: 0 m}
        - {when: given(fill_water_table), value: "max(height - fill_water_table, 0)"}
        - when: not drained and not given(fill_water_table)
          value: H_plane
          worst_case: yes
          because: {es: se toma el relleno como inundado, en: the fill is taken as full of water}
    h_front:
      title: {es: Altura del nivel freático sobre el desplante, en: Height of the water table above the base}
      symbol: h_wf
      cases:
        - {when: dry, value: 0 m}
        - {when: not dry, value: "max(depth - water_table, 0)"}
    h_water:
      title: {es: Altura del agua detrás del muro, en: Height of the water behind the wall}
      symbol: h_w
      value: max(h_fill_water, h_front)
    u_heel:
      title: {es: Presión de poro bajo el talón, en: Pore pressure under the heel}
      symbol: u_t
      value: max(gamma_w * h_water, u_toe)
    U:
      title: {es: Subpresión, en: Uplift}
      cases:
        - {when: h_water == 0, value: 0 kN}
        - {when: h_water > 0, value: "(u_toe + u_heel) / 2 * B * 1 [m]"}
    E_front:
      title: {es: Empuje del agua del frente, en: Thrust of the water in front}
      symbol: E_wf
      cases:
        - {when: h_front == 0, value: 0 kN}
        - {when: h_front > 0, value: "min(u_toe, gamma_w * h_front) * h_front / 2 * 1 [m]"}
    M_water:
      title: {es: Momento de la subpresión menos el del agua del frente, en: Moment of the uplift less that of the water in front}
      symbol: M_w
      cases:
        - {when: h_water == 0, value: 0 kN-m}
        - {when: h_water > 0, value: "(u_toe + 2 * u_heel) * B**2 / 6 * 1 [m] - E_front * h_front / 3"}
