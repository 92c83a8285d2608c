unusable: {es: Con errores, en: Unusable}
verified: {es: Verificada, en: Verified}
not_verified: {es: No verificada, en: Not verified}
cannot_verify: {es: No verificable aquí, en: Cannot be verified here}
skipped: {es: Omitido, en: Skipped}

working: {es: Revisando, en: Working}
finding: {es: "{rule} ({element})", en: "{rule} ({element})"}
fails: {es: "No cumple: {checks}", en: "Fails: {checks}"}
strict:
  es: Cumple con valores sin confirmar, y con --strict eso no basta
  en: It passes on unconfirmed values, and under --strict that is not enough
nothing_checked: {es: No hubo nada que revisar, en: There was nothing to check}
more: {es: "… y {count} más", en: "… and {count} more"}
unvouched: {es: "{names} (identidad sin respaldo)", en: "{names} (identity not vouched for)"}
today: {es: "(hoy: {verdict})", en: "(today: {verdict})"}
skipped_heading: {es: Qué se omitió, en: What was skipped}
tally: {es: "Resumen ({tally})", en: "Summary ({tally})"}
provisional:
  es: "* Dictámenes provisionales: {count}. Usan valores que no se han cotejado con el texto oficial."
  en: "* Provisional verdicts: {count}. They use values that have not been checked against the official text."
own_rules:
  es: Se usaron las reglas propias «{name}».
  en: The user's own rules “{name}” were used.
summary_written: {es: "Se escribió el resumen: {file}", en: "Summary written: {file}"}

other_kind: {es: otro tipo de archivo, en: another kind of file}
lock_file: {es: archivo temporal de Excel o del sistema, en: a temporary file of Excel or of the system}
hidden_folder: {es: carpeta oculta; indíquela aparte para revisarla, en: a hidden folder; name it to take it up}
link: {es: enlace a otra carpeta; indíquela aparte para revisarla, en: a link to another folder; name it to take it up}
is_table: {es: "tabla de {design}", en: "a table of {design}"}
is_pack: {es: paquete de reglas, en: a rule pack}
is_trail: {es: registro de un cálculo, en: the trail of a check}
is_manifest: {es: índice de los adjuntos de una memoria, en: the list of a memorandum's attachments}
is_verification: {es: resultado de una verificación, en: the result of a verification}
is_report: {es: resumen o informe de Cimenta, en: a summary or report by Cimenta}

nothing_to_check:
  es: la carpeta no contiene ningún diseño (.yaml, .json o .xlsx)
  en: the folder holds no design (.yaml, .json or .xlsx)
nothing_to_verify: {es: la carpeta no contiene ningún PDF, en: the folder holds no PDF}
worker_died:
  es: el proceso que revisaba este archivo se interrumpió, quizá por falta de memoria; revíselo por separado
  en: the process that had this file was cut short, perhaps for lack of memory; try the file alone
program_fault:
  es: "el programa falló con este archivo ({cause})"
  en: "the program failed on this file ({cause})"
summary_format: {es: el resumen debe terminar en .csv o .xlsx, en: a summary's name must end in .csv or .xlsx}
would_overwrite:
  es: ya existe y no es un resumen anterior, así que no se reemplaza; elija otro nombre
  en: it exists and is not an earlier summary, so it is not replaced; choose another name
same_output:
  es: --json y --summary necesitan archivos distintos
  en: --json and --summary need different files
extract_one:
  es: --extract recupera los datos de una sola memoria, y sin --summary
  en: --extract recovers the inputs of one memorandum only, and without --summary

sheet: {es: Resumen, en: Summary}
column_file: {es: Archivo, en: File}
column_outcome: {es: Resultado, en: Result}
column_project: {es: Proyecto, en: Project}
column_edition: {es: Edición, en: Edition}
column_rules: {es: Reglas propias, en: Own rules}
column_partial: {es: Revisión parcial, en: Partial review}
column_provisional: {es: Provisional, en: Provisional}
column_failed: {es: No cumplen, en: Failed}
column_undetermined: {es: Sin determinar, en: Undetermined}
column_passed: {es: Cumplen, en: Passed}
column_utilisation: {es: Uso máximo (%), en: Highest use (%)}
column_rule: {es: Regla de mayor uso, en: Rule of highest use}
column_element: {es: Elemento, en: Element}
column_failures: {es: Qué no cumple, en: What fails}
column_verdict: {es: Dictamen, en: Verdict}
column_verdict_today: {es: Dictamen hoy, en: Verdict today}
column_signers: {es: Firmantes, en: Signers}
column_vouched: {es: Identidad respaldada, en: Identity vouched for}
column_remarks: {es: Observaciones, en: Remarks}
