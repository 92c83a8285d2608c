# The terminal
serving: {es: "Cimenta está en {address}", en: "Cimenta is at {address}"}
keep_open:
  es: Deje abierta esta ventana mientras use la página. Para terminar, oprima Ctrl+C.
  en: Keep this window open while you use the page. To stop, press Ctrl+C.
port_taken:
  es: "el puerto {port} está ocupado. Si Cimenta ya está abierto, use {address} en el navegador; si no, elija otro con --port"
  en: "port {port} is taken. If Cimenta is already open, use {address} in the browser; if not, choose another with --port"
port_unusable:
  es: "no se puede usar el puerto {port} ({cause}); elija otro con --port"
  en: "port {port} cannot be used ({cause}); choose another with --port"

# Refusals
foreign:
  es: este servidor solo atiende a su propia página y a los programas de esta computadora, en 127.0.0.1 o localhost
  en: this server answers only its own page and programs on this computer, at 127.0.0.1 or localhost
busy:
  es: hay demasiados trabajos en espera; inténtelo de nuevo en un momento
  en: too many jobs are waiting; try again in a moment
bad_part: {es: esta parte de la solicitud falta o no es válida, en: this part of the request is missing or not valid}
bad_request:
  es: la solicitud está dañada, o trae demasiados archivos
  en: the request is damaged, or has too many files
no_such_address: {es: no hay nada en esta dirección con este método, en: there is nothing at this address by this method}
crashed:
  es: Cimenta tuvo un error interno. Sus archivos no cambiaron. El detalle está en la ventana donde lo inició.
  en: Cimenta had an internal error. Your files have not changed. The details are in the window where you started it.
same_name: {es: hay dos archivos distintos con este nombre, en: two different files have this name}
several_designs:
  es: "varios archivos pueden ser el diseño ({names}); indique cuál en main"
  en: "several files could be the design ({names}); say which in main"
key_needed: {es: "elija el archivo de su llave privada (.key, .p12 o .pfx)", en: "choose the file of your private key (.key, .p12 or .pfx)"}
too_large:
  es: Los archivos pasan del límite de {limit} MB. Elija solo los necesarios.
  en: The files are over the limit of {limit} MB. Choose only those that are needed.
unreadable:
  es: El navegador no pudo leer un archivo. Ciérrelo en el programa que lo tenga abierto y elíjalo de nuevo.
  en: The browser could not read a file. Close it in any program that has it open, and choose it again.
offline:
  es: Cimenta no responde. Si cerró su ventana, inícielo de nuevo y repita la acción sin recargar esta página, que conserva su trabajo.
  en: Cimenta does not answer. If you closed its window, start it again and repeat the action without reloading this page, which keeps your work.
no_script: {es: Esta página necesita JavaScript., en: This page needs JavaScript.}

# Every screen
jobs: {es: Tareas, en: Jobs}
nav_start: {es: Abrir un diseño, en: Open a design}
nav_design: {es: Resultado, en: Result}
nav_verify: {es: Verificar memoria, en: Verify a memorandum}
units: {es: Unidades, en: Units}
other_language: {es: English, en: Español}
private: {es: Sus archivos no salen de esta computadora, en: Your files do not leave this computer}
downloaded: {es: "Se descargó:", en: "Downloaded:"}
unsaved:
  es: El diseño abierto tiene cambios que no ha descargado. ¿Abrir otro y perderlos?
  en: The open design has changes that you have not downloaded. Open another and lose them?

# Opening a design
start_title: {es: Revise una cimentación, en: Check a foundation}
start_intro:
  es: Cimenta compara su diseño con las Normas Técnicas Complementarias de la Ciudad de México, muestra cada cálculo y emite una memoria firmada que cualquiera puede verificar.
  en: Cimenta compares your design with Mexico City's Normas Técnicas Complementarias, shows every calculation, and issues a signed memorandum that anyone can verify.
drop_design: {es: Arrastre aquí su diseño, en: Drop your design here}
drop_design_hint:
  es: Un libro de Excel, o un archivo YAML o JSON junto con sus tablas y las reacciones de SAP2000 o ETABS.
  en: An Excel workbook, or a YAML or JSON file together with its tables and any reactions from SAP2000 or ETABS.
choose_files: {es: Elegir archivos…, en: Choose files…}
choose_folder: {es: Elegir una carpeta…, en: Choose a folder…}
checking: {es: Revisando el diseño…, en: Checking the design…}
which_design: {es: "¿Cuál de estos archivos es el diseño?", en: "Which of these files is the design?"}
unread: {es: No se pudo leer el diseño, en: The design could not be read}
unread_hint:
  es: Corrija el archivo, guárdelo y vuelva a elegirlo. Si solo falta una tabla, agréguela.
  en: Mend the file, save it, and choose it again. If only a table is lacking, add it.
