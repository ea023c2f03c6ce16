title:
  en: Our blanks
  es: Nuestros formularios
  pt: Nossos formulários
lead:
  en: Print on your agency's own forms. Add each one once, check it, and every incident uses it.
  es: Imprima en los formularios de su institución. Agregue cada uno una vez, revíselo, y sirve para todos los incidentes.
  pt: Imprima nos formulários da sua instituição. Adicione cada um uma vez, confira, e ele serve para todos os incidentes.
folder:
  en: Folder
  es: Carpeta
  pt: Pasta
above:
  en: Your agency's forms are in {folder}, outside the working folder.
  es: Los formularios de su institución están en {folder}, fuera de la carpeta de trabajo.
  pt: Os formulários da sua instituição estão em {folder}, fora da pasta de trabalho.
above-hint:
  en: They are used here too. To add or correct one, start sci-forms in {folder}.
  es: También se usan aquí. Para agregar o corregir uno, inicie sci-forms en {folder}.
  pt: Eles também são usados aqui. Para adicionar ou corrigir um, inicie o sci-forms em {folder}.
in-use:
  en: In use
  es: En uso
  pt: Em uso
others-built-in:
  en: The other forms print as they come with sci-forms.
  es: Los demás formularios se imprimen como vienen con sci-forms.
  pt: Os demais formulários são impressos como vêm com o sci-forms.
none:
  en: None of your own yet
  es: Aún no hay ninguno propio
  pt: Ainda não há nenhum próprio
none-hint:
  en: Until you add one, everything prints on the forms that come with sci-forms.
  es: Mientras no agregue uno, todo se imprime en los formularios que vienen con sci-forms.
  pt: Enquanto você não adicionar um, tudo é impresso nos formulários que vêm com o sci-forms.
broken:
  en: Cannot be used
  es: No se puede usar
  pt: Não pode ser usado
ready:
  en: Ready
  es: Listo
  pt: Pronto
count-doubtful:
  en: '{count} to check'
  es: '{count} por revisar'
  pt: '{count} a conferir'
count-unplaced:
  en: '{count} with no place'
  es: '{count} sin lugar'
  pt: '{count} sem lugar'
add:
  en: Add a form
  es: Agregar un formulario
  pt: Adicionar um formulário
drop:
  en: Drop a blank form, or choose one
  es: Suelte o elija un formulario en blanco
  pt: Solte ou escolha um formulário em branco
drop-office:
  en: PDF, Word or Excel. A scan also works.
  es: PDF, Word o Excel. También sirve escaneado.
  pt: PDF, Word ou Excel. Digitalizado também serve.
drop-pdf:
  en: A PDF, also a scanned one. From Word or Excel, save it as a PDF first.
  es: Un PDF, aunque sea escaneado. Desde Word o Excel, guárdelo antes como PDF.
  pt: Um PDF, mesmo digitalizado. No Word ou Excel, salve-o antes como PDF.
adopting-running:
  en: Reading the form…
  es: Leyendo el formulario…
  pt: Lendo o formulário…
adopting-cancelled:
  en: Cancelled. Nothing was changed.
  es: Cancelado. No se cambió nada.
  pt: Cancelado. Nada foi alterado.
which:
  en: Which form is it?
  es: ¿Qué formulario es?
  pt: Qual é o formulário?
choose:
  en: Choose…
  es: Elija…
  pt: Escolha…
own-form:
  en: 'None of these: it is a form of our own'
  es: 'Ninguno de estos: es un formulario propio'
  pt: 'Nenhum destes: é um formulário próprio'
which-illegible:
  en: Its text cannot be read, as in a scan.
  es: Su texto no se puede leer, como en un escaneo.
  pt: O texto não pode ser lido, como em uma digitalização.
which-illegible-hint:
  en: Say which form it is. Then you will mark where each thing goes.
  es: Indique qué formulario es. Después marcará dónde va cada dato.
  pt: Diga qual é o formulário. Depois você marcará onde vai cada dado.
which-unknown:
  en: This form was not recognised.
  es: No se reconoció este formulario.
  pt: Este formulário não foi reconhecido.
which-unknown-hint:
  en: Say which one it stands for.
  es: Indique a cuál corresponde.
  pt: Diga a qual ele corresponde.
