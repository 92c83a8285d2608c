title: {es: Grupo de pilotes de fricción, en: The group of friction piles}
clause: friction_piles
cited: recall
order: 410

define:
  pile_group:
    W_removed:
      title: {es: Peso del suelo que desaloja la losa, en: Weight of the soil that the slab displaces}
      symbol: W_e
      cases:
        - {when: has_slab, value: p_v_slab * slab_width * slab_length}
        - when: not has_slab
          value: 0 kN
          because: {es: No hay losa, en: There is no slab}
    S_singles:
      title: {es: Adherencia de los pilotes por separado, en: Adhesion of the piles one by one}
      symbol: S_1
      value: n_piles * S_pile
      cited: {1987: course-notes-1987}
    S_rows:
      title: {es: Adherencia de las filas en X como bloques, en: Adhesion of the rows along X as blocks}
      symbol: S_X
      value: rows_perimeter * S_soil
    S_columns:
      title: {es: Adherencia de las filas en Y como bloques, en: Adhesion of the rows along Y as blocks}
      symbol: S_Y
      value: columns_perimeter * S_soil
    S_clusters:
      title: {es: Adherencia de los subgrupos de pilotes vecinos como bloques, en: Adhesion of the clusters of piles as blocks}
      symbol: S_s
      value: clusters_perimeter * S_soil
    S_block:
      title: {es: Adherencia del bloque envolvente, en: Adhesion of the enveloping block}
      symbol: S_b
      value: min(block_perimeter, shared_perimeter) * S_soil
    S_group:
      title: {es: "Adherencia del grupo, sin reducir", en: "Adhesion of the group, unreduced"}
      symbol: S_g
      value: min(S_singles, S_rows, S_columns, S_clusters, S_block)

  piled:
    P_net:
      title: {es: Carga vertical neta, en: Net vertical load}
      symbol: P_n
      value: P - W_removed
    Q_piles:
      title: {es: Carga del grupo con el peso de los pilotes, en: Load on the group with the piles' weight}
      symbol: Q_g
      value: P_piles + F_dead * n_piles * W_pile
      clause: piles
    C_f_group:
      title: {es: Capacidad por adherencia del grupo, en: Shaft capacity of the group}
      symbol: C_fg
      cases:
        - {when: not is_point or count_shaft, value: S_group * F_R_shaft}
        - otherwise: 0 kN
          because: {es: No se cuenta con el fuste, en: The shaft is not counted}
      cited: {1987: course-notes-1987}
    R_piles:
      title: {es: Capacidad de los pilotes solos, en: Capacity of the piles alone}
      symbol: R_p
      value: n_piles * C_p_mean + C_f_group
    R_contact:
      title: {es: Capacidad neta de la losa sola en su desplante, en: Net capacity of the slab alone at its base}
      symbol: R_l0
      cases:
        - {when: inside, value: r * A_eff - W_removed}
        - when: not inside
          value: 0 kN
          because:
            es: "La resultante cae fuera de la losa, o la levanta"
            en: "The resultant lies outside the slab, or lifts it"
    slab_alone:
      title: {es: La losa sola resiste la combinación, en: The slab alone carries the combination}
      cases:
        - {when: not has_slab, value: "False"}
        - {when: has_slab and (not inside or Q_d >= R_contact), value: "False"}
        - otherwise: Q_d < R_slab
    R_group:
      title: {es: Capacidad del grupo, en: Capacity of the group}
      symbol: R
      cases:
        - {when: not has_slab, value: R_piles}
        - when: has_slab and R_contact <= R_piles
          value: R_piles
          because:
            es: Los pilotes solos resisten más que la losa sola; no se suman
            en: The piles alone carry more than the slab alone; they are not added
        - otherwise: max(R_slab, R_piles)
      cited: {1987: course-notes-1987}

rules:
  - id: piles.friction.group
    title: {es: Capacidad de carga del grupo de pilotes de fricción, en: Capacity of the group of friction piles}
    cited: {1987: course-notes-1987}
    applies_to: [pile_group.combination]
    when: not is_inclusion and not is_point
    otherwise: {es: "Los pilotes se revisan como de punta, o son inclusiones", en: "The piles are checked as point piles, or are inclusions"}
    require: Q_d < R_group
    notes:
      - when: R_group > R_piles
        says: {es: "Rige la losa sola; los pilotes solos resisten {R_piles}", en: "The slab alone governs; the piles alone carry {R_piles}"}
      - when: S_group < S_singles
        says: {es: Los pilotes resisten menos en bloque que por separado, en: The piles carry less as blocks than one by one}
      - when: S_group < S_singles and S_group == S_block and shared_perimeter < block_perimeter
        says: {es: Rige el bloque que comparte con otros grupos, en: The block that it shares with other groups governs}
      - when: has_cap
        says: {es: Se suma a la carga muerta el peso del cabezal y del relleno, en: The cap and the soil over it are added to the dead load}
      - when: not has_cap
        says: {es: Se entiende que la carga muerta incluye el cabezal, en: The dead load is taken to include the cap}
