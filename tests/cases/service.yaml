# Settlements come from a separate calculation: Boussinesq's corner formulas at 16 × 16 points of each base and
# in 300 slices. The product subdivides to 0.5 %, which is the tolerance wherever they are compared.
designs:
  mat:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - &clay
          name: Clay
          bottom: 12 m
          unit_weight: 16 kN/m3
          cohesion: 50 kPa
          elastic_modulus: 8000 kPa
          poisson: 0.4
          void_ratio: 2
          compression_index: 0.6
          recompression_index: 0.06
          ocr: 1
          consolidation_coefficient: 0.01 cm2/s
    building: &building {group: B, adjoining: no, structure: concrete_frame, height: 10 m, construction_time: 1 year}
    mats:
      - {id: L, width: 10 m, length: 20 m, depth: 1 m, self_weight: included, loads: {dead: {P: 5000 kN}}}
  two footings:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - *clay
    building: *building
    footings:
      - {id: A, x: 0 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 200 kN}}}
      - {id: B, x: 5 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 215 kN}}}
  point piles:
    site:
      zone: II
      water_table: none
      firm_base: yes
      subsidence_rate: 0.6 cm/year
      layers:
        - *clay
    building: *building
    pile_groups:
      - id: G
        kind: point
        section: square
        size: 0.4 m
        head: 1 m
        tip: 7 m
        grid: {columns: 3, rows: 4, spacing_x: 2 m, spacing_y: 2 m}
        loads: {dead: {P: 900 kN}}
  mat on lake clay:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - &lake {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa, elastic_modulus: 8000 kPa, poisson: 0.4,
                 water_content: 150 %, compressibility: 0.001 m2/kN, consolidation_coefficient: 0.01 cm2/s}
    building: {group: B, adjoining: yes, structure: concrete_frame, height: 10 m, construction_time: 1 year}
    mats:
      - {id: L, width: 10 m, length: 20 m, depth: 1 m, self_weight: included, stiffness: rigid, loads: {dead: {P: 5000 kN}}}
  footings on lake clay:
    site: {zone: II, water_table: none, firm_base: yes, layers: [*lake]}
    building: {group: B, adjoining: no, structure: concrete_frame, height: 10 m, construction_time: 1 year, distortion_limit: 0.4 %}
    footings:
      - {id: A, x: 0 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 100 kN}}}
      - {id: B, x: 5 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 100 kN}}}
  crust:
    site:
      zone: II
      water_table: none
      layers: [{name: Crust, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 6 t/m2, consolidates: no}]
    building: *building
    mats:
      - {id: L, width: 10 m, length: 20 m, depth: 1 m, self_weight: included, loads: {dead: {P: 5000 kN}}}

