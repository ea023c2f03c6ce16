sci-forms:
  en: "Fills SCI forms and the Incident Action Plan (PAI) from Excel or YAML.\n\nTo try it: \"sci-forms new drill.xlsx --example\", then \"sci-forms pai drill.xlsx\"."
  es: "Llena los formularios del SCI y el Plan de Acción del Incidente (PAI) desde Excel o YAML.\n\nPara probarlo: \"sci-forms new simulacro.xlsx --example\" y luego \"sci-forms pai simulacro.xlsx\"."
  pt: "Preenche os formulários do SCI e o Plano de Ação do Incidente (PAI) a partir de Excel ou YAML.\n\nPara experimentar: \"sci-forms new simulado.xlsx --example --edition br\" e depois \"sci-forms pai simulado.xlsx\"."
app:
  en: "Opens the app in the browser: save in Excel, and see the plan change.\n\nIt works in FOLDER, or in the folder of FILE; by default in the current one."
  es: "Abre la aplicación en el navegador: guarde en Excel y vea cambiar el plan.\n\nTrabaja en la carpeta indicada o en la del archivo; si se omite, en la actual."
  pt: "Abre o aplicativo no navegador: salve no Excel e veja o plano mudar.\n\nTrabalha na pasta indicada ou na do arquivo; se omitida, na atual."
forms:
  en: Lists the editions and their forms.
  es: Muestra las ediciones y sus formularios.
  pt: Lista as edições e seus formulários.
new:
  en: Writes an empty or example .xlsx or .yaml file.
  es: Crea un archivo .xlsx o .yaml vacío o de ejemplo.
  pt: Cria um arquivo .xlsx ou .yaml vazio ou de exemplo.
check:
  en: "Reports what is wrong or missing; writes nothing.\n\nSRC is a workbook, YAML or CSV file. Several files make up one incident."
  es: "Informa qué está mal o falta; no guarda nada.\n\nSRC es un libro de Excel, un YAML o un CSV. Varios archivos forman un solo incidente."
  pt: "Informa o que está errado ou falta; não grava nada.\n\nSRC é uma planilha, um YAML ou um CSV. Vários arquivos formam um só incidente."
explain:
  en: "Shows what each sheet and cell of a workbook was taken for.\n\nIt also works on a workbook that has errors or is not understood."
  es: "Muestra cómo se entendió cada hoja y cada celda de un libro.\n\nTambién funciona con un libro que tiene errores o que no se entiende."
  pt: "Mostra como cada aba e cada célula de uma planilha foi entendida.\n\nTambém funciona com uma planilha que tem erros ou que não é entendida."
fill:
  en: "Prints one form, with every instance of it.\n\nSRC is a workbook, YAML or CSV file. Several files make up one incident."
  es: "Imprime un formulario, con todos sus ejemplares.\n\nSRC es un libro de Excel, un YAML o un CSV. Varios archivos forman un solo incidente."
  pt: "Imprime um formulário, com todos os seus exemplares.\n\nSRC é uma planilha, um YAML ou um CSV. Vários arquivos formam um só incidente."
pai:
  en: "Builds the Incident Action Plan of a period.\n\nSRC is a workbook, YAML or CSV file. Several files make up one incident."
  es: "Arma el Plan de Acción del Incidente de un periodo.\n\nSRC es un libro de Excel, un YAML o un CSV. Varios archivos forman un solo incidente."
  pt: "Monta o Plano de Ação do Incidente de um período.\n\nSRC é uma planilha, um YAML ou um CSV. Vários arquivos formam um só incidente."
report:
  en: "Writes the commander's final report.\n\nSRC is a workbook, YAML or CSV file. Several files make up one incident. \"new FILE --forms report\" gives the sheets for conclusions, lessons and corrective actions."
  es: "Arma el Informe Final del comandante.\n\nSRC es un libro de Excel, un YAML o un CSV. Varios archivos forman un solo incidente. \"new ARCHIVO --forms report\" da las hojas de conclusiones, lecciones y acciones correctivas."
  pt: "Monta o Relatório Final do comandante.\n\nSRC é uma planilha, um YAML ou um CSV. Vários arquivos formam um só incidente. \"new ARQUIVO --forms report\" dá as abas de conclusões, lições e ações corretivas."
