# The activity logs.
records:
  periods.activity_logs:
    label: [Registros de actividades, Registros de atividades, Activity logs]
    class: ActivityLog
    form: "214"
    each: activity_log
    key: [unit, name]
    sheet:
      name: [Actividades, Atividades, Activities]
      title: [Registro de actividades, Registro de atividades, Activity log]
      hint:
        - "Una actividad por fila; cada unidad tiene su formulario. Su personal se anota a la derecha, una persona por fila."
        - "Uma atividade por linha; cada unidade tem seu formulário. O pessoal é listado à direita, uma pessoa por linha."
        - "One activity per row; each unit gets its own form. Its personnel are listed to the right, one person per row."
      rows: [periods.activity_logs.entries]
    fields:
      unit:
        hint:
          - "Tal como está en la organización, para que se encuentre a su responsable."
          - "Como está na organização, para que o responsável seja encontrado."
          - "As it is written in the organisation, so that its leader is found."
        suggests: organization.unit
      name: {label: [Persona a cargo, Pessoa responsável, Person in charge], suggests: organization.name, looks: person}
      position: {}
      agency: {}
      prepared_at: {}
      prepared_by: {}
  periods.activity_logs.personnel:
    label: [Personal asignado, Pessoal designado, Personnel]
    shorthand: name
    fields:
      name: {}
      position: {}
      agency: {}
  periods.activity_logs.entries:
    label: [Registro de actividades, Registro de atividades, Entries]
    shape: entry
    tells: [text]
    fields:
      at: {hint: ["Basta la hora: 18:30.", "Basta a hora: 18:30.", "The time is enough: 18:30."]}
