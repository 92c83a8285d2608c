# How a design may be spelled. Case, accents, spaces, dashes and "de" do not matter, except that a
# one-letter symbol keeps its case. The first spelling of each line is the Spanish one that Cimenta writes.
#
# A line for `Model.field` adds to the line for `field`. The labels in text/fields.yaml and the words in
# text/words.yaml are accepted too.

keys:
  format: formato
  edition: edición, norma, NTC
  scope: alcance
  example: ejemplo
  project: proyecto
  site: sitio, terreno
  building: edificio, construcción, edificación
  footings: zapatas
  mats: losas, cajones, losas y cajones, losas de cimentación
  pile_groups: grupos de pilotes, pilotes, pilas, piles
  tie_beams: trabes de liga, contratrabes de liga, trabes de volteo, strap beams
  excavations: excavaciones
  walls: muros, muros de contención
  slopes: taludes
  fills: rellenos, terraplenes
  declarations: declaraciones
  claims: afirmaciones, valores reportados, aseveraciones
  reactions: reacciones
  ignore: ignorar
  left_out: no leído

  # Shared by several parts
  id: clave, nombre, name, identificador, marca
  name: nombre
  kind: tipo, type
  width: ancho, lado x, Bx, Lx
  length: largo, lado y, By, Ly, longitud
  depth: profundidad, prof
  height: altura
  thickness: espesor
  floor: piso, nivel de piso
  x: x
  y: y
  size: tamaño
  pressure: presión
  angle: ángulo, inclinación
  surcharge: sobrecarga
  severe_vibration: vibración severa
  affects_neighbours: afecta a vecinos, afecta a colindantes, affects neighbors
  boundary: colindancia, de colindancia
  water_table: nivel freático, NAF, nivel de aguas freáticas
  layers: estratos, estratigrafía, capas
  layer: estrato
  spacing: separación
  elevation: elevación, cota

  # Project and building
  address: dirección, ubicación, domicilio
  owner: propietario
  author: autor, proyectista
  group: grupo
  structure: estructura
  adjoining: colindante, colindancia, colindancias
  area: área
  perimeter: perímetro
  unit_load: peso unitario medio, w
  construction_time: tiempo de construcción, duración de la obra
  design_life: vida útil
  storeys: niveles, pisos, número de niveles, stories
  basement: sótano
  base_shear_x: cortante basal x
  base_shear_y: cortante basal y
  distortion_limit: distorsión admisible

  # Site
  zone: zona
  capillary_rise: ascenso capilar
  piezometers: piezómetros, piezometría
  gravity: gravedad, g
  subsidence_rate: hundimiento regional, velocidad de hundimiento
  subsidence_by_depth: hundimiento por profundidad, bancos profundos, bancos de nivel, deep benchmarks
  rate: velocidad, velocidad de hundimiento
  future_piezometers: piezómetros futuros, piezometría futura, abatimiento futuro
  a0: a0, ao, aceleración del terreno, aceleración máxima del terreno
  firm_base: base firme
  firm_base_permeable: base firme permeable
  investigation: investigación
  explorations: exploraciones, sondeos
  Exploration.id: clave, sondeo, exploración
  Piezometer.pressure: presión, u

  # Layers
  Extent.name: nombre, estrato, layer, capa
  top: cima, de, desde, from, prof ini, prof inicial, profundidad inicial
  bottom: fondo, a, A, hasta, to, prof fin, prof final, profundidad final
  Extent.thickness: espesor, H, h
  behaviour: comportamiento, behavior
  unit_weight: peso volumétrico, γ, γm, γt, γnat, gamma, peso vol, peso volumétrico natural, peso unitario
  density: densidad, ρ
  dry_unit_weight: peso volumétrico seco, γd, gamma d
  saturated_unit_weight: peso volumétrico saturado, γsat, gamma sat
  void_ratio: relación de vacíos, e, e0, eo
  porosity: porosidad, n
  specific_gravity: densidad de sólidos, Ss, Gs
  saturation: saturación, Gw, Sr
  water_content: contenido de agua, humedad, contenido natural de agua, w, W, ω
  uscs: SUCS, clasificación SUCS, clasificación
  grading: granulometría
  Sieve.size: abertura, diámetro
  passing: pasa, que pasa
  retained: retenido
  pan: charola
  gravel: grava, gravas
  sand: arena, arenas
  fines: finos
  uniformity: uniformidad, Cu
  curvature: curvatura
  liquid_limit: límite líquido, LL, wL
  plastic_limit: límite plástico, LP, PL, wP
  plasticity_index: índice plástico, IP, PI, índice de plasticidad
  non_plastic: no plástico
  cohesion: cohesión, c, C
  Layer.cohesion: cohesión, cu, su, cohesión no drenada
  unconfined_strength: compresión simple, qu
  friction_angle: ángulo de fricción, φ, φ', φ*, ø, phi, fi, ángulo de fricción interna
  undrained_friction_angle: ángulo de fricción no drenado, φu, phi u
  relative_density: compacidad relativa, Dr, densidad relativa
  n60: N60, número de golpes corregido
  joint_spacing: separación de juntas, espaciamiento de juntas
  joint_opening: abertura de juntas
  adhesion: adherencia
  at_rest_coefficient: coeficiente en reposo, K0, Ko
  permeable: permeable
  elastic_modulus: módulo de elasticidad, E, módulo elástico
  poisson: relación de Poisson, ν, μ, nu
  drained_poisson: relación de Poisson drenada, ν'
  consolidates: se consolida, consolida
  compression_index: índice de compresión, Cc
  recompression_index: índice de recompresión, Cr, Cs
  preconsolidation: preconsolidación, pc, p'c, σ'p, σ'c
  ocr: OCR
  curve: curva, curva de compresibilidad
  compressibility: compresibilidad, mv
  secondary_compressibility: compresibilidad secundaria, mt
  rebound_compressibility: compresibilidad en descarga, Me
  cavities: cavidades
  consolidation_coefficient: coeficiente de consolidación, cv

  # Loads
  loads: cargas
  load_height: altura de las cargas
  outdated: por actualizar
  dead: muerta, CM
  live_max: viva máxima, CVmax, CV, viva, carga viva
  live_instant: viva instantánea, CVinst, CVi, viva accidental, CVacc
  live_mean: viva media, CVmed
  seismic_x: sismo x, SX
  seismic_y: sismo y, SY
  wind_x: viento x, VX, WX
  wind_y: viento y, VY, WY
  P: P, axial
  Vx: Vx, cortante x
  Vy: Vy, cortante y
  Mx: Mx, momento x
  My: My, momento y
  spectral: espectral
  element: elemento, clave, id, cimiento, zapata, losa, grupo, footing
  case: caso, caso de carga

  # Claims
  rule: regla, revisión, check
  demand: demanda
  Claim.capacity: capacidad

  # Reactions
  files: archivos, archivo, file
  joints: nudos, nodos
  joint: nudo, nodo
  cases: casos
  load: carga
  step: paso
  lateral_cases: casos laterales
  ignored_joints: nudos ignorados, nodos ignorados, ignorar nudos, ignore joints
  ignored_cases: casos ignorados, ignorar casos, ignore cases

  # Footings and mats
  Footing.id: clave, zapata, footing
  Mat.id: clave, losa, cajón, mat
  shape: forma
  ShallowFoundation.width: ancho, B
  ShallowFoundation.length: largo, L
  ShallowFoundation.depth: desplante, Df
  ShallowFoundation.thickness: peralte
  diameter: diámetro
  self_weight: peso propio
  stiffness: rigidez, EI, rigidez a flexión
  beam: contratrabe, contratrabes
  GradeBeam.height: peralte
  footing: zapata, de, desde, from, zapata de colindancia
  next_footing: zapata vecina, a, hasta, to, zapata interior
  TieBeam.height: peralte
  passive_height: altura con empuje pasivo
  compacted_backfill: relleno compactado
  construction_dead: peso en construcción
  flooded_volume: volumen inundado

  # Piles
  PileGroup.id: clave, grupo, group
  installation: instalación, procedimiento
  section: sección
  PileGroup.size: diámetro o lado, diámetro, lado
  head: cabeza
  tip: punta
  grid: retícula
  columns: columnas
  rows: filas, renglones
  spacing_x: separación x
  spacing_y: separación y
  positions: posiciones
  slab: losa
  cap: cabezal
  Cap.thickness: peralte
  count_shaft: contar fuste
  drag: arrastre
  negative_friction: fricción negativa
  control_piles: pilotes de control
  control_load: carga de control
  bell: campana, ampliación
  platform: plataforma, plataforma de transferencia, capa de reparto
  Position.size: diámetro o lado, diámetro, lado
  subsidence_share: porcentaje del hundimiento
  subgrade_modulus: módulo de reacción
  head_fixity: condición de la cabeza
  moment_capacity: momento resistente
  strain_50: ε50, deformación al 50 por ciento

  # Excavations and slopes
  Excavation.id: clave, excavación, excavation
  support: soporte, ademe
  neighbour_distance: distancia al vecino, distancia a vecinos, neighbor distance
  backfilled: se rellena
  wall: muro del ademe, pared
  embedment: empotramiento, pata
  struts: troqueles, puntales
  depths: profundidades, niveles
  capacity: resistencia, capacidad
  relief: abatimientos, abatimiento, pozos de alivio
  level: nivel
  stages: etapas
  Stage.name: nombre, etapa, stage
  limits: límites
  rebound: expansión
  settlement: asentamiento
  Slope.id: clave, talud, slope
  seismic_coefficient: coeficiente sísmico, kh
  pore_pressure_ratio: relación de presión de poro, ru
  surface_elevation: elevación de la superficie
  crack: grieta
  water: agua
  circle: círculo
  radius: radio
  crest: corona en planta, línea de la corona
  ground: perfil, perfil del terreno
  contacts: contactos
  water_line: línea de agua
  surcharge_strips: franjas de sobrecarga
  start: inicio, desde
  end: fin, hasta
  anchors: anclas, anclajes
  inclination: inclinación
  free_length: longitud libre
  force: fuerza

  # Walls
  Wall.id: clave, muro, wall
  Wall.depth: desplante, Df
  base_width: ancho de la base
  base_thickness: peralte de la base, espesor de la base
  toe: puntera, punta
  stem: corona, espesor de la corona
  front_batter: escarpio frontal
  back_batter: escarpio posterior
  base_friction: fricción en la base
  base_adhesion: adherencia en la base
  wall_friction: fricción con el muro, δ
  passive_share: porcentaje del pasivo
  restrained: restringido
  seismic: sismo
  horizontal: horizontal, kh
  vertical: vertical, kv
  backfill: relleno
  Backfill.layers: capas
  slope: pendiente, β
  slope_length: longitud de la pendiente
  strip_loads: cargas en franja
  distance: distancia
  drained: drenado
  compacted: compactado
  roller: rodillo

  # Fills
  Fill.id: clave, relleno, fill
  use: uso
  specified: grado especificado, grado de compactación
  water_band: tolerancia de humedad
  water_below: tolerancia seca
  water_above: tolerancia húmeda
  proctor: Proctor, puntos Proctor
  max_dry_unit_weight: peso volumétrico seco máximo, PVSM, γd max
  optimum_water_content: humedad óptima, contenido óptimo de agua, w opt
  tests: calas, pruebas, pruebas de campo, field tests
  FieldTest.id: clave, cala, prueba, test
  cbr: VRS, CBR
  swell: expansión
  largest_particle: tamaño máximo

