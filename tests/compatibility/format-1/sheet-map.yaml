format: 1
values:
  incident.name: A1
tables:
  - list: periods.channels
    rows: A2:B
    columns: {channel: A, assigned_to: B}
