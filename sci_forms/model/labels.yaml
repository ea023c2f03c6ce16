# What each field is called: Spanish, Portuguese and English first, then other spellings.
# A record uses its own entry, else that of the record it extends, else the one under `Record`.
# On a sheet, a spelling that ends in … stands for every label that begins so.
Record:
  name: [Nombre, Nome, Name, Nombres, Nombre y apellidos, Nombres y apellidos, Nome completo, Nombre completo, Apellidos y nombres, Nombre y apellido]
  position: [Posición, Cargo/Função, Position, Cargo, Función, Função, Puesto, Posição, Função no SCI, Rol, Posición en el SCI, Role]
  agency: [Institución, Instituição, Agency, Institución a la que pertenece, Dependencia, Agencia, Órgão, Organismo, Agência, Entidad, Organización a la que pertenece, Instituição a que pertence, Instituição de origem]
  contact: [Contacto, Contato, Contact, Teléfono, Telefone, Phone, Forma de contacto, Celular, Tel., Teléfono de contacto, Contacto principal…, Contato principal…]
  unit: [Unidad, Unidade, Unit, División/Grupo, Divisão/Grupo, Grupo/División, Nombre de la unidad, Nome da unidade]
  location: [Ubicación, Localização, Location, Lugar, Local, Ubicación geográfica, Localização geográfica, Dirección, Endereço…]
  notes: [Observaciones, Observações, Notes, Notas, Comentarios, Remarks, Obs, Observación, Observação]
  number: [Número, Número, Number, No., Nº, Núm.]
  at: [Fecha y hora, Data e hora, Date and time, Fecha/Hora, Data/Hora, Hora, Horário, Data/Horário, Time, Fecha, Data, Date]
  prepared_at: [Fecha y hora de preparación, Data e hora de preparação, Prepared at, Fecha/hora de preparación, Fecha de preparación, Preparado el, Preparado em, Fecha de elaboración, Data de elaboração, Date/time prepared]
  prepared_by: [Preparado por, Preparado por, Prepared by, Elaborado por, Elaboró, Preparado por…, Preparado pelo…, Preparado pela…, Elaborado por…, Preparó, Prepared by…, "Fecha/Hora, preparado por", "Data/Hora, preparado por", Nombre y firma de quien lo elaboró…]
  approved_by: [Aprobado por, Aprovado por, Approved by, Aprobó, Aprobado por…, Aprovado por…, Aprovado pelo…, Aprovado pela…, Approved by…, Nombre y firma de aprobación…]
  organization: [Organización, Organização, Organisation, Organigrama, Organograma]
  objectives: [Objetivos, Objetivos, Objectives, Objetivos iniciales, Objetivos iniciais, Objetivo, Objetivo inicial, Objetivos del incidente, Objetivos do incidente, Objetivos atuais e planejados]
  objective: [Objetivo, Objetivo, Objective, Objetivos, Objetivo inicial, Objetivos iniciales, Objectives, Objetivos iniciais, Objetivos del incidente, Objetivos do incidente]
  strategy: [Estrategia, Estratégia, Strategy, Estrategias, Strategies]
  tactic: [Táctica, Tática, Tactic, Tácticas, Táticas, Tactics]
  safety_message: [Mensaje general de seguridad, Mensagem geral de segurança, Safety message, Mensaje de seguridad, Mensagem de segurança, Mensaje general de seguridad…, Mensagem geral de segurança…]
  map: [Mapa o croquis, Mapa ou croqui, Map, Mapa, Croquis, Croqui, Mapa situacional o croquis, Mapa da situação ou croqui, Mapa/Croquis]
  staging_area: [Área de espera, Área de espera, Staging area, Ubicación del E, Localização da área de espera]
  people: [Número de personas, Número de pessoas, People, Personas, Pessoas, No. personas a cargo, No. de personas, Nº de pessoas, Nº de pessoas na equipe, "# de personas", Nº personas, Núm. de personas, Número de personas a cargo, Personas a cargo, Cantidad de personas, Efetivo, No. de personal, Cantidad de personal, Tripulación]
  resources: [Recursos, Recursos, Resources, Recursos asignados, Recursos designados]
  responsible: [Responsable, Responsável, Responsible, Nombre del responsable, Nome do responsável, Encargado, Encarregado]
  function: [Función, Função, Function]
  instructions: [Instrucciones especiales, Instruções especiais, Special instructions, Instrucciones, Instruções]
  assigned_to: [Asignado a, Designado para, Assigned to, Asignación, Designação, Atribuído a, Asignada a, Asignado]
  id: [Identificador, Identificador, Identifier, Identificador de recurso, Identificador do recurso, Código, Codificación, Codificación asignada en el incidente, Código atribuído no incidente, Identificación, Identificação, Indicativo, Resource identifier]
  place: [Lugar de registro, Local de registro, Place of registry, Lugar, Local]