which-other:
  en: This file is plainly another form.
  es: Este archivo es claramente otro formulario.
  pt: Este arquivo é claramente outro formulário.
which-other-hint:
  en: Look at its number and title, and choose again.
  es: Mire su número y su título, y elija de nuevo.
  pt: Veja o número e o título, e escolha de novo.
go-on:
  en: Continue
  es: Continuar
  pt: Continuar
replace-title:
  en: You already have an SCI-{number} that someone corrected.
  es: Ya tiene un SCI-{number} que alguien corrigió.
  pt: Você já tem um SCI-{number} que alguém corrigiu.
replace-hint:
  en: If you replace it, those corrections are lost.
  es: Si lo reemplaza, esas correcciones se pierden.
  pt: Se você o substituir, essas correções serão perdidas.
keep:
  en: Keep the one I have
  es: Conservar el que tengo
  pt: Manter o que tenho
replace:
  en: Replace it
  es: Reemplazarlo
  pt: Substituí-lo
taken:
  en: SCI-{number} {title} was added.
  es: Se agregó el SCI-{number} {title}.
  pt: O SCI-{number} {title} foi adicionado.
taken-hint:
  en: Check it before you rely on it.
  es: Revíselo antes de usarlo.
  pt: Confira-o antes de usar.
review:
  en: See it filled
  es: Verlo lleno
  pt: Vê-lo preenchido
add-too:
  en: Add that one too
  es: Agregar también ese
  pt: Adicionar esse também
note-scan:
  en: It is a scan, so you must mark where each thing goes.
  es: Es un escaneo, así que usted debe marcar dónde va cada dato.
  pt: É uma digitalização, então você deve marcar onde vai cada dado.
note-garbled:
  en: Its text cannot be read, so you must mark where each thing goes.
  es: Su texto no se puede leer, así que usted debe marcar dónde va cada dato.
  pt: O texto não pode ser lido, então você deve marcar onde vai cada dado.
note-unlike:
  en: Most of what this form usually has was not found on it.
  es: No se encontró la mayor parte de lo que este formulario suele tener.
  pt: A maior parte do que este formulário costuma ter não foi encontrada.
note-converted:
  en: It was turned into a PDF. Compare it with the original.
  es: Se convirtió en PDF. Compárelo con el original.
  pt: Ele foi convertido em PDF. Compare-o com o original.
note-own-field:
  en: '"{printed}" is now a field of your agency''s own. New workbooks have a cell for it.'
  es: '"{printed}" es ahora un dato propio de su institución. Los libros nuevos tienen una celda para él.'
  pt: '"{printed}" agora é um dado próprio da sua instituição. As planilhas novas têm uma célula para ele.'
note-own-list:
  en: The table "{printed}" is now a list of your agency's own. New workbooks have a sheet for it.
  es: La tabla "{printed}" es ahora una lista propia de su institución. Los libros nuevos tienen una hoja para ella.
  pt: A tabela "{printed}" agora é uma lista própria da sua instituição. As planilhas novas têm uma aba para ela.
note-pages-left-out:
  en: 'These pages hold instructions, another form or nothing, and will not print: {pages}.'
  es: 'Estas páginas tienen instrucciones, otro formulario o nada, y no se imprimirán: {pages}.'
  pt: 'Estas páginas têm instruções, outro formulário ou nada, e não serão impressas: {pages}.'
note-more-forms:
  en: 'The file also holds other forms: {numbers}.'
  es: 'El archivo también contiene otros formularios: {numbers}.'
  pt: 'O arquivo também contém outros formulários: {numbers}.'
back:
  en: All
  es: Todos
  pt: Todos
as-it-prints:
  en: Filled with a made-up incident, as it will print.
  es: Lleno con un incidente inventado, tal como se imprimirá.
  pt: Preenchido com um incidente fictício, tal como será impresso.
saving:
  en: Saving…
  es: Guardando…
  pt: Salvando…
saved:
  en: Saved. It holds for every incident.
  es: Guardado. Vale para todos los incidentes.
  pt: Salvo. Vale para todos os incidentes.
snap:
  en: Snap to the lines
  es: Ajustar a las líneas
  pt: Ajustar às linhas
