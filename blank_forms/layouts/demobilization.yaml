use: form
title: Verificación de la Desmovilización // Verificação da Desmobilização
mx: {title: Verificación de Desmovilización}
each: demobilization
pages:
  - - h: 42
      cells:
        - {use: name, w: 1.6, value: [incident.name, demobilization.unit]}
        - {use: prepared_at, value: demobilization.prepared_at}
    - h: 30
      cells:
        - {use: period, w: 1.6, label: "Periodo Operacional: // Período Operacional:", value: demobilization.period|period.number}
        - {block: 4, label: "Tiempo estimado de conclusión (fecha/hora): // Previsão de conclusão (data/hora):", value: demobilization.estimated_end, repeat: true}
    - h: 62
      bare: true
      rows:
        - {kind: notice, size: 9, grow: 1.6, align: center, label: "Su salida y la de sus recursos sigue pendiente hasta que el Líder de la Unidad de Desmovilización o el Jefe de la Sección de Planificación compruebe los puntos siguientes. // A sua saída e a dos seus recursos fica pendente até que o Líder da Unidade de Desmobilização ou o Chefe da Seção de Planejamento confira os itens a seguir."}
        - {kind: notice, size: 11, bold: true, align: center, label: "SIN AUTORIZACIÓN, NINGÚN RECURSO SE RETIRA // SEM AUTORIZAÇÃO, NENHUM RECURSO SE RETIRA"}
    - block: 5
      label: Lista de verificación de la Sección de Planificación // Lista de verificação da Seção de Planejamento
      rows:
        - kind: checklist
          h: 206
          value: demobilization.planning.ticked
          items:
            - &tasks Tareas del PAI terminadas // Tarefas do PAI concluídas
            - &forms "Formularios SCI llenos y en manos de la Unidad de Documentación: // Formulários SCI preenchidos e entregues à Unidade de Documentação:"
            - "- SCI-202 de cada periodo // - SCI-202 de cada período"
            - "- SCI-211 de todo el incidente // - SCI-211 de todo o incidente"
            - &logs "- SCI-214 de cada unidad activada, en cada periodo // - SCI-214 de cada unidade ativada, em cada período"
            - &review Reunión de la sección hecha, con aciertos y mejoras anotados // Reunião da seção feita, com acertos e melhorias anotados
            - &briefed Personal de la sección informado de cómo se desmoviliza // Pessoal da seção informado de como será a desmobilização
            - &returned Recursos de la sección devueltos // Recursos da seção devolvidos
        - h: 56
          cells:
            - &completed {kind: tick, pt: 130, label: Completado // Concluído, value: demobilization.planning.completed}
            - {kind: signature, role: approved, label: "Firma de JSP: // Assinatura do Chefe de Planejamento:", value: demobilization.planning.signed_by}
        - &notes {label: "Observaciones: // Observações:", value: demobilization.planning.notes}
    - &footer {h: 18, kind: page_number}
  - - block: 6
      label: Lista de verificación de la Sección de Operaciones // Lista de verificação da Seção de Operações
      rows:
        - kind: checklist
          h: 272
          value: demobilization.operations.ticked
          items:
            - *tasks
            - Salida de los recursos ordenada según cercanía, costo y necesidad // Saída dos recursos ordenada por proximidade, custo e necessidade
            - Herramientas y equipos reunidos, ordenados, repuestos y devueltos o guardados; fallas y daños informados // Ferramentas e equipamentos reunidos, organizados, repostos e devolvidos ou guardados; falhas e danos informados
            - &waste Residuos desechados como corresponde // Resíduos descartados corretamente
            - *forms
            - "- SCI-204 de cada periodo // - SCI-204 de cada período"
            - "- SCI-207 del ACV // - SCI-207 da ACV"
            - &field_logs "- SCI-214 de cada rama, grupo, división, fuerza de tarea, equipo de intervención y recurso simple // - SCI-214 de cada setor, grupo, divisão, força-tarefa, equipe de intervenção e recurso único"
            - *review
            - &receipts Comprobantes pendientes entregados a Administración y Finanzas // Comprovantes pendentes entregues à Administração e Finanças
            - *briefed
          mx:
            items:
              - *tasks
              - Salida de los recursos ordenada según cercanía, costo y necesidad
              - Herramientas, equipos y accesorios (HEAS) reunidos, ordenados, repuestos y devueltos o guardados
              - Fallas y daños de las HEAS informados
              - *waste
              - *forms
              - "- SCI-204 de cada periodo"
              - "- SCI-207 del ACV"
              - *field_logs
              - *review
              - *receipts
              - *briefed
        - &protection {kind: notice, h: 18, label: "Nota: compruebe que el personal lleve el equipo de protección personal (EPP) que la tarea exija. // Nota: confira se o pessoal usa o equipamento de proteção individual (EPI) que a tarefa exige."}
        - h: 56
          cells:
            - {<<: *completed, value: demobilization.operations.completed}
            - {kind: signature, role: approved, label: "Firma de JSO: // Assinatura do Chefe de Operações:", value: demobilization.operations.signed_by}
        - {<<: *notes, value: demobilization.operations.notes}
    - *footer
  - - block: 7
      label: Lista de verificación de la Sección de Logística // Lista de verificação da Seção de Logística
      rows:
        - kind: checklist
          h: 510
          value: demobilization.logistics.ticked
          items:
            - *tasks
            - Salida de los recursos organizada tal como se registraron // Saída dos recursos organizada tal como foram registrados
            - &tools Herramientas y equipos reunidos, ordenados, repuestos y guardados // Ferramentas e equipamentos reunidos, organizados, repostos e guardados
            - Fallas y daños informados, con lo que haya que reponer // Falhas e danos informados, com o que for preciso repor
            - *waste
            - *forms
            - "- SCI-205 de cada periodo // - SCI-205 de cada período"
            - "- SCI-206 de la Unidad Médica, de cada periodo // - SCI-206 da Unidade Médica, de cada período"
            - "- SCI-207 de la Unidad Médica // - SCI-207 da Unidade Médica"
            - *logs
            - *review
            - *receipts
            - *returned
            - *briefed
            - "# 7.a Unidad de Instalaciones // # 7.a Unidade de Instalações"
            - Instalaciones limpias, desarmadas y empacadas // Instalações limpas, desmontadas e embaladas
            - *tools
            - Descanso e higiene disponibles hasta el final de la desmovilización // Descanso e higiene disponíveis até o fim da desmobilização
            - "# 7.b Unidad de Provisiones // # 7.b Unidade de Suprimentos"
            - Bienes reutilizables devueltos o inventariados // Bens reutilizáveis devolvidos ou inventariados
            - *tools
            - "# 7.c Unidad de Apoyo Terrestre // # 7.c Unidade de Apoio Terrestre"
            - Vehículos limpios y abastecidos // Veículos limpos e abastecidos
            - Vehículos inspeccionados // Veículos inspecionados
            - Transporte disponible hasta el final de la desmovilización // Transporte disponível até o fim da desmobilização
            - "# 7.d Unidad de Alimentación // # 7.d Unidade de Alimentação"
            - Comida suficiente para quienes se van y quienes se quedan // Comida suficiente para quem sai e para quem fica
            - Víveres sobrantes bien empacados // Mantimentos que sobraram bem embalados
            - "# 7.e Unidad de Comunicaciones // # 7.e Unidade de Comunicações"
            - Radios, celulares y localizadores devueltos o inventariados // Rádios, celulares e localizadores devolvidos ou inventariados
            - Equipos reunidos, ordenados, repuestos y guardados // Equipamentos reunidos, organizados, repostos e guardados
        - *protection
        - h: 56
          cells:
            - {<<: *completed, value: demobilization.logistics.completed}
            - {kind: signature, role: approved, label: "Firma de JSL: // Assinatura do Chefe de Logística:", value: demobilization.logistics.signed_by}
        - {<<: *notes, value: demobilization.logistics.notes}
    - *footer
  - - block: 8
      label: Lista de verificación de la Sección de Administración y Finanzas // Lista de verificação da Seção de Administração e Finanças
      rows:
        - kind: checklist
          h: 228
          value: demobilization.finance.ticked
          items:
            - *tasks
            - *forms
            - *logs
            - *review
            - *briefed
            - Comprobantes pendientes recibidos en su totalidad // Todos os comprovantes pendentes recebidos
            - Cuentas cerradas // Contas encerradas
            - Informes de horas trabajadas terminados // Relatórios de horas trabalhadas concluídos
            - Pagos pendientes hechos o en trámite // Pagamentos pendentes feitos ou encaminhados
            - *returned
        - h: 56
          cells:
            - {<<: *completed, value: demobilization.finance.completed}
            - {kind: signature, role: approved, label: "Firma de JSAF: // Assinatura do Chefe de Administração e Finanças:", value: demobilization.finance.signed_by}
        - {<<: *notes, value: demobilization.finance.notes}
    - h: 56
      cells:
        - {kind: signature, block: 9, label: "Preparado por:", value: demobilization.prepared_by, caption: [name, at]}
        - {block: 10, label: "Posición: // Cargo/Função:", value: demobilization.prepared_by.position, repeat: true}
    - *footer
