# Closed lists of words: how each prints, and what else people type for it (`also`).
# A position's `under` is its superior unless `reports_to` says otherwise; it `leads` a unit of that level.
position:
  incident_commander: {es: Comandante del Incidente, pt: Comandante do Incidente, en: Incident Commander,
    also: [CI, IC, Comandante, Comando Unificado, CU, Unified Command, Mando, Comando, Comandante de la Emergencia, Comandante da Ocorrência, Comandante da Operação, Jefe de Incendio, Comandante de Escena]}
  deputy_commander: {es: Comandante Adjunto, pt: Comandante Adjunto, en: Deputy Commander, under: incident_commander,
    also: [CI adjunto, Comandante Ajunto, Subcomandante, Comandante Substituto, Deputy Incident Commander, Subcomandante del Incidente, Subcomandante do Incidente, Comandante del Incidente Adjunto, Comandante Adjunto del Incidente, Segundo al Mando]}
  safety_officer: {es: Oficial de Seguridad, pt: Oficial de Segurança, en: Safety Officer, under: incident_commander,
    also: [OS, OSEG, Seguridad, Segurança, Of. de Seguridad, Of. de Segurança, Assessor de Segurança, Jefe de Seguridad, Encargado de Seguridad]}
  public_information_officer: {es: Oficial de Información Pública, pt: Oficial de Informações Públicas, en: Public Information Officer, under: incident_commander,
    also: [OIP, PIO, Oficial de Informação Pública, Información Pública, Of. de Información Pública, Oficial de Información, Oficial de Informações, Informações Públicas, Informação Pública, Oficial de Prensa, Prensa, Vocero, Vocera, Porta-voz, Assessor de Imprensa, Assessoria de Imprensa, Assessor de Informações ao Público, Comunicación Social, Comunicação Social]}
  liaison_officer: {es: Oficial de Enlace, pt: Oficial de Ligação, en: Liaison Officer, under: incident_commander,
    also: [OE, Enlace, Ligação, Of. de Enlace, Of. de Ligação, Assessor de Ligação, Assessor de Ligações, Enlace Interinstitucional]}
  intelligence_officer: {es: Oficial de Inteligencia, pt: Oficial de Inteligência, en: Intelligence Officer, under: incident_commander,
    also: [Inteligencia]}
  agency_representative: {es: Representante Institucional, pt: Representante de Instituição, en: Agency Representative, under: liaison_officer,
    also: [Representante, Representante de Agência]}
  operations_chief: {es: Jefe de la Sección de Operaciones, pt: Chefe da Seção de Operações, en: Operations Section Chief, under: incident_commander,
    also: [JSO, CSO, OSC, Jefe de Operaciones, Chefe de Operações, Operaciones, Operações, Sección de Operaciones, Seção de Operações]}
  operations_deputy: {es: Adjunto de Operaciones, pt: Adjunto de Operações, en: Operations Deputy, under: operations_chief,
    also: [Jefe Adjunto de Operaciones]}
  staging_area_manager: {es: Encargado del Área de Espera, pt: Encarregado da Área de Espera, en: Staging Area Manager, under: operations_chief, leads: facility,
    also: [Área de Espera, Jefe del Área de Espera, Responsable del Área de Espera, Responsável pela Área de Espera]}
  victim_area_manager: {es: Encargado del ACV, pt: Encarregado da ACV, en: Casualty Collection Manager, under: operations_chief, leads: facility,
    also: [Encargado del Área de Concentración de Víctimas, ACV, Responsable del ACV, Jefe del ACV, Encarregado da Área de Concentração de Vítimas]}
  facility_manager: {es: Encargado de Instalación, pt: Encarregado de Instalação, en: Facility Manager, under: operations_chief, leads: facility,
    also: [Encargado, Encarregado]}
  branch_director: {es: Coordinador de Rama, pt: Coordenador de Setor, en: Branch Director, under: operations_chief, leads: branch,
    also: [Director de Rama, Diretor de Setor, Coordenador de Ramo, Diretor de Ramo, Diretor de Subseção, Jefe de Rama, Chefe de Setor]}
  branch_deputy: {es: Adjunto de Rama, pt: Adjunto de Setor, en: Branch Deputy, under: branch_director, leads: branch,
    also: [Coordinador Adjunto]}
  division_supervisor: {es: Supervisor de División, pt: Supervisor de Divisão, en: Division Supervisor, under: operations_chief, leads: division,
    also: [Jefe de División, Chefe de Divisão]}
  group_supervisor: {es: Supervisor de Grupo, pt: Supervisor de Grupo, en: Group Supervisor, under: operations_chief, leads: group,
    also: [Jefe de Grupo, Chefe de Grupo]}
  task_force_leader: {es: Líder de Fuerza de Tarea, pt: Líder de Força-Tarefa, en: Task Force Leader, under: operations_chief, leads: task_force}
  strike_team_leader: {es: Líder de Equipo de Intervención, pt: Líder de Equipe de Intervenção, en: Strike Team Leader, under: operations_chief, leads: strike_team}
  single_resource_leader: {es: Líder de Recurso Simple, pt: Líder de Recurso Único, en: Single Resource Leader, under: operations_chief, leads: single_resource,
    also: [Líder de Recurso Simples]}
  air_branch_director: {es: Coordinador de Operaciones Aéreas, pt: Coordenador de Operações Aéreas, en: Air Operations Branch Director, under: operations_chief,
    also: [Coordinador de la Rama de Operaciones Aéreas, Rama Aérea, Rama de Operaciones Aéreas, Setor de Operações Aéreas]}
  air_tactical_supervisor: {es: Supervisor Táctico Aéreo, pt: Supervisor Tático Aéreo, en: Air Tactical Supervisor, under: air_branch_director,
    also: [Supervisor Táctico, Supervisor Tático]}
  air_support_supervisor: {es: Supervisor de Soporte Aéreo, pt: Supervisor de Apoio Aéreo, en: Air Support Supervisor, under: air_branch_director,
    also: [Supervisor de Soporte, Supervisor de Apoio]}
  helicopter_supervisor: {es: Supervisor de Helicópteros, pt: Supervisor de Helicópteros, en: Helicopter Supervisor, under: air_branch_director}
  fixed_wing_supervisor: {es: Supervisor de Ala Fija, pt: Supervisor de Asa Fixa, en: Fixed-Wing Supervisor, under: air_branch_director}
  air_controller: {es: Controlador Aéreo, pt: Controlador Aéreo, en: Air Controller, under: air_branch_director}
  planning_chief: {es: Jefe de la Sección de Planificación, pt: Chefe da Seção de Planejamento, en: Planning Section Chief, under: incident_commander,
    also: [JSP, CSP, PSC, Jefe de Planificación, Jefe de Planeación, Chefe de Planejamento, Planificación, Planejamento, Sección de Planificación, Seção de Planejamento, Jefe de la Sección de Planeación, Sección de Planeación, Planeación, Jefe de Planeamiento, Planeamiento, Jefe de la Sección de Planeamiento, Jefe de Planes]}
  planning_deputy: {es: Adjunto de Planificación, pt: Adjunto de Planejamento, en: Planning Deputy, under: planning_chief,
    also: [Jefe Adjunto de Planificación]}
  resources_unit_leader: {es: Líder de la Unidad de Recursos, pt: Líder da Unidade de Recursos, en: Resources Unit Leader, under: planning_chief,
    also: [LURE, Unidad de Recursos, Unidade de Recursos]}
  situation_unit_leader: {es: Líder de la Unidad de Situación, pt: Líder da Unidade de Situação, en: Situation Unit Leader, under: planning_chief,
    also: [LUSI, Unidad de Situación, Unidade de Situação]}
  documentation_unit_leader: {es: Líder de la Unidad de Documentación, pt: Líder da Unidade de Documentação, en: Documentation Unit Leader, under: planning_chief,
    also: [LUDO, Unidad de Documentación, Unidade de Documentação]}
  demobilization_unit_leader: {es: Líder de la Unidad de Desmovilización, pt: Líder da Unidade de Desmobilização, en: Demobilization Unit Leader, under: planning_chief,
    also: [LUDES, Unidad de Desmovilización, Unidade de Desmobilização]}
  technical_specialist: {es: Técnico Especialista, pt: Especialista Técnico, en: Technical Specialist, under: planning_chief,
    also: [Especialista, Especialistas, Técnicos Especialistas, Especialistas Técnicos]}
  logistics_chief: {es: Jefe de la Sección de Logística, pt: Chefe da Seção de Logística, en: Logistics Section Chief, under: incident_commander,
    also: [JSL, CSL, LSC, Jefe de Logística, Chefe de Logística, Logística, Sección de Logística, Seção de Logística]}
  logistics_deputy: {es: Adjunto de Logística, pt: Adjunto de Logística, en: Logistics Deputy, under: logistics_chief,
    also: [Jefe Adjunto de Logística]}
  support_branch_director: {es: Coordinador de la Rama de Apoyo, pt: Coordenador do Setor de Apoio, en: Support Branch Director, under: logistics_chief,
    also: [Rama de Apoyo, Setor de Apoio]}
  supply_unit_leader: {es: Líder de la Unidad de Suministros, pt: Líder da Unidade de Suprimentos, en: Supply Unit Leader, under: support_branch_director,
    also: [Unidad de Suministros, Líder de la Unidad de Provisiones, Unidade de Suprimentos]}
  facilities_unit_leader: {es: Líder de la Unidad de Instalaciones, pt: Líder da Unidade de Instalações, en: Facilities Unit Leader, under: support_branch_director,
    also: [Unidad de Instalaciones, Unidade de Instalações]}
  ground_support_unit_leader: {es: Líder de la Unidad de Transporte, pt: Líder da Unidade de Apoio Terrestre, en: Ground Support Unit Leader, under: support_branch_director,
    also: [Unidad de Transporte, Líder de la Unidad de Apoyo Terrestre, Unidade de Apoio Terrestre]}
  service_branch_director: {es: Coordinador de la Rama de Servicios, pt: Coordenador do Setor de Serviços, en: Service Branch Director, under: logistics_chief,
    also: [Rama de Servicios, Setor de Serviços]}
  communications_unit_leader: {es: Líder de la Unidad de Comunicaciones, pt: Líder da Unidade de Comunicações, en: Communications Unit Leader, under: service_branch_director,
    also: [LUCO, COML, Unidad de Comunicaciones, Unidade de Comunicações]}
  medical_unit_leader: {es: Líder de la Unidad Médica, pt: Líder da Unidade Médica, en: Medical Unit Leader, under: service_branch_director,
    also: [LUMED, LUM, Unidad Médica, Unidade Médica]}
  food_unit_leader: {es: Líder de la Unidad de Alimentación, pt: Líder da Unidade de Alimentação, en: Food Unit Leader, under: service_branch_director,
    also: [Unidad de Alimentación, Unidade de Alimentação]}
  finance_chief: {es: Jefe de la Sección de Administración y Finanzas, pt: Chefe da Seção de Administração/Finanças, en: Finance/Administration Section Chief, under: incident_commander,
    also: [JSAF, CSAF, FSC, Jefe de Finanzas, Jefe de la Sección de Finanzas, Jefe de Administración y Finanzas, Chefe de Finanças, Chefe de Administração e Finanças, Finanzas, Finanças,
      Sección de Finanzas, Sección de Administración y Finanzas, Seção de Finanças, Seção de Administração e Finanças, Administración y Finanzas, Administração e Finanças, Jefe de Administración, Chefe de Administração, Chefe da Seção de Administração, Chefe da Seção de Finanças, Jefe de Finanzas y Administración, Admón. y Finanzas, Jefe de Admón. y Finanzas]}
  finance_deputy: {es: Adjunto de Finanzas, pt: Adjunto de Finanças, en: Finance Deputy, under: finance_chief,
    also: [Jefe Adjunto de Finanzas]}
  time_unit_leader: {es: Líder de la Unidad de Tiempos, pt: Líder da Unidade de Controle de Tempo, en: Time Unit Leader, under: finance_chief,
    also: [Unidad de Tiempos, Unidade de Controle de Tempo]}
  procurement_unit_leader: {es: Líder de la Unidad de Proveeduría, pt: Líder da Unidade de Compras, en: Procurement Unit Leader, under: finance_chief,
    also: [Unidad de Proveeduría, Unidade de Compras]}
  claims_unit_leader: {es: Líder de la Unidad de Pagos, pt: Líder da Unidade de Pagamentos, en: Compensation/Claims Unit Leader, under: finance_chief,
    also: [Unidad de Pagos, Unidade de Pagamentos, Líder da Unidade de Indenizações]}
  cost_unit_leader: {es: Líder de la Unidad de Costos, pt: Líder da Unidade de Custos, en: Cost Unit Leader, under: finance_chief,
    also: [Unidad de Costos, Unidade de Custos]}
