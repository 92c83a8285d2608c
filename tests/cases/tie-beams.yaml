designs:
  # A's column is 0.5 m off its centre: M = 100 dead and 40 live, which over 4 m move 25 and 10.
  two pads:
    site: &site
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    footings:
      - {id: A, x: 1 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no,
         loads: {dead: {P: 200 kN, My: -100 kN-m}, live_max: {P: 80 kN, My: -40 kN-m}}}
      - {id: B, x: 5 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 300 kN}}}
    tie_beams:
      - {id: T, footing: A, next_footing: B}
  # M = 12 a metre, which over 4 m moves 3 a metre.
  two strips:
    site: *site
    building: {group: B}
    footings:
      - {id: A, shape: strip, x: 0 m, y: 6 m, width: 1 m, length: 12 m, depth: 1 m, self_weight: included, boundary: no,
         loads: {dead: {P: 30 kN/m, My: -12 kN-m/m}}}
      - {id: B, shape: strip, x: 4 m, y: 6 m, width: 1 m, length: 12 m, depth: 1 m, self_weight: included, boundary: no,
         loads: {dead: {P: 40 kN/m}}}
    tie_beams:
      - {id: T, footing: A, next_footing: B, spacing: 3 m}

rules:
  shallow.cohesive:
    - name: the first footing is centred, and gains M / span
      why: 1.4 × (280 + 35) / 4
      element: A
      status: pass
      demand: 110.25 kPa
      from 2017: {why: (1.3 × 225 + 1.5 × 90) / 4, demand: 106.88 kPa}
    - name: the second does not count on its relief
      why: 1.4 × 300 / 4
      element: B
      status: pass
      demand: 105 kPa
      says: no relief
      from 2017: {why: 1.3 × 300 / 4, demand: 97.5 kPa}
    - name: a moment the other way loads the second, also in a case that it lacks
      why: 1.1 × (300 − 25 − 10 + 800 / 4) / 4
      element: B
      change: {footings.1.loads.wind_x: {My: 800 kN-m}}
      status: pass
      demand: 127.88 kPa
    - name: a spectral moment may load the second whatever its own sign
      why: 1.1 × (300 + 100 − 35 + 400 / 4) / 4
      element: B
      change: {footings.1.loads.seismic_x: {My: -400 kN-m, spectral: yes}, footings.2.loads.seismic_x: {P: 100 kN}}
      status: pass
      demand: 127.88 kPa
    - name: a strip gains by the metre
      why: 1.4 × 33 / 1
      design: two strips
      element: A
      status: pass
      demand: 46.2 kPa
      from 2017: {why: 1.3 × 33, demand: 42.9 kPa}

  shallow.resultant:
    - name: the moment about the beam's own axis stays on the footing
      why: 2 × 45 / 225 / 2
      element: A
      change: {footings.1.loads.dead.Mx: 45 kN-m, footings.1.loads.live_max: ""}
      status: pass
      demand: "0.2"
    - name: the relief can lift the second footing
      element: B
      change: {footings.2.loads.dead.P: 30 kN}
      status: fail
      says: lifts
    - name: a beam that lands off the second's centre turns it
      why: 2 × (25 × 0.8 / 275) / 2
      element: B
      change: {footings.2.y: 0.8 m, footings.1.loads.live_max: ""}
      status: pass
      demand: "0.072727"

  shallow.sliding:
    - name: the second footing slides with its relief
      why: 0.9 × 0.9 × (300 − 25) × tan 20°
      element: B
      change:
        site.layers.1: {bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 80 %}
        footings.2.loads.seismic_x: {Vx: 75 kN}
      status: fail
      capacity: 81.074 kN

  tie_beam.counterweight:
    - name: the second footing holds the beam down
      why: 1.4 × 35 against 0.9 × 300
      status: pass
      demand: 49 kN
      capacity: 270 kN
      from 2017: {why: 1.3 × 25 + 1.5 × 10, demand: 47.5 kN}
    - name: its live load does not help
      change: {footings.2.loads: {dead: {P: 50 kN}, live_max: {P: 500 kN}}}
      status: fail
      capacity: 45 kN
    - name: boundary
      why: 1.1 × (25 + 10 + 55) = 0.9 × 110
      change: {footings.2.loads.dead.P: 110 kN, footings.1.loads.wind_x: {My: 220 kN-m}}
      status: fail
      demand: 99 kN
    - name: its self weight does
      why: 0.9 × (50 + 4 × (0.5 × 23.536 + 0.5 × 16))
      change: {footings.2.loads.dead.P: 50 kN, footings.2.self_weight: "", footings.2.thickness: 0.5 m}
      status: pass
      capacity: 116.16 kN
    - name: a longer strip
      why: 1.4 × 3 × 12 against 0.9 × 40 × 16
      design: two strips
      change: {footings.2.length: 16 m}
      status: pass
      demand: 50.4 kN
      capacity: 576 kN
      from 2017: {why: 1.3 × 3 × 12, demand: 46.8 kN}

  tie_beam.forces:
    - name: between pads
      why: 1.4 × 140, over 4 m
      status: reported
      values: {span: 4 m, M_beam: 196 kN-m, V_beam: 49 kN}
      says: governing combination
      never_says: strip
      from 2017: {why: 1.3 × 100 + 1.5 × 40, values: {M_beam: 190 kN-m, V_beam: 47.5 kN}}
    - {name: no moment, change: {footings.1.loads: {dead: {P: 200 kN}}}, status: reported, never_says: governing combination}
    - {name: a small one, change: {footings.1.loads: {dead: {P: 200 kN, My: 0.05 kN-m}}}, status: reported, says: governing combination}
    - name: a shear above the base adds to the moment
      why: 1.1 × (140 + 100 × 0.8)
      change: {footings.1.load_height: 0.8 m, footings.1.loads.seismic_x: {Vx: 100 kN}, footings.2.loads.seismic_x: {Vx: 100 kN}}
      status: reported
      values: {M_beam: 242 kN-m}
    - name: between strips
      why: 1.4 × 12 × 3
      design: two strips
      status: reported
      values: {M_beam: 50.4 kN-m, V_beam: 12.6 kN}
      says: in torsion
      from 2017: {why: 1.3 × 12 × 3, values: {M_beam: 46.8 kN-m, V_beam: 11.7 kN}}
    - name: crossing strips are the beams
      why: 5 m between them, and an overhang of 4 m that counts twice
      design: two strips
      change:
        tie_beams.1.spacing: ""
        footings.3: &crossing {id: "1", shape: strip, x: 2 m, y: 3 m, width: 3 m, length: 1 m, depth: 1 m, self_weight: included, loads: {dead: {P: 30 kN/m}}}
        footings.4: *crossing
        footings.4.id: "2"
        footings.4.y: 8 m
      status: reported
      values: {tributary: 8 m}

  tie_beam.design:
    - {name: between pads, status: warns, says: stiff enough, never_says: torsion}
    - {name: between strips, design: two strips, status: warns, says: torsion}
    - {name: no moment, change: &still {footings.1.loads: {dead: {P: 200 kN}}}, status: silent}
    - {name: a small one, change: {<<: *still, footings.1.loads.dead.My: 0.05 kN-m}, status: warns}

  tie_beam.section:
    - {name: no section is given, status: silent}
    - name: boundary, 10 MPa × 0.11 × 0.5² = 1.1 × 250
      change: &loaded {tie_beams.1.width: 0.11 m, tie_beams.1.height: 0.5 m, footings.1.loads.wind_x: {My: 110 kN-m}}
      status: silent
    - {name: narrower, change: {<<: *loaded, tie_beams.1.width: 0.109 m}, status: undetermined, says: takes at most, never_says: span of}
    - {name: "boundary, a fifteenth of the span", change: &shallow {footings.2.x: 7 m, tie_beams.1.width: 1 m, tie_beams.1.height: 0.4 m}, status: silent}
    - {name: shallower, change: {<<: *shallow, tie_beams.1.height: 0.39 m}, status: undetermined, says: span of, never_says: takes at most}
    - {name: "boundary, strong enough and too shallow", change: {<<: *loaded, footings.2.x: 9 m}, status: undetermined, never_says: takes at most}
    - {name: "boundary, deep enough and too weak", change: {<<: *shallow, tie_beams.1.width: 0.1 m}, status: undetermined, never_says: span of}

  tie_beam.far_apart:
    - {name: pads, status: silent}
    - {name: "boundary, 6 m", design: two strips, change: {tie_beams.1.spacing: 6 m}, status: silent}
    - {name: farther, design: two strips, change: {tie_beams.1.spacing: 6.1 m}, status: undetermined}
    - {name: nothing says where the beams are, design: two strips, change: {tie_beams.1.spacing: ""}, status: undetermined, says: spacing}

  tie_beam.long:
    - {name: "boundary, 8 m", change: {footings.2.x: 9 m}, status: silent}
    - {name: longer, change: &long {footings.2.x: 9.1 m}, status: undetermined, says: at least 0.54 m}
    - {name: with its section, change: {<<: *long, tie_beams.1.width: 0.3 m, tie_beams.1.height: 0.6 m}, status: silent}

  tie_beam.through:
    - {name: straight to the next footing, status: silent}
    - name: past one
      change: &third
        footings.2.x: 9 m
        footings.3: {id: C, x: 5 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 300 kN}}}
      status: warns
    - {name: beside one, change: {<<: *third, footings.3.y: 1.5 m}, status: silent}
    - {name: along a strip, change: {<<: *third, footings.3.shape: strip, footings.3.width: 6 m, footings.3.loads.dead.P: 30 kN/m}, status: silent}
