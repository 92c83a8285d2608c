ask_intact: {es: ¿Está sin alterar?, en: Is it unaltered?}
intact:
  es: Sí. Nada ha cambiado desde la primera firma, salvo otras firmas, sellos de tiempo o datos de validación.
  en: Yes. Nothing has changed since the first signature, but for other signatures, timestamps or validation data.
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
  es: "NO. Se presentan como las de la edición {edition} y no lo son: se alteraron."
  en: "NO. They pass for those of the {edition} edition and are not: they were altered."
rules_unknown: {es: No se pudieron comprobar., en: They could not be checked.}
difference:
  es: "{name}, {key}: el programa trae {before}; la memoria usa {after}"
  en: "{name}, {key}: the program has {before}; the memorandum uses {after}"

ask_today: {es: ¿Qué dictamen tendría hoy?, en: What would its verdict be today?}
ask_today_own: {es: ¿Qué dictamen tendría hoy sin las reglas propias?, en: What would its verdict be today without the user's rules?}
today_same: {es: "El mismo: {now}.", en: "The same: {now}."}
today_differs:
  es: "SERÍA OTRO. Con Cimenta {program} fue «{then}»; hoy es «{now}»."
  en: "IT WOULD DIFFER. Under Cimenta {program} it was “{then}”; today it is “{now}”."
today_differs_own:
  es: "SERÍA OTRO. Con Cimenta {program} y las reglas propias fue «{then}»; hoy, con las del programa, es «{now}»."
  en: "IT WOULD DIFFER. Under Cimenta {program} and the user's rules it was “{then}”; today, under the program's, it is “{now}”."
today_alone:
  es: "«{now}», con los datos adjuntos y las reglas de esta versión."
  en: "“{now}”, from the attached inputs and this version's rules."
today_refused:
  es: "Ninguno: esta versión del programa no acepta los datos del diseño."
  en: "None: this version of the program does not accept the design's data."
check_changed:
  es: "{title} ({rule}), {element}: en la memoria, «{then}»; hoy, «{now}»."
  en: "{title} ({rule}), {element}: in the memorandum, “{then}”; today, “{now}”."
check_dropped:
  es: "{rule}, {element}: en la memoria, «{then}»; hoy no se revisa."
  en: "{rule}, {element}: in the memorandum, “{then}”; today it is not checked."
not_checked: {es: No se revisó, en: Not checked}

ask_needs: {es: ¿Qué hace falta para verificarla?, en: What is needed to verify it?}
needs_release:
  es: "Dice haberla emitido Cimenta {program}, y esta versión ({version}) no la conoce. Actualice Cimenta; si esa versión nunca se publicó, no se apoye en la memoria."
  en: "It says that Cimenta {program} issued it, which this version ({version}) does not know. Update Cimenta; if that release was never published, do not rely on the memorandum."
needs_code:
  es: "Dice haberla emitido una versión de desarrollo ({program}), y solo la verifica ese mismo código, de huella {code}. Pida que se emita de nuevo con una versión publicada."
  en: "It says that a development version ({program}) issued it, and only that same code verifies it, whose digest is {code}. Ask for it to be issued again with a published release."
needs_archive:
  es: "La copia de Cimenta {program} que trae esta instalación falta o no coincide con su huella, y no se ejecutó. Reinstale Cimenta."
  en: "This installation's copy of Cimenta {program} is missing or does not match its digest, and was not run. Reinstall Cimenta."
needs_fonts:
  es: "Esta instalación no tiene la tipografía de Cimenta {program}. Reinstale Cimenta."
  en: "This installation lacks the fonts of Cimenta {program}. Reinstall Cimenta."
needs_libraries:
  es: "Cimenta {program} se detuvo en este equipo ({cause}). Verifíquela con una instalación de esa versión y de sus bibliotecas."
  en: "Cimenta {program} stopped on this machine ({cause}). Verify it with an installation of that release and its libraries."
needs_time:
  es: "Cimenta {program} no terminó en {seconds} segundos. Verifíquela en un equipo más rápido."
  en: "Cimenta {program} did not finish in {seconds} seconds. Verify it on a faster machine."
needs_typesetter:
  es: "Cimenta {program} compone sus páginas con WeasyPrint {needed}; aquí está la versión {found}, y no salen iguales. Verifíquela con WeasyPrint {needed}."
  en: "Cimenta {program} sets its pages with WeasyPrint {needed}; version {found} is here, and they come out otherwise. Verify it with WeasyPrint {needed}."

ask_trail: {es: ¿Se reproduce el cálculo?, en: Does the trail reproduce?}
reproduced:
  es: Sí. Los datos y las reglas adjuntos dan los mismos resultados.
  en: Yes. The attached inputs and rules give the same results.
not_reproduced: {es: No., en: No.}
trail_unknown: {es: No se pudo comprobar., en: That could not be checked.}
made_by_release:
  es: "Se repitió con el código de la versión que la emitió, Cimenta {program}."
  en: "It was repeated by the code of the release that issued it, Cimenta {program}."
made_by_development:
  es: "La emitió este mismo código, que es una versión de desarrollo ({program}, huella {code}): ningún otro podrá verificarla."
  en: "This same code issued it, and is a development version ({program}, digest {code}): no other will verify it."
no_attachment:
  es: "Falta el adjunto «{name}»: no es una memoria de Cimenta, o no está completa."
  en: "The attachment “{name}” is missing: this is no Cimenta memorandum, or not a whole one."
stray_attachment:
  es: "El adjunto «{name}» no forma parte del cálculo."
  en: "The attachment “{name}” is no part of the calculation."
unreadable_attachment:
  es: "El adjunto «{name}» está dañado."
  en: "The attachment “{name}” is damaged."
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
search_rejected:
  es: "{element}, {case}: la superficie de falla del registro no es admisible, no da el resultado registrado o no es la crítica."
  en: "{element}, {case}: the trail's failure surface is not admissible, does not give the stored result, or is not the critical one."
ask_borderline: {es: ¿Una nueva búsqueda del círculo crítico da lo mismo?, en: Does a new search for the critical circle give the same?}
borderline:
  es: "NO. El círculo de la memoria es válido dentro de la precisión de la búsqueda, pero con el hallado aquí el resultado cambia."
  en: "NO. The memorandum's circle holds within the search's accuracy, but with the one found here the result changes."
search_changes:
  es: "{rule}, {element}: la memoria dice «{stored}», y la búsqueda hecha aquí da «{found}»."
  en: "{rule}, {element}: the memorandum says “{stored}”, and the search made here gives “{found}”."
detail_differs:
  es: "El registro difiere del cálculo en {path}."
  en: "The trail differs from the calculation at {path}."
more: {es: "… y {count} más.", en: "… and {count} more."}

ask_pages: {es: ¿Las páginas dicen lo mismo que el cálculo?, en: Do the pages say what the trail says?}
pages_match:
  es: Sí. Se volvieron a componer y coinciden en texto y en imagen.
  en: Yes. They were set again, and agree as text and as pictures.
pages_differ: {es: No., en: No.}
pages_unknown: {es: No se pudieron comprobar., en: They could not be checked.}
pages_unreadable: {es: Las páginas no se pueden leer., en: The pages cannot be read.}
page_verdict:
  es: La primera página no da el dictamen del registro.
  en: Page one does not give the trail's verdict.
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
cannot_verify:
  es: "LA MEMORIA NO PUEDE VERIFICARSE AQUÍ: no se apoye en sus páginas."
  en: "THE MEMORANDUM CANNOT BE VERIFIED HERE: do not rely on its pages."
recomputed_by_its_own:
  es: "Recalculado con el código que la emitió (Cimenta {version}), el dictamen es: {verdict}."
  en: "Recomputed by the code that issued it (Cimenta {version}), the verdict is: {verdict}."
recomputed_by_todays:
  es: "Recalculado con el código y las reglas de esta versión (Cimenta {version}), el dictamen es: {verdict}."
  en: "Recomputed by this version's code and rules (Cimenta {version}), the verdict is: {verdict}."
not_verified:
  es: "LA MEMORIA NO SE VERIFICA: no se apoye en ella."
  en: "THE MEMORANDUM DOES NOT VERIFY: do not rely on it."

will_not_sign:
  es: no se firma una memoria que no se haya verificado
  en: a memorandum that has not been verified is not signed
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

ask_doubts: {es: ¿Hay datos en duda?, en: Is any value in doubt?}
doubts:
  es: Sí. El programa no juzga las justificaciones; léalas.
  en: Yes. The program does not judge the reasons given; read them.
ask_conditions: {es: ¿El dictamen tiene condiciones?, en: Has the verdict any conditions?}
conditions:
  es: Sí. Vale solo si la obra se hace así.
  en: Yes. It holds only if the work is done this way.
