"yes":
  en: Yes
  es: Sí
  pt: Sim
"no":
  en: No
  es: No
  pt: Não
page:
  en: "Page {n} of {total}"
  es: "Página {n} de {total}"
  pt: "Página {n} de {total}"
continues:
  en: "continues on p. {page}"
  es: "continúa en la pág. {page}"
  pt: "continua na pág. {page}"
continued:
  en: "from p. {page}"
  es: "viene de la pág. {page}"
  pt: "vem da pág. {page}"
cont:
  en: "(continued)"
  es: "(continuación)"
  pt: "(continuação)"
see:
  en: "See p. {page}"
  es: "Ver pág. {page}"
  pt: "Ver pág. {page}"
of-pai:
  en: "{number} of the PAI"
  es: "{number} del PAI"
  pt: "{number} do PAI"
rest-of:
  en: "{name} (continued)"
  es: "{name} (continuación)"
  pt: "{name} (continuação)"
in-panel:
  en: See the red box on this page.
  es: Vea el recuadro rojo de esta página.
  pt: Veja o quadro vermelho desta página.
signed-below:
  en: At the foot of the page.
  es: Al pie de la página.
  pt: No rodapé da página.
other-posts:
  en: Other positions
  es: Otros puestos
  pt: Outras funções
unified:
  en: Unified Command
  es: Comando Unificado
  pt: Comando Unificado
took-over:
  en: "In command from: {since}"
  es: "Al mando desde: {since}"
  pt: "No comando desde: {since}"
channel:
  en: "channel {value}"
  es: "canal {value}"
  pt: "canal {value}"
# Words by which a channel or a hazard says whom it is for. Those of every language count.
words-for-all:
  en: all everyone everybody
  es: todos todas todo toda general común
  pt: todos todas todo toda geral comum
words-for-except:
  en: except but
  es: excepto salvo menos
  pt: exceto salvo menos
words-for-command:
  en: command
  es: mando comando comandante comandantes
  pt: comando comandante comandantes
safety-for-nobody:
  severity: warning
  en: ['"{text}" is no unit with an assignment in this period, so this row of "{label}" reaches no crew.', "Write the unit as its assignment does, or leave it empty to reach every unit."]
  es: ['"{text}" no es una unidad con asignación en este periodo, así que esta fila de "{label}" no llega a ningún equipo.', "Escriba la unidad como en su asignación, o déjela vacía para que llegue a todas."]
  pt: ['"{text}" não é uma unidade com designação neste período, e esta linha de "{label}" não chega a nenhuma equipe.', "Escreva a unidade como na designação dela, ou deixe vazia para chegar a todas."]
safety-confidential:
  severity: error
  en: ["{path} is confidential, so it cannot print with every unit's crews.", "Remove safety from it, or move it to a list that is not confidential."]
  es: ["{path} es confidencial, así que no puede imprimirse con los equipos de cada unidad.", "Quítele safety o páselo a una lista que no sea confidencial."]
  pt: ["{path} é confidencial e não pode ser impresso com as equipes de cada unidade.", "Retire safety dele ou passe-o para uma lista que não seja confidencial."]
bad-concerns:
  severity: error
  en: ['"{name}" is no text field of this list, so it cannot say which units a row concerns.', "Under concerns, name one of: {known}."]
  es: ['"{name}" no es un campo de texto de esta lista, así que no puede decir a qué unidades atañe una fila.', "En concerns, nombre uno de estos: {known}."]
  pt: ['"{name}" não é um campo de texto desta lista e não pode dizer a quais unidades uma linha se refere.', "Em concerns, indique um destes: {known}."]
sheet:
  en: Continuation sheet
  es: Hoja de continuación
  pt: Folha de continuação
resources:
  en: Resources
  es: Recursos
  pt: Recursos
assigned-to:
  en: "Assigned to: {unit}"
  es: "Asignado a: {unit}"
  pt: "Designado para: {unit}"
expected:
  en: "Expected: {at}"
  es: "Llegada prevista: {at}"
  pt: "Chegada prevista: {at}"
map:
  en: Incident map
  es: Mapa del incidente
  pt: Mapa do incidente
pai:
  en: Incident Action Plan
  es: Plan de Acción del Incidente
  pt: Plano de Ação do Incidente
system:
  en: Incident Command System
  es: Sistema de Comando de Incidentes
  pt: Sistema de Comando de Incidentes
