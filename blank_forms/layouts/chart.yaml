# In FEMA's numbering this is the 207, which in these editions is the register of victims. So it has no number.
heading: Sistema de Comando de Incidentes
title: Organigrama del Incidente // Organograma do Incidente
each: period
when: organization.posts
landscape: true
pages:
  - - {use: name_and_period}
    - {kind: chart, block: 3, label: "Organigrama: // Organograma:", value: organization.chart_with_resources}
    - h: 40
      cells:
        - {use: page}
        - {kind: signature, block: 4, label: "Preparado por:", value: period.prepared_by}
        - {use: prepared_at, block: 5, pt: 128, value: period.prepared_at}
