# Bodega en la zona de lago, sobre una losa, una plataforma granular e inclusiones rígidas. Los datos son ficticios.
# Las inclusiones no se ligan a la losa, que resiste sola la carga y el sismo. Sin ellas se asentaría más de 30 cm;
# con ellas baja poco, y las puntas dejan un colchón sobre la capa dura para que la bodega no emerja de más.
formato: 1
edición: 2023
proyecto:
  nombre: Bodega sobre inclusiones rígidas
sitio:
  zona: III
  nivel freático: 1.5 m
  piezómetros:
    - {profundidad: 10.2 m, presión: 7.8 t/m2}
    - {profundidad: 20 m, presión: 15 t/m2}
    - {profundidad: 31 m, presión: 12 t/m2}
    - {profundidad: 42 m, presión: 6 t/m2}
  hundimiento regional: 8 cm/año
  hundimiento por profundidad:  # lo que baja cada banco de nivel profundo
    - {profundidad: 10 m, velocidad: 7.9 cm/año}
    - {profundidad: 20 m, velocidad: 7.6 cm/año}
    - {profundidad: 31 m, velocidad: 4.5 cm/año}
  a0: 0.16  # del espectro del sitio
  base firme: sí
  investigación: pesada
  exploraciones:
    - {clave: SM-1, tipo: sondeo, profundidad: 70 m}
    - {clave: SM-2, tipo: sondeo, profundidad: 70 m}
    - {clave: SM-3, tipo: sondeo, profundidad: 70 m}
  estratos:
    - nombre: Costra superficial
      fondo: 3 m
      peso volumétrico: 1.5 t/m3
      cohesión: 4 t/m2
      módulo de elasticidad: 800 t/m2
      relación de Poisson: 0.35
      se consolida: no
    - nombre: Arcilla superior blanda
      fondo: 10 m
      peso volumétrico: 1.18 t/m3
      cohesión: 2.5 t/m2
      módulo de elasticidad: 450 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 7.5
      índice de compresión: 5.5
      índice de recompresión: 0.35
      OCR: 1.5
      compresibilidad secundaria: 0.008 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Lente de arena
      fondo: 10.5 m
      peso volumétrico: 1.6 t/m3
      ángulo de fricción: 30°
      compacidad relativa: 60 %
      módulo de elasticidad: 2000 t/m2
      relación de Poisson: 0.3
    - nombre: Arcilla superior media
      fondo: 20 m
      peso volumétrico: 1.18 t/m3
      cohesión: 2.9 t/m2
      módulo de elasticidad: 550 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 7.0
      índice de compresión: 5.0
      índice de recompresión: 0.33
      OCR: 1.25
      compresibilidad secundaria: 0.006 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Arcilla superior firme
      fondo: 30 m
      peso volumétrico: 1.22 t/m3
      cohesión: 3.8 t/m2
      módulo de elasticidad: 700 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 5.8
      índice de compresión: 4.0
      índice de recompresión: 0.28
      OCR: 1.15
      compresibilidad secundaria: 0.005 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Primera capa dura
      fondo: 33.5 m
      peso volumétrico: 1.7 t/m3
      ángulo de fricción: 36°
      compacidad relativa: 85 %
      módulo de elasticidad: 8000 t/m2
      relación de Poisson: 0.3
    - nombre: Arcilla inferior
      fondo: 41 m
      peso volumétrico: 1.3 t/m3
      cohesión: 7 t/m2
      módulo de elasticidad: 1200 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 4.0
      índice de compresión: 2.4
      índice de recompresión: 0.2
      OCR: 1.15
      compresibilidad secundaria: 0.002 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Depósitos profundos
      fondo: 70 m
      peso volumétrico: 1.85 t/m3
      ángulo de fricción: 40°
      compacidad relativa: 90 %
      módulo de elasticidad: 15000 t/m2
      relación de Poisson: 0.3
edificio:
  grupo: B
  estructura: marcos de acero
  colindante: no
  altura: 9 m
  área: 2400 m2
  perímetro: 200 m
  tiempo de construcción: 12 meses
  distorsión admisible: 0.006
grupos de pilotes:
  - clave: L-1
    tipo: inclusión
    instalación: colado en el lugar
    sección: circular
    diámetro o lado: 0.4 m
    cabeza: 2 m
    punta: 27 m
    retícula: {columnas: 16, filas: 24, separación x: 2.5 m, separación y: 2.5 m}
    plataforma: {espesor: 0.6 m, ángulo de fricción: 38°}
    losa: {ancho: 40 m, largo: 60 m, rigidez: 30000 t-m2/m}  # con celdas y contratrabes en retícula
    x: 20 m
    y: 30 m
    cargas:
      muerta: {P: 4800 t}  # con la losa
      viva máxima: {P: 7200 t}  # 3 t/m2 de mercancía
      viva instantánea: {P: 6480 t}
      viva media: {P: 5760 t}
      sismo x: {Vx: 900 t, My: 5000 t-m}
      sismo y: {Vy: 900 t, Mx: -5000 t-m}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  hundimiento regional: Estudio de mecánica de suelos, capítulo 2
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 7