next-period:
  en: Writes a copy with the next period started.
  es: Guarda una copia con el siguiente periodo iniciado.
  pt: Grava uma cópia com o próximo período iniciado.
convert:
  en: "Converts a workbook to YAML, or back."
  es: "Convierte un libro de Excel a YAML, o al revés."
  pt: "Converte uma planilha em YAML, ou o contrário."
sign:
  en: "Adds a digital signature to a PDF.\n\nThe key's password is asked for, or read from SCI_FORMS_KEY_PASSWORD."
  es: "Agrega una firma digital a un PDF.\n\nLa contraseña de la llave se pregunta o se lee de SCI_FORMS_KEY_PASSWORD."
  pt: "Acrescenta uma assinatura digital a um PDF.\n\nA senha da chave é perguntada ou lida de SCI_FORMS_KEY_PASSWORD."
verify:
  en: "Checks a PDF's signatures and PDF/A, or an archive and its seal."
  es: "Verifica las firmas y el PDF/A de un PDF, o un expediente y su sello."
  pt: "Verifica as assinaturas e o PDF/A de um PDF, ou um dossiê e seu selo."
archive:
  en: "Writes every form of every period, with index and checksums."
  es: "Guarda el expediente: todos los formularios, con índice y sumas de control."
  pt: "Grava o dossiê: todos os formulários, com índice e somas de verificação."
batch:
  en: "Archives many incidents, or fills one form for each row."
  es: Archiva muchos incidentes o llena un formulario por fila.
  pt: Arquiva muitos incidentes ou preenche um formulário por linha.
adopt:
  en: "Maps your agency's own blank PDF."
  es: Mapea el PDF en blanco de su institución.
  pt: Mapeia o PDF em branco da sua instituição.
proof:
  en: "Draws a mapping's boxes on its blank."
  es: Dibuja los recuadros de un mapeo sobre su formulario.
  pt: Desenha as caixas de um mapeamento sobre o formulário.
option-help:
  en: Show this help.
  es: Muestra esta ayuda.
  pt: Mostra esta ajuda.
option-version:
  en: Show the version.
  es: Muestra la versión.
  pt: Mostra a versão.
option-lang:
  en: "Language of the messages. The forms' language is the edition's."
  es: Idioma de los mensajes. El de los formularios es el de la edición.
  pt: Idioma das mensagens. O dos formulários é o da edição.
option-edition:
  en: "A built-in edition, or the folder of an adopted one."
  es: Una edición incluida o la carpeta de una adoptada.
  pt: Uma edição incluída ou a pasta de uma adotada.
option-period:
  en: The operational period; by default the last.
  es: "El periodo operacional; si se omite, el último."
  pt: "O período operacional; se omitido, o último."
option-check-period:
  en: Check only this operational period.
  es: Revisa solo este periodo operacional.
  pt: Verifica apenas este período operacional.
option-sheet-map:
  en: "A file that ties a workbook's cells to fields."
  es: Un archivo que asocia celdas del libro con campos.
  pt: Um arquivo que associa células da planilha a campos.
option-font:
  en: A TrueType font for characters that the built-in one lacks.
  es: Una fuente TrueType para los caracteres que le falten a la incluida.
  pt: Uma fonte TrueType para os caracteres que faltarem na incluída.
option-force:
  en: Replace a file that would otherwise be protected.
  es: Reemplaza un archivo que de otro modo estaría protegido.
  pt: Substitui um arquivo que de outro modo estaria protegido.
option-json:
  en: "Print JSON, for programs."
  es: "Muestra JSON, para programas."
  pt: "Mostra JSON, para programas."
option-strict:
  en: Fail on a warning too.
  es: Falla también si hay advertencias.
  pt: Falha também se houver avisos.
option-output:
  en: Where to write; by default next to the input.
  es: "Dónde guardar; si se omite, junto a la entrada."
  pt: "Onde gravar; se omitido, ao lado da entrada."
option-form:
  en: "The form's number, such as 205."
  es: "El número del formulario, como 205."
  pt: "O número do formulário, como 205."
option-mapping:
  en: "A mapping file, in place of --form."
  es: "Un archivo de mapeo, en lugar de --form."
  pt: "Um arquivo de mapeamento, no lugar de --form."
