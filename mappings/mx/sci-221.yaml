# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '221'
title: Verificación de Desmovilización
provenance: published
source: CNPC México, Guía para la implementación del SCI
blank: ../../blank_forms/mx/sci-221.pdf
blank_sha256: 72fe03636a068d07180a3853885ede126e25a0fa71ddb5602f40b2c58ed2fa7f
pdfa_ready: true
each: demobilization
spare_box: [30, 14, 216, 22]
blocks:
  - {kind: text, block: '1', label: Nombre del Incidente, value: [incident.name, demobilization.unit], box: [31, 70.84, 337.69, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Fecha y hora de preparación, value: demobilization.prepared_at, box: [370.69, 70.84, 210.31, 28.76], repeat: true}
  - {kind: text, block: '3', label: Periodo Operacional, value: demobilization.period|period.number, box: [31, 112.84, 337.69, 16.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Tiempo estimado de conclusión (fecha/hora), value: demobilization.estimated_end, box: [370.69, 112.84, 210.31, 16.76], repeat: true}
  - {kind: tick, block: '5', label: Tareas del PAI terminadas, value: demobilization.planning.ticked, box: [52, 212.5, 9, 9], equals: '1'}
  - {kind: tick, block: '5', label: Formularios SCI llenos y en manos de la Unidad de Documentación, value: demobilization.planning.ticked, box: [52, 234.5, 9, 9], equals: '2'}
  - {kind: tick, block: '5', label: SCI-202 de cada periodo, value: demobilization.planning.ticked, box: [68, 256.5, 9, 9], equals: '3'}
  - {kind: tick, block: '5', label: SCI-211 de todo el incidente, value: demobilization.planning.ticked, box: [68, 278.5, 9, 9], equals: '4'}
  - {kind: tick, block: '5', label: 'SCI-214 de cada unidad activada, en cada periodo', value: demobilization.planning.ticked, box: [68, 300.5, 9, 9], equals: '5'}
  - {kind: tick, block: '5', label: 'Reunión de la sección hecha, con aciertos y mejoras anotados', value: demobilization.planning.ticked, box: [52, 322.5, 9, 9], equals: '6'}
  - {kind: tick, block: '5', label: Personal de la sección informado de cómo se desmoviliza, value: demobilization.planning.ticked, box: [52, 344.5, 9, 9], equals: '7'}
  - {kind: tick, block: '5', label: Recursos de la sección devueltos, value: demobilization.planning.ticked, box: [52, 366.5, 9, 9], equals: '8'}
  - {kind: tick, block: '5', label: Completado, value: demobilization.planning.completed, box: [34, 435.5, 9, 9]}
  - {kind: signature, block: '5', label: Firma de JSP, value: demobilization.planning.signed_by, box: [161, 424.84, 420, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '5', label: Observaciones, value: demobilization.planning.notes, box: [31, 480.84, 550, 262.76]}
  - {kind: page_number, box: [31, 745, 550, 16], size: 8}
  - {kind: tick, block: '6', label: Tareas del PAI terminadas, value: demobilization.operations.ticked, page: 2, box: [52, 78.5, 9, 9], equals: '1'}
  - {kind: tick, block: '6', label: 'Salida de los recursos ordenada según cercanía, costo y necesidad', value: demobilization.operations.ticked, page: 2, box: [52, 100.5, 9, 9], equals: '2'}
  - {kind: tick, block: '6', label: 'Herramientas, equipos y accesorios (HEAS) reunidos, ordenados, repuestos y devueltos o guardados', value: demobilization.operations.ticked, page: 2, box: [52, 122.5, 9, 9], equals: '3'}
  - {kind: tick, block: '6', label: Fallas y daños de las HEAS informados, value: demobilization.operations.ticked, page: 2, box: [52, 144.5, 9, 9], equals: '4'}
  - {kind: tick, block: '6', label: Residuos desechados como corresponde, value: demobilization.operations.ticked, page: 2, box: [52, 166.5, 9, 9], equals: '5'}
  - {kind: tick, block: '6', label: Formularios SCI llenos y en manos de la Unidad de Documentación, value: demobilization.operations.ticked, page: 2, box: [52, 188.5, 9, 9], equals: '6'}
  - {kind: tick, block: '6', label: SCI-204 de cada periodo, value: demobilization.operations.ticked, page: 2, box: [68, 210.5, 9, 9], equals: '7'}
  - {kind: tick, block: '6', label: SCI-207 del ACV, value: demobilization.operations.ticked, page: 2, box: [68, 232.5, 9, 9], equals: '8'}
  - {kind: tick, block: '6', label: 'SCI-214 de cada rama, grupo, división, fuerza de tarea, equipo de intervención y recurso simple', value: demobilization.operations.ticked, page: 2, box: [68, 254.5, 9, 9], equals: '9'}
  - {kind: tick, block: '6', label: 'Reunión de la sección hecha, con aciertos y mejoras anotados', value: demobilization.operations.ticked, page: 2, box: [52, 276.5, 9, 9], equals: '10'}
  - {kind: tick, block: '6', label: Comprobantes pendientes entregados a Administración y Finanzas, value: demobilization.operations.ticked, page: 2, box: [52, 298.5, 9, 9], equals: '11'}
  - {kind: tick, block: '6', label: Personal de la sección informado de cómo se desmoviliza, value: demobilization.operations.ticked, page: 2, box: [52, 320.5, 9, 9], equals: '12'}
  - {kind: tick, block: '6', label: Completado, value: demobilization.operations.completed, page: 2, box: [34, 385.5, 9, 9]}
  - {kind: signature, block: '6', label: Firma de JSO, value: demobilization.operations.signed_by, page: 2, box: [161, 374.84, 420, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '6', label: Observaciones, value: demobilization.operations.notes, page: 2, box: [31, 430.84, 550, 312.76]}
  - {kind: page_number, page: 2, box: [31, 745, 550, 16], size: 8}
  - {kind: tick, block: '7', label: Tareas del PAI terminadas, value: demobilization.logistics.ticked, page: 3, box: [52, 75.73, 9, 9], equals: '1'}
  - {kind: tick, block: '7', label: Salida de los recursos organizada tal como se registraron, value: demobilization.logistics.ticked, page: 3, box: [52, 92.18, 9, 9], equals: '2'}
  - {kind: tick, block: '7', label: 'Herramientas y equipos reunidos, ordenados, repuestos y guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 108.63, 9, 9], equals: '3'}
  - {kind: tick, block: '7', label: 'Fallas y daños informados, con lo que haya que reponer', value: demobilization.logistics.ticked, page: 3, box: [52, 125.08, 9, 9], equals: '4'}
  - {kind: tick, block: '7', label: Residuos desechados como corresponde, value: demobilization.logistics.ticked, page: 3, box: [52, 141.53, 9, 9], equals: '5'}
  - {kind: tick, block: '7', label: Formularios SCI llenos y en manos de la Unidad de Documentación, value: demobilization.logistics.ticked, page: 3, box: [52, 157.98, 9, 9], equals: '6'}
  - {kind: tick, block: '7', label: SCI-205 de cada periodo, value: demobilization.logistics.ticked, page: 3, box: [68, 174.44, 9, 9], equals: '7'}
  - {kind: tick, block: '7', label: 'SCI-206 de la Unidad Médica, de cada periodo', value: demobilization.logistics.ticked, page: 3, box: [68, 190.89, 9, 9], equals: '8'}
  - {kind: tick, block: '7', label: SCI-207 de la Unidad Médica, value: demobilization.logistics.ticked, page: 3, box: [68, 207.34, 9, 9], equals: '9'}
  - {kind: tick, block: '7', label: 'SCI-214 de cada unidad activada, en cada periodo', value: demobilization.logistics.ticked, page: 3, box: [68, 223.79, 9, 9], equals: '10'}
  - {kind: tick, block: '7', label: 'Reunión de la sección hecha, con aciertos y mejoras anotados', value: demobilization.logistics.ticked, page: 3, box: [52, 240.24, 9, 9], equals: '11'}
  - {kind: tick, block: '7', label: Comprobantes pendientes entregados a Administración y Finanzas, value: demobilization.logistics.ticked, page: 3, box: [52, 256.69, 9, 9], equals: '12'}
  - {kind: tick, block: '7', label: Recursos de la sección devueltos, value: demobilization.logistics.ticked, page: 3, box: [52, 273.15, 9, 9], equals: '13'}
  - {kind: tick, block: '7', label: Personal de la sección informado de cómo se desmoviliza, value: demobilization.logistics.ticked, page: 3, box: [52, 289.6, 9, 9], equals: '14'}
  - {kind: tick, block: '7', label: 'Instalaciones limpias, desarmadas y empacadas', value: demobilization.logistics.ticked, page: 3, box: [52, 322.5, 9, 9], equals: '15'}
  - {kind: tick, block: '7', label: 'Herramientas y equipos reunidos, ordenados, repuestos y guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 338.95, 9, 9], equals: '16'}
  - {kind: tick, block: '7', label: Descanso e higiene disponibles hasta el final de la desmovilización, value: demobilization.logistics.ticked, page: 3, box: [52, 355.4, 9, 9], equals: '17'}
  - {kind: tick, block: '7', label: Bienes reutilizables devueltos o inventariados, value: demobilization.logistics.ticked, page: 3, box: [52, 388.31, 9, 9], equals: '18'}
  - {kind: tick, block: '7', label: 'Herramientas y equipos reunidos, ordenados, repuestos y guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 404.76, 9, 9], equals: '19'}
  - {kind: tick, block: '7', label: Vehículos limpios y abastecidos, value: demobilization.logistics.ticked, page: 3, box: [52, 437.66, 9, 9], equals: '20'}
  - {kind: tick, block: '7', label: Vehículos inspeccionados, value: demobilization.logistics.ticked, page: 3, box: [52, 454.11, 9, 9], equals: '21'}
  - {kind: tick, block: '7', label: Transporte disponible hasta el final de la desmovilización, value: demobilization.logistics.ticked, page: 3, box: [52, 470.56, 9, 9], equals: '22'}
  - {kind: tick, block: '7', label: Comida suficiente para quienes se van y quienes se quedan, value: demobilization.logistics.ticked, page: 3, box: [52, 503.47, 9, 9], equals: '23'}
  - {kind: tick, block: '7', label: Víveres sobrantes bien empacados, value: demobilization.logistics.ticked, page: 3, box: [52, 519.92, 9, 9], equals: '24'}
  - {kind: tick, block: '7', label: 'Radios, celulares y localizadores devueltos o inventariados', value: demobilization.logistics.ticked, page: 3, box: [52, 552.82, 9, 9], equals: '25'}
  - {kind: tick, block: '7', label: 'Equipos reunidos, ordenados, repuestos y guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 569.27, 9, 9], equals: '26'}
  - {kind: tick, block: '7', label: Completado, value: demobilization.logistics.completed, page: 3, box: [34, 623.5, 9, 9]}
  - {kind: signature, block: '7', label: Firma de JSL, value: demobilization.logistics.signed_by, page: 3, box: [161, 612.84, 420, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '7', label: Observaciones, value: demobilization.logistics.notes, page: 3, box: [31, 668.84, 550, 74.76]}
  - {kind: page_number, page: 3, box: [31, 745, 550, 16], size: 8}
  - {kind: tick, block: '8', label: Tareas del PAI terminadas, value: demobilization.finance.ticked, page: 4, box: [52, 78.5, 9, 9], equals: '1'}
  - {kind: tick, block: '8', label: Formularios SCI llenos y en manos de la Unidad de Documentación, value: demobilization.finance.ticked, page: 4, box: [52, 100.5, 9, 9], equals: '2'}
  - {kind: tick, block: '8', label: 'SCI-214 de cada unidad activada, en cada periodo', value: demobilization.finance.ticked, page: 4, box: [68, 122.5, 9, 9], equals: '3'}
  - {kind: tick, block: '8', label: 'Reunión de la sección hecha, con aciertos y mejoras anotados', value: demobilization.finance.ticked, page: 4, box: [52, 144.5, 9, 9], equals: '4'}
  - {kind: tick, block: '8', label: Personal de la sección informado de cómo se desmoviliza, value: demobilization.finance.ticked, page: 4, box: [52, 166.5, 9, 9], equals: '5'}
  - {kind: tick, block: '8', label: Comprobantes pendientes recibidos en su totalidad, value: demobilization.finance.ticked, page: 4, box: [52, 188.5, 9, 9], equals: '6'}
  - {kind: tick, block: '8', label: Cuentas cerradas, value: demobilization.finance.ticked, page: 4, box: [52, 210.5, 9, 9], equals: '7'}
  - {kind: tick, block: '8', label: Informes de horas trabajadas terminados, value: demobilization.finance.ticked, page: 4, box: [52, 232.5, 9, 9], equals: '8'}
  - {kind: tick, block: '8', label: Pagos pendientes hechos o en trámite, value: demobilization.finance.ticked, page: 4, box: [52, 254.5, 9, 9], equals: '9'}
  - {kind: tick, block: '8', label: Recursos de la sección devueltos, value: demobilization.finance.ticked, page: 4, box: [52, 276.5, 9, 9], equals: '10'}
  - {kind: tick, block: '8', label: Completado, value: demobilization.finance.completed, page: 4, box: [34, 323.5, 9, 9]}
  - {kind: signature, block: '8', label: Firma de JSAF, value: demobilization.finance.signed_by, page: 4, box: [161, 312.84, 420, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '8', label: Observaciones, value: demobilization.finance.notes, page: 4, box: [31, 368.84, 550, 318.76]}
  - {kind: signature, block: '9', label: Preparado por, value: demobilization.prepared_by, page: 4, box: [31, 700.84, 274, 42.76], size: 8, caption: [name, at]}
  - {kind: text, block: '10', label: Posición, value: demobilization.prepared_by.position, page: 4, box: [307, 700.84, 274, 42.76], repeat: true}
  - {kind: page_number, page: 4, box: [31, 745, 550, 16], size: 8}
