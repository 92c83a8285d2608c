# Nave industrial en la zona de lago, con cada columna en una zapata sobre cuatro pilotes de control. Los dispositivos
# ceden a la carga de control, y así la zapata toma el resto y baja con el terreno. Casi toda la carga de cada punta es
# fricción negativa; los pilotes van separados para no punzonar la capa dura. Los datos son ficticios.
formato: 1
edición: 2023
proyecto:
  nombre: Nave industrial sobre pilotes de control
sitio:
  zona: III
  nivel freático: 1.5 m
  piezómetros:
    - {profundidad: 10.2 m, presión: 7.8 t/m2}
    - {profundidad: 20 m, presión: 15 t/m2}
    - {profundidad: 31 m, presión: 12 t/m2}
    - {profundidad: 42 m, presión: 6 t/m2}
  hundimiento regional: 8 cm/año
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
      ε50: 1 %
      módulo de elasticidad: 800 t/m2
      relación de Poisson: 0.35
      se consolida: no
    - nombre: Arcilla superior blanda
      fondo: 10 m
      peso volumétrico: 1.18 t/m3
      cohesión: 2.5 t/m2
      ε50: 1.5 %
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
      ε50: 1.5 %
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
      ε50: 1.2 %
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
      ε50: 1 %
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
  área: 1025 m2
  perímetro: 132 m
  tiempo de construcción: 12 meses
  distorsión admisible: 0.006
grupos de pilotes:
  - clave: A-1
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 0 m
    y: 0 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: A-2
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 0 m
    y: 12 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: A-3
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 0 m
    y: 24 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: B-1
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 20 m
    y: 0 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: B-2
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 20 m
    y: 12 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: B-3
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 20 m
    y: 24 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: C-1
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 40 m
    y: 0 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: C-2
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 40 m
    y: 12 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
  - clave: C-3
    tipo: punta
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.45 m
    cabeza: 1.5 m
    punta: 31.5 m
    retícula: {columnas: 2, filas: 2, separación x: 3.4 m, separación y: 3.4 m}
    carga de control: 20 t
    losa: {ancho: 4.4 m, largo: 4.4 m}
    cabezal: {ancho: 4.4 m, largo: 4.4 m, peralte: 0.8 m, piso: 0 m}
    módulo de elasticidad: 2200000 t/m2
    momento resistente: 12 t-m
    x: 40 m
    y: 24 m
    cargas:
      muerta: {P: 70 t}
      viva máxima: {P: 30 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 12.5 t}
      sismo x: {Vx: 10 t, My: 25 t-m}
      sismo y: {Vy: 10 t, Mx: -25 t-m}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  hundimiento regional: Estudio de mecánica de suelos, capítulo 2
  licuación: Estudio de mecánica de suelos, capítulo 5
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 7
