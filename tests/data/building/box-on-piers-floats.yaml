# 8 m of water on 600 m² lift 4,800 t. Nine tenths of the weight is 1,768 t, and each of 20 piers holds about 55 t.
format: 1
edition: 2023
project: {name: Cajon sobre pilas}
site:
  zone: II
  water_table: 1 m
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 45 m}
  - {id: SM-2, kind: boring, depth: 45 m}
  - {id: SM-3, kind: boring, depth: 45 m}
  subsidence_rate: 0 cm/year
  layers:
  - {name: Limo arenoso firme, bottom: 12 m, unit_weight: 1.7 t/m3, cohesion: 12 t/m2, elastic_modulus: 6000 t/m2, poisson: 0.35, consolidates: no}
  - {name: Arena, bottom: 45 m, unit_weight: 1.85 t/m3, friction_angle: 38, relative_density: 90 %, elastic_modulus: 15000 t/m2, poisson: 0.3}
building: {group: B, structure: concrete_frame, adjoining: no, height: 4 m, area: 600 m2, perimeter: 100 m, construction_time: 12 months}
pile_groups:
- id: G
  kind: point
  installation: bored
  section: circle
  size: 0.8 m
  head: 9 m
  tip: 15 m
  grid: {columns: 4, rows: 5, spacing_x: 6 m, spacing_y: 7 m}
  cap: {width: 20 m, length: 30 m, thickness: 0.5 m, floor: 8.5 m}
  loads:
    dead: {P: 1100 t}
    live_max: {P: 300 t}
    live_instant: {P: 159 t}
    live_mean: {P: 126 t}
    seismic_x: {Vx: 100 t, My: 300 t-m}
    seismic_y: {Vy: 100 t, Mx: -300 t-m}
excavations:
- id: E
  width: 20 m
  length: 30 m
  depth: 9 m
  surcharge: 1.5 t/m2
  support: braced
  embedment: 4 m
  struts:
    depths: [1 m, 4 m, 7 m]
    spacing: 3 m
    capacity: 300 t
  relief:
  - {layer: Arena, level: 10 m}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  site.subsidence: Estudio de mecánica de suelos, capítulo 7
  piles.lateral: Estudio de mecánica de suelos, capítulo 8
  excavation.neighbours: Estudio de mecánica de suelos, capítulo 9
  excavation.dewatering: Estudio de mecánica de suelos, capítulo 10
  excavation.toe: Estudio de mecánica de suelos, capítulo 11
