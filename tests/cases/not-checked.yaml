designs:
  mat:
    site: &site
      zone: I
      water_table: none
      firm_base: yes
      layers:
        - {name: Clay, bottom: 19 m, unit_weight: 16 kN/m3, cohesion: 50 kPa}
        - {name: Sand, bottom: 30 m, unit_weight: 18 kN/m3, friction_angle: 35 deg}
    building: {group: B, area: 100 m2}
    mats:
      - {id: L, width: 10 m, length: 10 m, depth: 1 m, self_weight: included, loads: {dead: {P: 400 t}}}
  piles:
    site: *site
    building: {group: B}
    pile_groups:
      - {id: G, kind: friction, section: square, size: 0.4 m, head: 1 m, tip: 12 m, grid: {columns: 1, rows: 1}, loads: {dead: {P: 9 t}}}
  wall:
    site: *site
    building: {group: B}
    walls:
      - {id: M, height: 3 m, depth: 1 m, base_width: 2 m, base_thickness: 0.3 m, toe: 0.5 m, stem: 0.3 m, backfill: {unit_weight: 18 kN/m3, friction_angle: 30 deg}}

rules:
  design.example:
    - {name: a project's own data, status: silent}
    - {name: an example, change: {example: yes}, status: undetermined, says: invented}
  unchecked.seismic_movement:
    - {name: a mat, status: warns}
  unchecked.box_subsidence:
    - {name: the hills, status: silent}
    - {name: hills that do not sink, change: {site.subsidence_rate: 0}, status: silent}
    - {name: hills that sink, change: {site.subsidence_rate: 1 cm/year}, status: warns}
    - {name: the lake, change: {site.zone: III}, status: warns}
  unchecked.loose_soil:
    - {name: a mat, status: warns}
  unchecked.extrusion:
    - {name: a mat, status: warns}
    - {name: piles, design: piles, status: silent}
  unchecked.gap_under_slab:
    - {name: friction piles, design: piles, status: silent}
    - {name: point piles, design: piles, change: {pile_groups.1.tip: 20 m}, status: warns}
  unchecked.load_tests:
    - {name: piles, design: piles, status: warns}
    - {name: a mat, status: silent}
  unchecked.wall_service:
    - {name: a wall, design: wall, status: warns}
    - {name: a mat, status: silent}
  unchecked.levelling:
    - {name: a mat, status: warns}
    - {name: a wall, design: wall, status: silent}
  unchecked.wind:
    - {name: no wind is given, status: warns}
    - {name: a nil wind, change: {mats.1.loads.wind_x: {Vx: "0"}}, status: warns}
    - {name: some wind, change: {mats.1.loads.wind_y: {Vy: 1 t}}, status: silent}
    - {name: a wall, design: wall, status: silent}