add_files: {es: Agregar tablas…, en: Add tables…}
starter_title: {es: Partir de una plantilla, en: Begin from a starter}
starter_offer:
  es: Un libro con un ejemplo resuelto. Cambie sus datos por los del proyecto y arrástrelo aquí.
  en: A workbook filled in with an example. Replace its data with your project's, and drop it here.
starter_kind: {es: Tipo de obra, en: Kind of work}
samples: {es: O abra un ejemplo, en: Or open a sample}

# The form for one footing
footing_title: {es: Capturar una zapata, en: Enter a footing}
footing_offer:
  es: "Sin archivos: escriba el suelo, las dimensiones y las cargas en un formulario."
  en: "With no files: type the soil, the dimensions and the loads in a form."
footing_open: {es: Abrir el formulario, en: Open the form}
footing_intro:
  es: "Los datos con * son obligatorios. Deje vacío lo que no sepa: la revisión dirá qué falta. Un número va en la unidad de su casilla, salvo que escriba otra (120 cm)."
  en: "Fields with * are required. Leave empty what you do not know: the check says what it lacks. A number is in its box's unit, unless you type another (120 cm)."
footing: {es: Zapata, en: Footing}
loads_note:
  es: Dé al menos la carga muerta vertical. Si un sismo no carga la zapata, escriba 0 en su carga vertical.
  en: Give at least the vertical dead load. If an earthquake does not load the footing, type 0 as its vertical load.
layers_row: {es: "Estrato {number}", en: "Layer {number}"}
layers_add: {es: Agregar un estrato, en: Add a layer}
explorations_row: {es: "Exploración {number}", en: "Exploration {number}"}
explorations_add: {es: Agregar una exploración, en: Add an exploration}
drop_row: {es: Quitar el último renglón, en: Remove the last row}
check_it: {es: Revisar la zapata, en: Check the footing}
footing_file: {es: zapata.yaml, en: footing.yaml}

