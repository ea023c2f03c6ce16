option-like:
  en: "The built-in form that the blank is a version of, such as ofda/201; by default it is recognised."
  es: "El formulario incluido del que es una versión, como ofda/201; si se omite, se reconoce."
  pt: "O formulário incluído do qual é uma versão, como br/201; se omitido, é reconhecido."
option-force:
  en: Replace a mapping even if it was edited by hand.
  es: Reemplaza el mapeo aunque se haya editado a mano.
  pt: Substitui o mapeamento mesmo que tenha sido editado à mão.
option-grid:
  en: "Rule the pages every 10 points, to measure boxes."
  es: "Cuadricula las páginas cada 10 puntos, para medir recuadros."
  pt: "Quadricula as páginas a cada 10 pontos, para medir caixas."
recognised:
  en: "Recognised as {like}."
  es: "Reconocido como {like}."
  pt: "Reconhecido como {like}."
written:
  en: "Wrote {mapping} and {blank}."
  es: "Se guardaron {mapping} y {blank}."
  pt: "Foram gravados {mapping} e {blank}."
look:
  en: "Look at {proof} before you rely on it."
  es: "Revise {proof} antes de usarlo."
  pt: "Confira {proof} antes de usar."
use-edition:
  en: 'To print on this blank, add --edition "{folder}" to any command.'
  es: 'Para imprimir en este formulario, añada --edition "{folder}" a cualquier comando.'
  pt: 'Para imprimir neste formulário, acrescente --edition "{folder}" a qualquer comando.'
use-mapping:
  en: 'Type your values in {data}, then run: sci-forms fill "{data}" --mapping "{mapping}"'
  es: 'Escriba sus datos en {data} y ejecute: sci-forms fill "{data}" --mapping "{mapping}"'
  pt: 'Digite seus dados em {data} e execute: sci-forms fill "{data}" --mapping "{mapping}"'
mapping-comment:
  en: "Made by sci-forms adopt. You may edit it; then run sci-forms proof on it.\nA box is [x, y, width, height] in points from the top left. A block with no box goes to the continuation sheet."
  es: "Hecho por sci-forms adopt. Puede editarlo; después revíselo con sci-forms proof.\nUn box es [x, y, ancho, alto] en puntos desde arriba a la izquierda. Un bloque sin box va a la hoja de continuación."
  pt: "Feito por sci-forms adopt. Pode ser editado; depois confira com sci-forms proof.\nUm box é [x, y, largura, altura] em pontos a partir do canto superior esquerdo. Um bloco sem box vai para a folha de continuação."
unused-comment:
  en: "Unused boxes. Copy one's page and box to a block above, or remove its # and give it a value."
  es: "Recuadros sin usar. Copie page y box a un bloque de arriba, o quite el # y añádale un value."
  pt: "Caixas sem uso. Copie page e box para um bloco acima, ou tire o # e acrescente um value."
no-label:
  en: without a label
  es: sin título
  pt: sem título
proof-title:
  en: Proof
  es: Prueba
  pt: Prova
proof-sample:
  en: "{name} (sample)"
  es: "{name} (ejemplo)"
  pt: "{name} (exemplo)"
proof-unused:
  en: unused
  es: sin usar
  pt: sem uso
proof-too-small:
  en: too small
  es: muy pequeño
  pt: muito pequena
proof-unplaced:
  en: Blocks without a place; their data goes to the continuation sheet
  es: Bloques sin lugar; sus datos van a la hoja de continuación
  pt: Blocos sem lugar; seus dados vão para a folha de continuação
unplaced:
  severity: warning
  en: ['"{block}" has no place on this blank, so its data goes to the continuation sheet.', "If the blank has room for it, give it a box in the mapping."]
  es: ['"{block}" no tiene lugar en este formulario, así que sus datos van a la hoja de continuación.', "Si el formulario tiene espacio para ello, póngale un box en el mapeo."]
  pt: ['"{block}" não tem lugar neste formulário, por isso seus dados vão para a folha de continuação.', "Se o formulário tiver espaço para isso, dê-lhe um box no mapeamento."]
