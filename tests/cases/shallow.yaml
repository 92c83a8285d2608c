designs:
  footing on clay:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
  footing on sand:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 80 %}
    building: {group: B}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
  sand over soft clay:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Sand, bottom: 2.5 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 80 %}
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 10 kPa}
    building: {group: B}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
  two footings:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    footings:
      - {id: A, x: 0 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
      - {id: B, x: 2.5 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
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

rules:
  shallow.resultant:
    - name: within the base
      why: the greater of 1.2 / 2 and 0.2 / 1
      change: {footings.1.length: 4 m, footings.1.loads.dead: {P: 100 kN, Mx: 120 kN-m, My: 20 kN-m}}
      status: pass
      demand: 0.6
      capacity: 1
    - name: boundary, on the edge
      change: {footings.1.loads.dead: {P: 100 kN, My: -100 kN-m}}
      status: fail
      demand: 1
    - name: boundary, no load
      change: {footings.1.loads.dead.P: 0 kN}
      status: fail
      says: lifts
    - name: uplift
      change: {footings.1.loads.dead: {P: -100 kN, My: 10 kN-m}}
      status: fail
      says: lifts
    - name: a circle ends before the corner of its square
      why: e = 0.75 √2
      change:
        footings.1.shape: circle
        footings.1.length: ""
        footings.1.loads.dead: {P: 100 kN, Mx: 75 kN-m, My: 75 kN-m}
      status: fail
      demand: 1.0607
    - name: a strip
      why: 0.1 / 0.5
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: ""
        footings.1.loads.dead: {P: 100 kN/m, My: 10 kN-m/m}
      status: pass
      demand: 0.2
    - {name: a negative moment about x, why: 0.6 / 1, change: {footings.1.loads.dead: {P: 100 kN, Mx: -60 kN-m}}, status: pass, demand: 0.6}

  shallow.cohesive:
    - name: a square footing
      why: N_c = 5.14 (1 + 0.25 × 1/2 + 0.25) = 7.0675; r = 50 × 7.0675 × 0.7 + 16; q = 1.4 × 200 / 4
      status: pass
      demand: 70 kPa
      capacity: 263.36 kPa
      values: {N_c: 7.0675}
      from 2017: {why: 1.3 × 200 / 4 against 50 × 7.0675 × 0.65 + 16, demand: 65 kPa, capacity: 245.69 kPa}
    - name: overloaded
      change: {footings.1.loads.dead.P: 800 kN}
      status: fail
      demand: 280 kPa
      from 2017: {why: 1.3 × 800 / 4, demand: 260 kPa}
    - name: boundary, a demand equal to the capacity fails
      why: 263.3625 × 4 / 1.4
      change: {footings.1.loads.dead.P: 752.464285714 kN}
      status: fail
      from 2017: {why: P = (50 × 7.0675 × 0.65 + 16) × 4 / 1.3, change: {footings.1.loads.dead.P: 755.980769231 kN}}
    - name: the sides swap when the long one shrinks past the short
      why: 3 − 1.4 by 2 − 0.2; q = 140 / 2.88; N_c = 5.14 (1 + 0.25/1.6 + 0.25 × 1.6/1.8)
      change: {footings.1.length: 3 m, footings.1.loads.dead: {P: 100 kN, Mx: 70 kN-m, My: 10 kN-m}}
      status: pass
      demand: 48.611 kPa
      capacity: 263.99 kPa
      values: {B_eff: 1.6 m, L_eff: 1.8 m}
      from 2017: {why: 130 / 2.88 against 50 × 5.14 (1 + 0.25/1.6 + 0.25 × 1.6/1.8) × 0.65 + 16, demand: 45.139 kPa, capacity: 246.27 kPa}
    - name: depth counts up to two widths
      why: 5.14 (1 + 0.25 × 2 + 0.25 × 0.5)
      change: {footings.1.width: 1 m, footings.1.depth: 2.5 m}
      status: pass
      values: {N_c: 8.3525}
    - name: two negative sides make no area
      change: {footings.1.loads.dead: {P: 100 kN, Mx: 150 kN-m, My: 150 kN-m}}
      status: fail
      says: No bearing area
    - name: boundary, the resultant on the edge
      change: {footings.1.loads.dead: {P: 100 kN, My: 100 kN-m}}
      status: fail
      says: No bearing area
    - name: boundary, no load
      change: {footings.1.loads.dead: {P: 0 kN}}
      status: fail
      says: No bearing area
    - name: uplift
      change: {footings.1.loads.dead: {P: -100 kN}}
      status: fail
      says: No bearing area
    - name: a centred circle
      why: 280 / π, and the capacity of the square
      change: {footings.1.shape: circle, footings.1.length: ""}
      status: pass
      demand: 89.127 kPa
      capacity: 263.36 kPa
      from 2017: {why: 260 / π against 50 × 7.0675 × 0.65 + 16, demand: 82.761 kPa, capacity: 245.69 kPa}
    - name: a circle off centre bears on its lens
      why: e = 0.5; lens = 2 (acos 0.5 − 0.5 √0.75) = 1.2284 m², in the proportion 0.5/√0.75
      change:
        footings.1.shape: circle
        footings.1.length: ""
        footings.1.loads.dead: {P: 100 kN, Mx: 30 kN-m, My: -40 kN-m}
      status: pass
      demand: 113.97 kPa
      capacity: 275.27 kPa
      from 2017: {why: B′ = √(1.2284 × 0.57735) = 0.84215; 130 / 1.2284 against 50 × 5.14 (1 + 0.25/0.84215 + 0.25 × 0.57735) × 0.65 + 16, demand: 105.83 kPa, capacity: 256.75 kPa}
    - name: a strip is per metre
      why: q = 140 / 0.8; N_c = 5.14 (1 + 0.25/0.8)
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: ""
        footings.1.loads.dead: {P: 100 kN/m, My: 10 kN-m/m}
      status: pass
      demand: 175 kPa
      capacity: 252.12 kPa
      values: {P: 140 kN/m}
      from 2017: {why: 130 / 0.8 against 50 × 5.14 (1 + 0.25/0.8) × 0.65 + 16; P = 1.3 × 100, demand: 162.5 kPa, capacity: 235.25 kPa, values: {P: 130 kN/m}}
    - name: a strip along x
      change:
        footings.1.shape: strip
        footings.1.width: 9 m
        footings.1.length: 1 m
        footings.1.loads.dead: {P: 100 kN/m, Mx: 10 kN-m/m}
      status: pass
      demand: 175 kPa
      capacity: 252.12 kPa
      from 2017: {why: 130 / 0.8 against 50 × 5.14 (1 + 0.25/0.8) × 0.65 + 16, demand: 162.5 kPa, capacity: 235.25 kPa}
    - name: a moment along a strip shortens it
      why: 140 / (1 × 8/10)
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: 10 m
        footings.1.loads.dead: {P: 100 kN/m, Mx: 100 kN-m/m}
      status: pass
      demand: 175 kPa
      from 2017: {why: 130 / (1 × 8/10), demand: 162.5 kPa}
    - name: a moment along a strip needs its length
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: ""
        footings.1.loads.dead: {P: 100 kN/m, Mx: 100 kN-m/m}
      status: undetermined
      says: length
    - name: F_R of a footing in zone I
      change: {site.zone: I}
      status: pass
      values: {F_R: 0.35}
    - name: F_R of a mat in zone I
      design: box
      change: {site.zone: I}
      status: pass
      values: {F_R: 0.70}
      from 2017: {why: the higher factor is 0.65, values: {F_R: 0.65}}
    - name: F_R on a boundary
      change: {footings.1.boundary: yes, footings.1.depth: 4.99 m, footings.1.floor: 0 m}
      status: pass
      values: {F_R: 0.35}
    - name: boundary, F_R on a boundary at 5 m
      change: {footings.1.boundary: yes, footings.1.depth: 5 m, footings.1.floor: 0 m}
      status: pass
      values: {F_R: 0.70}
      from 2017: {why: the higher factor is 0.65, values: {F_R: 0.65}}
    - name: a footing not said to be off the boundary is on it
      change: {footings.1.boundary: ""}
      status: pass
      values: {F_R: 0.35}
      says: boundary
    - name: severe vibration halves F_R
      change: {footings.1.severe_vibration: yes}
      status: pass
      values: {F_R: 0.35}
      from 2017: {why: F_R = 0.65 / 2, values: {F_R: 0.325}}
    - name: so does that of the whole building
      change: {building.severe_vibration: yes}
      status: pass
      values: {F_R: 0.35}
      from 2017: {why: F_R = 0.65 / 2, values: {F_R: 0.325}}
    - name: an inclined load costs nothing until 2004
      change: {footings.1.loads.dead: {P: 200 kN, Vx: 24 kN, Vy: -32 kN}}
      status: pass
      capacity: 263.36 kPa
      from 2004: {why: 50 × 7.0675 (1 − 40/200)² × 0.7 + 16, capacity: 174.31 kPa}
      from 2017: {why: 50 × 7.0675 × 0.64 × 0.65 + 16, capacity: 163 kPa}
    - name: a shear above the load leaves only the overburden
      since: 2004
      change: {footings.1.loads.dead.Vx: 300 kN}
      status: fail
      capacity: 16 kPa
      values: {f_i: 0}
    - name: firm soil below never hides weak soil above
      change:
        site.layers.1.bottom: 1.5 m
        site.layers.2: {name: Firm, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 200 kPa}
      status: pass
      values: {c_u: 50 kPa}
    - name: weak soil below is averaged down to a width
      why: (0.5 × 50 + 1.5 × 10) / 2
      change:
        site.layers.1.bottom: 1.5 m
        site.layers.2: {name: Soft, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 10 kPa}
      status: pass
      values: {c_u: 20 kPa}
    - name: the mean stops at a layer of the other behaviour
      change:
        site.layers.1.bottom: 1.5 m
        site.layers.2: {name: Sand, bottom: 2 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 80 %}
        site.layers.3: {name: Soft, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 5 kPa}
      status: pass
      values: {c_u: 50 kPa}
    - name: boundary, a contact belongs to the layer below
      design: sand over soft clay
      change: {footings.1.depth: 2.5 m}
      status: pass
      values: {c_u: 10 kPa}
    - name: a millimetre above the contact
      design: sand over soft clay
      change: {footings.1.depth: 2.499 m}
      status: not_applicable
    - name: under a basement depth counts from the floor
      change: {footings.1.depth: 4 m, footings.1.floor: 3 m}
      status: pass
      capacity: 263.36 kPa
      from 2017: {why: 50 × 7.0675 × 0.65 + 16, capacity: 245.69 kPa}
    - name: a footing deeper than 2.5 m must give its floor
      change: {footings.1.depth: 2.51 m}
      status: undetermined
      says: floor
    - name: boundary, a floor is implied down to 2.5 m
      change: {footings.1.depth: 2.5 m}
      status: pass
      values: {z_floor: 0 m}
    - name: with no floor, it is the basement's
      why: 16 × 0.5
      change: {building.basement.depth: 1.5 m, footings.1.depth: 2 m}
      status: pass
      values: {p_v: 8 kPa}
      says: the basement's floor is taken
    - name: a basement that goes a step below the base leaves it no cover
      change: {building.basement.depth: 1.6 m}
      status: pass
      values: {z_floor: 1 m}
    - name: a deeper basement is beside the footing and not over it
      change: {building.basement.depth: 1.61 m}
      status: pass
      values: {z_floor: 0 m}
    - name: a deep footing under a basement must still give its floor
      change: {building.basement.depth: 3 m, footings.1.depth: 4 m}
      status: undetermined
      says: floor
    - name: a stated floor does not fill the basement again
      change: {building.area: 100 m2, building.basement.depth: 3 m, footings.1.depth: 4 m, footings.1.floor: 0 m}
      status: pass
      values: {z_floor: 3 m}
    - name: a floor below the basement's stands
      change: {building.area: 100 m2, building.basement.depth: 3 m, footings.1.depth: 4 m, footings.1.floor: 3.5 m}
      status: pass
      values: {z_floor: 3.5 m}
    - name: boundary, a pit dug to the base is filled again by 2.5 m
      change: {excavations: &pit [{id: E, width: 9 m, length: 9 m, depth: 4 m, support: none}], footings.1.depth: 4 m, footings.1.floor: 1.5 m}
      status: pass
      values: {z_floor: 1.5 m}
    - name: and by no more, unless it says so
      change: {excavations: *pit, footings.1.depth: 4 m, footings.1.floor: 1.4 m}
      status: pass
      values: {z_floor: 4 m}
    - name: a pit that says it is filled again
      change: {excavations: *pit, excavations.1.backfilled: yes, footings.1.depth: 4 m, footings.1.floor: 0 m}
      status: pass
      values: {z_floor: 0 m}
    - name: the floor of the footing next to it
      design: two footings
      element: B
      change: {footings.1.floor: 0.5 m}
      status: pass
      values: {z_floor: 0.5 m}
    - name: but not that of one a width away
      design: two footings
      element: B
      change: {footings.1.floor: 0.5 m, footings.2.x: 4 m}
      status: pass
      values: {z_floor: 0 m}
    - name: a basement of no stated size reaches the far end of a long building
      design: two footings
      element: B
      change: {building.area: 100 m2, building.basement.depth: 0.5 m, footings.1.floor: 0.5 m, footings.2.x: 25 m}
      status: pass
      values: {z_floor: 0.5 m}
    - name: boundary, a mat over a quarter of the building is a mat
      design: box
      change: {site.zone: I, building.area: 400 m2, mats.1.floor: 3.5 m}
      status: pass
      values: {F_R: 0.70, p_v: 64 kPa}
      from 2017: {why: the higher factor is 0.65, values: {F_R: 0.65}}
    - name: a smaller one is a footing
      why: 16 × 0.5
      design: box
      change: {site.zone: I, building.area: 401 m2, mats.1.floor: 3.5 m, mats.1.loads.dead.P: 500 t}
      status: pass
      values: {F_R: 0.35, p_v: 8 kPa}
    - name: and is on the boundary unless it says otherwise
      design: box
      change: {building.area: 401 m2, mats.1.floor: 3.5 m, mats.1.loads.dead.P: 500 t}
      status: pass
      values: {F_R: 0.35}
    - name: with no area, a narrow mat is a footing
      design: box
      change: {mats.1.width: 4.9 m, mats.1.floor: 3.5 m, mats.1.loads.dead.P: 100 t}
      status: pass
      values: {F_R: 0.35}
      says: taken as a footing
    - name: boundary, with no area a mat 5 m wide is a mat
      design: box
      change: {mats.1.width: 5 m, mats.1.loads.dead.P: 100 t}
      status: pass
      values: {p_v: 64 kPa}
      never_says: taken as a footing
    - name: boundary, a mat that fills half of its basement has the ground round it
      design: box
      change: {building.area: 200 m2, building.basement.depth: 3 m}
      status: pass
      values: {p_v: 64 kPa}
    - name: one that fills less has the basement's floor
      design: box
      change: {building.area: 201 m2, building.basement.depth: 3 m}
      status: pass
      values: {p_v: 16 kPa}
    - name: boundary, and so it has if that is its own floor
      design: box
      change: {building.area: 201 m2, building.basement.depth: 3 m, mats.1.floor: 3 m}
      status: pass
      values: {p_v: 16 kPa}
    - name: a mat under its own shallower floor in a wide pit
      design: box
      change: {excavations: [{id: E, width: 15 m, length: 15 m, depth: 4 m, support: none}], mats.1.floor: 3.5 m}
      status: pass
      values: {p_v: 8 kPa}
    - name: a box called a footing gains nothing of a mat's
      change: {site.zone: I, building.area: 4 m2}
      status: pass
      values: {F_R: 0.35}
    - name: so must any footing beside an excavation
      change: {excavations: [{id: E, width: 5 m, length: 5 m, depth: 1 m, support: none}]}
      status: undetermined
      says: floor
    - name: but not beside a trench that is filled again
      change: {excavations: [{id: E, width: 5 m, length: 5 m, depth: 1 m, support: none, backfilled: yes}]}
      status: pass
    - name: a profile that ends within a width of the base
      design: box
      change: {site.layers.1.bottom: 10 m, site.firm_base: no}
      status: undetermined
      says: deeper soil is needed
    - name: the same on a firm base
      design: box
      change: {site.layers.1.bottom: 10 m}
      status: pass
    - name: a base on the firm base
      change: {site.layers.1.bottom: 1 m}
      status: undetermined
      says: add it as a layer

  shallow.frictional:
    - name: a square footing
      why: N_q = 18.401 × 1.5774; N_γ = 2 × 19.401 × 0.57735 × 0.6; r = [18 (N_q − 1) + 18 × 2 N_γ / 2] 0.7 + 18
      design: footing on sand
      status: pass
      demand: 70 kPa
      capacity: 540.48 kPa
      values: {N_q: 29.025, N_gamma: 13.441}
      from 2017: {why: 1.3 × 200 / 4 against (18 × 28.025 + 18 × 13.442) × 0.65 + 18, demand: 65 kPa, capacity: 503.16 kPa}
    - name: boundary, a demand equal to the capacity fails
      why: r × 4 / 1.4
      design: footing on sand
      change: {footings.1.loads.dead.P: 1544.22281795 kN}
      status: fail
      from 2017: {why: r = 503.158130118; P = r × 4 / 1.3, change: {footings.1.loads.dead.P: 1548.1788619 kN}}
    - name: a rectangle off centre
      why: the same, with B′ = 1.6 and B′/L′ = 0.4
      design: footing on sand
      change: {footings.1.length: 4 m, footings.1.loads.dead.My: 40 kN-m}
      status: pass
      capacity: 480.48 kPa
      from 2017: {why: "N_q = 22.651, N_γ = 18.818; (18 × 21.651 + 18 × 1.6 × 18.818 / 2) × 0.65 + 18", capacity: 447.45 kPa}
    - name: water deeper than a width below the base
      design: footing on sand
      change: {site.water_table: 5 m}
      status: pass
      capacity: 540.48 kPa
      from 2017: {why: (18 × 28.025 + 18 × 13.442) × 0.65 + 18, capacity: 503.16 kPa}
    - name: water half a width below the base
      why: γ = 18 − 9.807 / 2
      design: footing on sand
      change: {site.water_table: 2 m}
      status: pass
      capacity: 494.34 kPa
      from 2017: {why: (18 × 28.025 + 13.097 × 13.442) × 0.65 + 18, capacity: 460.32 kPa}
    - name: water above the base
      why: γ = 18 − 9.807; p′ = 18 − 4.903
      design: footing on sand
      change: {site.water_table: 0.5 m}
      status: pass
      capacity: 352.02 kPa
      from 2017: {why: (13.097 × 28.025 + 8.193 × 13.442) × 0.65 + 18, capacity: 328.16 kPa}
    - name: suction adds no strength
      design: footing on sand
      change: {site.water_table: 3 m, site.capillary_rise: 3 m}
      status: pass
      values: {p_v_eff: 18 kPa}
    - name: a short strip has a rectangle's shape factors
      why: 1 / 4.9
      design: footing on sand
      change: {footings.1.shape: strip, footings.1.width: 1 m, footings.1.length: 4.9 m, footings.1.loads.dead.P: 100 kN/m}
      status: pass
      values: {B_over_L: 0.20408}
    - name: boundary, a strip five widths long has none
      design: footing on sand
      change: {footings.1.shape: strip, footings.1.width: 2 m, footings.1.length: 10 m, footings.1.loads.dead.P: 100 kN/m}
      status: pass
      values: {B_over_L: 0}
    - name: water against a basement weighs nothing under its floor
      why: 18 − 9.807
      design: footing on sand
      change: {site.water_table: 1 m, footings.1.depth: 4 m, footings.1.floor: 3 m}
      status: pass
      values: {p_v_eff: 8.1933 kPa}
    - name: boundary, at the surface only the weight term is left
      why: 18 × 2 × 13.442 / 2 × 0.7
      design: footing on sand
      change: {footings.1.depth: 0 m}
      status: pass
      capacity: 169.36 kPa
      from 2017: {why: 18 × 2 × 13.442 / 2 × 0.65, capacity: 157.27 kPa}
    - name: sand that an artesian pressure lifts carries nothing
      why: p′ = 18 − 19
      design: footing on sand
      change: {site.water_table: 0 m, site.piezometers: [{depth: 1 m, pressure: 19 kPa}]}
      status: fail
      says: pore pressure exceeds
    - name: loose sand
      why: 0.67 tan 30°
      design: footing on sand
      change: {site.layers.1.relative_density: 69 %}
      status: pass
      values: {tan_phi: 0.38682}
      from 2004: {why: sand is dense from 67 %; tan_phi = tan 30°, values: {tan_phi: 0.57735}}
    - name: boundary, dense from 70 %
      why: 1 tan 30°
      design: footing on sand
      change: {site.layers.1.relative_density: 70 %}
      status: pass
      values: {tan_phi: 0.57735}
    - name: loose sand from 2004
      why: α = 0.67 + 0.4 − 0.75 × 0.16 = 0.95
      design: footing on sand
      since: 2004
      change: {site.layers.1.relative_density: 40 %}
      status: pass
      values: {tan_phi: 0.54848}
    - name: boundary, dense from 67 % in 2004
      why: 1 tan 30°
      design: footing on sand
      since: 2004
      change: {site.layers.1.relative_density: 67 %}
      status: pass
      values: {tan_phi: 0.57735}
    - name: sand of unknown density is loose
      why: 0.67 tan 30°
      design: footing on sand
      change: {site.layers.1.relative_density: ""}
      status: pass
      values: {tan_phi: 0.38682}
      says: taken as loose
    - name: an inclined load from 2004
      why: N_q × 0.64
      design: footing on sand
      since: 2004
      change: {footings.1.loads.dead: {P: 200 kN, Vx: 24 kN, Vy: -32 kN}}
      status: pass
      capacity: 408.82 kPa
      from 2017: {why: (18 (29.025 × 0.64 − 1) + 18 × 13.442) × 0.65 + 18, capacity: 380.91 kPa}
    - name: with no friction only the overburden is left
      design: footing on sand
      change: {site.layers.1.friction_angle: 0 deg}
      status: fail
      capacity: 18 kPa
    - name: the resultant outside the base
      design: footing on sand
      change: {footings.1.loads.dead.My: 300 kN-m}
      status: fail
      says: No bearing area
    - name: on clay
      status: not_applicable

  shallow.soft_layer:
    - name: a near layer
      why: B* = 2 (1 + ⅔ × 0.75²) = 2.75; (280 − 18 × 4) / 2.75² against 10 N_c × 0.7
      design: sand over soft clay
      status: pass
      demand: 27.504 kPa
      capacity: 53.152 kPa
      from 2017: {why: (260 − 72) / 2.75² against 10 × 5.14 (1.25 + 0.25 × 2.5/2.75) × 0.65, demand: 24.86 kPa, capacity: 49.356 kPa}
    - name: boundary, a demand equal to the capacity fails
      why: (capacity × 2.75² + 72) / 1.4
      design: sand over soft clay
      change: {footings.1.loads.dead.P: 338.545758929 kN}
      status: fail
      from 2017: {why: P = (10 × 5.14 (1.25 + 0.25 × 2.5/2.75) × 0.65 × 2.75² + 72) / 1.3, change: {footings.1.loads.dead.P: 342.501802885 kN}}
    - name: boundary, at 1.5 B both spreads agree
      why: B* = 5
      design: sand over soft clay
      change: {site.layers.1.bottom: 4 m}
      status: pass
      demand: 8.32 kPa
      capacity: 52.171 kPa
      from 2017: {why: (260 − 72) / 5² against 10 × 5.14 (1.25 + 0.25 × 4/5) × 0.65, demand: 7.52 kPa, capacity: 48.445 kPa}
    - name: past 1.5 B the spread is B + H
      why: B* = 5.1
      design: sand over soft clay
      change: {site.layers.1.bottom: 4.1 m}
      status: pass
      demand: 7.9969 kPa
      capacity: 52.206 kPa
      from 2017: {why: (260 − 72) / 5.1² against 10 × 5.14 (1.25 + 0.25 × 4.1/5.1) × 0.65, demand: 7.228 kPa, capacity: 48.477 kPa}
    - name: short of 1.5 B
      why: B* = 2 (1 + ⅔ × 1.45²)
      design: sand over soft clay
      change: {site.layers.1.bottom: 3.9 m}
      status: pass
      demand: 9.0153 kPa
      capacity: 52.278 kPa
      from 2017: {why: (260 − 72) / 4.8033² against 10 × 5.14 (1.25 + 0.25 × 3.9/4.8033) × 0.65, demand: 8.1485 kPa, capacity: 48.544 kPa}
    - name: just within 3.5 B
      why: B* = 8.9
      design: sand over soft clay
      change: {site.layers.1.bottom: 7.9 m}
      status: pass
      demand: 2.6259 kPa
      capacity: 52.959 kPa
      from 2017: {why: (260 − 72) / 8.9² against 10 × 5.14 (1.25 + 0.25 × 7.9/8.9) × 0.65, demand: 2.3734 kPa, capacity: 49.177 kPa}
    - name: boundary, at 3.5 B it is out of reach
      design: sand over soft clay
      change: {site.layers.1.bottom: 8 m, site.layers.2.cohesion: 0.1 kPa}
      status: not_applicable
    - name: a rectangle
      why: B* = 2.75; L* = 4 (1 + ⅔ × 0.375²) = 4.375
      design: sand over soft clay
      change: {footings.1.length: 4 m}
      status: pass
      demand: 11.304 kPa
      capacity: 49.811 kPa
      from 2017: {why: (260 − 144) / (2.75 × 4.375) against 10 × 5.14 (1 + 0.25 × 2.75/4.375 + 0.25 × 2.5/2.75) × 0.65, demand: 9.6416 kPa, capacity: 46.253 kPa}
    - name: the short side spreads past the long one
      why: 2 m spreads to 5, and 2.4 m to 4.9
      design: sand over soft clay
      change: {footings.1.length: 2.4 m, site.layers.1.bottom: 4 m}
      status: pass
      values: {B_over_L: 0.98}
    - name: a circle
      why: (280 − 18 π) / (π × 1.375²)
      design: sand over soft clay
      change: {footings.1.shape: circle, footings.1.length: ""}
      status: pass
      demand: 37.621 kPa
      from 2017: {why: (260 − 18 π) / (π × 1.375²), demand: 34.254 kPa}
    - name: a strip spreads only across
      why: (154 − 18) / 3 against 10 × 5.14 × 1.25 × 0.7
      design: sand over soft clay
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: ""
        footings.1.loads.dead: {P: 110 kN/m}
        site.layers.1.bottom: 3 m
      status: fail
      demand: 45.333 kPa
      capacity: 44.975 kPa
      from 2017: {why: (143 − 18) / 3 against 10 × 5.14 × 1.25 × 0.65, status: pass, demand: 41.667 kPa, capacity: 41.763 kPa}
    - name: the weakest of several governs, however thin
      design: sand over soft clay
      change:
        site.layers.2.bottom: 3 m
        site.layers.3: {name: Seam, bottom: 3.05 m, unit_weight: 16 kN/m3, cohesion: 2 kPa}
        site.layers.4: {name: Deep, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
      status: fail
      says: Seam
    - name: unknown soil within reach may be soft
      change: {site.layers.1.bottom: 7.9 m, site.firm_base: no}
      status: undetermined
    - name: unknown soil out of reach
      change: {site.layers.1.bottom: 8 m, site.firm_base: no}
      status: not_applicable
    - name: the resultant outside the base
      design: sand over soft clay
      change: {footings.1.loads.dead.My: 300 kN-m}
      status: fail
      says: No bearing area

  shallow.sliding:
    - name: on clay
      why: 1.4 × 50 against 0.9 × 50 × 4
      change: {footings.1.loads.dead: {P: 200 kN, Vx: 30 kN, Vy: -40 kN}}
      status: pass
      demand: 70 kN
      capacity: 180 kN
      values: {R_passive: 0 kN}
      from 2017: {why: 1.3 × 50, demand: 65 kN}
    - name: boundary, a shear equal to the resistance fails
      why: 180 / 1.4
      change: {footings.1.loads.dead.Vx: 128.571428571 kN}
      status: fail
      from 2017: {why: V = 180 / 1.3, change: {footings.1.loads.dead.Vx: 138.461538462 kN}}
    - name: on sand under water
      why: 0.9 (280 − 9.807 × 4) tan 20°
      design: footing on sand
      change: {footings.1.loads.dead.Vx: 60 kN, site.water_table: 0 m}
      status: fail
      demand: 84 kN
      capacity: 78.871 kN
      from 2017: {why: 1.3 × 60 against 0.9 (260 − 9.807 × 4) tan 20°, demand: 78 kN, capacity: 72.319 kN}
    - name: a strip on sand under water
      why: 0.9 (140 − 9.807) tan 20°
      design: footing on sand
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: ""
        footings.1.loads.dead: {P: 100 kN/m}
        site.water_table: 0 m
      status: pass
      capacity: 42.648 kN/m
      from 2017: {why: 0.9 (130 − 9.807) tan 20°, capacity: 39.372 kN/m}
    - name: suction adds no friction
      why: 0.9 × 280 tan 20°
      design: footing on sand
      change: {site.water_table: 2 m, site.capillary_rise: 2 m}
      status: pass
      capacity: 91.72 kN
      from 2017: {why: 0.9 × 260 tan 20°, capacity: 85.169 kN}
    - name: passive thrust of clay, when asked for
      why: 180 + 0.35 × 2 × 50 × 0.5 × 2
      change: {footings.1.loads.dead: {P: 200 kN, Vx: 30 kN, Vy: -40 kN}, footings.1.passive_height: 0.5 m}
      status: pass
      capacity: 215 kN
    - name: passive thrust of sand
      why: 0.35 (3 − 1) × 18 × 0.75 × 0.5 × 2
      design: footing on sand
      change: {footings.1.loads.dead: {P: 200 kN, Vx: 30 kN, Vy: -40 kN}, footings.1.passive_height: 0.5 m}
      status: pass
      values: {R_passive: 9.45 kN}
    - name: passive thrust, across a strip along y
      why: 0.35 × 2 × 50 × 0.5
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: ""
        footings.1.loads.dead: {P: 100 kN/m, Vx: 10 kN/m}
        footings.1.passive_height: 0.5 m
      status: pass
      values: {R_passive: 17.5 kN/m}
    - name: passive thrust, none along a strip along y
      change:
        footings.1.shape: strip
        footings.1.width: 1 m
        footings.1.length: 9 m
        footings.1.loads.dead: {P: 100 kN/m, Vy: 10 kN/m}
        footings.1.passive_height: 0.5 m
      status: pass
      values: {R_passive: 0 kN/m}
    - name: passive thrust, across a strip along x
      why: 0.35 × 2 × 50 × 0.5
      change:
        footings.1.shape: strip
        footings.1.width: 9 m
        footings.1.length: 1 m
        footings.1.loads.dead: {P: 100 kN/m, Vy: 10 kN/m}
        footings.1.passive_height: 0.5 m
      status: pass
      values: {R_passive: 17.5 kN/m}
    - name: passive thrust, none along a strip along x
      change:
        footings.1.shape: strip
        footings.1.width: 9 m
        footings.1.length: 1 m
        footings.1.loads.dead: {P: 100 kN/m, Vx: 10 kN/m}
        footings.1.passive_height: 0.5 m
      status: pass
      values: {R_passive: 0 kN/m}
    - name: the resultant outside the base
      change: {footings.1.loads.dead.My: 300 kN-m}
      status: fail
      says: No bearing area

  shallow.self_weight:
    - name: lighter than the soil that it displaces
      why: 16 × 1 × 4 = 64
      change: {footings.1.loads.dead.P: 63 kN}
      status: undetermined
      says: 64 kN
    - {name: "boundary, as heavy", change: {footings.1.loads.dead.P: 64 kN}, status: silent}
    - name: a weight that is computed
      change: {footings.1.loads.dead.P: 10 kN, footings.1.self_weight: "", footings.1.thickness: 0.3 m}
      status: silent
    - {name: a box is hollow, change: {building.area: 4 m2, footings.1.loads.dead.P: 10 kN}, status: silent}

  actions.soil_inertia:
    - name: "boundary, a footing under a quarter of the building is asked"
      change: {building.area: 16 m2}
      status: undetermined
      from 2004: &by_zone {why: a0 has a default, status: not_applicable}
      from 2017: {why: a0 has no default, status: undetermined}
    - {name: a smaller footing is not, change: {building.area: 16.1 m2}, status: not_applicable}
    - name: boundary, with no area a footing 5 m wide is asked
      change: {footings.1.width: 5 m, footings.1.length: 5 m}
      status: undetermined
      from 2004: *by_zone
      from 2017: {why: a0 has no default, status: undetermined}
    - name: boundary, and so it is if it takes a quarter of the basement
      change: {footings.1.width: 5 m, footings.1.length: 5 m, building.basement: {depth: 1 m, width: 10 m, length: 10 m}}
      status: undetermined
      from 2004: *by_zone
      from 2017: {why: a0 has no default, status: undetermined}
    - name: but not if it takes less
      change: {footings.1.width: 5 m, footings.1.length: 5 m, building.basement: {depth: 1 m, width: 10.1 m, length: 10 m}}
      status: not_applicable
    - name: boundary, a strip under half of the building is asked
      change: {footings.1.shape: strip, footings.1.length: 10 m, footings.1.loads.dead.P: 99 kN/m, building.area: 40 m2}
      status: undetermined
      from 2004: *by_zone
      from 2017: {why: a0 has no default, status: undetermined}
    - name: a strip under less is not
      change: {footings.1.shape: strip, footings.1.length: 10 m, footings.1.loads.dead.P: 99 kN/m, building.area: 41 m2}
      status: not_applicable
    - name: boundary, a strip 5 m wide is asked
      change: {footings.1.shape: strip, footings.1.width: 5 m, footings.1.length: "", footings.1.loads.dead.P: 99 kN/m, building.area: 100 m2}
      status: undetermined
      from 2004: *by_zone
      from 2017: {why: a0 has no default, status: undetermined}
    - name: a small mat is still asked
      design: box
      change: {building.area: 1000 m2}
      status: undetermined
      from 2004: *by_zone
      from 2017: {why: a0 has no default, status: undetermined}

  mat.fill_unstated:
    - name: a box given by its slab alone
      design: box
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m}
      status: undetermined
      says: floor
    - name: a box that gives its floor
      design: box
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.floor: 3.5 m}
      status: silent
    - name: boundary, a metre of soil is usual
      design: box
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.depth: 1.5 m}
      status: silent
    - name: but not under a stated basement
      design: box
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.depth: 1.5 m, building.basement.depth: 1 m}
      status: undetermined
    - name: a little more
      design: box
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.depth: 1.55 m}
      status: undetermined
    - name: a footing
      change: {footings.1.self_weight: "", footings.1.thickness: 0.3 m, footings.1.depth: 2 m}
      status: silent

  basement.thrust:
    - name: K is at least 0.5
      why: 0.5 (128 − 44.13) + 44.13 of water
      design: box
      change: {site.layers.1.at_rest_coefficient: 0.4}
      status: reported
      values: {E_rest: 86.065 kN/m}
    - name: and 0.7 for compacted fill
      design: box
      change: {mats.1.compacted_backfill: yes}
      status: reported
      values: {E_rest: 102.84 kN/m}
    - name: a greater stated K
      design: box
      change: {site.layers.1.at_rest_coefficient: 0.9}
      status: reported
      values: {E_rest: 119.61 kN/m}
    - name: Jaky's K against a basement over footings
      why: (1 − sin 25°) × 18 × 3² / 2
      design: footing on sand
      change: {site.layers.1.friction_angle: 25 deg, footings.1.depth: 4 m, footings.1.floor: 3 m}
      status: reported
      values: {E_rest: 46.768 kN/m}
    - name: no basement
      status: silent
