# Piles under lateral load. The long pile is Hetényi's: EI = 502 655 kN·m², k = 8000 kN/m², β = 0.25115 / m, and
# H = 100 kN once factored by 1.1. A free head moves 2Hβ/k + 2Mβ²/k, and a fixed one Hβ/k with a moment of H/2β.
# Broms's loads are from his closed forms, with 9 c B F_R = 252 kN/m in the clay, or 234 from 2017.
designs:
  long pile:
    site:
      zone: I
      water_table: none
      firm_base: yes
      layers: [&clay {name: Clay, bottom: 60 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}]
    building: {group: B}
    pile_groups:
      - id: P
        kind: point
        section: circle
        size: 0.8 m
        head: 0 m
        tip: 30 m
        grid: {columns: 1, rows: 1}
        elastic_modulus: 25 GPa
        subgrade_modulus: 10000 kN/m3
        head_fixity: free
        loads: {dead: {P: 500 kN}, seismic_x: {Vx: 90.9090909090909 kN}}
  box:
    site: {zone: III, water_table: none, firm_base: yes, subsidence_rate: 0, layers: [*clay]}
    building: {group: B, area: 200 m2}
    pile_groups:
      - &boxed
        id: G
        kind: friction
        section: square
        size: 0.5 m
        head: 3 m
        tip: 25 m
        grid: {columns: 4, rows: 5, spacing_x: 3 m, spacing_y: 4 m}
        slab: {width: 10 m, length: 20 m}
        loads: {dead: {P: 60000 kN}, seismic_x: {Vx: 2000 kN}}

