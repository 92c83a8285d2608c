title: {es: Lo que no se calcula en los pilotes, en: What is not computed for piles}
clause: piles
cited: practice
order: 991

rules:
  - id: unchecked.piled_slab_inertia
    title: {es: Inercia del suelo bajo una losa sobre pilotes, en: Inertia of the soil under a slab on piles}
    clause: actions
    applies_to: [pile_group]
    when: has_slab and not is_point and zone != "I"
    unchecked:
      es: La inercia del suelo bajo una losa sobre pilotes de fricción durante un sismo
      en: The inertia of the soil under a slab on friction piles in an earthquake
