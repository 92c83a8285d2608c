designs:
  four storeys on a mat:
    site: &site
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B, area: 100 m2, perimeter: 40 m, height: 14 m, structure: concrete_frame}
    mats:
      - id: L
        width: 10 m
        length: 10 m
        depth: 1 m
        self_weight: included
        loads:
          dead: {P: 400 t}
          live_max: {P: 100 t}
          seismic_x: {Vx: 50 t, My: 300 t-m}
          seismic_y: {Vy: 50 t, Mx: -300 t-m}
  two footings:
    site: *site
    building: {group: B, area: 30 m2, perimeter: 26 m, height: 14 m, structure: concrete_frame}
    footings:
      - id: A
        <<: &square {width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no}
        x: 0 m
        y: 0 m
        loads:
          dead: {P: 30 t}
          live_max: {P: 10 t}
          seismic_x: {Vx: 4 t, My: 2 t-m, P: -5 t}
          seismic_y: {Vy: 4 t, Mx: -30 t-m}
      - id: B
        <<: *square
        x: 8 m
        y: 0 m
        loads:
          dead: {P: 90 t}
          live_max: {P: 20 t}
          seismic_x: {Vx: -6 t, My: -3 t-m, P: 5 t}
          seismic_y: {Vy: 6 t, Mx: -30 t-m}

