title: {es: Subpresión y lo que se le opone, en: Uplift and what resists it}
clause: compensated
cited: practice
order: 345

define:
  site:
    piezometer_reach:
      title: {es: Distancia hasta la que un piezómetro reduce la subpresión, en: Distance within which a piezometer lowers the uplift}
      symbol: d_pz
      value: 2 m
    floor_tolerance:
      title: {es: Altura sobre el fondo del sótano hasta la que un cimiento se apoya en él, en: Height over the basement's bottom within which a foundation stands on it}
      symbol: Δz
      value: 0.5 m

  uplifted:
    U_own:
      title: {es: Subpresión bajo el cimiento, en: Uplift under the foundation}
      symbol: U_c
      value: u_lift * A_own
    U_total:
      title: {es: Subpresión que recibe, en: Uplift that it takes}
      symbol: U
      value: U_own + U_floor
    U_on_piles:
      title: {es: Subpresión que llega a los pilotes, en: Uplift that reaches the piles}
      symbol: U_g
      cases:
        - when: floor_drained
          value: 0 kN
          because: {es: Se declara que el piso está drenado, en: The floor is declared to be drained}
        - when: not floor_drained and partial
          value: U_own
          because: {es: En una revisión parcial no se sabe qué parte del piso le toca, en: In a partial review its share of the floor is not known}
        - otherwise: U_total
    W_concrete:
      title: {es: Peso propio que la carga muerta no incluye, en: Self weight that the dead load leaves out}
      symbol: W_c
      value: gamma_concrete * h_weighed * A_weighed

  anchored:
    W_holding:
      title: {es: Peso que se opone a la flotación, en: Weight that resists flotation}
      symbol: W
      value: W_typed + W_concrete + W_piles

  wet_floor:
    left_to_mats:
      title: {es: El piso es el de las losas, en: The floor is the mats' own}
      value: on_mats_alone and U_mats >= 0.8 * U_whole

rules:
  - id: building.floor_pumping
    title: {es: Bombeo bajo un piso sobre zapatas o cabezales, en: Pumping under a floor on footings or caps}
    applies_to: [building.wet_floor]
    when: not on_boxes_alone and not drain_declared
    condition:
      es: "El piso a {z_level} queda bajo el agua: no dejar de bombear hasta que lo construido resista una subpresión de {U_whole}"
      en: "The floor at {z_level} is under water: keep pumping until what is built resists an uplift of {U_whole}"