undo:
  en: Undo
  es: Deshacer
  pt: Desfazer
redo:
  en: Redo
  es: Rehacer
  pt: Refazer
contents:
  en: What the form prints
  es: Lo que imprime el formulario
  pt: O que o formulário imprime
details:
  en: What is picked
  es: Lo elegido
  pt: O que está selecionado
add-part:
  en: Add something else
  es: Agregar otro dato
  pt: Adicionar outro dado
loading:
  en: Filling the form with an example…
  es: Llenando el formulario con un ejemplo…
  pt: Preenchendo o formulário com um exemplo…
failed:
  en: This form cannot be shown
  es: No se puede mostrar este formulario
  pt: Não é possível mostrar este formulário
failed-hint:
  en: Its files were changed outside this program. Mend them, or go back and add the blank form again.
  es: Sus archivos se cambiaron fuera de este programa. Corríjalos, o vuelva atrás y agregue de nuevo el formulario en blanco.
  pt: Os arquivos dele foram alterados fora deste programa. Corrija-os, ou volte e adicione de novo o formulário em branco.
retry:
  en: Try again
  es: Intentar de nuevo
  pt: Tentar de novo
room:
  en: Put it in this free place
  es: Ponerlo en este espacio libre
  pt: Colocar neste espaço livre
draw-box:
  en: click a free place, or drag to draw its box.
  es: haga clic en un espacio libre, o arrastre para dibujar su recuadro.
  pt: clique em um espaço livre, ou arraste para desenhar o quadro.
draw-tick:
  en: click its tick box on the page.
  es: haga clic en su casilla de la página.
  pt: clique na caixa de seleção na página.
draw-table:
  en: click the table, or drag from one of its corners to the opposite one.
  es: haga clic en la tabla, o arrastre de una de sus esquinas a la opuesta.
  pt: clique na tabela, ou arraste de um canto dela até o oposto.
draw-column:
  en: click a free column of the table, or drag across its width.
  es: haga clic en una columna libre de la tabla, o arrastre a lo ancho.
  pt: clique em uma coluna livre da tabela, ou arraste na largura dela.
by-keys:
  en: Use the keyboard
  es: Con el teclado
  pt: Com o teclado
page-blank:
  en: Page {page}
  es: Página {page}
  pt: Página {page}
page-copy:
  en: Copy of page {page}, for what did not fit
  es: Copia de la página {page}, para lo que no cupo
  pt: Cópia da página {page}, para o que não coube
page-sheet:
  en: Continuation sheet, for what has no place or did not fit
  es: Hoja de continuación, para lo que no tiene lugar o no cupo
  pt: Folha de continuação, para o que não tem lugar ou não coube
page-short:
  en: p. {page}
  es: pág. {page}
  pt: pág. {page}
all-placed:
  en: Nothing is waiting.
  es: No hay nada pendiente.
  pt: Não há nada pendente.
all-placed-hint:
  en: Still, look at each page.
  es: Aun así, mire cada página.
  pt: Mesmo assim, olhe cada página.
group-doubtful:
  en: To check
  es: Por revisar
  pt: A conferir
group-unplaced:
  en: No place yet
  es: Sin lugar
  pt: Sem lugar
group-placed:
  en: In place
  es: En su lugar
  pt: No lugar
kind-text:
  en: Text
  es: Texto
  pt: Texto
kind-tick:
  en: Tick box
  es: Casilla
  pt: Caixa de seleção
kind-table:
  en: Table
  es: Tabla
  pt: Tabela
kind-image:
  en: Picture
  es: Imagen
  pt: Imagem
kind-chart:
  en: Organisation chart
  es: Organigrama
  pt: Organograma
kind-signature:
  en: Signature
  es: Firma
  pt: Assinatura
kind-page_number:
  en: Page number
  es: Número de página
  pt: Número da página
column-of:
  en: Column of {table}
  es: Columna de {table}
  pt: Coluna de {table}
no-name:
  en: Unnamed
  es: Sin nombre
  pt: Sem nome
only-date:
  en: '{name} (date only)'
  es: '{name} (solo la fecha)'
  pt: '{name} (só a data)'
