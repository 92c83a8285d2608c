# The usual wall: base 47.072 + stem 41.188 + fill 157.5 gives W = 245.76 kN/m, with moments of 578.75 about the toe
# and 458.82 about the base. Rankine: E = 18 × 4² / 2 / 3 = 48 at 4/3 m. K_ae is Mononobe and Okabe's, on 18 × 4² / 2 = 144.
designs:
  cantilever:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 12 m, unit_weight: 19 kN/m3, friction_angle: 36 deg, relative_density: 80 %}
    building: {group: B}
    walls:
      - {id: M, height: 4 m, depth: 1 m, base_width: 4 m, base_thickness: 0.5 m, toe: 1 m, stem: 0.5 m, base_friction: 32 deg,
         boundary: no, backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg, drained: yes}}
  # The least earthquake, 0.16 / 3, so that the static case governs. E = 0.7 × 144 = 100.8; M_o = 134.4.
  at rest:
    site:
      zone: I
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 12 m, unit_weight: 19 kN/m3, friction_angle: 36 deg, relative_density: 80 %}
    building: {group: B}
    walls:
      - {id: M, height: 4 m, depth: 1 m, base_width: 4 m, base_thickness: 0.5 m, toe: 1 m, stem: 0.5 m, base_friction: 32 deg,
         boundary: no, restrained: yes, seismic: {horizontal: 0},
         backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg, drained: yes, compacted: yes}}