rules:
  building.weight:
    - {name: 5 t/m² on four storeys, status: silent}
    - name: boundary, the lightest building
      why: n = 14 / 3.5 = 4; 100 × (0.03 + 0.4 × 3) = 123 t
      change: {mats.1.loads.dead.P: 23 t}
      status: silent
    - name: lighter than any building
      change: {mats.1.loads.dead.P: 22.9 t}
      status: undetermined
      values: {W_lightest: 123 t, W_service: 122.9 t}
      says: weighs at least
      never_says: [stated unit load, storeys is too low, live load adds]
    - name: storeys are rounded to the nearest
      why: 15.8 / 3.5 = 4.51, so n = 5 and 163 t
      change: {building.height: 15.8 m, mats.1.loads.dead.P: 50 t}
      status: undetermined
      values: {W_lightest: 163 t}
    - name: and down
      why: 15.7 / 3.5 = 4.49
      change: {building.height: 15.7 m, mats.1.loads.dead.P: 50 t}
      status: silent
    - name: a low building has one storey
      change: {building.height: 1.5 m, mats.1.loads.dead.P: 1 t, mats.1.loads.live_max.P: 1 t}
      status: undetermined
      values: {W_lightest: 3 t}
    - name: stated storeys stand
      change: {building.storeys: 6, mats.1.loads.dead.P: 50 t}
      status: undetermined
      values: {W_lightest: 203 t}
    - name: also in a steel frame
      change: {building.storeys: 3, building.structure: steel_frame, building.height: 12 m, mats.1.loads.dead.P: 1 t, mats.1.loads.live_max.P: 9 t}
      status: undetermined
      values: {W_lightest: 83 t}
    - name: boundary, a steel frame of 12 m may be a shed
      change: {building.structure: steel_frame, building.height: 12 m, mats.1.loads.dead.P: 2 t, mats.1.loads.live_max.P: 1 t}
      status: silent
    - name: a higher one may not
      change: {building.structure: steel_frame, building.height: 12.1 m, mats.1.loads.dead.P: 2 t, mats.1.loads.live_max.P: 1 t}
      status: undetermined
      values: {W_lightest: 83 t}
    - name: boundary, four fifths of the stated weight
      why: 0.8 × 6.25 × 100 = 500 t
      change: {building.unit_load: 6.25 t/m2}
      status: silent
    - name: short of the stated weight
      change: {building.unit_load: 6.3 t/m2}
      status: undetermined
      values: {W_stated: 630 t}
      says: stated unit load
      never_says: weighs at least
    - name: boundary, storeys of 12 m
      change: {building.storeys: 1, building.height: 12 m}
      status: silent
    - name: too few storeys for the height
      change: {building.storeys: 1, building.height: 12.1 m}
      status: undetermined
      says: too low for a height
    - {name: "boundary, 6 m for each further storey", change: {building.storeys: 3, building.height: 24 m}, status: silent}
    - {name: higher, change: {building.storeys: 3, building.height: 24.1 m}, status: undetermined}
    - {name: "boundary, storeys of 2.2 m", change: {building.storeys: 5, building.height: 11 m}, status: silent}
    - {name: lower, change: {building.storeys: 5, building.height: 10.9 m}, status: undetermined, says: does not hold}
    - name: boundary, a token live load
      why: 100 × 3 × 0.05 = 15 t
      change: {mats.1.loads.live_max.P: 15 t}
      status: undetermined
    - {name: a little more, change: {mats.1.loads.live_max.P: 15.1 t}, status: silent}
    - name: no live load
      change: {mats.1.loads.live_max: ""}
      status: undetermined
      says: live load adds up to only
    - name: the lightest building, with no live load
      change: {mats.1.loads.live_max.P: "0", mats.1.loads.dead.P: 123 t}
      status: undetermined
      never_says: weighs at least
    - name: a strip weighs by its length
      why: (10 + 2) × 10 + 40 = 160 t
      design: two footings
      change: {building.unit_load: 7 t/m2, footings.2.shape: strip, footings.2.length: 10 m, footings.2.loads: {dead: {P: 10 t/m}, live_max: {P: 2 t/m}}}
      status: undetermined
      values: {W_service: 160 t}
    - {name: no area, change: {building.area: ""}, status: undetermined, says: area}
    - {name: no height, change: {building.height: ""}, status: undetermined, says: height}
    - {name: part of a building, change: {scope: partial, mats.1.loads.dead.P: 1 t}, status: silent}
    - {name: no foundation, change: {mats: ""}, status: silent}

  actions.live_missing:
    - {name: both have one, design: two footings, status: silent}
    - name: boundary, half of the mean dead load
      why: the mean of 30 and 90 is 60 t
      design: two footings
      change: {footings.1.loads.live_max: ""}
      status: undetermined
    - name: a minor foundation
      design: two footings
      change: {footings.1.loads.live_max: "", footings.1.loads.dead.P: 29 t}
      status: silent
    - name: a zero is an answer
      design: two footings
      change: {footings.2.loads.live_max.P: "0"}
      status: silent

  actions.shear_share:
    - name: a light footing takes the building's shear
      why: the mean dead load is 50 t
      design: two footings
      change: {footings.1.loads.dead.P: 10 t, footings.1.loads.seismic_y.Vy: 51 t}
      status: undetermined
    - {name: "boundary, the mean dead load", design: two footings, change: {footings.1.loads.dead.P: 10 t, footings.1.loads.seismic_x.Vx: 50 t}, status: silent}
    - {name: "boundary, half of the mean", design: two footings, change: {footings.1.loads.seismic_x.Vx: 99 t}, status: silent}
    - {name: just under half, design: two footings, change: {footings.1.loads.dead.P: 29 t, footings.1.loads.seismic_x.Vx: 60 t}, status: undetermined}

  building.base_shear:
    - {name: a tenth of the weight, status: silent}
    - name: boundary, 3 % along X
      why: 0.03 × 500 = 15 t
      change: {mats.1.loads.seismic_x.Vx: 15 t}
      status: silent
    - name: less than 3 % along X
      change: {mats.1.loads.seismic_x.Vx: 14.9 t}
      status: undetermined
      values: {V_least: 15 t, shear_total_x: 14.9 t}
      says: Along X
      never_says: [no basement, walls]
    - name: boundary, basement walls take the shear along X
      change: {mats.1.depth: 1.5 m, mats.1.loads.seismic_x.Vx: "0", building.base_shear_x: 15 t}
      status: silent
    - name: the shear stated along X is too low as well
      change: {mats.1.depth: 1.5 m, mats.1.loads.seismic_x.Vx: "0", building.base_shear_x: 14.9 t}
      status: undetermined
      says: walls take it
    - name: a low stated shear along X does not lower what is given
      change: {mats.1.depth: 1.5 m, building.base_shear_x: 1 t}
      status: silent
    - name: boundary, four fifths of the stated shear along X arrive
      change: {building.base_shear_x: 62.5 t}
      status: silent
    - name: the stated shear along X does not arrive
      change: {mats.1.depth: 1.4 m, building.base_shear_x: 63 t}
      status: undetermined
      says: no basement takes the difference
      never_says: not credible
    - name: boundary, 3 % along Y
      why: 0.03 × 500 = 15 t
      change: {mats.1.loads.seismic_y.Vy: 15 t}
      status: silent
    - name: less than 3 % along Y
      change: {mats.1.loads.seismic_y.Vy: 14.9 t}
      status: undetermined
      values: {V_least: 15 t, shear_total_y: 14.9 t}
      says: Along Y
      never_says: [no basement, walls]
    - name: boundary, basement walls take the shear along Y
      change: {mats.1.depth: 1.5 m, mats.1.loads.seismic_y.Vy: "0", building.base_shear_y: 15 t}
      status: silent
    - name: the shear stated along Y is too low as well
      change: {mats.1.depth: 1.5 m, mats.1.loads.seismic_y.Vy: "0", building.base_shear_y: 14.9 t}
      status: undetermined
      says: walls take it
    - name: a low stated shear along Y does not lower what is given
      change: {mats.1.depth: 1.5 m, building.base_shear_y: 1 t}
      status: silent
    - name: boundary, four fifths of the stated shear along Y arrive
      change: {building.base_shear_y: 62.5 t}
      status: silent
    - name: the stated shear along Y does not arrive
      change: {mats.1.depth: 1.4 m, building.base_shear_y: 63 t}
      status: undetermined
      says: no basement takes the difference
      never_says: not credible
    - name: shears add by size
      why: 4 + 6 = 10 t, over 0.03 × 150
      design: two footings
      status: silent
    - name: boundary, a mat on a quarter of the plan is a basement's floor
      change: {building.area: 400 m2, mats.1.depth: 2 m, mats.1.loads.seismic_x.Vx: "0", building.base_shear_x: 15 t}
      status: silent
    - name: a smaller one is a footing, whose hole is filled again
      change: {building.area: 401 m2, mats.1.depth: 2 m, mats.1.loads.seismic_x.Vx: "0", building.base_shear_x: 15 t}
      status: undetermined
    - name: boundary, holes of 2.5 m are filled again
      design: two footings
      change: {footings.1.depth: 2.5 m, footings.2.depth: 2.5 m, building.base_shear_x: 100 t}
      status: undetermined
    - name: deeper ones with no floor may be a basement
      design: two footings
      change: {footings.1.depth: 2.6 m, footings.2.depth: 2.6 m, building.base_shear_x: 100 t}
      status: silent
    - name: the two earthquakes under each other's name
      change: {mats.1.loads.seismic_x: {Vy: 50 t}, mats.1.loads.seismic_y: {Vx: 50 t}}
      status: silent
    - {name: part of a building, change: {scope: partial, mats.1.loads.seismic_x.Vx: "0"}, status: silent}

  building.overturning:
    - name: boundary, along X
      why: 0.4 × 50 × 14 = 280 t-m
      change: {mats.1.loads.seismic_x.My: 280 t-m}
      status: silent
    - name: too little along X
      change: {mats.1.loads.seismic_x.My: 279 t-m}
      status: undetermined
      values: {M_least_x: 280 t-m, overturning_total_x: 279 t-m}
      says: Along X
    - name: boundary, no higher than it is long along X
      change: {mats.1.width: 14 m, mats.1.loads.seismic_x.My: "0"}
      status: silent
    - name: a stated shear along X counts
      why: 0.4 × 60 × 14 = 336 t-m
      change: {building.base_shear_x: 60 t}
      status: undetermined
      values: {M_least_x: 336 t-m}
    - name: boundary, along Y
      why: 0.4 × 50 × 14 = 280 t-m
      change: {mats.1.loads.seismic_y.Mx: 280 t-m}
      status: silent
    - name: too little along Y
      change: {mats.1.loads.seismic_y.Mx: 279 t-m}
      status: undetermined
      values: {M_least_y: 280 t-m, overturning_total_y: 279 t-m}
      says: Along Y
    - name: boundary, no higher than it is long along Y
      change: {mats.1.length: 14 m, mats.1.loads.seismic_y.Mx: "0"}
      status: silent
    - name: a stated shear along Y counts
      why: 0.4 × 60 × 14 = 336 t-m
      change: {building.base_shear_y: 60 t}
      status: undetermined
      values: {M_least_y: 336 t-m}
    - name: boundary, on a wide slab a moment along X that moves the load a twentieth of its side
      why: 0.4 × 62.5 × 14 = 350 t-m = 0.05 × 14 × 500
      change: {mats.1.width: 14 m, mats.1.loads.seismic_x: {Vx: 62.5 t}}
      status: silent
    - {name: a greater one along X, change: {mats.1.width: 14 m, mats.1.loads.seismic_x: {Vx: 63 t}}, status: undetermined}
    - name: boundary, on a wide slab a moment along Y that moves the load a twentieth of its side
      why: 0.4 × 62.5 × 14 = 350 t-m = 0.05 × 14 × 500
      change: {mats.1.length: 14 m, mats.1.loads.seismic_y: {Vy: 62.5 t}}
      status: silent
    - {name: a greater one along Y, change: {mats.1.length: 14 m, mats.1.loads.seismic_y: {Vy: 63 t}}, status: undetermined}
    - name: a tall one does, along Y too
      design: two footings
      change: {footings.1.loads.seismic_x.My: 99 t-m, footings.1.loads.seismic_y.Mx: "0", footings.2.loads.seismic_y.Mx: "0"}
      status: undetermined
      says: Along Y
    - name: on footings a low building needs no moment
      design: two footings
      change: {building.height: 2 m, footings.1.loads.seismic_x: {Vx: 200 t}, footings.1.loads.seismic_y: {Vy: 200 t}}
      status: silent
    - name: the height of the loads counts
      why: 230 + 50 × 1 = 280 t-m
      change: {mats.1.load_height: 1 m, mats.1.loads.seismic_x.My: 230 t-m}
      status: silent
    - name: axial loads count by their distance from the weight's centre
      why: the centre is at 6 m; 2 + 3 + 5 × 6 + 5 × 2 = 45 t-m, under 0.4 × 10 × 14
      design: two footings
      status: undetermined
      values: {overturning_total_x: 45 t-m, M_least_x: 56 t-m, extent_x: 10 m}
    - name: footings with no position
      design: two footings
      change: {footings.1.x: "", footings.1.y: "", footings.2.x: "", footings.2.y: ""}
      status: undetermined
      says: position
    - {name: part of a building, design: two footings, change: {scope: partial}, status: silent}

  building.wind:
    - {name: "boundary, 0.2 t/m²", change: {building.height: 4 m, building.area: 2500 m2}, status: silent}
    - name: lighter
      why: 500 / 2600 = 0.1923 t/m²
      change: {building.height: 4 m, building.area: 2600 m2}
      status: undetermined
      values: {w_spread: 0.1923 t/m2}
    - name: boundary, the lightest building
      change: {building.height: 4 m, mats.1.loads.dead.P: 2 t, mats.1.loads.live_max.P: 1 t}
      status: undetermined
    - {name: loads that are not the building's are another doubt, change: {building.area: 2600 m2}, status: silent}
    - name: with wind
      change: {building.height: 4 m, building.area: 2600 m2, mats.1.loads.wind_x: {P: -50 t}}
      status: silent
    - {name: part of a building, change: {scope: partial, building.height: 4 m, building.area: 2600 m2}, status: silent}

  building.outline:
    - {name: the mat's own plan, status: silent}
    - name: boundary, nine tenths of the outline
      change: {building.perimeter: 36 m}
      status: silent
    - name: shorter than the mat's edge
      why: 0.9 × 40 = 36 m; a circle needs 35.45 m
      change: {building.perimeter: 35.9 m}
      status: undetermined
      values: {outline_perimeter: 40 m}
      says: outline measures
      never_says: [cannot enclose, encloses]
    - name: too short to enclose the area
      why: 2 √(π × 130) = 40.418 m
      change: {building.area: 130 m2}
      status: undetermined
      values: {circle_perimeter: 40.418 m}
      says: cannot enclose
    - name: boundary, a round building
      why: 2 √(π × 400 / π) = 40 m
      change: {building.area: 127.32395447351627 m2}
      status: silent
    - {name: "boundary, a quarter of the outline", change: {building.area: 25 m2}, status: silent}
    - name: an area far under the outline's
      change: {building.area: 24 m2}
      status: undetermined
      says: outline encloses
    - name: footings count by their centres
      why: there and back, 2 × 20 m
      design: two footings
      change: {footings.2.x: 20 m}
      status: undetermined
      values: {outline_perimeter: 40 m}
    - {name: part of a building, change: {scope: partial, building.perimeter: 10 m}, status: silent}

  building.design_life:
    - {name: none is stated, status: silent}
    - {name: "boundary, 50 years", change: {building.design_life: 50 year}, status: silent}
    - {name: shorter, change: {building.design_life: 49 year}, status: undetermined}
    - {name: also in part of a building, change: {scope: partial, building.design_life: 1 year}, status: undetermined}
    - {name: no foundation, change: {mats: "", building.design_life: 1 year}, status: silent}

  actions.opposed_shear:
    - {name: shear and moment agree, change: {mats.1.load_height: 1 m}, status: silent}
    - name: they oppose along X
      change: {mats.1.load_height: 1 m, mats.1.loads.seismic_x.Vx: -50 t}
      status: warns
    - name: they oppose along Y
      change: {mats.1.load_height: 1 m, mats.1.loads.seismic_y.Mx: 300 t-m}
      status: warns
    - name: at the base a shear gives no moment
      change: {mats.1.loads.seismic_x.Vx: -50 t}
      status: silent
    - name: boundary, a footing that takes half of the shear
      design: two footings
      change: {footings.1.load_height: 1 m, footings.1.loads.seismic_x.Vx: -6 t}
      status: silent
    - name: one that takes more
      design: two footings
      change: {footings.1.load_height: 1 m, footings.1.loads.seismic_x.Vx: -6.1 t}
      status: warns
