damaged:
  severity: error
  en: ['"{name}" is damaged or is not a PDF.', "Get a fresh copy, or open it and print it to a new PDF."]
  es: ['"{name}" está dañado o no es un PDF.', "Consiga otra copia, o ábralo e imprímalo como un PDF nuevo."]
  pt: ['"{name}" está danificado ou não é um PDF.', "Obtenha outra cópia, ou abra-o e imprima-o como um novo PDF."]
password:
  severity: error
  en: ['"{name}" needs a password.', Save a copy without one.]
  es: ['"{name}" pide contraseña.', Guarde una copia sin contraseña.]
  pt: ['"{name}" pede senha.', Salve uma cópia sem senha.]
dynamic-form:
  severity: error
  en: ['"{name}" is a dynamic (XFA) form, whose pages only Adobe Reader can draw.', Open it there and print it to a new PDF.]
  es: ['"{name}" es un formulario dinámico (XFA), cuyas páginas solo Adobe Reader puede mostrar.', Ábralo ahí e imprímalo como un PDF nuevo.]
  pt: ['"{name}" é um formulário dinâmico (XFA), cujas páginas só o Adobe Reader consegue mostrar.', Abra-o lá e imprima-o como um novo PDF.]
mended:
  severity: warning
  en: ['"{name}" was damaged and has been mended.', Check that all of its pages are there and whole.]
  es: ['"{name}" estaba dañado y se reparó.', Revise que todas sus páginas estén completas.]
  pt: ['"{name}" estava danificado e foi reparado.', Confira se todas as páginas estão completas.]
attachments:
  severity: warning
  en: ['"{name}" has other files attached inside it, which were left out.', Save those that are needed and list them as annexes.]
  es: ['"{name}" lleva otros archivos adjuntos, que no se incluyeron.', Guarde los que hagan falta y agréguelos como anexos.]
  pt: ['"{name}" traz outros arquivos anexados, que ficaram de fora.', Salve os que forem necessários e inclua-os como anexos.]
signature-dropped:
  severity: warning
  en: ['"{name}" is digitally signed. A signature holds only in its own file, so this copy has neither the signature nor its stamp.', "Keep the original file with the incident's records."]
  es: ['"{name}" tiene firma digital. Una firma solo vale en su propio archivo, así que esta copia no lleva la firma ni su sello.', Conserve el archivo original en el expediente.]
  pt: ['"{name}" tem assinatura digital. Uma assinatura só vale no próprio arquivo, por isso esta cópia não leva a assinatura nem o carimbo.', Guarde o arquivo original no dossiê.]
comments:
  severity: warning
  en: ['Page {page} of "{name}" has comments that show only on screen; they were not printed.', "If they matter, write them on the page itself."]
  es: ['La página {page} de "{name}" tiene comentarios que solo se ven en pantalla; no se imprimieron.', "Si importan, escríbalos en la página misma."]
  pt: ['A página {page} de "{name}" tem comentários que só aparecem na tela; não foram impressos.', "Se forem importantes, escreva-os na própria página."]
value-unfit:
  severity: warning
  en: ['On page {page} of "{name}", the value that starts "{value}" cannot be shown whole in its box.', "Open the file, correct the value and save it."]
  es: ['En la página {page} de "{name}", el valor que empieza con "{value}" no se puede mostrar completo en su recuadro.', "Abra el archivo, corrija el valor y guárdelo."]
  pt: ['Na página {page} de "{name}", o valor que começa com "{value}" não pode ser mostrado inteiro na sua caixa.', "Abra o arquivo, corrija o valor e salve."]
font-replaced:
  severity: warning
  en: ['"{name}" uses the font {font} but does not include it, so the nearest one was used.', "Check its symbols in the result, or export it again with its fonts."]
  es: ['"{name}" usa la fuente {font} pero no la incluye, así que se usó la más parecida.', Revise sus símbolos en el resultado o expórtelo de nuevo con sus fuentes.]
  pt: ['"{name}" usa a fonte {font} mas não a inclui, por isso foi usada a mais parecida.', Confira os símbolos no resultado ou exporte-o de novo com as fontes.]
rendered:
  severity: warning
  en: ['To keep the result PDF/A, these pages of "{name}" went in as pictures at {dpi} dpi: {pages}.', Check that their finest print can be read.]
  es: ['Para que el resultado sea PDF/A, estas páginas de "{name}" se incluyeron como imágenes a {dpi} ppp: {pages}.', Revise que se lea su letra más pequeña.]
  pt: ['Para que o resultado seja PDF/A, estas páginas de "{name}" entraram como imagens a {dpi} dpi: {pages}.', Confira se as letras menores estão legíveis.]
