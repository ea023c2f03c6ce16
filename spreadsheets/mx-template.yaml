# Escriba cada valor después de los dos puntos; deje vacío lo que no necesite.
# Para otro elemento de una lista, copie las líneas desde su guion.
# Las fechas son día/mes/año con hora de 24 horas: 25/04/2026 18:30.
# Ponga entre comillas el texto que lleve ": " o "#". Use espacios para la sangría.
format: 1
edition: mx

incident:                           # Incidente
  name:                             # Nombre del incidente
  number:                           # Número del incidente
  location:                         # Lugar del incidente
  started:                          # Fecha y hora de inicio del incidente
  agency:                           # Institución
  logo:                             # Logotipo

organization:                       # Organización
  - position:                       # Posición
    unit:                           # Unidad
    name:                           # Nombre
    agency:                         # Institución
    contact:                        # Contacto
    reports_to:                     # Depende de

briefing:                           # Resumen del incidente
  prepared_at:                      # Fecha y hora de preparación
  prepared_by:                      # Preparado por
    - name:                         # Nombre
      position:                     # Posición
      at:                           # Fecha y hora
      signature:                    # Firma
  nature:                           # Naturaleza del incidente
  threats:                          # Amenazas
  affected_area:                    # Áreas afectadas
  isolation:                        # Aislamiento
  command_post:                     # Ubicación del PC
  staging_area:                     # Área de espera
  entry_route:                      # Ruta de ingreso
  exit_route:                       # Ruta de egreso
  safety_message:                   # Mensaje general de seguridad
  channels:                         # Distribución de canales
  map:                              # Mapa o croquis
  objectives:                       # Objetivos
    - objective:                    # Objetivo inicial
      strategy:                     # Estrategia
      tactic:                       # Táctica
  actions:                          # Acciones
    - at:                           # Fecha y hora
      text:                         # Resumen de las acciones

periods:                            # Periodos
  - number:                         # Periodo operacional No.
    start:                          # Inicio del periodo
    end:                            # Fin del periodo
    prepared_at:                    # Fecha y hora de preparación
    prepared_by:                    # Preparado por
      name:                         # Nombre
      position:                     # Posición
      at:                           # Fecha y hora
      signature:                    # Firma
    approved_by:                    # Aprobado por
      - name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma
    safety_message:                 # Mensaje general de seguridad
    weather:                        # Pronóstico del tiempo
    weather_notes:                  # Observaciones del tiempo
    map:                            # Mapa o croquis
    organization:                   # Organización
      - position:                   # Posición
        unit:                       # Unidad
        name:                       # Nombre
        agency:                     # Institución
        contact:                    # Contacto
        reports_to:                 # Depende de
    objectives:                     # Objetivos
      - objective:                  # Objetivo
        strategy:                   # Estrategia
        tactic:                     # Táctica
        on_scene:                   # Recursos en el lugar
        to_order:                   # Recursos por solicitar
        assignment:                 # Asignación / Ubicación
    annexes:                        # Anexos
      - title:                      # Título
        kind:                       # Tipo de anexo: Mapa, Pronóstico del tiempo, Operaciones aéreas, Plan de seguridad, Organigrama, Lista de comunicaciones, Otro
        file:                       # Archivo
    assignments:                    # Asignaciones
      - unit:                       # Unidad
        level:                      # Nivel: Sección, Rama, División, Grupo, Fuerza de Tarea, Equipo de Intervención, Recurso Simple, Instalación, Otro
        work:                       # Asignaciones de trabajo
        instructions:               # Instrucciones especiales
        prepared_at:                # Fecha y hora de preparación
        prepared_by:                # Preparado por
          name:                     # Nombre
          position:                 # Posición
          at:                       # Fecha y hora
          signature:                # Firma
        approved_by:                # Aprobado por
          name:                     # Nombre
          position:                 # Posición
          at:                       # Fecha y hora
          signature:                # Firma
        resources:                  # Recursos
          - id:                     # Identificador
            leader:                 # Responsable
            position:               # Posición a desempeñar
            task:                   # Asignación táctica
            location:               # Ubicación
            people:                 # Número de personas
            contact:                # Contacto
            notes:                  # Observaciones
    channels:                       # Canales
      - system:                     # Sistema / Equipo
        channel:                    # Canal
        assigned_to:                # Asignado a
        location:                   # Ubicación
        notes:                      # Observaciones
    communications:                 # Plan de comunicaciones
      prepared_at:                  # Fecha y hora de preparación
      prepared_by:                  # Preparado por
        name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma
    medical:                        # Plan médico
      prepared_at:                  # Fecha y hora de preparación
      prepared_by:                  # Preparado por
        name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma
      notes:                        # Notas adicionales
      stations:                     # Instalaciones de asistencia médica
        - name:                     # Nombre
          location:                 # Ubicación
          responsible:              # Responsable
          contact:                  # Forma de contacto
          service:                  # Tipo de servicio
          notes:                    # Observaciones
      ambulances:                   # Ambulancias
        - name:                     # Clase y tipo
          location:                 # Ubicación
          responsible:              # Responsable
          contact:                  # Forma de contacto
          service:                  # Tipo de servicio
          notes:                    # Observaciones
      hospitals:                    # Hospitales
        - name:                     # Nombre
          location:                 # Ubicación
          responsible:              # Responsable
          contact:                  # Forma de contacto
          service:                  # Tipo de servicio
          notes:                    # Observaciones
    activity_logs:                  # Registros de actividades
      - unit:                       # Unidad
        name:                       # Persona a cargo
        position:                   # Posición
        agency:                     # Institución
        prepared_at:                # Fecha y hora de preparación
        prepared_by:                # Preparado por
          name:                     # Nombre
          position:                 # Posición
          at:                       # Fecha y hora
          signature:                # Firma
        personnel:                  # Personal asignado
          - name:                   # Nombre
            position:               # Posición
            agency:                 # Institución
        entries:                    # Registro de actividades
          - at:                     # Fecha y hora
            text:                   # Acciones
    area_commands:                  # Comandos de área
      - name:                       # Comando de Área
        prepared_at:                # Fecha y hora de preparación
        prepared_by:                # Preparado por
          name:                     # Nombre
          position:                 # Posición
          at:                       # Fecha y hora
          signature:                # Firma
        needs:                      # Recursos críticos
          - priority:               # Prioridad del incidente
            incident:               # Incidente
            resource:               # Recurso crítico
            required:               # Requiere
            available:              # Tiene
            resource_priority:      # Prioridad del recurso
            notes:                  # Observaciones

