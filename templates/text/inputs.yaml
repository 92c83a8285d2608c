gloss: {es: " ({meaning})", en: " ({meaning})"}
missing:
  es: "Falta «{key}»{gloss} en {names}"
  en: "“{key}”{gloss} is missing from {names}"
missing_here:
  es: "Falta «{key}»{gloss}"
  en: "“{key}”{gloss} is missing"
and_others:
  es: "{names} y {count} más"
  en: "{names} and {count} more"
assumed:
  es: "{missing}: se toma «{taken}», que es lo más desfavorable"
  en: "{missing}: “{taken}” is taken, which is the worst"
outdated_self_weight:
  es: El peso del cimiento incluido en la carga muerta es el de otro tamaño. Debe corregirse y repetirse la revisión
  en: The foundation's weight that the dead load includes is that of another size. It must be corrected and the check repeated
outdated_negative_friction:
  es: La fricción negativa indicada es la de otro pilote. Debe calcularse para este y repetirse la revisión
  en: The stated negative friction is that of another pile. It must be computed for this one and the check repeated
outdated_boundary:
  es: Cambió de tamaño sin conocerse su lindero. Debe quedar dentro del predio, con los momentos de su excentricidad real
  en: Its size changed and its lot line is not known. It must lie within the lot, with the moments of its true eccentricity
