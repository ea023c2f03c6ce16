use: form
title: Mensaje y Plan de Seguridad // Mensagem e Plano de Segurança
each: period
when: period.safety_plan|period.safety_message
archived_when: period.safety_plan
pages:
  - - {use: name_and_hours}
    - block: 3
      label: "Mensaje de seguridad, mensaje ampliado o plan de seguridad del sitio: // Mensagem de segurança, mensagem ampliada ou plano de segurança do local:"
      value: [period.safety_message, period.safety_plan.text]
      join: "\n\n"
      size: 11
    - h: 46
      cells:
        - kind: choice
          block: 4
          label: "¿Se requiere un plan de seguridad del sitio? // Exige plano de segurança do local?"
          value: period.safety_plan_required
          options: [{equals: "yes", label: Sí // Sim, pt: 48}, {equals: "no", label: No // Não}]
        - {w: 1.6, label: "Dónde está el plan de seguridad aprobado: // Onde está o plano de segurança aprovado:", value: period.safety_plan_location, repeat: true}
    - h: 52
      cells:
        - {use: page}
        - {use: preparer, block: 5, value: period.safety_plan.prepared_by}
        - {use: prepared_when, value: period.safety_plan.prepared_at|period.safety_plan.prepared_by.at|period.prepared_at}
