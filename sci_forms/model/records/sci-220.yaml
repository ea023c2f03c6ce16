# Air operations. Its people are those of the organisation. The day's hours and missions are not carried.
records:
  periods.air_operations:
    label: [Operaciones aéreas, Operações aéreas, Air operations]
    single: yes
    form: "220"
    carried: yes
    sheet:
      offered: on_request
      name: [Operaciones aéreas, Operações aéreas, Air operations]
      title: [Resumen de operaciones aéreas, Resumo de operações aéreas, Air operations summary]
      hint:
        - "Un helicóptero por fila. Lo que es de toda la operación se escribe solo en la primera fila del periodo. Si la llena, el formulario entra en el PAI."
        - "Um helicóptero por linha. O que vale para toda a operação vai só na primeira linha do período. Se for preenchida, o formulário entra no PAI."
        - "One helicopter per row. What concerns the whole operation goes on the period's first row only. With it, the form goes into the PAI."
      rows: [periods.air_operations.helicopters]
    fields:
      sunrise: {label: [Salida del sol, Nascer do sol, Sunrise], kind: moment, carried: no}
      sunset: {label: [Puesta del sol, Pôr do sol, Sunset], kind: moment, carried: no}
      cautions: {label: [Avisos de seguridad aérea, Avisos de segurança de voo, Air safety notes], width: 44}
      medevac: {label: [Alerta para evacuación médica, Prontidão para evacuação aeromédica, Ready for medevac], suggests: resources.id}
      standby: {label: [Alerta para nuevo incidente, Prontidão para novo incidente, Ready for a new incident], suggests: resources.id}
      restriction: {label: [Restricción de vuelo, Restrição de voo, Flight restriction]}
      altitude: {label: [Altitud, Altitude, Altitude], width: 13}
      centre: {label: [Punto central, Ponto central, Centre point]}
      helibase_manager: {label: [Encargado de helibase, Encarregado da helibase, Helibase manager], suggests: organization.name}
      helibase_contact:
        label: [Teléfono de helibase, Telefone da helibase, Helibase telephone]
        hint:
          - "Si queda vacío, se toma de la organización."
          - "Se ficar vazio, é obtido da organização."
          - "Left empty, it is taken from the organisation."
      tactical_aircraft: {label: [Avión del supervisor táctico, Avião do supervisor tático, Air tactical aircraft], width: 30}
      other_aircraft: {label: [Otros aviones, Outros aviões, Other fixed-wing aircraft], width: 30}
      prepared_at: {column: optional}
      prepared_by: {usually: [air_branch_director, operations_chief]}
  periods.air_operations.helicopters:
    label: [Helicópteros, Helicópteros, Helicopters]
    tells: [model, base]
    fields:
      id:
        suggests: resources.id
        hint:
          - "El mismo que en el 211, del que se toman su matrícula, clase y tipo."
          - "O mesmo do 211, de onde vêm a matrícula, a classe e o tipo."
          - "The same as on the 211, which gives its registration, kind and type."
      category: {label: [Categoría, Categoria, Category]}
      model: {label: [Marca y modelo, Marca e modelo, Make and model]}
      base: {label: [Base, Base, Base]}
      available_at: {label: [Disponible desde, Disponível às, Available from], kind: moment, carried: no}
      starts_at: {label: [Primer vuelo, Primeiro voo, First flight], kind: moment, carried: no}
      notes: {}
  periods.air_operations.frequencies:
    label: [Frecuencias aéreas, Frequências aéreas, Air frequencies]
    tells: [am, fm]
    sheet:
      offered: on_request
      name: [Frecuencias aéreas, Frequências aéreas, Air frequencies]
      title: [Frecuencias aéreas, Frequências aéreas, Air frequencies]
      hint:
        - "Un uso por fila: aire-aire, aire-tierra, mando, plataforma, despegue y aterrizaje, emergencia."
        - "Um uso por linha: ar-ar, ar-terra, comando, pátio, decolagem e pouso, emergência."
        - "One use per row: air to air, air to ground, command, deck, take-off and landing, guard."
    fields:
      use: {label: [Uso, Uso, Use], width: 30}
      am:
        label: [AM, AM, AM]
        hint: &as_typed ["Se imprime tal como se escribe: 123.450.", "É impresso exatamente como digitado: 123.450.", "It prints exactly as typed: 123.450."]
      fm: {label: [FM, FM, FM], hint: *as_typed}
  periods.air_operations.missions:
    label: [Misiones, Missões, Missions]
    carried: no
    tells: [fly_from, fly_to]
    sheet:
      offered: on_request
      name: [Misiones, Missões, Missions]
      title: [Misiones aéreas, Missões aéreas, Air missions]
      hint: [Una misión por fila., Uma missão por linha., One mission per row.]
    fields:
      aircraft: {label: [Aeronave, Aeronave, Aircraft], suggests: resources.id}
      mission: {label: [Misión, Missão, Mission], width: 30}
      load: {label: ["Pasajeros, carga o instrucciones", "Passageiros, carga ou instruções", "Passengers, cargo or instructions"], width: 44}
      takes_off: {label: [Despegue, Decolagem, Take-off], kind: moment}
      fly_from: {label: [Origen, Origem, Fly from]}
      fly_to: {label: [Destino, Destino, Fly to]}
tallies:
  periods.air_operations.helicopters.registration: {take: resources.plate, match: {id: id}}
  periods.air_operations.helicopters.kind: {take: resources.kind, match: {id: id}}
  periods.air_operations.helicopters.type: {take: resources.type, match: {id: id}}
  periods.air_operations.manager_contact: {take: organization.posts.contact, match: {name: helibase_manager}}
