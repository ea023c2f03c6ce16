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
