title: {es: Dudas sobre los taludes, en: Doubts about the slopes}
clause: slopes
cited: practice
order: 770

rules:
  - id: slope.no_earthquake
    title: {es: Talud sin coeficiente sísmico, en: Slope with no seismic coefficient}
    applies_to: [slope]
    when: not given(k_h)
    warn:
      es: "El talud se revisó sin sismo. Si es permanente, indique «seismic_coefficient»; si no lo es, escriba 0"
      en: "The slope was checked with no earthquake. If it is permanent, give its “seismic_coefficient”; if not, write 0"
