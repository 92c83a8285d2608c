# A base of 2 × 2 m under a basement takes 243 t/m², and resists at most 101.
format: 1
edition: 2023
project: {name: Zapata en sotano}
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
building: {group: B, structure: concrete_frame, adjoining: no, height: 40 m, area: 900 m2, perimeter: 120 m, construction_time: 12 months}
excavations:
- id: E
  width: 30 m
  length: 30 m
  depth: 12 m
  surcharge: 1.5 t/m2
  support: braced
  embedment: 4 m
  struts:
    depths: [1 m, 4 m, 7 m, 10 m]
    spacing: 3 m
    capacity: 300 t
mats:
- id: Z
  width: 2 m
  length: 2 m
  depth: 13 m
  floor: 12 m
  thickness: 0.8 m
  loads:
    dead: {P: 600 t}
    live_max: {P: 120 t}
    live_instant: {P: 63.6 t}
    live_mean: {P: 50.4 t}
    seismic_x: {Vx: 20 t, My: 10 t-m}
    seismic_y: {Vy: 20 t, Mx: -10 t-m}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  excavation.neighbours: Estudio de mecánica de suelos, capítulo 7
  excavation.toe: Estudio de mecánica de suelos, capítulo 8
