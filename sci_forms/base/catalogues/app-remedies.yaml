# Remedies that the app gives in the place of those that name a command or an option.
# A key is the finding's code, with a hyphen for its dot.
archive-crowded:
  en: Choose a new folder.
  es: Elija una carpeta nueva.
  pt: Escolha uma pasta nova.
archive-other-incident:
  en: 'Choose another folder. If it is the same incident with its data corrected, tick "Use the folder anyway", which replaces the unsigned forms.'
  es: 'Elija otra carpeta. Si es el mismo incidente con los datos corregidos, marque "Usar la carpeta de todos modos", que reemplaza los formularios sin firma.'
  pt: 'Escolha outra pasta. Se for o mesmo incidente com os dados corrigidos, marque "Usar a pasta mesmo assim", que substitui os formulários sem assinatura.'
archive-sealed:
  en: 'Seal it again with your key, or tick "Use the folder anyway" to leave it unsealed.'
  es: 'Séllelo de nuevo con su llave, o marque "Usar la carpeta de todos modos" para dejarlo sin sello.'
  pt: 'Sele-o de novo com sua chave, ou marque "Usar a pasta mesmo assim" para deixá-lo sem selo.'
archive-seal-broken:
  en: 'Verify it, and restore it from a copy. To accept it as it is now, tick "Use the folder anyway".'
  es: 'Verifíquelo y recupérelo de una copia. Para aceptarlo como está ahora, marque "Usar la carpeta de todos modos".'
  pt: 'Verifique-o e restaure-o de uma cópia. Para aceitá-lo como está agora, marque "Usar a pasta mesmo assim".'
archive-unsealed:
  en: To seal it again, archive it with your key.
  es: Para sellarlo de nuevo, archívelo con su llave.
  pt: Para selá-lo de novo, arquive-o com sua chave.
file-exists:
  en: Open it from Start, or use another name.
  es: Ábralo desde Inicio, o use otro nombre.
  pt: Abra-o pelo Início, ou use outro nome.
file-is-input:
  en: Give that input another name.
  es: Cambie el nombre de ese archivo de entrada.
  pt: Mude o nome desse arquivo de entrada.
file-is-signed:
  en: Give the signed file another name, and save again.
  es: Cambie el nombre del archivo firmado y guarde de nuevo.
  pt: Mude o nome do arquivo assinado e salve de novo.
plan-left-out:
  en: To print it, choose that form in the list of documents.
  es: Para imprimirlo, elija ese formulario en la lista de documentos.
  pt: Para imprimi-lo, escolha esse formulário na lista de documentos.
print-no-glyph:
  en: Write it another way.
  es: Escríbalo de otra forma.
  pt: Escreva de outra forma.
print-no-data-in-period:
  en: Choose another period, type its data, or fill it by pen.
  es: Elija otro periodo, escriba sus datos o llénelo a mano.
  pt: Escolha outro período, digite seus dados ou preencha à mão.
read-no-incident:
  en: Create a new incident from Start.
  es: Cree un incidente nuevo desde Inicio.
  pt: Crie um incidente novo pelo Início.
report-no-conclusions:
  en: 'Type them on the sheet "Final report". If the workbook lacks it, create another on Start with "Final Report" among its forms, and open the two together.'
  es: 'Escríbalas en la hoja "Informe final". Si el libro no la tiene, cree otro en Inicio con "Informe Final" entre sus formularios y abra los dos juntos.'
  pt: 'Digite-as na aba "Relatório final". Se a planilha não a tiver, crie outra no Início com "Relatório Final" entre os formulários e abra as duas juntas.'
sheet-unused-column:
  en: 'Open it in "What was read" and say what it means, or that it is your own field, or to ignore it.'
  es: 'Ábralo en "Qué se leyó" y diga qué significa, o que es un campo propio, o que se ignore.'
  pt: 'Abra em "O que foi lido" e diga o que significa, ou que é um campo próprio, ou que deve ser ignorado.'
sheet-misspelt-head:
  en: 'Check its spelling, or say in "What was read" what it means.'
  es: 'Revise cómo está escrito, o diga en "Qué se leyó" qué significa.'
  pt: 'Confira a grafia, ou diga em "O que foi lido" o que significa.'
sheet-column-twice:
  en: 'Open it in "What was read" and say what it means, or that it is your own field, or to ignore it.'
  es: 'Ábralo en "Qué se leyó" y diga qué significa, o que es un campo propio, o que se ignore.'
  pt: 'Abra em "O que foi lido" e diga o que significa, ou que é um campo próprio, ou que deve ser ignorado.'
sheet-unused-text:
  en: 'If it is data, put it beside its label or under its head. If it has a label, say in "What was read" what that means.'
  es: 'Si es un dato, póngalo junto a su rótulo o bajo su encabezado. Si ya tiene rótulo, diga en "Qué se leyó" qué significa.'
  pt: 'Se for um dado, coloque-o ao lado do rótulo ou sob o cabeçalho. Se já tiver rótulo, diga em "O que foi lido" o que ele significa.'