only-day:
  en: '{name} (day only)'
  es: '{name} (solo el día)'
  pt: '{name} (só o dia)'
only-month:
  en: '{name} (month only)'
  es: '{name} (solo el mes)'
  pt: '{name} (só o mês)'
only-year:
  en: '{name} (year only)'
  es: '{name} (solo el año)'
  pt: '{name} (só o ano)'
only-hour:
  en: '{name} (hour only)'
  es: '{name} (solo las horas)'
  pt: '{name} (só as horas)'
only-minute:
  en: '{name} (minutes only)'
  es: '{name} (solo los minutos)'
  pt: '{name} (só os minutos)'
only-time:
  en: '{name} (time only)'
  es: '{name} (solo la hora)'
  pt: '{name} (só a hora)'
sample:
  en: Example
  es: Ejemplo
  pt: Exemplo
how:
  en: How to correct it
  es: Cómo corregirlo
  pt: Como corrigir
how-1:
  en: Pick something in the list, or click its box on the page.
  es: Elija algo de la lista, o haga clic en su recuadro en la página.
  pt: Escolha algo na lista, ou clique no quadro dele na página.
how-2:
  en: If it has no place, draw its box. If it is out of place, drag it or its corners.
  es: Si no tiene lugar, dibuje su recuadro. Si está fuera de lugar, arrástrelo o arrastre sus esquinas.
  pt: Se não tem lugar, desenhe o quadro. Se está fora do lugar, arraste-o ou arraste os cantos.
how-3:
  en: Each change is saved at once, and can be undone. The coloured boxes do not print.
  es: Cada cambio se guarda al momento, y se puede deshacer. Los recuadros de color no se imprimen.
  pt: Cada alteração é salva na hora, e pode ser desfeita. Os quadros coloridos não são impressos.
keys:
  en: Keys
  es: Teclas
  pt: Teclas
show-keys:
  en: Show the keys
  es: Ver las teclas
  pt: Ver as teclas
key-move:
  en: Arrows
  es: Flechas
  pt: Setas
key-move-does:
  en: Move the box
  es: Mover el recuadro
  pt: Mover o quadro
key-resize:
  en: Shift + arrows
  es: Mayús + flechas
  pt: Shift + setas
key-resize-does:
  en: Change its size
  es: Cambiar su tamaño
  pt: Mudar o tamanho
key-jump:
  en: Ctrl + arrows
  es: Ctrl + flechas
  pt: Ctrl + setas
key-jump-does:
  en: Go to the next line
  es: Ir a la siguiente línea
  pt: Ir à próxima linha
key-free:
  en: Alt + drag
  es: Alt + arrastrar
  pt: Alt + arrastar
key-free-does:
  en: Do not snap
  es: No ajustar
  pt: Não ajustar
key-remove:
  en: Delete
  es: Supr
  pt: Delete
key-remove-does:
  en: Take it off the page
  es: Quitar de la página
  pt: Tirar da página
key-leave:
  en: Esc
  es: Esc
  pt: Esc
key-leave-does:
  en: Back to the list
  es: Volver a la lista
  pt: Voltar à lista
prints:
  en: 'It prints:'
  es: 'Imprime:'
  pt: 'Imprime:'
unplaced:
  en: It has no place on the page.
  es: No tiene lugar en la página.
  pt: Não tem lugar na página.
unplaced-hint:
  en: Until it has one, it prints on a continuation sheet.
  es: Mientras no lo tenga, sale en una hoja de continuación.
  pt: Enquanto não tiver, sai em uma folha de continuação.
leave-out-hint:
  en: If your form does not ask for it, you can leave it out. Then it does not print on the continuation sheet either.
  es: Si su formulario no lo pide, puede omitirlo. Entonces tampoco sale en la hoja de continuación.
  pt: Se o seu formulário não o pede, você pode omiti-lo. Então ele também não sai na folha de continuação.
doubt:
  en: Is this right?
  es: ¿Está bien así?
  pt: Está certo assim?
covers:
  en: It lies on "{name}".
  es: Está encima de "{name}".
  pt: Está sobre "{name}".
covers-hint:
  en: Move one of them, or they will print over each other.
  es: Mueva uno de los dos, o saldrán encimados.
  pt: Mova um dos dois, ou sairão sobrepostos.
