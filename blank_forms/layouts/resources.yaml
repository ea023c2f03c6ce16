use: form
title: Registro y Control de Recursos // Registro e Controle de Recursos
each: resource_register
slots: resource_register.recorders
landscape: true
pages:
  - - h: 28
      cells:
        - {use: name, block: "", w: 2}
        - {use: prepared_at, block: "", value: resource_register.prepared_at}
        - {label: "Lugar de Registro: // Local de Registro:", value: resource_register.place, repeat: true, w: 1.4}
    - kind: table
      value: resource_register.resources
      head: 44
      head_size: 7
      pitch: 29
      size: 8
      columns:
        - &a {pt: 40, group: A. SOLICITUD DE RECURSO // A. SOLICITAÇÃO DO RECURSO, block: 1, label: "¿Por quién? // Por quem?", value: requested_by}
        - {<<: *a, pt: 45, block: 2, label: Fecha y hora // Data e hora, value: requested_at}
        - {<<: *a, pt: 58, block: 3, label: Clase // Classe, value: kind}
        - {<<: *a, pt: 28, block: 4, label: Tipo, value: type, align: center}
        - {<<: *a, pt: 52, block: 5, label: Codificación asignada en el incidente // Código atribuído no incidente, value: id}
        - {pt: 52, group: B. ARRIBO REAL // B. CHEGADA, block: 6, label: Fecha y hora // Data e hora, value: arrived_at}
        - &c {pt: 60, group: C. SUMINISTRADO POR // C. FORNECIDO POR, block: 7, label: Institución // Instituição, value: agency}
        - {<<: *c, pt: 46, block: 8, label: Matrícula // Placa ou prefixo, value: plate}
        - {<<: *c, pt: 36, block: 9, label: Número de personas // Número de pessoas, value: people, align: center}
        - &d {pt: 38, group: D. ESTADO DE LOS RECURSOS // D. SITUAÇÃO DOS RECURSOS, kind: tick, value: status, block: 10, label: Disponible // Disponível, equals: available}
        - {<<: *d, pt: 42, block: 11, label: No disponible // Indisponível, equals: unavailable}
        - {<<: *d, only: ofda, pt: 52, block: 12, label: Asignado a // Designado para, equals: assigned, detail: assigned_unit}
        - {<<: *d, only: mx, block: 12, label: Fuera de servicio, equals: out_of_service}
        - &e {pt: 40, group: E. DESMOVILIZADO // E. DESMOBILIZADO, block: 13, label: "¿Por quién? // Por quem?", value: released_by}
        - {<<: *e, pt: 45, block: 14, label: Fecha y hora // Data e hora, value: released_at}
        - {use: notes_column, block: 15, value: remarks, unticked: status, join: " · ", mx: {value: [assigned_unit, remarks]}}
    - h: 44
      cells:
        - {use: page}
        - &recorder {kind: signature, slot: 1, label: "Nombre del Registrador 1: // Nome do Registrador 1:", value: .}
        - {<<: *recorder, slot: 2, label: "Nombre del Registrador 2: // Nome do Registrador 2:"}
        - {<<: *recorder, slot: 3, label: "Nombre del Registrador 3: // Nome do Registrador 3:"}
