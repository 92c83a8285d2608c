no_value:
  es: "No se puede calcular {name} con estos datos: queda fuera del alcance de su fórmula o de su tabla"
  en: "{name} cannot be computed from these data: they lie outside its formula or its table"
no_case:
  es: "Las reglas no prevén este caso para {name}"
  en: "The rules have no case of {name} for this"
several_cases:
  es: "Las reglas dan más de un caso aplicable para {name}"
  en: "The rules give more than one case of {name} that applies"
worst_value:
  es: se toma el valor más desfavorable
  en: the worst value is taken
assumed:
  es: "{missing}: {taken}"
  en: "{missing}: {taken}"
nothing_to_check:
  es: El diseño no tiene nada a lo que se refiera esta regla
  en: The design has nothing that this rule is about
vouches:
  es: "Quien firma declara que {statement}"
  en: "The signer vouches that {statement}"
declared_no:
  es: El diseño declara que este requisito no se cumple
  en: The design declares that this requirement is not met
ask_declaration:
  es: "Falta la declaración «{key}»: indique dónde consta que {statement}"
  en: "A declaration (“{key}”) must say where it is shown that {statement}"
ask_doubt:
  es: "Corrija el dato en duda, o explique en la declaración «{key}» por qué es correcto"
  en: "Correct the value in doubt, or say why it is right in the declaration “{key}”"
ask_way_out:
  es: "También cumple si la declaración «{key}» indica dónde consta que {statement}"
  en: "It is also met if the declaration “{key}” says where it is shown that {statement}"
no_evidence:
  es: "{ask}. No basta un «sí», ni un texto que niega el estudio, lo pospone o no lo nombra"
  en: "{ask}. A “yes” is not enough, nor a text that denies the study, puts it off or does not name it"
doubt_is_unfounded:
  es: el dato en duda es correcto
  en: the value in doubt is right
condition:
  es: "Se declara que {statement} ({evidence})"
  en: "It is declared that {statement} ({evidence})"
coverage:
  es: Alcance de la revisión
  en: Scope of the check
no_rule:
  es: Ninguna regla revisa este elemento
  en: No rule checks this element
no_elements:
  es: El diseño no tiene ninguna cimentación ni obra que revisar
  en: The design has no foundation or earthwork to check
