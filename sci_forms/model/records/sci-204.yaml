# What each unit is to do.
records:
  periods.assignments:
    label: [Asignaciones, Designações, Assignments]
    class: Assignment
    form: "204"
    each: assignment
    key: [unit]
    crews: resources
    carried: yes
    sheet:
      name: [Asignaciones, Designações, Assignments]
      title: [Asignaciones tácticas, Designações táticas, Tactical assignments]
      hint:
        - Un recurso por fila; cada unidad tiene su formulario. Lo que es de toda la unidad se escribe solo en su primera fila.
        - Um recurso por linha; cada unidade tem seu formulário. O que vale para toda a unidade vai só na primeira linha dela.
        - One resource per row; each unit gets its own form. What concerns the whole unit goes on its first row only.
      rows: [periods.assignments.resources]
    fields:
      unit:
        label: [Unidad, Unidade, Unit]
        hint:
          - "Tal como está en la organización, para que se encuentre a su responsable."
          - "Como está na organização, para que o responsável seja encontrado."
          - "As it is written in the organisation, so that its leader is found."
        suggests: organization.unit
      level: {label: [Nivel, Nível, Level], kind: term, terms: level, column: first}
      branch: {label: [Rama, Setor, Branch], suggests: organization.unit}
      staging_area: {}
      work: {label: [Asignaciones de trabajo, Designações de trabalho, Work assignments], width: 34, safety: yes}
      instructions: {safety: yes}
      prepared_at: {column: optional}
      prepared_by: {}
      approved_by: {}
  periods.assignments.resources:
    class: AssignedResource
    tells: [task, leader]
    fields:
      id:
        suggests: resources.id
        label: [Identificador, Identificador, Identifier]
        column: first
        hint:
          - "El mismo en el 204 y en el 211, como AMB-01."
          - "O mesmo no 204 e no 211, como AMB-01."
          - "The same on the 204 and the 211, such as AMB-01."
      leader: {label: [Responsable, Responsável, Leader], looks: person}
      position: {label: [Posición a desempeñar, Função a desempenhar, Position]}
      task: {label: [Asignación táctica, Designação tática, Task], width: 34}
      location: {}
      people: {}
      contact: {}
      notes: {}
  periods.assignments.contacts:
    label: [Contactos, Contatos, Contacts]
    class: Contact
    safety: yes
    safety_label: [Canales y contactos, Canais e contatos, Channels and contacts]
    fields:
      name: {}
      function: {}
      contact: {}
