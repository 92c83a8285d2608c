# The tuff allows 0.1 × 2000 = 200 kPa, and the footing's base is under 20 kPa of it.
designs:
  footing on tuff:
    site: &site
      zone: I
      water_table: none
      firm_base: yes
      layers:
        - {name: Tuff, bottom: 30 m, behaviour: rock, unit_weight: 20 kN/m3, unconfined_strength: 2000 kPa}
    building: {group: B}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 800 kN}}}
  # W = 245.76 kN/m and E = 48 kN/m, as in walls.yaml.
  wall on tuff:
    site: *site
    building: {group: B}
    walls:
      - {id: M, height: 4 m, depth: 1 m, base_width: 4 m, base_thickness: 0.5 m, toe: 1 m, stem: 0.5 m, base_friction: 32 deg,
         boundary: no, seismic: {horizontal: 0}, backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg, drained: yes}}

rules:
  shallow.rock:
    - name: no joints are described
      why: 1.4 × 800 / 4 against 1.4 × 200 + 20
      status: pass
      demand: 280 kPa
      capacity: 300 kPa
      from 2017: {why: the dead load takes 1.3, demand: 260 kPa, capacity: 280 kPa}
    - name: overloaded
      why: 1.4 × 900 / 4
      change: {footings.1.loads.dead.P: 900 kN}
      status: fail
      demand: 315 kPa
      capacity: 300 kPa
      from 2017: {why: the dead load takes 1.3, demand: 292.5 kPa, capacity: 280 kPa}
    - name: boundary, at the allowable pressure on the surface
      change: {footings.1.depth: 0 m}
      status: fail
    - name: the moment reduces the area
      why: e = 0.1 m, so A′ = 1.8 × 2
      change: {footings.1.loads.dead.My: 80 kN-m}
      status: fail
      demand: 311.11 kPa
      capacity: 300 kPa
      from 2017: {why: the dead load takes 1.3, demand: 288.89 kPa, capacity: 280 kPa}
    - name: an earthquake gains nothing
      why: 1.1 × 1000 / 4 against 1.1 × 200 + 20
      change: {footings.1.loads.seismic_x: {P: 200 kN}}
      status: fail
      demand: 275 kPa
      capacity: 240 kPa
    - name: favourable weight does not lower the allowable pressure
      why: e = 550 / 720, so 720 / (2 × 0.47222) against 1.1 × 200 + 20
      change: {footings.1.loads.seismic_x: {My: 500 kN-m}}
      status: fail
      demand: 762.35 kPa
      capacity: 240 kPa
    - name: joints
      why: K_sp = (3 + 1/2) / (10 √(1 + 300 × 0.002)) = 0.2767
      change: &joints {site.layers.1.joint_spacing: 1 m, site.layers.1.joint_opening: 2 mm}
      status: pass
      demand: 280 kPa
      capacity: 794.76 kPa
      from 2017: {why: the dead load takes 1.3, demand: 260 kPa, capacity: 739.42 kPa}
    - name: joints count up to two widths apart, and 25 mm open
      why: K_sp = (3 + 2) / (10 √(1 + 300 × 0.025 / 10)) = 0.37796
      change: {site.layers.1.joint_spacing: 10 m, site.layers.1.joint_opening: 25 mm}
      status: pass
      demand: 280 kPa
      capacity: 1078.3 kPa
      from 2017: {why: the dead load takes 1.3, demand: 260 kPa, capacity: 1002.7 kPa}
    - name: boundary, the closest and most open joints
      why: K_sp = (3 + 0.15) / (10 √7) = 0.11906, which is still over 0.1
      change: {site.layers.1.joint_spacing: 0.3 m, site.layers.1.joint_opening: 6 mm}
      status: pass
      demand: 280 kPa
      capacity: 353.36 kPa
      from 2017: {why: the dead load takes 1.3, demand: 260 kPa, capacity: 329.55 kPa}
    - name: boundary, a base 0.3 m wide gains from its width
      change: {<<: *joints, footings.1.width: 0.3 m}
      status: fail
      values: {k_width: "1.6667"}
    - name: a narrower one does not
      change: {<<: *joints, footings.1.width: 0.29 m}
      status: fail
      values: {k_width: "1"}
    - name: joints too close
      change: {site.layers.1.joint_spacing: 0.29 m, site.layers.1.joint_opening: 0 mm}
      status: undetermined
      says: as frictional soil
    - name: joints too open for their spacing
      change: {site.layers.1.joint_spacing: 0.3 m, site.layers.1.joint_opening: 6.1 mm}
      status: undetermined
    - name: joints too open for any spacing
      change: {site.layers.1.joint_spacing: 10 m, site.layers.1.joint_opening: 26 mm}
      status: undetermined
    - name: no strength
      change: {site.layers.1.unconfined_strength: ""}
      status: undetermined
      says: unconfined_strength
    - {name: the resultant is outside, change: {footings.1.loads.dead.My: 900 kN-m}, status: fail, says: No bearing area}
    - {name: on clay, change: {site.layers.1.behaviour: cohesive}, status: not_applicable}
    - name: under a wall
      why: the earthquake governs, with 1.1 × 200 + 20
      design: wall on tuff
      status: pass
      capacity: 240 kPa

  shallow.cohesive:
    - name: clay over rock is not averaged with it
      why: N_c = 5.14 × 1.375; r = 300 × 7.0675 × 0.35 + 16
      change:
        site.layers:
          - {bottom: 1.5 m, unit_weight: 16 kN/m3, cohesion: 300 kPa}
          - &deep_tuff {bottom: 30 m, behaviour: rock, unit_weight: 20 kN/m3, unconfined_strength: 2000 kPa}
      status: pass
      capacity: 758.09 kPa

  shallow.soft_layer:
    - name: soft clay under a crust of rock
      why: B* = 2 (1 + 2/3 × 1/4) = 2.3333; N_c = 5.14 (1.25 + 0.25 × 2 / 2.3333); 20 × 7.5264 × 0.35
      change: {site.layers.1.bottom: 2 m, site.layers.2: {bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 20 kPa}}
      status: fail
      capacity: 52.685 kPa
    - name: weaker rock under it
      why: (1.4 × 800 − 80) / 2.3333² against 1.4 × 60
      change: {site.layers.1.bottom: 2 m, site.layers.2: *deep_tuff, site.layers.2.unconfined_strength: 600 kPa}
      status: fail
      demand: 191.02 kPa
      capacity: 84 kPa
      from 2017: {why: the dead load takes 1.3, demand: 176.33 kPa, capacity: 78 kPa}
    - name: nothing is known under a thin crust
      change: {site.layers.1.bottom: 2 m, site.firm_base: no}
      status: undetermined

  shallow.sliding:
    - name: the least friction is enough
      why: 0.9 × 720 × tan 15°
      change: {footings.1.loads.seismic_x: {Vx: 100 kN}}
      status: pass
      capacity: 173.63 kN
    - name: boundary, at the least friction it is asked for
      change: {footings.1.loads.seismic_x: {Vx: 157.8464333594 kN}}
      status: undetermined
    - name: it is not, and the friction is asked for
      change: &pushed {footings.1.loads.seismic_x: {Vx: 165 kN}}
      status: undetermined
      says: friction_angle
    - name: the rock's own friction
      why: 0.9 × 720 × tan 30°
      change: {<<: *pushed, site.layers.1.friction_angle: 30 deg}
      status: pass
      capacity: 374.12 kN
    - name: concrete on rock has at most 35°, and water lifts it
      why: 0.9 × (720 − 9.80665 × 4) × tan 35°
      change: {footings.1.loads.seismic_x: {Vx: 400 kN}, site.layers.1.friction_angle: 50 deg, site.water_table: 0 m}
      status: fail
      capacity: 429.01 kN
    - name: passive thrust is that of its friction
      why: 173.63 + 0.35 × 10 × (tan² 52.5° − 1) × 1 × 2
      change: {footings.1.loads.seismic_x: {Vx: 160 kN}, footings.1.passive_height: 1 m}
      status: pass
      capacity: 178.52 kN

  wall.base_shear:
    - name: friction on rock is at most 35°, and its cohesion does not count
      why: 0.9 × 245.76 × tan 35°
      design: wall on tuff
      change: {site.layers.1.friction_angle: 45 deg, site.layers.1.cohesion: 300 kPa}
      status: pass
      capacity: 154.87 kN/m
    - name: rock in front resists by its friction
      why: the earthquake governs, with 20 × 1² / 2 times Mononobe and Okabe's K_p = 3.5864
      design: wall on tuff
      change: {site.layers.1.friction_angle: 45 deg, walls.1.passive_share: 30 %}
      status: pass
      values: {E_passive: 35.864 kN/m}
    - {name: no friction is given, design: wall on tuff, status: undetermined, says: friction_angle}

  soil.rock_joints:
    - {name: rock, status: warns, says: verify on site}
    - {name: clay, change: {site.layers.1.behaviour: cohesive}, status: silent}

  soil.rock:
    - {name: a tuff, status: silent}
    - {name: "boundary, 5 kg/cm²", change: {site.layers.1.unconfined_strength: 5 kg/cm2}, status: silent}
    - {name: weaker, change: {site.layers.1.unconfined_strength: 4.9 kg/cm2}, status: undetermined, says: cemented tuff, never_says: [blow count, deny]}
    - {name: no strength, change: {site.layers.1.unconfined_strength: ""}, status: undetermined, says: unconfined_strength}
    - {name: "boundary, 50 blows", change: {site.layers.1.n60: 50}, status: silent}
    - {name: fewer, change: {site.layers.1.n60: 49}, status: undetermined, says: blow count}
    - {name: lake clay's water, change: {site.layers.1.water_content: 250 %}, status: undetermined, says: deny}
    - {name: a little of it, change: {site.layers.1.water_content: 250 %, site.layers.1.bottom: 0.05 m}, status: undetermined}
    - {name: a clay's symbol, change: {site.layers.1.uscs: CH}, status: undetermined}
    - {name: a clean sand's symbol, change: {site.layers.1.uscs: SP}, status: undetermined}
    - {name: a silty sand may be cemented, change: {site.layers.1.uscs: SM}, status: silent}
    - {name: "boundary, very dense", change: {site.layers.1.relative_density: 85 %}, status: silent}
    - {name: looser, change: {site.layers.1.relative_density: 84 %}, status: undetermined}
    - {name: a soil, change: {site.layers.1.behaviour: cohesive, site.layers.1.n60: 5}, status: silent}
    - {name: a layer with no strength, change: {site.layers.1.behaviour: "", site.layers.1.unconfined_strength: ""}, status: silent}

  soil.rock_strength:
    - {name: "boundary, a light rock", change: {site.layers.1.unconfined_strength: 30 MPa}, status: silent}
    - {name: too strong for its weight, change: {site.layers.1.unconfined_strength: 31 MPa}, status: undetermined, says: weighs, never_says: modulus}
    - {name: "boundary, a heavy rock", change: {site.layers.1.unconfined_strength: 350 MPa, site.layers.1.unit_weight: 2.1 t/m3}, status: silent}
    - {name: stronger than any, change: {site.layers.1.unconfined_strength: 360 MPa, site.layers.1.unit_weight: 2.6 t/m3}, status: undetermined}
    - {name: "boundary, a low modulus", change: {site.layers.1.elastic_modulus: 40 MPa}, status: silent}
    - {name: a lower one, change: {site.layers.1.elastic_modulus: 39 MPa, site.layers.1.unconfined_strength: 30 MPa}, status: undetermined, says: modulus, never_says: weighs}
    - {name: just lower, change: {site.layers.1.elastic_modulus: 39 MPa}, status: undetermined}
    - {name: a soil, change: {site.layers.1.behaviour: cohesive, site.layers.1.elastic_modulus: 1 MPa}, status: silent}

  soil.rock_as_clay:
    - {name: rock, change: {site.layers.1.unconfined_strength: 10 MPa, footings.1.loads.dead.P: 9000 kN}, status: silent}
    - {name: "boundary, the label is left out", change: {site.layers.1.behaviour: "", site.layers.1.unconfined_strength: 5 kg/cm2}, status: undetermined}
    - {name: a hard clay needs none, change: {site.layers.1.behaviour: "", site.layers.1.unconfined_strength: 4.9 kg/cm2}, status: silent}
    - {name: a tuff may be stated cohesive, change: {site.layers.1.behaviour: cohesive, site.layers.1.unconfined_strength: 4.9 MPa, footings.1.loads.dead.P: 9000 kN}, status: silent}
    - {name: "boundary, a rock may not", change: {site.layers.1.behaviour: cohesive, site.layers.1.unconfined_strength: 5 MPa, footings.1.loads.dead.P: 9000 kN}, status: undetermined}
    - name: boundary, at what rock would be allowed
      why: 1.1 × 2000 / 4 = 1.1 × 500
      change: &unlabelled {site.layers.1.behaviour: "", site.layers.1.unconfined_strength: 5 MPa, footings.1.loads: {dead: {P: 1200 kN}, wind_x: {P: 800 kN}}}
      status: undetermined
    - {name: under less it does not matter, change: {<<: *unlabelled, footings.1.loads.wind_x.P: 790 kN}, status: silent}
    - name: under piers it may
      change:
        site.layers.1.behaviour: ""
        footings: ""
        pile_groups: [{id: P, kind: point, installation: bored, section: circle, size: 1 m, head: 1 m, tip: 8 m, grid: {columns: 1, rows: 1}, loads: {dead: {P: 10 kN}}}]
      status: undetermined

  soil.unconfined_strength:
    - {name: a rock's cohesion is held to its cores, change: {site.layers.1.cohesion: 1600 kPa}, status: undetermined}

  soil.friction_angle:
    - {name: rock may have more than a soil, change: {site.layers.1.friction_angle: 55 deg}, status: silent}

  soil.elastic_modulus:
    - {name: rock may be stiffer than a soil, change: {site.layers.1.elastic_modulus: 5 GPa}, status: silent}

  site.zone_too_soft:
    - {name: rock is the hills', change: {site.zone: II}, status: undetermined, says: as in the hills}
