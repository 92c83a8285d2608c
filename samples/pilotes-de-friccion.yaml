# Edificio de ocho niveles entre colindancias, en la zona de lago, sobre un cajón con pilotes de fricción, sin los
# cuales se asentaría de más. Los datos son ficticios.
formato: 1
edición: 2023
proyecto:
  nombre: Edificio de departamentos sobre cajón y pilotes de fricción
sitio:
  zona: III
  nivel freático: 2 m
  piezómetros:
    - {profundidad: 12 m, presión: 9.2 t/m2}
    - {profundidad: 32 m, presión: 21 t/m2}
  hundimiento regional: 6 cm/año
  hundimiento por profundidad:  # lo que baja cada banco de nivel profundo
    - {profundidad: 12 m, velocidad: 5.9 cm/año}
    - {profundidad: 20 m, velocidad: 5.5 cm/año}
    - {profundidad: 34 m, velocidad: 3.6 cm/año}
  base firme: sí
  investigación: pesada
  exploraciones:
    - {clave: SM-1, tipo: sondeo, profundidad: 46 m}
    - {clave: SCE-1, tipo: cono, profundidad: 36 m}
  estratos:
    - nombre: Costra superficial
      fondo: 5 m
      peso volumétrico: 1.6 t/m3
      cohesión: 4 t/m2
      módulo de elasticidad: 900 t/m2
      relación de Poisson: 0.35
      se consolida: no
    - nombre: Arcilla superior blanda
      fondo: 12 m
      peso volumétrico: 1.2 t/m3
      cohesión: 2.4 t/m2
      módulo de elasticidad: 500 t/m2
      relación de Poisson: 0.48
      relación de vacíos: 7.5
      índice de compresión: 5.2
      índice de recompresión: 0.35
      OCR: 1.4
      compresibilidad secundaria: 0.004 cm2/kg
      coeficiente de consolidación: 0.0015 cm2/s
    - nombre: Lente de arena
      fondo: 12.5 m
      peso volumétrico: 1.7 t/m3
      ángulo de fricción: 32°
      compacidad relativa: 70 %
      módulo de elasticidad: 2500 t/m2
      relación de Poisson: 0.3
    - nombre: Arcilla superior media
      fondo: 32 m
      peso volumétrico: 1.2 t/m3
      cohesión: 3.4 t/m2
      módulo de elasticidad: 700 t/m2
      relación de Poisson: 0.48
      relación de vacíos: 6.2
      índice de compresión: 4.1
      índice de recompresión: 0.3
      OCR: 1.3
      compresibilidad secundaria: 0.003 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Primera capa dura
      fondo: 36 m
      peso volumétrico: 1.6 t/m3
      ángulo de fricción: 36°
      compacidad relativa: 90 %
      módulo de elasticidad: 8000 t/m2
      relación de Poisson: 0.3
    - nombre: Arcilla inferior
      fondo: 43 m
      peso volumétrico: 1.3 t/m3
      cohesión: 6.5 t/m2
      módulo de elasticidad: 1100 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 4.0
      índice de compresión: 2.4
      índice de recompresión: 0.2
      OCR: 1.2
      compresibilidad secundaria: 0.002 cm2/kg
      coeficiente de consolidación: 0.0008 cm2/s
edificio:
  grupo: B
  estructura: marcos de concreto
  colindante: sí
  altura: 24 m
  área: 432 m2
  perímetro: 84 m
  tiempo de construcción: 18 meses
grupos de pilotes:
  - clave: C-1
    tipo: fricción
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.4 m
    cabeza: 3.5 m
    punta: 28 m
    retícula: {columnas: 7, filas: 9, separación x: 2.8 m, separación y: 2.85 m}
    losa: {ancho: 18 m, largo: 24 m}
    peso en construcción: 900 t
    x: 9 m
    y: 12 m
    cargas:
      muerta: {P: 3250 t}
      viva máxima: {P: 620 t}
      viva instantánea: {P: 340 t}
      viva media: {P: 260 t}
      sismo x: {Vx: 380 t, My: 6100 t-m}
      sismo y: {Vy: 380 t, Mx: -6100 t-m}
excavaciones:
  - clave: E-1
    ancho: 18 m
    largo: 8 m  # se excava en tres franjas
    profundidad: 3.5 m
    sobrecarga: 1.5 t/m2
    soporte: ademada
    empotramiento: 3 m
    troqueles: {profundidades: [1 m, 2.6 m], separación: 3.5 m, resistencia: 60 t}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  hundimiento regional: Estudio de mecánica de suelos, capítulo 2
  carga lateral en pilotes: Memoria estructural, capítulo 7
  estabilidad de vecinos: Proyecto de protección a colindancias, capítulo 3
  bombeo: Proyecto de bombeo, plano B-01
  pateo: Memoria del ademe, capítulo 4
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 7
