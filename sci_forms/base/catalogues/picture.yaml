outside-folder:
  severity: warning
  en: ["This names a file outside its own folder, and that file will be printed: {path}", "Check that it belongs in this document. If it does, copy it into the folder and name the copy."]
  es: ["Aquí se nombra un archivo que está fuera de esta carpeta, y ese archivo se imprimirá: {path}", "Revise que deba ir en este documento. Si es así, cópielo a la carpeta y nombre la copia."]
  pt: ["Aqui é indicado um arquivo que está fora desta pasta, e esse arquivo será impresso: {path}", "Confira se ele deve entrar neste documento. Se sim, copie-o para a pasta e indique a cópia."]
other-share:
  severity: error
  en: ['"{name}" leads to another computer, shared folder or device, so it was not opened.', "Copy the file into the folder of the file that names it, and name the copy."]
  es: ['"{name}" lleva a otra computadora, carpeta compartida o dispositivo, así que no se abrió.', "Copie el archivo a la carpeta del archivo que lo nombra, y nombre la copia."]
  pt: ['"{name}" leva a outro computador, pasta compartilhada ou dispositivo, por isso não foi aberto.', "Copie o arquivo para a pasta do arquivo que o indica, e indique a cópia."]
first-page-only:
  severity: warning
  en: ['"{name}" has {count} pages, and this box shows only the first.', "To print them all, list the file as an annex."]
  es: ['"{name}" tiene {count} páginas, y este recuadro solo muestra la primera.', "Para imprimirlas todas, agregue el archivo como anexo."]
  pt: ['"{name}" tem {count} páginas, e esta caixa mostra só a primeira.', "Para imprimir todas, inclua o arquivo como anexo."]
too-many-pages:
  severity: error
  en: ['"{name}" has more than {limit} pages.', "Split it, or save it as a PDF."]
  es: ['"{name}" tiene más de {limit} páginas.', Divídalo o guárdelo como PDF.]
  pt: ['"{name}" tem mais de {limit} páginas.', Divida-o ou salve-o como PDF.]
