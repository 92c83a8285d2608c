about:
  es: Da los módulos de reacción por zona, a corto y a largo plazo. Son los de cada zapata y losa, para el modelo estructural.
  en: Give the moduli of reaction by zone, short and long term. They are each footing's and mat's, for the structural model.
output:
  es: "Tabla por escribir, en t/m³ y en kN/m³: .xlsx o .csv."
  en: "The table to write, in t/m³ and in kN/m³: .xlsx or .csv."
