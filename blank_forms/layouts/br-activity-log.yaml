use: form
title: Registro de Atividades
each: activity_log
pages:
  - - {use: name_and_period}
    - h: 36
      repeat: true
      cells:
        - {block: 3, label: "Nome:", value: activity_log.name}
        - {block: 4, label: "Função no SCI:", value: activity_log.position}
        - {block: 5, label: "Instituição de Origem (e Unidade):", value: [activity_log.agency, activity_log.unit], join: " · "}
    - kind: table
      h: 164
      block: 6
      label: "Recursos Designados:"
      value: activity_log.personnel
      head: 14
      rows: 8
      columns: [{label: Nome, value: name}, {label: Função no SCI, value: position}, {label: Instituição de Origem (e Unidade), value: agency}]
    - kind: table
      block: 7
      label: "Registro de Atividades:"
      value: activity_log.entries
      head: 14
      pitch: 24
      columns: [{pt: 84, label: Data/Hora, value: at}, {label: Atividades Relevantes, value: text}]
    - use: signed
      block: 8
      cells:
        - rows: [{use: signer_name, value: activity_log.prepared_by.name}, {use: signer_position, value: activity_log.prepared_by.position}]
        - {use: signer_ink, value: activity_log.prepared_by}
    - {h: 18, cells: [{use: form_number, label: SCI 214}, {use: page}, {use: when_prepared, value: activity_log.prepared_at}]}
