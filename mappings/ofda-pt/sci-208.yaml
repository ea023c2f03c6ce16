# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '208'
title: Mensagem e Plano de Segurança
provenance: translation
source: FEMA ICS 208
blank: ../../blank_forms/ofda-pt/sci-208.pdf
blank_sha256: 00ac6ce292a994eccf5902cd7673d1bd62486bf4d6730214e588376cde3f1644
pdfa_ready: true
each: period
when: period.safety_plan|period.safety_message
archived_when: period.safety_plan
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: incident.name, box: [31, 70.84, 212.11, 20.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Período operacional, value: ['Nº {period.number}', '{period.start} – {period.end}'], box: [245.11, 70.84, 319.17, 20.76], repeat: true, join: '   '}
  - {kind: text, block: '3', label: 'Mensagem de segurança, mensagem ampliada ou plano de segurança do local', value: [period.safety_message, period.safety_plan.text], box: [31, 104.84, 533.28, 608.65], size: 11, join: "\n\n"}
  - kind: choice
    block: '4'
    label: Exige plano de segurança do local?
    value: period.safety_plan_required
    options:
      - {equals: 'yes', label: Sim, box: [35, 738.61, 9, 9]}
      - {equals: 'no', label: Não, box: [83, 738.61, 9, 9]}
  - {kind: text, label: Onde está o plano de segurança aprovado, value: period.safety_plan_location, box: [236.88, 726.73, 327.4, 32.76], repeat: true}
  - {kind: page_number, box: [31, 760.89, 82, 50], size: 8}
  - {kind: signature, block: '5', label: 'Preparado por (nome, função e assinatura)', value: period.safety_plan.prepared_by, box: [115, 772.73, 325.28, 38.76], size: 8, caption: [name, position]}
  - {kind: text, label: Data e hora de preparação, value: period.safety_plan.prepared_at|period.safety_plan.prepared_by.at|period.prepared_at, box: [442.28, 772.73, 122, 38.76], repeat: true}
