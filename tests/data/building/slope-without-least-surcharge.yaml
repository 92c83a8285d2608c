# Under the least surcharge the factor is 1.39, and 1.67 is required.
format: 1
edition: 2023
project: {name: Corte como talud}
site:
  zone: III
  water_table: none
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 30 m}
  - {id: SM-2, kind: boring, depth: 30 m}
  - {id: SM-3, kind: boring, depth: 30 m}
  layers:
  - {name: Arcilla, bottom: 30 m, unit_weight: 1.3 t/m3, cohesion: 2.2 t/m2, elastic_modulus: 500 t/m2, poisson: 0.45, consolidates: no}
building: {group: B, structure: concrete_frame, adjoining: yes, height: 6 m, area: 100 m2, perimeter: 40 m, construction_time: 12 months, unit_load: 2 t/m2}
slopes:
- {id: T, height: 4.5 m, angle: 60, seismic_coefficient: 0}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.subsidence: Estudio de mecánica de suelos, capítulo 6