rules:
  service.settlement:
    - name: a light mat
      why: 1.47 cm immediate under 25 kPa, and 8.199 cm deferred under 9 kPa
      status: pass
      demand: 9.669 cm
      capacity: 30 cm
      never_says: settles most
      within: 0.5 %
    - name: a heavy mat
      why: 3.528 cm + 31.63 cm
      change: {mats.1.loads.dead.P: 12000 kN}
      status: fail
      demand: 35.16 cm
      within: 0.5 %
    - name: swelling does not offset the immediate settlement
      why: 1.832 cm immediate, and 1.191 cm of swelling
      change: {mats.1.loads.dead.P: 8000 kN, mats.1.depth: 4 m}
      status: pass
      demand: 1.832 cm
      within: 0.5 %
    - name: two footings load each other
      why: the mean of 12.3 cm and 13.27 cm
      design: two footings
      status: pass
      demand: 12.79 cm
      says: settles most is B
      within: 0.5 %
    - name: without positions there is no pass
      design: two footings
      change: {footings.2.x: "", footings.2.y: ""}
      status: undetermined
      says: position
    - name: but there may be a failure
      design: two footings
      change: {footings.2.x: "", footings.2.y: "", footings.2.loads.dead.P: 900 kN, building.adjoining: yes}
      status: fail
    - name: beside a neighbour
      change: {building.adjoining: yes}
      status: pass
      capacity: 15 cm
    - name: a building not said to stand alone has a neighbour
      change: {building.adjoining: ""}
      status: pass
      capacity: 15 cm
      says: adjoining
    - name: zone I has its own limit only from 2004
      change: {site.zone: I}
      status: pass
      capacity: 30 cm
      from 2004: {why: 9.669 cm is over the limit of the hills, status: fail, capacity: 5 cm}
    - name: zone I beside a neighbour
      since: 2004
      change: {site.zone: I, building.adjoining: yes}
      status: fail
      capacity: 2.5 cm
    - name: zone III beside a neighbour
      change: {site.zone: III, building.adjoining: yes}
      status: pass
      capacity: 15 cm
    - name: a profile may end where the load adds under a tenth of the effective stress
      why: 40 kPa adds 17.3 kPa at 12 m, under 19.2
      change: {site.firm_base: no, mats.1.loads.dead.P: 8000 kN, site.layers.1.ocr: 3}
      status: pass
    - name: but not where it adds more
      why: 47 kPa adds 20.4 kPa
      change: {site.firm_base: no, mats.1.loads.dead.P: 9400 kN, site.layers.1.ocr: 3}
      status: undetermined
      says: deeper soil is needed

  service.emersion:
    - name: nothing unloads the ground
      status: pass
      demand: 0 cm
      capacity: 30 cm
      values: {swelling: 0 cm}
    - name: an over-compensated box
      why: 5 − 64 kPa along the recompression line
      change: {mats.1.loads.dead.P: 1000 kN, mats.1.depth: 4 m}
      status: pass
      demand: 3.949 cm
      within: 0.5 %
    - name: on clay that swells ten times as much
      change: {mats.1.loads.dead.P: 1000 kN, mats.1.depth: 4 m, site.layers.1.recompression_index: 0.6}
      status: fail
      demand: 39.49 cm
      within: 0.5 %
    - name: neither the maximum live load nor flooded cells hold it down
      change:
        mats.1.loads.dead.P: 1000 kN
        mats.1.depth: 4 m
        mats.1.loads.live_max: {P: 8000 kN}
        mats.1.flooded_volume: 300 m3
      status: pass
      demand: 3.949 cm
      within: 0.5 %
    - name: a stated mean live load does
      change:
        mats.1.loads.dead.P: 1000 kN
        mats.1.depth: 4 m
        mats.1.loads.live_max: {P: 8000 kN}
        mats.1.loads.live_mean: {P: 7000 kN}
      status: pass
      demand: 1.191 cm
      within: 0.5 %
    - name: soil that a box may not have does not hold it down
      why: 5 + 0.2 × 23.536 − 64 kPa
      change:
        mats.1.loads.dead.P: 1000 kN
        mats.1.depth: 4 m
        mats.1.self_weight: ""
        mats.1.thickness: 0.2 m
        site.layers.1.recompression_index: 0.6
      status: fail
      demand: 34.09 cm
      says: taken as a box
      within: 0.5 %
    - name: soil that is stated does
      change:
        mats.1.loads.dead.P: 1000 kN
        mats.1.depth: 4 m
        mats.1.self_weight: ""
        mats.1.thickness: 0.5 m
        site.layers.1.recompression_index: 0.6
        mats.1.floor: 0 m
      status: pass
      demand: 0 cm
    - name: a slab as thick as its depth has no soil to doubt
      change: {mats.1.self_weight: "", mats.1.thickness: 0.5 m, mats.1.depth: 0.5 m}
      status: pass
      never_says: taken as a box
    - name: an unloading with no positions cannot pass
      design: two footings
      change: {footings.2.x: "", footings.2.y: "", footings.2.loads.dead.P: 1 kN}
      status: undetermined
      says: position
    - name: boundary, point piles emerge by the limit
      why: 0.6 cm/year × 50 years
      design: point piles
      status: pass
      demand: 30 cm
      capacity: 30 cm
    - name: beside a neighbour the limit halves only from 2004
      design: point piles
      change: {building.adjoining: yes}
      status: pass
      capacity: 30 cm
      from 2004: {why: 30 cm is over half the limit, status: fail, capacity: 15 cm}
    - name: a stated life and share
      why: 0.6 × 40 × 0.25
      design: point piles
      change: {building.design_life: 40 years, pile_groups.1.subsidence_share: 25 %}
      status: pass
      demand: 6 cm
    - name: control piles
      design: point piles
      change: {pile_groups.1.control_piles: yes}
      status: pass
      demand: 0 cm
    - name: point piles need the rate of subsidence
      design: point piles
      change: {site.subsidence_rate: ""}
      status: undetermined
      says: subsidence_rate
    - name: except in zone I
      design: point piles
      change: {site.subsidence_rate: "", site.zone: I}
      status: pass
      demand: 0 cm
    - name: with no positions, past the limit still fails
      design: point piles
      change:
        footings: [{id: A, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 1 kN}}}]
        site.subsidence_rate: 1 cm/year
      status: fail
    - name: boundary, with no positions, reaching the limit settles nothing
      why: the slab displaces 1296 kN of soil, more than its load; both groups emerge 30 cm
      design: point piles
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
        pile_groups.1.slab: {width: 9 m, length: 9 m}
        pile_groups.2: {id: H, kind: point, section: square, size: 0.4 m, head: 1 m, tip: 7 m, positions: [{x: 0 m, y: 0 m}], loads: {dead: {P: 90 kN}}}
      status: undetermined
      says: position
    - name: a slab that displaces more than its load unloads the raft of piles
      why: (900 − 16 × 81) / (4.4 × 6.4) kPa at 7 m, along the recompression line
      design: point piles
      change: {pile_groups.1.slab: {width: 9 m, length: 9 m}, site.subsidence_rate: 0}
      status: pass
      demand: 0.2569 cm
      within: 0.5 %

  service.rate:
    - name: built slowly
      why: 31.63 cm × 0.855 %, Terzaghi's gain in the week after a ramp, with H = 6 m
      change: {mats.1.loads.dead.P: 12000 kN, building.construction_time: 2 years}
      status: pass
      demand: 0.2704 cm
      capacity: 1 cm
      within: 0.5 %
    - name: built quickly
      why: 31.63 cm × 3.370 %, Terzaghi's gain in the week after a ramp, with H = 6 m
      change: {mats.1.loads.dead.P: 12000 kN, building.construction_time: 0.25 years}
      status: fail
      demand: 1.066 cm
      capacity: 1 cm
      within: 0.5 %
    - name: with no time of construction
      change: {building.construction_time: ""}
      status: undetermined
      says: construction_time
    - name: none is needed where nothing consolidates
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
        building.construction_time: ""
      status: pass
      demand: 0 cm
    - name: without positions there is no pass
      design: two footings
      change: {footings.2.x: "", footings.2.y: ""}
      status: undetermined
      says: position
    - name: but there may be a failure
      design: two footings
      change:
        footings.2.x: ""
        footings.2.y: ""
        footings.2.loads.dead.P: 900 kN
        building.construction_time: 1 week
      status: fail

  service.tilt:
    - name: a footing's own turning is not the building's
      design: two footings
      change: {footings.2.loads.dead.Mx: 40 kN-m}
      status: pass
      never_says: base of
    - name: the line through two footings
      why: (13.27 cm − 12.3 cm) / 5 m against 100 / (100 + 3 × 10) %
      design: two footings
      status: pass
      demand: 0.0019391
      capacity: 0.76923 %
      within: 0.5 %
    - name: one much heavier
      design: two footings
      change: {footings.2.loads.dead.P: 400 kN}
      status: fail
      demand: 0.021753
      within: 0.5 %
    - name: the same along y
      design: two footings
      change: {footings.2.loads.dead.P: 400 kN, footings.2.x: 0 m, footings.2.y: 5 m}
      status: fail
      demand: 0.021753
      within: 0.5 %
    - name: a centred mat
      status: pass
      demand: 0
    - name: with no height
      change: {building.height: ""}
      status: undetermined
      says: height
    - name: without positions
      design: two footings
      change: {footings.2.x: "", footings.2.y: ""}
      status: undetermined
    - name: boundary, a load on the edge of the kern
      why: e = 10 m / 6
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
        mats.1.loads.dead.P: 6000 kN
        mats.1.loads.dead.My: 10000 kN-m
      status: pass
    - name: outside the kern an edge lifts, and the tilt is not known
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
        mats.1.loads.dead.P: 6000 kN
        mats.1.loads.dead.My: 10200 kN-m
      status: undetermined
      says: kern
    - name: unless it is already too great
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
        mats.1.loads.dead.P: 6000 kN
        mats.1.loads.dead.My: 10200 kN-m
        site.layers.1.elastic_modulus: 1000 kPa
      status: fail
    - name: a pile raft may pull on one side
      why: e = 1 m, past 4.4 m / 6
      design: point piles
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
        site.layers.1.elastic_modulus: 80000 kPa
        pile_groups.1.loads.dead.My: 900 kN-m
      status: pass
    - name: a mat that turns too far fails though a footing has no position
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
        mats.1.loads.dead.P: 6000 kN
        mats.1.loads.dead.My: 9000 kN-m
        site.layers.1.elastic_modulus: 1000 kPa
        footings: [{id: A, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 1 kN}}}]
      status: fail
    - name: emersion counts against settlement
      why: on rigid ground G emerges 30 cm and H, on control piles 20 m away, does not
      design: point piles
      change:
        site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa, elastic_modulus: 100 GPa, poisson: 0.4, consolidates: no}
        pile_groups.1.x: 0 m
        pile_groups.1.y: 0 m
        pile_groups.2: {id: H, x: 20 m, y: 0 m, kind: point, control_piles: yes, section: square, size: 0.4 m, head: 1 m, tip: 7 m,
                        positions: [{x: 0 m, y: 0 m}], loads: {dead: {P: 90 kN}}}
      status: fail
      demand: 1.5 %
      values: {slope_x.1.s_relative: -30 cm}

  service.differential:
    - name: two footings much alike
      why: (13.27 cm − 12.3 cm) / 5 m
      design: two footings
      status: pass
      demand: 0.0019391
      capacity: 0.004
      says: A and B govern
      within: 0.5 %
      from 2023: {why: "its table is not known, so the limit is asked for", status: undetermined, capacity: "", says: [distortion_limit, is within 2017]}
    - name: one much heavier
      design: two footings
      change: {footings.2.loads.dead.P: 400 kN}
      status: fail
      demand: 0.021753
      capacity: 0.004
      within: 0.5 %
    - name: within the strictest limit, none need be stated
      why: about a third of the 15 kN that gives 0.0019
      design: two footings
      change: {footings.2.loads.dead.P: 205 kN}
      status: pass
      capacity: 0.004
      never_says: is within 2017
      from 2023: {why: no table is known to be stricter, capacity: 0.001}
    - name: just over the strictest limit
      why: 8.1 / 15 of 0.00194 is 0.00105
      design: two footings
      change: {footings.2.loads.dead.P: 208.1 kN}
      status: pass
      from 2023: {why: the limit is asked for, status: undetermined}
    - name: steel frame
      design: two footings
      change: {building.structure: steel_frame}
      status: pass
      capacity: 0.006
      from 2023: {why: "its table is not known, so the limit is asked for", status: undetermined, capacity: "", says: [distortion_limit, is within 2017]}
    - name: panels
      design: two footings
      change: {building.structure: panels}
      status: pass
      capacity: 0.004
      from 2023: {why: "its table is not known, so the limit is asked for", status: undetermined, capacity: "", says: [distortion_limit, is within 2017]}
    - name: masonry
      design: two footings
      change: {building.structure: masonry}
      status: pass
      capacity: 0.002
      from 2023: {why: "its table is not known, so the limit is asked for", status: undetermined, capacity: "", says: [distortion_limit, is within 2017]}
    - name: sensitive finishes
      design: two footings
      change: {building.structure: sensitive_finishes}
      status: fail
      capacity: 0.001
    - name: an unknown structure takes the strictest limit
      design: two footings
      change: {building.structure: ""}
      status: fail
      capacity: 0.001
    - name: a laxer stated limit counts only from 2023
      design: two footings
      change: {building.distortion_limit: 0.5 %}
      status: pass
      capacity: 0.004
      from 2023: {why: "with no table, the stated limit stands", capacity: 0.005}
    - name: a stricter one does
      design: two footings
      change: {building.distortion_limit: 0.3 %}
      status: pass
      capacity: 0.003
    - name: without positions
      design: two footings
      change: {footings.2.x: "", footings.2.y: ""}
      status: undetermined
    - name: a lone group of piles with no slab
      design: point piles
      status: not_applicable

  service.element:
    - name: a mat
      status: reported
      values: {s_immediate: 1.47 cm, s_primary: 8.199 cm, s_secondary: 0 cm, s_centre: 11.4 cm}
      within: 0.5 %
    - name: a void ratio that other data give
      why: e = 0.8 × 2.5 / 1 = 2, as in the mat above
      change: {site.layers.1.void_ratio: "", site.layers.1.water_content: 80 %, site.layers.1.specific_gravity: 2.5, site.layers.1.saturation: 100 %, site.layers.1.dry_unit_weight: 8.1722 kN/m3}
      status: reported
      values: {s_primary: 8.199 cm}
      within: 0.5 %
    - name: clay given by its compressibility
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.compressibility: 0.0005 m2/kN
      status: reported
      values: {s_primary: 3.012 cm}
      within: 0.5 %
    - name: clay said not to consolidate
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
      status: reported
      values: {s_primary: 0 cm}
    - name: point piles are a raft at their tips
      design: point piles
      status: reported
      values: {z_base: 7 m}
    - name: the raft of piles settles under the load over its area
      why: 900 / (4.4 × 6.4) kPa at 7 m, along the virgin line
      design: point piles
      status: reported
      values: {s_primary: 5.198 cm}
      within: 0.5 %
    - name: a compressibility counts for nothing in clay said not to consolidate
      change:
        site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa, elastic_modulus: 8000 kPa, poisson: 0.4,
                        compressibility: 0.0005 m2/kN, consolidates: no}
      status: reported
      values: {s_primary: 0 cm}
      never_says: no position
    - name: creep adds to the deferred settlement
      why: β = 0.2, and T = 43.83 in 50 years; 3.012 β (1 + ln(1 + 1.7 T/β)) / ln 10 = 1.811
      change: &creeping
        site.layers.1: {name: Clay, bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 50 kPa, elastic_modulus: 8000 kPa, poisson: 0.4,
                        compressibility: 0.0005 m2/kN, secondary_compressibility: 0.0001 m2/kN, consolidation_coefficient: 0.01 cm2/s}
      status: reported
      values: {s_secondary: 1.811 cm, s_deferred: 4.823 cm}
      within: 0.5 %
    - name: a footing with no position is said to be computed alone
      design: two footings
      element: B
      change: {footings.2.x: "", footings.2.y: ""}
      status: reported
      says: It has no position

  service.history:
    - name: the time to finish
      why: T = 0.848 at 90 %; 0.848 × 6² / 1e-6 s
      status: reported
      values: {t_finish: 0.96749 year}
    - name: nothing consolidates
      change:
        site.layers.1.void_ratio: ""
        site.layers.1.compression_index: ""
        site.layers.1.recompression_index: ""
        site.layers.1.ocr: ""
        site.layers.1.consolidates: no
      status: silent
    - name: at the end of its life
      why: 1.47 immediate, 3.012 primary and 1.811 secondary
      change: *creeping
      status: reported
      values: {s_at_life: 6.293 cm}
      within: 0.5 %

  service.secondary_missing:
    - {name: a clay that is not the lake's, status: silent}
    - {name: lake clay, design: mat on lake clay, status: warns}
    - {name: it is given, design: mat on lake clay, change: {site.layers.1.secondary_compressibility: 0.01 cm2/kg}, status: silent}

  service.secondary:
    - name: a high value would exceed the limit
      why: 1.47 + 6.024 cm; β = 1 and T = 43.83 add 6.024 (1 + ln(1 + 1.7 T)) / ln 10 = 13.93 cm
      design: mat on lake clay
      status: undetermined
      values: {s_mean: 7.494 cm, s_mean_tried: 21.42 cm}
      says: in Clay
      never_says: [once built, tilt would, distortion would]
      within: 0.5 %
    - name: it would exceed the rate
      why: >-
        with c_v = 2 cm²/s, a week is T = 3.36. Of 7.229 cm of primary, 0.19 % is left and comes in that week,
        and creep adds ln(1 + 1.7 T) / ln 10 = 0.8269 times the whole
      design: mat on lake clay
      change: {building.adjoining: no, site.layers.1.compressibility: 0.00012 m2/kN, site.layers.1.consolidation_coefficient: 2 cm2/s, mats.1.loads.dead.P: 21200 kN}
      status: undetermined
      says: once built
      values: {rate_tried: 5.991 cm}
      within: 0.5 %
    - {name: 21.42 cm are allowed a detached building, design: mat on lake clay, change: {building.adjoining: no}, status: silent}
    - {name: it is given, design: mat on lake clay, change: {site.layers.1.secondary_compressibility: 0.0005 cm2/kg}, status: silent}
    - {name: it is almost nil, design: mat on lake clay, change: {site.layers.1.secondary_compressibility: 0.00049 cm2/kg}, status: undetermined}
    - {name: not lake clay, design: mat on lake clay, change: {site.layers.1.water_content: ""}, status: silent}
    - {name: an eccentric mat would tilt, design: mat on lake clay, change: {building.adjoining: no, building.height: 90 m, mats.1.loads.dead.My: 1000 kN-m}, status: undetermined, says: tilt would}
    - {name: equal footings, design: footings on lake clay, status: silent}
    - {name: unequal footings would distort, design: footings on lake clay, change: {footings.2.loads.dead.P: 125 kN}, status: undetermined, says: distortion would}
    - {name: or tilt, design: footings on lake clay, change: {footings.2.loads.dead.P: 110 kN, building.height: 200 m}, status: undetermined, says: tilt would}
    - {name: a little unequal, design: footings on lake clay, change: {footings.2.loads.dead.P: 110 kN}, status: silent}

  soil.consolidation:
    - {name: a firm crust, design: crust, status: silent}
    - {name: by its voids, design: crust, change: {site.layers.1.void_ratio: 2.6}, status: undetermined, says: void ratio is 2.6, never_says: [dry crust, Its cohesion]}
    - {name: by its water, design: crust, change: {site.layers.1.water_content: 101 %}, status: undetermined, says: water content is 101}
    - {name: by its weight, design: crust, change: {site.layers.1.unit_weight: 1.39 t/m3}, status: undetermined, says: dry crust}
    - {name: a light crust shown to be dry, design: crust, change: {site.layers.1.unit_weight: 1.3 t/m3, site.layers.1.water_content: 50 %}, status: silent}
    - {name: an index of 0.5, design: crust, change: {site.layers.1.compression_index: 0.5}, status: silent}
    - {name: by its index, design: crust, change: {site.layers.1.compression_index: 0.51}, status: undetermined, says: index is 0.51, never_says: [Its compressibility, Its cohesion]}
    - {name: by its curve, design: crust, change: {site.layers.1.curve: [{pressure: 1 kPa, void_ratio: 2.1}, {pressure: 10 kPa, void_ratio: 2}, {pressure: 100 kPa, void_ratio: 1.4}]}, status: undetermined, says: index is 0.6}
    - {name: the greatest compressibility, design: crust, change: {site.layers.1.compressibility: 0.03 cm2/kg}, status: silent}
    - {name: by its compressibility, design: crust, change: {site.layers.1.compressibility: 0.031 cm2/kg}, status: undetermined, says: compressibility is, never_says: Its compression index}
    - {name: 2 t/m², design: crust, change: {site.layers.1.cohesion: 2 t/m2}, status: silent}
    - {name: by its cohesion, design: crust, change: {site.layers.1.cohesion: 1.9 t/m2}, status: undetermined, says: cohesion is 1.9}
    - {name: 4 m of medium clay under water, design: crust, change: {site.layers.1.cohesion: 4.9 t/m2, site.water_table: 8 m}, status: silent}
    - {name: more, design: crust, change: {site.layers.1.cohesion: 4.9 t/m2, site.water_table: 7.9 m}, status: undetermined}
    - name: the same clay in two layers
      design: crust
      change: {site.water_table: 7.9 m, site.layers.1.bottom: 10 m, site.layers.1.cohesion: 4.9 t/m2, site.layers.2: {bottom: 12 m, unit_weight: 16 kN/m3, cohesion: 4 t/m2, consolidates: no}}
      status: undetermined
    - name: a dry crust over it is no part of that
      design: crust
      change: {site.water_table: 13 m, site.layers.1.cohesion: 4 t/m2, site.layers.2: {name: Below, bottom: 17.1 m, unit_weight: 16 kN/m3, cohesion: 4 t/m2, consolidates: no}}
      status: undetermined
      never_says: Crust
    - name: sand beside it adds nothing
      design: crust
      change: {site.layers.1.cohesion: 4.9 t/m2, site.water_table: 8 m, site.layers.2: {bottom: 14 m, unit_weight: 18 kN/m3, friction_angle: 35 deg}}
      status: silent
    - {name: firm clay under water, design: crust, change: {site.layers.1.cohesion: 5 t/m2, site.water_table: 1 m}, status: silent}
    - {name: a thin layer far under water, design: crust, change: {site.layers.1.cohesion: 6 t/m2, site.water_table: 1 m, site.layers.2: {bottom: 14 m, unit_weight: 16 kN/m3, cohesion: 4 t/m2, consolidates: no}}, status: silent}
    - {name: typed as frictional, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.consolidates: "", site.layers.1.void_ratio: 7}, status: undetermined}
    - {name: typed as rock, design: crust, change: {site.layers.1.cohesion: 300 t/m2, site.layers.1.void_ratio: 7}, status: undetermined}
    - {name: dry pumice, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.unit_weight: 1 t/m3}, status: silent}
    - {name: light and under water, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.unit_weight: 1.2 t/m3, site.water_table: 1 m}, status: undetermined}
    - {name: it consolidates, design: crust, change: {site.layers.1.void_ratio: 7, site.layers.1.consolidates: yes}, status: silent}
    - {name: it lies above the base, design: crust, change: {site.layers.1.void_ratio: 7, site.layers.1.bottom: 1 m, site.layers.2: {bottom: 9 m, unit_weight: 18 kN/m3, friction_angle: 35 deg}}, status: silent}

  soil.flat_curve:
    - {name: lake clay, design: crust, change: {site.layers.1.water_content: 150 %, site.layers.1.curve: [{pressure: 1 kPa, void_ratio: 2.1}, {pressure: 10 kPa, void_ratio: 2}, {pressure: 100 kPa, void_ratio: 1.51}]}, status: undetermined, says: at most 0.49}
    - {name: steep enough, design: crust, change: {site.layers.1.water_content: 150 %, site.layers.1.curve: [{pressure: 1 kPa, void_ratio: 2.1}, {pressure: 10 kPa, void_ratio: 2}, {pressure: 100 kPa, void_ratio: 1.5}]}, status: silent}
    - {name: another clay, design: crust, change: {site.layers.1.curve: [{pressure: 1 kPa, void_ratio: 2.1}, {pressure: 10 kPa, void_ratio: 2}, {pressure: 100 kPa, void_ratio: 1.9}]}, status: silent}
    - {name: given by its index, design: crust, change: {site.layers.1.water_content: 150 %, site.layers.1.compression_index: 0.4}, status: silent}

  service.compression_unused:
    - {name: a silt with an index, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.consolidates: "", site.layers.1.compression_index: 0.2}, status: undetermined}
    - {name: said not to consolidate, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.compression_index: 0.2}, status: silent}
    - {name: said to consolidate, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.consolidates: yes, site.layers.1.compression_index: 0.2}, status: silent}
    - {name: sand with none, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.consolidates: ""}, status: silent}
    - {name: left to the doubt about soft clay, design: crust, change: {site.layers.1.cohesion: "", site.layers.1.friction_angle: 30 deg, site.layers.1.consolidates: "", site.layers.1.compression_index: 2}, status: silent}

  service.overlap:
    - name: overlapping footings
      design: two footings
      change: {footings.2.x: 1.9 m}
      status: warns
    - name: boundary, they only touch
      design: two footings
      change: {footings.2.x: 2 m}
      status: silent

  service.lax_distortion:
    - name: above the table of 2017
      design: two footings
      since: 2023
      change: {building.distortion_limit: 0.5 %}
      status: undetermined
    - name: boundary, equal to it
      design: two footings
      since: 2023
      change: {building.distortion_limit: 0.4 %}
      status: silent
    - {name: a lone mat that may bend, since: 2023, change: {building.distortion_limit: 0.5 %}, status: undetermined}
    - name: a lone rigid mat has no distortion
      since: 2023
      change: {building.distortion_limit: 0.5 %, mats.1.stiffness: rigid}
      status: silent
    - {name: just above the table for steel frame, design: two footings, since: 2023, change: {building.structure: steel_frame, building.distortion_limit: 0.601 %}, status: undetermined}
    - {name: just above the table for panels, design: two footings, since: 2023, change: {building.structure: panels, building.distortion_limit: 0.401 %}, status: undetermined}
    - {name: just above the table for masonry, design: two footings, since: 2023, change: {building.structure: masonry, building.distortion_limit: 0.201 %}, status: undetermined}
    - {name: just above the table for sensitive finishes, design: two footings, since: 2023, change: {building.structure: sensitive_finishes, building.distortion_limit: 0.101 %}, status: undetermined}

  # The mat settles 9.669 cm. The piles emerge 50 times the yearly subsidence.
  building.adjoining:
    - {name: within an adjoining building's 15 cm, design: mat, change: {mats.1.boundary: yes}, status: silent}
    - {name: over them, design: mat, change: {mats.1.boundary: yes, mats.1.loads.dead.P: 7000 kN}, status: undetermined, says: L is on the boundary}
    - {name: not on the boundary, design: mat, change: {mats.1.loads.dead.P: 7000 kN}, status: silent}
    - {name: said to adjoin, design: mat, change: {mats.1.boundary: yes, mats.1.loads.dead.P: 7000 kN, building.adjoining: yes}, status: silent}
    - {name: just within them, design: mat, change: {mats.1.boundary: yes, mats.1.loads.dead.P: 6000 kN}, status: silent}
    - {name: it emerges 15 cm, design: point piles, change: {site.subsidence_rate: 0.3 cm/year, pile_groups.1.x: 0 m, pile_groups.1.y: 0 m, footings: [{id: A, x: 30 m, y: 0 m, boundary: yes, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 70 kN}}}]}, status: silent}
    - {name: it emerges more, design: point piles, change: {site.subsidence_rate: 0.31 cm/year, pile_groups.1.x: 0 m, pile_groups.1.y: 0 m, footings: [{id: A, x: 30 m, y: 0 m, boundary: yes, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, loads: {dead: {P: 70 kN}}}]}, status: undetermined}

  building.construction_time:
    - {name: five years, design: mat, change: {building.construction_time: 5 years}, status: silent}
    - {name: longer, design: mat, change: {building.construction_time: 5.1 years}, status: undetermined}
    - {name: nothing consolidates, design: crust, change: {building.construction_time: 12 years}, status: silent}
