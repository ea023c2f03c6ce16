format: 1
incident: {name: Simulacro Antiguo}
periods:
  - start: 10/05/2026 0700
    end: 10/05/2026 1900
    prepared_by: Pablo Muestra
    approved_by: Ana Ficticia
    objectives: [Frenar el flanco oeste]
    safety_message: Conozca su ruta de escape.
    channels: [{channel: 151.100}]
    medical: {notes: Sin novedad.}
