# The usual pit is 10 × 20 × 5 m, so N_c = 5.14 (1 + 0.25 × 5/10 + 0.25 × 10/20) = 6.425. The least q is 14.71 kPa.
designs:
  in clay:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    excavations: &pit
      - id: E
        width: 10 m
        length: 20 m
        depth: 5 m
        support: braced
        struts: {depths: [1 m, 3 m], spacing: 3 m, capacity: 500 kN}
  over a lens:
    site:
      zone: II
      water_table: 1 m
      firm_base: yes
      firm_base_permeable: no
      layers:
        - {name: Upper, bottom: 8 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
        - {name: Lens, thickness: 1 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}
        - {name: Lower, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    excavations: *pit
  in wet sand:
    site:
      zone: II
      water_table: 1 m
      firm_base: yes
      layers:
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}
    building: {group: B}
    excavations: *pit
  # Soft clay is dug through, and the last floor is in sand.
  through clay:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Soft, bottom: 4 m, unit_weight: 16 kN/m3, cohesion: 20 kPa}
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 50 %}
    building: {group: B}
    excavations: *pit
  through a lens:
    site:
      zone: II
      water_table: 1 m
      firm_base: yes
      firm_base_permeable: no
      layers:
        - {name: Upper, bottom: 3 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
        - {name: Lens, bottom: 4 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}
        - {name: Lower, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    excavations: *pit
  a box:
    site: &dry_clay
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B, area: 200 m2}
    mats: [{id: L, width: 10 m, length: 20 m, depth: 5 m, self_weight: included, loads: {dead: {P: 1000 t}}}]
    excavations: *pit
  a deep footing:
    site: *dry_clay
    building: {group: B, area: 200 m2}
    footings: [{id: Z, width: 2 m, length: 2 m, depth: 4 m, floor: 0 m, self_weight: included, loads: {dead: {P: 50 t}}}]

rules:
  building.excavation:
    - {name: "boundary, a pit as deep as the box", design: a box, status: pass, demand: 5 m, capacity: 5 m, never_says: deepest excavation}
    - {name: a pit that stops short, design: a box, change: {excavations.1.depth: 4.9 m}, status: fail, says: down to 4.9 m}
    - {name: no pit, design: a box, change: {excavations: ""}, status: undetermined, says: dug to 5 m, never_says: deepest excavation}
    - name: a cistern is not the box's pit
      design: a box
      change: {excavations: [{id: C, width: 2 m, length: 2 m, depth: 3 m, support: none}]}
      status: undetermined
    - name: boundary, nor is a shallow cut over the whole site
      design: a box
      change: {excavations: [{id: C, width: 10 m, length: 20 m, depth: 2.5 m, support: none}]}
      status: undetermined
    - {name: a narrow pit that is deep enough, design: a box, change: {excavations.1.width: 2 m}, status: pass}
    - {name: a high floor does not excuse a slab, design: a box, change: {excavations: "", mats.1.floor: 1 m}, status: undetermined}
    - {name: "boundary, 2.5 m needs none", design: a box, change: {excavations: "", mats.1.depth: 2.5 m}, status: not_applicable}
    - {name: a stated basement needs one, design: a deep footing, change: {building.basement.depth: 2.6 m}, status: undetermined}
    - {name: a hole that is filled again does not, design: a deep footing, status: not_applicable}
    - name: a slope that high serves
      design: a box
      change: &as_slope {excavations: "", slopes: [{id: T, height: 5 m, angle: 45 deg}]}
      status: pass
    - {name: a lower one does not, design: a box, change: {excavations: "", slopes: [{id: T, height: 4.9 m, angle: 45 deg}]}, status: undetermined}
    - name: nor one that begins under the surface
      design: a box
      change: {excavations: "", slopes: [{id: T, surface_elevation: 5.51 m, ground: &face [{x: 0 m, elevation: 5 m}, {x: 5 m, elevation: 0 m}]}]}
      status: undetermined
    - {name: "boundary, half a metre under it", design: a box, change: {excavations: "", slopes: [{id: T, surface_elevation: 5.5 m, ground: *face}]}, status: pass, capacity: 5 m}
    - {name: nor one that rises above it, design: a box, change: {excavations: "", slopes: [{id: T, surface_elevation: 4 m, ground: *face}]}, status: undetermined}
    - name: nor one whose floor would heave
      why: 80 + 14.71 against 30 × 5.14 × 0.5 = 77.1
      design: a box
      change: {excavations: "", slopes: [{id: T, height: 5 m, angle: 45 deg}], site.layers.1.cohesion: 30 kPa}
      status: undetermined
      values: {z_slopes: 0 m}

  excavation.stage:
    - {name: the whole box, design: a box, status: silent}
    - {name: "boundary, nine tenths of the way across", design: a box, change: {excavations.1.width: 5 m, excavations.1.length: 9 m}, status: silent}
    - name: less
      design: a box
      change: {excavations.1.width: 5 m, excavations.1.length: 8.9 m}
      status: undetermined
      says: [10 m × 20 m, 5 m × 8.9 m]
    - {name: "boundary, a strip 2 m wide", design: a box, change: {excavations.1.width: 2 m}, status: silent}
    - {name: a deeper shaft, design: a box, change: {excavations.1.width: 3 m, excavations.1.length: 3 m, excavations.1.depth: 6 m}, status: undetermined}
    - {name: a slot, design: a box, change: {excavations.1.width: 1.9 m}, status: undetermined}
    - name: a wide pit that is too shallow does not vouch for a small one
      design: a box
      change: {excavations.1.width: 3 m, excavations.1.length: 3 m, excavations.2: {id: F, width: 10 m, length: 20 m, depth: 4 m, support: none}}
      status: undetermined
    - name: a second pit that spans does
      design: a box
      change: {excavations.1.width: 8 m, excavations.1.length: 8 m, excavations.2: {id: F, width: 10 m, length: 3 m, depth: 5 m, support: none}}
      status: silent
    - {name: a high floor hides nothing, design: a box, change: {excavations.1.width: 3 m, excavations.1.length: 3 m, mats.1.floor: 1 m}, status: undetermined}
    - name: boundary, a slope as high stands for the whole
      design: a box
      change: {excavations.1.width: 3 m, excavations.1.length: 3 m, slopes: [{id: T, height: 5 m, angle: 45 deg}]}
      status: silent
    - {name: "boundary, a box 2.5 m down", design: a box, change: {excavations.1.width: 3 m, excavations.1.length: 3 m, mats.1.depth: 2.5 m}, status: silent}

  excavation.in_strips:
    - {name: "boundary, the whole box", design: a box, status: silent}
    - {name: a strip, design: a box, change: {excavations.1.length: 8 m}, status: warns, says: larger than 8 m × 10 m}

  excavation.undescribed:
    - {name: a hole for a footing, design: a deep footing, status: warns, says: digging to 4 m}
    - {name: "boundary, 2.5 m", design: a deep footing, change: {footings.1.depth: 2.5 m}, status: silent}
    - {name: a token pit does not silence it, design: a deep footing, change: {excavations: [{id: C, width: 2 m, length: 2 m, depth: 2 m, support: none}]}, status: warns}
    - {name: "boundary, its own pit does", design: a deep footing, change: {excavations: [{id: C, width: 2 m, length: 2 m, depth: 4 m, support: none}]}, status: silent}
    - {name: "boundary, under a floor at 2.5 m", design: a deep footing, change: {footings.1.floor: 2.5 m}, status: warns}
    - {name: a box is asked for its pit instead, design: a box, change: {excavations: ""}, status: silent}
    - name: a deep hole in a basement's floor
      design: a box
      change: {footings: [{id: Z, width: 2 m, length: 2 m, depth: 7.6 m, floor: 5 m, self_weight: included, loads: {dead: {P: 50 t}}}]}
      status: warns
    - name: an ordinary one
      design: a box
      change: {footings: [{id: Z, width: 2 m, length: 2 m, depth: 7.5 m, floor: 5 m, self_weight: included, loads: {dead: {P: 50 t}}}]}
      status: silent

  excavation.heave_while_digging:
    - name: the last of the soft clay
      why: 16 × 3.99 + 14.71 against 20 × 5.14 (1 + 0.25 × 0.399 + 0.125) × 0.5
      design: through clay
      status: fail
      demand: 78.55 kPa
      capacity: 62.952 kPa
      says: [On passing 3.99 m, or use sheet piles]
    - {name: a firmer clay, design: through clay, change: {site.layers.1.cohesion: 25 kPa}, status: pass, capacity: 78.69 kPa, never_says: or use sheet piles}
    - name: boundary, a pressure equal to the capacity fails
      why: c_u = 78.549975 / (6.295215 × 0.5)
      design: through clay
      change: {site.layers.1.cohesion: 24.95545425533 kPa}
      status: fail
      says: or use sheet piles
    - name: boundary, sheet piles a metre into sand that is just firm
      design: through clay
      change: &walled {excavations.1.wall.kind: sheet_piles, excavations.1.embedment: 1 m}
      status: not_applicable
    - name: or a metre into rock
      design: through clay
      change: {<<: *walled, site.layers.2.behaviour: rock, site.layers.2.relative_density: ""}
      status: not_applicable
    - {name: less than a metre, design: through clay, change: {excavations.1.wall.kind: diaphragm, excavations.1.embedment: 0.95 m}, status: fail}
    - {name: soldier piles, design: through clay, change: {excavations.1.wall.kind: soldier_piles, excavations.1.embedment: 4 m}, status: fail}
    - {name: a wall of no stated kind, design: through clay, change: {excavations.1.embedment: 4 m}, status: fail}
    - {name: or of no stated length, design: through clay, change: {excavations.1.wall.kind: diaphragm}, status: fail}
    - name: a wall with no struts
      design: through clay
      change: {excavations.1.wall.kind: diaphragm, excavations.1.embedment: 4 m, excavations.1.struts: "", excavations.1.support: none}
      status: fail
    - {name: loose sand, design: through clay, change: {excavations.1.wall.kind: diaphragm, excavations.1.embedment: 4 m, site.layers.2.relative_density: 49 %}, status: fail}
    - {name: sand of no stated density, design: through clay, change: {excavations.1.wall.kind: diaphragm, excavations.1.embedment: 4 m, site.layers.2.relative_density: ""}, status: fail}
    - name: boundary, clay of 10 t/m² is firm
      design: through clay
      change: {excavations.1.wall.kind: diaphragm, excavations.1.embedment: 4 m, site.layers.2: {name: Hard, bottom: 30 m, unit_weight: 18 kN/m3, cohesion: 10 t/m2}}
      status: not_applicable
    - name: a toe that goes on into softer soil
      design: through clay
      change:
        excavations.1.wall.kind: diaphragm
        excavations.1.embedment: 4 m
        site.layers.2.bottom: 8 m
        site.layers.3: {name: Stiff, bottom: 30 m, unit_weight: 18 kN/m3, cohesion: 9.9 t/m2}
      status: fail
    - name: the final floor is left to its own rule
      why: 16 × 4.99 + 14.71, in the firm clay
      change: {site.layers.1.bottom: 5 m, site.layers.2: {name: Soft, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 10 kPa}}
      status: fail
      says: On passing 4.99 m
    - {name: no clay, design: in wet sand, status: not_applicable}

  excavation.wall_first:
    - {name: the wall is relied on, design: through clay, change: *walled, status: warns, says: 1 m below the final floor}
    - {name: it is not needed, design: through clay, change: {excavations.1.wall.kind: diaphragm, excavations.1.embedment: 1 m, site.layers.1.cohesion: 25 kPa}, status: silent}
    - {name: there is none, design: through clay, status: silent}
    - name: it does nothing for the final floor
      why: at 3.99 m, 78.55 against (0.01 × 50 + 0.5 × 24.9) / 0.51 × 6.295 × 0.5 = 79.92; at 4 m, 78.71 against 78.39
      design: through clay
      change:
        excavations.1: {id: E, width: 10 m, length: 20 m, depth: 4 m, support: braced, embedment: 3 m, wall: {kind: diaphragm}}
        site.layers.1.cohesion: 50 kPa
        site.layers.2: {name: Seam, bottom: 4.5 m, unit_weight: 16 kN/m3, cohesion: 24.9 kPa}
        site.layers.3: {name: Hard, bottom: 30 m, unit_weight: 18 kN/m3, cohesion: 200 kPa}
      status: silent

  excavation.uplift_while_digging:
    - {name: a lens that is not pumped, design: through a lens, status: fail, demand: 3 m, capacity: 1 m, says: drawn down to 3 m}
    - name: boundary, pumped to its top
      design: through a lens
      change: {excavations.1.relief: [{layer: Lens, level: 3 m}]}
      status: pass
      never_says: must be drawn
    - {name: wells never raise the level, design: through a lens, change: {excavations.1.relief: [{layer: Lens, level: 0.5 m}]}, status: fail, capacity: 1 m}
    - {name: a floor that ends on its top, design: through a lens, change: {excavations.1.depth: 3 m, excavations.1.struts.depths: [1 m]}, status: fail}
    - {name: sheet piles cut it off, design: through a lens, change: *walled, status: not_applicable}
    - {name: soldier piles do not, design: through a lens, change: {excavations.1.wall.kind: soldier_piles, excavations.1.embedment: 1 m}, status: fail}
    - {name: nor a wall that ends in it, design: through a lens, change: {excavations.1.wall.kind: diaphragm, excavations.1.embedment: 1 m, site.layers.2.bottom: 6 m}, status: fail}
    - {name: "boundary, water at its top", design: through a lens, change: {site.water_table: 3 m}, status: not_applicable}
    - {name: sand under sand is not confined, design: through a lens, change: {site.layers.1.permeable: yes}, status: not_applicable}

  excavation.piping_while_digging:
    - {name: neither wall nor wells, design: through a lens, status: undetermined, says: With no wall, never_says: If the wall is}
    - {name: "boundary, wells down to the last floor in it", design: through a lens, change: {excavations.1.relief: [{layer: Lens, level: 3.99 m}]}, status: not_applicable}
    - name: a short wall of no stated kind
      why: 1.5 × 2.99 / 2.01 against (0.01 × 18 + 2 × 16) / 2.01 / 9.807 − 1
      design: through a lens
      change: {excavations.1.embedment: 1 m}
      status: fail
      demand: 2.2313
      capacity: 0.63256
      says: give “wall.kind”
    - name: boundary, the critical gradient fails
      why: at the lower strut, 1.5 × 2/3 = 2 − 1
      design: in wet sand
      change: {excavations.1.embedment: 1 m, site.layers.1.unit_weight: 2 t/m3}
      status: fail
    - {name: a long one, design: through a lens, change: {excavations.1.embedment: 9 m}, status: undetermined, says: wall.kind}
    - {name: sheet piles into the clay, design: through a lens, change: *walled, status: not_applicable}
    - name: sheet piles in deep sand
      why: at the lower strut, 1.5 × 2/10
      design: in wet sand
      change: {excavations.1.wall.kind: sheet_piles, excavations.1.embedment: 8 m}
      status: pass
      demand: 0.3
    - name: the final floor is left to its own rule
      design: over a lens
      change: {site.layers.1.bottom: 5 m}
      status: not_applicable

  # At 3.99 m the struts at 1 and 3 m carry soft clay's envelope, 63.84 − 4 × 0.4 × 10 = 47.84 kPa below 0.9975 m.
  # About the hinge, the upper one carries (0.49875 × 2.335 + 2.0025²/2) / 2 = 1.5848 m of it, and 2.25 m of the surcharge.
  excavation.struts_while_digging:
    - name: soft clay loads the struts more than the final floor in sand does
      why: 3 (1.4 × 47.84 × 1.5848 + 14.71 × 2.25)
      design: through clay
      change: {site.layers.1.cohesion: 10 kPa, excavations.1.struts.capacity: 380 kN}
      status: fail
      demand: 417.72 kN
      says: On passing 3.99 m
      from 2017: {why: 3 (1.3 × 47.84 × 1.5848 + 14.71 × 2.25), demand: 394.98 kN}
    - name: boundary, on reaching the second strut
      why: 3 × 2.25 (1.4 × 0.65 × 18 + 14.71/3)
      design: in wet sand
      change: {site.water_table: none, excavations.1.struts.depths: [1.5 m, 3 m], excavations.1.struts.spacing: 2.25 m}
      status: pass
      demand: 143.66 kN
      from 2017: {why: 3 × 2.25 (1.3 × 0.65 × 18 + 14.71/3), demand: 135.76 kN}
    - name: boundary, a load equal to the capacity fails
      design: in wet sand
      change: {site.water_table: none, excavations.1.struts.capacity: 143.66244375 kN}
      status: fail
      from 2017: {why: with 1.3, change: {excavations.1.struts.capacity: 135.76494375 kN}}
    - {name: a contact just under the only strut, design: through clay, change: {excavations.1.struts.depths: [2.1 m]}, status: not_applicable}
    - {name: "boundary, one twice as deep", design: through clay, change: {excavations.1.struts.depths: [2 m]}, status: pass}
    - {name: a contact at the final floor, design: through clay, change: {excavations.1.struts.depths: [2 m], excavations.1.depth: 4 m}, status: not_applicable}
    - {name: no capacity is asked for twice, change: {excavations.1.struts.capacity: ""}, status: not_applicable}

  excavation.affects:
    - {name: an adjoining building, change: {excavations.1.affects_neighbours: no, building.adjoining: yes}, status: undetermined, says: [10 m or more, neighbour_distance]}
    - {name: which is taken to be there unless denied, change: {excavations.1.affects_neighbours: no}, status: undetermined}
    - {name: none, change: {excavations.1.affects_neighbours: no, building.adjoining: no}, status: silent}
    - {name: "boundary, two depths away", change: {excavations.1.affects_neighbours: no, excavations.1.neighbour_distance: 10 m}, status: silent}
    - name: boundary, a distance that a box on the boundary belies
      change: &belied {excavations.1.affects_neighbours: no, excavations.1.neighbour_distance: 10 m, mats: [{id: L, width: 10 m, length: 20 m, depth: 4.5 m, boundary: yes, self_weight: included, loads: {dead: {P: 900 t}}}]}
      status: undetermined
      says: boundary foundation
      never_says: They are
    - {name: a shallower base may lie outside the pit, change: {<<: *belied, mats.1.depth: 4.4 m}, status: silent}
    - {name: or the lot next door may be empty, change: {<<: *belied, building.adjoining: no}, status: silent}
    - name: nearer, even if not adjoining
      change: {excavations.1.affects_neighbours: no, excavations.1.neighbour_distance: 9.9 m, building.adjoining: no}
      status: undetermined
      says: 9.9 m away
    - {name: the neighbours are counted, status: silent}

  excavation.neighbour_load:
    - {name: no surcharge beside a neighbour, status: undetermined, says: within 10 m}
    - {name: one is stated, change: {excavations.1.surcharge: 1 t/m2}, status: silent}
    - {name: no neighbour, change: {building.adjoining: no}, status: silent}

  excavation.tight_sand:
    - {name: a lens said to be tight, design: over a lens, change: {site.layers.2.permeable: no}, status: undetermined, says: down to 9 m}
    - {name: "boundary, one that ends at the water", design: over a lens, change: {site.layers.2.permeable: no, site.water_table: 9 m}, status: silent}
    - {name: a tight clay, design: over a lens, change: {site.layers.1.permeable: no}, status: silent}
    - {name: nothing is dug, design: over a lens, change: {site.layers.2.permeable: no, excavations: ""}, status: silent}

  excavation.kept_clear:
    - {name: no surcharge is stated, status: warns, says: 1.5 t/m²}
    - {name: one is, change: {excavations.1.surcharge: 1 t/m2}, status: silent}

  excavation.pumped:
    - name: each layer with its level
      design: over a lens
      change: {excavations.1.relief: [{layer: Lens, level: 6 m}, {layer: firm_base, level: 9 m}]}
      status: warns
      says: [“Lens” to 6 m, “firm base” to 9 m]
    - {name: no wells, status: silent}

  excavation.temporary:
    - {name: an open cut, change: {excavations.1.struts: "", excavations.1.support: none}, status: warns}
    - {name: a braced one, status: silent}

  unchecked.pumping_settlement:
    - {name: under water, design: in wet sand, status: warns}
    - {name: dry, status: silent}

  unchecked.pit_wall:
    - {name: a braced pit, status: warns}
    - {name: an open cut, change: {excavations.1.struts: "", excavations.1.support: none}, status: silent}

  excavation.heave:
    - name: the least surcharge, and neighbours unless denied
      why: 80 + 14.71 against 50 × 6.425 × 0.5
      change: {excavations.1.surcharge: 1 t/m2}
      status: pass
      demand: 94.71 kPa
      capacity: 160.63 kPa
    - name: boundary, a pressure equal to the capacity fails
      why: c_u = 94.71 / (6.425 × 0.5)
      change: {site.layers.1.cohesion: 29.48170428016 kPa}
      status: fail
    - name: a greater surcharge is factored, and no neighbours give 0.7
      why: 80 + 1.4 × 20 against 30 × 6.425 × 0.7
      change: {site.layers.1.cohesion: 30 kPa, excavations.1.surcharge: 20 kPa, excavations.1.affects_neighbours: no}
      status: pass
      demand: 108 kPa
      capacity: 134.92 kPa
      from 2017: {why: 80 + 1.5 × 20, demand: 110 kPa}
    - name: a trench takes its shorter side, and its depth is capped
      why: 50 × 5.14 (1 + 0.25 × 2 + 0.25 × 2/20) × 0.5
      change: {excavations.1.width: 20 m, excavations.1.length: 2 m}
      status: pass
      capacity: 195.96 kPa
    - name: sand is skipped, and firm clay does not hide soft clay
      why: (50 × 3 + 10 × 3) / 6
      design: over a lens
      change:
        site.layers.3: {name: Soft, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 10 kPa}
        site.layers.4: {name: Firm, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 200 kPa}
      status: pass
      values: {c_u: 30 kPa}
    - name: boundary, clay a whole width down does not count
      design: in wet sand
      change: {site.layers.1.bottom: 15 m, site.layers.2: &soft {name: Soft, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 10 kPa}}
      status: not_applicable
    - {name: nearer it does, design: in wet sand, change: {site.layers.1.bottom: 14.9 m, site.layers.2: *soft}, status: fail}
    - {name: clay with no strength, change: {site.layers.1.cohesion: 0}, status: fail, capacity: 0 kPa}
    - {name: a width of soil is needed, change: {site.layers.1.bottom: 14.9 m, site.firm_base: no}, status: undetermined}

  excavation.uplift:
    - name: a lens 3 m under the floor
      why: 9.807/16 × 7 against 3; the level that balances is 8 − 48/9.807 = 3.105 m
      design: over a lens
      status: fail
      demand: 4.2904 m
      capacity: 3 m
      says: “Lens” down to a depth of 3.2 m
    - name: wells at that level
      why: 9.807/16 × 4.8
      design: over a lens
      change: {excavations.1.relief: [{layer: Lens, level: 3.2 m}]}
      status: pass
      demand: 2.942 m
      never_says: must draw
    - name: boundary, a level that only balances fails
      design: over a lens
      change: {excavations.1.relief: [{layer: Lens, level: 3.105362177706 m}]}
      status: fail
      says: must draw
    - name: the level asked for clears the balance by a centimetre
      why: 8 − 3 × 1.6035 = 3.1895 m
      design: over a lens
      change: {site.layers.1.unit_weight: 1.6035 t/m3}
      status: fail
      says: depth of 3.2 m
    - name: wells never raise the level
      design: over a lens
      change: {site.layers.1.bottom: 14 m, excavations.1.relief: [{layer: Lens, level: 0 m}]}
      status: pass
      demand: 7.9679 m
    - {name: nor make a suction, design: over a lens, change: {excavations.1.relief: [{layer: Lens, level: 20 m}]}, status: pass, demand: 0 m}
    - name: every layer that lifts is named
      why: 7 − 32/9.807 = 3.74 m, and 9 − 66/9.807 = 2.27 m
      design: over a lens
      change: {site.layers.1.bottom: 7 m, site.layers.3.bottom: 9 m, site.firm_base_permeable: yes}
      status: fail
      says: [“Lens” down to a depth of 3.8 m, “firm base” to 2.3 m]
    - name: wells act on one layer only
      why: 9.807/16.5 × 8 against 4
      design: over a lens
      change: {site.layers.1.bottom: 7 m, site.layers.3.bottom: 9 m, site.firm_base_permeable: yes, excavations.1.relief: [{layer: Lens, level: 3.8 m}]}
      status: fail
      demand: 4.7547 m
    - name: the firm base has its own wells
      change: {site.layers.1.bottom: 8 m, site.water_table: 1 m, excavations.1.relief: [{layer: firm_base, level: 3.2 m}]}
      status: pass
    - {name: a lens said to be tight, design: over a lens, change: {site.layers.2.permeable: no}, status: not_applicable}
    - name: a clay said to be permeable
      design: over a lens
      change: {site.layers.2.permeable: no, site.layers.3.permeable: yes}
      status: fail
      capacity: 4 m
    - name: unknown soil is taken as permeable
      change: {site.layers.1.bottom: 14 m, site.water_table: 1 m, site.firm_base: no}
      status: pass
      demand: 7.9679 m
    - {name: and cannot fail, change: {site.layers.1.bottom: 8 m, site.water_table: 1 m, site.firm_base: no}, status: undetermined}
    - name: it may carry up the level of a deeper piezometer
      why: 170 − 9.807 is more than 9 × 16
      change:
        site.layers.1.bottom: 14 m
        site.water_table: 1 m
        site.firm_base: no
        site.piezometers: [{depth: 14 m, pressure: 127 kPa}, {depth: 15 m, pressure: 170 kPa}]
      status: undetermined

  excavation.piping:
    - name: 4 m of head over 8 m of wall
      why: 1.5 × 4/8 against 18/9.807 − 1
      design: in wet sand
      change: {excavations.1.embedment: 8 m, excavations.1.wall.kind: sheet_piles}
      status: pass
      demand: 0.75
      capacity: 0.83549
    - name: boundary, the critical gradient fails
      why: 1.5 × 4/6 = 2 − 1
      design: in wet sand
      change: {excavations.1.embedment: 6 m, site.layers.1.unit_weight: 2 t/m3}
      status: fail
    - name: the highest level along the wall
      why: 10 m of water at 9 m stand 6 m over the floor
      design: in wet sand
      change: {excavations.1.embedment: 8 m, site.piezometers: [{depth: 5 m, pressure: 4 t/m2}, {depth: 9 m, pressure: 10 t/m2}]}
      status: fail
      values: {head: 6 m}
    - name: wells lower the head
      why: 1.5 × 1/2
      design: in wet sand
      change: {excavations.1.embedment: 2 m, excavations.1.wall.kind: diaphragm, excavations.1.relief: [{layer: Sand, level: 4 m}]}
      status: pass
      demand: 0.75
    - {name: "boundary, wells down to the floor", design: in wet sand, change: {excavations.1.relief: [{layer: Sand, level: 5 m}]}, status: not_applicable}
    - {name: soldier piles cut off nothing, design: in wet sand, change: {excavations.1.embedment: 8 m, excavations.1.wall.kind: soldier_piles}, status: fail, says: Only sheet piles}
    - {name: and a wall may be of them unless it says, design: in wet sand, change: {excavations.1.embedment: 8 m}, status: undetermined, says: wall.kind}
    - name: wells do not lower another sand that the wall goes into
      why: 1.5 × 4/6.5 against 18/9.807 − 1
      design: in wet sand
      change:
        excavations.1.embedment: 6.5 m
        excavations.1.relief: [{layer: Sand, level: 5 m}]
        site.layers.1.bottom: 11 m
        site.layers.2: &gravel {name: Gravel, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 36 deg}
      status: fail
      demand: 0.92308
    - name: unless it has its own
      design: in wet sand
      change: {excavations.1.embedment: 6.5 m, excavations.1.relief: [{layer: Sand, level: 5 m}, {layer: Gravel, level: 5 m}], site.layers.1.bottom: 11 m, site.layers.2: *gravel}
      status: not_applicable
    - name: a clay at the toe feeds no flow
      design: in wet sand
      change: {excavations.1.embedment: 6.5 m, excavations.1.relief: [{layer: Sand, level: 5 m}], site.layers.1.bottom: 11 m, site.layers.2: *soft}
      status: not_applicable
    - name: a permeable firm base does
      design: in wet sand
      change: {excavations.1.embedment: 6.5 m, excavations.1.relief: [{layer: Sand, level: 5 m}], site.layers.1.bottom: 11 m, site.firm_base_permeable: yes}
      status: fail
    - name: leaving the wall out does not hide the water under the floor
      design: in wet sand
      change: {site.water_table: 5 m, site.piezometers: [{depth: 9 m, pressure: 10 t/m2}]}
      status: undetermined
    - {name: neither wall nor wells, design: in wet sand, status: undetermined, says: [embedment, With no wall]}
    - {name: a floor in clay, design: over a lens, status: not_applicable}
    - {name: a floor on a contact lies in the layer below, design: over a lens, change: {site.layers.1.bottom: 5 m, excavations.1.embedment: 1 m}, status: fail}

  # Each demand is 3 m times the greater reaction, by moments about the hinge at 3 m and about the floor.
  # The lower strut carries 1.75 m of a uniform pressure, 1.9323 m of soft clay's envelope and 1.8021 m of stiff clay's.
  excavation.struts:
    - name: sand, water and surcharge
      why: 1.4 (0.65 × 18 × 5 / 3 + 9.807 (z − 1)) + 14.71/3
      design: in wet sand
      status: pass
      demand: 333.82 kN
      says: strut at 3 m
      from 2017: {why: the strut at 3 m carries 1.75 m of a uniform pressure and 4 m² of z − 1; 3 (1.3 (1.75 × 19.5 + 4 × 9.807) + 1.75 × 14.71/3), demand: 311.82 kN}
    - name: boundary, a load equal to the capacity fails
      why: dry, the upper strut carries 3 × 2.25 (1.4 × 19.5 + 14.71/3)
      design: in wet sand
      change: {site.water_table: none, excavations.1.struts.capacity: 217.37244375 kN}
      status: fail
      from 2017: {why: Q = 3 × 2.25 (1.3 × 19.5 + 14.709975/3), change: {excavations.1.struts.capacity: 204.20994375 kN}}
    - name: stiff clay
      why: 1.4 × 0.3 × 80 over the middle half, plus 14.71
      status: pass
      demand: 258.88 kN
      from 2017: {why: 3 (1.3 × 24 × 1.8021 + 14.71 × 1.75), demand: 245.9 kN}
    - name: soft clay over a firm floor
      why: 80 − 4 × 10 = 40 kPa below the top quarter
      change: {site.layers.1.bottom: 5 m, site.layers.1.cohesion: 10 kPa, site.layers.2: {name: Firm, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}}
      status: pass
      demand: 401.85 kN
      from 2017: {why: 3 (1.3 × 40 × 1.9323 + 14.71 × 1.75), demand: 378.67 kN}
    - name: deep soft clay
      why: 80 − 4 × 0.4 × 10 = 64 kPa
      change: {site.layers.1.cohesion: 10 kPa}
      status: fail
      demand: 596.63 kN
      from 2017: {why: 3 (1.3 × 64 × 1.9323 + 14.71 × 1.75), demand: 559.53 kN}
    - name: soft clay under the floor governs firm sides
      why: 80 − 4 × 0.4 × 19 = 49.6 kPa
      change: {site.layers.1.bottom: 5 m, site.layers.2: *soft, site.layers.2.cohesion: 19 kPa}
      status: pass
      demand: 479.76 kN
      from 2017: {why: 3 (1.3 × 49.6 × 1.9323 + 14.71 × 1.75), demand: 451.01 kN}
    - name: boundary, γH = 4 c_u under the floor is not deep soft clay
      why: 80 − 4 × 10, with m = 1
      change: {site.layers.1.bottom: 5 m, site.layers.1.cohesion: 10 kPa, site.layers.2: *soft, site.layers.2.cohesion: 20 kPa}
      status: pass
      values: {p_clay: 40 kPa}
    - name: sand over soft clay takes the clay's envelope
      why: 90 − 4 × 0.4 × 10 = 74 kPa
      design: in wet sand
      change: {site.water_table: none, site.layers.1.bottom: 5 m, site.layers.2: *soft}
      status: fail
      demand: 677.78 kN
      from 2017: {why: 3 (1.3 × 74 × 1.9323 + 14.71 × 1.75), demand: 634.89 kN}
    - {name: a braced pit needs its struts, change: {excavations.1.struts: ""}, status: undetermined, says: struts}
    - {name: and their capacity, change: {excavations.1.struts.capacity: ""}, status: undetermined, says: capacity}
    - {name: an open cut, change: &open {excavations.1.struts: "", excavations.1.support: none}, status: not_applicable}

  excavation.rebound:
    - name: after Zeevaert
      why: ∫ √(s_r/p′_v) × (1.3 × 0.4/0.7) × 0.0002 s_r dz, with s_r = 80 kPa times Boussinesq's share, in 2500 slices
      change: {site.layers.1.rebound_compressibility: 0.0002 m2/kN, excavations.1.limits.rebound: 10 cm}
      status: pass
      demand: 7.6729 cm
    - name: a stated drained ratio
      why: the same, with 1.25 × 0.5/0.75
      change: {site.layers.1.rebound_compressibility: 0.0002 m2/kN, site.layers.1.drained_poisson: 0.25, excavations.1.limits.rebound: 30 cm}
      status: pass
      demand: 8.6074 cm
    - name: too much
      change: {site.layers.1.rebound_compressibility: 0.0002 m2/kN, excavations.1.limits.rebound: 5 cm}
      status: fail
    - name: boundary, a rebound equal to the limit passes
      why: Steinbrenner's solution for 25 m of soil, E = 5000 kPa and ν = 0.3
      change: {site.layers.1.elastic_modulus: 5000 kPa, site.layers.1.poisson: 0.3, excavations.1.limits.rebound: 16.29615316671 cm}
      status: pass
      demand: 16.296 cm
    - name: the profile ends where the relief is still a tenth of p′_v
      why: at 17.7 m, the relief is 29.218 kPa and p′_v is 283.2 kPa
      change: {site.layers.1.bottom: 17.7 m, site.firm_base: no, site.layers.1.rebound_compressibility: 0.0002 m2/kN, excavations.1.limits.rebound: 1 m}
      status: undetermined
    - name: or where it is less
      why: at 18 m, the relief is 28.367 kPa and p′_v is 288 kPa
      change: {site.layers.1.bottom: 18 m, site.firm_base: no, site.layers.1.rebound_compressibility: 0.0002 m2/kN, excavations.1.limits.rebound: 1 m}
      status: pass
    - {name: no limit, status: not_applicable}

  excavation.expected_rebound:
    - name: a sloping pit unloads the area of its rim
      why: Steinbrenner's solution for 20 × 30 m
      change: {site.layers.1.elastic_modulus: 5000 kPa, site.layers.1.poisson: 0.3, excavations.1.struts: "", excavations.1.support: slope, excavations.1.angle: 45 deg}
      status: reported
      values: {rebound: 22.862 cm}
    - name: a steeper side has a nearer rim
      why: 2 × 5 / tan 60° more each way
      change: {site.layers.1.elastic_modulus: 5000 kPa, site.layers.1.poisson: 0.3, excavations.1.struts: "", excavations.1.support: slope, excavations.1.angle: 60 deg}
      status: reported
      values: {rim_x: 15.774 m, rim_y: 25.774 m}

  excavation.settlement:
    - name: boundary, 1 % of the depth in clay of 25 kPa, equal to the limit
      change: {site.layers.1.cohesion: 25 kPa, excavations.1.limits.settlement: 5 cm}
      status: pass
      demand: 5 cm
    - {name: 2 % in softer clay, change: {site.layers.1.cohesion: 24 kPa, excavations.1.limits.settlement: 5 cm}, status: fail, demand: 10 cm}
    - {name: 1 % in sand, design: in wet sand, change: {excavations.1.limits.settlement: 6 cm}, status: pass, demand: 5 cm}
    - {name: a yielding floor, why: 12 × 6.425 < 80, change: {site.layers.1.cohesion: 12 kPa, excavations.1.limits.settlement: 1 m}, status: undetermined}
    - {name: an open cut, change: {excavations.1.struts: "", excavations.1.support: none, excavations.1.limits.settlement: 1 m}, status: undetermined}
    - {name: no limit, status: not_applicable}
    - name: soft clay beside is enough, over sand
      why: 2 % of 5 m
      change:
        site.layers.1: {name: Clay, bottom: 5 m, unit_weight: 16 kN/m3, cohesion: 24 kPa}
        site.layers.2: {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}
        excavations.1.limits.settlement: 5 cm
      status: fail
      demand: 10 cm

  excavation.expected_settlement:
    - {name: a braced pit, status: reported, values: {settlement_beside: 5 cm}}
    - {name: an open cut, change: *open, status: silent}

  excavation.unbounded_settlement:
    - {name: "boundary, p_v = N_c c_u", why: 80 / 6.425, change: {site.layers.1.cohesion: 12.4513618677 kPa}, status: warns}
    - {name: a firmer floor, change: {site.layers.1.cohesion: 12.5 kPa}, status: silent}

  excavation.neighbours:
    - {name: vouched for, change: {declarations: {excavation.neighbours: Annex 2}}, status: declared}
    - {name: denied, change: {declarations: {excavation.neighbours: no}}, status: fail}
    - {name: silence, status: undetermined}
    - {name: no neighbours, change: {excavations.1.affects_neighbours: no}, status: not_applicable}
    - {name: a slope is asked too, change: *as_slope, status: undetermined}

  excavation.dewatering:
    - {name: vouched for, design: in wet sand, change: {declarations: {excavation.dewatering: Annex 2}}, status: declared}
    - {name: denied, design: in wet sand, change: {declarations: {excavation.dewatering: no}}, status: fail}
    - {name: a floor just under water, change: {site.water_table: 4.9 m}, status: undetermined}
    - {name: "boundary, a floor at the water table", change: {site.water_table: 5 m}, status: not_applicable}
    - {name: a slope for a basement under water, design: a box, change: {excavations: "", slopes: [{id: T, height: 6 m, angle: 45 deg}], site.water_table: 4.9 m}, status: undetermined}
    - {name: "boundary, a basement at the water table", design: a box, change: {excavations: "", slopes: [{id: T, height: 6 m, angle: 45 deg}], site.water_table: 5 m}, status: not_applicable}
    - {name: wells under a dry floor, change: {site.water_table: 6 m, excavations.1.relief: [{layer: Clay, level: 9 m}]}, status: undetermined}

  excavation.toe:
    - {name: vouched for, change: {declarations: {excavation.toe: Annex 2}}, status: declared}
    - {name: denied, change: {declarations: {excavation.toe: no}}, status: fail}
    - {name: silence, status: undetermined}
    - {name: an open cut, change: *open, status: not_applicable}
