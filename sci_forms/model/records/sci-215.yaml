# What each unit requires. What it has comes from its assignment, and a resource's kind from the register.
records:
  periods.worksheet:
    label: [Planificación operativa, Planejamento operacional, Planning worksheet]
    single: yes
    form: "215"
    carried: yes
    sheet:
      offered: on_request
      name: [Planificación, Planejamento, Planning]
      title: [Hoja de planificación operativa, Planilha de planejamento operacional, Operational planning worksheet]
      hint:
        - "Una clase de recurso de una unidad por fila. Lo que tiene sale de su 204; lo que falta y los totales se calculan solos."
        - "Uma classe de recurso de uma unidade por linha. O que ela possui vem do 204 dela; a falta e os totais são calculados."
        - "One kind of resource of one unit per row. What it has comes from its 204; the need and the totals are worked out."
      rows: [periods.worksheet.requirements]
    fields:
      prepared_at: {column: optional}
      prepared_by: {usually: [operations_chief]}
  periods.worksheet.requirements:
    label: [Requerimientos, Necessidades por unidade, Requirements]
    tells: [overhead, equipment]
    fields:
      unit: {suggests: organization.unit, column: first}
      kind:
        label: [Clase de recurso, Classe de recurso, Kind of resource]
        suggests: resources.kind
        column: first
        hint:
          - "Como en el 211, en singular o en plural: Lanchas."
          - "Como no 211, no singular ou no plural: Barcos."
          - "As on the 211, in the singular or the plural: Lanchas."
      required: {label: [Requiere, Necessita, Required], kind: number, width: 9, column: first}
      work:
        label: [Trabajo e instrucciones, Trabalho e instruções, Work and instructions]
        width: 34
        hint:
          - "Si queda vacío, se toma del 204 de la unidad."
          - "Se ficar vazio, é obtido do 204 da unidade."
          - "Left empty, it is taken from the unit's 204."
      overhead: {label: [Personal de supervisión, Pessoal de supervisão, Overhead positions]}
      equipment: {label: [Equipo especial y suministros, Equipamentos especiais e suprimentos, Special equipment and supplies], width: 30}
      report_to: {label: [Lugar de presentación, Local de apresentação, Reporting location]}
      report_at: {label: [Hora de presentación, Hora de apresentação, Requested arrival], kind: moment, carried: no}
tallies:
  periods.assignments.resources.kind:
    label: [Clase (SCI-211), Classe (SCI-211), Kind (SCI-211)]
    take: resources.kind
    match: {id: id}
  # A resource with two tasks is one resource. One that is still to be decided is none.
  periods.worksheet.assigned:
    list: period.assignments.resources
    where: {id: "*"}
    unless: {id: [PD, TBD, por determinar, a definir]}
    group: [unit, id, kind]
  periods.worksheet.lines:
    list: requirements
    group: [unit, kind]
    plurals: kind
    values:
      branch: {take: period.assignments.branch, match: {unit: unit}}
      assigned_work: {take: period.assignments.work, match: {unit: unit}}
      instructions: {take: period.assignments.instructions, match: {unit: unit}}
      work: {value: [rows.work|assigned_work, rows.work|instructions]}
      required: {sum: rows.required}
      have: {count: period.worksheet.assigned, match: {unit: unit, kind: kind}, plurals: kind}
      need:
        subtract: [required, have]
        warn:
          - '"{unit}" requiere {required} de "{kind}", y su SCI-204 le asigna {have}.'
          - '"{unit}" necessita de {required} de "{kind}", e o SCI-204 da unidade designa {have}.'
          - '"{unit}" requires {required} of "{kind}", and its SCI-204 assigns {have}.'
        remedy:
          - "Asigne o solicite lo que falta. Si ya está asignado, escriba la clase igual que en el SCI-211."
          - "Designe ou solicite o que falta. Se já estiver designado, digite a classe como no SCI-211."
          - "Assign or order what is missing. If it is assigned already, type its kind as on the SCI-211."
  periods.worksheet.total_required: {sum: lines.required, by: kind, plurals: kind}
  periods.worksheet.total_have: {sum: lines.have, by: kind, plurals: kind}
  periods.worksheet.total_need: {sum: lines.need, by: kind, plurals: kind}
