# The patients.
records:
  victim_registers:
    label: [Registros de víctimas, Registros de vítimas, Victim registers]
    class: VictimRegister
    form: "207"
    each: victim_register
    key: [place, responsible]
    confidential: yes
    sheet:
      name: [Víctimas, Vítimas, Victims]
      title: [Registro de víctimas, Registro de vítimas, Victim register]
      hint:
        - Un paciente por fila; cada lugar de registro tiene su formulario. Es confidencial y nunca entra en el PAI.
        - Um paciente por linha; cada local de registro tem seu formulário. É confidencial e nunca entra no PAI.
        - One patient per row; each place of registry gets its own form. It is confidential and never goes into the PAI.
      rows: [victim_registers.victims]
    fields:
      place: {kind: term, terms: care_place}
      responsible: {label: [Responsable de la posición, Responsável pela posição, Responsible]}
      prepared_by: {}
  victim_registers.victims:
    label: [Víctimas, Vítimas, Victims]
    counted: yes
    tells: [triage, destination, age]
    fields:
      name: {label: [Nombre del paciente, Nome do paciente, Patient], looks: person}
      sex: {label: [Sexo, Sexo, Sex], width: 9, looks: sex}
      age: {label: [Edad, Idade, Age], width: 9, looks: age}
      triage: {label: [Clasificación, Classificação, Triage], kind: term, terms: triage}
      destination: {label: [Lugar de traslado, Local de destino, Destination], looks: hospital}
      transport: {label: [Trasladado por, Transportado por, Transport], looks: ambulance}
      at: {}
