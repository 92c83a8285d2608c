# Page one. Other programs read `verdict` and `digest` from the pages: they must not change.
title: {es: Memoria de cálculo de la cimentación, en: Foundation design memorandum}
authority:
  es: Reglamento de Construcciones de la Ciudad de México · Normas Técnicas Complementarias
  en: Mexico City Building Code · Complementary Technical Norms
verdict: {es: "Dictamen: {verdict}", en: "Verdict: {verdict}"}
digest: {es: "Datos, SHA-256:", en: "Input, SHA-256:"}
page: {es: Página, en: Page}
of: {es: de, en: of}
address: {es: Ubicación, en: Address}
owner: {es: Propietario, en: Owner}
author: {es: Elaboró, en: Prepared by}
site: {es: Sitio, en: Site}
zone_and_group: {es: "Zona {zone}; construcción del grupo {group}", en: "Zone {zone}; group {group} building"}
works: {es: Se revisa, en: Checked}
norm: {es: Norma, en: Norm}
footings: {es: "{count} zapatas", en: "{count} footings"}
footings_one: {es: 1 zapata, en: 1 footing}
mats: {es: "{count} losas o cajones", en: "{count} mats"}
mats_one: {es: 1 losa o cajón, en: 1 mat}
pile_groups: {es: "{count} grupos de pilotes o pilas", en: "{count} pile groups"}
pile_groups_one: {es: 1 grupo de pilotes o pilas, en: 1 pile group}
tie_beams: {es: "{count} trabes de liga", en: "{count} tie beams"}
tie_beams_one: {es: 1 trabe de liga, en: 1 tie beam}
excavations: {es: "{count} excavaciones", en: "{count} excavations"}
excavations_one: {es: 1 excavación, en: 1 excavation}
walls: {es: "{count} muros", en: "{count} walls"}
walls_one: {es: 1 muro, en: 1 wall}
slopes: {es: "{count} taludes", en: "{count} slopes"}
slopes_one: {es: 1 talud, en: 1 slope}
fills: {es: "{count} rellenos", en: "{count} fills"}
fills_one: {es: 1 relleno, en: 1 fill}
tally: {es: "{count} revisiones: {parts}.", en: "{count} checks: {parts}."}
tally_one: {es: "1 revisión: {parts}.", en: "1 check: {parts}."}
tally_fail: {es: "{count} no cumplen", en: "{count} fail"}
tally_fail_one: {es: 1 no cumple, en: 1 fails}
tally_undetermined: {es: "{count} sin determinar", en: "{count} undetermined"}
tally_undetermined_one: {es: 1 sin determinar, en: 1 undetermined}
tally_pass: {es: "{count} cumplen", en: "{count} pass"}
tally_pass_one: {es: 1 cumple, en: 1 passes}
tally_declared: {es: "{count} declaradas", en: "{count} declared"}
tally_declared_one: {es: 1 declarada, en: 1 declared}
tally_not_applicable: {es: "{count} no aplican", en: "{count} do not apply"}
tally_not_applicable_one: {es: 1 no aplica, en: 1 does not apply}
own_rules_notice:
  es: "REGLAS PROPIAS. Se revisó con «{name}», que difiere en {count} puntos de las reglas que trae el programa. Véase la sección 1."
  en: "USER'S OWN RULES. Checked with “{name}”, which differs in {count} points from the rules that the program ships. See section 1."
own_rules_notice_one:
  es: "REGLAS PROPIAS. Se revisó con «{name}», que difiere en un punto de las reglas que trae el programa. Véase la sección 1."
  en: "USER'S OWN RULES. Checked with “{name}”, which differs in one point from the rules that the program ships. See section 1."
not_in_force:
  es: La edición de {edition} ya no está en vigor. Este dictamen no acredita que se cumpla la norma vigente.
  en: The {edition} edition is no longer in force. This verdict does not show that the current norm is met.
provisional_notice:
  es: El dictamen es provisional porque se usaron {count} valores o reglas que no se han cotejado con el texto oficial. Van marcados con † y se enlistan al final, para cotejarlos con la Gaceta.
  en: The verdict is provisional because {count} of the values or rules used have not been checked against the official text. They are marked † and listed at the end, to compare with the Gaceta.
provisional_notice_one:
  es: El dictamen es provisional porque se usó un valor o regla que no se ha cotejado con el texto oficial. Va marcado con † y se transcribe al final, para cotejarlo con la Gaceta.
  en: The verdict is provisional because one value or rule used has not been checked against the official text. It is marked † and given at the end, to compare with the Gaceta.
