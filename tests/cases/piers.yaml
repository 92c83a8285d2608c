# All soil weighs 18 kN/m³ and is dry. Concrete weighs 23.536 kN/m³, so that a pier of 1 m weighs 18.485 kN a metre.
# In sand, the pier's two parts lie at z = 3 and 5 m, under 54 and 90 kPa: β = 1.0843 and 0.9633, and S = 912.655 kN.
# On hard clay it is 10 m long, and its tip is under 216 kPa.
designs:
  in sand:
    site: &site
      zone: I
      water_table: none
      firm_base: yes
      layers:
        - &sand {name: Sand, bottom: 90 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
    building: {group: B}
    pile_groups:
      - &pier {id: P, kind: point, section: circle, size: 1 m, head: 2 m, tip: 6 m, grid: {columns: 1, rows: 1}, loads: {dead: {P: 1000 kN}}}
  lifted:
    site: *site
    building: {group: B}
    pile_groups: [{<<: *pier, loads: {dead: {P: -200 kN}}}]
  on hard clay:
    site: &hard
      <<: *site
      layers: [{name: Hard, bottom: 90 m, unit_weight: 18 kN/m3, cohesion: 400 kPa}]
    building: {group: B}
    pile_groups: [{<<: *pier, tip: 12 m, loads: {dead: {P: 200 kN}}}]
  in rock:
    site:
      <<: *site
      layers: [{name: Basalt, bottom: 90 m, unit_weight: 18 kN/m3, behaviour: rock, unconfined_strength: 25 MPa}]
    building: {group: B}
    pile_groups: [*pier]
  sand over sinking clay:
    site:
      <<: *site
      zone: III
      subsidence_rate: 5 cm/year
      layers:
        - {name: Fill, bottom: 4 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
        - {name: Clay, bottom: 10 m, unit_weight: 18 kN/m3, cohesion: 20 kPa}
        - *sand
    building: {group: B}
    pile_groups: [{id: P, kind: point, section: circle, size: 1 m, head: 2 m, tip: 12 m, grid: {columns: 1, rows: 1}, loads: {dead: {P: 1000 kN}}}]
  # Areas are as 1 : 4 : 1, so that the middle pier takes 2/3 of a centred load, and Σx² = 2 × 25 × 1/2.
  three piers:
    site: *hard
    building: {group: B}
    pile_groups:
      - id: G
        kind: point
        section: circle
        size: 1 m
        head: 2 m
        tip: 12 m
        positions: [{x: -5 m, y: 0 m}, {x: 0 m, y: 0 m, size: 2 m}, {x: 5 m, y: 0 m}]
        loads: {dead: {P: 1200 kN}}

rules:
  piles.tension:
    - name: a pier in dense sand
      why: 1.4 (200 − 73.94) against 0.7 S × 0.35
      design: lifted
      status: pass
      demand: 176.483 kN
      capacity: 223.6 kN
      values: {S_tension.1.beta: 1.08431, S_tension.2.beta: 0.963344}
      from 2004: {why: 0.7 S × 0.7, capacity: 447.201 kN}
      from 2017: {why: 1.3 (200 − 73.94) against 0.7 S × 0.65, demand: 163.877 kN, capacity: 415.258 kN}
    - name: sand of unknown density is loose
      why: 0.7 × 2π × 0.25 (54 + 90)
      design: lifted
      change: {site.layers.1.relative_density: }
      status: fail
      values: {S_tension: &loose 158.336 kN}
      says: taken as loose
    - {name: loose sand, design: lifted, change: {site.layers.1.relative_density: 34.9 %}, status: fail, values: {S_tension: *loose}}
    - {name: medium dense sand, design: lifted, change: {site.layers.1.relative_density: 35 %}, status: pass, values: {S_tension: &dense 638.858 kN}}
    - name: blows decide before the density does
      why: 0.7 S × 12/15
      design: lifted
      change: {site.layers.1.n60: 12}
      status: pass
      values: {S_tension: 511.087 kN}
    - {name: many blows, design: lifted, change: {site.layers.1.n60: 40, site.layers.1.relative_density: }, status: pass, values: {S_tension: *dense}}
    - {name: very few blows give what none do, design: lifted, change: {site.layers.1.n60: 2}, status: fail, values: {S_tension: *loose}}
    - {name: soil of little friction, design: lifted, change: {site.layers.1.friction_angle: 19.9 deg}, status: fail, capacity: 0 kN, says: No layer gives}
    - {name: just enough friction, design: lifted, change: {site.layers.1.friction_angle: 20 deg}, status: pass, values: {S_tension: *dense}}
    - name: just enough friction and no density
      design: lifted
      change: {site.layers.1.friction_angle: 20 deg, site.layers.1.relative_density: }
      status: fail
      values: {S_tension: *loose}
    - name: near the surface
      why: β is 1.26 at 1 m, and is cut to 1.2; 0.7 × 2π × 1.2 × 18
      design: lifted
      change: {pile_groups.1.head: 0 m, pile_groups.1.tip: 2 m}
      status: fail
      values: {S_tension: 95.0018 kN}
    - name: deep down
      why: β = 0.25 at 43 and 45 m; 0.25 × 774 = 193.5 kPa, and 202.5 is cut to 200
      design: lifted
      change: {pile_groups.1.head: 42 m, pile_groups.1.tip: 46 m, pile_groups.1.cap: {width: 1 m, length: 1 m, thickness: 1 mm, floor: 0 m}, pile_groups.1.loads.dead.P: -1000 kN}
      status: pass
      values: {S_tension: 1730.7 kN}
    - name: under a wide basement
      why: z = 1 and 3 m from the floor, under 18 and 54 kPa
      design: lifted
      change: {building.basement: {depth: 2 m, width: 900 m, length: 900 m}, pile_groups.1.loads.dead.P: -100 kN}
      status: pass
      values: {S_tension: 352.53 kN}
    - name: a lens of sand gives nothing
      why: 3 m of clay at 20 kPa
      design: lifted
      change:
        site.layers:
          - {name: Clay, bottom: 5 m, unit_weight: 18 kN/m3, cohesion: 20 kPa}
          - {<<: *sand, bottom: 6 m}
          - {name: Deep, bottom: 90 m, unit_weight: 18 kN/m3, cohesion: 20 kPa}
      status: fail
      values: {S_tension: 188.496 kN}
      from 2017: {why: f = 0.5 √(63 × 20), values: {S_tension: 167.273 kN}}
    - name: a socket in rock
      why: 0.7 × 4π × 0.3 √(100 × 25000)
      design: in rock
      change: &pulled {pile_groups.1.loads.dead.P: -200 kN}
      status: pass
      values: {S_tension: 4172.53 kN}
    - name: rock stronger than the bond
      why: 0.7 × 4π × 1000
      design: in rock
      change: {<<: *pulled, site.layers.1.unconfined_strength: 150 MPa}
      status: pass
      values: {S_tension: 8796.46 kN}
    - {name: rock of unknown strength, design: in rock, change: {<<: *pulled, site.layers.1.unconfined_strength: }, status: fail, capacity: 0 kN}
    - name: a bell takes the shaft beside it and a diameter more
      why: only the part from 2 to 4 m is left; 0.7 × 2π × 1.0843 × 54
      design: lifted
      change: {pile_groups.1.bell: {diameter: 2 m, height: 1 m}, pile_groups.1.loads.dead.P: -400 kN}
      status: fail
      values: {S_tension: 257.528 kN, U_pile: 0 kN}
    - name: a bell under water
      why: 9.807 (π + 1.0472)
      design: lifted
      change: {pile_groups.1.bell: {diameter: 2 m, height: 1 m}, site.water_table: 2 m, pile_groups.1.loads.dead.P: -400 kN}
      status: fail
      values: {U_pile: 41.078 kN}

  piles.group_tension:
    - name: a block in sand
      why: its sides are 12 m round, at 0.7 S / π for each metre
      design: lifted
      change: {pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 2 m, spacing_y: 2 m}, pile_groups.1.loads.dead.P: -600 kN}
      status: pass
      values: {S_sides: 2440.26 kN}
    - name: piers of several sizes weigh what they do together
      why: 1.4 (2000 − 6 × 184.85)
      design: three piers
      change: {pile_groups.1.loads.dead.P: -2000 kN}
      status: pass
      demand: 1247.25 kN
      from 2017: {why: the later factors, demand: 1158.16 kN}

  piles.point.single:
    - name: the shaft in sand counts from 2017
      why: the tip alone, with N = 39 + 93 × 4 / 7.684 and F_re = 0.75³
      change: {pile_groups.1.count_shaft: yes}
      status: fail
      capacity: 1130.6 kN
      from 2017: {why: and 0.65 S, status: pass, capacity: 1723.82 kN}
    - {name: and only if it is asked for, status: fail, capacity: 1130.6 kN, says: count_shaft}
    - name: many blows show that the sand under a tip is dense
      change: {site.layers.1: &tested {name: Sand, bottom: 90 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, n60: 30}}
      status: fail
      capacity: 1130.6 kN
    - {name: fewer do not, change: {site.layers.1: *tested, site.layers.1.n60: 29}, status: fail, values: {alpha: 0.67}}
    - name: a pier on hard clay
      why: 1.4 (200 + 184.85) against (400 × 7 × 0.35 + 216) π/4 × 2/3
      design: on hard clay
      status: pass
      demand: 538.791 kN
      capacity: 626.224 kN
      from 2017: {why: the later factors, demand: 500.306 kN}
    - {name: half a metre has no scale effect, design: on hard clay, change: {pile_groups.1.size: 0.5 m}, status: fail, capacity: 234.834 kN}
    - {name: a little more has, design: on hard clay, change: {pile_groups.1.size: 0.51 m}, status: fail, capacity: 182.636 kN}
    - {name: nor has clay of 10 t/m², design: on hard clay, change: {site.layers.1.cohesion: 10 t/m2}, status: fail, capacity: 358.348 kN}
    - {name: firmer clay has, design: on hard clay, change: {site.layers.1.cohesion: 10.1 t/m2}, status: fail, capacity: 240.157 kN}
    - name: a bell
      why: 0.866 m high, it adds 0.9069 m³ and bears 216 × 3π/4 of soil; its tip is (980 + 216) π × 3/5
      design: on hard clay
      change: {pile_groups.1.bell: 2 m}
      status: pass
      demand: 1077.61 kN
      capacity: 2254.41 kN
      values: {W_pile: 206.196 kN, h_bell: 0.866025 m}
      from 2017: {why: the later factors, demand: 1036.99 kN}
    - name: a bell with drag
      why: 1.1 × 100 more
      design: on hard clay
      change: {pile_groups.1.bell: 2 m, pile_groups.1.negative_friction: 100 kN}
      status: pass
      demand: 1187.61 kN
      from 2004: {why: the drag's factor is 1, demand: 1177.61 kN}
      from 2017: {why: the later factors, demand: 1136.99 kN}
    - {name: a bell as wide as the shaft is none, design: on hard clay, change: {pile_groups.1.bell: 1 m}, status: pass, capacity: 626.224 kN}
    - name: the shaft above a bell
      why: it counts down to 12 − 1.5 − 1 m; π × 7.5 × 400
      design: on hard clay
      change: {pile_groups.1.bell: {diameter: 2 m, height: 1.5 m}, pile_groups.1.count_shaft: yes}
      status: pass
      values: {S_pile: 9424.78 kN}
      from 2017: {why: f = 0.5 √(103.5 × 400), values: {S_pile: 2397.07 kN}}
    - name: a bell in a wide basement bears less soil
      why: (216 − 36) × 3π/4
      design: on hard clay
      change: {pile_groups.1.bell: 2 m, building.basement: {depth: 2 m, width: 900 m, length: 900 m}}
      status: pass
      values: {W_on_bell: 424.115 kN}
    - name: a tip on rock
      why: the allowable 0.1 × 25 MPa × π/4 takes the loads' factor
      design: in rock
      status: pass
      capacity: 2748.89 kN
      never_says: count_shaft
      from 2017: {why: the later factors, capacity: 2552.54 kN}
    - name: boundary, the service load on rock equals the allowable one
      why: P = 2500 π/4 − 73.94
      design: in rock
      change: {pile_groups.1.loads.dead.P: 1889.555009462 kN}
      status: fail
      says: count_shaft
    - name: a basement takes nothing from rock
      design: in rock
      change: {building.basement: {depth: 2 m, width: 900 m, length: 900 m}, pile_groups.1.kind: friction}
      status: pass
      values: {C_p: 1963.5 kN}
      says: checked as point piles
      never_says: does not confine
    - name: rock too broken for the method
      design: in rock
      change: {site.layers.1.joint_spacing: 10 cm, site.layers.1.joint_opening: 1 mm}
      status: undetermined
      says: too close or too open
    - name: the large pier governs by its scale effect
      why: 1.4 (800 + 4 × 184.85) against 1196 π × 3/5; the small ones have 538.8 against 626.2
      design: three piers
      status: pass
      demand: 2155.17 kN
      capacity: 2254.41 kN
      values: {pile_number: 2, k_P: 0.666667, size: 2 m}
      from 2017: {why: the later factors, demand: 2001.23 kN}
    - name: a moment fails a small pier
      why: 1.4 (200 + 1500 / 10 + 184.85)
      design: three piers
      change: {pile_groups.1.loads.dead.My: 1500 kN-m}
      status: fail
      demand: 748.791 kN
      capacity: 626.224 kN
      values: {pile_number: 3, sum_x2: 25 m2}
      from 2017: {why: the later factors, demand: 695.306 kN}
    - name: a bell on that pier alone mends it
      design: three piers
      change: {pile_groups.1.loads.dead.My: 1500 kN-m, pile_groups.1.positions.3.bell: 2 m}
      status: pass
      values: {pile_number: 2}

  piles.friction.single:
    - name: calling a pier on hard clay a friction pile gains its tip nothing
      design: on hard clay
      change: {pile_groups.1.kind: friction}
      status: pass
      values: {C_p: 626.224 kN}
    - name: a bed over sinking clay holds nothing up
      why: only the clay from 4 to 8 m counts, at 20 kPa
      design: sand over sinking clay
      change: &floating {pile_groups.1.kind: friction, pile_groups.1.tip: 8 m, pile_groups.1.count_shaft: yes}
      status: fail
      values: {S_pile: &clay_alone 251.327 kN}
    - name: over clay that does not sink, it does from 2017
      design: sand over sinking clay
      change: {<<: *floating, site.subsidence_rate: 0}
      status: fail
      values: {S_pile: *clay_alone}
      from 2017: {why: and 2π × 1.0843 × 54, values: {S_pile: 619.224 kN}}

  piles.friction.group:
    - name: the soil on the bells is a load on the group
      why: 1.4 (200 + 2 W) + 2 × 216 × 3π/4 + 1.1 × 2 × 100
      design: on hard clay
      change: {pile_groups.1.negative_friction: 100 kN, pile_groups.1.kind: friction, pile_groups.1.bell: 2 m, pile_groups.1.grid: {columns: 2, rows: 1, spacing_x: 4 m}}
      status: pass
      demand: 2095.22 kN
      from 2004: {why: the drag's factor is 1, demand: 2075.22 kN}
      from 2017: {why: the later factors, demand: 2013.98 kN}

  piles.point.group:
    - name: the block goes round the bells
      why: (980 × 6 × 2 + 216 × 2π) × 3/5
      design: on hard clay
      change: {pile_groups.1.bell: 2 m, pile_groups.1.grid: {columns: 2, rows: 1, spacing_x: 4 m}}
      status: pass
      capacity: 7870.3 kN
    - name: piers of several sizes
      why: 1.4 (1200 + 6 × 184.85)
      design: three piers
      status: pass
      demand: 3232.75 kN
      values: {A_p: 1.5708 m2, A_block: 17.5 m2}
      from 2017: {why: the later factors, demand: 3001.84 kN}
    - name: one of them with a bell
      why: a third of its volume and of its soil goes to the mean pier
      design: three piers
      change: {pile_groups.1.positions.3.bell: 2 m, pile_groups.1.count_shaft: yes}
      status: pass
      values: {W_pile: 376.817 kN, W_on_bell: 169.646 kN, z_shaft_end: 10.134 m, pile_perimeter: 4.18879 m}
    - name: a block on rock
      why: 1.4 × 2500 × 5
      design: in rock
      change: &pair {pile_groups.1.grid: {columns: 2, rows: 1, spacing_x: 4 m}}
      status: pass
      capacity: 17500 kN
      from 2017: {why: the later factors, capacity: 16250 kN}
    - {name: a block on broken rock, design: in rock, change: {<<: *pair, site.layers.1.joint_spacing: 10 cm, site.layers.1.joint_opening: 1 mm}, status: undetermined, says: too close or too open}
    - name: the sides of a block in sand
      why: they do not count before 2017
      change: {<<: *pair, pile_groups.1.count_shaft: yes}
      status: pass
      values: {S_soil: 0 kN/m}
      from 2017: {why: S / π, values: {S_soil: 290.507 kN/m}}

  piles.drag:
    - name: sand over sinking clay drags
      why: 2π × 1.0843 × 54, and 6π × 20 in the clay
      design: sand over sinking clay
      status: reported
      values: {FN: &dragged 744.888 kN}
    - name: for drag, sand of unknown density is dense
      design: sand over sinking clay
      change: {site.layers.1.relative_density: }
      status: reported
      values: {FN: *dragged}
      says: for drag the soil is taken as dense
    - name: loose sand drags less
      why: 2π × 0.25 × 54 + 120π
      design: sand over sinking clay
      change: {site.layers.1.relative_density: , site.layers.1.n60: 3}
      status: reported
      values: {FN: 461.814 kN}
    - name: and so does sand under water
      why: 2π × 1.0843 × (54 − 9.807)
      design: sand over sinking clay
      change: {site.water_table: 2 m}
      status: reported
      values: {FN_soil.1.FN_layer: 301.085 kN}
    - name: a flow of rock over the clay
      why: 2π × 0.3 √(100 × 400) + 120π
      design: sand over sinking clay
      change: {site.layers.1: {name: Tuff, bottom: 4 m, unit_weight: 18 kN/m3, behaviour: rock, unconfined_strength: 400 kPa}}
      status: reported
      values: {FN: 753.982 kN}
    - name: sand that rests on the bearing layer does not drag
      design: sand over sinking clay
      change: {site.layers.2: {<<: *sand, name: Middle, bottom: 10 m}}
      status: reported
      values: {FN: 0 kN}
    - name: clay bears down on a bell that stands in it
      why: 9 × 20 × 3π/4 more
      design: sand over sinking clay
      change: {pile_groups.1.bell: {diameter: 2 m, height: 2.1 m}}
      status: reported
      values: {FN: 1169 kN}
    - {name: and not on one below it, design: sand over sinking clay, change: {pile_groups.1.bell: {diameter: 2 m, height: 2 m}}, status: reported, values: {FN: *dragged}}
    - name: the drag of several sizes is their sum
      why: three times that of a pier of 1 m, and 9 × 20 × 3π/4 on the one bell
      design: sand over sinking clay
      change:
        pile_groups.1.grid:
        pile_groups.1.positions: [{x: -4 m, y: 0 m, bell: {diameter: 2 m, height: 3 m}}, {x: 1 m, y: 0 m, size: 2 m}]
      status: reported
      values: {FN_group: 2658.78 kN}

  building.flotation:
    - name: every size anchors a floor by its own shaft
      why: 4π × 10 × 5 × 0.35
      design: three piers
      change: &wet_box {site.water_table: 0 m, site.layers.1.cohesion: 5 kPa, pile_groups.1.slab: {width: 12 m, length: 4 m}}
      status: pass
      values: {T_whole: 219.911 kN}
      from 2004: {why: the same with 0.7, values: {T_whole: 439.823 kN}}
      from 2017: {why: the same with 0.65, values: {T_whole: 408.407 kN}}
    - {name: unless they are control piles, design: three piers, change: {<<: *wet_box, pile_groups.1.control_piles: yes}, status: pass, values: {T_whole: 0 kN}}

  piles.buckling:
    - name: a slender pile among piers
      design: three piers
      change: {pile_groups.1.positions.3.size: 0.3 m}
      status: undetermined
      says: elastic_modulus

  piles.near_hard_layer:
    - name: friction piles just above firm clay
      design: sand over sinking clay
      change: &over_firm
        pile_groups.1.kind: friction
        pile_groups.1.tip: 9 m
        site.layers.2.cohesion: 40 kPa
        site.layers.3: {name: Firm, bottom: 90 m, unit_weight: 18 kN/m3, cohesion: 120 kPa}
      status: undetermined
      says: 1 m above
    - {name: clay under three times as strong, design: sand over sinking clay, change: {<<: *over_firm, site.layers.2.cohesion: 41 kPa}, status: silent}
    - {name: clay of 10 t/m², design: sand over sinking clay, change: {<<: *over_firm, site.layers.2.cohesion: 20 kPa, site.layers.3.cohesion: 10 t/m2}, status: silent}
    - name: just above rock
      design: sand over sinking clay
      change: {<<: *over_firm, site.layers.3: {name: Basalt, bottom: 90 m, unit_weight: 18 kN/m3, behaviour: rock}}
      status: undetermined

  piles.spacing:
    - {name: piers are spaced by their mean size, design: three piers, change: {pile_groups.1.positions.3.x: 4.4 m}, status: warns, says: 1.5 m}

  piles.bell:
    - {name: three diameters at 45°, design: on hard clay, change: {pile_groups.1.bell: {diameter: 3 m, height: 1 m}}, status: silent}
    - {name: a wider bell, design: on hard clay, change: {pile_groups.1.bell: 3.1 m}, status: undetermined, says: over three diameters}
    - {name: a flatter bell, design: on hard clay, change: {pile_groups.1.bell: {diameter: 3 m, height: 0.99 m}}, status: undetermined}
    - {name: a pier too short for its bell, design: on hard clay, change: {pile_groups.1.bell: 3 m, pile_groups.1.tip: 2.9 m}, status: undetermined, says: 0.9 m high}
    - {name: one bell among several piers, design: three piers, change: {pile_groups.1.positions.3.bell: 3.1 m}, status: undetermined}
    - {name: no bell, design: three piers, status: silent}

  piles.bell_under_water:
    - {name: a bell in wet sand, change: {pile_groups.1.bell: 2 m, site.water_table: 5.999 m}, status: warns}
    - {name: water at the tip, change: {pile_groups.1.bell: 2 m, site.water_table: 6 m}, status: silent}
    - {name: no bell, change: {site.water_table: 1 m}, status: silent}
    - {name: a bell in clay, design: on hard clay, change: {pile_groups.1.bell: 2 m, site.water_table: 1 m}, status: silent}
