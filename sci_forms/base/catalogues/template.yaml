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
  en: "1. For a PAI | Fill the sheets with an orange tab. The others are filled when they are needed; an empty sheet does no harm.\n2. One row each | Type under the heads, one objective, person, channel or resource per row. Add as many rows as you need. The number in a head is the form's block.\n3. Periods | Each row says its period. A period or unit left empty is that of the row above.\n4. Dates and times | Day/month/year and 24 hours: 25/04/2026 18:30. For a new line inside a cell, press Alt+Enter.\n5. Pale heads | Are optional. Who prepares each form is taken from the organisation.\n6. Maps and signatures | Paste the picture with its top left corner in the cell, or type the name of a file in this workbook's folder.\n7. Print | Save, then run: sci-forms pai FILE.xlsx. For one form: sci-forms fill FILE.xlsx --form 211. To look for mistakes: sci-forms check FILE.xlsx.\n8. The next period | sci-forms next-period FILE.xlsx makes a copy with the plan carried forward."
  es: "1. Para un PAI | Llene las hojas de pestaña naranja. Las demás se llenan cuando hagan falta; una hoja vacía no estorba.\n2. Una fila por dato | Escriba bajo los encabezados un objetivo, persona, canal o recurso por fila. Use todas las filas que necesite. El número de un encabezado es el de la casilla del formulario.\n3. Periodos | Cada fila indica su periodo. Si el periodo o la unidad quedan vacíos, valen los de la fila de arriba.\n4. Fechas y horas | Día/mes/año y 24 horas: 25/04/2026 18:30. Para cambiar de línea dentro de una celda, pulse Alt+Enter.\n5. Encabezados claros | Son opcionales. Quién prepara cada formulario se toma de la organización.\n6. Mapas y firmas | Pegue la imagen con su esquina superior izquierda en la celda, o escriba el nombre de un archivo que esté en la carpeta de este libro.\n7. Imprimir | Guarde y ejecute: sci-forms pai ARCHIVO.xlsx\n | Para un solo formulario: sci-forms fill ARCHIVO.xlsx --form 211\n | Para buscar errores: sci-forms check ARCHIVO.xlsx\n8. Siguiente periodo | sci-forms next-period ARCHIVO.xlsx guarda una copia con el plan ya pasado al periodo siguiente."
  pt: "1. Para um PAI | Preencha as abas de cor laranja. As demais são preenchidas quando necessário; uma aba vazia não atrapalha.\n2. Uma linha por item | Digite sob os cabeçalhos um objetivo, pessoa, canal ou recurso por linha. Use quantas linhas precisar. O número de um cabeçalho é o do campo do formulário.\n3. Períodos | Cada linha indica seu período. Se o período ou a unidade ficarem vazios, valem os da linha de cima.\n4. Datas e horas | Dia/mês/ano e 24 horas: 25/04/2026 18:30. Para mudar de linha dentro de uma célula, tecle Alt+Enter.\n5. Cabeçalhos claros | São opcionais. Quem prepara cada formulário é obtido da organização.\n6. Mapas e assinaturas | Cole a imagem com o canto superior esquerdo na célula, ou digite o nome de um arquivo que esteja na pasta desta planilha.\n7. Imprimir | Salve e execute: sci-forms pai ARQUIVO.xlsx\n | Para um só formulário: sci-forms fill ARQUIVO.xlsx --form 211\n | Para procurar erros: sci-forms check ARQUIVO.xlsx\n8. Próximo período | sci-forms next-period ARQUIVO.xlsx grava uma cópia com o plano já passado para o período seguinte."
yaml-heading:
  en: "Type each value after its colon; leave empty what you do not need.\nFor another item of a list, copy the lines from one dash to the next.\nDates are day/month/year with a 24-hour time: 25/04/2026 18:30.\nPut text that has \": \" or \"#\" inside quotes. Indent with spaces."
  es: "Escriba cada valor después de los dos puntos; deje vacío lo que no necesite.\nPara otro elemento de una lista, copie las líneas desde su guion.\nLas fechas son día/mes/año con hora de 24 horas: 25/04/2026 18:30.\nPonga entre comillas el texto que lleve \": \" o \"#\". Use espacios para la sangría."
  pt: "Digite cada valor depois dos dois-pontos; deixe vazio o que não precisar.\nPara outro item de uma lista, copie as linhas a partir do hífen.\nAs datas são dia/mês/ano com hora em 24 horas: 25/04/2026 18:30.\nPonha entre aspas o texto que tiver \": \" ou \"#\". Use espaços no recuo."
