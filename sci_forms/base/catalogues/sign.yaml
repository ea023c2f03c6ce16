option-role:
  en: In what capacity you sign.
  es: "En qué calidad firma: prepared (preparó) o approved (aprobó)."
  pt: "Em que qualidade você assina: prepared (preparou) ou approved (aprovou)."
option-key:
  en: "Your .pfx or .p12 file, or your .key file."
  es: "Su archivo .pfx o .p12, o su archivo .key."
  pt: "Seu arquivo .pfx ou .p12, ou seu arquivo .key."
option-cert:
  en: The .cer file that goes with a .key file.
  es: El archivo .cer que acompaña al .key.
  pt: O arquivo .cer que acompanha o .key.
option-signer:
  en: "Whose block to sign in, if the certificate's name does not tell."
  es: "En el recuadro de quién firmar, si el nombre del certificado no lo aclara."
  pt: "No campo de quem assinar, se o nome do certificado não esclarecer."
option-timestamp-url:
  en: An RFC 3161 server that attests the time. Needs the network.
  es: Un servidor RFC 3161 que certifica la hora. Necesita red.
  pt: Um servidor RFC 3161 que atesta a hora. Precisa de rede.
prompt:
  en: "Password for {key}"
  es: "Contraseña de {key}"
  pt: "Senha de {key}"
stamp:
  en: Digitally signed by
  es: Firmado digitalmente por
  pt: Assinado digitalmente por
role-prepared:
  en: as preparer
  es: como quien lo preparó
  pt: como quem o preparou
role-approved:
  en: as approver
  es: como quien lo aprueba
  pt: como quem o aprova
not-ours:
  severity: error
  en: ["This PDF was not made by sci-forms, or another program has saved it since, so its signature blocks are unknown.", 'Sign the file that "pai", "fill" or "report" wrote, or use your PDF viewer''s own signing.']
  es: ["Este PDF no lo hizo sci-forms, o después lo guardó otro programa, así que no se conocen sus recuadros de firma.", 'Firme el archivo que generó "pai", "fill" o "report", o use la firma de su visor de PDF.']
  pt: ["Este PDF não foi feito pelo sci-forms, ou foi salvo depois por outro programa, por isso seus campos de assinatura são desconhecidos.", 'Assine o arquivo gerado por "pai", "fill" ou "report", ou use a assinatura do seu leitor de PDF.']
already-changed:
  severity: error
  en: [This PDF was changed or damaged after it was signed., 'Ask for the file again; "verify" gives the details.']
  es: [Este PDF se modificó o se dañó después de firmado., 'Pida el archivo de nuevo; "verify" da los detalles.']
  pt: [Este PDF foi alterado ou danificado depois de assinado., 'Peça o arquivo de novo; "verify" dá os detalhes.']
closed:
  severity: error
  en: ["{name} signed this PDF in a way that forbids any further signature.", "Ask for it to be signed again without locking the document, or to be signed last."]
  es: ["{name} firmó este PDF de un modo que prohíbe cualquier otra firma.", "Pida que lo firme de nuevo sin bloquear el documento, o que firme al final."]
  pt: ["{name} assinou este PDF de um modo que proíbe qualquer outra assinatura.", "Peça que seja assinado de novo sem bloquear o documento, ou que essa pessoa assine por último."]
too-large-for-pdfa:
  severity: warning
  en: ["With its certificates, the signature takes more than {limit} bytes. It is valid, but the file is no longer PDF/A.", Export the key with only the certificates of its own chain.]
  es: ["Con sus certificados, la firma ocupa más de {limit} bytes. Es válida, pero el archivo deja de ser PDF/A.", Exporte la llave solo con los certificados de su propia cadena.]
  pt: ["Com seus certificados, a assinatura ocupa mais de {limit} bytes. Ela é válida, mas o arquivo deixa de ser PDF/A.", Exporte a chave só com os certificados da própria cadeia.]
