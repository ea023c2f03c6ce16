format: 1
title: Bomberos de Ejemplo
based_on: ofda

fields:
  periods.oficio: {label: Oficio}
  periods.alarm: {label: Señal de evacuación, safety: true}
  resources.tank: {label: Nivel del tanque}

records:
  periods.wells:
    label: Tomas de agua
    form: "901"
    fields:
      name: {label: Toma}
      litres: {label: Litros por minuto, kind: number}

tallies:
  periods.flow: {sum: wells.litres}

words:
  resources.id: [Matrícula de cuartel]
  periods.channels.channel: [Onda]

ignore: [Cotejó]

pai:
  - {form: "202"}
  - {form: "204"}
  - {form: "205", required: true}
  - {form: "901", when: period.wells}