guessed:
  severity: warning
  en: ['On page {page}, "{printed}" was taken to mean "{block}", though it is worded differently.', "Check it in the proof; if it is wrong, delete its box in the mapping."]
  es: ['En la página {page}, "{printed}" se tomó por "{block}", aunque está redactado de otro modo.', "Revíselo en la prueba; si está mal, borre su box en el mapeo."]
  pt: ['Na página {page}, "{printed}" foi entendido como "{block}", embora tenha outra redação.', "Confira na prova; se estiver errado, apague seu box no mapeamento."]
unused:
  severity: note
  en: ["On page {page}, nothing will be printed in the box {name} at {x}, {y}.", "Fill it by pen, or give it a value at the end of the mapping."]
  es: ["En la página {page}, no se imprimirá nada en el recuadro {name} en {x}, {y}.", Llénelo a mano o póngale un value al final del mapeo.]
  pt: ["Na página {page}, nada será impresso na caixa {name} em {x}, {y}.", Preencha à mão ou dê-lhe um value no fim do mapeamento.]
pages-left-out:
  severity: note
  en: ["These pages hold instructions, another form or nothing, and will not be printed: {pages}.", 'To print one, add it to "pages" in the mapping.']
  es: ["Estas páginas tienen instrucciones, otro formulario o nada, y no se imprimirán: {pages}.", 'Para imprimir una, añádala a "pages" en el mapeo.']
  pt: ["Estas páginas têm instruções, outro formulário ou nada, e não serão impressas: {pages}.", 'Para imprimir uma, acrescente-a a "pages" no mapeamento.']
turned:
  severity: note
  en: ["These pages lay on their side or upside down, and are upright in the copy: {pages}.", "Measure boxes on the proof, not on the original."]
  es: ["Estas páginas estaban de lado o al revés, y quedaron derechas en la copia: {pages}.", "Mida los recuadros en la prueba, no en el original."]
  pt: ["Estas páginas estavam de lado ou invertidas, e ficaram em pé na cópia: {pages}.", "Meça as caixas na prova, não no original."]
scan:
  severity: warning
  en: ["This PDF is a picture with no text to read, so no label was found and the mapping is only a start.", "Adopt a PDF saved from the original Word or Excel file, or measure the boxes on the proof's grid and type them in the mapping."]
  es: [Este PDF es una imagen sin texto legible; no se encontró ningún título y el mapeo es solo un punto de partida., "Adopte un PDF guardado desde el original de Word o Excel, o mida los recuadros en la cuadrícula de la prueba y escríbalos en el mapeo."]
  pt: [Este PDF é uma imagem sem texto legível; nenhum título foi encontrado e o mapeamento é só um ponto de partida., "Adote um PDF salvo do original em Word ou Excel, ou meça as caixas na grade da prova e digite-as no mapeamento."]
garbled:
  severity: warning
  en: ["This PDF's text is garbled, or not in Spanish, Portuguese or English, so no label was found and the mapping is only a start.", "Adopt a PDF saved from the original Word or Excel file, or measure the boxes on the proof's grid and type them in the mapping."]
  es: ["El texto de este PDF está dañado o no está en español, portugués ni inglés; no se encontró ningún título y el mapeo es solo un punto de partida.", "Adopte un PDF guardado desde el original de Word o Excel, o mida los recuadros en la cuadrícula de la prueba y escríbalos en el mapeo."]
  pt: ["O texto deste PDF está corrompido ou não está em espanhol, português nem inglês; nenhum título foi encontrado e o mapeamento é só um ponto de partida.", "Adote um PDF salvo do original em Word ou Excel, ou meça as caixas na grade da prova e digite-as no mapeamento."]
