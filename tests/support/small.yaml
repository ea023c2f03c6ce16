# A made-up drill.
format: 1
incident:
  name: Simulacro Cerro Ñandú
  location: Paraje Imaginario, Villa Ejemplo
organization:
  - {position: incident_commander, name: Ana Ficticia, agency: Bomberos}
  - {position: safety_officer, name: Saúl Supuesto}
  - {position: operations_chief, name: Olga Modelo}
  - {position: planning_chief, name: Pablo Muestra}
  - {position: logistics_chief, name: Luis Ensayo}
  - {position: communications_unit_leader, name: Celia Prueba}
  - {position: medical_unit_leader, name: Mario Inventado}
  - {position: division_supervisor, unit: División Alfa, name: Dora Simulada}
briefing:
  prepared_at: 10/05/2026 06:30
  nature: Incendio de pastizal.
  actions:
    - {at: 10/05/2026 06:10, text: Se asume el mando.}
periods:
  - number: 1
    start: 10/05/2026 0700
    end: 10/05/2026 1900
    prepared_at: 10/05/2026 06:40
    approved_by: {name: Ana Ficticia, at: 10/05/2026 06:50}
    objectives:
      - {objective: Frenar el flanco oeste, strategy: Ataque directo, tactic: Línea manual}
    safety_message: Conozca su ruta de escape.
    weather: Seco, viento del sur.
    assignments:
      - unit: División Alfa
        level: division
        resources:
          - {id: BRI-01, leader: Bruno Ejemplo, task: Abrir brecha, people: 9}
    channels:
      - {system: VHF, channel: 151.100, assigned_to: Mando}
      - {system: VHF, channel: 151.250, assigned_to: División Alfa}
    medical:
      hospitals:
        - {name: Hospital de Villa Ejemplo, contact: 055 5550 0100}
    activity_logs:
      - unit: División Alfa
        entries:
          - {at: 07:20, text: Empieza la brecha.}
victim_registers:
  - place: acv
    responsible: Mario Inventado
    victims:
      - {name: Paciente Ficticio Uno, age: 40, triage: green}
resources:
  - {id: BRI-01, kind: Brigada, arrived_at: 10/05/2026 06:45, status: assigned}
