title: {es: Asentamiento diferido, en: Deferred settlement}
clause: service
cited: {1987: course-notes-1987}

define:
  layer_under_base:
    s_primary:
      title: {es: Consolidación primaria, en: Primary consolidation}
      symbol: δ_p
      cases:
        - {when: not consolidating, value: 0 m}
        - {when: consolidating and described_by == "m_v", value: strain * thickness}
        - otherwise: delta_e / (1 + e_0) * thickness
      shown_in: cm
