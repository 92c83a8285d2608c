# Valores y reglas de las NTC Cimentaciones 2023 que no se han cotejado con el texto oficial.
# Tal como está, este archivo no confirma ni cambia nada.
#
# Con la Gaceta a la vista, en cada entrada:
#   1. Compare el valor o la fórmula. Si difiere, corríjalo (con punto decimal y con su unidad).
#   2. Cambie el renglón basis por     basis: text
#   3. Cambie el renglón source por    source: gaceta
#   4. Si quiere, anote el inciso:     clause: NTC Cimentaciones 2023, inciso …
#
# Deje como están las entradas que no coteje. Los renglones con # son solo comentarios.
# Escriba en name el nombre de su oficina: aparecerá en cada memoria, junto con todo lo que cambie.
format: 1
name: Reglas de la oficina
extends: 2023
sources:
  gaceta:
    es: Texto oficial de las NTC Cimentaciones 2023, cotejado por la oficina
    en: The official text of the NTC Cimentaciones 2023, compared by the office

define:
  building:

    # Peso unitario máximo de una construcción ligera (NTC Cimentaciones 2023, investigación del subsuelo)
    # w_lím = 40 kPa
    w_light:
      value: 40 kPa
      clause: site
      basis: unconfirmed
      source: recall

    # Perímetro máximo de una construcción ligera (NTC Cimentaciones 2023, investigación del subsuelo)
    # P_lím = 120 m, si [Zona geotécnica] = III
    # P_lím = 80 m, si [Zona geotécnica] ≠ III
    perimeter_light:
      cases:
        - when: zone == "III"
          value: 120 m
        - when: zone != "III"
          value: 80 m
      clause: site
      basis: unconfirmed
      source: carried-over

    # Profundidad máxima de una construcción ligera (NTC Cimentaciones 2023, investigación del subsuelo)
    # D_lím = 2.5 m
    depth_light:
      value: 2.5 m
      clause: site
      basis: unconfirmed
      source: carried-over

    # Construcción pesada, extensa o con excavación profunda (NTC Cimentaciones 2023, investigación del
    #   subsuelo)
    # [Construcción pesada, extensa o con excavación profunda] = w > w_lím o P_c > P_lím o D_máx > D_lím
    heavy:
      value: w > w_light or building_perimeter > perimeter_light or deepest_level > depth_light
      clause: site
      basis: unconfirmed
      source: carried-over

    # Perímetro que cubre cada exploración (NTC Cimentaciones 2023, investigación del subsuelo)
    # s = 120 m, si [Zona geotécnica] = III
    # s = 80 m, si [Zona geotécnica] ≠ III
    perimeter_per_exploration:
      cases:
        - when: zone == "III"
          value: 120 m
        - when: zone != "III"
          value: 80 m
      clause: site
      basis: unconfirmed
      source: carried-over

    # Profundidad que debe alcanzar una exploración (NTC Cimentaciones 2023, investigación del subsuelo)
    # z_mín = D_b + 2 m
    depth_to_explore:
      value: deepest_base + 2 [m]
      clause: site
      basis: unconfirmed
      source: carried-over
  shallow:

    # Presión neta admitida sin pruebas (NTC Cimentaciones 2023, investigación del subsuelo)
    # q_lím = 8 t/m², si [Zona geotécnica] = I
    # q_lím = 5 t/m², si [Zona geotécnica] = II y [Tipo de cimiento] = zapata
    # q_lím = 2 t/m², si [Zona geotécnica] = II y [Tipo de cimiento] = losa o cajón
    # q_lím = 4 t/m², si [Zona geotécnica] = III y [Tipo de cimiento] = zapata
    # q_lím = 1.5 t/m², si [Zona geotécnica] = III y [Tipo de cimiento] = losa o cajón
    q_untested:
      cases:
        - when: zone == "I"
          value: 8 t/m2
        - when: zone == "II" and kind == "footing"
          value: 5 t/m2
        - when: zone == "II" and kind == "mat"
          value: 2 t/m2
        - when: zone == "III" and kind == "footing"
          value: 4 t/m2
        - when: zone == "III" and kind == "mat"
          value: 1.5 t/m2
      clause: site
      basis: unconfirmed
      source: recall

    # Excede la presión neta admitida sin pruebas (NTC Cimentaciones 2023, investigación del subsuelo)
    # [Excede la presión neta admitida sin pruebas] = q_n > q_lím
    over_untested_pressure:
      value: q_net > q_untested
      clause: site
      basis: unconfirmed
      source: recall

    # Profundidad en la que importa la licuación (NTC Cimentaciones 2023, cimentaciones someras)
    # H_lic = 3.5 × B
    H_liquefaction:
      value: 3.5 * B
      clause: shallow
      basis: unconfirmed
      source: carried-over
  site:

    # Parte del sismo que actúa en la otra dirección (NTC Cimentaciones 2023, acciones de diseño)
    # k_ort = 30 %
    cross_share:
      value: 30 %
      clause: actions
      basis: unconfirmed
      source: recall

    # Parte del agua en celdas que cuenta como carga muerta (NTC Cimentaciones 2023, cimentaciones
    #   compensadas)
    # k_agua = 1
    F_c_flooded:
      value: 1
      clause: compensated
      basis: unconfirmed
      source: carried-over

    # Reducción del factor de resistencia por vibración severa (NTC Cimentaciones 2023, cimentaciones someras)
    # k_v = 0.5
    vibration_share:
      value: 0.5
      clause: shallow
      basis: unconfirmed
      source: carried-over

    # Factor de resistencia del empuje pasivo (NTC Cimentaciones 2023, factores de carga y de resistencia)
    # F_Rp = 0.35
    F_R_passive:
      value: 0.35
      clause: factors
      basis: unconfirmed
      source: carried-over

    # Factor de carga de la fricción negativa (NTC Cimentaciones 2023, factores de carga y de resistencia)
    # F_c,FN = 1
    F_c_drag:
      value: 1.0
      clause: factors
      basis: unconfirmed
      source: recall

    # Factor de resistencia al pandeo (NTC Cimentaciones 2023, pilotes y pilas)
    # F_R = 0.35
    F_R_buckling:
      value: 0.35
      clause: piles
      basis: unconfirmed
      source: recall

    # Factor de resistencia de la punta en suelo cohesivo (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # F_Rpc = 0.65
    F_R_tip_cohesive:
      value: 0.65
      clause: point_piles
      basis: unconfirmed
      source: recall

    # Factor de resistencia de la punta en suelo friccionante (NTC Cimentaciones 2023, pilotes de punta y
    #   pilas)
    # F_Rpf = 0.35
    F_R_tip_frictional:
      value: 0.35
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Lapso en que se mide la velocidad (NTC Cimentaciones 2023, estados límite de servicio)
    # Δt = 1 semana
    rate_period:
      value: 1 week
      clause: service
      basis: unconfirmed
      source: recall
  layer:

    # Reducción de tan φ por compacidad (NTC Cimentaciones 2023, cimentaciones someras)
    # α = 0.67 + D_r − 0.75 × D_r^2, si D_r < 67 %
    # α = 1, si D_r ≥ 67 %
    # α = 0.67, si no se indica(D_r) (se supone lo más desfavorable)
    alpha:
      cases:
        - when: relative_density < 67 [%]
          value: 0.67 + relative_density - 0.75 * relative_density**2
        - when: relative_density >= 67 [%]
          value: 1
        - when: not given(relative_density)
          value: 0.67
          worst_case: yes
          because:
            es: se toma el suelo como suelto
            en: the soil is taken as loose
      clause: shallow
      basis: unconfirmed
      source: recall

    # Tangente reducida del ángulo de fricción (NTC Cimentaciones 2023, cimentaciones someras)
    # tan φ = α × tan(φ*)
    tan_phi_reduced:
      value: alpha * tan(friction_angle)
      clause: shallow
      basis: unconfirmed
      source: recall

    # Exponente del efecto de escala (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # n_e = 1, si D_r < 35 %
    # n_e = 2, si 35 % ≤ D_r y D_r < 67 %
    # n_e = 3, si D_r ≥ 67 %
    # n_e = 3, si no se indica(D_r) (se supone lo más desfavorable)
    n_scale:
      cases:
        - when: relative_density < 35 [%]
          value: 1
        - when: 35 [%] <= relative_density < 67 [%]
          value: 2
        - when: relative_density >= 67 [%]
          value: 3
        - when: not given(relative_density)
          value: 3
          worst_case: yes
          because:
            es: para el efecto de escala se toma el suelo como denso
            en: for the scale effect the soil is taken as dense
      clause: point_piles
      basis: unconfirmed
      source: recall
  bearing:

    # Distancia hasta la que se revisan estratos subyacentes (NTC Cimentaciones 2023, cimentaciones someras)
    # H_máx = 3.5 × B
    H_soft_reach:
      value: 3.5 * B
      clause: shallow
      basis: unconfirmed
      source: recall

    # Nivel freático bajo el desplante (NTC Cimentaciones 2023, cimentaciones someras)
    # Z = mín(máx(z_w − D, 0), B)
    Z:
      value: min(max(water_table - depth, 0), B)
      clause: shallow
      basis: unconfirmed
      source: recall

    # Peso volumétrico de diseño (NTC Cimentaciones 2023, cimentaciones someras)
    # γ = γ_m, si [El sitio está seco]
    # γ = γ_m − γ_w × (1 − Z / B), si no [El sitio está seco]
    gamma:
      cases:
        - when: dry
          value: gamma_mean
        - when: not dry
          value: gamma_mean - gamma_w * (1 - Z / B)
      clause: shallow
      basis: unconfirmed
      source: recall
  footprint:

    # Reducción por inclinación de la carga (NTC Cimentaciones 2023, cimentaciones someras)
    # f_i = (1 − mín(V / P, 1))^2
    f_i:
      value: (1 - min(V / P, 1))**2
      clause: shallow
      basis: unconfirmed
      source: recall
  soft_layer:

    # Distancia del desplante al estrato (NTC Cimentaciones 2023, cimentaciones someras)
    # H = z_e − D
    H:
      value: depth - base_depth
      clause: shallow
      basis: unconfirmed
      source: recall

    # Ancho ampliado sobre el estrato (NTC Cimentaciones 2023, cimentaciones someras)
    # B* = B′ + H, si H ≥ 1.5 × B′
    # B* = B′ × (1 + 2 / 3 × (H / B′)^2), si H < 1.5 × B′
    B_eff:
      cases:
        - when: H >= 1.5 * base_B
          value: base_B + H
        - when: H < 1.5 * base_B
          value: base_B * (1 + 2 / 3 * (H / base_B)**2)
      clause: shallow
      basis: unconfirmed
      source: recall

    # Largo ampliado sobre el estrato (NTC Cimentaciones 2023, cimentaciones someras)
    # L* = L′ + H, si H ≥ 1.5 × L′
    # L* = L′ × (1 + 2 / 3 × (H / L′)^2), si H < 1.5 × L′
    L_eff:
      cases:
        - when: H >= 1.5 * base_L
          value: base_L + H
        - when: H < 1.5 * base_L
          value: base_L * (1 + 2 / 3 * (H / base_L)**2)
      clause: shallow
      basis: unconfirmed
      source: recall

    # Área ampliada sobre el estrato (NTC Cimentaciones 2023, cimentaciones someras)
    # A* = A′ × B* / B′, si [Forma] = corrida
    # A* = A′ × (B* / B′) × (L* / L′), si [Forma] = circular
    # A* = B* × L*, si [Forma] = rectangular
    A_eff:
      cases:
        - when: shape == "strip"
          value: base_area * B_eff / base_B
        - when: shape == "circle"
          value: base_area * (B_eff / base_B) * (L_eff / base_L)
        - when: shape == "rectangle"
          value: B_eff * L_eff
      clause: shallow
      basis: unconfirmed
      source: recall

    # Relación de lados del área ampliada (NTC Cimentaciones 2023, cimentaciones someras)
    # κ* = 0, si [Forma] = corrida
    # κ* = mín(B* / L*, L* / B*), en otro caso
    B_over_L:
      cases:
        - when: shape == "strip"
          value: 0
        - otherwise: min(B_eff / L_eff, L_eff / B_eff)
      clause: shallow
      basis: unconfirmed
      source: recall
  founded:

    # Coeficiente mínimo de empuje en reposo (NTC Cimentaciones 2023, cimentaciones compensadas)
    # K_mín = 0.7, si [Relleno compactado contra el muro]
    # K_mín = 0.5, si no [Relleno compactado contra el muro]
    K_rest_least:
      cases:
        - when: compacted_backfill
          value: 0.70
        - when: not compacted_backfill
          value: 0.50
      clause: compensated
      basis: unconfirmed
      source: carried-over
  pile_block:

    # Lado menor del bloque (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # B_b = mín(b_x, b_y)
    B_tip:
      value: min(block_width, block_length)
      clause: point_piles
      basis: unconfirmed
      source: recall

    # Capacidad por punta del bloque, sin el suelo entre pilotes como carga ni como capacidad (NTC
    #   Cimentaciones 2023, pilotes de punta y pilas)
    # C_pb = (q_p × A_b + p_vp × n × A_p) × F_re
    C_p_block:
      value: (q_tip * A_block + p_v_tip * n_piles * A_p) * F_re
      clause: point_piles
      basis: unconfirmed
      source: recall
  pile_group:

    # Adherencia de los pilotes por separado (NTC Cimentaciones 2023, pilotes de fricción)
    # S_1 = n × S
    S_singles:
      value: n_piles * S_pile
      clause: friction_piles
      basis: unconfirmed
      source: carried-over

    # Adherencia de las filas en X como bloques (NTC Cimentaciones 2023, pilotes de fricción)
    # S_X = ω_X × S_c
    S_rows:
      value: rows_perimeter * S_soil
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Adherencia de las filas en Y como bloques (NTC Cimentaciones 2023, pilotes de fricción)
    # S_Y = ω_Y × S_c
    S_columns:
      value: columns_perimeter * S_soil
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Adherencia del bloque envolvente (NTC Cimentaciones 2023, pilotes de fricción)
    # S_b = ω_b × S_c
    S_block:
      value: block_perimeter * S_soil
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Adherencia del grupo, sin reducir (NTC Cimentaciones 2023, pilotes de fricción)
    # S_g = mín(S_1, S_X, S_Y, S_b)
    S_group:
      value: min(S_singles, S_rows, S_columns, S_block)
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Coeficiente de capacidad de carga de la punta en suelo cohesivo (NTC Cimentaciones 2023, pilotes de
    #   punta y pilas)
    # N_c* = interpolar(mín(φ_up, 10°), (0°, 7), (5°, 9), (10°, 13))
    N_c_tip:
      value: interpolate(min(phi_u_tip, 10 [deg]), (0 [deg], 7), (5 [deg], 9), (10 [deg], 13))
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Coeficiente de la punta con empotramiento completo (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # N_máx = interpolar log(φ_p, (20°, 12.5), (25°, 26), (30°, 55), (35°, 132), (40°, 350))
    N_max:
      value: interpolate_log(phi_tip, (20 [deg], 12.5), (25 [deg], 26), (30 [deg], 55), (35 [deg], 132), (40 [deg], 350))
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Coeficiente de la punta sin empotramiento (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # N_mín = interpolar log(φ_p, (20°, 7), (25°, 11.5), (30°, 20), (35°, 39), (40°, 78))
    N_min:
      value: interpolate_log(phi_tip, (20 [deg], 7), (25 [deg], 11.5), (30 [deg], 20), (35 [deg], 39), (40 [deg], 78))
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # El suelo de la punta está dentro de la tabla de coeficientes (NTC Cimentaciones 2023, pilotes de punta y
    #   pilas)
    # [El suelo de la punta está dentro de la tabla de coeficientes] = sí, si [Suelo de apoyo de la punta] =
    #   cohesivo
    # [El suelo de la punta está dentro de la tabla de coeficientes] = φ_p ≥ 20° o φ_p = 0, si [Suelo de apoyo
    #   de la punta] = friccionante
    tip_in_table:
      cases:
        - when: bearing_soil == "cohesive"
          value: True
        - when: bearing_soil == "frictional"
          value: phi_tip >= 20 [deg] or phi_tip == 0
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Empotramiento en el estrato de apoyo (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # L_e = máx(z_p − máx(z_c, z_a), 0)
    L_e:
      value: max(tip - max(head, z_bearing_top), 0)
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Capacidad por punta de un pilote (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # C_p = (q_p + p_vp) × A_p × F_re
    C_p:
      value: (q_tip + p_v_tip) * A_p * F_re
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Peso del suelo que desaloja la losa (NTC Cimentaciones 2023, pilotes de fricción)
    # W_e = p_vc × a_x × a_y, si [Hay una losa apoyada en el suelo]
    # W_e = 0 kN, si no [Hay una losa apoyada en el suelo]
    W_removed:
      cases:
        - when: has_slab
          value: p_v_head * slab_width * slab_length
        - when: not has_slab
          value: 0 kN
          because:
            es: No hay losa
            en: There is no slab
      clause: friction_piles
      basis: unconfirmed
      source: recall
  piled:

    # Carga vertical neta (NTC Cimentaciones 2023, pilotes de fricción)
    # P_n = P − W_e
    P_net:
      value: P - W_removed
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Carga del grupo con el peso de los pilotes (NTC Cimentaciones 2023, pilotes y pilas)
    # Q_g = P_g + F_c,CM × n × W_p
    Q_piles:
      value: P_piles + F_dead * n_piles * W_pile
      clause: piles
      basis: unconfirmed
      source: recall

    # Capacidad por adherencia del grupo (NTC Cimentaciones 2023, pilotes de fricción)
    # C_fg = S_g × F_Rf, si no [Se revisan como pilotes de punta] o [Se cuenta el fuste de los pilotes de
    #   punta]
    # C_fg = 0 kN, en otro caso
    C_f_group:
      cases:
        - when: not is_point or count_shaft
          value: S_group * F_R_shaft
        - otherwise: 0 kN
          because:
            es: No se cuenta con el fuste
            en: The shaft is not counted
      clause: friction_piles
      basis: unconfirmed
      source: carried-over

    # Capacidad de los pilotes solos (NTC Cimentaciones 2023, pilotes de fricción)
    # R_p = n × C_p + C_fg
    R_piles:
      value: n_piles * C_p + C_f_group
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Factor de resistencia de la losa (NTC Cimentaciones 2023, factores de carga y de resistencia)
    # F_R = k_v × F_R2, si [Vibración severa] o [Vibración severa en toda la construcción]
    # F_R = F_R2, en otro caso
    F_R:
      cases:
        - when: severe_vibration or building_vibrates
          value: vibration_share * F_R_high
        - otherwise: F_R_high
      clause: factors
      basis: unconfirmed
      source: recall

    # Capacidad neta de la losa sola en su desplante (NTC Cimentaciones 2023, pilotes de fricción)
    # R_l0 = r × A′ − W_e, si [La resultante comprime y cae dentro de la base]
    # R_l0 = 0 kN, si no [La resultante comprime y cae dentro de la base]
    R_contact:
      cases:
        - when: inside
          value: r * A_eff - W_removed
        - when: not inside
          value: 0 kN
          because:
            es: La resultante cae fuera de la losa, o la levanta
            en: The resultant lies outside the slab, or lifts it
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # La losa sola resiste la combinación (NTC Cimentaciones 2023, pilotes de fricción)
    # [La losa sola resiste la combinación] = no, si no [Hay una losa apoyada en el suelo]
    # [La losa sola resiste la combinación] = no, si [Hay una losa apoyada en el suelo] y (no [La resultante
    #   comprime y cae dentro de la base] o Q_dg ≥ R_l0)
    # [La losa sola resiste la combinación] = Q_dg < R_l, en otro caso
    slab_alone:
      cases:
        - when: not has_slab
          value: False
        - when: has_slab and (not inside or Q_d >= R_contact)
          value: False
        - otherwise: Q_d < R_slab
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Capacidad del grupo (NTC Cimentaciones 2023, pilotes de fricción)
    # R = R_p, si no [Hay una losa apoyada en el suelo]
    # R = R_p, si [Hay una losa apoyada en el suelo] y R_l0 ≤ R_p
    # R = máx(R_l, R_p), en otro caso
    R_group:
      cases:
        - when: not has_slab
          value: R_piles
        - when: has_slab and R_contact <= R_piles
          value: R_piles
          because:
            es: Los pilotes solos resisten más que la losa sola; no se suman
            en: The piles alone carry more than the slab alone; they are not added
        - otherwise: max(R_slab, R_piles)
      clause: friction_piles
      basis: unconfirmed
      source: carried-over
  under_tips:

    # Factor de resistencia de un estrato bajo las puntas (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # F_R = F_Rpc, si [Suelo de apoyo] = cohesivo
    # F_R = F_Rpf, si [Suelo de apoyo] = friccionante
    F_R:
      cases:
        - when: behaviour == "cohesive"
          value: F_R_tip_cohesive
        - when: behaviour == "frictional"
          value: F_R_tip_frictional
      clause: point_piles
      basis: unconfirmed
      source: recall
  under_slab:

    # Capacidad neta de la losa que admite el estrato (NTC Cimentaciones 2023, cimentaciones someras)
    # R_e = (r − p*_v) × A* + p_v × A′ − W_e, si H < H_máx
    # R_e = R_l0, si H ≥ H_máx
    R_layer:
      cases:
        - when: H < base_reach
          value: (r - p_v) * A_eff + base_p_v * base_area - W_removed
        - when: H >= base_reach
          value: R_contact
          because:
            es: El estrato queda demasiado abajo para influir
            en: The layer is too deep to matter
      clause: shallow
      basis: unconfirmed
      source: recall
  shaft:

    # Cohesión que actúa en el fuste (NTC Cimentaciones 2023, pilotes de fricción)
    # c_u = c, si [Comportamiento] = cohesivo
    # c_u = 0 kPa, si [Comportamiento] = friccionante
    c_shaft:
      cases:
        - when: behaviour == "cohesive"
          value: cohesion
        - when: behaviour == "frictional"
          value: 0 kPa
          because:
            es: Solo cuentan los estratos cohesivos
            en: Only cohesive layers count
      clause: friction_piles
      basis: unconfirmed
      source: carried-over

    # Adherencia entre el suelo y el pilote (NTC Cimentaciones 2023, pilotes de fricción)
    # f = mín(α_a × c_u, 0.5 × √(máx(p′_v, 0) × c_u)), si se indica(α_a)
    # f = mín(c_u, 0.5 × √(máx(p′_v, 0) × c_u)), en otro caso
    f:
      cases:
        - when: given(adhesion)
          value: min(adhesion * c_shaft, 0.5 * sqrt(max(p_v_eff, 0) * c_shaft))
        - otherwise: min(c_shaft, 0.5 * sqrt(max(p_v_eff, 0) * c_shaft))
      clause: friction_piles
      basis: unconfirmed
      source: recall

    # Adherencia del tramo (NTC Cimentaciones 2023, pilotes de fricción)
    # ΔS = ω × f × h
    S_layer:
      value: perimeter * f * thickness
      clause: friction_piles
      basis: unconfirmed
      source: carried-over

    # Resistencia del tramo por metro de perímetro (NTC Cimentaciones 2023, pilotes de fricción)
    # ΔS_c = c_u × h
    S_per_metre:
      value: c_shaft * thickness
      clause: friction_piles
      basis: unconfirmed
      source: recall
  shaft_demand:

    # Parte sísmica de la solicitación (NTC Cimentaciones 2023, pilotes de fricción)
    # s = mín(máx(P_S / Q_dg, 0), 1), si Q_dg > 0
    # s = 1, en otro caso
    s:
      cases:
        - when: Q_d > 0
          value: min(max(Q_seismic / Q_d, 0), 1)
        - otherwise: 1
      clause: friction_piles
      basis: unconfirmed
      source: carried-over

    # Factor de resistencia del fuste (NTC Cimentaciones 2023, pilotes de fricción)
    # F_Rf = 0.65
    F_R_shaft:
      value: 0.65
      clause: friction_piles
      basis: unconfirmed
      source: recall
  pile:

    # Capacidad por adherencia de un pilote (NTC Cimentaciones 2023, pilotes de fricción)
    # C_f = S × F_Rf, si no [Se revisan como pilotes de punta] o [Se cuenta el fuste de los pilotes de punta]
    # C_f = 0 kN, en otro caso
    C_f:
      cases:
        - when: not is_point or count_shaft
          value: S_pile * F_R_shaft
        - otherwise: 0 kN
          because:
            es: No se cuenta con el fuste
            en: The shaft is not counted
      clause: friction_piles
      basis: unconfirmed
      source: carried-over
  heaviest_pile:

    # Término de la rigidez del pilote (NTC Cimentaciones 2023, pilotes y pilas)
    # P_E = π^2 × E × I / (4 × L^2)
    P_bending:
      value: pi**2 * pile_modulus * I / (4 * L_pile**2)
      clause: piles
      basis: unconfirmed
      source: recall

    # Término de la rigidez del suelo (NTC Cimentaciones 2023, pilotes y pilas)
    # P_K = 4 × K_h × B × L^2 / π^2
    P_soil:
      value: 4 * subgrade_modulus * size * L_pile**2 / pi**2
      clause: piles
      basis: unconfirmed
      source: recall

    # Carga crítica de pandeo (NTC Cimentaciones 2023, pilotes y pilas)
    # P_cr = mín(N_1^2 × P_E + P_K / N_1^2, N_2^2 × P_E + P_K / N_2^2)
    P_critical:
      value: min(N_below**2 * P_bending + P_soil / N_below**2, N_above**2 * P_bending + P_soil / N_above**2)
      clause: piles
      basis: unconfirmed
      source: recall
  tip_formula:

    # Empotramiento que desarrolla toda la capacidad (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # L_máx = 4 × B_p × tan(45° + φ_p / 2)
    L_full:
      value: 4 * B_tip * tan(45 [deg] + phi_tip / 2)
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Coeficiente de capacidad de carga de la punta en suelo friccionante (NTC Cimentaciones 2023, pilotes de
    #   punta y pilas)
    # N_q* = N_mín + (N_máx − N_mín) × mín(1, L_e / L_máx)
    N_q_tip:
      value: N_min + (N_max - N_min) * min(1, L_e / L_full)
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Capacidad neta reducida de la punta (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # q_p = c_up × N_c* × F_Rpc, si [Suelo de apoyo de la punta] = cohesivo
    # q_p = p′_vp × N_q* × F_Rpf, si [Suelo de apoyo de la punta] = friccionante y φ_p ≠ 0
    # q_p = 0 kPa, si [Suelo de apoyo de la punta] = friccionante y φ_p = 0
    q_tip:
      cases:
        - when: bearing_soil == "cohesive"
          value: c_tip * N_c_tip * F_R_tip_cohesive
        - when: bearing_soil == "frictional" and phi_tip != 0
          value: p_v_eff_tip * N_q_tip * F_R_tip_frictional
        - when: bearing_soil == "frictional" and phi_tip == 0
          value: 0 kPa
          because:
            es: El suelo de la punta no tiene fricción
            en: The tip's soil has no friction
      clause: point_piles
      basis: unconfirmed
      source: carried-over

    # Reducción por efecto de escala (NTC Cimentaciones 2023, pilotes de punta y pilas)
    # F_re = ((B_p + 0.5 m) / (2 × B_p))^n_ep, si [Suelo de apoyo de la punta] = friccionante y B_p > 0.5 m
    # F_re = 1, en otro caso
    F_re:
      cases:
        - when: bearing_soil == "frictional" and B_tip > 0.5 [m]
          value: ((B_tip + 0.5 [m]) / (2 * B_tip))**n_scale_tip
        - otherwise: 1
      clause: point_piles
      basis: unconfirmed
      source: recall
  excavation:

    # Sobrecarga mínima (NTC Cimentaciones 2023, excavaciones)
    # q_mín = 1.5 t/m²
    q_least:
      value: 1.5 t/m2
      clause: excavations
      basis: unconfirmed
      source: carried-over

    # Sobrecarga de diseño (NTC Cimentaciones 2023, excavaciones)
    # q = máx(q_mín, F_c,CV × q_0), si se indica(q_0)
    # q = q_mín, si no se indica(q_0) (se supone lo más desfavorable)
    q:
      cases:
        - when: given(surcharge)
          value: max(q_least, F_c_live * surcharge)
        - when: not given(surcharge)
          value: q_least
          worst_case: yes
          because:
            es: se toma la sobrecarga mínima
            en: the least surcharge is taken
      clause: excavations
      basis: unconfirmed
      source: carried-over
  pit:

    # Factor de resistencia (NTC Cimentaciones 2023, excavaciones)
    # F_R = 0.5, si [Una falla afectaría a vecinos o servicios]
    # F_R = 0.7, si no [Una falla afectaría a vecinos o servicios]
    F_R:
      cases:
        - when: affects_neighbours
          value: 0.5
        - when: not affects_neighbours
          value: 0.7
      clause: excavations
      basis: unconfirmed
      source: carried-over

    # El corte es en arcilla blanda (NTC Cimentaciones 2023, excavaciones ademadas)
    # [El corte es en arcilla blanda] = ([Hay suelo cohesivo en las paredes] o [Hay suelo cohesivo a poca
    #   profundidad bajo el fondo]) y c < 25 kPa
    soft_cut:
      value: (clay_beside or clay_below) and c_cut < 25 [kPa]
      clause: braced_cuts
      basis: unconfirmed
      source: recall

    # El fondo está cerca de la falla (NTC Cimentaciones 2023, excavaciones ademadas)
    # [El fondo está cerca de la falla] = [Hay suelo cohesivo a poca profundidad bajo el fondo] y p_v ≥ N_c ×
    #   c_u
    near_heave:
      value: clay_below and p_v >= N_c * c_u
      clause: braced_cuts
      basis: unconfirmed
      source: recall

    # Relación de asentamiento a profundidad, según Peck (NTC Cimentaciones 2023, excavaciones ademadas)
    # k_a = 2 %, si [El corte es en arcilla blanda]
    # k_a = 1 %, si no [El corte es en arcilla blanda]
    settlement_share:
      cases:
        - when: soft_cut
          value: 2 %
        - when: not soft_cut
          value: 1 %
      clause: braced_cuts
      basis: unconfirmed
      source: recall
  aquifer:

    # Espesor de suelo entre el fondo y el estrato (NTC Cimentaciones 2023, subpresión en excavaciones)
    # h = z_p − H
    h:
      value: z_top - depth
      clause: uplift
      basis: unconfirmed
      source: carried-over

    # Altura piezométrica en la cima del estrato (NTC Cimentaciones 2023, subpresión en excavaciones)
    # h_w = mín(u / γ_w, máx(z_p − z_b, 0)), si [El estrato tiene pozos de alivio]
    # h_w = u / γ_w, si no [El estrato tiene pozos de alivio]
    h_w:
      cases:
        - when: relieved
          value: min(u_top / gamma_w, max(z_top - well_level, 0))
        - when: not relieved
          value: u_top / gamma_w
      clause: uplift
      basis: unconfirmed
      source: carried-over

    # Espesor de suelo que equilibra la subpresión (NTC Cimentaciones 2023, subpresión en excavaciones)
    # h_mín = γ_w / γ_m × h_w
    h_least:
      value: gamma_w / gamma_m * h_w
      clause: uplift
      basis: unconfirmed
      source: carried-over

    # El peso del suelo supera la subpresión (NTC Cimentaciones 2023, subpresión en excavaciones)
    # [El peso del suelo supera la subpresión] = h_mín < h
    holds:
      value: h_least < h
      clause: uplift
      basis: unconfirmed
      source: carried-over
  layer_under_base:

    # Consolidación primaria (NTC Cimentaciones 2023, estados límite de servicio)
    # δ_p = 0 m, si no [Cuenta en el asentamiento diferido]
    # δ_p = ε × h, si [Cuenta en el asentamiento diferido] y [Datos de compresibilidad] = compresibilidad
    #   volumétrica
    # δ_p = Δe / (1 + e_0) × h, en otro caso
    s_primary:
      cases:
        - when: not consolidating
          value: 0 m
        - when: consolidating and described_by == "m_v"
          value: strain * thickness
        - otherwise: delta_e / (1 + e_0) * thickness
      clause: service
      basis: unconfirmed
      source: carried-over
  service:

    # Asentamiento medio admisible (NTC Cimentaciones 2023, estados límite de servicio)
    # δ_lím = δ_lím,I, si [Zona geotécnica] = I
    # δ_lím = δ_lím,II, si [Zona geotécnica] ≠ I
    s_limit:
      cases:
        - when: zone == "I"
          value: s_limit_hills
        - when: zone != "I"
          value: s_limit_soft
      clause: service
      basis: unconfirmed
      source: recall

    # Inclinación visible admisible (NTC Cimentaciones 2023, estados límite de servicio)
    # θ_lím = 100 / (100 + 3 × h_c / 1 m) × 1 %
    tilt_limit:
      value: 100 / (100 + 3 * building_height / 1 [m]) * 1 [%]
      clause: service
      basis: unconfirmed
      source: recall

    # Distorsión angular admisible según la estructura (NTC Cimentaciones 2023, estados límite de servicio)
    # β_e = 0.006, si [Tipo de estructura] = marcos de acero
    # β_e = 0.004, si [Tipo de estructura] ∈ (marcos de concreto, paneles)
    # β_e = 0.002, si [Tipo de estructura] = muros de mampostería
    # β_e = 0.001, si [Tipo de estructura] = acabados muy sensibles
    distortion_of_structure:
      cases:
        - when: structure == "steel_frame"
          value: 0.006
        - when: structure in ("concrete_frame", "panels")
          value: 0.004
        - when: structure == "masonry"
          value: 0.002
        - when: structure == "sensitive_finishes"
          value: 0.001
      clause: service
      basis: unconfirmed
      source: recall

    # Distorsión angular admisible (NTC Cimentaciones 2023, estados límite de servicio)
    # β_lím = β_d, si se indica(β_d)
    # β_lím = 0.001, si no se indica(β_d) (se supone lo más desfavorable)
    distortion_allowed:
      cases:
        - when: given(distortion_limit)
          value: distortion_limit
          because:
            es: Límite declarado por quien firma
            en: The limit that the signer states
        - when: not given(distortion_limit)
          value: 0.001
          worst_case: yes
          because:
            es: no se conoce la tabla de esta edición, y se toma 0.001, el límite más estricto de la anterior
            en: this edition's table is not known, and 0.001, the strictest limit of the one before, is taken
      clause: service
      basis: unconfirmed
      source: carried-over

    # Asentamiento medio admisible en las zonas II y III (NTC Cimentaciones 2023, estados límite de servicio)
    # δ_lím,II = 15 cm, si [Construcción colindante]
    # δ_lím,II = 30 cm, si no [Construcción colindante]
    s_limit_soft:
      cases:
        - when: adjoining
          value: 15 cm
        - when: not adjoining
          value: 30 cm
      clause: service
      basis: unconfirmed
      source: recall
  service_case:

    # Emersión admisible (NTC Cimentaciones 2023, estados límite de servicio)
    # δ_e,lím = 15 cm, si [Construcción colindante]
    # δ_e,lím = 30 cm, si no [Construcción colindante]
    emersion_limit:
      cases:
        - when: adjoining
          value: 15 cm
        - when: not adjoining
          value: 30 cm
      clause: service
      basis: unconfirmed
      source: recall

    # Asentamiento diferido admisible en ese lapso (NTC Cimentaciones 2023, estados límite de servicio)
    # δ_v,lím = 1 cm
    rate_limit:
      value: 1 cm
      clause: service
      basis: unconfirmed
      source: recall
  wall:

    # Coeficiente sísmico de la zona (NTC Cimentaciones 2023, muros de contención)
    # c_z = 0.16, si [Zona geotécnica] = I
    # c_z = 0.32, si [Zona geotécnica] = II
    # c_z = 0.4, si [Zona geotécnica] = III
    c_zone:
      cases:
        - when: zone == "I"
          value: 0.16
        - when: zone == "II"
          value: 0.32
        - when: zone == "III"
          value: 0.40
      clause: walls
      basis: unconfirmed
      source: recall

    # Menor coeficiente sísmico que se acepta (NTC Cimentaciones 2023, muros de contención)
    # k_mín = c_z / 3, si [Grupo de la construcción] = B
    # k_mín = 1.5 × c_z / 3, si [Grupo de la construcción] = A
    k_h_least:
      cases:
        - when: group == "B"
          value: c_zone / 3
        - when: group == "A"
          value: 1.5 * c_zone / 3
      clause: walls
      basis: unconfirmed
      source: recall

    # Coeficiente sísmico horizontal (NTC Cimentaciones 2023, muros de contención)
    # k_h = 0.133, si no se indica(k_hd) y [Grupo de la construcción] = B
    # k_h = 0.2, si no se indica(k_hd) y [Grupo de la construcción] = A
    # k_h = máx(k_hd, k_mín), si se indica(k_hd)
    k_h:
      cases:
        - when: not given(stated_horizontal) and group == "B"
          value: 0.133
        - when: not given(stated_horizontal) and group == "A"
          value: 0.20
        - when: given(stated_horizontal)
          value: max(stated_horizontal, k_h_least)
      clause: walls
      basis: unconfirmed
      source: carried-over

    # Coeficiente sísmico vertical (NTC Cimentaciones 2023, muros de contención)
    # k_v = k_vd, si se indica(k_vd)
    # k_v = 0, en otro caso
    k_v:
      cases:
        - when: given(stated_vertical)
          value: stated_vertical
        - otherwise: 0
      clause: walls
      basis: unconfirmed
      source: carried-over

    # Factor de carga de un muro en condición estática (NTC Cimentaciones 2023, muros de contención)
    # F_c,e = 1.4
    F_c_wall_static:
      value: 1.4
      clause: walls
      basis: unconfirmed
      source: carried-over

    # Factor de carga de un muro con sismo (NTC Cimentaciones 2023, muros de contención)
    # F_c,s = 1.1
    F_c_wall_seismic:
      value: 1.1
      clause: walls
      basis: unconfirmed
      source: carried-over

    # Factor de carga estático para deslizamiento (NTC Cimentaciones 2023, muros de contención)
    # F_c,d = 1.4
    F_c_sliding_static:
      value: 1.4
      clause: walls
      basis: unconfirmed
      source: recall

    # Factor de resistencia al volteo (NTC Cimentaciones 2023, muros de contención)
    # F_Rv = 0.7
    F_R_overturning:
      value: 0.7
      clause: walls
      basis: unconfirmed
      source: carried-over

    # Factor de resistencia al deslizamiento (NTC Cimentaciones 2023, muros de contención)
    # F_Rd = 0.9
    F_R_sliding:
      value: 0.9
      clause: walls
      basis: unconfirmed
      source: carried-over
  wall_case:

    # Factor de carga (NTC Cimentaciones 2023, muros de contención)
    # F_c = F_c,e, si no [Con sismo]
    # F_c = F_c,s, si [Con sismo]
    F_c:
      cases:
        - when: not seismic
          value: F_c_wall_static
        - when: seismic
          value: F_c_wall_seismic
      clause: walls
      basis: unconfirmed
      source: carried-over

    # Factor de carga para deslizamiento (NTC Cimentaciones 2023, muros de contención)
    # F_cd = F_c,d, si no [Con sismo]
    # F_cd = F_c,s, si [Con sismo]
    F_c_sliding:
      cases:
        - when: not seismic
          value: F_c_sliding_static
        - when: seismic
          value: F_c_wall_seismic
      clause: walls
      basis: unconfirmed
      source: carried-over
  wall_slip:

    # Factor de seguridad requerido (NTC Cimentaciones 2023, muros de contención)
    # FS_req = F_cd / F_Rd
    FS_required:
      value: F_c_sliding / F_R_sliding
      clause: walls
      basis: unconfirmed
      source: recall
  cut:

    # Factor de resistencia del talud (NTC Cimentaciones 2023, taludes)
    # F_R = 0.6, si [Una falla afectaría a vecinos o servicios]
    # F_R = 0.7, si no [Una falla afectaría a vecinos o servicios]
    F_R_slope:
      cases:
        - when: affects_neighbours
          value: 0.6
        - when: not affects_neighbours
          value: 0.7
      clause: slopes
      basis: unconfirmed
      source: recall

    # Factor de seguridad que debe superarse (NTC Cimentaciones 2023, taludes)
    # FS_mín = 1 / F_R
    FS_least:
      value: 1 / F_R_slope
      clause: slopes
      basis: unconfirmed
      source: recall

rules:

  # Categoría de la investigación del subsuelo (NTC Cimentaciones 2023, investigación del subsuelo)
  # Exige: [Categoría de la investigación realizada] = pesada o no [Construcción pesada, extensa o con
  #   excavación profunda]
  - id: site.category
    require: investigation == "heavy" or not heavy
    clause: site
    basis: unconfirmed
    source: carried-over

  # Número y profundidad de las exploraciones (NTC Cimentaciones 2023, investigación del subsuelo)
  # Exige: entero superior(P_c / s) ≤ n
  - id: site.explorations
    require: ceil(building_perimeter / perimeter_per_exploration) <= n_deep_enough
    clause: site
    basis: unconfirmed
    source: carried-over

  # Acciones sísmicas en ambas direcciones (NTC Cimentaciones 2023, acciones de diseño)
  # Exige: [Se indica el sismo en X] y [Se indica el sismo en Y]
  - id: actions.seismic
    require: has_seismic_x and has_seismic_y
    clause: actions
    basis: unconfirmed
    source: recall

  # Capacidad de carga de un estrato subyacente (NTC Cimentaciones 2023, cimentaciones someras)
  # Exige: (P − p_v × A′) / A* < r − p*_v
  # Aplica si: H < H_máx
  # No cumple a menos que: [La resultante comprime y cae dentro de la base]
  - id: shallow.soft_layer
    when: H < base_reach
    provided:
      - that: inside
        otherwise: fail
        because:
          es: 'No queda área de apoyo: la resultante cae fuera de la base o el cimiento se levanta'
          en: 'No bearing area is left: the resultant lies outside the base, or the foundation lifts'
    require: (P - base_p_v * base_area) / A_eff < r - p_v
    clause: shallow
    basis: unconfirmed
    source: recall

  # Flotación (NTC Cimentaciones 2023, cimentaciones compensadas)
  # Exige: U < F_W × W
  # Queda sin determinar a menos que: no [Solo cumple por un relleno no confirmado]
  # U = máx(u, 0) × A
  # W = W_obra, si [Durante la construcción]
  # W = P_CM, si no [Durante la construcción] y [La carga muerta incluye el peso propio]
  # W = P_CM + W_p, en otro caso
  # F_W = 0.9
  # [Solo cumple por un relleno no confirmado] = [Se pesa suelo sobre la losa sin saber si lo hay] y no
  #   [Durante la construcción] y (F_W × (W − p_r × A) ≤ U y U < F_W × W)
  # C = p_v / q_s
  - id: mat.flotation
    let:
      U:
        title:
          es: Subpresión total
          en: Whole uplift
        value: max(u, 0) * A
      W:
        title:
          es: Peso muerto
          en: Dead weight
        cases:
          - when: in_construction
            value: construction_dead
          - when: not in_construction and weight_included
            value: P_dead
          - otherwise: P_dead + W_self
      F_W:
        title:
          es: Factor del peso que se opone a la flotación
          en: Factor of the weight that resists flotation
        value: 0.9
      held_by_unstated_soil:
        title:
          es: Solo cumple por un relleno no confirmado
          en: It holds only through unconfirmed soil
        value: fill_unstated and not in_construction and F_W * (W - p_fill * A) <= U < F_W * W
      compensation:
        title:
          es: Grado de compensación
          en: Degree of compensation
        symbol: C
        value: p_v / q_gross
        shown_in: '%'
    provided:
      - that: not held_by_unstated_soil
        otherwise: undetermined
        because:
          es: 'Solo cumple si hay suelo sobre la losa, y un cajón no lo tiene: indique en «floor» hasta dónde llega el relleno'
          en: 'It holds only with soil over the slab, and a box has none: say under “floor” how high the fill reaches'
    require: U < F_W * W
    clause: compensated
    basis: unconfirmed
    source: recall

  # Empuje en reposo sobre los muros de sótano (NTC Cimentaciones 2023, cimentaciones compensadas)
  # Informa: E_0
  # Aplica si: se indica(H) y H > 0
  - id: basement.thrust
    when: given(H_basement) and H_basement > 0
    clause: compensated
    basis: unconfirmed
    source: carried-over

  # Capacidad de carga del bloque de pilotes de punta (NTC Cimentaciones 2023, pilotes de punta y pilas)
  # Exige: Q_dg < C_pb + C_fg
  # Aplica si: [Se revisan como pilotes de punta] y n > 1
  # Queda sin determinar a menos que: [El suelo de la punta está dentro de la tabla de coeficientes]
  - id: piles.point.group
    when: is_point and n_piles > 1
    provided:
      - that: tip_in_table
        otherwise: undetermined
        because:
          es: El ángulo de fricción reducido de «{bearing_layer}», {phi_tip}, queda por debajo de la tabla de coeficientes de punta
          en: The reduced friction angle of “{bearing_layer}”, {phi_tip}, is below the table of tip factors
    require: Q_d < C_p_block + C_f_group
    clause: point_piles
    basis: unconfirmed
    source: recall

  # Capacidad de carga del grupo de pilotes de fricción (NTC Cimentaciones 2023, pilotes de fricción)
  # Exige: Q_dg < R
  # Aplica si: no [Se revisan como pilotes de punta]
  - id: piles.friction.group
    when: not is_point
    require: Q_d < R_group
    clause: friction_piles
    basis: unconfirmed
    source: carried-over

  # Capacidad de carga de cada pilote de fricción (NTC Cimentaciones 2023, pilotes de fricción)
  # Exige: Q_di < C_f + C_p
  # Aplica si: no [Se revisan como pilotes de punta] y no [La losa sola resiste la combinación]
  - id: piles.friction.single
    when: not is_point and not slab_alone
    require: Q_d < C_f + C_p
    clause: friction_piles
    basis: unconfirmed
    source: carried-over

  # Capacidad de carga de cada pilote de punta o pila (NTC Cimentaciones 2023, pilotes de punta y pilas)
  # Exige: Q_di < C_p + C_f
  # Aplica si: [Se revisan como pilotes de punta]
  # Queda sin determinar a menos que: [El suelo de la punta está dentro de la tabla de coeficientes]
  - id: piles.point.single
    when: is_point
    provided:
      - that: tip_in_table
        otherwise: undetermined
        because:
          es: El ángulo de fricción reducido de «{bearing_layer}», {phi_tip}, queda por debajo de la tabla de coeficientes de punta
          en: The reduced friction angle of “{bearing_layer}”, {phi_tip}, is below the table of tip factors
    require: Q_d < C_p + C_f
    clause: point_piles
    basis: unconfirmed
    source: carried-over

  # Pandeo de pilotes esbeltos (NTC Cimentaciones 2023, pilotes y pilas)
  # Exige: Q_di ≤ F_R × P_cr
  # Aplica si: B < 0.4 m
  - id: piles.buckling
    when: size < 0.4 [m]
    require: Q_d <= F_R_buckling * P_critical
    clause: piles
    basis: unconfirmed
    source: carried-over

  # Carga lateral y flexión en los pilotes (NTC Cimentaciones 2023, pilotes y pilas)
  # Se declara que se revisaron los pilotes y las pilas por carga lateral y por flexión
  - id: piles.lateral
    declare:
      es: se revisaron los pilotes y las pilas por carga lateral y por flexión
      en: the piles and piers were checked for lateral load and bending
    clause: piles
    basis: unconfirmed
    source: recall

  # Falla de fondo por cortante (NTC Cimentaciones 2023, excavaciones)
  # Exige: p_v + q < c_u × N_c × F_R
  # Aplica si: [Hay suelo cohesivo a poca profundidad bajo el fondo]
  - id: excavation.heave
    when: clay_below
    require: p_v + q < c_u * N_c * F_R
    clause: excavations
    basis: unconfirmed
    source: carried-over

  # Falla de fondo por subpresión (NTC Cimentaciones 2023, subpresión en excavaciones)
  # Exige: h_mín < h
  # Aplica si: [El estrato es permeable]
  # Queda sin determinar a menos que: [El peso del suelo supera la subpresión] o [Se conoce el suelo hasta
  #   donde importa]
  - id: excavation.uplift
    when: pervious
    provided:
      - that: holds or soil_known
        otherwise: undetermined
        because:
          es: El perfil es demasiado corto
          en: The profile is too short
    require: h_least < h
    clause: uplift
    basis: unconfirmed
    source: carried-over

  # Estabilidad de las construcciones vecinas (NTC Cimentaciones 2023, excavaciones)
  # Se declara que se revisó la estabilidad de las construcciones vecinas a la excavación
  # Aplica si: [Una falla afectaría a vecinos o servicios]
  - id: excavation.neighbours
    when: affects_neighbours
    declare:
      es: se revisó la estabilidad de las construcciones vecinas a la excavación
      en: the stability of the buildings beside the excavation was checked
    clause: excavations
    basis: unconfirmed
    source: recall

  # Control del flujo de agua (NTC Cimentaciones 2023, excavaciones)
  # Se declara que se diseñó el sistema de bombeo
  # Aplica si: [Tiene pozos de alivio] o (no [El sitio está seco] y H_f > z_w)
  - id: excavation.dewatering
    when: pumped or (not dry and final_depth > water_table)
    declare:
      es: se diseñó el sistema de bombeo
      en: the pumping was designed
    clause: excavations
    basis: unconfirmed
    source: carried-over

  # Empotramiento del ademe (pateo) (NTC Cimentaciones 2023, excavaciones ademadas)
  # Se declara que se revisó el empotramiento del ademe contra la falla por pateo
  # Aplica si: [Soporte de la excavación] = ademada
  - id: excavation.toe
    when: support == "braced"
    declare:
      es: se revisó el empotramiento del ademe contra la falla por pateo
      en: the wall's embedment was checked against kick-out
    clause: braced_cuts
    basis: unconfirmed
    source: recall

  # Asentamiento medio (NTC Cimentaciones 2023, estados límite de servicio)
  # Exige: δ_m ≤ δ_lím
  # Queda sin determinar a menos que: [Se conoce la planta de la cimentación] o δ_m > δ_lím
  - id: service.settlement
    provided:
      - that: positioned or s_mean > s_limit
        otherwise: undetermined
        because:
          es: Sin la posición de cada cimiento no se sabe cuánto se cargan unos a otros
          en: Without each foundation's position, how they load each other is not known
    require: s_mean <= s_limit
    clause: service
    basis: unconfirmed
    source: recall

  # Emersión (NTC Cimentaciones 2023, estados límite de servicio)
  # Exige: δ_e ≤ δ_e,lím
  # Queda sin determinar a menos que: [Se conoce la planta de la cimentación] o no [Algún cimiento o sótano
  #   descarga el suelo] o δ_e > δ_e,lím
  - id: service.emersion
    provided:
      - that: positioned or not ground_is_unloaded or emersion > emersion_limit
        otherwise: undetermined
        because:
          es: Sin la posición de cada cimiento no se sabe cuánto se cargan unos a otros
          en: Without each foundation's position, how they load each other is not known
    require: emersion <= emersion_limit
    clause: service
    basis: unconfirmed
    source: recall

  # Velocidad del asentamiento diferido por semana (NTC Cimentaciones 2023, estados límite de servicio)
  # Exige: δ_v ≤ δ_v,lím
  # Queda sin determinar a menos que: [Se conoce la planta de la cimentación] o δ_v > δ_v,lím
  - id: service.rate
    provided:
      - that: positioned or s_once_built > rate_limit
        otherwise: undetermined
        because:
          es: Sin la posición de cada cimiento no se sabe cuánto se cargan unos a otros
          en: Without each foundation's position, how they load each other is not known
    require: s_once_built <= rate_limit
    clause: service
    basis: unconfirmed
    source: recall

  # Inclinación media (NTC Cimentaciones 2023, estados límite de servicio)
  # Exige: θ ≤ θ_lím
  # Queda sin determinar a menos que: [Se conoce la planta de la cimentación] o θ > θ_lím
  # Queda sin determinar a menos que: [Es aplicable el cálculo lineal] o θ > θ_lím
  # θ = √(θ_x^2 + θ_y^2)
  - id: service.tilt
    let:
      tilt:
        title:
          es: Inclinación
          en: Tilt
        symbol: θ
        value: sqrt(slope_x**2 + slope_y**2)
        shown_in: '%'
    provided:
      - that: positioned or tilt > tilt_limit
        otherwise: undetermined
        because:
          es: Sin la posición de cada cimiento no se sabe cuánto se cargan unos a otros
          en: Without each foundation's position, how they load each other is not known
      - that: bears_all_over or tilt > tilt_limit
        otherwise: undetermined
        because:
          es: 'La carga de servicio cae fuera del núcleo central: un borde se despega, y la inclinación será mayor que la calculada, de {tilt}'
          en: 'The service load lies outside the kern: one edge lifts, and the tilt will be more than the {tilt} computed'
    require: tilt <= tilt_limit
    clause: service
    basis: unconfirmed
    source: recall

  # Asentamiento diferencial (NTC Cimentaciones 2023, estados límite de servicio)
  # Exige: |δ_1 − δ_2| / d ≤ β_lím
  # Aplica si: n ≥ 2
  - id: service.differential
    when: n_bases >= 2
    require: abs(s_first - s_second) / pair_distance <= distortion_allowed
    clause: service
    basis: unconfirmed
    source: recall

  # Volteo del muro (NTC Cimentaciones 2023, muros de contención)
  # Exige: F_c × M_v < F_Rv × M_r
  - id: wall.overturning
    require: F_c * M_o < F_R_overturning * M_r
    clause: walls
    basis: unconfirmed
    source: carried-over

  # Deslizamiento del muro (NTC Cimentaciones 2023, muros de contención)
  # Exige: F_cd × F < F_Rd × R
  # No cumple a menos que: N > 0
  # R = N × tan(δ_b) + R_p, si c_a = 0
  # R = N × tan(δ_b) + c_a × B_c × 1 m + R_p, si c_a > 0
  - id: wall.sliding
    let:
      R:
        title:
          es: Resistencia al deslizamiento
          en: Resistance to sliding
        symbol: R
        cases:
          - when: base_adhesion == 0
            value: N * tan(base_friction) + R_passive
          - when: base_adhesion > 0
            value: N * tan(base_friction) + base_adhesion * B_contact * 1 [m] + R_passive
    provided:
      - that: N > 0
        otherwise: fail
        because:
          es: La subpresión, {U}, levanta el muro
          en: The uplift, {U}, lifts the wall
    require: F_c_sliding * F < F_R_sliding * R
    clause: walls
    basis: unconfirmed
    source: carried-over

  # Estabilidad general del muro (NTC Cimentaciones 2023, muros de contención)
  # Exige: FS_req < FS
  # Queda sin determinar a menos que: [Ya se halló un círculo que no cumple] o (no [El círculo llega al fondo
  #   del perfil] y ([Hay base firme bajo el perfil] o z_perfil ≥ z_req))
  # Queda sin determinar a menos que: [Ya se halló un círculo que no cumple] o [La búsqueda es concluyente]
  # [Ya se halló un círculo que no cumple] = FS ≤ FS_req
  - id: wall.global
    let:
      slides:
        title:
          es: Ya se halló un círculo que no cumple
          en: A circle that fails was already found
        value: FS_bishop <= FS_required
    provided:
      - that: slides or (not on_unknown_soil and (firm_base or profile_depth >= z_to_know))
        otherwise: undetermined
        because:
          es: 'El perfil termina a {profile_depth} y podría regir un círculo más profundo: agregue estratos en «site.layers», o indique «firm_base: yes» si ahí empieza un manto firme'
          en: 'The profile ends at {profile_depth} and a deeper circle could govern: add to “site.layers”, or say “firm_base: yes” if firm ground starts there'
      - that: slides or conclusive
        otherwise: undetermined
        because:
          es: La búsqueda no convergió o llegó al borde de la sección; el factor de seguridad puede ser menor que {FS_bishop}
          en: The search did not converge, or reached the section's edge; the safety factor may be less than {FS_bishop}
    require: FS_required < FS_bishop
    clause: walls
    basis: unconfirmed
    source: carried-over

  # Profundidad de desplante del muro (NTC Cimentaciones 2023, muros de contención)
  # Exige: D ≥ 1 m
  - id: wall.embedment
    require: depth >= 1 [m]
    clause: walls
    basis: unconfirmed
    source: recall

  # Estudio de estabilidad de un muro alto (NTC Cimentaciones 2023, muros de contención)
  # Se declara que se hizo un estudio detallado de la estabilidad de los muros altos
  # Aplica si: H_m > 6 m
  - id: wall.height
    when: height > 6 [m]
    declare:
      es: se hizo un estudio detallado de la estabilidad de los muros altos
      en: a detailed study was made of the stability of the high walls
    clause: walls
    basis: unconfirmed
    source: carried-over

  # Drenaje del relleno de los muros (NTC Cimentaciones 2023, muros de contención)
  # Se declara que el relleno de los muros tiene drenes y filtros
  - id: wall.drainage
    declare:
      es: el relleno de los muros tiene drenes y filtros
      en: the fill behind the walls is drained and filtered
    clause: walls
    basis: unconfirmed
    source: carried-over

  # Estabilidad del talud (NTC Cimentaciones 2023, taludes)
  # Exige: FS_mín < FS
  # Queda sin determinar a menos que: [Ya se halló un círculo que no cumple] o [Se conoce el suelo hasta donde
  #   importa]
  # Queda sin determinar a menos que: [Ya se halló un círculo que no cumple] o no [El círculo llega al borde
  #   de la sección]
  # Queda sin determinar a menos que: [Ya se halló un círculo que no cumple] o [La búsqueda es concluyente]
  # [Ya se halló un círculo que no cumple] = FS ≤ FS_mín
  - id: slope.stability
    let:
      slides:
        title:
          es: Ya se halló un círculo que no cumple
          en: A circle that fails was already found
        value: FS_bishop <= FS_least
    provided:
      - that: slides or soil_known
        otherwise: undetermined
        because:
          es: El perfil es demasiado corto
          en: The profile is too short
      - that: slides or not on_boundary
        otherwise: undetermined
        because:
          es: 'El círculo crítico, de x = {x_entry} a x = {x_exit}, llega al borde de la sección: prolongue la línea del terreno («ground»)'
          en: 'The critical circle, from x = {x_entry} to x = {x_exit}, reaches the section''s edge: extend the “ground” line'
      - that: slides or conclusive
        otherwise: undetermined
        because:
          es: La búsqueda no convergió; el factor de seguridad puede ser menor que {FS_bishop}
          en: The search did not converge; the safety factor may be less than {FS_bishop}
    require: FS_least < FS_bishop
    clause: slopes
    basis: unconfirmed
    source: carried-over

  # Investigación de las colindancias (NTC Cimentaciones 2023, investigación del subsuelo)
  # Se declara que se investigaron las cimentaciones colindantes y las obras subterráneas
  - id: site.neighbours
    declare:
      es: se investigaron las cimentaciones colindantes y las obras subterráneas
      en: adjoining foundations and buried works were surveyed
    clause: site
    basis: unconfirmed
    source: carried-over

  # Estrato de apoyo (NTC Cimentaciones 2023, investigación del subsuelo)
  # Se declara que nada se desplanta sobre tierra vegetal, rellenos sueltos o desechos
  - id: site.bearing_stratum
    declare:
      es: nada se desplanta sobre tierra vegetal, rellenos sueltos o desechos
      en: nothing bears on topsoil, loose fill or waste
    clause: site
    basis: unconfirmed
    source: recall

  # Pruebas de laboratorio o de campo (NTC Cimentaciones 2023, investigación del subsuelo)
  # Se declara que las propiedades del suelo provienen de pruebas
  # Aplica si: [Construcción pesada, extensa o con excavación profunda] o [Algún cimiento excede la presión
  #   neta admitida sin pruebas]
  - id: site.tests
    when: heavy or high_net_pressure
    declare:
      es: las propiedades del suelo provienen de pruebas
      en: the soil values come from tests
    clause: site
    basis: unconfirmed
    source: recall

  # Minas, cavidades, grietas y rellenos (NTC Cimentaciones 2023, investigación del subsuelo)
  # Se declara que se buscaron minas, cavidades, grietas y rellenos
  # Aplica si: [Zona geotécnica] ∈ (I, II)
  - id: site.cavities
    when: zone in ("I", "II")
    declare:
      es: se buscaron minas, cavidades, grietas y rellenos
      en: mines, cavities, cracks and fills were looked for
    clause: site
    basis: unconfirmed
    source: recall

  # Hundimiento regional (NTC Cimentaciones 2023, investigación del subsuelo)
  # Se declara que se estudiaron el hundimiento regional y las presiones de poro
  # Aplica si: [Zona geotécnica] ∈ (II, III)
  - id: site.subsidence
    when: zone in ("II", "III")
    declare:
      es: se estudiaron el hundimiento regional y las presiones de poro
      en: regional subsidence and pore pressures were studied
    clause: site
    basis: unconfirmed
    source: recall

  # Licuación (NTC Cimentaciones 2023, cimentaciones someras)
  # Se declara que el suelo friccionante sumergido bajo las zapatas no puede licuarse
  # Aplica si: [Tipo de cimiento] = zapata y [Hay suelo friccionante sumergido debajo]
  - id: shallow.liquefaction
    when: kind == "footing" and submerged_sand_below
    declare:
      es: el suelo friccionante sumergido bajo las zapatas no puede licuarse
      en: the submerged frictional soil under the footings cannot liquefy
    clause: shallow
    basis: unconfirmed
    source: carried-over

  # Inercia del suelo bajo la losa (NTC Cimentaciones 2023, acciones de diseño)
  # Se declara que se consideró la inercia del suelo bajo la cimentación durante un sismo
  # Aplica si: [Tipo de cimiento] = losa o cajón y [Zona geotécnica] ∈ (II, III)
  - id: actions.soil_inertia
    when: kind == "mat" and zone in ("II", "III")
    declare:
      es: se consideró la inercia del suelo bajo la cimentación durante un sismo
      en: the inertia of the soil under the foundation in an earthquake was considered
    clause: actions
    basis: unconfirmed
    source: recall

  # Diseño estructural de la cimentación (NTC Cimentaciones 2023, diseño estructural de la cimentación)
  # Se declara que el diseño estructural de la cimentación se hizo con las normas que le corresponden
  - id: design.structural
    declare:
      es: el diseño estructural de la cimentación se hizo con las normas que le corresponden
      en: the foundation's structural design was made under its own norms
    clause: structural
    basis: unconfirmed
    source: recall

  # Procedimiento constructivo (NTC Cimentaciones 2023, procedimiento constructivo)
  # Se declara que se especifica un procedimiento constructivo
  - id: design.procedure
    declare:
      es: se especifica un procedimiento constructivo
      en: a construction procedure is specified
    clause: procedure
    basis: unconfirmed
    source: recall
