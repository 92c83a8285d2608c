title: {es: Modo de pandeo, en: The mode of buckling}
clause: piles
cited: practice

define:
  heaviest_pile:
    I:
      title: {es: Momento de inercia de la sección maciza, en: Second moment of the solid section}
      cases:
        - {when: section == "square", value: size**4 / 12}
        - {when: section == "circle", value: pi * size**4 / 64}
    N_below:
      title: {es: Entero inmediato inferior al N que da la menor carga, en: Whole number next below the N of the least load}
      symbol: N_1
      value: max(floor(sqrt(sqrt(P_soil / P_bending))), 1)
    N_above:
      title: {es: Entero inmediato superior, en: Whole number next above}
      symbol: N_2
      value: N_below + 1
