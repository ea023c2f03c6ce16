# How fire services and civil protection write on their own sheets, in Mexico, Central America, the Andes, the Southern
# Cone and Brazil. The lists are model-made. They add to ideas.yaml and words.yaml, and are laid out in the same way.
# A wording that starts with ~ is also written for other things, so it is never more than likely.

# The small words of questions, and others that say nothing.
fillers: >-
  usted ud tu tus voce favor indique ingrese escriba seleccione elija anote digite informe selecione escolha describa descreva sera eres foi
  trae traen traz viene tiene tienen aprox aproximado aproximada aproximadamente aparente opcional obligatorio hhmm hh mm dd aa aaaa mhz khz
  lo le les esa ese esse essa ha han estan estao fica ficam queda quedan van vamos vai vao va nuestro nuestra nosso nossa ya ja aqui
  cuentenos cuente conte relate explique diganos
light: complete main operative brief real
decisive: relative birth driver email

ideas:
  date: fch, dt
  time: hs, qtr
  start: >-
    inicial del periodo=period, apertura, comeco, inic, comienza, comenzo, empieza, empezo, comeca, comecou, iniciado, iniciada, a partir de
  end: termina, finalizo, vence, concluye, cierra, culmina, encerra, culminacion
  complete: completo, completa
  brief: breve
  real: efectiva, efetiva
  operative: operativo, operativa, operacional, operacionales, operacionais
  author: >-
    elaborado, elaborada, elaborador, elaborou, confecciono, confeccionado por, confeccionada por, redacto, redactado por, formulo,
    hecho por, feito por, lleno, diligencio, responsable de la elaboracion, responsable del llenado, responsable de elaboracion,
    responsable de llenado, quien elabora, quien elaboro, autor, autora, completado por, emitido por, redactor, redator, quien suscribe,
    relator, levanto, responsable del informe, quem preencheu, quien lleno, preencheu, hizo, quien lo hizo, quem fez, redigido por,
    digitado por, digito, armado por, armo, preparou
  approved: >-
    aprovou, aprova, autoriza, autorizou, autorizada, vobo, v b, vb, v o b o, vo b, v bo, de acordo, visto, avalado, avala, homologado,
    homologacao, visado
  recorder: >-
    registrado por, registrada por, registrante, quien registra, quem registra, responsable del registro, responsable de registro,
    responsavel pelo registro, encargado del registro, encargada del registro, capturista, capturo, anotado por, anoto, lleva el registro,
    su nombre, tu nombre, seu nome, quem preenche, quien llena, quem esta preenchendo, quien esta registrando, quien responde, quem responde
  responsible: resp, encargado, encargada, encarregado, encarregada, al mando, no comando, ao comando, a cargo de
  contact: telf, tlf, tfno, fono, fone, cel, whatsapp, telefonico, telefonica, llamar, ligar, localizarlo, movil de contacto
  position: rol, papel
  incident: operacion especial, incendio, desastre, sinistro, suceso
  location: >-
    ubic, localidad, localidade, domicilio, qth, donde, onde, se encuentra, se encontra, coordenadas, ubicado, ubicada, localizado,
    localizada, logradouro, estacionado, donde queda, posicionado, posicionada, apostada, apostado, paradero
  map: plano de situacion
  safety: seg
  communications: radiocomunicacion, radiocomunicacao, telecomunicacion, comms, comunic
  action: novedad, acontecimiento, acontecimento, hecho, fato, providencia, actuacion, sucesos
  description: descripcion, descricao, detalle, detalhe, relato, historico, narrativa
  done: realizado, realizada, ejecutado, ejecutada, executado, executada, desarrollada, desenvolvida, tomada, adotada, realizo
  weather: >-
    meteorologia, meteo, climatico, climatica, climatologico, climatologica, meteorologicos, estado del tiempo, condicoes do tempo,
    estado del clima, condiciones del clima, meteorologicas, tiempo previsto, tempo previsto, tiempo esperado, climaticas, climaticos,
    atmosferico, atmosferica
  condition: condicion, condicao, condicoes
  notes: observ, anotacion, anotacao, anotacoes, aclaracion, alteracao, alteracoes, acotacion
  instructions: indicacion, orientacao, orientacoes, consigna, recomendacion, recomendacao, recomendacoes
  task: tarea, tarefa, mision, missao, missoes, labor, encargo, incumbencia, quehacer
  commander: cmt, cmte, cdte, cmdte, cmdt, comte
  chief: jefa, jefatura, chefia
  director: coordinadora, coordenadora, coord, directora, diretora
  supervisor: supervisora, superv, sup
  division: div
  group: gpo
  planning: planeamiento
  finance: admon
  vehicle: vehiculo, veiculo, viatura, vtr, movil, moviles, carro, maquina, material mayor
  resource: medio, meio
  assigned: asig, destinado, destinada, alocado, alocada, alocacao, empenhado, empenhada, empenho, atribuicao, atribuida
  identifier: clave, cod, sigla, nomenclatura, distintivo, economico, eco, ident, callsign
  people: >-
    elemento, integrante, tripulacion, tripulante, tripulacao, guarnicao, combatiente, combatente, brigadista, miembro, membro, componente,
    militares, pax, rrhh, recurso humano, recursos humanos, ocupante, talento humano, rh, operario, gente, efet, efect, dot, guarn, tripul
  quantity: qtde, qtdade, qt, cantid
  agency: corporacion, corporacao, entidade, inst, obm
  kind: clases
  plate: dominio, chapa, ppu, placa patente, tablilla
  requested: >-
    solicito, solicita, solicitada, solicitou, pidio, acionamento, acionado, acionada, convocatoria, pide, pediu, requirente, convocado,
    convocada, gestionar, requerir, requisitar, providenciar, solic
  arrival: >-
    llego, llega, llegaron, llegado, lleg, arribaron, chegou, chegaram, check in, checkin, apresentacao, incorporacion, entro, entrou,
    ingresado, incorporado, se presento, se incorporo, apresentou, apresentou se
  released: >-
    desmov, desmob, desmovilizada, desmobilizada, liberado, liberada, liberacion, liberacao, retiro, retirada, check out, checkout,
    repliegue, retirado, dispensado, dispensada, dispensa, recolhimento, fin de servicio, se fue, liberou, libero, desmovilizo,
    desmobilizou, desafectado, desafectacion, se retiro, se retira
  exit: salio, saiu, sale, sai
  status: estatus
  required: >-
    requerida, requerimiento, necesita, necesaria, necessaria, necesidad, necessidade, precisa, precisamos, necesitamos, necesitan,
    precisam, hace falta, hacen falta
  frequency: qrg
  tone: ctcss, dcs, pl, tpl
  patient: herido, herida, ferido, ferida, lesionada, accidentado, acidentado, pac
  age: ano, anio, annos
  triage: triage start, clasif
  transfer: >-
    trasladado, trasladada, derivado, derivada, referido, referida, remitido, remitida, remision, encaminhado, encaminhada, encaminhamento,
    removido, removida, evacuado, evacuada, evacuacion, evacuacao, deriva, remite, conduzido, conduzida, levado, levada, llevado, llevada,
    conducido, conducida, enviado a, enviada a, enviado para, enviada para, transferido, transferida, trasladaron, llevaron, levaram
  color: cor, colour
  relative: familiar, acompanante, acompanhante, pariente, parente, tutor, madre, padre, mae, pai
  birth: nacimiento, nascimento
  driver: conductor, conductora, chofer, motorista, condutor, maquinista
  email: correo, e mail, correo electronico
  distance: distancia
  origin: de donde, de onde, proveniente, pertenencia
  carrier: >-
    trasladada por, transportada por, removida por, evacuado por, evacuada por, evacuado en, evacuada en, quem levou, quien llevo,
    quien lo llevo, quien la llevo, quien traslado, quem transportou, quem removeu, quem conduziu, conduzida por, llevado por, llevada por,
    levado por, levada por
  lacking: faltan, faltam
  affected: atingido, comprometida, comprometido, afectacion, danificada
  isolation: cordon, cerco, acordonada, zonificacion, zona de exclusion
  post: pmu, puesto de mando unificado, puesto de comando unificado
  air: vuelo, voo, ar
  ground: carretera, terra, rodovia
  burn: ctq, queimadura, quemadura
  estimated arrival: hea, tea, llega aprox, llegada aprox, llegada aproximada, chegada aproximada
  network: rede, redes
  entry: entra, ingresa
  requested who: solicitado por, solicitada por, pedido por, requerido por, acionado por, solicitante
  released who: desmovilizado por, desmobilizado por, liberado por
  date time: cuando, quando
  completed: completo si, completou, concluiu, concluyo, cumplio, cumpriu
  hospital: hosp, htal
  call: llamado, llamada, chamado, chamada
  name: >-
    grado y nombre, grado nombre, nombre y grado, rango y nombre, posto e nome, posto grad e nome, posto grad nome, grad e nome,
    jerarquia y nombre
  rank: cap, capitan, capitao, tte, ten, teniente, tenente, subtte, subten, sgto, sgt, sargento, maj, brig, dr, dra, ing, eng, lic, arq, enf
  point: punto, ponto

