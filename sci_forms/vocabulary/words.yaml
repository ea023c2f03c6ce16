# What else people call a field, beside the labels that its declaration gives it. The matcher finds abbreviations,
# other orders and synonyms of single words through ideas.yaml, so list here only what it cannot work out.
# A wording that ends in … stands for every label that begins so.

# By the field's path, by its shape (`signer.name`), or for any field that has a common label (`any.name`).
fields:
  any.name: [Nombres, Nombre y apellidos, Nombres y apellidos, Nome completo, Nombre completo, Apellidos y nombres, Nombre y apellido]
  any.position: [Cargo, Función, Função, Puesto, Posição, Função no SCI, Rol, Posición en el SCI, Role]
  any.agency: [Institución a la que pertenece, Dependencia, Agencia, Órgão, Organismo, Agência, Entidad, Organización a la que pertenece,
    Instituição a que pertence, Instituição de origem]
  any.contact: [Teléfono, Telefone, Phone, Forma de contacto, Celular, Tel., Teléfono de contacto, Contacto principal…, Contato principal…]
  any.unit: [División/Grupo, Divisão/Grupo, Grupo/División, Nombre de la unidad, Nome da unidade]
  any.location: [Lugar, Local, Ubicación geográfica, Localização geográfica, Dirección, Endereço…]
  any.notes: [Notas, Comentarios, Remarks, Obs, Observación, Observação]
  any.at: [Fecha/Hora, Data/Hora, Hora, Horário, Data/Horário, Time, Fecha, Data, Date]
  any.prepared_at: [Fecha/hora de preparación, Fecha de preparación, Preparado el, Preparado em, Fecha de elaboración, Data de elaboração,
    Date/time prepared]
  any.prepared_by: [Elaborado por, Elaboró, Preparado por…, Preparado pelo…, Preparado pela…, Elaborado por…, Preparó, Prepared by…,
    "Fecha/Hora, preparado por", "Data/Hora, preparado por", Nombre y firma de quien lo elaboró…]
  any.approved_by: [Aprobó, Aprobado por…, Aprovado por…, Aprovado pelo…, Aprovado pela…, Approved by…, Nombre y firma de aprobación…]
  any.organization: [Organigrama, Organograma]
  any.objectives: [Objetivos iniciales, Objetivos iniciais, Objetivo, Objetivo inicial, Objetivos del incidente, Objetivos do incidente,
    Objetivos atuais e planejados]
  any.objective: [Objetivos, Objetivo inicial, Objetivos iniciales, Objectives, Objetivos iniciais, Objetivos del incidente,
    Objetivos do incidente]
  any.strategy: [Estrategias, Strategies]
  any.tactic: [Tácticas, Táticas, Tactics]
  any.safety_message: [Mensaje de seguridad, Mensagem de segurança, Mensaje general de seguridad…, Mensagem geral de segurança…]
  any.map: [Mapa, Croquis, Croqui, Mapa situacional o croquis, Mapa da situação ou croqui, Mapa/Croquis]
  any.staging_area: [Ubicación del E, Localização da área de espera]
  any.people: [Personas, Pessoas, No. personas a cargo, No. de personas, Nº de pessoas, Nº de pessoas na equipe, "# de personas",
    Nº personas, Núm. de personas, Número de personas a cargo, Personas a cargo, Cantidad de personas, Efetivo, No. de personal,
    Cantidad de personal, Tripulación]
  any.resources: [Recursos asignados, Recursos designados]
  any.responsible: [Nombre del responsable, Nome do responsável, Encargado, Encarregado]
  any.instructions: [Instrucciones, Instruções]
  any.assigned_to: [Asignación, Designação, Atribuído a, Asignada a, Asignado]
  any.id: [Identificador de recurso, Identificador do recurso, Código, Codificación, Codificación asignada en el incidente,
    Código atribuído no incidente, Identificación, Identificação, Indicativo, Resource identifier]
  any.place: [Lugar, Local]
  entry.text: [Acción, Ação, Texto, Actividad, Actividades, Atividade, Atividades, Resumen de las acciones, Resumo das ações,
    Eventos principales, Atividades relevantes, Descripción…, Descrição…, Actividades realizadas, Atividades realizadas, Acciones realizadas,
    Ações realizadas, Detalle, Evento, Eventos, Novedades, Activity, Notable activities]
  facility.contact: [Contacto, Contato, Teléfono, Telefone, Nombre del responsable y forma de contacto,
    Nome do responsável e forma de contato, Telefone / Frequência, Teléfono / Frecuencia]
  facility.service: [Servicio, Serviço, Tipo de servicio que presta, Tipo de servicio con el que cuenta, Tipo de servicio…, Tipo de serviço…]
  checklist.signed_by: [Firma de JS…, Firma del Jefe…, Assinatura do Chefe…]
  incident.name: [Nombre, Nome, Incidente]
  incident.number: [Número, Folio]
  incident.location: [Lugar, Local, Ubicación, Localização]
  incident.started: [Inicio, Fecha y hora del incidente, Data/Hora de início, Fecha de inicio del incidente]
  organization.reports_to: [Reporta a, Superior]
  briefing: [Resumen, Resumo, Resumo do incidente]
  briefing.prepared_by: [Elaborado por, Preparado por…, Preparado pelo…, Comandante del incidente…, Comandante do incidente…]
  briefing.nature: [Naturaleza, Natureza]
  briefing.affected_area: [Área afectada, Área afetada]
  briefing.command_post: [Puesto de comando, Posto de comando, Ubicación del puesto de comando, PC]
  briefing.exit_route: [Ruta de salida]
  briefing.channels: [Canales, Canais, Distribución de canales de comunicación, Distribución inicial de canales de comunicación]
  briefing.actions: [Resumen de las acciones, Resumo das ações, "Ações, estratégias e táticas atuais e planejadas"]
  periods: [Periodos operacionales, Períodos operacionais, Periodo]
  periods.number: [Número, Periodo, Periodo operacional, Period, Número de periodo, Nº de periodo, No. de periodo, Período nº, Periodo No.,
    Número de periodo operacional, No. de periodo operacional]
  periods.start: [Inicio, Desde, Fecha y hora de inicio, Fecha y hora de inicio del periodo operacional,
    Data e hora de início do período operacional, Inicio del periodo operacional, Fecha y hora de inicio del periodo]
  periods.end: [Fin, Fim, Hasta, Término, Fecha y hora de finalización, Fecha y hora de finalización del periodo operacional,
    Data e hora de término do período operacional, Fin del periodo operacional, Finalización, Fecha de fin, Data de término, Data de fim,
    Fecha y hora de término del periodo operacional, Fecha y hora de finalización del periodo, Fecha y hora de fin del periodo operacional]
  periods.emphasis: [Énfasis, Énfasis del mando…, Ênfase do comando…]
  periods.safety_message: [Mensaje de seguridad, Mensagem de segurança, Mensaje general de seguridad…, Mensagem geral de segurança…,
    Consciência situacional geral]
  periods.safety_plan_required: [Exige plano de segurança do local]
  periods.safety_plan_location: [Localização do plano de segurança aprovado]
  periods.weather: [Pronóstico, Clima, Tiempo, Tempo]
  periods.weather_notes: [Observaciones relevantes]
  periods.objectives.on_scene: [En el lugar, No local]
  periods.objectives.to_order: [Por solicitar, A solicitar]
  periods.objectives.assignment: [Asignación, Designação, Asignaciones]
  periods.annexes.kind: [Tipo]
  periods.assignments: [Asignaciones tácticas, Designações táticas]
  periods.assignments.unit: [División/Grupo, Divisão/Grupo, Grupo/División, Nombre específico, Nome específico, Nombre de la unidad,
    Nome da unidade]
  periods.assignments.level: [Posición en la Sección de Operaciones, Função na Seção de Operações]
  periods.assignments.work: [Trabajo, Trabalho]
  periods.assignments.resources.id: [Identificador de recurso, Identificador do recurso, Código, Codificación, Identificación, Identificação,
    Recurso, Indicativo, Resource identifier]
  periods.assignments.resources.leader: [Líder, Nombre del responsable bajo su cargo, Nome do responsável sob seu comando,
    Nombre del responsable, Nombre, Nome]
  periods.assignments.resources.position: [Posición, Cargo, Función, Função]
  periods.assignments.resources.task: [Tarea, Tarefa, Asignación, Designação, Punto de notificación…, Local de apresentação…,
    "Punto de notificación, Equipo Especial y Suministros, Transporte, Observaciones, Notas, Información",
    "Local de Apresentação, Equipamentos e Suprimentos Especiais, Observações, Notas, Informações"]
  periods.assignments.contacts: [Comunicaciones, Comunicações]
  periods.channels: [Distribución de canales de comunicación]
  periods.channels.system: [Sistema, Equipo, Equipamento]
  periods.channels.channel: [Frecuencia, Frequência, Frequency, Canal/Frecuencia, Nome do canal, Canal/Frequência, Nombre del canal,
    Nome do canal…, Frecuencia/Canal]
  periods.channels.zone: [Zona]
  periods.channels.number: [Canal nº, Canal No.]
  periods.channels.rx: [Freq. RX]
  periods.channels.rx_tone: [Subtom RX, Tom/NAC RX, Tono/NAC RX]
  periods.channels.tx: [Freq. TX]
  periods.channels.tx_tone: [Subtom TX, Tom/NAC TX, Tono/NAC TX]
  periods.communications: [Comunicaciones, Comunicações]
  periods.medical: [Médico]
  periods.medical.notes: [Notas, Observaciones, Observações, Procedimentos especiais de emergência médica]
  periods.medical.air_rescue: [Há aeronaves no resgate]
  periods.medical.stations: [Instalaciones, Postos, Instalación, Posto, Station, Instalaciones de asistencia médica…,
    Instalações de atendimento médico…, Asistencia médica]
  periods.medical.stations.paramedics: [Paramédicos, Socorristas]
  periods.medical.ambulances: [Servicios de ambulancia, Ambulancia, Ambulância, Ambulance, Ambulancias…, Servicios de ambulancia…,
    Serviços de ambulância…, Instalaciones de asistencia médica requeridas…, Transporte]
  periods.medical.ambulances.name: [Nombre, Nome, Serviço de ambulância, Ambulancia, Ambulância]
  periods.medical.ambulances.life_support: [Nível de serviço]
  periods.medical.hospitals: [Hospital, Hospitales…, Hospitais…]
  periods.medical.hospitals.name: [Hospital, Nombre del hospital, Nome do hospital]
  periods.medical.hospitals.air_time: [Tempo de deslocamento aéreo]
  periods.medical.hospitals.ground_time: [Tempo de deslocamento terrestre]
  periods.medical.hospitals.trauma_level: ["Centro de trauma, nível"]
  victim_registers: [Registro de víctimas, Registro de vítimas]
  victim_registers.responsible: [Responsable, Responsável, Nombre del responsable de la posición, Nombres del responsable de la posición,
    Nome do responsável pela posição]
  victim_registers.victims: [Pacientes]
  victim_registers.victims.name: [Nombre, Nome, Nombres del paciente, Paciente, Nombres y apellidos, Nombre y apellidos, Nombre completo,
    Nome completo, Nombres, Víctima, Vítima]
  victim_registers.victims.sex: [Género]
  victim_registers.victims.triage: [Triaje, Triagem]
  victim_registers.victims.destination: [Destino, Lugar de traslado o atendido en el sitio, Local de destino ou atendido na cena, Hospital,
    Trasladado a]
  victim_registers.victims.transport: [Transporte, Trasladado por o no requerido, Traslado por o no requerido,
    Transportado por ou não necessário]
  resources.kind: [Recurso, Clase de recurso]
  resources.type: [Tipo de recurso]
  resources.requested_by: [Por quién (solicitud), Por quem (solicitação), Solicitante]
  resources.requested_at: [Solicitud, Solicitação, Fecha y hora (solicitado)]
  resources.expected_at: [HPC, ETA]
  resources.arrived_at: [Arribo, Arribo real, Llegada, Chegada, Fecha y hora de llegada, Fecha y hora de arribo real]
  resources.plate: [Placa ou prefixo, Placas]
  resources.status: [Estado de los recursos, Situação dos recursos, Estatus]
  resources.released_by: [Por quién (desmovilizado), Por quem (desmobilizado), Por quién (desmovilización), Por quem (desmobilização)]
  resources.released_at: [Fecha y hora (desmovilizado), Data e hora (desmobilizado), Desmovilización, Desmobilização]
  resource_registers.recorders: [Registrador, Nombre del registrador, Nombre del registrador…, Nome do registrador…]
  periods.activity_logs: [Registro de actividades, Registro de atividades, Bitácoras]
  periods.activity_logs.name: [Nombre, Nome, Nombre de persona a cargo, Nome da pessoa responsável, Responsable, Responsável]
  periods.activity_logs.personnel: [Personal, Pessoal, Lista de personal asignado, Lista do pessoal designado, Recursos designados,
    Recursos asignados]
  periods.activity_logs.entries: [Actividades, Atividades, Entradas, Registro de actividades y dificultades…,
    Registro de atividades e dificuldades…]
  demobilizations: [Desmovilización, Desmobilização]
  demobilizations.period: [Periodo]
  demobilizations.finance: [Finanzas, Finanças]
  periods.area_commands: [Comando de área]
  periods.area_commands.name: [Nombre, Nome, Identificación Comando de Área, Identificação do Comando de Área]
  periods.area_commands.needs: [Necesidades, Necessidades]
  periods.area_commands.needs.incident: [Incidentes]
  periods.area_commands.needs.resource: [Recurso, Recursos críticos]
  periods.area_commands.needs.required: [Requer]
  periods.area_commands.needs.available: [Tem]
  periods.area_commands.needs.resource_priority: [Prioridad, Prioridade]
  briefing.objectives.objective: [Objetivo, Objective, Objetivos, Objetivos iniciales, Objectives, Objetivos iniciais,
    Objetivos del incidente, Objetivos do incidente]
  briefing.actions.text: [Acciones, Ações, Actions, Acción, Ação, Texto, Actividad, Actividades, Atividade, Atividades, Eventos principales,
    Atividades relevantes, Descripción…, Descrição…, Actividades realizadas, Atividades realizadas, Acciones realizadas, Ações realizadas,
    Detalle, Evento, Eventos, Novedades, Activity, Notable activities]
  messages.to: [Para, A, Dirigido a]
  messages.from: [De, Enviado por]
  messages.text: [Texto, Contenido, Conteúdo]

