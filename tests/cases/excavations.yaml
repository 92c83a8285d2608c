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

rules:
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
      change: {excavations.1.embedment: 8 m}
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
      change: {excavations.1.embedment: 2 m, excavations.1.relief: [{layer: Sand, level: 4 m}]}
      status: pass
      demand: 0.75
    - {name: "boundary, wells down to the floor", design: in wet sand, change: {excavations.1.relief: [{layer: Sand, level: 5 m}]}, status: not_applicable}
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

  excavation.dewatering:
    - {name: vouched for, design: in wet sand, change: {declarations: {excavation.dewatering: Annex 2}}, status: declared}
    - {name: denied, design: in wet sand, change: {declarations: {excavation.dewatering: no}}, status: fail}
    - {name: a floor just under water, change: {site.water_table: 4.9 m}, status: undetermined}
    - {name: "boundary, a floor at the water table", change: {site.water_table: 5 m}, status: not_applicable}
    - {name: wells under a dry floor, change: {site.water_table: 6 m, excavations.1.relief: [{layer: Clay, level: 9 m}]}, status: undetermined}

  excavation.toe:
    - {name: vouched for, change: {declarations: {excavation.toe: Annex 2}}, status: declared}
    - {name: denied, change: {declarations: {excavation.toe: no}}, status: fail}
    - {name: silence, status: undetermined}
    - {name: an open cut, change: *open, status: not_applicable}
