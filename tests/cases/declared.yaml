# A clause that applies and is not declared is `undetermined`.
designs:
  footing at the surface:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B, area: 100 m2, perimeter: 40 m}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 0 m, self_weight: included, boundary: no, loads: {dead: {P: 4 t}}}
  mat at the surface:
    site:
      zone: II
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
    building: {group: B, area: 100 m2, perimeter: 40 m}
    mats:
      - {id: L, width: 2 m, length: 2 m, depth: 0 m, self_weight: included, loads: {dead: {P: 4 t}}}
  footing on wet sand:
    site:
      zone: II
      water_table: 7.9 m
      firm_base: yes
      layers:
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 80 %}
    building: {group: B}
    footings:
      - {id: Z, width: 2 m, length: 2 m, depth: 1 m, self_weight: included, boundary: no, loads: {dead: {P: 200 kN}}}

rules:
  site.neighbours:
    - name: vouched for
      change: {declarations: {site.neighbours: Annex 2}}
      status: declared
    - name: denied
      change: {declarations: {site.neighbours: no}}
      status: fail

  site.bearing_stratum:
    - name: vouched for
      change: {declarations: {site.bearing_stratum: Annex 2}}
      status: declared
    - name: denied
      change: {declarations: {site.bearing_stratum: no}}
      status: fail

  design.structural:
    - name: vouched for
      change: {declarations: {design.structural: Annex 2}}
      status: declared
    - name: denied
      change: {declarations: {design.structural: no}}
      status: fail

  design.procedure:
    - name: vouched for
      change: {declarations: {design.procedure: Annex 2}}
      status: declared
    - name: denied
      change: {declarations: {design.procedure: no}}
      status: fail
    - name: not mentioned
      status: undetermined

  site.tests:
    - name: vouched for
      change: {building.perimeter: 90 m, declarations: {site.tests: Annex 2}}
      status: declared
    - name: denied
      change: {building.perimeter: 90 m, declarations: {site.tests: no}}
      status: fail
    - name: boundary, a footing in zone I at 8 t/m²
      change: {site.zone: I, footings.1.loads.dead.P: 32 t}
      status: not_applicable
    - name: a footing in zone I over 8 t/m²
      change: {site.zone: I, footings.1.loads.dead.P: 32.1 t}
      status: undetermined
    - name: a mat in zone I over 8 t/m²
      design: mat at the surface
      change: {site.zone: I, mats.1.loads.dead.P: 32.1 t}
      status: undetermined
    - name: boundary, a footing in zone II at 5 t/m²
      change: {site.zone: II, footings.1.loads.dead.P: 20 t}
      status: not_applicable
    - name: a footing in zone II over 5 t/m²
      change: {site.zone: II, footings.1.loads.dead.P: 20.1 t}
      status: undetermined
    - name: boundary, a mat in zone II at 2 t/m²
      design: mat at the surface
      change: {site.zone: II, mats.1.loads.dead.P: 8 t}
      status: not_applicable
    - name: a mat in zone II over 2 t/m²
      design: mat at the surface
      change: {site.zone: II, mats.1.loads.dead.P: 8.1 t}
      status: undetermined
    - name: boundary, a footing in zone III at 4 t/m²
      change: {site.zone: III, footings.1.loads.dead.P: 16 t}
      status: not_applicable
    - name: a footing in zone III over 4 t/m²
      change: {site.zone: III, footings.1.loads.dead.P: 16.1 t}
      status: undetermined
    - name: boundary, a mat in zone III at 1.5 t/m²
      design: mat at the surface
      change: {site.zone: III, mats.1.loads.dead.P: 6 t}
      status: not_applicable
    - name: a mat in zone III over 1.5 t/m²
      design: mat at the surface
      change: {site.zone: III, mats.1.loads.dead.P: 6.1 t}
      status: undetermined
    - name: the pressure is net of the overburden
      why: 26 / 4 − 1.63 = 4.87 t/m²
      change: {footings.1.depth: 1 m, footings.1.loads.dead.P: 26 t}
      status: not_applicable

  site.cavities:
    - name: vouched for
      change: {declarations: {site.cavities: Annex 2}}
      status: declared
    - name: denied
      change: {declarations: {site.cavities: no}}
      status: fail
    - name: in zone I
      change: {site.zone: I}
      status: undetermined
    - name: in zone III
      change: {site.zone: III}
      status: not_applicable

  site.subsidence:
    - name: vouched for
      change: {declarations: {site.subsidence: Annex 2}}
      status: declared
    - name: denied
      change: {declarations: {site.subsidence: no}}
      status: fail
    - name: in zone III
      change: {site.zone: III}
      status: undetermined
    - name: in zone I
      change: {site.zone: I}
      status: not_applicable

  shallow.liquefaction:
    - name: vouched for
      design: footing on wet sand
      change: {declarations: {shallow.liquefaction: Annex 2}}
      status: declared
    - name: denied
      design: footing on wet sand
      change: {declarations: {shallow.liquefaction: no}}
      status: fail
    - name: boundary, water 3.5 B below the base
      design: footing on wet sand
      change: {site.water_table: 8 m}
      status: not_applicable
    - name: dry sand
      design: footing on wet sand
      change: {site.water_table: none}
      status: not_applicable
    - name: only clay is under water
      design: footing on wet sand
      change:
        site.water_table: 3 m
        site.layers.1.bottom: 3 m
        site.layers.2: {name: Clay, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
      status: not_applicable
    - name: a mat over a loose bed
      design: mat at the surface
      change: &loose_bed
        site.water_table: 2 m
        site.layers.1.bottom: 19.9 m
        site.layers.2: {name: Sand, bottom: 21 m, unit_weight: 18 kN/m3, friction_angle: 30 deg, relative_density: 69 %}
        site.layers.3: {name: Deep, bottom: 30 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
      status: undetermined
    - {name: a footing far above it too, change: *loose_bed, status: undetermined}
    - name: and piles
      change:
        <<: *loose_bed
        footings: ""
        pile_groups: [{id: G, kind: point, section: square, size: 0.4 m, head: 2 m, tip: 25 m, grid: {columns: 1, rows: 1}, loads: {dead: {P: 9 t}}}]
      status: undetermined
    - {name: "boundary, a bed at 70 %", design: mat at the surface, change: {<<: *loose_bed, site.layers.2.relative_density: 70 %}, status: not_applicable}
    - {name: a bed of unknown density, design: mat at the surface, change: {<<: *loose_bed, site.layers.2.relative_density: ""}, status: undetermined}
    - {name: "boundary, a bed 1 m thick", design: mat at the surface, change: {<<: *loose_bed, site.layers.2.bottom: 20.9 m}, status: not_applicable}
    - {name: "boundary, a bed from 20 m down", design: mat at the surface, change: {<<: *loose_bed, site.layers.1.bottom: 20 m, site.layers.2.bottom: 25 m}, status: not_applicable}
    - name: only what is under water counts
      design: mat at the surface
      change: {<<: *loose_bed, site.layers.1.bottom: 1 m, site.layers.2.bottom: 3 m}
      status: not_applicable
    - name: thin layers that touch are one bed
      design: mat at the surface
      change:
        <<: *loose_bed
        site.layers.2.bottom: 20.5 m
        site.layers.3: {name: More, bottom: 20.95 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}
      status: undetermined

  actions.soil_inertia:
    - name: vouched for
      design: mat at the surface
      change: {declarations: {actions.soil_inertia: Annex 2}}
      status: declared
      from 2004: {why: a0 has a default, status: not_applicable}
      from 2017: {why: a0 has no default, status: declared}
    - name: denied
      design: mat at the surface
      change: {declarations: {actions.soil_inertia: no}}
      status: fail
    - name: a mat in zone I
      design: mat at the surface
      change: {site.zone: I}
      status: not_applicable
    - name: footings alone
      status: not_applicable
