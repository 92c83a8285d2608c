unknown_edition:
  es: "no existe la edición «{name}»; las hay de {known}"
  en: "there is no edition “{name}”; there are {known}"
no_files:
  es: no es una carpeta con archivos .yaml de reglas
  en: this is not a folder with .yaml files of rules
other_edition:
  es: "estas reglas modifican la edición {extends}, y el diseño se revisa con la de {edition}"
  en: "these rules extend the {extends} edition, and the design is checked under that of {edition}"
repeated:
  es: ya aparece en {place}
  en: this already appears at {place}
basis_needed:
  es: "al cambiar una regla, un valor o su sustento hay que indicar «basis» y «source»"
  en: "whoever changes a rule, a value or its basis must give both “basis” and “source”"
bilingual:
  es: "se esperaba un texto, o sus dos versiones («es» y «en»); entrecomille el que lleve comas"
  en: "a text was expected, or its two versions (“es” and “en”); quote any that holds commas"
bad_name:
  es: "«{name}» no sirve como nombre: use letras sin acento, dígitos y guion bajo"
  en: "“{name}” cannot be a name: use unaccented letters, digits and underscores"
case_form:
  es: "un caso lleva «when» y «value», o solo «otherwise»"
  en: "a case has “when” and “value”, or only “otherwise”"
otherwise_last:
  es: "el caso «otherwise» va al final"
  en: "the “otherwise” case goes last"
rule_form:
  es: "una regla lleva exactamente uno de «require», «declare», «report», «doubt», «warn», «condition» y «unchecked»"
  en: "a rule has exactly one of “require”, “declare”, “report”, “doubt”, “warn”, “condition” and “unchecked”"
reason_needed:
  es: "una regla con «when» debe decir por qué no aplica"
  en: "a rule with “when” must say why it does not apply"
only_with:
  es: "«{key}» solo acompaña a «{kind}»"
  en: "“{key}” goes only with “{kind}”"
unknown_source:
  es: "la fuente «{name}» no está en «sources»{hint}"
  en: "the source “{name}” is not under “sources”{hint}"
unknown_topic:
  es: "el tema «{name}» no está en «topics»{hint}"
  en: "the topic “{name}” is not under “topics”{hint}"
unknown_subject:
  es: "no existe el tipo de elemento «{name}»{hint}"
  en: "there is no subject “{name}”{hint}"
unknown_load_case:
  es: "no existe el caso de carga «{name}»{hint}"
  en: "there is no load case “{name}”{hint}"
one_service:
  es: debe haber exactamente una combinación de servicio, con un solo juego de factores y sin acciones reversibles
  en: there must be exactly one service combination, with one set of factors and nothing reversible
name_taken:
  es: "el nombre «{name}» ya designa otra cantidad"
  en: "the name “{name}” already means another quantity"
circular:
  es: "la fórmula de «{name}» depende de sí misma, o de una cadena demasiado larga de fórmulas"
  en: "the formula of “{name}” depends on itself, or on too long a chain of formulas"
shown_in:
  es: "no se puede mostrar en {unit} algo que da {found}"
  en: "something that gives {found} cannot be shown in {unit}"
field_or_method:
  es: "falta «field», el campo del diseño que da este valor, o «method», una oración que diga cómo se calcula"
  en: "it needs a “field”, where the design gives this value, or a “method”, a sentence on how it is computed"
not_released:
  es: "estas reglas se presentan como las de la edición {edition}, y ninguna versión del programa las ha traído"
  en: "these rules pass for those of the {edition} edition, and no release has shipped them"
same_source:
  es: "para dar por confirmado un valor hay que citar dónde se leyó, y «source» sigue siendo «{source}»"
  en: "whoever confirms a value must cite where it was read, and “source” is still “{source}”"
idle:
  es: "«{name}» no cambiaría nada: no sustituye ningún valor de la edición, y ninguna fórmula lo usa{hint}"
  en: "“{name}” would change nothing: it replaces no value of the edition, and no formula uses it{hint}"
defined_as:
  es: "; la edición lo define en {names}"
  en: "; the edition defines it as {names}"
reversible_without_factor:
  es: "el caso reversible «{name}» no aparece en «factors»"
  en: "the reversible case “{name}” is not under “factors”"
applies_to:
  es: "una regla dice a qué se aplica en «applies_to», por ejemplo «applies_to: [footing]», y no lleva además «for»"
  en: "a rule says what it applies to under “applies_to”, such as “applies_to: [footing]”, and has no “for” besides"
things:
  es: "{lead}. Una regla se puede aplicar a: {names}"
  en: "{lead}. A rule may apply to: {names}"
define_under:
  es: "las definiciones de «{name}» van bajo «{subject}»; la fórmula de una sola regla va en su «let»"
  en: "the definitions for “{name}” go under “{subject}”; a formula of one rule goes under its “let”"
needed:
  es: "falta definir «{name}», que el programa necesita"
  en: "“{name}” must be defined, since the program reads it"
uncited:
  es: "falta en «cited» la fuente de la edición {edition}, que introduce o cambia esta entrada"
  en: "“cited” lacks the source for the {edition} edition, which brings in or changes this entry"
cited_instead:
  es: "aquí no van «basis» ni «source»: la fuente de cada edición va en «cited»"
  en: "“basis” and “source” do not go here: each edition's source goes under “cited”"
undeclared:
  es: "el programa calcula «{name}», y falta declararlo aquí"
  en: "the program supplies “{name}”, which must be declared here"
not_supplied:
  es: "«{name}» no existe: no lo calcula el programa, ni es un campo del diseño o una definición"
  en: "“{name}” does not exist: the program does not compute it, and it is no field of a design and no definition"
not_in_needs:
  es: "«{name}» es una definición de las reglas, y falta declarar su unidad en «needs»"
  en: "“{name}” is a definition of the pack, and its unit must be declared under “needs”"
program_says:
  es: "no coincide con el programa, que tiene {found}"
  en: "this does not match the program, which has {found}"
unknown_figure:
  es: "no existe la figura «{name}»{hint}"
  en: "there is no figure “{name}”{hint}"
