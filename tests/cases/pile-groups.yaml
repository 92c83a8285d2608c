# Piles in a basement, and groups beside each other. Influences are from Fadum's formula for a rectangle's corner:
# 10 m under a 20 m square they are 0.70089 at the centre and 0.50572 at 8 m from it.
designs:
  in a basement:
    site:
      zone: I
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 60 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
    building: {group: B, area: 400 m2, basement: {depth: 10 m, width: 20 m, length: 20 m}}
    pile_groups:
      - &pile
        id: G
        kind: point
        section: square
        size: 0.5 m
        head: 10 m
        tip: 20 m
        grid: {columns: 1, rows: 1}
        loads: {dead: {P: 1000 kN}}
  in clay:
    site:
      zone: III
      water_table: none
      firm_base: yes
      subsidence_rate: 0
      layers:
        - {name: Clay, bottom: 19 m, unit_weight: 14 kN/m3, cohesion: 2 t/m2}
        - {name: Firm, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 2 t/m2}
    building: {group: B}
    pile_groups:
      - &group
        id: A
        kind: friction
        section: square
        size: 0.4 m
        head: 2 m
        tip: 20 m
        grid: {columns: 2, rows: 2, spacing_x: 0.8 m, spacing_y: 0.8 m}
        x: 0 m
        y: 0 m
        loads: {dead: {P: 1000 kN}}

