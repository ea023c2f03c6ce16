use: form
title: Plan Médico // Plano Médico
each: period
when: period.medical.stations|period.medical.ambulances|period.medical.hospitals|period.medical.notes
pages:
  - - h: 38
      cells:
        - {use: name, w: 1.5}
        - {use: prepared_at, value: period.medical.prepared_at}
        - {w: 1.3, block: 3, label: "Nombre y posición: // Nome e função:", mx: {label: "Nombre y posición de quien prepara:"}, value: [period.medical.prepared_by.name, period.medical.prepared_by.position], repeat: true}
    - {h: 28, cells: [{use: period, block: 4, w: 0.55}, {use: start, block: 5}, {use: end, block: 6, w: 1.05}]}
    - &table
      kind: table
      label: A. Instalaciones de Asistencia Médica en el incidente // A. Instalações de Atendimento Médico no incidente
      mx: {label: A. Instalaciones de Asistencia Médica en Incidente (UM)}
      value: period.medical.stations
      head: 24
      rows: 4
      columns:
        - &name {block: 7, label: Nombre // Nome, value: name, w: 1.1}
        - &location {block: 8, label: Ubicación Geográfica // Localização Geográfica, value: location, w: 1.05}
        - &contact {block: 9, label: Nombre del responsable y forma de contacto // Nome do responsável e forma de contato, value: [responsible, contact], w: 1.15}
        - &service {block: 10, label: Tipo de servicio que presta // Tipo de serviço que presta, value: service}
        - {use: notes_column, block: 11}
    - <<: *table
      label: B. Servicios de Ambulancia requeridos o adicionales en el incidente // B. Serviços de Ambulância necessários ou adicionais no incidente
      mx: {label: B. Instalaciones de Asistencia Médica requeridas o adicionales en el incidente}
      value: period.medical.ambulances
      columns:
        - {<<: *name, block: 12, label: Clase y Tipo // Classe e Tipo, mx: {label: Nombre}}
        - {<<: *location, block: 13}
        - {<<: *contact, block: 14}
        - {<<: *service, block: 15, mx: {label: Tipo de servicio que prestaría}}
        - {use: notes_column, block: 16}
    - <<: *table
      label: C. Hospitales de potencial derivación de víctimas del incidente (para personal de respuesta) // C. Hospitais para possível encaminhamento de vítimas do incidente (para os respondedores)
      mx: {}
      value: period.medical.hospitals
      columns:
        - {<<: *name, block: 17}
        - {<<: *location, block: 18}
        - {<<: *contact, block: 19}
        - {<<: *service, block: 20, label: Tipo de servicio con el que cuenta // Tipo de serviço disponível}
        - {use: notes_column, block: 21}
    - {h: 62, block: 22, label: "Notas adicionales: // Notas adicionais:", value: period.medical.notes}
    - h: 56
      cells:
        - {use: page}
        - kind: signature
          block: 23
          label: "Preparado por el Líder de la Unidad Médica (LUMED): // Preparado pelo Líder da Unidade Médica:"
          mx: {label: "Líder de la Unidad Médica, nombre y firma de quien lo elaboró:"}
          value: period.medical.prepared_by
