period:
  en: Period
  es: Periodo
  pt: Período
instructions:
  en: Instructions
  es: Instrucciones
  pt: Instruções
lists:
  en: Lists
  es: Listas
  pt: Listas
contents:
  en: "Sheet | What goes there"
  es: "Hoja | Qué se escribe"
  pt: "Aba | O que preencher"
steps:
  en: "1. For a PAI | Fill the sheets with an orange tab. The others are filled when they are needed; an empty sheet does no harm.\n2. One row each | Type under the heads, one objective, person, channel or resource per row. Add as many rows as you need. The number in a head is the form's block.\n3. Periods | Each row says its period. A period or unit left empty is that of the row above.\n4. Dates and times | Day/month/year and 24 hours: 25/04/2026 18:30. For a new line inside a cell, press Alt+Enter.\n5. Pale heads | Are optional. Who prepares each form is taken from the organisation.\n6. Maps and signatures | Paste the picture with its top left corner in the cell, or type the name of a file in this workbook's folder.\n7. Print | Save, and see the plan and its remarks in the sci-forms app. Choose Print there. At a terminal: sci-forms pai FILE.xlsx\n8. The next period | Next period, in the app, makes a copy with the plan carried forward. At a terminal: sci-forms next-period FILE.xlsx"
  es: "1. Para un PAI | Llene las hojas de pestaña naranja. Las demás se llenan cuando hagan falta; una hoja vacía no estorba.\n2. Una fila por dato | Escriba bajo los encabezados un objetivo, persona, canal o recurso por fila. Use todas las filas que necesite. El número de un encabezado es el de la casilla del formulario.\n3. Periodos | Cada fila indica su periodo. Si el periodo o la unidad quedan vacíos, valen los de la fila de arriba.\n4. Fechas y horas | Día/mes/año y 24 horas: 25/04/2026 18:30. Para cambiar de línea dentro de una celda, pulse Alt+Enter.\n5. Encabezados claros | Son opcionales. Quién prepara cada formulario se toma de la organización.\n6. Mapas y firmas | Pegue la imagen con su esquina superior izquierda en la celda, o escriba el nombre de un archivo que esté en la carpeta de este libro.\n7. Imprimir | Guarde y vea el plan y sus observaciones en la pantalla Plan de sci-forms. Allí elija Imprimir.\n8. Siguiente periodo | El botón Siguiente periodo guarda una copia con el plan ya pasado al periodo siguiente.\n9. Con comandos | Para el PAI: sci-forms pai ARCHIVO.xlsx\n | Para los demás comandos: sci-forms --help"
  pt: "1. Para um PAI | Preencha as abas de cor laranja. As demais são preenchidas quando necessário; uma aba vazia não atrapalha.\n2. Uma linha por item | Digite sob os cabeçalhos um objetivo, pessoa, canal ou recurso por linha. Use quantas linhas precisar. O número de um cabeçalho é o do campo do formulário.\n3. Períodos | Cada linha indica seu período. Se o período ou a unidade ficarem vazios, valem os da linha de cima.\n4. Datas e horas | Dia/mês/ano e 24 horas: 25/04/2026 18:30. Para mudar de linha dentro de uma célula, tecle Alt+Enter.\n5. Cabeçalhos claros | São opcionais. Quem prepara cada formulário é obtido da organização.\n6. Mapas e assinaturas | Cole a imagem com o canto superior esquerdo na célula, ou digite o nome de um arquivo que esteja na pasta desta planilha.\n7. Imprimir | Salve e veja o plano e as observações na tela Plano do sci-forms. Lá, escolha Imprimir.\n8. Próximo período | O botão Próximo período grava uma cópia com o plano já passado para o período seguinte.\n9. Com comandos | Para o PAI: sci-forms pai ARQUIVO.xlsx\n | Para os outros comandos: sci-forms --help"
yaml-heading:
  en: "Type each value after its colon; leave empty what you do not need.\nFor another item of a list, copy the lines from one dash to the next.\nDates are day/month/year with a 24-hour time: 25/04/2026 18:30.\nPut text that has \": \" or \"#\" inside quotes. Indent with spaces."
  es: "Escriba cada valor después de los dos puntos; deje vacío lo que no necesite.\nPara otro elemento de una lista, copie las líneas desde su guion.\nLas fechas son día/mes/año con hora de 24 horas: 25/04/2026 18:30.\nPonga entre comillas el texto que lleve \": \" o \"#\". Use espacios para la sangría."
  pt: "Digite cada valor depois dos dois-pontos; deixe vazio o que não precisar.\nPara outro item de uma lista, copie as linhas a partir do hífen.\nAs datas são dia/mês/ano com hora em 24 horas: 25/04/2026 18:30.\nPonha entre aspas o texto que tiver \": \" ou \"#\". Use espaços no recuo."
made-up:
  en: "A made-up drill: no person, place or telephone is real."
  es: "Simulacro inventado: ninguna persona, lugar ni teléfono es real."
  pt: "Simulado inventado: nenhuma pessoa, lugar ou telefone é real."
hint-section:
  en: "Choose from the list. Left empty, it is that of the row above."
  es: "Elija de la lista. Si queda vacía, vale la de la fila de arriba."
  pt: "Escolha na lista. Se ficar vazia, vale a da linha de cima."
hint-moment:
  en: "Day/month/year and time: 25/04/2026 18:30."
  es: "Día/mes/año y hora: 25/04/2026 18:30."
  pt: "Dia/mês/ano e hora: 25/04/2026 18:30."
hint-choice:
  en: Choose from the list.
  es: Elija de la lista.
  pt: Escolha na lista.
hint-rows:
  en: One item per row.
  es: Un elemento por fila.
  pt: Um item por linha.
section:
  en: Section
  es: Sección
  pt: Seção
unread:
  en: Not printed
  es: Sin imprimir
  pt: Não impresso
unread-heading:
  en: "What was not understood in the original. It is not printed."
  es: "Lo que no se entendió en el original. No se imprime."
  pt: "O que não foi entendido no original. Não é impresso."
hint-unread:
  en: This column comes from the original. It is not printed.
  es: Esta columna viene del original. No se imprime.
  pt: Esta coluna vem do original. Não é impressa.
