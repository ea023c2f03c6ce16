use: form
title: Lista de Asignaciones // Lista de Designações
each: assignment
pages:
  - - h: 104
      cells:
        - w: 2.6
          rows:
            - {use: name_and_period, h: 42}
            - block: 4
              label: "Personal de operaciones: // Pessoal de Operações:"
              bare: true
              repeat: true
              rows:
                - cells:
                    - &person {w: 1.9, label_w: 116, label: "Jefe de la Secc. de Operaciones: // Chefe da Seção de Operações:", value: organization.operations_chief.name, join: "; "}
                    - &contact {label: "Contacto: // Contato:", value: organization.operations_chief.contact, join: "; "}
                - cells:
                    - {<<: *person, label: "Director de Rama: // Coordenador de Setor:", value: assignment.director.name}
                    - {<<: *contact, value: assignment.director.contact}
                - cells:
                    - {<<: *person, label: "Supervisor de Grupo/División: // Supervisor de Divisão/Grupo:", value: assignment.supervisor.name}
                    - {<<: *contact, value: assignment.supervisor.contact}
        - block: 3
          repeat: true
          rows:
            - {block: 3, label: "Rama: // Setor:", value: assignment.branch, bold: true}
            - {label: "División: // Divisão:", value: assignment.division, bold: true}
            - {label: "Grupo:", value: assignment.group, bold: true}
            - {label: "Área de espera:", value: assignment.staging_area}
    - kind: table
      grow: 3.2
      block: 5
      label: "Recursos asignados: // Recursos Designados:"
      value: assignment.resources
      head: 32
      rows: 7
      br: {rows: 8}
      columns:
        - {w: 0.7, label: Identificador de recurso // Identificador do Recurso, value: id, forestal: {default: PD}}
        - {w: 1.5, label: Líder, value: [leader, position]}
        - {pt: 42, label: "# de personas // Nº de pessoas", value: people, align: center}
        - {w: 1.1, label: "Contacto (ej. Teléfono, localizador, frecuencia de radio) // Contato (telefone, localizador, frequência de rádio)", value: contact}
        - {w: 2.4, label: "Punto de notificación, Equipo Especial y Suministros, Transporte, Observaciones, Notas, Información // Local de Apresentação, Equipamentos e Suprimentos Especiais, Observações, Notas, Informações", value: [task, location, notes], join: " · "}
    - {grow: 0.7, block: 6, label: "Asignaciones de trabajo: // Designações de Trabalho:", value: assignment.work}
    - {grow: 1.15, block: 7, label: "Instrucciones especiales: // Instruções Especiais:", value: assignment.instructions, safety: true}
    - kind: table
      h: 108
      block: 8
      label: "Comunicaciones (contacto telefónico y/o radio, necesario para la presente asignación): // Comunicações (rádio ou telefone para esta designação):"
      value: assignment.contacts
      head: 14
      rows: 4
      columns:
        - {label: Nombre // Nome, value: name}
        - {label: Función // Função, value: function, w: 0.8}
        - {label: "Contacto principal: Teléfono/radio (frec., sistema y canal) // Contato principal: telefone ou rádio (frequência/sistema/canal)", value: contact, w: 2.6}
    - use: signed
      block: 9
      cells:
        - rows: [{use: signer_name, value: assignment.prepared_by.name}, {use: signer_position, value: assignment.prepared_by.position}]
        - {use: signer_ink, value: assignment.prepared_by}
    - only: forestal
      use: signed
      block: 10
      label: "Aprobado por:"
      cells:
        - rows: [{use: signer_name, value: assignment.approved_by_command.name}, {use: signer_position, value: assignment.approved_by_command.position}]
        - {use: signer_ink, role: approved, value: assignment.approved_by_command}
    - h: 18
      cells:
        - {use: form_number, label: SCI 204}
        - {use: page}
        - {use: when_prepared, value: assignment.prepared_at, forestal: {block: 11, label: "Fecha/hora de preparación:"}}
