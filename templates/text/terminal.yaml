status: {es: Resultado, en: Status}
rule: {es: Regla, en: Rule}
element: {es: Elemento, en: Element}
demand: {es: Demanda, en: Demand}
capacity: {es: Capacidad, en: Capacity}
utilisation: {es: Uso, en: Use}
case: {es: Caso que rige, en: Governing case}
not_listed:
  es: "Hay {count} revisiones más que cumplen, están declaradas o no aplican; --all las lista."
  en: "{count} more checks pass, are declared or do not apply; --all lists them."
failures: {es: Qué no cumple, en: What fails}
failure: {es: "{title} ({clause})", en: "{title} ({clause})"}
missing: {es: Qué falta, en: What is missing}
assumed: {es: Qué se supuso, en: What was assumed}
reported: {es: Valores informativos, en: Reported values}
report: {es: "{title}: {values}", en: "{title}: {values}"}
warnings: {es: Advertencias, en: Warnings}
own_rules: {es: Reglas propias, en: Rules of your own}
pack:
  es: "Se usó «{name}», que difiere en {count} puntos de las reglas que trae el programa"
  en: "“{name}” was used, which differs in {count} points from the rules that the program ships"
verdict: {es: "Dictamen: {verdict} ({tally})", en: "Verdict: {verdict} ({tally})"}
provisional_verdict: {es: provisional, en: provisional}
partial_verdict: {es: revisión parcial, en: partial review}
partial:
  es: Se revisaron solo los elementos descritos, y no la cimentación de la construcción completa.
  en: Only the elements described were checked, and not the foundation of the whole building.
partial_strict:
  es: Se revisaron solo los elementos descritos, y con --strict eso impide cumplir.
  en: Only the elements described were checked, and under --strict that prevents a pass.
doubts: {es: Datos en duda, en: Values in doubt}
answered_doubt: {es: "{doubt}. Justificación: {evidence}", en: "{doubt}. Reason given: {evidence}"}
conditions: {es: Condiciones del dictamen, en: Conditions of the verdict}
not_checked: {es: Lo que no se revisa, en: What is not checked}
provisional:
  es: Se usaron {count} valores o reglas que no se han cotejado con el texto oficial.
  en: "{count} of the values or rules used have not been checked against the official text."
provisional_strict:
  es: Se usaron {count} valores o reglas que no se han cotejado con el texto oficial, y con --strict eso impide cumplir.
  en: "{count} of the values or rules used have not been checked against the official text, and under --strict that prevents a pass."
not_in_force:
  es: La edición de {edition} ya no está en vigor.
  en: The {edition} edition is no longer in force.
more_problems:
  es: … y {count} errores más
  en: … and {count} more errors
signed:
  es: "Memoria firmada: {file}"
  en: "Signed memorandum: {file}"
signed_locally:
  es: "Memoria firmada con la llave local autoemitida, que prueba su integridad y no la identidad de quien firma: {file}"
  en: "Memorandum signed with the local self-issued key, which proves its integrity and not the signer's identity: {file}"
unsigned:
  es: "Memoria sin firmar: {file}"
  en: "Unsigned memorandum: {file}"
password: {es: "Contraseña de la llave privada: ", en: "Password of the private key: "}
password_needed:
  es: la llave tiene contraseña y no hay una terminal donde pedirla; póngala en la variable {variable}
  en: the key has a password and there is no terminal to ask for it; put it in the variable {variable}
extracted:
  es: Se recuperaron {count} archivos en {folder}
  en: "{count} files were recovered in {folder}"
own_fault:
  es: "Cimenta no pudo terminar y no hay dictamen. Si usa reglas propias, revise sus valores; si no, es un error del programa ({error}, en {place})."
  en: "Cimenta could not finish, and there is no verdict. If you use rules of your own, check their values; otherwise this is the program's fault ({error}, at {place})."