level:
  section: {es: Sección, pt: Seção, en: Section, also: [Jefe de la Sección, Chefe da Seção]}
  branch: {es: Rama, pt: Setor, en: Branch, also: [Coordinador de Rama, Ramo, Subseção, Coordenador de Setor]}
  division: {es: División, pt: Divisão, en: Division, also: [Supervisor de División, Supervisor de Divisão]}
  group: {es: Grupo, pt: Grupo, en: Group, also: [Supervisor de Grupo]}
  task_force: {es: Fuerza de Tarea, pt: Força-Tarefa, en: Task force, also: [FT, Líder Fuerza de Tarea]}
  strike_team: {es: Equipo de Intervención, pt: Equipe de Intervenção, en: Strike team, also: [EI, Líder Equipo de Intervención]}
  single_resource: {es: Recurso Simple, pt: Recurso Único, en: Single resource, also: [RS, Recurso Simples, Líder Recurso Simple]}
  facility: {es: Instalación, pt: Instalação, en: Facility, also: [Encargado, Encarregado]}
  other: {es: Otro, pt: Outro, en: Other, also: [Nombre específico, Nome específico]}
triage:
  red: {es: Rojo, pt: Vermelho, en: Red, also: [Roja, Vermelha, Rojos, Rojas, Vermelhos, Vermelhas, R, VM, Código rojo, Tarjeta roja, Código vermelho, Prioridad 1, Prioridad I, Prioridade 1, Prioridade I, P1, Inmediato, Inmediata, Imediato]}
  yellow: {es: Amarillo, pt: Amarelo, en: Yellow, also: [Amarilla, Amarela, Amarillos, Amarillas, Amarelos, Amarelas, A, AM, Código amarillo, Tarjeta amarilla, Código amarelo, Prioridad 2, Prioridad II, Prioridade 2, Prioridade II, P2, Diferido, Diferida]}
  green: {es: Verde, pt: Verde, en: Green, also: [Verdes, VD, Código verde, Tarjeta verde, Prioridad 3, Prioridad III, Prioridade 3, Prioridade III, P3]}
  black: {es: Negro, pt: Preto, en: Black, also: [Negra, Preta, Negros, Pretos, N, P, PT, Código negro, Tarjeta negra, Código preto, Cinza, Fallecido, Fallecida, Fallecidos, Óbito, Óbitos, Occiso]}
