# What became of a cell or a sheet, as `explain` says it.
value:
  en: "A value of \"{field}\"."
  es: "Un valor de \"{field}\"."
  pt: "Um valor de \"{field}\"."
value-plain:
  en: "A value."
  es: "Un valor."
  pt: "Um valor."
ditto:
  en: "The same as above, for \"{field}\"."
  es: "Lo mismo que arriba, para \"{field}\"."
  pt: "O mesmo que acima, para \"{field}\"."
repeated:
  en: "A value of \"{field}\" that is also given elsewhere."
  es: "Un valor de \"{field}\" que también consta en otra parte."
  pt: "Um valor de \"{field}\" que também consta em outro lugar."
day:
  en: "The date of the times that have none."
  es: "La fecha de las horas que no la llevan."
  pt: "A data das horas que não a têm."
likely-label:
  en: "Probably a value of \"{field}\", by its label."
  es: "Probablemente un valor de \"{field}\", por su rótulo."
  pt: "Provavelmente um valor de \"{field}\", pelo rótulo."
by-values:
  en: "Probably a value of \"{field}\", by what its column holds."
  es: "Probablemente un valor de \"{field}\", por lo que contiene su columna."
  pt: "Provavelmente um valor de \"{field}\", pelo conteúdo da coluna."
guessed:
  en: "Taken for \"{field}\", by its words or its place."
  es: "Se tomó por \"{field}\", por sus palabras o su lugar."
  pt: "Entendido como \"{field}\", pelas palavras ou pelo lugar."
stamp:
  en: "When the answer was sent, used as \"{field}\"."
  es: "La hora de envío de la respuesta, usada como \"{field}\"."
  pt: "A hora de envio da resposta, usada como \"{field}\"."
dated:
  en: "The date of the sheet's times that have none."
  es: "La fecha de las horas de la hoja que no la llevan."
  pt: "A data das horas da aba que não a têm."
next-day:
  en: "A value of \"{field}\", taken to lie across midnight."
  es: "Un valor de \"{field}\", que se tomó como del otro lado de la medianoche."
  pt: "Um valor de \"{field}\", entendido como do outro lado da meia-noite."
month-first:
  en: "A time stamp with the month before the day."
  es: "Una marca de tiempo con el mes antes del día."
  pt: "Um carimbo de data com o mês antes do dia."
sparse-row:
  en: "A value of \"{field}\", in a row that may be no record."
  es: "Un valor de \"{field}\", en una fila que quizá no sea un registro."
  pt: "Um valor de \"{field}\", em uma linha que talvez não seja um registro."
likely-item:
  en: "It probably ticks an item of the checklist."
  es: "Probablemente marca un punto de la lista de verificación."
  pt: "Provavelmente marca um item da lista de verificação."
list-guessed:
  en: "A value of \"{field}\", in a list that no title names."
  es: "Un valor de \"{field}\", en una lista sin título."
  pt: "Um valor de \"{field}\", em uma lista sem título."
key-struck:
  en: "A value in a row whose unit or period is struck out."
  es: "Un valor en una fila cuya unidad o periodo está tachado."
  pt: "Um valor em uma linha cuja unidade ou período está riscado."
head:
  en: "The head of the column \"{field}\"."
  es: "El encabezado de la columna \"{field}\"."
  pt: "O cabeçalho da coluna \"{field}\"."
head-plain:
  en: "The head of a column that completes the others."
  es: "El encabezado de una columna que completa a las demás."
  pt: "O cabeçalho de uma coluna que completa as outras."
label:
  en: "The label of \"{field}\"."
  es: "El rótulo de \"{field}\"."
  pt: "O rótulo de \"{field}\"."
label-plain:
  en: "A label."
  es: "Un rótulo."
  pt: "Um rótulo."
heading:
  en: "The heading of \"{field}\"."
  es: "El título de \"{field}\"."
  pt: "O título de \"{field}\"."
heading-plain:
  en: "A heading of what is under it."
  es: "Un título de lo que tiene debajo."
  pt: "Um título do que está abaixo."
option:
  en: "The choice \"{field}\"."
  es: "La opción \"{field}\"."
  pt: "A opção \"{field}\"."
title:
  en: "A title or letterhead."
  es: "Un título o membrete."
  pt: "Um título ou timbre."
remark:
  en: "Taken for a title, though it may be a remark."
  es: "Se tomó como un título, aunque puede ser una nota."
  pt: "Entendido como um título, embora possa ser uma nota."
furniture:
  en: "A hint, a page number or a rule to write on."
  es: "Una ayuda, un número de página o una línea para escribir."
  pt: "Uma dica, um número de página ou uma linha para escrever."
printed:
  en: "The form prints this or works it out."
  es: "El formulario lo imprime o lo calcula."
  pt: "O formulário imprime ou calcula isto."
counter:
  en: "It only numbers the rows."
  es: "Solo numera las filas."
  pt: "Apenas numera as linhas."
total:
  en: "A total."
  es: "Un total."
  pt: "Um total."
tally:
  en: "A count of the records."
  es: "Un conteo de los registros."
  pt: "Uma contagem dos registros."
units:
  en: "It says how to fill the column."
  es: "Indica cómo llenar la columna."
  pt: "Indica como preencher a coluna."