# Words that go without saying under a record: "Placa del vehículo" is "Placa" in a list of resources.
# For any other record they are those of its label.
about:
  resources: recurso vehículo unidad
  periods.assignments.resources: recurso vehículo
  periods.channels: radio
  victim_registers.victims: víctima persona
  organization: persona
  resource_registers: recurso
  victim_registers: víctima
  periods.activity_logs.entries: realizada
  briefing.actions: realizada

fields:
  any.name: [Nombre(s), Nome de guerra, ~Militar, ~Funcionario, ~Servidor]
  any.position: [Puesto SCI, Función SCI, Cargo en el incidente, Función en el incidente, Posición asignada, Función asignada, Rol en el incidente,
    Función en la estructura, Cargo en la estructura, Função na estrutura, Cargo na estrutura]
  any.agency: [Institución de origen, Institución de procedencia, Procedencia, Órgão de origem, Órgão / Instituição, ~Cuerpo de bomberos,
    Organización que envía, Organización, Organização, ~Origen, ~Cuerpo, ~Compañía, ~Cía., ~Estación, ~Cuartel, ~Batalhão, ~Quartel,
    ~Lotação, ~Empresa, ~Adscripción, ~Unidad de origen, ~Proveedor, ~Suministrado por, ~Sigla del organismo, De dónde viene,
    Quién lo envía, Cedido por, Aportado por, Fornecido por, Pertenece a, Repartición, ~Propietario, ~Destacamento, ~Subestación,
    ~Base de origen]
  any.contact: [Número de contacto, Número de teléfono, Medio de contacto, Meio de contato, Teléfono / Radio, Radio / Celular, Canal / Teléfono,
    Teléfono / Frecuencia, Teléfono de emergencias, Teléfono de urgencias, Teléfono móvil, ~Radio, ~Móvil, ~Canal, ~Frecuencia, ~Comunicación]
  any.location: [Ubicación actual, Lugar de trabajo, Zona de trabajo, Área de trabajo, Local de atuação, Área de atuação, ~Sector, ~Zona,
    ~Área, ~Punto, ~Base, ~Barrio, ~Bairro, ~Ponto de apoio, ~Punto de apoyo, ~Punto de espera, ~Apostadero, ~Referencia, Queda en, Fica em,
    Se ubica en]
  any.people: [Total de personas, Total de personal, Total de elementos, Fuerza, Estado de fuerza, Número de bomberos, Cantidad de bomberos,
    Número de voluntarios, Personal a bordo, Cantidad de integrantes, Cuántos vienen, ~Bomberos, ~Voluntarios, ~Vol., ~BM, ~Hombres,
    ~Equipe, ~Cantidad, Cuántos son, Quantos são, Número de hombres, Número de combatientes, Elementos, Efectivos, Integrantes, Dotación,
    Guarnição]
  any.notes: [Información adicional, Observaciones generales, ~Novedades, ~Detalle, ~Situación / Observaciones, Otros datos, ~Otros,
    ~Outros, ~Pendientes, ~Algo más que informar]
  any.instructions: [Indicaciones especiales, Instrucciones de seguridad, ~Precauciones, ~Medidas de seguridad, ~Observaciones, ~Notas,
    ~Ojo, ~Atención, ~Importante, ~Cuidados, ~Avisos, ~Recordar, ~Lembretes, ~Reglas, ~Normas]
  any.prepared_at: [Fecha de emisión, Data de emissão, Elaborado el, Elaborado em, Emitido, Emitido em, ~Actualizado, ~Última actualización, ~Atualizado em,
    ~Fecha de actualización, ~Hora de corte, ~Fecha del reporte]
  any.prepared_by: [Nombre de quien elabora, Realizó, ~Registró, ~Registrado por, ~Responsable, ~Informa, ~Reporta, ~Informó, ~Elaboración,
    ~Elaboração, ~Firma quien informa, ~Quien informa, ~Hizo el plan, ~Responsable del documento, ~Anotó]
  any.approved_by: [Revisado y aprobado por, Revisó y aprobó, Revisó y autorizó, ~Validó, ~Validado por, ~Ciente, ~Revisó, ~Revisado por,
    ~Conforme, ~Lo autoriza, ~Enterado]
  any.safety_message: [Recomendaciones de seguridad, Medidas de seguridad, Instrucciones de seguridad, Nota de seguridad,
    Aviso de seguridad, Alerta de seguridad, Consideraciones de seguridad, Normas de seguridad, Riesgos y medidas de seguridad, ~Seguridad,
    ~Precauciones, Briefing de salud y seguridad, Charla de seguridad, Seguridad del personal, ~Recomendaciones, ~Advertencias, ~Cuidados,
    Recado de segurança, Orientações de segurança, Seguridad primero, ~Ojo, ~Atención, ~Mensaje para el personal, ~Mensaje al personal,
    ~Recado, ~Alertas, ~Aviso a las brigadas, ~Riesgos del periodo]
  any.objective: [Descripción del objetivo, Objetivo operacional, Objetivo del periodo, Objetivo específico, ~Meta, ~Qué se quiere lograr,
    ~Qué queremos lograr, ~Qué vamos a hacer, ~O que vamos fazer, ~Qué, ~Propósito, ~Resultado esperado]
  any.objectives: [Objetivos operacionales, Objetivos del periodo, Objetivos específicos, "Objetivos, estrategias y tácticas", ~Metas,
    Objetivos del día, Objetivos del turno, Objetivos de la jornada, Objetivos de hoy, ~Qué queremos lograr, ~Qué vamos a hacer,
    ~O que vamos fazer, ~Qué hay que lograr, ~Propósitos]
  any.strategy: [~Cómo, ~Método, ~Línea de acción, ~Cómo hacerlo, ~Como fazer]
  any.tactic: [Acciones tácticas, ~Acciones, ~Tareas, ~Maniobra, ~Con qué]
  any.staging_area: [Ubicación del área de espera, Área de reunión, ~Punto de reunión, ~Punto de encuentro, Punto de espera,
    Ponto de espera, ~Estacionamiento, ~Área de estacionamento, ~Concentración de recursos]
  any.responsible: [Persona de contacto, Médico responsable, Médico a cargo, ~Médico, ~Jefe, ~Director, ~Contacto, ~Enlace, ~Paramédico,
    ~Tripulación, ~Enfermero, ~Socorrista]
  entry.text: [Descripción de la actividad, Descripción de la novedad, Descripción de los hechos, Actividad / Novedad, Evento / Acción,
    Acción realizada, Ocurrencia, Ocorrência, Ocorrências, Sucesos, Qué pasó, Qué ocurrió, Qué sucedió, Qué se hizo, O que aconteceu,
    O que foi feito, Histórico, Relato, Actividad o evento, Eventos relevantes, Ocorrência / Providência, ~Registro, ~Anotación, ~Reporte,
    ~Mensaje, ~Asunto, ~Observaciones, Descripción de la actividad realizada, Actividad realizada, Qué hicieron, Qué hizo, O que fez,
    O que fizeram, Lo ocurrido, ~Trabajo realizado, ~Serviço executado, ~Resumen, ~Comentario, ~Informe, ~Parte, Descreva o que foi feito,
    Describa lo que se hizo, Lo que se hizo, Cronología]
  entry.at: [Hora del evento, Hora de la actividad, Hora de la novedad, Hora del reporte, Hora de registro, Cuándo, Quando, Momento, GDH,
    Cuándo ocurrió, Cuándo pasó, Quando aconteceu, Quando ocorreu, A qué hora ocurrió, Fecha del hecho, Hora de la ocurrencia, ~Inicio,
    ~Desde, Fecha de la actividad, Fecha del evento]
  facility.name: [Establecimiento, Estabelecimento, Nombre del establecimiento, Nombre de la instalación, Denominación, ~Unidad, ~Recurso, ~Institución,
    ~Identificación, ~Centro]
  facility.location: [Dirección / Ubicación, Posicionamiento, ~Punto de espera, ~Ciudad, ~Municipio, ~Posición]
  facility.service: [Servicios que presta, Especialidades, Especialidad, Capacidad de atención, Tipo de atención, Tipo de atendimento,
    ~Capacidad, ~Capacidade, ~Atención, ~Nivel de atención, ~Nivel, ~Tipo, ~Referência, ~Complejidad, Qué ofrece, Qué brinda, O que oferece,
    Qué atiende, Atención que presta, Atiende, Atende]
  incident.name: [Nombre del operativo, Nome da operação, Denominación del incidente, Operativo, Operação, Simulacro, Nombre del simulacro,
    ~Denominación, ~Operación, ~Acto, ~Caso, ~Asunto, ~Servicio, Nombre del servicio, Nombre del acto, Nombre del siniestro, Nombre del incendio]
  incident.number: [Folio del incidente, Código del incidente, Número de parte, Número de expediente, Número de reporte, Número de servicio, Protocolo,
    Número do protocolo, Número do BO, Número do REDS, Incidente número, ~Parte, ~Expediente, ~Código, ~REDS, ~BO, ~RAI, ~Clave]
  incident.location: [Lugar del evento, Lugar de los hechos, ~Municipio, ~Comuna, ~Paraje, ~Cantón, ~Distrito, ~Ciudad, ~Cidade, ~Sector,
    ~Centro de trabajo, ~Predio, ~Zona, ~Barrio, ~Bairro]
  incident.started: [Fecha de inicio, Hora de inicio, Fecha de ocurrencia, Inicio del incidente, Fecha del evento, ~Hora de la alarma,
    ~Hora del aviso, ~Hora del llamado, ~Fecha de detección, Data do fato, Fecha del hecho, Ocurrió el, Cuándo empezó, Quando começou,
    ~Cuándo, ~Hora del despacho, ~Hora de despacho, ~Acionamento, ~Alarma, ~Aviso recibido, ~Detectado]
  incident.agency: [Institución responsable, Institución a cargo, Institución líder, Entidad responsable, Órgão responsável, Órgão coordenador, Institución que reporta]
  organization: [Estructura de mando, Estructura del SCI, Estructura organizacional, Asignación de posiciones, Cadena de mando,
    Estado mayor, Staff, Mandos, Quién es quién, Quem é quem, Equipo de mando, Equipe de comando, Autoridades, Escala de serviço,
    Rol de mandos, Responsables]
  organization.name: [Responsable, Nombre del responsable, Titular, Persona asignada, Asignado, Asignado a, Ocupante, Designado, Quién,
    ~Persona, ~Personal, Quién lo ocupa, Asume, ~Oficial]
  organization.unit: [Unidad a cargo, División / Grupo / Rama, División, Grupo, Rama, ~Sector, ~Frente]
  organization.reports_to: [Jefe inmediato, Superior inmediato, Reporta-se a, Subordinação, Se reporta con]
  briefing.nature: [Descripción del incidente, Tipo de emergencia, Tipo de evento, Tipo de ocorrência, Situación actual, Situación inicial,
    Descripción de la situación, Qué pasó, O que aconteceu, ~Situación, ~Descripción, ~Antecedentes, Situación encontrada, Qué ocurre,
    Cenário, Escenario, ~Hechos, ~Panorama, ~Motivo, ~Qué tenemos, ~O que temos, Qué se encontró, Situación al llegar,
    Situación a la llegada, ~Evaluación, ~Quadro, ~Características]
  briefing.threats: [Riesgos identificados, Amenazas y riesgos, Riesgos asociados, Peligros identificados, ~Qué puede pasar,
    ~O que pode acontecer, ~Riesgo de propagación, ~Exposiciones]
  briefing.affected_area: [Superficie afectada, Zona de afectación, Afectación, ~Daños, Superficie quemada, Área queimada,
    Sectores afectados, ~Extensión, ~Alcance, ~Sector amagado, ~Área amagada, ~Magnitud, ~Hectáreas, ~Superficie]
  briefing.isolation: [Área aislada, Zona de aislamiento, Perímetro de seguridad, Área isolada, ~Radio de evacuación, ~Cierre de calles,
    Cierre perimetral, Perímetro, ~Cortes de tránsito, ~Interdição, ~Bloqueos]
  briefing.entry_route: [Acceso, Ingreso, Entrada, Vía de acceso, Por dónde entrar, Entrar por, Llegar por, Chegar por, Cómo llegar,
    Como chegar, Acceso de unidades]
  briefing.exit_route: [Salida, Egreso, ~Ruta de evacuación, ~Ruta de escape, ~Rota de fuga, Por dónde salir, Salir por, Retirarse por,
    Sair por, Cómo salir, Salida de unidades]
  briefing.channels: [Frecuencias, Canales de radio, ~Comunicaciones, Rede rádio, ~Radio]
  briefing.actions: [Acciones realizadas, Acciones tomadas, Acciones iniciales, Cronología, Cronologia, Cronología de acciones, Sucesos,
    Hechos, Linha do tempo, Línea de tiempo, Providências adotadas, Secuencia de eventos]
  periods.number: [~Turno, ~Jornada]
  periods.start: [Vigencia desde, Válido desde, Vigente desde, Inicio del turno, Del]
  periods.end: [Vigencia hasta, Válido hasta, Vigente hasta, Fin del turno, Al]
  periods.emphasis: [Prioridades del mando, Intención del comandante, Diretrizes do comando, Énfasis del comandante, ~Prioridades,
    ~Prioridad, Intención del mando, Directriz del comandante, Orientación del mando, Mensaje del comandante, ~Lineamientos, ~Directrices,
    ~Diretrizes, ~Foco]
  periods.weather: [Condiciones meteorológicas, Condiciones del tiempo, Pronóstico meteorológico, Previsión del tiempo,
    Previsão meteorológica, Previsão, Previsión, Reporte meteorológico, Clima esperado, Tiempo previsto, Tiempo atmosférico, Clima previsto]
  periods.objectives.on_scene: [Recursos disponibles, Recursos asignados, Recursos en escena, Recursos empregados, ~Recursos, Se tiene,
    Tenemos, Temos, Hay, Con qué contamos, Disponibles, Existentes, Recursos que se tienen, Recursos en sitio, Recursos con que se cuenta,
    Medios disponibles]
  periods.objectives.to_order: [Recursos requeridos, Recursos necesarios, Recursos faltantes, Por pedir, Recursos solicitados, Falta,
    Se necesita, Recursos adicionales, Apoyo requerido, Recursos por solicitar, Nos falta, Qué falta, Qué pedir, O que falta, O que pedir]
  periods.objectives.assignment: [Asignado a, Unidad responsable, ~Responsable, ~Quién, ~Ubicación, ~División, ~Grupo, ~Sector,
    Lugar asignado, Quién ejecuta, Quem executa, ~Frente, ~Dónde, ~Encargado]
  periods.assignments: [Asignación de recursos, Distribución de recursos, Distribución de tareas, Distribuição das equipes, Órdenes de trabajo, Plan de trabajo]
  periods.assignments.unit: [División, Grupo, Sector, Frente, Frente de trabajo, Sector / División, Unidad operativa, ~Setor, ~Zona, ~Área,
    ~Flanco, ~Nombre]
  periods.assignments.work: [Trabajo asignado, Trabajo a realizar, Tareas asignadas, Misión general, Misión de la división, Asignación de trabajo, ~Misión,
    ~Tarea, ~Objetivo, ~Asignación]
  periods.assignments.resources: [Medios, Unidades asignadas, Viaturas, Equipes, Brigadas, Recursos de la división]
  periods.assignments.resources.id: [Vehículo, Unidad / Recurso, Recurso / Unidad, Recurso asignado, Brigada, Cuadrilla, Escuadra, Equipe,
    Viatura / Equipe, Brigada / Recurso, Número económico, Nombre del recurso, ~Unidad, ~Equipo, ~Guarnição, Esquadrão, Patrulla, ~Quién va]
  periods.assignments.resources.leader: [Jefe, Jefe de brigada, Jefe de cuadrilla, Jefe de unidad, Jefe de dotación, Jefe de equipo,
    Líder de equipo, Líder de brigada, Oficial a cargo, OBAC, Comandante de la guarnição, Chefe de guarnição, Chefe de equipe,
    Nombre del líder, ~Mando, ~Comandante, ~Supervisor, ~Oficial, Capataz, Cabo de cuadrilla, Quién manda, ~Guía]
  periods.assignments.resources.task: [Tarea asignada, Tarea específica, Tarea a realizar, Actividad, Actividad asignada, Trabajo,
    Trabajo asignado, Trabajo a realizar, Táctica, Emprego, ~Función, ~Descripción, ~Objetivo, Qué hace, Qué debe hacer, O que fazer,
    Cometido, ~Serviço, ~Orden, ~Atribuição, Qué van a hacer, Qué va a hacer, Qué harán, O que vai fazer, O que faz, Qué le toca]
  periods.assignments.resources.location: [Punto de reporte, Punto de presentación, Lugar de presentación, Local de apresentação, ~Destino,
    Se presenta en, ~Punto de encuentro, ~Ponto de encontro, ~Punto de inicio]
  periods.assignments.contacts.contact: [Canal, Frecuencia, Canal / Frecuencia]
  periods.channels: [Frecuencias, Plan de frecuencias, Red de comunicaciones, Redes, Radios, Redes de rádio, Cuadro de frecuencias, Canales de radio]
  periods.channels.system: [Medio, Tipo de equipo, Tipo de radio, Banda, Faixa, Medio de comunicación, ~Tipo, ~Radio]
  periods.channels.channel: [Canal / Teléfono, Frecuencia / Teléfono, Talkgroup, Grupo de conversación, ~Nombre, ~Teléfono,
    Grupo de llamada, ~Memoria, Canal primario, Canal principal, Canal asignado]
  periods.channels.assigned_to: [Usuarios, Usuário, Quién lo usa, Quem usa, Usado por, Utilizado por, ~Unidad, ~Grupo, ~División, ~Área,
    ~Responsable, ~Uso, ~Para, Quién lo ocupa, Para quién, Quiénes, Operado por, ~Destinatario, ~Equipes, Quién, Quién habla, Quem fala,
    Quién lo utiliza, Quién lo tiene, Quién lo lleva, Com quem fica, Com quem está]
  periods.channels.function: [Uso, Finalidad, Finalidade, Propósito, Utilización, Utilização, Emprego, ~Red, ~Rede, Para qué, Empleo,
    Tipo de canal, ~Objetivo, ~Aplicación, ~Servicio, Función del canal]
  periods.channels.number: [~Número, ~Canal]
  periods.channels.rx: [RX, Recibe, ~Frecuencia]
  periods.channels.tx: [TX, Transmite]
  periods.channels.rx_tone: [~Tono]
  periods.channels.location: [Cobertura, Área de cobertura]
  periods.channels.mode: [Modalidad, Analógico / Digital]
  periods.medical: [Plan sanitario, Atención médica, Apoyo médico, Plano de saúde, Recursos médicos, Servicios médicos]
  periods.medical.notes: [Procedimiento de emergencia, Procedimientos de emergencia médica, Procedimiento médico,
    Procedimiento en caso de accidente, En caso de accidente, Em caso de acidente, Instrucciones médicas, ~Procedimiento, ~Instrucciones,
    ~Instrucciones especiales, Si alguien se accidenta, Si alguien se lesiona, Se alguém se ferir, Qué hacer en caso de accidente]
  periods.medical.air_rescue: [Rescate aéreo, Evacuación aérea, Evacuación aeromédica, Resgate aéreo]
  periods.medical.stations: [Puestos médicos, Puesto médico, Puesto médico avanzado, Puestos de atención, Puestos de atención médica, Puestos de socorro,
    Puestos de primeros auxilios, Puesto, PMA, Postos médicos, Posto médico avançado, Postos de atendimento, Estaciones médicas, Primeros auxilios, Atención en el sitio,
    Puestos sanitarios]
  periods.medical.stations.name: [Puesto, Posto, Puesto médico, Instalación, Nombre del puesto]
  periods.medical.ambulances: [Transporte médico, Transporte sanitario, Unidades de traslado, Medios de traslado, Traslados, Ambulancias disponibles, Remoção]
  periods.medical.ambulances.name: [Servicio de ambulancia, Vehículo, Indicativo, Prefixo, ~Servicio, ~Proveedor]
  periods.medical.ambulances.life_support: [Soporte, Soporte vital, Tipo de soporte, Tipo de ambulancia, ~Nivel, ~Tipo]
  periods.medical.hospitals: [Hospitales de referencia, Hospitales de derivación, Hospitales receptores, Centros asistenciales,
    Centros de salud, Centros hospitalarios, Centros de derivación, Red hospitalaria, Rede hospitalar, Unidades de saúde,
    Establecimientos de salud, Clínicas y hospitales, Casas de salud, Efectores, Unidades médicas de referencia]
  periods.medical.hospitals.name: [Centro asistencial, Centro de salud, Centro hospitalario, Hospital de referencia, Hospital / Clínica,
    Unidade de saúde, Nosocomio, Casa de salud, IPS, Efector, Institución de salud, Centro receptor, Centro médico, ~Destino]
  periods.medical.hospitals.air_time: [Tiempo aéreo, Tiempo de traslado aéreo, Traslado aéreo, Por aire, Tiempo de vuelo, Tempo de voo,
    Tempo aéreo, Aire, Aéreo, En helicóptero]
  periods.medical.hospitals.ground_time: [Tiempo terrestre, Tiempo de traslado terrestre, Traslado terrestre, Por tierra, Tempo terrestre, Por terra, Tempo por terra, Tierra, Terra,
    Tiempo en ambulancia, Tiempo en vehículo, Tempo de viatura, Tempo de ambulância, Tempo de carro,
    ~Tiempo de traslado, ~Tiempo, ~Tempo, ~Tempo de deslocamento, ~Tiempo de viaje, ~Tiempo de llegada, ~Tiempo estimado, ~Tempo estimado, ~Minutos]
  periods.medical.hospitals.trauma_center: [Trauma, Atiende trauma]
  periods.medical.hospitals.burn_center: [Quemados, Unidad de quemados, Atiende quemados]
  periods.medical.hospitals.helipad: [Helipunto, Heliporto, Helipista, Recibe helicóptero, Pouso de helicóptero]
  victim_registers.place: [Puesto de atención, Punto de atención, Lugar de atención, Local de atendimento, Puesto de triaje, ~Puesto, ~Posto, ~Área, ~Lugar, ~Local]
  victim_registers.responsible: [Responsable del puesto, Responsable del ACV, Encargado del ACV, Responsable de triaje, Médico responsable,
    Médico a cargo, ~Paramédico a cargo, Efectivo a cargo, Oficial a cargo, Quién registra]
  victim_registers.victims: [Lesionados, Heridos, Relación de lesionados, Lista de pacientes, Personas atendidas, Pacientes atendidos, Triage, Triaje]
  victim_registers.victims.name: [~Identificación, ~Afectado, Persona atendida, Datos del paciente, ~Evacuado, ~Atendido]
  victim_registers.victims.sex: [M/F, H/M, F/M]
  victim_registers.victims.triage: [Color, Color de triaje, Código de triaje, Clasificación START, START, Classificação de risco, Prioridad,
    Color de tarjeta, Cor do cartão, Categoría de triaje, ~Gravedad, ~Gravidade, ~Código, ~Categoría, ~Tarjeta, ~Estado, ~Condición,
    Triage final, Triage secundario, Reclasificación, Clasificación final, Reclassificação]
  victim_registers.victims.destination: [Hospital de destino, Hospital receptor, Centro asistencial, Centro de salud, Centro de derivación,
    Nosocomio, Unidade de destino, Unidade de saúde, Destino final, A dónde fue trasladado, A qué hospital fue trasladado, Llevado a,
    Levado para, ~Traslado, Evacuado a, Casa de salud, Centro receptor, Centro médico, Establecimiento de salud, IPS, Efector, Enviado a,
    ~A dónde, ~Para onde]
  victim_registers.victims.transport: [Ambulancia, Unidad de traslado, Unidad que traslada, Medio de traslado, Medio de transporte,
    Vehículo, Quién traslada, Quién lo trasladó, Trasladado en, Trasladó, Conduzido por, Viatura de transporte, Ambulancia que traslada,
    ~Unidad, ~Medio, ~Traslado, Lo lleva, En qué se fue, ~Móvil, ~Viatura, ~Prefixo]
  victim_registers.victims.at: [Hora de traslado, Hora de atención, Hora de registro, Hora de triaje, ~Hora de salida, ~Hora de ingreso, ~Hora de llegada]
  resources: [Unidades, Vehículos, Viaturas, Estado de fuerza, Medios, Material mayor, Check-in, Control de ingreso, Registro de recursos, Control de unidades,
    Control de vehículos, Controle de viaturas, Mapa força, Mapa da força, Recursos en escena, Recursos en el lugar, Recursos empregados, Registro de llegada]
  resources.id: [Número económico, Número de unidad, Número de móvil, Número de carro, Número interno, Interno, Indicativo de radio, Clave de radio, Unidad / Indicativo,
    ~Unidad, ~Vehículo, ~Recurso, ~Nombre del recurso, ~Nombre de la unidad, ~Nombre, ~Brigada, ~Número]
  resources.kind: [Clase de unidad, Clase y tipo, Categoría, Descripción del recurso, Qué recurso, ~Tipo de recurso, ~Tipo de unidad,
    ~Tipo de vehículo, ~Tipo, ~Vehículo, ~Unidad, ~Descripción, ~Equipo, Tipo de máquina, Tipo de maquinaria, Tipo de carro,
    Recurso solicitado, Recursos solicitados, ~Viatura, ~Móvil, ~Máquina]
  resources.type: [Tipificación, Nivel, ~Capacidad]
  resources.requested_by: [Quién solicita, Quién lo solicitó, Solicitó, Solicitud por quién, Requerido por, Acionado por, Ordenado por]
  resources.requested_at: [Solicitado, Hora de solicitud, ~Despacho, ~Hora de despacho, ~Activación, ~Hora de aviso, Hora de llamado,
    Fecha de requerimiento, ~Alerta, ~Requerido]
  resources.expected_at: [Llegada estimada, Hora prevista, Hora estimada, Previsão de chegada, Previsão, Se espera a las]
  resources.arrived_at: [Entrada, Ingreso, Hora de registro, Llegada al lugar, Llegada a escena, Hora en el lugar, Hora no local,
    Presentación, ~En el lugar, ~Desde, ~Inicio, ~Alta]
  resources.released_by: [Quién desmoviliza, Desmovilizado por quién, Desmovilizó, Salida autorizada por, ~Autorizado por]
  resources.released_at: [Salida, Egreso, Hora de retiro, Salida del lugar, ~Retorno, ~Regreso, ~Regresso, ~Hasta, ~Término, ~Baja,
    Hora de regreso, Retorno a base, Término do emprego]
  resources.plate: [Número de placa, Número de matrícula]
  resources.status: [Condición, Disponibilidad, Disponibilidade, Situación, Estado operativo]
  resources.assigned_to: [Sector asignado, División asignada, Frente asignado, Área asignada, Setor de emprego, Emprego, División / Grupo, ~División, ~Grupo, ~Sector, ~Setor,
    ~Frente, ~Destino, ~Misión]
  resources.location: [~Dónde está, ~Posición]
  resource_registers.place: [Punto de registro, Puesto de registro, Punto de control, Punto de ingreso, Lugar de check-in,
    Local de recepção, ~Área de espera, ~Lugar, ~Local, ~Puesto, ~Posto]
  resource_registers.recorders: [Nombre de quien registra, Registró, ~Elaboró, ~Elaborado por, ~Preparado por, ~Responsable, ~Encargado del área de espera, ~Operador]
  periods.activity_logs: [Bitácora, Bitácora de actividades, Bitácora de operaciones, Libro de novedades, Libro de guardia, Novedades, Parte de novedades, Minuta,
    Diario de operaciones, Diário de bordo, Diário de operações, Livro de ocorrências, Registro de eventos, Registro de ocorrências]
  periods.activity_logs.unit: [División, Grupo, Sector, Brigada, Equipe, Frente, Unidad o sección, Unidad que reporta, ~Sección, ~Área,
    ~Setor, ~Equipo, ~Compañía, ~Cuadrilla, ~Guarnição, ~Dotación]
  periods.activity_logs.name: [Líder, Jefe de unidad, Líder de la unidad, Oficial a cargo, Nombre del responsable, Nombre de quien reporta,
    Quién reporta, Reportado por, ~Jefe, ~Supervisor, ~Registrado por, ~Relator, Quién registra, Jefe de brigada, Jefe de equipo,
    Líder de equipo, Líder del equipo, Chefe da equipe, Jefe de cuadrilla, Comandante da guarnição, Responsable del equipo,
    Responsável pela equipe, Responsable de la brigada, Responsable de la unidad, ~Oficial]
  periods.activity_logs.personnel: [Integrantes, Equipe, Personal a cargo, Personal de la unidad, Composição da equipe]
  periods.activity_logs.personnel.name: [Brigadistas, Brigadistas del equipo, Brigadistas da equipe, Integrantes del equipo, Integrantes da equipe]
  periods.activity_logs.entries: [Eventos, Novedades, Ocorrências, Actividades realizadas, Bitácora]
  demobilizations.unit: [Recurso, Unidad liberada, Recurso liberado, Unidad o recurso, Vehículo, Unidad que se retira,
    Recurso que se retira, Recurso a desmovilizar, Recurso desmobilizado, Equipe, Recurso que se libera, Quién se va,
    Unidad que se desmoviliza]
  demobilizations.finance: [Adm/Fin, Adm. y Fin., Adm. e Fin., Adm. y Finanzas, Adm. e Finanças]
  demobilizations.estimated_end: [Salida prevista, Hora estimada de salida, Liberación prevista, ~Hora de salida, Previsão de saída,
    Salida estimada]
  periods.area_commands.needs.required: [Cantidad requerida, Necesidad, Solicitados, Piden, Pedem, Pedido]
  periods.area_commands.needs.available: [Disponibles, Cantidad disponible, Existencia, ~Asignados, Tienen, Têm, Hay, Cuenta con,
    Existentes]
  messages.text: [Cuerpo del mensaje, Texto del mensaje]
  organization.position: [~Atribuição, ~Responsabilidad]
  periods.assignments.resources.people: [~Total, ~Número]
  periods.channels.notes: [~Restricciones]
  periods.medical.hospitals.service: [Qué atiende, Capacidad resolutiva, Nivel de complejidad, ~Atiende, ~Perfil]
  victim_registers.victims.age: [Faixa etária, ~Ed.]
  checklist.signed_by: [Jefe que firma, Liberado por, ~Jefe de sección, ~Responsable, ~Firma, ~Visto bueno, ~Autorizó, ~Nombre,
    Quién verificó, Quem conferiu, Verificado por, Conferido por, Revisado por, Firma el jefe, Quién firma, Quem assina, Firmó]
  checklist.completed: [Cumplido, Cumple, Listo, OK, Verificado, Conferido, Liberado, Realizado, Hecho, Feito, ~Estado, Revisado, Conforme,
    Visto, Completó, Terminó, Todo en orden, Sin pendientes, Al día]
  periods.medical.hospitals.location: [~Comuna]
  briefing.command_post: [Dónde está el PC, PC ubicado en, ~Base de operaciones, ~Comando instalado en]
  periods.assignments.resources.notes: [~Instrucciones, ~Herramientas]
  periods.medical.stations.paramedics: [Hay paramédico, Tem socorrista]
  periods.area_commands.needs.priority: [Prioridad, ~Orden]
  checklist.notes: [Pendientes, Pendências, Pendientes / Comentarios]
  facility.contact: [~Radio, ~Frecuencia, ~Canal, ~Indicativo, Teléfono / Radio, Radio / Teléfono, Teléfono de urgencias, Cómo llamar,
    Cómo contactar]
  periods.safety_analysis.hazards.mitigation: [Medida de control, Medidas de control, Control, Medidas preventivas]
  periods.assignments.level: [~Posición, Nivel de la unidad]

