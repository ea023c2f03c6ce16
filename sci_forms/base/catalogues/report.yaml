# The report's own words.
title:
  en: "Final Report"
  es: "Informe Final"
  pt: "Relatório Final"
running:
  en: "Final Report · p. {n} / {total}"
  es: "Informe Final · pág. {n} / {total}"
  pt: "Relatório Final · pág. {n} / {total}"
running-annex:
  en: "Annex · p. {n} / {total}"
  es: "Anexo · pág. {n} / {total}"
  pt: "Anexo · pág. {n} / {total}"
withheld:
  en: "[name withheld]"
  es: "[nombre reservado]"
  pt: "[nome omitido]"
# The mark between thousands, then the decimal mark.
number-marks:
  en: ",."
  es: " ."
  pt: ".,"
and:
  en: "{others} and {last}"
  es: "{others} y {last}"
  pt: "{others} e {last}"
more:
  en: "{count} more"
  es: "{count} más"
  pt: "mais {count}"
day:
  en: "Day {number}"
  es: "Día {number}"
  pt: "Dia {number}"
not-recorded:
  en: "Not recorded"
  es: "Sin registro"
  pt: "Sem registro"
unnamed-incident:
  en: "Unnamed incident"
  es: "Incidente sin nombre"
  pt: "Incidente sem nome"
unnamed-resource:
  en: "resource without an identifier"
  es: "recurso sin identificador"
  pt: "recurso sem identificador"
no-agency:
  en: "No agency given"
  es: "Sin institución"
  pt: "Sem instituição"
# The cover.
dated:
  en: "Date of the report"
  es: "Fecha del informe"
  pt: "Data do relatório"
duration:
  en: "Duration"
  es: "Duración"
  pt: "Duração"
periods:
  en: "Periods"
  es: "Periodos"
  pt: "Períodos"
resources:
  en: "Resources"
  es: "Recursos"
  pt: "Recursos"
people:
  en: "People"
  es: "Personas"
  pt: "Pessoas"
person-hours:
  en: "Person-hours"
  es: "Horas-persona"
  pt: "Horas-pessoa"
casualties:
  en: "Casualties recorded"
  es: "Víctimas registradas"
  pt: "Vítimas registradas"
tile-no-data:
  en: "no data"
  es: "sin datos"
  pt: "sem dados"
tile-provisional:
  en: "up to the last record"
  es: "hasta el último registro"
  pt: "até o último registro"
annex:
  en: "Annex: {title}"
  es: "Anexo: {title}"
  pt: "Anexo: {title}"
# What happened.
brief:
  en: "The incident in brief"
  es: "El incidente en resumen"
  pt: "O incidente em resumo"
no-description:
  en: "No description of the incident was recorded."
  es: "No se registró una descripción del incidente."
  pt: "Não foi registrada uma descrição do incidente."
no-duration-start:
  en: "The duration is not given, because the date and time of the start are not known."
  es: "No se da la duración, porque no constan la fecha y la hora de inicio."
  pt: "A duração não é informada, porque não constam a data e a hora de início."
no-duration-closure:
  en: "The duration is not given, because there is no valid date and time of closure."
  es: "No se da la duración, porque no constan una fecha y una hora de cierre válidas."
  pt: "A duração não é informada, porque não constam data e hora de encerramento válidas."
annex-follows:
  en: "The initial assessment is on the SCI-201, which is attached."
  es: "La evaluación inicial consta en el SCI-201, que va como anexo."
  pt: "A avaliação inicial consta do SCI-201, que segue em anexo."
no-annex:
  en: "The SCI-201 is not attached, because it has no data."
  es: "No se anexa el SCI-201, porque no tiene datos."
  pt: "O SCI-201 não é anexado, porque não tem dados."
no-annex-form:
  en: "The SCI-201 is not attached, because this edition has none that can go into the report."
  es: "No se anexa el SCI-201, porque esta edición no tiene uno que pueda ir en el informe."
  pt: "O SCI-201 não é anexado, porque esta edição não tem um que possa entrar no relatório."
command:
  en: "Command"
  es: "Mando"
  pt: "Comando"
in-command:
  en: "In command"
  es: "Al mando"
  pt: "No comando"
unified-command:
  en: "Unified Command"
  es: "Comando Unificado"
  pt: "Comando Unificado"
vacant:
  en: "Vacant"
  es: "Vacante"
  pt: "Vago"