Incident:
  format: [Formato, Formato, Format]
  edition: [Edición, Edição, Edition]
  incident: [Incidente, Incidente, Incident]
  briefing: [Resumen del incidente, Briefing do incidente, Briefing, Resumen, Resumo, Resumo do incidente]
  periods: [Periodos, Períodos, Periods, Periodos operacionales, Períodos operacionais, Periodo]
  victim_registers: [Registros de víctimas, Registros de vítimas, Victim registers, Registro de víctimas, Registro de vítimas]
  resource_registers: [Registros de recursos, Registros de recursos, Resource registers]
  demobilizations: [Desmovilizaciones, Desmobilizações, Demobilisations, Desmovilización, Desmobilização]
Identity:
  name: [Nombre del incidente, Nome do incidente, Incident name, Nombre, Nome, Incidente]
  number: [Número del incidente, Número do incidente, Incident number, Número, Folio]
  location: [Lugar del incidente, Local do incidente, Incident location, Lugar, Local, Ubicación, Localização]
  started: [Fecha y hora de inicio del incidente, Data e hora de início do incidente, Started, Inicio, Fecha y hora del incidente, Data/Hora de início, Fecha de inicio del incidente]
  logo: [Logotipo, Logotipo, Logo]
Post:
  reports_to: [Depende de, Subordinado a, Reports to, Reporta a, Superior]
Signer:
  signature: [Firma, Assinatura, Signature]
Objective:
  on_scene: [Recursos en el lugar, Recursos no local, On scene, En el lugar, No local]
  to_order: [Recursos por solicitar, Recursos a solicitar, To order, Por solicitar, A solicitar]
  assignment: [Asignación / Ubicación, Designação / Localização, Assignment, Asignación, Designação, Asignaciones]
Entry:
  text: [Acciones, Ações, Actions, Acción, Ação, Texto, Actividad, Actividades, Atividade, Atividades, Resumen de las acciones, Resumo das ações, Eventos principales, Atividades relevantes, Descripción…, Descrição…, Actividades realizadas, Atividades realizadas, Acciones realizadas, Ações realizadas, Detalle, Evento, Eventos, Novedades, Activity, Notable activities]
Briefing:
  nature: [Naturaleza del incidente, Natureza do incidente, Nature, Naturaleza, Natureza]
  threats: [Amenazas, Ameaças, Threats]
  affected_area: [Áreas afectadas, Áreas afetadas, Affected area, Área afectada, Área afetada]
  isolation: [Aislamiento, Isolamento, Isolation]
  command_post: [Ubicación del PC, Localização do PC, Command post, Puesto de comando, Posto de comando, Ubicación del puesto de comando, PC]
  entry_route: [Ruta de ingreso, Rota de entrada, Entry route]
  exit_route: [Ruta de egreso, Rota de saída, Exit route, Ruta de salida]
  channels: [Distribución de canales, Distribuição de canais, Channels, Canales, Canais, Distribución de canales de comunicación, Distribución inicial de canales de comunicación]
  actions: [Acciones, Ações, Actions, Resumen de las acciones, Resumo das ações, "Ações, estratégias e táticas atuais e planejadas"]
  prepared_by: [Preparado por, Preparado por, Prepared by, Elaborado por, Preparado por…, Preparado pelo…, Comandante del incidente…, Comandante do incidente…]
