title: {es: Dudas sobre los pilotes en un terreno que se hunde, en: Doubts about piles in sinking ground}
clause: service
cited: practice
order: 616

rules:
  - id: piles.landed_block
    title: {es: El bloque de pilotes sobre el manto duro, en: The block of piles on the hard layer}
    clause: point_piles
    applies_to: [pile_group.movement]
    when: lands and Q_landed < C_landed
    if_given: yes
    doubt:
      es: "Las puntas llegan al manto duro en la vida útil. Cada pilote lo resiste, pero falta revisar el bloque y los estratos bajo el manto: acorte los pilotes, o revise también el diseño con pilotes de punta a {z_hard}"
      en: "The tips reach the hard layer within the design life. Each pile takes that, but the block and the layers beneath are not checked: shorten the piles, or also check the design with point piles at {z_hard}"
    sizing: barred

  - id: site.subsidence_depths
    title: {es: Arcilla que casi no se enjuta en un terreno que se hunde, en: Clay that hardly shrinks in ground that sinks}
    clause: site
    applies_to: [pile_group.movement]
    let:
      sinks_in_life:
        title: {es: Hundimiento regional en la vida útil, en: Regional subsidence within the design life}
        symbol: δ_h
        value: subsidence_rate * t_life
        shown_in: cm
    when: subsidence_by_depth and not control_piles and clay_shrinks < 0.1 * clay_share * sinks_in_life
    if_given: yes
    doubt:
      es: "Hasta {z_passed} de profundidad está {clay_share} de la arcilla, que solo se enjuta {clay_shrinks} mientras el terreno se hunde {sinks_in_life}. Revise «subsidence_by_depth» y «future_piezometers», o respáldelos con sus mediciones"
      en: "Down to {z_passed} lies {clay_share} of the clay, which shrinks only {clay_shrinks} while the ground sinks {sinks_in_life}. Check “subsidence_by_depth” and “future_piezometers”, or support them with their readings"