initial:
  en: "Initial"
  es: "Inicial"
  pt: "Inicial"
range:
  en: "{first} to {last}"
  es: "{first} a {last}"
  pt: "{first} a {last}"
no-command:
  en: "The organisation names no incident commander."
  es: "La organización no nombra a un comandante del incidente."
  pt: "A organização não indica um comandante do incidente."
transfer-method:
  en: "Each transfer has the time of the start of the first period in which the organisation names the new command."
  es: "Cada transferencia lleva la hora de inicio del primer periodo en que la organización nombra al nuevo mando."
  pt: "Cada transferência leva a hora de início do primeiro período em que a organização indica o novo comando."
objectives:
  en: "Objectives by period"
  es: "Objetivos por periodo"
  pt: "Objetivos por período"
initial-period:
  en: "Initial period (SCI-201)"
  es: "Periodo inicial (SCI-201)"
  pt: "Período inicial (SCI-201)"
no-objectives:
  en: "No objectives were recorded."
  es: "No se registraron objetivos."
  pt: "Não foram registrados objetivos."
as-in:
  en: "The same as in period {number}."
  es: "Los mismos del periodo {number}."
  pt: "Os mesmos do período {number}."
timeline:
  en: "Timeline"
  es: "Cronología"
  pt: "Cronologia"
no-timeline:
  en: "No actions, activities, arrivals or releases were recorded."
  es: "No se registraron acciones, actividades, llegadas ni desmovilizaciones."
  pt: "Não foram registradas ações, atividades, chegadas nem desmobilizações."
hour:
  en: "Time"
  es: "Hora"
  pt: "Hora"
source:
  en: "Source"
  es: "Fuente"
  pt: "Fonte"
event:
  en: "Event"
  es: "Hecho"
  pt: "Fato"
unplaced:
  en: "Without a known date and time"
  es: "Sin fecha y hora conocidas"
  pt: "Sem data e hora conhecidas"
day-inferred:
  en: "The time was written without a date. Its day is inferred from the other records."
  es: "La hora se anotó sin fecha. Su día se deduce de los demás registros."
  pt: "A hora foi anotada sem data. O dia é deduzido dos demais registros."
untimed-method:
  en: "An entry without a readable time follows the one before it in its own log."
  es: "Una anotación sin hora legible va después de la anterior de su propio registro."
  pt: "Uma anotação sem hora legível vem depois da anterior do seu próprio registro."
source-action:
  en: "Command (SCI-201)"
  es: "Mando (SCI-201)"
  pt: "Comando (SCI-201)"
source-log:
  en: "Log (SCI-214)"
  es: "Actividades (SCI-214)"
  pt: "Atividades (SCI-214)"
source-arrival:
  en: "Resources (SCI-211)"
  es: "Recursos (SCI-211)"
  pt: "Recursos (SCI-211)"
source-release:
  en: "Resources (SCI-211)"
  es: "Recursos (SCI-211)"
  pt: "Recursos (SCI-211)"
event-start:
  en: "The incident starts."
  es: "Inicio del incidente."
  pt: "Início do incidente."
event-period:
  en: "Operational period {number} starts."
  es: "Inicia el periodo operacional {number}."
  pt: "Começa o período operacional {number}."
event-closure:
  en: "The incident is closed."
  es: "Cierre del incidente."
  pt: "Encerramento do incidente."
event-arrival:
  en: "{count} resources arrive: {what}."
  es: "Llegan {count} recursos: {what}."
  pt: "Chegam {count} recursos: {what}."
event-arrival-one:
  en: "{what} arrives."
  es: "Llega {what}."
  pt: "Chega {what}."
event-release:
  en: "{count} resources are released: {what}."
  es: "Se desmovilizan {count} recursos: {what}."
  pt: "Desmobilização de {count} recursos: {what}."
event-release-one:
  en: "{what} is released."
  es: "Se desmoviliza {what}."
  pt: "Desmobilização de {what}."
transfer:
  en: "Transfer of command from {outgoing} to {incoming}."
  es: "Transferencia del mando de {outgoing} a {incoming}."
  pt: "Transferência do comando de {outgoing} para {incoming}."
takes-command:
  en: "Command passes to {incoming}."
  es: "El mando pasa a {incoming}."
  pt: "O comando passa para {incoming}."
leaves-command:
  en: "The command of {outgoing} ends."
  es: "Termina el mando de {outgoing}."
  pt: "Termina o comando de {outgoing}."