covers-short:
  en: Overlaps
  es: Encimado
  pt: Sobreposto
do-confirm:
  en: Yes, it is right
  es: Sí, está bien
  pt: Sim, está certo
do-draw:
  en: Mark its place
  es: Marcar su lugar
  pt: Marcar o lugar
do-redraw:
  en: Draw it again
  es: Dibujar de nuevo
  pt: Desenhar de novo
do-copy:
  en: Print it in another place too
  es: Imprimir también en otro lugar
  pt: Imprimir também em outro lugar
do-go-on:
  en: Continue it in another table
  es: Continuar en otra tabla
  pt: Continuar em outra tabela
do-mean:
  en: Something else goes here
  es: Aquí va otro dato
  pt: Aqui vai outro dado
do-take-off:
  en: Take it off the page
  es: Quitar de la página
  pt: Tirar da página
do-leave-out:
  en: Leave it out of this form
  es: Omitir en este formulario
  pt: Omitir neste formulário
do-find:
  en: Find the lines
  es: Buscar las líneas
  pt: Procurar as linhas
to-table:
  en: Back to the table
  es: Volver a la tabla
  pt: Voltar à tabela
repeat:
  en: Repeat it as a header
  es: Repetir como encabezado
  pt: Repetir como cabeçalho
repeat-hint:
  en: On each copy of this page, when a list does not fit.
  es: En cada copia de esta página, cuando una lista no cabe.
  pt: Em cada cópia desta página, quando uma lista não cabe.
with-signature:
  en: Print with the signature
  es: Imprimir junto a la firma
  pt: Imprimir junto à assinatura
signer-name:
  en: Name
  es: Nombre
  pt: Nome
signer-position:
  en: Position
  es: Posición
  pt: Função
signer-at:
  en: Date and time
  es: Fecha y hora
  pt: Data e hora
strips:
  en: What goes in each column?
  es: ¿Qué va en cada columna?
  pt: O que vai em cada coluna?
strip:
  en: Column {number}
  es: Columna {number}
  pt: Coluna {number}
strip-empty:
  en: (nothing)
  es: (nada)
  pt: (nada)
usual-columns:
  en: This form's columns
  es: Columnas de este formulario
  pt: Colunas deste formulário
other-columns:
  en: Others
  es: Otras
  pt: Outras
own-column:
  en: One of our own…
  es: Una propia…
  pt: Uma própria…
rows:
  en: Rows
  es: Filas
  pt: Linhas
rows-hint:
  en: 0 if the table has no lines between its rows
  es: 0 si la tabla no tiene líneas entre sus filas
  pt: 0 se a tabela não tem traços entre as linhas
meaning-new:
  en: What do you want to add?
  es: ¿Qué quiere agregar?
  pt: O que você quer adicionar?
meaning-other:
  en: What goes in this box?
  es: ¿Qué va en este recuadro?
  pt: O que vai neste quadro?
search:
  en: Search
  es: Buscar
  pt: Buscar
own-summary:
  en: 'It is not in the list: it is a field of our own'
  es: 'No está en la lista: es un dato propio'
  pt: 'Não está na lista: é um dado próprio'
own-title:
  en: A column of your own
  es: Una columna propia
  pt: Uma coluna própria
own-name:
  en: What is it called?
  es: ¿Cómo se llama?
  pt: Como se chama?
own-hint:
  en: New workbooks will have a place to type it.
  es: Los libros nuevos tendrán dónde escribirlo.
  pt: As planilhas novas terão onde digitá-lo.
lead-other:
  en: These forms serve the incidents that were started in this folder's edition.
  es: Estos formularios sirven para los incidentes creados con la edición de esta carpeta.
  pt: Estes formulários servem para os incidentes criados com a edição desta pasta.
columns-by-order:
  en: The columns were only put in their usual order
  es: Las columnas solo se pusieron en su orden habitual
  pt: As colunas só foram postas na ordem habitual
do-split:
  en: Separate date and time
  es: Separar fecha y hora
  pt: Separar data e hora
join:
  en: Or print it in another column
  es: O imprimirla dentro de otra columna
  pt: Ou imprimi-la dentro de outra coluna