AssignedResource:
  leader: [Responsable, Responsável, Leader, Líder, Nombre del responsable bajo su cargo, Nome do responsável sob seu comando, Nombre del responsable, Nombre, Nome]
  position: [Posición a desempeñar, Função a desempenhar, Position, Posición, Cargo, Función, Função]
  task: [Asignación táctica, Designação tática, Task, Tarea, Tarefa, Asignación, Designação, Punto de notificación…, Local de apresentação…]
  id: [Identificador, Identificador, Identifier, Identificador de recurso, Identificador do recurso, Código, Codificación, Identificación, Identificação, Recurso, Indicativo, Resource identifier]
Assignment:
  level: [Nivel, Nível, Level, Posición en la Sección de Operaciones, Função na Seção de Operações]
  branch: [Rama, Setor, Branch]
  work: [Asignaciones de trabajo, Designações de trabalho, Work assignments, Trabajo, Trabalho]
  contacts: [Contactos, Contatos, Contacts, Comunicaciones, Comunicações]
  unit: [Unidad, Unidade, Unit, División/Grupo, Divisão/Grupo, Grupo/División, Nombre específico, Nome específico, Nombre de la unidad, Nome da unidade]
Channel:
  system: [Sistema / Equipo, Sistema / Equipamento, System, Sistema, Equipo, Equipamento]
  channel: [Canal, Canal, Channel, Frecuencia, Frequência, Frequency, Canal/Frecuencia, Nome do canal, Canal/Frequência, Nombre del canal, Nome do canal…, Frecuencia/Canal]
  zone: [Zona / Grupo, Zona / Grupo, Zone, Zona]
  number: [Número de canal, Número do canal, Channel number, Canal nº, Canal No.]
  rx: [Frecuencia RX, Frequência RX, RX frequency, Freq. RX]
  rx_tone: [Tono RX, Tom RX, RX tone, Subtom RX, Tom/NAC RX, Tono/NAC RX]
  tx: [Frecuencia TX, Frequência TX, TX frequency, Freq. TX]
  tx_tone: [Tono TX, Tom TX, TX tone, Subtom TX, Tom/NAC TX, Tono/NAC TX]
  mode: [Modo, Modo, Mode]
Facility:
  contact: [Forma de contacto, Forma de contato, Contact, Contacto, Contato, Teléfono, Telefone, Nombre del responsable y forma de contacto, Nome do responsável e forma de contato, Telefone / Frequência, Teléfono / Frecuencia]
  service: [Tipo de servicio, Tipo de serviço, Service, Servicio, Serviço, Tipo de servicio que presta, Tipo de servicio con el que cuenta, Tipo de servicio…, Tipo de serviço…]
Station:
  paramedics: [Paramédicos en el sitio, Socorristas no local, Paramedics on site, Paramédicos, Socorristas]
Ambulance:
  name: [Clase y tipo, Classe e tipo, Ambulance service, Nombre, Nome, Serviço de ambulância, Ambulancia, Ambulância]
  life_support: [Nivel de soporte, Nível de suporte, Life support, Nível de serviço]
Hospital:
  air_time: [Tiempo por aire, Tempo por via aérea, Air time, Tempo de deslocamento aéreo]
  ground_time: [Tiempo por tierra, Tempo por via terrestre, Ground time, Tempo de deslocamento terrestre]
  trauma_center: [Centro de trauma, Centro de trauma, Trauma centre]
  trauma_level: [Nivel de trauma, Nível de trauma, Trauma level, "Centro de trauma, nível"]
  burn_center: [Centro de quemados, Centro de queimados, Burn centre]
  helipad: [Helipuerto, Heliponto, Helipad]
  name: [Nombre, Nome, Name, Hospital, Nombre del hospital, Nome do hospital]
