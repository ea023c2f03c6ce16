use: form
title: Resumen de Operaciones Aéreas // Resumo de Operações Aéreas
each: period
when: period.air_operations
landscape: true
pages:
  - - &heading
      h: 34
      cells:
        - {use: name, w: 1.3}
        - {use: period_line}
        - {w: 0.45, block: 3, label: "Salida del sol: // Nascer do sol:", value: period.air_operations.sunrise, repeat: true}
        - {w: 0.45, label: "Puesta del sol: // Pôr do sol:", value: period.air_operations.sunset, repeat: true}
    - h: 84
      cells:
        - {w: 1.75, block: 4, label: "Observaciones (seguridad, peligros, equipo especial): // Observações (segurança, perigos, equipamento especial):", value: period.air_operations.cautions}
        - block: 5
          label: "Aeronaves en alerta: // Aeronaves de prontidão:"
          rows:
            - {label: "Evacuación médica: // Evacuação aeromédica:", value: period.air_operations.medevac}
            - {label: "Nuevo incidente: // Novo incidente:", value: period.air_operations.standby}
        - block: 6
          label: "Restricción temporal de vuelo: // Restrição temporária de voo:"
          label_w: 66
          rows:
            - {label: "Número:", value: period.air_operations.restriction}
            - {label: "Altitud: // Altitude:", value: period.air_operations.altitude}
            - {label: "Punto central: // Ponto central:", value: period.air_operations.centre}
    - h: 164
      cells:
        - w: 1.75
          block: 7
          label: "Personal (nombre y teléfono): // Pessoal (nome e telefone):"
          label_w: 116
          rows:
            - &person {label: "Coordinador de Operaciones Aéreas: // Coordenador de Operações Aéreas:", value: [organization.air_branch_director.name, organization.air_branch_director.contact], join: " · "}
            - {<<: *person, label: "Supervisor de Soporte Aéreo: // Supervisor de Apoio Aéreo:", value: [organization.air_support_supervisor.name, organization.air_support_supervisor.contact]}
            - {<<: *person, label: "Supervisor Táctico Aéreo: // Supervisor Tático Aéreo:", value: [organization.air_tactical_supervisor.name, organization.air_tactical_supervisor.contact]}
            - {<<: *person, label: "Supervisor de Helicópteros:", value: [organization.helicopter_supervisor.name, organization.helicopter_supervisor.contact]}
            - {<<: *person, label: "Encargado de helibase: // Encarregado da helibase:", value: [period.air_operations.helibase_manager, period.air_operations.helibase_contact|period.air_operations.manager_contact]}
        - kind: table
          block: 8
          label: "Frecuencias: // Frequências:"
          hint: "Aire-aire (aviones y helicópteros), aire-tierra, mando, plataforma, despegue y aterrizaje, emergencia. // Ar-ar (aviões e helicópteros), ar-terra, comando, pátio, decolagem e pouso, emergência."
          value: period.air_operations.frequencies
          head: 13
          rows: 7
          columns:
            - {w: 2, label: Uso, value: use}
            - {label: AM, value: am, align: center}
            - {label: FM, value: fm, align: center}
        - block: 9
          label: "Ala fija (tipo, modelo, matrícula, base): // Asa fixa (tipo, modelo, matrícula, base):"
          rows:
            - {label: "Avión del supervisor táctico: // Avião do supervisor tático:", value: period.air_operations.tactical_aircraft}
            - {grow: 1.5, label: "Otros aviones: // Outros aviões:", value: period.air_operations.other_aircraft}
    - kind: table
      block: 10
      label: "Helicópteros:"
      value: period.air_operations.helicopters
      head: 15
      pitch: 24
      columns:
        - {w: 1.1, label: Identificador y matrícula // Identificador e matrícula, value: [id, registration], join: " · "}
        - {w: 1.3, label: "Categoría, clase y tipo // Categoria, classe e tipo", value: [category, kind, type], join: " · "}
        - {label: Marca y modelo // Marca e modelo, value: model}
        - {label: Base, value: base}
        - {pt: 76, label: Disponible desde // Disponível às, value: available_at, align: center}
        - {pt: 62, label: Primer vuelo // Primeiro voo, value: starts_at, align: center}
        - {use: notes_column, w: 1.6}
    - &footer
      h: 52
      cells:
        - {use: page}
        - {use: preparer, block: 11, value: period.air_operations.prepared_by}
        - {use: prepared_when, value: period.air_operations.prepared_at|period.air_operations.prepared_by.at|period.prepared_at}
  - - *heading
    - kind: table
      block: 12
      label: "Misiones (reconocimiento, transporte, búsqueda y rescate, descarga de agua u otra): // Missões (reconhecimento, transporte, busca e salvamento, lançamento de água ou outra):"
      value: period.air_operations.missions
      head: 16
      pitch: 27
      columns:
        - {w: 0.7, label: Aeronave, value: aircraft}
        - {w: 1.3, label: Misión // Missão, value: mission}
        - {w: 2.3, label: "Pasajeros, carga o instrucciones // Passageiros, carga ou instruções", value: load}
        - {pt: 62, label: Despegue // Decolagem, value: takes_off, align: center}
        - {label: Origen // Origem, value: fly_from}
        - {label: Destino, value: fly_to}
    - *footer
