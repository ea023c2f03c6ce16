# What the commander types for the final report. All else in it is worked out from the other records.
records:
  final_report:
    label: [Informe final, Relatório final, Final report]
    single: yes
    form: report
    sheet:
      offered: on_request
      name: [Informe final, Relatório final, Final report]
      title: [Informe final, Relatório final, Final report]
      hint:
        - Se llena al cerrar el incidente. La cronología y las cifras salen de las otras hojas.
        - É preenchido ao encerrar o incidente. A cronologia e os números vêm das outras abas.
        - Filled in when the incident closes. The timeline and the figures come from the other sheets.
    fields:
      closed_at:
        label: [Cierre del incidente, Encerramento do incidente, Incident closed]
        kind: moment
        hint:
          - "Fecha y hora. Hasta ese momento cuentan los recursos que no se desmovilizaron."
          - "Data e hora. Até esse momento contam os recursos que não foram desmobilizados."
          - "Date and time. Resources that were not released count until then."
      summary:
        label: [Síntesis de lo ocurrido, Síntese do ocorrido, What happened]
        long: yes
        hint:
          - "Opcional: qué pasó y cómo terminó. No escriba nombres de pacientes."
          - "Opcional: o que aconteceu e como terminou. Não digite nomes de pacientes."
          - "Optional: what happened and how it ended. Do not type patients' names."
      conclusions: {label: [Conclusiones, Conclusões, Conclusions], long: yes}
      prepared_at: {}
      prepared_by: {}
      approved_by:
        kind: signers
        fields:
          name:
            column: main
            hint:
              - "Si queda vacío, firman todos los que estuvieron al mando."
              - "Se ficar vazio, assinam todos os que estiveram no comando."
              - "Left empty, all who were in command sign."
  final_report.lessons:
    label: [Lecciones aprendidas, Lições aprendidas, Lessons learned]
    shorthand: lesson
    tells: [lesson]
    sheet:
      offered: on_request
      name: [Lecciones, Lições, Lessons]
      title: [Lecciones aprendidas, Lições aprendidas, Lessons learned]
      hint:
        - "Una lección por fila: qué funcionó o qué falló, y por qué."
        - "Uma lição por linha: o que funcionou ou falhou, e por quê."
        - "One lesson per row: what worked or what failed, and why."
    fields:
      topic: {label: [Tema, Tema, Topic], width: 20}
      lesson: {label: [Lección aprendida, Lição aprendida, Lesson], width: 80}
  final_report.corrective_actions:
    label: [Acciones correctivas, Ações corretivas, Corrective actions]
    shorthand: action
    tells: [action]
    sheet:
      offered: on_request
      name: [Acciones correctivas, Ações corretivas, Corrective actions]
      title: [Acciones correctivas, Ações corretivas, Corrective actions]
      hint:
        - "Una acción por fila, con quién la hará y para cuándo."
        - "Uma ação por linha, com quem a fará e até quando."
        - "One action per row, with who will take it and by when."
    fields:
      action: {label: [Acción correctiva, Ação corretiva, Corrective action], width: 70}
      responsible: {width: 30}
      due:
        label: [Plazo, Prazo, Due]
        width: 20
        hint: ["Una fecha o un plazo, como 30 días.", "Uma data ou um prazo, como 30 dias.", "A date or a term, such as 30 days."]
