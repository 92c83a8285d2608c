not_a_certificate:
  es: no es un certificado, o está dañado; se espera un archivo .cer, .crt o .pem
  en: is not a certificate, or is damaged; a .cer, .crt or .pem file is expected
not_a_key:
  es: no es una llave privada, o está dañada; se espera un archivo .key, .p12, .pfx o .pem
  en: is not a private key, or is damaged; a .key, .p12, .pfx or .pem file is expected
only_a_certificate:
  es: contiene un certificado, pero no la llave privada; en la e.firma, la llave es el archivo .key
  en: holds a certificate but no private key; in an e.firma, the key is the .key file
swapped:
  es: "los archivos están intercambiados: la llave privada es {certificate}, que se dio como certificado"
  en: "the files are swapped: the private key is {certificate}, which was given as the certificate"
no_certificate:
  es: falta el certificado de esta llave; en la e.firma es el archivo .cer
  en: this key's certificate is missing; in an e.firma it is the .cer file
no_password:
  es: la llave está protegida y falta su contraseña
  en: the key is protected and its password is missing
wrong_password:
  es: la contraseña no abre la llave; use la de la llave privada, que puede no ser la del portal del SAT
  en: the password does not open the key; use the private key's own, which may not be the one for SAT's website
mismatch:
  es: "la llave no corresponde al certificado de {certificate}; si renovó su firma, use los dos archivos de la misma renovación"
  en: "the key does not match the certificate in {certificate}; if you renewed it, use both files of the same renewal"
unsupported:
  es: este tipo de llave no se admite; use una RSA de 2048 bits o más, o una de curva elíptica (ECDSA)
  en: this kind of key is not supported; use RSA of 2048 bits or more, or an elliptic curve key (ECDSA)
expired:
  es: "el certificado de {name} venció el {date}; renuévelo para firmar"
  en: "the certificate of {name} expired on {date}; renew it to sign"
not_yet_valid:
  es: "el certificado de {name} no es válido sino hasta el {date}; revise la fecha de la computadora"
  en: "the certificate of {name} is not valid until {date}; check the computer's date"
for_invoices:
  es: es un certificado de sello digital (CSD), que sirve para facturar; use los archivos de su e.firma
  en: is a digital seal certificate (CSD), which is for invoices; use the files of your e.firma
not_for_signing:
  es: "el certificado de {name} no se expidió para firmar documentos"
  en: "the certificate of {name} was not issued for signing documents"
local_unavailable:
  es: "no se puede guardar la llave local ({cause}); indique otra carpeta en CIMENTA_HOME"
  en: "the local key cannot be kept here ({cause}); name another folder in CIMENTA_HOME"
local_unusable:
  es: la llave local no sirve y se dejó como estaba; restáurela de un respaldo, o retire el archivo para que se genere otra
  en: the local key is unusable and was left as it is; restore it from a backup, or move the file away to have a new one made
certificate_without_key:
  es: se dio un certificado sin su llave privada
  en: a certificate was given without its private key
trust_empty:
  es: no contiene ningún certificado; se buscan archivos .cer, .crt, .der y .pem, también en las subcarpetas
  en: holds no certificate; .cer, .crt, .der and .pem files are looked for, in subfolders too
trust_too_many:
  es: "contiene más de {limit} archivos y carpetas; indique solo la carpeta de los certificados"
  en: "holds more than {limit} files and folders; give only the folder of the certificates"
trust_too_large:
  es: "sus certificados pasan del límite de {limit} MB"
  en: "its certificates are over the limit of {limit} MB"
trust_bad_zip:
  es: el zip está dañado, tiene contraseña o usa una compresión que no se admite; descomprímalo e indique la carpeta
  en: the zip is damaged, has a password or uses an unsupported compression; unpack it and give the folder
