designs:
  sand at 20°:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 30 %}
    building: {group: B}
    slopes:
      - {id: T, height: 6 m, angle: 20 deg, surcharge: 0 kPa}
  vertical in clay:
    site: &clay
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    slopes:
      - {id: T, height: 6 m, angle: 90 deg, surcharge: 0 kPa}
  # A strip along the crest, from 0 to 9 m behind it. Its factored load less the 16 kPa of soil it replaces is
  # 1.4 × 40 − 16 = 40 kPa, or 1.3 × 40 − 16 = 36 kPa.
  a footing on the crest:
    site: *clay
    building: {group: B}
    footings: [{id: Z, width: 9 m, length: 40 m, depth: 1 m, x: -4.5 m, y: 0 m, self_weight: included, loads: {dead: {P: 14400 kN}}}]
    slopes:
      - {id: T, height: 6 m, angle: 90 deg, surcharge: 0 kPa, crest: [{x: 0 m, y: 0 m}, {x: 0 m, y: 1 m}]}
  open pit:
    site: *clay
    building: {group: B}
    excavations:
      - {id: E, width: 10 m, length: 10 m, depth: 6 m, support: none}

rules:
  slope.stability:
    - {name: sand cut plumb, change: {slopes.1.angle: 90 deg}, status: fail, says: almost nil}
    - name: sand slides as an infinite slope, with its whole friction
      why: tan 30° / tan 20° against 1/0.6
      status: fail
      demand: 1.6667
      capacity: &skin 1.5863
      within: 0.3 %
      values: {z_least: 0 m}
      says: No tension crack
    - name: rock that gives only its friction has no cohesion
      change: {site.layers.1.behaviour: rock}
      status: fail
      capacity: *skin
      within: 0.3 %
      says: taken to have no cohesion
    - name: rock that gives only its cohesion has no friction
      why: 3.83 × 50 / (16 × 6)
      design: vertical in clay
      change: {site.layers.1.behaviour: rock}
      status: pass
      capacity: 1.9948
      within: 0.3 %
      says: taken to have no friction
    - name: rock that gives neither is asked for both
      change: {site.layers.1.behaviour: rock, site.layers.1.friction_angle: ""}
      status: undetermined
      says: [cohesion, friction_angle]
    - name: rock that gives both
      change: {site.layers.1.behaviour: rock, site.layers.1.cohesion: 50 kPa}
      status: pass
      never_says: taken to have no
    - {name: with no neighbours 1/0.7 is enough, change: {slopes.1.affects_neighbours: no}, status: pass, demand: 1.4286}
    - name: a surcharge does not hide the skin slide
      change: {slopes.1.height: 1 m, slopes.1.surcharge: 0.1 kPa}
      status: fail
      capacity: *skin
      within: 0.3 %
    - name: an earthquake
      why: tan 30° (cos 20° − 0.1 sin 20°) / (sin 20° + 0.1 cos 20°)
      change: {slopes.1.seismic_coefficient: 0.1}
      status: fail
      capacity: 1.1991
      within: 0.3 %
    - name: a vertical cut in clay has Taylor's number, and no friction
      why: 3.83 × 50 / (16 × 6)
      design: vertical in clay
      change: {site.layers.1.behaviour: cohesive, site.layers.1.friction_angle: 25 deg}
      status: pass
      capacity: 1.9948
      within: 0.3 %
    - {name: just enough, why: 3.83 × 42 / 96 = 1.676, design: vertical in clay, change: {site.layers.1.cohesion: 42 kPa}, status: pass}
    - {name: just short, why: 3.83 × 41.6 / 96 = 1.660, design: vertical in clay, change: {site.layers.1.cohesion: 41.6 kPa}, status: fail}
    - name: a frictional soil keeps its cohesion
      why: a separate search of circles by Bishop's method
      change: {site.layers.1.behaviour: frictional, site.layers.1.cohesion: 10 kPa, slopes.1.angle: 45 deg}
      status: fail
      capacity: 1.5463
      within: 0.5 %
    - {name: clay with no strength, design: vertical in clay, change: {site.layers.1.cohesion: 0}, status: fail, capacity: 0}
    - {name: sand with no strength, change: {site.layers.1.friction_angle: 0 deg, site.firm_base: no}, status: fail, capacity: 0}
    - name: the side of a pit bears the least surcharge
      why: a separate search of circles, under 14.71 kPa
      design: open pit
      status: fail
      capacity: 1.5538
      within: 0.5 %
      values: {z_least: 0.5 m}
    - name: and so does a slope that states none
      why: the same search
      design: vertical in clay
      change: {slopes.1.surcharge: ""}
      status: fail
      capacity: 1.5538
      within: 0.5 %
      says: no uniform surcharge
    - name: a strip far away does not take it off
      design: vertical in clay
      change: {slopes.1.surcharge: "", slopes.1.surcharge_strips: [{pressure: 1 kPa, start: -60 m, end: -50 m}]}
      status: fail
      capacity: 1.5538
      within: 0.5 %
    - name: nor does drawing the ground, facing left and rising behind the crest
      design: vertical in clay
      change:
        slopes.1: {id: T, ground: [{x: -40 m, elevation: 0 m}, {x: 0 m, elevation: 0 m}, {x: 0 m, elevation: 6 m}, {x: 90 m, elevation: 6.02 m}]}
      status: fail
      capacity: 1.5538
      within: 0.5 %
    - {name: foundations are left to their own rule, design: a footing on the crest, status: pass, capacity: 1.9948, within: 0.3 %}
    - name: in a low cut the thinnest slide is a quarter of the height
      design: open pit
      change: {excavations.1.depth: 1 m}
      status: pass
      values: {z_least: 0.25 m}
    - {name: a braced pit, design: open pit, change: {excavations.1.support: braced}, status: not_applicable}
    - name: boundary, a profile twice the height is enough
      design: vertical in clay
      change: {site.layers.1.bottom: 12 m, site.firm_base: no}
      status: pass
    - {name: a shorter one is not, design: vertical in clay, change: {site.layers.1.bottom: 11.9 m, site.firm_base: no}, status: undetermined, says: “Clay”}
    - name: but it can show a failure
      design: vertical in clay
      change: {site.layers.1.bottom: 7 m, site.firm_base: no, site.layers.1.cohesion: 15 kPa}
      status: fail
    - name: in uniform clay the deepest circle governs a gentle slope
      design: vertical in clay
      change: {slopes.1.angle: 20 deg, site.firm_base: no}
      status: undetermined
    - {name: a firm base at the toe, design: vertical in clay, change: {site.layers.1.bottom: 6 m}, status: pass}
    - {name: a toe below the profile, design: vertical in clay, change: {site.layers.1.bottom: 5 m}, status: undetermined, says: “Clay”}
    - name: a surcharge carries the live load's factor
      why: no less than 3.83 × 100 / (96 + 2 × 1.5 × 10) = 3.0
      design: vertical in clay
      change: {site.layers.1.cohesion: 100 kPa, slopes.1.surcharge: 10 kPa}
      status: pass
      values: {F_c_surcharge: 1.4}
      never_says: no uniform surcharge
      from 2017: {why: the live load's factor is 1.5, values: {F_c_surcharge: 1.5}}

  slope.given_circle:
    - name: a circle under the toe
      why: Bishop's method over 300 slices
      change: {slopes.1.angle: 45 deg, slopes.1.circle: {x: 7 m, elevation: 5 m, radius: 13 m}}
      status: reported
      values: {FS_bishop: 1.6777}
    - {name: none is given, status: silent}

  slope.plane:
    - name: a vertical cut in clay
      why: 4 × 50 / (16 × 6)
      design: vertical in clay
      status: reported
      values: {FS_culmann: 2.0833, plane_angle: 45 deg}
    - name: the side of a pit
      why: 2 × 50 / (16 × 6/2 + 14.71)
      design: open pit
      status: reported
      values: {FS_culmann: 1.5946}
    - {name: a battered face, design: vertical in clay, change: {slopes.1.angle: 80 deg}, status: silent}
    - {name: water in the face, design: vertical in clay, change: {site.water_table: 5 m}, status: silent}

  slope.loaded:
    - name: a footing as heavy as the least surcharge
      why: (1.4 × 7896.9/360 − 16) = 14.71 kPa, as on the side of a pit
      design: a footing on the crest
      change: {footings.1.loads.dead.P: 7896.9 kN}
      status: fail
      capacity: 1.5538
      within: 0.5 %
      says: "of the crest: Z"
      from 2017: {why: 1.3 × 8504.3/360 − 16, change: {footings.1.loads.dead.P: 8504.3 kN}}
    - name: its load reaches the section
      design: a footing on the crest
      status: fail
      values: {surcharge_strips.1.pressure: 40 kPa, surcharge_strips.1.start: -9 m, surcharge_strips.1.end: 0 m}
      from 2017: {why: 1.3 × 40 − 16, values: {surcharge_strips.1.pressure: 36 kPa}}
    - name: a short footing is averaged over a run of one height
      why: (1.4 × 600 − 16 × 4) / (2 × 6), from 1 to 3 m behind the crest
      design: a footing on the crest
      change: {footings.1.width: 2 m, footings.1.length: 2 m, footings.1.x: 2 m, footings.1.y: 70 m, footings.1.loads.dead.P: 600 kN}
      status: fail
      values: {surcharge_strips.1.pressure: 64.667 kPa, surcharge_strips.1.start: -3 m, surcharge_strips.1.end: -1 m}
      from 2017: {why: (1.3 × 600 − 64) / 12, values: {surcharge_strips.1.pressure: 59.667 kPa}}
    - name: an earthquake brings its own axial load
      why: 1.1 (14400 + 14400) / 360 − 16
      design: a footing on the crest
      change: {slopes.1.seismic_coefficient: 0.1, footings.1.loads.seismic_x.P: 14400 kN}
      status: fail
      values: {surcharge_strips.1.pressure: 72 kPa}
    - {name: "boundary, one and a half heights away", design: a footing on the crest, change: {footings.1.x: -13.5 m, site.layers.1.bottom: 6 m}, status: pass, capacity: 1.9948, within: 0.3 %}
    - {name: further, design: a footing on the crest, change: {footings.1.x: -13.6 m}, status: not_applicable}
    - {name: "boundary, a base at the toe needs no crest", design: a footing on the crest, change: {footings.1.depth: 6 m, slopes.1.crest: ""}, status: not_applicable}
    - {name: a higher one does, design: a footing on the crest, change: {footings.1.depth: 5.9 m, slopes.1.crest: ""}, status: undetermined, says: crest}
    - {name: and its own position, design: a footing on the crest, change: {footings.1.x: "", footings.1.y: ""}, status: undetermined, says: position}
    - name: short piles load the slope
      design: vertical in clay
      change: {pile_groups: [&piles {id: G, kind: friction, section: square, size: 0.4 m, head: 1 m, tip: 11.9 m, positions: [{x: 0 m, y: 0 m}], loads: {dead: {P: 10 t}}}]}
      status: undetermined
    - {name: "boundary, tips one height under the toe do not", design: vertical in clay, change: {pile_groups: [*piles], pile_groups.1.tip: 12 m}, status: not_applicable}
    - {name: no foundations, status: not_applicable}

  slope.no_earthquake:
    - {name: left out, status: undetermined}
    - {name: an explicit zero, change: {slopes.1.seismic_coefficient: 0}, status: silent}

  slope.temporary:
    - {name: an explicit zero, change: {slopes.1.seismic_coefficient: 0}, status: warns}
    - {name: an earthquake, change: {slopes.1.seismic_coefficient: 0.05}, status: silent}

  slope.weak_earthquake:
    - {name: a token, change: {slopes.1.seismic_coefficient: 0.049}, status: undetermined}
    - {name: boundary, change: {slopes.1.seismic_coefficient: 0.05}, status: silent}
    - {name: none, change: {slopes.1.seismic_coefficient: 0}, status: silent}

  slope.surcharge:
    - {name: nil, status: undetermined, says: 1.5 t/m²}
    - {name: just short, why: 1.5 × 0.99 < 1.5, change: {slopes.1.surcharge: 0.99 t/m2}, status: undetermined}
    - name: boundary, the least once factored
      why: 1.5 / 1.4
      change: {slopes.1.surcharge: 1.0714285714286 t/m2}
      status: silent
      from 2017: {why: 1.5 / 1.5, change: {slopes.1.surcharge: 1 t/m2}}
    - {name: none is stated, change: {slopes.1.surcharge: ""}, status: silent}

  slope.floor:
    - name: boundary, the clay of a wide pit would just heave
      why: c_u = (96 + 14.71) / (5.14 × 0.5)
      design: vertical in clay
      change: {site.layers.1.cohesion: 43.07781128405 kPa}
      status: undetermined
      says: 110.7 kPa
    - {name: a firmer clay, design: vertical in clay, change: {site.layers.1.cohesion: 43.1 kPa}, status: silent}
    - {name: sand under water at the toe, why: 9.807 × 0.005, change: {site.water_table: 5.995 m}, status: undetermined, says: 0.04903 kPa}
    - {name: "boundary, water at the toe", change: {site.water_table: 6 m}, status: silent}
    - name: a lens that lifts the clay over it
      why: 9.807 × 7 − 16 × 2
      design: vertical in clay
      change: {site.water_table: 1 m, site.layers.1.bottom: 8 m, site.layers.2: {name: Lens, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}}
      status: undetermined
      says: 36.65 kPa
    - {name: so may the firm base, design: vertical in clay, change: {site.water_table: 1 m, site.layers.1.bottom: 8 m}, status: undetermined, says: 36.65 kPa}
    - {name: unless it is tight, design: vertical in clay, change: {site.water_table: 1 m, site.layers.1.bottom: 8 m, site.firm_base_permeable: no}, status: silent}

  slope.water_line:
    - {name: far under the water table, change: {site.water_table: 2 m, slopes.1.water_line: [{x: 0 m, elevation: -2.51 m}, {x: 9 m, elevation: -7 m}]}, status: undetermined, says: 2.51 m}
    - {name: "boundary, half a metre under it", change: {site.water_table: 2 m, slopes.1.water_line: [{x: 0 m, elevation: -2.5 m}, {x: 9 m, elevation: -7 m}]}, status: silent}
    - {name: "boundary, water a height under the toe", change: {site.water_table: 12 m, slopes.1.water_line: [{x: 0 m, elevation: -20 m}]}, status: silent}
    - {name: nearer, change: {site.water_table: 11.9 m, slopes.1.water_line: [{x: 0 m, elevation: -20 m}]}, status: undetermined}
    - {name: no line, change: {site.water_table: 2 m}, status: silent}

  excavation.affects:
    - {name: a slope too, change: {slopes.1.affects_neighbours: no, slopes.1.neighbour_distance: 11.9 m}, status: undetermined}
    - {name: "boundary, two heights from a slope", change: {slopes.1.affects_neighbours: no, slopes.1.neighbour_distance: 12 m}, status: silent}
    - {name: "boundary, a box on the boundary at its toe", change: &belied {slopes.1.affects_neighbours: no, slopes.1.neighbour_distance: 12 m, mats: [{id: L, width: 10 m, length: 20 m, depth: 5.4 m, boundary: yes, self_weight: included, loads: {dead: {P: 900 t}}}]}, status: undetermined}
    - {name: a shallower one, change: {<<: *belied, mats.1.depth: 5.3 m}, status: silent}

  slope.cover:
    - name: boundary, 5 m of weak soil and 2 m at the crest
      change: &covered
        site.layers.1.bottom: 5 m
        site.layers.2: {name: Tuff, bottom: 30 m, unit_weight: 18 kN/m3, cohesion: 200 kPa}
        slopes.1: {id: T, surface_elevation: 11 m, ground: [{x: 0 m, elevation: 8 m}, {x: 30 m, elevation: 8 m}, {x: 33 m, elevation: 0 m}, {x: 60 m, elevation: 0 m}]}
      status: silent
    - {name: less, change: {<<: *covered, slopes.1.surface_elevation: 11.02 m}, status: undetermined, values: {cover_at_crest: 1.98 m}}
    - name: a contact drawn at the crest
      change: {<<: *covered, slopes.1.surface_elevation: "", slopes.1.contacts: [{layer: Tuff, x: 0 m, elevation: 8 m}]}
      status: undetermined
    - {name: a crust over weaker soil, change: {<<: *covered, slopes.1.surface_elevation: 14 m, site.layers.2.cohesion: 20 kPa}, status: silent}

  anchor.pullout:
    - {name: silence, change: {slopes.1.anchors: &anchors [{elevation: -3 m, inclination: 15 deg, free_length: 9 m, force: 200 t, spacing: 2 m}]}, status: undetermined}
    - {name: vouched for, change: {slopes.1.anchors: *anchors, declarations: {anchor.pullout: Annex 2}}, status: declared}
    - {name: denied, change: {slopes.1.anchors: *anchors, declarations: {anchor.pullout: no}}, status: fail}
    - {name: no anchors, status: not_applicable}

  anchor.force:
    - {name: "boundary, 200 t every 2 m", change: {slopes.1.anchors: *anchors}, status: silent}
    - {name: a stronger anchor, change: {slopes.1.anchors: *anchors, slopes.1.anchors.1.force: 201 t, slopes.1.anchors.1.spacing: 2.01 m}, status: undetermined, says: 201 t, never_says: One row}
    - {name: closer ones, change: {slopes.1.anchors: *anchors, slopes.1.anchors.1.spacing: 1.9 m}, status: undetermined, says: One row, never_says: One anchor}

  unchecked.other_slides:
    - {name: a slope, status: warns}
