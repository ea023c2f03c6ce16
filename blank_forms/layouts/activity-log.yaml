use: form
title: Registro de Actividades // Registro de Atividades
each: activity_log
pages:
  - - {h: 34, cells: [{use: name, w: 2.3}, {use: prepared_at, value: activity_log.prepared_at, w: 1.3}, {use: period, w: 1.05}]}
    - {use: span}
    - h: 30
      repeat: true
      cells:
        - {block: 6, label: "Nombre de Persona a Cargo: // Nome da Pessoa Responsável:", value: [activity_log.name, activity_log.agency], join: " · "}
        - {block: 7, label: "Posición: // Cargo/Função:", value: [activity_log.position, activity_log.unit], join: " · "}
    - kind: table
      h: 154
      block: 8
      label: Lista de Personal Asignado // Lista do Pessoal Designado
      value: activity_log.personnel
      head: 14
      rows: 7
      columns:
        - {label: Nombre y apellidos // Nome completo, mx: {label: Nombres y Apellidos}, value: name}
        - {label: Posición // Cargo/Função, value: position}
        - {label: Institución a la que pertenece // Instituição a que pertence, value: agency}
    - kind: table
      block: 9
      label: Registro de Actividades y dificultades presentadas // Registro de Atividades e dificuldades encontradas
      mx: {label: Registro de Actividades (adicionar páginas numeradas)}
      value: activity_log.entries
      head: 14
      pitch: 24
      columns:
        - {pt: 84, label: Hora, value: at}
        - {label: Acciones // Ações, mx: {label: Eventos Principales}, value: text}
    - h: 56
      cells:
        - {use: page}
        - {kind: signature, block: 10, label: "Preparado por (nombres, apellidos, firma y posición): // Preparado por (nome completo, assinatura e função):", value: activity_log.prepared_by}
