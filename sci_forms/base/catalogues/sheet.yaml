nothing-found:
  severity: error
  en: [No sheet has the labels or column heads of an SCI form., 'Use the form''s own labels, start from "sci-forms new", or tie the cells to fields with --sheet-map.']
  es: [Ninguna hoja tiene los rótulos o encabezados de un formulario del SCI., 'Use los rótulos del formulario, parta de "sci-forms new" o asocie las celdas a los campos con --sheet-map.']
  pt: [Nenhuma aba tem os rótulos ou cabeçalhos de um formulário do SCI., 'Use os rótulos do formulário, comece por "sci-forms new" ou associe as células aos campos com --sheet-map.']
unused:
  severity: warning
  en: ["This sheet was not recognised as a form, so it is not printed.", "If it is one, put the form's number in the sheet's name. \"sci-forms explain\" shows what was understood."]
  es: ["Esta hoja no se reconoció como un formulario, así que no se imprime.", "Si lo es, ponga el número del formulario en el nombre de la hoja. \"sci-forms explain\" muestra lo que se entendió."]
  pt: ["Esta aba não foi reconhecida como formulário e não é impressa.", "Se for um, ponha o número do formulário no nome da aba. \"sci-forms explain\" mostra o que foi entendido."]
unused-column:
  severity: warning
  en: ["The column \"{head}\" is not known, so its data is not printed.", "Give it one of the form's heads. {advice}"]
  es: ["La columna \"{head}\" no se conoce, así que sus datos no se imprimen.", "Póngale un encabezado del formulario. {advice}"]
  pt: ["A coluna \"{head}\" não é conhecida, e seus dados não são impressos.", "Dê-lhe um cabeçalho do formulário. {advice}"]
misspelt-head:
  severity: warning
  en: ["The column \"{head}\" is not known, so its data is not printed.", "Did you mean \"{guess}\"? {advice}"]
  es: ["La columna \"{head}\" no se conoce, así que sus datos no se imprimen.", "¿Quiso decir \"{guess}\"? {advice}"]
  pt: ["A coluna \"{head}\" não é conhecida, e seus dados não são impressos.", "Você quis dizer \"{guess}\"? {advice}"]
unused-text:
  severity: warning
  en: ["\"{text}\" belongs to no known label or column, so it is not printed.", "If it is data, put it in a cell beside its label or under its head. {advice}"]
  es: ["\"{text}\" no corresponde a ningún rótulo o columna conocidos, así que no se imprime.", "Si es un dato, póngalo en una celda junto a su rótulo o bajo su encabezado. {advice}"]
  pt: ["\"{text}\" não pertence a nenhum rótulo ou coluna conhecidos e não é impresso.", "Se for um dado, ponha-o em uma célula ao lado do rótulo ou sob o cabeçalho. {advice}"]
title:
  severity: note
  en: ['"{text}" was taken as a title, so it is not printed.', "If it matters, put it in the remarks."]
  es: ['"{text}" se tomó como un título, así que no se imprime.', "Si es importante, páselo a las observaciones."]
  pt: ['"{text}" foi tomado como título e não é impresso.', "Se for importante, passe-o para as observações."]
unused-rows:
  severity: warning
  en: ["From here on, more rows have text that is not printed: {count}.", Check the heads above them.]
  es: ["A partir de aquí hay más filas con texto que no se imprime: {count}.", Revise los encabezados que tienen arriba.]
  pt: ["Daqui em diante há mais linhas com texto que não é impresso: {count}.", Confira os cabeçalhos acima delas.]
unused-picture:
  severity: warning
  en: ["This picture is not at a map, a logo or a signature, so it is not printed.", Move its top left corner into the cell where it belongs.]
  es: ["Esta imagen no está en un mapa, un logotipo ni una firma, así que no se imprime.", Lleve su esquina superior izquierda a la celda que le corresponde.]
  pt: ["Esta imagem não está em um mapa, logotipo ou assinatura e não é impressa.", Leve o canto superior esquerdo dela para a célula certa.]
not-a-file:
  severity: warning
  en: ['"{text}" is where a picture or a file''s name is expected, so it is not printed.', "Paste the picture there, or type its file's name, such as mapa.png."]
  es: ['"{text}" está donde se espera una imagen o el nombre de un archivo, así que no se imprime.', "Pegue ahí la imagen o escriba el nombre de su archivo, como mapa.png."]
  pt: ['"{text}" está onde se espera uma imagem ou o nome de um arquivo e não é impresso.', "Cole a imagem ali ou digite o nome do arquivo, como mapa.png."]
