# These hold the list of elements against the building that it is said to carry.
title: {es: Dudas sobre la construcción en conjunto, en: Doubts about the building as a whole}
clause: actions
cited: practice
order: 205

define:
  site:
    main_shear_share:
      title: {es: Parte del cortante desde la que un cimiento toma el volteo del conjunto, en: Share of the shear above which a foundation takes the building's overturning}
      symbol: k_V
      value: 50 %
      shown_in: "%"

  building_loads:
    n_storeys:
      title: {es: Niveles, en: Storeys}
      symbol: n
      cases:
        - {when: given(storeys), value: storeys}
        - when: not given(storeys) and structure == "steel_frame" and building_height <= 12 [m]
          value: 1
          because: {es: Puede ser una nave de acero, en: It may be a steel shed}
        - otherwise: max(floor(building_height / 3.5 [m] + 0.5), 1)
    W_lightest:
      title: {es: Peso de la construcción más ligera de ese tamaño, en: Weight of the lightest building of that size}
      symbol: W_mín
      value: building_area * (0.03 [t/m2] + 0.4 [t/m2] * (n_storeys - 1))
    W_stated:
      title: {es: Peso según el peso unitario declarado, en: Weight from the stated unit load}
      symbol: W_d
      value: unit_load * building_area
    under_stated:
      title: {es: Las cargas no llegan al peso declarado, en: The loads fall short of the stated weight}
      value: given(unit_load) and W_service < 0.8 * W_stated
    too_few_storeys:
      title: {es: Los niveles no llenan la altura, en: The storeys do not fill the height}
      value: given(storeys) and 12 [m] + (storeys - 1) * 6 [m] < building_height
    too_many_storeys:
      title: {es: Los niveles no caben en la altura, en: The storeys do not fit in the height}
      value: given(storeys) and storeys * 2.2 [m] > building_height
    live_is_low:
      title: {es: La carga viva no es la de esos entrepisos, en: The live load is not that of those floors}
      value: live_total <= building_area * (n_storeys - 1) * 0.05 [t/m2]
    V_least:
      title: {es: Menor cortante sísmico creíble, en: Least credible seismic shear}
      symbol: V_mín
      value: 3 [%] * W_service
    walls_take_shear:
      title: {es: Hay muros de sótano que pueden tomar el cortante, en: There are basement walls that can take the shear}
      value: z_dug >= 1.5 [m]
    V_base_x:
      title: {es: Cortante basal en X, en: Base shear along X}
      symbol: V_0x
      cases:
        - {when: given(base_shear_x), value: "max(base_shear_x, shear_total_x)"}
        - otherwise: shear_total_x
    M_least_x:
      title: {es: Menor momento de volteo creíble en X, en: Least credible overturning moment along X}
      symbol: M_mín,x
      value: 0.4 * V_base_x * building_height
    V_base_y:
      title: {es: Cortante basal en Y, en: Base shear along Y}
      symbol: V_0y
      cases:
        - {when: given(base_shear_y), value: "max(base_shear_y, shear_total_y)"}
        - otherwise: shear_total_y
    M_least_y:
      title: {es: Menor momento de volteo creíble en Y, en: Least credible overturning moment along Y}
      symbol: M_mín,y
      value: 0.4 * V_base_y * building_height
    e_telling:
      title: {es: "Excentricidad que ya importa en una losa, entre su lado", en: "Eccentricity that matters on a slab, over its side"}
      symbol: e_0
      value: 5 %
      shown_in: "%"
    shear_is_low_x:
      title: {es: El cortante en X es increíblemente bajo, en: The shear along X is too low to believe}
      cases:
        - {when: walls_take_shear, value: V_base_x < V_least}
        - otherwise: shear_total_x < V_least
    shear_is_lost_x:
      title: {es: El cortante basal en X no llega a los cimientos, en: The base shear along X does not reach the foundations}
      value: not walls_take_shear and shear_total_x < 0.8 * V_base_x
    overturning_is_low_x:
      title: {es: El momento de volteo en X es increíblemente bajo, en: The overturning along X is too low to believe}
      value: >-
        (building_height > extent_x or (on_slabs and M_least_x > e_telling * extent_x * W_service))
        and overturning_total_x < M_least_x
    shear_is_low_y:
      title: {es: El cortante en Y es increíblemente bajo, en: The shear along Y is too low to believe}
      cases:
        - {when: walls_take_shear, value: V_base_y < V_least}
        - otherwise: shear_total_y < V_least
    shear_is_lost_y:
      title: {es: El cortante basal en Y no llega a los cimientos, en: The base shear along Y does not reach the foundations}
      value: not walls_take_shear and shear_total_y < 0.8 * V_base_y
    overturning_is_low_y:
      title: {es: El momento de volteo en Y es increíblemente bajo, en: The overturning along Y is too low to believe}
      value: >-
        (building_height > extent_y or (on_slabs and M_least_y > e_telling * extent_y * W_service))
        and overturning_total_y < M_least_y

rules:
  - id: building.weight
    title: {es: Las cargas son las de la construcción, en: The loads are the building's}
    applies_to: [building.loads]
    when: not partial and (W_service < W_lightest or under_stated or too_few_storeys or too_many_storeys or live_is_low)
    doubt:
      es: "Las cargas no corresponden a la construcción descrita. Complételas o, si solo revisa algunos elementos, indique «scope: partial»"
      en: "The loads are not those of the building described. Complete them or, if only some elements are checked, state “scope: partial”"
    notes:
      - when: W_service < W_lightest
        says:
          es: "Suman {W_service} en servicio, y una construcción de {building_area} con n = {n_storeys} niveles pesa al menos {W_lightest}"
          en: "They add up to {W_service} in service, and a building of {building_area} with n = {n_storeys} storeys weighs at least {W_lightest}"
      - when: under_stated
        says:
          es: "Suman {W_service} en servicio, y el peso unitario declarado da {W_stated}"
          en: "They add up to {W_service} in service, and the stated unit load gives {W_stated}"
      - when: too_few_storeys
        says:
          es: "El número de niveles, {storeys}, es muy bajo para {building_height} de altura"
          en: "The number of storeys, {storeys}, is too low for a height of {building_height}"
      - when: too_many_storeys
        says:
          es: "En {building_height} de altura no caben {storeys} niveles"
          en: "A height of {building_height} does not hold {storeys} storeys"
      - when: live_is_low
        says:
          es: "La carga viva suma solo {live_total} en {building_area} con n = {n_storeys} niveles"
          en: "The live load adds up to only {live_total} on {building_area} with n = {n_storeys} storeys"

  - id: actions.live_missing
    title: {es: Cimiento principal sin carga viva, en: A main foundation with no live load}
    applies_to: [building.support]
    when: live_left_out and W_dead >= 0.5 * W_dead_mean
    doubt:
      es: "Recibe {W_dead} de carga muerta y, a diferencia de otros cimientos, no indica «live_max». Si no tiene carga viva, escriba un cero"
      en: "It takes {W_dead} of dead load and, unlike other foundations, gives no “live_max”. If it has no live load, write a zero"

  - id: actions.shear_share
    title: {es: Cortante concentrado en un cimiento menor, en: Shear gathered on a minor foundation}
    applies_to: [building.support]
    let: {V_greatest: "max(shear_x, shear_y)"}
    when: W_dead < 0.5 * W_dead_mean and V_greatest > W_dead_mean
    if_given: yes
    doubt:
      es: "Recibe {V_greatest} de cortante sísmico con solo {W_dead} de carga muerta: reparta el cortante como lo da el análisis estructural"
      en: "It takes {V_greatest} of seismic shear under only {W_dead} of dead load: share the shear as the structural analysis gives it"

  - id: building.base_shear
    title: {es: El sismo es el de la construcción, en: The earthquake is the building's}
    applies_to: [building.loads]
    when: not partial and (shear_is_low_x or shear_is_low_y or shear_is_lost_x or shear_is_lost_y)
    doubt:
      es: El cortante sísmico que reciben los cimientos es demasiado bajo
      en: The seismic shear on the foundations is too low
    notes:
      - when: shear_is_low_x
        says:
          es: "En X suma {shear_total_x}, y para una carga de {W_service} no es creíble menos de {V_least}"
          en: "Along X it adds up to {shear_total_x}, and under a load of {W_service} less than {V_least} is not credible"
      - when: shear_is_lost_x
        says:
          es: "En X suma {shear_total_x}, se declara un cortante basal de {V_base_x} y no hay sótano que tome la diferencia"
          en: "Along X it adds up to {shear_total_x}, a base shear of {V_base_x} is stated, and no basement takes the difference"
      - when: shear_is_low_y
        says:
          es: "En Y suma {shear_total_y}, y para una carga de {W_service} no es creíble menos de {V_least}"
          en: "Along Y it adds up to {shear_total_y}, and under a load of {W_service} less than {V_least} is not credible"
      - when: shear_is_lost_y
        says:
          es: "En Y suma {shear_total_y}, se declara un cortante basal de {V_base_y} y no hay sótano que tome la diferencia"
          en: "Along Y it adds up to {shear_total_y}, a base shear of {V_base_y} is stated, and no basement takes the difference"
      - when: walls_take_shear
        says:
          es: Si lo toman los muros del sótano, indique «base_shear_x» y «base_shear_y»
          en: If the basement's walls take it, give “base_shear_x” and “base_shear_y”

  - id: building.overturning
    title: {es: El momento de volteo es el de la construcción, en: The overturning moment is the building's}
    applies_to: [building.loads]
    when: not partial and (overturning_is_low_x or overturning_is_low_y)
    doubt:
      es: "Los cimientos no reciben el momento de volteo de una construcción de {building_height} de altura"
      en: "The foundations do not receive the overturning moment of a building {building_height} high"
    notes:
      - when: overturning_is_low_x
        says:
          es: "En X suman {overturning_total_x}, y un cortante de {V_base_x} da al menos {M_least_x}"
          en: "Along X they add up to {overturning_total_x}, and a shear of {V_base_x} gives at least {M_least_x}"
      - when: overturning_is_low_y
        says:
          es: "En Y suman {overturning_total_y}, y un cortante de {V_base_y} da al menos {M_least_y}"
          en: "Along Y they add up to {overturning_total_y}, and a shear of {V_base_y} gives at least {M_least_y}"

  - id: building.wind
    title: {es: Construcción ligera sin viento, en: A light building with no wind}
    applies_to: [building.loads]
    let: {w_spread: W_service / building_area}
    when: not partial and not has_wind and W_service >= W_lightest and w_spread < 0.2 [t/m2]
    if_given: yes
    doubt:
      es: "La construcción pesa solo {w_spread} y no se dan cargas de viento, que pueden levantarla. Indique «wind_x» y «wind_y»"
      en: "The building weighs only {w_spread}, and no wind loads are given, which may lift it. Give “wind_x” and “wind_y”"

  - id: building.outline
    title: {es: El área y el perímetro son los de la construcción, en: The area and perimeter are the building's}
    clause: site
    applies_to: [building]
    let:
      under_circle: building_perimeter < circle_perimeter
      under_outline: building_perimeter < 0.9 * outline_perimeter
      small_area: 4 * building_area < outline_area
    when: not partial and (under_circle or under_outline or small_area)
    doubt:
      es: La planta declarada es menor que la que muestra el resto del diseño
      en: The stated plan is smaller than the rest of the design shows
    notes:
      - when: under_circle
        says:
          es: "Un perímetro de {building_perimeter} no encierra {building_area}: se necesitan al menos {circle_perimeter}"
          en: "A perimeter of {building_perimeter} cannot enclose {building_area}: at least {circle_perimeter} is needed"
      - when: under_outline
        says:
          es: "El perímetro es de {building_perimeter}, y el contorno de los cimientos mide {outline_perimeter}"
          en: "The perimeter is {building_perimeter}, and the foundations' outline measures {outline_perimeter}"
      - when: small_area
        says:
          es: "El área es de {building_area}, y el contorno de los cimientos encierra {outline_area}"
          en: "The area is {building_area}, and the foundations' outline encloses {outline_area}"

  - id: building.design_life
    title: {es: Vida útil, en: Design life}
    clause: service
    cited: recall
    applies_to: [building]
    let: {usual_life: {value: 50 year, shown_in: year}}
    when: carries_loads and design_life < usual_life
    if_given: yes
    doubt:
      es: "Los movimientos se calculan a {design_life}, y la vida útil de una construcción es de al menos {usual_life}"
      en: "Movements are computed at {design_life}, and a building's life is at least {usual_life}"

  - id: actions.opposed_shear
    title: {es: Cortante opuesto a su momento, en: A shear that opposes its moment}
    applies_to: [footing, mat, pile_group]
    when: shear_reversed
    warn:
      es: "Con los signos dados, un cortante de sismo o viento restaría a su propio momento de volteo: se invirtió para que sume. Vx positivo va con My positivo, y Vy positivo con Mx negativo"
      en: "With the signs given, a seismic or wind shear would take from its own overturning moment: it was reversed, so that it adds. A positive Vx goes with a positive My, and a positive Vy with a negative Mx"