Medical:
  stations: [Instalaciones de asistencia médica, Postos de atendimento médico, Medical aid stations, Instalaciones, Postos, Instalación, Posto, Station, Instalaciones de asistencia médica…, Instalações de atendimento médico…, Asistencia médica]
  ambulances: [Ambulancias, Ambulâncias, Ambulances, Servicios de ambulancia, Ambulancia, Ambulância, Ambulance, Ambulancias…, Servicios de ambulancia…, Serviços de ambulância…, Instalaciones de asistencia médica requeridas…, Transporte]
  hospitals: [Hospitales, Hospitais, Hospitals, Hospital, Hospitales…, Hospitais…]
  notes: [Notas adicionales, Notas adicionais, Additional notes, Notas, Observaciones, Observações, Procedimentos especiais de emergência médica]
  air_rescue: [Rescate con aeronaves, Resgate com aeronaves, Air rescue, Há aeronaves no resgate]
ActivityLog:
  name: [Persona a cargo, Pessoa responsável, Person in charge, Nombre, Nome, Nombre de persona a cargo, Nome da pessoa responsável, Responsable, Responsável]
  personnel: [Personal asignado, Pessoal designado, Personnel, Personal, Pessoal, Lista de personal asignado, Lista do pessoal designado, Recursos designados, Recursos asignados]
  entries: [Registro de actividades, Registro de atividades, Entries, Actividades, Atividades, Entradas, Registro de actividades y dificultades…, Registro de atividades e dificuldades…]
Need:
  priority: [Prioridad del incidente, Prioridade do incidente, Incident priority]
  incident: [Incidente, Incidente, Incident, Incidentes]
  resource: [Recurso crítico, Recurso crítico, Critical resource, Recurso, Recursos críticos]
  required: [Requiere, Necessita, Required, Requer]
  available: [Tiene, Possui, Available, Tem]
  resource_priority: [Prioridad del recurso, Prioridade do recurso, Resource priority, Prioridad, Prioridade]
AreaCommand:
  name: [Comando de Área, Comando de Área, Area command, Nombre, Nome, Identificación Comando de Área, Identificação do Comando de Área]
  needs: [Recursos críticos, Recursos críticos, Needs, Necesidades, Necessidades]
Annex:
  title: [Título, Título, Title]
  kind: [Tipo de anexo, Tipo de anexo, Kind, Tipo]
  file: [Archivo, Arquivo, File]