no-section:
  severity: error
  en: ["This row does not say whether it is an aid station, an ambulance or a hospital.", Choose one in the section column.]
  es: ["Esta fila no dice si es una instalación, una ambulancia o un hospital.", Elija una opción en la columna Sección.]
  pt: ["Esta linha não diz se é um posto, uma ambulância ou um hospital.", Escolha uma opção na coluna Seção.]
section-guessed:
  severity: warning
  en: ["No title says what this lists, and it was taken for \"{section}\".", "Put \"Instalaciones\", \"Ambulancias\" or \"Hospitales\" above it."]
  es: ["Ningún título dice qué se lista aquí, y se tomó por \"{section}\".", "Escriba arriba \"Instalaciones\", \"Ambulancias\" u \"Hospitales\"."]
  pt: ["Nenhum título diz o que é listado aqui, e foi entendido como \"{section}\".", "Escreva acima \"Postos\", \"Ambulâncias\" ou \"Hospitais\"."]
form-guessed:
  severity: warning
  en: ["These labels fit both SCI {form} and SCI {other}; they were taken as SCI {form}.", "Put the form's number in the name of the sheet or file."]
  es: ["Estos rótulos sirven para el SCI {form} y para el SCI {other}; se tomaron como SCI {form}.", Ponga el número del formulario en el nombre de la hoja o del archivo.]
  pt: ["Estes rótulos servem para o SCI {form} e para o SCI {other}; foram tomados como SCI {form}.", Ponha o número do formulário no nome da aba ou do arquivo.]
map-unused:
  severity: error
  en: [The sheet map fits none of the files., Check the names of its sheets and ranges.]
  es: [El mapa de celdas no corresponde a ninguno de los archivos., Revise los nombres de sus hojas y rangos.]
  pt: [O mapa de células não corresponde a nenhum dos arquivos., Confira os nomes das abas e dos intervalos.]
no-such-range:
  severity: error
  en: ['"{text}" is not a cell, a range or a named range of {file}.', "Write it as B2, A5:F30 or Sheet!B2. The workbook has: {known}."]
  es: ['"{text}" no es una celda, un rango ni un nombre de {file}.', "Escríbalo como B2, A5:F30 u Hoja!B2. El libro tiene: {known}."]
  pt: ['"{text}" não é uma célula, um intervalo nem um nome de {file}.', "Escreva como B2, A5:F30 ou Aba!B2. A planilha tem: {known}."]
no-such-field:
  severity: error
  en: ['An incident has no field "{path}".', "Try: {known}."]
  es: ['Un incidente no tiene el campo "{path}".', "Pruebe con: {known}."]
  pt: ['Um incidente não tem o campo "{path}".', "Tente: {known}."]
not-a-list:
  severity: error
  en: ['"{path}" is not a list.', "Name a list, such as resources or periods.channels."]
  es: ['"{path}" no es una lista.', "Indique una lista, como resources o periods.channels."]
  pt: ['"{path}" não é uma lista.', "Informe uma lista, como resources ou periods.channels."]
not-a-field:
  severity: error
  en: ['"{path}" has several fields.', 'Name one of them, or put it under "tables".']
  es: ['"{path}" tiene varios campos.', 'Indique uno de ellos o póngalo bajo "tables".']
  pt: ['"{path}" tem vários campos.', 'Informe um deles ou coloque-o em "tables".']
not-a-column:
  severity: error
  en: ['"{text}" is not a column.', "Write its letters, such as C or AB."]
  es: ['"{text}" no es una columna.', "Escriba sus letras, como C o AB."]
  pt: ['"{text}" não é uma coluna.', "Escreva as letras dela, como C ou AB."]
unmapped-column:
  severity: warning
  en: ["Column {column} has data but is not in the sheet map, so it is not printed.", 'Add it under "columns".']
  es: ["La columna {column} tiene datos pero no está en el mapa de celdas, así que no se imprime.", 'Agréguela bajo "columns".']
  pt: ["A coluna {column} tem dados, mas não está no mapa de células e não é impressa.", 'Acrescente-a em "columns".']
beyond-range:
  severity: warning
  en: ["The table seems to go on below {text}, and those rows are not printed.", Lengthen the range in the sheet map.]
  es: ["La tabla parece seguir debajo de {text}, y esas filas no se imprimen.", Alargue el rango en el mapa de celdas.]
  pt: ["A tabela parece continuar abaixo de {text}, e essas linhas não são impressas.", Aumente o intervalo no mapa de células.]