# The figures.
effort:
  en: "Resources and person-hours by agency"
  es: "Recursos y horas-persona por institución"
  pt: "Recursos e horas-pessoa por instituição"
no-resources:
  en: "There is no figure, because the SCI-211 records no resource at the incident."
  es: "No hay cifras, porque el SCI-211 no registra ningún recurso en el incidente."
  pt: "Não há números, porque o SCI-211 não registra nenhum recurso no incidente."
total:
  en: "Total"
  es: "Total"
  pt: "Total"
of-some:
  en: "from {covered} of {count} resources"
  es: "de {covered} de {count} recursos"
  pt: "de {covered} de {count} recursos"
hours-method:
  en: "Person-hours: the people of each resource on the SCI-211, times its hours from arrival to release, rest included."
  es: "Horas-persona: las personas de cada recurso del SCI-211 por sus horas entre llegada y desmovilización, descansos incluidos."
  pt: "Horas-pessoa: as pessoas de cada recurso do SCI-211 vezes as horas entre a chegada e a desmobilização, incluído o descanso."
until-closure:
  en: "{count} resources have no release, and count until the incident's closure ({at})."
  es: "{count} recursos no tienen desmovilización y cuentan hasta el cierre del incidente ({at})."
  pt: "{count} recursos não têm desmobilização e contam até o encerramento do incidente ({at})."
until-closure-one:
  en: "One resource has no release, and counts until the incident's closure ({at})."
  es: "Un recurso no tiene desmovilización y cuenta hasta el cierre del incidente ({at})."
  pt: "Um recurso não tem desmobilização e conta até o encerramento do incidente ({at})."
until-last-record:
  en: "{count} resources have no release. As the closure is not known, they count until the last time on record ({at})."
  es: "{count} recursos no tienen desmovilización. Como no consta el cierre, cuentan hasta la última hora registrada ({at})."
  pt: "{count} recursos não têm desmobilização. Como não consta o encerramento, contam até a última hora registrada ({at})."
until-last-record-one:
  en: "One resource has no release. As the closure is not known, it counts until the last time on record ({at})."
  es: "Un recurso no tiene desmovilización. Como no consta el cierre, cuenta hasta la última hora registrada ({at})."
  pt: "Um recurso não tem desmobilização. Como não consta o encerramento, conta até a última hora registrada ({at})."
counted-once:
  en: "A resource that is on several rows counts once: {names}."
  es: "Un recurso que está en varias filas cuenta una sola vez: {names}."
  pt: "Um recurso que está em várias linhas conta uma só vez: {names}."
awaited:
  en: "{count} resources that were requested have no arrival on record, and are not counted: {names}."
  es: "No se cuentan {count} recursos solicitados que no tienen llegada registrada: {names}."
  pt: "Não são contados {count} recursos solicitados que não têm chegada registrada: {names}."
awaited-one:
  en: "One resource that was requested has no arrival on record, and is not counted: {names}."
  es: "No se cuenta un recurso solicitado que no tiene llegada registrada: {names}."
  pt: "Não é contado um recurso solicitado que não tem chegada registrada: {names}."
people-cover:
  en: "The people are those of {covered} of the {count} resources. The others give no number of people."
  es: "Las personas son las de {covered} de los {count} recursos. Los demás no dan un número de personas."
  pt: "As pessoas são as de {covered} dos {count} recursos. Os demais não informam um número de pessoas."
no-people:
  en: "The people are not given, because no resource has a number for them."
  es: "No se dan las personas, porque ningún recurso tiene anotado su número."
  pt: "As pessoas não são informadas, porque nenhum recurso tem esse número anotado."
hours-cover:
  en: "The person-hours cover {covered} of the {count} resources. Left out:"
  es: "Las horas-persona abarcan {covered} de los {count} recursos. Quedan fuera:"
  pt: "As horas-pessoa abrangem {covered} dos {count} recursos. Ficam de fora:"
hours-left-out:
  en: "Person-hours are not given, because no resource has the data for them:"
  es: "No se dan las horas-persona, porque ningún recurso tiene los datos necesarios:"
  pt: "As horas-pessoa não são informadas, porque nenhum recurso tem os dados necessários:"
chart-cover:
  en: "The chart covers {covered} of the {count} resources. Left out:"
  es: "La gráfica abarca {covered} de los {count} recursos. Quedan fuera:"
  pt: "O gráfico abrange {covered} dos {count} recursos. Ficam de fora:"