not-recognised:
  severity: warning
  en: ["This is not a known SCI form and it has no fillable fields, so the mapping is only a start: {count} boxes, named after their labels.", "If it is an SCI form, name it with --like, as in --like ofda/201. If not, check the boxes on the proof's grid."]
  es: ["No es un formulario SCI conocido ni tiene campos rellenables; el mapeo es solo un punto de partida: {count} recuadros, con el nombre de sus títulos.", "Si es un formulario SCI, indíquelo con --like, como en --like ofda/201. Si no, revise los recuadros en la cuadrícula de la prueba."]
  pt: ["Não é um formulário SCI conhecido nem tem campos preenchíveis; o mapeamento é só um ponto de partida: {count} caixas, com o nome de seus títulos.", "Se for um formulário SCI, indique-o com --like, como em --like br/201. Se não, confira as caixas na grade da prova."]
also-flat:
  severity: note
  en: ['The blank has fillable fields, so "{mapping}" was written too.', 'To fill it without an incident, type the values in "{data}" and use fill --mapping.']
  es: ['El formulario tiene campos rellenables, así que también se guardó "{mapping}".', 'Para llenarlo sin un incidente, escriba los datos en "{data}" y use fill --mapping.']
  pt: ['O formulário tem campos preenchíveis, por isso também foi gravado "{mapping}".', 'Para preenchê-lo sem um incidente, digite os dados em "{data}" e use fill --mapping.']
other-edition:
  severity: note
  en: ["The folder's other forms and its date format still come from {kept}, not from {edition}.", 'To change that, edit "based_on" in this file.']
  es: ["Los demás formularios de la carpeta y su formato de fecha siguen siendo los de {kept}, no los de {edition}.", 'Para cambiarlo, edite "based_on" en este archivo.']
  pt: ["Os outros formulários da pasta e seu formato de data continuam sendo os de {kept}, não os de {edition}.", 'Para mudar isso, edite "based_on" neste arquivo.']
edited:
  severity: error
  en: ["This mapping was edited by hand, and adopting again would undo that. Nothing was written.", "Adopt into another folder, or use --force to replace it."]
  es: ["Este mapeo se editó a mano, y adoptar de nuevo borraría los cambios. No se guardó nada.", Adopte en otra carpeta o use --force para reemplazarlo.]
  pt: ["Este mapeamento foi editado à mão, e adotar de novo apagaria as alterações. Nada foi gravado.", Adote em outra pasta ou use --force para substituí-lo.]
no-such-form:
  severity: error
  en: ['There is no built-in form "{like}".', "Give --like one of these: {known}."]
  es: ['No hay un formulario incluido "{like}".', "Indique en --like uno de estos: {known}."]
  pt: ['Não há formulário incluído "{like}".', "Indique em --like um destes: {known}."]
other-form:
  severity: error
  en: ["This blank is form {found}, not {number}.", "Use --like {found}, or leave --like out."]
  es: ["Este formulario es el {found}, no el {number}.", "Use --like {found} u omita --like."]
  pt: ["Este formulário é o {found}, não o {number}.", "Use --like {found} ou omita --like."]
only-instructions:
  severity: error
  en: ["This PDF has only running text or instructions, and no form to fill.", Give the PDF of the form itself.]
  es: ["Este PDF solo tiene texto corrido o instrucciones, y ningún formulario para llenar.", Indique el PDF del formulario mismo.]
  pt: ["Este PDF só tem texto corrido ou instruções, e nenhum formulário para preencher.", Indique o PDF do próprio formulário.]
too-many-pages:
  severity: error
  en: ["This PDF has more than {limit} pages.", "Save only the form's pages as a PDF, and adopt that."]
  es: ["Este PDF tiene más de {limit} páginas.", Guarde solo las páginas del formulario como PDF y adopte ese.]
  pt: ["Este PDF tem mais de {limit} páginas.", Salve só as páginas do formulário como PDF e adote esse.]
