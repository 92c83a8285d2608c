about:
  es: >-
    Comprueba las firmas de una memoria y repite su cálculo. Código de salida: 0 si está íntegra y se reproduce (sea cual
    sea su dictamen), 1 si no, 2 si no se puede leer, y 3 si no puede verificarse en este equipo.
  en: >-
    Check a memorandum's signatures and redo its calculation. Exits with 0 if it is intact and reproduces (whatever
    its verdict), 1 if not, 2 for unusable input, and 3 if it cannot be verified on this machine.
trust:
  es: Certificado de confianza, del firmante o de su autoridad, o una carpeta o un zip con certificados, como los publica el SAT. Se puede repetir.
  en: A trusted certificate, the signer's or their authority's, or a folder or zip of them, as SAT publishes them. May be repeated.
extract:
  es: Recupera en esa carpeta los datos, las reglas y el registro del cálculo.
  en: Recover the inputs, the rules and the trail in that folder.
memoranda: {es: "Memorias en PDF, o carpetas que las contienen.", en: "Memoranda in PDF, or folders that hold them."}
summary:
  es: Escribe un resumen, con un renglón por archivo, en .csv o .xlsx.
  en: Write a summary, with a row for each file, as .csv or .xlsx.
