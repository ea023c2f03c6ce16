no-name:
  severity: warning
  en: [The incident has no name., Type it once; every form prints it.]
  es: [El incidente no tiene nombre., Escríbalo una vez; sale en todos los formularios.]
  pt: [O incidente não tem nome., Digite-o uma vez; ele sai em todos os formulários.]
no-objective:
  severity: warning
  en: ["Period {period} has no objective.", Add at least one.]
  es: ["El periodo {period} no tiene objetivos.", Agregue al menos uno.]
  pt: ["O período {period} não tem objetivos.", Acrescente ao menos um.]
no-safety-message:
  severity: warning
  en: ["Period {period} has no safety message.", Ask the safety officer for it.]
  es: ["El periodo {period} no tiene mensaje de seguridad.", Pídalo al Oficial de Seguridad.]
  pt: ["O período {period} não tem mensagem de segurança.", Peça-a ao Oficial de Segurança.]
missing-form:
  severity: warning
  en: ["Period {period} has no data for SCI-{form} ({title}), so its PAI is a draft.", "Fill in that form's data."]
  es: ["El periodo {period} no tiene datos para el SCI-{form} ({title}), así que su PAI es un borrador.", Complete los datos de ese formulario.]
  pt: ["O período {period} não tem dados para o SCI-{form} ({title}), e seu PAI é um rascunho.", Preencha os dados desse formulário.]
no-approver:
  severity: warning
  en: ["Nobody has approved period {period}, so its PAI is a draft.", 'When the commander approves it, type the name under "Approved by".']
  es: ["Nadie ha aprobado el periodo {period}, así que su PAI es un borrador.", 'Cuando el comandante lo apruebe, escriba su nombre en "Aprobado por".']
  pt: ["Ninguém aprovou o período {period}, e seu PAI é um rascunho.", 'Quando o comandante aprovar, digite o nome em "Aprovado por".']
approver-not-commander:
  severity: warning
  en: ["{name} approves period {period} but is not its commander.", "Correct the name, or record the change of command in the organisation."]
  es: ["{name} aprueba el periodo {period}, pero no es su comandante.", Corrija el nombre o registre el cambio de mando en la organización.]
  pt: ["{name} aprova o período {period}, mas não é seu comandante.", Corrija o nome ou registre a troca de comando na organização.]
annex-without-file:
  severity: warning
  en: ['The annex "{title}" has no file, so it is not in the PAI.', Give the name of its PDF or picture.]
  es: ['El anexo "{title}" no tiene archivo, así que no va en el PAI.', Indique el nombre de su PDF o imagen.]
  pt: ['O anexo "{title}" não tem arquivo e não entra no PAI.', Informe o nome do PDF ou da imagem.]
no-times:
  severity: warning
  en: ["Period {period} lacks a full start or end.", Give both with date and time.]
  es: ["Al periodo {period} le falta el inicio o el fin completo.", Indique ambos con fecha y hora.]
  pt: ["Falta ao período {period} o início ou o fim completo.", Informe ambos com data e hora.]
period-backwards:
  severity: warning
  en: ["Period {period} does not end after it starts.", Correct its dates; a night period ends on the next day.]
  es: ["El periodo {period} no termina después de empezar.", Corrija las fechas; un periodo nocturno termina al día siguiente.]
  pt: ["O período {period} não termina depois de começar.", Corrija as datas; um período noturno termina no dia seguinte.]
period-too-long:
  severity: warning
  en: ["Period {period} lasts {hours} hours; the limit is 24.", "Correct its dates, or split it."]
  es: ["El periodo {period} dura {hours} horas; el máximo es 24.", Corrija las fechas o divídalo.]
  pt: ["O período {period} dura {hours} horas; o máximo é 24.", Corrija as datas ou divida-o.]
periods-overlap:
  severity: warning
  en: ["Period {period} starts before period {earlier} ends.", Correct their times.]
  es: ["El periodo {period} empieza antes de que termine el periodo {earlier}.", Corrija sus horas.]
  pt: ["O período {period} começa antes do fim do período {earlier}.", Corrija os horários.]
periods-out-of-order:
  severity: warning
  en: ["Period {period} takes place before period {earlier}.", Correct their dates or their numbers.]
  es: ["El periodo {period} ocurre antes que el periodo {earlier}.", Corrija sus fechas o sus números.]
  pt: ["O período {period} ocorre antes do período {earlier}.", Corrija as datas ou os números.]
entry-outside-period:
  severity: warning
  en: ["The entry at {at} is outside period {period}.", "Correct its time, or move it to its own period."]
  es: ["La anotación de {at} queda fuera del periodo {period}.", Corrija la hora o pásela a su periodo.]
  pt: ["O registro de {at} está fora do período {period}.", Corrija o horário ou passe-o para o período certo.]
unknown-superior:
  severity: warning
  en: ['"{name}" is not a unit, position or person that this post can report to.', Write it as it is in the organisation.]
  es: ['"{name}" no es una unidad, posición o persona de la que pueda depender este puesto.', Escríbalo igual que en la organización.]
  pt: ['"{name}" não é uma unidade, função ou pessoa a quem este cargo possa se subordinar.', Escreva como está na organização.]
position-twice:
  severity: warning
  en: ["{name} and {first} ({other}) hold the same position.", "Keep one, or give the later one as a change in its period."]
  es: ["{name} y {first} ({other}) ocupan la misma posición.", Deje a uno o anote al relevo como un cambio en su periodo.]
  pt: ["{name} e {first} ({other}) ocupam a mesma função.", Deixe um ou registre o substituto como mudança no período dele.]
