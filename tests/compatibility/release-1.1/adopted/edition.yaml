format: 1
title: adopted
based_on: ofda
fields:
  periods.communications.radios_prestados: {label: Radios prestados}
  periods.channels.bateria: {label: Batería}