period-assumed:
  severity: warning
  en: ["These first rows name no period, so they went into period {number}.", "Type their period's number."]
  es: ["Estas primeras filas no indican periodo, así que se pusieron en el periodo {number}.", Escriba el número de su periodo.]
  pt: ["Estas primeiras linhas não indicam o período e foram postas no período {number}.", Digite o número do período delas.]
comment:
  severity: note
  en: ["This cell has a comment, which is not printed.", "If it matters, put it in the remarks."]
  es: ["Esta celda tiene un comentario, que no se imprime.", "Si es importante, páselo a las observaciones."]
  pt: ["Esta célula tem um comentário, que não é impresso.", "Se for importante, passe-o para as observações."]
column-twice:
  severity: warning
  en: ["The column \"{head}\" means the same as \"{other}\", so its data is not printed.", "If it is the right one, rename the other. {advice}"]
  es: ["La columna \"{head}\" significa lo mismo que \"{other}\", así que sus datos no se imprimen.", "Si esta es la correcta, cambie el nombre de la otra. {advice}"]
  pt: ["A coluna \"{head}\" significa o mesmo que \"{other}\", e seus dados não são impressos.", "Se esta for a certa, mude o nome da outra. {advice}"]
unused-table:
  severity: warning
  en: ["The table with the heads \"{heads}\" is not known, so it is not printed.", "Give it the heads of a form, or declare it under \"records\" in the edition."]
  es: ["La tabla con los encabezados \"{heads}\" no se conoce, así que no se imprime.", "Póngale los encabezados de un formulario o declárela bajo \"records\" en la edición."]
  pt: ["A tabela com os cabeçalhos \"{heads}\" não é conhecida e não é impressa.", "Dê-lhe os cabeçalhos de um formulário ou declare-a em \"records\" na edição."]
column-guessed:
  severity: warning
  en: ["The column \"{head}\" is not known. By its values it was taken for \"{field}\".", "If that is right, add \"{path}: [{words}]\" to the edition's words. If not, add it to \"ignore\"."]
  es: ["La columna \"{head}\" no se conoce. Por sus valores se tomó por \"{field}\".", "Si es correcto, agregue \"{path}: [{words}]\" a words en la edición. Si no, agréguela a \"ignore\"."]
  pt: ["A coluna \"{head}\" não é conhecida. Pelos valores, foi entendida como \"{field}\".", "Se estiver certo, acrescente \"{path}: [{words}]\" a words na edição. Se não, acrescente-a a \"ignore\"."]
value-guessed:
  severity: warning
  en: ["\"{text}\" was taken for \"{field}\".", "If that is wrong, write it with the form's own words, beside its label or under its head."]
  es: ["\"{text}\" se tomó por \"{field}\".", "Si no es así, escríbalo con las palabras del formulario, junto a su rótulo o bajo su encabezado."]
  pt: ["\"{text}\" foi entendido como \"{field}\".", "Se não for isso, escreva com as palavras do formulário, ao lado do rótulo ou sob o cabeçalho."]
item-guessed:
  severity: warning
  en: ["\"{text}\" was taken for the form's item \"{other}\", which is ticked.", "If it is another item, write it with the form's words."]
  es: ["\"{text}\" se tomó por el punto \"{other}\" del formulario, que queda marcado.", "Si es otro punto, escríbalo con las palabras del formulario."]
  pt: ["\"{text}\" foi entendido como o item \"{other}\" do formulário, que fica marcado.", "Se for outro item, escreva-o com as palavras do formulário."]
row-guessed:
  severity: warning
  en: ["The row with \"{text}\" is unlike the others, but was taken for a record.", "If it is a heading or a remark, merge it across the table or move it out."]
  es: ["La fila con \"{text}\" no se parece a las demás, pero se tomó como un registro.", "Si es un subtítulo o una nota, combine sus celdas a lo ancho de la tabla o sáquela de ella."]
  pt: ["A linha com \"{text}\" não se parece com as outras, mas foi entendida como um registro.", "Se for um subtítulo ou uma nota, mescle-a na largura da tabela ou tire-a dela."]
stamp-used:
  severity: warning
  en: ["No column gives \"{field}\", so \"{head}\" was used: the time when each answer was sent.", "If answers were sent late, add a column with the true time."]
  es: ["Ninguna columna da \"{field}\", así que se usó \"{head}\": la hora en que se envió cada respuesta.", "Si las respuestas se enviaron tarde, agregue una columna con la hora real."]
  pt: ["Nenhuma coluna informa \"{field}\", e foi usado \"{head}\": a hora em que cada resposta foi enviada.", "Se as respostas foram enviadas com atraso, acrescente uma coluna com a hora real."]
