support:
  title: {es: "Cada zapata, losa o grupo de pilotes, con toda su carga", en: "Each footing, mat or pile group, with its whole load"}
  kind_of: [element]
  within: [site]
  facts:
    W_dead:
      title: {es: Carga muerta, en: Dead load}
      symbol: P_CM
      holds: kN
      method: {es: La de una zapata corrida se multiplica por su largo., en: A strip's is multiplied by its length.}
    W_dead_mean:
      title: {es: Carga muerta media de los cimientos, en: Mean dead load of the foundations}
      symbol: P_CM,med
      holds: kN
      method: {es: Se promedia entre todos., en: It is averaged over them all.}
    W_live:
      title: {es: Carga viva máxima, en: Maximum live load}
      symbol: P_CV
      holds: kN
      method: {es: La de una zapata corrida se multiplica por su largo; es cero si falta., en: A strip's is multiplied by its length; it is zero if absent.}
    live_left_out:
      title: {es: Falta su carga viva, en: Its live load is left out}
      holds: flag
      method: {es: "Sí, cuando no da la carga viva máxima y otro cimiento sí.", en: "Yes, when it gives no maximum live load and another foundation does."}
    is_placed:
      title: {es: Se conoce su posición, en: Its position is known}
      holds: flag
      method: {es: "Sí, cuando la da o es el único cimiento; si no, queda indeterminado.", en: "Yes, when it is given or the foundation is the only one; otherwise it is undetermined."}
    shear_x:
      title: {es: Cortante sísmico en X, en: Seismic shear along X}
      symbol: V_x
      holds: kN
      method:
        es: Se toma, sin signo, del caso de sismo con más cortante en esa dirección.
        en: It is taken, by size, from the seismic case with more shear in that direction.
    overturning_x:
      title: {es: Parte del momento de volteo en X, en: Share of the overturning moment along X}
      symbol: M_vx
      holds: kN-m
      method:
        es: En ese caso se suman, sin signo, M_y, V_x por la altura de las cargas y P por la distancia al centro de la carga muerta.
        en: In that case M_y, V_x times the height of the loads and P times the distance to the dead load's centre are added by size.
      reads: [is_placed]
    shear_y:
      title: {es: Cortante sísmico en Y, en: Seismic shear along Y}
      symbol: V_y
      holds: kN
      method:
        es: Se toma, sin signo, del caso de sismo con más cortante en esa dirección.
        en: It is taken, by size, from the seismic case with more shear in that direction.
    overturning_y:
      title: {es: Parte del momento de volteo en Y, en: Share of the overturning moment along Y}
      symbol: M_vy
      holds: kN-m
      method:
        es: En ese caso se suman, sin signo, M_x, V_y por la altura de las cargas y P por la distancia al centro de la carga muerta.
        en: In that case M_x, V_y times the height of the loads and P times the distance to the dead load's centre are added by size.
      reads: [is_placed]

building_loads:
  title: {es: Las cargas de todos los cimientos, en: The loads on all the foundations}
  within: [building]
  facts:
    has_wind:
      title: {es: Se indica el viento, en: Wind is given}
      holds: flag
      method: {es: "Sí, cuando algún cimiento recibe una carga de viento que no es nula.", en: "Yes, when any foundation takes a wind load that is not nil."}
    on_slabs:
      title: {es: Se apoya en losas, en: It stands on slabs}
      holds: flag
      method: {es: "Sí, cuando las losas, con pilotes o sin ellos, reciben más de la mitad de la carga muerta.", en: "Yes, when slabs, on piles or not, take over half of the dead load."}
    live_total:
      title: {es: Suma de las cargas vivas máximas, en: Sum of the maximum live loads}
      symbol: ΣP_CV
      holds: kN
      method: {es: "Abarca zapatas, losas y grupos de pilotes.", en: "It covers footings, mats and pile groups."}
      reads: [support.W_live]
    shear_total_x:
      title: {es: Suma de los cortantes sísmicos en X, en: Sum of the seismic shears along X}
      symbol: ΣV_x
      holds: kN
      method: {es: Se suman sin signo., en: They are added by size.}
      reads: [support.shear_x]
    overturning_total_x:
      title: {es: Momento de volteo que reciben los cimientos en X, en: Overturning moment on the foundations along X}
      symbol: ΣM_vx
      holds: kN-m
      method: {es: Se suma la parte de cada uno., en: The share of each is added.}
      reads: [support.overturning_x]
    extent_x:
      title: {es: Extensión de los cimientos en X, en: Extent of the foundations along X}
      symbol: L_x
      holds: m
      method: {es: Va de borde a borde., en: It runs from edge to edge.}
      reads: [support.is_placed]
    shear_total_y:
      title: {es: Suma de los cortantes sísmicos en Y, en: Sum of the seismic shears along Y}
      symbol: ΣV_y
      holds: kN
      method: {es: Se suman sin signo., en: They are added by size.}
      reads: [support.shear_y]
    overturning_total_y:
      title: {es: Momento de volteo que reciben los cimientos en Y, en: Overturning moment on the foundations along Y}
      symbol: ΣM_vy
      holds: kN-m
      method: {es: Se suma la parte de cada uno., en: The share of each is added.}
      reads: [support.overturning_y]
    extent_y:
      title: {es: Extensión de los cimientos en Y, en: Extent of the foundations along Y}
      symbol: L_y
      holds: m
      method: {es: Va de borde a borde., en: It runs from edge to edge.}
      reads: [support.is_placed]