# A line for `field.choice` is for that field alone, and may add a word to a field that takes a number.
choices:
  I: I, 1, zona I, zona 1, zone I, lomas, zona de lomas
  II: II, 2, zona II, zona 2, zone II, transición, zona de transición
  III: III, 3, zona III, zona 3, zone III, lago, zona de lago, IIIa, IIIb, IIIc, IIId
  A: A, A1, A2, grupo A, group A
  B: B, B1, B2, grupo B, group B
  water_table.none: ninguno, no, no hay, no existe, sin NAF, no detectado, no se detectó, no se encontró, seco, dry
  included: incluido
  rigid: rígida, rígido
  flexible: flexible
  whole: completo, completa, total
  partial: parcial
  cohesive: cohesivo, cohesiva
  frictional: friccionante, friccional, granular
  rock: roca, toba cementada, cemented tuff
  light: ligera, ligero
  heavy: pesada, pesado
  pit: pozo a cielo abierto, PCA, pozo
  boring: sondeo, SPT, sondeo mixto, mixto, SM, penetración estándar
  cone: cono, CPT, CPTu, SCE, cono eléctrico
  rectangle: rectangular, rectángulo, rectangular footing
  strip: corrida, continua
  circle: circular, círculo
  square: cuadrada, cuadrado
  friction: fricción
  point: punta
  inclusion: inclusión, inclusiones, inclusión rígida, inclusiones rígidas, inclusions, rigid inclusion, rigid inclusions
  driven: hincado, hincados, hincada
  bored: colado en el lugar, colada en el lugar, colado in situ, perforado, pila
  zeevaert: Zeevaert
  free: libre, articulada
  fixed: empotrada, restringida
  sheet_piles: tablestacas, tablestaca
  diaphragm: muro Milán, muros Milán
  soldier_piles: viguetas y tablones, muro Berlín
  shotcrete: concreto lanzado
  braced: ademada, apuntalada, troquelada
  slope: talud
  none: sin soporte, ninguno
  embankment: terraplén
  subgrade: subrasante
  road_top: último metro de una vialidad, vialidad
  steel_frame: marcos de acero, marco de acero
  concrete_frame: marcos de concreto, marco de concreto
  panels: paneles
  masonry: mampostería
  sensitive_finishes: acabados muy sensibles, acabados sensibles
  sum: suma, sumar, add
  envelope: envolvente

