format: 1
title: Brasil
based_on: ofda-pt
midnight: "24:00"
# The plan of ofda, with a chart of its own, since this edition's 202 has none.
pai:
  - {form: "202"}
  - {form: "203"}
  - {form: organograma, kind: organization_chart}
  - {form: "204", only: assignment.in_pai}
  - {form: "205", required: true}
  - {form: "206", required: true}
  - {form: "208", when: period.safety_plan, kind: safety_plan}
  - {form: "220", when: period.air_operations, kind: air_operations}