victim_registers:                   # Registros de víctimas
  - place:                          # Lugar de registro: ACV, Unidad Médica, Otro
    responsible:                    # Responsable de la posición
    prepared_by:                    # Preparado por
      name:                         # Nombre
      position:                     # Posición
      at:                           # Fecha y hora
      signature:                    # Firma
    victims:                        # Víctimas
      - name:                       # Nombre del paciente
        sex:                        # Sexo
        age:                        # Edad
        triage:                     # Clasificación: Rojo, Amarillo, Verde, Negro
        destination:                # Lugar de traslado
        transport:                  # Trasladado por
        at:                         # Fecha y hora

resources:                          # Recursos
  - id:                             # Identificador
    kind:                           # Clase
    type:                           # Tipo
    requested_by:                   # Solicitado por
    requested_at:                   # Fecha y hora de solicitud
    arrived_at:                     # Fecha y hora de arribo
    agency:                         # Institución
    plate:                          # Matrícula
    people:                         # Número de personas
    status:                         # Estado: Disponible, Asignado, No disponible, Fuera de servicio
    location:                       # Ubicación
    assigned_to:                    # Asignado a
    released_by:                    # Desmovilizado por
    released_at:                    # Fecha y hora de desmovilización
    notes:                          # Observaciones
    register:                       # Lugar de registro

resource_registers:                 # Registros de recursos
  - place:                          # Lugar de registro
    prepared_at:                    # Fecha y hora de preparación
    recorders:                      # Registradores
      - name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma

demobilizations:                    # Desmovilizaciones
  - unit:                           # Unidad
    period:                         # Periodo operacional
    prepared_at:                    # Fecha y hora de preparación
    estimated_end:                  # Tiempo estimado de conclusión
    prepared_by:                    # Preparado por
      name:                         # Nombre
      position:                     # Posición
      at:                           # Fecha y hora
      signature:                    # Firma
    planning:                       # Planificación
      done:                         # Puntos cumplidos
      completed:                    # Completado
      notes:                        # Observaciones
      signed_by:                    # Firmado por
        name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma
    operations:                     # Operaciones
      done:                         # Puntos cumplidos
      completed:                    # Completado
      notes:                        # Observaciones
      signed_by:                    # Firmado por
        name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma
    logistics:                      # Logística
      done:                         # Puntos cumplidos
      completed:                    # Completado
      notes:                        # Observaciones
      signed_by:                    # Firmado por
        name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma
    finance:                        # Administración y Finanzas
      done:                         # Puntos cumplidos
      completed:                    # Completado
      notes:                        # Observaciones
      signed_by:                    # Firmado por
        name:                       # Nombre
        position:                   # Posición
        at:                         # Fecha y hora
        signature:                  # Firma
