# Dry ground of 20 kN/m³, so that from 5 m down the drag and the friction are both 30 kPa × 2 m = 60 kN/m. Each pile has a tip of
# (7 × 30 + 500) × 0.25 = 177.5 kN and weighs 117.68 kN, so its head takes 1259.82 kN at most. The slab displaces 14,400 kN.
# Under 500 kN the neutral level is at 5 + (177.5 + 1200 − 617.68) / 120 = 11.332 m.
designs:
  # Nothing compresses, so the only movement is the region's.
  rigid:
    site:
      zone: II
      water_table: none
      firm_base: yes
      subsidence_rate: 5 cm/year
      layers:
        - {name: Clay, bottom: 28 m, unit_weight: 20 kN/m3, cohesion: 30 kPa, elastic_modulus: 1e8 kPa, poisson: 0.4, consolidates: no}
        - &sand {name: Sand, bottom: 32 m, unit_weight: 20 kN/m3, friction_angle: 35 deg, relative_density: 85 %, elastic_modulus: 1e8 kPa, poisson: 0.3}
    building: &building {group: B, adjoining: no, structure: concrete_frame, height: 10 m, construction_time: 1 year}
    pile_groups:
      - &group
        id: G
        kind: friction
        installation: driven
        section: square
        size: 0.5 m
        head: 5 m
        tip: 25 m
        grid: {columns: 4, rows: 4, spacing_x: 3 m, spacing_y: 3 m}
        slab: {width: 12 m, length: 12 m}
        loads: {dead: {P: 22400 kN}}
  soft:
    site:
      zone: II
      water_table: none
      firm_base: yes
      subsidence_rate: 5 cm/year
      layers:
        - {name: Clay, bottom: 28 m, unit_weight: 20 kN/m3, cohesion: 30 kPa, elastic_modulus: 1e8 kPa, poisson: 0.4,
           compressibility: 0.0002 m2/kN, consolidation_coefficient: 0.1 cm2/s}
        - *sand
    building: *building
    pile_groups: [*group]
  # The water stands at the surface, and the pressure at 28 m falls by 56 kPa: by 2 kPa for each metre of depth.
  drawn down:
    site:
      zone: II
      water_table: 0 m
      gravity: 10 m/s2
      firm_base: yes
      subsidence_rate: 1 cm/year
      future_piezometers: [{depth: 28 m, pressure: 224 kPa}]
      layers:
        - {name: Clay, bottom: 28 m, unit_weight: 20 kN/m3, cohesion: 30 kPa, elastic_modulus: 1e8 kPa, poisson: 0.4,
           compressibility: 0.0002 m2/kN, consolidation_coefficient: 0.1 cm2/s}
        - *sand
    building: *building
    pile_groups:
      - {id: G, kind: point, section: square, size: 0.5 m, head: 5 m, tip: 28 m, grid: {columns: 1, rows: 1}, loads: {dead: {P: 500 kN}}}
  dug:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 28 m, unit_weight: 20 kN/m3, cohesion: 30 kPa, elastic_modulus: 10000 kPa, poisson: 0}
    building: *building
    pile_groups: [*group]
    excavations:
      - {id: E, width: 12 m, length: 12 m, depth: 5 m, support: braced, limits: {rebound: 10 cm}}

