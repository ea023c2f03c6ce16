# A sheet map for a 211 laid out like the 2016 Excel form. Copy it and change the cells to suit yours.
# Use it as: sci-forms fill recursos.xlsx --form 211 --sheet-map sci-211.yaml
format: 1

# Without `sheet: NAME`, cells are on the first sheet.
values:
  incident.name: {after_label: A5}
  resource_registers.prepared_at: {after_label: A6}
  resource_registers.place: {after_label: I6}
  resource_registers.recorders: {after_label: "A36:A40"}

tables:
  - list: resources
    rows: A11:R34
    columns:
      requested_by: A
      requested_at: [B, C]
      kind: D
      type: E
      id: F
      arrived_at: [G, H]
      agency: I
      plate: J
      people: K
      status: {available: L, unavailable: M, assigned: N}
      released_by: O
      released_at: [P, Q]
      notes: R