# What labels mean on one form alone, or on `any`. `title` names the form, and `ignored` is printed or worked out,
# not typed. A head under several paths means each in turn. After `?`, the column is ticked and its head is the value.
forms:
  any:
    incident.name: [Nombre del incidente, Nome do incidente, Incident name, Incidente, Incident]
    incident.number: [Número del incidente, Número do incidente, Incident number]
    incident.location: [Lugar del incidente, Local do incidente, Incident location]
    periods.number: [Periodo, Period, Periodo operacional, Operational period, Periodo operacional No., Periodo operacional número,
      Periodo No., Número de periodo, No. de periodo, Número de periodo operacional, No. de periodo operacional, Desde el periodo,
      A partir do período]
    periods.start: [Desde, De, From, Inicio, Inicio del periodo, Inicio del periodo operacional, Fecha y hora de inicio,
      Fecha y hora de inicio del periodo, Fecha y hora de inicio del periodo operacional, Date from]
    periods.end: [Hasta, A, Até, To, Fin, Fim, Término, Fin del periodo, Fim do período, Fin del periodo operacional, Fecha de fin,
      Data de término, Fecha y hora de finalización, Fecha y hora de finalización del periodo,
      Fecha y hora de finalización del periodo operacional, Data e hora de término do período operacional, Date to]
    ignored: [Firma, Assinatura, Signature, Firma responsabilidad, Firma del responsable, Sello, Carimbo]
  incident:
    title: [Incidente, Incident, Datos del incidente, Dados do incidente, Datos generales, Dados gerais]
    format: [Formato, Format]
    edition: [Edición, Edição, Edition]
  "201":
    title: [Resumen del incidente, Resumo do incidente, Briefing do incidente, Incident briefing, Resumen, Resumo, Briefing,
      Resumen de las acciones, Resumo das ações, Objetivo inicial, Objetivos iniciales, Objetivos iniciais]
    incident.location: [Lugar, Local]
    incident.started: [Fecha y hora de inicio del incidente, Fecha y hora de inicio, Fecha y hora del incidente]
    briefing.nature: [Resumo da situação…, Resumen de la situación]
    resources: [Resumo dos recursos, Resumen de recursos]
    resources.notes?: [No local, En el lugar]
    ignored: [Evaluación inicial, Avaliação inicial, Evaluación preliminar, Organigrama…, Organograma…, Organização atual]
  "202":
    title: [Plan de acción del incidente, Plano de ação do incidente, Incident action plan, Incident objectives, PAI, Periodos, Anexos]
    periods.objectives.on_scene: [Cantidad de recursos en el lugar]
    ignored: [Organigrama…, Organograma…, El Plan de Acción del Incidente (PAI) incluye…]
  "203":
    title: [Organización, Organização, Organisation, Listado de personal y asignación de posiciones en el incidente,
      Lista de designação da organização]
  "204":
    title: [Asignaciones tácticas, Designações táticas, Lista de asignaciones, Lista de designações, Assignment list, Asignaciones,
      Designações]
    ignored: [Personal de operaciones, Pessoal de operações]
  "205":
    title: [Plan de comunicaciones, Plano de comunicações, Plano de comunicações via rádio do incidente, Communications plan, Comunicaciones,
      Comunicações, Canales, Canais]
    periods.channels: [Distribución de canales de comunicación, Distribuição dos canais de comunicação, Uso básico dos canais de rádio,
      Distribución de canales]
  "206":
    title: [Plan médico, Plano médico, Medical plan, Médico, Hospitales, Hospitais, Ambulancias, Instalaciones médicas]
    periods.medical.*: [Sección, Seção, Section, Categoría, Tipo de instalación, Tipo de instalação]
    periods.medical.prepared_by: [Nombre y posición, Nome e função, Nombre y posición de quien prepara, "Líder de la Unidad Médica, nombre…"]
  "207":
    title: [Registro de víctimas, Registro de vítimas, Víctimas, Vítimas, Pacientes, Victims]
  "211":
    title: [Registro y control de recursos, Registro e controle de recursos, Control de recursos, Recursos, Resources]
    resources.requested_by: [Por quién, Por quem]
    resources.released_by: [Por quién, Por quem]
    resources.requested_at: [Fecha y hora]
    resources.arrived_at: [Fecha y hora]
    resources.released_at: [Fecha y hora]
  "214":
    title: [Registro de actividades, Registro de atividades, Activity log, Bitácora, Actividades, Atividades]
  "221":
    title: [Verificación de la desmovilización, Verificação da desmobilização, Desmovilización, Desmobilização]
    demobilizations.planning: [Lista de verificación de la Sección de Planificación, Lista de verificação da Seção de Planejamento,
      Sección de Planificación, Seção de Planejamento]
    demobilizations.operations: [Lista de verificación de la Sección de Operaciones, Lista de verificação da Seção de Operações,
      Sección de Operaciones, Seção de Operações]
    demobilizations.logistics: [Lista de verificación de la Sección de Logística, Lista de verificação da Seção de Logística,
      Sección de Logística, Seção de Logística]
    demobilizations.finance: [Lista de verificación de la Sección de Administración y Finanzas,
      Lista de verificación de la Sección de Finanzas, Lista de verificação da Seção de Administração e Finanças,
      Sección de Administración y Finanzas, Sección de Finanzas, Seção de Administração e Finanças, Seção de Finanças]
  "222":
    title: ["Comando de Área: prioridades y asignación de recursos", "Comando de Área: prioridades e alocação de recursos"]
    periods.area_commands.needs.priority: [Prioridad, Prioridade]
    ignored: [Falta, Total de recursos…]

