# Combinations show in the rules that use them. P is the vertical load of the one that governs.
designs:
  footing with live load:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}, live_max: {P: 50 kN}}}
  box:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B}
    mats:
      - {id: L, width: 10 m, length: 10 m, depth: 4 m, self_weight: included, flooded_volume: 100 m3, loads: {dead: {P: 300 t}}}

rules:
  actions.seismic:
    - name: an explicit zero counts as given
      change: {footings.1.loads.seismic_x: {P: 0}, footings.1.loads.seismic_y: {P: 0}}
      status: not_applicable
    - name: no earthquake along Y
      change: {footings.1.loads.seismic_x: {P: 20 kN}}
      status: undetermined
      says: seismic_y
      never_says: seismic_x
    - name: no earthquake along X
      change: {footings.1.loads.seismic_y: {P: 20 kN}}
      status: undetermined
      says: seismic_x

  shallow.cohesive:
    - name: static, group B
      why: 1.4 × 200 + 1.4 × 50
      status: pass
      values: {P: 350 kN}
      from 2017: {why: P = 1.3 × 200 + 1.5 × 50, values: {P: 335 kN}}
    - name: static, group A
      why: 1.5 × 200 + 1.5 × 50
      change: {building.group: A}
      status: pass
      values: {P: 375 kN}
      from 2017: {why: P = 1.5 × 200 + 1.7 × 50, values: {P: 385 kN}}
    - name: one earthquake whole and 30 % of the other, with their worst signs
      why: 1.1 (200 + 30 + 80 + 0.3 × 40)
      change:
        footings.1.loads.live_instant: {P: 30 kN}
        footings.1.loads.seismic_x: {P: 40 kN}
        footings.1.loads.seismic_y: {P: -80 kN}
      status: pass
      values: {P: 354.2 kN}
    - name: wind blows one way at a time, and the live load defaults to the maximum
      why: 1.1 (200 + 50 + 100)
      change: {footings.1.loads.wind_x: {P: -100 kN}, footings.1.loads.wind_y: {P: 80 kN}}
      status: pass
      values: {P: 385 kN}
      says: the maximum is taken
    - name: self weight is the concrete and the soil over it
      why: 1.4 (250 + 4 (0.4 × 23.536 + 0.6 × 16))
      change: {footings.1.self_weight: "", footings.1.thickness: 0.4 m}
      status: pass
      values: {P: 456.48 kN}
      from 2017: {why: P = 1.3 (200 + 4 (0.4 × 23.536 + 0.6 × 16)) + 1.5 × 50, values: {P: 433.87 kN}}
    - name: flooded cells are dead load
      why: 1.4 (300 + 100) / 100
      design: box
      status: pass
      demand: 5.6 t/m2
      from 2017: {why: 1.3 (300 + 100) / 100, demand: 5.2 t/m2}
    - name: loads given above the base add their moment
      why: M_y = 1.4 (5 + 10 × 2); M_x = 1.4 (5 − 4 × 2)
      change:
        footings.1.load_height: 2 m
        footings.1.loads.dead: {P: 200 kN, Vx: 10 kN, My: 5 kN-m, Vy: 4 kN, Mx: 5 kN-m}
      status: pass
      values: {M_y: 35 kN-m, M_x: -4.2 kN-m}
      from 2017: {why: M_y = 1.3 (5 + 10 × 2); M_x = 1.3 (5 − 4 × 2), values: {M_y: 32.5 kN-m, M_x: "-3.9 kN-m"}}

  shallow.resultant:
    - name: favourable weight governs overturning, though one earthquake is missing
      why: e = 1.1 × 170 / (0.9 × 200), over 1 m
      change: {footings.1.loads.seismic_x: {My: 170 kN-m}}
      status: fail
      demand: 1.0389

  service.settlement:
    - name: service is the dead and the mean live load
      why: elastic settlement under 220 kN, summed in thin slices
      change:
        footings.1.loads.live_mean: {P: 20 kN}
        site.layers.1.elastic_modulus: 8000 kPa
        site.layers.1.poisson: 0.4
        site.layers.1.consolidates: no
      status: pass
      demand: 1.0467 cm
      within: 0.5 %

  actions.live_order:
    - name: the mean above the maximum
      change: {footings.1.loads.live_mean: {P: 51 kN}}
      status: undetermined
      says: swapped
    - name: the instantaneous above the maximum
      change: {footings.1.loads.live_instant: {P: 51 kN}}
      status: undetermined
    - name: boundary, all three equal
      change: {footings.1.loads.live_instant: {P: 50 kN}, footings.1.loads.live_mean: {P: 50 kN}}
      status: silent
    - name: a live load that lifts is compared by its size
      change: {footings.1.loads.live_max: {P: -50 kN}, footings.1.loads.live_mean: {P: -20 kN}}
      status: silent
    - name: only the maximum is given
      status: silent
    - {name: an instantaneous load that lifts more, change: {footings.1.loads.live_instant: {P: -51 kN}}, status: undetermined}
    - {name: a mean load that lifts more, change: {footings.1.loads.live_mean: {P: -51 kN}}, status: undetermined}
    - {name: an instantaneous load that lifts less, change: {footings.1.loads.live_max: {P: -50 kN}, footings.1.loads.live_instant: {P: -20 kN}}, status: silent}

  actions.live_nil:
    - name: a mean of zero
      change: {footings.1.loads.live_mean: {P: 0}}
      status: undetermined
      says: leave it out
    - name: an instantaneous load with a moment and no P
      change: {footings.1.loads.live_instant: {My: 2 kN-m}}
      status: undetermined
    - name: no live load at all
      change: {footings.1.loads.live_max: {P: 0}, footings.1.loads.live_mean: {P: 0}}
      status: silent
    - name: usual loads
      change: {footings.1.loads.live_instant: {P: 35 kN}, footings.1.loads.live_mean: {P: 20 kN}}
      status: silent