made-up:
  en: "A made-up drill: no person, place or telephone is real."
  es: "Simulacro inventado: ninguna persona, lugar ni teléfono es real."
  pt: "Simulado inventado: nenhuma pessoa, lugar ou telefone é real."
tab-incident:
  en: "Incident | The incident | Typed once; it goes on every form."
  es: "Incidente | Datos del incidente | Se escriben una vez y van en todos los formularios."
  pt: "Incidente | Dados do incidente | São digitados uma vez e vão em todos os formulários."
tab-briefing:
  en: "Briefing | Incident briefing | The first assessment. Its objectives and actions go on the next two sheets."
  es: "Resumen | Resumen del incidente | La evaluación inicial. Sus objetivos y acciones van en las dos hojas siguientes."
  pt: "Resumo | Resumo do incidente | A avaliação inicial. Os objetivos e as ações vão nas duas abas seguintes."
tab-initial-objectives:
  en: "Objectives | Initial objectives | One objective per row."
  es: "Objetivos | Objetivos iniciales | Un objetivo por fila."
  pt: "Objetivos | Objetivos iniciais | Um objetivo por linha."
tab-actions:
  en: "Actions | Summary of actions | One action per row, with its date and time."
  es: "Acciones | Resumen de las acciones | Una acción por fila, con su fecha y hora."
  pt: "Ações | Resumo das ações | Uma ação por linha, com data e hora."
tab-periods:
  en: 'Periods | Operational periods | One row per period. Without "Approved by", the PAI is a draft. In unified command, each further commander goes on the next row.'
  es: 'Periodos | Periodos operacionales | Una fila por periodo. Sin "Aprobado por", el PAI sale como BORRADOR. En comando unificado, cada comandante más va en la fila siguiente.'
  pt: 'Períodos | Períodos operacionais | Uma linha por período. Sem "Aprovado por", o PAI sai como RASCUNHO. Em comando unificado, cada comandante a mais vai na linha seguinte.'
tab-objectives:
  en: "Objectives | Objectives of each period | One objective per row."
  es: "Objetivos | Objetivos de cada periodo | Un objetivo por fila, con el número de su periodo."
  pt: "Objetivos | Objetivos de cada período | Um objetivo por linha, com o número do período."
tab-organization:
  en: 'Organisation | Organisation | One person per row. Leave the period empty, except for a relief: then it holds from that period on. "-" as the name ends a position.'
  es: 'Organización | Organización | Una persona por fila. Deje vacío el periodo, salvo en un relevo: vale desde ese periodo. Un "-" como nombre cierra la posición.'
  pt: 'Organização | Organização | Uma pessoa por linha. Deixe o período vazio, salvo em uma substituição: vale a partir desse período. Um "-" como nome encerra a função.'
tab-assignments:
  en: "Assignments | Tactical assignments | One resource per row; each unit gets its own form. What concerns the whole unit goes on its first row only."
  es: "Asignaciones | Asignaciones tácticas | Un recurso por fila; cada unidad tiene su formulario. Lo que es de toda la unidad se escribe solo en su primera fila."
  pt: "Designações | Designações táticas | Um recurso por linha; cada unidade tem seu formulário. O que vale para toda a unidade vai só na primeira linha dela."
tab-channels:
  en: "Communications | Communications plan | One channel per row. Required for the PAI. What concerns the whole plan goes on the period's first row only."
  es: "Comunicaciones | Plan de comunicaciones | Un canal por fila. Obligatorio para el PAI. Lo que es de todo el plan se escribe solo en la primera fila del periodo."
  pt: "Comunicações | Plano de comunicações | Um canal por linha. Obrigatório para o PAI. O que vale para todo o plano vai só na primeira linha do período."