Period:
  number: [Periodo operacional No., Período operacional nº, Operational period, Número, Periodo, Periodo operacional, Period, Número de periodo, Nº de periodo, No. de periodo, Período nº, Periodo No., Número de periodo operacional, No. de periodo operacional]
  start: [Inicio del periodo, Início do período, Start, Inicio, Desde, Fecha y hora de inicio, Fecha y hora de inicio del periodo operacional, Data e hora de início do período operacional, Inicio del periodo operacional, Fecha y hora de inicio del periodo]
  end: [Fin del periodo, Fim do período, End, Fin, Fim, Hasta, Término, Fecha y hora de finalización, Fecha y hora de finalización del periodo operacional, Data e hora de término do período operacional, Fin del periodo operacional, Finalización, Fecha de fin, Data de término, Data de fim, Fecha y hora de término del periodo operacional, Fecha y hora de finalización del periodo, Fecha y hora de fin del periodo operacional]
  emphasis: [Énfasis del mando, Ênfase do comando, Command emphasis, Énfasis, Énfasis del mando…, Ênfase do comando…]
  safety_plan_required: [Requiere plan de seguridad, Exige plano de segurança, Safety plan required, Exige plano de segurança do local]
  safety_plan_location: [Ubicación del plan de seguridad, Localização do plano de segurança, Safety plan location, Localização do plano de segurança aprovado]
  weather: [Pronóstico del tiempo, Previsão do tempo, Weather, Pronóstico, Clima, Tiempo, Tempo]
  weather_notes: [Observaciones del tiempo, Observações sobre o tempo, Weather notes, Observaciones relevantes]
  annexes: [Anexos, Anexos, Annexes]
  assignments: [Asignaciones, Designações, Assignments, Asignaciones tácticas, Designações táticas]
  channels: [Canales, Canais, Channels, Distribución de canales de comunicación]
  communications: [Plan de comunicaciones, Plano de comunicações, Communications plan, Comunicaciones, Comunicações]
  medical: [Plan médico, Plano médico, Medical plan, Médico]
  activity_logs: [Registros de actividades, Registros de atividades, Activity logs, Registro de actividades, Registro de atividades, Bitácoras]
  area_commands: [Comandos de área, Comandos de área, Area commands, Comando de área]
  safety_message: [Mensaje general de seguridad, Mensagem geral de segurança, Safety message, Mensaje de seguridad, Mensagem de segurança, Mensaje general de seguridad…, Mensagem geral de segurança…, Consciência situacional geral]
Victim:
  name: [Nombre del paciente, Nome do paciente, Patient, Nombre, Nome, Nombres del paciente, Paciente, Nombres y apellidos, Nombre y apellidos, Nombre completo, Nome completo, Nombres, Víctima, Vítima]
  sex: [Sexo, Sexo, Sex, Género]
  age: [Edad, Idade, Age]
  triage: [Clasificación, Classificação, Triage, Triaje, Triagem]
  destination: [Lugar de traslado, Local de destino, Destination, Destino, Lugar de traslado o atendido en el sitio, Local de destino ou atendido na cena, Hospital, Trasladado a]
  transport: [Trasladado por, Transportado por, Transport, Transporte, Trasladado por o no requerido, Traslado por o no requerido, Transportado por ou não necessário]
VictimRegister:
  responsible: [Responsable de la posición, Responsável pela posição, Responsible, Responsable, Responsável, Nombre del responsable de la posición, Nombres del responsable de la posición, Nome do responsável pela posição]
  victims: [Víctimas, Vítimas, Victims, Pacientes]
Resource:
  kind: [Clase, Classe, Kind, Recurso, Clase de recurso]
  type: [Tipo, Tipo, Type, Tipo de recurso]
  requested_by: [Solicitado por, Solicitado por, Requested by, Por quién (solicitud), Por quem (solicitação), Solicitante]
  requested_at: [Fecha y hora de solicitud, Data e hora da solicitação, Requested at, Solicitud, Solicitação, Fecha y hora (solicitado)]
  expected_at: [Llegada prevista, Horário previsto de chegada, Expected at, HPC, ETA]
  arrived_at: [Fecha y hora de arribo, Data e hora da chegada, Arrived at, Arribo, Arribo real, Llegada, Chegada, Fecha y hora de llegada, Fecha y hora de arribo real]
  plate: [Matrícula, Placa, Plate, Placa ou prefixo, Placas]
  status: [Estado, Situação, Status, Estado de los recursos, Situação dos recursos, Estatus]
  released_by: [Desmovilizado por, Desmobilizado por, Released by, Por quién (desmovilizado), Por quem (desmobilizado), Por quién (desmovilización), Por quem (desmobilização)]
  released_at: [Fecha y hora de desmovilización, Data e hora da desmobilização, Released at, Fecha y hora (desmovilizado), Data e hora (desmobilizado), Desmovilización, Desmobilização]
  register: [Lugar de registro, Local de registro, Place of registry]
ResourceRegister:
  recorders: [Registradores, Registradores, Recorders, Registrador, Nombre del registrador, Nombre del registrador…, Nome do registrador…]
