# The usual pile weighs W = 2.4 t/m³ × 0.16 × 18 = 67.784 kN. In the usual clay its shaft has S = 1.6 × 30 × 18 =
# 864 kN before reduction, and its 1987 tip C_p = (30 × 7 × 0.35 + 280) × 0.16 = 56.56 kN. All soil weighs 14 kN/m³.
# From 2017 the tip gives (30 × 7 × 0.65 + 280) × 0.16 = 66.64 kN, and the pile 0.65 × 864 + 66.64 = 628.24 kN.
designs:
  in clay:
    site:
      zone: III
      water_table: none
      firm_base: yes
      subsidence_rate: 0
      layers:
        - {name: Clay, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 30 kPa}
    building: {group: B}
    pile_groups: &piles
      - id: G
        kind: friction
        section: square
        size: 0.4 m
        head: 2 m
        tip: 20 m
        grid: {columns: 2, rows: 2, spacing_x: 2 m, spacing_y: 2 m}
        loads: {dead: {P: 1000 kN}, seismic_x: {P: 0}, seismic_y: {P: 0}}
  on sand:
    site:
      zone: III
      water_table: none
      firm_base: yes
      subsidence_rate: 0
      layers:
        - {name: Clay, bottom: 19 m, unit_weight: 14 kN/m3, cohesion: 30 kPa}
        - {name: Sand, bottom: 60 m, unit_weight: 14 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
    building: {group: B}
    pile_groups: *piles
  on a hard bed:
    site:
      zone: III
      water_table: none
      firm_base: yes
      subsidence_rate: 0
      layers:
        - {name: Clay, bottom: 19 m, unit_weight: 14 kN/m3, cohesion: 30 kPa}
        - {name: Sand, bottom: 21 m, unit_weight: 14 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
        - {name: Deep, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 30 kPa}
    building: {group: B}
    pile_groups: *piles

rules:
  piles.friction.single:
    - name: four piles in clay
      why: 1.4 (250 + W) against 0.7 × 864 + 56.56
      status: pass
      demand: 444.9 kN
      capacity: 661.36 kN
      values: {W_removed: 0 kN, FN: 0 kN, phi_u_tip: 0 deg, N_c_tip: 7, F_re: 1}
      never_says: check on bending
      from 2017: {why: 0.5 √(154 × 30) = 34 is more than the cohesion; 1.3 (250 + W) against 0.65 × 864 + 66.64, demand: 413.12 kN, capacity: 628.24 kN}
    - name: boundary, a load equal to the capacity fails
      why: P = 4 (661.36 / 1.4 − W)
      change: {pile_groups.1.loads.dead.P: 1618.4657408 kN}
      status: fail
      from 2017: {why: P = 4 (628.24 / 1.3 − W), change: {pile_groups.1.loads.dead.P: 1661.91189465 kN}}
    - name: round piles
      why: π/4 of the square pile's weight, shaft and tip
      change: {pile_groups.1.section: circle}
      status: pass
      demand: 424.53 kN
      capacity: 519.43 kN
      from 2017: {why: 1.3 (250 + W π/4) against 628.24 π/4, demand: 394.21 kN, capacity: 493.42 kN}
    - name: the layer's adhesion
      why: 0.7 × 0.8 × 864 + 56.56
      change: {site.layers.1.adhesion: 0.8}
      status: pass
      capacity: 540.4 kN
      from 2017: {why: 0.65 × 0.8 × 864 + 66.64, capacity: 515.92 kN}
    - name: from 2017 the adhesion falls in stiff clay, and the tip's factor is 0.65
      why: f = 0.5 √(154 × 60); 0.65 × 1.6 × 18 f + (60 × 7 × 0.65 + 280) × 0.16; 1.3 (250 + W)
      since: 2017
      change: {site.layers.1.cohesion: 60 kPa}
      status: pass
      demand: 413.12 kN
      capacity: 988.21 kN
    - name: from 2017 a stated adhesion cannot raise the edition's
      why: 1.6 × 18 × 0.5 √(154 × 100), since 0.8 × 100 is more
      since: 2017
      change: {site.layers.1.adhesion: 0.8, site.layers.1.cohesion: 100 kPa}
      status: pass
      values: {S_pile: 1787 kN}
    - name: clay with no strength
      why: only p_v A_p = 280 × 0.16 is left
      change: {site.layers.1.cohesion: 0}
      status: fail
      capacity: 44.8 kN
    - name: sand along the shaft adds nothing
      why: 1.6 × 30 × (1 + 1)
      design: on a hard bed
      change: {site.layers.1.bottom: 3 m, site.layers.2.bottom: 19 m}
      status: fail
      values: {S_pile: 96 kN}
      from 2017: {why: f is 0.5 √(p_v c) in the upper clay; S_pile = 1.6 (0.5 √(35 × 30) + 30), values: {S_pile: 73.923 kN}}
    - {name: N_c* at 2.5°, change: {site.layers.1.undrained_friction_angle: 2.5 deg}, status: pass, values: {N_c_tip: 8}}
    - {name: N_c* at 7.5°, change: {site.layers.1.undrained_friction_angle: 7.5 deg}, status: pass, values: {N_c_tip: 11}}
    - {name: N_c* above 10°, change: {site.layers.1.undrained_friction_angle: 25 deg}, status: pass, values: {N_c_tip: 13}}
    - name: a cohesive tip ignores the drained angle
      change: {site.layers.1.behaviour: cohesive, site.layers.1.friction_angle: 28 deg}
      status: pass
      values: {C_p: 56.56 kN}
      from 2017: {why: C_p = (30 × 7 × 0.65 + 280) × 0.16, values: {C_p: 66.64 kN}}
    - name: only in 1987 an earthquake lowers the shaft's factor
      why: Q_S = 1.1 (150 + 400/4) = 275; Q = 1.1 (250 + W) + 275; F_R = 0.7 (1 − Q_S / 2Q)
      change: &shaken {pile_groups.1.loads.seismic_x: {P: 600 kN, My: 400 kN-m}}
      status: fail
      demand: 624.56 kN
      capacity: 528.21 kN
      from 2004: {why: 0.7 × 864 + 56.56, status: pass, capacity: 661.36 kN}
      from 2017: {why: 0.65 × 864 + 66.64, capacity: 628.24 kN}
    - name: wind does not lower it
      why: 1.1 (250 + W + 800/4)
      change: {pile_groups.1.loads.wind_x: {My: 800 kN-m}}
      status: pass
      demand: 569.56 kN
      capacity: 661.36 kN
      from 2017: {why: 0.65 × 864 + 66.64, capacity: 628.24 kN}
    - name: the seismic share is never more than the whole
      why: the slab's relief leaves Q = 1.1 (250 + W + 1000) − 700, less than Q_S = 1100; 0.35 × 864 + 56.56
      change: {pile_groups.1.slab: {width: 10 m, length: 10 m}, pile_groups.1.loads.seismic_x: {My: 4000 kN-m}, pile_groups.1.loads.seismic_y: {Mx: 4000 kN-m}}
      status: fail
      values: {s: 1}
      capacity: 358.96 kN
      from 2004: {why: 0.7 × 864 + 56.56, capacity: 661.36 kN, values: {s: ""}}
      from 2017: {why: 0.65 × 864 + 66.64, capacity: 628.24 kN}
    - name: moments follow right-handed axes
      why: 1.4 (250 + 200/4 + 120/4 + W), on the pile at x = 1, y = −1
      change: {pile_groups.1.loads.dead: {P: 1000 kN, My: 200 kN-m, Mx: 120 kN-m}}
      status: pass
      demand: 556.9 kN
      values: {pile_number: 2, x_i: 1 m, y_i: -1 m}
      from 2017: {why: 1.3 (250 + 200/4 + 120/4 + W), demand: 517.12 kN}
    - name: three piles carry what statics gives them
      why: moments about the legs of the L give 300 and 90 kN, and the corner takes 510; 1.4 (510 + W)
      change:
        pile_groups.1.loads.dead.P: 900 kN
        pile_groups.1.grid: ""
        pile_groups.1.positions: [{x: -1 m, y: -0.2 m}, {x: 2 m, y: -0.2 m}, {x: -1 m, y: 1.8 m}]
      status: fail
      demand: 808.9 kN
      from 2017: {why: 1.3 (510 + W), demand: 751.12 kN}
    - name: a row leaves its cross moment to the lateral check, even if another case governs
      why: 1.4 (1000/3 + W); 1.1 × 100 is left
      change: &row {pile_groups.1.grid: {columns: 3, rows: 1, spacing_x: 2 m}, pile_groups.1.loads.seismic_y: {Mx: 100 kN-m}}
      status: pass
      demand: 561.56 kN
      says: [110 kN·m, check on bending]
      from 2017: {why: 1.3 (1000/3 + W), demand: 521.45 kN}
    - name: sinking ground adds no drag by itself
      change: {site.subsidence_rate: 5 cm/year}
      status: pass
      values: {FN: 0 kN}
    - name: a stated drag
      why: 1.4 (250 + W) + 1.1 × 100
      change: &dragged {pile_groups.1.negative_friction: 100 kN}
      status: pass
      demand: 554.9 kN
      from 2004: {why: 1.4 (250 + W) + 100, demand: 544.9 kN}
      from 2017: {why: 1.3 (250 + W) + 100, demand: 513.12 kN}
    - name: boundary, a tip in a lens 1 m thick takes the layer beneath
      why: 0.7 × 1.6 × 30 × 17.5 + (10 × 7 × 0.35 + 280) × 0.16
      design: on a hard bed
      change: {site.layers.1.bottom: 19.5 m, site.layers.2.bottom: 20.5 m, site.layers.3.cohesion: 10 kPa}
      status: pass
      capacity: 636.72 kN
      values: {bearing_layer: Deep}
      from 2017: {why: 0.65 × 1.6 × 30 × 17.5 + (10 × 7 × 0.65 + 280) × 0.16, capacity: 598.08 kN}
    - name: a tip on a contact is in the layer below
      design: on a hard bed
      change: {pile_groups.1.tip: 21 m}
      status: pass
      values: {bearing_layer: Deep}
    - {name: tips in sand are point piles, design: on sand, status: not_applicable}
    - name: the slab carries the load alone
      change: {pile_groups.1.slab: &slab {width: 10 m, length: 10 m}, pile_groups.1.loads.dead.P: 11500 kN}
      status: not_applicable
    - name: boundary, a slab at its capacity leaves the load to the piles
      why: 1.4 (P + 4 W) − 2800 = 30 × 5.14 × 1.3 × 0.7 × 100
      change: &slab_full {pile_groups.1.slab: *slab, pile_groups.1.loads.dead.P: 11751.8657408 kN}
      status: fail
      from 2017: {why: P = (30 × 5.14 × 1.3 × 0.65 × 100 + 2800) / 1.3 − 4 W, change: {pile_groups.1.loads.dead.P: 11905.7118946 kN}}
    - name: boundary, so does a slab at the capacity of the clay under its crust
      why: B* = 10 (1 + (2/3) 0.2²); 1.4 (P + 4 W) − 2800 = 10 × 5.14 (1.25 + 0.25 × 4/B*) × 0.7 B*²
      design: on a hard bed
      change: &crust
        pile_groups.1.slab: *slab
        pile_groups.1.loads: {dead: {P: 5378.836851911 kN}}
        site.layers:
          - {name: Crust, bottom: 4 m, unit_weight: 14 kN/m3, cohesion: 100 kPa}
          - {name: Clay, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 10 kPa}
      status: fail
      from 2017: {why: B = 10.267; P = (10 × 5.14 (1.25 + 1/B) × 0.65 B² + 2800) / 1.3 − 4 W, change: {pile_groups.1.loads: {dead: {P: 5532.68300576 kN}}}}
    - name: a slab that overturns leaves the load to the piles
      why: 1.4 (100/4 + 6000/4 + W) − 2800/4
      change: {pile_groups.1.slab: *slab, pile_groups.1.loads.dead: {P: 100 kN, My: 6000 kN-m}}
      status: fail
      demand: 1529.9 kN
      from 2017: {why: 1.3 (100/4 + 6000/4 + W) − 2800/4, demand: 1370.6 kN}
    - name: a stated drag leaves a friction pile its whole shaft
      why: 1.6 × 20 × 18, since 0.5 √(119 × 20) is more than 20
      change:
        pile_groups.1.negative_friction: 10 kN
        site.layers:
          - {name: Clay, bottom: 15 m, unit_weight: 14 kN/m3, cohesion: 20 kPa}
          - {name: Deep, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 20 kPa}
        pile_groups.1.loads.dead.P: 500 kN
      status: pass
      values: {S_pile: 576 kN}

  piles.friction.group:
    - name: four piles, one by one
      why: four times the single pile
      status: pass
      demand: 1779.6 kN
      capacity: 2645.4 kN
      says: taken to include the cap
      never_says: [slab alone governs, as blocks]
      from 2017: {why: 1.3 (1000 + 4 W) against 4 × 628.24, demand: 1652.5 kN, capacity: 2513 kN}
    - name: boundary, a load equal to the capacity fails
      change: {pile_groups.1.loads.dead.P: 1618.4657408 kN}
      status: fail
      from 2017: {why: P = 4 (628.24 / 1.3 − W), change: {pile_groups.1.loads.dead.P: 1661.91189465 kN}}
    - name: close piles fail as one block, at the full cohesion
      why: 25 × 56.56 + 0.7 × (4 × 3.6) × 30 × 18
      change: {site.layers.1.adhesion: 0.9, pile_groups.1.grid: {columns: 5, rows: 5, spacing_x: 0.8 m, spacing_y: 0.8 m}}
      status: pass
      capacity: 6857.2 kN
      says: as blocks
      from 2017: {why: 25 × 66.64 + 0.65 × (4 × 3.6) × 30 × 18, capacity: 6720.4 kN}
    - name: or as rows
      why: 12 × 56.56 + 0.7 × 2 × 2 (2.9 + 0.4) × 30 × 18
      change: {pile_groups.1.grid: {columns: 6, rows: 2, spacing_x: 0.5 m, spacing_y: 6 m}}
      status: pass
      capacity: 5668.3 kN
      from 2017: {why: 12 × 66.64 + 0.65 × 2 × 2 (2.9 + 0.4) × 30 × 18, capacity: 5432.9 kN}
    - name: or as columns
      change: {pile_groups.1.grid: {columns: 2, rows: 6, spacing_x: 6 m, spacing_y: 0.5 m}}
      status: pass
      capacity: 5668.3 kN
      from 2017: {why: 12 × 66.64 + 0.65 × 2 × 2 (2.9 + 0.4) × 30 × 18, capacity: 5432.9 kN}
    - name: the group has its own seismic share
      why: Q = 1.1 (1000 + 4 W) + 660; F_R = 0.7 (1 − 660 / 2Q)
      change: *shaken
      status: pass
      demand: 2058.2 kN
      capacity: 2257.6 kN
      from 2004: {why: the share no longer counts; 4 × 661.36, capacity: 2645.4 kN}
      from 2017: {why: 4 × 628.24, capacity: 2513 kN}
    - name: a stated drag on each pile
      change: *dragged
      status: pass
      demand: 2219.6 kN
      from 2004: {why: 1.4 (1000 + 4 W) + 400, demand: 2179.6 kN}
      from 2017: {why: 1.3 (1000 + 4 W) + 400, demand: 2052.5 kN}
    - name: the slab alone is never added to the piles
      why: 1.4 (11500 + 4 W) − 28 × 100 against 30 × 5.14 (1 + 0.25 × 2/10 + 0.25) × 0.7 × 100
      change: {pile_groups.1.slab: *slab, pile_groups.1.loads.dead.P: 11500 kN}
      status: pass
      demand: 13680 kN
      capacity: 14032 kN
      values: {z_floor: 0 m}
      says: slab alone governs
      from 2017: {why: 1.3 (11500 + 4 W) − 2800 against 30 × 5.14 × 1.3 × 0.65 × 100, demand: 12502 kN, capacity: 13030 kN}
    - name: boundary, a slab at its capacity
      change: *slab_full
      status: fail
      from 2017: {why: P = (30 × 5.14 × 1.3 × 0.65 × 100 + 2800) / 1.3 − 4 W, change: {pile_groups.1.loads.dead.P: 11905.7118946 kN}}
    - name: vibration halves the slab
      change: {pile_groups.1.slab: *slab, pile_groups.1.loads: {dead: {P: 9000 kN}}, pile_groups.1.severe_vibration: yes}
      status: fail
      capacity: 7016.1 kN
      from 2017: {why: 30 × 5.14 × 1.3 × 0.325 × 100, capacity: 6514.9 kN}
    - name: so does the building's
      change: {pile_groups.1.slab: *slab, pile_groups.1.loads: {dead: {P: 9000 kN}}, building.severe_vibration: yes}
      status: fail
      capacity: 7016.1 kN
      from 2017: {why: 30 × 5.14 × 1.3 × 0.325 × 100, capacity: 6514.9 kN}
    - name: a slab on a crust carries no more than the clay beneath
      design: on a hard bed
      change: *crust
      status: fail
      capacity: 5110 kN
      from 2017: {why: B = 10.267; P = (10 × 5.14 (1.25 + 1/B) × 0.65 B² + 2800) / 1.3 − 4 W; 10 × 5.14 (1.25 + 1/B) × 0.65 B², change: {pile_groups.1.loads: {dead: {P: 5532.68300576 kN}}}, capacity: 4745 kN}
    - name: boundary, soft clay 3.5 widths under the slab does not count
      why: 100 × 5.14 (1.25 + 0.25 × 2/4) × 0.7 × 16; one pile 3 m long carries less
      change:
        pile_groups.1.slab: {width: 4 m, length: 4 m}
        pile_groups.1.grid: {columns: 1, rows: 1}
        pile_groups.1.tip: 5 m
        site.layers.1: {name: Stiff, bottom: 16 m, unit_weight: 14 kN/m3, cohesion: 100 kPa}
        site.layers.2: {name: Soft, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 1 kPa}
      status: pass
      capacity: 7915.6 kN
      from 2017: {why: 100 × 5.14 (1.25 + 0.25 × 2/4) × 0.65 × 16, capacity: 7350.2 kN}
    - name: a slab that overturns carries nothing
      change: {pile_groups.1.slab: *slab, pile_groups.1.loads.dead: {P: 3000 kN, My: 16000 kN-m}}
      status: pass
      capacity: 2645.4 kN
      values: {R_contact: 0 kN}
      from 2017: {why: 4 × 628.24, capacity: 2513 kN}
    - name: a slab that relieves more than the load leaves a net lift
      why: 1.4 (100 + 4 W) − 2800; in tension s = 1
      change: {pile_groups.1.slab: *slab, pile_groups.1.loads: {dead: {P: 100 kN, My: 6000 kN-m}}}
      status: pass
      demand: -2280.4 kN
      values: {s: 1}
      from 2004: {why: the seismic share is no longer used, values: {s: ""}}
      from 2017: {why: 1.3 (100 + 4 W) − 2800, demand: "-2317.5 kN"}
    - name: boundary, a cap 2.5 m down is weighed with the soil over it
      why: 9 (0.8 × 23.536 + 1.7 × 14)
      change: {pile_groups.1.head: 2.5 m, pile_groups.1.cap: &cap {width: 3 m, length: 3 m, thickness: 0.8 m}}
      status: pass
      demand: 2306.2 kN
      says: added to the dead load
      from 2017: {why: 1.3 (1000 + 9 (0.8 × 23.536 + 1.7 × 14) + 4 W × 17.5/18), demand: 2141.4 kN}
    - {name: a deeper cap needs its floor, change: {pile_groups.1.head: 2.6 m, pile_groups.1.cap: *cap}, status: undetermined, says: floor}
    - name: a cap under a floor carries no soil
      why: 1.4 (1000 + 9 × 0.8 × 23.536 + 4 W)
      change: {pile_groups.1.cap: *cap, pile_groups.1.cap.floor: 1.2 m}
      status: pass
      demand: 2016.8 kN
      from 2017: {why: 1.3 (1000 + 9 × 0.8 × 23.536 + 4 W), demand: 1872.8 kN}
    - {name: the lake zone needs a rate of subsidence, change: {site.subsidence_rate: ""}, status: undetermined}
    - {name: zone I does not, change: {site.subsidence_rate: "", site.zone: I}, status: pass}
    - name: a long slab reaches down by its short side
      why: 100 × 5.14 (1 + 0.25 × 2/4 + 0.25 × 4/8) × 0.7 × 32
      change:
        pile_groups.1.slab: {width: 8 m, length: 4 m}
        pile_groups.1.grid: {columns: 1, rows: 1}
        pile_groups.1.tip: 5 m
        site.layers.1: {name: Stiff, bottom: 16 m, unit_weight: 14 kN/m3, cohesion: 100 kPa}
        site.layers.2: {name: Soft, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 1 kPa}
      status: pass
      capacity: 14392 kN
      from 2017: {why: 100 × 5.14 (1 + 0.25 × 2/4 + 0.25 × 4/8) × 0.65 × 32, capacity: 13364 kN}

  piles.point.single:
    - name: tips 1 m into sand, whatever their label
      why: N_q* = 39 + 93 × 1 / (1.6 tan 62.5°) = 69.258; (280 N_q* × 0.35 + 280) × 0.16
      design: on sand
      status: pass
      demand: 444.9 kN
      capacity: 1130.8 kN
      values: {C_f: 0 kN}
      says: checked as point piles
      never_says: check on bending
      from 2017: {why: 1.3 (250 + W), demand: 413.12 kN}
    - name: boundary, a load equal to the capacity fails
      why: P = 4 (C_p / 1.4 − W)
      design: on sand
      change: {pile_groups.1.kind: point, pile_groups.1.loads.dead.P: 2959.622340437 kN}
      status: fail
      never_says: checked as point piles
      from 2017: {why: P = 4 ((98 (39 + 93 / (1.6 tan 62.5°)) + 280) × 0.16 / 1.3 − W), change: {pile_groups.1.loads.dead.P: 3208.14207887 kN}}
    - {name: a row leaves its cross moment to the lateral check, design: on sand, change: *row, status: pass, says: check on bending}
    - name: water lowers only the effective stress
      why: ((280 − 15 × 9.807) N_q* × 0.35 + 280) × 0.16
      design: on sand
      change: {site.water_table: 5 m}
      status: pass
      capacity: 560.25 kN
    - name: full embedment
      design: on sand
      change: {site.layers.1.bottom: 10 m}
      status: pass
      values: {N_q_tip: 132}
    - name: embedment starts no higher than the head
      design: on sand
      change: {site.layers.1.bottom: 10 m, pile_groups.1.head: 19 m}
      status: pass
      values: {N_q_tip: 69.258}
    - name: boundary, the table starts at 20°
      design: on sand
      change: {site.layers.2.friction_angle: 20 deg}
      status: fail
      values: {N_min: 7, N_max: 12.5}
    - name: between rows, the geometric mean
      why: √(11.5 × 20) and √(26 × 55)
      design: on sand
      change: {site.layers.2.friction_angle: 27.5 deg}
      status: fail
      values: {N_min: 15.166, N_max: 37.815}
      from 2017: {why: N_q* = 23.756; 1.3 (250 + W) against (98 × 23.756 + 280) × 0.16, status: pass, demand: 413.12 kN, capacity: 417.29 kN}
    - name: 21°
      why: 7 (11.5/7)^0.2 and 12.5 (26/12.5)^0.2
      design: on sand
      change: {site.layers.2.friction_angle: 21 deg}
      status: fail
      values: {N_min: 7.7307, N_max: 14.472}
    - name: above 40°, the last row
      design: on sand
      change: {site.layers.2.friction_angle: 45 deg}
      status: pass
      values: {N_min: 78, N_max: 350}
    - name: an angle reduced below the table
      why: atan(0.67 tan 27°) = 18.85°
      design: on sand
      change: &loose {site.layers.2.friction_angle: 27 deg, site.layers.2.relative_density: 40 %}
      status: undetermined
      says: [Sand, "18.85"]
      from 2004: {why: "α = 0.95, and atan(0.95 tan 20°) = 19.07°", change: {site.layers.2.friction_angle: 20 deg}, says: [Sand, 19.07]}
    - name: sand with no strength fails
      why: only p_v A_p = 280 × 0.16 is left
      design: on sand
      change: &no_strength {site.layers.2.friction_angle: 0 deg}
      status: fail
      capacity: 44.8 kN
      values: {q_tip: 0 kPa}
    - name: boundary, at 0.5 m there is no scale effect to assume a density for
      design: on sand
      change: {pile_groups.1.size: 0.5 m, site.layers.2.relative_density: ""}
      status: fail
      never_says: taken as dense
      from 2017: {why: N_q* = 16.39 at 25.133°; 1.3 (250 + 23.536 × 0.25 × 18) against (98 × 16.39 + 280) × 0.25, status: pass, demand: 462.69 kN, capacity: 471.56 kN}
    - name: the scale effect starts above 0.5 m
      why: (1.02 / 1.04)³
      design: on sand
      change: {pile_groups.1.size: 0.52 m}
      status: pass
      values: {F_re: 0.94341}
    - name: a pier in loose sand
      why: (1 + 0.5) / 2 = 0.75, to the power 1, 2 or 3
      design: on sand
      change: {pile_groups.1.size: 1 m, site.layers.2.relative_density: 34 %}
      status: pass
      values: {F_re: 0.75}
    - name: boundary, 35 % is medium
      design: on sand
      change: {pile_groups.1.size: 1 m, site.layers.2.relative_density: 35 %}
      status: fail
      values: {F_re: 0.5625}
      from 2004: {why: "α = 0.92813, φ = 33.019°, N_q* = 38.533; (98 × 38.533 + 280) × 0.75²", status: pass, capacity: 2281.6 kN}
    - name: 66 % is medium
      design: on sand
      change: {pile_groups.1.size: 1 m, site.layers.2.relative_density: 66 %}
      status: fail
      values: {F_re: 0.5625}
      from 2004: {why: "α = 1.0033, φ = 35.089°, N_q* = 51.8; (98 × 51.8 + 280) × 0.75²", status: pass, capacity: 3013 kN}
    - name: boundary, 67 % is dense
      design: on sand
      change: {pile_groups.1.size: 1 m, site.layers.2.relative_density: 67 %}
      status: fail
      values: {F_re: 0.42188}
      from 2004: {why: "α = 1, φ = 35°, N_q* = 51.103; (98 × 51.103 + 280) × 0.75³", status: pass, capacity: 2230.9 kN}
    - name: with no density, loose for the angle and dense for the scale effect
      why: atan(0.67 tan 35°); 0.75³
      design: on sand
      change: {pile_groups.1.size: 1 m, site.layers.2.relative_density: ""}
      status: fail
      values: {phi_tip: 25.133 deg, F_re: 0.42188}
      says: [loose, dense]
    - name: boundary, a bed just over 1 m thick makes point piles, even if it is split
      design: on a hard bed
      change:
        site.layers.1.bottom: 19.5 m
        site.layers.2.bottom: 20.2 m
        site.layers.3: {name: More, bottom: 20.55 m, unit_weight: 14 kN/m3, friction_angle: 35 deg}
        site.layers.4: {name: Deep, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 30 kPa}
      status: pass
    - name: drag in sinking ground
      why: 0.33 × 14 z reaches 30 kPa at 6.494 m; FN = 1.6 (2.31 (6.494² − 2²) + 30 × 12.506) = 741.37; 1.4 (250 + W) + 1.1 FN
      design: on sand
      change: &sinking {site.subsidence_rate: 5 cm/year}
      status: fail
      demand: 1260.4 kN
      from 2004: {why: 1.4 (250 + W) + 741.37, demand: 1186.3 kN}
      from 2017: {why: 1.3 (250 + W) + 741.37, demand: 1154.5 kN}
    - name: a point pile in clay has no shaft
      change: {pile_groups.1.kind: point}
      status: fail
      capacity: 56.56 kN
    - name: unless it is asked for
      change: {pile_groups.1.kind: point, pile_groups.1.count_shaft: yes}
      status: pass
      capacity: 661.36 kN
      from 2017: {why: 0.65 × 864 + 56.56, capacity: 618.16 kN}
    - name: and then only below the layers that sink
      why: 56.56 + 0.7 × 1.6 × 30 × 5
      change:
        pile_groups.1.kind: point
        pile_groups.1.count_shaft: yes
        pile_groups.1.negative_friction: 10 kN
        site.layers.1.bottom: 15 m
        site.layers.2: {name: Deep, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 30 kPa}
      status: fail
      capacity: 224.56 kN
      from 2017: {why: 56.56 + 0.65 × 1.6 × 30 × 5, capacity: 212.56 kN}
    - {name: friction piles, status: not_applicable}
    - name: the heaviest pile governs
      why: 1.4 (250 + 400/4 + W)
      design: on sand
      change: {pile_groups.1.loads.dead.My: 400 kN-m}
      status: pass
      says: taken to include the cap
      demand: 584.9 kN
      from 2017: {why: 1.3 (250 + 400/4 + W), demand: 543.12 kN}
    - name: Zeevaert does not relieve an edge pile
      why: 1.4 (1000/12 + W) + 1.1 × 1319.5
      design: on sand
      change:
        site.subsidence_rate: 5 cm/year
        site.layers.1.cohesion: 500 kPa
        pile_groups.1.drag: zeevaert
        pile_groups.1.grid: {columns: 4, rows: 3, spacing_x: 2 m, spacing_y: 2.5 m}
      status: fail
      demand: 1663 kN
      from 2004: {why: 1.4 (1000/12 + W) + 1319.5, demand: 1531.1 kN}
      from 2017: {why: 1.3 (1000/12 + W) + 1319.5, demand: 1516 kN}

  piles.point.group:
    - name: nine close piles
      why: B = 1.6; N_q* = 46.564; (280 N_q* × 0.35 × 1.6² + 280 × 9 × 0.16) (2.1/3.2)³; 1.4 (1000 + 9 W)
      design: on sand
      change: {pile_groups.1.grid: &close {columns: 3, rows: 3, spacing_x: 0.6 m, spacing_y: 0.6 m}}
      status: pass
      demand: 2254.1 kN
      capacity: 3415.6 kN
      values: {C_f_group: 0 kN}
      from 2017: {why: 1.3 (1000 + 9 W), demand: 2093.1 kN}
    - name: boundary, a load equal to the capacity fails
      design: on sand
      change: {pile_groups.1.grid: *close, pile_groups.1.loads.dead.P: 1829.65294821 kN}
      status: fail
      from 2017: {why: P = (98 (39 + 93 / (6.4 tan 62.5°)) × 1.6² + 280 × 1.44) (2.1/3.2)³ / 1.3 − 9 W, change: {pile_groups.1.loads.dead.P: 2017.32256601 kN}}
    - name: a stated drag overrides the computed one and its relief
      why: 1.4 (1000 + 9 W) + 1.1 × 9 × 50
      design: on sand
      change: {pile_groups.1.grid: *close, site.subsidence_rate: 5 cm/year, pile_groups.1.negative_friction: 50 kN, pile_groups.1.drag: zeevaert}
      status: pass
      demand: 2749.1 kN
      from 2004: {why: 1.4 (1000 + 9 W) + 9 × 50, demand: 2704.1 kN}
      from 2017: {why: 1.3 (1000 + 9 W) + 9 × 50, demand: 2543.1 kN}
    - name: an angle below the table
      design: on sand
      change: *loose
      status: undetermined
      says: "18.85"
      from 2004: {why: "α = 0.95, and atan(0.95 tan 20°) = 19.07°", change: {site.layers.2.friction_angle: 20 deg}, says: 19.07}
    - {name: sand with no strength fails, design: on sand, change: *no_strength, status: fail}
    - {name: one pile is no block, design: on sand, change: {pile_groups.1.grid: {columns: 1, rows: 1}}, status: not_applicable}
    - name: a long block is as wide as its short side
      why: (280 × 46.564 × 0.35 × 1.6 × 2.8 + 280 × 15 × 0.16) (2.1/3.2)³
      design: on sand
      change: {pile_groups.1.grid: {columns: 3, rows: 5, spacing_x: 0.6 m, spacing_y: 0.6 m}}
      status: pass
      capacity: 5967.7 kN
    - name: the block's shaft adds to it, when asked for
      why: 3415.6 + 0.7 × 6.4 × 30 × 17
      design: on sand
      change: {pile_groups.1.grid: *close, pile_groups.1.count_shaft: yes}
      status: pass
      capacity: 5700.4 kN
      from 2017: {why: 3415.6 + 0.65 × 6.4 (30 × 17 + 0.44019 × 273), capacity: 6037.1 kN}

  shallow.soft_layer:
    - name: clay 1 m under one round tip
      why: W = 83.18; (1.4 (60 + W) − 280 × 0.19635) / (π 1.5²/4) against 30 × 5.14 × 1.75 × 0.35
      design: on a hard bed
      change: {pile_groups.1.grid: {columns: 1, rows: 1}, pile_groups.1.section: circle, pile_groups.1.size: 0.5 m, pile_groups.1.loads.dead: {P: 60 kN, Vx: 30 kN}}
      status: pass
      demand: 82.324 kPa
      capacity: 94.447 kPa
      values: {z_floor: 0 m, M_x: 0 kN-m, M_y: 0 kN-m}
      from 2004: {why: no shear reaches the tip, values: {V: 0 kN}}
      from 2017: {why: (1.3 (60 + 83.18) − 280 × 0.19635) / (π 1.5²/4) against 30 × 5.14 × 1.75 × 0.65, demand: 74.219 kPa, capacity: 175.4 kPa}
    - name: under a block of piles, which brings down the soil that it encloses
      why: (1.4 (1000 + 4 W) + 5.76 × 280 − 0.64 × 252 − 280 × 5.76) / 6.4²
      design: on a hard bed
      change: {site.layers.2.bottom: 24 m}
      status: pass
      demand: 39.509 kPa
      says: enveloping block; Deep
      from 2017: {why: (1.3 (1000 + 4 W) − 0.64 × 252) / 6.4², demand: 36.406 kPa}
    - name: under a slab, only the soil below the heads
      why: (1.4 (1000 + 4 W) + (5.76 − 0.64) × 252 − 280 × 5.76) / 6.4²
      design: on a hard bed
      change: {site.layers.2.bottom: 24 m, pile_groups.1.slab: {width: 3 m, length: 3 m}}
      status: pass
      demand: 35.572 kPa
      from 2017: {why: (1.3 (1000 + 4 W) + (5.76 − 0.64) × 252 − 280 × 5.76) / 6.4², demand: 32.469 kPa}
    - name: in sinking ground, the drag on the block's perimeter too
      why: 1.1 × 4 × 741.37 more, since the perimeter's 9.6/1.6 would exceed what the four piles hold up
      design: on a hard bed
      change: {site.layers.2.bottom: 24 m, site.subsidence_rate: 5 cm/year}
      status: fail
      demand: 119.15 kPa
      from 2004: {why: (1.4 (1000 + 4 W) − 0.64 × 252 + 4 × 741.37) / 6.4², demand: 111.91 kPa}
      from 2017: {why: (1.3 (1000 + 4 W) − 0.64 × 252 + 4 × 741.37) / 6.4² against 30 × 5.14 × 1.75 × 0.65, status: pass, demand: 108.81 kPa, capacity: 175.4 kPa}
    - name: the perimeter of close piles is dragged less than they are
      why: 9.6/1.6 × 741.37
      design: on a hard bed
      change: {site.layers.2.bottom: 24 m, site.subsidence_rate: 5 cm/year, pile_groups.1.grid: {columns: 3, rows: 3, spacing_x: 1 m, spacing_y: 1 m}}
      status: fail
      values: {FN_block: 4448.2 kN}
      from 2017: {why: the layer takes 0.65, status: pass}
    - name: a wide block takes the drag of all its piles if that is more
      why: 1.4 (1000 + 81 W) + 1.1 × 81 × 741.37
      design: on a hard bed
      change: {site.layers.2.bottom: 24 m, site.subsidence_rate: 5 cm/year, pile_groups.1.grid: {columns: 9, rows: 9, spacing_x: 1 m, spacing_y: 1 m}}
      status: fail
      values: {Q_block: 75143 kN}
      from 2004: {why: Q_block = 1.4 (1000 + 81 W) + 81 × 741.37, values: {Q_block: 69138 kN}}
      from 2017: {why: Q_block = 1.3 (1000 + 81 W) + 81 × 741.37, values: {Q_block: 68489 kN}}
    - name: sand under the tips takes the frictional tip's factor
      design: on a hard bed
      change: {site.layers.3.cohesion: "", site.layers.3.friction_angle: 35 deg, site.layers.3.relative_density: 80 %}
      status: pass
      values: {F_R: 0.35}
    - name: a shaft that is counted relieves the block
      why: 1.4 (1000 + 4 W) + 5.76 × 280 − 0.64 × 252 − 0.7 × 4 × 1.6 × 30 × 17
      design: on a hard bed
      change: {site.layers.2.bottom: 24 m, pile_groups.1.count_shaft: yes}
      status: pass
      values: {Q_block: 946.31 kN}
      from 2017: {why: 1.3 (1000 + 4 W) + 5.76 × 280 − 0.64 × 252 − 0.65 × 4 × 1.6 (30 × 17 + 0.44019 × 273), values: {Q_block: 482.48 kN}}
    - name: and the tip of one pile
      why: 1.4 (800 + W) − 0.7 × 1.6 × 30 × 17
      design: on a hard bed
      change: {pile_groups.1.grid: {columns: 1, rows: 1}, pile_groups.1.count_shaft: yes, pile_groups.1.loads.dead.P: 800 kN}
      status: fail
      values: {Q_tip: 643.7 kN}
      from 2017: {why: 1.3 (800 + W) − 0.65 × 1.6 (30 × 17 + 0.44019 × 273), values: {Q_tip: 472.74 kN}}
    - name: boundary, a long block reaches 3.5 times its short side
      why: 20 + 3.5 × 2.4
      design: on a hard bed
      change: {site.layers.2.bottom: 28.4 m, pile_groups.1.grid.rows: 4}
      status: not_applicable
    - name: a load off the block's centre adds its moment
      why: the centre is at (0.2, 0.3); M_x = 1.4 (100 + 1000 × 0.3); M_y = 1.4 (50 − 1000 × 0.2)
      design: on a hard bed
      change:
        site.layers.2.bottom: 24 m
        pile_groups.1.grid: ""
        pile_groups.1.positions: [{x: -0.8 m, y: -0.7 m}, {x: 1.2 m, y: -0.7 m}, {x: -0.8 m, y: 1.3 m}, {x: 1.2 m, y: 1.3 m}]
        pile_groups.1.loads.dead: {P: 1000 kN, Mx: 100 kN-m, My: 50 kN-m}
      status: pass
      values: {M_x: 560 kN-m, M_y: -210 kN-m}
      from 2017: {why: 1.3 × 400 and 1.3 × −150, values: {M_x: 520 kN-m, M_y: -195 kN-m}}
    - name: the moment that a row takes in bending does not reach its tips
      why: all of the moment about the row's own line is left over
      design: on a hard bed
      change: {pile_groups.1.grid: {columns: 3, rows: 1, spacing_x: 0.6 m}, pile_groups.1.loads.dead.Mx: 100 kN-m}
      status: fail
      says: enveloping block
      values: {M_x: 0 kN-m}
    - name: nor that of a column
      why: the same about y
      design: on a hard bed
      change: {pile_groups.1.grid: {columns: 1, rows: 3, spacing_y: 0.6 m}, pile_groups.1.loads.dead.My: 100 kN-m}
      status: fail
      says: enveloping block
      values: {M_y: 0 kN-m}

  piles.tension:
    - name: lifted by an earthquake
      why: 1.1 × 1800/4 − 0.9 (250 + W) against 0.35 × 864
      change: {pile_groups.1.loads.seismic_x: {My: 1800 kN-m}}
      status: pass
      demand: 208.99 kN
      capacity: 302.4 kN
      from 2004: {why: 0.7 × 864, capacity: 604.8 kN}
      from 2017: {why: 0.65 × 864, capacity: 561.6 kN}
    - name: boundary, a tension equal to the shaft fails
      why: M = 4 (302.4 + 0.9 (250 + W)) / 1.1
      change: {pile_groups.1.loads.seismic_x: {My: 2139.655302982 kN-m}}
      status: fail
      from 2004: {why: M = 4 (0.7 × 864 + 0.9 (250 + W)) / 1.1, change: {pile_groups.1.loads.seismic_x.My: 3239.29166662 kN-m}}
      from 2017: {why: M = 4 (0.65 × 864 + 0.9 (250 + W)) / 1.1, change: {pile_groups.1.loads.seismic_x.My: 3082.20075753 kN-m}}
    - name: the soil dug out for a slab pulls no pile
      why: 2800 kN were removed, and the piles still carry 0.9 × 1000
      change: {pile_groups.1.slab: *slab}
      status: not_applicable
    - {name: no pile is lifted, status: not_applicable}
    - name: a pull just under the piles' weight is no tension
      why: 4 W = 271.13 kN
      change: {pile_groups.1.loads: {dead: {P: -271 kN}}}
      status: not_applicable
    - name: a moment about x lifts one pile of three
      why: 1.4 ((700 − 900 × 0.2)/2 − W)
      change:
        pile_groups.1.grid: ""
        pile_groups.1.positions: [{x: -1 m, y: -0.2 m}, {x: 2 m, y: -0.2 m}, {x: -1 m, y: 1.8 m}]
        pile_groups.1.loads: {dead: {P: 900 kN, Mx: 700 kN-m}}
      status: pass
      demand: 269.1 kN
      from 2017: {why: 1.3 ((700 − 900 × 0.2)/2 − W), demand: 249.88 kN}
    - name: a moment about y lifts another
      why: 1.4 ((1650 − 900 × 1)/3 − W)
      change:
        pile_groups.1.grid: ""
        pile_groups.1.positions: [{x: -1 m, y: -0.2 m}, {x: 2 m, y: -0.2 m}, {x: -1 m, y: 1.8 m}]
        pile_groups.1.loads: {dead: {P: 900 kN, My: -1650 kN-m}}
      status: pass
      demand: 255.1 kN
      from 2017: {why: 1.3 ((1650 − 900 × 1)/3 − W), demand: 236.88 kN}

  piles.buckling:
    - name: a slender square pile
      why: the least over N of N²π²EI/4L² + 4KBL²/N²π² is at N = 8, times 0.35; 1.4 (250 + 23.536 × 0.0625 × 18)
      change: {pile_groups.1.size: 0.25 m, pile_groups.1.elastic_modulus: 20 GPa, pile_groups.1.subgrade_modulus: 5000 kN/m3}
      status: pass
      demand: 387.07 kN
      capacity: 2008.2 kN
      from 2017: {why: 1.3 (250 + 23.536 × 0.0625 × 18), demand: 359.42 kN}
    - name: a round one in very soft clay
      why: the least is at N = 2
      change: {pile_groups.1.size: 0.25 m, pile_groups.1.section: circle, pile_groups.1.elastic_modulus: 20 GPa, pile_groups.1.subgrade_modulus: 20 kN/m3}
      status: fail
      capacity: 98.336 kN
    - name: boundary, a load equal to the capacity passes
      why: with no soil, 0.35 π²EI/4L² = 66.663 = 1.4 (P/4 + 23.536 × 0.1225 × 18)
      change: {pile_groups.1.size: 0.35 m, pile_groups.1.elastic_modulus: 20 GPa, pile_groups.1.subgrade_modulus: 0, pile_groups.1.loads: {dead: {P: -17.12195238024 kN}}}
      status: pass
      capacity: 66.663 kN
      from 2017: {why: P = 4 (0.35 π² × 20000000 × 0.1225² / 12 / (4 × 18²) / 1.3 − 23.53596 × 0.1225 × 18), change: {pile_groups.1.loads.dead.P: "-2.47078200949 kN"}}
    - {name: "boundary, 0.4 m is not slender", status: not_applicable}
    - {name: a slender pile needs its moduli, change: {pile_groups.1.size: 0.39 m}, status: undetermined, says: subgrade_modulus}

  piles.drag:
    - {name: point piles in sinking ground, design: on sand, change: *sinking, status: reported, values: {FN: 741.37 kN, FN_group: 2965.5 kN}}
    - name: Zeevaert relieves the two interior piles of twelve
      why: >-
        With k = 1.6 × 0.33, an edge pile takes 14 k (19² − 2²)/2. Inside, dF/dz = k (14 z − F/5), so
        F = 70 (19 − λ − (2 − λ) exp(−17/λ)) with λ = 5/k
      design: on sand
      change:
        site.subsidence_rate: 5 cm/year
        site.layers.1.cohesion: 500 kPa
        pile_groups.1.drag: zeevaert
        pile_groups.1.grid: {columns: 4, rows: 3, spacing_x: 2 m, spacing_y: 2.5 m}
      status: reported
      values: {FN: 1319.5 kN, FN_group: 14703 kN}
    - name: with no interior pile there is no relief
      design: on sand
      change: {site.subsidence_rate: 5 cm/year, pile_groups.1.drag: zeevaert}
      status: reported
      values: {FN_group: 2965.5 kN}
    - {name: ground that does not sink, design: on sand, status: silent}

  piles.neutral_level:
    - name: drag and friction are both 48 kN/m
      why: load = 250 + 75.315; tip = (210 + 420) × 0.16; (tip + 48 × 20 − load) / 96 = 7.6613 m under the head
      change: {site.subsidence_rate: 5 cm/year, pile_groups.1.head: 10 m, pile_groups.1.tip: 30 m}
      status: reported
      values: {z_neutral: 17.661 m, FN_neutral: 367.74 kN}
      never_says: which plunges
    - name: boundary, a pile at its unreduced capacity plunges
      why: P = 4 (864 + (210 + 280) × 0.16 − W)
      change: {site.subsidence_rate: 5 cm/year, pile_groups.1.loads.dead.P: 3498.4657408 kN}
      status: reported
      values: {z_neutral: 2 m, FN_neutral: 0 kN}
      says: which plunges
    - {name: ground that does not sink, status: silent}
    - {name: zone I with no rate does not sink, change: {site.subsidence_rate: "", site.zone: I}, status: silent}
    - name: the tip holds what the shaft cannot
      why: 3400/4 + W = 917.8 is between 864 and 864 + 78.4
      change: {site.subsidence_rate: 5 cm/year, pile_groups.1.loads.dead.P: 3400 kN}
      status: reported
      never_says: which plunges
    - name: the soil that a slab displaces relieves the piles
      why: (1000 − 28 × 9)/4 + W
      change: {site.subsidence_rate: 5 cm/year, pile_groups.1.slab: {width: 3 m, length: 3 m}}
      status: reported
      values: {Q_sustained: 254.78 kN}

  piles.lateral:
    - {name: vouched for, change: {declarations: {piles.lateral: Annex 4}}, status: declared}
    - {name: denied, change: {declarations: {piles.lateral: no}}, status: fail}
    - {name: silence, status: undetermined}

  piles.spacing:
    - {name: closer than three sides, change: {pile_groups.1.grid.spacing_y: 1.19 m}, status: warns}
    - {name: "boundary, three sides", change: {pile_groups.1.grid.spacing_y: 1.2 m}, status: silent}
    - {name: one pile, change: {pile_groups.1.grid: {columns: 1, rows: 1}}, status: silent}

  piles.near_hard_layer:
    - {name: 1.9 m over sand, design: on sand, change: {site.layers.1.bottom: 21.9 m}, status: undetermined}
    - {name: "boundary, 2 m", design: on sand, change: {site.layers.1.bottom: 22 m}, status: silent}
    - {name: over the firm base, change: {site.layers.1.bottom: 21.9 m}, status: undetermined}
    - {name: a lens is no hard layer, design: on a hard bed, change: {site.layers.1.bottom: 21 m, site.layers.2.bottom: 22 m}, status: silent}
    - {name: point piles, change: {site.layers.1.bottom: 21.9 m, pile_groups.1.kind: point}, status: silent}

  piles.off_centre:
    - {name: loads 0.21 m from the centroid, change: {pile_groups.1.grid: "", pile_groups.1.positions: [{x: -1 m, y: 0}, {x: 1.42 m, y: 0}]}, status: warns}
    - {name: "boundary, half a side", change: {pile_groups.1.grid: "", pile_groups.1.positions: [{x: -1 m, y: 0}, {x: 1.4 m, y: 0}]}, status: silent}
