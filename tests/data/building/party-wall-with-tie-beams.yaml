# Two storeys of masonry between party walls. Alone, the party strips fail in bearing, 11.47 against 9.61 t/m2.
# Tie beams take the eccentricity and the grid is stiff, so the house passes: (1.3 x (2.8 + 1.27) + 1.5 x 0.56) / 0.9 = 6.8 t/m2,
# and 0.5 t/m more from the beams, against 5 x 6.28 x 0.35 + 1.24 = 12.2.
format: 1
edition: 2023
project: {name: 'casa mamposteria'}
site:
  zone: II
  water_table: 4 m
  firm_base: true
  investigation: heavy
  explorations:
  - {id: SM-1, kind: boring, depth: 25 m}
  - {id: SM-2, kind: boring, depth: 25 m}
  - {id: SM-3, kind: boring, depth: 25 m}
  subsidence_rate: 1 cm/year
  layers:
  - {name: Costra, bottom: 4 m, unit_weight: 1.55 t/m3, cohesion: 5 t/m2, elastic_modulus: 1200 t/m2, poisson: 0.35, consolidates: false}
  - {name: Arcilla, bottom: 10 m, unit_weight: 1.3 t/m3, cohesion: 3.5 t/m2, elastic_modulus: 600 t/m2, poisson: 0.45, void_ratio: 4,
    compression_index: 2, recompression_index: 0.17, ocr: 1.8, consolidation_coefficient: 0.001 cm2/s, secondary_compressibility: 0.002
      cm2/kg}
  - {name: Arena, bottom: 25 m, unit_weight: 1.8 t/m3, friction_angle: 36, relative_density: 85 %, elastic_modulus: 8000 t/m2, poisson: 0.3}
building: {group: B, structure: masonry, adjoining: true, height: 5.6 m, area: 120 m2, perimeter: 46 m, construction_time: 12 months,
  distortion_limit: 0.002}
footings:
- id: A
  shape: strip
  width: 0.9 m
  length: 15 m
  depth: 0.8 m
  thickness: 0.2 m
  beam: {width: 0.2 m, height: 0.8 m}
  x: 0.45 m
  y: 7.5 m
  boundary: true
  loads:
    dead: {P: 2.8 t/m, My: -1.050 t-m/m}
    live_max: {P: 0.56 t/m, My: -0.210 t-m/m}
    live_mean: {P: 0.22 t/m}
    live_instant: {P: 0.28 t/m}
    seismic_x: {Vx: 0 t/m}
    seismic_y: {Vy: 0.9 t/m}
- id: B
  shape: strip
  width: 1.1 m
  length: 15 m
  depth: 0.8 m
  thickness: 0.2 m
  beam: {width: 0.2 m, height: 0.8 m}
  x: 4 m
  y: 7.5 m
  boundary: false
  loads:
    dead: {P: 4.2 t/m}
    live_max: {P: 0.84 t/m}
    live_mean: {P: 0.34 t/m}
    live_instant: {P: 0.42 t/m}
    seismic_x: {Vx: 0 t/m}
    seismic_y: {Vy: 0.9 t/m}
- id: C
  shape: strip
  width: 0.9 m
  length: 15 m
  depth: 0.8 m
  thickness: 0.2 m
  beam: {width: 0.2 m, height: 0.8 m}
  x: 7.55 m
  y: 7.5 m
  boundary: true
  loads:
    dead: {P: 2.8 t/m, My: 1.050 t-m/m}
    live_max: {P: 0.56 t/m, My: 0.210 t-m/m}
    live_mean: {P: 0.22 t/m}
    live_instant: {P: 0.28 t/m}
    seismic_x: {Vx: 0 t/m}
    seismic_y: {Vy: 0.9 t/m}
- id: '1'
  shape: strip
  width: 8 m
  length: 0.8 m
  depth: 0.8 m
  thickness: 0.2 m
  beam: {width: 0.2 m, height: 0.8 m}
  x: 4 m
  y: 0.4 m
  boundary: false
  loads:
    dead: {P: 2.4 t/m}
    live_max: {P: 0.48 t/m}
    live_mean: {P: 0.19 t/m}
    live_instant: {P: 0.24 t/m}
    seismic_x: {Vx: 0.9 t/m}
    seismic_y: {Vy: 0 t/m}
- id: '2'
  shape: strip
  width: 8 m
  length: 0.8 m
  depth: 0.8 m
  thickness: 0.2 m
  beam: {width: 0.2 m, height: 0.8 m}
  x: 4 m
  y: 5 m
  boundary: false
  loads:
    dead: {P: 2.4 t/m}
    live_max: {P: 0.48 t/m}
    live_mean: {P: 0.19 t/m}
    live_instant: {P: 0.24 t/m}
    seismic_x: {Vx: 0.9 t/m}
    seismic_y: {Vy: 0 t/m}
- id: '3'
  shape: strip
  width: 8 m
  length: 0.8 m
  depth: 0.8 m
  thickness: 0.2 m
  beam: {width: 0.2 m, height: 0.8 m}
  x: 4 m
  y: 10 m
  boundary: false
  loads:
    dead: {P: 2.4 t/m}
    live_max: {P: 0.48 t/m}
    live_mean: {P: 0.19 t/m}
    live_instant: {P: 0.24 t/m}
    seismic_x: {Vx: 0.9 t/m}
    seismic_y: {Vy: 0 t/m}
- id: '4'
  shape: strip
  width: 8 m
  length: 0.8 m
  depth: 0.8 m
  thickness: 0.2 m
  beam: {width: 0.2 m, height: 0.8 m}
  x: 4 m
  y: 14.6 m
  boundary: true
  loads:
    dead: {P: 2.4 t/m}
    live_max: {P: 0.48 t/m}
    live_mean: {P: 0.19 t/m}
    live_instant: {P: 0.24 t/m}
    seismic_x: {Vx: 0.9 t/m}
    seismic_y: {Vy: 0 t/m}
declarations: {site.neighbours: 'Estudio de mecánica de suelos, capítulo 1', site.bearing_stratum: 'Estudio de mecánica de suelos, capítulo
    2', site.tests: 'Estudio de mecánica de suelos, capítulo 3', design.structural: 'Estudio de mecánica de suelos, capítulo 4', design.procedure: 'Estudio
    de mecánica de suelos, capítulo 5', site.cavities: 'Estudio de mecánica de suelos, capítulo 6', site.subsidence: 'Estudio de mecánica
    de suelos, capítulo 7'}
tie_beams:
- {id: T-A, footing: A, next_footing: B}
- {id: T-C, footing: C, next_footing: B}
