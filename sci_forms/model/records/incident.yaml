# What every form shares.
fields:
  format:
    label: [Formato, Formato, Format]
    kind: number
    hint: [La versión de esta plantilla. No la cambie., A versão deste modelo. Não altere., The version of this template. Do not change it.]
    column: last
    on_sheet_of: incident
  edition:
    label: [Edición, Edição, Edition]
    hint: [Qué juego de formularios se imprime., Qual conjunto de formulários é impresso., Which set of forms is printed.]
    on_sheet_of: incident
records:
  incident:
    label: [Incidente, Incidente, Incident]
    single: yes
    class: Identity
    shorthand: name
    sheet:
      offered: always
      name: [Incidente, Incidente, Incident]
      title: [Datos del incidente, Dados do incidente, The incident]
      hint:
        - Se escriben una vez y van en todos los formularios.
        - São digitados uma vez e vão em todos os formulários.
        - Typed once; it goes on every form.
    fields:
      name: {label: [Nombre del incidente, Nome do incidente, Incident name]}
      number: {label: [Número del incidente, Número do incidente, Incident number]}
      location: {label: [Lugar del incidente, Local do incidente, Incident location]}
      started: {label: [Fecha y hora de inicio del incidente, Data e hora de início do incidente, Started], kind: moment}
      agency: {}
      logo:
        label: [Logotipo, Logotipo, Logo]
        kind: file
        hint:
          - "Opcional, para la portada del PAI: pegue la imagen en la celda."
          - "Opcional, para a capa do PAI: cole a imagem na célula."
          - "Optional, for the PAI's cover: paste the picture in the cell."
  organization:
    class: Post
    form: "203"
    key: [position, unit, name]
    tells: [position]
    sheet:
      offered: always
      numbered: no
      name: [Organización, Organização, Organisation]
      title: [Organización, Organização, Organisation]
      hint:
        - 'Una persona por fila. Deje vacío el periodo, salvo en un relevo: vale desde ese periodo. Un "-" como nombre cierra la posición.'
        - 'Uma pessoa por linha. Deixe o período vazio, salvo em uma substituição: vale a partir desse período. Um "-" como nome encerra a função.'
        - 'One person per row. Leave the period empty, except for a relief: then it holds from that period on. "-" as the name ends a position.'
    fields:
      position: {}
      unit:
        hint:
          - "Para una rama, división o grupo: su nombre, como División Norte."
          - "Para um setor, divisão ou grupo: o nome, como Divisão Norte."
          - "For a branch, division or group: its name, such as División Norte."
      name: {looks: person}
      agency: {}
      contact: {}
      reports_to:
        suggests: organization.unit
        label: [Depende de, Subordinado a, Reports to]
        hint:
          - "Solo si no es el superior habitual: una unidad, posición o persona."
          - "Só se não for o superior habitual: uma unidade, função ou pessoa."
          - "Only if it is not the usual superior: a unit, a position or a person."
