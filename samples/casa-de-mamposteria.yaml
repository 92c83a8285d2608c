# Casa de mampostería de dos niveles entre colindancias, en la zona de transición. Los datos son inventados.
# Las zapatas corridas forman una retícula. Los muros de colindancia cargan al paño, y las contratrabes transversales
# llevan su momento a la zapata vecina: sin las «trabes de liga», las zapatas A y C no cumplen.
formato: 1
edición: 2023
proyecto:
  nombre: Casa de mampostería entre colindancias
sitio:
  zona: II
  nivel freático: 4 m
  a0: 0.17
  hundimiento regional: 1 cm/año
  base firme: sí
  investigación: ligera
  exploraciones:
    - {clave: SM-1, tipo: sondeo, profundidad: 25 m}
    - {clave: PCA-1, tipo: pozo, profundidad: 3 m}
  estratos:
    - nombre: Costra superficial
      fondo: 4 m
      peso volumétrico: 1.55 t/m3
      cohesión: 5 t/m2
      módulo de elasticidad: 1200 t/m2
      relación de Poisson: 0.35
      se consolida: no
    - nombre: Arcilla blanda
      fondo: 10 m
      peso volumétrico: 1.3 t/m3
      cohesión: 3.5 t/m2
      módulo de elasticidad: 600 t/m2
      relación de Poisson: 0.45
      relación de vacíos: 4
      índice de compresión: 2
      índice de recompresión: 0.17
      OCR: 1.8
      compresibilidad secundaria: 0.002 cm2/kg
      coeficiente de consolidación: 0.001 cm2/s
    - nombre: Arena compacta
      fondo: 25 m
      peso volumétrico: 1.8 t/m3
      ángulo de fricción: 36°
      compacidad relativa: 85 %
      módulo de elasticidad: 8000 t/m2
      relación de Poisson: 0.3
edificio:
  grupo: B
  estructura: mampostería
  colindante: sí
  altura: 5.6 m
  área: 120 m2
  perímetro: 46 m
  tiempo de construcción: 12 meses
  distorsión admisible: 0.002
zapatas:
  # El eje del muro queda a 7.5 cm del lindero, y a 37.5 cm del centro de la zapata.
  - clave: A
    forma: corrida
    ancho: 0.9 m
    largo: 15 m
    desplante: 0.8 m
    peralte: 0.2 m
    contratrabe: {ancho: 20 cm, peralte: 80 cm}
    x: 0.45 m
    y: 7.5 m
    colindancia: sí
    cargas:
      muerta: {P: 2.8 t/m, My: -1.05 t-m/m}
      viva máxima: {P: 0.56 t/m, My: -0.21 t-m/m}
      viva instantánea: {P: 0.28 t/m, My: -0.105 t-m/m}
      viva media: {P: 0.22 t/m, My: -0.083 t-m/m}
      sismo x: {Vx: 0 t/m}
      sismo y: {Vy: 0.9 t/m}
  - clave: B
    forma: corrida
    ancho: 1.1 m
    largo: 15 m
    desplante: 0.8 m
    peralte: 0.2 m
    contratrabe: {ancho: 20 cm, peralte: 80 cm}
    x: 4 m
    y: 7.5 m
    colindancia: no
    cargas:
      muerta: {P: 4.2 t/m}
      viva máxima: {P: 0.84 t/m}
      viva instantánea: {P: 0.42 t/m}
      viva media: {P: 0.34 t/m}
      sismo x: {Vx: 0 t/m}
      sismo y: {Vy: 0.9 t/m}
  - clave: C
    forma: corrida
    ancho: 0.9 m
    largo: 15 m
    desplante: 0.8 m
    peralte: 0.2 m
    contratrabe: {ancho: 20 cm, peralte: 80 cm}
    x: 7.55 m
    y: 7.5 m
    colindancia: sí
    cargas:
      muerta: {P: 2.8 t/m, My: 1.05 t-m/m}
      viva máxima: {P: 0.56 t/m, My: 0.21 t-m/m}
      viva instantánea: {P: 0.28 t/m, My: 0.105 t-m/m}
      viva media: {P: 0.22 t/m, My: 0.083 t-m/m}
      sismo x: {Vx: 0 t/m}
      sismo y: {Vy: 0.9 t/m}
  - clave: E-1
    forma: corrida
    ancho: 8 m
    largo: 0.8 m
    desplante: 0.8 m
    peralte: 0.2 m
    contratrabe: {ancho: 20 cm, peralte: 80 cm}
    x: 4 m
    y: 0.4 m
    colindancia: no
    cargas:
      muerta: {P: 2.4 t/m}
      viva máxima: {P: 0.48 t/m}
      viva instantánea: {P: 0.24 t/m}
      viva media: {P: 0.19 t/m}
      sismo x: {Vx: 1.25 t/m}
      sismo y: {Vy: 0 t/m}
  - clave: E-2
    forma: corrida
    ancho: 8 m
    largo: 0.8 m
    desplante: 0.8 m
    peralte: 0.2 m
    contratrabe: {ancho: 20 cm, peralte: 80 cm}
    x: 4 m
    y: 5 m
    colindancia: no
    cargas:
      muerta: {P: 2.4 t/m}
      viva máxima: {P: 0.48 t/m}
      viva instantánea: {P: 0.24 t/m}
      viva media: {P: 0.19 t/m}
      sismo x: {Vx: 1.25 t/m}
      sismo y: {Vy: 0 t/m}
  - clave: E-3
    forma: corrida
    ancho: 8 m
    largo: 0.8 m
    desplante: 0.8 m
    peralte: 0.2 m
    contratrabe: {ancho: 20 cm, peralte: 80 cm}
    x: 4 m
    y: 10 m
    colindancia: no
    cargas:
      muerta: {P: 2.4 t/m}
      viva máxima: {P: 0.48 t/m}
      viva instantánea: {P: 0.24 t/m}
      viva media: {P: 0.19 t/m}
      sismo x: {Vx: 1.25 t/m}
      sismo y: {Vy: 0 t/m}
  # El muro del fondo también es de colindancia.
  - clave: E-4
    forma: corrida
    ancho: 8 m
    largo: 0.9 m
    desplante: 0.8 m
    peralte: 0.2 m
    contratrabe: {ancho: 20 cm, peralte: 80 cm}
    x: 4 m
    y: 14.55 m
    colindancia: sí
    cargas:
      muerta: {P: 2.4 t/m, Mx: -0.9 t-m/m}
      viva máxima: {P: 0.48 t/m, Mx: -0.18 t-m/m}
      viva instantánea: {P: 0.24 t/m, Mx: -0.09 t-m/m}
      viva media: {P: 0.19 t/m, Mx: -0.071 t-m/m}
      sismo x: {Vx: 1.25 t/m}
      sismo y: {Vy: 0 t/m}
# Sin «separación», sirven de trabes las zapatas corridas que cruzan a las dos.
trabes de liga:
  - {clave: T-A, zapata: A, zapata vecina: B, ancho: 20 cm, peralte: 80 cm}
  - {clave: T-C, zapata: C, zapata vecina: B, ancho: 20 cm, peralte: 80 cm}
  - {clave: T-4, zapata: E-4, zapata vecina: E-3, ancho: 20 cm, peralte: 80 cm}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  minas y cavidades: Estudio de mecánica de suelos, capítulo 2
  hundimiento regional: Estudio de mecánica de suelos, capítulo 2
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 7
