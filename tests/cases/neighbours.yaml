designs:
  two on a crust:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 2.5 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 80 %}
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 10 kPa}
    building: {group: B}
    footings:
      - {id: A, x: 0 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
      - {id: B, x: 2.5 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
  crossing strips:
    site: &clay
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    footings:
      - {id: A, shape: strip, x: 0 m, y: 0 m, width: 1 m, length: 6 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 100 kN/m}}}
      - {id: B, shape: strip, x: 0 m, y: 0 m, width: 6 m, length: 1 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 100 kN/m}}}
  strips in line:
    site: *clay
    building: {group: B}
    footings:
      - {id: A, shape: strip, x: 0 m, y: 0 m, width: 1 m, length: 3 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 100 kN/m}}}
      - {id: B, shape: strip, x: 0 m, y: 3 m, width: 1 m, length: 3 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 100 kN/m}}}

rules:
  shallow.overlap:
    - {name: apart, status: pass}
    - {name: "boundary, they touch", change: {footings.2.x: 2 m}, status: pass}
    - {name: they overlap, change: {footings.2.x: 1.9 m}, status: fail, says: A and B overlap by 0.1 m}
    - {name: the same footing twice, change: {footings.2.x: 0 m}, status: fail}
    - {name: "boundary, a step of 0.6 m is one level", change: {footings.2.x: 1 m, footings.2.depth: 1.6 m}, status: fail}
    - {name: a higher step is left to its doubt, change: {footings.2.x: 1 m, footings.2.depth: 1.61 m}, status: pass}
    - name: circles clear each other's corners
      why: 1.5 √2 > 2
      change: {footings.1.shape: circle, footings.2.shape: circle, footings.2.x: 1.5 m, footings.2.y: 1.5 m}
      status: pass
    - {name: with no position, change: {footings.2.x: "", footings.2.y: ""}, status: undetermined, says: “x”}
    - {name: one base needs no position, change: {footings.2: "", footings.1.x: "", footings.1.y: ""}, status: not_applicable}
    - {name: strips may cross, design: crossing strips, status: pass}
    - {name: a strip with no length among others, design: crossing strips, change: {footings.1.length: ""}, status: undetermined, says: length}
    - {name: strips side by side, design: strips in line, change: {footings.2.x: 0.5 m, footings.2.y: 0 m}, status: fail}
    - {name: "boundary, strips lap by half", design: strips in line, change: {footings.2.y: 1.5 m}, status: pass}
    - {name: and by more, design: strips in line, change: {footings.2.y: 1.4 m}, status: fail}
    - name: strips with no length lie in one cross section
      design: strips in line
      change: {footings.1.length: "", footings.2.length: ""}
      status: fail
    - name: boundary, a strip ends at a footing's axis
      design: crossing strips
      change: {footings.2: &pad {id: B, x: 0 m, y: 3 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 200 kN}}}}
      status: pass
    - {name: a footing stands on a strip, design: crossing strips, change: {footings.2: *pad, footings.2.y: 0 m}, status: fail}

  shallow.crossing:
    - name: each gives up half of the crossing
      why: A′ = 1 − 1/12; q = 140 × 12/11; r = 50 × 5.14 × 1.25 × 0.7 + 16
      design: crossing strips
      status: pass
      demand: 152.73 kPa
      capacity: 240.875 kPa
      from 2017: {why: 130 × 12/11 against 50 × 5.14 × 1.25 × 0.65 + 16, demand: 141.82 kPa, capacity: 224.81 kPa}
    - name: boundary, a demand equal to the capacity fails
      why: 240.875 × 11/12 / 1.4
      design: crossing strips
      change: {footings.2.loads.dead.P: 157.71577381 kN/m}
      status: fail
      says: B;
      from 2017: {why: 224.8125 × 11/12 / 1.3, change: {footings.2.loads.dead.P: 158.521634615 kN/m}}
    - name: no bearing area
      design: crossing strips
      change: {footings.1.loads.dead.P: 0 kN/m, footings.2.loads.dead.P: 0 kN/m}
      status: not_applicable
    - {name: strips that only touch, design: strips in line, status: silent}

  shallow.soft_layer_group:
    - name: two spread areas overlap
      why: >-
        Each spreads to 2 (1 + ⅔ × 0.75²) = 2.75; the union is 5.25 × 2.75; (560 − 18 × 8) / 14.4375;
        N_c = 5.14 (1 + 0.25 × 2.5/2.75 + 0.25 × 2.75/5.25) = 6.9813; 10 × 6.9813 × 0.7
      status: pass
      demand: 28.814 kPa
      capacity: 48.869 kPa
      values: {A_eff: 14.4375 m2}
      from 2017: {why: (520 − 144) / 14.4375 against 10 × 6.9813 × 0.65, demand: 26.043 kPa, capacity: 45.378 kPa}
    - name: boundary, a demand equal to the capacity fails
      why: (48.869 × 14.4375 + 144) / 1.4 − 300
      change: {footings.1.loads.dead.P: 300 kN, footings.2.loads.dead.P: 306.818080357 kN}
      status: fail
      from 2017: {why: (45.378 × 14.4375 + 144) / 1.3 − 300, change: {footings.2.loads.dead.P: 314.730168269 kN}}
    - name: a light neighbour does not thin out the load
      why: (1.4 × 640 − 144) / 14.4375
      change:
        footings.1.loads.dead.P: 320 kN
        footings.2.loads.dead.P: 320 kN
        footings.3: {id: C, x: 5 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 70 kN}}}
      status: fail
      demand: 52.087 kPa
      from 2017: {why: (1.3 × 640 − 144) / 14.4375, demand: 47.654 kPa}
    - {name: the spread areas do not meet, change: {footings.2.x: 2.76 m}, status: silent}
    - name: boundary, the spread at one and a half widths
      why: 7.5 × 5
      change: {site.layers.1.bottom: 4 m}
      status: pass
      values: {A_eff: 37.5 m2}
    - name: a little deeper
      why: 7.7 × 5.2
      change: {site.layers.1.bottom: 4.2 m}
      status: pass
      values: {A_eff: 40.04 m2}
    - {name: within reach of the group, why: 6.9 < 3.5 × 2, change: {site.layers.1.bottom: 7.9 m}, status: pass}
    - {name: "boundary, out of its reach", change: {site.layers.1.bottom: 8 m}, status: not_applicable}
    - name: the least resistance factor holds
      why: 10 × 6.9813 × 0.35
      change: {footings.2.boundary: yes}
      status: fail
      capacity: 24.434 kPa
    - name: the group's load is inclined
      change: {footings.1.loads.dead.Vx: 40 kN}
      status: pass
      capacity: 48.869 kPa
      from 2004: {why: 48.869 (1 − 40/400)², capacity: 39.584 kPa}
      from 2017: {why: 45.378 × 0.81, capacity: 36.756 kPa}
    - name: a shear as great as the load leaves nothing
      since: 2004
      change: {footings.1.loads.dead.Vx: 500 kN}
      status: fail
      capacity: 0 kPa
    - name: strips with no length are a cross section
      why: each spreads to 2.5, and the two to 4; (280 − 36) / 4 against 10 × 5.14 (1 + 0.25 × 2.5/4) × 0.7
      change:
        footings:
          - {id: A, shape: strip, x: 0 m, y: 0 m, width: 1 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 100 kN/m}}}
          - {id: B, shape: strip, x: 1.5 m, y: 7 m, width: 1 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 100 kN/m}}}
      status: fail
      demand: 61 kPa
      capacity: 41.602 kPa
      from 2017: {why: (260 − 36) / 4 with 0.65, demand: 56 kPa, capacity: 38.63 kPa}
    - name: crossing strips carry their whole lengths
      why: each spreads to 2.5 by 6.25; 2 × 2.5 × 6.25 − 2.5² = 25; (1.4 × 1200 − 16 × 12) / 25
      design: crossing strips
      change: {site.layers.1.bottom: 2.5 m, site.layers.2: {name: Soft, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 20 kPa}}
      status: pass
      demand: 59.52 kPa
      from 2017: {why: (1.3 × 1200 − 192) / 25, demand: 54.72 kPa}
    - {name: with no position, change: {footings.2.x: "", footings.2.y: ""}, status: undetermined, says: “x”}
    - name: no position is needed where the layer is out of reach wherever they stand
      why: 10 > 3.5 √8
      change: {footings.2.x: "", footings.2.y: "", site.layers.1.bottom: 11 m}
      status: not_applicable

  shallow.step:
    - {name: one level, status: silent}
    - {name: "boundary, a step of 0.6 m", change: {footings.2.depth: 1.6 m}, status: silent}
    - name: closer than the step
      change: {footings.2.depth: 1.61 m}
      status: undetermined
      says: A is 0.61 m higher than B, and 0.5 m from its edge
      never_says: basement
    - {name: "boundary, as far as the step", change: {footings.2.depth: 2 m, footings.2.x: 3 m}, status: silent}
    - {name: corner to corner, why: 0.8 √2 > 1, change: {footings.2.depth: 2 m, footings.2.x: 2.8 m, footings.2.y: 2.8 m}, status: silent}
    - {name: a step with no position, change: {footings.2.depth: 2 m, footings.2.x: "", footings.2.y: ""}, status: undetermined, says: “x”}
    - {name: an ordinary step needs no position, change: {footings.2.depth: 1.6 m, footings.2.x: "", footings.2.y: ""}, status: silent}
    - {name: "boundary, a strip steps down by half its treads", design: strips in line, change: {footings.2.depth: 2.5 m, footings.2.floor: 2 m}, status: silent}
    - {name: and by more, design: strips in line, change: {footings.2.depth: 2.51 m, footings.2.floor: 0 m}, status: undetermined}
    - {name: strips that do not meet, design: strips in line, change: {footings.2.depth: 2 m, footings.2.y: 3.1 m}, status: undetermined}
    - {name: a strip passes over another, design: crossing strips, change: {footings.2.depth: 2 m}, status: undetermined}
    - name: above a basement that is not placed
      change: {building.basement: {depth: 3 m, width: 3 m, length: 3 m}}
      status: undetermined
      says: A is 2 m above the floor of a basement or pit, which the design does not place
      never_says: [higher than, may be]
    - name: beside a basement that the lower footing places
      why: the basement, 8 m wide, holds B, and so may come within its drop of 2.5 m from A
      change: {building.basement: {depth: 3.5 m, width: 8 m, length: 8 m}, footings.2.x: 8 m, footings.2.depth: 4 m, footings.2.floor: 3.5 m}
      status: undetermined
      says: whose edge may be
      never_says: [higher than, does not place]
    - name: far from it
      change: {building.basement: {depth: 3.5 m, width: 8 m, length: 8 m}, footings.2.x: 20 m, footings.2.depth: 4 m, footings.2.floor: 3.5 m}
      status: silent
    - name: a pit that is filled again, deeper than every base
      change: {excavations: [{id: E, width: 3 m, length: 3 m, depth: 3 m, support: none, backfilled: yes}]}
      status: undetermined
    - name: a cistern's pit is where its mat is
      change: &cistern
        building.area: 200 m2
        mats: [{id: C, x: 9 m, y: 0 m, width: 3 m, length: 3 m, depth: 2.4 m, self_weight: included, loads: {dead: {P: 300 kN}}}]
        excavations: [{id: E, width: 4 m, length: 4 m, depth: 2.5 m, support: none}]
      status: silent
    - {name: and may reach a metre further to either side, why: 7 − 1.5 − 1 − 3.5 = 1 m, change: {<<: *cistern, mats.1.x: 7 m}, status: undetermined, says: may be 1 m away}
    - {name: a pit that the mat does not fill, change: {<<: *cistern, excavations.1.length: 10 m}, status: undetermined, says: does not place}
    - name: the pit of a distant footing
      change:
        excavations: [{id: E, width: 3 m, length: 3 m, depth: 3 m, support: none, backfilled: yes}]
        footings.2.x: 9 m
        footings.2.depth: 3 m
        footings.2.floor: 0 m
      status: silent

  unchecked.group_eccentricity:
    - {name: a group, status: warns}
    - {name: a layer out of its reach, change: {site.layers.1.bottom: 8 m}, status: silent}