# On a list of positions laid out in panels: two of its headings, and the lines that take their meaning from a heading.
roster:
  incident_commander: [Comandante del Incidente y Staff, Comandante y Staff, Staff de Comando, Staff de Mando, Personal de Comando,
    Comandante del Incidente y Staff de Comando, Comandante del Incidente y Personal de Comando, Comandante do Incidente e Staff,
    Comandante do Incidente e Staff do Comando, Incident Commander and Command Staff, Command Staff,
    Comando y Staff, Mando y Staff, Comando e Staff, Staff do Comando]
  agency_representative: [Representantes institucionales, Representantes de instituciones, Representantes de agencias,
    Representantes das instituições, Representantes institucionais, Agency representatives, Agency/Organization representatives]
  leader: [Jefe, Jefa, Jefe de Sección, Chefe, Chefe da Seção, Chief, Coordinador, Coordinadora, Coordinador/Supervisor, Coordenador,
    Coordenadora, Director, Directora, Diretor, Diretora]
  deputy: [Adjunto, Adjunta, Ajunto, Asistente, Assistente, Suplente, Substituto, Deputy]
  unit: [División/Grupo, División/Grupos, Grupo/División, División, Grupo, Divisão/Grupo, Grupo/Divisão, Divisão, Division/Group]
  others: [Otros, Otro, Outros, Outro, Others, Other]

# What blanks call a mapping's values, by the value as the mapping writes it. The lists are model-made.
values:
  incident.name: [Incidente, Denominación del incidente]
  incident.location: [Coordenadas del incidente]
  incident.started: [Fecha y hora del incidente, Fecha y hora de inicio del incidente]
  period.number: [Periodo operacional, Número del periodo operacional]
  period.start: [Desde, Inicio del periodo operacional]
  period.end: [Hasta, Fin del periodo operacional]
  assignment.prepared_by.name: [Preparado por]
  briefing.map: [Mapa del incidente]
  organization.chart: [Organización actual, Estructura organizacional, Organigrama, Estructura de mando, Organización del incidente]
  organization.chart_with_resources: [Organigrama]
  organization.incident_commander.name: [IC/UCs, Comando Unificado, Jefe de la intervención]
  organization.deputy_commander.name: [Adjunto, Comandante alterno, Vicecomandante]
  organization.air_branch_director.name: [Air Ops Branch Director, Coordinador de Rama de Operaciones Aéreas, Jefe de operaciones aéreas,
    Coordinador de medios aéreos, Encargado de operaciones aéreas, Responsable de medios aéreos]
  period.safety_plan_required: [Site Safety Plan Required]
  period.medical.air_rescue: [Check box if aviation assets are utilized for rescue. Coordinate with Air Operations]
  pai.holds=map: [Map/Chart]
  pai.holds=weather: [Weather Forecast/Tides/Currents, Pronóstico del tiempo]
  pai.holds=organization_chart: [SCI 207]
  on_scene: [Arrived]
  channel: [Channel Name/Trunked Radio System Talkgroup]
  system: [Channel Name/Trunked Radio System Talkgroup]
  service: [Especialidades, Capacidad de atención]
  released_by: [Autorizado por]
  tuning: [Frecuencia, Canal / Frecuencia]
  task: [Reporting Location Special Equipment and Supplies Remarks Notes Information]
  location: [Address Latitude Longitude if Helipad]
  text: [Notable Activities, Descripción, Eventos, Novedades]
  status=out_of_service: [Fuera de servicio]
  destination: [Trasladado a, Hospital de destino, Centro asistencial]
  assignment.supervisor.name: [Supervisor de Div./Gpo., Supervisor, Supervisor de división, Supervisor de grupo, Supervisor de sector, Jefe de sector, Jefe de división,
    Responsable de la división, Jefe de grupo, Encargado del sector, Responsable del grupo, Comandante de sector, Jefe de frente,
    Líder de división, Oficial a cargo del sector]
  assignment.director.name: [Coordinador de Rama, Director de Rama, Jefe de Rama]
  period.prepared_by: [Elaborado por el Jefe de Planificación]
  period.approved_by: [Aprobado por el Comandante del Incidente]
  briefing.prepared_by: [Preparado por, Elaborado por el Comandante del Incidente]
  assignment.prepared_by: [Preparado por el Jefe de Planificación, Preparado por el Líder de la Unidad de Recursos]
  assignment.approved_by_command: [Aprobado por el Comandante, Aprobado por el Comandante del Incidente, Visto bueno del Comandante,
    De acordo do Comandante]
  period.map: [Mapa del incidente, Mapa de situación]
  organization.posts: [Organización del incidente, Asignación de posiciones, Estructura de mando, Organización actual, Organigrama]
  pai.other_annexes.ticked_title: [Otros, Otros documentos, Otros adjuntos, Anexos adicionales]
  assignment.level: [Nivel de la unidad, Tipo de unidad, Posición]
  assignment.unit: [Nombre de la unidad, Nombre de la división o grupo, División / Grupo / Sector, Rama / División / Grupo]
  activity_log.unit: [Unidad o sección, Unidad que reporta, División / Grupo / Unidad, Nombre o indicativo de la unidad]
  activity_log.name: [Nombre del responsable, Líder de la unidad, Jefe de la unidad, Nombre del líder]
  message.to: [Para (nombre y cargo), Destino]
  message.from: [De (nombre y cargo), Origen]
  message.subject: [Tema, Referencia, Motivo]
  message.reply: [Contestación]
  arrived_at: [Date/Time Check-In, Check-in]
  people: [Total Number of Personnel, Total de personas]
  agency: [Home Unit or Agency]
  id: [Resource Name or Identifier]
  assigned_to: [Incident Assignment]
  resource_register.place: [Check-In Location, Punto de registro]
  title: [División / Grupo, División, Grupo, Sector, Unidad, División / Grupo / Sector,
    Rama / División / Grupo, Rama o grupo, Denominación]
  units: [División / Grupo, Divisiones y grupos, Divisiones, Grupos, Sectores]
  name: [Supervisor, Representante]
  director.name: [Coordinador de Rama, Director de Rama, Jefe de Rama, Director]
  director.unit: [Rama, Nombre de la rama]
  deputy.name: [Adjunto de Rama]
  divisions.name: [Supervisor de División, División, Jefe de división]
  groups.name: [Supervisor de Grupo, Grupo, Jefe de grupo]
  organization.staging_area_manager.name: [Enc. del Área de Espera, Jefe del Área de Espera, Responsable del Área de Espera,
    Coordinador del área de espera, Líder del área de espera, Controlador da área de espera]
  organization.helicopter_supervisor.name: [Sup. de helicópteros, Helicópteros]
  organization.time_unit_leader.name: [Tiempos, Control de tiempos, Unidad de Horas, Unidade de Ponto, Líder de tiempos,
    Encargado de tiempos]
  organization.claims_unit_leader.name: [Unidad de Compensaciones, Unidad de Reclamos, Compensaciones y reclamos, Unidad de Indemnizaciones,
    Unidade de Indenizações, Encargado de pagos]
  organization.public_information_officer.name: [Oficial de Información, Oficial de Prensa, Prensa, Vocero, Porta-voz, Assessor de Imprensa,
    Jefe de prensa, Encargado de prensa, Vocería, Assessoria de comunicação, Prensa y difusión, Responsable de información pública]
  organization.supply_unit_leader.name: [Unidad de Provisiones, Unidad de Materiales, Unidad de Insumos, Encargado de suministros,
    Jefe de abastecimiento, Unidad de Aprovisionamiento, Encargado de bodega, Encargado de almacén, Almoxarifado, Unidad de Abasto]
  organization.food_unit_leader.name: [Unidad de Alimentos, Rancho, Encargado de alimentación, Jefe de alimentación, Unidad de Raciones,
    Unidad de Avituallamiento, Encargado de cocina]
  organization.medical_unit_leader.name: [Unidad de Salud, Unidad de Sanidad, Servicios Médicos, Responsable médico, Jefe de sanidad,
    Unidad Sanitaria]
  organization.agency_representative: [Representantes, Representantes de entidades, Instituciones participantes, Instituciones de apoyo,
    Enlaces institucionales, Órgãos participantes, Delegados institucionales]
  pai.holds=contact_list: [Lista de contactos, Directorio, Directorio telefónico]
  pai.holds=safety_plan: [Mensaje de seguridad]
  period.medical.approved_by: [Aprobado por el Oficial de Seguridad]
  period.medical.prepared_by: [Preparado por el Líder de la Unidad Médica]
  period.communications.prepared_by: [Preparado por el Líder de la Unidad de Comunicaciones]
  organization.safety_officer.name: [Agente de segurança, Supervisor de seguridad, Coordinador de seguridad]
  organization.liaison_officer.name: [Encargado de enlace, Coordinador de enlace, Agente de ligação, Oficial de articulação,
    Oficial de vinculación]
  organization.resources_unit_leader.name: [Encargado de recursos, Jefe de recursos]
  organization.documentation_unit_leader.name: [Encargado de documentación, Jefe de documentación, Documentación y archivo]
  organization.demobilization_unit_leader.name: [Encargado de desmovilización, Jefe de desmovilización]
  organization.facilities_unit_leader.name: [Jefe de instalaciones, Unidad de Infraestructura]
  organization.ground_support_unit_leader.name: [Encargado de transporte, Jefe de transporte, Encargado del parque automotor,
    Móviles y transporte]
  organization.communications_unit_leader.name: [Jefe de transmisiones, Coordinador de comunicaciones]
  organization.finance_chief.name: [Encargado de finanzas, Coordinador de finanzas]
  organization.procurement_unit_leader.name: [Encargado de compras, Jefe de compras, Unidad de Contrataciones, Compras y contratos]
  organization.cost_unit_leader.name: [Encargado de costos, Control de gastos, Unidad de Gastos, Unidade de Despesas]
  assignment.approved_by: [Aprobado por el Jefe de Operaciones]
  organization.victim_area_manager.name: [Encargado del área de víctimas]
  organization.unit_leaders: ["Ramas, divisiones y grupos", Ramas y grupos, Ramas y divisiones]