chart-left-out:
  en: "The chart is left out, because no resource has the data for it:"
  es: "Se omite la gráfica, porque ningún recurso tiene los datos necesarios:"
  pt: "O gráfico é omitido, porque nenhum recurso tem os dados necessários:"
no-chart:
  en: "The chart is left out, because no resource spent any time on scene."
  es: "Se omite la gráfica, porque ningún recurso registra tiempo en el lugar."
  pt: "O gráfico é omitido, porque nenhum recurso registra tempo no local."
on-scene:
  en: "Resources on scene over time"
  es: "Recursos en el lugar a lo largo del tiempo"
  pt: "Recursos no local ao longo do tempo"
peak:
  en: "The peak was {count} resources at once, reached on {at}."
  es: "El máximo fue de {count} recursos a la vez, y se alcanzó el {at}."
  pt: "O máximo foi de {count} recursos ao mesmo tempo, atingido em {at}."
peak-one:
  en: "The peak was one resource, reached on {at}."
  es: "El máximo fue de un recurso, y se alcanzó el {at}."
  pt: "O máximo foi de um recurso, atingido em {at}."
only-covered:
  en: "This is only of the resources that the chart covers."
  es: "Es solo de los recursos que abarca la gráfica."
  pt: "É só dos recursos que o gráfico abrange."
period-short:
  en: "P{number}"
  es: "P{number}"
  pt: "P{number}"
period-lines:
  en: "A dashed line marks the start of an operational period (P)."
  es: "Una línea discontinua marca el inicio de un periodo operacional (P)."
  pt: "Uma linha tracejada marca o início de um período operacional (P)."
waits:
  en: "Time from request to arrival"
  es: "Tiempo entre la solicitud y la llegada"
  pt: "Tempo entre a solicitação e a chegada"
waits-range:
  en: "The {count} resources with both times took from {shortest} to {longest} to arrive. The median is {median}."
  es: "Los {count} recursos con ambas horas tardaron entre {shortest} y {longest} en llegar. La mediana es de {median}."
  pt: "Os {count} recursos com os dois horários levaram entre {shortest} e {longest} para chegar. A mediana é de {median}."
waits-equal:
  en: "Each of the {count} resources with both times took {median} to arrive."
  es: "Cada uno de los {count} recursos con ambas horas tardó {median} en llegar."
  pt: "Cada um dos {count} recursos com os dois horários levou {median} para chegar."
waits-equal-one:
  en: "The one resource with both times took {median} to arrive."
  es: "El único recurso con ambas horas tardó {median} en llegar."
  pt: "O único recurso com os dois horários levou {median} para chegar."
up-to:
  en: "Up to {high}"
  es: "Hasta {high}"
  pt: "Até {high}"
between:
  en: "Over {low}, up to {high}"
  es: "Más de {low}, hasta {high}"
  pt: "Mais de {low}, até {high}"
over:
  en: "Over {low}"
  es: "Más de {low}"
  pt: "Mais de {low}"
so-many:
  en: "{count} resources"
  es: "{count} recursos"
  pt: "{count} recursos"
so-many-one:
  en: "1 resource"
  es: "1 recurso"
  pt: "1 recurso"
what-requested:
  en: "request"
  es: "solicitud"
  pt: "solicitação"
what-arrived:
  en: "arrival"
  es: "llegada"
  pt: "chegada"
what-released:
  en: "release"
  es: "desmovilización"
  pt: "desmobilização"
time-missing:
  en: "The time of {what} was not recorded"
  es: "No se registró la hora de {what}"
  pt: "A hora de {what} não foi registrada"
time-unreadable:
  en: "The time of {what} cannot be read"
  es: "La hora de {what} no se entiende"
  pt: "A hora de {what} não é compreensível"
time-no-hour:
  en: "The {what} has a date but no time"
  es: "La {what} tiene fecha, pero no hora"
  pt: "A {what} tem data, mas não tem hora"
time-no-day:
  en: "The {what} has a time, but could be on several days"
  es: "La {what} tiene hora, pero podría ser de varios días"
  pt: "A {what} tem hora, mas poderia ser de vários dias"
time-stray:
  en: "The {what} falls outside the incident's dates"
  es: "La {what} queda fuera de las fechas del incidente"
  pt: "A {what} fica fora das datas do incidente"
backwards-requested:
  en: "The request is later than the arrival"
  es: "La solicitud es posterior a la llegada"
  pt: "A solicitação é posterior à chegada"
