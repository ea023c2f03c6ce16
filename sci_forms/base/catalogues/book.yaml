damaged:
  severity: error
  en: [The workbook is damaged or incomplete., "Copy or download it again, or open it in Excel and save it as a new .xlsx file."]
  es: [El libro está dañado o incompleto., "Cópielo o descárguelo de nuevo, o ábralo en Excel y guárdelo como un .xlsx nuevo."]
  pt: [A planilha está danificada ou incompleta., "Copie-a ou baixe-a de novo, ou abra-a no Excel e salve como um novo .xlsx."]
password:
  severity: error
  en: [The workbook is protected with a password., Open it and save a copy without the password.]
  es: [El libro está protegido con contraseña., Ábralo y guarde una copia sin contraseña.]
  pt: [A planilha está protegida por senha., Abra-a e salve uma cópia sem senha.]
lock-file:
  severity: error
  en: [This is the lock file that Excel keeps while a workbook is open., 'Give the workbook itself, whose name has no "~$".']
  es: [Este es el archivo de bloqueo que Excel crea mientras un libro está abierto., 'Indique el libro, cuyo nombre no lleva "~$".']
  pt: [Este é o arquivo de bloqueio que o Excel cria enquanto uma planilha está aberta., 'Informe a própria planilha, cujo nome não tem "~$".']
unpacks-too-large:
  severity: error
  en: ["The workbook, or a part of it, unpacks to more than {limit} MB.", Copy the cells that hold data into a new workbook.]
  es: ["El libro, o una de sus partes, ocupa más de {limit} MB al descomprimirse.", Copie las celdas con datos a un libro nuevo.]
  pt: ["A planilha, ou uma parte dela, ocupa mais de {limit} MB ao ser descompactada.", Copie as células com dados para uma nova planilha.]
too-many-cells:
  severity: error
  en: ["The file has more than {cells} cells or {characters} characters.", Split it over several files.]
  es: ["El archivo tiene más de {cells} celdas o de {characters} caracteres.", Repártalo en varios archivos.]
  pt: ["O arquivo tem mais de {cells} células ou de {characters} caracteres.", Divida-o em vários arquivos.]
too-many-sheets:
  severity: error
  en: ["The workbook has more than {limit} sheets.", Split it over several files.]
  es: ["El libro tiene más de {limit} hojas.", Repártalo en varios archivos.]
  pt: ["A planilha tem mais de {limit} abas.", Divida-a em vários arquivos.]
cell-error:
  severity: error
  en: ["The cell shows the error {text}.", "Correct its formula, or type the value."]
  es: ["La celda muestra el error {text}.", Corrija la fórmula o escriba el valor.]
  pt: ["A célula mostra o erro {text}.", Corrija a fórmula ou digite o valor.]
formula-unsaved:
  severity: error
  en: ["The formula {text} has no saved value.", Open the file in Excel or LibreOffice and save it.]
  es: ["La fórmula {text} no tiene un valor guardado.", Abra el archivo en Excel o LibreOffice y guárdelo.]
  pt: ["A fórmula {text} não tem um valor salvo.", Abra o arquivo no Excel ou no LibreOffice e salve-o.]
format-unknown:
  severity: warning
  en: ["The cell's format is missing from the file, so {text} may lack zeros that it should show.", "Open the workbook in Excel, check the cell and save it as .xlsx."]
  es: ["Al archivo le falta el formato de la celda, y a {text} pueden faltarle ceros que debería mostrar.", "Abra el libro en Excel, revise la celda y guárdelo como .xlsx."]
  pt: ["Falta no arquivo o formato da célula, e em {text} podem faltar zeros que ela deveria mostrar.", "Abra a planilha no Excel, confira a célula e salve como .xlsx."]
value-hidden:
  severity: warning
  en: ['The cell looks empty because its format hides "{text}". That value was used.', "Delete it if it should not be printed, or give the cell the General format."]
  es: ['La celda parece vacía porque su formato oculta "{text}". Se usó ese valor.', "Bórrelo si no debe imprimirse, o ponga a la celda el formato General."]
  pt: ['A célula parece vazia porque o formato oculta "{text}". Esse valor foi usado.', "Apague-o se não deve ser impresso, ou aplique à célula o formato Geral."]
too-old:
  severity: error
  en: ["The file is in the format of Excel 2, 3 or 4, which cannot be read.", Open it in Excel or LibreOffice and save it as .xlsx.]
  es: ["El archivo tiene el formato de Excel 2, 3 o 4, que no se puede leer.", Ábralo en Excel o LibreOffice y guárdelo como .xlsx.]
  pt: ["O arquivo está no formato do Excel 2, 3 ou 4, que não pode ser lido.", Abra-o no Excel ou no LibreOffice e salve como .xlsx.]
no-room:
  severity: error
  en: ["A long table waits in the folder for temporary files, and it could not be written there: {reason}.", "Free some space on that disk, or split the table over several files."]
  es: ["Una tabla larga espera en la carpeta de archivos temporales, y no se pudo escribir allí: {reason}.", Libere espacio en ese disco o reparta la tabla en varios archivos.]
  pt: ["Uma tabela longa aguarda na pasta de arquivos temporários, e não foi possível gravá-la ali: {reason}.", Libere espaço nesse disco ou divida a tabela em vários arquivos.]
