# The mat's figures come from a separate calculation: a plate by finite differences on 21 × 41 even cells, with
# Holl's corner formulas in 150 slices. Its points differ from the product's, hence 5 % on a distortion.
# E_c = 2,200,000 t/m² = 21,574,630 kPa. The method is the same in every edition, so most cases run only in the last.
designs:
  mat:
    site: &site
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 100 kPa, elastic_modulus: 8000 kPa, poisson: 0.4, consolidates: no}
    building: &building {group: B, adjoining: no, structure: masonry, distortion_limit: 0.2 %, height: 6 m, construction_time: 1 year}
    mats:
      - {id: L, width: 10 m, length: 20 m, depth: 1 m, self_weight: included, loads: {dead: {P: 5000 kN}}}
  large footing:
    site: *site
    building: *building
    footings:
      - {id: L, width: 10 m, length: 20 m, depth: 1 m, self_weight: included, loads: {dead: {P: 10000 kN}}}
  grid:
    site: *site
    building: *building
    footings:
      - &strip {id: A, shape: strip, width: 1 m, length: 9 m, x: 0 m, y: 4 m, depth: 1 m, thickness: 0.2 m, self_weight: included,
                loads: {dead: {P: 30 kN/m}}}
      - {<<: *strip, id: B, x: 4 m, loads: {dead: {P: 150 kN/m}}}
      - {<<: *strip, id: C, x: 8 m}
      - {<<: *strip, id: S, width: 9 m, length: 1 m, x: 4 m, y: 0 m}
      - {<<: *strip, id: N, width: 9 m, length: 1 m, x: 4 m, y: 8 m}
  piled slab:
    site: {<<: *site, subsidence_rate: 0 cm/year}
    building: *building
    pile_groups:
      - id: G
        kind: friction
        installation: driven
        section: square
        size: 0.3 m
        head: 1 m
        tip: 3 m
        grid: {columns: 2, rows: 2, spacing_x: 4 m, spacing_y: 4 m}
        slab: {width: 10 m, length: 20 m}
        loads: {dead: {P: 20000 kN}}

