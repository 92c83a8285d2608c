# What the editions are, and where each value was read. docs/rules.md describes the other files here.

# In the norm's order. A file's `clause` is one of these, cited by its section where that is known.
topics:
  site: {es: investigación del subsuelo, en: site investigation}
  actions: {es: acciones de diseño, en: design actions}
  factors: {es: factores de carga y de resistencia, en: load and resistance factors}
  shallow: {es: cimentaciones someras, en: shallow foundations}
  service: {es: estados límite de servicio, en: service limit states}
  compensated: {es: cimentaciones compensadas, en: compensated foundations}
  friction_piles: {es: pilotes de fricción, en: friction piles}
  point_piles: {es: pilotes de punta y pilas, en: point piles and piers}
  piles: {es: pilotes y pilas, en: piles and piers}
  excavations: {es: excavaciones, en: excavations}
  uplift: {es: subpresión en excavaciones, en: uplift in excavations}
  braced_cuts: {es: excavaciones ademadas, en: braced cuts}
  slopes: {es: taludes, en: slopes}
  walls: {es: muros de contención, en: retaining walls}
  fills: {es: rellenos, en: fills}
  structural: {es: diseño estructural de la cimentación, en: structural design of the foundation}
  procedure: {es: procedimiento constructivo, en: construction procedure}

# Any edition may cite these. A source that quotes a norm stands under that edition, and serves no other.
sources:
  recall:
    basis: unconfirmed
    es: Recuerdo de un modelo de lenguaje, sin cotejar con ninguna fuente
    en: A language model's recall, checked against no source
  later-edition:
    basis: unconfirmed
    es: Tomado de una edición posterior, sin cotejar con esta
    en: Taken from a later edition, and not checked against this one
  carried-over:
    basis: unconfirmed
    es: Tomado de la edición anterior, sin cotejar con esta
    en: Carried over from the edition before, and not checked against this one
  practice:
    basis: practice
    es: Práctica usual; hasta donde se sabe, la norma deja abierto el método
    en: Usual practice; as far as is known, the norm leaves the method open
  cfe-1993:
    basis: practice
    es: Método del Manual de Diseño de Obras Civiles de la CFE, Diseño por Sismo (1993)
    en: Method of CFE's Manual de Diseño de Obras Civiles, Diseño por Sismo (1993)

editions:
  1987:
    norm: NTC Cimentaciones 1987
    published: {es: 12 de noviembre de 1987, en: 12 November 1987}
    in_force: no
    sources:
      course-notes-1987:
        basis: quoted
        es: Apuntes universitarios que reproducen la norma de 1987
        en: University course notes that reproduce the 1987 norm
      course-notes-undated:
        basis: quoted
        es: Apuntes universitarios que no dicen a qué edición siguen
        en: University course notes that name no edition
    sections:
      site: "2"
      factors: "3.2"
      shallow: "3.3"
      compensated: "3.4"
      friction_piles: "3.5"
      point_piles: "3.6"
      excavations: 5 (RCDF art. 228)
      uplift: 5 (RCDF art. 228)
      braced_cuts: 5 (RCDF art. 228)
      walls: "6"

  # Only the index of this edition was seen: every value in it is unconfirmed.
  2004:
    norm: NTC Cimentaciones 2004
    published: {es: 6 de octubre de 2004, en: 6 October 2004}
    in_force: no
    sections:
      site: "2"
      actions: "3.1"
      factors: "3.2"
      shallow: "3.3.1"
      service: "3.3.2"
      compensated: "3.4"
      friction_piles: "3.5"
      point_piles: "3.6"
      excavations: "5"
      uplift: "5"
      braced_cuts: "5"
      walls: "6"

  2017:
    norm: NTC Cimentaciones 2017
    published: {es: 15 de diciembre de 2017, en: 15 December 2017}
    in_force: no
    sources:
      gaceta-2017:
        basis: text
        es: Gaceta Oficial del 15 de diciembre de 2017, páginas 18, 24, 26, 29, 38 y 41 de la norma
        en: Gaceta Oficial of 15 December 2017, pages 18, 24, 26, 29, 38 and 41 of the norm
      copies-2017:
        basis: quoted
        es: Fuentes secundarias que reproducen partes de la norma de 2017, entre ellas copias de estudiantes de 2.3 y 3.4
        en: Secondary sources that reproduce parts of the 2017 norm, students' copies of 2.3 and 3.4 among them
    sections:
      site: "2.3"
      actions: "3.1"
      factors: "3.2"
      shallow: "3.3.1"
      service: "3.3.2"
      compensated: "3.4"
      friction_piles: 3.5.1 a 3.5.3
      point_piles: 3.5.1 a 3.5.3
      piles: 3.5.1 a 3.5.3
      slopes: "5.1.1"
      uplift: "5.1.2"
      braced_cuts: "5.1.3"
      walls: "6.1"

  # This edition is renumbered and its index was not seen: clauses are cited by topic.
  2023:
    norm: NTC Cimentaciones 2023
    published:
      es: 6 de noviembre de 2023; en vigor desde el 6 de mayo de 2024
      en: 6 November 2023; in force since 6 May 2024
    in_force: yes
    sources:
      programs-2023:
        basis: quoted
        es: Dos programas públicos que siguen la norma de 2023, uno de ellos OpenGTN
        en: Two public programs that follow the 2023 norm, one of them OpenGTN