open-quote:
  severity: error
  en: [A quotation mark opens a value here and is never closed., Close or remove it.]
  es: [Aquí unas comillas abren un valor y nunca se cierran., Ciérrelas o quítelas.]
  pt: [Aqui as aspas abrem um valor e nunca são fechadas., Feche-as ou remova-as.]
no-table:
  severity: error
  en: [No table was found., Give a workbook or CSV file with a row of heads and a row for each form.]
  es: [No se encontró ninguna tabla., Indique un libro o un CSV con una fila de encabezados y una fila por formulario.]
  pt: [Nenhuma tabela foi encontrada., Informe uma planilha ou um CSV com uma linha de cabeçalhos e uma linha por formulário.]
other-sheet:
  severity: warning
  en: ['This sheet was not used; the rows come from "{used}".', "To use it, make it the first sheet."]
  es: ['Esta hoja no se usó; las filas vienen de "{used}".', "Para usarla, póngala como primera hoja."]
  pt: ['Esta aba não foi usada; as linhas vêm de "{used}".', "Para usá-la, coloque-a como primeira aba."]
no-head:
  severity: warning
  en: ["Column {column} has data but no head, so it is not printed.", "Give it a head, or move its data."]
  es: ["La columna {column} tiene datos pero no encabezado, así que no se imprime.", Póngale un encabezado o mueva sus datos.]
  pt: ["A coluna {column} tem dados, mas não tem cabeçalho, e não é impressa.", Dê-lhe um cabeçalho ou mova os dados.]
hidden-rows:
  severity: note
  en: ["Hidden or filtered rows were included: {count}.", Delete those that should not be printed.]
  es: ["Se incluyeron filas ocultas o filtradas: {count}.", Elimine las que no deban imprimirse.]
  pt: ["Foram incluídas linhas ocultas ou filtradas: {count}.", Exclua as que não devem ser impressas.]
hidden-sheet:
  severity: note
  en: ["This sheet is hidden, and was included.", Delete it if it should not be printed.]
  es: [Esta hoja está oculta y se incluyó., Elimínela si no debe imprimirse.]
  pt: [Esta aba está oculta e foi incluída., Exclua-a se não deve ser impressa.]
hidden-columns:
  severity: note
  en: ["Hidden columns are read like the others: {columns}.", Delete those that should not be printed.]
  es: ["Las columnas ocultas se leen como las demás: {columns}.", Elimine las que no deban imprimirse.]
  pt: ["As colunas ocultas são lidas como as demais: {columns}.", Exclua as que não devem ser impressas.]
struck-row:
  severity: warning
  en: ['Row {row} is struck out, so it was left out: "{text}".', "If it still holds, remove the strikethrough. If not, delete the row."]
  es: ['La fila {row} está tachada, así que se omitió: "{text}".', "Si sigue vigente, quite el tachado. Si no, elimine la fila."]
  pt: ['A linha {row} está tachada e foi omitida: "{text}".', "Se ainda vale, retire o tachado. Se não, exclua a linha."]
struck-text:
  severity: warning
  en: ['"{text}" is struck out, so it was left out.', "If it still holds, remove the strikethrough. If not, delete it."]
  es: ['"{text}" está tachado, así que se omitió.', "Si sigue vigente, quite el tachado. Si no, bórrelo."]
  pt: ['"{text}" está tachado e foi omitido.', "Se ainda vale, retire o tachado. Se não, apague-o."]
more-struck:
  severity: warning
  en: ["From here down, more rows have struck-out text that was left out: {count}.", "Remove the strikethrough from what still holds, and delete the rest."]
  es: ["De aquí hacia abajo hay más filas con texto tachado que se omitió: {count}.", Quite el tachado a lo que siga vigente y borre lo demás.]
  pt: ["Daqui para baixo há mais linhas com texto tachado que foi omitido: {count}.", Retire o tachado do que ainda vale e apague o restante.]
pictures-unread:
  severity: warning
  en: ["A picture in this workbook is of a kind that cannot be read, such as a Windows metafile, so it is not printed.", "If it is a map or a signature, insert it again from a PNG or JPEG file and save the workbook as .xlsx."]
  es: ["Una imagen de este libro es de un tipo que no se puede leer, como un metarchivo de Windows, así que no se imprime.", "Si es un mapa o una firma, insértela de nuevo desde un archivo PNG o JPEG y guarde el libro como .xlsx."]
  pt: ["Uma imagem desta planilha é de um tipo que não pode ser lido, como um metarquivo do Windows, e não é impressa.", "Se for um mapa ou uma assinatura, insira-a de novo a partir de um arquivo PNG ou JPEG e salve a planilha como .xlsx."]
number-rounded:
  severity: warning
  en: ["{text} is a long number whose last digits Excel dropped on saving as CSV.", "Give the workbook itself, or type the number again in a cell formatted as text."]
  es: ["{text} es un número largo cuyos últimos dígitos Excel perdió al guardar como CSV.", Indique el libro original o vuelva a escribir el número en una celda con formato de texto.]
  pt: ["{text} é um número longo cujos últimos dígitos o Excel perdeu ao salvar como CSV.", Informe a planilha original ou digite o número de novo em uma célula com formato de texto.]
