too_long:
  es: la fórmula pasa del límite de {limit} caracteres
  en: the formula is over the limit of {limit} characters
too_deep:
  es: la fórmula pasa del límite de {limit} niveles; divídala
  en: the formula is over the limit of {limit} levels; split it
too_large:
  es: la fórmula lleva un número demasiado grande
  en: the formula holds a number that is too large
malformed:
  es: "la fórmula «{source}» está mal escrita; las unidades van entre corchetes, como en 1.5 [t/m2]"
  en: "the formula “{source}” is malformed; units go in brackets, as in 1.5 [t/m2]"
not_allowed:
  es: "«{part}» no se admite en una fórmula"
  en: "“{part}” is not allowed in a formula"
table_form:
  es: "se escribe {function}(x, (x1, y1), (x2, y2), …), con al menos dos puntos"
  en: "write {function}(x, (x1, y1), (x2, y2), …), with at least two points"
table_order:
  es: "en «{part}», las abscisas deben ser números en orden creciente"
  en: "in “{part}”, the abscissas must be numbers in rising order"
unknown_name:
  es: "no existe la cantidad «{name}» para este tipo de elemento{hint}"
  en: "there is no quantity “{name}” for this subject{hint}"
available:
  es: "{lead}. {elsewhere}Aquí se puede usar: {names}"
  en: "{lead}. {elsewhere}Available here: {names}"
elsewhere:
  es: "Sí existe para {things}. "
  en: "It does exist for {things}. "
unknown_function:
  es: "no existe la función «{name}»{hint}"
  en: "there is no function “{name}”{hint}"
one_argument:
  es: "en «{part}», la función lleva un solo argumento"
  en: "in “{part}”, the function takes one argument"
two_arguments:
  es: "en «{part}», la función lleva al menos dos argumentos"
  en: "in “{part}”, the function takes at least two arguments"
expected:
  es: "las dimensiones no cuadran: «{part}» da {found} y se esperaba {wanted}"
  en: "the dimensions disagree: “{part}” gives {found} where {wanted} is expected"
mismatch:
  es: "las dimensiones no cuadran: «{part}» mezcla {first} con {second}"
  en: "the dimensions disagree: “{part}” mixes {first} with {second}"
not_a_number:
  es: "«{part}» es {found}, y aquí va un número"
  en: "“{part}” is {found}, and a number belongs here"
exponent:
  es: "en «{part}» la base tiene dimensión ({found}): el exponente debe ser un número escrito"
  en: "in “{part}” the base has a dimension ({found}): the exponent must be a written number"
odd_dimension:
  es: "«{part}» da una dimensión fraccionaria o de grado mayor que 9"
  en: "“{part}” gives a fractional dimension, or one of a degree over 9"
sort_number: {es: un número sin unidad, en: a number with no unit}
sort_flag: {es: una condición, en: a condition}
sort_choice: {es: una opción, en: a choice}
sort_label: {es: un nombre, en: a name}