span-of-control:
  severity: warning
  en: ["{name} leads {count} directly; the span of control is at most 7.", "Group them under branches, divisions or teams."]
  es: ["{name} dirige directamente a {count}; el alcance de control es de 7 como máximo.", "Agrúpelos en ramas, divisiones o equipos."]
  pt: ["{name} dirige diretamente {count}; o alcance de controle é de no máximo 7.", "Agrupe-os em setores, divisões ou equipes."]
fewer-commanders:
  severity: note
  en: ["From period {period}, these are no longer in command: {names}.", "If one of them stays, add a row for that commander with this period's number."]
  es: ["Desde el periodo {period} ya no están al mando: {names}.", "Si alguno continúa, agregue una fila para ese comandante con el número de este periodo."]
  pt: ["A partir do período {period}, não estão mais no comando: {names}.", "Se algum deles continua, acrescente uma linha para esse comandante com o número deste período."]
unit-without-assignment:
  severity: warning
  en: ["{unit} has no assignment (SCI-204) in period {period}.", 'Add it, or end the position with "-" as its name.']
  es: ["{unit} no tiene asignación (SCI-204) en el periodo {period}.", 'Agréguela o cierre la posición con "-" como nombre.']
  pt: ["{unit} não tem designação (SCI-204) no período {period}.", 'Acrescente-a ou encerre a função com "-" como nome.']
unit-without-channel:
  severity: warning
  en: ["{unit} has no channel (SCI-205) in period {period}.", 'Name it under a channel''s "Assigned to".']
  es: ["{unit} no tiene canal (SCI-205) en el periodo {period}.", 'Nómbrela en el "Asignado a" de un canal.']
  pt: ["{unit} não tem canal (SCI-205) no período {period}.", 'Cite-a no "Designado para" de um canal.']
no-level:
  severity: warning
  en: ['The assignment "{unit}" has no level, so none is ticked.', "Say whether it is a branch, division, group, task force, strike team or single resource."]
  es: ['La asignación "{unit}" no tiene nivel, así que no se marca ninguno.', "Indique si es rama, división, grupo, fuerza de tarea, equipo de intervención o recurso simple."]
  pt: ['A designação "{unit}" não tem nível, e nenhum é marcado.', "Informe se é setor, divisão, grupo, força-tarefa, equipe de intervenção ou recurso único."]
assigned-twice:
  severity: warning
  en: ["{id} is assigned twice in period {period}; the other is at {other}.", Keep one assignment.]
  es: ["{id} está asignado dos veces en el periodo {period}; la otra está en {other}.", Deje una sola asignación.]
  pt: ["{id} está designado duas vezes no período {period}; a outra está em {other}.", Deixe uma só designação.]
not-registered:
  severity: warning
  en: ["{id} is assigned but is not on the resource register (SCI-211).", "Register it, or correct its identifier."]
  es: ["{id} está asignado, pero no figura en el registro de recursos (SCI-211).", Regístrelo o corrija su identificador.]
  pt: ["{id} está designado, mas não consta do registro de recursos (SCI-211).", Registre-o ou corrija o identificador.]
demobilised:
  severity: warning
  en: ["{id} is assigned in period {period} but was demobilised at {at}.", Assign another resource.]
  es: ["{id} está asignado en el periodo {period}, pero se desmovilizó el {at}.", Asigne otro recurso.]
  pt: ["{id} está designado no período {period}, mas foi desmobilizado em {at}.", Designe outro recurso.]
registered-twice:
  severity: warning
  en: ["{id} is registered twice; the other is at {other}.", "Keep one line, or give each its own identifier."]
  es: ["{id} está registrado dos veces; el otro está en {other}.", Deje una línea o dé a cada uno su identificador.]
  pt: ["{id} está registrado duas vezes; o outro está em {other}.", Deixe uma linha ou dê a cada um o seu identificador.]
not-in-service:
  severity: warning
  en: ["{id} is assigned in period {period}, but the register says that it cannot work ({other}).", "Assign another resource, or correct its status."]
  es: ["{id} está asignado en el periodo {period}, pero el registro dice que no puede trabajar ({other}).", "Asigne otro recurso, o corrija su estado."]
  pt: ["{id} está designado no período {period}, mas o registro diz que não pode trabalhar ({other}).", "Designe outro recurso, ou corrija a situação dele."]
left-out:
  severity: note
  en: ['The SCI-{form} of "{name}" is not one of those that go into the PAI.', 'Print it apart: "sci-forms fill --form {form}" gives them all.']
  es: ['El SCI-{form} de "{name}" no es de los que van en el PAI.', 'Imprímalo aparte: "sci-forms fill --form {form}" los da todos.']
  pt: ['O SCI-{form} de "{name}" não é dos que entram no PAI.', 'Imprima-o à parte: "sci-forms fill --form {form}" gera todos.']
declared-warning:
  severity: warning
  en: ["Still to be settled: {text}", "{remedy}"]
  es: ["Queda por resolver: {text}", "{remedy}"]
  pt: ["Falta resolver: {text}", "{remedy}"]
usual-remedy:
  en: Review the data that it comes from.
  es: Revise los datos de los que sale.
  pt: Revise os dados de onde isso vem.