rules:
  wall.thrust:
    - name: Rankine, and the earthquake of group B
      why: K_ae = 0.42016 at 0.133
      status: reported
      values: {E_h0: 48 kN/m, y_0: 1.3333 m, E_greatest: 60.503 kN/m, q_fill: 0 kPa, h_water: 0 m, by_wedge: no, E_greatest.1.y_E: 1.3333 m}
      says: there is taken to be none
      never_says: [held to, raised to]
    - {name: group A, why: K_ae = 0.47326, change: {building.group: A}, status: reported, values: {E_greatest: 68.15 kN/m}, never_says: raised to}
    - {name: zone I is never under 0.16 / 3, why: K_ae = 0.36562, change: {site.zone: I, walls.1.seismic.horizontal: 0.01}, status: reported, values: {E_greatest: 52.649 kN/m}, says: raised to}
    - {name: zone II and group A are never under 1.5 × 0.32 / 3, why: K_ae = 0.44067, change: {building.group: A, walls.1.seismic.horizontal: 0.1}, status: reported, values: {E_greatest: 63.456 kN/m}, says: raised to}
    - name: zone III is never under 0.40 / 3
      why: K_ae = 0.42041
      change: {site.zone: III, walls.1.seismic.horizontal: 0}
      status: reported
      values: {E_greatest: 60.538 kN/m}
      says: raised to
      from 2004: {why: "0.45 / 3, and K_ae = 0.43294", values: {E_greatest: 62.343 kN/m}}
    - {name: a greater stated coefficient stands, why: K_ae = 0.51835, change: {walls.1.seismic.horizontal: 0.25}, status: reported, values: {E_greatest: 74.642 kN/m}, never_says: raised to}
    - name: wall friction is held to half of φ
      why: Coulomb's K = 0.30142 at δ = 15°
      change: {walls.1.wall_friction: 25 deg}
      status: reported
      values: {E_0: 43.404 kN/m, E_h0: 41.925 kN/m}
      says: held to 15°
    - name: a slope raises the plane
      why: H = 4 + 2.5 tan 12°; Coulomb's K = 0.38406
      change: {walls.1.backfill.slope: 12 deg}
      status: reported
      values: {H_plane: 4.5314 m, E_h0: 70.974 kN/m}
    - name: a fill that is all in tension
      why: 2 × 50 × tan 30° is over 72 / 3
      change: {walls.1.backfill.cohesion: 50 kPa}
      status: reported
      values: {E_h0: 0 kN/m, y_0: 0 m}
    - name: an undrained fill with no level is full of water
      why: 8 × ((18 − 9.807) / 3 + 9.807)
      change: {walls.1.backfill.drained: no}
      status: reported
      values: {E_h0: 100.3 kN/m, E_water: 78.453 kN/m}
      says: full of water
    - {name: at rest is 1 − sin φ, why: 0.57738 × 144, design: at rest, change: {walls.1.backfill.compacted: no, walls.1.backfill.friction_angle: 25 deg}, status: reported, values: {E_h0: 83.143 kN/m}}
    - {name: at rest is never under 0.50, why: 0.5 × 144, design: at rest, change: {walls.1.backfill.compacted: no, walls.1.backfill.at_rest_coefficient: 0.3}, status: reported, values: {E_h0: 72 kN/m}}
    - {name: at rest a fill is compacted unless said otherwise, why: 0.7 × 144, design: at rest, change: {walls.1.backfill.compacted: ""}, status: reported, values: {E_h0: 100.8 kN/m}}
    - {name: at rest a stated K stands and cohesion does not count, why: 0.9 × 144, design: at rest, change: {walls.1.backfill.at_rest_coefficient: 0.9, walls.1.backfill.cohesion: 50 kPa}, status: reported, values: {E_h0: 129.6 kN/m}}

  wall.overturning:
    - name: in the earthquake
      why: M_o = 64 + 12.503 × 0.55 × 4 + 0.133 × 458.82
      status: pass
      demand: 167.78 kN-m/m
      capacity: 405.13 kN-m/m
      values: {M_water: 0 kN-m/m}
    - {name: static, why: 1.4 × 134.4, design: at rest, status: pass, demand: 188.16 kN-m/m, capacity: 405.13 kN-m/m}
    - name: a narrow base
      why: M_o = 64 + 12.503 × 2.2 + 0.133 × 169.43; M_r = 130.15
      change: {walls.1.base_width: 2 m}
      status: fail
      demand: 125.45 kN-m/m
      capacity: 91.102 kN-m/m
    - name: boundary, a demand equal to the capacity fails; the surcharge over the heel does not resist
      why: 1.4 (134.4 + 0.7 q × 4² / 2) = 0.7 × 578.75
      design: at rest
      change: {walls.1.backfill.surcharge: 27.6744421875 kPa}
      status: fail
      capacity: 405.13 kN-m/m
    - name: the thrust's vertical part resists
      why: E_v = 144 × 0.39339 × sin 15°, at 4 m
      change: {walls.1.wall_friction: 15 deg}
      status: pass
      capacity: 446.18 kN-m/m
    - name: water 2 m high behind and 1 m in front
      why: thrust 140.19, uplift and front water 129.12; the wet fill adds 7.5 kN/m at 2.75 m
      design: at rest
      change: {site.water_table: 0 m, walls.1.backfill.drained: no, walls.1.backfill.water_table: 2 m, walls.1.backfill.saturated_unit_weight: 20 kN/m3}
      status: pass
      demand: 377.03 kN-m/m
      capacity: 419.57 kN-m/m
      values: {M_water: 129.12 kN-m/m}
      within: 0.01 %

  wall.sliding:
    - name: in the earthquake
      why: F = 48 + 12.503 + 0.133 W; R = W tan 32°
      status: pass
      demand: 102.51 kN/m
      capacity: 138.21 kN/m
      values: {U: 0 kN/m, E_front: 0 kN/m, R_passive: 0 kN/m}
      never_says: vertical part
    - {name: static, why: 1.4 × 100.8, design: at rest, status: fail, demand: 141.12 kN/m, capacity: 138.21 kN/m}
    - name: boundary, a demand equal to the capacity fails
      why: tan δ = 141.12 / (0.9 W)
      design: at rest
      change: {walls.1.base_friction: 32.5387397645 deg}
      status: fail
    - name: the thrust's vertical part adds no friction
      change: {walls.1.wall_friction: 15 deg}
      status: pass
      capacity: 138.21 kN/m
      says: vertical part
    - name: upward inertia lightens the wall
      why: F = 57.79 + 0.15 W; R = 0.9 W tan 32°
      change: {walls.1.seismic: {horizontal: 0.15, vertical: 0.1}}
      status: pass
      demand: 104.12 kN/m
      capacity: 124.39 kN/m
      says: upward
    - name: water 2 m high behind and 1 m in front
      why: F = 109.48 − 4.903; N = W + 7.5 − (9.807 + 19.613) / 2 × 4
      design: at rest
      change: {site.water_table: 0 m, walls.1.backfill.drained: no, walls.1.backfill.water_table: 2 m, walls.1.backfill.saturated_unit_weight: 20 kN/m3}
      status: fail
      demand: 146.41 kN/m
      capacity: 109.34 kN/m
    - name: boundary, an uplift equal to the weight fails whatever adheres
      why: W = 18 × 12.5 = 56.25 × 4
      change: {site.water_table: 0 m, site.piezometers: [{depth: 1 m, pressure: 56.25 kPa}], walls.1.unit_weight: 18 kN/m3, walls.1.base_adhesion: 500 kPa}
      status: fail
      says: lifts the wall
    - name: adhesion acts on the reduced width
      why: B_c = 2 (578.75 − 134.4) / W = 3.6162
      design: at rest
      change: {walls.1.base_adhesion: 10 kPa}
      status: pass
      capacity: 170.76 kN/m
    - {name: with no passive share the soil in front need not be known, change: {site.layers.1.unit_weight: ""}, status: pass}
    - name: a share of the passive thrust
      why: E_p = 19 / 2 × tan² 63°
      design: at rest
      change: {walls.1.passive_share: 30 %}
      status: pass
      capacity: 148.09 kN/m
    - name: passive thrust with the water table inside the layer
      why: E_p = (19 / 2 − 9.807 × 0.5² / 2) tan² 63°
      design: at rest
      change: {walls.1.passive_share: 30 %, site.water_table: 0.5 m}
      status: fail
      values: {E_passive: 31.871 kN/m}
    - name: the earthquake lessens the passive thrust of sand
      why: the least of any plane wedge, 19 / 2 × 3.5825
      change: {walls.1.passive_share: 30 %}
      status: pass
      values: {E_passive: 34.034 kN/m}
    - name: the earthquake lessens the passive thrust of clay
      why: 8 + 2 √(20 (20 − 0.133 × 8))
      change: {walls.1.passive_share: 30 %, site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 20 kPa}}
      status: pass
      values: {E_passive: 46.921 kN/m}
    - name: boundary, sand that the earthquake alone makes slide gives none
      why: tan φ = 0.133
      change: {walls.1.passive_share: 30 %, site.layers.1.friction_angle: 7.5758775565 deg}
      status: pass
      values: {E_passive: 0 kN/m}
    - {name: weaker sand gives none, change: {walls.1.passive_share: 30 %, site.layers.1.friction_angle: 5 deg}, status: pass, values: {E_passive: 0 kN/m}}
    - name: boundary, sand with no effective stress gives none
      why: 0.9 (W − 39.2) tan 32° = 116 is under 141
      design: at rest
      change: {walls.1.passive_share: 30 %, site.water_table: 0 m, site.layers.1.unit_weight: 1 t/m3}
      status: fail
      values: {E_passive: 0 kN/m}
    - name: boundary, nor does such a clay
      design: at rest
      change: {walls.1.passive_share: 30 %, site.water_table: 0 m, site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 1 t/m3, cohesion: 20 kPa}}
      status: fail
      values: {E_passive: 0 kN/m}
    - name: water half a metre over the base
      why: U = 9.807 × 0.5 × 4; 9.807 × 0.5² / 2 in front
      change: {site.water_table: 0.5 m}
      status: pass
      values: {U: 19.613 kN/m, E_front: 1.2258 kN/m}
    - name: an artesian pressure under the toe adds no water in front
      why: 9.807 × 1² / 2; 0.9 (W − 20 × 4) tan 32° = 93 is under 102
      change: {site.water_table: 0 m, site.piezometers: [{depth: 1 m, pressure: 20 kPa}]}
      status: fail
      values: {E_front: 4.9033 kN/m}
    - name: a resultant behind the centre also narrows the contact, and passive thrust adds to adhesion
      why: with E_v = 14.662 it is 6.4837 m from the toe; 0.9 (442.37 tan 32° + 10 × 7.0325 + 0.3 × 34.034)
      change: {walls.1.base_width: 10 m, walls.1.toe: 5 m, walls.1.wall_friction: 15 deg, walls.1.base_adhesion: 10 kPa, walls.1.passive_share: 30 %}
      status: pass
      capacity: 321.26 kN/m
      values: {B_contact: 7.0325 m}
    - name: upward inertia lessens the passive thrust
      why: Mononobe and Okabe's K_pe = 3.5113 at tan ψ = 0.15 / 0.9, times 0.9 × 19 / 2
      change: {walls.1.passive_share: 30 %, walls.1.seismic: {horizontal: 0.15, vertical: 0.1}}
      status: pass
      values: {E_passive: 30.022 kN/m}

  wall.base_shear:
    - {name: on sand, why: 0.9 W tan 36°, status: pass, demand: 102.51 kN/m, capacity: 160.7 kN/m}
    - name: on sand with cohesion
      why: 0.9 (W tan 36° + 10 × 3.4686)
      change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 10 kPa}
      status: pass
      capacity: 191.92 kN/m
    - {name: on firm clay, why: 0.9 × 50 × 3.4686, change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}}, status: pass, capacity: 156.09 kN/m}
    - name: no base friction makes up for soft clay
      change: {walls.1.base_friction: 45 deg, site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 20 kPa}}
      status: fail
      capacity: 62.435 kN/m
    - name: boundary, a demand equal to the capacity fails
      why: tan φ = 141.12 / (0.9 W)
      design: at rest
      change: {site.layers.1.friction_angle: 32.5387397645 deg}
      status: fail
    - {name: "boundary, an uplift equal to the weight", change: {site.water_table: 0 m, site.piezometers: [{depth: 1 m, pressure: 56.25 kPa}], walls.1.unit_weight: 18 kN/m3}, status: fail, says: lifts the wall}
    - {name: with a share of the passive thrust, why: 0.9 (W tan 36° + 0.3 × 34.034), change: {walls.1.passive_share: 30 %}, status: pass, capacity: 169.89 kN/m}

  shallow.resultant:
    - {name: a wall whose uplift equals its weight, change: {site.water_table: 0 m, site.piezometers: [{depth: 1 m, pressure: 56.25 kPa}], walls.1.unit_weight: 18 kN/m3}, status: fail, values: {P: 0 kN/m}}
    - name: a wall that floats
      why: 1.4 (225 − 80 × 4)
      change: {site.water_table: 0 m, site.piezometers: [{depth: 1 m, pressure: 80 kPa}], walls.1.unit_weight: 18 kN/m3}
      status: fail
      values: {P: -133 kN/m}

  shallow.cohesive:
    - name: a wall with its surcharge and the soil over its toe
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}, walls.1.backfill.surcharge: 12 kPa}
      why: P = 397.26, V = 89.6, e = -0.0061; F_R = 0.7
      status: pass
      demand: 99.62 kPa
      capacity: 207.18 kPa
      says: Static
      values: {laden: yes, P: 397.26 kN/m, M_x: 0 kN-m/m}
      from 2004: {why: "the inclination counts, so the earthquake governs; P = 270.34, V = 124.69, e = 0.4332", status: fail, demand: 86.27 kPa, capacity: 72.382 kPa, says: Earthquake, values: {laden: no, P: 270.34 kN/m, V: 124.69 kN/m, M_y: 117.11 kN-m/m}}
      from 2017: {why: 50 × 5.14 (1 + 0.25/3.1336) (1 − 124.69/270.34)² × 0.65 + 16, capacity: 68.358 kPa}
    - name: a wall of group A has one static factor until 2017
      design: at rest
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 120 kPa}, walls.1.backfill.surcharge: 20 kPa, building.group: A}
      why: P = 455.64, V = 235.2, e = 0.4400; F_R = 0.35
      status: pass
      demand: 146.04 kPa
      capacity: 249.18 kPa
      says: Static
      values: {laden: yes, P: 455.64 kN/m, live: no}
      from 2004: {why: "with no cohesion the inclination costs nothing, and the same case governs", change: {site.layers.1.cohesion: 0}, status: fail, capacity: 16 kPa}
      from 2017: {why: M = 1.5 (578.75 + 4 − 134.4) + 1.7 (50 × 2.75 − 112) = 715.87; 465.64² / (2 × 715.87); P = 1.5 × 253.76 + 1.7 × 50, demand: 151.44 kPa, values: {live: yes, P: 465.64 kN/m}}
    - name: from 2017 a wall's surcharge and its thrust carry 1.5, and the rest 1.4
      design: at rest
      since: 2017
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 120 kPa}, walls.1.backfill.surcharge: 20 kPa, walls.1.base_width: 10 m}
      why: P = 1238.3, V = 225.12, e = -0.1056; F_R = 0.35
      status: pass
      demand: 126.5 kPa
      capacity: 164.21 kPa
      says: Static
      values: {laden: yes, P: 1238.3 kN/m, V: 225.12 kN/m, M_y: -130.73 kN-m/m}
    - name: in group A they carry 1.7, and the rest 1.5, here with an inclined thrust
      design: at rest
      since: 2017
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 80 kPa}, walls.1.backfill.surcharge: 20 kPa, building.group: A, walls.1.base_width: 10 m,
               walls.1.restrained: no, walls.1.wall_friction: 15 deg}
      why: P = 1370, V = 102.48, e = -0.3706; F_R = 0.35
      status: fail
      demand: 147.97 kPa
      capacity: 142.52 kPa
      says: Static
      values: {laden: yes, P: 1370 kN/m, V: 102.48 kN/m, M_y: -507.77 kN-m/m}
    - name: a battered wall with a strip load over its heel
      why: W = 230.49 with a moment of 568.29; soil over the toe 8 × 1.05; P = 1.4 (W + 8.4 + 20), the strip at 3.2 m
      design: at rest
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 150 kPa}, walls.1.front_batter: 0.7 m, walls.1.backfill.strip_loads: [{pressure: 20 kPa, distance: 0.5 m, width: 1 m}]}
      status: pass
      values: {P: 362.45 kN/m, M_y: 21.681 kN-m/m}
      from 2004: {why: "with no cohesion the inclination costs nothing, and the same case governs", change: {site.layers.1.cohesion: 0}, status: fail, capacity: 16 kPa}
      from 2017: {why: P = 1.4 (230.49 + 8.4) + 1.5 × 20; M_y = 21.681 − 0.1 × 20 × 1.2, values: {P: 364.45 kN/m, M_y: 19.281 kN-m/m}}
    - name: downward inertia loads a wall's base
      why: P = 1.1 × 1.1 (W + 8)
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}, walls.1.seismic: {horizontal: 0.15, vertical: 0.1}}
      status: pass
      says: downward
      values: {P: 307.05 kN/m}
      from 2017: {why: 54 × 0.65 makes up for 50 × 0.7, change: {site.layers.1.cohesion: 54 kPa}}
    - name: an inclined thrust on a bare base, in the earthquake
      why: with no cohesion the greatest pressure governs; W = 170.99, E = 152.97 at 15°, e = 1.13
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 0}, site.zone: I, walls.1.seismic.horizontal: 0.25,
               walls.1.base_width: 3 m, walls.1.wall_friction: 15 deg, walls.1.backfill.surcharge: 40 kPa}
      status: fail
      says: Earthquake
      values: {laden: no, P: 231.64 kN/m, M_y: 261.79 kN-m/m}
      within: 0.02 %
      from 2004: {why: the shear counts; it is 1.1 (E cos 15° + 0.25 times the weight), values: {V: 209.56 kN/m}}
    - name: on a laden base, whose surcharge has inertia too
      why: with no cohesion the greatest pressure governs; W = 245.76, E = 112.72 at 15°, e = 0.5772
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 0}, site.zone: I, walls.1.seismic.horizontal: 0.25,
               walls.1.base_width: 4 m, walls.1.wall_friction: 15 deg, walls.1.backfill.surcharge: 20 kPa}
      status: fail
      says: Earthquake
      values: {laden: yes, P: 366.23 kN/m, M_y: 211.37 kN-m/m}
      within: 0.02 %
      from 2004: {why: the shear counts; it is 1.1 (E cos 15° + 0.25 times the weight), values: {V: 201.1 kN/m}}
    - name: a strip load counts only as far as it lies over the heel
      why: 0.5 m of it; P = 1.4 (W + 8 + 10)
      design: at rest
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 0}, walls.1.backfill.strip_loads: [{pressure: 20 kPa, distance: 2 m, width: 1.5 m}]}
      status: fail
      values: {P: 369.26 kN/m, Q_strips.1.Q_on_heel: 10 kN/m}
      from 2017: {why: 1.4 (W + 8) + 1.5 × 10, values: {P: 370.26 kN/m}}
    - name: the load on a wall's base is its whole weight, with the water under it
      why: 1.4 (W + 8)
      design: at rest
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 0}, site.water_table: 0.5 m}
      status: fail
      values: {P: 355.26 kN/m}
    - name: a surcharge that overturns the bare wall, with no earthquake
      why: W = 96.224, E = 139.86 at 15°, e = 1.3
      change: {site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa},
               walls.1.base_width: 2 m, walls.1.wall_friction: 15 deg, walls.1.backfill.surcharge: 80 kPa}
      status: fail
      says: [Static, No bearing area]
      values: {laden: no, P: 185.39 kN/m, M_y: 240.96 kN-m/m}
      within: 0.02 %
      from 2017:
        why: the surcharge is 1.5/1.4 as much; E = 146.75, e = 1.368
        values: {P: 187.89 kN/m, M_y: 257.1 kN-m/m}

  shallow.frictional:
    - name: a wall in the earthquake
      why: P = 280.79, V = 102.51, e = 0.3116; F_R = 0.7
      status: pass
      demand: 83.153 kPa
      capacity: 1772.3 kPa
      says: Earthquake
      values: {laden: yes, P: 280.79 kN/m, gamma: 19 kN/m3}
      from 2004: {why: (19 (37.752 (1 − 102.51/280.79)² − 1) + 19 × 3.3768 × 56.311 / 2) × 0.7 + 19, capacity: 1472.6 kPa}
      from 2017: {why: (19 (37.752 (1 − 102.51/280.79)² − 1) + 19 × 3.3768 × 56.311 / 2) × 0.65 + 19, capacity: 1368.8 kPa}
    - {name: water in a wall's fill submerges the soil under it, why: 19 − 9.807, change: {walls.1.backfill.drained: no, walls.1.backfill.water_table: 3 m}, status: pass, values: {gamma: 9.1934 kN/m3}}
    - {name: a drained wall has the site's water, why: 19 − 9.807 (1 − 2 / 4), change: {site.water_table: 3 m}, status: pass, values: {gamma: 14.097 kN/m3}}
    - {name: so does water on both sides, why: 19 − 9.807, change: {site.water_table: 0.5 m, walls.1.backfill.drained: no, walls.1.backfill.water_table: 3 m}, status: pass, values: {gamma: 9.1934 kN/m3}}

  wall.global:
    - name: on clay, in the earthquake
      why: 1.1 / 0.9, against a separate search of circles by Bishop's method
      change: {site.layers.1: {name: Clay, bottom: 6 m, unit_weight: 16 kN/m3, cohesion: 25 kPa}}
      status: pass
      demand: 1.2222
      capacity: 1.377
      within: 1 %
    - {name: on soft clay, why: the same search, change: {site.layers.1: {name: Clay, bottom: 6 m, unit_weight: 16 kN/m3, cohesion: 15 kPa}}, status: fail, capacity: 0.841, within: 1 %}
    - {name: static, why: 1.4 / 0.9; the same search gives 1.338, design: at rest, change: {site.layers.1: {name: Clay, bottom: 6 m, unit_weight: 16 kN/m3, cohesion: 15 kPa}}, status: fail, demand: 1.5556, capacity: 1.338, within: 1 %}
    - {name: unknown soil below cannot hide a failure, change: {site.layers.1: {name: Clay, bottom: 6 m, unit_weight: 16 kN/m3, cohesion: 15 kPa}, site.firm_base: no}, status: fail}
    - {name: a circle that touches unknown soil is no pass, change: {site.layers.1: {name: Clay, bottom: 6 m, unit_weight: 16 kN/m3, cohesion: 60 kPa}, site.firm_base: no}, status: undetermined}
    - {name: "boundary, sand known for the wall's height below its base", change: {site.layers.1.bottom: 5 m, site.firm_base: no}, status: pass}
    - {name: sand known for less, change: {site.layers.1.bottom: 4.9 m, site.firm_base: no}, status: undetermined, says: a deeper circle}
    - {name: a base wider than the wall is high needs more, why: 1 + 5 m, change: {walls.1.base_width: 5 m, site.layers.1.bottom: 5.9 m, site.firm_base: no}, status: undetermined, says: a deeper circle}

  wall.embedment:
    - {name: "boundary, 1 m passes", status: pass, demand: 1 m, capacity: 1 m}
    - {name: shallower, change: {walls.1.depth: 0.99 m}, status: fail}

  wall.height:
    - {name: "boundary, 6 m needs no study", change: {walls.1.height: 6 m}, status: not_applicable}
    - {name: a higher wall does, change: {walls.1.height: 6.1 m}, status: undetermined}
    - {name: vouched for, change: {walls.1.height: 6.1 m, declarations: {wall.height: Annex 4}}, status: declared}
    - {name: denied, change: {walls.1.height: 6.1 m, declarations: {wall.height: no}}, status: fail}
    - {name: no walls, change: {walls: ""}, status: not_applicable}

  wall.drainage:
    - {name: not declared, status: undetermined}
    - {name: vouched for, change: {declarations: {wall.drainage: Drawing 3}}, status: declared}
    - {name: denied, change: {declarations: {wall.drainage: no}}, status: fail}
    - {name: no walls, change: {walls: ""}, status: not_applicable}

  wall.undrained:
    - {name: drained, status: silent}
    - {name: not drained, change: {walls.1.backfill.drained: no}, status: warns}

  wall.passive_share:
    - {name: "boundary, as much as a footing", why: 0.35 / 0.9, change: {walls.1.passive_share: 38.8888888889 %}, status: silent}
    - {name: more, change: {walls.1.passive_share: 39 %}, status: undetermined}

  wall.fill_cohesion:
    - {name: none, status: silent}
    - {name: some, change: {walls.1.backfill.cohesion: 0.05 kPa}, status: undetermined}

  wall.roller:
    - {name: compacted with no roller, change: {walls.1.backfill.compacted: yes}, status: undetermined}
    - {name: or one that weighs nothing, change: {walls.1.backfill.compacted: yes, walls.1.backfill.roller: 0 t/m}, status: undetermined}
    - {name: with its roller, change: {walls.1.backfill.compacted: yes, walls.1.backfill.roller: 1 t/m}, status: silent}
    - {name: at rest the coefficient covers it, design: at rest, status: silent}

  wall.surcharge:
    - {name: left out, status: undetermined}
    - {name: an explicit zero, change: {walls.1.backfill.surcharge: 0 kPa}, status: silent}

  wall.kept_drained:
    - {name: drained, status: warns, says: no water held, never_says: never comes}
    - {name: a stated level, change: {walls.1.backfill.drained: no, walls.1.backfill.water_table: 2 m}, status: warns, says: within 2 m}
    - {name: full of water, change: {walls.1.backfill.drained: no}, status: silent}

  wall.loaded:
    - {name: silence, change: {footings: &footing [{id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 20 t}}}]}, status: undetermined}
    - {name: vouched for, change: {footings: *footing, declarations: {wall.loaded: Annex 2}}, status: declared}
    - {name: denied, change: {footings: *footing, declarations: {wall.loaded: no}}, status: fail}
    - {name: no foundations, status: not_applicable}

  wall.fill_values:
    - {name: scoria, change: {walls.1.backfill.unit_weight: 0.8 t/m3}, status: silent}
    - {name: lighter, change: {walls.1.backfill.unit_weight: 0.79 t/m3}, status: undetermined}
    - {name: 3 t/m³, change: {walls.1.backfill.unit_weight: 3 t/m3}, status: silent}
    - {name: heavier, change: {walls.1.backfill.unit_weight: 3.1 t/m3}, status: undetermined}
    - {name: heavier under water, change: {walls.1.backfill.saturated_unit_weight: 20 t/m3}, status: undetermined}
    - {name: 38° uncompacted, change: {walls.1.backfill.friction_angle: 38 deg, walls.1.backfill.compacted: no}, status: silent}
    - {name: more, change: {walls.1.backfill.friction_angle: 39 deg, walls.1.backfill.compacted: no}, status: undetermined, says: not to be compacted}
    - {name: 48°, change: {walls.1.backfill.friction_angle: 48 deg}, status: silent}
    - {name: over 48°, change: {walls.1.backfill.friction_angle: 49 deg}, status: undetermined}

  wall.weak_fill:
    - {name: 15°, change: {walls.1.backfill.friction_angle: 15 deg}, status: silent}
    - {name: under 15°, change: {walls.1.backfill.friction_angle: 14 deg}, status: warns}
    - {name: under 15° with cohesion, change: {walls.1.backfill.friction_angle: 5 deg, walls.1.backfill.cohesion: 20 kPa}, status: silent}

  wall.unit_weight:
    - {name: 1.19 t/m³, change: {walls.1.unit_weight: 1.19 t/m3}, status: undetermined}
    - {name: 1.2 t/m³, change: {walls.1.unit_weight: 1.2 t/m3}, status: silent}
    - {name: 3 t/m³, change: {walls.1.unit_weight: 3 t/m3}, status: silent}
    - {name: 3.1 t/m³, change: {walls.1.unit_weight: 3.1 t/m3}, status: undetermined}