# The result
save_workbook: {es: Descargar en Excel, en: Download for Excel}
save_text: {es: Descargar en YAML, en: Download as YAML}
governing: {es: Uso del elemento, en: Element's use}
with_changes: {es: "Con sus cambios (antes: {verdict}).", en: "With your changes (before: {verdict})."}
open_hint: {es: Abra cualquier revisión para ver su cálculo., en: Open any check to see its working.}
provisional:
  es: "El dictamen es provisional: usa valores o reglas que no se han cotejado con el texto oficial ({count}). Van marcados con † y la memoria los lista."
  en: "The verdict is provisional: it uses values or rules that have not been checked against the official text ({count}). They are marked †, and the memorandum lists them."
undetermined: {es: Revisiones sin determinar, en: Undetermined checks}
passing: {es: Qué cumple, en: What passes}
other_passing: {es: Las demás que cumplen, en: The others that pass}
not_applicable: {es: Revisiones que no aplican, en: Checks that do not apply}
not_listed:
  es: Hay {count} más. Elija un elemento en «Probar cambios» para que aparezcan todas las suyas.
  en: There are {count} more. Choose an element under “Try changes” to have all of its own listed.
figures: {es: Figuras, en: Figures}
the_rest: {es: Otros resultados, en: Other results}
statement: {es: "Quien firma debe declarar que {statement}.", en: "The signer must declare that {statement}."}
enter: {es: Capturar, en: Enter it}

# Trying changes
try: {es: Probar cambios, en: Try changes}
try_hint:
  es: Cambie un valor y el resultado se actualiza. Su archivo original no se modifica.
  en: Change a value and the result follows. Your original file is not modified.
which_part: {es: Qué cambiar, en: What to change}
edition: {es: Edición, en: Edition}
more_fields: {es: Otros datos, en: Other fields}
new_row: {es: "#{number} (nuevo)", en: "#{number} (new)"}
your_changes: {es: Sus cambios, en: Your changes}
taken_out: {es: sin dato, en: not given}
undo: {es: Deshacer, en: Undo}
undo_all: {es: Quitar todos los cambios, en: Remove every change}
changes_hint:
  es: Para conservarlos, descargue el diseño. La memoria ya los incluye.
  en: To keep them, download the design. The memorandum includes them.
no_verdict: {es: "Sin dictamen: hay datos por corregir", en: "No verdict: some values need mending"}
mend: {es: Corregir, en: Mend}
changed_file: {es: "-modificado", en: "-changed"}

# Sizing
size: {es: Buscar el tamaño que cumple, en: Find the size that passes}
size_hint:
  es: Busca las menores dimensiones que cumplen. El diseño no cambia hasta que usted las acepte.
  en: It seeks the smallest dimensions that pass. The design does not change until you accept them.
size_which: {es: Qué dimensionar, en: What to size}
size_all: {es: Todos los elementos, en: Every element}
size_piles: {es: "En los pilotes, cambiar", en: "In piles, change"}
size_length: {es: Su longitud, en: Their length}
size_count: {es: Su número, en: Their number}
size_both: {es: Su número y su longitud, en: Their number and length}
size_diameter: {es: Su sección o su campana, en: Their section or bell}
searching: {es: Probando tamaños…, en: Trying sizes…}
sized: {es: "Con estos tamaños: {verdict}", en: "With these sizes: {verdict}"}
not_sized: {es: "Ningún tamaño cambia. Dictamen: {verdict}", en: "No size changes. Verdict: {verdict}"}
take_sizes: {es: Usar estos tamaños, en: Use these sizes}
close: {es: Cerrar, en: Close}

# Signing
issue: {es: Firmar la memoria, en: Sign the memorandum}
method: {es: "¿Con qué firma?", en: "What do you sign with?"}
method_own: {es: Con mi e.firma, en: My e.firma}
method_own_hint:
  es: Los archivos .cer y .key del SAT, o un solo archivo .p12 o .pfx.
  en: The .cer and .key files from SAT, or a single .p12 or .pfx file.
method_local: {es: Con la llave de esta computadora, en: This computer's key}
method_local_hint:
  es: Prueba que la memoria no se alteró, pero no la identidad de quien firma.
  en: It proves that the memorandum was not altered, but not the signer's identity.
method_unsigned: {es: Sin firma, en: No signature}
method_unsigned_hint: {es: Para leerla primero y firmarla después., en: To read it first and sign it later.}
certificate: {es: Certificado (.cer), en: Certificate (.cer)}
key: {es: "Llave privada (.key, .p12, .pfx)", en: "Private key (.key, .p12, .pfx)"}
choose_file: {es: Elegir archivo…, en: Choose a file…}
password: {es: Contraseña de la llave privada, en: Password of the private key}
password_hint:
  es: La llave y su contraseña se usan una vez, en esta computadora. Cimenta no las guarda.
  en: The key and its password are used once, on this computer. Cimenta does not keep them.
name: {es: Nombre para el sello, en: Name for the stamp}
role: {es: Firma como, en: Signing as}
licence: {es: Cédula profesional (opcional), en: Professional licence (optional)}
registration: {es: Registro de DRO o corresponsable (opcional), en: Registration as DRO or corresponsable (optional)}
full:
  es: Desarrollar todas las revisiones, y no solo las que rigen o no cumplen
  en: Work every check, and not only those that govern or fail
printing:
  es: Preparando la memoria… Un proyecto grande puede tardar un minuto o más.
  en: Preparing the memorandum… A large project may take a minute or more.
cancel: {es: Cancelar, en: Cancel}
sign: {es: Firmar y descargar, en: Sign and download}
download: {es: Descargar sin firma, en: Download unsigned}
memorandum_file: {es: "memoria-{name}.pdf", en: "memorandum-{name}.pdf"}
file_of_designer: {es: proyectista, en: designer}
file_of_dro: {es: dro, en: dro}
file_of_corresponsable: {es: corresponsable, en: corresponsable}
file_of_reviewer: {es: revisor, en: reviewer}

# Verifying
verify_title: {es: Verifique una memoria, en: Verify a memorandum}
verify_intro:
  es: Cimenta revisa las firmas, repite todo el cálculo con los datos adjuntos al PDF y lo compara con lo que dicen sus páginas.
  en: Cimenta checks the signatures, repeats the whole calculation from the data attached to the PDF, and compares it with what the pages say.
drop_memorandum: {es: Arrastre aquí la memoria en PDF, en: Drop the memorandum's PDF here}
choose_memorandum: {es: Elegir la memoria…, en: Choose the memorandum…}
choose_trust: {es: Agregar certificados de confianza…, en: Add trusted certificates…}
trust_hint:
  es: Los certificados son opcionales. Con los de una autoridad en que usted confíe, sueltos o en un zip como el del SAT, se comprueba también quién firmó.
  en: Certificates are optional. With those of an authority that you trust, loose or in a zip like SAT's, who signed is checked too.
trusted: {es: "Certificados de confianza:", en: "Trusted certificates:"}
remove: {es: Quitar, en: Remove}
verifying: {es: Repitiendo el cálculo y comparando las páginas…, en: Repeating the calculation and comparing the pages…}
mark_good: {es: Bien, en: Good}
mark_attention: {es: Atención, en: Attention}
mark_bad: {es: Mal, en: Bad}
countersign: {es: Agregar mi firma, en: Add my signature}
countersign_hint: {es: Las firmas anteriores siguen siendo válidas., en: Earlier signatures stay valid.}