rules:
  piles.point.single:
    - name: soil dug out confines nothing
      why: (360 − 180 × 0.70089) (132 × 0.35 + 1) × 0.25
      status: pass
      capacity: 2759.3 kN
      values: {C_p: 4248.0 kN}
      says: does not confine
    - {name: with no basement, change: {building.basement: "", pile_groups.1.head: 2 m}, status: pass, capacity: 4248.0 kN, never_says: confine}
    - {name: heads above the floor are taken to be elsewhere, change: {pile_groups.1.head: 2 m}, status: pass, capacity: 4248 kN}
    - name: only the effective stress was removed
      why: the relief is (180 − 8 × 9.807) × 0.70089
      change: {site.water_table: 2 m}
      status: fail
      values: {relief_i: 71.173 kPa}
      from 2017: {why: 1.3 × 1058.8 is less than the capacity of 1369, status: fail}
    - name: a pile near the wall is better confined
      why: (360 − 180 × 0.50572) × 11.8
      change: &row {pile_groups.1.grid: {columns: 3, rows: 1, spacing_x: 8 m}, pile_groups.1.slab: {width: 20 m, length: 20 m}, pile_groups.1.loads.dead.My: 8000 kN-m}
      status: pass
      capacity: 3173.9 kN
      values: {pile_number: 3}
    - name: unless the design does not show that it is
      why: the row may lie 1.75 m off the centre, so the relief is 180 × 0.58391
      change: {pile_groups.1.grid: {columns: 3, rows: 1, spacing_x: 8 m}, pile_groups.1.loads.dead.My: 8000 kN-m, building.area: 300 m2}
      status: pass
      values: {relief_i: 105.104 kPa}
    - name: under equal loads the least confined pile governs
      change: {<<: *row, pile_groups.1.loads.dead.My: 0 kN-m}
      status: pass
      values: {pile_number: 2}
    - name: a deeper pit in the basement takes more
      why: 180 × 0.70089 + 216 × 0.21737 − 180 × 0.14940
      change: {pile_groups.1.head: 12 m, pile_groups.1.cap: {width: 1 m, length: 1 m, thickness: 2 m, floor: 10 m}, excavations: [{id: E, width: 6 m, length: 6 m, depth: 12 m, support: none}]}
      status: pass
      values: {relief_i: 146.218 kPa}
    - name: the stress is never below zero
      why: 360 − 350 kPa are left at the tip, so only the pore pressure bears, 350 × 0.25
      change: {site.water_table: 11 m, site.piezometers: [{depth: 20 m, pressure: 350 kPa}]}
      status: fail
      capacity: 87.5 kN
    - name: a cohesive tip loses only its overburden
      why: (30 × 7 × 0.35 + 360 − 180 × 0.70089) × 0.25
      change: {site.layers.1: {name: Clay, bottom: 60 m, unit_weight: 18 kN/m3, cohesion: 30 kPa}}
      status: fail
      capacity: 76.835 kN
    - name: tips in firm clay under soft are point piles, whatever the label
      design: in clay
      change: {site.layers.2.cohesion: 10.1 t/m2}
      status: fail
      says: under clay of
      never_says: frictional bed
    - {name: the right label needs no note, design: in clay, change: {site.layers.2.cohesion: 11 t/m2, pile_groups.1.kind: point}, status: fail, never_says: labelled}
    - {name: "boundary, 10 t/m² is not firm", design: in clay, change: {site.layers.2.cohesion: 10 t/m2}, status: not_applicable}
    - {name: "boundary, three times the clay above", design: in clay, change: {site.layers.1.cohesion: 4 t/m2, site.layers.2.cohesion: 12 t/m2}, status: fail}
    - {name: less than three times, design: in clay, change: {site.layers.1.cohesion: 4.1 t/m2, site.layers.2.cohesion: 12 t/m2}, status: not_applicable}
    - name: splitting the firm layer changes nothing
      design: in clay
      change: {site.layers.2.bottom: 19.5 m, site.layers.2.cohesion: 12 t/m2, site.layers.3: {name: More, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 12 t/m2}}
      status: fail
    - name: boundary, a soft lens 1 m thick is not the clay above
      design: in clay
      change: {site.layers.1.bottom: 3 m, site.layers.2.cohesion: 12 t/m2}
      status: not_applicable

  piles.point.group:
    - name: the block takes the mean relief
      why: N_q* = 132 for a side of 0.5 m; (360 − 102.74) (132 × 0.35 × 8.25 + 0.75)
      change: *row
      status: pass
      capacity: 98248 kN
      within: 0.01 %
    - name: and the scale effect
      why: a block 1 m square; (360 − 180 × 0.70089) (132 × 0.35 + 1) × 0.75³
      change: {pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 0.5 m, spacing_y: 0.5 m}}
      status: pass
      capacity: 4656.3 kN

  piles.friction.single:
    - name: friction piles in clay keep the undisturbed stress
      why: S = 2 × 30 × 10; C_p = (30 × 7 × 0.35 + 360) × 0.25
      change: &floating {site.layers.1: {name: Clay, bottom: 60 m, unit_weight: 18 kN/m3, cohesion: 30 kPa}, pile_groups.1.kind: friction}
      status: fail
      capacity: 528.375 kN
      values: {S_pile.1.p_v_eff: 270 kPa}
      from 2017: {why: the same with 0.65 for both, capacity: 514.125 kN}
    - name: sand along the shaft is less confined
      why: 18 × 11 − 180 × 0.99926
      change:
        pile_groups.1.kind: friction
        site.layers.1.bottom: 12 m
        site.layers.2: {name: Clay, bottom: 60 m, unit_weight: 18 kN/m3, cohesion: 30 kPa}
      status: fail
      values: {S_pile.1.p_v_eff: 18.133 kPa}

  piles.friction.group:
    - name: in a basement
      why: as the single pile
      change: *floating
      status: fail
      capacity: 528.375 kN
      from 2017: {why: the same with 0.65 for both, capacity: 514.125 kN}
    - name: tips in a lens of sand bear on the clay below, less what was dug out
      why: (30 × 7 × 0.35 + 360 − 180 × 0.70089) × 0.25
      change:
        <<: *floating
        site.layers.1.bottom: 19.5 m
        site.layers.2: {name: Lens, bottom: 20.5 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
        site.layers.3: {name: Below, bottom: 60 m, unit_weight: 18 kN/m3, cohesion: 30 kPa}
      status: fail
      values: {C_p_mean: 76.835 kN}
      from 2017: {why: with 0.65, values: {C_p_mean: 92.585 kN}}
    - name: a group split in two keeps one block
      why: half of 2 (2.8 + 1.2), times 2 × 18
      design: in clay
      element: A
      change: &halves {pile_groups.2: {<<: *group, id: B, x: 1.6 m}}
      status: fail
      values: {S_group: 144 t}
      says: shares with other groups
    - name: a distant group does not widen that block
      why: as without it
      design: in clay
      element: A
      change: {<<: *halves, pile_groups.3: &distant {<<: *group, id: C, x: 40 m}}
      status: fail
      values: {S_group: 144 t}
    - name: nor does a distant pile under the same cap
      why: 4 × 1.6 round the nine and 4 × 0.4 round the tenth, times 2 × 18
      design: in clay
      change:
        pile_groups.1.grid: ""
        pile_groups.1.positions:
          - {x: -0.6 m, y: -0.6 m}
          - {x: 0 m, y: -0.6 m}
          - {x: 0.6 m, y: -0.6 m}
          - {x: -0.6 m, y: 0 m}
          - {x: 0 m, y: 0 m}
          - {x: 0.6 m, y: 0 m}
          - {x: -0.6 m, y: 0.6 m}
          - {x: 0 m, y: 0.6 m}
          - {x: 0.6 m, y: 0.6 m}
          - {x: 20 m, y: 20 m}
        pile_groups.1.loads.dead.P: 2000 kN
      status: fail
      values: {S_group: 288 t}
    - name: groups far apart have their own
      why: 4.8 × 2 × 18
      design: in clay
      element: A
      change: {pile_groups.2: {<<: *group, id: B, x: 20 m}}
      status: fail
      values: {S_group: 172.8 t}
      never_says: shares with other groups
    - name: a small slab is a footing, and counts its depth from the floor
      why: 100 × 5.14 × 1.25 × 0.35 × 16, with no depth under the floor
      change: &small
        site.layers.1: {name: Clay, bottom: 60 m, unit_weight: 18 kN/m3, cohesion: 100 kPa}
        pile_groups.1: {<<: *pile, kind: friction, tip: 11 m, slab: {width: 4 m, length: 4 m}}
        building.adjoining: no
      status: pass
      capacity: 3598.0 kN
      values: {W_removed: 0 kN}
    - {name: or from its own level if that is higher, change: {<<: *small, pile_groups.1.head: 9.5 m}, status: pass, values: {z_slab_floor: 9.5 m}}
    - name: elsewhere it has the higher factor
      change: {<<: *small, site.zone: II, site.subsidence_rate: 0}
      status: pass
      values: {F_R: 0.7}
      from 2017: {why: the edition's factor, values: {F_R: 0.65}}
    - name: unless it may be on a boundary
      change: &beside {<<: *small, site.zone: II, site.subsidence_rate: 0, building.adjoining: yes, building.basement: "", pile_groups.1.head: 4.9 m, pile_groups.1.tip: 6 m}
      status: pass
      values: {F_R: 0.35}
    - name: boundary, 5 m down
      change: {<<: *beside, pile_groups.1.head: 5 m}
      status: pass
      values: {F_R: 0.7}
      from 2017: {why: the edition's factor, values: {F_R: 0.65}}
    - name: small slabs that touch are one slab
      why: 28 × 16
      design: in clay
      element: A
      change: {building.area: 128 m2, pile_groups.1.slab: &slab {width: 4 m, length: 4 m}, pile_groups.2: {<<: *group, id: B, x: 4 m, slab: *slab}}
      status: pass
      values: {W_removed: 448 kN}

  shallow.soft_layer:
    - name: groups of point piles bring their loads down together
      why: W = 67.784; the block is 2.8 × 1.2; 2 × 1.4 (1000 + 4 W) + 3.36 × 280 − 1.28 × 252
      design: in clay
      element: A
      change: &joined
        site.layers.2: {name: Sand, bottom: 24 m, unit_weight: 14 kN/m3, friction_angle: 35 deg, relative_density: 80 %}
        site.layers.3: {name: Deep, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 10 kPa}
        pile_groups.2: {<<: *group, id: B, x: 1.6 m}
      status: fail
      says: round all the groups
      values: {P: 4177.4 kN, M_y: 0 kN-m}
      from 2017: {why: the same with 1.3, values: {P: 3923.2 kN}}
    - name: a distant group does not spread them
      why: as without it, with 200 kN more on B; M_y = 1.4 × 200 × 0.8, M_x = 1.4 × 10
      design: in clay
      element: A
      change: &three
        <<: *joined
        pile_groups.2: {<<: *group, id: B, x: 1.6 m, loads: {dead: {P: 1200 kN, Mx: 10 kN-m}}}
        pile_groups.3: *distant
      status: fail
      says: "2 neighbouring groups: A, B"
      values: {P: 4457.4 kN, M_y: 224 kN-m, M_x: 14 kN-m}
      from 2017: {why: the same with 1.3, values: {P: 4183.2 kN, M_y: 208 kN-m, M_x: 13 kN-m}}
    - name: a loose cluster is loaded at its centre
      why: 2 (3.7 + 1.2) is more than 2 × 4.8; 1.4 (2200 + 8 W) + 4.44 × 280 − 1.28 × 252
      design: in clay
      element: A
      change: {<<: *three, pile_groups.2.x: 2.5 m}
      status: fail
      values: {P: 4759.8 kN, M_y: 0 kN-m, M_x: 0 kN-m}
      from 2017: {why: the same with 1.3, values: {P: 4485.6 kN}}
    - name: nor does a group of friction piles enter their block
      design: in clay
      element: A
      change: {<<: *joined, pile_groups.3: {<<: *distant, tip: 10 m}}
      status: fail
      says: round all the groups
      values: {P: 4177.4 kN, M_y: 0 kN-m}
      from 2017: {why: the same with 1.3, values: {P: 3923.2 kN}}
    - name: with their moments, their slabs and their drag
      why: >-
        FN = 1.6 × 5 × 17; P = 1.4 (2200 + 8 W) + (3.36 − 1.28) × 252 + 1.1 FN × 8 / 1.6;
        M_y = 1.4 × 200 × 0.8 about the centre at x = 0.8
      design: in clay
      element: A
      change:
        <<: *joined
        site.subsidence_rate: 5 cm/year
        site.layers.1.cohesion: 5 kPa
        pile_groups.1.slab: &tile {width: 1.6 m, length: 1.6 m}
        pile_groups.2: {<<: *group, id: B, x: 1.6 m, slab: *tile, loads: {dead: {P: 1200 kN, Mx: 10 kN-m}}}
      status: fail
      values: {P: 5111.3 kN, M_y: 224 kN-m, M_x: 14 kN-m}
      from 2004: {why: the drag's factor is 1, values: {P: 5043.3 kN}}
      from 2017: {why: the same with 1.3, values: {P: 4769.1 kN, M_y: 208 kN-m, M_x: 13 kN-m}}
    - name: along y, with the shaft counted
      why: M_x = −1.4 × 200 × 0.8; P = 1.4 (2200 + 8 W) + 3.36 × 280 − 1.28 × 252 − 0.7 × 8 × 5 × 17
      design: in clay
      element: A
      change:
        <<: *joined
        site.layers.1.cohesion: 5 kPa
        pile_groups.1.count_shaft: yes
        pile_groups.2: {<<: *group, id: B, y: 1.6 m, count_shaft: yes, loads: {dead: {P: 1200 kN}}}
      status: fail
      values: {P: 3981.4 kN, M_x: -224 kN-m}
      from 2017: {why: "the same with 1.3 and 0.65, less 0.65 × 8 × 0.44019 × 273 in the sand", values: {P: 3116.3 kN, M_x: -208 kN-m}}
    - name: moments that single piles take in bending do not reach it
      design: in clay
      element: A
      change:
        <<: *joined
        site.layers.2.bottom: 21 m
        pile_groups.1.grid: &one {columns: 1, rows: 1}
        pile_groups.1.loads.dead: {P: 1000 kN, Mx: 5 kN-m, My: 5 kN-m}
        pile_groups.2: {<<: *group, id: B, x: 0.8 m, grid: *one}
      status: fail
      says: round all the groups
      values: {M_x: 0 kN-m, M_y: 0 kN-m}
    - name: a pier that needs its tip is checked on the layer under it, whatever the label
      design: in clay
      change: &punching
        site.layers: [{name: Firm, bottom: 4.2 m, unit_weight: 14 kN/m3, cohesion: 300 kPa}, {name: Soft, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 10 kPa}]
        pile_groups.1: {<<: *group, size: 1.5 m, tip: 4 m, grid: {columns: 1, rows: 1}, loads: {dead: {P: 2400 kN}}}
      status: fail
    - {name: but not if its shaft is enough, design: in clay, change: {<<: *punching, pile_groups.1.loads.dead.P: 100 kN}, status: silent}
    - {name: or its slab, design: in clay, change: {<<: *punching, pile_groups.1.slab: {width: 20 m, length: 20 m}, pile_groups.1.loads.dead.P: 11000 kN}, status: silent}
    - name: a deeper sand is less confined too
      why: 18 × 21 − 180 × 0.65265
      change: {site.layers.1.bottom: 21 m, site.layers.2: {name: Loose, bottom: 60 m, unit_weight: 18 kN/m3, friction_angle: 32 deg, relative_density: 80 %}}
      status: pass
      values: {p_v_eff: 260.52 kPa}

  service.element:
    - name: point piles that count on a shaft in soft clay load it as friction piles do
      why: >-
        48 kN/m of friction; the drag is 7.392 z kN/m down to 6.494 m and then 48; 250 + 67.78 + 141.06 + 48 (z − 6.494) = 78.4 + 48 (20 − z)
        gives z = 9.284 m; (514.4 × 14.642 + 78.4 × 20) / 592.8
      design: in clay
      change: &elastic
        site.layers: [{name: Clay, bottom: 60 m, unit_weight: 14 kN/m3, cohesion: 30 kPa, elastic_modulus: 5000 kPa, poisson: 0.4, consolidates: no}]
        pile_groups.1.kind: point
        pile_groups.1.count_shaft: yes
      status: reported
      values: {z_raft: 15.351 m}
    - {name: without it the load is at the tips, design: in clay, change: {<<: *elastic, pile_groups.1.count_shaft: no}, status: reported, values: {z_raft: 20 m}}

  piles.head_in_basement:
    - {name: heads in the air, change: {pile_groups.1.head: 9.4 m}, status: undetermined, says: [9.4 m, 10 m]}
    - {name: "boundary, 0.5 m over the bottom", change: {pile_groups.1.head: 9.5 m}, status: silent}
    - name: a group that is shown to be outside
      change: {pile_groups.1.x: 0 m, pile_groups.1.y: 0 m, pile_groups.2: {<<: *pile, id: B, head: 2 m, x: 30 m, y: 0 m}}
      status: silent

  piles.cap_missing:
    - name: the cap would use up the margin
      why: 2.4 × 2 × 3.8² / 4 = 17.33 t. A pile resists about 45 t, and takes 1.4 (12.5 + 6.9) = 27 t
      design: in clay
      change: &capless {pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 3 m, spacing_y: 3 m}, pile_groups.1.loads: {dead: {P: 50 t}}}
      status: undetermined
      values: {W_likely: 17.328 t}
    - name: under a basement's floor
      why: half as deep
      design: in clay
      change: {<<: *capless, building.basement: {depth: 1 m, width: 20 m, length: 20 m}, pile_groups.1.loads.dead.P: 90 t}
      status: undetermined
      values: {W_likely: 8.664 t}
    - {name: margin enough, design: in clay, change: {<<: *capless, pile_groups.1.loads.dead.P: 20 t}, status: silent}
    - {name: it fails anyway, design: in clay, change: {<<: *capless, pile_groups.1.loads.dead.P: 200 t}, status: silent}
    - {name: the cap is given, design: in clay, change: {<<: *capless, pile_groups.1.cap: {width: 4 m, length: 4 m, thickness: 0.5 m}}, status: silent}
    - {name: a lone pile needs none, design: in clay, change: {pile_groups.1.grid: {columns: 1, rows: 1}, pile_groups.1.loads: {dead: {P: 24.5 t}}}, status: silent}

  piles.overlap:
    - {name: groups side by side, design: in clay, change: *halves, status: silent}
    - {name: one among the other's piles, design: in clay, change: {pile_groups.2: {<<: *group, id: B, x: 0.4 m, y: 0.4 m}}, status: undetermined, says: overlaps B}
    - {name: slabs on the same soil, design: in clay, change: {pile_groups.1.slab: *slab, pile_groups.2: {<<: *group, id: B, x: 3.9 m, slab: *slab}}, status: undetermined}
    - {name: "boundary, slabs that touch", design: in clay, change: {pile_groups.1.slab: *slab, pile_groups.2: {<<: *group, id: B, x: 4 m, slab: *slab}}, status: silent}
    - name: a slab that is also a mat
      design: in clay
      change: {pile_groups.1.slab: *slab, mats: [{id: L, width: 4 m, length: 4 m, depth: 2 m, x: 0 m, y: 0 m, self_weight: included, loads: {dead: {P: 9 t}}}]}
      status: undetermined
