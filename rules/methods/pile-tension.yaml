title: {es: Pilotes en tensión, en: Piles in tension}
clause: piles
cited: practice
order: 440

define:
  pile:
    T_i:
      title: {es: "Tensión en el pilote, descontado su peso", en: "Tension in the pile, less its weight"}
      value: -(k_P * P_net + k_x * M_x + k_y * M_y + F_dead * W_pile)

  lifted_pile:
    s:
      title: {es: Parte sísmica que se toma en tensión, en: Seismic share taken in tension}
      value: 1
      clause: friction_piles

rules:
  - id: piles.tension
    title: {es: Pilotes en tensión, en: Piles in tension}
    applies_to: [pile_group.lifted_pile]
    when: T_i > 0
    otherwise: {es: Ningún pilote queda en tensión, en: No pile is in tension}
    require: T_i < S_whole_pile * F_R_shaft
    figure: most_lifted_pile