draft:
  severity: error
  en: [A draft cannot be signed as approved., 'Add what "check" says is missing (the approver, the 205 or the 206) and build the PAI again.']
  es: [Un BORRADOR no se puede firmar como aprobado., 'Agregue lo que "check" diga que falta (quien aprueba, el 205 o el 206) y arme el PAI de nuevo.']
  pt: [Um RASCUNHO não pode ser assinado como aprovado., 'Acrescente o que "check" disser que falta (quem aprova, o 205 ou o 206) e monte o PAI de novo.']
no-such-role:
  severity: error
  en: ['This form has no signature block for the role "{role}".', "Use --role {other}."]
  es: ['Este formulario no tiene recuadro de firma para "{role}".', "Use --role {other}."]
  pt: ['Este formulário não tem campo de assinatura para "{role}".', "Use --role {other}."]
already-signed:
  severity: error
  en: ["It is already signed {role} by {name}.", 'Run "verify" to see who has yet to sign.']
  es: ["Ya está firmado por {name} {role}.", 'Use "verify" para ver quién falta por firmar.']
  pt: ["Já está assinado por {name} {role}.", 'Use "verify" para ver quem ainda falta assinar.']
which-signer:
  severity: error
  en: ['It is not clear which block is that of "{name}".', "Add --signer with one of these numbers: {known}."]
  es: ['No queda claro cuál recuadro es el de "{name}".', "Agregue --signer con uno de estos números: {known}."]
  pt: ['Não está claro qual campo é o de "{name}".', "Acrescente --signer com um destes números: {known}."]
name-differs:
  severity: warning
  en: ["The certificate belongs to {holder}, but the form names {printed} in that block.", "Check that this is the right person and key, or correct the name in the data."]
  es: ["El certificado es de {holder}, pero el formulario nombra a {printed} en ese recuadro.", "Revise que sean la persona y la llave correctas, o corrija el nombre en los datos."]
  pt: ["O certificado é de {holder}, mas o formulário traz {printed} nesse campo.", "Confira se são a pessoa e a chave certas, ou corrija o nome nos dados."]
no-block:
  severity: warning
  en: ["This form has no signature block, so the signature is in the file but does not show on the page.", 'See it with "verify" or in a viewer''s signature panel.']
  es: ["Este formulario no tiene recuadro de firma, así que la firma está en el archivo pero no se ve en la página.", 'Véala con "verify" o en el panel de firmas del visor.']
  pt: ["Este formulário não tem campo de assinatura, por isso a assinatura está no arquivo mas não aparece na página.", 'Veja-a com "verify" ou no painel de assinaturas do leitor.']
not-prepared:
  severity: warning
  en: [The document is being approved before its preparer has signed it digitally., The preparer can still sign the resulting file.]
  es: [El documento se aprueba antes de que lo firme digitalmente quien lo preparó., Esa persona aún puede firmar el archivo resultante.]
  pt: [O documento está sendo aprovado antes da assinatura digital de quem o preparou., Essa pessoa ainda pode assinar o arquivo resultante.]
not-a-key:
  severity: error
  en: [This file is damaged or holds no RSA or elliptic-curve private key., "Give your .pfx, .p12 or .key file as --key; a .cer file goes in --cert."]
  es: [Este archivo está dañado o no contiene una llave privada RSA o de curva elíptica., "Indique su archivo .pfx, .p12 o .key en --key; el .cer va en --cert."]
  pt: [Este arquivo está danificado ou não contém uma chave privada RSA ou de curva elíptica., "Informe seu arquivo .pfx, .p12 ou .key em --key; o .cer vai em --cert."]
not-a-certificate:
  severity: error
  en: [This file holds no certificate., "Give a .cer, .crt, .pem or .p7b file."]
  es: [Este archivo no contiene un certificado., "Indique un archivo .cer, .crt, .pem o .p7b."]
  pt: [Este arquivo não contém um certificado., "Informe um arquivo .cer, .crt, .pem ou .p7b."]