rules:
  piles.lateral_response:
    - name: Hetényi's free head
      status: reported
      values: {y_head: 6.279 mm, M_max: 128.4 kN-m}
      within: 0.03 %
      never_says: [head_fixity, strain_50, tried too]
    - name: Hetényi's fixed head
      change: &fixed {pile_groups.1.head_fixity: fixed}
      status: reported
      values: {y_head: 3.139 mm, M_max: 199.1 kN-m}
      within: 0.03 %
      never_says: [head_fixity, tried too]
    - name: both heads are tried
      change: &either {pile_groups.1.head_fixity: ""}
      status: reported
      values: {y_head: 6.279 mm, M_max: 199.1 kN-m}
      says: the worse of a free and a fixed head
    - name: a lone pile takes the moment at its head
      why: the greatest of e^(−βz) (H/β sin βz + M (cos βz + sin βz)), with M = 110
      change: {pile_groups.1.loads.seismic_x.My: 100 kN-m}
      status: reported
      values: {y_head: 8.0135 mm, M_max: 207.45 kN-m}
    - name: calling the head fixed does not hide the moment
      why: √(199.08² + 55²), and the free head's deflection
      change: {<<: *fixed, pile_groups.1.loads.seismic_x: {Vy: 90.9090909090909 kN, Mx: -50 kN-m}}
      status: reported
      values: {y_head: 7.1462 mm, M_free: 166.06 kN-m, M_max: 206.54 kN-m}
      says: A free head is tried too
    - name: however small it is
      change: {<<: *fixed, pile_groups.1.loads.seismic_x.My: 0.01 kN-m}
      status: reported
      values: {y_head: 6.279 mm}
    - name: a row shares the moment across it
      why: √(60² + 80²) × 1.1 about the axis of a diagonal row, on two piles
      change:
        pile_groups.1.grid: ""
        pile_groups.1.positions: [{x: -3 m, y: -4 m}, {x: 3 m, y: 4 m}]
        pile_groups.1.loads.seismic_x: {Mx: 60 kN-m, My: 80 kN-m}
      status: reported
      values: {M_0: 55 kN-m, M_max: 55 kN-m, y_head: 0.8674 mm}
    - name: the combination of greatest moment need not have the greatest shear
      change: {pile_groups.1.loads.wind_x: {My: 200 kN-m}}
      status: reported
      values: {M_max: 220 kN-m}
      says: wind_x
    - name: a square section
      why: I = 0.8⁴ / 12, so β = 0.22003
      change: {pile_groups.1.section: square}
      status: reported
      values: {y_head: 5.5007 mm, M_max: 146.53 kN-m}
    - name: with no modulus, a stiff concrete
      why: E = 350 000 kg/cm², so β = 0.23202
      change: &no_modulus {pile_groups.1.elastic_modulus: ""}
      status: reported
      values: {M_max: 138.95 kN-m}
      says: very stiff concrete
    - name: linear springs already hold the group's effect
      change: {pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 2.4 m, spacing_y: 2.4 m}, pile_groups.1.loads.seismic_x.Vx: 363.636364 kN}
      status: reported
      values: {y_head: 6.279 mm, M_max: 128.4 kN-m}
    - name: a control pile's head is free
      change: &control {<<: *either, pile_groups.1.control_piles: yes}
      status: reported
      values: {M_max: 128.4 kN-m}
      never_says: head_fixity
    - {name: even if it is called fixed, change: {<<: *fixed, pile_groups.1.control_piles: yes}, status: reported, values: {y_head: 6.279 mm}}
    - {name: with no lateral load there is nothing to report, change: {pile_groups.1.loads.seismic_x: ""}, status: silent}

    - name: subsidence lays the top of a point pile bare
      why: 0.4 cm × 50 years; the pile below takes H and 0.2 H, and the bare part turns with it and bends
      change: &sinking {site.zone: II, site.subsidence_rate: 0.4 cm/year}
      status: reported
      values: {z_gap: 20 cm, y_head: 6.9418 mm, M_max: 141.58 kN-m}
    - {name: by no more than it may emerge, change: {<<: *sinking, site.subsidence_rate: 8 cm/year}, status: reported, values: {y_head: 7.2981 mm}}
    - {name: friction piles sink with the ground, change: {<<: *sinking, pile_groups.1.kind: friction}, status: reported, values: {z_gap: 0 m}}

    - name: what the curves take of each layer
      why: the tables, interpolated; rock is 0.1 q_u
      change:
        pile_groups.1.subgrade_modulus: ""
        site.layers:
          - {bottom: 1 m, unit_weight: 16 kN/m3, cohesion: 30 kPa}
          - {bottom: 2 m, unit_weight: 16 kN/m3, cohesion: 40 kPa, strain_50: 1 %, friction_angle: 10 deg, behaviour: cohesive}
          - {bottom: 3 m, unit_weight: 16 kN/m3, friction_angle: 20 deg, cohesion: 5 kPa, behaviour: frictional}
          - {bottom: 4 m, unit_weight: 16 kN/m3, friction_angle: 28 deg}
          - {bottom: 5 m, unit_weight: 16 kN/m3, friction_angle: 32 deg}
          - {bottom: 6 m, unit_weight: 16 kN/m3, friction_angle: 37 deg}
          - {bottom: 7 m, unit_weight: 16 kN/m3, friction_angle: 50 deg}
          - {bottom: 8 m, unit_weight: 16 kN/m3}
          - {bottom: 9 m, unit_weight: 20 kN/m3, behaviour: rock, unconfined_strength: 3 MPa, strain_50: 0.2 %}
          - {bottom: 60 m, unit_weight: 20 kN/m3, behaviour: rock, unconfined_strength: 5 MPa}
      status: reported
      values:
        L_held.1.c_lateral: 30 kPa
        L_held.1.strain_lateral: 2 %
        L_held.1.n_h_dry: 0 kN/m3
        L_held.2.strain_lateral: 1 %
        L_held.2.phi_lateral: 0 deg
        L_held.3.c_lateral: 0 kPa
        L_held.3.strain_lateral: 0 %
        L_held.3.n_h_submerged: 4320 kN/m3
        L_held.3.n_h_dry: 4689.7 kN/m3
        L_held.4.n_h_submerged: 7380 kN/m3
        L_held.4.n_h_dry: 7380 kN/m3
        L_held.5.n_h_submerged: 14020 kN/m3
        L_held.5.n_h_dry: 20000 kN/m3
        L_held.6.n_h_submerged: 31200 kN/m3
        L_held.6.n_h_dry: 53680 kN/m3
        L_held.7.phi_lateral: 45 deg
        L_held.7.n_h_submerged: 45000 kN/m3
        L_held.7.n_h_dry: 61000 kN/m3
        L_held.8.c_lateral: 0 kPa
        L_held.9.strain_lateral: 0.2 %
        L_held.10.c_lateral: 500 kPa
        L_held.10.strain_lateral: 0.4 %
      says: very soft clay
    - name: a cap is confined from the surface
      change: &buried {pile_groups.1.subgrade_modulus: "", pile_groups.1.head: 2.5 m, site.layers.1.strain_50: 1 %}
      status: reported
      values: {z_confined: 0 m, s_over_B: "8"}
      never_says: strain_50
    - {name: which sinks, change: {<<: *buried, site.subsidence_rate: 0.4 cm/year}, status: reported, values: {z_confined: 0.2 m, z_held: 2.7 m}}
    - {name: a deeper one may lie in a pit, change: {<<: *buried, pile_groups.1.head: 2.6 m}, status: reported, values: {z_confined: 2.6 m}}
    - name: unless it states its floor
      change: &floored {<<: *buried, pile_groups.1.head: 5 m, pile_groups.1.cap: {width: 2 m, length: 3 m, thickness: 1 m, floor: 0.3 m}}
      status: reported
      values: {z_confined: 0.3 m}
    - name: in a basement, from its floor
      change: {<<: *buried, building.basement: {depth: 2 m, width: 20 m, length: 20 m}}
      status: reported
      values: {z_confined: 2 m}
    - name: whatever floor the cap states
      change: {<<: *floored, building.basement: {depth: 4 m, width: 20 m, length: 20 m}}
      status: reported
      values: {z_confined: 4 m}
    - name: a cap's face takes some of the shear
      why: 100 − 0.35 × 2 × 50 × 1 × 2
      change: {<<: *floored, pile_groups.1.passive_height: 1 m}
      status: reported
      values: {H_i: 30 kN}
    - name: caps that touch share one face
      why: 100 − 0.35 × 2 × 50 × 1 × 3 / 2, as the two make a rectangle of 4 × 3 m
      element: P
      change:
        <<: *floored
        pile_groups.1.passive_height: 1 m
        pile_groups.1.x: 0 m
        pile_groups.1.y: 0 m
        pile_groups.2:
          {id: Q, kind: point, section: circle, size: 0.8 m, head: 1 m, tip: 30 m, grid: {columns: 1, rows: 1}, x: 2 m, y: 0 m,
           cap: {width: 2 m, length: 3 m, thickness: 1 m}, loads: {dead: {P: 500 kN}}}
      status: reported
      values: {H_i: 47.5 kN}
    - {name: or all of it, change: {<<: *floored, pile_groups.1.passive_height: 1 m, pile_groups.1.cap.width: 3 m}, status: silent}
    - name: no equilibrium is no result
      change: &overwhelmed {pile_groups.1.subgrade_modulus: "", pile_groups.1.tip: 3 m, pile_groups.1.loads.seismic_x.Vx: 500 kN}
      status: undetermined
      says: does not converge

    - name: the piles of a box take the whole shear
      why: 2200 / 20. At 6 sizes, (5 × 1 + 5 × 0.9 + 10 × 0.8) / 20
      design: box
      status: reported
      values: {H_i: 110 kN, z_confined: 3 m, p_first: "1", p_mean: "0.875"}
    - {name: a shallow slab confines nothing either, design: box, change: {pile_groups.1.head: 2 m}, status: reported, values: {z_confined: 2 m}}
    - name: pushed along Y its rows are of four
      why: at 4 sizes, (4 × 0.9 + 4 × 0.625 + 12 × 0.5) / 20
      design: box
      change: {pile_groups.1.grid.spacing_x: 2 m, pile_groups.1.loads.seismic_x: {Vx: 1000 kN}, pile_groups.1.loads.dead.Vy: -1500 kN}
      status: reported
      values: {p_first: "0.9", p_mean: "0.605"}
    - name: close piles pushed along the diagonal
      why: at 2 sizes, (5 × 0.55 + 5 × 0.275 + 10 × 0.2) / 20
      design: box
      change: {pile_groups.1.grid.spacing_x: 1 m, pile_groups.1.loads.seismic_x: {Vx: 500 kN, Vy: -500 kN}}
      status: reported
      values: {p_first: "0.55", p_mean: "0.30625"}
    - name: piles that touch
      design: box
      change: {pile_groups.1.grid.spacing_x: 0.5 m, pile_groups.1.loads.seismic_x.Vx: 200 kN}
      status: reported
      values: {s_over_B: "1", p_mean: "0.1625"}
    - {name: distant piles, design: box, change: {pile_groups.1.grid: {columns: 2, rows: 3, spacing_x: 8 m, spacing_y: 8 m}}, status: reported, values: {s_over_B: "8", p_mean: "1"}}
    - name: its walls take part of the shear
      why: (2200 − 0.35 × 2 × 50 × 2 × 10) / 20
      design: box
      change: &walls {pile_groups.1.passive_height: 2 m}
      status: reported
      values: {H_i: 75 kN}
    - name: slabs that touch share one face
      why: (2200 − 700 × 20 / 10 / 2) / 20, as the two make a square of 20 m
      design: box
      element: G
      change:
        <<: *walls
        pile_groups.1.x: 0 m
        pile_groups.1.y: 0 m
        pile_groups.2: {<<: *boxed, id: H, x: 10 m, y: 0 m}
      status: reported
      values: {H_i: 75 kN}
    - name: also end to end
      why: (2200 − 700 / 2) / 20
      design: box
      element: G
      change: {<<: *walls, pile_groups.1.x: 0 m, pile_groups.1.y: 0 m, pile_groups.2: {<<: *boxed, id: H, x: 0 m, y: 20 m}}
      status: reported
      values: {H_i: 92.5 kN}
    - name: piles bend with a slab that does not need them
      design: box
      change: &light {<<: *walls, pile_groups.1.head: 10 m, pile_groups.1.loads: {dead: {P: 36000 kN}, seismic_x: {Vx: 2000 kN}}}
      status: reported
      values: {H_i: 75 kN}
    - {name: until they yield, design: box, change: &yielding {<<: *light, pile_groups.1.moment_capacity: 10 kN-m}, status: silent}
    - {name: inclusions take no shear, design: box, change: &inclusions {pile_groups.1.kind: inclusion}, status: silent}
    - name: nor any moment
      design: box
      change: {<<: *inclusions, pile_groups.1.grid.columns: 1, pile_groups.1.loads.seismic_x.My: 500 kN-m}
      status: silent
    - {name: control piles move with their slab, design: box, change: {pile_groups.1.control_piles: yes}, status: reported, values: {H_i: 110 kN}}

  piles.bending:
    - {name: within the capacity, change: {pile_groups.1.moment_capacity: 129 kN-m}, status: pass, demand: 128.4 kN-m, capacity: 129 kN-m}
    - name: no declaration excuses a failure
      change: &weak {pile_groups.1.moment_capacity: 128 kN-m, declarations: {piles.lateral: Annex 4, piles.bending: Annex 4}}
      status: fail
      never_says: [passive_height, several rows, does not cover, head_fixity, tried too, very soft]
    - {name: the worse head, change: {<<: *either, pile_groups.1.moment_capacity: 190 kN-m}, status: fail, demand: 199.1 kN-m, says: the worse of}
    - name: boundary, a moment alone
      change: &turned {<<: *no_modulus, pile_groups.1.loads.seismic_x: {My: 100 kN-m}, pile_groups.1.moment_capacity: 110 kN-m}
      status: pass
      never_says: several rows
    - {name: more fails whatever the modulus, change: {<<: *turned, pile_groups.1.moment_capacity: 109 kN-m}, status: fail, says: several rows}
    - {name: with a shear too it may not, change: {<<: *turned, pile_groups.1.loads.seismic_x.Vx: 10 kN}, status: undetermined}
    - name: a failure that the true modulus may mend asks for it
      why: 138.95 / 1.5 = 92.6
      change: {<<: *no_modulus, pile_groups.1.moment_capacity: 93 kN-m}
      status: undetermined
      says: elastic_modulus
    - {name: one that it cannot mend does not, change: {<<: *no_modulus, pile_groups.1.moment_capacity: 92 kN-m}, status: fail}
    - name: likewise the clay's strain
      why: openpile gives 332.1 for this pile
      change: &curves
        pile_groups.1.subgrade_modulus: ""
        pile_groups.1.loads.seismic_x.Vx: 136.3636 kN
        pile_groups.1.moment_capacity: 300 kN-m
        site.water_table: 0 m
        site.layers.1.cohesion: 30 kPa
      status: undetermined
      says: strain_50
    - {name: with the strain it fails, change: {<<: *curves, site.layers.1.strain_50: 2 %}, status: fail, demand: 332.1 kN-m, within: 1 %}
    - name: a layer with no strength holds nothing, which may do
      change: &fill {<<: *curves, pile_groups.1.moment_capacity: 900 kN-m, site.layers: [{bottom: 2 m, unit_weight: 16 kN/m3}, *clay]}
      status: pass
    - {name: or not, change: {<<: *fill, pile_groups.1.moment_capacity: 100 kN-m}, status: undetermined, says: layers with no strength}
    - {name: or only just, change: {<<: *fill, pile_groups.1.loads.seismic_x: {My: 100 kN-m}, pile_groups.1.moment_capacity: 110 kN-m}, status: pass}
    - {name: the moment at the head fails anyway, change: {<<: *fill, pile_groups.1.loads.seismic_x.My: 900 kN-m}, status: fail}
    - {name: linear springs need no strength, change: {<<: *weak, site.layers.1.cohesion: ""}, status: fail}
    - {name: no capacity is left to the declaration, status: not_applicable}
    - name: boundary, the most that concrete takes
      why: 10 MPa × 0.8³ = 5120
      change: {pile_groups.1.loads.seismic_x: {My: 4654.54545454545 kN-m}}
      status: not_applicable
    - name: more than any concrete takes
      why: 1.2837 × 1.1 × 3700
      change: {pile_groups.1.loads.seismic_x.Vx: 3700 kN, declarations: {piles.lateral: Annex 4}}
      status: fail
      demand: 5224.5 kN-m
      never_says: does not cover
      capacity: 5120 kN-m
    - {name: no equilibrium is never a pass, change: {<<: *overwhelmed, declarations: {piles.lateral: Annex 4}}, status: undetermined, says: does not converge}
    - {name: piles that the slab does not need may hold, design: box, change: {<<: *light, pile_groups.1.moment_capacity: 900 kN-m}, status: pass}
    - {name: or yield, design: box, change: *yielding, status: not_applicable}
    - {name: boundary of the slab's sliding, why: 1.1 × 8800 < 0.9 × 50 × 200 + 700, design: box, change: {<<: *yielding, pile_groups.1.loads.seismic_x.Vx: 8800 kN}, status: not_applicable}
    - {name: a slab that slides needs them, design: box, change: {<<: *yielding, pile_groups.1.loads.seismic_x.Vx: 8818.18181818182 kN}, status: fail}
    - {name: so does one that point piles lift, design: box, change: {<<: *yielding, pile_groups.1.kind: point}, status: fail}
    - name: and one on sand
      design: box
      change: {<<: *yielding, site.layers: [{bottom: 20 m, unit_weight: 16 kN/m3, friction_angle: 35 deg}, *clay]}
      status: fail
    - name: a greater shear that the slab takes hides no lesser one that it does not
      design: box
      change: {<<: *yielding, pile_groups.1.loads.wind_x: {Vx: 1500 kN, My: 150000 kN-m}}
      status: fail
      says: wind_x
    - {name: a box is told of its walls, design: box, change: &weak_box {pile_groups.1.moment_capacity: 10 kN-m}, status: fail, says: passive_height}
    - {name: a stated head is not remarked on, change: {<<: *fixed, pile_groups.1.moment_capacity: 200 kN-m}, status: pass, never_says: head_fixity}
    - {name: unless it counts them, design: box, change: {<<: *weak_box, pile_groups.1.passive_height: 2 m}, status: fail, never_says: passive_height}
    - name: or has no shear
      design: box
      change: &one_row {<<: *weak_box, pile_groups.1.grid.columns: 1, pile_groups.1.loads.seismic_x: {My: 500 kN-m}}
      status: fail
      never_says: passive_height
    - {name: a slab that control piles leave on the soil does not need them, design: box, change: {<<: *weak_box, pile_groups.1.control_load: 2690 kN}, status: not_applicable}
    - {name: "boundary, devices that take all the weight", why: 20 × 2700 = 0.9 × 60000, design: box, change: {<<: *weak_box, pile_groups.1.control_load: 2700 kN}, status: fail}
    - {name: or all that the water leaves, why: 9.8 × 3 × 200 of uplift, design: box, change: {<<: *weak_box, pile_groups.1.control_load: 2600 kN, site.water_table: 0 m}, status: fail}
    - {name: or may do so, design: box, change: {<<: *weak_box, pile_groups.1.control_piles: yes}, status: fail}
    - {name: or has no need, design: box, change: {pile_groups.1.moment_capacity: 900 kN-m}, status: pass, never_says: passive_height}
    - name: the larger of two piers draws more
      why: 1.2^1.75 / (1.2^1.75 + 0.8^1.75) = 0.67030 of 200 kN, and 0.78881 of 110 kN·m with the power 3.25
      change: &unequal
        pile_groups.1.grid: ""
        pile_groups.1.positions: [{x: 0 m, y: -4.5 m}, {x: 0 m, y: 2 m, size: 1.2 m, moment_capacity: 100 kN-m}]
        pile_groups.1.moment_capacity: 900 kN-m
        pile_groups.1.loads.seismic_x: {Vx: 181.818182 kN, My: 100 kN-m}
      status: fail
      capacity: 100 kN-m
      values: {size: 1.2 m, H_i: 134.06 kN, M_0: 86.77 kN-m}
      says: pile 2
    - name: the smaller is checked too, and lends the larger no capacity
      why: 0.8^1.5 / (1.2^1.5 + 0.8^1.5) = 0.35247
      change: &one_capacity {<<: *unequal, pile_groups.1.positions.2.moment_capacity: "", pile_groups.1.moment_capacity: 150 kN-m}
      status: pass
      values: {size: 0.8 m, H_i: 70.49 kN}
      says: does not cover every pile

  piles.lateral_soil:
    - name: a short free pile in clay
      why: H (1.5 B + f / 2) = 2.25 c B g², with f = H / 9 c B and g = L − 1.5 B − f
      change: &short {pile_groups.1.tip: 5 m}
      status: pass
      demand: 100 kN
      capacity: 270.11 kN
      from 2017: {why: F_R is 0.65, capacity: 250.82 kN}
    - name: a short fixed pile in clay
      why: 9 c B (L − 1.5 B)
      change: &dragged {<<: *fixed, pile_groups.1.tip: 5 m}
      status: pass
      capacity: 957.6 kN
      from 2017: {why: F_R is 0.65, capacity: 889.2 kN}
    - name: boundary
      change: {<<: *dragged, pile_groups.1.loads.seismic_x.Vx: 870.545454545455 kN}
      status: fail
      never_says: head_fixity
      from 2017: {why: F_R is 0.65, change: {pile_groups.1.loads.seismic_x.Vx: 808.363636363636 kN}}
    - {name: an unstated head is free, change: {<<: *either, pile_groups.1.tip: 5 m, pile_groups.1.loads.seismic_x.Vx: 250 kN}, status: fail, says: head_fixity}
    - name: a long free pile hinges
      why: H (1.5 B + f / 2) = 5120
      change: *either
      status: pass
      capacity: 1332.2 kN
      never_says: head_fixity
      from 2017: {why: F_R is 0.65, capacity: 1292.4 kN}
    - name: a long fixed pile hinges twice
      change: *fixed
      status: pass
      capacity: 1989.4 kN
      from 2017: {why: F_R is 0.65, capacity: 1926.3 kN}
    - name: a moment at the head leaves less
      why: H (1.5 B + f / 2) = 5120 − 1100
      change: {pile_groups.1.loads.seismic_x.My: 1000 kN-m}
      status: pass
      capacity: 1152.8 kN
      from 2017: {why: F_R is 0.65, capacity: 1119.3 kN}
    - name: on linear springs the pile hinges at its own capacity
      change: &hinged {pile_groups.1.moment_capacity: 200 kN-m}
      status: pass
      capacity: 136.06 kN
      from 2017: {why: F_R is 0.65, capacity: 134.47 kN}
    - {name: on curves the check of bending sees to that, change: {<<: *hinged, pile_groups.1.subgrade_modulus: ""}, status: pass, values: {M_hinge: 5120 kN-m}}
    - name: a group weakens the soil
      why: (0.8 + 0.4) / 2 of the pressure
      change: {pile_groups.1.grid: {columns: 2, rows: 1, spacing_x: 2.4 m}}
      status: pass
      demand: 50 kN
      capacity: 1076.0 kN
      from 2017: {why: F_R is 0.65, capacity: 1042.3 kN}
    - name: a short fixed pile in sand
      why: 1.5 γ L² B K_p
      change: &sand {<<: *fixed, pile_groups.1.tip: 3 m, site.layers: [{bottom: 60 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}]}
      status: pass
      capacity: 408.24 kN
      from 2017: {why: F_R is 0.65, capacity: 379.08 kN}
    - name: a short free pile in sand turns about a point above its tip
      why: 3 γ L² B K_p (2^(−2/3) − 1/2), which is 0.78 of what a pivot at the tip gives
      change: {<<: *sand, pile_groups.1.head_fixity: free}
      status: pass
      capacity: 106.11 kN
      from 2017: {why: F_R is 0.65, status: fail, capacity: 98.53 kN}
    - name: a long free pile in sand
      why: 2/3 H f = 5120, with H = 1.5 γ f² B K_p
      change: {<<: *sand, pile_groups.1.head_fixity: free, pile_groups.1.tip: 30 m}
      status: pass
      capacity: 1388.2 kN
      from 2017: {why: F_R is 0.65, capacity: 1354.4 kN}
    - {name: a failure for want of a strength asks for it, change: {site.layers.1.cohesion: ""}, status: undetermined, says: layers with no strength}
    - {name: also under a moment alone, change: {site.layers.1.cohesion: "", pile_groups.1.loads.seismic_x: {My: 100 kN-m}}, status: undetermined}
    - {name: a moment that the soil cannot hold, change: {<<: *either, pile_groups.1.tip: 3 m, pile_groups.1.loads.seismic_x: {My: 900 kN-m}}, status: fail, says: head_fixity}
    - {name: a fill with no strength may not matter, change: *fill, status: pass}
    - {name: a slab that needs no piles, design: box, change: *light, status: not_applicable}
    - {name: no lateral load, design: box, change: *inclusions, status: not_applicable}

  piles.heads_yield:
    - {name: weak piles under a slab that does not need them, design: box, change: *yielding, status: warns}
    - {name: too few to find an equilibrium, design: box, change: {<<: *light, pile_groups.1.grid: {columns: 1, rows: 1}, pile_groups.1.tip: 12 m}, status: warns}
    - {name: weak control piles, design: box, change: &controlled {<<: *weak_box, pile_groups.1.control_load: 2600 kN}, status: warns}
    - {name: boundary, why: 1.1 × 500 / 5, design: box, change: {<<: *one_row, pile_groups.1.control_load: 2600 kN, pile_groups.1.moment_capacity: 110 kN-m}, status: silent}
    - {name: strong ones, design: box, change: *light, status: silent}
    - {name: piles that are relied on fail instead, change: {pile_groups.1.moment_capacity: 100 kN-m}, status: silent}

  piles.moment_capacity:
    - {name: boundary, why: 10 MPa × 0.8³, change: {pile_groups.1.moment_capacity: 5120 kN-m}, status: silent}
    - {name: more than concrete takes, change: {pile_groups.1.moment_capacity: 5130 kN-m}, status: undetermined, says: Check the units}
    - {name: none is given, status: silent}

  piles.elastic_modulus:
    - {name: boundary, change: {<<: *hinged, pile_groups.1.elastic_modulus: 50000 kg/cm2}, status: silent}
    - {name: softer than concrete, change: {<<: *hinged, pile_groups.1.elastic_modulus: 49000 kg/cm2}, status: undetermined, says: Check the units}
    - {name: no capacity rests on it, change: {pile_groups.1.elastic_modulus: 49000 kg/cm2}, status: silent}

  piles.subgrade_modulus:
    - {name: boundary in clay, why: 500 × 50 / 0.8, change: {<<: *hinged, pile_groups.1.subgrade_modulus: 31250 kN/m3}, status: silent}
    - name: stiffer than the clay and the sand near the head
      why: half of each within five sizes; (500 × 25 + 12200 × 4) / 0.8
      change:
        <<: *hinged
        pile_groups.1.subgrade_modulus: 77000 kN/m3
        pile_groups.1.head: 1 m
        pile_groups.1.slab: {width: 2 m, length: 2 m}
        site.layers: [{<<: *clay, bottom: 3 m}, {bottom: 60 m, unit_weight: 18 kN/m3, friction_angle: 33 deg}]
      status: undetermined
      values: {K_credible: 76625 kN/m3}
    - {name: no capacity rests on it, change: {pile_groups.1.subgrade_modulus: 90000 kN/m3}, status: silent}

  piles.lateral:
    - {name: it is asked with no capacity, status: undetermined}
    - {name: the calculation settles it, change: *hinged, status: not_applicable}
    - {name: a size with no capacity of its own, change: *one_capacity, status: undetermined}
    - {name: every size has one, change: *unequal, status: not_applicable}
    - {name: the slab takes every combination, design: box, change: *light, status: not_applicable}
    - {name: inclusions, design: box, change: *inclusions, status: not_applicable}
