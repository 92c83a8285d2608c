# Nothing shows that the anchors can hold their force.
format: 1
edition: 2023
project: {name: Lomas 8 niveles}
site:
  zone: I
  water_table: none
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 40 m}
  - {id: SM-2, kind: boring, depth: 40 m}
  - {id: SM-3, kind: boring, depth: 40 m}
  layers:
  - {name: Tepetate, bottom: 9 m, unit_weight: 1.75 t/m3, friction_angle: 34, relative_density: 90 %, elastic_modulus: 8000 t/m2, poisson: 0.3, cohesion: 8 t/m2, behaviour: frictional}
  - {name: Pumitica, bottom: 11 m, unit_weight: 1.3 t/m3, friction_angle: 35, relative_density: 80 %, elastic_modulus: 5000 t/m2, poisson: 0.3, cohesion: 2 t/m2, behaviour: frictional}
  - {name: Toba, bottom: 40 m, unit_weight: 1.9 t/m3, friction_angle: 38, relative_density: 95 %, elastic_modulus: 15000 t/m2, poisson: 0.3, cohesion: 15 t/m2, behaviour: frictional}
building: {group: B, structure: concrete_frame, adjoining: yes, height: 26 m, area: 484 m2, perimeter: 88 m, construction_time: 12 months, distortion_limit: 0.004, unit_load: 9 t/m2}
slopes:
- id: Corte
  height: 12 m
  angle: 90
  surcharge: 3 t/m2
  seismic_coefficient: 0
  anchors:
  - {elevation: -6 m, inclination: 15, free_length: 100 m, force: 5000 t, spacing: 3 m}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
