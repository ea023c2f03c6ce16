use: form
title: Registro de Víctimas // Registro de Vítimas
each: victim_register
landscape: true
pages:
  - - {use: name, h: 30}
    - h: 32
      cells:
        - kind: choice
          w: 1.4
          block: 2
          label: "Lugar de Registro: // Local de Registro:"
          value: victim_register.place
          repeat: true
          options:
            - {equals: acv, label: ACV, pt: 54}
            - {equals: medical_unit, label: Unidad Médica // Unidade Médica, pt: 94}
            - {equals: other, label: Otro // Outro, value: victim_register.other_place}
        - {block: 3, label: "Nombre del Responsable de la Posición: // Nome do Responsável pela Posição:", mx: {label: "Nombres del Responsable de la Posición:"}, value: victim_register.responsible, repeat: true}
    - kind: table
      value: victim_register.victims
      head: 28
      pitch: 25
      columns:
        - {w: 1.3, block: 4, label: "Nombres del paciente: // Nome do paciente:", value: name, unticked: triage}
        - {pt: 52, block: 5, label: "Sexo:", value: sex, align: center}
        - {pt: 44, block: 6, label: "Edad: // Idade:", value: age, align: center}
        - &triage {pt: 40, group: 7. Clasificación // 7. Classificação, kind: tick, value: triage, equals: red, label: Rojo // Vermelho}
        - {<<: *triage, equals: yellow, label: Amarillo // Amarelo}
        - {<<: *triage, equals: green, label: Verde}
        - {<<: *triage, equals: black, label: Negro // Preto}
        - {w: 1.1, block: 8, label: "Lugar de traslado o atendido en el sitio: // Local de destino ou atendido na cena:", value: destination}
        - {w: 0.9, block: 9, label: "Trasladado por o no requerido: // Transportado por ou não necessário:", value: transport}
        - {pt: 78, block: 10, label: "Fecha y Hora: // Data e Hora:", value: at}
    - {only: ofda, h: 16, kind: page_number}
    - only: mx
      h: 50
      cells:
        - {use: page}
        - {kind: signature, label: "Nombre y firma de quien lo elaboró (encargado del ACV y/o Líder de la Unidad Médica):", value: victim_register.prepared_by}