care_place:
  acv: {es: ACV, pt: ACV, en: Casualty collection area, also: [Área de Concentración de Víctimas, Área de Concentração de Vítimas]}
  medical_unit: {es: Unidad Médica, pt: Unidade Médica, en: Medical unit, also: [UM]}
  other: {es: Otro, pt: Outro, en: Other}
status:
  available: {es: Disponible, pt: Disponível, en: Available, also: [Disponibles, Disponíveis, Disp., En espera, Em espera, En área de espera, Na área de espera, Em QAP, QAP, Stand by]}
  assigned: {es: Asignado, pt: Designado, en: Assigned, also: [Asignada, Designada, Asignado a, Empregado, Asignados, Designados, Asig., Empregada, Empenhado, Empenhada, Alocado, Alocada, Em emprego]}
  unavailable: {es: No disponible, pt: Indisponível, en: Unavailable, also: [Não disponível, Not available, No disponibles, Indisponíveis, Indisponible, No disp.]}
  out_of_service: {es: Fuera de servicio, pt: Fora de serviço, en: Out of service, also: [F/S, F. de servicio, Baixado, Baixada, Inoperante, Inoperativo, Inoperativa, Fora de operação, Fuera de operación]}
life_support:
  advanced: {es: Avanzado, pt: Avançado, en: Advanced, also: [ALS, SVA, SAV, Soporte avanzado, Suporte avançado, Avanzada, Avançada, USA, TAM, Medicalizada, Soporte vital avanzado, Soporte avanzado de vida, Suporte avançado de vida, UTI móvel]}
  basic: {es: Básico, pt: Básico, en: Basic, also: [BLS, SVB, SBV, Soporte básico, Suporte básico, Básica, USB, TAB, Soporte vital básico, Soporte básico de vida, Suporte básico de vida]}
annex:
  map: {es: Mapa, pt: Mapa, en: Map, also: [Croquis, Croqui]}
  weather: {es: Pronóstico del tiempo, pt: Previsão do tempo, en: Weather forecast, also: [Informe del tiempo, Comportamiento del fuego]}
  air_operations: {es: Operaciones aéreas, pt: Operações aéreas, en: Air operations, also: [SCI 220, 220]}
  safety_plan: {es: Plan de seguridad, pt: Plano de segurança, en: Safety plan, also: [SCI 208, 208]}
  organization_chart: {es: Organigrama, pt: Organograma, en: Organisation chart}
  contact_list: {es: Lista de comunicaciones, pt: Lista de comunicações, en: Communications list, also: [SCI 205A, 205A]}
  other: {es: Otro, pt: Outro, en: Other}
report_version:
  initial: {es: Inicial, pt: Inicial, en: Initial}
  update: {es: Actualización, pt: Atualização, en: Update}
  final: {es: Final, pt: Final, en: Final}
