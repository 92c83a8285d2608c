# A firm base at 4.5 m, in zone III, on ground that sinks 8 cm a year.
format: 1
edition: 2023
project: {name: Losa en el lago}
site:
  zone: III
  water_table: 2 m
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 4.5 m}
  - {id: SM-2, kind: boring, depth: 4.5 m}
  - {id: SM-3, kind: boring, depth: 4.5 m}
  subsidence_rate: 8 cm/year
  layers:
  - {name: Costra, bottom: 3 m, unit_weight: 1.5 t/m3, cohesion: 4 t/m2, elastic_modulus: 800 t/m2, poisson: 0.35, consolidates: no}
  - {name: FAS1, bottom: 4.5 m, unit_weight: 1.18 t/m3, cohesion: 2.5 t/m2, elastic_modulus: 450 t/m2, poisson: 0.45, void_ratio: 7.5, compression_index: 5.5, recompression_index: 0.35, ocr: 1.5, consolidation_coefficient: 0.001 cm2/s, secondary_compressibility: 0.008 cm2/kg}
building: {group: B, structure: concrete_frame, adjoining: yes, height: 14 m, area: 600 m2, perimeter: 100 m, construction_time: 12 months}
mats:
- id: C1
  width: 20 m
  length: 30 m
  depth: 2 m
  self_weight: included
  loads:
    dead: {P: 3300 t}
    live_max: {P: 600 t}
    live_instant: {P: 318 t}
    live_mean: {P: 252 t}
    seismic_x: {Vx: 400 t, My: 3700 t-m}
    seismic_y: {Vy: 400 t, Mx: -3700 t-m}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.subsidence: Estudio de mecánica de suelos, capítulo 6
  actions.soil_inertia: Estudio de mecánica de suelos, capítulo 7
