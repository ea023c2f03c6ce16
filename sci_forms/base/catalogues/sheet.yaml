nothing-found:
  severity: error
  en: [No sheet has the labels or column heads of an SCI form., 'Use the form''s own labels, start from "sci-forms new", or tie the cells to fields with --sheet-map.']
  es: [Ninguna hoja tiene los rótulos o encabezados de un formulario del SCI., 'Use los rótulos del formulario, parta de "sci-forms new" o asocie las celdas a los campos con --sheet-map.']
  pt: [Nenhuma aba tem os rótulos ou cabeçalhos de um formulário do SCI., 'Use os rótulos do formulário, comece por "sci-forms new" ou associe as células aos campos com --sheet-map.']
unused:
  severity: warning
  en: ["This sheet was not recognised as a form, so it is not printed.", "If it is one, put the form's number in the sheet's name and use the form's labels."]
  es: ["Esta hoja no se reconoció como un formulario, así que no se imprime.", "Si lo es, ponga el número del formulario en el nombre de la hoja y use sus rótulos."]
  pt: [Esta aba não foi reconhecida como formulário e não é impressa., "Se for um, ponha o número do formulário no nome da aba e use os rótulos dele."]
unused-column:
  severity: warning
  en: ['The column "{head}" is not known, so its data is not printed.', "Give it one of the form's heads, or move its data to the remarks."]
  es: ['La columna "{head}" no se conoce, así que sus datos no se imprimen.', Póngale un encabezado del formulario o pase sus datos a las observaciones.]
  pt: ['A coluna "{head}" não é conhecida, e seus dados não são impressos.', Dê-lhe um cabeçalho do formulário ou passe os dados para as observações.]
misspelt-head:
  severity: warning
  en: ['The column "{head}" is not known, so its data is not printed.', 'Did you mean "{guess}"?']
  es: ['La columna "{head}" no se conoce, así que sus datos no se imprimen.', '¿Quiso decir "{guess}"?']
  pt: ['A coluna "{head}" não é conhecida, e seus dados não são impressos.', 'Você quis dizer "{guess}"?']
unused-text:
  severity: warning
  en: ['"{text}" belongs to no known label or column, so it is not printed.', "If it is data, put it in a cell beside its label or under its head."]
  es: ['"{text}" no corresponde a ningún rótulo o columna conocidos, así que no se imprime.', "Si es un dato, póngalo en una celda junto a su rótulo o bajo su encabezado."]
  pt: ['"{text}" não pertence a nenhum rótulo ou coluna conhecidos e não é impresso.', "Se for um dado, ponha-o em uma célula ao lado do rótulo ou sob o cabeçalho."]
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
  en: ["This table has no title, and was taken as the medical plan's {section}.", 'Put "Instalaciones", "Ambulancias" or "Hospitales" above it.']
  es: ["Esta tabla no tiene título y se tomó como {section} del plan médico.", 'Escriba "Instalaciones", "Ambulancias" u "Hospitales" arriba de ella.']
  pt: ["Esta tabela não tem título e foi tomada como {section} do plano médico.", 'Escreva "Postos", "Ambulâncias" ou "Hospitais" acima dela.']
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
stations: {en: aid stations, es: las instalaciones, pt: os postos}
ambulances: {en: ambulances, es: las ambulancias, pt: as ambulâncias}
hospitals: {en: hospitals, es: los hospitales, pt: os hospitais}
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
