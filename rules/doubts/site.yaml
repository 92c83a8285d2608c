title: {es: Dudas sobre la zona y el perfil, en: Doubts about the zone and the profile}
clause: site
cited: practice
order: 960

define:
  site:
    z_deep_deposits:
      title: {es: Profundidad de los depósitos firmes que separa las zonas II y III, en: Depth of the firm deposits that parts zones II and III}
      symbol: z_II
      value: 20 m

  profile:
    softer_than_zone:
      title: {es: El perfil es más blando de lo que admite la zona, en: The profile is softer than the zone allows}
      value: >-
        (zone == "I" and H_lake_clay > 3 [m])
        or (zone == "II" and (H_lake_clay > z_deep_deposits or (H_lake_clay > 10 [m] and z_lake_clay > 25 [m])))
    h_sounded:
      title: {es: Profundidad bajo el nivel freático a la que se revisa la presión de poro, en: Depth under the water table at which the pore pressure is checked}
      symbol: h_u
      value: 8 m

  pile_group:
    drag_typed_low:
      title: {es: La fricción negativa declarada es muy baja, en: The stated drag is too low}
      value: is_point and settling and negative_friction < 0.5 * FN_soil

rules:
  - id: site.zone
    title: {es: La zona es la del perfil, en: The zone is the profile's}
    applies_to: [site.profile]
    when: softer_than_zone
    doubt:
      es: "Se indica la zona {zone}, pero el perfil tiene {H_lake_clay} de arcilla como la del lago, hasta {z_lake_clay} de profundidad. Si el sitio es más blando que su zona en el mapa, rige el perfil: corrija «zone»"
      en: "Zone {zone} is stated, but the profile has {H_lake_clay} of clay like the lake's, down to {z_lake_clay}. Where a site is softer than its zone on the map, the profile governs: correct “zone”"

  - id: site.zone_too_firm
    title: {es: Arcilla lacustre rara en esa zona, en: Lake clay that is rare in that zone}
    applies_to: [site.profile]
    when: not softer_than_zone and ((zone == "I" and H_lake_clay > 0) or (zone == "II" and z_lake_clay > z_deep_deposits))
    warn:
      es: "Se indica la zona {zone}, y el perfil tiene {H_lake_clay} de arcilla como la del lago, hasta {z_lake_clay} de profundidad"
      en: "Zone {zone} is stated, and the profile has {H_lake_clay} of clay like the lake's, down to {z_lake_clay}"

  - id: site.zone_too_soft
    title: {es: Perfil más firme que su zona, en: A profile firmer than its zone}
    applies_to: [site.profile]
    let:
      no_lake:
        title: {es: Es zona III sin arcilla lacustre, en: It is zone III with no lake clay}
        value: zone == "III" and H_lake_clay == 0 and (firm_base or profile_depth >= 15 [m])
      like_hills:
        title: {es: El perfil es como el de las lomas, en: The profile is like the hills'}
        value: zone != "I" and H_clay == 0 and 2 * H_hard > profile_depth and (dry or water_table > 10 [m])
    when: no_lake or like_hills
    doubt:
      es: "Se indica la zona {zone}, que admite más carga y más asentamiento que la zona I, pero el perfil no tiene arcilla como la del lago: revise «zone» y que el perfil esté completo"
      en: "Zone {zone} is stated, which allows more load and more settlement than zone I, but the profile has no clay like the lake's: check “zone”, and that the profile is whole"
    notes:
      - when: like_hills
        says:
          es: "De sus {profile_depth}, {H_hard} son de suelo cementado o muy compacto, como en las lomas"
          en: "Of its {profile_depth}, {H_hard} are cemented or very dense soil, as in the hills"

  - id: site.firm_base
    title: {es: Profundidad de la base firme, en: Depth of the firm base}
    applies_to: [site.profile]
    let:
      sinking:
        title: {es: Hundimiento regional en 50 años, en: Regional subsidence in 50 years}
        symbol: δ_50
        value: subsidence_rate * 50 [year]
      sinks_too_far:
        title: {es: El hundimiento no cabe en esa arcilla, en: The subsidence does not fit that clay}
        value: >-
          given(subsidence_rate) and ((subsidence_rate > 3 [cm/year] and 4 * sinking > H_clay)
          or (subsidence_rate >= 1 [cm/year] and H_lake_clay == 0 and 8 * sinking > H_clay))
    when: firm_base and profile_depth < z_deep_deposits and (zone == "III" or sinks_too_far)
    doubt:
      es: "Se indica base firme a {profile_depth}, y nada se cuenta por debajo. Describa los estratos más profundos o quite «firm_base»"
      en: "A firm base is stated at {profile_depth}, and nothing below it is counted. Describe the deeper layers, or remove “firm_base”"
    notes:
      - when: zone == "III"
        says:
          es: "En la zona III los depósitos firmes están a más de {z_deep_deposits}"
          en: "In zone III the firm deposits lie more than {z_deep_deposits} down"
      - when: sinks_too_far
        says:
          es: "El hundimiento regional suma {sinking} en 50 años, y no puede salir de {H_clay} de arcilla"
          en: "Regional subsidence adds up to {sinking} in 50 years, which cannot come out of {H_clay} of clay"

  - id: site.water_table
    title: {es: Nivel freático en la zona del lago, en: The water table in the lake zone}
    applies_to: [site]
    let:
      z_w_deepest:
        title: {es: Mayor profundidad usual del nivel freático, en: Deepest usual water table}
        symbol: z_w,máx
        value: 6 m
    when: zone == "III" and (dry or water_table > z_w_deepest)
    doubt:
      es: "En la zona III el nivel freático suele estar a menos de {z_w_deepest}, y de él dependen la flotación, los empujes y los asentamientos. Indique en «water_table» el más alto esperable, y el abatimiento en «piezometers»"
      en: "In zone III the water table is usually less than {z_w_deepest} down, and flotation, thrust and settlement depend on it. Give the highest to be expected under “water_table”, and any depletion under “piezometers”"
    notes:
      - {when: dry, says: {es: El diseño dice que no hay, en: The design says that there is none}}
      - {when: not dry, says: {es: "El diseño lo pone a {water_table}", en: "The design puts it at {water_table}"}}

  - id: site.low_a0
    title: {es: Aceleración del terreno demasiado baja, en: A ground acceleration that is too low}
    clause: actions
    applies_to: [site]
    when: stated_a0 < a0_least
    if_given: yes
    doubt:
      es: "Una aceleración del terreno de {stated_a0} g es menor que la de cualquier sitio de la zona {zone} para el grupo {group}, {a0_least} g: tome «a0» del espectro de diseño, con su factor de importancia"
      en: "A ground acceleration of {stated_a0} g is less than that of any site of zone {zone} for group {group}, {a0_least} g: take “a0” from the design spectrum, with its importance factor"

  - id: site.piezometers
    title: {es: Presión de poro en la arcilla superior, en: Pore pressure in the upper clay}
    applies_to: [site.profile]
    let:
      u_hydrostatic:
        title: {es: Presión hidrostática a esa profundidad, en: Hydrostatic pressure at that depth}
        symbol: u_0
        value: gamma_w * h_sounded
    when: zone == "III" and 2 * u_sounded < u_hydrostatic
    if_given: yes
    doubt:
      es: "A {h_sounded} bajo el nivel freático los piezómetros dan {u_sounded}, y la presión hidrostática es de {u_hydrostatic}. Tanto abatimiento es raro en la arcilla superior, y reduce asentamientos y subpresiones: agregue lecturas someras en «piezometers»"
      en: "At {h_sounded} under the water table the piezometers give {u_sounded}, and hydrostatic pressure is {u_hydrostatic}. So much depletion is rare in the upper clay, and lowers settlement and uplift: add shallow readings under “piezometers”"

  - id: site.nil_subsidence
    title: {es: Hundimiento regional y sus efectos, en: Regional subsidence and its effects}
    applies_to: [site.profile]
    let:
      rate_least:
        title: {es: Menor hundimiento usual en la zona III, en: Least usual subsidence in zone III}
        symbol: v_mín
        value: 1 cm/year
        shown_in: cm/year
      slow_for_the_lake:
        title: {es: El hundimiento es lento para la zona III, en: The subsidence is slow for zone III}
        value: zone == "III" and subsidence_rate < rate_least
      is_nil:
        title: {es: El hundimiento se toma como nulo, en: The subsidence is taken as nil}
        value: not settling or subsidence_rate < 0.1 [cm/year]
      nil_unmeasured:
        title: {es: Se omite la fricción negativa sin piezometría, en: Drag is left out with no piezometers}
        value: is_nil and on_point_piles and not has_piezometers and not dry and H_lake_clay > 5 [m]
      nil_though_depleted:
        title: {es: Hay abatimiento y el hundimiento es nulo, en: There is depletion and the subsidence is nil}
        value: u_depleted > 2 [t/m2] and is_nil
      low_share:
        title: {es: La parte declarada del hundimiento es muy baja, en: The stated share of the subsidence is too low}
        value: share_typed < 0.5 * share_of_clay
    when: slow_for_the_lake or nil_though_depleted or nil_unmeasured or given(FN_typed) or low_share
    if_given: yes
    doubt:
      es: "Se cuenta con menos hundimiento regional del que indica el sitio. Corrija el dato o respáldelo con nivelaciones de bancos"
      en: "Less regional subsidence is counted than the site shows. Correct the value, or support it with levelled benchmarks"
    notes:
      - when: slow_for_the_lake
        says:
          es: "Se indican {subsidence_rate}, y la zona III se hunde al menos {rate_least}"
          en: "{subsidence_rate} is stated, and zone III sinks at least {rate_least}"
      - when: nil_though_depleted
        says:
          es: "Se toma como nulo, y los piezómetros marcan {u_depleted} menos que la presión hidrostática en la arcilla o bajo ella"
          en: "It is taken as nil, and the piezometers read {u_depleted} under hydrostatic in the clay or below it"
      - when: nil_unmeasured
        says:
          es: "Se toma como nulo, sin fricción negativa en los pilotes de punta, y no hay piezómetros en {H_lake_clay} de arcilla como la del lago"
          en: "It is taken as nil, with no drag on the point piles, and there are no piezometers in {H_lake_clay} of clay like the lake's"
      - when: given(FN_typed)
        says:
          es: "En {drag_group} se declara una fricción negativa de {FN_typed}, y el suelo da {FN_computed}"
          en: "{drag_group} states a drag of {FN_typed}, and the soil gives {FN_computed}"
      - when: low_share
        says:
          es: "En {share_group} se declara que {share_typed} del hundimiento ocurre sobre las puntas, y ahí está {share_of_clay} de la arcilla"
          en: "{share_group} states that {share_typed} of the subsidence takes place above the tips, where {share_of_clay} of the clay lies"

  - id: site.unexplored_ground
    title: {es: Suelo firme que nadie exploró, en: Firm ground that nobody explored}
    applies_to: [building]
    when: >-
      zone != "I" and carries_loads and heavy
      and z_compressible <= z_explored < min(profile_depth, z_deep_deposits)
    if_given: yes
    doubt:
      es: "El perfil da por firme el suelo hasta {profile_depth}, y la exploración más profunda llega a {z_explored}. Bajo una construcción pesada en la zona {zone} puede haber arcilla más abajo: profundice un sondeo"
      en: "The profile takes the soil as firm down to {profile_depth}, and the deepest exploration reaches {z_explored}. Under a heavy building in zone {zone} there may be clay below that: take a boring deeper"

  - id: site.unexplored_depth
    title: {es: Perfil más profundo que las exploraciones, en: A profile deeper than the explorations}
    applies_to: [site.profile]
    when: profile_depth > deepest_exploration
    warn:
      es: "El perfil llega a {profile_depth} y la exploración más profunda a {deepest_exploration}: nada respalda el suelo de más abajo"
      en: "The profile reaches {profile_depth} and the deepest exploration {deepest_exploration}: nothing supports the soil below that"

  - id: shallow.lake_pressure
    title: {es: Zapata muy cargada en la zona del lago, en: A heavily loaded footing in the lake zone}
    clause: shallow
    applies_to: [footing]
    when: zone == "III" and q_gross > 5 [t/m2]
    warn:
      es: "La presión de contacto en servicio, {q_gross}, es alta para una zapata en la zona III"
      en: "The contact pressure in service, {q_gross}, is high for a footing in zone III"
