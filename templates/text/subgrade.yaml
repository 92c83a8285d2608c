title: {es: Módulos de reacción, en: Moduli of reaction}
download: {es: Descargar la tabla (Excel), en: Download the table (Excel)}
file: {es: "{name}-modulos.xlsx", en: "{name}-subgrade.xlsx"}
how_to_use:
  es: >-
    En SAFE o SAP2000, asigne cada módulo a su zona como un resorte de área que solo trabaja a compresión. Relacionan la
    presión total de servicio con el asentamiento: no reste la subpresión, ni los use para sismo.
  en: >-
    In SAFE or SAP2000, assign each modulus to its zone as an area spring that works in compression only. They relate the
    total service pressure to the settlement: do not deduct the uplift, nor use them for an earthquake.
written: {es: "Tabla escrita en {file}", en: "Table written to {file}"}
unknown_extension: {es: la tabla debe ser un archivo .xlsx o .csv, en: the table must be an .xlsx or .csv file}
nothing_bears:
  es: "solo se dan módulos de reacción para «footings» y «mats», y el diseño no los tiene; no se calculan para una losa sobre pilotes o inclusiones"
  en: "moduli of reaction are given only for “footings” and “mats”, and the design has none; they are not computed for a slab on piles or inclusions"
no_stiffness:
  es: Donde no se declara la rigidez, no se contó ninguna contratrabe
  en: Where no stiffness is stated, no beam was counted
no_position:
  es: Un cimiento sin posición se calculó sin el efecto de los demás
  en: A foundation with no position was computed without the effect of the others

name: {es: Nombre, en: Name}
zone: {es: Zona, en: Zone}
x_from: {es: "X mín ({unit})", en: "X min ({unit})"}
x_to: {es: "X máx ({unit})", en: "X max ({unit})"}
y_from: {es: "Y mín ({unit})", en: "Y min ({unit})"}
y_to: {es: "Y máx ({unit})", en: "Y max ({unit})"}
k_short: {es: "k corto plazo ({unit})", en: "k short term ({unit})"}
k_long: {es: "k largo plazo ({unit})", en: "k long term ({unit})"}
q_zone: {es: "Presión a largo plazo ({unit})", en: "Long-term pressure ({unit})"}
s_zone: {es: "Asentamiento a largo plazo ({unit})", en: "Long-term settlement ({unit})"}
remarks: {es: Observaciones, en: Remarks}