backwards-released:
  en: "The release is not later than the arrival"
  es: "La desmovilización no es posterior a la llegada"
  pt: "A desmobilização não é posterior à chegada"
people-missing:
  en: "The number of people was not recorded"
  es: "No se registró el número de personas"
  pt: "O número de pessoas não foi registrado"
people-unreadable:
  en: "What is written for its people is not a number"
  es: "Lo anotado como personas no es un número"
  pt: "O que foi anotado como pessoas não é um número"
triage:
  en: "Casualties by triage class"
  es: "Víctimas por clasificación"
  pt: "Vítimas por classificação"
no-casualties:
  en: "There is no figure, because the SCI-207 lists nobody."
  es: "No hay cifras, porque el SCI-207 no tiene a nadie anotado."
  pt: "Não há números, porque o SCI-207 não tem ninguém anotado."
casualty-total:
  en: "The SCI-207 lists {count} casualties. This report gives none of their personal data."
  es: "En el SCI-207 constan {count} víctimas. Este informe no da sus datos personales."
  pt: "No SCI-207 constam {count} vítimas. Este relatório não informa seus dados pessoais."
casualty-total-one:
  en: "The SCI-207 lists one casualty. This report gives no personal data."
  es: "En el SCI-207 consta una víctima. Este informe no da sus datos personales."
  pt: "No SCI-207 consta uma vítima. Este relatório não informa seus dados pessoais."
unclassified:
  en: "Other or no class"
  es: "Otra o sin clasificar"
  pt: "Outra ou sem classificação"
repeated-names:
  en: "Each row counts once. {count} rows repeat an earlier name, so some people may be counted twice."
  es: "Cada fila cuenta una vez. {count} filas repiten un nombre anterior, así que puede haber personas contadas dos veces."
  pt: "Cada linha conta uma vez. {count} linhas repetem um nome anterior, e pode haver pessoas contadas duas vezes."
repeated-names-one:
  en: "Each row counts once. One row repeats an earlier name, so one person may be counted twice."
  es: "Cada fila cuenta una vez. Una fila repite un nombre anterior, así que puede haber una persona contada dos veces."
  pt: "Cada linha conta uma vez. Uma linha repete um nome anterior, e pode haver uma pessoa contada duas vezes."
# What the commander types.
no-conclusions-typed:
  en: "No conclusions were recorded."
  es: "No se registraron conclusiones."
  pt: "Não foram registradas conclusões."
no-lessons:
  en: "No lessons were recorded."
  es: "No se registraron lecciones."
  pt: "Não foram registradas lições."
no-corrective-actions:
  en: "No corrective actions were recorded."
  es: "No se registraron acciones correctivas."
  pt: "Não foram registradas ações corretivas."
signatures:
  en: "Signatures"
  es: "Firmas"
  pt: "Assinaturas"
# May follow a number of people.
people-words:
  en: "person people persons"
  es: "persona personas pers elemento elementos efectivo efectivos integrantes bomberos brigadistas"
  pt: "pessoa pessoas militar militares agentes bombeiros efetivos"
# Typed in place of a victim's name.
nameless-words:
  en: "unknown unidentified not identified patient victim male female man woman child adult no name"
  es: "nn n sin no identificar identificado identificada desconocido desconocida paciente víctima masculino femenino femenina hombre mujer niño niña menor adulto adulta mayor edad nombre datos persona de por confirmar"
  pt: "sem não identificação identificado identificada desconhecido desconhecida ignorado ignorada paciente vítima masculino feminino feminina homem mulher criança adulto adulta idoso idosa nome pessoa de a confirmar"
# Findings.
no-conclusions:
  severity: warning
  en: ["The report has no conclusions.", 'Type them on the sheet "Informe final". If the workbook lacks it, make a second one with "new FILE --forms report" and give both files.']
  es: ["El informe no tiene conclusiones.", 'Escríbalas en la hoja "Informe final". Si el libro no la tiene, cree otro con "new ARCHIVO --forms report" e indique los dos archivos.']
  pt: ["O relatório não tem conclusões.", 'Digite-as na aba "Relatório final". Se a planilha não a tiver, crie outra com "new ARQUIVO --forms report" e informe os dois arquivos.']
