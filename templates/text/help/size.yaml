about:
  es: Busca las menores dimensiones que cumplen, y escribe el diseño con ellas. Nunca sobrescribe el original.
  en: Find the smallest sizes that pass, and write the design with them. It never overwrites its input.
output:
  es: "Diseño por escribir: .xlsx, .yaml o .json."
  en: "The design to write: .xlsx, .yaml or .json."
element:
  es: Dimensiona solo este elemento. Puede repetirse.
  en: Size only this element. It may be repeated.
step:
  es: "Incremento, con su unidad: 5cm. Si falta, 10 cm; en losas y pilotes, 50 cm."
  en: "The step, with its unit: 5cm. Without it, 10 cm; for mats and piles, 50 cm."
min_side:
  es: "Lado mínimo de una zapata, con su unidad. Si falta, 60 cm, o el del diseño si es menor."
  en: "A footing's least side, with its unit. Without it, 60 cm, or the side as drawn if that is less."
piles:
  es: "Qué cambia en los pilotes: su longitud (length), su número (count), ambos (both), o su sección o campana (diameter)."
  en: "What changes in a pile group: the piles' length, their count, both, or the diameter of their section or bell."