# As in words.yaml: what labels mean on one form, or on `any`.
forms:
  any:
    incident.name: [Nombre del operativo, Nome da operação, Operativo, Operação, Simulacro, Denominación del incidente, ~Operación, ~Acto,
      ~Caso, Evento, Emergencia, Siniestro, Ocorrência, Cómo se llama el incidente, Nombre del servicio, Nombre del acto,
      Nombre del incendio]
    incident.number: [Folio del incidente, Código del incidente, Número de parte, Número de expediente, Protocolo, Incidente número, ~Folio,
      ~Expediente, ~Parte, ~Número de reporte, ~Número de servicio, ~Número do BO, ~REDS, ~Número de acto, ~Número de salida,
      ~Número de despacho, ~Número de caso, ~Número de intervención, ~Radicado, ~Correlativo, ~Número de registro, ~Número]
    incident.location: [Lugar del evento, Lugar de los hechos, ~Lugar, ~Ubicación, ~Municipio, ~Comuna, ~Paraje, ~Barrio, ~Bairro,
      Dónde ocurrió, Ubicación exacta, Lugar exacto, ~Cantón, ~Distrito, ~Ciudad, ~Cidade, ~Parroquia, ~Vereda, ~Colonia]
    incident.started: [Inicio del incidente, Fecha y hora de inicio del incidente, Fecha del incidente, Data do fato, Fecha del hecho,
      Ocurrió el, ~Fecha y hora de inicio, ~Inicio, Cuándo empezó, Quando começou, ~Hora del despacho, ~Hora de la alarma,
      ~Fecha de ocurrencia, ~Hora del aviso, ~Hora del llamado]
    incident.agency: [Institución responsable, Institución a cargo, Órgão responsável, ~Institución]
    periods.number: [Vigencia, Vigência, Validez, Horario del periodo, Horario operacional, Duración del periodo, ~Turno, ~Jornada,
      Ciclo operacional, ~Ciclo, ~Plan número, ~PAI número]
    periods.start: [Vigencia desde, Válido desde, Vigente desde, Inicio del turno, Periodo desde, Del, Rige desde, Válido de]
    periods.end: [Vigencia hasta, Válido hasta, Vigente hasta, Fin del turno, Periodo hasta, Al, Rige hasta]
    ignored: [Campo, Dato, Datos, Valor, Concepto, Item, Información, Información general, Datos generales, Dados gerais, Firmas,
      Assinaturas, Nombre y firma, Nome e assinatura, Firma y sello, Firma y aclaración, Encabezado, Identificación del incidente,
      Datos del incidente, Rubro, Aspecto, Tema, Descripción del campo, Ítem / Periodo]
  incident:
    title: [Portada, Carátula, Capa, General, Geral, Datos, Dados, Información general, Ficha del incidente, Identificación del incidente]
  "201":
    title: [Evaluación inicial, Informe inicial, Reporte inicial, Relatório inicial, Situación inicial]
  "202":
    title: [Plan de acción, Plano de ação, Plan, Plano, Plan operativo, Objetivos, Objetivos del incidente, Objetivos del periodo,
      Plan de operaciones, Plano de operações]
  "203":
    title: [Organigrama, Estructura, Estructura de mando, Estructura organizacional, Organización del incidente, Asignación de posiciones,
      Cargos, Mandos, Staff, Escala de serviço, Listado de cargos, Quién es quién, Rol de mandos, Relevo de mandos, Relevos,
      Personal del puesto de comando]
  "204":
    title: [Asignación de recursos, Asignación de tareas, Distribución de recursos, Tareas, Missões, Divisiones, Sectores, Frentes, Orden de trabajo]
  "205":
    title: [Plan de radiocomunicaciones, Plan de frecuencias, Frecuencias, Radio, Radios, Red de comunicaciones, Cuadro de comunicaciones,
      Plan de telecomunicaciones, Telecomunicaciones, Rede rádio, Quadro de frequências]
  "206":
    title: [Plan sanitario, Salud, Sanidad, Atención médica, Apoyo médico, Recursos médicos, Plan de atención médica, Plano de atendimento,
      Plano de saúde, Plan de salud, Plan de evacuación médica]
    periods.medical.approved_by: [Revisado por, Revisó]
  "207":
    title: [Lesionados, Triage, Registro de pacientes, Relación de lesionados, Lista de víctimas, Control de víctimas, Pacientes atendidos,
      Control de pacientes, Control de lesionados, Relação de vítimas, Heridos, Feridos, Triagem, Censo de lesionados]
  "211":
    incident.location: [~Lugar, ~Ubicación]
    title: [Unidades, Vehículos, Estado de fuerza, Material mayor, Check-in, Control de ingreso, Registro de recursos, Control de unidades,
      Control de vehículos, Mapa força, Registro de llegada, Registro de entrada, Medios, Control de ingreso y salida, Control de medios,
      Controle de meios, Ingreso de recursos, Entrada de recursos, Tarjeta de recurso, Tarjetas de recursos]
  "214":
    title: [Bitácora de actividades, Bitácora de operaciones, Libro de novedades, Libro de guardia, Novedades, Parte de novedades, Minuta,
      Diario de operaciones, Diário de bordo, Livro de ocorrências, Registro de eventos, Registro de ocorrências, Diario, Libro de registro]
  "221":
    title: [Liberación de recursos, Liberación de recurso, Liberação de recurso, Hoja de salida, Lista de chequeo de salida, Checklist de desmobilização]
  "222":
    title: [Comando de área, Prioridades entre incidentes, Recursos críticos]
    ignored: [Faltan, Faltante, Déficit, Brecha]

