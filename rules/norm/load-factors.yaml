title: {es: Factores de carga, en: Load factors}
clause: factors
cited: {1987: course-notes-1987, 2017: copies-2017, 2023: programs-2023}

define:
  site:
    F_c_group_B:
      title: {es: "Factor de carga estático, grupo B", en: "Static load factor, group B"}
      symbol: F_c,B
      value: 1.4
      2017:
        title: {es: "Factor de la carga muerta, grupo B", en: "Dead-load factor, group B"}
        value: 1.3
    F_c_group_A:
      title: {es: "Factor de carga estático, grupo A", en: "Static load factor, group A"}
      symbol: F_c,A
      value: 1.5
      2017:
        title: {es: "Factor de la carga muerta, grupo A", en: "Dead-load factor, group A"}
        value: 1.5
      cited: {1987: recall, 2017: copies-2017, 2023: programs-2023}
    F_c_dead:
      title: {es: Factor de la carga muerta en condición estática, en: Static factor of the dead load}
      symbol: F_c,CM
      cases:
        - {when: group == "B", value: F_c_group_B}
        - {when: group == "A", value: F_c_group_A}
    F_c_live:
      title: {es: Factor de la carga viva en condición estática, en: Static factor of the live load}
      symbol: F_c,CV
      value: F_c_dead
      2017:
        cases:
          - {when: group == "B", value: 1.5}
          - {when: group == "A", value: 1.7}
    F_c_accidental:
      title: {es: Factor de carga con sismo o viento, en: Load factor with earthquake or wind}
      symbol: F_c,acc
      value: 1.1
    F_c_favourable:
      title: {es: Factor del peso cuando es favorable, en: Factor of weight when it is favourable}
      symbol: F_c,fav
      value: 0.9
      cited: {1987: recall, 2017: copies-2017, 2023: programs-2023}
    F_c_flooded:
      title: {es: Parte del agua en celdas que cuenta como carga muerta, en: Share of the water in cells that counts as dead load}
      symbol: k_agua
      value: 1
      clause: compensated
      cited: {1987: later-edition, 2017: copies-2017}
    F_c_drag:
      title: {es: Factor de carga de la fricción negativa, en: Load factor of negative friction}
      symbol: F_c,FN
      value: 1.1
      2004: {value: 1.0}
      cited: {1987: recall, 2004: recall}