# One box on a blank that stands for several values. Each prints after its declared label, which goes before the colon.
shared_boxes:
  - value: ["No. {period.number}", "{period.start} – {period.end}"]
    join: "   "
    words: [Periodo operacional, Periodo operacional (fecha y hora), Periodo,
      Fecha y hora del periodo operacional, Vigencia, Vigencia del plan]
  - value: [": {briefing.nature}", ": {briefing.threats}", ": {briefing.affected_area}", ": {briefing.isolation}"]
    words: [Evaluación inicial, Evaluación preliminar, Evaluación de la situación, Situación inicial, Descripción de la situación,
      Situación actual, Situación encontrada]

# What blanks call a field, where a sheet would not. Keys are as under `fields`. The lists are model-made.
# A wording that starts with ~ is also printed for other things, so it is never more than likely.
blanks:
  any.prepared_at: [Fecha y hora de emisión, Fecha del informe, Fecha y hora del reporte, Data do relatório, Fecha de registro, Confeccionado el,
    Preenchido em, Fecha de corte, Actualizado el, Atualizado em, Fecha del documento, Fecha del formulario, Momento de elaboración,
    Expedido el, Fecha de expedición, Extendido el, Lavrado em, ~Redigido em, ~Data da lavratura, ~Completado el, ~Fecha de formulación,
    ~Formulado el, ~Fecha de la planilla, ~Fecha del parte, ~Fecha de la ficha, ~Fecha de hoy, ~Fecha de captura, ~Fecha de levantamiento,
    ~Generado el, ~Gerado em, ~Data da edição, ~GDH, Confeccionada el, Confeccionada (día y hora)]
  any.prepared_by: [Responsable de la elaboración, Responsable del plan, Confeccionó, Completado por, Informa, Emitido por, Emitente, Redigido por, Quem preencheu, Quién lo llenó, Nombre de quien informa, Informado por, Presentado por,
    Montado por, Anotó, Tramitó, Tramitado por, Lavrado por, Digitado por, Escrito por, Formulado por, Quién redacta, Quem redigiu,
    Quem montou, Responsável pela confecção, Funcionario que elabora, Militar que preencheu, Persona que llena el formato,
    Datos de quien elabora, ~Proyectó, ~Levantado por, ~Capturado por, ~Compilado por, ~Rinde el informe, ~Suscribe]
  any.approved_by: [Conforme, Conformidad, Autorización, Homologado por, Vo. Bo., V° B°, Validación, Avalado por, Ciente e de acordo, Ciente, Enterado,
    Dio el visto bueno, Da el visto bueno, Avaló, Visó, Refrendado por, ~Ratificado por, Apruebo, Autoridad que aprueba, ~Cúmplase,
    ~Referendado por, ~Chancelado por]
  any.safety_message: [Medidas de seguridad para el personal, Recomendaciones de seguridad para el personal, Orientaciones de seguridad a los equipos,
    Riesgos y precauciones, Seguridad del personal, Advertencias de seguridad, Consignas de seguridad, Reglas de seguridad, Medidas preventivas,
    Plática de seguridad, Preleção de segurança, Pautas de seguridad, Consejos de seguridad, Dicas de segurança, Lineamientos de seguridad,
    Disposiciones de seguridad, Recordatorio de seguridad, Cuidados con el personal, Cuidados com a tropa, Cuidados para as equipes,
    Medidas de autoprotección, Medidas de autocuidado, Medidas de protección personal, ~De qué cuidarse, Cómo cuidarnos,
    Precauciones para el personal, ~EPP obligatorio, ~EPI obrigatório]
  any.instructions: [Indicaciones, Indicaciones para los operadores, Disposiciones especiales, Instrucciones generales, Instrucciones adicionales,
    Consideraciones especiales, Observaciones e instrucciones, Indicaciones al personal, Normas de uso de la radio, Instrucciones de comunicación, Cuidados especiais, Precauciones especiales,
    Advertencias, Recomendaciones, Precauciones, Instrucciones particulares, Orientações específicas, Orientações gerais,
    Orientações complementares, Prescrições diversas, ~Determinações especiais, ~Disposiciones generales, Instrucciones de coordinación,
    A tener en cuenta, ~Avisos importantes, ~Notas importantes, Pautas de trabajo, Órdenes particulares]
  any.map: [Croquis de la zona, Croquis del lugar, Croquis del incidente, Croquis de la escena, Plano del lugar, Plano de la zona, Diagrama del lugar,
    Bosquejo, Dibujo, Desenho, Mapa del área, Dibujo del lugar, Dibuje la escena, Desenho da cena, Planta do local, ~Carta de situación,
    Gráfico de la escena, Representación gráfica, Croquis a mano alzada, Bosquejo del área, Mapa del terreno, ~Imagen satelital,
    ~Cartografía]
  any.objectives: [Objetivos para el periodo, Objetivos generales, Objetivos de control, Objetivos de la respuesta, Objetivos del mando]
  any.staging_area: [Zona de concentración de recursos, Área de concentración de recursos, Área de estacionamiento, Área de espera de recursos,
    Base de espera, Á. de espera, Área de reunión de recursos, Área de reunião, Estacionamento de viaturas, ~Parqueo de unidades,
    Parqueadero de vehículos, Zona de parqueo, ~Aparcamiento de unidades, Onde aguardam os recursos, Onde as viaturas aguardam,
    Punto de concentración de recursos, Punto de reunión de recursos, Zona de recepción de medios, ~Punto de tránsito, Área de staging,
    ~Área de reserva, ~Pátio de viaturas]
  any.people: [Número de combatientes, Núm. de comb., Número de ocupantes, Cantidad de efectivos, Militares, Agentes, Elementos, Hombres,
    ~Nº de rescatistas, Efetivo empregado, Pie de fuerza, Tamaño del equipo, ~Nº de homens, ~Nº de BM, ~Nº de operadores,
    Quantitativo de pessoal, Número de funcionarios]
  any.agency: [Cuartel, Destacamento, Entidad de origen, Pertenece a, Institución que lo envía, De dónde viene, De onde vem, Origen,
    Órgão cedente, Entidad que aporta, ~Filial, ~Seccional, ~Delegación, ~Estación de origen]
  any.contact: [Celular / radio, Frecuencia o teléfono, Teléfono o canal, Cómo contactarlo, Medio de comunicación, Cómo ubicarlo,
    Cómo comunicarse, Como falar, Datos de contacto, Vía de contacto, ~Medio de enlace, Telefone funcional]
  incident.name: [Evento adverso, Nombre del evento adverso, Nombre del incendio, Nombre del servicio, Denominación, Operación, Emergencia o desastre,
    ~Identificación del incidente, Cómo se llama el incidente, Incidente o evento programado, Designação da ocorrência, ~Identificação da ocorrência,
    ~Nombre del caso, ~Nombre del ejercicio, Nombre de la intervención, Denominação da operação, ~Incidente al que corresponde, ~Carátula,
    Situación de emergencia, ~Intervención]
  incident.number: [Número de registro, Número de servicio, Número de salida, Número de parte, Número de caso, Número de informe, Número de reporte,
    Número de despacho, Número de aviso, Número de llamado, Número de alarma, Número de intervención, Número de actuación,
    Número do atendimento, Número do chamado, Número do boletim, Número do aviso, Boletim de ocorrência, Radicado, Consecutivo, Ticket, Talão, Número de control,
    ~Nº de SINPAD, ~Código SINPAD, ~Nº do RAI, ~Nº de orden de servicio, ~Nº de boleta, ~Nº de ficha]
  incident.location: [Dirección, Endereço…, Calle y número, Comunidad, Dirección del incidente, Dirección y referencias, Lugar y referencias, Ubicación exacta, Comuna y sector,
    Municipio y localidad, Municipio / vereda, Provincia y cantón, Departamento y municipio, Município / bairro, Zona del incidente,
    Lugar de la intervención, Dónde sucedió, Dónde pasó, Onde ocorreu, Onde aconteceu, ~Señas exactas, ~Dirección por señas,
    ~Escenario del incidente, ~Teatro de operaciones, ~Zona de operaciones, ~Caserío o centro poblado, ~Aldea o caserío, ~Corregimiento,
    ~Logradouro e número, ~Georreferencia, Domicilio o paraje]
  incident.started: [Fecha y hora del evento, Fecha y hora de ocurrencia, Fecha y hora del aviso, Fecha y hora de la alarma, Data e hora do acionamento, Cuándo empezó, Cuándo ocurrió, Quando ocorreu, ~Hora de despacho,
    Hora del primer aviso, Primer aviso, Hora del llamado, ~Cuándo sucedió, ~Cuándo pasó, ~Quando aconteceu, ~Hora de recepción del aviso,
    Iniciado el día, Iniciado el, Comenzó el]
  briefing.nature: [Qué ocurrió, Qué sucedió, Clase de evento, Clase de emergencia, Tipo de siniestro, Descripción del evento, Descripción de la emergencia,
    Descripción breve, Característica del incidente, Qué está pasando, Qué pasó, O que aconteceu, Fenómeno, Descripción general, Síntesis del incidente, Síntese da ocorrência, Resumen de los hechos, Situación al arribo, Histórico inicial, Reconocimiento inicial,
    Natureza do fato, ~Índole del incidente, ~De qué se trata, ~O que houve, ~Qué sucede, Qué encontró al llegar, Cenário encontrado,
    Escenario encontrado, Relato de los hechos, ~Breve reseña, ~Reseña del hecho, Descrição do cenário, ~Motivo del llamado,
    ~Motivo de la salida, ~Motivo do acionamento, ~Tipificación, ~Tipología del evento, ~Panorama general, ~Cuadro de situación, ~Preinforme]
  briefing.threats: [Amenazas presentes, Amenazas presentes y potenciales, Riesgos presentes, Peligros presentes, Riesgos detectados, Peligros observados,
    Qué peligros hay, Qué puede empeorar, Factores de riesgo, Condiciones peligrosas,
    A qué estamos expuestos, Riesgos latentes, Riesgos secundarios, Amenazas concatenadas, Riscos no local, Riesgos del entorno,
    Riesgos inminentes, Riscos iminentes, Riesgos evidentes, Fuentes de peligro, Condiciones inseguras, Qué riesgos existen,
    O que pode piorar, ~Potencial de agravamiento]
  briefing.affected_area: [Área comprometida, Zona comprometida, Zona impactada, Sectores afectados, Extensión, Área involucrada, Zona siniestrada, Área sinistrada, Magnitud y área,
    Zona dañada, Área danificada, Área con daños, Zona de daños, Zona de impacto, Zona golpeada, Superficie quemada, Área queimada, Hasta dónde llega el daño,
    Região atingida, Locais atingidos, Bairros atingidos, Comunidades afectadas, Localidades afectadas, Superficie involucrada,
    Hectáreas afectadas, Zona perjudicada, Área prejudicada, Zona devastada, Radio de afectación, ~Área de influencia, ~Área de abrangência,
    Extensión del daño, ~Magnitud del daño, ~Dimensión del incidente, Zona alcanzada, Área envolvida, ~Daños observados, ~Área abarcada]
  briefing.isolation: [Perímetro establecido, Zona acordonada, Cierre del área, Aislamiento del área, Delimitación del área, Zona de exclusión, Control de accesos, Zonas de seguridad y aislamiento,
    Cordão de isolamento, Raio de isolamento, Radio de aislamiento, Distancia de aislamiento, Área restringida, Área interditada,
    Zona vallada, ~Vallado, ~Encintado, Zona encintada, Cerco perimetral, Anillo de seguridad, Aseguramiento del área,
    Aseguramiento de la escena, Zona cercada, ~Balizamento, ~Calles cortadas, ~Cierres viales, ~Vias bloqueadas,
    "Zonas caliente, tibia y fría", "Zonas quente, morna e fria", Hasta dónde se aisló, Zoneamento da área]
  briefing.entry_route: [Ingreso por, Acceso por, Ruta de aproximación, Ruta de llegada, Por dónde entrar, Cómo llegar, Como chegar,
    Acceso principal, Camino de acceso, Caminho de acesso, Estrada de acesso, Calle de ingreso, Itinerario de ingreso, Trajeto de chegada,
    Trajeto de entrada, Acesso de viaturas, Acceso vehicular, Por dónde se llega, Por dónde se accede, Por onde chegar, Cómo acceder,
    Corredor de ingreso, Ruta de acercamiento, ~Ruta de ida]
  briefing.exit_route: [Egreso por, Salida por, Ruta de retirada, Por dónde salir, Camino de salida, Caminho de saída, Calle de salida,
    Itinerario de salida, Trajeto de saída, Saída de viaturas, Por dónde se sale, Por dónde evacuar, Por onde sair, Como sair,
    Ruta de desalojo, Corredor de salida, Rota de escoamento, Rota de evasão, ~Ruta de regreso, ~Ruta de retorno]
  briefing.channels: [Frecuencias en uso, Canales en uso, Canales de comunicación, Frecuencias asignadas, Frecuencias de trabajo, Comunicaciones,
    Canales y frecuencias, Red de radio, Frecuencias de radio, Canales asignados, Canales de trabajo, Rede de comunicação, Enlaces radiales,
    Comunicaciones radiales, Malla de radio, Canales habilitados, Frecuencias utilizadas, Canais utilizados, Cómo nos comunicamos,
    Por qué canal se habla, ~Medios de comunicación]
  briefing.actions: [Acciones realizadas y previstas, Registro de acciones, Secuencia de acciones, Línea de tiempo, Bitácora]
  briefing.objectives.objective: [Qué se quiere lograr, Qué se busca lograr, O que se quer alcançar]
  periods.start: [Rige desde, Comienza, Das, Início da vigência, Fecha y hora inicial, Fecha inicial, Hora inicial, Entra en vigor, Abre,
    Vale de, Inicio de guardia, Inicio del turno, Início do plantão, Vigora a partir de, Em vigor desde, Aplica desde, Corre desde,
    Abertura do período, Inicio de la jornada, Início da validade, ~Inicio de operaciones, Desde cuándo rige, Início do ciclo,
    ~Entrada de turno, Vigente del]
  periods.end: [Rige hasta, Termina, Às, Fim da vigência, Caduca, Expira, Encerra, Encerra às, Vence el,
    Vale até, Fin de guardia, Fin del turno, Fim do plantão, Vigora até, Em vigor até, Aplica hasta, Corre hasta, Fechamento do período,
    Fin de la jornada, Fim da validade, Fim do ciclo, ~Vencimiento, ~Salida de turno, Finalizado el]
  periods.emphasis: [Prioridades del periodo, Directrices del mando, Lineamientos del mando, Orientaciones del comandante, Intención del mando,
    Instrucciones del mando, Foco del periodo, Énfasis del periodo, Diretrizes do comandante, Indicaciones del comandante, Recado do comando,
    Determinações do comando, Órdenes del mando, Puntos de énfasis, Puntos clave del periodo, Aspectos prioritarios, Aspectos a destacar,
    Lo más importante del periodo, ~Qué priorizar, En qué hacer hincapié, ~Pontos de atenção, ~Esfuerzo principal]
  periods.weather: [Condiciones meteorológicas previstas, Condiciones climáticas esperadas, Pronóstico para el periodo, Condiciones del tiempo previstas,
    Cómo estará el tiempo, Como estará o tempo, Qué tiempo se espera, Parte meteorológico, Boletín meteorológico, Boletim do tempo,
    Reporte del tiempo, Datos meteorológicos, Perspectiva del tiempo, Prognóstico do tempo, Comportamiento del clima,
    "Temperatura, viento y humedad", "Temperatura, vento e umidade", ~Condiciones ambientales]
  periods.safety_plan_required: [Requiere plan de seguridad del sitio, Se necesita plan de seguridad, Hay plan de seguridad]
  periods.safety_plan_location: [El plan se encuentra en, Dónde está el plan, El plan de seguridad está en, Lugar del plan de seguridad,
    Plan disponible en, Plan de seguridad disponible en, El plan se consulta en, Plan guardado en, Plan archivado en, Onde fica o plano, O plano fica em, Onde consultar o plano]
  periods.objectives.on_scene: [En sitio, En escena, Presentes, Disponibles, Existentes, Hay, Con qué se cuenta, Recursos en terreno,
    Recursos en campo, Recursos en la zona, Recursos desplegados, ~Recursos movilizados, Recursos trabajando, Recursos a la mano,
    ~Recursos comprometidos]
  periods.objectives.to_order: [A requerir, Por requerir, Faltantes, Faltan, Adicionales, Necesarios, Requeridos, Pendientes, Por conseguir, Por gestionar, Recursos por gestionar,
    ~Refuerzos, Refuerzos necesarios, Reforço a solicitar, ~Por movilizar, ~A mobilizar, ~A acionar, ~Por despachar, ~Por convocar]
  periods.assignments.work: [Trabajos a realizar, Operaciones de control, Misión asignada, Actividades a realizar, Descripción del trabajo, Tareas a ejecutar, Descripción de la asignación, Serviço a executar,
    Labores a realizar, Faenas a realizar, Missão a cumprir, Misión a cumplir, Trabajo encomendado, Tareas encomendadas, ~Qué hay que hacer,
    Qué se debe hacer, ~O que fazer, O que deve ser feito, Acciones a ejecutar, Acciones a desarrollar, Ações a desenvolver,
    Atribuições da equipe, Trabajo por hacer, Maniobras a ejecutar, ~Órdenes de trabajo, Misión del grupo, Missão do setor, ~Cometido]
  periods.assignments.resources.leader: [Nombre del responsable, Jefe del recurso, Responsable del recurso, Persona a cargo, Comandante de la unidad,
    Voluntario a cargo, ~Quién dirige, ~Quem comanda, ~Mais antigo, ~Más antiguo]
  periods.assignments.resources.position: [Puesto que desempeña, Función que cumple, Cargo que ocupa]
  periods.assignments.contacts: [Contactos, Directorio, Comunicaciones de la división, Teléfonos y frecuencias, Enlaces]
  periods.channels.assigned_to: [Quién lo utiliza, Equipe usuária, Unidad usuaria, Unidades usuarias, Grupo de trabajo, Destinatario, Usuario asignado, Para uso de, Equipes usuárias,
    Quiénes lo usan, ~Quem opera, Quiénes hablan, ~Afectado a, ~Reservado para, Personal que lo usa, Estaciones de la red,
    Integrantes de la red, ~Corresponsales]
  periods.channels.location: [Dónde opera, Zona de operación, Zona de cobertura, Lugar de uso, Alcance, ~Área de abrangência, Dónde se usa,
    Onde é usado, ~Onde funciona, Sector de uso, Zona de uso, Ámbito de uso, ~Emplazamiento, ~Área atendida]
  periods.channels.system: [Equipo o sistema, Tipo de sistema, Sistema de radio, Tecnología, Red / sistema, ~Red, ~Rede, ~Medio de enlace,
    Tipo de enlace, Sistema utilizado, Equipamento utilizado, VHF / UHF, ~Aparato, ~Aparelho, ~Tipo de red]
  periods.medical.notes: [Indicaciones adicionales, Indicaciones especiales, Observaciones generales, Procedimiento en caso de accidente del personal,
    Información complementaria, Informações complementares,
    Procedimientos especiales, Qué hacer en caso de accidente, Protocolo de evacuación médica, Protocolo ante lesiones,
    Qué hacer si alguien se lastima, En caso de lesión, Cómo pedir ayuda médica, Como acionar o socorro, Fluxo de atendimento,
    Procedimiento de evacuación de heridos, Pasos ante una urgencia, Atención al personal accidentado, Información adicional]
  periods.medical.air_rescue: [Se cuenta con evacuación aeromédica, Hay aeronave disponible para rescate, Se usan aeronaves, Apoyo aéreo disponible,
    Ambulancia aérea disponible, Se requiere apoyo aéreo, Apoyo aéreo, Apoio aéreo]
  periods.medical.stations: [Puestos de atención en la zona, Atención en la escena, Atención prehospitalaria, Puntos de atención, Áreas de atención,
    Postos de primeiros socorros, Módulos de atención, Carpas de atención, Tendas de atendimento, Atención en terreno,
    Unidades de atención en campo, Dónde se atiende al personal, ~Enfermerías]
  periods.medical.stations.paramedics: [Hay paramédicos, Cuenta con paramédicos, Con paramédico, Personal paramédico, Personal de salud,
    Personal sanitario, Possui socorristas, ~Con TUM, Cuenta con TUM, Personal prehospitalario, Equipe de APH]
  periods.medical.ambulances.name: [Unidad (clase y tipo), Unidad, Móvil, Empresa o servicio, Prestador]
  facility.service: [Servicio que brinda, Servicio que ofrece, Servicios disponibles, Servicios, Atención que brinda, Prestaciones, Capacidad resolutiva, Atención que ofrece, Atendimento oferecido,
    Cartera de servicios, ~Capacidad instalada, Perfil assistencial]
  victim_registers.responsible: [Responsable del registro, Encargado del registro, Responsable del área, Responsable de la atención, Responsable del triage,
    Quién atiende, Quem atende, Jefe del puesto, ~Quién clasifica, Coordinador del área, Chefe do posto, ~Triador,
    Responsável pelo posto, Coordenador do posto]
  victim_registers.place: [Sitio de registro, Punto de registro, Registrado en, Lugar del triage, Área de triage, Atendidos en,
    Dónde se registra, Dónde se atiende, Onde foi registrado, Puesto que registra, Instalación que registra, Registro llevado en]
  victim_registers.victims.destination: [Casa de salud de destino, Casa de salud, Establecimiento de destino, Centro receptor, Institución receptora, IPS,
    Lugar de derivación, Se remite a, Remitido a, Referido a, ~Adónde fue, Adónde lo llevaron, Efector de destino, ~Canalizado a,
    ~Internado en]
  victim_registers.victims.transport: [Ambulancia o medio, Móvil, Medio de evacuación, Recurso de traslado, Unidad de transporte, Quién lo lleva,
    Llevado en, Trasladado en, Levado por, Móvil que traslada, Cómo se trasladó, Institución que traslada, ~Se lo llevó]
  victim_registers.victims.at: [Fecha y hora de salida, Hora de evacuación, Hora de derivación, Hora de partida,
    Salió a las, Saiu às, ~Partió a las]
  resources.kind: [Vehículo o equipo, Viatura ou equipe, Recurso o equipo, Clase de vehículo, Tipo de medio, Espécie,
    Qué es, O que é, Naturaleza del recurso, Género del recurso, Familia de recurso, Clase de material, Recurso recibido, ~Discriminação]
  resources.requested_by: [Quién lo pide, Quién pide, Pedido por, ~Quem acionou, ~Requisitante, ~Peticionario, ~Activado por, ~Demandante,
    ~Despachado por, ~Movilizado por, ~Mobilizado por]
  resources.released_by: [Quién autoriza, Quién lo libera, Liberado por, Ordenado por, ~Quem dispensou, Autoriza el retiro,
    Baja autorizada por]
  resource_registers.place: [Punto de recepción, Lugar de recepción, Punto de llegada, Punto de entrada, Puesto de control, Sitio de registro, Área de registro, Local de check-in, Local de apresentação, Lugar de presentación,
    ~Lugar de ingreso, Puesto de recepción, Posto de recepção, Mesa de registro, Dónde se registra, Local de cadastro,
    Local de credenciamento, Lugar de acreditación, Punto de chequeo, Registro llevado en, ~Garita, ~Portaria]
  resource_registers.prepared_at: [~Fecha y hora de apertura, Apertura del registro]
  periods.activity_logs.name: [A cargo, Titular, Comandante de la unidad, Jefe de turno, Jefe de dotación, Nombre de quien lleva la bitácora,
    Persona al mando, Quién está al mando, Quién dirige, Quem comanda, Quem chefia, Jefe de grupo, Voluntario a cargo, ~Quién manda,
    ~Responsable del turno, Responsable de la bitácora, ~Capataz, ~Oficial de guardia]
  periods.activity_logs.unit: [Dotación / Grupo, Escuadrón, Esquadrão, Pelotón, Pelotão, Guarnição, Cuadrilla, Escuadra, Compañía, Equipo, Unidad o grupo, Nombre de la cuadrilla, Nombre de la brigada, Nombre del equipo, Nombre del grupo, Recurso, Área que reporta,
    Grupo de trabajo, Equipo de trabajo, Equipe de serviço, Nome da guarnição, Identificação da equipe, ~Unidad actuante,
    ~Unidad interviniente, Dotación actuante, ~Fração, ~Patrulla, ~Móvil]
  periods.activity_logs.personnel: [Personal afectado, Personal interviniente, Personal participante, Dotación, Efetivo, Nómina del personal,
    Personal bajo su mando, Personal a sus órdenes, Pessoal sob seu comando, Equipe sob seu comando, Equipo bajo su mando,
    Integrantes del equipo, Integrantes de la cuadrilla,
    Composición de la dotación, Efetivo empregado, Efetivo de serviço, Personal de turno, Personal de guardia, Personal actuante,
    Personal concurrente, Quiénes participan, Quiénes integran la unidad, ~Quem participou, ~Pase de lista, ~Estado de fuerza,
    Funcionarios a cargo]
  entry.text: [Detalle de lo actuado, Actividades y hechos relevantes, Acción o novedad, Lo actuado, Descripción de lo ocurrido,
    ~Medidas adoptadas, Acciones emprendidas, Labores realizadas, Trabajos efectuados, Gestiones realizadas, Maniobras realizadas,
    Decisiones y acciones, ~Desarrollo, Desarrollo de los hechos, ~Desenvolvimento, ~Incidencias, ~Intercorrências, ~Asiento, ~Lançamento]
  demobilizations.unit: [Unidad o recurso que se libera, Recurso que se desmoviliza, Recurso o personal liberado, Unidad a desmovilizar, Nombre del recurso, Nombre de la unidad,
    Quién se retira, Quién se va, Quem sai, ~Unidad saliente, Móvil que se retira, Equipe liberada, Identificación del recurso]
  demobilizations.estimated_end: [Conclusión estimada, Término estimado, Fecha prevista de salida, Cierre previsto, Liberación programada, Salida programada,
    Previsão de término, Previsão de liberação, Fecha tentativa de cierre, Fecha probable de término, Data provável de término,
    Cuándo se prevé terminar, Se prevé terminar el]
  demobilizations.period: [Periodo Op., Número de periodo]
  checklist.completed: [Completo, Lista completa, Cumplido, Verificado, Finalizado, Terminado, Conforme, Todo cumplido, Todo verificado,
    Tudo conferido, Tudo certo, Sem pendências, ~Sin novedad, Verificación completa, Revisión terminada, Conferência concluída, ~Paz y salvo,
    ~Nada consta, Todo conforme, Todo listo]
  checklist.signed_by: [Nombre y firma del jefe, Firma del jefe de sección, Jefe de sección, Responsable de la sección,
    Responsable de la verificación, Responsável pela conferência, ~Comprobado por, ~Chequeado por, ~Checado por, ~Constatado por, ~Certifica,
    ~Da fe, ~Atestado por, Visto bueno de, ~Titular de la sección, Revisó, Verificó, Conferiu, Liberó, Liberado por]
  periods.assignments.resources.task: [Qué debe hacer, O que deve fazer, Qué hace, Trabajo que realiza, Atribuição, Qué hará, Qué va a hacer,
    ~Faena, Trabajo encomendado, Actividad a desarrollar, ~Orden recibida, Acción a ejecutar, Serviço a realizar]
  periods.channels.rx: [Frecuencia de escucha, Frecuencia de recepción, Escucha, Recibe]
  periods.channels.tx: [Frecuencia de emisión, Emisión, Transmite]
  periods.channels.rx_tone: [Subtono, Subtom, CTCSS]
  periods.number: [Turno de trabajo número, Jornada número, Turno número, Ciclo operacional número, Periodo de trabajo número,
    Periodo al que corresponde, ~Período de referência, ~Periodo vigente, ~Periodo en curso, ~Etapa operacional número,
    ~Ciclo de planejamento número]
  periods.area_commands.needs.priority: [Orden de prioridad, Ordem de prioridade]
  periods.assignments.unit: [Nombre del sector, Nome do setor, Nombre del frente, Nombre del equipo, Nome da equipe, ~Sector asignado,
    ~Sector de trabajo, ~Setor de atuação, Grupo de trabajo, Identificación de la división, Identificación del grupo, ~Fração]
  periods.assignments.resources.id: [Recurso empregado, Recurso asignado, Equipo de trabajo, Nombre de la brigada, Nombre de la cuadrilla, Nome da equipe,
    Indicativo de radio, ~Material asignado, Equipe empenhada, ~Nº de interno]
  periods.channels.channel: [Canal utilizado, Canal en uso, Frecuencia de trabajo, Frecuencia asignada, Canal de radio, Canal de operación,
    Grupo de habla, ~Sintonía]
  resources.released_at: [Liberado às, Liberado a las, Se retiró,
    Se fue, ~Regreso a base, ~Regreso al cuartel, ~Retorno ao quartel, Fim do empenho]
  resources.arrived_at: [Apresentou-se às, Se presentó a las, ~Se reportó a las]
  periods.activity_logs.personnel.name: [Integrante, Miembro, Componente, Bombero, Bombeiro, Voluntario, Socorrista]
  periods.activity_logs.personnel.position: [Atribuição, Rol]
  messages.from: [Remite, De parte de, Do, Emissor, Emisor]
  messages.to: [Ao, Al, A]
  messages.subject: [Ref.]
  messages.text: [Comunicado]
  messages.reply: [Réplica, Retorno]
  periods.medical.hospitals.ground_time: [Minutos por tierra, Tiempo de traslado, Tempo de deslocamento, Tiempo de viaje,
    Minutos en ambulancia, Tiempo de recorrido, Tempo de percurso, Tempo de trajeto, Cuánto se tarda, Cuánto demora, Demora por tierra,
    A cuántos minutos]
  periods.medical.hospitals.air_time: [Minutos por aire, Tiempo en helicóptero, Minutos en helicóptero, Vía aérea (min), Demora por aire]
  facility.contact: [Teléfono / Radio, Canal / Teléfono, Contacto / Frecuencia, Teléfono de emergencias, Medio de contacto, ~Radio, ~Canal, ~Frecuencia]
  periods.objectives.assignment: [Quién lo hace, Quem faz, Equipe responsável, Grupo responsable, División responsable, ~Quién se encarga,
    ~A quién le toca, ~Encomendado a]
  periods.channels.function: [Tipo de uso, Uso previsto, ~Tipo de tráfico, Tipo de tráfego, ~Sirve para]
  any.responsible: [Plantonista, Médico de turno, Médico de guardia, Nombre del contacto]
  resources.assigned_to: [Enviado a, Sector de trabajo,
    Afectado a, Afectada a, Destinado a, Alocado em, Alocado para, Empenhado em, Empregado em, Comisionado a, Desplegado en, Puesto a disposición de,
    Lo mandan a, Destino asignado, Lugar de asignación, ~Puesto asignado, ~Adscrito a, ~Agregado a, ~Despachado a, ~Destacado en,
    ~Trabaja en, Dónde trabaja, ~Adónde va, Adónde se envió, Onde atua, ~Local de emprego, ~Setor de atuação, ~Lotado em, ~À disposição de]
  any.name: [Grado y nombre, Posto/Grad. e nome, Posto e nome, Nome de guerra]
  periods.assignments.contacts.name: [A quién llamar, A quién avisar, A quién contactar, Con quién hablar, Con quién comunicarse, Quem chamar, Para quem ligar, Quem acionar, Com quem falar, Persona de contacto]
  periods.activity_logs.entries: [Lo ocurrido durante el turno, Novedades del turno, Hechos del periodo, Ocorrências do turno,
    Cronología de actividades, Relato cronológico, Registro cronológico, Secuencia de hechos, Sequência dos fatos,
    Desarrollo de las operaciones, Desarrollo del turno, Diario de actividades, Libro de novedades, Parte de novedades, ~Minuta,
    Histórico do serviço, Linha do tempo, ~Qué se hizo, Trabajos realizados]
  briefing.command_post: [Dónde está el mando, Ubicación del mando, Onde está o comando, Puesto de Mando Avanzado, PC instalado en,
    PC establecido en, PC montado em, Emplazamiento del PC, Sede del comando, Sede del puesto de mando, Comando establecido en,
    ~Centro de mando, ~Punto de comando]
  resource_registers.recorders: [Controlador, Recepcionista, Encargado del registro, ~Quién anota, Quién lleva la planilla,
    Encargado de la planilla, ~Responsable del control, Responsável pelo cadastro, ~Cadastrador, Operador de registro,
    Encargado de recepción, Encargado del check-in, ~Escribiente, ~Digitador, ~Furriel, ~Escrevente]
  any.objective: [Qué se quiere lograr, ~Qué hay que lograr, Qué queremos lograr, ~Qué se busca, ~O que se pretende, ~O que alcançar, ~Metas,
    Resultado esperado, Objetivos operacionales, Objetivos prioritarios, Objetivos SMART, Objetivo a cumplir, Objetivos propuestos,
    Objetivos trazados, Objetivos traçados, Objetivos planteados, ~Finalidad]
  any.strategy: [Cómo lograrlo, Cómo se hará, Como alcançar, Como será feito, Curso de acción, Estrategia adoptada, Estrategia a seguir,
    Estrategia elegida, ~Modo de actuación, ~Enfoque, ~Abordagem, ~Plan de ataque, ~Idea de maniobra]
  any.tactic: [Tácticas a emplear, Táticas empregadas, Acciones concretas, Acciones específicas, Tareas específicas, ~Manobras,
    Técnicas a emplear, Tácticas aplicadas, ~Pasos a seguir, ~Trabajos concretos]
  organization.chart: [Estructura activada, Estructura implementada, Estrutura montada, Estrutura ativada, Cadena de mando,
    Cadeia de comando, Línea de mando, Esquema de mando, Diagrama de organización, Organización de la respuesta, Cómo estamos organizados,
    Árbol de mando]
  entry.at: [~Hora exacta]
  periods.communications.instructions: [Disciplina de radio, Disciplina de rede, Procedimientos radiales, Protocolo de radio,
    Protocolo de comunicaciones, Reglas de uso del canal, Regras de uso do rádio, Normas de comunicación, Indicaciones de uso,
    Recomendaciones para radioperadores]
  periods.assignments.resources.location: [Dónde trabaja, Dónde actúa, Onde atua, Punto de trabajo, ~Emplazamiento, ~Posicionamento,
    Lugar asignado, Zona asignada, Dónde se ubica, ~Local de emprego, ~Tramo, ~Trecho]
  any.notes: [~Datos adicionales, ~Información complementaria, ~Informações complementares, ~Apuntes, ~Apontamentos, ~Precisiones, ~Salvedades, ~Ressalvas,
    ~Particularidades]
  periods.medical.ambulances: [Transporte de heridos, Traslado de pacientes, Móviles sanitarios, Viaturas de resgate, Viaturas de socorro]
  periods.medical.hospitals: [Rede de saúde, ~Unidades receptoras, ~Nosocomios, Efectores de salud, Red asistencial, Adónde trasladar,
    Para onde levar]
  periods.medical.hospitals.name: [~Clínica, ~Sanatorio, ~Unidade hospitalar, Hospital receptor, Centro de derivación, Pronto-socorro]
  facility.responsible: [Persona a cargo, ~Jefe de guardia, ~Jefe de turno, Jefe de urgencias, Chefe de plantão, Médico de plantão,
    Profesional a cargo, ~Referente, Punto focal, Por quién preguntar, ~Con quién hablar, ~Quién responde, Persona de enlace]
  periods.medical.hospitals.helipad: [~Helisuperficie, Recebe aeronave, ~Zona de aterrizaje, ~Área de pouso]
  periods.medical.hospitals.burn_center: [Sala de quemados, Pabellón de quemados, Recibe quemados, Atende queimados, Ala de queimados,
    Tratamento de queimados]
  victim_registers.victims.name: [~Identidad, Cómo se llama, Nombre o señas, Nome ou características, Nombre o NN, ~Filiación, ~Asistido,
    ~Socorrido, ~Damnificado]
  victim_registers.victims.age: [Edad estimada, Años cumplidos, Idade presumida, Cuántos años, ~Grupo etario]
  victim_registers.victims.triage: [Cor da lona, Código de color, Nivel de urgencia, ~Grado de urgencia, Prioridad de atención,
    ~Prioridad de traslado, ~Categorización]
  resources.requested_at: [~Despachado a las, ~Hora de movilización]
  resources.id: [Clave radial, Indicativo de llamada, ~Nominativo, Señal distintiva, ~Nº de flota, ~Nº de frota, ~Rótulo]
  resources.plate: [Placas de circulación, Placa de rodaje, Placa única, ~Emplacamento]
  resources.status: [~Operatividad, Condição de emprego]
  any.position: [Función que desempeña, Cargo que ejerce, Puesto que ocupa, Rol que cumple, Se desempeña como, Actúa como, Atua como,
    ~En calidad de, ~Na qualidade de, Função exercida, ~Responsabilidad, ~Desempeño]
  checklist.notes: [Asuntos pendientes, Tareas pendientes, O que ficou pendente, Pendências encontradas, Novedades encontradas, ~Reparos,
    ~Ressalvas]
  incident.agency: [Institución con jurisdicción]
  checklist.done: [Acciones verificadas, Puntos verificados, Lo cumplido, Itens conferidos]
  victim_registers.prepared_by: [Registrado por, Registró]
  periods.channels.number: [~CH]