unlike:
  severity: warning
  en: ["Most blocks of {like} were not found on this blank, so the mapping is only a start.", "Check that --like names the right form. If it does, measure the boxes on the proof's grid and type them in the mapping."]
  es: ["La mayoría de los bloques de {like} no se encontraron en este formulario; el mapeo es solo un punto de partida.", "Revise que --like indique el formulario correcto. Si es así, mida los recuadros en la cuadrícula de la prueba y escríbalos en el mapeo."]
  pt: ["A maioria dos blocos de {like} não foi encontrada neste formulário; o mapeamento é só um ponto de partida.", "Confira se --like indica o formulário certo. Se sim, meça as caixas na grade da prova e digite-as no mapeamento."]
list-paired:
  severity: warning
  en: ["The items of list {block} are worded differently, so they were paired by their order and likeness.", Check in the proof that each tick box has the number that the item has in your data.]
  es: ["Los puntos de la lista {block} están redactados de otro modo; se emparejaron por su orden y parecido.", Revise en la prueba que cada casilla tenga el número que el punto lleva en sus datos.]
  pt: ["Os itens da lista {block} têm outra redação; foram associados pela ordem e pela semelhança.", Confira na prova se cada quadrado tem o número que o item tem nos seus dados.]
list-counted:
  severity: warning
  en: ["List {block} is not the built-in one, so its items have the numbers that the blank prints, or else 1, 2, 3 from the top.", Type those numbers for the items that are done. The proof shows them.]
  es: ["La lista {block} no es la incorporada, así que sus puntos llevan los números impresos o, si no los hay, 1, 2, 3 desde arriba.", Escriba esos números para los puntos cumplidos. La prueba los muestra.]
  pt: ["A lista {block} não é a embutida, por isso seus itens têm os números impressos ou, se não houver, 1, 2, 3 a partir de cima.", Digite esses números para os itens cumpridos. A prova os mostra.]
by-field-names:
  severity: warning
  en: ["This PDF's labels cannot be read, so its fillable fields were matched by their names.", Check in the proof that every box stands by the right label.]
  es: ["Los títulos de este PDF no se pueden leer, así que sus campos rellenables se asociaron por su nombre.", Revise en la prueba que cada recuadro esté junto al título correcto.]
  pt: ["Os títulos deste PDF não podem ser lidos, por isso seus campos preenchíveis foram associados pelo nome.", Confira na prova se cada caixa está junto ao título certo.]
more-forms:
  severity: note
  en: ["This PDF also holds other forms: {numbers}.", "Adopt each into the same folder, as with --like {number}."]
  es: ["Este PDF también contiene otros formularios: {numbers}.", "Adopte cada uno en la misma carpeta, por ejemplo con --like {number}."]
  pt: ["Este PDF também contém outros formulários: {numbers}.", "Adote cada um na mesma pasta, por exemplo com --like {number}."]
not-asked-comment:
  en: "The blank does not ask for these. To print one, remove its # and give it a page and a box."
  es: "El formulario no pide estos datos. Para imprimir uno, quite el # y póngale page y box."
  pt: "O formulário não pede estes dados. Para imprimir um, tire o # e acrescente page e box."
proof-doubtful:
  en: "Blocks to check; they are purple. Delete the \"doubt\" of each that is right"
  es: "Bloques por revisar, en morado. Borre el \"doubt\" de cada uno que esté bien"
  pt: "Blocos a conferir, em roxo. Apague o \"doubt\" de cada um que estiver certo"
proof-doubt:
  en: 'Page {page}: "{printed}" prints "{block}", but {reason}.'
  es: 'Página {page}: "{printed}" imprime "{block}", pero {reason}.'
  pt: 'Página {page}: "{printed}" imprime "{block}", mas {reason}.'
doubt-wording:
  en: it is worded differently
  es: está redactado de otro modo
  pt: tem outra redação
