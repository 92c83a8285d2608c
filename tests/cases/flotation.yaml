# The water is 1 m down, so a floor at 4 m takes 3 t/m². A pile weighs 2.4 × 0.16 × 10 = 3.84 t, or 2.24 t under
# water, and its shaft has 1.6 × 1 × 10 = 16 t: in tension 0.35 of that in 1987, 0.7 in 2004 and 0.65 from 2017.
designs:
  box:
    site:
      zone: II
      water_table: 1 m
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    mats:
      - {id: L, width: 10 m, length: 10 m, depth: 4 m, self_weight: included, loads: {dead: {P: 900 t}}}
  floor on footings:
    site: &site
      zone: II
      water_table: 1 m
      firm_base: yes
      subsidence_rate: 0
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 1.6 t/m3, cohesion: 2 t/m2, adhesion: 0.5}
    building: {group: B, area: 100 m2, basement: {depth: 4 m, width: 10 m, length: 10 m}}
    footings:
      - {id: A, width: 2 m, length: 2 m, depth: 5 m, floor: 4 m, x: -4 m, y: -4 m, self_weight: included, loads: {dead: {P: 200 t}}}
      - {id: B, width: 2 m, length: 2 m, depth: 5 m, floor: 4 m, x: 4 m, y: 4 m, self_weight: included, loads: {dead: {P: 200 t}}}
  box on piles:
    site: *site
    building: {group: B, area: 100 m2}
    pile_groups:
      - &box
        id: G
        kind: friction
        section: square
        size: 0.4 m
        head: 4 m
        tip: 14 m
        grid: {columns: 2, rows: 2, spacing_x: 8 m, spacing_y: 8 m}
        slab: {width: 10 m, length: 10 m}
        loads: {dead: {P: 100 t}, seismic_x: {P: 0}, seismic_y: {P: 0}}
  floor on caps:
    site: *site
    building: {group: B, area: 100 m2, basement: {depth: 4 m, width: 10 m, length: 10 m}}
    pile_groups:
      - &pier
        id: A
        kind: friction
        section: square
        size: 0.4 m
        head: 4 m
        tip: 14 m
        grid: {columns: 1, rows: 1}
        x: -4 m
        y: -4 m
        loads: {dead: {P: 75 t}, seismic_x: {P: 0}, seismic_y: {P: 0}}
      - {<<: *pier, id: B, x: 4 m, y: 4 m, loads: {dead: {P: 25 t}, seismic_x: {P: 0}, seismic_y: {P: 0}}}