do-join:
  en: Join them
  es: Juntarlas
  pt: Juntá-las
remove-title:
  en: Stop using this SCI-{number}
  es: Dejar de usar este SCI-{number}
  pt: Deixar de usar este SCI-{number}
remove-text:
  en: Incidents will no longer print on it. If sci-forms comes with a form of that number, they will use that one. No file is deleted.
  es: Los incidentes ya no se imprimirán en él. Si sci-forms trae un formulario con ese número, usarán ese. No se borra ningún archivo.
  pt: Os incidentes não serão mais impressos nele. Se o sci-forms traz um formulário com esse número, usarão esse. Nenhum arquivo é apagado.
remove:
  en: Stop using it
  es: Dejar de usarlo
  pt: Deixar de usá-lo
alone:
  en: '{name} (nothing else)'
  es: '{name} (sin nada más)'
  pt: '{name} (sem mais nada)'
leave-out-own:
  en: It is a field of your own. Even if you leave it out, whatever someone types in it will print.
  es: Es un dato propio. Aunque lo omita, lo que alguien escriba en él se imprimirá.
  pt: É um dado próprio. Mesmo que você o omita, o que alguém digitar nele será impresso.
adjust-strip:
  en: Move or resize column {number}
  es: Mover o ajustar la columna {number}
  pt: Mover ou ajustar a coluna {number}
after:
  en: '{name} (after "{before}")'
  es: '{name} (después de "{before}")'
  pt: '{name} (depois de "{before}")'
which-more:
  en: Another form of the same file
  es: Otro formulario del mismo archivo
  pt: Outro formulário do mesmo arquivo
changed-meanwhile:
  severity: error
  en: ['Someone changed this in another window or program, so your change was not saved.', 'Look at how it is now, and make your change again.']
  es: ['Alguien cambió esto en otra ventana o programa, así que su cambio no se guardó.', Mire cómo está ahora y repita su cambio.]
  pt: ['Alguém alterou isto em outra janela ou programa, então a sua alteração não foi salva.', Veja como está agora e refaça a alteração.]
not-saved:
  severity: error
  en: [This file was written by hand in a way that this screen cannot change safely. Nothing was saved., Ask whoever wrote it to make the change there.]
  es: [Este archivo se escribió a mano de un modo que esta pantalla no puede cambiar con seguridad. No se guardó nada., Pida a quien lo escribió que haga allí el cambio.]
  pt: [Este arquivo foi escrito à mão de um modo que esta tela não pode alterar com segurança. Nada foi salvo., Peça a quem o escreveu que faça a alteração nele.]
not-for-incidents:
  severity: error
  en: [This form is not filled from an incident., Choose another form.]
  es: [Este formulario no se llena con un incidente., Elija otro formulario.]
  pt: [Este formulário não é preenchido com um incidente., Escolha outro formulário.]
too-small:
  severity: error
  en: [That box is too small to print in., Draw a larger one.]
  es: [Ese recuadro es demasiado pequeño para imprimir en él., Dibuje uno más grande.]
  pt: [Esse quadro é pequeno demais para imprimir nele., Desenhe um maior.]
too-many-rows:
  severity: error
  en: [That many rows do not fit in the table., 'Type a smaller number, or make the table taller.']
  es: [Tantas filas no caben en la tabla., 'Escriba un número menor, o haga la tabla más alta.']
  pt: [Tantas linhas não cabem na tabela., 'Digite um número menor, ou aumente a altura da tabela.']
other-page:
  severity: error
  en: ['What it belongs with is on page {page}.', Put it on that page.]
  es: ['Lo que va con esto está en la página {page}.', Póngalo en esa página.]
  pt: ['O que vai com isto está na página {page}.', Coloque-o nessa página.]
name-taken:
  severity: error
  en: ['"{name}" cannot be the name of a new field, or is already in use.', 'Choose it from the list, or give it another name.']
  es: ['"{name}" no sirve como nombre de un dato nuevo, o ya está en uso.', 'Elíjalo de la lista, o póngale otro nombre.']
  pt: ['"{name}" não serve como nome de um dado novo, ou já está em uso.', 'Escolha-o na lista, ou dê outro nome.']
