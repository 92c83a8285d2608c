title: {es: Categoría de la construcción y de su investigación, en: Category of the building and of its investigation}
clause: site
cited: {1987: course-notes-1987}
order: 100

define:
  building:
    w_light:
      title: {es: Peso unitario máximo de una construcción ligera, en: Greatest unit load of a light building}
      symbol: w_lím
      value: 5 t/m2
      2004: {value: 40 kPa}
      cited: {1987: course-notes-1987, 2004: recall}
    perimeter_light:
      title: {es: Perímetro máximo de una construcción ligera, en: Greatest perimeter of a light building}
      symbol: P_lím
      cases:
        - {when: zone == "III", value: 120 m}
        - {when: zone != "III", value: 80 m}
    depth_light:
      title: {es: Profundidad máxima de una construcción ligera, en: Greatest depth of a light building}
      symbol: D_lím
      value: 2.5 m
    heavy:
      title: {es: "Construcción pesada, extensa o con excavación profunda", en: "Heavy, extensive or deep building"}
      value: w > w_light or perimeter_counted > perimeter_light or deepest_level > depth_light

rules:
  - id: site.category
    title: {es: Categoría de la investigación del subsuelo, en: Category of the site investigation}
    applies_to: [building]
    require: investigation == "heavy" or not heavy
    notes:
      - when: not heavy
        says:
          es: "Construcción ligera: peso unitario de {w}, perímetro de {perimeter_counted} y profundidad de {deepest_level}"
          en: "Light building: unit load {w}, perimeter {perimeter_counted} and depth {deepest_level}"
      - when: w > w_light
        says:
          es: "Construcción pesada: su peso unitario, {w}, excede {w_light}"
          en: "Heavy building: its unit load, {w}, is over {w_light}"
      - when: perimeter_counted > perimeter_light
        says:
          es: "Construcción extensa: su perímetro, {perimeter_counted}, excede {perimeter_light}"
          en: "Heavy building: its perimeter, {perimeter_counted}, is over {perimeter_light}"
      - when: deepest_level > depth_light
        says:
          es: "Construcción con desplante o excavación profundos: llega a {deepest_level}, más de {depth_light}"
          en: "Heavy building: it reaches {deepest_level}, deeper than {depth_light}"
      - when: heavy and investigation == "light"
        says:
          es: La investigación realizada es la de una construcción ligera
          en: The investigation made is that of a light building