rules:
  mat.flotation:
    - {name: dry ground, change: {site.water_table: none}, status: pass, demand: 0 t, never_says: piezometer}
    - {name: suction lifts nothing, change: {site.water_table: 5 m, site.capillary_rise: 2 m}, status: pass, demand: 0 t, never_says: piezometer}
    - name: a distant piezometer lowers nothing
      why: 3 × 100, though the line to the reading gives 0.6 t/m²
      change: {site.piezometers: [{depth: 6.1 m, pressure: 1.02 t/m2}]}
      status: pass
      demand: 300 t
      says: only a piezometer within
    - name: boundary, one 2 m under the base does
      why: its level is 3 m down, so 1 × 100; the line to it gives 3 × 3/5 = 1.8, which is more
      change: {site.piezometers: [{depth: 6 m, pressure: 3 t/m2}]}
      status: pass
      demand: 180 t
      never_says: piezometer
    - name: one above the base gives no more than its own level
      why: its level is 2 m down, so 2 × 100, whatever the deeper one reads
      change: {site.piezometers: [{depth: 3 m, pressure: 1 t/m2}, {depth: 8 m, pressure: 0 t/m2}]}
      status: pass
      demand: 200 t
    - name: artesian water counts
      why: 20 × 3/10 × 100
      change: {site.piezometers: [{depth: 11 m, pressure: 20 t/m2}]}
      status: pass
      demand: 600 t
    - name: pumping leaves only the finished building to check
      change: {mats.1.construction_dead: 300 t, declarations: {mat.construction_flotation: Annex 2}}
      status: pass
      capacity: 810 t
    - name: heavy enough
      why: 3 m of water on 100 m² against 0.9 × 900
      status: pass
      demand: 300 t
      capacity: 810 t
    - name: boundary, equal fails, and live load and flooded cells do not help
      change:
        mats.1.loads.dead.P: 333.333333333 t
        mats.1.loads.live_max: {P: 900 t}
        mats.1.flooded_volume: 100 m3
      status: fail
      capacity: 300 t
    - name: a round one
      why: 3 × 25 π
      change: {mats.1.shape: circle, mats.1.length: ""}
      status: pass
      demand: 235.62 t
    - name: it floats while it is built
      change: {mats.1.construction_dead: 300 t}
      status: fail
      capacity: 270 t
      says: during construction
    - name: soil that a box may not have does not hold it down
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.loads.dead.P: 100 t}
      status: undetermined
      says: floor
    - name: boundary, without that soil it would just float
      why: 0.9 (213.33 + 120) = 300
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.loads.dead.P: 213.333333333 t}
      status: undetermined
    - name: it holds without that soil
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.loads.dead.P: 214 t}
      status: pass
    - name: boundary, it just floats even with that soil
      why: 300 t / 0.9 − 120 t − 5600 kN; a net upward dead load
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.loads.dead.P: -3507.91466667 kN}
      status: fail
    - name: a box that says it has none
      why: 0.9 (100 + 120)
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.loads.dead.P: 100 t, mats.1.floor: 3.5 m}
      status: fail
      capacity: 198 t
    - name: a buried slab
      why: 0.9 (220 t + 3.5 × 16 × 100)
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.loads.dead.P: 100 t, mats.1.floor: 0 m}
      status: pass
      capacity: 6981.7 kN
    - name: a box called a footing floats as well
      why: 3 m of water on 100 m² against 0.9 × 300
      change:
        mats: ""
        footings: [{id: Z, width: 10 m, length: 10 m, depth: 4 m, self_weight: included, loads: {dead: {P: 300 t}}}]
      status: fail
      demand: 300 t
      capacity: 270 t
    - name: partly compensated
      why: 64 kPa × 100 m² / 0.97
      change: {mats.1.loads.dead.P: 6597.93814433 kN}
      status: pass
      says: Partly
      never_says: [Fully, Over]
    - name: boundary, fully compensated from 98 %
      why: 64 kPa × 100 m² / 0.98
      change: {mats.1.loads.dead.P: 6530.6122449 kN}
      status: pass
      says: Fully
      never_says: [Partly, Over]
    - name: boundary, up to 102 %
      why: 64 kPa × 100 m² / 1.02
      change: {mats.1.loads.dead.P: 6274.50980392 kN}
      status: pass
      says: Fully
      never_says: [Partly, Over]
    - name: over-compensated
      why: 64 kPa × 100 m² / 1.03
      change: {mats.1.loads.dead.P: 6213.59223301 kN}
      status: pass
      says: Over
      never_says: [Partly, Fully]

  mat.construction_flotation:
    - {name: with no weight it asks for one, status: undetermined, says: [construction_dead, pumping will go on]}
    - {name: heavy enough, why: 3 × 100 against 0.9 × 400, change: {mats.1.construction_dead: 400 t}, status: pass, demand: 300 t, capacity: 360 t}
    - {name: "boundary, equal fails", change: {mats.1.construction_dead: 333.333333333 t}, status: fail}
    - {name: pumping goes on, change: {declarations: {mat.construction_flotation: Annex 2}}, status: declared}
    - {name: a text that shows nothing, change: {mats.1.construction_dead: 300 t, declarations: {mat.construction_flotation: ok}}, status: fail}
    - {name: "boundary, the water is at the base", change: {site.water_table: 4 m}, status: not_applicable}
    - {name: a buried slab is no box, change: {mats.1.floor: 0 m}, status: not_applicable}
    - {name: unless it gives its weight, change: {mats.1.floor: 0 m, mats.1.construction_dead: 300 t}, status: fail}
    - name: the slab's own weight is enough
      why: 0.9 × 2.4 × 1.5 × 100
      change: {mats.1.self_weight: "", mats.1.thickness: 1.5 m}
      status: pass
      capacity: 324 t
    - name: boundary, the slab alone would just float
      why: 300 / (0.9 × 240)
      change: {mats.1.self_weight: "", mats.1.thickness: 1.38888888888889 m}
      status: undetermined
    - {name: a box on piles is asked too, design: box on piles, status: undetermined}
    - name: and so is one called a cap
      design: box on piles
      change: {pile_groups.1.slab: "", pile_groups.1.cap: {width: 10 m, length: 10 m, thickness: 0.5 m, floor: 3.5 m}}
      status: undetermined
    - name: its piles help
      why: 0.9 (320 + 4 × 2.24) + 4 × 0.35 × 16
      design: box on piles
      change: {pile_groups.1.construction_dead: 320 t}
      status: pass
      capacity: 318.46 t
      from 2004: {why: 296.06 + 4 × 0.7 × 16, capacity: 340.86 t}
      from 2017: {why: 296.06 + 4 × 0.65 × 16, capacity: 337.66 t}
    - {name: footings are no box, design: floor on footings, element: A, status: not_applicable}

  building.flotation:
    - {name: a floor on footings, why: 3 × 92 + 4 × 8 against 0.9 × 400, design: floor on footings, status: pass, demand: 308 t, capacity: 360 t}
    - name: boundary, equal fails
      why: 308 / 0.9 − 200
      design: floor on footings
      change: &even {footings.1.loads.dead.P: 142.222222222 t}
      status: fail
      says: drained
    - {name: a drained floor, design: floor on footings, change: {<<: *even, declarations: {building.flotation: Annex 2}}, status: declared}
    - {name: a text that shows nothing, design: floor on footings, change: {<<: *even, declarations: {building.flotation: ok}}, status: fail}
    - {name: a drain that is declared is always a condition, design: floor on footings, change: {declarations: {building.flotation: Annex 2}}, status: declared}
    - {name: part of a building cannot be said to float, design: floor on footings, change: {<<: *even, scope: partial}, status: undetermined, says: others are missing}
    - {name: but can hold, design: floor on footings, change: {scope: partial}, status: pass}
    - {name: with its piles, why: 0.9 (310 + 8.96) + 22.4 or more, design: box on piles, change: {scope: partial, pile_groups.1.loads.dead.P: 310 t}, status: pass}
    - name: the footings' concrete counts, and their fill does not
      why: 0.9 (400 + 2.4 × 0.5 × 4)
      design: floor on footings
      change: {footings.1.self_weight: "", footings.1.thickness: 0.5 m}
      status: pass
      capacity: 364.32 t
    - name: what stands above the floor does not hold it down
      design: floor on footings
      change:
        footings.3: &above {id: C, width: 2 m, length: 2 m, depth: 3.49 m, floor: 0 m, x: 0 m, y: 0 m, self_weight: included, loads: {dead: {P: 100 t}}}
      status: pass
      capacity: 360 t
    - name: boundary, 0.5 m above it does
      design: floor on footings
      change: {footings.3: {<<: *above, depth: 3.5 m}}
      status: pass
      demand: 308 t
      capacity: 450 t
    - name: nor does what stands outside it
      design: floor on footings
      change: {footings.3: {<<: *above, depth: 5 m, x: 20 m}}
      status: pass
      capacity: 360 t
    - {name: "boundary, the water is at the floor", design: floor on footings, change: {site.water_table: 4 m}, status: not_applicable}
    - name: a box on piles
      why: 0.9 (100 + 4 × 2.24) + 4 × 0.35 × 16
      design: box on piles
      status: fail
      demand: 300 t
      capacity: 120.46 t
      from 2004: {why: 98.064 + 4 × 0.7 × 16, capacity: 142.86 t}
      from 2017: {why: 98.064 + 4 × 0.65 × 16, capacity: 139.66 t}
    - name: close piles hold no more than their block weighs
      why: 98.064 + 0.9 × (0.81 − 0.64) × 0.6 × 10
      design: box on piles
      change: {pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 0.5 m, spacing_y: 0.5 m}}
      status: fail
      capacity: 98.982 t
      values: {T_whole: 0.918 t}
    - {name: control piles hold nothing, design: box on piles, change: {pile_groups.1.control_piles: yes}, status: fail, capacity: 90 t, values: {T_whole: 0 t, W_whole: 100 t}, within: 0.001 %}
    - name: single piles share the block round them all
      why: 0.9 (100 + 2 × 2.24) + 2 × 0.35 × 16; the block, 0.9 × 6.24 × 6, weighs more
      design: floor on caps
      status: fail
      demand: 300 t
      capacity: 105.23 t
      from 2004: {why: 94.032 + 2 × 0.7 × 16, capacity: 116.43 t}
      from 2017: {why: 94.032 + 2 × 0.65 × 16, capacity: 114.83 t}
    - {name: a mat has its own rule, status: not_applicable}
    - {name: "boundary, a mat under 80 % of the floor", change: {building.basement: {depth: 4 m, width: 10 m, length: 12.5 m}}, status: not_applicable}
    - {name: a floor much larger than its mat, change: {building.basement: {depth: 4 m, width: 10 m, length: 12.6 m}}, status: pass, demand: 378 t}
    - {name: a basement deeper than any foundation hangs from them all, change: {building.basement: {depth: 11 m}, building.area: 100 m2}, status: fail, demand: 1000 t}

  building.floor_pumping:
    - {name: a floor on footings, design: floor on footings, status: warns, says: 308 t}
    - {name: a drained one, design: floor on footings, change: {declarations: {building.flotation: Annex 2}}, status: silent}
    - {name: a box has its own rule, status: silent}

  piles.tension:
    - name: water lifts the slab and the piles
      why: (300 − 0.9 × 100) / 4 + 1.6 − 0.9 × 3.84
      design: box on piles
      status: fail
      demand: 50.644 t
      values: {W_unsure: 0 kN}
      says: water lifts the group
      never_says: Only adhesion
    - name: a cap as large is lifted alike, and the soil over it is not relied on
      why: 50.644 − 0.9 × 2.4 × 0.5 × 100 / 4
      design: box on piles
      change: {pile_groups.1.slab: "", pile_groups.1.cap: {width: 10 m, length: 10 m, thickness: 0.5 m, floor: 2 m}}
      status: fail
      demand: 23.644 t
    - name: nor over a slab that claims to be a buried cap
      why: (1.5 × 100 − 0.9 (10 + 2.4 × 0.1 × 100)) / 4 + 0.16 × 11.5 (1 − 0.9 × 2.4)
      design: box on piles
      change: {pile_groups.1.head: 2.5 m, pile_groups.1.loads.dead.P: 10 t, pile_groups.1.cap: {width: 10 m, length: 10 m, thickness: 0.1 m}}
      status: fail
      demand: 27.716 t
    - name: outside a basement the soil over a cap holds it down
      why: 1.5 × 100 is less than 0.9 (10 + 24 + 2.4 × 1.6 × 100)
      design: box on piles
      change: {pile_groups.1.slab: "", pile_groups.1.head: 2.5 m, pile_groups.1.loads.dead.P: 10 t, pile_groups.1.cap: {width: 10 m, length: 10 m, thickness: 0.1 m}}
      status: not_applicable
    - name: the floor between caps is shared by dead load
      why: 3 (0.16 + 99.68 / 4) − 0.9 × 25 + 1.6 − 0.9 × 3.84
      design: floor on caps
      element: B
      status: fail
      demand: 50.884 t
    - {name: in a partial review that share is not known, design: floor on caps, element: B, change: {scope: partial}, status: not_applicable}
    - name: a drained floor lifts nothing
      why: only the pull is left, 1.4 (20 / 4 − 3.84) + 1.6
      design: box on piles
      change: {declarations: {building.flotation: Annex 2}, pile_groups.1.loads.dead.P: -20 t}
      status: pass
      demand: 3.224 t
      never_says: water lifts
      from 2017: {why: 1.3 (20 / 4 − 3.84) + 1.6, demand: 3.108 t}
    - {name: a box on control piles floats as a mat does, design: box on piles, change: {pile_groups.1.control_piles: yes}, status: not_applicable}

  piles.group_tension:
    - name: piles far apart
      why: 4 × 50.644 against 0.9 × (8.4² − 0.64) × 6 + 0.35 × 33.6 × 20
      design: box on piles
      status: pass
      demand: 202.58 t
      capacity: 612.77 t
      from 2004: {why: 377.57 + 0.7 × 672, capacity: 847.97 t}
      from 2017: {why: 377.57 + 0.65 × 672, capacity: 814.37 t}
    - name: boundary, close piles at their capacity
      why: P = (300 + 4 (1.6 − 3.456) − 0.918 − 0.35 × 72) / 0.9
      design: box on piles
      change: {pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 0.5 m, spacing_y: 0.5 m}, pile_groups.1.loads.dead.P: 296.064444444444 t}
      status: fail
      capacity: 26.118 t
      from 2004: {why: the same with 0.7, change: {pile_groups.1.loads.dead.P: 268.064444444444 t}, capacity: 51.318 t}
      from 2017: {why: the same with 0.65, change: {pile_groups.1.loads.dead.P: 272.064444444444 t}, capacity: 47.718 t}
    - name: a distant group adds nothing to its block
      why: (8.4² − 0.64) × 6, and 33.6 × 20
      design: box on piles
      element: G
      change: {pile_groups.1.x: 0 m, pile_groups.1.y: 0 m, pile_groups.2: {<<: *box, id: H, x: 30 m, y: 0 m}}
      status: pass
      values: {W_block: 419.52 t, S_sides: 672 t}
    - {name: a group that is pressed down, design: box on piles, change: {pile_groups.1.loads.dead.P: 400 t}, status: not_applicable}
    - {name: one pile is no block, design: floor on caps, element: B, status: not_applicable}
