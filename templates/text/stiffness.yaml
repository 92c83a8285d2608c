word_or_number:
  es: "escriba «rígida», «flexible» o una rigidez a flexión EI con su unidad, como 40000 t·m²/m"
  en: "write “rigid”, “flexible” or a bending stiffness EI with its unit, such as 40000 t-m2/m"
one_beam:
  es: "una zapata corrida lleva una sola contratrabe, sobre su eje: quite «spacing»"
  en: "a strip has one beam, along its axis: remove “spacing”"
spacing_needed:
  es: "falta «spacing», la mayor separación entre las contratrabes, que corren en ambas direcciones"
  en: "“spacing” is required: the widest between the beams, which run both ways"
beam_too_wide:
  es: "la contratrabe no cabe: su ancho no puede pasar de {room} m"
  en: "the beam does not fit: its width cannot be over {room} m"
beam_too_low:
  es: "el peralte de la contratrabe se mide desde el desplante, y no puede ser menor que el de la losa ({thickness} m)"
  en: "the beam's height counts from the underside, and cannot be less than the slab's thickness ({thickness} m)"
