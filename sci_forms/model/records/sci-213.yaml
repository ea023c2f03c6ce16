# General messages, each with its reply.
records:
  messages:
    label: [Mensajes, Mensagens, Messages]
    form: "213"
    each: message
    tells: [to, from, subject]
    sheet:
      offered: on_request
      name: [Mensajes, Mensagens, Messages]
      title: [Mensaje general, Mensagem geral, General message]
      hint:
        - Un mensaje por fila, con su respuesta a la derecha. Cada uno tiene su formulario.
        - Uma mensagem por linha, com a resposta à direita. Cada uma tem seu formulário.
        - One message per row, with its reply to the right. Each gets its own form.
    fields:
      subject: {label: [Asunto, Assunto, Subject], width: 34}
      to: {label: [Destinatario, Destinatário, To]}
      from: {label: [Remitente, Remetente, From]}
      at: {}
      text: {label: [Mensaje, Mensagem, Message], width: 60}
      approved_by: {}
      reply: {label: [Respuesta, Resposta, Reply], width: 60}
      replied_by: {label: [Respondido por, Respondido por, Replied by], kind: signer}
