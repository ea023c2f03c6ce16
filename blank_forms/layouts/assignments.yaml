use: form
title: Asignaciones Tácticas // Designações Táticas
each: assignment
landscape: true
pages:
  - - {h: 32, cells: [{use: name, w: 3}, {use: prepared_at, value: assignment.prepared_at, w: 1.6}, {use: period, w: 1.1}]}
    - {use: span}
    - kind: choice
      h: 54
      block: 6
      label: "Posición en la Sección de Operaciones: // Função na Seção de Operações:"
      value: assignment.level
      repeat: true
      down: 3
      options:
        - {equals: section, label: Jefe de la Sección // Chefe da Seção}
        - {equals: branch, label: Coordinador de Rama // Coordenador de Setor}
        - {equals: division, label: Supervisor de División // Supervisor de Divisão}
        - {equals: group, label: Supervisor de Grupo, w: 1.1}
        - {equals: task_force, label: Líder Fuerza de Tarea // Líder de Força-Tarefa}
        - {equals: strike_team, label: Líder Equipo de Intervención // Líder de Equipe de Intervenção}
        - {equals: single_resource, label: Líder Recurso Simple // Líder de Recurso Único, w: 2.8}
        - {equals: facility, label: Encargado // Encarregado}
        - {equals: other, label: "Nombre específico: // Nome específico:", value: [assignment.unit, assignment.leader.name], join: " — ", size: 10}
    - kind: table
      block: 7
      label: Recursos Asignados // Recursos Designados
      value: assignment.resources
      head: 24
      pitch: 28
      columns:
        - {w: 2.1, label: "Nombre del responsable bajo su cargo: // Nome do responsável sob seu comando:", value: [leader, id, contact], join: " · "}
        - {w: 1.2, label: "Posición a desempeñar: // Função a desempenhar:", value: position}
        - {w: 2, label: "Asignación táctica: // Designação tática:", value: task}
        - {w: 1.3, label: "Ubicación: // Localização:", value: location}
        - {pt: 62, label: "No. Personas a cargo: // Nº de pessoas na equipe:", value: people, align: center}
        - {use: notes_column, w: 1.4}
    - h: 56
      cells:
        - {use: page}
        - {kind: signature, only: ofda, block: 8, label: "Fecha/Hora, Preparado por: // Data/Hora, Preparado por:", value: assignment.prepared_by, caption: [name, position, at|assignment.prepared_at]}
        - {only: mx, w: 0.6, block: 8, label: "Fecha / Hora, Preparado por:", value: [assignment.prepared_at, assignment.prepared_by.name], repeat: true}
        - {kind: signature, role: approved, w: 1.15, block: 9, label: "Aprobado por el Jefe de Sección de Operaciones, Fecha / Hora: // Aprovado pelo Chefe da Seção de Operações, Data/Hora:", value: assignment.approved_by}
        - {kind: signature, only: mx, block: 10, label: "Nombre y firma de quien lo elaboró:", value: assignment.prepared_by}