Checklist:
  done: [Puntos cumplidos, Itens cumpridos, Items done]
  completed: [Completado, Concluído, Completed]
  signed_by: [Firmado por, Assinado por, Signed by, Firma de JS…, Firma del Jefe…, Assinatura do Chefe…]
Demobilization:
  period: [Periodo operacional, Período operacional, Operational period, Periodo]
  estimated_end: [Tiempo estimado de conclusión, Previsão de conclusão, Estimated end]
  planning: [Planificación, Planejamento, Planning]
  operations: [Operaciones, Operações, Operations]
  logistics: [Logística, Logística, Logistics]
  finance: [Administración y Finanzas, Administração e Finanças, Finance, Finanzas, Finanças]

# What labels mean on the sheet of one form, by their path in the incident. `title` names the form and
# `ignored` is printed or worked out, not typed. A head under several paths means each in turn.
# After `?`, the column is ticked and its head is the value.
SCI:
  incident.name: [Nombre del incidente, Nome do incidente, Incident name, Incidente, Incident]
  incident.number: [Número del incidente, Número do incidente, Incident number]
  incident.location: [Lugar del incidente, Local do incidente, Incident location]
  periods.number: [Periodo, Period, Periodo operacional, Operational period, Periodo operacional No., Periodo operacional número, Periodo No.,
    Número de periodo, No. de periodo, Número de periodo operacional, No. de periodo operacional, Desde el periodo, A partir do período]
  periods.start: [Desde, De, From, Inicio, Inicio del periodo, Inicio del periodo operacional, Fecha y hora de inicio, Fecha y hora de inicio del periodo,
    Fecha y hora de inicio del periodo operacional, Date from]
  periods.end: [Hasta, A, Até, To, Fin, Fim, Término, Fin del periodo, Fim do período, Fin del periodo operacional, Fecha de fin, Data de término,
    Fecha y hora de finalización, Fecha y hora de finalización del periodo, Fecha y hora de finalización del periodo operacional,
    Data e hora de término do período operacional, Date to]
  ignored: [Firma, Assinatura, Signature, Firma responsabilidad, Firma del responsable, Sello, Carimbo]
SCI incident:
  title: [Incidente, Incident, Datos del incidente, Dados do incidente, Datos generales, Dados gerais]
  format: [Formato, Format]
  edition: [Edición, Edição, Edition]
SCI 201:
  title: [Resumen del incidente, Resumo do incidente, Briefing do incidente, Incident briefing, Resumen, Resumo, Briefing,
    Resumen de las acciones, Resumo das ações, Objetivo inicial, Objetivos iniciales, Objetivos iniciais]
  briefing.objectives.objective: [Objetivo inicial, Objetivo inicial]
  briefing.actions.text: [Resumen de las acciones, Resumo das ações]
  incident.location: [Lugar, Local]
  incident.started: [Fecha y hora de inicio del incidente, Fecha y hora de inicio, Fecha y hora del incidente]
  briefing.nature: [Resumo da situação…, Resumen de la situación]
  resources: [Resumo dos recursos, Resumen de recursos]
  resources.notes?: [No local, En el lugar]
  ignored: [Evaluación inicial, Avaliação inicial, Evaluación preliminar, Organigrama…, Organograma…, Organização atual]
SCI 202:
  title: [Plan de acción del incidente, Plano de ação do incidente, Incident action plan, Incident objectives, PAI, Periodos, Anexos]
  periods.objectives.on_scene: [Cantidad de recursos en el lugar]
  ignored: [Organigrama…, Organograma…, El Plan de Acción del Incidente (PAI) incluye…]
SCI 203:
  title: [Organización, Organização, Organisation, Listado de personal y asignación de posiciones en el incidente, Lista de designação da organização]
