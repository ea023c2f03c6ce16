# The safety plan. Its form also prints the period's safety message, which is typed with the period.
records:
  periods.safety_plan:
    label: [Mensaje y plan de seguridad, Mensagem e plano de segurança, Safety message and plan]
    single: yes
    form: "208"
    carried: yes
    tells: [text]
    sheet:
      offered: on_request
      name: [Seguridad, Segurança, Safety]
      title: [Mensaje y plan de seguridad, Mensagem e plano de segurança, Safety message and plan]
      hint:
        - "Una fila por periodo. Si la llena, el formulario entra en el PAI. No repita el mensaje general del periodo: se imprime solo."
        - "Uma linha por período. Se for preenchida, o formulário entra no PAI. Não repita a mensagem geral do período: ela já é impressa."
        - "One row per period. With it, the form goes into the PAI. Do not repeat the period's safety message: it prints too."
    fields:
      text: {label: [Mensaje ampliado o plan, Mensagem ampliada ou plano, Expanded message or plan], width: 90}
      prepared_at: {column: optional}
      prepared_by: {usually: [safety_officer]}
