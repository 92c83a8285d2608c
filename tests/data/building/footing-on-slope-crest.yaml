# A footing and a steep slope, with nothing to say how far apart they are.
format: 1
edition: 2023
project: {name: Zapata en la corona}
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
  - {name: Limo arcilloso, bottom: 30 m, unit_weight: 1.7 t/m3, cohesion: 7 t/m2, elastic_modulus: 6000 t/m2, poisson: 0.35, consolidates: no}
building: {group: B, structure: concrete_frame, adjoining: no, height: 9 m, area: 120 m2, perimeter: 44 m, construction_time: 12 months}
footings:
- id: ZC
  shape: strip
  width: 2 m
  length: 12 m
  depth: 0.8 m
  thickness: 0.4 m
  x: -1.3 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 18 t/m}
    live_max: {P: 3 t/m}
    seismic_x: {Vx: 1 t/m}
    seismic_y: {Vy: 1 t/m}
slopes:
- {id: T, height: 6 m, angle: 75, seismic_coefficient: 0.1}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  site.subsidence: Estudio de mecánica de suelos, capítulo 7
