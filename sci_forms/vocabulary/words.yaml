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

# What blanks call a mapping's values, by the value as the mapping writes it.
values:
  incident.name: [Incidente, Denominación del incidente]
  incident.location: [Coordenadas del incidente]
  incident.started: [Fecha y hora del incidente, Fecha y hora de inicio del incidente]
  period.number: [Periodo operacional, Número del periodo operacional]
  period.start: [Desde, Inicio del periodo operacional]
  period.end: [Hasta, Fin del periodo operacional]
  assignment.prepared_by.name: [Preparado por]
  briefing.map: [Mapa del incidente]
  organization.chart: [Organización actual, Estructura organizacional]
  organization.chart_with_resources: [Organigrama]
  organization.incident_commander.name: [IC/UCs, Comando Unificado]
  organization.deputy_commander.name: [Adjunto]
  organization.air_branch_director.name: [Air Ops Branch Director, Coordinador de Rama de Operaciones Aéreas]
  director.name: [Coordinador de Rama]
  director.unit: [Rama]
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
