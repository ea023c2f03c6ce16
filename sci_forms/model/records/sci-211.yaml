# The resources, and the places where they are registered.
records:
  resources:
    class: Resource
    form: "211"
    key: [id, register]
    counted: yes
    tells: [id, kind, plate]
    sheet:
      name: [Recursos, Recursos, Resources]
      title: [Registro y control de recursos, Registro e controle de recursos, Resource register]
      hint:
        - "Un recurso por fila, desde que se solicita hasta que se desmoviliza."
        - "Um recurso por linha, da solicitação à desmobilização."
        - "One resource per row, from its request to its release."
    fields:
      id:
        hint:
          - "El mismo en el 204 y en el 211, como AMB-01."
          - "O mesmo no 204 e no 211, como AMB-01."
          - "The same on the 204 and the 211, such as AMB-01."
      kind: {label: [Clase, Classe, Kind], looks: resource}
      type: {label: [Tipo, Tipo, Type], width: 9, looks: grade}
      requested_by: {label: [Solicitado por, Solicitado por, Requested by], width: 13}
      requested_at: {label: [Fecha y hora de solicitud, Data e hora da solicitação, Requested at], kind: moment}
      expected_at: {label: [Llegada prevista, Horário previsto de chegada, Expected at], kind: moment}
      arrived_at: {label: [Fecha y hora de arribo, Data e hora da chegada, Arrived at], kind: moment, stamped: yes}
      agency: {}
      plate: {label: [Matrícula, Placa, Plate], width: 13, looks: plate}
      people: {}
      status:
        label: [Estado, Situação, Status]
        kind: term
        terms: status
        details: {available: location, assigned: assigned_to, unavailable: notes, out_of_service: notes}
      location: {}
      assigned_to: {suggests: organization.unit, looks: unit}
      released_by: {label: [Desmovilizado por, Desmobilizado por, Released by], width: 13}
      released_at: {label: [Fecha y hora de desmovilización, Data e hora da desmobilização, Released at], kind: moment, after: arrived_at}
      notes: {}
      register:
        label: [Lugar de registro, Local de registro, Place of registry]
        hint: [Solo si hay varios lugares de registro., Só se houver vários locais de registro., Only if there are several places of registry.]
        inherits: resource_registers.place
  resource_registers:
    label: [Registros de recursos, Registros de recursos, Resource registers]
    class: ResourceRegister
    form: "211"
    each: resource_register
    key: [place]
    tells: [place]
    sheet:
      name: [Lugares, Locais, Places]
      title: [Lugares de registro, Locais de registro, Places of registry]
      hint:
        - Dónde se registran los recursos. Cada registrador más va en la fila siguiente.
        - Onde os recursos são registrados. Cada registrador a mais vai na linha seguinte.
        - Where resources are registered. Each further recorder goes on the next row.
    fields:
      place: {looks: staging}
      prepared_at: {}
      recorders:
        label: [Registradores, Registradores, Recorders]
        kind: signers
        fields:
          name: {column: main}