development_notice:
  es: "Memoria emitida con una versión de desarrollo de Cimenta ({version}, huella {code}). Solo puede verificarse con ese mismo código; para entregarla o archivarla, emítala con una versión publicada."
  en: "Issued by a development version of Cimenta ({version}, digest {code}). Only that same code can verify it; to submit or archive it, issue it with a published release."
strict_notice:
  es: "Revisión estricta: con valores sin cotejar, o si es parcial, el dictamen queda incompleto, aunque todas las revisiones cumplan."
  en: "Strict check: with unchecked values, or if it is partial, the verdict is incomplete, even if every check passes."
warnings_notice:
  es: Hay {count} advertencias. No cambian el dictamen, pero deben leerse antes de firmar.
  en: There are {count} warnings. They do not change the verdict, but should be read before signing.
warnings_notice_one:
  es: Hay una advertencia. No cambia el dictamen, pero debe leerse antes de firmar.
  en: There is one warning. It does not change the verdict, but should be read before signing.
what_fails: {es: Qué no cumple, en: What fails}
doubts: {es: Datos en duda, en: Values in doubt}
conditions: {es: El dictamen vale solo con estas condiciones, en: The verdict holds only on these conditions}
reason_given: {es: "Justificación: {text}", en: "Reason given: {text}"}
partial_notice:
  es: "Revisión parcial: se revisaron solo los elementos descritos, y no que sean la cimentación de la construcción completa."
  en: "Partial review: only the elements described were checked, and not that they are the whole building's foundation."
what_is_missing: {es: Qué falta, en: What is missing}
more_in: {es: "… y {count} más; véase la sección {section}.", en: "… and {count} more; see section {section}."}
highest_uses: {es: Revisiones más exigidas, en: Highest utilisations}
signatures: {es: Firmas, en: Signatures}
role_designer: {es: Proyectista, en: Designer}
role_dro: {es: Director Responsable de Obra, en: Director Responsable de Obra}
role_corresponsable: {es: Corresponsable en Seguridad Estructural, en: Corresponsable for structural safety}
role_reviewer: {es: Revisor, en: Reviewer}
signatures_note:
  es: Las firmas electrónicas están en el archivo PDF; el sello impreso solo las representa. La sección {section} dice cómo verificarlas.
  en: The electronic signatures are in the PDF file; a printed stamp only stands for one. Section {section} says how to verify them.