# Labels whose values are each one line of a longer field, and keep their label there.
parts:
  periods.weather: [Temperatura, Temp., Temperatura máxima, Temperatura mínima, Viento, Vientos, Vento, Ventos, Dirección del viento, Velocidad del viento, Humedad,
    Humedad relativa, HR, Umidade, Umidade relativa, Lluvia, Chuva, Precipitación, Precipitação, Probabilidad de lluvia, Cielo, Céu, Visibilidad, Visibilidade]

# The columns that a person's name may be spread over, in the order in which the name is written.
name_parts:
  - [Nombre, Nombres, Nome, Primer nombre, Primeiro nome, Nombre pila, First name]
  - [Segundo nombre]
  - [Apellido, Apellidos, Sobrenome, Apellido paterno, Primer apellido, Ap. paterno, Paterno,
    1er apellido, Apellido 1, Surname, Last name]
  - [Apellido materno, Segundo apellido, Ap. materno, Materno, 2do apellido, 2º apellido, 2° apellido, Apellido 2]

# Words that probably mean a term. On a sheet they are taken for it, with a warning.
terms:
  status:
    available: [Libre, Livre, Listo, Lista, Pronto, Pronta, Operativo, Operativa, En base, Na base, En reserva, Reserva, Aguardando,
      De prontidão, Para servicio, Pronta para emprego, Pronto para emprego, Lista para trabajar, Listo para trabajar, En cuartel,
      No quartel]
    assigned: [En escena, En el lugar, En sitio, No local, Em cena, Trabajando, Operando, En operación, Em operação, Atuando, Em atuação, Em atendimento, Em combate,
      En combate, Activo, Activa, Ocupado, Ocupada, Desplegado, Desplegada, En servicio, Em uso]
    unavailable: [En descanso, Descanso, Em descanso, Descansando, En rehabilitación]
    out_of_service: [Averiado, Averiada, Descompuesto, Descompuesta, En taller, En mantenimiento, Em manutenção, Manutenção, Mantenimiento, En reparación, En panne,
      Quebrado, Quebrada, Avariada, Avariado, Dañado, Dañada, Falla mecánica, Pane, No operativo, No operativa]
  triage:
    red: [Grave, Crítico, Crítica, I, "1", T1]
    yellow: [Moderado, Moderada, Urgente, Demorado, Mediana gravedad, II, "2", T2]
    green: [Leve, Menor, Ambulatorio, III, "3", T3]
    black: [Muerto, Muerta, Morto, Morta, Sin vida, Expectante, IV, "4", "0"]
  care_place:
    medical_unit: [Unidad médica del incidente]
  life_support:
    advanced: [UTI, Alta complejidad, Terapia intensiva, Tipo III, Tipo D]
    basic: [Baja complejidad, Urgencias básicas, Tipo B]
  position:
    incident_commander: [Coordinador General, Coordenador Geral, Oficial a Cargo, OBAC, Jefe del Incidente, Jefe de la Emergencia,
      Director del Incidente, Mando Único, Comandante a Cargo, Comandante do Socorro, Jefe del Operativo, Quién está al mando, Al mando,
      Quem comanda, Responsable del incidente, Responsable de la emergencia, Comandante del Puesto de Mando]
    communications_unit_leader: [Comunicaciones, Comunicações, Jefe de Comunicaciones, Encargado de Comunicaciones, Oficial de Comunicaciones, Líder de Comunicaciones]
    medical_unit_leader: [Jefe Médico, Encargado de Salud, Oficial Médico, Coordinador Médico, Médica, Sanidad]
    planning_chief: [Planes, Planos, Oficial de Planificación, Encargado de Planificación, Responsable de Planificación,
      Coordinador de Planificación]
    operations_chief: [Oficial de Operaciones, Encargado de Operaciones, Responsable de Operaciones, Coordinador de Operaciones,
      Coordenador de Operações]
    logistics_chief: [Oficial de Logística, Encargado de Logística, Responsable de Logística, Coordinador de Logística,
      Coordenador de Logística]
    resources_unit_leader: [Recursos]
    situation_unit_leader: [Situación, Situação]
    documentation_unit_leader: [Documentación, Documentação]
    demobilization_unit_leader: [Desmovilización, Desmobilização]
    supply_unit_leader: [Suministros, Suprimentos, Abastecimiento]
    facilities_unit_leader: [Instalaciones, Instalações]
    ground_support_unit_leader: [Transporte, Transportes, Apoyo terrestre]
    food_unit_leader: [Alimentación, Alimentação, Alimentos]
    cost_unit_leader: [Costos, Custos]
    procurement_unit_leader: [Compras, Proveeduría]
    public_information_officer: [Información, Informações, Comunicación social, Comunicação social]