# Words that only suggest a field, by the same keys or by a mapping's value. A label that holds one is taken for the
# field, with a warning, if no other label names it. The lists are model-made.
cues:
  incident.name: incidente, operativo, operación, denominación, servicio
  incident.number: folio, protocolo, expediente, radicado, número de incidente, código del incidente, número de servicio, número de parte, correlativo, consecutivo, correlativo interno,
    número de caso, ROI
  incident.location: dirección, calle, rua, región, provincia, UF, domicilio, localidad, municipio, comuna, barrio, bairro, colonia, paraje, cantón, distrito, vereda, cidade, ciudad, parroquia,
    aldea, caserío, corregimiento, centro poblado, urbanización
  incident.started: ocurrencia, alarma, aviso, detección, fecha del incidente
  periods.number: periodo, jornada, ciclo
  periods.start: inicio
  periods.end: fin
  any.safety_message: seguridad, precauciones, precauções, cuidados, protección, proteção, autoprotección, EPP, EPI, prevención, advertencias, alertas,
    autocuidado, cuidarse, cuidarnos
  any.instructions: instrucciones, consideraciones, considerações, disposiciones, directrices, diretrizes, normas, pautas, reglas, regras, procedimientos, observaciones, avisos,
    prescrições, determinações, lineamientos
  any.map: croquis, dibujo, desenho, diagrama, bosquejo, gráfico, dibuje, cartografía
  any.objectives: objetivos, metas, propósitos, lograr, alcançar
  any.objective: objetivo, meta, propósito, lograr, alcançar, resultado, busca, pretende, quiere, prioridades
  any.strategy: estrategia, cómo, método, manera, línea de acción, linha de ação
  any.tactic: táctica, tareas, maniobras, manobras, acciones, ejecución, tarefas, con qué
  any.staging_area: espera, concentración, concentração, estacionamiento, reunión, reunião, parqueo, parqueadero, aparcamiento, aguardam
  any.notes: observaciones, detalles, novedades, información adicional, otros datos, complemento
  any.contact: teléfono, radio, frecuencia, canal, comunicación
  any.agency: institución, cuerpo, corpo, cuartel, quartel, compañía, batallón, batalhão, empresa, procedencia, destacamento, organización, envía, municipio,
    repartición, adscripción, lotação, aporta, cedente
  any.location: ubicación, zona, sector, punto, ponto, cobertura, base, referencia
  any.position: cargo, desempeña, desempenha
  any.responsible: responsable, médico, jefe, director, líder, coordinador, enlace, persona, a cargo, titular
  any.people: personas, bomberos, bombeiros, voluntarios, hombres, cantidad, ocupantes
  any.id: identificador, número de unidad, matrícula interna, unidad, recurso, brigada, cuadrilla, equipe, vehículo
  any.assigned_to: asignado, usuario, usuária, utiliza, usa, quién, destino, unidades, grupo, división, sector, equipe, personal, atua, actúa, trabaja
  any.function: función, uso, finalidad, propósito, servicio
  entry.text: actividad, descripción, suceso, evento, ocurrido, sucedido, actuado, reporte, registro
  entry.at: hora, momento, cuándo
  facility.name: nombre, hospital, centro, puesto, posto, unidad, ambulancia, establecimiento, estabelecimento, clínica, institución, vehículo
  facility.service: servicio, atención, capacidad, capacidade, especialidad, especialidade, nivel, complejidad, prestaciones
  briefing.nature: naturaleza, descripción, ocurrió, sucedió, pasó, aconteceu, situación, tipo de incidente, síntesis, síntese, reconocimiento, reconhecimento,
    índole, reseña, tipificación, tipología, ocurre, sucede
  briefing.threats: amenazas, vulnerabilidad, peligrosas, peligrosos, perigosas, inseguras, empeorar, piorar, agravamiento, agravamento
  briefing.affected_area: afectada, afectación, comprometida, impactada, dañada, danificada, destruida, inundada, alagada, quemada, daños, danos, superficie, extensión, alcance,
    perjudicada, prejudicada, devastada, arrasada, anegada, siniestrada, sinistrada, colapsada, hectáreas
  briefing.isolation: aislamiento, cierre, cerco, corte, bloqueo, bloqueio, delimitación, exclusión, interdição, restricción, cerradas, cerrados, fechadas, interditadas,
    vallado, vallada, encintado, encintada, cercada, balizamento, perimetral, acordonar, aislar, isolar
  briefing.command_post: puesto de comando, mando, comando
  briefing.entry_route: ingreso, aproximación, aproximação, entrar, llegada, acceder, acessar, chegar, acercamiento
  briefing.exit_route: salida, evacuación, evacuação, escape, fuga, retirada, salir, evacuar, sair, egresar, desalojo, escoamento, evasão
  briefing.channels: canales, frecuencias, comunicaciones, radio
  briefing.actions: acciones, cronología, bitácora, histórico
  organization.chart: organigrama, cadena de mando
  organization.chart_with_resources: organigrama, cadena de mando
  periods.emphasis: énfasis, prioridades, directrices, diretrizes, lineamientos, intención, intenção, foco, resaltar, destacar, recalcar, mando, comandante,
    hincapié, priorizar, prioritarios, enfatizar
  periods.weather: clima, tiempo, tempo, atmosféricas, previsión, previsão, viento, lluvia, chuva, humedad, umidade
  periods.safety_plan_required: plan de seguridad, requiere
  periods.safety_plan_location: ubicación del plan, dónde plan, disponible plan, guardado, consultar, consultarse, consultado,
    plan consultado, plan consultar
  periods.objectives.on_scene: lugar, disponibles, presentes, existentes, actuales, empleados, empregados, asignados, desplegados, contamos,
    tenemos, temos
  periods.objectives.to_order: solicitar, requerir, requeridos, faltantes, adicionales, pendientes, refuerzo, reforço, movilizar, mobilizar,
    acionar, despachar, convocar, conseguir
  periods.objectives.assignment: asignación, responsable, ubicación, sector, división, grupo, quién, ejecuta, executor, executa, encarga
  periods.assignments.unit: división, grupo, sector, unidad, frente, equipe, brigada
  periods.assignments.work: trabajo, tareas, misión, actividades, objetivo, operaciones, faenas, cometido, encomendado, encomendadas,
    maniobras
  periods.assignments.resources: recursos, unidades, brigadas, equipos, personal, vehículos
  periods.assignments.resources.leader: líder, jefe, responsable, comandante, supervisor, oficial, nombre, capataz, manda, dirige, comanda,
    mando
  periods.assignments.resources.task: tarea, trabajo, asignación, actividad, táctica, instrucciones, equipo especial, objetivo, hacer, fazer, misión,
    faena, cometido, maniobra, ejecutar, executar
  periods.assignments.contacts: comunicaciones, contactos, frecuencias, directorio
  periods.channels: canales, frecuencias, radio, redes, comunicaciones
  periods.channels.system: sistema, equipo, banda, faixa, tecnología, medio, radio, VHF
  periods.channels.channel: canal, frecuencia
  periods.medical.notes: procedimientos, protocolo, indicaciones, observaciones, accidente, acidente, emergencia médica, conducta, conduta, lesiona, lesionado, herido, ferido,
    lastima, ferir, machucar
  periods.medical.air_rescue: aeronave, aeromédica, aeromédico, helicóptero
  periods.medical.stations: puesto, posto, atención, socorro, auxilios, instalaciones, enfermería, carpas, tendas
  periods.medical.stations.paramedics: paramédicos, personal de salud, enfermero, médico
  periods.medical.ambulances: ambulancias, transporte, traslado, evacuación, vehículos
  periods.medical.hospitals: hospitales, hospitalaria, hospitalar, clínicas, establecimientos, asistenciales, salud, referencia, derivación,
    nosocomios, efectores, sanatorios
  periods.medical.hospitals.air_time: aire, vuelo, voo
  periods.medical.hospitals.ground_time: tierra, terra, carretera, estrada, tiempo, tempo, minutos
  victim_registers.responsible: responsable, médico, paramédico, jefe, líder
  victim_registers.victims.name: nombre, paciente, identidad
  victim_registers.victims.triage: triage, color, prioridad, gravedad, gravidade, categorización, urgencia
  victim_registers.victims.destination: destino, hospital, salud, receptor, asistencial, establecimiento, clínica, remite, remitido, referido, derivado,
    nosocomio, efector, sanatorio, canalizado, internado, adónde
  victim_registers.victims.transport: ambulancia, transporte, vehículo, medio, unidad, traslada, conduce, conduz
  victim_registers.victims.at: hora, fecha
  resources.kind: clase, recurso, vehículo, equipo, descripción, categoría
  resources.type: tipo, capacidad, nivel
  resources.plate: placa
  resources.requested_by: solicitante, solicita, quién, requisitante, peticionario, demandante, acionou
  resources.requested_at: solicitud, despacho, activación, llamado
  resources.arrived_at: llegada, ingreso, presentación, registro
  resources.released_by: desmovilizado, autoriza, libera, ordena
  resources.released_at: desmovilización, salida, retorno, regreso, fin, dispensa, liberación, retiro, partida
  resource_registers.place: lugar, punto, ponto, puesto, posto, recepción, control, base, espera
  periods.activity_logs.name: responsable, líder, jefe, supervisor, comandante, titular, oficial, capataz, manda, dirige, comanda
  periods.activity_logs.unit: unidad, grupo, división, sección, brigada, equipe, equipo, sector, dotación, compañía, cuadrilla, escuadra,
    pelotón, pelotão, patrulla
  periods.activity_logs.personnel: personal, equipe, equipo, nómina
  periods.activity_logs.entries: actividades, registro, eventos, cronología, histórico
  demobilizations.unit: unidad, recurso, vehículo, brigada, equipe, cuadrilla, escuadra, dotación, guarnición
  demobilizations.estimated_end: estimada, conclusión, salida
  messages.to: destinatario, dirigido, destino
  messages.from: remitente, remetente, emisor, origen, envía
  messages.subject: asunto, tema, referencia, motivo
  messages.text: mensaje, texto, contenido, descripción
  messages.reply: respuesta, resposta, contestación
  pai.holds=map: mapa
  pai.holds=weather: clima, tiempo, tempo
  pai.holds=organization_chart: organigrama
  pai.holds=contact_list: contactos, directorio
  pai.holds=safety_plan: seguridad
  pai.holds=air_operations: aéreo
  any.prepared_at: abierto, abierta, aberto, aberta, hecho, feito, emitido, llenado, preenchido
  periods.channels.function: para qué, usa
  resources.assigned_to: sector, setor
  periods.area_commands.needs.priority: prioridad
  periods.area_commands.needs.resource: recurso
  periods.area_commands.needs.incident: incidente
  periods.area_commands.needs.required: necesario, requerido, solicitado, demanda
  periods.area_commands.needs.available: existente, disponible, asignado, tiene
  shortfall: déficit, faltante, falta, diferencia, brecha
  area_command.total_required: total necesario, total requerido, total solicitado
  area_command.total_available: total existente, total disponible, total asignado
  area_command.total_shortfall: total déficit, total faltante, total falta
  assignment.supervisor.name: supervisor, chefia, dirige, a cargo, encargado, jefe
  periods.channels.assigned_to: usan, utilizan, usam, utilizam, habla, hablan, corresponsales

# Labels that ask for a signer's name, position, signature or time, though their words alone do not say so. They are written without accents.
parts: {visto: signature, ass: signature, fdo: signature, em: date time, el: date time, en fecha: date time, el dia: date time,
  a las: time, servidor: name, funcionario: name, autoridade: name, plaza: position}

# What people who sign are called, beside the first words of the positions.
ranks: responsable, jefe, médico, operador, radioperador, radiooperador, registrador, capitán, teniente, sargento, gerente, secretario, coordinador, técnico

# The letters that people type for one value: a sex, and a radio's mode. A head that lists others is in doubt.
codes: [MFX, ADM]
