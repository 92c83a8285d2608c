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
    circle_perimeter:
      title: {es: Menor perímetro que encierra el área, en: Least perimeter that encloses the area}
      symbol: P_mín
      value: 2 * sqrt(pi * building_area)
    perimeter_counted:
      title: {es: Perímetro que se considera, en: Perimeter that counts}
      symbol: P
      cases:
        - {when: given(building_area), value: "max(building_perimeter, circle_perimeter, outline_perimeter)"}
        - otherwise: max(building_perimeter, outline_perimeter)

  layer:
    z_soft_bottom:
      title: {es: "Fondo del estrato, si es blando", en: "Bottom of the layer, if it is soft"}
      symbol: z_bl
      cases:
        - {when: 'h_lake_clay > 0 or (behaviour == "cohesive" and given(cohesion) and cohesion < 5 [t/m2])', value: layer_bottom}
        - otherwise: 0 m

  exploration:
    deep_enough:
      title: {es: Alcanza, en: Deep enough}
      value: explored_depth >= depth_to_explore
