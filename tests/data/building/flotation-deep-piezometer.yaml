# The only piezometer lies far under the box. Hydrostatic water lifts 3,600 t against 2,160.
format: 1
edition: 2023
project: {name: Estacionamiento subterraneo}
site:
  zone: II
  water_table: 2 m
  firm_base: yes
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 30 m}
  - {id: SM-2, kind: boring, depth: 30 m}
  - {id: SM-3, kind: boring, depth: 30 m}
  subsidence_rate: 0 cm/year
  piezometers:
  - {depth: 15 m, pressure: 1 t/m2}
  layers:
  - {name: Limo arenoso firme, bottom: 14 m, unit_weight: 1.7 t/m3, cohesion: 10 t/m2, elastic_modulus: 5000 t/m2, poisson: 0.35, consolidates: no}
  - {name: Arena, bottom: 30 m, unit_weight: 1.85 t/m3, friction_angle: 38, relative_density: 90 %, elastic_modulus: 15000 t/m2, poisson: 0.3}
building: {group: B, structure: concrete_frame, adjoining: no, height: 4 m, area: 600 m2, perimeter: 100 m, construction_time: 12 months}
mats:
- id: C1
  width: 20 m
  length: 30 m
  depth: 8 m
  self_weight: included
  loads:
    dead: {P: 2400 t}
    live_max: {P: 600 t}
    live_instant: {P: 318 t}
    live_mean: {P: 252 t}
    seismic_x: {Vx: 100 t, My: 300 t-m}
    seismic_y: {Vy: 100 t, Mx: -300 t-m}
excavations:
- id: E
  width: 20 m
  length: 30 m
  depth: 8 m
  surcharge: 1.5 t/m2
  support: braced
  embedment: 4 m
  struts:
    depths: [1 m, 4 m, 7 m]
    spacing: 3 m
    capacity: 300 t
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  site.subsidence: Estudio de mecánica de suelos, capítulo 7
  actions.soil_inertia: Estudio de mecánica de suelos, capítulo 8
  excavation.neighbours: Estudio de mecánica de suelos, capítulo 9
  excavation.dewatering: Estudio de mecánica de suelos, capítulo 10
  excavation.toe: Estudio de mecánica de suelos, capítulo 11
