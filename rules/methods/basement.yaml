title: {es: Lo que se considera sótano, en: What counts as a basement}
clause: compensated
cited: practice

define:
  site:
    slab_share:
      title: {es: Parte de la planta desde la que un cimiento es una losa, en: Share of the plan from which a foundation is a slab}
      symbol: k_losa
      value: 25 %
      shown_in: "%"
    z_refilled:
      title: {es: Profundidad hasta la que una cepa se da por rellenada, en: Depth to which a hole is taken to be filled again}
      symbol: z_cepa
      value: 2.5 m
