title: {es: Presiones en servicio, en: Pressures in service}
clause: service
cited: practice

define:
  shallow:
    q_gross:
      title: {es: Presión de contacto en servicio, en: Contact pressure in service}
      symbol: q_s
      value: P_service / A
    q_net:
      title: {es: Presión neta en servicio, en: Net pressure in service}
      symbol: q_n
      value: q_gross - p_v

  pile_group:
    P_net_service:
      title: {es: Carga neta de servicio, en: Net service load}
      symbol: P_sn
      value: P_service - W_removed
    z_raft:
      title: {es: Profundidad de la losa equivalente, en: Depth of the equivalent raft}
      symbol: z_eq
      cases:
        - {when: tips_hold, value: tip}
        - {when: not tips_hold, value: z_support}
    A_raft:
      title: {es: Área de la losa equivalente, en: Area of the equivalent raft}
      symbol: A_eq
      value: raft_width * raft_length
    q_raft:
      title: {es: Presión total de la losa equivalente, en: Gross pressure of the equivalent raft}
      symbol: q_eq
      cases:
        - {when: shares_load, value: P_on_piles / A_raft}
        - {when: not shares_load, value: P_service / A_raft}
    q_raft_net:
      title: {es: Presión neta de la losa equivalente, en: Net pressure of the equivalent raft}
      symbol: q_eq,n
      value: P_on_piles / A_raft

  lightly_loaded_shallow:
    q_least:
      title: {es: Menor presión neta en servicio, en: Least net pressure in service}
      symbol: q_n,mín
      cases:
        - when: not given(floor) and fill_unstated
          value: P_least / A - p_fill - p_v
          worst_case: yes
          because:
            es: para la emersión se toma como un cajón, sin suelo sobre la losa
            en: for emersion it is taken as a box, with no soil over the slab
        - otherwise: P_least / A - p_v

  lightly_loaded_group:
    q_least:
      title: {es: Menor presión neta de la losa equivalente, en: Least net pressure of the equivalent raft}
      symbol: q_n,mín
      value: P_least_on_piles / A_raft

  foundation:
    turns_alone:
      title: {es: Se revisa el giro de su propia base, en: The tilt of its own base is checked}
      value: base_kind != "footing" or lone or slab_sized
    in_contact:
      title: {es: Toda la base transmite carga, en: The whole base carries load}
      value: base_kind == "pile_raft" or q_gross - q_edge <= q_gross