not-closed:
  severity: warning
  en: ["The date and time of the incident's closure are not known. The report gives no duration, and its figures end at the last time on record.", "Type both on the report's sheet, or as final_report.closed_at."]
  es: ["No constan la fecha y la hora de cierre del incidente. El informe no da la duración, y sus cifras llegan hasta la última hora registrada.", "Escriba ambas en la hoja del informe, o en final_report.closed_at."]
  pt: ["Não constam a data e a hora de encerramento do incidente. O relatório não informa a duração, e os números vão até a última hora registrada.", "Digite as duas na aba do relatório, ou em final_report.closed_at."]
closed-before-start:
  severity: warning
  en: ["The incident's closure is not later than its start, so the figures do not use it.", "Correct one of the two."]
  es: ["El cierre del incidente no es posterior a su inicio, así que las cifras no lo usan.", "Corrija uno de los dos."]
  pt: ["O encerramento do incidente não é posterior ao início, e os números não o usam.", "Corrija um dos dois."]
dates-far-apart:
  severity: warning
  en: ["For more than three weeks between the incident's start and its closure, nothing is recorded. The figures count that time.", "Check the month and the year of both."]
  es: ["Entre el inicio y el cierre del incidente hay más de tres semanas sin ningún registro. Las cifras cuentan ese tiempo.", "Revise el mes y el año de ambos."]
  pt: ["Entre o início e o encerramento do incidente há mais de três semanas sem nenhum registro. Os números contam esse tempo.", "Confira o mês e o ano dos dois."]
no-commander:
  severity: warning
  en: ["The organisation names no incident commander, so the report cannot say who commanded.", "Add the commander to the organisation."]
  es: ["La organización no nombra a un comandante del incidente, así que el informe no puede decir quién estuvo al mando.", "Agregue al comandante a la organización."]
  pt: ["A organização não indica um comandante do incidente, e o relatório não pode dizer quem comandou.", "Acrescente o comandante à organização."]
action-incomplete:
  severity: warning
  en: ["This corrective action does not say who will take it, or by when.", "Type the person responsible and the term."]
  es: ["Esta acción correctiva no dice quién la hará o para cuándo.", "Escriba el responsable y el plazo."]
  pt: ["Esta ação corretiva não diz quem a fará ou até quando.", "Digite o responsável e o prazo."]
left-out:
  severity: warning
  en: ["{reason}, so a figure of the report leaves this resource out. Resources in the same case: {count}.", "Correct the register, with date and time, or leave it: the report says what each figure covers."]
  es: ["{reason}, así que una cifra del informe deja fuera este recurso. Recursos en el mismo caso: {count}.", "Corrija el registro, con fecha y hora, o déjelo así: el informe dice qué abarca cada cifra."]
  pt: ["{reason}, e um número do relatório deixa este recurso de fora. Recursos no mesmo caso: {count}.", "Corrija o registro, com data e hora, ou deixe assim: o relatório diz o que cada número abrange."]
no-request:
  severity: note
  en: ["{reason}, so the chart of time to arrival leaves this resource out. Resources in the same case: {count}.", "If it was requested, type when."]
  es: ["{reason}, así que la gráfica del tiempo de llegada deja fuera este recurso. Recursos en el mismo caso: {count}.", "Si se solicitó, escriba cuándo."]
  pt: ["{reason}, e o gráfico do tempo de chegada deixa este recurso de fora. Recursos no mesmo caso: {count}.", "Se foi solicitado, digite quando."]
day-assumed:
  severity: warning
  en: ["The time {hour} has no date, and was taken to be of {day}. Times whose day was inferred: {count}.", "Check those marked with * in the timeline, and add the date where the day is wrong."]
  es: ["La hora {hour} no tiene fecha y se tomó como del {day}. Horas cuyo día se dedujo: {count}.", "Revise las marcadas con * en la cronología y agregue la fecha donde el día no sea el correcto."]
  pt: ["A hora {hour} não tem data e foi tomada como de {day}. Horas cujo dia foi deduzido: {count}.", "Confira as marcadas com * na cronologia e acrescente a data onde o dia estiver errado."]
name-withheld:
  severity: note
  en: ["This text has a victim's name. The final report does not print that name.", "If it means another person, write the name differently, such as with an initial."]
  es: ["Este texto tiene el nombre de una víctima. El informe final no imprime ese nombre.", "Si se trata de otra persona, escriba el nombre de otra forma, por ejemplo con una inicial."]
  pt: ["Este texto tem o nome de uma vítima. O relatório final não imprime esse nome.", "Se for outra pessoa, escreva o nome de outra forma, por exemplo com uma inicial."]
