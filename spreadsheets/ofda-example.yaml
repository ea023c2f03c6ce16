# Simulacro inventado: ninguna persona, lugar ni teléfono es real.
format: 1
edition: ofda

incident:
  name: Simulacro Creciente del Río Ficticio
  number: SIM-007/2026
  location: Barrio La Vega, a ambos lados del Puente Viejo, Villa Ejemplo
  started: 14/09/2026 05:10
  agency: Protección Civil de Villa Ejemplo

organization:
  - position: incident_commander
    name: Amalia Quiñones
    agency: Protección Civil
    contact: 5550-0101
  - position: deputy_commander
    name: Bernardo Ortúzar
    agency: Bomberos
  - position: safety_officer
    name: Celia Montaño
    contact: 5550-0103
  - position: public_information_officer
    name: Darío Peñalver
  - position: liaison_officer
    name: Elena Zúñiga
  - position: agency_representative
    name: Fermín Arévalo
    agency: Empresa de Aguas
  - position: agency_representative
    name: Gloria Bermúdez
    agency: Policía Municipal
  - position: operations_chief
    name: Héctor Calderón
    contact: 5550-0110
  - position: staging_area_manager
    name: Irene Dávila
  - position: branch_director
    unit: Rama de Rescate
    name: Julián Escobar
    contact: 5550-0111
  - position: division_supervisor
    unit: División Norte
    name: Karina Farías
    agency: Bomberos
    contact: 5550-0112
    reports_to: Rama de Rescate
  - position: division_supervisor
    unit: División Sur
    name: Lautaro Galván
    agency: Bomberos
    contact: 5550-0113
    reports_to: Rama de Rescate
  - position: branch_director
    unit: Rama de Asistencia
    name: Marta Henríquez
    contact: 5550-0114
  - position: group_supervisor
    unit: Grupo Albergue
    name: Néstor Iñiguez
    agency: Municipio
    contact: 5550-0115
    reports_to: Rama de Asistencia
  - position: planning_chief
    name: Ofelia Jáuregui
  - position: resources_unit_leader
    name: Patricio Lemús
  - position: documentation_unit_leader
    name: Rocío Maldonado
  - position: demobilization_unit_leader
    name: Samuel Nájera
  - position: technical_specialist
    unit: Hidrología
    name: Teresa Olguín
  - position: logistics_chief
    name: Ulises Pacheco
  - position: communications_unit_leader
    name: Valeria Rendón
  - position: medical_unit_leader
    name: Wilmer Sáez
  - position: supply_unit_leader
    name: Ximena Téllez
  - position: finance_chief
    name: Yolanda Urrutia
  - position: cost_unit_leader
    name: Zacarías Vidal

briefing:
  prepared_at: 14/09/2026 05:40
  nature: El río se desbordó tras 140 mm de lluvia en doce horas. Hay familias aisladas en los techos.
  threats: Corriente fuerte, alcantarillas sin tapa, cables con energía y agua contaminada.
  affected_area: Dieciocho manzanas de La Vega, unas 240 viviendas y la escuela primaria.
  isolation: Puente Viejo cerrado. Perímetro entre la Calle Alta y el Camino del Molino.
  command_post: Plaza Alta, frente a la biblioteca
  staging_area: Estacionamiento del estadio
  entry_route: Calle Alta, desde el oeste
  exit_route: Camino del Molino, hacia el este
  safety_message: Chaleco salvavidas y casco a menos de 10 m del agua. Nadie trabaja solo. Tres silbatazos largos ordenan salir del agua.
  channels: Mando en el canal 1, rescate en los canales 2 y 3, apoyo en el canal 4.
  map: croquis-es.png
  objectives:
    - objective: Poner a salvo a las personas aisladas antes de las 12:00
      strategy: Rescate acuático por divisiones, una en cada margen
      tactic: Dos lanchas por margen, empezando por las casas más bajas
    - objective: Cortar la energía de la zona inundada antes de las 07:00
      strategy: Coordinar con la empresa eléctrica
      tactic: Abrir los circuitos 4 y 5 de la subestación
  actions:
    - at: 14/09/2026 05:10
      text: Primer aviso de agua en las casas de La Vega.
    - at: 14/09/2026 05:25
      text: Llega la primera unidad y asume el mando.
    - at: 14/09/2026 05:35
      text: Se instala el puesto de comando en la Plaza Alta.
    - at: 14/09/2026 05:50
      text: La policía cierra el Puente Viejo.
    - at: 14/09/2026 06:05
      text: Se piden cuatro lanchas y dos ambulancias.
    - at: 14/09/2026 06:40
      text: Energía cortada en los circuitos 4 y 5.
    - at: 14/09/2026 07:30
      text: Se aprueba el plan del primer periodo.
    - at: 14/09/2026 11:40
      text: Van 63 personas rescatadas; el río sigue subiendo.
    - at: 14/09/2026 16:15
      text: El río alcanza 6.2 m y empieza a bajar.

