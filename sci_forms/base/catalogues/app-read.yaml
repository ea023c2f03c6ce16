title:
  en: What was read
  es: Qué se leyó
  pt: O que foi lido
none-hint:
  en: Pick a workbook, and you will see here what each of its cells was taken for.
  es: Elija un libro y verá aquí cómo se entendió cada una de sus celdas.
  pt: Escolha uma planilha e veja aqui como cada célula foi entendida.
no-sheets:
  en: This incident has no sheets
  es: Este incidente no tiene hojas
  pt: Este incidente não tem abas
no-sheets-hint:
  en: "{name} is a text file, so it has no cells to show. Whatever was not understood is among the remarks on its plan."
  es: "{name} es un archivo de texto, así que no tiene celdas que mostrar. Lo que no se haya entendido está en las observaciones de su plan."
  pt: "{name} é um arquivo de texto, então não tem células para mostrar. O que não foi entendido está nas observações do plano."
to-plan:
  en: See the plan
  es: Ver el plan
  pt: Ver o plano
how:
  en: Click a head or a label to see what it was taken for, and to correct it.
  es: Haga clic en un encabezado o rótulo para ver cómo se entendió y corregirlo.
  pt: "Clique em um cabeçalho ou rótulo para ver como foi entendido e corrigi-lo."
failed:
  en: The file cannot be opened
  es: No se puede abrir el archivo
  pt: Não é possível abrir o arquivo
failed-hint:
  en: The reason is in the list. Its sheets appear here as soon as it can be read.
  es: El motivo está en la lista. Sus hojas aparecerán aquí en cuanto se pueda leer.
  pt: O motivo está na lista. As abas aparecem aqui assim que ele puder ser lido.
old:
  en: "These sheets are old, from {time}."
  es: "Estas hojas son antiguas, de las {time}."
  pt: "Estas abas são antigas, das {time}."
old-hint:
  en: The file cannot be opened now. Save it again in Excel.
  es: Ahora no se puede abrir el archivo. Guárdelo de nuevo en Excel.
  pt: "Não é possível abrir o arquivo agora. Salve-o de novo no Excel."
no-edition:
  en: The edition cannot be opened.
  es: No se puede abrir la edición.
  pt: Não é possível abrir a edição.
no-edition-hint:
  en: The sheets are shown without your agency's corrections, and none can be saved until the error is mended.
  es: Las hojas se muestran sin las correcciones de su institución, y no se podrá guardar ninguna hasta resolver el error.
  pt: As abas aparecem sem as correções da sua instituição, e nenhuma pode ser salva até que o erro seja resolvido.
workbook:
  en: The workbook
  es: El libro
  pt: A planilha
sheets:
  en: Sheets
  es: Hojas
  pt: Abas
row:
  en: Row
  es: Fila
  pt: Linha
hidden:
  en: hidden
  es: oculta
  pt: oculta
go-to:
  en: Go to a cell, such as B12
  es: Ir a una celda, como B12
  pt: Ir para uma célula, como B12
rows:
  en: "Rows {first}–{last} of {total}"
  es: "Filas {first}–{last} de {total}"
  pt: "Linhas {first}–{last} de {total}"
columns:
  en: "Columns {first}–{last}"
  es: "Columnas {first}–{last}"
  pt: "Colunas {first}–{last}"
to-up:
  en: Earlier rows
  es: Filas anteriores
  pt: Linhas anteriores
to-down:
  en: Later rows
  es: Filas siguientes
  pt: Próximas linhas
to-left:
  en: Earlier columns
  es: Columnas anteriores
  pt: Colunas anteriores
to-right:
  en: Later columns
  es: Columnas siguientes
  pt: Próximas colunas
legend:
  en: What the marks mean
  es: Qué significan las marcas
  pt: O que as marcas significam
mark-value:
  en: Read
  es: Leído
  pt: Lido
mark-label:
  en: Head or label
  es: Encabezado o rótulo
  pt: Cabeçalho ou rótulo
mark-doubtful:
  en: Doubtful
  es: Dudoso
  pt: Duvidoso
