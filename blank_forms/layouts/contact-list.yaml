use: form
title: Directorio de Contactos // Lista de Contatos
each: period
when: period.contact_list.lines
archived_when: period.contact_list
pages:
  - - {use: name_and_hours}
    - kind: table
      block: 3
      label: "Datos de contacto: // Dados de contato:"
      value: period.contact_list.lines
      head: 16
      pitch: 17
      size: 8.5
      columns:
        - {w: 2.3, label: Posición en el incidente // Função no incidente, value: function, join: " · "}
        - {w: 1.35, label: Nombre (en orden alfabético) // Nome (em ordem alfabética), value: name}
        - {label: Teléfono o radio // Telefone ou rádio, value: contact}
    - h: 52
      cells:
        - {use: page}
        - {use: preparer, block: 4, value: period.contact_list.prepared_by}
        - {use: prepared_when, value: period.contact_list.prepared_at|period.contact_list.prepared_by.at|period.prepared_at}