rules:
  service.differential:
    - name: a mat that states no stiffness is asked for it if it would dish too much
      why: twice the load of 0.002105
      change: &heavy {mats.1.loads.dead.P: 10000 kN}
      status: undetermined
      demand: "0.00421"
      says: The stiffness of L is missing
      within: 5 %
    - name: and passes if it would not
      why: 0.8 × 0.002105
      change: {mats.1.loads.dead.P: 4000 kN}
      status: pass
      demand: "0.001684"
      within: 5 %
    - {name: stated to be flexible, change: {<<: *heavy, mats.1.stiffness: flexible}, status: fail, says: [The bending of L governs, Deeper beams]}
    - {name: stated to be rigid, change: {<<: *heavy, mats.1.stiffness: rigid}, since: 2023, status: pass, demand: "0", says: one rigid body, never_says: govern}
    - name: a solid slab 40 cm thick
      why: 2 × 0.001715, with the long term's EI of 28,766 kN·m
      change: {<<: *heavy, mats.1.thickness: 0.4 m}
      status: fail
      demand: "0.00343"
      within: 5 %
    - name: one of 80 cm
      since: 2023
      why: 2 × 0.000935, with 230,129 kN·m
      change: {<<: *heavy, mats.1.thickness: 0.8 m}
      status: pass
      demand: "0.00187"
      never_says: [Deeper beams, apart]
      within: 5 %
    - name: a stiffness for the whole section
      since: 2023
      why: 0.000986 with 200,000 kN·m on each of 10 m
      change: {mats.1.stiffness: 2000000 kN-m2}
      status: pass
      demand: "0.000986"
      within: 5 %
    - {name: a box, change: {<<: *heavy, mats.1.depth: 2.5 m}, since: 2023, status: pass, demand: "0"}
    - {name: too shallow for a box, change: {<<: *heavy, mats.1.depth: 2.49 m}, since: 2023, status: undetermined}
    - {name: a box stated to be flexible, change: {<<: *heavy, mats.1.depth: 2.5 m, mats.1.stiffness: flexible}, since: 2023, status: fail}
    - {name: a mat described as a footing, design: large footing, change: {footings.1.thickness: 0.15 m}, since: 2023, status: fail}
    - {name: a footing is no box, design: large footing, change: {footings.1.depth: 2.5 m}, since: 2023, status: undetermined}
    - name: a lone strip
      since: 2023
      design: large footing
      change: {footings.1.shape: strip, footings.1.width: 1 m, footings.1.loads.dead.P: 200 kN/m}
      status: not_applicable
    - name: a load that the soil cannot bear
      since: 2023
      change: {mats.1.thickness: 2 m, site.layers.1.cohesion: 1 kPa}
      status: undetermined
      says: does not converge
    - name: which does not hide a failure elsewhere
      since: 2023
      change: &beside_a_footing
        mats.1.x: 0 m
        mats.1.y: 0 m
        mats.1.thickness: 2 m
        site.layers.1.cohesion: 1 kPa
        footings: [{id: Z, x: 7 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 1200 kN}}}]
      status: fail
      says: L govern
      never_says: Deeper beams
    - {name: nor passes with the rest, change: {<<: *beside_a_footing, footings.1.loads.dead.P: 200 kN}, since: 2023, status: undetermined, says: does not converge}
    - {name: a failure that no stiffness mends, change: {<<: *beside_a_footing, mats.1.thickness: "", site.layers.1.cohesion: 100 kPa}, since: 2023, status: fail}
    - {name: token piles do not excuse a slab, design: piled slab, since: 2023, status: undetermined, says: The stiffness of G is missing}
    - {name: a thin slab on piles, design: piled slab, change: {pile_groups.1.cap: {width: 10 m, length: 20 m, thickness: 0.2 m}}, since: 2023, status: fail}
    - {name: a rigid slab on piles, design: piled slab, change: {pile_groups.1.slab.stiffness: rigid}, since: 2023, status: pass}
    - {name: a slab 5 m wide, design: piled slab, change: {pile_groups.1.slab.width: 5 m}, since: 2023, status: undetermined}
    - {name: a narrower one is a cap, design: piled slab, change: {pile_groups.1.slab.width: 4.99 m}, since: 2023, status: not_applicable}
    - {name: a grid with no beams, design: grid, since: 2023, status: undetermined, says: "The beams of A, B, C and 2 more are missing"}
    - name: a grid with shallow beams
      since: 2023
      design: grid
      change:
        footings.1.beam: &shallow {width: 0.2 m, height: 0.4 m}
        footings.2.beam: *shallow
        footings.3.beam: *shallow
        footings.4.beam: *shallow
        footings.5.beam: *shallow
      status: fail
    - name: a grid with deep beams
      since: 2023
      design: grid
      change: &deep_beams
        footings.1.beam: &deep {width: 0.4 m, height: 1.6 m}
        footings.2.beam: *deep
        footings.3.beam: *deep
        footings.4.beam: *deep
        footings.5.beam: *deep
      status: pass

  mat.interaction:
    - name: a solid slab
      why: EI = 21,574,630 × 0.4³/12 × 0.5, and half of that in the long term. The centre zone has q/s = 1,431 and 1,453 kN/m³
      change: {mats.1.thickness: 0.4 m}
      status: reported
      values:
        EI_short: 57532 kN-m
        EI_long: 28766 kN-m
        twist_share: "1"
        l_bending: 5 m
        settlement: 1.439 cm
        settlement_short: 1.425 cm
        q_mean: 25 kPa
        n_zones.5.x_from: -3.536 m
        n_zones.5.y_to: 7.071 m
        n_zones.5.k_short: 1431 kN/m3
        n_zones.5.k_long: 1453 kN/m3
      never_says: [as flexible, no position]
      within: 1.5 %
    - name: a ribbed slab
      since: 2023
      why: >-
        a T with a flange of 0.3 + 16 × 0.15 = 2.7 m has its centroid 0.3375 m up and I = 0.093488 m⁴; the other 0.8 m of slab
        add 0.000225. Over 3.5 m that is 0.026775, of which the slab's own is 0.00028125
      change: {mats.1.thickness: 0.15 m, mats.1.beam: {width: 0.3 m, height: 1.2 m, spacing: 3.5 m}}
      status: reported
      values: {I_section: 0.026775 m3, twist_share: "0.010504"}
    - name: beams no deeper than the slab add nothing
      since: 2023
      why: 0.3³/12
      change: {mats.1.thickness: 0.3 m, mats.1.beam: {width: 0.3 m, height: 0.3 m, spacing: 3.5 m}}
      status: reported
      values: {I_section: 0.00225 m3}
    - name: beams with no slab
      since: 2023
      why: 0.3 × 1.2³/12/3.5
      change: {mats.1.beam: {width: 0.3 m, height: 1.2 m, spacing: 3.5 m}}
      status: reported
      values: {I_section: 0.012343 m3}
    - name: no stiffness, on a narrower mat
      since: 2023
      change: {mats.1.width: 8 m}
      status: reported
      values: {EI_long: 0 kN-m, q_max: 31.25 kPa, q_min: 31.25 kPa, l_bending: 4 m}
      says: as flexible
    - {name: a wider mat, change: {mats.1.width: 12 m, mats.1.stiffness: flexible}, since: 2023, status: reported, values: {EI_long: 0 kN-m, l_bending: 5 m}}
    - name: the edges of a rigid mat yield
      why: 20 × 5.14 (1 + 0.25 × 1/10 + 0.25 × 0.5) + 16
      change: {mats.1.stiffness: rigid, site.layers.1.cohesion: 20 kPa}
      status: reported
      values: {q_max: 134.22 kPa, q_max_short: 134.22 kPa, own_distortion: "0"}
    - name: on rock
      since: 2023
      why: closed joints 3 m apart give K_sp = 0.3; 3 × (1 + 3/10/3) × 0.3 × 1000 + 16
      change:
        mats.1.stiffness: rigid
        site.layers.1: {name: Tuff, behaviour: rock, bottom: 12 m, unit_weight: 16 kN/m3, unconfined_strength: 1000 kPa,
                        elastic_modulus: 200 MPa, poisson: 0.3, joint_spacing: 3 m, joint_opening: 0 mm}
      status: reported
      values: {q_bearable: 1006 kPa}
    - name: where a box lifts, the water still presses
      since: 2023
      why: 2 m of water
      change: {site.water_table: 1 m, mats.1.depth: 3 m, mats.1.loads.dead.P: 6000 kN, mats.1.loads.dead.My: 5000 kN-m}
      status: reported
      values: {q_min: 19.613 kPa, q_mean: 30 kPa}
    - name: consolidation lowers the modulus
      since: 2023
      why: m_v = 1/8000 adds 9 kPa × 7.639 m/8000 to the centre zone's 1.691 cm; 25/0.01691 and 25/0.02550
      change: &consolidating {site.layers.1.consolidates: yes, site.layers.1.compressibility: 0.000125 m2/kN}
      status: reported
      values: {n_zones.5.k_short: 1479 kN/m3, n_zones.5.k_long: 980.4 kN/m3}
      within: 1.5 %
    - name: swelling does not raise it
      since: 2023
      why: 10/(0.4 × 0.01691), both
      change: {<<: *consolidating, mats.1.loads.dead.P: 2000 kN}
      status: reported
      values: {n_zones.5.k_short: 1479 kN/m3, n_zones.5.k_long: 1479 kN/m3}
      within: 1.5 %
    - name: a mat with no position among others
      since: 2023
      change: {footings: [{id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 200 kN}}}]}
      status: reported
      says: no position
    - {name: a grid has its own report, design: grid, since: 2023, status: silent}
    - {name: a slab on piles has none, design: piled slab, since: 2023, status: silent}

  grid.interaction:
    - name: the beams of a strip
      why: >-
        a T with a flange of 1 m by 0.2 m and a web of 0.4 m by 1.6 m has its centroid 0.6895 m up and I = 0.18645 m⁴.
        2,430 kN bear on 45 − 6 m²
      design: grid
      change: *deep_beams
      status: reported
      values: {I_section: 0.18645 m3, l_bending: 3 m, q_mean: 62.31 kPa, n_zones: "5", n_zones.2.x_from: 3.5 m}
      says: A, B, C and 2 more
    - {name: a mat is no grid, status: silent}

  mat.rigid_box:
    - {name: a box, change: {mats.1.depth: 2.5 m}, status: warns}
    - {name: one that states its stiffness, change: {mats.1.depth: 2.5 m, mats.1.stiffness: rigid}, status: silent}
    - {name: a shallower mat, change: {mats.1.depth: 2.49 m}, status: silent}
    - {name: with its floor on the slab, change: {mats.1.depth: 2.5 m, mats.1.floor: 2 m, mats.1.thickness: 0.5 m}, status: warns}
    - {name: a slab that is buried, change: {mats.1.depth: 2.5 m, mats.1.floor: 1.9 m, mats.1.thickness: 0.5 m}, status: silent}
    - {name: with a floor and no thickness, change: {mats.1.depth: 2.5 m, mats.1.floor: 1 m}, status: warns}
    - {name: on piles, design: piled slab, change: {pile_groups.1.head: 2.5 m, pile_groups.1.tip: 6 m}, status: warns}
    - {name: piles with no slab, design: piled slab, change: {pile_groups.1.head: 2.5 m, pile_groups.1.slab: ""}, status: silent}

  mat.stiffness:
    - name: rigid on a thin slab
      change: &rigid {mats.1.stiffness: rigid, mats.1.thickness: 0.15 m}
      status: undetermined
      says: A depth of 0.15 m over a length of 20 m
      never_says: is credible
    - {name: a fifteenth of its length, change: {<<: *rigid, mats.1.length: 15 m, mats.1.thickness: 1 m}, status: silent}
    - {name: a little less, change: {<<: *rigid, mats.1.length: 15.1 m, mats.1.thickness: 1 m}, status: undetermined}
    - {name: as deep as a box, change: {<<: *rigid, mats.1.length: 60 m, mats.1.thickness: 2.5 m}, status: silent}
    - {name: with deep beams, change: {<<: *rigid, mats.1.beam: {width: 0.3 m, height: 1.5 m, spacing: 4 m}}, status: silent}
    - {name: a box, change: {<<: *rigid, mats.1.depth: 2.5 m}, status: silent}
    - {name: with no thickness its depth counts, change: {mats.1.stiffness: rigid}, status: undetermined, says: A depth of 1 m}
    - {name: no stiffness is stated, change: {mats.1.thickness: 0.15 m}, status: silent}
    - name: more than solid concrete up to the ground
      why: 2,200,000 × 0.6³/12 = 39,600 t·m
      change: {mats.1.depth: 0.6 m, mats.1.stiffness: 39700 t-m2/m}
      status: undetermined
      says: "39600"
      never_says: rigid box
    - {name: as much as that, change: {mats.1.depth: 0.6 m, mats.1.stiffness: 39600 t-m2/m}, status: silent}
    - name: far more than the slab that is described
      why: 3 × 2,200,000 × 0.3³/12 = 14,850 t·m
      change: {mats.1.thickness: 0.3 m, mats.1.stiffness: 14900 t-m2/m}
      status: undetermined
      says: "14850"
    - {name: three times the slab's, change: {mats.1.thickness: 0.3 m, mats.1.stiffness: 14850 t-m2/m}, status: silent}
    - name: a box whose beams are small
      change: {mats.1.depth: 2.5 m, mats.1.beam: {width: 0.2 m, height: 0.4 m, spacing: 7 m}}
      status: undetermined
      says: taken as a rigid box
    - {name: a rigid strip in a grid, design: grid, element: A, change: {footings.1.stiffness: rigid}, status: undetermined}
    - name: a lone strip gains nothing by it
      design: large footing
      change: {footings.1.shape: strip, footings.1.width: 1 m, footings.1.loads.dead.P: 200 kN/m, footings.1.stiffness: rigid}
      status: silent

  mat.beam:
    - {name: 1.5 m above the ground and twenty widths high, change: {mats.1.beam: {width: 0.125 m, height: 2.5 m, spacing: 4 m}}, status: silent}
    - {name: higher, change: {mats.1.beam: {width: 0.3 m, height: 2.51 m, spacing: 4 m}}, status: undetermined}
    - {name: narrower, change: {mats.1.beam: {width: 0.12 m, height: 2.5 m, spacing: 4 m}}, status: undetermined}
    - name: a lone strip gains nothing by its beam
      design: large footing
      change: {footings.1.shape: strip, footings.1.width: 1 m, footings.1.loads.dead.P: 200 kN/m, footings.1.beam: {width: 0.2 m, height: 8 m}}
      status: silent

  unchecked.huge_grid:
    - {name: an ordinary grid, design: grid, status: silent}
    - name: four hundred tie beams
      design: grid
      change:
        tie_beams:
          - &tie {id: T1, footing: A, next_footing: B, spacing: 5 cm, width: 3 cm, height: 20 cm}
          - {<<: *tie, id: T2, footing: C}
          - {<<: *tie, id: T3, footing: S, next_footing: N}
          - {<<: *tie, id: T4, footing: N, next_footing: S}
      status: warns
