title: {es: Lo que no se calcula en los pilotes, en: What is not computed for piles}
clause: piles
cited: practice
order: 991

rules:
  - id: unchecked.friction_pile_subsidence
    title: {es: Hundimiento regional y pilotes de fricción, en: Regional subsidence and friction piles}
    clause: friction_piles
    applies_to: [pile_group]
    when: not is_point and settling
    unchecked:
      es: La emersión de los pilotes de fricción por el hundimiento regional, y el reparto de la carga entre ellos y la losa. Los movimientos calculados son los de un terreno que no se hunde
      en: The emersion of friction piles through regional subsidence, and how they and the slab share the load. The movements computed are those of ground that does not sink

  - id: unchecked.piled_slab_inertia
    title: {es: Inercia del suelo bajo una losa sobre pilotes, en: Inertia of the soil under a slab on piles}
    clause: actions
    applies_to: [pile_group]
    when: has_slab and not is_point and zone != "I"
    unchecked:
      es: La inercia del suelo bajo una losa sobre pilotes de fricción durante un sismo
      en: The inertia of the soil under a slab on friction piles in an earthquake
