# Together, the footings put 11.1 t/m² on a clay that takes 6.59.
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
  - {name: Costra arenosa, bottom: 3 m, unit_weight: 1.7 t/m3, friction_angle: 36, relative_density: 80 %, elastic_modulus: 6000 t/m2, poisson: 0.3}
  - {name: Arcilla blanda, bottom: 7 m, unit_weight: 1.3 t/m3, cohesion: 1.5 t/m2, elastic_modulus: 1200 t/m2, poisson: 0.45, void_ratio: 2, compression_index: 0.3, recompression_index: 0.03, ocr: 3, consolidation_coefficient: 0.001 cm2/s}
  - {name: Toba, bottom: 30 m, unit_weight: 1.9 t/m3, friction_angle: 38, relative_density: 90 %, elastic_modulus: 20000 t/m2, poisson: 0.3}
building: {group: B, structure: concrete_frame, adjoining: no, height: 21 m, area: 132 m2, perimeter: 46 m, construction_time: 12 months, distortion_limit: 0.004}
footings:
- id: Z00
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 0 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z01
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 0 m
  y: 2.3 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z02
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 0 m
  y: 4.6 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z03
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 0 m
  y: 6.9 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z04
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 0 m
  y: 9.2 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z10
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 2.3 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z11
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 2.3 m
  y: 2.3 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z12
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 2.3 m
  y: 4.6 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z13
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 2.3 m
  y: 6.9 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z14
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 2.3 m
  y: 9.2 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z20
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 4.6 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z21
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 4.6 m
  y: 2.3 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z22
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 4.6 m
  y: 4.6 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z23
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 4.6 m
  y: 6.9 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z24
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 4.6 m
  y: 9.2 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z30
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 6.9 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z31
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 6.9 m
  y: 2.3 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z32
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 6.9 m
  y: 4.6 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z33
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 6.9 m
  y: 6.9 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z34
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 6.9 m
  y: 9.2 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z40
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 9.2 m
  y: 0 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z41
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 9.2 m
  y: 2.3 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z42
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 9.2 m
  y: 4.6 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z43
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 9.2 m
  y: 6.9 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
- id: Z44
  width: 2 m
  length: 2 m
  depth: 1 m
  thickness: 0.5 m
  x: 9.2 m
  y: 9.2 m
  boundary: no
  loads:
    dead: {P: 36 t}
    live_max: {P: 5 t}
    live_instant: {P: 2.65 t}
    live_mean: {P: 2.1 t}
    seismic_x: {Vx: 2 t, My: 2 t-m}
    seismic_y: {Vy: 2 t, Mx: -2 t-m}
declarations:
  site.neighbours: Estudio de mecánica de suelos, capítulo 1
  site.bearing_stratum: Estudio de mecánica de suelos, capítulo 2
  site.tests: Estudio de mecánica de suelos, capítulo 3
  design.structural: Estudio de mecánica de suelos, capítulo 4
  design.procedure: Estudio de mecánica de suelos, capítulo 5
  site.cavities: Estudio de mecánica de suelos, capítulo 6
  site.subsidence: Estudio de mecánica de suelos, capítulo 7
