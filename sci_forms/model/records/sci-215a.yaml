# Hazards and their mitigations. Each also prints with the crews of the units that it concerns.
records:
  periods.safety_analysis:
    label: [Análisis de seguridad, Análise de segurança, Safety analysis]
    single: yes
    form: "215A"
    carried: yes
    sheet:
      offered: on_request
      name: [Peligros, Perigos, Hazards]
      title: [Análisis de seguridad, Análise de segurança, Safety analysis]
      hint:
        - "Un peligro por fila. Se imprime también en el 204 de su unidad; sin unidad, en todos."
        - "Um perigo por linha. Sai também no 204 da unidade; sem unidade, em todos."
        - "One hazard per row. It also prints on its unit's 204; without a unit, on all of them."
      rows: [periods.safety_analysis.hazards]
    fields:
      prepared_at: {column: optional}
      prepared_by: {usually: [safety_officer]}
      prepared_with: {label: [Por Operaciones, Por Operações, For Operations], kind: signer, usually: [operations_chief]}
  periods.safety_analysis.hazards:
    label: [Peligros, Perigos, Hazards]
    safety: yes
    safety_label: [Análisis de seguridad, Análise de segurança, Safety analysis]
    concerns: unit
    tells: [hazard, mitigation]
    fields:
      unit:
        suggests: organization.unit
        hint:
          - "Una o varias unidades, tal como están en la organización, o Todos."
          - "Uma ou várias unidades, como estão na organização, ou Todos."
          - "One or several units, as they are written in the organisation, or All."
      location: {}
      hazard: {label: [Peligro, Perigo, Hazard], width: 44}
      mitigation: {label: [Mitigación, Mitigação, Mitigation], width: 54}