tab-medical:
  en: "Medical plan | Medical plan | One aid station, ambulance or hospital per row: choose its section. Required for the PAI. The notes go on the period's first row only."
  es: "Plan médico | Plan médico | Una instalación, ambulancia u hospital por fila: elija su sección. Obligatorio para el PAI. Las notas adicionales van solo en la primera fila del periodo."
  pt: "Plano médico | Plano médico | Um posto, ambulância ou hospital por linha: escolha a seção. Obrigatório para o PAI. As notas adicionais vão só na primeira linha do período."
tab-victims:
  en: "Victims | Victim register | One patient per row; each place of registry gets its own form. It is confidential and never goes into the PAI."
  es: "Víctimas | Registro de víctimas | Un paciente por fila; cada lugar de registro tiene su formulario. Es confidencial y nunca entra en el PAI."
  pt: "Vítimas | Registro de vítimas | Um paciente por linha; cada local de registro tem seu formulário. É confidencial e nunca entra no PAI."
tab-resources:
  en: "Resources | Resource register | One resource per row, from its request to its release."
  es: "Recursos | Registro y control de recursos | Un recurso por fila, desde que se solicita hasta que se desmoviliza."
  pt: "Recursos | Registro e controle de recursos | Um recurso por linha, da solicitação à desmobilização."
tab-registers:
  en: "Places | Places of registry | Where resources are registered. Each further recorder goes on the next row."
  es: "Lugares | Lugares de registro | Dónde se registran los recursos. Cada registrador más va en la fila siguiente."
  pt: "Locais | Locais de registro | Onde os recursos são registrados. Cada registrador a mais vai na linha seguinte."
tab-logs:
  en: "Activities | Activity log | One activity per row; each unit gets its own form. Its personnel are listed to the right, one person per row."
  es: "Actividades | Registro de actividades | Una actividad por fila; cada unidad tiene su formulario. Su personal se anota a la derecha, una persona por fila."
  pt: "Atividades | Registro de atividades | Uma atividade por linha; cada unidade tem seu formulário. O pessoal é listado à direita, uma pessoa por linha."
tab-demobilizations:
  en: 'Demobilisation | Demobilisation check | One row per released unit. "Completed" ticks a section''s whole list.'
  es: 'Desmovilización | Verificación de la desmovilización | Una fila por unidad que se retira. "Completado" marca toda la lista de una sección.'
  pt: 'Desmobilização | Verificação da desmobilização | Uma linha por unidade liberada. "Concluído" marca toda a lista de uma seção.'
tab-areas:
  en: "Area command | Area command | One critical resource of one incident per row. Shortfalls and totals are worked out."
  es: "Comando de Área | Comando de Área | Un recurso crítico de un incidente por fila. Los faltantes y los totales se calculan solos."
  pt: "Comando de Área | Comando de Área | Um recurso crítico de um incidente por linha. As faltas e os totais são calculados."
tab-annexes:
  en: "Annexes | Annexes of the PAI | One PDF or picture per row, added at the end of that period's PAI."
  es: "Anexos | Anexos del PAI | Un PDF o una imagen por fila; se agregan al final del PAI de ese periodo."
  pt: "Anexos | Anexos do PAI | Um PDF ou uma imagem por linha; entram no fim do PAI daquele período."
hint-format:
  en: The version of this template. Do not change it.
  es: La versión de esta plantilla. No la cambie.
  pt: A versão deste modelo. Não altere.
hint-edition:
  en: Which set of forms is printed.
  es: Qué juego de formularios se imprime.
  pt: Qual conjunto de formulários é impresso.
hint-logo:
  en: "Optional, for the PAI's cover: paste the picture in the cell."
  es: "Opcional, para la portada del PAI: pegue la imagen en la celda."
  pt: "Opcional, para a capa do PAI: cole a imagem na célula."
hint-period:
  en: "The period's number: 1, 2, 3…"
  es: "El número del periodo: 1, 2, 3…"
  pt: "O número do período: 1, 2, 3…"