sheet-unused-table:
  en: 'Open it in "What was read" and say what its heads mean, or that it is your own list.'
  es: 'Ábrala en "Qué se leyó" y diga qué significan sus encabezados, o que es una lista propia.'
  pt: 'Abra em "O que foi lido" e diga o que os cabeçalhos significam, ou que é uma lista própria.'
sheet-unused:
  en: 'Put the form''s number in the sheet''s name, or say in "What was read" what it lists.'
  es: 'Ponga el número del formulario en el nombre de la hoja, o diga en "Qué se leyó" qué lista contiene.'
  pt: 'Coloque o número do formulário no nome da aba, ou diga em "O que foi lido" que lista ela contém.'
sheet-column-guessed:
  en: 'Open it in "What was read", and confirm or correct it.'
  es: 'Ábralo en "Qué se leyó" y confírmelo o corríjalo.'
  pt: 'Abra em "O que foi lido" e confirme ou corrija.'
read-head-guessed:
  en: 'Open it in "What was read", and confirm or correct it.'
  es: 'Ábralo en "Qué se leyó" y confírmelo o corríjalo.'
  pt: 'Abra em "O que foi lido" e confirme ou corrija.'
sheet-export-columns:
  en: 'To print one, say in "What was read" what it means.'
  es: 'Para imprimir alguna, diga en "Qué se leyó" qué significa.'
  pt: 'Para imprimir alguma, diga em "O que foi lido" o que ela significa.'
sheet-more-alike:
  en: '"What was read" shows every one.'
  es: '"Qué se leyó" las muestra todas.'
  pt: '"O que foi lido" mostra todas.'
sheet-nothing-found:
  en: 'Say in "What was read" what its heads mean, or create a new incident from Start.'
  es: 'Diga en "Qué se leyó" qué significan sus encabezados, o cree un incidente nuevo desde Inicio.'
  pt: 'Diga em "O que foi lido" o que os cabeçalhos significam, ou crie um novo incidente em Início.'
sign-draft:
  en: Add what is missing (the approver, the 205 or the 206) and save.
  es: Agregue lo que falta (quien aprueba, el 205 o el 206) y guarde.
  pt: Acrescente o que falta (quem aprova, o 205 ou o 206) e salve.
sign-not-a-key:
  en: Choose your .pfx, .p12 or .key file as the key. A .cer file is the certificate.
  es: Elija como llave su archivo .pfx, .p12 o .key. El .cer es el certificado.
  pt: Escolha como chave seu arquivo .pfx, .p12 ou .key. O .cer é o certificado.
sign-certificate-needed:
  en: Also choose the .cer file that was issued with it.
  es: Elija también el archivo .cer que se emitió con ella.
  pt: Escolha também o arquivo .cer emitido com ela.
sign-password-needed:
  en: Type it, and try again.
  es: Escríbala e inténtelo de nuevo.
  pt: Digite-a e tente de novo.
sign-wrong-password:
  en: Check Caps Lock, and type it again.
  es: Revise Bloq Mayús y escríbala de nuevo.
  pt: Confira o Caps Lock e digite-a de novo.
sign-timestamp-failed:
  en: Check the address and the connection, or sign without a timestamp.
  es: Revise la dirección y la conexión, o firme sin sello de tiempo.
  pt: Confira o endereço e a conexão, ou assine sem carimbo do tempo.
sign-failed:
  en: Try again, or sign in ink.
  es: Inténtelo de nuevo o firme con tinta.
  pt: Tente de novo ou assine à caneta.
verify-report-outdated:
  en: Have the current report signed, and archive the incident again.
  es: Haga firmar el informe actual y archive el incidente de nuevo.
  pt: Providencie a assinatura do relatório atual e arquive o incidente de novo.
verify-unsigned:
  en: Ask for the signed file.
  es: Pida el archivo firmado.
  pt: Peça o arquivo assinado.
verify-untrusted:
  en: If you trust that issuer, add its certificate to the trusted ones.
  es: Si confía en ese emisor, agregue su certificado a los de confianza.
  pt: Se você confia nesse emissor, acrescente o certificado dele aos confiáveis.
verify-expired:
  en: Ask for a signature with a valid certificate. If a timestamp proves an earlier time, add its server's root to the trusted certificates.
  es: Pida una firma con un certificado vigente. Si un sello de tiempo prueba una fecha anterior, agregue la raíz de su servidor a los certificados de confianza.
  pt: Peça uma assinatura com um certificado válido. Se um carimbo do tempo provar uma data anterior, acrescente a raiz do servidor aos certificados confiáveis.
verify-timestamp-untrusted:
  en: If you trust that server, add its root to the trusted certificates.
  es: Si confía en ese servidor, agregue su raíz a los certificados de confianza.
  pt: Se você confia nesse servidor, acrescente a raiz dele aos certificados confiáveis.
verify-plan-unsigned:
  en: Have it signed, and archive the incident again.
  es: Hágalo firmar y archive el incidente de nuevo.
  pt: Providencie a assinatura e arquive o incidente de novo.
