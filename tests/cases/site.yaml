designs:
  light house:
    site:
      zone: II
      water_table: none
      firm_base: yes
      investigation: light
      explorations: [{id: S-1, depth: 3 m}]
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B, area: 100 m2, perimeter: 40 m}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
  heavy on clay:
    site:
      zone: II
      water_table: none
      firm_base: yes
      explorations: [{id: P-1, depth: 3 m}, {id: S-1, depth: 13 m}]
      layers:
        - {name: Clay, bottom: 10 m, unit_weight: 16 kN/m3, cohesion: 4.9 t/m2}
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 35 deg, cohesion: 1 t/m2, behaviour: frictional}
    building: {group: B, area: 100 m2, perimeter: 100 m}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}

rules:
  site.category:
    - name: a light building
      why: w = 200 / 100
      status: pass
      values: {w: 2 kPa}
      says: Light building
      never_says: [Heavy, investigation made]
    - name: boundary, 5 t/m², 80 m and 2.5 m are still light
      change: {building.unit_load: 5 t/m2, building.perimeter: 80 m, footings.1.depth: 2.5 m}
      status: pass
      never_says: Heavy
      from 2004: {why: the limit is 40 kPa, change: {building.unit_load: 40 kPa}}
    - name: over 5 t/m²
      change: {building.unit_load: 5.01 t/m2}
      status: fail
      says: [its unit load, investigation made]
    - name: over 40 kPa from 2004
      since: 2004
      change: {building.unit_load: 41 kPa}
      status: fail
    - name: the loads overrule a lower stated unit load
      change: {building.unit_load: 1 t/m2, footings.1.loads.dead.P: 501 t}
      status: fail
      values: {w: 5.01 t/m2}
    - name: a strip weighs by its length
      why: 51 × 10 / 100
      change: {footings.1.shape: strip, footings.1.length: 10 m, footings.1.loads.dead.P: 51 t/m}
      status: fail
      values: {w: 5.1 t/m2}
    - name: no foundation, no load
      change: {footings: ""}
      status: pass
      values: {w: 0 kPa}
    - name: over 80 m round
      change: {building.perimeter: 81 m}
      status: fail
      says: ["its perimeter, 81 m, is over 80 m"]
    - name: boundary, 120 m in zone III
      change: {site.zone: III, building.perimeter: 120 m}
      status: pass
    - name: over 120 m in zone III
      change: {site.zone: III, building.perimeter: 121 m}
      status: fail
    - name: deeper than 2.5 m
      change: {footings.1.depth: 2.6 m}
      status: fail
      says: deeper than 2.5 m
    - name: an excavation counts for depth
      change: {excavations: [{id: E, width: 5 m, length: 5 m, depth: 3 m, support: none}]}
      status: fail
    - name: a heavy investigation serves any building
      change: {building.perimeter: 500 m, site.investigation: heavy}
      status: pass
      never_says: investigation made
    - name: boundary, with no area a stated 5 t/m² settles nothing
      change: {building.area: "", building.unit_load: 5 t/m2}
      status: undetermined
      says: area
      from 2004: {why: the limit is 40 kPa, change: {building.unit_load: 40 kPa}}
    - name: with no area, a stated load over the limit is enough
      change: {building.area: "", building.unit_load: 9 t/m2}
      status: fail
    - name: a heavy building with no stated investigation
      change: {building.perimeter: 90 m, site.investigation: ""}
      status: undetermined
    - name: a slope's height counts for depth
      change: {slopes: [{id: T, height: 3 m, angle: 30 deg}]}
      status: fail
    - name: so does a stated basement
      change: {building.basement: {depth: 3 m}}
      status: fail
    - name: a perimeter that cannot enclose the area
      why: 2 √(π × 600) = 86.83 m
      change: {building.area: 600 m2}
      status: fail
      values: {perimeter_counted: 86.83 m}
    - name: the outline overrules a shorter perimeter
      why: with no area a footing may be a slab, and counts by its edges; 2 × (43 + 2) m
      change:
        building: {group: B, perimeter: 40 m, unit_load: 1 t/m2}
        footings.1.x: 0 m
        footings.1.y: 0 m
        footings.2: {id: Y, x: 41 m, y: 0 m, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}
      status: fail
      values: {perimeter_counted: 90 m}

  site.deep_boring:
    - {name: a light building, design: light house, status: not_applicable}
    - {name: the hills, design: heavy on clay, change: {site.zone: I}, status: not_applicable}
    - {name: no foundation, design: heavy on clay, change: {footings: ""}, status: not_applicable}
    - {name: "boundary, 3 m into the firm", design: heavy on clay, status: pass, demand: 13 m, capacity: 13 m}
    - {name: short of it, design: heavy on clay, change: {site.explorations.2.depth: 12.9 m}, status: fail}
    - name: boundary, a clay of 5 t/m² is firm
      design: heavy on clay
      change: {site.layers.1.cohesion: 5 t/m2, site.explorations.2.depth: 3 m}
      status: pass
      demand: 3 m
    - name: lake clay is compressible however strong
      design: heavy on clay
      change: {site.layers.1.cohesion: 6 t/m2, site.layers.1.water_content: 300 %, site.layers.1.unit_weight: 1.2 t/m3}
      status: pass
      demand: 13 m
    - name: a profile that ends in soft soil
      design: heavy on clay
      change: {site.layers.2: "", site.firm_base: no}
      status: undetermined
      says: ends in soft soil
    - name: unless a firm base is stated
      design: heavy on clay
      change: {site.layers.2: ""}
      status: pass
    - name: or a firm layer is described
      design: heavy on clay
      change: {site.firm_base: no}
      status: pass
    - name: a short boring fails whatever lies below
      design: heavy on clay
      change: {site.layers.2: "", site.firm_base: no, site.explorations.2.depth: 12 m}
      status: fail
    - name: a building that may be heavy
      design: heavy on clay
      change: {building.perimeter: "", site.explorations.2.depth: 12 m}
      status: undetermined
    - name: and is bored deep enough all the same
      design: heavy on clay
      change: {building.perimeter: ""}
      status: pass

  site.explorations:
    - name: boundary, one for 80 m, just 2 m below the base
      change: {building.perimeter: 80 m}
      status: pass
      demand: 1
      capacity: 1
    - name: too shallow
      change: {site.explorations.1.depth: 2.99 m}
      status: fail
      demand: 1
      capacity: 0
    - name: past 80 m two are needed, and a shallow one does not count
      change: {building.perimeter: 80.1 m, site.explorations.2: {id: S-2, depth: 2 m}}
      status: fail
      demand: 2
      capacity: 1
    - name: boundary, two for 240 m in zone III
      change: {site.zone: III, building.perimeter: 240 m, site.explorations.2: {id: S-2, depth: 9 m}}
      status: pass
      demand: 2
      capacity: 2
    - name: past 240 m in zone III
      change: {site.zone: III, building.perimeter: 241 m, site.explorations.2: {id: S-2, depth: 9 m}}
      status: fail
      demand: 3
      capacity: 2
    - name: none was made
      change: {site.explorations: []}
      status: fail
      capacity: 0
    - name: with nothing founded, they must pass the toe of a slope
      change: {footings: "", slopes: [{id: T, height: 12 m, angle: 30 deg}]}
      status: fail
      values: {depth_to_explore: 14 m}
    - name: none is listed
      change: {site.explorations: ""}
      status: undetermined
      says: site.explorations
