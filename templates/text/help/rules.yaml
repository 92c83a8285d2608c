about:
  es: Consulta las reglas de una edición, y lo que falta cotejar con la Gaceta.
  en: Browse an edition's rules, and what is left to compare with the Gaceta.
words:
  es: La clave de una regla, para verla completa, o palabras que buscar.
  en: A rule's id, to see it whole, or words to search for.
edition:
  es: Edición de las normas. Si no se indica, la del diseño o la que está en vigor.
  en: The edition of the norms. If none is given, the design's or the one in force.
all:
  es: Lista también los valores, las fórmulas y las combinaciones.
  en: List the values, formulas and combinations too.
unconfirmed:
  es: Lista lo que no se ha cotejado con el texto oficial.
  en: List what has not been checked against the official text.
design:
  es: De lo que falta cotejar, solo lo que usa este diseño.
  en: Of what is unconfirmed, only what this design uses.
starter:
  es: Escribe en esa carpeta nueva un paquete de reglas para confirmar o corregir cada valor sin cotejar.
  en: Write in that new folder a rule pack in which to confirm or correct each unconfirmed value.
for:
  es: "Solo lo que aplica a ese tipo de elemento: footing, mat, pile_group, pit, wall, slope, fill…"
  en: "Only what applies to that kind of element: footing, mat, pile_group, pit, wall, slope, fill…"
