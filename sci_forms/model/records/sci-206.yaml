# The medical plan.
records:
  periods.medical:
    label: [Plan médico, Plano médico, Medical plan]
    single: yes
    class: Medical
    form: "206"
    carried: yes
    sheet:
      name: [Plan médico, Plano médico, Medical plan]
      title: [Plan médico, Plano médico, Medical plan]
      hint:
        - "Una instalación, ambulancia u hospital por fila: elija su sección. Obligatorio para el PAI. Las notas adicionales van solo en la primera fila del periodo."
        - "Um posto, ambulância ou hospital por linha: escolha a seção. Obrigatório para o PAI. As notas adicionais vão só na primeira linha do período."
        - "One aid station, ambulance or hospital per row: choose its section. Required for the PAI. The notes go on the period's first row only."
      rows: [periods.medical.stations, periods.medical.ambulances, periods.medical.hospitals]
    fields:
      prepared_at: {column: optional}
      prepared_by: {}
      approved_by: {}
      notes: {label: [Notas adicionales, Notas adicionais, Additional notes]}
      air_rescue: {label: [Rescate con aeronaves, Resgate com aeronaves, Air rescue], kind: tick}
  periods.medical.stations:
    label: [Instalaciones de asistencia médica, Postos de atendimento médico, Medical aid stations]
    shape: facility
    tells: [service]
    fields:
      name: {looks: station}
      paramedics: {label: [Paramédicos en el sitio, Socorristas no local, Paramedics on site], kind: tick}
  periods.medical.ambulances:
    label: [Ambulancias, Ambulâncias, Ambulances]
    shape: facility
    tells: [service]
    fields:
      name: {label: [Clase y tipo, Classe e tipo, Ambulance service], looks: ambulance}
      life_support: {label: [Nivel de soporte, Nível de suporte, Life support], kind: term, terms: life_support}
  periods.medical.hospitals:
    label: [Hospitales, Hospitais, Hospitals]
    shape: facility
    tells: [service]
    fields:
      name: {looks: hospital}
      air_time: {label: [Tiempo por aire, Tempo por via aérea, Air time], width: 14, looks: duration}
      ground_time: {label: [Tiempo por tierra, Tempo por via terrestre, Ground time], width: 14, looks: duration}
      trauma_center: {label: [Centro de trauma, Centro de trauma, Trauma centre], kind: tick}
      trauma_level: {label: [Nivel de trauma, Nível de trauma, Trauma level], width: 14}
      burn_center: {label: [Centro de quemados, Centro de queimados, Burn centre], kind: tick}
      helipad: {label: [Helipuerto, Heliponto, Helipad], kind: tick}
