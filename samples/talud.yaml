# Dos cortes permanentes en las lomas: uno simple y otro con berma y anclas. Datos inventados.
formato: 1
edición: 2023
proyecto:
  nombre: Cortes para una plataforma en las lomas
sitio:
  zona: I
  nivel freático: ninguno
  base firme: sí
  investigación: pesada
  exploraciones:
    - {clave: SPT-1, tipo: sondeo, profundidad: 25 m}
    - {clave: SPT-2, tipo: sondeo, profundidad: 20 m}
  estratos:
    - nombre: Limo arenoso
      fondo: 3 m
      comportamiento: friccionante
      peso volumétrico: 1.65 t/m3
      cohesión: 2.5 t/m2
      ángulo de fricción: 28°
      compacidad relativa: 60 %
      módulo de elasticidad: 2500 t/m2
      relación de Poisson: 0.3
    - nombre: Toba arenolimosa
      fondo: 25 m
      comportamiento: friccionante
      peso volumétrico: 1.8 t/m3
      cohesión: 4 t/m2
      ángulo de fricción: 34°
      compacidad relativa: 90 %
      módulo de elasticidad: 8000 t/m2
      relación de Poisson: 0.28
edificio:
  grupo: B
  estructura: marcos de concreto
  colindante: no
  altura: 9 m
  área: 400 m2
  perímetro: 82 m
  peso unitario medio: 3.6 t/m2
  tiempo de construcción: 10 meses
taludes:
  - clave: T-1
    altura: 6 m
    ángulo: 55°
    afecta a vecinos: no
    sobrecarga: 1.5 t/m2
    coeficiente sísmico: 0.1
    grieta: {profundidad: 1.5 m, agua: 1.5 m}
  - clave: T-2
    afecta a vecinos: sí
    coeficiente sísmico: 0.1
    perfil:  # de izquierda a derecha; las profundidades del sitio parten del punto más alto
      - {x: 0 m, elevación: 12 m}
      - {x: 30 m, elevación: 12 m}
      - {x: 33 m, elevación: 6 m}
      - {x: 35.5 m, elevación: 6 m}
      - {x: 38.5 m, elevación: 0 m}
      - {x: 60 m, elevación: 0 m}
    contactos:  # cima de un estrato que no es horizontal
      - {estrato: Toba arenolimosa, x: 0 m, elevación: 10 m}
      - {estrato: Toba arenolimosa, x: 32 m, elevación: 8.5 m}
    franjas de sobrecarga:
      - {presión: 2 t/m2, inicio: 15 m, fin: 28 m}
    anclas:
      - {elevación: 9 m, inclinación: 15°, longitud libre: 11 m, fuerza: 40 t, separación: 3 m}
      - {elevación: 3 m, inclinación: 15°, longitud libre: 9 m, fuerza: 40 t, separación: 3 m}
declaraciones:
  cimentaciones vecinas: Estudio de mecánica de suelos, anexo 1
  estrato de apoyo: Estudio de mecánica de suelos, capítulo 4
  pruebas de laboratorio y campo: Estudio de mecánica de suelos, anexo 3
  minas y cavidades: Estudio de mecánica de suelos, capítulo 2
  estabilidad de vecinos: Proyecto de protección a colindancias, capítulo 2
  resistencia de las anclas: Memoria del anclaje, capítulo 3, y programa de pruebas de tensado
  diseño estructural: Memoria estructural, capítulo 6
  procedimiento constructivo: Estudio de mecánica de suelos, capítulo 8
