# Two bases are 0.1 m apart in plan and 6 m apart in level.
format: 1
edition: 2023
project: {name: Zapatas}
site:
  zone: II
  water_table: none
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 30 m}
  - {id: SM-2, kind: boring, depth: 30 m}
  - {id: SM-3, kind: boring, depth: 30 m}
  subsidence_rate: 0 cm/year
  layers:
  - {name: Limo firme, bottom: 30 m, unit_weight: 1.7 t/m3, cohesion: 8 t/m2, elastic_modulus: 5000 t/m2, poisson: 0.35, consolidates: no}
building: {group: B, structure: concrete_frame, adjoining: no, height: 9 m, area: 120 m2, perimeter: 44 m, construction_time: 12 months, distortion_limit: 0.004}
footings:
- id: Alta
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 0 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 85 t}
    live_max: {P: 15 t}
    live_instant: {P: 7.95 t}
    live_mean: {P: 6.3 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
  floor: 0 m
- id: Baja
  width: 2 m
  length: 2 m
  depth: 7 m
  thickness: 0.5 m
  x: 2.1 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 85 t}
    live_max: {P: 15 t}
    live_instant: {P: 7.95 t}
    live_mean: {P: 6.3 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
  floor: 6 m
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  site.subsidence: Estudio de mecánica de suelos, capítulo 7