# On a 203 laid out as the form: two of its headings, and the lines that take their meaning from a heading.
SCI 203 roster:
  incident_commander: [Comandante del Incidente y Staff, Comandante y Staff, Staff de Comando, Staff de Mando, Personal de Comando,
    Comandante del Incidente y Staff de Comando, Comandante del Incidente y Personal de Comando, Comandante do Incidente e Staff,
    Comandante do Incidente e Staff do Comando, Incident Commander and Command Staff, Command Staff]
  agency_representative: [Representantes institucionales, Representantes de instituciones, Representantes de agencias,
    Representantes das instituições, Representantes institucionais, Agency representatives, Agency/Organization representatives]
  leader: [Jefe, Jefa, Jefe de Sección, Chefe, Chefe da Seção, Chief, Coordinador, Coordinadora, Coordinador/Supervisor, Coordenador, Coordenadora,
    Director, Directora, Diretor, Diretora]
  deputy: [Adjunto, Adjunta, Ajunto, Asistente, Assistente, Suplente, Substituto, Deputy]
  unit: [División/Grupo, División/Grupos, Grupo/División, División, Grupo, Divisão/Grupo, Grupo/Divisão, Divisão, Division/Group]
  others: [Otros, Otro, Outros, Outro, Others, Other]
SCI 204:
  title: [Asignaciones tácticas, Designações táticas, Lista de asignaciones, Lista de designações, Assignment list, Asignaciones, Designações]
  ignored: [Personal de operaciones, Pessoal de operações]
SCI 205:
  title: [Plan de comunicaciones, Plano de comunicações, Plano de comunicações via rádio do incidente, Communications plan, Comunicaciones, Comunicações, Canales, Canais]
  periods.channels: [Distribución de canales de comunicación, Distribuição dos canais de comunicação, Uso básico dos canais de rádio, Distribución de canales]
SCI 206:
  title: [Plan médico, Plano médico, Medical plan, Médico, Hospitales, Hospitais, Ambulancias, Instalaciones médicas]
  periods.medical.*: [Sección, Seção, Section, Categoría, Tipo de instalación, Tipo de instalação]
  periods.medical.prepared_by: [Nombre y posición, Nome e função, Nombre y posición de quien prepara, "Líder de la Unidad Médica, nombre…"]
SCI 207:
  title: [Registro de víctimas, Registro de vítimas, Víctimas, Vítimas, Pacientes, Victims]
SCI 211:
  title: [Registro y control de recursos, Registro e controle de recursos, Control de recursos, Recursos, Resources]
  resources.requested_by: [Por quién, Por quem]
  resources.released_by: [Por quién, Por quem]
  resources.requested_at: [Fecha y hora]
  resources.arrived_at: [Fecha y hora]
  resources.released_at: [Fecha y hora]
SCI 214:
  title: [Registro de actividades, Registro de atividades, Activity log, Bitácora, Actividades, Atividades]
SCI 221:
  title: [Verificación de la desmovilización, Verificação da desmobilização, Desmovilización, Desmobilização]
  demobilizations.planning: [Lista de verificación de la Sección de Planificación, Lista de verificação da Seção de Planejamento,
    Sección de Planificación, Seção de Planejamento]
  demobilizations.operations: [Lista de verificación de la Sección de Operaciones, Lista de verificação da Seção de Operações,
    Sección de Operaciones, Seção de Operações]
  demobilizations.logistics: [Lista de verificación de la Sección de Logística, Lista de verificação da Seção de Logística,
    Sección de Logística, Seção de Logística]
  demobilizations.finance: [Lista de verificación de la Sección de Administración y Finanzas, Lista de verificación de la Sección de Finanzas,
    Lista de verificação da Seção de Administração e Finanças, Sección de Administración y Finanzas, Sección de Finanzas,
    Seção de Administração e Finanças, Seção de Finanças]
SCI 222:
  title: ["Comando de Área: prioridades y asignación de recursos", "Comando de Área: prioridades e alocação de recursos"]
  ignored: [Falta, Total de recursos…]