# Sections
contents: {es: Contenido, en: Contents}
section_own_rules: {es: Reglas propias, en: User's own rules}
section_data: {es: Datos, en: Data}
section_method: {es: "Criterios, combinaciones y supuestos", en: "Method, combinations and assumptions"}
section_results: {es: Resumen de resultados, en: Summary of results}
section_working: {es: Desarrollo de las revisiones, en: Working of the checks}
section_declarations: {es: Declaraciones, en: Declarations}
section_observations: {es: Observaciones a la memoria presentada, en: Observations on the submitted report}
section_warnings: {es: Advertencias, en: Warnings}
section_scope: {es: Lo que esta memoria no revisa, en: What this memorandum does not check}
section_unconfirmed: {es: Valores y reglas por cotejar con la Gaceta, en: Values and rules to compare with the Gaceta}
section_verify: {es: Cómo verificar esta memoria, en: How to verify this memorandum}
figure: {es: "Figura {number}.", en: "Figure {number}."}
dagger:
  es: † Valor o regla sin cotejar con el texto oficial; véase la sección {section}.
  en: † A value or rule not checked against the official text; see section {section}.
titled: {es: "{title} ({text})", en: "{title} ({text})"}

own_rules:
  es: "Esta revisión no usa las reglas de {edition} tal como las trae el programa, sino «{name}», que las modifica. Quien firma responde por cada diferencia; esta es la lista completa."
  en: "This check does not use the {edition} rules as the program ships them, but “{name}”, which amends them. The signer answers for each difference; this is the whole list."
provision: {es: Regla o valor, en: Rule or value}
field: {es: Campo, en: Field}
shipped: {es: En el programa, en: As shipped}
own: {es: En esta memoria, en: In this memorandum}

# Data
none: {es: no hay, en: none}
years: {es: años, en: years}
months: {es: meses, en: months}
in_all: {es: "En todos los casos: {values}.", en: "In every case: {values}."}
loads: {es: Cargas sin factorizar, en: Unfactored loads}
vertical_loads:
  es: Cargas verticales sin factorizar (los cortantes y momentos están en los datos adjuntos y se imprimen con --full)
  en: Unfactored vertical loads (shears and moments are in the attached data, and --full prints them)
load_case: {es: Acción, en: Action}
spectral: {es: espectral, en: spectral}
axes:
  es: P es positiva hacia abajo; cortantes y momentos siguen la regla de la mano derecha, con Z hacia arriba.
  en: P is positive downward; shears and moments follow right-handed axes with Z up.
blank_is_zero: {es: Las casillas vacías valen cero., en: An empty cell is zero.}
load_units:
  es: "Fuerzas en {force} y momentos en {moment}; (/m): por metro; (e): de un análisis espectral."
  en: "Forces in {force} and moments in {moment}; (/m): per metre; (e): from a response spectrum."

# Method
method:
  es: Cada regla de {norm} se aplica a cada elemento en todos los casos que le corresponden, y se informa el más desfavorable. Lo que no puede calcularse queda sin determinar y nunca cuenta como cumplido. Los números se redondean solo al imprimirlos.
  en: Each rule of {norm} is applied to each element in every case that concerns it, and the worst is reported. What cannot be computed is undetermined and never counts as a pass. Numbers are rounded only for printing.
units_mks:
  es: Las fuerzas están en toneladas (1 t = 9.80665 kN) y las profundidades se miden desde la superficie del terreno.
  en: Forces are in tonnes (1 t = 9.80665 kN), and depths are measured from the ground surface.
units_si:
  es: Las unidades son las del SI y las profundidades se miden desde la superficie del terreno.
  en: Units are SI, and depths are measured from the ground surface.
strict:
  es: "Se pidió una revisión estricta (--strict): si se usa algún valor o regla sin cotejar con el texto oficial, o la revisión es parcial, el dictamen es incompleto aunque todas las revisiones cumplan."
  en: "A strict check was asked for (--strict): if any value or rule is used that has not been checked against the official text, or the review is partial, the verdict is incomplete even if every check passes."
combinations: {es: Combinaciones de carga, en: Load combinations}
combinations_note:
  es: Cada elemento se revisa con las acciones que tiene y con todos los signos indicados. El peso propio es carga muerta.
  en: Each element is checked under the actions that it has, with every choice of signs shown. Self weight is dead load.
combination: {es: Combinación, en: Combination}
factors: {es: Acciones y factores de carga, en: Actions and load factors}
assumptions: {es: Supuestos por falta de datos, en: Assumed for lack of data}
conventions: {es: Criterios adoptados donde la norma deja abierto el método, en: Conventions where the norm leaves the method open}

# Results
element: {es: Elemento, en: Element}
governing: {es: Caso que rige, en: Governing case}
case: {es: Caso, en: Case}
demand: {es: Demanda, en: Demand}
capacity: {es: Capacidad, en: Capacity}
use: {es: Uso, en: Use}
result: {es: Resultado, en: Result}
working: {es: Véase, en: See}
clause: {es: Referencia, en: Clause}
worst_of: {es: "el más desfavorable de {count} elementos", en: "the worst of {count} elements"}
results_note:
  es: La demanda es el lado de la desigualdad que debe ser menor; la capacidad es la resistencia o el límite. El uso es su cociente.
  en: The demand is the side of the inequality that must be the smaller; the capacity is the resistance or the limit. Use is their ratio.
by_element: {es: Uso de cada elemento en cada regla, en: Use of each element under each rule}
by_element_note:
  es: "Las claves son las de la tabla anterior. ✗ no cumple; ? sin determinar; ✓ cumple, sin cociente; · no aplica."
  en: "The keys are those of the table above. ✗ fails; ? undetermined; ✓ passes, with no ratio; · does not apply."
all_failures: {es: Elementos que no cumplen (demanda / capacidad), en: Elements that fail (demand / capacity)}
reported: {es: Valores informativos, en: Reported values}
reported_note:
  es: No se comparan con un límite ni intervienen en el dictamen.
  en: They are compared with no limit and play no part in the verdict.
concept: {es: Concepto, en: Item}
values: {es: Valores, en: Values}
not_reported: {es: "No pudo calcularse para otros {count} elementos.", en: "It could not be computed for {count} more elements."}
not_reported_one: {es: No pudo calcularse para otro elemento., en: It could not be computed for one more element.}
not_applicable: {es: Reglas que no aplican, en: Rules that do not apply}

# Working
working_selected:
  es: De cada regla se desarrolla el elemento que rige, además de los que no cumplen (los más desfavorables, si son muchos). Los demás se calculan igual; su desarrollo está en el adjunto trail.json y se imprime con --full.
  en: For each rule the governing element is worked, and those that fail (the worst, if they are many). The rest are computed alike; their working is in the attached trail.json, and --full prints it.
working_full:
  es: Se desarrolla el caso que rige en cada revisión, y se da el resultado de los demás casos.
  en: The governing case of every check is worked, and the result of the other cases is given.
nothing_worked: {es: No hay cálculos que desarrollar., en: There is no calculation to work.}
sheet_of_site: {es: Sitio e investigación del subsuelo, en: Site and its investigation}
sheet_of_whole: {es: La cimentación en conjunto, en: The foundation as a whole}
footings_named: {es: "Zapata {name}", en: "Footing {name}"}
mats_named: {es: "Losa o cajón {name}", en: "Mat {name}"}
pile_groups_named: {es: "Grupo de pilotes o pilas {name}", en: "Pile group {name}"}
tie_beams_named: {es: "Trabe de liga {name}", en: "Tie beam {name}"}
excavations_named: {es: "Excavación {name}", en: "Excavation {name}"}
walls_named: {es: "Muro {name}", en: "Wall {name}"}
slopes_named: {es: "Talud {name}", en: "Slope {name}"}
fills_named: {es: "Relleno {name}", en: "Fill {name}"}
basis_text: {es: cotejada con el texto de la norma, en: checked against the norm's text}
basis_quoted: {es: tomada de una fuente secundaria, en: taken from a secondary source}
basis_unconfirmed: {es: sin cotejar con el texto oficial, en: not checked against the official text}
basis_practice: {es: práctica usual, en: usual practice}
governing_case: {es: "Rige, de {count} casos: {case}.", en: "Governing, of {count} cases: {case}."}
governing_case_one: {es: "Caso: {case}.", en: "Case: {case}."}
cases_failing: {es: "No cumple en {count} de ellos.", en: "It fails in {count} of them."}
cases_failing_one: {es: Es el único en que no cumple., en: It fails in that one only.}
all_cases_failing: {es: Ninguno cumple., en: It fails in all of them.}
required: {es: "Se requiere:", en: "Required:"}
given: {es: Datos., en: Given.}
earlier: {es: Ya calculados., en: Already computed.}
see: {es: "en {number}", en: "in {number}"}
long_table:
  es: su tabla, de {count} renglones, está en trail.json y se imprime con --full
  en: its table of {count} rows is in trail.json, and --full prints it
rule: {es: "regla {name}", en: "rule {name}"}
quoted: {es: "«{words}»", en: "“{words}”"}
asked: {es: "¿{question}? {answer}", en: "{question}? {answer}"}
since: {es: pues, en: since}
applies: {es: La regla aplica si, en: The rule applies if}
provided: {es: Condición previa, en: Precondition}
sides: {es: "Demanda: {demand}; capacidad: {capacity}.", en: "Demand: {demand}; capacity: {capacity}."}
margin: {es: "Uso: {use}; margen: {difference}.", en: "Use: {use}; margin: {difference}."}
excess: {es: "Uso: {use}; se excede en {difference}.", en: "Use: {use}; exceeded by {difference}."}
likewise: {es: "De igual modo, cada uno en su caso más desfavorable:", en: "Likewise, each in its own worst case:"}

# Declarations, warnings and scope
declarations_note:
  es: Estos requisitos no se resuelven con un cálculo. Quien firma responde por ellos y señala dónde constan; el programa no revisa esos documentos.
  en: No calculation settles these requirements. The signer vouches for them and says where they are shown; the program does not read those documents.
no_declarations: {es: Ningún requisito de este diseño se resuelve por declaración., en: No requirement of this design is settled by a declaration.}
statement: {es: Se declara que, en: It is declared that}
denied: {es: Se declara que no es así, en: Declared not to be so}
no_evidence: {es: No se indica, en: Not given}
evidence: {es: Dónde consta, en: Where it is shown}
warnings_note: {es: "No cambian el dictamen, pero piden el juicio de quien firma.", en: "They do not change the verdict, but call for the signer's judgement."}
no_warnings: {es: No hay advertencias., en: There are no warnings.}
scope:
  es: "El dictamen cubre solo las reglas y los elementos que aquí aparecen, y no sustituye el estudio de mecánica de suelos ni el juicio de quien firma. Quedan fuera:"
  en: "The verdict covers only the rules and elements that appear here, and replaces neither the soil study nor the signer's judgement. It leaves out:"
scope_data:
  es: La veracidad de los datos. La estratigrafía, las propiedades del suelo y las cargas se toman como se dieron, con estratos horizontales e iguales en todo el predio, salvo los contactos que se den para un talud.
  en: Whether the data are true. Layers, soil properties and loads are taken as given, with level layers that are the same over the whole lot, but for any contacts given for a slope.
scope_structure:
  es: El análisis de la estructura y el diseño estructural de zapatas, losas, pilotes, muros y ademes.
  en: The analysis of the structure, and the structural design of footings, mats, piles, walls and shoring.
scope_dynamics:
  es: La respuesta sísmica del sitio y la interacción dinámica suelo-estructura.
  en: The site's seismic response, and dynamic soil-structure interaction.
scope_hazards:
  es: La licuación, las grietas, las minas y las cavidades, que solo se atienden por declaración.
  en: Liquefaction, cracks, mines and cavities, which are dealt with only by declaration.
scope_construction:
  es: El procedimiento constructivo, el bombeo, la instrumentación y el control de la obra.
  en: The construction procedure, dewatering, monitoring and site control.
scope_others:
  es: Los demás requisitos del Reglamento y de sus otras normas técnicas.
  en: The other requirements of the Code and of its other technical norms.

# Unconfirmed values
unconfirmed_note:
  es: "El dictamen depende de los siguientes valores y reglas, que no se han cotejado con el texto publicado ({published}). Cotéjelos con la Gaceta Oficial antes de firmar; si alguno difiere, corríjalo con reglas propias y repita la revisión."
  en: "The verdict rests on these values and rules, which have not been checked against the published text ({published}). Compare them with the Gaceta Oficial before signing; if one differs, correct it with rules of your own and check again."
all_confirmed: {es: No se usó ningún valor o regla sin cotejar., en: No unchecked value or rule was used.}
sources: {es: "Procedencia:", en: "Sources:"}
applies_if: {es: aplica si, en: applies if}
as_long_as: {es: siempre que, en: provided that}
if: {es: si, en: if}
otherwise: {es: en otro caso, en: otherwise}

# How to verify
verify_attached:
  es: "Este PDF lleva adjuntos los datos del diseño, las reglas aplicadas y el registro de todos los cálculos. Con el archivo original y el programa Cimenta, sin conexión a internet, cualquiera puede repetir la revisión:"
  en: "This PDF has the design's data, the rules applied and the trail of every calculation attached. With the original file and the Cimenta program, offline, anyone can repeat the check:"
verify_file: {es: memoria.pdf, en: memorandum.pdf}
verify_answers:
  es: El programa dice, por separado, si el archivo cambió después de firmarse, quién lo firmó, si las reglas son las que trae el programa, si los cálculos se reproducen y si estas páginas dicen lo mismo que ellos. Una impresión o un escaneo no pueden verificarse.
  en: The program says, separately, whether the file changed after signing, who signed it, whether the rules are those that the program ships, whether the calculations reproduce, and whether these pages say the same as they do. A printout or a scan cannot be verified.
verify_identity:
  es: Una firma hecha con una llave autoemitida prueba la integridad del archivo, pero no la identidad de quien firma. La identidad solo se acredita con un certificado en el que usted confíe, como el de la e.firma del SAT (--trust).
  en: A signature made with a self-issued key proves the file's integrity, and not the signer's identity. Only a certificate that you trust, such as that of SAT's e.firma, shows identity (--trust).
design_digest: {es: Huella de los datos (SHA-256), en: Digest of the input (SHA-256)}
rules_digest: {es: Huella de las reglas (SHA-256), en: Digest of the rules (SHA-256)}
program: {es: Programa, en: Program}
code_digest: {es: Huella del código (SHA-256), en: Digest of the code (SHA-256)}

foreign_font:
  es: >-
    Las páginas se compusieron con una tipografía del sistema ({family}) y no con la de Cimenta, así que no saldrían iguales en otro equipo.
    Suele deberse a acentos en la ruta de la carpeta temporal: indique otra en la variable TMPDIR, o reinstale Cimenta.
  en: >-
    The pages were set in one of the system's fonts ({family}) and not in Cimenta's, so they would not repeat on another machine.
    The usual cause is an accent in the temporary folder's path: name another in the variable TMPDIR, or reinstall Cimenta.

install_linux:
  es: "Para hacer el PDF falta la biblioteca Pango. En Debian o Ubuntu, instálela con: {command} (en Fedora: sudo dnf install pango)"
  en: "Making the PDF needs the Pango library. On Debian or Ubuntu, install it with: {command} (on Fedora: sudo dnf install pango)"
install_darwin:
  es: "Para hacer el PDF falta la biblioteca Pango. Instálela con Homebrew: {command}"
  en: "Making the PDF needs the Pango library. Install it with Homebrew: {command}"
install_win32:
  es: "Para hacer el PDF falta la biblioteca Pango. Instale MSYS2 (www.msys2.org) y, en su terminal UCRT64, escriba: {command}"
  en: "Making the PDF needs the Pango library. Install MSYS2 (www.msys2.org) and, in its UCRT64 shell, run: {command}"
