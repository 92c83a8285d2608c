# With 20 m of soil dug out, the tip resists about 145 t of its 313.
format: 1
edition: 2023
project: {name: Pila bajo sotano}
site:
  zone: I
  water_table: none
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 45 m}
  - {id: SM-2, kind: boring, depth: 45 m}
  - {id: SM-3, kind: boring, depth: 45 m}
  layers:
  - {name: Arena limosa compacta, bottom: 45 m, unit_weight: 1.8 t/m3, friction_angle: 35, relative_density: 80 %, elastic_modulus: 30000 t/m2, poisson: 0.3}
building: {group: B, structure: concrete_frame, adjoining: no, height: 20 m, area: 900 m2, perimeter: 120 m, construction_time: 12 months}
pile_groups:
- id: P1
  kind: point
  installation: bored
  section: circle
  size: 1 m
  head: 21 m
  tip: 26 m
  grid: {columns: 1, rows: 1}
  cap: {width: 1.5 m, length: 1.5 m, thickness: 1 m, floor: 20 m}
  loads:
    dead: {P: 180 t}
    live_max: {P: 40 t}
    live_instant: {P: 21.2 t}
    live_mean: {P: 16.8 t}
    seismic_x: {Vx: 10 t, My: 0 t-m}
    seismic_y: {Vy: 10 t, Mx: 0 t-m}
excavations:
- id: E
  width: 30 m
  length: 30 m
  depth: 20 m
  surcharge: 1.5 t/m2
  support: braced
  embedment: 4 m
  struts:
    depths: [1 m, 4 m, 7 m, 10 m, 13 m, 16 m, 19 m]
    spacing: 3 m
    capacity: 300 t
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  piles.lateral: Estudio de mecánica de suelos, capítulo 7
  excavation.neighbours: Estudio de mecánica de suelos, capítulo 8
  excavation.toe: Estudio de mecánica de suelos, capítulo 9