periods:
  - number: 1
    start: 14/09/2026 08:00
    end: 14/09/2026 20:00
    prepared_at: 14/09/2026 07:10
    prepared_by:
      name: Ofelia Jáuregui
    approved_by:
      - name: Amalia Quiñones
        at: 14/09/2026 07:30
    safety_message: Chaleco salvavidas y casco siempre. No camine en agua por encima de la rodilla. Relevo cada cuatro horas.
    safety_plan_required: Sí
    safety_plan_location: Tablero del puesto de comando
    weather: Lluvia de 30 a 45 mm hasta las 15:00. Viento del sureste de 20 km/h, 19 °C.
    weather_notes: El río puede subir otros 60 cm.
    objectives:
      - objective: Rescatar a todas las personas aisladas antes de las 12:00
        strategy: Rescate acuático en ambas márgenes
        tactic: Búsqueda casa por casa, marcando cada puerta
        on_scene: 3 lanchas
        to_order: 1 lancha
        assignment: Divisiones Norte y Sur, La Vega
      - objective: Abrir un albergue para 300 personas antes de las 11:00
        strategy: Usar el gimnasio municipal
        tactic: Traslado en autobús desde los embarcaderos
        on_scene: 1 autobús
        to_order: 300 catres
        assignment: Grupo Albergue, gimnasio
    assignments:
      - unit: División Norte
        level: division
        work: Revisar las diez manzanas de la margen norte.
        instructions: Manténgase a 50 m del puente.
        resources:
          - id: LAN-01
            leader: Abel Coronado
            position: Patrón de lancha
            task: Rescate en las manzanas 1 a 5
            location: Embarcadero norte
            people: '4'
            contact: Canal 2
          - id: LAN-02
            leader: Brenda Solórzano
            position: Patrona de lancha
            task: Rescate en las manzanas 6 a 10
            location: Embarcadero norte
            people: '4'
            contact: Canal 2
      - unit: División Sur
        level: division
        work: Revisar las ocho manzanas de la margen sur y la escuela.
        instructions: Hay alcantarillas abiertas frente a la escuela.
        resources:
          - id: LAN-03
            leader: César Ibarra
            position: Patrón de lancha
            task: Rescate en las manzanas 11 a 18
            location: Embarcadero sur
            people: '4'
            contact: Canal 3
      - unit: Grupo Albergue
        level: group
        work: Recibir y registrar a las familias.
        instructions: Las mascotas van al patio techado.
        resources:
          - id: BUS-01
            leader: Delia Fuentes
            position: Conductora
            task: Traslados al albergue
            location: Gimnasio
            people: '2'
            contact: Canal 4
    channels:
      - system: Repetidor VHF
        channel: Canal 1 (154.250)
        assigned_to: Mando
        location: Puesto de comando
        notes: Repetidor del cerro
      - system: VHF
        channel: Canal 2 (154.310)
        assigned_to: División Norte
        location: Margen norte
        notes: Directo
      - system: VHF
        channel: Canal 3 (154.370)
        assigned_to: División Sur
        location: Margen sur
        notes: Directo
      - system: VHF
        channel: Canal 4 (154.430)
        assigned_to: Grupo Albergue y Logística
        location: Gimnasio
        notes: También la Unidad Médica
    medical:
      notes: Vigile signos de hipotermia. Lave toda herida que haya tocado el agua.
      stations:
        - name: Unidad Médica
          location: Plaza Alta
          responsible: Wilmer Sáez
          contact: Canal 4
          service: Primeros auxilios
          notes: Solo personal de respuesta
      ambulances:
        - name: Ambulancia terrestre AMB-01
          location: Estadio
          responsible: Noé Bastidas
          contact: 5550-0181
          service: Traslado con médico
          notes: Lista en 3 minutos
        - name: Ambulancia terrestre AMB-02
          location: Gimnasio
          responsible: Olivia Cárdenas
          contact: 5550-0182
          service: Traslado básico
      hospitals:
        - name: Hospital de Villa Ejemplo
          location: Avenida Modelo 15
          responsible: Dra. Nora Estévez
          contact: 5550-0191
          service: Urgencias y cirugía
          notes: Primera opción
        - name: Hospital Regional Imaginario
          location: Carretera Norte km 31
          responsible: Dr. Omar Tejada
          contact: 5550-0192
          service: Trauma y cuidados intensivos
          notes: Casos graves
    activity_logs:
      - unit: División Norte
        prepared_at: 14/09/2026 19:45
        personnel:
          - name: Abel Coronado
            position: Patrón de lancha
            agency: Bomberos
          - name: Brenda Solórzano
            position: Patrona de lancha
            agency: Bomberos
        entries:
          - at: 08:10
            text: Charla de seguridad; salen las dos lanchas.
          - at: 09:25
            text: Se rescata a una familia de cinco en la manzana 3.
          - at: '11:50'
            text: 'Termina la primera pasada: 41 personas a salvo.'
  - number: 2
    start: 14/09/2026 20:00
    end: 15/09/2026 08:00
    prepared_at: 14/09/2026 18:40
    prepared_by:
      name: Ofelia Jáuregui
    approved_by:
      - name: Amalia Quiñones
        at: 14/09/2026 19:15
    safety_message: |-
      Trabajo nocturno junto al agua:
      - Chaleco salvavidas, casco y luz personal encendida.
      - Las lanchas navegan en pareja y se reportan cada 20 minutos.
      - Tres silbatazos largos ordenan salir del agua.
    safety_plan_required: Sí
    safety_plan_location: Tablero del puesto de comando
    weather: Llovizna hasta medianoche y niebla al amanecer. Viento débil, mínima de 13 °C. Sin lluvia los dos días siguientes.
    weather_notes: El río baja unos 8 cm por hora.
    organization:
      - position: operations_chief
        name: Ernesto Villalón
        contact: 5550-0120
      - position: division_supervisor
        unit: División Norte
        name: Fabiola Acuña
        agency: Bomberos
        contact: 5550-0121
      - position: air_branch_director
        name: Gabriel Benavídez
        agency: Servicio Aéreo
        contact: 5550-0122
      - position: air_support_supervisor
        name: Hortensia Cifuentes
        agency: Servicio Aéreo
        contact: 5550-0123
    objectives:
      - objective: Confirmar antes de las 02:00 que no queda nadie en la zona inundada
        strategy: Segunda pasada en ambas márgenes
        tactic: Lanchas en pareja, con reflectores y altavoz
        on_scene: 4 lanchas
        to_order: 2 torres de luz
        assignment: Divisiones Norte y Sur, La Vega
      - objective: Dar cena, cama y atención médica a las 212 personas albergadas
        strategy: Mantener el gimnasio abierto toda la noche
        tactic: Dos turnos de cocina y una ronda médica cada tres horas
        on_scene: 1 cocina móvil, 1 autobús
        to_order: 80 cobijas
        assignment: Grupo Albergue, gimnasio
      - objective: Informar el nivel del río cada hora
        strategy: Vigía permanente en la escala del puente
        tactic: Lectura desde la margen norte, sin subir al puente
        on_scene: 1 brigada
        assignment: División Norte, Puente Viejo
    assignments:
      - unit: División Norte
        level: division
        work: Repasar las manzanas 1 a 10 y leer la escala del río cada hora.
        instructions: 'Manténgase a 50 m del puente: hay troncos atorados en las pilas.'
        approved_by:
          at: 14/09/2026 19:00
        resources:
          - id: LAN-01
            leader: Gastón Leiva
            position: Patrón de lancha
            task: Segunda pasada en las manzanas 1 a 5
            location: Embarcadero norte
            people: '4'
            contact: Canal 2
            notes: Relevo a las 02:00
          - id: LAN-02
            leader: Hilda Marroquín
            position: Patrona de lancha
            task: Segunda pasada en las manzanas 6 a 10
            location: Embarcadero norte
            people: '4'
            contact: Canal 2
          - id: BRI-01
            leader: Iván Noriega
            position: Jefe de brigada
            task: Vigía del nivel del río
            location: Puente Viejo
            people: '3'
            contact: 5550-0131
            notes: Avisar si sube 10 cm
      - unit: División Sur
        level: division
        work: Repasar las manzanas 11 a 18 y la escuela.
        instructions: Hay alcantarillas abiertas frente a la escuela.
        approved_by:
          at: 14/09/2026 19:00
        resources:
          - id: LAN-03
            leader: Jimena Ocampo
            position: Patrona de lancha
            task: Segunda pasada en las manzanas 11 a 18
            location: Embarcadero sur
            people: '4'
            contact: Canal 3
          - id: LAN-04
            leader: Leonel Prado
            position: Patrón de lancha
            task: Escolta y revisión de la escuela
            location: Embarcadero sur
            people: '3'
            contact: Canal 3
            notes: Lleva el altavoz
      - unit: Grupo Albergue
        level: group
        work: Servir la cena, repartir cobijas y cerrar el censo.
        instructions: La lista de personas albergadas no se entrega a terceros.
        approved_by:
          at: 14/09/2026 19:00
        resources:
          - id: BUS-01
            leader: Delia Fuentes
            position: Conductora
            task: Traslados a pedido
            location: Gimnasio
            people: '2'
            contact: Canal 4
          - id: COC-01
            leader: Matías Roldán
            position: Jefe de cocina
            task: Cena y desayuno para 250
            location: Gimnasio
            people: '6'
            contact: 5550-0132
            notes: Cena a las 21:00
    channels:
      - system: Repetidor VHF
        channel: Canal 1 (154.250)
        assigned_to: Mando
        location: Puesto de comando
        notes: Repetidor del cerro
      - system: VHF
        channel: Canal 2 (154.310)
        assigned_to: División Norte
        location: Margen norte
        notes: Directo
      - system: VHF
        channel: Canal 3 (154.370)
        assigned_to: División Sur
        location: Margen sur
        notes: Directo
      - system: VHF
        channel: Canal 4 (154.430)
        assigned_to: Grupo Albergue y Logística
        location: Gimnasio
        notes: También la Unidad Médica
    contact_list:
      others:
        - function: Guardia de la empresa eléctrica
          name: Isidro Duarte
          contact: 5550-0170
    medical:
      notes: Vigile signos de hipotermia y de cansancio. Toda lesión del personal se informa al Oficial de Seguridad.
      stations:
        - name: Unidad Médica
          location: Plaza Alta
          responsible: Wilmer Sáez
          contact: Canal 4
          service: Primeros auxilios
          notes: Solo personal de respuesta
      ambulances:
        - name: Ambulancia terrestre AMB-01
          location: Estadio
          responsible: Noé Bastidas
          contact: 5550-0181
          service: Traslado con médico
          notes: Lista en 3 minutos
        - name: Ambulancia terrestre AMB-02
          location: Gimnasio
          responsible: Olivia Cárdenas
          contact: 5550-0182
          service: Traslado básico
      hospitals:
        - name: Hospital de Villa Ejemplo
          location: Avenida Modelo 15
          responsible: Dra. Nora Estévez
          contact: 5550-0191
          service: Urgencias y cirugía
          notes: Primera opción
        - name: Hospital Regional Imaginario
          location: Carretera Norte km 31
          responsible: Dr. Omar Tejada
          contact: 5550-0192
          service: Trauma y cuidados intensivos
          notes: Casos graves
        - name: Clínica del Molino
          location: Camino del Molino 40
          responsible: Dra. Paz Urbina
          contact: 5550-0193
          service: Urgencias menores
          notes: Cierra a las 23:00
        - name: Hospital Infantil Ficticio
          location: Avenida Modelo 900
          responsible: Dr. Raúl Varela
          contact: 5550-0194
          service: Pediatría
          notes: Avisar antes de salir
        - name: Centro de Salud Loma Alta
          location: Calle Alta 310
          responsible: Enf. Sonia Wong
          contact: 5550-0195
          service: Vacuna antitetánica
          notes: Abre a las 06:00
    safety_plan:
      text: |-
        Antes de salir, cada patrón revisa chalecos, luces, cuerda de rescate y radio.

        Si alguien cae al agua:
        1. Dé la voz de alarma y no lo pierda de vista.
        2. Lance la cuerda. No entre al agua.
        3. Avise por el canal 1; la ambulancia AMB-01 va al embarcadero más cercano.

        El punto de reunión es la Plaza Alta. Al terminar el turno, lave el equipo y la piel que tocó el agua.
    status_summary:
      version: update
      serial: '2'
      management: Protección Civil de Villa Ejemplo
      time_zone: UTC-6
      size: 18 manzanas
      contained: 100 %
      completed: 80 %
      definition: Inundación por desborde de río
      complexity: Tipo 3
      sent_at: 15/09/2026 07:00
      sent_to: Centro de Operaciones de Emergencia
      state: Estado Imaginario
      county: Valle Ficticio
      city: Villa Ejemplo
      other_area: Cuenca Ficticia
      jurisdiction: Municipal
      ownership: Particulares y municipio
      longitude: 90.1234 O
      latitude: 10.5678 N
      grid: Hoja 12, cuadro C4
      parcel: Sector 7, manzanas 1 a 18
      utm: 15P 814800 1169700
      geodata: Contorno del agua en KML, trazado a las 05:00.
      events: La segunda pasada terminó a las 01:45 con un rescate más; no queda nadie en la zona. El río bajó de 6.2 a 5.1 m.
      materials: Agua contaminada, lodo y troncos atorados en el puente.
      damage: La escuela no puede usarse. El Puente Viejo sigue cerrado hasta que se revise.
      health: Hay riesgo de infecciones por el agua y el lodo. El albergue tiene ronda médica cada tres horas.
      projection: |-
        12 h: el río vuelve a su cauce.
        24 h: las calles altas quedan sin agua.
        48 y 72 h: sin lluvia; empieza la limpieza.
      end_state: Todas las familias a salvo, con techo, y la zona entregada al municipio.
      risks: |-
        12 h: muros debilitados y alcantarillas abiertas.
        24 a 72 h: falta de agua potable en La Vega.
      critical_needs: |-
        12 h: 2 torres de luz y 1 ingeniero de puentes.
        24 h: 2 camiones de agua potable.
      discussion: El rescate terminó. El retorno de las familias depende de la revisión de las viviendas y del puente.
      next_actions: Sobrevolar la cuenca, revisar el puente y desmovilizar las lanchas.
      final_size: 18 manzanas
      expected_end: 15/09/2026 08:00
      expected_release: 15/09/2026 07:00
      cost: USD 18 000
      final_cost: USD 25 000
      notes: Las cifras de daños son de la primera inspección.
      cooperating: Empresa eléctrica, parroquia de La Vega y radioclub local.
      prepared_at: 15/09/2026 06:30
      approved_by:
        name: Amalia Quiñones
        at: 15/09/2026 06:50
      structures:
        - structure: Viviendas
          threatened: '0'
          damaged: '236'
          destroyed: '4'
        - structure: Escuelas
          threatened: '0'
          damaged: '1'
          destroyed: '0'
      affected:
        - condition: Rescatados
          public_new: '1'
          public_total: '64'
        - condition: Albergados
          public_new: '1'
          public_total: '212'
        - condition: Vacunados contra el tétanos
          public_new: '35'
          public_total: '35'
          responders_new: '6'
          responders_total: '6'
      measures:
        alerted: Sí
        immunising: Sí
        restricted: Sí
    activity_logs:
      - unit: División Norte
        prepared_at: 15/09/2026 07:40
        personnel:
          - name: Gastón Leiva
            position: Patrón de lancha
            agency: Bomberos
          - name: Hilda Marroquín
            position: Patrona de lancha
            agency: Bomberos
          - name: Iván Noriega
            position: Jefe de brigada
            agency: Protección Civil
        entries:
          - at: '20:15'
            text: Se recibe la división; salen las lanchas en pareja.
          - at: '23:30'
            text: Se rescata a un adulto mayor en la manzana 8.
          - at: 01:45
            text: Termina la segunda pasada; no queda nadie.
          - at: 06:00
            text: El río marca 5.1 m y sigue bajando.
    worksheet:
      requirements:
        - unit: División Norte
          kind: Lanchas
          required: 2
          overhead: 1 supervisora
          equipment: Reflectores y cuerdas
          report_to: Embarcadero norte
          report_at: '19:45'
        - unit: División Norte
          kind: Brigadas
          required: 1
          equipment: Linterna y binoculares
          report_to: Puente Viejo
          report_at: '19:45'
        - unit: División Sur
          kind: Lanchas
          required: 2
          overhead: 1 supervisor
          equipment: Reflectores y altavoz
          report_to: Embarcadero sur
          report_at: '19:45'
        - unit: Grupo Albergue
          kind: Autobuses
          required: 1
          work: Traslados a pedido.
          report_to: Gimnasio
          report_at: '20:00'
        - unit: Grupo Albergue
          kind: Cocinas móviles
          required: 1
          overhead: 1 supervisor
          equipment: 250 raciones
          report_to: Gimnasio
          report_at: '19:00'
    safety_analysis:
      hazards:
        - unit: División Norte
          location: Puente Viejo
          hazard: Troncos que pueden soltarse.
          mitigation: Un vigía río arriba avisa por el canal 2.
        - unit: División Sur
          location: Escuela
          hazard: Succión en las alcantarillas.
          mitigation: No baje de la lancha; sondee con la pértiga.
        - unit: Grupo Albergue
          location: Cocina
          hazard: Fuga de gas.
          mitigation: Cilindros al aire libre, con un extintor al lado.
    air_operations:
      sunrise: 05:52
      sunset: '18:08'
      cautions: Solo se vuela de día y sin niebla. Hay cables de alta tensión sobre el río, 300 m al sur del puente. No se permiten drones.
      medevac: HEL-01
      standby: Ninguna
      restriction: EJ-0457/26
      altitude: Hasta 2000 pies sobre el terreno
      centre: Puente Viejo, radio de 3 km
      helibase_manager: Hortensia Cifuentes
      tactical_aircraft: No se usa.
      other_aircraft: Avioneta de observación EJ-AVI, en el aeródromo regional, a pedido.
      helicopters:
        - id: HEL-01
          category: Ligero
          model: Modelo Ejemplo 350
          base: Cancha del estadio
          available_at: 06:00
          starts_at: 06:20
          notes: Con camilla; dos horas de autonomía
      frequencies:
        - use: Aire-aire
          am: '123.450'
        - use: Aire-tierra
          fm: '154.490'
        - use: Emergencia
          am: '121.500'
      missions:
        - aircraft: HEL-01
          mission: Reconocimiento de la cuenca
          load: Teresa Olguín, con cámara
          takes_off: 06:20
          fly_from: Cancha del estadio
          fly_to: Presa Imaginaria
    area_commands:
      - name: Comando de Área Cuenca Ficticia
        prepared_by:
          name: Tomás Zamora
          position: planning_chief
        needs:
          - priority: '1'
            incident: Creciente del Río Ficticio
            resource: Lanchas
            required: 6
            available: 4
            resource_priority: '1'
            notes: Dos para el relevo
          - priority: '1'
            incident: Creciente del Río Ficticio
            resource: Torres de luz
            required: 2
            available: 0
            resource_priority: '2'
          - priority: '2'
            incident: Deslave de Loma Imaginaria
            resource: Torres de luz
            required: 3
            available: 1
            resource_priority: '1'
            notes: Remoción nocturna