# Letters that mean a term in one language alone: in Portuguese, V is both "vermelho" and "verde".
letters:
  es: {triage: {green: [V]}}

# Words in the values of fields that are declared to look like this.
looks:
  agency: >-
    bomberos bombeiros bombeiro cbm cbmmg cbmsc cbmgo cbmdf cbmerj bbm gbm cruz policia pm pmesp prf gcm guardia guarda ejercito exercito
    marina marinha armada sedena semar conafor conaf conanp conred senapred sinaproc cne ungrd indeci ibama icmbio prevfogo samu same sem
    defensa defesa proteccion municipio municipalidad municipal prefeitura alcaldia ayuntamiento carabineros gendarmeria prefectura
    secretaria ministerio compania cia cuerpo corpo batalhao voluntarios bv cbv cb cvb compdec comdec cenapred vialidad conaza forestal
    parques ambiente salud saude
  resource: >-
    autobomba motobomba bomba carro camion caminhao camioneta caminhonete pickup pick pipa cisterna tanque tanquero aljibe ambulancia helicoptero avion aviao aeronave
    dron drone brigada cuadrilla escuadra equipo equipe lancha bote barco embarcacion embarcacao grua guindaste retroexcavadora retroescavadeira excavadora tractor
    trator bulldozer motoniveladora escalera escala escada plataforma patrulla patrullero autobus bus onibus moto motocicleta generador gerador rescate resgate auto
    binomio maquina unidad unidade vehiculo veiculo viatura
  hospital: >-
    hospital hosp hospitais clinica sanatorio upa ups hps pronto santa imss issste cesfam sapu sar ebais policlinico nosocomio instituto
    regional hm hr hgz hge hgr cs cesamo cais ubs ips cosam posta
  ambulance: ambulancia ambulancias amb samu same usa usb ur uti movil alfa helicoptero particular cruz
  station: puesto posto pma acv carpa tienda tenda barraca modulo enfermeria estacion
  staging: espera base pc puesto posto punto ponto acceso acesso entrada campamento acampamento control recepcion recepcao
  radio: vhf uhf hf dmr tetra p25 celular satelital satelite repetidor repetidora telefono telefone radio whatsapp simplex troncalizado ht
  sex: m f h masc fem masculino masculina femenino femenina feminino hombre mujer homem mulher varon
  # An incident's name in a title starts with one of these.
  incident: >-
    incendio inundacion inundaciones inundacao enchente enxurrada alagamento cheia sismo terremoto deslizamiento deslizamento deslave
    derrumbe desabamento huaico aluvion alud huracan tormenta ciclon ciclone temporal vendaval erupcion derrame fuga vazamento explosion
    explosao colapso accidente acidente choque colision colisao volcadura vuelco naufragio rompimento desborde desbordamiento simulacro
    simulado operativo operacao operacion
  net: >-
    comando mando tactica tactico tatica tatico apoyo apoio logistica logistico operaciones operacoes operativa operativo aire aereo aerea
    ar medica emergencia enlace coordinacion coordenacao