doubt-rival:
  en: the same words could mean something else
  es: las mismas palabras podrían significar otra cosa
  pt: as mesmas palavras poderiam significar outra coisa
doubt-section:
  en: where it stands, it may be about something else
  es: por el lugar donde está, podría referirse a otra cosa
  pt: pelo lugar onde está, pode se referir a outra coisa
doubt-room:
  en: no line or box shows where to write
  es: ninguna línea ni recuadro indica dónde escribir
  pt: nenhuma linha ou caixa indica onde escrever
doubt-table:
  en: no heading says that the table is for this list
  es: ningún título dice que la tabla sea para esta lista
  pt: nenhum título diz que a tabela é para esta lista
doubt-codes:
  en: the blank asks for its own letters here, so type those, because what is typed prints as it is
  es: el formulario pide aquí sus propias letras; escriba esas, porque lo escrito se imprime tal cual
  pt: o formulário pede aqui suas próprias letras; digite essas, porque o texto sai como foi digitado
doubt-counted:
  en: it is numbered as the blank has it, and not as the built-in list is
  es: lleva el número que tiene en el formulario, y no el de la lista incorporada
  pt: tem o número que leva no formulário, e não o da lista embutida
doubt-order:
  en: it was paired only by its place in the list
  es: se emparejó solo por su lugar en la lista
  pt: foi associado só pela posição na lista
doubtful:
  severity: warning
  en: ['On page {page}, "{printed}" was taken to mean "{block}", but {reason}.', 'Check it in the proof, where it is purple. If it is right, delete its "doubt" in the mapping; if not, delete its box.']
  es: ['En la página {page}, "{printed}" se tomó por "{block}", pero {reason}.', 'Revíselo en la prueba, donde sale en morado. Si está bien, borre su "doubt" en el mapeo; si no, borre su box.']
  pt: ['Na página {page}, "{printed}" foi entendido como "{block}", mas {reason}.', 'Confira na prova, onde aparece em roxo. Se estiver certo, apague seu "doubt" no mapeamento; se não, apague seu box.']
not-asked:
  severity: note
  en: ["No place was found for these, and this form will go without them: {blocks}.", "If the blank does ask for one, give it a box at the end of the mapping."]
  es: ["No se encontró lugar para estos datos, y este formulario saldrá sin ellos: {blocks}.", "Si el formulario sí pide alguno, póngale un box al final del mapeo."]
  pt: ["Não foi encontrado lugar para estes dados, e este formulário sairá sem eles: {blocks}.", "Se o formulário pedir algum, dê-lhe um box no fim do mapeamento."]
safety-box:
  severity: note
  en: ["The blank has no place for these, and crews must have them: {blocks}. They will print with the instructions, or in a red box over the table's spare rows or at the foot of the page.", "To choose their place, give the mapping a text block with safety: true."]
  es: ["El formulario no tiene lugar para estos datos, y las cuadrillas deben llevarlos: {blocks}. Saldrán con las instrucciones, o en un recuadro rojo sobre las filas sobrantes de la tabla o al pie de la página.", "Para elegir su lugar, ponga en el mapeo un bloque de texto con safety: true."]
  pt: ["O formulário não tem lugar para estes dados, e as equipes precisam deles: {blocks}. Sairão com as instruções, ou em um quadro vermelho sobre as linhas que sobram na tabela ou no rodapé da página.", "Para escolher o lugar, ponha no mapeamento um bloco de texto com safety: true."]
shared-signature:
  severity: note
  en: ['"{printed}" is the only place to sign. If several people must sign and it is too small, it points to a box at the foot of the page, where they sign.', Nothing needs doing.]
  es: ['"{printed}" es el único lugar para firmar. Si deben firmar varias personas y no caben, remite a un recuadro al pie de la página, donde firman.', No hace falta hacer nada.]
  pt: ['"{printed}" é o único lugar para assinar. Se várias pessoas tiverem de assinar e não couberem, ele remete a um quadro no rodapé da página, onde assinam.', Não é preciso fazer nada.]
