# Oficinas sobre arena, en la zona de lomas, con faltas para que un revisor las encuentre. Los datos son inventados.
# Las afirmaciones son los valores que reporta el estudio que se revisa.
formato: 1
edición: 2023
alcance: parcial  # solo tres de sus zapatas
proyecto:
  nombre: Oficinas en zona de lomas
sitio:
  zona: I
  nivel freático: 2.4 m
  base firme: sí
  investigación: ligera
  exploraciones:
    - {clave: PCA-1, tipo: pozo a cielo abierto, profundidad: 3 m}
    - {clave: SPT-1, tipo: sondeo, profundidad: 12 m}
  estratos:
    - nombre: Arena limosa
      fondo: 2.6 m
      peso volumétrico: 1.78 t/m3
      ángulo de fricción: 33°
      compacidad relativa: 55 %
      módulo de elasticidad: 6000 t/m2
      relación de Poisson: 0.3
    - nombre: Arena compacta
      fondo: 12 m
      peso volumétrico: 2.0 t/m3
      ángulo de fricción: 38°
      compacidad relativa: 80 %
      módulo de elasticidad: 12000 t/m2
      relación de Poisson: 0.3
edificio:
  grupo: A
  estructura: marcos de concreto
  colindante: no
  altura: 15 m
  área: 500 m2
  perímetro: 90 m
  peso unitario medio: 5.9 t/m2
  distorsión admisible: 0.002
zapatas:
  - clave: Z-1
    ancho: 3 m
    largo: 3 m
    desplante: 1.8 m
    peso propio: incluido
    x: 8 m
    y: 8 m
    colindancia: no
    cargas:
      muerta: {P: 150 t}
      viva máxima: {P: 40 t}
      viva instantánea: {P: 28 t}
      viva media: {P: 16 t}
      sismo x: {P: 15 t, Vx: 16 t, My: 38 t-m}
      sismo y: {P: 12 t, Vy: 14 t, Mx: -35 t-m}
  - clave: Z-2
    ancho: 2 m
    largo: 3 m
    desplante: 1.8 m
    peso propio: incluido
    x: 8 m
    y: 0 m
    colindancia: no
    cargas:
      muerta: {P: 100 t, Mx: 70 t-m}
      viva máxima: {P: 22 t}
      viva instantánea: {P: 16 t}
      viva media: {P: 9 t}
      sismo x: {P: 4 t, Vx: 6 t, My: 9 t-m}
      sismo y: {P: 6 t, Vy: 8 t, Mx: -14 t-m}
  - clave: Z-3
    ancho: 2 m
    largo: 2 m
    desplante: 1.8 m
    peso propio: incluido
    x: 0 m
    y: 0 m
    colindancia: no
    cargas:
      muerta: {P: 30 t}
      viva máxima: {P: 8 t}
      viva instantánea: {P: 6 t}
      viva media: {P: 3 t}
      sismo x: {P: 20 t, Vx: 5 t, My: 26 t-m}
      sismo y: {P: 4 t, Vy: 3 t, Mx: -9 t-m}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  licuación: Estudio de mecánica de suelos, capítulo 5
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 7
afirmaciones:
  - {regla: shallow.frictional, elemento: Z-1, demanda: 29 t/m2, capacidad: 52 t/m2}
  - {regla: shallow.frictional, elemento: Z-2, capacidad: 70 t/m2}
  - {regla: shallow.frictional, elemento: Z-2, demanda: 30.5 t/m2}
