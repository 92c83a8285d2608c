role_designer:
  es: Proyectista
  en: Designer
role_dro:
  es: Director Responsable de Obra
  en: Director Responsable de Obra
role_corresponsable:
  es: Corresponsable
  en: Corresponsable
role_reviewer:
  es: Revisor
  en: Reviewer
stamp_licence:
  es: "Céd. prof. {licence}"
  en: "Licence {licence}"
stamp_registration:
  es: "Reg. {registration}"
  en: "Reg. {registration}"
stamp_company:
  es: Persona moral
  en: Company
stamp_represented:
  es: "Persona moral; rep. legal {rfc}"
  en: "Company, represented by {rfc}"
stamp_self_issued:
  es: "Llave autoemitida: prueba la integridad, no la identidad."
  en: "Self-issued key: proves integrity, not identity."
unknown_role:
  es: "no se puede firmar como «{role}»; las opciones son {roles}"
  en: "there is no role \"{role}\"; the choices are {roles}"
bad_licence:
  es: "«{number}» no parece una cédula profesional; escriba su número, por ejemplo 1234567"
  en: "\"{number}\" does not look like a professional licence; write its number, such as 1234567"
bad_registration:
  es: "«{number}» no parece un registro de DRO o de corresponsable; escríbalo como DRO-1234 o C/SE-0123"
  en: "\"{number}\" does not look like a DRO's or corresponsable's registration; write it as DRO-1234 or C/SE-0123"
cannot_sign:
  es: "no se puede firmar: el archivo no es un PDF, está dañado o está protegido"
  en: "cannot be signed: the file is not a PDF, is damaged or is protected"
timestamp_url:
  es: la dirección del sello de tiempo debe ser como https://servidor/ruta, sin usuario ni contraseña
  en: the timestamp address must be like https://server/path, with no user name or password
timestamp_failed:
  es: "no se obtuvo el sello de tiempo y no se firmó: {cause}"
  en: "no timestamp was obtained and nothing was signed: {cause}"
timestamp_unreachable:
  es: "no hay comunicación con el servidor ({cause})"
  en: "the server cannot be reached ({cause})"
timestamp_status:
  es: "el servidor respondió con el código HTTP {status}"
  en: "the server answered with HTTP status {status}"
timestamp_reply:
  es: el servidor rechazó la solicitud, o su respuesta no es un sello válido para esta firma
  en: the server refused the request, or its reply is not a valid timestamp for this signature
not_a_pdf:
  es: no es un archivo PDF
  en: is not a PDF file
unsigned:
  es: "El documento no tiene firma: nada prueba que no se haya alterado."
  en: "The document has no signature: nothing proves that it is unaltered."
damaged:
  es: El PDF está dañado o se alteró, y no se puede leer completo.
  en: The PDF is damaged or was altered, and cannot be read in full.
encrypted:
  es: El PDF está cifrado y no se puede revisar.
  en: The PDF is encrypted and cannot be inspected.
too_many_revisions:
  es: "El PDF se modificó más de {limit} veces y no se revisó."
  en: "The PDF was revised more than {limit} times and was not inspected."
unreadable:
  es: "La firma {number} está dañada y no se puede comprobar."
  en: "Signature {number} is damaged and cannot be checked."
broken:
  es: "La firma {number} no es válida: cambió el documento o la propia firma."
  en: "Signature {number} is not valid: the document or the signature itself has changed."
changed_after:
  es: "Después de la firma {number} se modificó el documento con algo distinto de otra firma, un sello de tiempo o datos de validación."
  en: "After signature {number} the document was changed by something other than another signature, a timestamp or validation data."
timestamp_broken:
  es: "El sello de tiempo {number} del documento no es válido: cambió el documento o el propio sello, o su algoritmo ya no es seguro."
  en: "Document timestamp {number} is not valid: the document or the timestamp itself has changed, or its algorithm is no longer safe."
timestamp_not_inert:
  es: "El sello de tiempo {number} del documento ocupa un lugar en la página o ejecuta una acción."
  en: "Document timestamp {number} takes up a place on the page or runs an action."
timestamp_changed_after:
  es: "Después del sello de tiempo {number} del documento se modificó su contenido."
  en: "After document timestamp {number} the document's content was changed."
appended:
  es: Después de la última firma se agregó algo que no es un sello de tiempo ni datos de validación.
  en: Something other than a timestamp or validation data was added after the last signature.
