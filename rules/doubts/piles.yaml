title: {es: Dudas sobre los pilotes, en: Doubts about the piles}
clause: piles
cited: practice
order: 470

rules:
  - id: piles.spacing
    title: {es: Pilotes muy juntos, en: Piles close together}
    applies_to: [pile_group]
    when: pile_spacing < 3 * size_closest
    warn:
      es: "Hay pilotes a {pile_spacing} entre ejes, menos de tres veces su lado o diámetro ({size_closest})"
      en: "Some piles are {pile_spacing} between axes, less than three times their side or diameter ({size_closest})"
    sizing: barred

  - id: piles.near_hard_layer
    title: {es: Puntas cerca de un manto duro, en: Tips near a hard layer}
    clause: friction_piles
    applies_to: [pile_group]
    when: not is_point and gap_to_hard_layer < 2 [m]
    if_given: yes
    doubt:
      es: "Las puntas quedan a {gap_to_hard_layer} de un manto duro: al hundirse el terreno, los pilotes de fricción pueden llegar a apoyarse en él y emerger. Acórtelos o revíselos como pilotes de punta"
      en: "The tips are {gap_to_hard_layer} above a hard layer: as the ground sinks, the friction piles may come to bear on it and emerge. Shorten them, or check them as point piles"

  - id: piles.off_centre
    title: {es: Cargas fuera del centroide de los pilotes, en: Loads off the piles' centroid}
    applies_to: [pile_group]
    when: centroid_offset > size / 2
    warn:
      es: "Las cargas actúan a {centroid_offset} del centroide de los pilotes: las posiciones se miden desde el punto donde actúan las cargas"
      en: "The loads act {centroid_offset} from the piles' centroid: positions are measured from the point where the loads act"

  - id: piles.bell
    title: {es: Proporciones de la campana, en: Proportions of the bell}
    clause: point_piles
    applies_to: [pile_group.heaviest_pile]
    when: belled and (B_tip > 3 * size or h_bell < (B_tip - size) / 2)
    doubt:
      es: "Una campana de {B_tip} y {h_bell} de altura bajo un fuste de {size} pasa de tres diámetros o tiene un talud de menos de 45°: difícilmente se excava, y no trabaja entera sin refuerzo"
      en: "A bell {B_tip} across and {h_bell} high under a shaft of {size} is over three diameters or flatter than 45°: it can hardly be dug, and does not work whole unreinforced"

  - id: piles.control_never_yields
    title: {es: Dispositivos de control que no ceden, en: Control devices that do not yield}
    applies_to: [pile_group]
    when: control_piles and settling and not (has_slab and slab_presses)
    doubt:
      es: >-
        Los pilotes de control toman prácticamente todo el peso, así que los dispositivos no ceden solos y la construcción emergería como sobre
        pilotes de punta. Dé una losa y una menor «control_load», o declare el programa de operación con que se la hará bajar con el terreno
      en: >-
        The control piles take nearly all the weight, so the devices do not yield by themselves and the building would emerge as on point
        piles. Give a slab and a lower “control_load”, or declare the programme by which it will be lowered with the ground
