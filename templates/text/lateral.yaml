# Piles under lateral load.
linear:
  es: Bajo carga lateral, el pilote es una viga sobre resortes lineales. El módulo de reacción indicado ya incluye el efecto de grupo.
  en: Under lateral load, a pile is a beam on linear springs. The stated subgrade modulus already includes the group's effect.
curves:
  es: >-
    Bajo carga lateral, el pilote es una viga sobre curvas p-y cíclicas: las de Matlock en arcilla y las del API en arena.
    Todas las cabezas se desplazan lo mismo, y se revisa la fila delantera.
  en: >-
    Under lateral load, a pile is a beam on cyclic p-y curves: Matlock's in clay and API's in sand.
    All the heads move alike, and the leading row is checked.
no_equilibrium_free:
  es: >-
    El análisis lateral con la cabeza libre no converge: el suelo no sostiene al pilote. Use más pilotes, o más gruesos o largos;
    si el cabezal impide el giro, indique «head_fixity»
  en: >-
    The lateral analysis with a free head does not converge: the soil does not hold the pile. Use more, wider or longer piles;
    if the cap keeps the heads from turning, give “head_fixity”
no_equilibrium_fixed:
  es: "El análisis lateral con la cabeza empotrada no converge: el suelo no sostiene al pilote. Use más pilotes, o más gruesos o largos"
  en: "The lateral analysis with a fixed head does not converge: the soil does not hold the pile. Use more, wider or longer piles"
passive_without_face:
  es: la cara que recibe el empuje pasivo debe ser la de un cajón («slab») o la de un cabezal («cap») de al menos ese peralte
  en: the face that takes passive thrust must be that of a box (“slab”), or of a “cap” at least that thick