victim_registers:
  - place: acv
    responsible: Wilmer Sáez
    victims:
      - name: Paciente Ficticio Uno
        sex: M
        age: '78'
        triage: red
        destination: Hospital de Villa Ejemplo
        transport: AMB-01
        at: 14/09/2026 09:40
      - name: Paciente Ficticia Dos
        sex: F
        age: '34'
        triage: yellow
        destination: Hospital de Villa Ejemplo
        transport: AMB-02
        at: 14/09/2026 10:05
      - name: Paciente Ficticio Tres
        sex: M
        age: 8 meses
        triage: green
        destination: Atendido en el sitio
        transport: No requerido
        at: 14/09/2026 10:30

resources:
  - id: LAN-01
    kind: Lancha
    type: II
    requested_by: JSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:50
    agency: Bomberos
    plate: '00731'
    people: '4'
    status: assigned
  - id: LAN-02
    kind: Lancha
    type: II
    requested_by: JSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:55
    agency: Bomberos
    plate: '00732'
    people: '4'
    status: assigned
  - id: LAN-03
    kind: Lancha
    type: II
    requested_by: JSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 07:20
    agency: Bomberos
    plate: '00733'
    people: '4'
    status: assigned
  - id: LAN-04
    kind: Lancha
    type: II
    requested_by: JSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 13:10
    agency: Bomberos
    plate: '00734'
    people: '3'
    status: assigned
  - id: BUS-01
    kind: Autobús
    type: I
    requested_by: CI
    requested_at: 14/09/2026 06:10
    arrived_at: 14/09/2026 07:05
    agency: Municipio
    plate: EJ-1020
    people: '2'
    status: assigned
  - id: COC-01
    kind: Cocina móvil
    type: I
    requested_by: JSL
    requested_at: 14/09/2026 09:00
    arrived_at: 14/09/2026 12:30
    agency: Municipio
    plate: EJ-1044
    people: '6'
    status: assigned
  - id: BRI-01
    kind: Brigada
    type: III
    requested_by: JSO
    requested_at: 14/09/2026 15:00
    arrived_at: 14/09/2026 18:20
    agency: Protección Civil
    plate: EJ-2001
    people: '3'
    status: assigned
  - id: AMB-01
    kind: Ambulancia
    type: I
    requested_by: CI
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:30
    agency: Servicio de Salud
    plate: EJ-3001
    people: '3'
    status: available
    location: Estadio
  - id: AMB-02
    kind: Ambulancia
    type: II
    requested_by: CI
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:35
    agency: Servicio de Salud
    plate: EJ-3002
    people: '2'
    released_by: CI
    released_at: 15/09/2026 07:00
  - id: CAM-01
    kind: Camioneta
    type: II
    requested_by: JSL
    requested_at: 14/09/2026 06:20
    arrived_at: 14/09/2026 07:00
    agency: Municipio
    plate: EJ-1007
    people: '1'
    status: unavailable
    notes: Conductor en descanso hasta las 04:00
  - id: GEN-01
    kind: Generador
    type: III
    requested_by: JSL
    requested_at: 14/09/2026 10:00
    arrived_at: 14/09/2026 11:15
    agency: Bomberos
    plate: '00802'
    people: '1'
    status: out_of_service
    notes: Entró agua al motor
  - id: HEL-01
    kind: Helicóptero
    type: III
    requested_by: CI
    requested_at: 14/09/2026 14:00
    arrived_at: 14/09/2026 17:30
    agency: Servicio Aéreo
    plate: EJ-HEL
    people: '3'
    status: available
    location: Cancha del estadio
  - id: LUZ-01
    kind: Torre de luz
    type: II
    requested_by: JSO
    requested_at: 14/09/2026 18:30
    expected_at: 14/09/2026 22:00
    agency: Comando de Área

