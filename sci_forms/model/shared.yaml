# What the declarations in records/ share. docs/declaration.md explains every key.
# A label or hint is in Spanish, Portuguese and English, in that order.

# A built-in field or record with one of these names starts from what stands here.
common:
  name: {label: [Nombre, Nome, Name], looks: name}
  position:
    label: [Posición, Cargo/Função, Position]
    kind: term
    terms: position
    width: 34
    hint: [Elija de la lista o escriba otra., Escolha na lista ou digite outra., "Choose from the list, or type another."]
  agency: {label: [Institución, Instituição, Agency], looks: agency}
  contact:
    label: [Contacto, Contato, Contact]
    looks: contact
    hint: [Un teléfono o un canal de radio., Um telefone ou um canal de rádio., A telephone or a radio channel.]
  unit: {label: [Unidad, Unidade, Unit], looks: unit}
  location: {label: [Ubicación, Localização, Location]}
  notes: {label: [Observaciones, Observações, Notes], width: 34}
  number: {label: [Número, Número, Number], width: 9}
  at: {label: [Fecha y hora, Data e hora, Date and time], kind: moment, stamped: yes}
  prepared_at: {label: [Fecha y hora de preparación, Data e hora de preparação, Prepared at], kind: moment, carried: no}
  prepared_by: {label: [Preparado por, Preparado por, Prepared by], kind: signer}
  approved_by: {label: [Aprobado por, Aprovado por, Approved by], kind: signer}
  organization: {label: [Organización, Organização, Organisation]}
  objectives: {label: [Objetivos, Objetivos, Objectives]}
  objective: {label: [Objetivo, Objetivo, Objective], width: 34}
  strategy: {label: [Estrategia, Estratégia, Strategy], width: 34}
  tactic: {label: [Táctica, Tática, Tactic], width: 34}
  safety_message: {label: [Mensaje general de seguridad, Mensagem geral de segurança, Safety message], width: 50}
  map:
    label: [Mapa o croquis, Mapa ou croqui, Map]
    kind: file
    hint:
      - "Pegue la imagen en la celda o escriba el nombre de su archivo, como mapa.png."
      - "Cole a imagem na célula ou digite o nome do arquivo, como mapa.png."
      - "Paste the picture in the cell, or type its file's name, such as mapa.png."
  staging_area: {label: [Área de espera, Área de espera, Staging area]}
  people: {label: [Número de personas, Número de pessoas, People], width: 13, looks: count}
  resources: {label: [Recursos, Recursos, Resources]}
  responsible: {label: [Responsable, Responsável, Responsible], looks: person}
  function: {label: [Función, Função, Function]}
  instructions: {label: [Instrucciones especiales, Instruções especiais, Special instructions], width: 34}
  assigned_to: {label: [Asignado a, Designado para, Assigned to]}
  id: {label: [Identificador, Identificador, Identifier], width: 13, looks: code}
  place: {label: [Lugar de registro, Local de registro, Place of registry]}

# Sets of fields, for a record's `shape` or a field's `kind`. The kind in the plural is a list of them.
shapes:
  signer:
    class: Signer
    shorthand: name
    key: [name]
    carried: no
    fields:
      name:
        suggests: organization.name
        looks: person
        column: optional
        hint:
          - "Si queda vacío, se toma de la organización."
          - "Se ficar vazio, é obtido da organização."
          - "Left empty, it is taken from the organisation."
      position:
        column: optional
        hint:
          - "Si queda vacío, se toma de la organización."
          - "Se ficar vazio, é obtido da organização."
          - "Left empty, it is taken from the organisation."
      at: {column: optional}
      signature:
        label: [Firma, Assinatura, Signature]
        kind: file
        hint:
          - "Pegue una firma escaneada en la celda, o déjela vacía para firmar con tinta."
          - "Cole uma assinatura digitalizada na célula, ou deixe vazia para assinar à caneta."
          - "Paste a scanned signature in the cell, or leave it empty to sign in ink."
        column: optional
  entry:
    class: Entry
    shorthand: text
    fields:
      at: {}
      text: {label: [Acciones, Ações, Actions], width: 80}
  facility:
    fields:
      name: {}
      location: {}
      responsible: {}
      contact: {label: [Forma de contacto, Forma de contato, Contact]}
      service: {label: [Tipo de servicio, Tipo de serviço, Service]}
      notes: {}
  checklist:
    class: Checklist
    fields:
      done:
        label: [Puntos cumplidos, Itens cumpridos, Items done]
        width: 13
        hint:
          - "Si solo se cumplieron algunos, sus números en el formulario impreso: 1-4, 7."
          - "Se só alguns foram cumpridos, os números deles no formulário impresso: 1-4, 7."
          - "If only some are done, their numbers on the printed form: 1-4, 7."
      completed: {label: [Completado, Concluído, Completed], kind: tick}
      notes: {}
      signed_by: {label: [Firmado por, Assinado por, Signed by], kind: signer}