month-first:
  severity: warning
  en: ["These time stamps have the month before the day, and were read that way.", "Check one of the dates."]
  es: ["Estas marcas de tiempo llevan el mes antes del día, y así se leyeron.", "Compruebe una de las fechas."]
  pt: ["Estes carimbos de data têm o mês antes do dia, e assim foram lidos.", "Confira uma das datas."]
dated:
  severity: note
  en: ["Times without a date were taken to be on \"{text}\".", "Type the whole date where another one is meant."]
  es: ["Las horas sin fecha se tomaron como del día \"{text}\".", "Escriba la fecha entera donde corresponda otra."]
  pt: ["As horas sem data foram entendidas como do dia \"{text}\".", "Digite a data inteira onde for outra."]
next-day:
  severity: warning
  en: ["This time seems to lie across midnight, so its day was changed by one. So was that of others like it.", "Type the date beside such times."]
  es: ["Esta hora parece quedar al otro lado de la medianoche, así que su fecha se corrió un día, igual que la de otras así.", "Escriba la fecha junto a esas horas."]
  pt: ["Esta hora parece estar do outro lado da meia-noite, e sua data foi mudada em um dia, assim como a de outras iguais.", "Digite a data ao lado dessas horas."]
key-struck:
  severity: warning
  en: ["This row's unit or period is struck out, so the row has none.", "Type the one that holds now."]
  es: ["La unidad o el periodo de esta fila están tachados, así que la fila queda sin ellos.", "Escriba el que vale ahora."]
  pt: ["A unidade ou o período desta linha estão riscados, e a linha fica sem eles.", "Digite o que vale agora."]
total:
  severity: note
  en: ["\"{text}\" was taken for a total, so it is not printed.", "If it is a record, give it another name."]
  es: ["\"{text}\" se tomó como un total, así que no se imprime.", "Si es un registro, póngale otro nombre."]
  pt: ["\"{text}\" foi entendido como um total e não é impresso.", "Se for um registro, dê-lhe outro nome."]
tally:
  severity: warning
  en: ["\"{text}\" was taken for a count of the records, so it is not printed.", "If it is a record, fill more of its columns."]
  es: ["\"{text}\" se tomó como un conteo de los registros, así que no se imprime.", "Si es un registro, llene más de sus columnas."]
  pt: ["\"{text}\" foi entendido como uma contagem dos registros e não é impresso.", "Se for um registro, preencha mais colunas dele."]
example:
  severity: warning
  en: ["\"{text}\" was taken for an example of how to fill the table, so it is not printed.", "If it is a record, remove the word for \"example\" or the brackets."]
  es: ["\"{text}\" se tomó como un ejemplo de cómo llenar la tabla, así que no se imprime.", "Si es un registro, quite la palabra \"ejemplo\" o los paréntesis."]
  pt: ["\"{text}\" foi entendido como um exemplo de como preencher a tabela e não é impresso.", "Se for um registro, tire a palavra \"exemplo\" ou os parênteses."]
export-columns:
  severity: note
  en: ["These columns were added by {tool}, and are not printed: {heads}.", "To print one, add its head to the edition's words."]
  es: ["Estas columnas las agregó {tool}, y no se imprimen: {heads}.", "Para imprimir una, agregue su encabezado a words en la edición."]
  pt: ["Estas colunas foram acrescentadas pelo {tool} e não são impressas: {heads}.", "Para imprimir uma, acrescente o cabeçalho dela a words na edição."]
lists:
  severity: note
  en: ["This sheet was taken for the choices of drop-down lists, so it is not printed.", "If it is a form, put the form's number at the start of its name."]
  es: ["Esta hoja se tomó como las opciones de las listas desplegables, así que no se imprime.", "Si es un formulario, ponga su número al principio del nombre de la hoja."]
  pt: ["Esta aba foi entendida como as opções das listas suspensas e não é impressa.", "Se for um formulário, ponha o número dele no início do nome da aba."]
differs:
  severity: warning
  en: ["\"{text}\" is not printed, because \"{other}\" is given for the same thing.", "Correct one of them, or leave one empty."]
  es: ["\"{text}\" no se imprime, porque para lo mismo se indica \"{other}\".", "Corrija uno de los dos o déjelo vacío."]
  pt: ["\"{text}\" não é impresso, porque para a mesma coisa foi informado \"{other}\".", "Corrija um dos dois ou deixe-o vazio."]
