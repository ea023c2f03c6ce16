format: 1
title: USAID/OFDA, América Latina y el Caribe
language: es
paper: letter
date_format: dd/mm/yyyy
time_format: "HH:MM"
midnight: "00:00"
pai:
  - {form: "202"}
  - {form: "203"}
  - {form: "204", only: assignment.in_pai}
  - {form: "205", required: true}
  - {form: "206", required: true}
  - {form: "208", when: period.safety_plan, kind: safety_plan}
  - {form: "220", when: period.air_operations, kind: air_operations}
