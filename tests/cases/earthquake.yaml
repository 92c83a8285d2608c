# The mat: N_c = 5.14 (1 + 0.25 × 2/10 + 0.25 × 10/20) = 6.0395, so that r = 25 × 6.0395 × 0.7 + 28 = 133.69, or 126.14 with F_R = 0.65.
# The earthquake is a vertical load, which leaves the area whole: q = 1.1 × 14000 / 200 = 77.
designs:
  mat in the lake:
    site:
      zone: III
      a0: 0.2
      water_table: none
      firm_base: yes
      layers:
        - &clay {name: Clay, bottom: 30 m, unit_weight: 14 kN/m3, cohesion: 25 kPa}
    building: {group: B}
    mats:
      - {id: L, width: 10 m, length: 20 m, depth: 2 m, self_weight: included, loads: {dead: {P: 10000 kN}, seismic_x: {P: 4000 kN}}}
  # K_ae is Mononobe and Okabe's, on 18 × 4² / 2 = 144.
  wall:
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

rules:
  shallow.cohesive:
    - name: the soil's inertia under a mat
      why: 133.69 × (1 − 0.12 × 1.1 × 0.2 × 10 × 14 / (0.7 × 25))
      status: pass
      demand: 77 kPa
      capacity: 105.46 kPa
      from 2017: {why: F_R = 0.65, capacity: 97.451 kPa}
    - name: a stronger earthquake
      change: {site.a0: 0.45}
      status: fail
      capacity: 70.161 kPa
      from 2017: {why: F_R = 0.65, capacity: 61.588 kPa}
    - name: the capacity is never negative
      change: {site.a0: 1.2}
      status: fail
      values: {f_inertia: "0"}
    - name: a soil with no strength
      change: {site.layers.1.cohesion: 0 kPa}
      status: fail
      values: {f_inertia: "0"}
    - name: and one with almost none, in almost no earthquake
      why: 1 − 0.12 × 1.1 × 0.001 × 10 × 14 / (0.7 × 0.05)
      change: {site.layers.1.cohesion: 0.05 kPa, site.a0: 0.001}
      status: fail
      values: {f_inertia: "0.472"}
      from 2017: {why: F_R = 0.65, values: {f_inertia: "0.43138"}}
    - name: none in zone I
      change: {site.zone: I}
      status: pass
      capacity: 133.69 kPa
      from 2017: {why: F_R = 0.65, capacity: 126.14 kPa}
    - name: none without an earthquake
      change: {mats.1.loads.seismic_x: ""}
      status: pass
      capacity: 133.69 kPa
      from 2017: {why: F_R = 0.65, capacity: 126.14 kPa}
    - name: none under a footing
      why: 25 × 5.14 × 1.5 × 0.7 + 28
      change:
        mats: ""
        footings: [{id: Z, width: 2 m, length: 2 m, depth: 2 m, self_weight: included, boundary: no, loads: {dead: {P: 100 kN}, seismic_x: {P: 50 kN}}}]
      status: pass
      capacity: 162.93 kPa
      from 2017: {why: F_R = 0.65, capacity: 153.29 kPa}
    - name: the moving mass is at most 20 m wide
      change: &wide {mats.1.width: 30 m, mats.1.length: 30 m}
      status: pass
      capacity: 81.983 kPa
      from 2017: {why: F_R = 0.65, capacity: 72.935 kPa}
    - name: slabs a joint apart move as one
      why: b = 18 m, the shorter side of 18 × 20
      element: L
      change: &split
        mats.1.x: 5 m
        mats.1.y: 0 m
        mats.2: {id: M, width: 7.7 m, length: 20 m, x: 14.149 m, y: 0 m, depth: 2 m, self_weight: included, loads: {dead: {P: 8000 kN}}}
      status: pass
      capacity: 82.867 kPa
      from 2017: {why: F_R = 0.65, status: fail, capacity: 74.499 kPa}
    - name: with no hard layer either
      element: L
      change: {<<: *split, site.firm_base: no, site.a0: 0.1}
      status: pass
      values: {b_inertia: 18 m}
    - {name: farther apart they do not, element: L, change: {<<: *split, mats.2.x: 14.2 m}, status: pass, values: {b_inertia: 10 m}}
    - name: also with no hard layer in the profile
      change: {<<: *wide, site.firm_base: no, site.layers.1.bottom: 40 m}
      status: pass
      values: {b_inertia: 20 m}
    - name: and at most 1.2 times the depth to the firm base
      change: &thin {site.layers.1.bottom: 7 m}
      status: pass
      capacity: 116.75 kPa
      from 2017: {why: F_R = 0.65, capacity: 108.93 kPa}
    - name: rock is a hard layer
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 30 m, behaviour: rock}}
      status: pass
      values: {b_inertia: 6 m}
    - name: "boundary, a lens 1 m thick is not"
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 8 m, behaviour: rock}}
      status: pass
      values: {b_inertia: 7.2 m}
    - name: a thicker one is
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 8.05 m, behaviour: rock}}
      status: pass
      values: {b_inertia: 6 m}
    - name: "boundary, clay of 15 t/m² is not"
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 30 m, cohesion: 15 t/m2, n60: 40}}
      status: pass
      values: {b_inertia: 10 m}
    - name: a harder one is
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 30 m, cohesion: 15.5 t/m2}}
      status: pass
      values: {b_inertia: 6 m}
    - name: "boundary, dense sand is"
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 30 m, friction_angle: 35, relative_density: 70 %}}
      status: pass
      values: {b_inertia: 6 m}
    - name: "boundary, and so is sand of 30 blows"
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 30 m, friction_angle: 35, n60: 30}}
      status: pass
      values: {b_inertia: 6 m}
    - name: looser sand is not
      change: {<<: *thin, site.layers.2: {unit_weight: 18 kN/m3, bottom: 30 m, friction_angle: 35, relative_density: 69 %, n60: 29}}
      status: pass
      values: {b_inertia: 10 m}
    - name: without a0
      change: {site.a0: ""}
      status: pass
      capacity: 133.69 kPa
      from 2004: {why: a0 = 0.11, capacity: 118.16 kPa}
      from 2017: {why: "no default, and F_R = 0.65", capacity: 126.14 kPa}
    - name: the default of zone II
      since: "2004"
      change: {site.a0: "", site.zone: II}
      status: pass
      values: {a0: "0.08"}
      from 2017: {why: there is no default, values: {a0: ""}}
    - name: and of group A
      since: "2004"
      change: {site.a0: "", building.group: A}
      status: pass
      values: {a0: "0.165"}
      from 2017: {why: there is no default, values: {a0: ""}}
    - name: both
      since: "2004"
      change: {site.a0: "", site.zone: II, building.group: A}
      status: pass
      values: {a0: "0.12"}
      from 2017: {why: there is no default, values: {a0: ""}}
    - name: without a0, what fails at the least plausible one fails
      why: q = 1.1 × 22000 / 200 = 121, and a0 = 0.10 leaves 119.57
      change: {site.a0: "", mats.1.loads: {dead: {P: 14000 kN}, seismic_x: {P: 8000 kN}}, declarations: {actions.soil_inertia: Annex 2}}
      status: fail
      says: least plausible
      capacity: 119.57 kPa
      from 2004: {why: a0 = 0.11, says: "", capacity: 118.16 kPa}
      from 2017: {why: a0 = 0.10 leaves 111.8, says: least plausible, capacity: 111.8 kPa}
    - name: what fails with no inertia is not blamed on it
      change: {site.a0: "", mats.1.loads: {dead: {P: 18000 kN}, seismic_x: {P: 12000 kN}}}
      status: fail
      never_says: least plausible
    - name: the load is inclined too
      since: "2017"
      why: (98.142 × (1 − 1/14)² + 28) × 0.77255
      change: {mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 0 kN, mats.1.loads.seismic_x.Vx: 1000 kN}
      status: pass
      capacity: 87.007 kPa
    - name: boundary, at the capacity with the least inertia
      since: "2017"
      why: 126.14 × 0.88628
      change: {site.a0: "", mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 6326.66051748 kN}
      status: fail
      capacity: 111.8 kPa
      says: least plausible
    - name: boundary, at the capacity with none
      since: "2017"
      why: q = 126.14
      change: {site.a0: "", mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 8934.88636364 kN}
      status: fail
      capacity: 126.14 kPa
      never_says: least plausible
    - name: an inclined load that fails with none
      since: "2017"
      why: q = 121 against 98.142 × (1 − 1/22)² + 28
      change: {site.a0: "", mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 8000 kN, mats.1.loads.seismic_x.Vx: 1000 kN}
      status: fail
      capacity: 117.42 kPa
      never_says: least plausible

  shallow.soft_layer:
    - name: the inertia of clay under a crust of sand
      why: B* = 10.267 and L* = 20.133; 25 × 6.2959 × 0.7 × (1 − 0.12 × 1.1 × 0.2 × 10.267 × 14 / 17.5)
      change: &crust
        site.layers: [{bottom: 4 m, unit_weight: 14 kN/m3, friction_angle: 35 deg}, *clay]
      status: pass
      capacity: 86.288 kPa
      from 2017: {why: F_R = 0.65, capacity: 78.418 kPa}
    - name: without a0, what fails at the least plausible one fails
      why: (1.1 × 24200 − 28 × 200) / 206.70 = 101.69, between 98.233 and 110.18
      change: {<<: *crust, site.a0: "", mats.1.loads: {dead: {P: 16000 kN}, seismic_x: {P: 8200 kN}}}
      status: fail
      says: least plausible
      from 2004: {why: a0 = 0.11, says: ""}
      from 2017: {why: 101.69 is between 90.363 and 102.31, says: least plausible}
    - name: and what passes at it passes
      why: (1.1 × 21500 − 5600) / 206.70 = 87.323
      change: {<<: *crust, site.a0: "", mats.1.loads: {dead: {P: 14000 kN}, seismic_x: {P: 7500 kN}}}
      status: pass
      demand: 87.323 kPa
    - name: what fails with no inertia is not blamed on it
      change: {<<: *crust, site.a0: "", mats.1.loads: {dead: {P: 18000 kN}, seismic_x: {P: 13000 kN}}}
      status: fail
      never_says: least plausible
    - name: the load is inclined too
      since: "2017"
      why: 102.31 × (1 − 1/14)² × 0.76649
      change: {<<: *crust, mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 0 kN, mats.1.loads.seismic_x.Vx: 1000 kN}
      status: pass
      capacity: 67.616 kPa
    - name: boundary, at the capacity with the least inertia
      since: "2017"
      why: 102.31 × 0.88324
      change: {<<: *crust, site.a0: "", mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 8071.2137262 kN}
      status: fail
      capacity: 90.363 kPa
      says: least plausible
    - name: just under it, the capacity is not reduced
      since: "2017"
      why: a net pressure of 85 kPa
      change: {<<: *crust, site.a0: "", mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 7063 kN}
      status: pass
      capacity: 102.31 kPa
      never_says: least plausible
    - name: boundary, at the capacity with none
      since: "2017"
      why: a net pressure of 102.31 kPa
      change: {<<: *crust, site.a0: "", mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 10315.8330303 kN}
      status: fail
      capacity: 102.31 kPa
      never_says: least plausible
    - name: an inclined load that fails with none
      since: "2017"
      why: 100.63 against 102.31 × (1 − 1/24)²
      change: {<<: *crust, site.a0: "", mats.1.loads.live_max.P: 0 kN, mats.1.loads.live_instant.P: 10000 kN, mats.1.loads.seismic_x.Vx: 1000 kN}
      status: fail
      capacity: 93.961 kPa
      never_says: least plausible

  shallow.sliding:
    - name: slabs that touch share one face
      why: 0.9 × 25 × 200 + 0.35 × 2 × 25 × 2 × 18 × 200 / 354
      element: L
      change: {<<: *split, mats.1.passive_height: 2 m, mats.1.loads.seismic_x: {Vx: 1000 kN}}
      status: pass
      capacity: 4855.9 kN

  actions.soil_inertia:
    - {name: with a0 nothing is asked, status: not_applicable}

  unchecked.sand_inertia:
    - {name: on sand, change: *crust, status: warns}
    - {name: on clay, status: silent}
    - {name: on sand in zone I, change: {<<: *crust, site.zone: I}, status: silent}

  site.low_a0:
    - {name: "boundary, zone III", change: {site.a0: 0.1}, status: silent}
    - {name: under it, change: {site.a0: 0.099}, status: undetermined}
    - {name: "boundary, zone II and group A", change: {site.zone: II, building.group: A, site.a0: 0.12}, status: silent}
    - {name: under that, change: {site.zone: II, building.group: A, site.a0: 0.119}, status: undetermined}
    - {name: "boundary, zone I and group A", change: {site.zone: I, building.group: A, site.a0: 0.06}, status: silent}
    - {name: under that too, change: {site.zone: I, building.group: A, site.a0: 0.059}, status: undetermined}
    - {name: zone III and group A, change: {building.group: A, site.a0: 0.149}, status: undetermined}
    - {name: none is given, change: {site.a0: ""}, status: silent}

  wall.thrust:
    - name: from 2004 the coefficient is at least 4 a0 / 3
      design: wall
      why: k = 0.133
      change: {site.a0: 0.24}
      status: reported
      values: {E_greatest: 60.503 kN/m}
      from 2004: {why: k = 0.32, values: {E_greatest: 85.209 kN/m}}
    - name: whatever is stated
      design: wall
      since: "2004"
      change: {site.a0: 0.24, walls.1.seismic.horizontal: 0.15}
      status: reported
      values: {E_greatest: 85.209 kN/m}
      says: raised to
    - name: and a low a0 takes nothing from it
      design: wall
      change: {site.a0: 0.01, building.group: A, walls.1.seismic.horizontal: 0}
      status: reported
      values: {k_h: "0.16"}
    - name: group A in zone III
      design: wall
      change: {building.group: A, site.zone: III}
      status: reported
      values: {k_h: "0.2"}
      from 2004: {why: 1.5 × 0.45 / 3, values: {k_h: "0.225"}}
    - name: the default a0 of zone I
      design: wall
      since: "2004"
      change: {building.group: A, site.zone: I}
      status: reported
      values: {k_h: "0.2", a0: "0.06"}
      from 2017: {why: there is no default, values: {a0: ""}}

  wall.ground_acceleration:
    - {name: no a0, design: wall, since: "2017", change: {walls.1.seismic.horizontal: 0.2}, status: warns, says: at most 0.15 g}
    - {name: with a0, design: wall, since: "2017", change: {site.a0: 0.2}, status: silent}