mark-unknown:
  en: Not understood
  es: No entendido
  pt: Não entendido
mark-wrong:
  en: "Error"
  es: "Error"
  pt: Erro
mark-aside:
  en: Set aside
  es: Dejado aparte
  pt: Deixado de lado
this-sheet:
  en: "This sheet:"
  es: "Esta hoja:"
  pt: "Esta aba:"
correct-sheet:
  en: Correct…
  es: Corregir…
  pt: Corrigir…
whole-sheet:
  en: The whole sheet
  es: Toda la hoja
  pt: A aba inteira
unknown-sheet:
  en: It was not recognised, so it is not printed.
  es: No se reconoció, así que no se imprime.
  pt: Não foi reconhecida, então não é impressa.
unknown-sheet-hint:
  en: Say what it lists, or click one of its heads to say what that means, or that the table is your own list.
  es: Diga qué lista contiene, o haga clic en uno de sus encabezados para decir qué significa, o que la tabla es una lista propia.
  pt: Diga que lista ela contém, ou clique em um dos cabeçalhos para dizer o que ele significa, ou que a tabela é uma lista própria.
to-look-at:
  en: To look at
  es: Por revisar
  pt: Para revisar
cells:
  en: "{count} cells"
  es: "{count} celdas"
  pt: "{count} células"
more:
  en: "And {count} more, which are marked on the sheet."
  es: "Y {count} más, que se marcan en la hoja."
  pt: "E mais {count}, com marcas na aba."
all-clear:
  en: Nothing in this workbook needs a look.
  es: No hay nada que revisar en este libro.
  pt: Não há nada para revisar nesta planilha.
sheet-clear:
  en: Nothing on this sheet needs a look.
  es: No hay nada que revisar en esta hoja.
  pt: Não há nada para revisar nesta aba.
other-sheets:
  en: On other sheets
  es: En otras hojas
  pt: Em outras abas
corrections:
  en: "Saved corrections ({count})"
  es: "Correcciones guardadas ({count})"
  pt: "Correções salvas ({count})"
kept-in:
  en: 'They are in the folder "{name}". Copy it to another computer, and that one reads the same.'
  es: 'Están en la carpeta "{name}". Cópiela a otra computadora, y esa leerá igual.'
  pt: 'Elas ficam na pasta "{name}". Copie-a para outro computador, e ele lerá do mesmo jeito.'
chosen:
  en: The chosen cell
  es: La celda elegida
  pt: A célula escolhida
cell:
  en: "Cell {cell}"
  es: "Celda {cell}"
  pt: "Célula {cell}"
back:
  en: Back to the list
  es: Volver a la lista
  pt: Voltar à lista
why-taught:
  en: Your agency said so.
  es: Así lo indicó su institución.
  pt: Foi o que a sua instituição indicou.
why-same:
  en: That is one of its usual names.
  es: Es uno de sus nombres habituales.
  pt: É um dos seus nomes habituais.
why-alike:
  en: 'The words are like "{words}".'
  es: 'Las palabras se parecen a "{words}".'
  pt: 'As palavras se parecem com "{words}".'
why-unsure:
  en: This is a guess, since those words may also mean something else.
  es: Es una suposición, porque esas palabras también pueden significar otra cosa.
  pt: É uma suposição, pois essas palavras também podem significar outra coisa.
why-unprinted:
  en: It is not printed.
  es: No se imprime.
  pt: Não é impresso.
confirm:
  en: Yes, that is right
  es: Sí, es correcto
  pt: Sim, está certo
to-label:
  en: 'Go to "{words}"'
  es: 'Ir a "{words}"'
  pt: 'Ir para "{words}"'
in-excel:
  en: If that is not what you meant, change it in Excel and save.
  es: Si no es lo que quiso decir, cámbielo en Excel y guarde.
  pt: Se não era isso, altere no Excel e salve.
ask-label:
  en: 'What does "{words}" mean?'
  es: '¿Qué significa "{words}"?'
  pt: 'O que significa "{words}"?'
