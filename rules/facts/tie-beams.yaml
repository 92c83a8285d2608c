tie_beam:
  title: {es: Cada trabe de liga, en: Each tie beam}
  kind_of: [element]
  within: [site]
  facts:
    spacing: {symbol: s_t, holds: m, field: spacing, title: {es: Separación entre trabes, en: Distance between the beams}}
    width: {symbol: b, holds: m, field: width, title: {es: Ancho de la trabe, en: Width of the beam}}
    height: {symbol: h, holds: m, field: height, title: {es: Peralte de la trabe, en: Height of the beam}}
    joins_strips:
      title: {es: Liga dos zapatas corridas, en: It ties two strips}
      holds: flag
      method: {es: "Sí, cuando la zapata cuyo momento toma es corrida.", en: "Yes, when the footing whose moment it takes is a strip."}
    span: &span
      title: {es: Claro, en: Span}
      symbol: l
      holds: m
      method: {es: "Es la distancia entre los centros de las dos zapatas, a lo largo de la trabe.", en: "It is the distance between the two footings' centres, along the beam."}
    tributary:
      title: {es: Largo de zapata corrida que toma una trabe, en: Length of strip that one beam holds}
      symbol: l_t
      holds: m
      method:
        es: Es la separación declarada o, sin ella, la mayor entre las zapatas corridas que unen a las dos; un extremo volado cuenta doble.
        en: It is the stated spacing or else the greatest between the strips that join the two; an end that overhangs counts twice.
      reads: [spacing]
    passes_a_base:
      title: {es: Atraviesa otro cimiento, en: It runs through another foundation}
      holds: flag
      method:
        es: Sí, cuando su eje cruza una zapata o losa entre sus extremos, salvo una corrida que va en su dirección.
        en: Yes, when its line crosses a footing or mat between its ends, other than a strip that runs its way.
    combination:
      title: {es: Combinación que rige, en: Governing combination}
      holds: label
      method: {es: Es la que da el mayor momento en la trabe., en: It is the one that gives the beam its greatest moment.}
      reads: [tie_end.M_carried]
    M_beam:
      title: {es: Momento factorizado en cada trabe, en: Factored moment in each beam}
      symbol: M_u
      holds: kN-m
      method:
        es: Es el mayor que toma de su zapata; el de una zapata corrida se multiplica por el largo que toma una trabe.
        en: It is the greatest that it takes from its footing; a strip's is multiplied by the length that one beam holds.
      reads: [combination, joins_strips, tributary, tie_end.M_carried]
    next_footing:
      title: {es: Zapata vecina, en: Next footing}
      holds: label
      method: {es: Es aquella a la que llega la trabe., en: It is the one that the beam reaches.}
    P_lift:
      title: {es: Mayor tirón de las trabes en la zapata vecina, en: Greatest pull of the beams on the next footing}
      symbol: T_u
      holds: kN
      method:
        es: Es la mayor carga factorizada que le quitan todas las trabes que llegan a ella; en una zapata corrida, en todo su largo.
        en: It is the greatest factored load that all the beams that reach it take from it; on a strip, along all its length.
      reads: [next_footing, shallow_base.P_ties]
    W_next:
      title: {es: Carga muerta de la zapata vecina, en: Dead load of the next footing}
      symbol: W_v
      holds: kN
      method:
        es: Es su carga muerta con su peso propio; en una zapata corrida, en todo su largo.
        en: It is its dead load with its self weight; on a strip, along all its length.
      reads: [shallow.P_dead, shallow.W_self, shallow.weight_included]

tie_end:
  title: {es: Cada extremo de trabe de liga bajo cada combinación, en: Each end of a tie beam under each combination}
  within: [site]
  facts:
    tie_beam:
      title: {es: Trabe de liga, en: Tie beam}
      holds: label
      method: {es: Es su identificador en el diseño., en: It is its id in the design.}
    span: *span
    M_carried:
      title: {es: Momento que toma la trabe, en: Moment that the beam takes}
      symbol: M_t
      holds: kN-m
      method:
        es: >-
          Es el momento factorizado de la primera zapata en su base, alrededor del eje perpendicular a la trabe. En la vecina se reparte
          en su largo, si es corrida, y lo espectral se toma con el signo desfavorable.
        en: >-
          It is the first footing's factored moment at its base, about the axis across the beam. On the next one it is spread over the
          length, if that is a strip, and what is spectral is taken with the adverse sign.
      reads: [shallow.shear_reversed]
    P_moved:
      title: {es: Carga que gana la zapata, en: Load that the footing gains}
      symbol: ΔP
      holds: kN
      method: {es: Es el momento entre el claro; lo que gana una zapata lo pierde la otra., en: It is the moment over the span; what one footing gains the other loses.}
      reads: [M_carried, span]
    Mx_moved: &moment
      title: {es: Cambio del momento alrededor de X, en: Change of the moment about X}
      symbol: ΔM_x
      holds: kN-m
      printed: unless_zero
      method:
        es: La primera zapata pierde el momento que toma la trabe; la vecina recibe el de la carga, si la trabe no llega a su centro.
        en: The first footing loses the moment that the beam takes; the next one gets that of the load, if the beam misses its centre.
      reads: [M_carried, P_moved]
    My_moved:
      <<: *moment
      title: {es: Cambio del momento alrededor de Y, en: Change of the moment about Y}
      symbol: ΔM_y