hint-approver:
  en: "The commander's name, once the plan is approved."
  es: "El nombre del comandante, cuando ya aprobó el plan."
  pt: "O nome do comandante, depois de aprovar o plano."
hint-annex:
  en: "The name of a PDF or picture in this workbook's folder, such as ruta.pdf."
  es: "El nombre de un PDF o imagen de la carpeta de este libro, como ruta.pdf."
  pt: "O nome de um PDF ou imagem da pasta desta planilha, como rota.pdf."
hint-time:
  en: "The time is enough: 18:30."
  es: "Basta la hora: 18:30."
  pt: "Basta a hora: 18:30."
hint-known-unit:
  en: "As it is written in the organisation, so that its leader is found."
  es: "Tal como está en la organización, para que se encuentre a su responsable."
  pt: "Como está na organização, para que o responsável seja encontrado."
hint-id:
  en: "The same on the 204 and the 211, such as AMB-01."
  es: "El mismo en el 204 y en el 211, como AMB-01."
  pt: "O mesmo no 204 e no 211, como AMB-01."
hint-channel-users:
  en: "The units that use the channel, as they are written in the organisation."
  es: "Las unidades que usan el canal, tal como están en la organización."
  pt: "As unidades que usam o canal, como estão na organização."
hint-section:
  en: "Choose from the list. Left empty, it is that of the row above."
  es: "Elija de la lista. Si queda vacía, vale la de la fila de arriba."
  pt: "Escolha na lista. Se ficar vazia, vale a da linha de cima."
hint-unit:
  en: "For a branch, division or group: its name, such as División Norte."
  es: "Para una rama, división o grupo: su nombre, como División Norte."
  pt: "Para um setor, divisão ou grupo: o nome, como Divisão Norte."
hint-reports-to:
  en: "Only if it is not the usual superior: a unit, a position or a person."
  es: "Solo si no es el superior habitual: una unidad, posición o persona."
  pt: "Só se não for o superior habitual: uma unidade, função ou pessoa."
hint-register:
  en: Only if there are several places of registry.
  es: Solo si hay varios lugares de registro.
  pt: Só se houver vários locais de registro.
hint-signature:
  en: "Paste a scanned signature in the cell, or leave it empty to sign in ink."
  es: "Pegue una firma escaneada en la celda, o déjela vacía para firmar con tinta."
  pt: "Cole uma assinatura digitalizada na célula, ou deixe vazia para assinar à caneta."
hint-map:
  en: "Paste the picture in the cell, or type its file's name, such as mapa.png."
  es: "Pegue la imagen en la celda o escriba el nombre de su archivo, como mapa.png."
  pt: "Cole a imagem na célula ou digite o nome do arquivo, como mapa.png."
hint-done:
  en: "If only some are done, their numbers on the printed form: 1-4, 7."
  es: "Si solo se cumplieron algunos, sus números en el formulario impreso: 1-4, 7."
  pt: "Se só alguns foram cumpridos, os números deles no formulário impresso: 1-4, 7."
hint-position:
  en: "Choose from the list, or type another."
  es: Elija de la lista o escriba otra.
  pt: Escolha na lista ou digite outra.
hint-frequency:
  en: "It prints exactly as typed: 154.250."
  es: "Se imprime tal como se escribe: 154.250."
  pt: "É impresso exatamente como digitado: 154.250."
hint-contact:
  en: A telephone or a radio channel.
  es: Un teléfono o un canal de radio.
  pt: Um telefone ou um canal de rádio.
hint-signer:
  en: "Left empty, it is taken from the organisation."
  es: "Si queda vacío, se toma de la organización."
  pt: "Se ficar vazio, é obtido da organização."
hint-moment:
  en: "Day/month/year and time: 25/04/2026 18:30."
  es: "Día/mes/año y hora: 25/04/2026 18:30."
  pt: "Dia/mês/ano e hora: 25/04/2026 18:30."
hint-choice:
  en: Choose from the list.
  es: Elija de la lista.
  pt: Escolha na lista.
