ask_intact: {es: ¿Está sin alterar?, en: Is it unaltered?}
intact:
  es: Sí. Nada ha cambiado desde la primera firma, salvo otras firmas.
  en: Yes. Nothing has changed since the first signature, but for other signatures.
altered: {es: No., en: No.}
unsigned: {es: No se puede saber., en: That cannot be known.}

ask_signers: {es: ¿Quién firmó?, en: Who signed?}
nobody: {es: No hay ninguna firma que se pueda leer., en: There is no signature that can be read.}
vouched:
  es: Los certificados de confianza respaldan a todos los firmantes.
  en: The trusted certificates vouch for every signer.
unvouched:
  es: No está probada la identidad de todos los firmantes.
  en: Not every signer's identity is proven.

ask_rules: {es: ¿Las reglas son las del programa?, en: Are the rules the program's own?}
rules_shipped:
  es: Sí, las de la edición {edition}.
  en: Yes, those of the {edition} edition.
rules_released:
  es: Sí, las de la edición {edition} en una versión anterior del programa.
  en: Yes, those of the {edition} edition in an earlier release.
rules_own:
  es: "NO. Se usaron reglas propias, «{name}», y la memoria lo dice. Difieren de la edición {edition} en lo siguiente."
  en: "NO. The user's own rules, “{name}”, were used, and the memorandum says so. They differ from the {edition} edition as follows."
rules_altered:
  es: "NO. Se presentan como las de la edición {edition} y no lo son: se alteraron, o vienen de una versión más reciente del programa."
  en: "NO. They pass for those of the {edition} edition and are not: they were altered, or come from a newer release."
rules_unknown: {es: No se pudieron comprobar., en: They could not be checked.}
difference:
  es: "{name}, {key}: el programa trae {before}; la memoria usa {after}"
  en: "{name}, {key}: the program has {before}; the memorandum uses {after}"
today_same:
  es: "Con las reglas actuales del programa el dictamen sería el mismo: {verdict}."
  en: "Under the program's rules of today the verdict would be the same: {verdict}."
today_differs:
  es: "Con las reglas actuales del programa el dictamen SERÍA OTRO: {verdict}."
  en: "Under the program's rules of today the verdict WOULD DIFFER: {verdict}."

ask_trail: {es: ¿Se reproduce el cálculo?, en: Does the trail reproduce?}
reproduced:
  es: Sí. Los datos y las reglas adjuntos dan los mismos resultados.
  en: Yes. The attached inputs and rules give the same results.
not_reproduced: {es: No., en: No.}
made_by_this: {es: "Lo hizo esta misma versión, Cimenta {program}.", en: "This same release, Cimenta {program}, made it."}
made_by_other:
  es: "Dice haberlo hecho Cimenta {program}, y esta es la {version}: se admite una diferencia de 1 %."
  en: "It says that Cimenta {program} made it, and this is {version}: a difference of 1 % is allowed."
no_attachment:
  es: "Falta el adjunto «{name}»: no es una memoria de Cimenta, o no está completa."
  en: "The attachment “{name}” is missing: this is no Cimenta memorandum, or not a whole one."
stray_attachment:
  es: "El adjunto «{name}» no forma parte del cálculo."
  en: "The attachment “{name}” is no part of the calculation."
unreadable_attachment:
  es: "El adjunto «{name}» está dañado, o es de una versión más reciente del programa."
  en: "The attachment “{name}” is damaged, or comes from a newer release."
verdict_differs:
  es: "El registro dice «{stored}», y el cálculo da «{found}»."
  en: "The trail says “{stored}”, and the calculation gives “{found}”."
other_rules:
  es: El registro nombra reglas distintas de las adjuntas.
  en: The trail names other rules than those attached.
outcome: {es: "{status}, {sides}", en: "{status}, {sides}"}
check_differs:
  es: "{rule}, {element}: el registro dice «{stored}», y el cálculo da «{found}»."
  en: "{rule}, {element}: the trail says “{stored}”, and the calculation gives “{found}”."
check_invented:
  es: "{rule}, {element}: está en el registro, pero no resulta del cálculo."
  en: "{rule}, {element}: it is in the trail, but the calculation does not give it."
check_left_out:
  es: "{rule}, {element}: falta en el registro."
  en: "{rule}, {element}: it is missing from the trail."
detail_differs:
  es: "El registro difiere del cálculo en {path}."
  en: "The trail differs from the calculation at {path}."
more: {es: "… y {count} más.", en: "… and {count} more."}

ask_pages: {es: ¿Las páginas dicen lo mismo que el cálculo?, en: Do the pages say what the trail says?}
pages_match:
  es: Sí. Se volvieron a componer y coinciden en texto y en imagen.
  en: Yes. They were set again, and agree as text and as pictures.
pages_partly:
  es: >-
    Solo se pudieron comparar el dictamen, la huella, los porcentajes de uso y el peor resultado de cada regla,
    que coinciden: aquí no se pueden componer igual, porque cambió la versión del programa o de sus bibliotecas, o estas faltan. Para el resto,
    recupere los datos con --extract y revíselos.
  en: >-
    Only the verdict, the digest, the utilisations and each rule's worst result could be compared, and they agree:
    the pages cannot be set the same way here, because the release of the program or of its libraries differs, or those are missing. For
    the rest, recover the inputs with --extract and check them.
pages_differ: {es: No., en: No.}
pages_unknown: {es: No se pudieron comprobar., en: They could not be checked.}
pages_unreadable: {es: Las páginas no se pueden leer., en: The pages cannot be read.}
page_verdict:
  es: La primera página no da el dictamen del registro.
  en: Page one does not give the trail's verdict.
page_hides_pack:
  es: La primera página no dice que se usaron reglas propias.
  en: Page one does not say that a user's rules were used.
page_digest:
  es: "Páginas que no llevan la huella de los datos adjuntos: {pages}."
  en: "Pages that do not bear the digest of the attached inputs: {pages}."
page_utilisation:
  es: "Porcentajes de uso del registro que no aparecen en las páginas: {shares}."
  en: "Utilisations in the trail that the pages do not show: {shares}."
page_results:
  es: "Revisiones cuya demanda, capacidad o resultado no aparecen como en el registro: {checks}."
  en: "Checks whose demand, capacity or result the pages do not show as the trail has them: {checks}."
page_count:
  es: Tiene {found} páginas y debería tener {expected}.
  en: It has {found} pages and should have {expected}.
page_text:
  es: "Páginas con otro texto: {pages}."
  en: "Pages whose text differs: {pages}."
page_picture:
  es: "Páginas que no se ven como deberían: {pages}."
  en: "Pages that do not look as they should: {pages}."
page_covered:
  es: "Páginas con un sello o una anotación fuera de los recuadros de firma: {pages}."
  en: "Pages with a stamp or an annotation outside the signature boxes: {pages}."

verified:
  es: "MEMORIA VERIFICADA. Su dictamen es: {verdict}."
  en: "MEMORANDUM VERIFIED. Its verdict is: {verdict}."
verified_own_rules:
  es: "MEMORIA VERIFICADA, CON REGLAS PROPIAS. Su dictamen es: {verdict}."
  en: "MEMORANDUM VERIFIED, UNDER THE USER'S OWN RULES. Its verdict is: {verdict}."
verified_partly:
  es: "Las páginas solo se compararon en parte."
  en: "The pages were only partly compared."
not_verified:
  es: "LA MEMORIA NO SE VERIFICA: no se apoye en ella."
  en: "THE MEMORANDUM DOES NOT VERIFY: do not rely on it."

will_not_sign:
  es: no se firma una memoria que no se verifica
  en: a memorandum that does not verify is not signed
changed_in_memory:
  es: el diseño se modificó después de leerlo y ya no es el de su archivo; guárdelo y vuelva a leerlo
  en: the design was changed after it was read, and is no longer that of its file; save it and load it again
nothing_to_extract:
  es: el PDF no tiene adjuntos que se puedan recuperar
  en: the PDF has no attachments that can be recovered
would_overwrite:
  es: ya existe con otro contenido, y no se extrajo nada; use una carpeta vacía
  en: this exists with other content, and nothing was extracted; use an empty folder
garbled_name:
  es: el nombre del archivo tiene acentos mal codificados, y así no se puede adjuntar a la memoria; cámbiele el nombre
  en: the file's name has wrongly encoded accents, and cannot be attached to the memorandum; rename the file
unsafe_name:
  es: "el adjunto «{name}» quedaría fuera de la carpeta o tiene un nombre que no todo sistema admite, y no se extrajo nada"
  en: "the attachment “{name}” would lie outside the folder or has a name that not every system allows, and nothing was extracted"
cannot_compute:
  es: "Con los datos y las reglas adjuntos no se puede hacer el cálculo ({cause})."
  en: "The attached inputs and rules cannot be computed ({cause})."
