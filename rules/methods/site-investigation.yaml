title: {es: Peso unitario y exploraciones que cuentan, en: "Unit load, and the explorations that count"}
clause: site
cited: practice

define:
  building:
    w_loads:
      title: {es: Peso unitario según las cargas, en: Unit load from the loads}
      symbol: w_c
      cases:
        - {when: carries_loads, value: W_service / building_area}
        - {when: not carries_loads, value: "0 [kPa]"}
    w:
      title: {es: Peso unitario medio de la estructura, en: Mean unit load of the structure}
      cases:
        - {when: not given(unit_load), value: w_loads}
        - when: given(unit_load) and not given(w_loads) and unit_load > w_light
          value: unit_load
          because: {es: El valor declarado ya excede el límite, en: The stated value is already over the limit}
        - otherwise: max(unit_load, w_loads)

  exploration:
    deep_enough:
      title: {es: Alcanza, en: Deep enough}
      value: explored_depth >= depth_to_explore
