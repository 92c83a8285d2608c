title: {es: Pandeo de pilotes, en: Buckling of piles}
clause: piles
cited: recall
order: 450

define:
  site:
    F_R_buckling:
      title: {es: Factor de resistencia al pandeo, en: Resistance factor for buckling}
      symbol: F_R
      value: 0.35

  heaviest_pile:
    P_bending:
      title: {es: Término de la rigidez del pilote, en: Term of the pile's stiffness}
      symbol: P_E
      value: pi**2 * pile_modulus * I / (4 * L_pile**2)
    P_soil:
      title: {es: Término de la rigidez del suelo, en: Term of the soil's stiffness}
      symbol: P_K
      value: 4 * subgrade_modulus * size * L_pile**2 / pi**2
    P_critical:
      title: {es: Carga crítica de pandeo, en: Critical buckling load}
      symbol: P_cr
      value: min(N_below**2 * P_bending + P_soil / N_below**2, N_above**2 * P_bending + P_soil / N_above**2)

rules:
  - id: piles.buckling
    title: {es: Pandeo de pilotes esbeltos, en: Buckling of slender piles}
    cited: {1987: later-edition, 2017: gaceta-2017}
    applies_to: [pile_group.heaviest_pile]
    when: not is_inclusion and size < 0.4 [m]
    otherwise: {es: "Los pilotes no son esbeltos, o son inclusiones", en: "The piles are not slender, or are inclusions"}
    require: Q_d <= F_R_buckling * P_critical