own-field:
  severity: warning
  en: ['"{printed}" is not a known field, so it was added to edition.yaml as {path}. New templates have a column for it.', 'If it is your word for a known field, or is filled in by pen, delete that line, list it under "words" or "ignore", and adopt again.']
  es: ['"{printed}" no es un campo conocido, así que se agregó a edition.yaml como {path}. Las plantillas nuevas tienen una columna para él.', 'Si es su nombre para un campo conocido, o se llena a mano, borre esa línea, anótelo en "words" o en "ignore" y adopte de nuevo.']
  pt: ['"{printed}" não é um campo conhecido, por isso foi acrescentado a edition.yaml como {path}. Os novos modelos têm uma coluna para ele.', 'Se for o seu nome para um campo conhecido, ou se for preenchido à mão, apague essa linha, anote-o em "words" ou em "ignore" e adote de novo.']
own-list:
  severity: warning
  en: ['The table "{printed}" ({heads}) is not a known list, so it was added to edition.yaml as {path}. New templates have a sheet for it.', 'If it is a known list in other words, delete it there, list its heads under "words", and adopt again.']
  es: ['La tabla "{printed}" ({heads}) no es una lista conocida, así que se agregó a edition.yaml como {path}. Las plantillas nuevas tienen una hoja para ella.', 'Si es una lista conocida con otras palabras, bórrela allí, anote sus encabezados en "words" y adopte de nuevo.']
  pt: ['A tabela "{printed}" ({heads}) não é uma lista conhecida, por isso foi acrescentada a edition.yaml como {path}. Os novos modelos têm uma aba para ela.', 'Se for uma lista conhecida com outras palavras, apague-a ali, anote seus cabeçalhos em "words" e adote de novo.']
own-form:
  severity: note
  en: ["This is none of the built-in forms, so it is your agency's own form {form}.", "Print it with fill --form {form}. If it is an SCI form after all, adopt it again with --like, as in --like ofda/201."]
  es: ["No es ninguno de los formularios incluidos, así que queda como formulario propio {form}.", "Imprímalo con fill --form {form}. Si en realidad es un formulario SCI, adóptelo de nuevo con --like, como en --like ofda/201."]
  pt: ["Não é nenhum dos formulários incluídos, por isso fica como formulário próprio {form}.", "Imprima-o com fill --form {form}. Se na verdade for um formulário SCI, adote-o de novo com --like, como em --like br/201."]
same-number:
  severity: warning
  en: ['This blank has the number {number}, but neither the title nor the blocks of "{title}", so it does not replace that form.', "If it is that form after all, adopt it with --like {like}."]
  es: ['Este formulario lleva el número {number}, pero no el título ni los bloques de "{title}", así que no lo reemplaza.', "Si en realidad es ese formulario, adóptelo con --like {like}."]
  pt: ['Este formulário tem o número {number}, mas não o título nem os blocos de "{title}", por isso não o substitui.', "Se na verdade for esse formulário, adote-o com --like {like}."]
booklet:
  severity: note
  en: ["Only these pages of the booklet belong to form {number} and were copied: {pages}.", "The mapping and the other messages count the pages of that copy."]
  es: ["Solo estas páginas del cuadernillo son del formulario {number} y se copiaron: {pages}.", "El mapeo y los demás mensajes cuentan las páginas de esa copia."]
  pt: ["Só estas páginas do caderno são do formulário {number} e foram copiadas: {pages}.", "O mapeamento e as outras mensagens contam as páginas dessa cópia."]