period:
  en: "Operational period {number}"
  es: "Periodo operacional {number}"
  pt: "Período operacional {number}"
from:
  en: From
  es: Desde
  pt: De
to:
  en: To
  es: Hasta
  pt: Até
number:
  en: Incident number
  es: Número del incidente
  pt: Número do incidente
location:
  en: Location
  es: Lugar
  pt: Local
started:
  en: Incident start
  es: Inicio del incidente
  pt: Início do incidente
prepared-at:
  en: Prepared
  es: Preparación
  pt: Preparação
prepared:
  en: Prepared by
  es: Preparado por
  pt: Preparado por
approved:
  en: Approved by
  es: Aprobado por
  pt: Aprovado por
cover:
  en: Cover
  es: Portada
  pt: Capa
contents:
  en: Contents
  es: Contenido
  pt: Sumário
annex:
  en: "Annex {number}: {title}"
  es: "Anexo {number}: {title}"
  pt: "Anexo {number}: {title}"
running:
  en: "PAI · p. {n} / {total}"
  es: "PAI · pág. {n} / {total}"
  pt: "PAI · pág. {n} / {total}"
draft:
  en: DRAFT
  es: BORRADOR
  pt: RASCUNHO
no-option:
  severity: warning
  en: ['"{text}" is not an option of "{label}", so nothing is ticked there.', "Use one of: {known}."]
  es: ['"{text}" no es una opción de "{label}", así que ahí no se marca nada.', "Use una de estas: {known}."]
  pt: ['"{text}" não é uma opção de "{label}", e nada é marcado ali.', "Use uma destas: {known}."]
no-glyph:
  severity: warning
  en: ["The font lacks {characters}, so a box is printed in its place.", "Write it another way, or supply a TrueType font that has it with --font."]
  es: ["La fuente no tiene {characters}, así que en su lugar se imprime un recuadro.", Escríbalo de otra forma o indique con --font una fuente TrueType que lo tenga.]
  pt: ["A fonte não tem {characters}, e uma caixa é impressa no lugar.", Escreva de outra forma ou informe com --font uma fonte TrueType que o tenha.]
bad-font:
  severity: error
  en: [This is not a TrueType font that may be embedded., Give a .ttf file.]
  es: [No es una fuente TrueType que se pueda incrustar., Indique un archivo .ttf.]
  pt: [Não é uma fonte TrueType que possa ser incorporada., Informe um arquivo .ttf.]
no-block:
  severity: note
  en: ['The edition {edition} has no block for "{label}" ({path}), so it is not printed. Values: {count}.', "If it must be on paper, repeat it in a notes field."]
  es: ['La edición {edition} no tiene bloque para "{label}" ({path}), así que no se imprime. Valores: {count}.', "Si debe ir en papel, repítalo en un campo de observaciones."]
  pt: ['A edição {edition} não tem campo para "{label}" ({path}), que não é impresso. Valores: {count}.', "Se precisar ir para o papel, repita-o em um campo de observações."]
zone:
  en: "zone {value}"
  es: "zona {value}"
  pt: "zona {value}"
channel-number:
  en: "no. {value}"
  es: "no. {value}"
  pt: "nº {value}"
tone:
  en: "(tone {value})"
  es: "(tono {value})"
  pt: "(tom {value})"
mode:
  en: "mode {value}"
  es: "modo {value}"
  pt: "modo {value}"
no-data:
  severity: warning
  en: ["The incident has no data for this form, so only its header is filled.", "Type its data, or fill it by pen."]
  es: ["El incidente no tiene datos para este formulario, así que solo se llena su encabezado.", Escriba sus datos o llénelo a mano.]
  pt: ["O incidente não tem dados para este formulário, e só o cabeçalho é preenchido.", Digite os dados ou preencha à mão.]
no-data-in-period:
  severity: warning
  en: ["Period {period} has no data for this form, so only its header is filled.", "Choose another period with --period, type its data, or fill it by pen."]
  es: ["El periodo {period} no tiene datos para este formulario, así que solo se llena su encabezado.", "Elija otro periodo con --period, escriba sus datos o llénelo a mano."]
  pt: ["O período {period} não tem dados para este formulário, e só o cabeçalho é preenchido.", "Escolha outro período com --period, digite os dados ou preencha à mão."]