same-form:
  severity: warning
  en: ["Nothing tells this sheet from \"{other}\", so their rows were put on one form.", "If it is of another period or unit, say which in the sheet or in its name."]
  es: ["Nada distingue esta hoja de \"{other}\", así que sus filas se pusieron en un solo formulario.", "Si es de otro periodo u otra unidad, indíquelo en la hoja o en su nombre."]
  pt: ["Nada distingue esta aba de \"{other}\", e as linhas das duas foram postas em um só formulário.", "Se ela for de outro período ou unidade, indique-o na aba ou no nome dela."]
more-alike:
  severity: warning
  en: ["From here on there are more cells like those above: {count}.", "\"sci-forms explain\" shows every one."]
  es: ["A partir de aquí hay más celdas como las anteriores: {count}.", "\"sci-forms explain\" las muestra todas."]
  pt: ["Daqui em diante há mais células como as anteriores: {count}.", "\"sci-forms explain\" mostra todas."]
advice-teach:
  en: "Or teach the edition: \"{record}.FIELD: [{head}]\" under words, or \"{record}.{name}: {{label: {head}}}\" under fields."
  es: "O enséñelo a la edición: \"{record}.CAMPO: [{head}]\" bajo words, o \"{record}.{name}: {{label: {head}}}\" bajo fields."
  pt: "Ou ensine a edição: \"{record}.CAMPO: [{head}]\" em words, ou \"{record}.{name}: {{label: {head}}}\" em fields."
within:
  en: "{outer} · {inner}"
  es: "{outer} · {inner}"
  pt: "{outer} · {inner}"
advice-move:
  en: "Or move it to the remarks."
  es: "O páselo a las observaciones."
  pt: "Ou passe-o para as observações."
own-position:
  severity: warning
  en: ['"{text}" is not a position of the SCI, so it prints as typed and has no box of its own on the form.', "If it is one, write its usual name, or list these words for it under `words`."]
  es: ['"{text}" no es una posición del SCI, así que se imprime tal cual y no tiene casilla propia en el formulario.', "Si lo es, escriba su nombre habitual, o anote estas palabras para ella en `words`."]
  pt: ['"{text}" não é uma função do SCI, por isso sai como foi digitada e não tem campo próprio no formulário.', "Se for, escreva o nome habitual, ou liste estas palavras para ela em `words`."]
row-goes-on:
  severity: warning
  en: ['"{text}" was taken for the end of the text in the row above.', "If it is a record of its own, start it with a capital letter."]
  es: ['"{text}" se tomó como el final del texto de la fila de arriba.', "Si es un registro aparte, empiécelo con mayúscula."]
  pt: ['"{text}" foi entendido como o fim do texto da linha de cima.', "Se for um registro à parte, comece-o com maiúscula."]
rare-form-guessed:
  severity: warning
  en: ["By its words this was taken for SCI {form}, which most plans do not have.", "If it is that form, put its number in the sheet's name. If not, add the sheet's name to \"ignore\" in the edition."]
  es: ["Por sus palabras se tomó como el SCI {form}, que la mayoría de los planes no lleva.", "Si es ese formulario, ponga su número en el nombre de la hoja. Si no, agregue el nombre de la hoja a \"ignore\" en la edición."]
  pt: ["Pelas palavras, foi tomado como o SCI {form}, que a maioria dos planos não tem.", "Se for esse formulário, ponha o número dele no nome da aba. Se não, acrescente o nome da aba a \"ignore\" na edição."]
columns-added:
  severity: warning
  en: ['The column "{head}" was added to those beside it, to give "{field}".', "If they are not parts of one count, add a column with the total."]
  es: ['La columna "{head}" se sumó con las de al lado para obtener "{field}".', "Si no son partes de una misma cuenta, agregue una columna con el total."]
  pt: ['A coluna "{head}" foi somada às vizinhas para obter "{field}".', "Se não são partes de uma mesma contagem, acrescente uma coluna com o total."]
day-guessed:
  severity: warning
  en: ['Times in this column have no date. They were counted from "{text}".', 'Type their date, or write it above the table after "Date:".']
  es: ['En esta columna hay horas sin fecha. Se contaron a partir de "{text}".', 'Escriba su fecha, o póngala sobre la tabla después de "Fecha:".']
  pt: ['Nesta coluna há horários sem data. Foram contados a partir de "{text}".', 'Digite a data deles, ou escreva-a acima da tabela depois de "Data:".']
