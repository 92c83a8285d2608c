# What a layer's data show it to be, whatever it is labelled. The doubts about the soil and the site rest on these.
title: {es: Clases de suelo según sus datos, en: Kinds of soil by their data}
clause: site
cited: practice

define:
  layer:
    submerged:
      title: {es: Más de la mitad del estrato está bajo el agua, en: Over half of the layer is under water}
      value: not dry and layer_top + layer_bottom > 2 * water_table
    in_dry_hills:
      title: {es: Está en la zona I y fuera del agua, en: It is in zone I and out of the water}
      value: zone == "I" and not submerged
    clay_by_water:
      title: {es: Su contenido de agua es el de la arcilla del lago, en: Its water content is lake clay's}
      value: given(water_content) and water_content > 100 [%]
    clay_by_voids:
      title: {es: Su relación de vacíos es la de la arcilla del lago, en: Its void ratio is lake clay's}
      cases:
        - {when: not given(void_ratio), value: "False"}
        - when: given(void_ratio) and in_dry_hills and behaviour != "cohesive"
          value: void_ratio > 4
          because: {es: Puede ser pómez o tezontle, en: It may be pumice or scoria}
        - otherwise: void_ratio > 2.5
    light_but_firm:
      title: {es: Sus datos son los de una costra seca o una toba, en: Its data are a dry crust's or a tuff's}
      value: >-
        (not submerged and (given(water_content) or given(void_ratio)))
        or (in_dry_hills and given(elastic_modulus) and elastic_modulus >= 3000 [t/m2])
    clay_by_weight:
      title: {es: Su peso es el de la arcilla del lago, en: Its weight is lake clay's}
      value: >-
        unit_weight_least <= unit_weight < 1.4 [t/m3] and (behaviour == "cohesive" or submerged)
        and not light_but_firm
    h_lake_clay:
      title: {es: Espesor de arcilla lacustre, en: Thickness of lake clay}
      symbol: h_arc
      cases:
        - {when: clay_by_water or clay_by_voids or clay_by_weight, value: layer_bottom - layer_top}
        - otherwise: 0 m
    softest_clay:
      title: {es: Es de las arcillas más blandas del lago, en: It is among the lake's softest clays}
      value: >-
        (given(void_ratio) and void_ratio > 5) or (given(water_content) and water_content > 200 [%])
        or (clay_by_weight and submerged and unit_weight < 1.25 [t/m3])
    h_clay:
      title: {es: "Espesor de arcilla, lacustre o no", en: "Thickness of clay, the lake's or another"}
      symbol: h_c
      cases:
        - {when: 'h_lake_clay > 0 or (behaviour == "cohesive" and cohesion <= 15 [t/m2])', value: layer_bottom - layer_top}
        - otherwise: 0 m
    h_hard:
      title: {es: Espesor de suelo cementado o muy compacto, en: Thickness of cemented or very dense soil}
      symbol: h_d
      cases:
        - when: h_clay == 0 and (behaviour == "rock" or cohesion > 0 or relative_density >= 85 [%])
          value: layer_bottom - layer_top
        - otherwise: 0 m
    is_rock:
      title: {es: "Se declara roca, o lo es por su peso y su resistencia o rigidez", en: "It is stated to be rock, or is by its weight and its strength or stiffness"}
      value: >-
        (given(behaviour) and behaviour == "rock")
        or (unit_weight >= 2.1 [t/m3]
        and ((given(cohesion) and cohesion > 30 [t/m2]) or (given(elastic_modulus) and elastic_modulus >= 1 [GPa])))