ask-choice:
  en: Which choice does it mean?
  es: ¿A qué opción equivale?
  pt: A que opção equivale?
ask-title:
  en: What is listed under it?
  es: ¿Qué lista hay debajo?
  pt: Que lista vem abaixo?
ask-sheet:
  en: What does this sheet list?
  es: ¿Qué lista contiene esta hoja?
  pt: Que lista esta aba contém?
answer-meaning:
  en: A form's field
  es: Campo del SCI
  pt: Campo do SCI
answer-known-list:
  en: A form's list
  es: Una lista del SCI
  pt: Uma lista do SCI
answer-field:
  en: Our own field
  es: Campo propio
  pt: Campo próprio
answer-list:
  en: Our own list
  es: Lista propia
  pt: Lista própria
answer-ignored:
  en: Ignore
  es: Ignorar
  pt: Ignorar
search:
  en: Search by name
  es: Buscar por nombre
  pt: Buscar pelo nome
group-likely:
  en: Most likely
  es: Lo más probable
  pt: O mais provável
group-near:
  en: On this form
  es: En este formulario
  pt: Neste formulário
group-every:
  en: Choose from
  es: Para elegir
  pt: Para escolher
group-far:
  en: On any form
  es: En cualquier formulario
  pt: Em qualquer formulário
taken:
  en: "already in {cell}"
  es: "ya está en {cell}"
  pt: "já está em {cell}"
no-match:
  en: Nothing has that name.
  es: No hay nada con ese nombre.
  pt: Não há nada com esse nome.
field-hint:
  en: It prints on this form under its own name. If the form has no box for it, it goes in the remarks, in a corner or on the continuation sheet.
  es: Se imprime en este formulario con su propio nombre. Si no hay casilla para él, va en las observaciones, en una esquina o en la hoja de continuación.
  pt: Ele é impresso neste formulário com o próprio nome. Se não houver espaço para ele, vai nas observações, em um canto ou na folha de continuação.
kind:
  en: What it holds
  es: Qué contiene
  pt: O que contém
kind-text:
  en: Text
  es: Texto
  pt: Texto
kind-number:
  en: A number
  es: Un número
  pt: Um número
kind-moment:
  en: A date or time
  es: Una fecha u hora
  pt: Uma data ou hora
kind-tick:
  en: Yes or no
  es: Sí o no
  pt: Sim ou não
list-hint:
  en: "The whole table prints, with these columns: {heads}."
  es: "Se imprime toda la tabla, con estas columnas: {heads}."
  pt: "A tabela inteira é impressa, com estas colunas: {heads}."
list-name:
  en: The list's name
  es: Nombre de la lista
  pt: Nome da lista
list-form:
  en: It prints after the form
  es: Se imprime a continuación del formulario
  pt: É impressa após o formulário
list-not-patients:
  en: Not for patients' data, since it may go into the plan.
  es: No la use para datos de pacientes, porque puede ir en el plan.
  pt: Não use para dados de pacientes, pois ela pode entrar no plano.
ignore-hint:
  en: 'Every column, label or sheet called "{words}" will be left out without a warning, in this incident and in later ones.'
  es: 'Toda columna, rótulo u hoja que se llame "{words}" quedará fuera sin aviso, en este incidente y en los siguientes.'
  pt: 'Toda coluna, rótulo ou aba com o nome "{words}" ficará de fora sem aviso, neste incidente e nos próximos.'
ignore-shared:
  en: The forms use this name too.
  es: Los formularios también usan este nombre.
  pt: Os formulários também usam este nome.
ignore-shared-hint:
  en: "It is safer to rename it in Excel first, or these may not print either:"
  es: "Es más seguro cambiarle antes el nombre en Excel, o tampoco se imprimirá esto:"
  pt: "É mais seguro renomear antes no Excel, ou isto também deixará de ser impresso:"
save:
  en: Save
  es: Guardar
  pt: Salvar
holds:
  en: It holds for later incidents too. The workbook is not changed.
  es: Vale también para los próximos incidentes. El libro no se modifica.
  pt: Vale também para os próximos incidentes. A planilha não é alterada.