other-language:
  severity: warning
  en: ["No built-in edition is in this blank's language, so the folder's other forms and the plan's cover come from {edition}, in Spanish.", 'For Portuguese, change "based_on" in this file to br.']
  es: ["Ninguna edición incluida está en el idioma de este formulario; los demás formularios de la carpeta y la portada del plan son los de {edition}, en español.", 'Para tenerlos en portugués, cambie "based_on" a br en este archivo.']
  pt: ["Nenhuma edição incluída está no idioma deste formulário; os outros formulários da pasta e a capa do plano são os de {edition}, em espanhol.", 'Para tê-los em português, mude "based_on" para br neste arquivo.']
unsure-language:
  severity: warning
  en: ['This blank has words of two languages, and was taken for "{chosen}" and not "{rival}".', 'If that is wrong, change "language" in the mapping, and "based_on" in edition.yaml: ofda for Spanish, br for Portuguese.']
  es: ['Este formulario tiene palabras de dos idiomas, y se tomó por "{chosen}" y no por "{rival}".', 'Si no es así, cambie "language" en el mapeo y "based_on" en edition.yaml: ofda para español, br para portugués.']
  pt: ['Este formulário tem palavras de dois idiomas, e foi tomado por "{chosen}" e não por "{rival}".', 'Se estiver errado, mude "language" no mapeamento e "based_on" em edition.yaml: ofda para espanhol, br para português.']
converted:
  severity: note
  en: ["LibreOffice turned this file into a PDF, and may have laid it out differently.", "Compare the proof with the original. If they differ, save a PDF from Word or Excel and adopt that."]
  es: ["LibreOffice convirtió este archivo en PDF, y pudo haberlo maquetado de otro modo.", "Compare la prueba con el original. Si difieren, guarde un PDF desde Word o Excel y adopte ese."]
  pt: ["O LibreOffice converteu este arquivo em PDF, e pode tê-lo diagramado de outro modo.", "Compare a prova com o original. Se forem diferentes, salve um PDF pelo Word ou Excel e adote esse."]
needs-pdf:
  severity: error
  en: ["This is a Word or Excel file, and LibreOffice is not installed to turn it into a PDF.", 'Open it, choose File, Save As and the type "PDF", and adopt that PDF.']
  es: ["Es un archivo de Word o Excel, y no está instalado LibreOffice para convertirlo en PDF.", 'Ábralo, elija Archivo, Guardar como y el tipo "PDF", y adopte ese PDF.']
  pt: ["É um arquivo do Word ou Excel, e o LibreOffice não está instalado para convertê-lo em PDF.", 'Abra-o, escolha Arquivo, Salvar como e o tipo "PDF", e adote esse PDF.']
not-converted:
  severity: error
  en: ["This file could not be turned into a PDF. It may have a password, or be damaged.", 'Open it in Word or Excel, choose File, Save As and the type "PDF", and adopt that PDF.']
  es: ["No se pudo convertir este archivo en PDF. Puede tener contraseña o estar dañado.", 'Ábralo en Word o Excel, elija Archivo, Guardar como y el tipo "PDF", y adopte ese PDF.']
  pt: ["Não foi possível converter este arquivo em PDF. Ele pode ter senha ou estar danificado.", 'Abra-o no Word ou Excel, escolha Arquivo, Salvar como e o tipo "PDF", e adote esse PDF.']
conversion-too-slow:
  severity: error
  en: ["LibreOffice did not turn this file into a PDF within {seconds} seconds, and was stopped.", 'Open it in Word or Excel, choose File, Save As and the type "PDF", and adopt that PDF.']
  es: ["LibreOffice no convirtió este archivo en PDF en {seconds} segundos, y se detuvo.", 'Ábralo en Word o Excel, elija Archivo, Guardar como y el tipo "PDF", y adopte ese PDF.']
  pt: ["O LibreOffice não converteu este arquivo em PDF em {seconds} segundos, e foi interrompido.", 'Abra-o no Word ou Excel, escolha Arquivo, Salvar como e o tipo "PDF", e adote esse PDF.']
