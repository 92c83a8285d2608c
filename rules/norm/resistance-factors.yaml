title: {es: Factores de resistencia de cimentaciones someras, en: Resistance factors of shallow foundations}
clause: factors
cited: {1987: recall, 2017: copies-2017, 2023: programs-2023}

define:
  site:
    F_R_low:
      title: {es: Factor de resistencia en zona I y en colindancia, en: Resistance factor in zone I and on a boundary}
      symbol: F_R1
      value: 0.35
    F_R_high:
      title: {es: Factor de resistencia en los demás casos, en: Resistance factor in other cases}
      symbol: F_R2
      value: 0.70
      2017: {value: 0.65}
    vibration_share:
      title: {es: Reducción del factor de resistencia por vibración severa, en: Reduction of the resistance factor for severe vibration}
      symbol: k_v
      value: 0.5
      clause: shallow
      cited: {1987: later-edition, 2017: gaceta-2017}
    F_R_passive:
      title: {es: Factor de resistencia del empuje pasivo, en: Resistance factor of passive thrust}
      symbol: F_Rp
      value: 0.35
      cited: {1987: later-edition, 2017: gaceta-2017}

  founded:
    F_R_place:
      title: {es: Factor de resistencia según la ubicación, en: Resistance factor by location}
      symbol: F_R0
      cases:
        - when: bears_as_footing and zone == "I"
          value: F_R_low
          because: {es: Zapata en zona I, en: Footing in zone I}
        - when: bears_as_footing and zone != "I" and boundary and depth < 5 [m]
          value: F_R_low
          because: {es: Zapata de colindancia poco profunda, en: Shallow boundary footing}
        - otherwise: F_R_high
    F_R:
      title: {es: Factor de resistencia, en: Resistance factor}
      cases:
        - {when: severe_vibration or building_vibrates, value: vibration_share * F_R_place}
        - otherwise: F_R_place

  piled:
    F_R:
      title: {es: Factor de resistencia de la losa, en: Resistance factor of the slab}
      cases:
        - {when: severe_vibration or building_vibrates, value: vibration_share * F_R_slab}
        - otherwise: F_R_slab
      cited: recall
