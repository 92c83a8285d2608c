equals: {es: "{name} = {value}", en: "{name} = {value}"}
case: {es: "{line}, si {when}", en: "{line}, if {when}"}
last_case: {es: "{line}, en otro caso", en: "{line}, otherwise"}
worst_case: {es: "{line} (se supone lo más desfavorable)", en: "{line} (the worst is assumed)"}
in_service: {es: "{line}, en servicio", en: "{line}, in service"}
require: {es: "Exige: {that}", en: "Requires: {that}"}
declare: {es: "Se declara que {that}", en: "It is declared that {that}"}
report: {es: "Informa: {names}", en: "Reports: {names}"}
warn: {es: "Advierte: {that}", en: "Warns: {that}"}
doubt: {es: "Pone en duda: {that}", en: "Doubts: {that}"}
condition: {es: "Condiciona el dictamen: {that}", en: "Makes it a condition: {that}"}
unchecked: {es: "No se revisa: {that}", en: "Is not checked: {that}"}
unless_declared: {es: "O bien se declara que {that}", en: "Or else it is declared that {that}"}
when: {es: "Aplica si: {that}", en: "Applies if: {that}"}
or_fail: {es: "No cumple a menos que: {that}", en: "Fails unless: {that}"}
or_undetermined: {es: "Queda sin determinar a menos que: {that}", en: "Undetermined unless: {that}"}

heading: {es: "{clause}: {topic}", en: "{clause}: {topic}"}
column_id: {es: Clave, en: Id}
column_title: {es: Título, en: Title}
column_basis: {es: Respaldo, en: Basis}
tally: {es: "En la lista: {count} ({tally})", en: "Listed: {count} ({tally})"}
not_listed:
  es: Hay además {count} valores, fórmulas y combinaciones; --all los lista.
  en: There are also {count} values, formulas and combinations; --all lists them.
how_to_open:
  es: "Para ver fórmula, cláusula y fuente: cimenta rules {example}"
  en: "For a formula with its clause and source: cimenta rules {example}"
with_pack: {es: "Con las reglas propias «{name}»", en: "With the user's own rules “{name}”"}
clause: {es: "Cláusula: {clause}", en: "Clause: {clause}"}
basis: {es: "Respaldo: {basis}", en: "Basis: {basis}"}
source: {es: "Fuente: {source}", en: "Source: {source}"}
written_at: {es: "Escrita en: {place}", en: "Written at: {place}"}
shown_for:
  es: "Lo que sigue vale para: {title}. Para otro elemento, agregue --for {others}"
  en: "What follows holds for: {title}. For another element, add --for {others}"
rests_on_definitions: {es: Definiciones en que se apoya, en: Definitions that it rests on}
rests_on_combinations: {es: Combinaciones de carga, en: Load combinations}
computed: {es: Cantidades que calcula el programa, en: Quantities that the program computes}
inputs: {es: Datos del diseño, en: Inputs of the design}
available:
  es: "Nombres que puede usar una regla con applies_to: [{thing}]"
  en: "Names that a rule with applies_to: [{thing}] may use"
column_name: {es: Nombre, en: Name}
column_holds: {es: Unidad o valores, en: Holds}
none_applies:
  es: "ninguna de esas reglas se aplica a «{thing}»"
  en: "none of those rules applies to “{thing}”"
no_match:
  es: "ninguna regla ni definición coincide con «{name}»{hint}"
  en: "no rule or definition matches “{name}”{hint}"

sources: {es: De dónde se tomaron, en: Where they come from}
left:
  es: "Valores o reglas por cotejar con el texto oficial: {count}"
  en: "Values or rules left to compare with the official text: {count}"
left_in_design:
  es: "Valores o reglas por cotejar con el texto oficial que usa «{project}»: {count}"
  en: "Values or rules that “{project}” uses, left to compare with the official text: {count}"
how_to_confirm:
  es: Con --starter CARPETA se escribe un paquete de reglas donde confirmarlos o corregirlos.
  en: --starter DIR writes a rule pack in which to confirm or correct them.
starter_written:
  es: "Se escribió {file}, que todavía no confirma nada. Edítelo y úselo con --rules {folder}"
  en: "Wrote {file}, which confirms nothing yet. Edit it, and use it with --rules {folder}"
folder_in_use:
  es: ya existe y no es una carpeta vacía; no se reemplaza nada, así que elija una carpeta nueva
  en: it exists and is not an empty folder; nothing is replaced, so choose a new folder
starter_on_a_pack:
  es: --starter parte de las reglas que trae el programa y no se combina con --rules
  en: --starter begins from the rules that the program ships, and does not go with --rules
starter_file: {es: "cotejo-{edition}.yaml", en: "confirming-{edition}.yaml"}
starter_name: {es: Reglas de la oficina, en: The office's rules}
starter_source:
  es: Texto oficial de las {norm}, cotejado por la oficina
  en: The official text of the {norm}, compared by the office
starter_advice:
  es: |
    Valores y reglas de las {norm} que no se han cotejado con el texto oficial.
    Tal como está, este archivo no confirma ni cambia nada.

    Con la Gaceta a la vista, en cada entrada:
      1. Compare el valor o la fórmula. Si difiere, corríjalo (con punto decimal y con su unidad).
      2. Cambie el renglón basis por     basis: text
      3. Cambie el renglón source por    source: {source}
      4. Si quiere, anote el inciso:     clause: {norm}, inciso …

    Deje como están las entradas que no coteje. Los renglones con # son solo comentarios.
    Escriba en name el nombre de su oficina: aparecerá en cada memoria, junto con todo lo que cambie.
  en: |
    Values and rules of the {norm} that have not been checked against the official text.
    As it stands, this file confirms nothing and changes nothing.

    With the Gaceta open, for each entry:
      1. Compare the value or formula. If it differs, correct it (with a decimal point and its unit).
      2. Change the basis line to        basis: text
      3. Change the source line to       source: {source}
      4. If you wish, note the section:  clause: {norm}, section …

    Leave as they are the entries that you do not compare. Lines with # are only comments.
    Put your office's name under name: it appears in every memorandum, with everything that you change.
