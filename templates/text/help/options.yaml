design: {es: Archivo del diseño., en: The design file.}
edition:
  es: "Edición de las normas, en lugar de la que indica el diseño."
  en: "The edition of the norms, instead of the one that the design names."
rules:
  es: Carpeta con reglas propias que modifican la edición.
  en: A folder with rules of your own that amend the edition.
strict:
  es: Da por incompleto lo que cumple con valores sin confirmar.
  en: Count as incomplete a pass that rests on unconfirmed values.
lang: {es: Idioma., en: Language.}
units:
  es: "Unidades: mks (t, t/m²) o si (kN, kPa)."
  en: "Units: mks (t, t/m²) or si (kN, kPa)."
json:
  es: "Escribe el resultado en JSON; con «-» imprime solo eso."
  en: "Write the result as JSON; with “-”, print only that."
memorandum: {es: Memoria en PDF., en: The memorandum's PDF.}
output_pdf: {es: PDF que se escribe., en: The PDF to write.}
role:
  es: "Carácter con que se firma: proyectista, DRO, corresponsable o revisor. En «memo», si falta, proyectista."
  en: "The role in which you sign: designer, dro, corresponsable or reviewer. In “memo”, designer unless given."
cert: {es: "Certificado: el .cer de la e.firma, o un PEM.", en: "The certificate: the e.firma's .cer, or PEM."}
key:
  es: "Llave privada: el .key de la e.firma, o un PEM. La contraseña se pide, o se lee de CIMENTA_KEY_PASSWORD."
  en: "The private key: the e.firma's .key, or PEM. Its password is asked for, or read from CIMENTA_KEY_PASSWORD."
p12: {es: Llave y certificado en un archivo PKCS#12 (.p12 o .pfx)., en: Key and certificate in one PKCS#12 file (.p12 or .pfx).}
licence: {es: Número de cédula profesional., en: Your professional licence number.}
registration:
  es: Registro de DRO o de corresponsable, como DRO-1234 o C/SE-0123.
  en: Your registration as a DRO or corresponsable, such as DRO-1234 or C/SE-0123.
name:
  es: Nombre para el sello cuando se firma con la llave local.
  en: The name on the stamp when the local key signs.
timestamp:
  es: Dirección de una autoridad de sellos de tiempo (RFC 3161). Es la única conexión que abre el programa.
  en: The address of an RFC 3161 timestamp authority. It is the only connection that the program opens.