certificate-needed:
  severity: error
  en: [This key comes without its certificate., Add --cert with the .cer file that was issued with it.]
  es: [Esta llave viene sin su certificado., Agregue --cert con el archivo .cer que se emitió con ella.]
  pt: [Esta chave vem sem o certificado., Acrescente --cert com o arquivo .cer emitido com ela.]
password-needed:
  severity: error
  en: [This key needs its password., "Type it when asked, or set SCI_FORMS_KEY_PASSWORD."]
  es: [Esta llave necesita su contraseña., Escríbala cuando se le pida o defina SCI_FORMS_KEY_PASSWORD.]
  pt: [Esta chave precisa da senha., Digite-a quando for pedida ou defina SCI_FORMS_KEY_PASSWORD.]
wrong-password:
  severity: error
  en: [The password does not open this key., "Check Caps Lock, and SCI_FORMS_KEY_PASSWORD if it is set."]
  es: [La contraseña no abre esta llave., "Revise Bloq Mayús, y SCI_FORMS_KEY_PASSWORD si está definida."]
  pt: [A senha não abre esta chave., "Confira o Caps Lock, e SCI_FORMS_KEY_PASSWORD se estiver definida."]
key-mismatch:
  severity: error
  en: ['There is no certificate here for the key "{key}".', Use the .cer and .key files that were issued together.]
  es: ['Aquí no hay un certificado que corresponda a la llave "{key}".', Use el .cer y el .key que se emitieron juntos.]
  pt: ['Não há aqui um certificado que corresponda à chave "{key}".', Use o .cer e o .key que foram emitidos juntos.]
expired:
  severity: error
  en: ["The certificate of {name} expired on {date}.", "Renew it, or sign in ink. Check this computer's date too."]
  es: ["El certificado de {name} venció el {date}.", Renuévelo o firme con tinta. Revise también la fecha de esta computadora.]
  pt: ["O certificado de {name} venceu em {date}.", Renove-o ou assine à caneta. Confira também a data deste computador.]
not-yet-valid:
  severity: error
  en: ["The certificate of {name} is not valid until {date}.", "Check this computer's date and time."]
  es: ["El certificado de {name} no es válido hasta el {date}.", Revise la fecha y la hora de esta computadora.]
  pt: ["O certificado de {name} só vale a partir de {date}.", Confira a data e a hora deste computador.]
not-for-signing:
  severity: error
  en: ["The certificate of {name} was not issued for signing documents.", Use your personal signing certificate.]
  es: ["El certificado de {name} no se emitió para firmar documentos.", Use su certificado personal de firma.]
  pt: ["O certificado de {name} não foi emitido para assinar documentos.", Use seu certificado pessoal de assinatura.]
bad-timestamp-url:
  severity: error
  en: [This is not a web address., "Give one that starts with http:// or https://."]
  es: [Esto no es una dirección web., "Indique una que empiece con http:// o https://."]
  pt: [Isto não é um endereço da web., "Informe um que comece com http:// ou https://."]
timestamp-failed:
  severity: error
  en: ["The timestamp server gave no valid answer, so nothing was signed.", "Check the address, the connection and the proxy settings, or sign without --timestamp-url."]
  es: ["El servidor de sellos de tiempo no dio una respuesta válida, así que no se firmó nada.", "Revise la dirección, la conexión y la configuración del proxy, o firme sin --timestamp-url."]
  pt: ["O servidor de carimbo do tempo não deu uma resposta válida, por isso nada foi assinado.", "Confira o endereço, a conexão e a configuração do proxy, ou assine sem --timestamp-url."]
failed:
  severity: error
  en: [A valid signature could not be added to this file., 'Make the PDF again with "pai" or "fill" and sign that, without saving it in another program.']
  es: [No se pudo agregar una firma válida a este archivo., 'Genere el PDF de nuevo con "pai" o "fill" y fírmelo sin guardarlo en otro programa.']
  pt: [Não foi possível acrescentar uma assinatura válida a este arquivo., 'Gere o PDF de novo com "pai" ou "fill" e assine-o sem salvá-lo em outro programa.']
