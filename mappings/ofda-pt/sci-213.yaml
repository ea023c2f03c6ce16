# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '213'
title: Mensagem Geral
provenance: translation
source: FEMA ICS 213
blank: ../../blank_forms/ofda-pt/sci-213.pdf
blank_sha256: 6eed223cc08be7868b818dab70eb5ad10e08d9a61756106b124bcf63630949d1
pdfa_ready: true
each: message
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 533.28, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Destinatário (nome e função), value: message.to, box: [31, 104.84, 533.28, 18.76], repeat: true}
  - {kind: text, block: '3', label: Remetente (nome e função), value: message.from, box: [31, 136.84, 533.28, 18.76], repeat: true}
  - {kind: text, block: '4', label: Assunto, value: message.subject, box: [31, 168.84, 354.85, 22.76], repeat: true, bold: true}
  - {kind: text, block: '5', label: Data de envio, value: 'message.at:date', box: [387.85, 168.84, 87.21, 22.76], repeat: true}
  - {kind: text, block: '6', label: Hora de envio, value: 'message.at:time', box: [477.07, 168.84, 87.21, 22.76], repeat: true}
  - {kind: text, block: '7', label: Mensagem, value: message.text, box: [31, 204.84, 533.28, 263.79], size: 11}
  - {kind: signature, block: '8', label: 'Aprovado por (nome, função e assinatura)', value: message.approved_by, box: [31, 481.87, 533.28, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '9', label: Resposta, value: message.reply, box: [31, 537.87, 533.28, 217.62], size: 11}
  - {kind: page_number, box: [31, 756.89, 82, 54], size: 8}
  - {kind: signature, block: '10', label: 'Respondido por (nome, função e assinatura)', value: message.replied_by, box: [115, 768.73, 346.72, 42.76], size: 8, caption: [name, position]}
  - {kind: text, label: Data e hora, value: message.replied_by.at, box: [463.72, 768.73, 100.56, 42.76], repeat: true}