# What the exports of form tools add of their own. A sheet is such an export if it has every head of one of the `signs`.
# Of the `stamps`, the first that it has says when a row was sent. Kobo's heads that start with _ are all its own.
exports:
  Google Forms:
    signs: [[Marca temporal], [Carimbo de data/hora], [Timestamp], [Marca de tiempo], [Indicação de data e hora]]
    stamps: [Marca temporal, Carimbo de data/hora, Timestamp, Marca de tiempo, Indicação de data e hora]
    own: [Dirección de correo electrónico, Endereço de e-mail, Email Address, Nombre de usuario, Nome de usuário, Username, Puntuación, Pontuação, Score]
  Microsoft Forms:
    signs: [[ID, Hora de inicio, Hora de finalización], [ID, Hora de início, Hora de conclusão], [ID, Start time, Completion time]]
    stamps: [Hora de finalización, Hora de conclusão, Completion time]
    own: [ID, Hora de inicio, Start time, Correo electrónico, Email, Hora de la última modificación, Hora da última modificação, Last modified time, Idioma, Language]
    # The account's name, in the column after the address.
    account: [Nombre, Nome, Name]
  KoboToolbox:
    signs: [[_id], [_uuid], [_index], [_submission_time], [_parent_index]]
    stamps: [end, start, _submission_time, today]
    own: [deviceid, username, phonenumber, simserial, subscriberid, audit, audit_URL, instanceID, meta/instanceID, meta/rootUuid, instanceName]

# Names of sheets that hold no data of the incident, by how they begin.
sheets:
  lists: datos dados lista listas catalogo catalogos opciones opcoes validacion validacao validaciones desplegables config configuracion parametros aux auxiliar auxiliares tablas tabelas
  help: instrucciones instructivo instrucoes instructions ayuda ajuda leame leia guia ejemplo exemplo glosario
  tally: resumen resumo totales totais conteo contagem estadistica estadisticas estatistica consolidado tablero painel dashboard