rules:
  piles.load_sharing:
    - name: piles that do not plunge take the whole net load
      why: 820.1 kN of friction at 18.166 m and the tip at 25 m
      status: reported
      values: {P_on_heads: 8000 kN, P_on_slab: 0 kN, P_held: 20157 kN, z_raft: 19.382 m}
      never_says: [at their capacity, less weight, hangs]
    - name: piles that plunge carry their capacity
      why: 16 × 1259.82; (1200 × 15 + 177.5 × 25) / 1377.5
      change: &plunging {pile_groups.1.loads.dead.P: 44400 kN}
      status: reported
      values: {P_on_heads: 20157 kN, P_on_slab: 9843 kN, z_raft: 16.289 m}
      says: at their capacity
    - name: piles that cannot hold their own weight carry nothing
      why: 4 + (0.7 + 250) × 0.25 = 66.7 kN
      change: {site.layers.1.cohesion: 0.1 kPa, site.layers.1.unit_weight: 10 kN/m3}
      status: reported
      values: {P_on_heads: 0 kN}
    - name: the soil dug out never pulls the piles
      change: &overcompensated {pile_groups.1.loads.dead.P: 10400 kN}
      status: reported
      values: {P_on_heads: 0 kN, P_on_slab: -4000 kN}
      says: less weight
    - {name: with no slab there is nothing to share, change: {pile_groups.1.slab: ""}, status: silent}
    - {name: nor on point piles, change: &point {pile_groups.1.kind: point, pile_groups.1.tip: 28 m}, status: silent}
    - name: control piles carry their control load
      change: &control {<<: *point, pile_groups.1.control_load: 300 kN}
      status: reported
      values: {P_on_heads: 4800 kN, P_on_slab: 3200 kN, z_raft: 28 m}
    - name: and no more than the building weighs in the water
      why: 22,400 − 144 × 5 × 9.80665
      change: &afloat {<<: *point, pile_groups.1.control_load: 2000 kN, site.water_table: 0 m}
      status: reported
      values: {P_on_heads: 15339 kN}
    - name: a building that floats gives them nothing
      change: {<<: *afloat, pile_groups.1.loads.dead.P: 7000 kN}
      status: reported
      values: {P_on_heads: 0 kN}
    - name: controlled friction piles plunge before a greater control load
      change: {<<: *plunging, pile_groups.1.control_load: 2000 kN}
      status: reported
      values: {P_on_heads: 20157 kN}
      never_says: at their capacity
    - name: inclusions punch into their platform
      why: N_q = 18.401; 22,400 × 73.60 / (144 + 69.60); 22,400 − 90 × 144 − 7719 is less than their drag
      change: &inclusions {pile_groups.1.kind: inclusion, pile_groups.1.platform: {thickness: 0.5 m, friction_angle: 30 deg}}
      status: reported
      values: {P_on_heads: 7718.6 kN, P_on_slab: 1721.4 kN}
      says: (1721 kN) on the inclusions
    - name: with no platform their heads take nothing
      change: {pile_groups.1.kind: inclusion}
      status: reported
      values: {P_on_heads: 0 kN}
      says: platform
    - name: they take no more than the net load
      change: {<<: *inclusions, pile_groups.1.loads.dead.P: 14000 kN}
      status: reported
      values: {P_on_heads: 1040 kN}
    - name: and are not pulled
      change: {<<: *inclusions, pile_groups.1.loads.dead.P: 10400 kN}
      status: reported
      values: {P_on_heads: 0 kN}
      says: (0 kN) on the inclusions

  piles.neutral_level:
    - name: the greatest load is at the neutral level
      why: 617.68 + 60 × 6.332; at the head 1377.5 kN resist
      status: reported
      values: {z_neutral: 11.332 m, Q_neutral: 997.6 kN, Q_neutral.1.Q_dragged: 617.68 kN, Q_neutral.1.Q_resisted: 1377.5 kN}
    - name: a foreseen drawdown makes the ground sink, whatever the rate
      design: drawn down
      change: {site.zone: I, site.subsidence_rate: "", pile_groups.1.kind: friction, pile_groups.1.tip: 25 m}
      status: reported

  service.element:
    - name: the raft has the piles' radius of gyration
      why: spread = (19.382 − 11.332) / 2; √(12 × 11.25 + 4.525²)
      status: reported
      values: {raft_width: 12.469 m, raft_length: 12.469 m, side_x: 12.469 m, side_y: 12.469 m, z_base: 11.332 m, q_gross: 51.45 kPa,
               W_passed: 1882.9 kN, Q_reserve: 12157 kN}
    - name: but spreads no further than 1 in 4 from their block
      why: 10.5 + 4.025
      change: {pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 10 m, spacing_y: 10 m}, pile_groups.1.loads.dead.P: 16400 kN}
      status: reported
      values: {raft_width: 14.525 m, raft_length: 14.525 m}
    - name: under plunging piles the soil counts from the slab
      why: k = 20,157 / 30,000; the raft is √(135 + 6.144²) = 13.144 m
      change: *plunging
      status: reported
      values: {z_base: 5 m, k_piles: 67.19 %, side_x: 12.768 m, side_y: 12.768 m, Q_reserve: 0 kN}
    - name: piles hold down the swelling that their shafts can anchor
      why: 19,200 / 23,200 of the way from 5 m to 15.499 m
      change: *overcompensated
      status: reported
      values: {k_anchored: 82.76 %, k_piles: 82.76 %, z_base: 13.688 m}
    - name: boundary, a box that weighs what it displaces
      change: {pile_groups.1.loads.dead.P: 14400 kN}
      status: reported
      values: {k_anchored: 100 %, k_piles: 100 %}
    - name: piles that plunge only under the live load
      why: 0.8276 × 0.6719
      change: {<<: *overcompensated, pile_groups.1.loads.live_max: {P: 34000 kN}}
      status: reported
      values: {k_piles: 55.61 %}
    - name: bored piles add only what they weigh over the soil
      why: 16 × (117.68 − 100)
      change: {pile_groups.1.installation: bored}
      status: reported
      values: {W_passed: 282.9 kN}
    - name: piles of unstated installation add all of it
      change: {pile_groups.1.installation: ""}
      status: reported
      values: {W_passed: 1882.9 kN}
    - name: a slab on control piles settles from its own level
      change: *control
      status: reported
      values: {z_base: 5 m, side_x: 12 m, Q_reserve: 0 kN, W_passed: 0 kN}
    - name: control piles with load to spare
      why: the tips do not plunge; 22,400 − 15,339
      change: *afloat
      status: reported
      values: {Q_reserve: 7061 kN}
    - name: the soil hangs on inclusions no more than their drag
      why: 15,299 kN punch; (1377.5 − 956.2 − 117.68) / 120 = 2.530 m of drag
      change: {<<: *inclusions, pile_groups.1.loads.dead.P: 44400 kN}
      status: reported
      values: {P_hung: 2429 kN, P_on_piles: 17728 kN, z_hung: 6.265 m, z_base: 4.5 m, Q_reserve: 0 kN}
    - name: inclusions on sand take what its tip gives
      why: (560 × 39 + 560) × 0.25 is more than their load and drag
      change: &on_sand {<<: *inclusions, pile_groups.1.tip: 28 m}
      status: reported
      values: {C_p_nominal: 5600 kN, z_raft: 28 m, raft_width: 9.5 m}
    - name: with the scale effect if they are wide
      why: (560 × 39 + 560) × 1 × 0.75³
      change: {<<: *on_sand, pile_groups.1.size: 1 m}
      status: reported
      values: {C_p_nominal: 9450 kN}
    - name: on very loose sand they float
      why: 560 × 0.25; 5 + (140 + 1380 − 482.4 − 135.33) / 120
      change: {<<: *on_sand, site.layers.2.friction_angle: 19 deg, site.layers.2.relative_density: 25 %}
      status: reported
      values: {C_p_nominal: 140 kN, z_neutral: 12.519 m}
    - name: on rock they hold
      why: a tenth of 100 MPa on 0.25 m² is more than 618 kN and 1380 of drag
      change:
        <<: *on_sand
        site.layers.2: {name: Rock, bottom: 32 m, behaviour: rock, unit_weight: 20 kN/m3, unconfined_strength: 100 MPa, elastic_modulus: 1e8 kPa, poisson: 0.3}
      status: reported
      values: {z_raft: 28 m}
    - name: a tip in a lens is not relied on
      why: 500 × 0.25
      change:
        site.layers.1.bottom: 24.5 m
        site.layers.2.bottom: 25.4 m
        site.layers.3: {name: Deep, bottom: 40 m, unit_weight: 20 kN/m3, cohesion: 30 kPa, elastic_modulus: 1e8 kPa, poisson: 0.4, consolidates: no}
        pile_groups.1.kind: point
        pile_groups.1.count_shaft: yes
      status: reported
      values: {C_p_nominal: 125 kN}
    - name: the hard layer stops the settlement at the gap
      design: soft
      change: &landing {site.subsidence_rate: 0, pile_groups.1.tip: 27.98 m}
      status: reported
      values: {s_total: 2 cm}
      within: 1 %
    - name: a few piles on the hard layer stop only their share of it
      why: 4 × 2051 / 0.35 of 44,400 kN
      change:
        site.subsidence_by_depth: [{depth: 28 m, rate: 3.6 cm/year}]
        pile_groups.1.head: 0 m
        pile_groups.1.tip: 27.8 m
        pile_groups.1.grid: {columns: 2, rows: 2, spacing_x: 6 m, spacing_y: 6 m}
        pile_groups.1.loads.dead.P: 44400 kN
      status: reported
      values: {k_landed: 52.79 %}

  service.settlement:
    - {name: subsidence of unknown depth is not set against it, status: pass, values: {is_outrun: no}}
    - name: nor any under inclusions, whose slab follows the soil
      change: {<<: *inclusions, site.subsidence_by_depth: [{depth: 10 m, rate: 4 cm/year}]}
      status: pass
      values: {is_outrun: no}
    - {name: a drawdown is, design: drawn down, status: pass, values: {surely_above: 15.68 cm}}
    - name: the lesser of it and the benchmarks
      design: drawn down
      change: &both {site.subsidence_by_depth: [{depth: 28 m, rate: 0.5 cm/year}]}
      status: pass
      values: {surely_above: 15.68 cm}
    - name: but none in clay only assumed to be normally consolidated
      design: drawn down
      change: {site.layers.1.compressibility: "", site.layers.1.void_ratio: "2", site.layers.1.compression_index: "0.6"}
      status: pass
      values: {surely_above: 0 cm}
    - {name: stopped by the hard layer, design: soft, change: *landing, status: pass, demand: 2 cm, within: 1 %}
    - name: ground that sinks faster than the box leaves it at what it settled while built
      why: 7.19 cm × 0.3018, the degree at the end of a ramp of a year
      design: soft
      change: {site.subsidence_by_depth: [{depth: 10 m, rate: 0 cm/year}], site.layers.1.consolidation_coefficient: 0.01 cm2/s}
      status: pass
      demand: 2.17 cm
      within: 0.5 %
    - name: inclusions with no platform are asked for it if they settle too much
      design: soft
      change: {pile_groups.1.kind: inclusion, site.layers.1.compressibility: 0.002 m2/kN}
      status: undetermined
      says: platform
    - name: the piles' own weight is a large part of the load
      why: 1883 kN beside 2000
      design: soft
      change: {pile_groups.1.loads.dead.P: 16400 kN, site.layers.1.compressibility: 0.005 m2/kN}
      status: fail
      says: more piles
    - name: it is a small one
      why: 1883 kN beside 8000 are under a quarter
      design: soft
      change: {site.layers.1.compressibility: 0.005 m2/kN}
      status: fail
      never_says: more piles
    - name: inclusions with their platform fail
      design: soft
      change: {<<: *inclusions, site.layers.1.compressibility: 0.002 m2/kN}
      status: fail

  service.emersion:
    - name: boundary, all of a slow subsidence is within the limit
      change: {site.subsidence_rate: 0.6 cm/year}
      status: pass
      demand: 30 cm
      never_says: shrinks
    - name: a faster one asks where it takes place
      change: {site.subsidence_rate: 0.61 cm/year}
      status: undetermined
      says: subsidence_by_depth
    - {name: ground that does not sink, change: {site.subsidence_rate: 0}, status: pass, demand: 0 cm, values: {is_offset: no}}
    - {name: a stated share, change: {pile_groups.1.subsidence_share: 10 %}, status: pass, demand: 25 cm}
    - {name: a greater one fails, change: {pile_groups.1.subsidence_share: 20 %}, status: fail, demand: 50 cm, says: shorter or fewer,
       never_says: Control piles would}
    - name: benchmarks
      why: 50 cm over 28 m, and 11.332 m of them above the neutral level
      change: &benchmarks {site.subsidence_by_depth: [{depth: 28 m, rate: 4 cm/year}]}
      status: pass
      demand: 20.236 cm
    - name: a benchmark at the surface gives the rate
      change: {site.subsidence_rate: "", site.subsidence_by_depth: [{depth: 0 m, rate: 5 cm/year}, {depth: 28 m, rate: 4 cm/year}]}
      status: pass
      demand: 20.236 cm
    - name: a share does not override them
      change: {site.subsidence_by_depth: [{depth: 28 m, rate: 3 cm/year}], pile_groups.1.subsidence_share: 1 %}
      status: fail
      demand: 40.47 cm
    - name: the least load has the deepest neutral level
      why: with no live load it is at 15.499 m
      change: {<<: *benchmarks, pile_groups.1.loads.dead.P: 14400 kN, pile_groups.1.loads.live_max: {P: 8000 kN}}
      status: pass
      demand: 27.676 cm
    - name: benchmarks that stop short leave the rest open
      why: 10 cm above 10 m, and 240 cm somewhere below
      change: &short {site.subsidence_by_depth: [{depth: 10 m, rate: 4.8 cm/year}]}
      status: undetermined
      demand: 250 cm
    - name: unless what they show already fails
      change: {site.subsidence_by_depth: [{depth: 10 m, rate: 4 cm/year}]}
      status: fail
    - name: boundary, what they show only reaches the limit
      change: {site.subsidence_by_depth: [{depth: 10 m, rate: 4.4 cm/year}]}
      status: undetermined
    - {name: a share fills in for the rest, change: {<<: *short, pile_groups.1.subsidence_share: 8 %}, status: pass, demand: 20 cm}
    - {name: but not for what they show, change: {<<: *short, pile_groups.1.subsidence_share: 1 %}, status: pass, demand: 10 cm}
    - name: tips that land emerge by all that shrinks above the hard layer, less the gap
      why: 70 − 20
      change: &lands {site.subsidence_by_depth: [{depth: 28 m, rate: 3.6 cm/year}], pile_groups.1.tip: 27.8 m}
      status: fail
      demand: 50 cm
    - name: what shrinks below the deepest benchmark may land them
      why: 10 + 240 − 20
      change: {site.subsidence_by_depth: [{depth: 20 m, rate: 4.8 cm/year}], pile_groups.1.tip: 27.8 m}
      status: undetermined
      demand: 230 cm
    - name: what is known to land them fails without the rest
      why: 70 − 20 are known, and under 30 cm of them above the neutral level
      change: {site.subsidence_by_depth: [{depth: 12 m, rate: 4.9 cm/year}, {depth: 26 m, rate: 3.6 cm/year}], pile_groups.1.tip: 27.8 m}
      status: fail
    - name: with a share, the clay under the tips loses a quarter at most
      why: 10 + 20 / 4
      change: {pile_groups.1.subsidence_share: 4 %, pile_groups.1.tip: 27.8 m}
      status: pass
      demand: 10 cm
      values: {rise_to_hard: 15 cm}
    - name: and no more than the ground sinks
      why: 5 + 20 are all that it sinks
      change: {site.subsidence_rate: 0.5 cm/year, site.subsidence_by_depth: [{depth: 10 m, rate: 0.4 cm/year}], pile_groups.1.subsidence_share: 50 %}
      status: pass
      values: {rise_to_hard: 25 cm}
    - name: with no hard layer the tips never land
      change: {site.layers.2: "", site.layers.1.bottom: 90 m, site.firm_base: no, site.subsidence_by_depth: [{depth: 28 m, rate: 3 cm/year}]}
      status: fail
      demand: 40.47 cm
    - name: point piles emerge by what shrinks above their tips
      change: {<<: *point, site.subsidence_by_depth: [{depth: 28 m, rate: 4.5 cm/year}, {depth: 32 m, rate: 1 cm/year}]}
      status: pass
      demand: 25 cm
    - name: and fail by all of the rate with nothing stated
      change: *point
      status: fail
      says: Control piles would
      never_says: shorter or fewer
    - name: and ask for a benchmark that reaches them
      change: {<<: *short, pile_groups.1.kind: point, pile_groups.1.tip: 28 m}
      status: undetermined
    - name: or for a share
      change: {<<: *short, pile_groups.1.kind: point, pile_groups.1.tip: 28 m, pile_groups.1.subsidence_share: 8 %}
      status: pass
      demand: 20 cm
    - {name: control piles follow the ground, change: {<<: *benchmarks, pile_groups.1.control_load: 300 kN}, status: pass, demand: 0 cm}
    - name: control piles that carry the whole building leave the soil unloaded
      why: 22,400 − 7061 on the piles, whatever the live load adds
      change: {<<: *afloat, pile_groups.1.loads.live_max: {P: 3000 kN}}
      status: pass
      values: {q_least: 169.96 kPa}
    - name: so do those that take more than the net load
      change: {<<: *point, pile_groups.1.control_load: 600 kN}
      status: pass
      values: {ground_is_unloaded: yes}
    - name: point piles pass the unloading to their tips
      why: −4000 / 9.5²
      change: {<<: *point, site.subsidence_rate: 0, pile_groups.1.loads.dead.P: 10400 kN, pile_groups.1.loads.live_max: {P: 8000 kN}}
      status: pass
      values: {q_least: -44.32 kPa}
    - name: control piles under a building that floats carry nothing
      change: {<<: *afloat, pile_groups.1.loads.dead.P: 7000 kN}
      status: pass
      values: {q_least: 0 kPa}
    - name: the consolidation that is sure offsets it
      why: 20.236 − 7.19, by a separate calculation of 9883 kN on the raft; 300 − 29.76 cm are left under the tips
      design: soft
      change: *benchmarks
      status: pass
      demand: 13.05 cm
      within: 0.5 %
      values: {gap_left: 2.7024 m}
    - name: of piles that may be bored, only the weight over the soil's is sure
      change: {<<: *benchmarks, pile_groups.1.installation: ""}
      status: pass
      values: {W_passed_least: 282.9 kN}
    - name: but not past the hard layer
      why: the region alone closes the gap
      design: soft
      change: *lands
      status: fail
      demand: 50 cm
      values: {gap_left: 0 m}
    - name: nor where the clay is only assumed to be normally consolidated
      design: soft
      change:
        <<: *benchmarks
        site.layers.1.compressibility: ""
        site.layers.1.void_ratio: "2"
        site.layers.1.compression_index: "0.6"
      status: pass
      demand: 20.236 cm
    - name: a future drawdown
      why: 0.0002 × 56 / 2 × 28
      design: drawn down
      status: pass
      demand: 15.68 cm
    - name: with its secondary compression
      why: (0.0002 + 0.0001 / ln 10) × 784
      design: drawn down
      change: {site.layers.1.secondary_compressibility: 0.0001 m2/kN}
      status: pass
      demand: 19.085 cm
    - name: the fall at the last reading goes on below it
      why: 0.0002 × (28 / 2 × 14 + 28 × 14)
      design: drawn down
      change: {site.future_piezometers: [{depth: 14 m, pressure: 112 kPa}]}
      status: pass
      demand: 11.76 cm
    - name: a recovery counts for nothing
      design: drawn down
      change: {site.future_piezometers: [{depth: 28 m, pressure: 300 kPa}]}
      status: pass
      demand: 0 cm
    - name: with benchmarks too, the greater counts
      design: drawn down
      change: *both
      status: pass
      demand: 25 cm
    - name: a drawdown needs the clay's compression
      design: drawn down
      change: {site.layers.1.compressibility: ""}
      status: undetermined
      says: compression_index

  piles.movement:
    - name: a box that only emerges
      change: *benchmarks
      status: reported
      values: {fall_at_life: -20.236 cm}
      says: [emerges in the end, greatest fall against the ground, of sure consolidation]
      never_says: worst is taken
    - {name: with the subsidence's depth unknown, status: reported, values: {fall_at_life: -250 cm}, says: worst is taken}
    - name: a box that settles
      design: soft
      change: {site.subsidence_by_depth: [{depth: 28 m, rate: 5 cm/year}]}
      status: reported
      values: {fall_at_life: 7.19 cm, fall_at_life.25.fall_then: 7.19 cm}
      within: 0.5 %
      never_says: emerges
    - name: its table
      change: *benchmarks
      status: reported
      values: {fall_at_life.15.time: 13.5 year, fall_at_life.15.fall_then: -5.059 cm}
      within: 0.5 %
    - {name: ground that does not sink, change: {site.subsidence_rate: 0}, status: silent}
    - {name: control piles, change: *control, status: silent}

  piles.landed:
    - name: tips that land take the gross load and all the drag
      why: >-
        1.4 × (1400 + 135.33) + 1.1 × 60 × 23. The slab's 100 kPa, spread to the tips, takes about 12 from their 560;
        with N_mín = 39 they carry about 2000 kN
      change: *lands
      status: fail
      demand: 3667.5 kN
      says: from then on they are point piles
      from 2004: {why: the drag takes 1.0, demand: 3529.5 kN}
      from 2017: {why: the dead load takes 1.3, demand: 3375.9 kN}
    - name: they may land, and the depth of the subsidence is asked for
      change: {pile_groups.1.tip: 26 m}
      status: undetermined
      says: subsidence_by_depth
    - name: they may land, and would take it
      why: (560 × 39 × 0.35 + 560) × 0.25
      change: &light {pile_groups.1.slab: "", pile_groups.1.head: 2 m, pile_groups.1.loads.dead.P: 1600 kN, pile_groups.1.tip: 26 m}
      status: pass
      capacity: 2051 kN
      says: may reach it
      never_says: from then on
    - name: the shrinkage above the neutral level does not close the gap
      why: 250 cm above 10 m, and none below
      change: {site.subsidence_by_depth: [{depth: 10 m, rate: 0 cm/year}], pile_groups.1.tip: 27.8 m}
      status: not_applicable
    - {name: all of the subsidence does not close the gap, status: not_applicable}
    - {name: nor does ground that does not sink, change: {site.subsidence_rate: 0, pile_groups.1.tip: 27.95 m}, status: not_applicable}
    - name: the box's own settlement closes it
      design: soft
      change: {<<: *landing, pile_groups.1.loads.dead.P: 40000 kN}
      status: fail
    - name: what may shrink and the box's own settlement close it together
      why: 250 cm leave 5 cm
      design: soft
      change: {pile_groups.1.tip: 25.45 m}
      status: undetermined
    - {name: inclusions are not relied on, change: {<<: *lands, pile_groups.1.kind: inclusion}, status: not_applicable}
    - {name: point piles are there already, change: *point, status: not_applicable}

  piles.landed_block:
    - name: each pile takes its load on the hard layer
      change: {<<: *light, pile_groups.1.tip: 27.8 m, site.subsidence_by_depth: [{depth: 28 m, rate: 3.6 cm/year}]}
      status: undetermined
      says: point piles at 28 m
    - {name: they fail there, change: *lands, status: silent}
    - {name: they may not land, change: *light, status: silent}

  site.subsidence_depths:
    - {name: "boundary, a tenth of the subsidence", design: drawn down, change: {site.subsidence_rate: 3.136 cm/year}, status: silent}
    - {name: less, design: drawn down, change: &fast {site.subsidence_rate: 3.2 cm/year}, status: undetermined, says: [15.68 cm, 160 cm]}
    - {name: control piles do not mind, design: drawn down, change: {<<: *fast, pile_groups.1.control_piles: yes}, status: silent}
    - name: a deep benchmark that sinks as the surface does
      design: soft
      change: {site.subsidence_by_depth: [{depth: 70 m, rate: 5 cm/year}]}
      status: undetermined
      says: Down to 28 m
    - name: what shrinks in sand does not count
      design: soft
      change:
        site.subsidence_by_depth: [{depth: 28 m, rate: 5 cm/year}, {depth: 30 m, rate: 1 cm/year}]
        pile_groups.1.kind: point
        pile_groups.1.tip: 30 m
      status: undetermined
      values: {clay_shrinks: 0 cm}
    - name: the tenth is of that clay's share
      why: 15 cm against 0.1 × 28/56 × 250
      design: soft
      change:
        site.layers.3: {name: Deep, bottom: 60 m, unit_weight: 20 kN/m3, cohesion: 60 kPa}
        site.subsidence_by_depth: [{depth: 28 m, rate: 4.7 cm/year}]
      status: silent
    - name: benchmarks that stop short leave the rest to that clay
      design: soft
      change: {site.subsidence_by_depth: [{depth: 10 m, rate: 5 cm/year}]}
      status: silent
    - {name: with no clay the subsidence is deep, change: {site.subsidence_by_depth: [{depth: 70 m, rate: 5 cm/year}]}, status: silent}
    - {name: nothing is stated by depth, design: soft, status: silent}

  excavation.expected_rebound:
    - name: driven piles anchor the floor
      why: the shafts take 6.667 kPa a metre from each end; what is left of Boussinesq's relief is integrated in 4000 slices
      design: dug
      status: reported
      values: {rebound: 5.13 cm, A_anchored: 144 m2}
      within: 0.5 %
    - {name: bored ones may come after the digging, design: dug, change: {pile_groups.1.installation: bored}, status: reported, values: {rebound: 10.58 cm}}
    - {name: inclusions take no tension, design: dug, change: {pile_groups.1.kind: inclusion}, status: reported, values: {rebound: 10.58 cm}}
    - name: a strip has its share of the piles
      design: dug
      change: {excavations.1.length: 4 m, building.area: 200 m2}
      status: reported
      values: {A_anchored: 200 m2}

  excavation.piles_first:
    - {name: the limit is met with the piles' help, design: dug, status: warns, says: 16 piles}
    - {name: no limit is set, design: dug, change: {excavations.1.limits: ""}, status: silent}
    - {name: "boundary, heads 2.5 m under the floor", design: dug, change: {pile_groups.1.head: 7.5 m}, status: warns}
    - {name: heads deeper are another pit's, design: dug, change: {pile_groups.1.head: 7.6 m}, status: silent}
    - {name: heads above the floor stand elsewhere, design: dug, change: {pile_groups.1.head: 4.4 m}, status: silent}
