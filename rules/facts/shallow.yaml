shallow:
  title: {es: Cada zapata o losa, en: Each footing or mat}
  kind_of: [loaded, element, founded]
  within: [site]
  needs:
    W_flooded: kN
    W_self: kN
    K_rest_least: number
    over_untested_pressure: flag
    A: m2
    q_gross: kPa
    q_net: kPa
    z_floor: m
    H_basement: m
    z_fill: m
    H_liquefaction: m
  facts:
    kind: {holds: [footing, mat], field: kind, title: {es: Tipo de cimiento, en: Kind of foundation}}
    shape: {holds: [rectangle, strip, circle], field: shape, title: {es: Forma, en: Shape}}
    width: {symbol: a_x, holds: m, field: width, title: {es: Lado en X o diámetro, en: Side along X or diameter}}
    length: {symbol: a_y, holds: m, field: length, title: {es: Lado en Y, en: Side along Y}}
    depth: {symbol: D, holds: m, field: depth, title: {es: Profundidad de desplante, en: Depth of the base}}
    floor: {symbol: z_piso, holds: m, field: floor, title: {es: Profundidad del piso junto al cimiento o sobre él, en: Depth of the floor beside or over the foundation}}
    thickness: {symbol: h, holds: m, field: thickness, title: {es: Peralte, en: Thickness}}
    x: {symbol: x, holds: m, field: x, title: {es: Posición en X, en: Position along X}}
    y: {symbol: y, holds: m, field: y, title: {es: Posición en Y, en: Position along Y}}
    weight_included: {holds: flag, field: self_weight, title: {es: La carga muerta incluye el peso propio, en: The dead load includes the self weight}}
    boundary: {holds: flag, field: boundary, worst: yes, title: {es: Zapata de colindancia, en: Boundary footing}}
    severe_vibration: {holds: flag, field: severe_vibration, title: {es: Vibración severa, en: Severe vibration}}
    passive_height: {symbol: h_p, holds: m, field: passive_height, title: {es: Altura de la cara con empuje pasivo, en: Height of the face with passive thrust}}
    compacted_backfill: {holds: flag, field: compacted_backfill, title: {es: Relleno compactado contra el muro, en: Compacted fill against the wall}}
    construction_dead: {symbol: W_obra, holds: kN, field: construction_dead, title: {es: Peso total durante la construcción, en: Whole weight during construction}}
    flooded_volume: {symbol: V_w, holds: m3, field: flooded_volume, title: {es: Volumen de celdas inundadas, en: Volume of flooded cells}}
    P_dead: {symbol: P_CM, holds: kN, field: loads.dead.P, title: {es: Carga muerta, en: Dead load}}
    B:
      title: {es: Lado menor, en: Shorter side}
      symbol: B
      holds: m
      reads: [length, width]
    L:
      title: {es: Lado mayor, en: Longer side}
      symbol: L
      holds: m
      reads: [length, width]
    metres_run:
      title: {es: Metros de zapata corrida, en: Metres of strip}
      symbol: n_m
      holds: number
      reads: [L, shape]
    p_fill:
      title: {es: Presión del relleno sobre el cimiento, en: Pressure of the soil over the foundation}
      symbol: p_r
      holds: kPa
      reads: [depth, thickness, z_fill, stratum.weight]
    p_v:
      title: {es: Presión vertical total en el desplante, en: Total overburden at the base}
      symbol: p_v
      holds: kPa
      reads: [depth, z_floor, stratum.weight]
    u:
      title: {es: Presión de poro en el desplante, en: Pore pressure at the base}
      symbol: u
      holds: kPa
      reads: [depth, site.dry, site.water_table]
    P_service:
      title: {es: Carga de servicio, en: Service load}
      symbol: P_s
      holds: kN
      reads: [combined.P]
    E_passive:
      title: {es: Empuje pasivo neto por metro de cara, en: Net passive thrust per metre of face}
      symbol: E_p
      holds: kN/m
      reads: [depth, passive_height, z_floor, face.net_passive, face.thickness]
    E_rest:
      title: {es: Empuje en reposo de suelo y agua, en: Thrust at rest of soil and water}
      symbol: E_0
      holds: kN/m
      reads: [H_basement, basement_wall.thrust]
    submerged_sand_below:
      title: {es: Hay suelo friccionante sumergido debajo, en: Submerged frictional soil lies below}
      holds: flag
      reads: [depth, H_liquefaction, layer.behaviour]

shallow_base:
  title: {es: La base de una zapata o losa bajo cada combinación, en: The base of a footing or mat under each combination}
  kind_of: [combined, base, footprint, bearing]
  within: [shallow]

flotation:
  title: {es: Cada losa en servicio y durante la obra, en: Each mat in service and while it is built}
  within: [shallow]
  reads: [construction_dead, kind]
  facts:
    in_construction:
      title: {es: Durante la construcción, en: During construction}
      holds: flag

face:
  title: {es: El suelo que empuja la cara de un cimiento, en: The soil that a foundation's side pushes on}
  kind_of: [stratum]
  within: [layer]
  needs: {net_passive: kPa}
  facts:
    p_face:
      title: {es: Presión efectiva media desde el piso, en: Mean effective stress from the floor}
      symbol: p′_v
      holds: kPa
      reads: [p_v, u_mean, site.dry]

basement_wall:
  title: {es: Cada estrato contra un muro de sótano, en: Each layer against a basement wall}
  kind_of: [stratum]
  within: [layer]
  needs: {thrust: kN/m}
  facts:
    K_least:
      title: {es: Coeficiente de empuje mínimo, en: Least coefficient}
      symbol: K_mín
      holds: number
      reads: [shallow.K_rest_least]
