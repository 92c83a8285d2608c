title: {es: Dudas sobre los muros, en: Doubts about the walls}
clause: walls
cited: practice
order: 745

rules:
  - id: wall.undrained
    title: {es: Relleno sin drenar, en: Undrained fill}
    applies_to: [wall]
    when: not drained
    warn:
      es: "El relleno no está drenado: el empuje incluye el agua hasta el nivel indicado, pero la norma pide drenes y filtros («wall.drainage»)"
      en: "The fill is not drained: the thrust includes its water up to the stated level, but the norm asks for drains and filters (“wall.drainage”)"

  - id: wall.passive_share
    title: {es: Empuje pasivo con que se cuenta, en: Passive thrust that is counted}
    applies_to: [wall]
    when: F_R_sliding * passive_share > F_R_passive
    if_given: yes
    doubt:
      es: "Se cuenta con {passive_share} del empuje pasivo, y a una zapata se le admite {F_R_passive}: movilizarlo exige que el muro se desplace y que nadie excave al frente. Reduzca «passive_share»"
      en: "{passive_share} of the passive thrust is counted, where a footing is allowed {F_R_passive}: it needs the wall to move, and the ground in front never to be dug. Lower “passive_share”"

  - id: wall.fill_cohesion
    title: {es: Cohesión del relleno, en: Cohesion of the fill}
    applies_to: [wall]
    when: c_fill > 0
    if_given: yes
    doubt:
      es: "El empuje cuenta con una cohesión de {c_fill}, que el relleno puede perder al humedecerse o agrietarse. Omita su «cohesion»"
      en: "The thrust counts on a cohesion of {c_fill}, which the fill may lose when it is wetted or cracks. Leave out its “cohesion”"

  - id: wall.roller
    title: {es: Empuje por compactación, en: Thrust from compaction}
    applies_to: [wall]
    when: not restrained and said_to_be_compacted and (not given(roller) or roller <= 0)
    if_given: yes
    doubt:
      es: "El relleno se compacta y falta «roller» (la carga del rodillo): el empuje no incluye el que deja la compactación"
      en: "The fill is compacted and “roller” (the roller's load) is not given: the thrust leaves out what compaction adds"

  - id: wall.surcharge
    title: {es: Sobrecarga detrás de un muro, en: Surcharge behind a wall}
    applies_to: [wall]
    when: not given(surcharge)
    doubt:
      es: "El muro se revisó sin sobrecarga uniforme sobre el relleno. Indique su «surcharge»; si nunca la habrá, escriba 0"
      en: "The wall was checked with no uniform surcharge on the fill. Give its “surcharge”; if there will never be any, write 0"