example:
  en: "An example of how to fill the table."
  es: "Un ejemplo de cómo llenar la tabla."
  pt: "Um exemplo de como preencher a tabela."
export:
  en: "Added by the form tool."
  es: "Lo agregó la herramienta de formularios."
  pt: "Acrescentado pela ferramenta de formulários."
ignored:
  en: "The edition says to ignore it."
  es: "La edición indica que se ignore."
  pt: "A edição manda ignorar."
lists:
  en: "A choice of a drop-down list."
  es: "Una opción de una lista desplegable."
  pt: "Uma opção de uma lista suspensa."
help:
  en: "The template's instructions."
  es: "Las instrucciones de la plantilla."
  pt: "As instruções do modelo."
struck:
  en: "Struck out."
  es: "Tachado."
  pt: "Riscado."
empty:
  en: "It has no value, or says that there is none."
  es: "No tiene valor, o indica que no lo hay."
  pt: "Não tem valor, ou indica que não há."
differs:
  en: "Another cell gives something else for the same thing."
  es: "Otra celda indica otra cosa para lo mismo."
  pt: "Outra célula informa outra coisa para o mesmo dado."
unmapped:
  en: "Not in the sheet map."
  es: "No está en el mapa de celdas."
  pt: "Não está no mapa de células."
unknown-head:
  en: "A head or label that is not known."
  es: "Un encabezado o rótulo que no se conoce."
  pt: "Um cabeçalho ou rótulo que não é conhecido."
unknown-column:
  en: "Under a head that is not known."
  es: "Bajo un encabezado que no se conoce."
  pt: "Sob um cabeçalho que não é conhecido."
misspelt-column:
  en: "Under a head that may be misspelt."
  es: "Bajo un encabezado que quizá esté mal escrito."
  pt: "Sob um cabeçalho talvez escrito errado."
column-twice:
  en: "Under a head that means the same as another."
  es: "Bajo un encabezado que significa lo mismo que otro."
  pt: "Sob um cabeçalho que significa o mesmo que outro."
headless:
  en: "In a column without a head."
  es: "En una columna sin encabezado."
  pt: "Em uma coluna sem cabeçalho."
unknown-label:
  en: "A label that is not known, or its value."
  es: "Un rótulo que no se conoce, o su valor."
  pt: "Um rótulo que não é conhecido, ou o valor dele."
unknown-text:
  en: "It belongs to no known label or column."
  es: "No corresponde a ningún rótulo o columna conocidos."
  pt: "Não pertence a nenhum rótulo ou coluna conhecidos."
unknown-table:
  en: "In a table that is not known."
  es: "En una tabla que no se conoce."
  pt: "Em uma tabela que não é conhecida."
unknown-sheet:
  en: "On a sheet that is not known as a form."
  es: "En una hoja que no se reconoce como formulario."
  pt: "Em uma aba que não é reconhecida como formulário."
not-a-file:
  en: "Not a picture or a file's name."
  es: "No es una imagen ni el nombre de un archivo."
  pt: "Não é uma imagem nem o nome de um arquivo."
no-section:
  en: "In a row that does not say which list it is of."
  es: "En una fila que no dice de qué lista es."
  pt: "Em uma linha que não diz de que lista é."
sheet-data:
  en: "the incident's data"
  es: "datos del incidente"
  pt: "dados do incidente"
sheet-unknown:
  en: "not known as a form"
  es: "no se reconoce como formulario"
  pt: "não reconhecida como formulário"
sheet-lists:
  en: "the choices of drop-down lists"
  es: "opciones de listas desplegables"
  pt: "opções de listas suspensas"
sheet-help:
  en: "the template's instructions"
  es: "instrucciones de la plantilla"
  pt: "instruções do modelo"
sheet-ignored:
  en: "ignored by the edition"
  es: "ignorada por la edición"
  pt: "ignorada pela edição"
sheet-mapped:
  en: "read by the sheet map"
  es: "leída con el mapa de celdas"
  pt: "lida pelo mapa de células"
sheet-empty:
  en: "empty"
  es: "vacía"
  pt: "vazia"
no-sheets:
  en: "No sheet was read: only workbooks and CSV files have cells to explain."
  es: "No se leyó ninguna hoja: solo los libros y los CSV tienen celdas que explicar."
  pt: "Nenhuma aba foi lida: só planilhas e arquivos CSV têm células a explicar."
own-position:
  en: A position that is not one of the SCI's. It prints as typed.
  es: Una posición que no es del SCI. Se imprime tal cual.
  pt: Uma função que não é do SCI. Sai como foi digitada.
goes-on:
  en: "The end of \"{field}\" in the row above."
  es: "El final de \"{field}\" de la fila de arriba."
  pt: "O fim de \"{field}\" da linha de cima."
summand:
  en: 'A part of "{field}", added to the parts beside it.'
  es: 'Una parte de "{field}", sumada a las de al lado.'
  pt: 'Uma parte de "{field}", somada às vizinhas.'
day-guessed:
  en: 'A value of "{field}", with a date that is given for something else.'
  es: 'Un valor de "{field}", con una fecha que se dio para otra cosa.'
  pt: 'Um valor de "{field}", com uma data que foi dada para outra coisa.'
