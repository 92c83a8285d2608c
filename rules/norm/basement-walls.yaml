title: {es: Empuje sobre los muros de sótano, en: Thrust on basement walls}
clause: compensated
cited: {1987: later-edition, 2017: gaceta-2017}
order: 350

define:
  founded:
    K_rest_least:
      title: {es: Coeficiente mínimo de empuje en reposo, en: Least coefficient at rest}
      symbol: K_mín
      cases:
        - {when: compacted_backfill, value: 0.70}
        - {when: not compacted_backfill, value: 0.50}

rules:
  - id: basement.thrust
    title: {es: Empuje en reposo sobre los muros de sótano, en: Thrust at rest on the basement walls}
    applies_to: [footing, mat]
    when: given(H_basement) and H_basement > 0
    report: [E_rest]
