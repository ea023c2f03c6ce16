# The contact list. It is worked out, and only contacts from outside the incident are typed.
records:
  periods.contact_list:
    label: [Directorio de contactos, Lista de contatos, Contact list]
    single: yes
    form: "205A"
    carried: yes
    sheet:
      offered: on_request
      name: [Otros contactos, Outros contatos, Other contacts]
      title: [Directorio de contactos, Lista de contatos, Contact list]
      hint:
        - "La organización y los responsables de los 204 entran solos. Escriba aquí solo otros contactos, uno por fila."
        - "A organização e os responsáveis dos 204 entram sozinhos. Digite aqui só outros contatos, um por linha."
        - "The organisation and the leaders on the 204s are listed already. Type only other contacts here, one per row."
      rows: [periods.contact_list.others]
    fields:
      prepared_at: {column: optional}
      prepared_by: {usually: [communications_unit_leader, service_branch_director, logistics_chief]}
  periods.contact_list.others:
    label: [Otros contactos, Outros contatos, Other contacts]
    tells: [function]
    fields:
      function: {label: [Servicio externo, Serviço externo, Outside service], width: 34}
      name: {suggests: organization.name, width: 30}
      contact: {width: 30}
tallies:
  periods.contact_list.staff:
    list: organization.posts
    where: {name: "*"}
    values:
      function: {value: [position, unit, agency]}
  periods.contact_list.crews:
    list: period.assignments.resources
    values:
      name: {value: leader|id}
      function: {value: [position, id, unit]}
  periods.contact_list.leaders: {list: crews, where: {leader: "*"}}
  periods.contact_list.unled: {list: crews, where: {contact: "*"}, unless: {leader: "*"}}
  # Namesakes may be two people, so lines are joined only where the contact is the same too.
  periods.contact_list.lines:
    list: [staff, leaders, unled, period.assignments.typed_contacts, others]
    group: [name, contact]
    sort: name
    values:
      function: {take: rows.function}
