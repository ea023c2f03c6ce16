use: form
title: Mensaje General // Mensagem Geral
each: message
pages:
  - - {h: 34, cells: [{use: name}]}
    - {h: 32, block: 2, label: "Destinatario (nombre y posición): // Destinatário (nome e função):", value: message.to, repeat: true}
    - {h: 32, block: 3, label: "Remitente (nombre y posición): // Remetente (nome e função):", value: message.from, repeat: true}
    - h: 36
      repeat: true
      cells:
        - {w: 4, block: 4, label: "Asunto: // Assunto:", value: message.subject, bold: true}
        - {block: 5, label: "Fecha de envío: // Data de envio:", value: "message.at:date"}
        - {block: 6, label: "Hora de envío: // Hora de envio:", value: "message.at:time"}
    - {block: 7, label: "Mensaje: // Mensagem:", value: message.text, size: 11, grow: 1.2}
    - kind: signature
      h: 56
      block: 8
      role: approved
      label: "Aprobado por (nombre, posición y firma): // Aprovado por (nome, função e assinatura):"
      value: message.approved_by
    - {block: 9, label: "Respuesta: // Resposta:", value: message.reply, size: 11}
    - h: 56
      cells:
        - {use: page}
        - kind: signature
          w: 3.4
          block: 10
          label: "Respondido por (nombre, posición y firma): // Respondido por (nome, função e assinatura):"
          value: message.replied_by
          caption: [name, position]
        - {label: "Fecha y hora: // Data e hora:", value: message.replied_by.at, repeat: true}
