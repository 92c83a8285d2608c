# El edificio de cajon-compensado.yaml con dos niveles más, cargados hacia la fachada, sobre el mismo cajón.
# El suelo resiste, pero la arcilla rebasa su carga de preconsolidación: el edificio se hunde y se inclina de más.
formato: 1
edición: 2023
proyecto:
  nombre: Edificio de siete niveles sobre un cajón poco compensado
  dirección: Colonia Narvarte, Benito Juárez, Ciudad de México
sitio:
  zona: III
  nivel freático: 2.2 m
  piezómetros:
    - {profundidad: 12 m, presión: 9.1 t/m2}
    - {profundidad: 29 m, presión: 19.5 t/m2}
  hundimiento regional: 5 cm/año
  base firme: sí
  investigación: pesada
  exploraciones:
    - {clave: SM-1, tipo: sondeo, profundidad: 44 m}
    - {clave: SCE-1, tipo: cono, profundidad: 34 m}
  estratos:
    - nombre: Costra superficial
      fondo: 4.5 m
      peso volumétrico: 1.55 t/m3
      cohesión: 4.5 t/m2
      módulo de elasticidad: 1000 t/m2
      relación de Poisson: 0.35
      se consolida: no
    - nombre: Arcilla superior blanda
      fondo: 12 m
      peso volumétrico: 1.2 t/m3
      cohesión: 2.4 t/m2
      módulo de elasticidad: 520 t/m2
      relación de Poisson: 0.48
      relación de vacíos: 7.2
      índice de compresión: 5.0
      índice de recompresión: 0.34
      OCR: 1.35
      compresibilidad secundaria: 0.015 cm2/kg
      coeficiente de consolidación: 0.0015 cm2/s
    - nombre: Lente de ceniza volcánica
      fondo: 12.6 m
      peso volumétrico: 1.7 t/m3
      ángulo de fricción: 32°
      compacidad relativa: 70 %
      módulo de elasticidad: 2500 t/m2
      relación de Poisson: 0.3
    - nombre: Arcilla superior media
      fondo: 29 m
      peso volumétrico: 1.22 t/m3
      cohesión: 3.2 t/m2
      módulo de elasticidad: 700 t/m2
      relación de Poisson: 0.48
      relación de vacíos: 6.0
      índice de compresión: 3.9
      índice de recompresión: 0.28
      OCR: 1.15
      compresibilidad secundaria: 0.010 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Primera capa dura
      fondo: 33 m
      peso volumétrico: 1.65 t/m3
      ángulo de fricción: 36°
      compacidad relativa: 90 %
      módulo de elasticidad: 8000 t/m2
      relación de Poisson: 0.3
    - nombre: Arcilla inferior
      fondo: 41 m
      peso volumétrico: 1.3 t/m3
      cohesión: 6.5 t/m2
      módulo de elasticidad: 1200 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 4.0
      índice de compresión: 2.3
      índice de recompresión: 0.2
      OCR: 1.1
      compresibilidad secundaria: 0.005 cm2/kg
      coeficiente de consolidación: 0.0008 cm2/s
edificio:
  grupo: B
  estructura: marcos de concreto
  colindante: sí
  altura: 21 m
  área: 308 m2
  perímetro: 72 m
  tiempo de construcción: 14 meses
losas:
  - clave: C-1
    ancho: 14 m
    largo: 22 m
    desplante: 3.6 m
    peso propio: incluido
    peso en construcción: 620 t
    x: 7 m
    y: 11 m
    cargas:
      muerta: {P: 2300 t, My: 1100 t-m}
      viva máxima: {P: 400 t}
      viva instantánea: {P: 215 t}
      viva media: {P: 170 t}
      sismo x: {Vx: 290 t, My: 3200 t-m}
      sismo y: {Vy: 290 t, Mx: -3200 t-m}
excavaciones:
  - clave: E-1
    ancho: 14 m
    largo: 7.5 m  # se excava en tres franjas
    profundidad: 3.6 m
    sobrecarga: 1.5 t/m2
    soporte: ademada
    empotramiento: 3 m
    troqueles: {profundidades: [1 m, 2.6 m], separación: 3.5 m, resistencia: 60 t}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1 (levantamiento de colindancias)
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3 (triaxiales y consolidaciones)
  hundimiento regional: Estudio de mecánica de suelos, capítulo 2 (estación piezométrica EP-1)
  inercia del suelo: Estudio de mecánica de suelos, capítulo 5
  estabilidad de vecinos: Proyecto de protección a colindancias, capítulo 3
  bombeo: Proyecto de bombeo, plano B-01
  pateo: Memoria del ademe, capítulo 4
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 7 (excavación por etapas)