# Declarations that a calculation has replaced, with the rule that now settles each. Their spellings stay below.
retired:
  piles.bending: piles.bending
  piles.plunging: service.settlement

declarations:
  site.neighbours: cimentaciones vecinas
  site.bearing_stratum: estrato de apoyo
  site.tests: pruebas de laboratorio y campo
  site.cavities: minas y cavidades
  site.subsidence: hundimiento regional
  site.zone: zona del perfil
  site.zone_too_soft: perfil más firme que la zona
  site.firm_base: base firme
  site.piezometers: abatimiento somero
  soil.flat_curve: curva de compresibilidad
  site.water_table: nivel freático
  site.nil_subsidence: hundimiento regional bajo
  site.unexplored_ground: suelo sin explorar
  soil.consolidation: arcilla que no se consolida
  soil.unit_weight: peso del suelo
  soil.lighter_than_water: suelo más ligero que el agua
  soil.cohesion: cohesión alta
  soil.strong_lake_clay: cohesión de la arcilla del lago
  soil.unconfined_strength: cohesión y compresión simple
  soil.friction_angle: ángulo de fricción alto
  soil.loose_and_strong: fricción del suelo suelto
  soil.elastic_modulus: módulo de elasticidad alto
  soil.poisson: relación de Poisson alta
  soil.specific_gravity: densidad de sólidos
  soil.voids: relación de vacíos alta
  soil.phases: relaciones de fases
  soil.compression_index: índice de compresión bajo
  soil.recompression_index: índice de recompresión
  soil.preconsolidation: preconsolidación alta
  soil.compressibility: compresibilidad baja
  soil.permeable_clay: arcilla permeable
  soil.consolidation_coefficient: coeficiente de consolidación
  soil.behaviour: comportamiento del suelo
  soil.rock: suelo declarado roca
  soil.rock_strength: resistencia de la roca
  soil.rock_as_clay: roca como suelo cohesivo
  site.low_a0: aceleración del terreno baja
  service.secondary: compresión secundaria
  service.compression_unused: compresibilidad sin usar
  service.lax_distortion: distorsión admisible
  building.adjoining: construcción aislada
  building.construction_time: duración de la obra
  actions.live_order: orden de las cargas vivas
  actions.live_nil: carga viva nula
  mat.fill_unstated: suelo sobre la losa
  mat.stiffness: rigidez de la cimentación
  mat.beam: proporciones de la contratrabe
  piles.near_hard_layer: puntas cerca del manto duro
  piles.landed_block: bloque sobre el manto duro
  site.subsidence_depths: enjutamiento bajo
  wall.fill_values: propiedades del relleno
  wall.unit_weight: peso del muro
  fill.unit_weight: peso seco máximo
  fill.low_specification: compactación especificada
  shallow.liquefaction: licuación
  building.flotation: piso drenado
  mat.construction_flotation: bombeo hasta tener peso
  piles.plunging: pilotes que penetran
  piles.head_in_basement: pilotes fuera del sótano
  piles.overlap: grupos de pilotes traslapados
  piles.bell: proporciones de la campana
  piles.control_never_yields: operación de los dispositivos de control
  shallow.step: desnivel entre cimientos
  tie_beam.section: sección de la trabe de liga
  tie_beam.long: trabe de liga larga
  tie_beam.far_apart: separación de las trabes de liga
  shallow.self_weight: peso propio incluido
  actions.soil_inertia: inercia del suelo
  piles.lateral: carga lateral en pilotes
  excavation.neighbours: estabilidad de vecinos
  excavation.dewatering: bombeo
  excavation.toe: pateo
  excavation.stage: etapa de excavación
  excavation.affects: corte sin afectación a vecinos
  excavation.neighbour_load: peso de los vecinos
  excavation.tight_sand: arena impermeable
  anchor.pullout: resistencia de las anclas
  anchor.force: fuerza de las anclas
  slope.no_earthquake: talud sin sismo
  slope.weak_earthquake: sismo del talud
  slope.surcharge: sobrecarga del talud
  slope.floor: fondo al pie del talud
  slope.water_line: agua del talud
  wall.loaded: cimientos detrás del muro
  wall.surcharge: sobrecarga del muro
  wall.passive_share: empuje pasivo del muro
  wall.fill_cohesion: cohesión del relleno
  wall.roller: compactación tras el muro
  wall.height: estudio de muro alto
  wall.drainage: drenaje del muro
  design.structural: diseño estructural
  design.procedure: procedimiento constructivo
  building.weight: peso de la construcción
  building.base_shear: cortante basal
  building.overturning: momento de volteo
  actions.shear_share: reparto del cortante
  piles.cap_missing: peso del cabezal
  piles.bending: flexión de los pilotes
  piles.moment_capacity: momento resistente de los pilotes
  piles.elastic_modulus: módulo de elasticidad de los pilotes
  piles.subgrade_modulus: módulo de reacción de los pilotes
  slope.cover: estratos del talud
  building.wind: viento en construcción ligera
  building.outline: planta de la construcción
  building.design_life: vida útil
  actions.live_missing: cimiento sin carga viva