lost:
  es: El documento tiene una firma que se retiró, o de un tipo que no se puede comprobar.
  en: The document has a signature that was removed, or of a kind that cannot be checked.
covered:
  es: "Un sello o una anotación cubre parte de la página {page} fuera de los recuadros de firma libres."
  en: "A stamp or an annotation covers part of page {page} outside the free signature boxes."
retitled:
  es: El título, el autor o el asunto del documento cambió después de la primera firma.
  en: The document's title, author or subject changed after the first signature.
duplicate_attachment:
  es: "Hay más de un adjunto llamado «{name}»; no se leyó ninguno."
  en: "More than one attachment is named \"{name}\"; none was read."
attachments_too_large:
  es: "Los adjuntos pasan del límite de {limit} MB; no se leyó ninguno."
  en: "The attachments are over the limit of {limit} MB; none was read."
attachments_damaged:
  es: Los adjuntos están dañados y no se pueden leer.
  en: The attachments are damaged and cannot be read.
trust_trusted:
  es: Los certificados de confianza respaldan al firmante. No se consultó si su certificado fue revocado.
  en: The trusted certificates vouch for the signer. Revocation was not checked.
trust_expired:
  es: Los certificados de confianza respaldaban al firmante en la fecha que declara, pero la vigencia ya terminó y ningún sello de tiempo de confianza prueba esa fecha. No se consultó si su certificado fue revocado.
  en: The trusted certificates vouched for the signer on the date claimed, but that validity has ended and no trusted timestamp proves the date. Revocation was not checked.
trust_untrusted:
  es: "Los certificados de confianza no respaldan al firmante: su identidad no está probada."
  en: "The trusted certificates do not vouch for the signer: the identity is not proven."
trust_missing_authority:
  es: "Los certificados de confianza no respaldan al firmante: su identidad no está probada. Falta el certificado de la autoridad emisora «{authority}». Si confía en ella, obténgalo de la propia autoridad, no del firmante."
  en: "The trusted certificates do not vouch for the signer: the identity is not proven. The certificate of the issuing authority “{authority}” is lacking. If you trust it, get it from the authority itself, not from the signer."
trust_unchecked:
  es: No se dio ningún certificado de confianza, así que no se comprobó la identidad del firmante.
  en: No trusted certificate was given, so the signer's identity was not checked.
trust_self_issued:
  es: "La llave es autoemitida: prueba la integridad del documento, no la identidad del firmante."
  en: "The key is self-issued: it proves the document's integrity, not the signer's identity."
trust_invalid:
  es: La firma no es válida, así que nada prueba sobre el firmante.
  en: The signature is not valid, so it proves nothing about the signer.
licence: {es: "cédula profesional declarada {licence}", en: "stated professional licence {licence}"}
registration: {es: "registro declarado {registration}", en: "stated registration {registration}"}
representative: {es: "representante legal con {identifiers}", en: "legal representative with {identifiers}"}
company_in_personal_role:
  es: "ATENCIÓN: la firma como {role} se hizo con la e.firma de una persona moral, {company}. Ese carácter es personal: corresponde firmar con la e.firma del profesionista."
  en: "WARNING: the signature as {role} was made with the e.firma of a company, {company}. That role is personal, and calls for the professional's own e.firma."
claimed_time: {es: "fecha declarada {time}", en: "claimed time {time}"}
issued_by: {es: "certificado emitido por {issuer}", en: "certificate issued by {issuer}"}
existed_by:
  es: "un sello de tiempo del documento prueba que la firma ya existía el {time}"
  en: "a document timestamp proves that the signature existed by {time}"
stamped: {es: "sello de tiempo {timestamp}", en: "timestamp {timestamp}"}
document_stamped:
  es: "Sello de tiempo del documento (no es una firma): {timestamp}."
  en: "Document timestamp (not a signature): {timestamp}."
time_trusted: {es: "{time} de {authority}", en: "{time} from {authority}"}
time_unvouched:
  es: "{time} de {authority}, sin respaldo"
  en: "{time} from {authority}, not vouched for"
time_expired:
  es: "{time} de {authority}, cuyo certificado ya venció, así que no prueba la fecha"
  en: "{time} from {authority}, whose certificate has expired, so that it does not prove the date"
time_renewed:
  es: "{time} de {authority}, cuyo certificado ya venció, pero sigue probando la fecha porque antes del vencimiento lo cubrió otro sello de confianza"
  en: "{time} from {authority}, whose certificate has expired, but which still proves the date because another trusted timestamp covered it before then"