saved:
  en: "Saved:"
  es: "Guardado:"
  pt: "Salvo:"
is-meaning:
  en: means
  es: significa
  pt: significa
is-field:
  en: is our own field
  es: es un campo propio
  pt: é um campo próprio
is-list:
  en: is our own list
  es: es una lista propia
  pt: é uma lista própria
is-ignored:
  en: is ignored
  es: se ignora
  pt: é ignorado
not-held:
  en: But here it is still not read that way. Undo it and choose something else, or change the sheet in Excel.
  es: Pero aquí todavía no se lee así. Deshágalo y elija otra cosa, o cambie la hoja en Excel.
  pt: Mas aqui ainda não é lido assim. Desfaça e escolha outra coisa, ou altere a aba no Excel.
undo:
  en: Undo
  es: Deshacer
  pt: Desfazer
undone:
  en: 'The correction of "{words}" was undone.'
  es: 'Se deshizo la corrección de "{words}".'
  pt: 'A correção de "{words}" foi desfeita.'

# Findings
choice-needed:
  severity: error
  en: ["Nothing is chosen.", "Choose one from the list."]
  es: ["No eligió nada.", "Elija una opción de la lista."]
  pt: ["Nada foi escolhido.", "Escolha uma opção da lista."]
name-needed:
  severity: error
  en: ["The list has no name.", "Type one."]
  es: ["La lista no tiene nombre.", "Escriba uno."]
  pt: ["A lista não tem nome.", "Digite um."]
name-taken:
  severity: error
  en: ['Something there is already called "{words}".', "Choose it from the list, or use another name."]
  es: ['Ahí ya hay algo que se llama "{words}".', "Elíjalo de la lista o use otro nombre."]
  pt: ['Ali já existe algo chamado "{words}".', "Escolha-o na lista ou use outro nome."]
heads-alike:
  severity: error
  en: ["Two columns of this table have the same head.", "Rename one in Excel, and save."]
  es: ["Dos columnas de esta tabla tienen el mismo encabezado.", "Cambie uno en Excel y guarde."]
  pt: ["Duas colunas desta tabela têm o mesmo cabeçalho.", "Renomeie um no Excel e salve."]
in-use:
  severity: error
  en: ['"{words}" has a box on your form {form}, so it cannot be removed.', "Remove that box first."]
  es: ['"{words}" tiene una casilla en su formulario {form}, así que no se puede quitar.', "Quite primero esa casilla."]
  pt: ['"{words}" tem um espaço no seu formulário {form}, então não pode ser removido.', "Remova esse espaço primeiro."]
misread:
  severity: error
  en: ['"{words}" would still be taken for something else, so nothing was saved.', "In Excel, give it the name that the form uses."]
  es: ['"{words}" se tomaría igual por otra cosa, así que no se guardó nada.', "Póngale en Excel el nombre que usa el formulario."]
  pt: ['"{words}" ainda seria entendido como outra coisa, então nada foi salvo.', "No Excel, dê a ele o nome que o formulário usa."]
changed:
  severity: error
  en: ["The correction was not saved, because the files have changed or cannot be read.", "Mend any error, and click the cell again."]
  es: ["La corrección no se guardó, porque los archivos cambiaron o no se pueden leer.", "Resuelva los errores y haga clic de nuevo en la celda."]
  pt: ["A correção não foi salva, porque os arquivos mudaram ou não podem ser lidos.", "Resolva os erros e clique de novo na célula."]
outside:
  severity: error
  en: ['Your agency''s folder, "{name}", is outside the folder that the app works in, so nothing was saved.', "Quit, and start the app in a folder that has both it and this incident."]
  es: ['La carpeta de su institución, "{name}", está fuera de la carpeta en que trabaja la aplicación, así que no se guardó nada.', "Salga e inicie la aplicación en una carpeta que contenga esa carpeta y este incidente."]
  pt: ['A pasta da sua instituição, "{name}", está fora da pasta em que o aplicativo trabalha, então nada foi salvo.', "Saia e inicie o aplicativo em uma pasta que contenha essa pasta e este incidente."]
