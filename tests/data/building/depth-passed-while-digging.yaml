# The last floor is in sand, but at 5 m heave is 9.15 against 5.69 t/m².
format: 1
edition: 2023
project: {name: Excavacion que cruza arcilla blanda}
site:
  zone: II
  water_table: 2 m
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 40 m}
  - {id: SM-2, kind: boring, depth: 40 m}
  - {id: SM-3, kind: boring, depth: 40 m}
  layers:
  - {name: Costra, bottom: 3 m, unit_weight: 1.5 t/m3, cohesion: 5 t/m2, elastic_modulus: 900 t/m2, poisson: 0.45, consolidates: no}
  - {name: Arcilla blanda, bottom: 9 m, unit_weight: 1.2 t/m3, cohesion: 1.8 t/m2, elastic_modulus: 400 t/m2, poisson: 0.45, consolidates: no}
  - {name: Arena compacta, bottom: 40 m, unit_weight: 1.85 t/m3, friction_angle: 38, relative_density: 90 %, elastic_modulus: 12000 t/m2, poisson: 0.3}
building: {group: B, structure: concrete_frame, adjoining: yes, height: 20 m, area: 600 m2, perimeter: 100 m, construction_time: 12 months, unit_load: 9 t/m2}
excavations:
- id: E
  width: 20 m
  length: 30 m
  depth: 9.5 m
  surcharge: 1.5 t/m2
  support: braced
  embedment: 4 m
  struts:
    depths: [1 m, 4 m, 7 m]
    spacing: 3 m
    capacity: 300 t
  relief:
  - {layer: Arena compacta, level: 10.5 m}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  site.subsidence: Estudio de mecánica de suelos, capítulo 7
  excavation.neighbours: Estudio de mecánica de suelos, capítulo 8
  excavation.dewatering: Estudio de mecánica de suelos, capítulo 9
  excavation.toe: Estudio de mecánica de suelos, capítulo 10
