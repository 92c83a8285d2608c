# Torre aislada de doce niveles en la zona de lago, de 20 × 30 m en planta, sobre un cajón más amplio con pilotes de
# fricción. El sismo decide el número de pilotes; las puntas dejan un colchón sobre la capa dura para que la torre
# siga al terreno. Los datos son ficticios.
formato: 1
edición: 2023
proyecto:
  nombre: Edificio de doce niveles sobre cajón y pilotes de fricción
sitio:
  zona: III
  nivel freático: 2 m
  piezómetros:
    - {profundidad: 10.2 m, presión: 7.8 t/m2}
    - {profundidad: 20 m, presión: 15 t/m2}
    - {profundidad: 31 m, presión: 12 t/m2}
    - {profundidad: 42 m, presión: 6 t/m2}
  hundimiento regional: 8 cm/año
  hundimiento por profundidad:  # lo que baja cada banco de nivel profundo
    - {profundidad: 10.2 m, velocidad: 7.9 cm/año}
    - {profundidad: 20 m, velocidad: 7.5 cm/año}
    - {profundidad: 31 m, velocidad: 5.4 cm/año}
    - {profundidad: 42 m, velocidad: 4.2 cm/año}
  a0: 0.17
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
    - nombre: Arcilla superior 1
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
    - nombre: Arcilla superior 2
      fondo: 20 m
      peso volumétrico: 1.18 t/m3
      cohesión: 2.9 t/m2
      ε50: 1.5 %
      módulo de elasticidad: 550 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 7
      índice de compresión: 5
      índice de recompresión: 0.33
      OCR: 1.25
      compresibilidad secundaria: 0.006 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Arcilla superior 3
      fondo: 30 m
      peso volumétrico: 1.22 t/m3
      cohesión: 3.8 t/m2
      ε50: 1.5 %
      módulo de elasticidad: 700 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 5.8
      índice de compresión: 4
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
      relación de vacíos: 4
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
  estructura: marcos de concreto
  colindante: no
  niveles: 12
  altura: 38 m
  área: 816 m2
  perímetro: 116 m
  tiempo de construcción: 18 meses
grupos de pilotes:
  - clave: C-1
    tipo: fricción
    instalación: hincado
    sección: cuadrada
    diámetro o lado: 0.4 m
    cabeza: 6 m
    punta: 27.5 m
    retícula: {columnas: 12, filas: 15, separación x: 2.1 m, separación y: 2.35 m}
    losa: {ancho: 24 m, largo: 34 m}
    módulo de elasticidad: 220000 kg/cm2
    condición de la cabeza: empotrada
    momento resistente: 12 t-m
    altura con empuje pasivo: 5 m
    peso en construcción: 3400 t
    cargas:
      muerta: {P: 7850 t}
      viva máxima: {P: 1350 t}
      viva instantánea: {P: 715 t}
      viva media: {P: 565 t}
      sismo x: {Vx: 950 t, My: 25000 t-m}
      sismo y: {Vy: 950 t, Mx: -25000 t-m}
excavaciones:
  - clave: E-1
    ancho: 24 m
    largo: 8.5 m  # se excava en cuatro franjas, con los pilotes ya hincados
    profundidad: 6 m
    sobrecarga: 1.5 t/m2
    afecta a vecinos: no
    distancia a vecinos: 15 m
    soporte: ademada
    empotramiento: 6 m
    troqueles: {profundidades: [1 m, 3 m, 4.8 m], separación: 3 m, resistencia: 120 t}
    abatimientos:
      - {estrato: Lente de arena, nivel: 7 m}
    límites: {expansión: 6 cm}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  hundimiento regional: Estudio de mecánica de suelos, capítulo 2 (bancos profundos y estación piezométrica)
  bombeo: Proyecto de bombeo, plano B-01
  pateo: Memoria del ademe, capítulo 4
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 7
