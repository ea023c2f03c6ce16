use: form
title: Listado de Personal y Asignación de Posiciones en el Incidente // Lista de Pessoal e Designação de Funções no Incidente
br: {title: Lista de Designação da Organização}
each: period
when: organization.posts
slots: organization.branches
pages:
  - - {use: name_and_period, only: br}
    - not: br
      h: 30
      cells:
        - {use: name, w: 2.6}
        - {use: prepared_at, label: "Fecha de preparación: // Data de preparação:", value: "period.prepared_at:date"}
        - {use: prepared_at, block: 3, label: "Hora de preparación: // Hora de preparação:", value: "period.prepared_at:time"}
    - {not: br, h: 16, block: 4, label: "Periodo Operacional (Fecha / Hora): // Período Operacional (Data / Hora):", repeat: true, join: "   ", value: ["No. {period.number} // Nº {period.number}", "{period.start} – {period.end}"]}
    - cells:
        - column: true
          rows:
            - block: 5
              label: Comandante del Incidente y Staff // Comandante do Incidente e Staff
              br: {block: 3, label: Comandante(s) do Incidente e Staff do Comando}
              grow: 8
              label_w: 104
              rows:
                - {label: Comandante del Incidente // Comandante do Incidente, value: organization.unified_command|organization.incident_commander.name, join: "; ", grow: 2}
                - {label: Comandante Adjunto, value: organization.deputy_commander.name, join: "; "}
                - {label: Oficial de Seguridad // Oficial de Segurança, value: organization.safety_officer.name, join: "; "}
                - {label: Oficial de Información Pública // Oficial de Informações Públicas, value: organization.public_information_officer.name, join: "; "}
                - {label: Oficial de Enlace // Oficial de Ligação, value: organization.liaison_officer.name, join: "; "}
                - {kind: table, label: Otros // Outros, value: organization.command_others, columns: [{value: "{title}: {name}"}], rows: 1}
            - kind: table
              block: 6
              br: {block: 4}
              label: Representantes Institucionales // Representantes das Instituições
              grow: 7
              head: 13
              rows: 5
              value: organization.agency_representative
              columns: [{label: Institución // Instituição, value: agency|unit}, {label: Nombre // Nome, value: name}]
            - block: 7
              label: Sección de Planificación // Seção de Planejamento
              br: {block: 5}
              grow: 11
              label_w: 104
              rows:
                - {label: Jefe // Chefe, value: organization.planning_chief.name, join: "; "}
                - {label: Adjunto, value: organization.planning_deputy.name, join: "; "}
                - {label: Unidad de Recursos // Unidade de Recursos, value: organization.resources_unit_leader.name, join: "; "}
                - {label: Unidad de Situación // Unidade de Situação, value: organization.situation_unit_leader.name, join: "; "}
                - {label: Unidad de Documentación // Unidade de Documentação, value: organization.documentation_unit_leader.name, join: "; "}
                - {label: Unidad de Desmovilización // Unidade de Desmobilização, value: organization.demobilization_unit_leader.name, join: "; "}
                - {kind: table, grow: 3, rows: 3, label: Técnicos especialistas // Especialistas técnicos, value: organization.technical_specialist, columns: [{value: [name, unit], join: " · "}]}
                - {kind: table, label: Otros // Outros, value: organization.planning_others, columns: [{value: "{title}: {name}"}], rows: 1}
            - block: 8
              label: Sección de Logística // Seção de Logística
              br: {block: 6}
              grow: 14
              label_w: 104
              rows:
                - {label: Jefe // Chefe, value: organization.logistics_chief.name, join: "; "}
                - {label: Adjunto, value: organization.logistics_deputy.name, join: "; "}
                - {kind: band, label: "A. Rama de Apoyo // A. Setor de Apoio", br: {label: Setor de Apoio}}
                - {label: Coordinador // Coordenador, value: organization.support_branch_director.name, join: "; "}
                - {label: Unidad de Suministros // Unidade de Suprimentos, value: organization.supply_unit_leader.name, join: "; "}
                - {label: Unidad de Instalaciones // Unidade de Instalações, value: organization.facilities_unit_leader.name, join: "; "}
                - {label: Unidad de Transporte // Unidade de Apoio Terrestre, value: organization.ground_support_unit_leader.name, join: "; "}
                - {kind: band, label: "B. Rama de Servicios // B. Setor de Serviços", br: {label: Setor de Serviços}}
                - {label: Coordinador // Coordenador, value: organization.service_branch_director.name, join: "; "}
                - {label: Unidad de Comunicaciones // Unidade de Comunicações, value: organization.communications_unit_leader.name, join: "; "}
                - {label: Unidad Médica // Unidade Médica, value: organization.medical_unit_leader.name, join: "; "}
                - {label: Unidad de Alimentación // Unidade de Alimentação, value: organization.food_unit_leader.name, join: "; "}
                - {kind: table, label: Otros // Outros, value: organization.logistics_others, columns: [{value: "{title}: {name}"}], rows: 1}
        - column: true
          rows:
            - block: 9
              label: Sección de Operaciones // Seção de Operações
              br: {block: 7}
              grow: 36
              label_w: 104
              rows:
                - {label: Jefe // Chefe, value: organization.operations_chief.name, join: "; "}
                - {label: Adjunto, value: organization.operations_deputy.name, join: "; "}
                - {label: Área de Espera, value: organization.staging_area_manager.name, join: "; "}
                - {kind: table, label: Otros // Outros, value: organization.operations_others, columns: [{value: "{title}: {name}"}], rows: 1}
                - {slot: 1, repeat: true, tint: true, bold: true, label: A. Rama I // A. Setor I, br: {label: Setor}, value: director.unit}
                - {slot: 1, label: Coordinador // Coordenador, value: director.name, join: "; "}
                - {slot: 1, label: Adjunto, value: deputy.name, join: "; "}
                - {slot: 1, kind: table, grow: 5, rows: 5, label: División / Grupo // Divisão / Grupo, label_w: 62, value: units, columns: &units [{value: title}, {value: name, w: 1.45}]}
                - {slot: 2, repeat: true, tint: true, bold: true, label: B. Rama II // B. Setor II, br: {label: Setor}, value: director.unit}
                - {slot: 2, label: Coordinador // Coordenador, value: director.name, join: "; "}
                - {slot: 2, label: Adjunto, value: deputy.name, join: "; "}
                - {slot: 2, kind: table, grow: 5, rows: 5, label: División / Grupo // Divisão / Grupo, label_w: 62, value: units, columns: *units}
                - {slot: 3, repeat: true, tint: true, bold: true, label: C. Rama III // C. Setor III, br: {label: Setor}, value: director.unit}
                - {slot: 3, label: Coordinador // Coordenador, value: director.name, join: "; "}
                - {slot: 3, label: Adjunto, value: deputy.name, join: "; "}
                - {slot: 3, kind: table, grow: 5, rows: 5, label: División / Grupo // Divisão / Grupo, label_w: 62, value: units, columns: *units}
                - {kind: band, label: "D. Rama de Operaciones Aéreas // D. Setor de Operações Aéreas", br: {label: Setor de Operações Aéreas}}
                - {label: Coordinador // Coordenador, value: organization.air_branch_director.name, join: "; "}
                - {label: Supervisor táctico // Supervisor tático, value: organization.air_tactical_supervisor.name, join: "; "}
                - {label: Supervisor de soporte // Supervisor de apoio, value: organization.air_support_supervisor.name, join: "; "}
                - {label: Supervisor de helicópteros, value: organization.helicopter_supervisor.name, join: "; "}
                - {label: Supervisor de ala fija // Supervisor de asa fixa, value: organization.fixed_wing_supervisor.name, join: "; "}
                - {label: Controlador aéreo, value: organization.air_controller.name, join: "; "}
            - block: 10
              label: Sección de Finanzas // Seção de Finanças
              br: {block: 8, label: Seção de Administração/Finanças}
              grow: 8
              label_w: 104
              rows:
                - {label: Jefe // Chefe, value: organization.finance_chief.name, join: "; "}
                - {label: Adjunto, value: organization.finance_deputy.name, join: "; "}
                - {label: Unidad de Tiempos // Unidade de Controle de Tempo, value: organization.time_unit_leader.name, join: "; "}
                - {label: Unidad de Proveeduría // Unidade de Compras, value: organization.procurement_unit_leader.name, join: "; "}
                - {label: Unidad de Pagos // Unidade de Pagamentos, value: organization.claims_unit_leader.name, join: "; "}
                - {label: Unidad de Costos // Unidade de Custos, value: organization.cost_unit_leader.name, join: "; "}
                - {kind: table, label: Otros // Outros, value: organization.finance_others, columns: [{value: "{title}: {name}"}], rows: 1}
    - {not: br, h: 46, cells: [{use: page}, {kind: signature, block: 11, label: "Preparado por:", value: period.prepared_by}]}
    - {only: br, use: signed_by_planning, block: 9}
    - {only: br, h: 16, cells: [{use: form_number, label: SCI 203}, {use: page}, {use: when_prepared, value: period.prepared_at}]}