resource_registers:
  - place: Área de espera del estadio
    prepared_at: 14/09/2026 06:15
    recorders:
      - name: Irene Dávila
      - name: Patricio Lemús

messages:
  - subject: Combustible para las lanchas
    to: Ulises Pacheco, Jefe de Logística
    from: Héctor Calderón, Jefe de Operaciones
    at: 14/09/2026 15:20
    text: Las cuatro lanchas tienen gasolina hasta las 18:00. Se piden 200 litros en el embarcadero antes de las 17:00.
    approved_by:
      name: Amalia Quiñones
      position: incident_commander
    reply: El camión sale a las 16:00 con 200 litros y dos extintores.
    replied_by:
      name: Ulises Pacheco
      position: logistics_chief
      at: 14/09/2026 15:35

demobilizations:
  - unit: Ambulancia AMB-02
    period: 2
    prepared_at: 15/09/2026 05:30
    estimated_end: 15/09/2026 07:00
    planning:
      completed: Sí
      notes: Formularios recibidos.
    operations:
      completed: Sí
      notes: Sin daños en el equipo.
    logistics:
      completed: Sí
      notes: Devolvió dos radios.
    finance:
      done: 1-6
      notes: Falta el comprobante de combustible.

final_report:
  closed_at: 15/09/2026 08:00
  summary: El río inundó dieciocho manzanas de La Vega. Se rescató a 64 personas y 212 pasaron la noche en el albergue. El agua empezó a bajar por la tarde, y a la mañana siguiente la zona se entregó al municipio.
  conclusions: |-
    Nadie quedó en la zona inundada y ningún integrante de la respuesta se lesionó.
    El rescate no terminó a las 12:00, como pedía el plan: la cuarta lancha tardó siete horas, y la última persona salió a las 23:30.
  prepared_at: 16/09/2026 10:00
  prepared_by:
    name: Ofelia Jáuregui
  approved_by:
    - name: Amalia Quiñones
      at: 16/09/2026 12:30
  lessons:
    - topic: Operaciones
      lesson: Marcar cada puerta evitó repetir casas y acortó la segunda pasada.
    - topic: Logística
      lesson: No había convenio para pedir lanchas a otro municipio, y las torres de luz nunca llegaron.
    - topic: Equipo
      lesson: El generador se instaló en terreno bajo y le entró agua.
  corrective_actions:
    - action: Firmar un convenio de ayuda mutua para lanchas y torres de luz.
      responsible: Ulises Pacheco
      due: 30/10/2026
    - action: Señalar en el plan de inundaciones los sitios altos para el equipo.
      responsible: Ofelia Jáuregui
      due: 15/10/2026
