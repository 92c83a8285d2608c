# Un sótano ademado y una cisterna con taludes en la zona del lago. Datos inventados.
formato: 1
edición: 2023
proyecto:
  nombre: Excavación para sótano y cisterna
sitio:
  zona: III
  nivel freático: 2.2 m
  piezómetros:
    - {profundidad: 9 m, presión: 6.6 t/m2}
    - {profundidad: 28 m, presión: 18 t/m2}
  hundimiento regional: 4 cm/año
  base firme: sí
  investigación: pesada
  exploraciones:
    - {clave: SM-1, tipo: sondeo, profundidad: 34 m}
    - {clave: SCE-1, tipo: cono, profundidad: 29 m}
  estratos:
    - nombre: Costra superficial
      fondo: 3.5 m
      peso volumétrico: 1.5 t/m3
      cohesión: 4.5 t/m2
      módulo de elasticidad: 950 t/m2
      relación de Poisson: 0.35
      se consolida: no
    - nombre: Arcilla superior 1
      fondo: 9 m
      peso volumétrico: 1.22 t/m3
      cohesión: 3.2 t/m2
      módulo de elasticidad: 600 t/m2
      relación de Poisson: 0.48
      compresibilidad en descarga: 0.018 cm2/kg
      relación de vacíos: 6.4
      índice de compresión: 4.3
      índice de recompresión: 0.3
      OCR: 1.5
      coeficiente de consolidación: 0.0015 cm2/s
      compresibilidad secundaria: 0.02 cm2/kg
    - nombre: Lente de arena
      fondo: 9.6 m
      peso volumétrico: 1.7 t/m3
      ángulo de fricción: 33°
      compacidad relativa: 70 %
      módulo de elasticidad: 2500 t/m2
      relación de Poisson: 0.3
    - nombre: Arcilla superior 2
      fondo: 28 m
      peso volumétrico: 1.22 t/m3
      cohesión: 3.8 t/m2
      módulo de elasticidad: 750 t/m2
      relación de Poisson: 0.48
      compresibilidad en descarga: 0.014 cm2/kg
      relación de vacíos: 5.8
      índice de compresión: 3.8
      índice de recompresión: 0.28
      OCR: 1.2
      coeficiente de consolidación: 0.001 cm2/s
      compresibilidad secundaria: 0.015 cm2/kg
    - nombre: Primera capa dura
      fondo: 32 m
      peso volumétrico: 1.7 t/m3
      ángulo de fricción: 36°
      compacidad relativa: 90 %
      módulo de elasticidad: 8000 t/m2
      relación de Poisson: 0.3
edificio:
  grupo: B
  estructura: marcos de concreto
  colindante: sí
  altura: 15 m
  área: 240 m2
  perímetro: 64 m
  peso unitario medio: 6.5 t/m2
  tiempo de construcción: 12 meses
excavaciones:
  - clave: Sótano
    ancho: 12 m
    largo: 20 m
    profundidad: 4.5 m
    sobrecarga: 1.5 t/m2
    afecta a vecinos: sí
    soporte: ademada
    empotramiento: 3 m
    troqueles: {profundidades: [1 m, 3.2 m], separación: 4 m, resistencia: 70 t}
    abatimientos:
      - {estrato: Lente de arena, nivel: 5 m}  # profundidad del nivel piezométrico con bombeo
    etapas:
      - {nombre: Segundo nivel de troqueles, profundidad: 3.5 m}
      - {nombre: Franja inicial, largo: 7 m}
    límites: {expansión: 8 cm, asentamiento: 5 cm}
  - clave: Cisterna
    ancho: 4 m
    largo: 6 m
    profundidad: 3 m
    afecta a vecinos: no
    distancia al vecino: 7 m
    soporte: talud
    ángulo: 60°
    grieta: {profundidad: 1 m, agua: 1 m}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  hundimiento regional: Estudio de mecánica de suelos, capítulo 2
  estabilidad de vecinos: Proyecto de protección a colindancias, capítulo 3
  bombeo: Proyecto de bombeo, plano B-01
  pateo: Memoria del ademe, capítulo 4
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 8
