# Examples of what blanks print, by the same keys as `cues` in words.yaml, and parted by `|`. They are model-made.
# `adopt` takes a label that no listed wording fits for the value whose examples are nearest, with a warning.
# The keys that begin with `added.` hold what agencies add to a form or a table, which is none of our values.
incident.name: >-
  Nombre del incidente | Incidente | Nome do incidente | Nombre del evento | Evento | Nome da ocorrência | Emergencia |
  Nombre del incendio | Nome da operação | Nombre de la operación | Operativo | Siniestro | Ocorrência | Denominación de la emergencia |
  Incidente / evento | Operação | Incendio forestal | Nombre del suceso | Nome do evento | Título del incidente |
  Designación del operativo | Nombre de la contingencia | Denominação do desastre | Desastre | Nombre de la misión | Nome do incêndio |
  Nom. incidente | Nombre del inc. | Sinistro | Evento adverso | Nombre clave de la operación | ¿Cómo se llama el incidente? |
  Incidente / operação | Emergencia atendida | Simulacro / incidente | Título da ocorrência | Nombre del ejercicio |
  Denominación del siniestro | Designação da missão | Nombre del IF | Evento peligroso | Incidente denominado | Nome da emergência |
  Nombre asignado al evento | Nombre del caso | Codinome da operação | Nombre del fuego | Identificación del incidente por nombre |
  Nome do acidente | Nombre del derrame | Nombre de la crisis | Operación / misión | Incêndio florestal | Acontecimiento |
  Nombre del fenómeno | Nome do simulado | Nombre de la intervención | Denominación del hecho | Qual o nome do incidente? |
  Alias del incidente | Nombre del brote o evento | Nombre del accidente | Nome dado ao sinistro | Carátula del suceso |
  Nombre oficial de la catástrofe | Evento atendido | Apelativo del incendio | Nombre del dispositivo | Nome do exercício |
  Nombre del rescate | Incidente al que corresponde | Nombre de la conflagración | Operação denominada | ¿De qué emergencia se trata? |
  Evento programado | Nome da ação de resposta | Nombre de la búsqueda | Se denomina al operativo | Nome do vazamento | Rótulo del evento |
  Nombre de la emergencia | Evento / incidente | Denominación del incidente | Evento / operação | Evento o incidente | Nome do desastre |
  Servicio o incidente | Nome do desastre/incidente | Nombre del incendio o incidente | Desastre / incidente |
  Identificación del incidente | Identificação da emergência | Desastre / evento | Nombre del evento o incidente | Denominação do evento |
  Evento peligroso / incidente | Servicio / incidente | Situación de emergencia | Nombre del siniestro | Nombre del operativo o incidente |
  Siniestro / incidente | Nombre del foco | Denominación del evento | Situación atendida | Nombre del servicio | Desastre / operação |
  Nome do fogo | Avería o suceso | Emergencia o desastre | Operação / incêndio | Evento u operativo | Emergencia o evento |
  Nombre del evento peligroso | Incidente atendido | Identificação do evento | Acto de servicio / incidente |
  Nombre del incidente u operativo | Nome do evento adverso | Operativo o incidente | Acto de servicio | Nombre del evento adverso |
  Incidente o servicio | Nombre dado al incidente | Foco / incidente | Nombre del servicio / incidente | Denominación del servicio |
  Evento / desastre | Incendio / emergencia | Nombre del operativo | Contingência | Caso | Servicio de emergencia | Emergencia en mina |
  Suceso | Accidente | Hecho ocurrido | Emergencia que se cierra | Identificación de la emergencia aérea | Derrame o incidente | Incêndio |
  Emergencia municipal | Colapso o incidente | Evento meteorológico | Incidente en curso | Conato o incendio | Emergencia en planta |
  Percance vial o evento | Accidente aéreo | Incendio que se atiende | Emergencia declarada | Incidente / ejercicio | Rescate |
  Incidente del que sale | Contingencia portuaria | Cómo se llamará el incidente | Designación del suceso | Huracán o fenómeno |
  Incidente a manejar | Emergência aeroportuária | Nombre dado al evento | Fuga o siniestro | Búsqueda | Evento en atención |
  Emergencia marítima | Incendio en atención | Desastre o incidente | Sismo o evento | Incidente con múltiples víctimas |
  Emergencia industrial | Emergencia cubierta | Incidente asignado | Nombre con que se identifica el incendio | Asunto de la emergencia |
  Evento en interior mina | Fenómeno atendido | Incidente ampliado | Incidente o desastre | Nombre oficial del incidente |
  Deslave o evento | Avería o desastre | Alerta aeroportuaria | Incidente cubierto | Evento costa afuera | Accidente o catástrofe |
  Evento masivo | Incidente al que se reportan | Emergencia en curso | Atención a | Incendio en la reserva | Emergencia concluida |
  Operación que finaliza | Identificación del accidente químico | Emergencia reportada | Incidente declarado | Situación excepcional |
  Incidente en la terminal | Emergencia en el campus | Inundación o evento | Incendio en cañal o planta | Operativo de búsqueda |
  Disturbio en la red eléctrica | Incidente que se apoya | Accidente de trabajo mayor | Naufragio o incidente | Contingencia atendida |
  Siniestro en desarrollo | Evento en el aeródromo | Temporal o incidente | Misión | Incendio liquidado | Denominación del suceso |
  Emergencia minera | Incendio de cobertura vegetal | Ocurrencia | Desastre o emergencia | Hecho vial o suceso | Procedimiento |
  Emergencia que se atendió | Identificación del evento | Nombre dado a la emergencia | Incidente / siniestro | Emergencia o calamidad |
  Evento en desarrollo | Operación de rescate | Eventualidad | Evento cubierto | Hecho atendido | Evento con múltiples víctimas |
  Evento al que asisten | Emergencia en atención | Incendio o chaqueo descontrolado | Incidente apoyado | Operativo que culmina |
  Nombre con que se conoce el hecho | Evento operacional | Contingencia en planta | Incendio forestal denominado | Búsqueda o rescate |
  Siniestro en atención | Emergencia en el bloque | Accidente o emergencia | Atención de | Siniestro marítimo | Evento reportado |
  Incidente en operación minera | Incêndio atendido | Evento que se cierra | Nombre asignado al incendio | Emergencia en el terminal |
  Peligro o emergencia que se atiende | Evento o aglomeración | Situación sobrevenida | Aluvión o evento atendido | Incêndio urbano |
  Emergencia en el embalse o la red | Alerta volcánica o evento | Emergencia en el ingenio | Operación humanitaria | Emergencia aérea |
  Huaico o emergencia | Emergencia departamental | Avalancha o incidente | Vaguada o evento | Emergencia superada |
  Cómo se denomina el incidente | Movimiento en masa o evento | Nombre clave del evento | Emergencia en refinería |
  Incendio en la Chiquitanía o zona | Estructura colapsada / incidente | Apagón o contingencia | Rescate en alta montaña |
  Friaje, sismo u otro evento | Incidente con materiales peligrosos | Derrumbe o accidente | Naufragio o incidente fluvial |
  Conflagración o emergencia | Incendio en páramo | Riada o emergencia | Contingencia controlada | Misión que finaliza |
  Emergencia en faena | Servicio | Siniestro de tránsito | Llamado | Convocatoria por | Intervención | Operativo de referencia |
  Nombre dado al servicio | Contingencia en yacimiento | Emergencia volcánica | Operación de búsqueda | Emergencia aeronáutica |
  Carátula del incidente | Evento minero | Hecho | Percance | Foco | Temporal o evento | Derrame | Operación | Incendio del que se libera |
  Servicio prestado en | Asunto | Inundación / evento | Alarma | Incidente con mat. peligrosos | Incendio en plantación | Evento sísmico |
  Denominación del operativo | Operativo de montaña | Emergencia comunal | Rastrillaje | Evento que finaliza | Nombre asignado al foco |
  Emergencia en ruta | Brote / emergencia sanitaria | Contingencia en la represa | Catástrofe | Derrumbe | Corte masivo / tormenta |
  Acaecimiento | Acto | Emergencia en el polo químico | Naufragio / rescate | Espectáculo o evento | Operativo nieve |
  Aluvión u otro evento | Incendio de pastizal | Evento en curso | Despliegue | Incidente ferroviario | Cómo se identifica la emergencia |
  Evento de corte de agua | Incendio de interfase | Designación del incidente | Contingencia acuícola | Motivo del despliegue |
  Evento interior mina | Emergencia a la que se da apoyo | Creciente / incidente | Incendio o faena | Emergencia escolar |
  Vuelco de micro / siniestro | Emergencia aérea forestal | Asistencia por | Limpieza de costa / incidente | Salida por |
  Incidente en el que actuó | Misión USAR | Ocorrência atendida | Nome do cenário acidental | Acidente | Identificação do IMV |
  Resposta à emergência | Como o incêndio foi denominado | Título da emergência portuária | Designação da operação |
  Situação de anormalidade | Acionamento da EOR | Evento em atendimento | Operação de busca | Ativação da rede (evento) | Nome do combate |
  Evento com múltiplas vítimas | Nome dado ao acidente | Naufrágio / ocorrência | Operação de combate | Acionamento do PAM (ocorrência) |
  Emergência em curso | Ocorrência encerrada | Referência do evento | Apelido da ocorrência | Nome da resposta humanitária |
  Ocorrência industrial | Crise / emergência | Nome da missão | Enchente / evento | Emergência química | Evento de fogo |
  Incidente offshore | Operação apoiada | Identificação do sinistro | Acidente aeronáutico | Deslizamento / evento | Derramamento |
  Ocorrência de vulto | Nome do foco | Atendimento emergencial | Resposta a vazamento | Ação humanitária | Nome atribuído à emergência |
  Operação de estiagem | Acidente ferroviário | Emergência na unidade fabril | Operação integrada | Emergência no subsolo |
  Nome da ocorrência ambiental | Situação de emergência | Calamidade | Evento na plataforma | Evento / tumulto | Desabamento |
  Nome da cheia / evento | Força-tarefa aérea do incêndio | Busca subaquática | Emergência finalizada | Desastre atendido |
  Nome de batismo do incêndio | Emergência em saúde pública | Nome da operação de salvamento | Incidente de poluição |
  Nome do temporal / evento | Operação de ajuda | Ocorrência no duto | Nome da queimada | Nome da emergência na usina | Missão fluvial |
  Vazamento / exposição | Sinistro com ônibus | Rompimento / evento | Atendimento interagências | Evento que motivou o abrigo |
  Nome do acionamento | Evento em encerramento | Nome do incidente aeroportuário | Identificação do incidente | Siniestro / evento |
  Identificación de la emergencia | Nome do desastre/evento | Misión o incidente | Operación / incidente
incident.number: >-
  Número de incidente | N° de incidente | Número da ocorrência | Código del incidente | Folio | Nº do incidente | No. de evento |
  Número de emergencia | Protocolo | ID del incidente | Expediente | N° de parte | Código da ocorrência | Nro. de servicio |
  Número de caso | Nº do BO | Clave del incendio | Radicado | Boletim de ocorrência | Consecutivo del evento |
  Correlativo de la emergencia | N° de intervención | Registro nº | Referencia | Núm. de reporte | Nº do chamado | Folio del servicio |
  Código de la operación | Número do atendimento | N° de siniestro | Identificador del evento | Incidente # | Processo nº | Ticket |
  N° de actuación | Talão | Registro del incidente N° | Ficha de emergencia N° | ID da ocorrência | Número de despacho | Cód. evento |
  Exp. N° | Nº do ROI | Folio 911 | Número de misión | Código do sinistro | N° de incendio | Serial del incidente | Nº da operação |
  Número de control del suceso | Boleta de incidente | N° de aviso | Referência do evento | Caso SAR N° | Número de llamada | Nº do RAI |
  Ref. interna | Nomenclatura del evento | REDS nº | N° de acto de servicio | Número de querella | Legajo del siniestro | Número do aviso |
  N° de salida | Código único de seguimiento | Sequencial do incêndio | Folio CAD | ¿Con qué número se registró? | Oc. nº |
  Numeración del operativo | Folio C4 | Nº do registro | Parte N° | No. de servicio | SALIDA Nº | Nº da ocorrência | Servicio N.º |
  N.º de caso | Consecutivo del incidente | Nº do registro da ocorrência | Parte Nº | Servicio n° | Código SINPAD | Ocorrência nº |
  CASO SAR Nro. | BO nº | N.º de intervención | ROI nº | número de servicio | Nº do REDS | Cód. SINPAD | PARTE Nro. |
  Boleta de despacho n.º | Ficha ECU N.° | Caso núm. | N.º de despacho | CASO Nro. | Boleta 9-1-1 n.º | N° de foco | N.° de caso |
  Nº do atendimento | N.º de reporte 9-1-1 | Ficha de despacho No. | Caso No. | Ficha de despacho Nro. | N.º de parte | Nro. de reporte |
  N° de reporte | N° de acto | Intervención Nro. | Expediente núm. | Protocolo nº | Nro. de ficha | Intervención N° | N.º de ficha ECU |
  Folio C5 | Correlativo | Expediente No. | Folio de despacho | Núm. de querella | Folio CRUM | N° de incidente SIGAE | Reporte SEI núm. |
  Registro núm. | Folio interno | Control N.º | Clave estatal | Parte núm. | Boleta N° | Código do evento | Núm. de incidente CAD |
  Núm. de control del incidente | N.º de novedad | No. de registro COE | Folio del COE | Reporte No. | Referencia N.º | Núm. de aviso |
  Núm. asignado | Bitácora N° | Núm. de evento | Folio estatal | Clave de registro | Radicado de la sala de crisis |
  N° de parte de servicio | N° sinpad | Código del reporte preliminar | Control N° | No. de caso HSE | Expediente N° | Registro N° |
  No. de registro del evento | Nro. de aviso | N° de control del evento | Nro. de incidente | N° de flash report | Nomenclatura del caso |
  Radicado No. | Nro. de trámite del incidente | Código del foco | Folio de la emergencia | N° de registro | Actuación Nº | ID del reporte |
  Correlativo de central | N° de evento | Emergencia N° | Nº de auxilio | Talão nº | Protocolo S2iD | Registro CCOS nº |
  Nº do comunicado de incidente | Nº do evento no CCO | RO nº | Nº de controle | Nº do boletim de ocorrência | Chamado nº |
  Registro interno nº | Atendimento CIOPS nº | Nº SEI | OS da emergência | Ficha de ocorrência nº | NUP | Código da operação |
  Registro de ocorrência | Nº geral da ocorrência | Nº do processo | Reporte N.° | Parte de servicio N° | Ficha ECU N.º |
  Parte de servicio Nº | Nº de incendio | N° de control | Código de reporte | Nro. de control | Clave
incident.location: >-
  Lugar del incidente | Ubicación | Local do incidente | Lugar | Localización del evento | Local da ocorrência | Dirección |
  Sitio de la emergencia | Localização | Ubicación del incendio | Lugar de los hechos | Endereço | Domicilio del siniestro | Localidad |
  Local | Municipio / departamento | Coordenadas del incidente | Município / UF | Comuna / sector | Paraje | Predio | Lugar de ocurrencia |
  ¿Dónde ocurrió? | Logradouro | Dirección exacta | Área del suceso | Bairro / cidade | Escena | Vereda / corregimiento |
  Provincia / cantón / parroquia | Coordenadas geográficas | Distrito | Calle y número | Onde ocorreu? | Colonia / alcaldía | Barrio |
  Local do fato | Latitud / longitud | Ubicación geográfica | Comunidad afectada | Rodovia / km | Ruta y kilómetro | Punto del accidente |
  Ponto de referência | Emplazamiento | Sitio del suceso | Região afetada | Aldea / caserío | Fundo | Ejido o rancho |
  Endereço do sinistro | Georreferencia | Zona de impacto | Fazenda / propriedade | Ubic. | Teatro de operaciones | Cena do acidente |
  Muelle / terminal afectado | Faena / nivel de la mina | Instalación siniestrada | Unidade de conservação atingida | Posición del buque |
  Señas del lugar | Rua e número | Entre calles | Centro poblado | Localidade do desastre | Ocurrido en | Finca / hacienda | Epicentro |
  End. da emergência | Coord. UTM | Partido / localidad | Posição da embarcação | Área protegida afectada |
  ¿En qué sitio es la emergencia? | Teatro de operações | Pabellón / piso del evento | Ubicación del incidente |
  Endereço / ponto de referência | Dirección del incidente (calle, colonia, referencias) | Municipio / vereda |
  Ubicación del incidente (calle, colonia, referencias) | Dirección exacta (zona, colonia o aldea) | Bairro / endereço |
  Domicilio o paraje | Dirección o sitio del evento | Cantón / parroquia | Município / localidade | Faena / área |
  Dirección / Barrio / Compañía | Predio o paraje | Aldea / colonia | Dirección del incidente (aldea, zona, referencias) | Predio o ejido |
  Local / município | Faena / sector | Dirección / esquina de referencia | Vereda / barrio | Cantón / caserío | Vereda o barrio |
  Calle, núm. y colonia | Dirección / paraje | Unidad minera / lugar | Local / berço | Endereço ou rodovia/km | Lugar y referencia |
  Dirección exacta (cantón, distrito y otras señas) | Lugar del hecho | Dirección exacta (provincia, cantón, distrito y otras señas) |
  Predio o ejido / municipio | Dirección del evento (calles y referencia) | Dirección o sector | Dirección y referencias |
  Dirección exacta y señas | Cantón o caserío | Endereço / referência | Dirección exacta (provincia, cantón, distrito y señas) |
  Dirección y referencia del lugar | Dirección y referencia | Dirección por señas | Cantón o colonia |
  Dirección del siniestro (cantón, parroquia, sector) | Cantón / distrito | Sitio del incidente (municipio, vereda, dirección) |
  Dirección exacta y referencias | Dirección / sector del evento | Calle, colonia y alcaldía | Aldea, municipio y departamento |
  Ejido o predio | Centro de trabajo | Consejo popular y municipio | Pista, rodaje o cuadrícula | Barrio, carretera y km |
  Municipio afectado | Kilómetro y ruta | Dirección exacta y otras señas | Objetivo económico o dirección del hecho |
  Corregimiento y distrito | Recinto portuario | Inmueble siniestrado | Predio, municipio y coordenadas | Barriada, calle y referencia |
  Aldea o colonia | Plataforma o buque | Sitio del hecho | Tramo carretero y cadenamiento | Cantón, caserío o pasaje | Territorio |
  Plantel | Área de la planta | Municipio donde se labora | Vereda, corregimiento o barrio | Dirección del suceso y punto de referencia |
  Cantón y parroquia del siniestro | Calle principal e intersección | Distrito / centro poblado / anexo | Zona, avenida o comunidad |
  Locación o abscisa del evento | Sitio de los hechos | Sector y coordenadas | Lugar exacto del percance |
  Labor, nivel o zona donde ocurrió | PR y tramo de la vía | Paraje del accidente | Dirección y esquina más próxima |
  Calle, altura y localidad | Barrio, ciudad y referencia | Nivel, galería o rajo | Planta | Lat. / Long. y paraje | Km, calzada y sentido |
  Caleta o playa | Estación o paso a nivel | Silo, puerto o depósito afectado | Establecimiento y dirección | Bairro / localidade |
  Rodovia / km / sentido | Localização e ponto de referência | Berço / armazém do evento | Município do desastre | Rio e trecho |
  Barragem / estrutura onde ocorreu | Km, pista e município | Localidades atendidas | Quadrícula do mapa de grade | Pátio / km da via |
  Endereço da ocorrência | Fazenda / talhão | Campus, bloco e sala | Faixa de dutos / km | Parroquia / sector |
  Dirección / vereda / municipio | Dirección / lugar del incidente | Predio / paraje | Dirección / sector | Faena / nivel |
  Dirección o lugar del siniestro | Dirección del incidente | Dirección exacta del evento | Dirección exacta del incidente |
  Localidade / município | Dirección y referencia del evento | Dirección / vereda | Comunidad / distrito | Terminal / berço |
  Dirección y punto de referencia
incident.started: >-
  Fecha y hora del incidente | Inicio del incidente | Data e hora da ocorrência | Fecha de inicio del evento | Hora de ocurrencia |
  Fecha del suceso | Hora del reporte inicial | Data do fato | Hora de la alarma | Fecha y hora de aviso | Comienzo de la emergencia |
  Hora do acionamento | Detección del incendio | ¿Cuándo ocurrió? | Horário do chamado | Hora de la llamada | Fecha de los hechos |
  Quando ocorreu? | Ocurrió el | Reportado el | Recepción de la alerta | Data do desastre | Día del siniestro | Hora de notificación |
  Detecção do fogo | Inicio del fuego | Momento del accidente | Ocorrido em | Se declaró el | Hora cero | Fecha de la denuncia |
  Recebimento do alerta | Primer aviso | Apertura del incidente | Começo do incêndio | Detectado a las | F. inicio emergencia |
  Abertura da ocorrência | ¿Cuándo empezó el incendio? | Hora de ignición | Activación de la emergencia | Comunicado às |
  Se tuvo conocimiento el | Hora de origen del evento | Momento do sinistro | Sucedió a las | Incidente activo desde | Eclosão do evento |
  Avistamiento del humo | Data de início | Data/hora de início | Começou em | Fecha y hora de inicio | Iniciado el día | Início do evento |
  Fecha y hora de ocurrencia | comenzó el día | Data/hora do fato | Día y hora de inicio | Início em | Fecha y hora de la alarma |
  Iniciada em | Inicio de la emergencia | Início da ocorrência | Inició el | Hora de inicio del evento | Hora en que se suscitó |
  Hora de activación de la alarma | Comenzó el | Surgimiento | Detectado | Se originó a las | Desde cuándo ocurre |
  Comenzó en fecha y hora | Fecha y hora del suceso | Fecha y hora del hecho | Hora del evento | Se produjo a las | Início do fogo |
  Constatado em | Hora do sinistro | Quando começou | Hora da ignição | Data/hora da eclosão
incident.agency: >-
  Institución a cargo | Organismo responsable | Órgão responsável | Agencia líder | Institución | Instituição | Entidad responsable |
  Dependencia al mando | Cuerpo de bomberos | Autoridad competente | Corporación que atiende | Órgão coordenador |
  Organización coordinadora | Jurisdicción / organismo | Corporação no comando | Ente rector | Servicio actuante | Entidade gestora |
  Cuartel a cargo | Empresa responsable de la respuesta | ¿Qué institución dirige? | Batalhão responsável | Fuerza interviniente |
  Repartición | OBM | Instancia que encabeza | Brigada titular del incidente | Autoridade com jurisdição | Inst. que asume el mando |
  Cuartel con jurisdicción | Corporación al mando | Institución al mando | Compañía que reporta | Seccional responsable |
  Delegación que atiende | Agencia primaria | Terminal que activa el plan | Comando que actúa | Zona regional actuante | Razón social |
  Institución que asiste | Comisión que responde | Unidad interna responsable | División que coordina | Unidad que rescata |
  Organismo actuante | Entidad que conduce la respuesta | Compañía a cargo de la atención | Institución que lidera |
  Entidad primera respondiente | Cuartel interviniente | Destacamento actuante | Concesionaria que informa | Entidad que responde |
  Empreendedor responsável pela resposta | Corporação que comanda | Órgão gestor | Instituição líder | Órgão que registra |
  Entidad que asume el mando
periods.number: >-
  Periodo operacional N° | Número de periodo operacional | Período operacional nº | Período operacional | Periodo | Número do período |
  N° de período | Periodo operativo | Nº do PO | PO N° | P.O. | Turno N° | Turno nº | Etapa | Fase | Etapa da operação | Ciclo operacional |
  Jornada N° | Ciclo operacional nº | No. de periodo | Nro. de ciclo | Per. op. | Fase nº | Día de operación N° | Número de guardia |
  Plantão nº | Periodo de trabajo | Dia de operação | Correlativo del periodo | Etapa operativa N° | Fase de la respuesta |
  Jornada de trabalho nº | Turno operacional | Período de operações | Periodo de operaciones | Consecutivo de periodo |
  Sequência do período | ¿Qué periodo es? | Corresponde al periodo | Ciclo de planificación N° | Qual período? | Jornada de combate |
  Bloque operativo | Referente ao período | Rotación N° | Periodo / turno | Nº do ciclo de planejamento | Secuencia del período |
  Periodo actual | Lapso operacional N° | Quarto de serviço nº | Ordinal del periodo | ID del periodo | Período atual | Tanda N° |
  Intervalo operativo N° | Rodada operacional | Día de incendio N° | N.° de periodo operacional | Período nº | P.O. N.º |
  Período operativo n.º | Periodo N.° | Nro. de periodo | Nº do período operacional | Período operacional nro. | Período núm. |
  Período operativo n° | PERÍODO Nro. | Turno operativo N° | Período op. No. | Nro. de periodo operacional | Período operativo núm. |
  Período op. N° | P. Operacional Nro. | Núm. de periodo | P.O. Nro. | Período operacional Núm. | Período operativo Nro. |
  periodo operacional número | Guardia No. | N.° de turno | Guardia Nro. | Jornada nº | Nº do quarto de serviço | Jornada núm. |
  Etapa de trabajo No. | P. OPERACIONAL No. | N° de P.O. | Período op. | Período operac. nº | Período operac. | PO núm. |
  Guardia operativa núm. | Período que cubre (No.) | Turno operacional nº | Bitácora del periodo núm. | Jornada operativa No. |
  Periodo en que se libera | Ciclo operativo | Periodo de operación | Ciclo de trabajo núm. | Etapa operativa No. |
  Turno de respuesta núm. | Pueble (periodo) núm. | Período de salida | Relevo No. | Guardia N° | Plan médico del periodo |
  Período al que corresponde | Etapa nº | Turno de rescate N° | Corresponde al PO | Núm. de periodo operacional |
  Núm. de guardia operativa | Dia operacional nº | Último periodo laborado | N.º del turno operativo | Periodo al que aplica |
  Tanda operacional No. | Nº de período operativo | Periodo de restablecimiento núm. | Ciclo nº | Guardia operacional N° |
  Periodo de operaciones N° | P. operacional | Período en que sale | Plan del periodo N° | Lapso N° | N° de periodo operativo |
  Período de trabajo N° | Periodo de labores N° | Lapso operacional | Lapso operativo | Período planificado Nro. | Rol del periodo N° |
  Periodo vigente | Período de trabajo Nº | Período de búsqueda N° | Periodo de enlace N° | Periodo de servicio | Lapso de cobertura N° |
  Período de guardia Nro. | Repliegue en el periodo | PAI N° (periodo) | Periodo de respuesta | Periodo asignado | N° de lapso |
  Período de intervención | Período en curso | Turno de respuesta No. | Período radial Nro. | Periodo sanitario N° | Jornada operacional |
  Bitácora del periodo | Plan para el periodo | Período a ejecutar | Nómina del período | Organización del periodo | Ciclo de trabajo |
  Día operativo N° | Periodo de atención | Corresponde al lapso | Último período trabajado | Jornada operativa N° | Turno operativo |
  Ciclo operativo Nº | Plan número (período) | Turno de respuesta N° | Día operativo | Nº de P. Operacional | Etapa operacional Nro. |
  Guardia operativa Nº | Bloque operacional | PAI del período | Nº correlativo del período | Guardia Nº (período) | Para la jornada N° |
  Turno operacional N° | En el período Nº | Período de gestión N° | Periodo de actuación Nro. | Período asignado N° | Aplica al período |
  Período cubierto Nº | Período informado | Período de la baja | Etapa operacional | Período de operação nº | Período de trabalho nº |
  Nº do turno | Último período trabalhado | Plano nº (período operacional) | Sequencial do período | Nº do ciclo |
  Ciclo em que ocorre a saída | Semana operacional nº | Turno de atendimento nº | Fase operacional nº | Turno de resgate nº |
  Período de campo | Período de resposta nº | Nº da jornada | Nº do PO da liberação | Nº do período de operações | Dia de operação (nº) |
  Saída de campo do período nº | Período de combate | Turno coberto (nº) | Plantão (nº do período) | Período corrente | Período oper. |
  Período oper. nº | PERIODO OP. Nro.
periods.start: >-
  Inicio del periodo operacional | Desde | Fecha y hora de inicio | Hora de inicio | Início | Fecha desde | Data/hora de início |
  Hora desde | Comienzo del período | Periodo operacional desde | De | Del | Data inicial | Inicia | Vigente desde | Das | Fecha inicial |
  Hora inicial | A partir de | Comienza | Apertura del periodo | Começo do turno | Inicio del turno | Válido desde | Válido a partir de |
  Empieza a las | Arranque de la jornada | Entrada en vigor | Abertura do período | Rige a partir del | Inicio PO | Horário inicial |
  H. inicio | F. inicio | Começa em | ¿Cuándo comienza el periodo? | Principio de la etapa | Entrada de guardia | Início da vigência |
  Entrada do plantão | Se abre el ciclo | Periodo iniciado el | Iniciado às | Día de comienzo | Iniciación de la fase | Toma de turno |
  Quando começa o período? | Hora de partida del período | Puesta en marcha del periodo | Assunção do serviço | Cubre desde | Ini. |
  Vigora desde | Corre a partir de las | Rige desde | Início do período | Período, desde | Período: comienzo | Válido de |
  Empieza el período | Comienzo del turno | El período inicia | Período: início | Apertura del P.O. | comprendido desde |
  Comienzo del período operacional | Inicia el período | El periodo operacional rige a partir de | Começo do período |
  Arranque del periodo | rige del | Período operacional – de | Vigente del | início em | iniciado el | corre desde | Vale de |
  Entrada de turno | En vigor desde | Validez: desde | Fecha y hora de inicio del P.O. | Fecha y hora de inicio del periodo |
  Vigência – de | Fecha de inicio | Hora y fecha de inicio | Data/hora inicial | Período operacional – início | Comienza el período |
  Período operativo desde | Vigente a partir de | Entra | Inicia vigencia | Periodo comprendido del | Principia | Va desde | Aplica desde |
  Surte efecto el | Hora y fecha en que empieza | Turno inicia | Inicio del horario operacional | Toma de guardia | Baja el turno (inicio) |
  Entra en vigor | Nómina válida desde | Inicio de cobertura | Se recibe la guardia | Efectivo desde | Comienzo de la etapa | Abre |
  Arranca | Se abre la red | Periodo cubierto: desde | Las labores inician | Decurre desde | Inicio de guardia | A partir de horas |
  Guardia desde | Fecha y hora inicial | Se inicia | Cobertura del | Jornada de hrs. | Comienzo del lapso | Asumen funciones el |
  Entra el turno | Día y hora de inicio | Empieza en fecha | Organización válida del | Hora de arranque | Entra en vigencia |
  Desde fecha y hrs. | Se activa el | En funciones desde | Comienza a hrs. | Plan activo desde | Servicio médico desde |
  Turno comprendido desde | Asumen el | Inicio de faenas | Cobertura desde | Apertura del ciclo | Rige a contar de |
  Grupo fecha-hora de inicio | Entrada en vigencia | Se aplica desde | Trabajos desde | Comienzo del p.o. | Parte a las |
  Integración vigente desde | Activación de la red | Vale desde | El período comenzó | Vigência do plano>De | Composição válida de |
  Jornada de | Hora de abertura do período | Em vigor a partir de | Cobertura médica de | Plantão das | GDH inicial | Abertura do turno |
  Escala vigente desde | Janela de trabalho, início | Validade, início | Vale a partir de | Assunção das funções | Executar a partir de |
  Uso a partir das | Começo da jornada | Intervalo coberto, de | Primeiro dia e hora | Entra em vigor | Vigora de | Ativação das redes |
  Atendimento de | Início dos trabalhos do período | Período>Abertura | Vale do horário | Aplicável desde | Cartão válido do dia |
  Início do período atendido | Cobre de | Inicia P.O. | INICIA (dd/mm/aaaa – hh:mm) | Turno desde | Fecha y hora de apertura del período |
  Turno operativo, del | Hrs. inicio | El período operacional inicia | Fecha y hora en que arranca el período
periods.end: >-
  Fin del periodo operacional | Hasta | Fim do período operacional | Fecha y hora de finalización | Hora de término | Término | Fin |
  Fecha hasta | Até | Hora hasta | Término del período | Periodo operacional hasta | Data/hora de término | Al | Finaliza | Fim |
  Vigente hasta | Fecha final | Data final | Hora final | Cierre del periodo | Termina | Encerramento do período | Fin del turno |
  Válido hasta | Válido até | Concluye a las | Conclusión de la jornada | Horário final | Vence | Vencimiento del periodo | Fin PO |
  Termina em | H. fin | F. término | Até às | ¿Cuándo termina el periodo? | Culminación de la etapa | Fim da vigência | Salida de guardia |
  Fin de vigencia | Saída do plantão | Se cierra el ciclo | Expira | Fechamento do turno | Terminación | Hora de cierre | Encerra às |
  Entrega de turno | Rige hasta el | Límite del período | Quando acaba o período? | Caduca el | Acaba a las | Conclusão da etapa |
  Final previsto de la fase | Hora de corte del periodo | Passagem de serviço prevista | Hora tope del turno | Fim do período |
  Período: fin | Fin del período | Finaliza el periodo | Periodo: finaliza | Término del P.O. | Período: término | Cierre del P.O. |
  Conclusión del periodo | Cierre del período operacional | Concluye el período | término em | finalizado el | Passagem do serviço |
  Salida de turno | Encerra em | Final del período | Data até | Hora até | Fecha y hora de finalización del P.O. |
  Fecha y hora de conclusión del periodo | El período concluye | Fecha y hora de cierre del P.O. | Finalización del periodo |
  Fecha de cierre | Fecha y hora de término | Fim do turno | Término do período operacional | Hora y fecha de fin | Data/hora final |
  Período operacional – fim | Concluye el | Período operacional – término | Sale | Concluye vigencia | Terminación del periodo |
  Fecha y hora de cierre | Va hasta | Relevo a las | Válido al | Aplica hasta | Deja de aplicar el | Hora y fecha en que acaba |
  Turno termina | Fin del horario operacional | Entrega de guardia | Cubre hasta | Sube el turno (fin) | Nómina válida hasta |
  Período hasta | En vigor hasta las | Fin de cobertura | Se entrega la guardia | Efectivo hasta | Cierra | Se cierra la red |
  Periodo cubierto: hasta | Las labores terminan | Fenece el | Fin de guardia | Hasta horas | Guardia hasta | Fecha y hora final | Culmina |
  Finaliza vigencia | Culminación del lapso | Cesan el | Sale el turno | Término del turno | Día y hora de término | Acaba en fecha |
  Válida hasta el | Pierde vigencia | Hasta fecha y hrs. | En funciones hasta | Finaliza a hrs. | Plan activo hasta |
  Servicio médico hasta | Comprendido hasta | Entregan el | Término de faenas | Cobertura hasta | Cierre del ciclo |
  Grupo fecha-hora de término | Utilizable hasta | Se aplica hasta | Trabajos hasta | Conclusión del P.O. | Se levanta |
  Desactivación de la red | Vale hasta | Vigência do plano>Até | Válida até | Jornada até | Hora de encerramento do período | Em vigor até |
  Cobertura médica até | GDH final | Escala vigente até | Janela de trabalho, fim | Validade, fim | Vale até | Passagem das funções |
  Executar até | Uso até as | Final da jornada | Último dia e hora | Vigora até | Hora de fim | Desativação das redes | Atendimento até |
  Encerramento dos trabalhos do período | Período>Encerramento | Aplicável até | Término do período atendido | Cobre até | Termina P.O. |
  Fim do P.O. | FINALIZA (dd/mm/aaaa – hh:mm) | Fecha y hora de cierre del período | Fecha de conclusión | Hrs. conclusión |
  El período operacional culmina | Fecha y hora en que concluye el período
any.prepared_at: >-
  Fecha y hora de preparación | Fecha de elaboración | Data e hora de preparação | Fecha y hora | Fecha | Data de elaboração |
  Hora de preparación | Preparado el | Data/hora | Elaborado el | Fecha de emisión | Fecha de llenado | Data | Fecha de diligenciamiento |
  Fecha de confección | Data do preenchimento | Hora de elaboración | Fecha del informe | Preenchido em | Se elaboró el |
  Fecha de redacción | Fecha de registro | Elaborado em | Emitido el | Fecha de creación | Preparado em | Completado el |
  Fecha de expedición | Data de emissão | Fecha del documento | Hora | Redactado a las | Emitido em | Confeccionado el | F. elab. |
  Horário do registro | Fecha prep. | ¿Cuándo se llenó? | Data da confecção | Día / mes / año | Generado el | Fecha de captura |
  Redigido em | Fecha de formulación | Diligenciado el | Data do relatório | Hora de levantamiento del formato | Fecha de realización |
  Gerado em | Hecho el | Fecha de la planilla | Momento de la elaboración | Lavrado em | Grupo fecha-hora | GFH | Quando foi preenchido? |
  Llenado a las | Fecha de digitación | Dt. elab. | Expedido el | Fecha de firma del autor | Se extiende el | Criado em |
  Fecha de requisitado | Anotado el | Data da lavratura | Fechado | Lugar y fecha de elaboración | Grupo data-hora | Escrito el día |
  Fecha de carga del formulario | Hora de este reporte | GDH | Labrada el | Fecha de la ficha | Feito em | Suscrito el | Rellenado el |
  Data da digitação | Dado a los | Fecha y hora de elaboración | Fecha y hora de apertura | Fecha y hora de confección |
  Fecha y hora de diligenciamiento | Fecha y hora de llenado | Fecha de preparación | Nova Treviglio, | Data e hora da elaboração |
  Fecha y hora en que se preparó | Data/hora do preenchimento | Fecha y hora de emisión | Fecha y hora de redacción | Se elabora el |
  J. Fecha y hora de preparación | Fecha y hora de apertura de la hoja | Fecha y hora de armado del plan | Data/hora de abertura da ficha |
  Fecha y hora en que se elaboró | Fecha y hora de apertura de la planilla | Elaborada el | Data e hora do fechamento |
  Data/hora de abertura da folha | Confeccionada el día | Fecha y hora en que se elabora | Fecha y hora de formulación |
  Preparado en fecha | Emitida el | Se cierra a los | Ficha aberta em | se preparó el día | Fecha y hora de cierre del parte |
  Actualizado al | Folha aberta em | Se levanta esta hoja el | Se requisitó el | Día y hora de apertura | Aberto em | Data/hora de emissão |
  Preparado el día | Realizado el | Día y hora en que se elabora | Data/hora de abertura | Hora de llenado | Fecha y hora del reporte |
  Elaborado el día | Encerrado em | Fecha y hora de entrega | Aberta em | Se llenó el | Confeccionado el día | Preparado en fecha y hora |
  Fecha / hlv | Fecha y hora en que se prepara | Fecha y hora de cierre de la hoja | Fecha de apertura | Hora de redacción |
  Plan confeccionado el | Listado levantado el | Orden emitida el | Hoja abierta el | Fecha del reporte | Entregado a las |
  PAI elaborado el | Fecha de corte | Hoja girada el | Plan levantado en fecha | Redactado el | Hora de cierre de la lista |
  Fecha de la hoja | Fecha de certificación | Boleta hecha el | Verificado el | Boleta iniciada a las | Asume a las | Elaboración del PAI |
  Terminado a las | Digitado el | Asignación preparada a las | Fecha de la distribución | Apertura del registro | Fecha de la bitácora |
  Reportado el | Hoja de cotejo preparada el | Informe levantado el | Plan emitido | Sometido el | Fecha de la orden |
  Esquema confeccionado en fecha | Momento de la firma | Confección del plan | Formulado el | Día y hora del cierre | Lista comenzada el |
  Parte formulado el | Cerrado el | Cédula requisitada el | Fecha de confección del plan | Cuadro emitido el | Instrucción dada el |
  Plan armado el | Fecha de entrega | Capturado el | Corte al | Registro abierto el | Fecha de cierre | Lista iniciada el |
  Fecha de elaboración del PAI | Fecha del levantamiento | Planilla abierta el | Hora de cierre de la minuta | Ficha levantada el |
  Construido el | Realizado en fecha | Hora de emisión | Llenado en fecha y hora | Plan diligenciado el día | Hora del corte |
  Fecha de apertura de la hoja | Cuaderno cerrado el | Fecha del parte | Fecha del trámite | Formulario llenado a hrs. | Orden expedida el |
  Plan formulado el | Suscrito en fecha | Planilla iniciada | Fecha y hora del parte | Lista diligenciada el | Resumen levantado a las |
  Actualizado el | Transcrito el | Impartido a las | Fecha del plan | Concluido el | Hora de cierre del listado | Registro aperturado el |
  Elaborada el día | Redactada a las | Hoja generada el | Informado el | Terminado de elaborar | Plan redactado el |
  Asignación generada el | Realizado a las | Formulado el día | Tomado el | Cerrado a hrs. | Registro elaborado el |
  Fecha y hora de la planilla | Diligenciado a las | Armado el día | Fecha de elevación | Solicitud llenada el | Extendida el |
  Resumen emitido el | Elaborado con fecha | Listado al día | Última actualización | Impartida a las | Versión de fecha |
  Fecha del asiento | Confección | Hoja preparada el | Día de elaboración | Fecha de carga | Inicio del registro | Checklist iniciado el |
  Hs. de confección | Consolidado el | Redactada el | Confeccionado (GFH) | Preparado a las | Ficha hecha el |
  Fecha y hora de este resumen | Elaborado en fecha | Fecha de la asignación | Día y hora de armado | Fecha del plan sanitario |
  Fecha de habilitación de la hoja | Hoja confeccionada el | Boleta expedida el | Confeccionado em | Montado em | Elaboração | Fechado em |
  Momento do informe | GDH da elaboração | Atualizado em | Consolidado em | Planejado em | Ordem emitida em | Divulgado em |
  Data e hora da redação | Grade fechada em | Data do registro | Data da planilha | Escrito em | Data deste relatório |
  Dia e hora do preenchimento | Check-list aberto em | Resumo feito às | PAI fechado em | Quadro emitido em | Digitado em |
  Ficha preparada às | Organizado em | Plano de saúde operacional feito em | Posição da lista em | Ficha iniciada às | Livro aberto em |
  Hora do fechamento | Solicitação de saída preparada em | Briefing elaborado em | Concluído às | Formulado em | Última atualização |
  Data e hora da relação | Data da designação | Tabela feita em | Dia do preenchimento | Preparação | Lista do dia | Data do apontamento |
  Redigido às | Termo lavrado em | Elaborado no dia | Ficha escrita em | Data de fechamento do plano | Plano traçado em |
  Escala divulgada em | Escalado em | Transcrito em | Revisado em | Emissão | Datado de | Lista fechada às | Controle emitido em |
  Ata aberta em | Entregue em | Guia expedida em | Emitida em | Confeccionada el | F. y hora de elaboración | Fecha y hora de cierre |
  Día y hora de apertura de esta hoja | Día y hora de confección | Confeccionada el día y hora | Fecha/hora de elab. | Preparada el |
  Fecha y hora de cierre de la bitácora | Hora de confección | Hora de apertura | Hora de abertura
any.prepared_by: >-
  Preparado por | Elaborado por | Preenchido por | Elaboró | Nombre y firma de quien elabora | Responsável pelo preenchimento |
  Responsable del llenado | Diligenciado por | Elaborado por (nome e função) | Confeccionado por | Preparó | Realizado por | Assinatura |
  Redactado por | Completado por | Nome e assinatura | Llenado por | Registrado por | Elaborador | Autor | Firma | Nombre y firma |
  Redigido por | Nombre, cargo y firma | Hecho por | Feito por | Emitido por | Formuló | Responsável pela elaboração | Confeccionó |
  Realizó | Redactó | Quem preencheu? | Capturó | Llenó | Redator | Diligenció | Responsable de la elaboración | Lavrado por |
  Quien reporta | Informante | Relator | Relatado por | Redactor | Elab. | Emitente | Prep. por | ¿Quién llenó el formulario? |
  Assinatura do relator | Firma del preparador | Registrador | Anotador | Digitador responsável | Digitado por | Digitador |
  Posto/graduação e nome | Escribiente | Amanuense | Preparado pelo chefe de planejamento | Documentado por | Compilado por | Levantó |
  Autoria | Proyectó | Requisitó | Ass. do responsável | Oficial que informa | Funcionario que diligencia | Resp. pelo registro |
  Encargado del registro | Persona que completa la ficha | Suscribe | Escrivão | Firma y aclaración | Rúbrica del autor | Organizado por |
  Preparado por el jefe de planificación | Elaborado por el líder de la unidad | Lançado por | Generado por | Creado por |
  Rinde el informe | Agente que preencheu | Transcrito por | Planillero | Criado por | Capturista | Parte hecho por | Apontador | Recopiló |
  Originador | Cargado por | Elaboração | Grado y nombre de quien redacta | Secretario de actas | Militar relator |
  Firma del responsable del formato | Expedido por | Produzido por | Rellenado por | Jefe de Planificación | Líder de la Unidad Médica |
  Responsável pelas comunicações | Elaborado por (Unidade Médica) | Líder de la Unidad de Comunicaciones | Chefe de Planejamento |
  Aclaración de firma de quien registró | Elaborado por: Jefe de Planificación | Nombre del Líder de Comunicaciones |
  Preparado por (Líder da Unidade Médica) | Nombre y firma de quien registra | Aclaración de quien confecciona | Redactó (Planificación) |
  Responsable de comunicaciones | Elaboró (Líder de la Unidad Médica) | Llenó la bitácora | Nome de quem preencheu |
  Elaboró (Jefe de Planificación) | Preparó (Líder Unidad Médica) | Líder de Desmovilización (firma y aclaración) |
  Nombre de quien llenó la hoja | Líder da Unidade de Comunicações | Nombre del Líder de la Unidad de Comunicaciones |
  Nombre de quien elaboró | Elaborado por (Líder de la Unidad Médica) | Nombre de quien llenó el formato |
  Nombre del Líder de la Unidad Médica (LUMED) | Elaborado por (Líder de Comunicações) | Conferido e preenchido por |
  Elabora: Jefe de Planificación | Elaboró (Líder de Comunicaciones) | Encargado(a) de Comunicaciones | Confeccionó (apellido y nombre) |
  Líder da Unidade Médica (posto/grad. e nome) | Aclaración de firma de quien elaboró | Elaborado por (grado y nombre) |
  Formulario preparado por | Llenó esta hoja | Líder de la Unidad Médica que elabora | Socorrista que llenó la hoja |
  Confeccionó (Unidad Médica) | Responsável pela elaboração (posto/grad. e nome) | Nombre del Líder de la Unidad Médica |
  Nombre de quien registra | Llenado por (grado y nombre) | Anotado por | Encargado de comunicaciones | Nombre de quien confecciona |
  Nombre del Líder de Comunicaciones (LUCO) | Tramitado por | Llenó la hoja | Comandante del Incidente |
  Comandante del Incidente (grado, nombres y apellidos) | Elaborado por (Líder da Unidade Médica) |
  Líder de la Unidad Médica (apellido y nombre) | Comandante del Incidente (grado y nombres) | Líder de Comunicações |
  Preparado por el JSP | Elaborado por (posto/nome) | Funcionario que registra | Nombre del Comandante del Incidente | Boleta llenada por |
  Preparado por (LUMED) | Confeccionó (aclaración) | Mando a cargo del siniestro | Redactó el resumen | Formuló (Jefe de Planificación) |
  Integró el listado | Levantado por | Emite | Responsable de radiocomunicación que elabora | Cumplimentado por | Médico que elabora |
  Modelo confeccionado por | Rinde el parte | Informe elaborado por | Comandante del SEI que informa | Planeó |
  Técnico que formuló el plan | Funcionario que confecciona | Recabó los datos | Giró la asignación | Elaborada por | LUCO |
  Programó y elaboró | Coordinador médico que lo prepara | Salud ocupacional (elabora) | Tomó los datos | Certifico correcto | Asentó |
  Tramitó | Líder de desmovilización que verifica | Oficial que asume el mando | Jefe de las acciones que informa | Planificador |
  Rol preparado por | Digitó | Asignó | Entrega la asignación | Encargado de la cabina que elaboró |
  Oficial de comunicaciones que suscribe | Quién prepara | Levantó el censo | Hoja completada por | Reporta | Preparada por | Confecciona |
  Técnico comandante | Presenta el informe | Preparó Planeación | Sometido por | Líder de Recursos que elabora |
  Secretario(a) que levanta la nómina | Sometida por | Ordenó y elaboró | Especialista en comunicaciones (autor) | Integrado por |
  Lo confeccionó | Formulado por | Completó el listado | Socorrista que anota | Atentamente | Diario llevado por | Requisitada por |
  Gestionó la salida | Primer respondiente al mando | Propone | Cuadro elaborado por | Conformó la lista | Instruido por | Programado por |
  Plan armado por | Ingeniero que elaboró | Líder médico que lo redacta | LUMED | Registro a cargo de | Da fe de lo anotado | LUDES |
  Responsable del formato | Comandante del incidente que reporta | Elaboración a cargo de | Alistó el formato | Técnico que elabora |
  Radioperador que lo redacta | Líder médico que diligencia | Levantó la información | Minutante | Asentado por | Hoja llenada por |
  Oficial que suscribe | Evaluador que informa | Proyectado por | Estructuró el plan | Listado realizado por | Distributivo elaborado por |
  Radioperador que diligencia | Centralista que lo elaboró | Médico ocupacional que formula | Llenó la nómina | Consolidó |
  Parte elevado por | Planilla elaborada por | Grado y nombre del CI | Reportó | Técnico planificador | Rol formulado por |
  Cuadro hecho por | Expidió | Redactada por | Jefe de comunicaciones | Médico que lo suscribe | Médico de campo que elabora |
  Empadronador | Quien diligencia | Realiza el parte | Bitácora llevada por | Formulario a cargo de | Guardaparques al mando |
  Especialista que formula | Técnico UGR que elabora | Transcriptor | Elaboró la disposición | Impartido por | Profesional TIC que elabora |
  Líder de telecomunicaciones | Elaborado por Dr.(a) | Data recabada por | Entrega la bitácora | Minuta redactada por | Gestionado por |
  Jefe de guardia que informa | Inspector vial que elabora | Jefe de planeación | Redactor del plan | Analista que elabora |
  Cuadro preparado por | Instructivo hecho por | Despachador que lo realiza | Encargado de radio que confecciona |
  Brigadista de salud que formula | Jefe de la unidad médica | Lista elaborada por | Registro tomado por | Diario escrito por |
  Presentado por | Líder de desmovilización que diligencia | Oficial a cargo del acto | Jefe del siniestro (apellido y nombre) |
  Elaboró el plan | Nómina levantada por | Labrado por | Radiooperador que confecciona | Encargado de telecomunicaciones |
  Médico que suscribe | Planilla llenada por | Escribió la bitácora | Eleva el parte | Extendió la constancia | Informa |
  Comandante actuante | Planificó | Profesional que elabora | Completó | Actualizó el listado | Imparte la orden | Apellido del LUCO |
  Salud ocupacional (quien prepara) | Anotó | Socorrista que registra | Emite el pase | Líder de la emergencia | Oficial que comanda |
  Técnico que formula | Tomó nota | Intervino en la confección | Dispuso | Armó la hoja | Operador CAT que elabora | Programó el cuadro |
  Lo preparó | Cargó los datos | Labró | Coordinó la desmovilización | Jefe de ataque inicial | Mando y traspasos | Comandante que firma |
  Autor del plan | Rol confeccionado por | Asigna | Emitió | Oficial de comunicaciones | Técnico que lo preparó |
  Medicina laboral (preparó) | Administrativo que completa | Cierra el registro | Confeccionista | Apellido y nombre del CI |
  Quien asume el comando | Desarrolló | Jefe de Planificación que lo arma | Secretario que elabora | Llevó el registro | Redacta la orden |
  Coordinador que arma el plan | Responsable sanitario que elabora | Levantó el plan | Completa la nómina | Expide |
  Líder de desmovilización | Posto/grad. e nome de quem preencheu | Agente responsável pelas informações |
  Elaborado pelo chefe de planejamento | Líder de comunicações que elaborou | Técnico que montou o plano | Autor do plano | Relator(a) |
  Comandante inicial (quem preenche) | Oficial que elaborou | Técnico elaborador | Lista montada por | Consolidado por | Planejado por |
  Expedida por | Operador do COE que preparou | Coordenador que redigiu | Registro feito por | Escrito por |
  Líder de desmobilização que preencheu | Organizador do check-list | Coordenador do PAEBM que preencheu | Inspetor de tráfego (autor) |
  Redação | Secretariado por | Sargenteante que digitou | Quem distribuiu o serviço | Montada por | Rádio-operador que organizou |
  Oficial médico elaborador | Enfermeiro do trabalho (autor) | Agente de saúde que preencheu | Quem escreveu | Escriturado por |
  Ficha feita por | Chefe de equipe que relata | Bombeiro voluntário relator | Planejador | Atualizado por | Relação elaborada por |
  Analista que preparou | Servidor que fez a tabela | Oficial de telemática (elaboração) | Preenchido pela enfermeira(o) | Preparação |
  Socorrista que registrou | Apontado por | Termo lavrado por | Responsável por este formulário | Encarregado que passou as informações |
  Autor do resumo | Sistematizado por | Traçado por | Tabela organizada por | Escala feita por | Escalado por | Adjunto que transcreveu |
  Responsável de TIC que emitiu | Cartão preparado por | Médico do trabalho que elaborou | Profissional que montou o plano |
  Responsável pelas anotações | Ata redigida por | Log mantido por | Guia expedida por | Verificação conduzida por |
  Aclaración de quien confeccionó | Preparado por (posto/grad. e nome) | Nombre de quien elabora | Emitida por | Elaboró (JSP) |
  Elaboração (Líder da Unidade Médica) | Completó el formulario | Responsável pela ficha | Elaborado por (LUMED) |
  Elaborado por (grado, apellidos y nombres) | Comandante del Incidente (grado y nombre) |
  Comandante del Incidente (grado, nombre y apellidos) | Elaborado por (Unidad Médica) | Confeccionado por el Líder de la Unidad Médica |
  Nombre del responsable de comunicaciones | Responsável pelo plano | Elaborado por (Líder da Unidade de Comunicações) |
  Aclaración del Comandante del Incidente | Líder de Comunicaciones | Registrado por (apellidos y nombres) | Nombre de quien prepara |
  Cmdte. del Incidente | Responsable de la Unidad Médica | Integró
any.approved_by: >-
  Aprobado por | Aprobó | Aprovado por | Autorizado por | Autorizó | Aprovação | Visto bueno | Vo. Bo. |
  Assinatura do comandante do incidente | V°B° | Aprobado por el comandante del incidente | Firma del comandante del incidente | De acordo |
  Revisado y aprobado por | Validado por | Visto | Nombre y firma de quien aprueba | Aprobación | Homologado por | Avalado por |
  Visado por | Validó | Autorizado pelo comando | Firma de autorización | Conforme | Aprovador | Aprueba | Autoriza |
  Responsável pela aprovação | Firma del CI | Aprob. | Refrendado por | Quem aprovou? | Ratificado por | Da su conformidad | Aprovo |
  ¿Quién aprueba? | Aprobador | Ciente e de acordo | Autoridad que aprueba | Aval del mando | Aprobación del comando unificado |
  Visto do chefe | Visó | Sancionado por | Referendado por | Certificado por | Convalidado por | Chancela do coordenador | Es conforme |
  Apruébese | Firma del jefe que autoriza | Deferido por | Con la anuencia de | Aceptado por | Validação | Responsable de la aprobación |
  Visación de la jefatura | Anuência do comando unificado | Sello y firma del aprobador | Revisó y autorizó | Beneplácito del director |
  Autoridade homologadora | Endosado por | Cúmplase | Conferido e aprovado por | Liberó el documento | Firma del superior que avala |
  Ass. do Cmt | OK del comandante | V°B° Comandante del Incidente | Aprobado: Oficial de Seguridad | V.º B.º Jefe de Operaciones |
  Aprovado por (Oficial de Segurança) | V.° B.° Oficial de Seguridad | Aprobado por (Jefatura de Operaciones) | Comandante do Incidente |
  De acordo (Comandante) | Aprobó (Comandante) | Aprobó (Oficial de Seguridad) | Visto bueno (Oficial de Seguridad) |
  Autorizado por (Jefe de Operaciones) | V.° B.° del Comandante | Revisado por | Aprovado pelo Comandante | Aprobó (JSO) |
  Aprovado por (Comandante) | Visto bueno del CI | Aprueba: Comandante del Incidente | V°B° Jefe de Operaciones |
  V.º B.º Oficial de Seguridad | Conformado por | Aprobado por el JSO | Aprobado por el Jefe de Operaciones |
  Aprueba (Cmdte. del Incidente) | Revisado por (Oficial de Seguridad) | Aprobó (Comandante del Incidente) | Aprobado por el CI |
  Vo. Bo. comandante | Autoriza el Jefe de Operaciones | Refrenda | Revisó y aprobó (Seguridad) | Aprobación JSO | Apruebo |
  Seguridad (autoriza) | Comandante que da el aval | Vo. Bo. operaciones | Aprueba la asignación | Aprueba el gerente de la emergencia |
  Con la aprobación de | Lo aprobó | Sancionó | Endosado por el Comandante | Autorización del jefe de Operaciones |
  Oficial de seguridad que lo aprueba | Avaló | Autorizó (jefe de operaciones) | Revisó y aprobó | Es conforme (CI) | Impartió aprobación |
  Visa el jefe de operaciones | Dio su aprobación | Visado por Seguridad | Aprobada por el JSO | Legalizado por |
  Aval del oficial de seguridad | Comandante que lo aprueba | Cuadro aprobado por | Dio aval | Conforme seguridad | Conformidad del CI |
  Autoridad que sanciona | Visto bueno de Operaciones | Valida | Resuelve y aprueba | Conforme del oficial de seguridad | Ratifica el JSO |
  Habilitó la orden | Supervisó y aprobó | Cursa y aprueba | Es conforme (jefe de Operaciones) | Visación de Seguridad |
  Aprovado pelo comandante do incidente | De acordo (chefe de operações) | Validado por (segurança do trabalho) | Ratificada por |
  Revisado pelo oficial de segurança | Aval de | Secretário que autorizou | Chefe de operações que aprova | Autoridade que aprova |
  Gerente que liberou o plano | Engenheiro que aprovou | Pactuado e aprovado por | Chancelado por | Visto do coordenador |
  Supervisão que aprovou | Cmt do socorro que aprovou | Gerente aprovador | Aprobado por (Oficial de Seguridad) | Aprobó (CI) |
  Aprovação (Oficial de Segurança) | Revisó (Oficial de Seguridad)
added.any: >-
  Página | Hoja N° | Folha | Versión | Pág. nº | Código del formato | Revisión | Versão | N° de formulario | Total de hojas | Revisão nº |
  Edición | Fecha de la versión del formato | Código do formulário | Vigencia de la plantilla | Código de calidad | Proceso |
  Total de páginas | Macroproceso | Serie documental | Modelo | Tabla de retención | Control de cambios | Via | Sustituye a |
  Copia controlada | Cópia para | Ejemplar N° | Original / copia | Distribuição | Anexos | Documentos adjuntos | Fotografías |
  Destinatário | Distribución | Con copia a | Assunto | Dirigido a | Encaminhado a | Asunto | Medio de envío | Recebido em | Recibido por |
  Fecha de recepción | Acuse de recibo | Arquivado em | Entregado a | Hora de transmisión | Pasta | Archivado por | Ubicación del archivo |
  Carimbo | Carpeta | Tomo | Brasão | Foja | Sello | Grau de sigilo | Logotipo | Membrete | Lema institucional | Uso restrito | Código QR |
  Clasificación de la información | Rascunho / final | Confidencialidad | Uso interno | Histórico de alterações | Aviso de privacidad |
  Estado del documento | Próxima atualização | Borrador / definitivo | Preliminar / complementario / final | Data de impressão |
  Próxima actualización | Fecha de impresión | Idioma | Observações | Instrucciones de llenado | Observaciones |
  Instruções de preenchimento | Notas | Comentarios | Apêndices | Glosario | Base legal | Legenda | Decreto de emergencia |
  Declaratoria N° | Amparo legal | Resolución | Oficio N° | Memorando | Portaria | Tipo de incidente | Categoría del evento | Ofício nº |
  Nivel de alerta | Color de la alerta | Decreto de calamidade | Nivel de complejidad | Prioridad | Publicação em boletim interno |
  Magnitud | Gravedad | Grado de activación | Natureza da ocorrência | Estado del incendio | Porcentaje de control | COBRADE |
  Causa probable | Superficie quemada | Nível de acionamento | Hectáreas | Tipo de vegetación | Prioridade | Índice de peligro |
  Real / simulacro | Grau de risco | Fecha de extinción | Hora de control | Cierre del incidente | Situação do fogo | Duración total |
  Tiempo de respuesta | Área queimada | Hora de llegada a la escena | Regreso al cuartel | Bioma | Tiempo transcurrido | Zona horaria |
  Causa presumida | Día de la semana | Semana epidemiológica | Data da extinção | Temporada | Año fiscal | Nombre del turno |
  Tempo-resposta | Diurno / nocturno | Color de guardia | Chegada ao local | Clima | Temperatura | Retorno ao quartel | Humedad relativa |
  Dirección del viento | Duração | Velocidad del viento | Lluvia acumulada | Fuso horário | Visibilidad | Presión atmosférica |
  Salida del sol | Ala de serviço | Ocaso | Fase lunar | Diurno / noturno | Tabla de mareas | Pleamar | Previsão do tempo | Oleaje |
  Caudal del río | Umidade | Calidad del aire | Radiación UV | Altitud | Vento | Pendiente | Datum | Chuva em 24 h | Escala |
  Carta topográfica | Nascer do sol | Teléfono | Celular de contacto | Tábua de marés | Correo electrónico | Fax | Cota do rio | Sitio web |
  Redes sociales | Extensión | Nível da barragem | Línea de emergencias | Dirección de la oficina | Telefone | Apartado postal |
  Horario de atención | E-mail | Indicativo de radio | Frecuencia | Ramal | Cédula de identidad | DNI | WhatsApp | RUT | CURP | NIT | Site |
  RUC | Número de empleado | Endereço da sede | Credencial | Licencia N° | CPF | Matrícula profesional | Número de placa | RG |
  Patente del móvil | Kilometraje | CNPJ | Combustible | Horómetro | Centro de costos | Matrícula funcional | Partida presupuestaria |
  Fuente de financiamiento | Registro no conselho | Costo estimado | Moneda | CNH | Orden de compra | Contrato | Prefixo da viatura |
  Factura | Viáticos | Hodômetro | Horas extra | Proyecto | Donante | Abastecimento | Convenio | Póliza | Centro de custo | Aseguradora |
  Propietario del inmueble | Nota de empenho | Arrendatario | Contratista | Diárias | Cliente | Proveedor | Concesionario |
  Dotação orçamentária | Agente naviero | Armador | Apólice | Nombre del buque | Bandera | Seguradora | Número OMI | Calado |
  Proprietário do imóvel | Número ONU | Producto involucrado | Empreiteira | Volumen derramado | Permiso de trabajo | Concesión minera |
  Licença ambiental | Camas libres | Ocupación hospitalaria | Nome do navio | Fiscal de turno | Juzgado | Produto perigoso |
  Cadena de custodia | Testigo | Leitos vagos | Perito | Denunciante | Delegacia | Teléfono de quien llamó | Medio de aviso |
  Operador de central | Inquérito | Radioperador | Instituciones de apoyo | Testemunha | Enlace municipal | Vocero | Solicitante | Alcalde |
  Observador | Atendente | Evaluador del ejercicio | Instructor | Despachante | Curso | Calificación | Traductor | Órgãos de apoio |
  Auditado por | Ubicación del puesto de comando | Assessoria de imprensa | Punto de reunión | Albergue habilitado |
  Local do posto de comando | Sala de crisis | COE activado | Ponto de encontro | Próxima reunión | Enlace de videollamada |
  Población expuesta | Abrigo | Familias damnificadas | Viviendas dañadas | Desalojados | Evacuados | Pérdidas estimadas |
  Prejuízo estimado | Total de personal | Raciones | Efetivo total | Días sin accidentes | Frase de seguridad | Próxima reunião |
  Santo y seña | Usuario del sistema | Nombre del archivo | Senha do dia | Huella digital | Grupo sanguíneo | Avaliador |
  Continúa al reverso | Espacio reservado | Turma | Motivo de la modificación | Plazo de entrega | Continua no verso |
  Incidentes relacionados | Plan de contingencia aplicable | Código de barras | Fuente de la información | Fe de erratas |
  Número de inventario | Precinto | Lote | Riesgo de aludes | Réplicas registradas | Estado de las vías | Cortes de energía |
  Comunidade indígena envolvida | Prazo de guarda | Pesquisa de satisfação | Tipo sanguíneo | Autenticação eletrônica | Acta No. |
  Número de acta | Reportante | Km | Cédula | Legajo | Crachá | Decreto | Turno | Guardia | Médico regulador | Jerarquía | Destacamento |
  Viatura | Móvil
briefing.nature: >-
  Naturaleza del incidente | Descripción del incidente | Tipo de emergencia | ¿Qué ocurrió? | Resumen de la situación |
  Descripción del evento | Situación inicial | Qué pasó | Relato de los hechos | Clase de siniestro | Síntesis de lo sucedido |
  Breve reseña del suceso | Situación encontrada | Motivo del despacho | Tipo de evento adverso | Características del accidente |
  Narrativa | Antecedentes de la emergencia | Hecho reportado | Panorama a la llegada | Fenómeno perturbador | Índole del suceso |
  Detalle de lo acontecido | Evaluación inicial de la escena | Circunstancias del hecho | Tipología del evento | Novedad atendida |
  ¿De qué se trata? | Desc. del incidente | Cuadro de situación | Contingencia presentada | Tipo de servicio | Motivo de la intervención |
  Evento / descripción | Sinopsis | Cómo sucedió | Acontecimiento | Estado actual de la emergencia | Razón de la activación |
  Diagnóstico preliminar | Qué se encontró al arribar | Percance ocurrido | Natureza do incidente | Natureza da ocorrência |
  Descrição do evento | O que aconteceu? | Resumo da situação | Tipo de desastre | Histórico da ocorrência | Relato do fato |
  Cenário encontrado | Síntese do ocorrido | Caracterização do sinistro | Motivo do acionamento | Dinâmica do acidente | Situação atual |
  Tipificação da emergência | Quadro inicial | O que houve | Breve narrativa dos acontecimentos | Tipo de evento | Tipo de incidente |
  Natureza do evento | Descrição do que aconteceu | Naturaleza del evento | Descrição da situação | Natureza e situação encontrada |
  Qué ocurrió (naturaleza) | Síntese da situação | Tipo de sinistro | Descrição do cenário | Naturaleza del acto | Situação encontrada |
  Descrição da situação encontrada | ¿Qué pasó? (naturaleza) | Resumo da situação (o que ocorreu) | Descripción del percance |
  Carácter de la avería o incendio | Tipo de incendio (superficial, copa, subterráneo) | Cuadro encontrado a la llegada |
  Qué pasó y qué está pasando | Detalle del evento | Fenómeno que se presenta | Características del siniestro | Qué se suscitó | Hechos |
  Relación del hecho | Descripción de lo sucedido | Tipo y comportamiento del evento | Naturaleza y magnitud |
  Breve descripción del evento | Clase de evento y cómo ocurrió | Qué se observa a la llegada | Tipo de siniestro y características |
  Descripción breve de lo ocurrido | Índole del hecho | Caracterización del fuego | Tipología del incidente | Síntesis del hecho |
  Clase de emergencia | Caracterização do fogo | Descrição sumária do evento | Anomalia observada | Tipo de acidente |
  Espécie de emergência | Situação encontrada na chegada | Tipo de siniestro | Naturaleza (¿qué pasó?) |
  Natureza e descrição da ocorrência | Tipo de evento y descripción
briefing.threats: >-
  Amenazas | Amenazas presentes y potenciales | Peligros | Riesgos identificados | Riesgos asociados | Peligros en la escena |
  Factores de riesgo | Condiciones inseguras | Amenazas secundarias | ¿Qué puede empeorar? | Riesgos latentes | Peligros observados |
  Identificación de peligros | Análisis de riesgos | Eventos concatenados posibles | Fuentes de peligro | Agentes peligrosos |
  Riesgo inminente | Posibles complicaciones | Amenaza / riesgo | Situaciones peligrosas | Riesgos del entorno | ¿Qué nos amenaza? |
  Peligros reales o probables | Efectos en cadena previsibles | Agravantes | Riesgos colaterales | Evaluación de amenazas |
  Peligrosidad del sitio | A qué estamos expuestos | Riesgos críticos detectados | Amenazas conexas | Qué puede causar daño |
  Potencial de escalamiento | Peligros existentes | Ameaças | Riscos | Perigos identificados | Ameaças presentes e potenciais |
  Riscos na cena | Fatores agravantes | O que pode piorar? | Avaliação dos riscos | Condições perigosas | Perigos existentes no local |
  Riscos secundários | Fontes de perigo | Levantamento de ameaças | Risco iminente | Possíveis desdobramentos | Amenazas presentes |
  Riscos identificados | Riesgos presentes | Peligros presentes | Riscos e ameaças | Riscos no local | Peligros detectados |
  Peligros observados al llegar | Peligros asociados | Peligros de propagación | Valores amenazados y peligros | Condiciones de riesgo |
  Riesgos a la población y al ambiente | Qué más puede ocurrir (amenazas) | Amenazas asociadas | Peligros latentes |
  Peligros que persisten | Peligros identificados en sitio | Peligros y riesgos (IPERC) | Condiciones peligrosas | Riesgos potenciales |
  Peligros para la dotación y los vecinos | Energías y peligros no controlados | Peligros en la línea | Riesgos secundarios |
  Qué puede agravarla | Riscos presentes | O que ainda pode agravar a situação? | Valores ameaçados e perigos |
  Desdobramentos perigosos possíveis | Fatores de risco na pista | Ameaças (combustível, carga perigosa) | Riscos à vida e à vizinhança |
  O que está sob ameaça | Agentes de risco | Perigos e ameaças | Peligros a la vista
briefing.affected_area: >-
  Área afectada | Zona afectada | Superficie afectada | Extensión del daño | Zona de impacto | Sectores comprometidos | Área siniestrada |
  Hectáreas quemadas | Comunidades afectadas | Alcance geográfico | Zona de desastre | Área involucrada | Colonias afectadas |
  Barrios damnificados | Veredas con afectación | Superficie aproximada (ha) | Radio de afectación | ¿Hasta dónde llega el daño? |
  Territorio impactado | Instalaciones comprometidas | Zona inundada | Dimensiones del área dañada | Área de influencia del evento |
  Terreno consumido | Localidades alcanzadas | Sup. afectada | Afectación territorial | Predios perjudicados |
  Metros cuadrados involucrados | Extensión de la mancha | Pisos o ambientes dañados | ¿Qué zonas abarca? | Ámbito de afectación |
  Tamaño del incendio | Zona devastada | Área atingida | Área afetada | Extensão dos danos | Região impactada | Bairros atingidos |
  Área queimada | Abrangência do evento | Locais danificados | Área sinistrada | Dimensão da área | Trecho comprometido | Zona alagada |
  Até onde chegou? | Superfície estimada em hectares | Comunidades prejudicadas | Zona dañada | Área comprometida |
  Superficie comprometida | Zona siniestrada | Superficie o sector afectado | Superficie o sector comprometido | Áreas atingidas |
  Superficie o área comprometida | Predios y superficie con afectación | Instalaciones dañadas | Sectores impactados |
  Locales y áreas siniestradas | Hectáreas afectadas | Extensión de los daños | Hasta dónde llega la afectación |
  Viviendas y cultivos alcanzados | Sectores con afectación | Ámbito afectado | Manzanos o hectáreas afectadas |
  Áreas y cuerpos de agua impactados | Extensión quemada | Labores afectadas | Calzadas y predios afectados | Sector siniestrado |
  Poblaciones y villas afectadas | Labores comprometidas | Extensión alcanzada | Superficie quemada estimada | Tramo afectado |
  Vías e instalaciones alcanzadas | Ruas e comunidades afetadas | Extensão já queimada | Instalações impactadas |
  Trecho alcançado pelo rejeito | Faixas e margens atingidas | Pistas e pátios comprometidos | Cômodos e prédios envolvidos |
  Superfície afetada (ha)
briefing.isolation: >-
  Aislamiento | Perímetro de seguridad | Área a aislar | Acordonamiento | Zona de exclusión | Cordón de seguridad | Perímetro |
  Distancia de aislamiento inicial | Área restringida | Delimitación de la escena | Zonas caliente, tibia y fría | Cerco perimetral |
  Radio de seguridad | Zona acordonada | Cierre del área | Anillos de seguridad | Vallado | Encintado | Zonificación |
  ¿Hasta dónde se aisló? | Límite de acceso al público | Sector clausurado | Control perimetral | Balizamiento | Demarcación de la zona |
  Cortes y bloqueos perimetrales | Área resguardada | Aseguramiento del lugar | Perimetraje | Franja de protección |
  Cinta de peligro colocada en | Se acordonó | Zona vedada | Barreras y cercos | Segregación del área | Isolamento | Área isolada |
  Perímetro de segurança | Cordão de isolamento | Raio de isolamento | Zonas quente, morna e fria | Área interditada | Delimitação da cena |
  Zona de exclusão | Bloqueio do entorno | Distância a isolar | Cerco do local | Faixa zebrada / limites | Interdição |
  Zoneamento de segurança | Perímetro aislado | Vallado / perímetro | Perímetro de aislamiento | Segregación / aislamiento |
  Perímetro de aislación | Perímetro de isolamento | Perímetro interditado | Isolamento adotado | Perímetro / vallado |
  Isolamento realizado | Perímetro acordonado | Perímetro cerrado al público | Radio de exclusión | Límites de la zona caliente |
  Cierre de la zona | Zona restringida | Cierre perimetral | Área precintada | Zona de acceso restringido | Distancia de aislamiento |
  Zona bloqueada y señalizada | Segregación y loros instalados | Cierre perimetral y conificación | Vallado / zona de exclusión |
  Hasta dónde se despejó | Perímetro isolado | Trilhas e estradas fechadas ao público | Bloqueios montados |
  Sinalização e cordão de isolamento | Limites da zona restrita | Quadras evacuadas e isoladas | Carreadores interditados | Área acordonada
briefing.command_post: >-
  Ubicación del puesto de comando | Puesto de comando | Puesto de mando | Ubicación del PC | PC | Puesto de mando unificado | PMU |
  Lugar del PCI | Localización del comando | ¿Dónde está el mando? | Puesto de mando avanzado | Coordenadas del PC | Sede del comando |
  Centro de mando en sitio | Comando instalado en | Emplazamiento del PMA | Dirección del puesto de comando | Base de mando |
  Punto de comando | El PC se estableció en | Carpa de mando | Comando móvil situado en | Dónde encontrar al comandante |
  Puesto de dirección | P.C. / referencia | Posición de la unidad de mando | Asiento del comando | Sala de mando en terreno |
  Posto de comando | Local do posto de comando | Localização do PC | Onde fica o comando? | PC instalado em | Endereço do posto de comando |
  Posto de comando avançado | Base do comando | Ponto do PC | Viatura de comando posicionada em | Sede do comando da operação |
  Tenda de comando | Ubicación del Puesto de Mando | Local do PC | Puesto de Comando ubicado en | Puesto de Mando en |
  Ubicación del PMU / PC | Puesto de Comando en | Puesto de Mando ubicado en | Puesto de Comando se ubica en |
  Puesto de Comando instalado en | Ubicación del PC / PMU | Puesto de mando instalado en | Dónde quedó el PC |
  Posición del puesto de mando móvil | Sitio del PC | Puesto de dirección desplegado en | Comando establecido en | PCI ubicado en |
  Ubicación del mando (viento a favor) | El puesto de comando funciona en | Sitio del PMU | PC ubicado en | Local del puesto de comando |
  Emplazamiento del PC | Dónde opera el comando | Punto del puesto de mando | El comando se ubica en | Localización del PC |
  Emplazamiento del comando | Asiento del PC | El comando funciona en | Punto del puesto de comando | Comando apostado en | Lugar del PC |
  Posto de comando instalado em | Sala de comando em | Centro de comando funcionando em | PC montado no | Posição do PCM | Comando fica em |
  Localização do posto de comando | Sitio del Puesto de Comando | Puesto de Comando (PC) ubicado en
any.staging_area: >-
  Área de espera | Ubicación del área de espera | Zona de espera | Área de espera de recursos | Punto de concentración de recursos |
  Lugar de espera (E) | Staging | Área de estacionamiento | Punto de reunión de unidades | Zona de reserva |
  Aparcamiento de vehículos de emergencia | Parqueo de unidades | ¿Dónde esperan los recursos? | Recepción de medios |
  Punto de encuentro de brigadas | Área de preposicionamiento | Zona de apresto | Sitio de agrupamiento | Parqueadero de máquinas |
  Playa de espera de móviles | Área de stand-by | Estacionamiento de carros | Punto de llegada de refuerzos | Base de espera |
  Coordenadas del área E | Lugar de acantonamiento | Patio de unidades disponibles | Zona de alistamiento | Los apoyos aguardan en |
  Área de concentración de medios | Punto de tránsito de recursos | Dónde se reúnen las dotaciones | Emplazamiento de la espera | ADE |
  Sector de retén | Local da área de espera | Área de reunião | Estacionamento de viaturas | Ponto de concentração de meios |
  Onde os recursos aguardam | Ponto de encontro das equipes | Área de prontidão | Pátio de espera | Local de reunião das guarnições |
  Zona de concentração e reserva | Bolsão de viaturas | Ponto de chegada dos reforços | Localização da espera (E) |
  Área de pré-posicionamento | Á. de Espera | Área de Espera ubicada en | Área de Espera en | Ubicación del E | Área de espera de carros |
  Estacionamento das VTRs em espera | Lugar de apresto | Concentración de unidades en | Ponto de encontro |
  Ubicación del área de espera (E) | Punto de reunión | Área de Espera instalada en | Zona de espera de unidades |
  Parqueo de unidades en espera | Punto de reunión y espera | Punto de espera para apoyos externos | Región de espera |
  Punto de concentración de la técnica | Las unidades aguardan en | Concentración de brigadas | Área de estacionamiento de recursos |
  Área de staging | Los recursos esperan en | Punto de acuartelamiento y espera | Zona de espera de máquinas |
  Punto de espera de la cuadrilla | Explanada de espera | Zona de espera asignada | Parqueo de espera de movilidades |
  Patio de alistamiento | Base de espera en bocamina | Sitio de concentración de recursos | Lugar de espera y relevo |
  Las brigadas aguardan en | Bahía de espera | Punto de apronte | Carros en espera en | Punto de concentración |
  Estacionamiento de móviles de apoyo | Se presentan en | Los refuerzos aguardan en | Espera en | Lugar de apresto de medios |
  Berma de espera | Base de salida | Playa de espera | Muelle de espera | Ponto de concentração de recursos | Onde os reforços aguardam |
  Ponto de reunião dos recursos | Estacionamento de equipamentos em espera | Local de apresentação e espera |
  Ponto de encontro do apoio externo | Base de ar fresco (espera) | Pipas aguardam em | Área de estacionamento dos recursos (E) |
  Concentração antes da saída | Sitio del Área de Espera | El Área de Espera se ubica en
briefing.entry_route: >-
  Ruta de ingreso | Ruta de acceso | Vía de entrada | Acceso | Ingreso | Cómo llegar | ¿Por dónde se entra? | Camino de acceso |
  Ruta de aproximación | Entrada de unidades | Vía de llegada | Ingresar por | Acceso recomendado | Itinerario de ida | Calle de entrada |
  Portón de ingreso | Trayecto hacia la escena | Ruta de arribo | Corredor de entrada | Vialidad de acceso | Brecha de acceso |
  Trocha de ingreso | Indicaciones para llegar | Vía de penetración | Accesos habilitados | Recorrido de acercamiento | Se accede por |
  Sendero de entrada | Rota de entrada | Via de acesso | Rota de acesso | Como chegar | Por onde entrar? | Acesso das viaturas |
  Trajeto de chegada | Caminho de ida | Estrada de acesso | Portão de entrada | Percurso de aproximação | Itinerário até o local |
  Ingreso por | Ruta de entrada | Acceso por | Vía de acceso | Se ingresa por | Las unidades ingresan por | Chegar por | Vía de ingreso |
  Entrada de viaturas | Entrar por | Puerta de ingreso de apoyos | Acceso de unidades | Itinerario de entrada |
  Brecha o camino para llegar | Vía para entrar | Aproximación segura por | Calle habilitada para ingresar | Las unidades entran por |
  Trocha o pista de acceso | Pica de entrada | Puerta de ingreso de auxilios | Rampa de ingreso | Corredor de acceso |
  Material mayor entra por | Vía de acceso expedita | Portera de entrada | Picada de acceso | Enlace por el que ingresan |
  Via de acesso das viaturas | Portão de entrada do socorro | Acesso liberado para entrar | Aproximação pelo | Trajeto de ingresso |
  Acesso para bombeiros e SAMU
briefing.exit_route: >-
  Ruta de egreso | Ruta de salida | Vía de salida | Egreso | Salida | Ruta de evacuación | Vía de escape | ¿Por dónde se sale? |
  Salida de ambulancias | Camino de retorno | Ruta de retirada | Salir por | Itinerario de regreso | Corredor de evacuación |
  Vía de repliegue | Calle de salida | Portón de egreso | Trayecto de vuelta | Vía de desalojo | Ruta de extracción | Salidas habilitadas |
  Cómo abandonar la zona | Recorrido de desfogue | Vialidad de salida | Ruta de huida | Se egresa por | Sendero de escape |
  Salida de emergencia | Rota de saída | Via de saída | Rota de fuga | Por onde sair? | Saída das viaturas | Trajeto de retorno |
  Caminho de volta | Rota de evacuação | Via de escoamento | Percurso de retirada | Itinerário de abandono | Portão de saída | Egreso por |
  Salida por | Vía de evacuación | egresan por | Sair por | Vialidad de desalojo | Se sale por | Las unidades salen por |
  Ruta de evacuación / salida | Vialidad de desfogue | Puerta de salida de ambulancias | Evacuación de unidades | Itinerario de salida |
  Ruta de escape | Vía para retirarse | Retirada por | Calle habilitada para evacuar | Vía de retorno | Ruta de salida de unidades |
  Pica de salida | Puerta de egreso | Corredor de salida | Material mayor sale por | Vía de salida expedita | Rampa de salida |
  Camino de retirada | Enlace por el que salen | Corredor de egreso | Via de saída das viaturas | Caminho de retirada | Escoamento pelo |
  Trajeto de egresso | Saída das ambulâncias | Vía de evacuación de vehículos (egreso)
briefing.channels: >-
  Canales de radio | Frecuencias | Canales de comunicación | Distribución de canales | Frecuencia de trabajo | Comunicaciones |
  Canal de mando y táctico | Canal operativo | Frecuencias asignadas | Red de radio | Grupos de conversación | Canal VHF / UHF |
  Radiocomunicaciones | ¿En qué canal se trabaja? | Enlace radial | Frec. (MHz) | Malla radial | Canal / frecuencia | Repetidora en uso |
  Sintonizar en | Radiofrecuencias utilizadas | Canal marino | Grupo troncalizado | Vías radiales | Banda y tono | Modular por |
  Canales activos | Telecomunicaciones en la escena | Canais de rádio | Frequências | Canais de comunicação | Rede rádio |
  Canal de operação | Frequência em uso | Grupos de conversação | Faixa de rádio | Comunicações | Qual canal usar? | Canal dos HTs | QRG |
  Frecuencias en uso | Canales de radio en uso | Canales de radio y su uso | Frecuencias radiales | Frecuencias de trabajo |
  Canales y frecuencias en uso | Frecuencias / canales en uso | Canales de radio asignados | Canais de rádio em uso |
  Enlace por radio (frecuencias) | Canales asignados | Organización de las comunicaciones | Canal de mando y canal táctico |
  Cómo nos comunicamos | Canales operativos | Distribución de frecuencias | Canales radiales asignados | Frecuencia radial de emergencia |
  Comunicaciones por | Canales habilitados | Canais VHF definidos | Faixas de rádio | Frequências de coordenação | Falar no canal
any.safety_message: >-
  Mensaje de seguridad | Mensaje general de seguridad | Recomendaciones de seguridad | Medidas de seguridad | Precauciones |
  Instrucciones de seguridad para el personal | Normas de seguridad | Advertencias | Consignas de seguridad | Charla de seguridad |
  Medidas de autoprotección | EPP requerido y precauciones | Indicaciones del oficial de seguridad | Seguridad del personal |
  Aviso a los respondedores | Cuidados a tener | Medidas preventivas | Reglas de seguridad operativa | Alerta para las cuadrillas |
  Pautas de trabajo seguro | ¿Cómo nos cuidamos? | Lineamientos de protección | Recordatorio de seguridad | Mensaje de prevención |
  Plática de cinco minutos | Salud y seguridad | Nota de seguridad | Mensaje SST | Recaudos para los intervinientes |
  Disposiciones de seguridad | Protección de los rescatistas | Equipo de protección obligatorio | Consejos para evitar accidentes |
  Bioseguridad y autocuidado | Briefing de seguridad | Prevenciones para brigadistas | Msj. de seguridad | Tenga cuidado con |
  Resguardo de la integridad del personal | Orientaciones de seguridad | Mensaje HSE | Lo que todos deben saber para no lesionarse |
  Mensagem de segurança | Recomendações de segurança | Orientações de segurança às equipes | Cuidados | Precauções | Medidas de proteção |
  EPI obrigatório | Alerta de segurança | Avisos aos respondedores | Diálogo de segurança | DDS | Regras para trabalho seguro |
  Segurança do efetivo | Instruções preventivas | Advertências às guarnições | Recado de segurança | Como evitar acidentes |
  Condutas seguras | Medidas de seguridad para el personal | Orientações de saúde e segurança | Mensaje de seguridad al personal |
  Orientações de segurança | Recomendaciones de seguridad al personal | Recado de segurança às guarnições |
  Mensaje de seguridad para el personal | Alerta de segurança às guarnições | Advertencias de seguridad para el personal |
  Recomendações gerais de segurança | Mensaje de seguridad según los peligros identificados | Alerta geral de segurança |
  M. Medidas de seguridad para el personal | Mensaje general de seguridad según los peligros identificados |
  Mensaje de seguridad para los combatientes | Mensaje de seguridad para todo el personal |
  Medidas de seguridad según las amenazas identificadas | Mensaje de seguridad, salud y ambiente |
  Medidas generales de seguridad para el personal | Briefing de segurança | Cuidados de segurança para as guarnições |
  Recomendaciones de autocuidado (SST) | Medidas de protección para los elementos | Alertas de segurança e EPI |
  Mensaje de seguridad para las dotaciones | Mensagem geral de segurança | Medidas generales de seguridad |
  Mensaje de seguridad según las amenazas | Advertencias de seguridad al personal | Recomendaciones de seguridad para el personal |
  Recomendaciones de seguridad según las amenazas | Recomendaciones de seguridad para el personal de respuesta |
  Orientações de saúde e segurança às equipes | Mensaje de seguridad según los riesgos identificados | Advertencias de seguridad |
  Mensaje de seguridad según las amenazas identificadas | Mensaje general de seguridad según las amenazas identificadas |
  Recomendaciones de seguridad según las amenazas identificadas | Medidas de autoprotección para los elementos |
  Recomendaciones de seguridad al combatiente | Aviso de seguridad a los respondientes | Orientación de salud y seguridad |
  Mensaje de seguridad e higiene | Cuidados que debe tener el personal | EPP y cuidados obligatorios |
  Medidas de protección de las fuerzas | Lineamientos de seguridad | Riesgos y cómo cuidarse | OCES y avisos de seguridad |
  Reglas de seguridad que no se negocian | Exhortación de seguridad a los brigadistas | Plática de seguridad |
  Prevenciones para los equipos | Conciencia situacional y seguridad | Normas de seguridad a observar |
  Recomendaciones de seguridad para las unidades | Medidas de autoprotección del personal | Charla de seguridad de cinco minutos |
  Advertencias al personal de respuesta | Recaudos de seguridad | Momento de seguridad | Lineamientos SIHO-A |
  Mensaje OCES para brigadistas | Alerta de seguridad a los combatientes | EPP y precauciones obligatorias |
  Pautas de seguridad para los intervinientes | Prevención de accidentes | Controles de seguridad para rescatistas |
  Autocuidado del respondiente | Normas de resguardo del personal | Advertencias a los voluntarios | Charla de seguridad para las brigadas |
  Lineamientos de higiene y seguridad | Medidas de autocuidado | Prevenciones para el personal | Recomendaciones de seguridad (OCES) |
  Bioseguridad y protección del personal | Aviso general de seguridad | Alerta de seguridad a los brigadistas |
  Mensaje de prevención de riesgos | Seguridad: lo que todos deben saber | Recomendações de segurança à tropa |
  Alerta de segurança aos brigadistas | Orientações gerais de SMS | Cuidados para os combatentes | Aviso de segurança e EPI obrigatório |
  Prescrições de segurança | Precauções para agentes e voluntários | Regras de ouro para as equipes | Mensagem de acesso mais seguro |
  Tema do DDS e cuidados obrigatórios | Advertências às equipes | Proteção dos trabalhadores | Riscos críticos e controles |
  Atenção, brigada: segurança | Biossegurança das equipes | Mensaje de seguridad (VCRZ)
any.map: >-
  Mapa situacional | Croquis | Mapa o croquis | Croquis del incidente | Plano del lugar | Esquema de la escena | Mapa de situación |
  Dibujo del área | Bosquejo | Diagrama del sitio | Representación gráfica | Dibuje aquí la escena | Carta topográfica | Imagen satelital |
  Cartografía | Plano de ubicación | Mapa táctico | Vista en planta | Gráfico de la zona | Pegue el mapa aquí | Layout | Planimetría |
  Esbozo del terreno | Foto aérea o plano | Mapa operativo | Trazado a mano alzada | Carta náutica | Ilustración del escenario | Croqui |
  Mapa da situação | Mapa / croqui | Esboço da cena | Desenho do local | Planta da área | Croqui da ocorrência | Imagem de satélite |
  Representação do cenário | Desenhe aqui | Carta de situação | Esquema do teatro de operações
briefing.actions: >-
  Resumen de las acciones | Acciones realizadas | Resumen de acciones actuales | Acciones tomadas | Bitácora | Cronología |
  Registro de acciones | Actividades ejecutadas | Medidas adoptadas | ¿Qué se ha hecho? | Secuencia de eventos | Línea de tiempo |
  Labores efectuadas | Desarrollo de las operaciones | Actuaciones | Maniobras realizadas | Trabajos llevados a cabo | Minuta de acciones |
  Diario de operaciones | Historial de la respuesta | Acciones implementadas y planificadas | Novedades cronológicas | Gestiones cumplidas |
  Intervenciones efectuadas | Lo actuado | Tareas desarrolladas | Recuento de la atención | Decisiones y acciones emprendidas |
  Resumo das ações | Ações realizadas | Providências tomadas | Registro cronológico | Ações em andamento e planejadas | O que foi feito |
  Medidas adotadas | Histórico das ações | Linha do tempo | Diário da operação | Atividades executadas | Andamento do atendimento |
  Cronología del servicio | Acciones tomadas hasta el momento | Secuencia de hechos | Desarrollo del combate | Minuta |
  Cronología de la atención | Relación de lo actuado | Acciones de respuesta ejecutadas | Secuencia de actuaciones | Seguimiento |
  Cronología de la intervención | Acciones emprendidas | Histórico resumido | Medidas já adotadas | Desenrolar do atendimento |
  Sequência dos fatos
organization.chart: >-
  Organigrama | Organización actual | Estructura organizativa | Organigrama del incidente | Estructura del SCI |
  Organización de la respuesta | Cadena de mando | Estructura de comando | Asignación de cargos | Puestos y responsables |
  ¿Quién ocupa cada puesto? | Cuadro de mando y jefaturas | Staff de comando y general | Funciones activadas | Esquema jerárquico |
  Diagrama organizacional | Equipo de manejo del incidente | Designación de roles | Plana mayor | Línea de autoridad | Nómina de cargos |
  Posiciones asignadas | Árbol de mando | Quién es quién | Conformación del comando | Orgánica de la emergencia |
  Titulares de las funciones | Organización para el periodo | Organograma | Estrutura organizacional | Organização atual |
  Organograma do SCO | Cadeia de comando | Funções e responsáveis | Quem faz o quê | Composição do comando | Distribuição de funções |
  Estrutura ativada | Quadro de chefias | Equipe de gerenciamento
any.objectives: >-
  Objetivos | Objetivos iniciales | Objetivos del incidente | Objetivos del periodo operacional | Objetivos generales |
  Objetivos de control | Objetivos de la respuesta | Metas | Objetivos, estrategias y tácticas | ¿Qué queremos lograr? | Objetivos SMART |
  Resultados esperados | Propósitos de la operación | Objetivos operativos | Lista de objetivos | Metas del turno |
  Fines de la intervención | Logros a alcanzar | Objetivos trazados por el comando | Lo que se debe conseguir | Objetivos vigentes |
  Definición de objetivos | Finalidades | Objetivos planteados | Cometidos de la jornada | Matriz de objetivos | Objetivos de manejo |
  Qué se busca en este periodo | Objetivos iniciais | Objetivos para o período operacional | Metas da operação |
  O que se pretende alcançar | Objetivos gerais | Resultados pretendidos | Objetivos da resposta | Quadro de objetivos |
  Objetivos estabelecidos | Finalidades da missão | Objetivos a atingir | Plan de respuesta inmediata | Trabajo de la jornada |
  Objetivos del ciclo | Plan inicial | Matriz de acción | Qué haremos en el periodo | Ataque inicial | Programa del turno |
  Primeras decisiones | Plan de medidas | Plan de trabajo | Objetivos y su despliegue | Respuesta inicial | Acciones planificadas |
  Plan de ataque inicial | Cuadro de objetivos | Qué haremos en este periodo | Plan de acción inmediato | Planeación del periodo |
  Plan de ataque | Plan de combate | Respuesta inmediata | Tareas del período | Programación | Compromisos del período |
  Plano de ação inicial | Planejamento do combate | Primeiro ataque | Execução | Ações para o período | Matriz de ação | Decisões iniciais |
  Quadro de metas | Plano de restabelecimento | Plano de ataque | Programação
any.objective: >-
  Objetivo | Meta | Objetivo específico | Objetivo operacional | Descripción del objetivo | Qué lograr | Resultado esperado | Propósito |
  Finalidad | Obj. | ¿Qué? | ¿Para qué? | Fin perseguido | Logro previsto | Objetivo a cumplir | Enunciado del objetivo | Meta medible |
  Lo que se busca | Objetivo SMART | Estado final deseado | Qué se quiere conseguir | Cometido | Objetivo / meta | Efecto deseado |
  Se pretende | Objetivo propuesto | A dónde queremos llegar | Meta a alcanzar | Objetivo de control | Producto esperado | Objetivo fijado |
  Resultado a obtener | Qué hay que resolver | Qué debe quedar logrado | Objetivo da operação | Meta a atingir | O que alcançar |
  Resultado pretendido | Descrição do objetivo | Finalidade | O quê? | Estado final desejado | Objetivo proposto | O que se busca |
  Efeito esperado | Alvo a cumprir | Meta mensurável | Intuito | Objetivos para el período | Objetivos del período |
  Objetivos para o período | Objetivos para o período, por prioridade | Qué se quiere lograr (objetivo) | Objetivos de control |
  Objetivos de control para el período | Objetivos por cumplir | Objetivos (qué se quiere lograr) | Metas de la jornada | Metas a cumprir |
  Objetivos, em ordem de prioridade | Objetivo 1 | Objetivo 2 | Objetivo 3 | Objetivos, en orden de prioridad |
  O que se pretende alcançar neste período (objetivos) | Objetivos (qué) | Objetivos iniciales | Objetivos atuais e planejados |
  Objetivo(s) del periodo | Objetivo (¿qué?) | Qué se busca lograr | Metas del período | Objetivos actuales y planificados |
  Objetivos de las acciones | Objetivo operativo | Objetivo del ataque | Objetivos trazados | Fin que se persigue | Primeros objetivos |
  Objetivos del incidente | Objetivo a alcanzar | Qué se quiere lograr | Objetivos de la primera comisión | Objetivo planteado |
  Metas de la guardia | Objetivo inmediato | Objetivos de las primeras horas | Resultado a lograr | Objetivos de manejo del fuego |
  Qué se busca en la primera hora | Objetivo priorizado | Logro esperado | Para qué (objetivo) | Objetivos a alcanzar en el lapso |
  Objetivos de la primera dotación | Meta de la jornada | Resultados que se esperan en el período | Qué se busca |
  Objetivos acordados en la mesa | Objetivo prioritario | Cometidos iniciales | Metas de la primera hora | Objetivos operacionales |
  Qué hay que conseguir | Objetivos inmediatos | Objetivo medible | Objetivos del día | Objetivos iniciais |
  O que se pretende alcançar primeiro | Metas para este ciclo | Objetivos imediatos | O quê (objetivo) |
  Prioridades do primeiro atendimento | Objetivos específicos | Objetivos de controle | Metas da primeira resposta | Onde queremos chegar |
  Entrega do turno | Alvo a atingir | Objetivos SMART | O que deve ser alcançado hoje | Objetivo(s), en orden de prioridad |
  Objetivos para el período (en orden de prioridad) | O que se quer alcançar | O que deve ser alcançado
any.strategy: >-
  Estrategia | Estrategias | Cómo lograrlo | ¿Cómo? | Línea de acción | Curso de acción | Enfoque | Método | Plan general |
  Modo de operación | Estrategia a seguir | Estrat. | Abordaje | Planteamiento estratégico | Forma de alcanzar el objetivo |
  Lineamiento estratégico | Modalidad de ataque | Modo ofensivo / defensivo | Estrategia principal y alterna | Metodología |
  Vía de solución | Eje de intervención | Concepto de la operación | Idea de maniobra | Camino a seguir | Manera de proceder |
  Alternativa elegida | Estrategia de control | Orientación general | Cómo se va a encarar | Esquema de respuesta | Opción estratégica |
  Plan de ataque | Mecanismo para lograrlo | Estratégias adotadas | Como alcançar | Linha de ação | Abordagem | Método de combate |
  Modo de atuação | Como fazer? | Diretriz estratégica | Curso de ação | Plano geral | Forma de atingir o objetivo | Conceito da operação |
  Caminho escolhido | Ideia de manobra | ¿Cómo? (Estrategia) | Estrategias (cómo) | Líneas de intervención | Forma de atacarlo |
  Estratégia adotada | Estrategia (¿cómo?) | Estratégia de combate | Líneas estratégicas | Método de respuesta | Estrategia escogida |
  Estrategia de rescate | Estrategias a seguir | Enfoque estratégico | Vía para alcanzarlo | Línea estratégica | Cómo se alcanzará |
  Estrategias adoptadas | Método de ataque | Estrategia definida | Modo de abordaje | Estrategias de combate | Forma de ataque |
  Estrategia de intervención | De qué manera | Planteamiento | Modo de ataque | Cómo abordarlo | Con qué estrategia | Cursos de acción |
  Estrategia elegida | Planteo estratégico | Criterio de intervención | Estrategia general | Linha de ação escolhida | Forma de atuação |
  Linhas estratégicas | Estratégias aprovadas | Caminho adotado | Solução adotada | Combate direto ou indireto | Eixo estratégico |
  Estratégia de busca | Cómo lo haremos
any.tactic: >-
  Táctica | Tácticas | Tareas | Acciones tácticas | Actividades | Acciones específicas | Maniobras | Trabajo a realizar |
  Tácticas / tareas | Técnica a emplear | Procedimiento | Pasos a seguir | Qué hacer en terreno | Labores | Táct. | Operaciones concretas |
  Ejecución | Faenas | Tarea puntual | Detalle táctico | Medidas operativas | Acciones a ejecutar | Despliegue táctico |
  Instrucciones de trabajo | Cómo se ejecuta | Actividades de campo | Órdenes tácticas | Implementación | Quehaceres | Trabajos previstos |
  Maniobra a efectuar | Desglose de tareas | Táctica aplicada | Intervenciones concretas | Tática | Táticas | Tarefas | Ações táticas |
  Atividades a executar | Manobras | Técnica empregada | Procedimentos | Passo a passo | Trabalho a ser feito | Execução |
  Ações específicas | Emprego tático | Serviços a realizar | O que fazer em campo | Tácticas (acciones concretas) | Como executar |
  Tácticas (quién, dónde, cuándo) | Táctica (quién, dónde, cuándo) | Maniobras tácticas | Táctica a emplear | Labores tácticas |
  Actividades tácticas | Pasos tácticos | Técnica y herramienta | Procedimiento táctico | Tareas para cumplirlos | Procedimientos |
  Maniobras a ejecutar | Maniobra | Ejecución táctica | Técnica a aplicar | Labores concretas | Pasos operativos | Tareas de detalle |
  Tácticas dispuestas | Con qué acciones (táctica) | Tareas concretas | Acción en terreno | Procedimiento de campo | Medidas tácticas |
  Bajada táctica | Tática empregada | Técnica e execução | Passo a passo em campo | Atividades táticas | Desdobramento tático | Manobra |
  Emprego tático das equipes | Detalhamento da execução | Uso das máquinas e turmas | Ações de campo
periods.objectives.on_scene: >-
  Recursos en el lugar | Recursos en escena | Recursos disponibles | En el lugar | En sitio | Recursos presentes | Medios en terreno |
  Con qué se cuenta | Recursos existentes | Ya en la zona | Unidades en el sitio | Recursos actuales | Dotación presente | Disponibles |
  Medios desplegados | Recursos arribados | Lo que tenemos | Personal y equipo en escena | Rec. en lugar | Fuerza en el área |
  Material a mano | Recursos in situ | Capacidad instalada | Móviles trabajando | Se tiene | Efectivos en operación | Existencias |
  Ya llegaron | Recursos no local | Recursos na cena | Meios disponíveis | No local | Recursos já empenhados | Viaturas presentes |
  O que temos | Efetivo em campo | Meios existentes | Já mobilizados | Equipes atuando | Disponível | En la zona | En el incendio |
  Equipo ya en sitio | Desplegada | En bocamina | Medios con que se cuenta | Existentes | En territorio | En el área | En faena |
  Equipos en locación | Presente | Medios ya disponibles | Operando | Já temos | Em campo | Disponíveis | Recursos no trecho |
  Capacidade instalada | Meios presentes
periods.objectives.to_order: >-
  Recursos por solicitar | Recursos a solicitar | Por solicitar | Recursos requeridos | Recursos adicionales | Recursos faltantes |
  A pedir | Necesidades | Refuerzos | Qué falta | Apoyo requerido | Medios a requerir | Pendientes de pedido | Requerimientos |
  Por gestionar | Déficit de recursos | Se necesita | Recursos por ordenar | Por conseguir | Brecha de recursos | Unidades a despachar |
  Solicitud de apoyo | Rec. por pedir | Medios por movilizar | Faltante | Equipo extra necesario | Personal a convocar | Hay que traer |
  Recursos a requisitar | A solicitar | Recursos necessários | Reforços | Meios adicionais | O que falta | Necessidades | Apoio a pedir |
  A mobilizar | Recursos a acionar | Demanda de meios | A providenciar | A requerir | Por pedir | Por requerir | Por movilizar |
  Qué hace falta | Equipo por conseguir | Requerida | Por traer | A demandar | Faltantes | Brecha por pedir | Qué falta pedir |
  Por despachar | Equipos a gestionar | Medios que hay que pedir | Reforço necessário | Falta pedir | Recursos a deslocar |
  Necessidade adicional | Meios a requisitar
periods.objectives.assignment: >-
  Asignación | Asignación / ubicación | Asignado a | Responsable | Ubicación | A cargo de | Quién lo ejecuta | Encargado | Sector asignado |
  División / grupo | Destino | Lugar de trabajo | ¿Quién y dónde? | Unidad responsable | Ejecutor | Equipo designado | Se asigna a |
  Frente de trabajo | Brigada a cargo | Zona de actuación | Institución ejecutora | Resp. | Delegado a | Corresponde a | Dónde se aplica |
  Cuadrilla destinada | Área encomendada | Puesto de trabajo | Designação | Atribuição | Responsável | Atribuído a | Quem executa |
  Local de atuação | Setor designado | Equipe encarregada | Alocação | A cargo da equipe | Quem / onde | Órgão executor |
  Asignación y lugar | Asignación y lugar de trabajo | Tarea y lugar | K. Asignación y lugar | Asignado a / lugar | Asignado a / ubicación |
  Responsable / ubicación | Frente de trabajo y labor | Responsable / lugar | Flanco asignado | Quién y en qué zona | Ejecutor y lugar |
  Tarea y sector | Comunidad y tarea asignada | Asignado a / sitio | Encargo y ámbito | Frente y labor | Unidad designada y área |
  Asignación / sector | Dotaciones y sector asignado | Designação / setor | Equipe e bairro | Distribuição por localidade |
  Turma responsável e local | Área executora / território | Setores e equipes atribuídos | Asignación / sitio |
  Responsable / sector asignado
periods.emphasis: >-
  Énfasis del comando | Énfasis para el periodo operacional | Prioridades | Prioridades del periodo | Intención del comandante |
  Directrices del mando | Puntos de énfasis | Instrucciones del CI | Aspectos prioritarios | Foco del turno | Lineamientos del comandante |
  Mensaje del comandante | Lo más importante hoy | Orientaciones del mando | Puntos clave | Esfuerzo principal | Consignas del jefe |
  ¿En qué concentrarse? | Hincapié | Orden de prioridad | Atención especial a | Expectativas del comando | Temas críticos de la jornada |
  Directivas de la jefatura | Prioridades tácticas | Aspectos a destacar | Énfasis operativo | Guía del comandante | Qué va primero |
  Asuntos a recalcar | Criterios de priorización | Premisas del mando | Enfoque prioritario | Indicaciones de la comandancia |
  Decisiones y prioridades clave | Ênfase do comando | Intenção do comandante | Diretrizes do comando | Foco da operação |
  Pontos de atenção | Ênfase para o período operacional | Orientações do comandante | Esforço principal | O que priorizar |
  Determinações do comando | Destaques do turno | Aspectos essenciais | Recado do comandante | Pontos-chave | Énfasis del mando |
  Prioridades del comando | Prioridades del mando | Prioridades del mando para este periodo | Énfasis del comandante |
  Prioridades e ênfase do comando | Prioridades e diretrizes do Comando | Prioridades del Comandante para este período |
  Énfasis del mando para este periodo | Prioridades y énfasis del mando en este periodo | Prioridades que fija el PMU |
  O que o comando quer em primeiro lugar | Ênfase do comando para o período | Prioridades del Comandante |
  Ênfase do Comando (prioridades e diretrizes) | Prioridades del comando para este período | Prioridades del comando para el periodo |
  Prioridades e orientações do comando | Prioridades y énfasis de la jefatura | Prioridades y énfasis del comando |
  Énfasis del mando para el periodo | Prioridades del mando para este turno | Instrucción prioritaria del Comandante |
  En qué insiste el mando | Dirección principal de los esfuerzos | Aspectos en que incide el comando |
  Lineamientos prioritarios del comandante | Puntos de especial atención del CI | Prioridades que recalca el mando |
  Directrices de la superioridad para el lapso | Prioridades fijadas por el Comando | En qué poner énfasis | Intención del mando |
  Directivas del comandante | Focos de atención de la jefatura | Pontos de ênfase do comando | Intenção e prioridades do comandante |
  Foco da coordenação neste período | Diretrizes prioritárias do coordenador | Mensagens-chave do comando |
  Prioridades y énfasis del mando | Énfasis del mando para este turno | Énfasis del mando para el periodo operacional
periods.weather: >-
  Pronóstico del tiempo | Pronóstico meteorológico | Condiciones meteorológicas | Clima | Estado del tiempo |
  Condiciones climáticas previstas | Meteorología | Previsión del tiempo | Tiempo esperado | Pronóstico para el periodo |
  Parte meteorológico | Temperatura, viento y humedad | Reporte del clima | ¿Cómo estará el tiempo? | Situación atmosférica | Meteo |
  Lluvias y vientos previstos | Perspectiva climática | Datos hidrometeorológicos | Predicción meteorológica | Pronóstico a 24 horas |
  Tiempo atmosférico | Climatología del día | Boletín del tiempo | Variables meteorológicas | Cielo y precipitaciones |
  Tendencia del tiempo | Cond. meteo. | Pronóstico local | Comportamiento esperado del clima | Probabilidad de lluvia y temperatura |
  Información meteorológica | Panorama sinóptico | Tiempo actual y pronosticado | Se pronostica | Previsão do tempo |
  Previsão meteorológica | Condições climáticas | Tempo previsto | Condições do tempo | Clima para o período | Prognóstico meteorológico |
  Chuva, vento e temperatura | Como estará o tempo? | Boletim do tempo | Dados meteorológicos | Situação atmosférica |
  Umidade e ventos esperados | Tendência climática | Meteorologia do dia | Condiciones meteorológicas previstas |
  Condiciones del tiempo previstas | Estado del tiempo previsto | Condições meteorológicas previstas | N. Pronóstico meteorológico |
  Condiciones del tiempo esperadas | Pronóstico del tiempo (72 h) | Pronóstico meteorológico a 72 horas | Condiciones del clima previstas |
  Tiempo previsto (72 h) | Estado del tiempo esperado según IDEAM | Tempo e chuva previstos (APAC) | Pronóstico del clima |
  Pronóstico a 72 h | Pronóstico del tiempo (SENAMHI) | Pronóstico meteorológico para el periodo | Tiempo atmosférico esperado |
  Tiempo previsto (viento, temperatura, HR) | Pronóstico meteorológico (viento, HR, temperatura) |
  Previsão do tempo (vento, temperatura, umidade) | Condiciones meteorológicas esperadas | Pronóstico del IMN |
  Viento, oleaje y lluvia previstos | Clima para las próximas horas | Aviso meteorológico de Conagua | Estado del tiempo según IMHPA |
  Clima en superficie | Informe del tiempo (INDOMET) | Condiciones del tiempo y marejadas | Situación hidrometeorológica prevista |
  Pronóstico INAMHI | Clima previsto en superficie | Tiempo previsto según SENAMHI | Boletín del IDEAM para la jornada |
  Condiciones previstas (INAMEH) | Viento, temperatura y humedad esperados | Aviso meteorológico vigente | Previsión de lluvias |
  Estado del tiempo esperado | Ventana meteorológica (T°, HR y viento) | Previsión de INUMET | Pronóstico del SMN |
  Condiciones atmosféricas esperadas | Boletín meteorológico | Meteorología prevista | Lluvias y vientos pronosticados |
  Clima para el período | Condições meteoceanográficas esperadas | Chuva prevista para as próximas horas | Clima esperado |
  Vento, temperatura e umidade | Prognóstico climático | Tempo previsto no trecho | Tendência do tempo | Boletim do tempo na serra |
  Pronóstico del tiempo (T°, HR, viento) | Tiempo atmosférico esperado (72 h) | Pronóstico meteorológico (72 h)
periods.weather_notes: >-
  Observaciones del pronóstico | Comentarios sobre el clima | Notas meteorológicas | Consideraciones sobre el tiempo |
  Efecto del clima en las operaciones | Aclaraciones al pronóstico | Obs. meteorológicas | Interpretación del pronóstico |
  Implicancias del tiempo previsto | Recomendaciones por clima | ¿Cómo nos afecta el tiempo? | Comentario del meteorólogo |
  Detalles adicionales del clima | Salvedades de la previsión | Incidencia de las condiciones atmosféricas | Apuntes sobre viento y lluvia |
  Acotaciones al parte meteorológico | Observações sobre a previsão | Comentários sobre o tempo | Notas da meteorologia |
  Impacto do clima na operação | Considerações climáticas | Ressalvas da previsão | Análise do meteorologista | Obs. do tempo |
  Observações sobre o tempo | Comentarios al pronóstico | Avisos meteorológicos vigentes | Observaciones al pronóstico |
  Comentarios relevantes sobre el pronóstico | Observaciones sobre el pronóstico | Observaciones relevantes | Observaciones meteorológicas |
  Efecto del tiempo en las maniobras | Avisos del Servicio de Meteorología a considerar | Precauciones por tormenta eléctrica o nevada |
  Incidencia del clima en el combate | Comentario sobre el tiempo | Incidencia del tiempo en las tareas | Comentario al pronóstico |
  Alertas por cambio de viento | Comentários do meteorologista | Efeito do tempo sobre a operação | Observações sobre neblina e raios |
  Alcances sobre el pronóstico | Observaciones sobre el tiempo
periods.safety_plan_required: >-
  ¿Se requiere plan de seguridad? | ¿Requiere plan de seguridad del sitio? | Plan de seguridad requerido |
  ¿Es necesario un plan de seguridad? | Plan de seguridad (sí / no) | Necesidad de plan de seguridad |
  ¿Aplica plan de seguridad en la escena? | ¿Hace falta plan de protección del personal? | Plan de seguridad obligatorio |
  ¿Amerita plan de seguridad? | ¿Se exige plan de salud y seguridad? | ¿Debe elaborarse plan de seguridad? |
  Precisa plan de seguridad del lugar | ¿Corresponde plan SST? | Req. plan de seguridad | ¿Se necesita plan de prevención de riesgos? |
  ¿Lleva plan de seguridad específico? | Plano de segurança necessário? | Requer plano de segurança do local? |
  É preciso plano de segurança? | Exige plano de segurança (sim / não) | Necessidade de plano de segurança |
  Plano de segurança obrigatório | Aplica-se plano de saúde e segurança? | Deve ser elaborado plano de segurança? |
  Exige plano de segurança? | ¿Amerita plan de seguridad del sitio? | ¿Hace falta un Site Safety Plan? | Se exige plan de trabajo seguro |
  ¿Hace falta plan de seguridad del sitio? | Exige plan de seguridad específico | Lleva plan de seguridad aparte |
  Exige plano de segurança do local? | Necessário plano específico de segurança | Há plano de segurança obrigatório? (S/N)
periods.safety_plan_location: >-
  Ubicación del plan de seguridad | Plan de seguridad aprobado ubicado en | El plan de seguridad se encuentra en |
  ¿Dónde está el plan de seguridad? | Plan de seguridad disponible en | Lugar de consulta del plan de seguridad |
  Localización del plan aprobado | Plan de seguridad archivado en | Dónde se guarda el plan de seguridad | Resguardo del plan de seguridad |
  Copia del plan de seguridad en | Plan de seguridad publicado en | Custodia del plan de seguridad del sitio | Consultar el plan SST en |
  El plan de seguridad reposa en | Carpeta o enlace del plan de seguridad | Plan de protección exhibido en |
  Sitio donde se conserva el plan aprobado | Dónde pedir el plan de seguridad | Ubic. plan de seguridad | Plan de seguridad depositado en |
  Local do plano de segurança | Plano de segurança aprovado disponível em | Onde fica o plano de segurança? |
  Localização do plano aprovado | Plano de segurança arquivado em | Onde consultar o plano de segurança | Plano de segurança afixado em |
  Guarda do plano de segurança | Cópia do plano de segurança mantida em | El plan se encuentra en | Onde o plano está disponível |
  Plano disponível em | Onde o plano pode ser consultado | Plano de Segurança disponível em | El plan puede consultarse en |
  El plan aprobado se localiza en | Se puede consultar en | O plano aprovado encontra-se em | Se consulta en | Fica guardado em |
  Lugar donde puede consultarse | Disponível em | El plan aprobado se encuentra en | El plan de seguridad se custodia en |
  Dónde consultarlo | Copia del plan de seguridad disponible en | El plan de seguridad se guarda en | Dónde reposa dicho plan |
  Se lo puede consultar en | Dónde puede consultarse | Copia disponible en | Onde consultar o plano específico | Cópia afixada em |
  El plan se encuentra disponible en | Disponible en | Se encuentra en
pai.holds=map: >-
  Mapa | Mapa del incidente | Croquis | Mapas / planos | Cartografía | Plano del sitio | Mapa situacional adjunto | Carta topográfica |
  Imagen satelital | Se anexa mapa | Esquema de la zona | Mapa de operaciones | Carta náutica | Bosquejo del terreno | Mapa da ocorrência |
  Croqui | Planta do local | Mapas e cartas | Mapa em anexo | Imagem de satélite da área
pai.holds=weather: >-
  Pronóstico del tiempo | Pronóstico meteorológico | Reporte del clima | Informe meteorológico | Boletín meteorológico | Clima |
  Parte del tiempo | Meteorología | Pronóstico / mareas / corrientes | Aviso hidrometeorológico | Se adjunta pronóstico | Meteograma |
  Condiciones climáticas | Previsión atmosférica | Previsão do tempo | Boletim meteorológico | Relatório climático | Informe do tempo |
  Previsão em anexo | Condições meteorológicas
pai.holds=organization_chart: >-
  Organigrama | Organigrama del incidente | Estructura organizativa | Diagrama de la organización | Esquema de mando |
  Se anexa organigrama | Cuadro jerárquico | Gráfico de la estructura SCI | Organograma | Estrutura organizacional | Organograma em anexo |
  Diagrama da cadeia de comando
pai.holds=contact_list: >-
  Lista de contactos | Directorio telefónico | Directorio | Teléfonos de emergencia | Agenda de contactos |
  Listado de comunicaciones (205A) | Guía telefónica | Números útiles | Nómina de enlaces y celulares | Cadena de llamadas |
  Lista de contatos | Telefones úteis | Relação de contatos | Agenda telefônica | Plano de chamada
pai.holds=safety_plan: >-
  Plan de seguridad | Mensaje de seguridad | Plan de seguridad del sitio | Mensaje / plan de seguridad (208) | Plan de salud y seguridad |
  Anexo de seguridad | Plan SST | Instructivo de protección del personal | Plano de segurança | Mensagem de segurança |
  Plano de segurança do local | Orientações de segurança em anexo
pai.holds=air_operations: >-
  Resumen de operaciones aéreas | Operaciones aéreas | Plan de operaciones aéreas (220) | Plan de vuelos | Medios aéreos |
  Anexo de aviación | Programación de aeronaves | Ops. aéreas | Resumo das operações aéreas | Plano de operações aéreas |
  Emprego de aeronaves | Plano de voos
pai.other_annexes.ticked_title: >-
  Otros anexos | Otros | Otros documentos adjuntos | Otro (especifique) | Anexos adicionales | Documentación complementaria |
  Se adjunta además | Otros formularios | Apéndices | Demás soportes | Outros anexos | Outros (especificar) | Documentos complementares |
  Demais documentos | Anexos adicionais
added.201: >-
  Número de víctimas | Lesionados | Fallecidos | Desaparecidos | Personas evacuadas | Familias damnificadas | Viviendas destruidas |
  Animales rescatados | Causa probable | Punto de origen del fuego | Pérdidas estimadas | Propietario del inmueble | Compañía aseguradora |
  Número de póliza | Quién dio el aviso | Teléfono del denunciante | Medio de recepción de la alarma | Testigos | Nivel de alerta |
  Grado de complejidad | Porcentaje de control | Tipo de vegetación | Topografía | Pendiente del terreno | Fuentes de agua |
  Hidrante más cercano | Ubicación del helipuerto | Área de concentración de víctimas | Ubicación de la base | Campamento |
  Albergue habilitado | Centro de acopio | Punto de atención a la prensa | Hospital de referencia | Morgue provisional |
  Corredor de descontaminación | Número ONU | Sustancia involucrada | Volumen derramado | Placas del vehículo | Empresa transportista |
  Nombre del buque | Bandera y calado | Servicios públicos interrumpidos | Corte de gas y electricidad | Estado de los puentes |
  Autoridades notificadas | Fiscal de turno | Número de parte policial | Evidencias recogidas | Condiciones del clima |
  Dirección del viento | Altitud | Magnitud e intensidad del sismo | Nivel del río | Uso del inmueble | Material de construcción |
  Mensaje a la población | Combustible consumido | Costo acumulado | Lecciones aprendidas | Guardia de turno | Sello de la institución |
  Lectura de gases | Número de vítimas | Desabrigados e desalojados | Óbitos | Causa provável | Prejuízos estimados | Dados do solicitante |
  Proprietário do imóvel | Testemunhas | Código COBRADE | Nível de resposta | Ponto de captação de água | Local do heliponto |
  Abrigos abertos | Hospital de destino | Produto perigoso envolvido | Placa do veículo | Órgãos comunicados | Perícia acionada |
  Boletim de ocorrência policial | Bioma | Unidade de conservação | Nota à imprensa | Bens salvos | Consumo de água |
  Quilometragem percorrida | Ala de serviço | Hidrante o toma más cercana | Coordenadas (lat./long.) | Aviso recibido de |
  Concessionária de energia acionada? | Telefonista de turno | Cobrade | Berço / píer | Embarcação envolvida | Tipo de vegetação |
  Denunciante | Código de bombero | Berço / armazém | Persona que dio el aviso | Hidrante o toma de agua más cercana |
  Tábua de marés (preamar) | Familias afectadas | Nivel / cota | Navio / nº IMO | Nº de desalojados | Grifo más cercano | recibida por |
  Hidrante mais próximo | Reportante | Dio aviso | Tel. del denunciante | Produto e nº ONU | Maré e corrente | Ubigeo | DNI |
  Coordenadas GPS | Grifos utilizados | Tel. do solicitante | Nº de desabrigados | Color de alerta vigente | Toque de sirena (hora) |
  Jerarquía | Telefone do solicitante | Nivel de alerta vigente | Albergues habilitados | OBM da área | Quién reporta | Cota do rio (m) |
  Nave involucrada | Estado de la marea | Prontidão de serviço | Abrigo aberto em | Hidrante o fuente de agua más cercana |
  Estación que atiende | Solicitante e telefone | Teléfono del informante | N.º de minuta | Coordenadas (UTM) | Parroquia / cantón |
  Nº de vítimas estimado | Quartel da área | No. de empleado | Matrícula de la aeronave | Almas a bordo | Turbosina remanente |
  Abonados sin energía | Refugiados | Hidrante más próximo | Póliza del inmueble | Organismo al que pertenece la entidad | Grado |
  Tenencia de la tierra | Damnificados | Juez de paz presente | Transportista | Guía GRE aplicada | Líder comunal de contacto |
  Necesidades urgentes de la población | Código DANE del municipio | Cuadrante policial | Vía de recepción del llamado |
  Inmueble asegurado por | Circuito y subcircuito | Clave catastral | Quebrada activada | CITE | Macrodistrito | Dirigente de la OTB |
  Barriles derramados | Radicado VITAL | Parque nacional o ABRAE | Torre que avistó el humo | Buque involucrado | Nro. ONU de la carga |
  Nivel PBIP | Trabajadores atrapados | Refugio minero más próximo | Peaje más cercano | Tipo de cierre vial | Clave de despacho |
  Compañía | Comisaría con jurisdicción | Informe Alfa asociado | Viviendas dañadas | Corte de ANDE solicitado | Gerencia dueña del área |
  Trabajadores en refugio | Padrón rural | Propietario del campo | Tajamar para recarga | Causa presunta | Seccional del parque |
  Espejo de agua para helibalde | Pistas bloqueadas | Largo del taco (km) | Formación Nº | Tercer riel sin tensión desde |
  Grano almacenado | Barcazas amarradas | Nome do solicitante | Nº BM | Forma de detecção | Navio envolvido | Nº ONU do produto |
  Nível de emergência (NE) | Congestionamento (km) | Transportadora | Categoria contraincêndio remanescente | Possui AVCB? |
  Nº de pavimentos | Idade do plantio | Aulas suspensas? | Zelador do prédio | Comando transferido para | Móvil de primera salida |
  Código do talhão | Primeira viatura no local | Reportado por | Familias evacuadas | Novedades para el relevo de guardia |
  Ficha de la central de despacho | Compañía de primera salida | Cédula | Matrícula funcional | Cantón / Parroquia | ROI nº |
  Alerta vigente | Produto envolvido | Volume estimado (m³)
added.202: >-
  Tabla de mareas | Salida y puesta del sol | Fase lunar | Estado del mar | Caudal del río | Índice de peligro de incendios |
  Comportamiento del fuego | Calidad del aire | Nivel de alerta | Nombre del turno | Horario de reuniones |
  Próxima reunión de planificación | Hora del relevo | Horario de comidas | Plan de alimentación | Alojamiento del personal |
  Plan de tránsito | Plan de desmovilización | Plan de evacuación | Plan de manejo de residuos | Plan de descontaminación |
  Plan de medios y vocería | Plan de protección de fauna | Plan de muestreo | Plan de continuidad | Hojas de datos de seguridad |
  Registro fotográfico | Lista de albergues | Censo de damnificados | Evaluación de daños (EDAN) | Inventario de bodega |
  Presupuesto del periodo | Centro de costos | Fuente de financiamiento | Decreto de emergencia | Marco legal | Delegación de autoridad |
  Convenios de ayuda mutua | Limitaciones y restricciones | Supuestos de planificación | Logros del periodo anterior | Asuntos pendientes |
  Requerimientos de información crítica | Áreas ambientalmente sensibles | Patrimonio cultural | Lista de distribución | Número de copias |
  Control de cambios | Clasificación de confidencialidad | Abastecimiento de combustible | Camas disponibles | Apoyo psicosocial |
  Comunicado de prensa | Permisos de trabajo | Restricción del espacio aéreo | Toque de queda | Criterios de cierre |
  Población beneficiada | Glosario | Manejo de cadáveres | Donaciones | Trayectoria del derrame | Seguros del personal |
  Código de conducta | Tábua de marés | Nascer e pôr do sol | Cota do rio | Agenda de reuniões | Troca de turno | Plano de trânsito |
  Plano de desmobilização | Plano de gerenciamento de resíduos | Plano de resgate de fauna | Escala de refeições | Pernoite das equipes |
  Custos previstos | Diárias e passagens | Amparo legal | Decreto de calamidade | Restrições e limitações | Pendências do período anterior |
  Relatório fotográfico | Ficha FISPQ | Cadastro de desabrigados | Ajuda humanitária distribuída | Lista de distribuição | Grau de sigilo |
  Histórico de revisões | Licença ambiental | Assessoria de imprensa | Relevos y colación | Cobrade | Nível do rio (m) |
  Chuva acumulada em 24 h (mm) | Comunidades y familias afectadas | Unidade de conservação | Hoja de ruta Nro. | Avance (%) |
  Albergues habilitados | Unidade de conservação / propriedade | Hectáreas a la fecha | Decreto municipal nº | Guardia |
  V.° B.° Gerencia de Seguridad | Microcuenca | Hectáreas afectadas a la fecha | Nivel de emergencia (1 a 5) | Superficie (ha) |
  Nivel de alerta declarado | Bloque / pozo | Vol. derramado (bbl) | Sector del parque | Visitantes que permanecen dentro del parque |
  Refugios temporales activados | Índice de perigo de fogo (FMA) | Distritos declarados en emergencia | Acta de PMU No. |
  Nivel del río y de las quebradas | Nível do rio na régua da ponte (m) | Índice de peligro (FWI) | Sup. preliminar (ha) |
  Probabilidad de ignición (%) | Distrito / OTB | Superficie preliminar (ha) | Nivel (1 a 5) | Población vulnerable a priorizar |
  Comunidades a ser notificadas | Afectación a la producción | Expte. N° | Superficie afectada (ha) | Vereda o corregimiento | Vereda |
  % de control | Necesidades de ayuda humanitaria | Superficie preliminar (ha) y vegetación | Centros poblados a priorizar |
  Superficie preliminar afectada (ha) | DNI | Nivel de emergencia | Clave del predio | Decreto de calamidad No. |
  Nivel del río / alerta vigente | Nivel de alerta vigente | Tipo de vegetación | % de liquidación | Nivel de alerta decretado |
  Manglares y playas a proteger | Boletín INSIVUMEH No. | Actividad del volcán | Acta COMRED No. | Color de la alerta SIAT |
  Ocupación hotelera | Puertos cerrados a la navegación | Nivel del río | Estado de la ventilación | Tirante de agua en el tiro |
  Comunidades incomunicadas | Desfogue de presas | Orden ejecutiva núm. | Ejemplar No. | Nro. de resolución del COE cantonal |
  Unidad de producción | N° de PETAR vigente | Decreto de declaratoria | Focos de calor del día | Subalcaldía | Acta del CMGRD No. |
  Complejo o distrito | Custodio de la instalación | Ecosistema (páramo, bosque seco) | Nro. de Quipux | Cota do rio (m) | Hoja de ruta N° |
  Color de la alerta | Lluvia acumulada en 72 h (mm) | Próxima reunión de PMU | REDAN | Modelo de combustible | Acta del comité N° |
  Altura del río en el puerto | Personas autoevacuadas | Pozo o batería | Volumen derramado (m³) | Color de alerta técnica |
  Dispersión de la pluma de ceniza | Próxima sesión del COGRID | Decreto de emergencia Nro. | Nave involucrada | Semana epidemiológica |
  Planteles en cuarentena | Cota del embalse | Caudal erogado | Clientes afectados | Turbiedad del río (UNT) | Reporte a la SISS (hora) |
  Porcentaje de perímetro contenido | Barrios con orden de evacuar | Bioma | Hectares queimados até agora | Percentual controlado |
  Nível de resposta do PAE | Volume estimado do vazamento (m³) | Ordem de operações nº | Uniforme | Abrigos abertos | População-alvo |
  Fonte de financiamento | Unidades de processo paradas | Próxima reunião de planejamento | Versão do plano | Volume do açude (%) |
  Prefixo do trem | Previsão de liberação da linha | APR nº | Pôr do sol | Critério para suspender as buscas | Superficie quemada (ha) |
  Alerta vigente | NIVEL DEL RÍO (m) Y TENDENCIA | Superficie quemada a la fecha (tareas) | Distritos y centros poblados comprendidos |
  Superficie estimada (ha) | Distritos afectados | Has. afectadas | Comportamiento esperado del fuego | Altura del río en el puerto (m) |
  Tendencia | Aldeas y caseríos a evacuar | Tenencia | Folio C4 | Superficie afectada a la fecha (ha) | Maré e correntes | Corregimiento |
  Próxima reunión de planificación (hora y lugar) | Población a evacuar / albergues | Población vulnerable por atender | Posto/Grad. |
  Resolución del COE Nro. | Ayuda humanitaria prevista
added.objectives: >-
  Prioridad | Plazo | Estado | Porcentaje de avance | Indicador | Medio de verificación | Hora de inicio | Hora de cumplimiento |
  ¿Se cumplió? | Observaciones | Costo estimado | Riesgos asociados | Duración prevista | Dificultades | Motivo del incumplimiento |
  Pasa al siguiente periodo | Verificado por | Canal de radio | EPP necesario | Depende de | Fecha de revisión | Prazo | Situação |
  Prioridade | Percentual concluído | Indicador de desempenho | Observações | Custo previsto | Concluído em | Entraves | L. Hora límite |
  % de avance | Indicador de logro | Controla | Mesa técnica de trabajo | Indicador de cumplimiento | Meta presupuestal | Kits de víveres |
  Indicador de avance
organization.incident_commander.name: >-
  Comandante del Incidente | CI | Comandante | Comando del Incidente | Jefe del Incidente | Cmte. de Incidente | Mando | Comando Unificado |
  Mando Unificado | Oficial a cargo | Comandante en escena | Director de la Emergencia | Jefe de Incendio | Jefe del Siniestro |
  Coordinador General | Cdte. del evento | Al mando | OBAC | Responsable de la contingencia | Director del operativo |
  Líder de la respuesta | ¿Quién comanda? | Coordinador en el lugar del derrame | Comandante de Incidente Hospitalario |
  Comandante da Operação | Cmt. do Incidente | Comando da Ocorrência | Coordenador Geral da Emergência | Comandante do Sinistro |
  Comandante na cena | Chefe do Incêndio | Coordenador das Ações de Resposta | Quem está no comando? | Cmdo. Unificado |
  Comandante del Incidente (CI) | Cmdte. del Incidente | Nombre del Comandante del Incidente | Cmt. da operação | Técnico al mando (CI) |
  Comandante del Incidente (grado, nombres y apellidos) | Al mando del incidente | Comandante(s) del mando unificado |
  Jefe de la emergencia | Comandante da emergência | Quien comanda el incidente | Máxima autoridad del incidente |
  Director de la emergencia (CI) | Bombero al mando | Coordenador-geral da resposta | Comando da operação | Líder do incidente |
  Coordenador da resposta (CI) | Quem comanda | Técnico al mando
organization.deputy_commander.name: >-
  Comandante Adjunto | Subcomandante | Adjunto del CI | Subcomandante del Incidente | Segundo al mando | Comandante Suplente | CI Alterno |
  Segundo Comandante | 2.º Cmte. | Subjefe del Incidente | Delegado del Comandante | Comandante Subrogante | Vicecomandante |
  Asistente del Comandante | Auxiliar del Mando | Reemplazante del CI | Subdirector de la Emergencia | Coordinador General Adjunto |
  Sustituto del Comandante | Segundo Jefe de Incendio | ¿Quién suple al comandante? | Comandante Substituto | Adjunto do Comando | Subcmt. |
  Subcomandante da Operação | Imediato do Comandante | Segundo no comando | Subcoordenador Geral | CI adjunto | Cmdte. adjunto |
  Comandante alterno | Suplente do comandante | Substituto do Comandante
organization.safety_officer.name: >-
  Oficial de Seguridad | Seguridad | Encargado de Seguridad | Jefe de Seguridad Operativa | OSI | Seguridad del Incidente |
  Asesor de Seguridad | Seguridad y Salud | Prevencionista | Prevención de Riesgos | Higiene y Seguridad | Oficial SST | Supervisor HSE |
  Responsable SSOMA | Seguridad Industrial | Inspector de seguridad en escena | Oficial de Segurança | Segurança | Assessor de Segurança |
  Agente de Segurança Operacional | Coordenador de Segurança | Técnico de Segurança do Trabalho | Of. Seg. | Saúde e Segurança |
  Oficial de seguridad industrial | Seguridad operacional | Vela por la seguridad | Encargado de seguridad operativa |
  Oficial de seguridad integral | Seguridad y salud ocupacional | Prevencionista de riesgos | Técnico prevencionista |
  Oficial de seguridad (OSI) | Técnico de segurança da resposta | Segurança operacional | Responsável pela segurança |
  Quem cuida da segurança das equipes
organization.public_information_officer.name: >-
  Oficial de Información Pública | Información Pública | OIP | Oficial de Información | Vocero | Prensa | Comunicación Social |
  Relaciones Públicas | Portavoz | Vocería oficial | Encargado de Prensa | Of. Info. Pública | Atención a medios | RR. PP. |
  Jefe de Difusión | Comunicador institucional | Imagen Institucional | Divulgación | Periodista | Relacionista público | Asuntos Públicos |
  Prensa y redes sociales | Comunicación de crisis | ¿Quién informa a los medios? | Oficial de Informação Pública | Informações ao Público |
  Assessor de Imprensa | Assessoria de Comunicação | ASCOM | Relações Públicas | Comunicação Social | Atendimento à mídia |
  Assessor de Informações | Divulgação | Vocero (Información Pública) | Porta-voz (Informação Pública) | Of. de Información |
  Oficial de Informações Públicas | Oficial de Prensa | Prensa e información pública | Oficial de Inf. Pública | Inf. Públicas |
  Informações Públicas | Vocería | Vocero oficial | Imagen institucional y prensa | Prensa y difusión | Relações públicas (B-5) |
  Assessoria de imprensa | Informação ao público | Porta-voz oficial | Quem fala com a imprensa | Assessor de Comunicação |
  Porta-voz (Inf. Pública) | Porta-voz / Informações ao público | Porta-voz (Inf. ao Público) | Vocero / Inf. Pública | Of. de Informaciones
organization.liaison_officer.name: >-
  Oficial de Enlace | Enlace | Enlace Interinstitucional | Encargado de Enlace | Coordinación Interinstitucional | Enlace con autoridades |
  Oficial de Vinculación | Relaciones Institucionales | Articulador | Nexo con organismos | Coordinador interagencial | Enlace externo |
  Funcionario de Enlace | Enlace gubernamental | Interlocutor con otras entidades | Articulación intersectorial | Agente de Enlace |
  Enlace con dependencias | Oficial de Coordinación y Enlace | Liaison | Oficial de Ligação | Ligação | Assessor de Ligação |
  Coordenador de Ligações | Articulação Institucional | Assessor de Articulação | Relações Institucionais | Elo com os órgãos |
  Interlocutor interagências | Nexo con otras entidades | Oficial de coordinación con otras entidades | Nexo interinstitucional |
  Articulação com outros órgãos | Elo com as agências | Assessor de Articulação (Ligação)
organization.operations_chief.name: >-
  Jefe de la Sección de Operaciones | Jefe de Operaciones | Operaciones | Sección Operaciones | JSO | Oficial de Operaciones |
  Coordinador Operativo | Director de Operaciones | J. Secc. Ops. | Encargado del área operativa | Responsable de Operaciones |
  Mando táctico | Jefatura Operativa | Comandante de Operaciones | Gerente de Operaciones | Titular de Operaciones | Líder operacional |
  Chefe da Seção de Operações | Operações | Chefe de Operações | Coordenador de Operações | Seção Operacional | CSO | Ch. Seç. Op. |
  Encarregado das Operações | Jefe de la Secc. de Operaciones | Ch. Operações | Ch. Seção de Operações | Jefe operacional | Jefe operativo |
  A cargo de operaciones | Oficial de operações | Quem chefia as operações
organization.planning_chief.name: >-
  Jefe de la Sección de Planificación | Jefe de Planificación | Planificación | Planeación | Jefe de Planeación | Sección de Planeamiento |
  JSP | Jefe de Planes | Oficial de Planificación | Coordinador de Planeación | Planificador | J. Secc. Planif. | Planes e Inteligencia |
  Encargado de Planeamiento | Responsable de Planificación y Análisis | Jefatura de Planes | Director de Planificación |
  Chefe da Seção de Planejamento | Planejamento | Chefe de Planejamento | Coordenador de Planejamento | Planejador | CSP | Ch. Seç. Plan. |
  Encarregado do Planejamento | Ch. Planejamento | Ch. Seção de Planejamento | Jefe de planeamiento | Oficial de planejamento |
  Quem chefia o planejamento
organization.logistics_chief.name: >-
  Jefe de la Sección de Logística | Jefe de Logística | Logística | Sección Logística | JSL | Coordinador Logístico | Oficial de Logística |
  Encargado de Apoyo Logístico | J. Secc. Log. | Responsable logístico | Jefatura de Logística | Logista | Director de Logística |
  Gerente de Soporte Logístico | Chefe da Seção de Logística | Chefe de Logística | Coordenador de Logística | Apoio Logístico | CSL |
  Encarregado da Logística | Ch. Logística | Ch. Seção de Logística | Jefe logístico | A cargo de logística | Quem chefia a logística
organization.finance_chief.name: >-
  Jefe de la Sección de Administración y Finanzas | Administración y Finanzas | Jefe de Finanzas | Finanzas | Administración |
  Jefe Administrativo | Sección Adm./Fin. | JSAF | Finanzas / Administración | Coordinador Administrativo y Financiero | Administrador |
  Oficial de Finanzas | Encargado financiero | Jefatura de Admón. | Responsable de Recursos Financieros | Director Administrativo |
  Gerente Financiero | Gestión económica | Hacienda y Administración | Jefe de Tesorería y Finanzas | Área administrativa-contable |
  Chefe da Seção de Administração e Finanças | Administração e Finanças | Finanças | Administração | Chefe do Financeiro |
  Coordenador Administrativo | Seção Administrativo-financeira | Gestor Financeiro | CSAF | Jefe de Adm. y Finanzas |
  Chefe da Seção de Adm./Finanças | Jefe de Admón. y Finanzas | Chefe de Adm. e Finanças | Ch. Adm./Finanças | Jefe de administración |
  Jefe administrativo financiero | Coordenador financeiro | Adm. y Finanzas | Ch. Seção de Adm./Finanças
roster.leader: >-
  Jefe | Jefe de Sección | Titular | Responsable | Encargado | Líder | Coordinador | Jefatura | A cargo | Director | Jefe(a) |
  Oficial responsable | Principal | Dirige | Chefe | Chefe da Seção | Responsável | Coordenador | Encarregado | Chefia |
  Encargado de la sección | Líder de la sección | Responsable de la sección | A cargo de la sección | JSO | JSL | JSAF | JSP |
  Ch. da seção | Gestor da seção | Encarregado da seção
roster.deputy: >-
  Adjunto | Subjefe | Suplente | Alterno | Jefe Adjunto | Segundo Jefe | Asistente | Auxiliar | Subrogante | Reemplazo | Sustituto |
  Ayudante | Subcoordinador | Subchefe | Substituto | Chefe Adjunto | Vice | Assistente | Substituto eventual | CI adjunto | Jefe alterno |
  CI alterno | Reemplazante | CI substituto | Vice-líder
organization.staging_area_manager.name: >-
  Encargado del Área de Espera | Área de Espera | Enc. Á. de Espera | Responsable de Zona de Espera | Jefe del Área de Espera |
  Área de Preparación | Administrador del Área de Espera | Área de Concentración de Recursos | Oficial de Staging |
  Zona de Reunión de Medios | Punto de espera de vehículos | Área de Estacionamiento de Recursos | Coordinador de zona de alistamiento |
  Centro de Recepción de Medios | Zona de apresto | Encargado de recursos en espera | Área de Espera (E) | Encarregado da Área de Espera |
  Responsável pela Área de Espera | Área de Reunião | Gerente da Área de Prontidão | Controlador da Área de Espera |
  Ponto de Concentração de Meios | Pátio de espera de viaturas | Área de Estacionamento | Enc. Área de Espera |
  Encargado(a) del Área de Espera | Control del área de espera | Encargado de zona de espera | Responsable del punto de espera
organization.victim_area_manager.name: >-
  Encargado del ACV | Área de Concentración de Víctimas | ACV | Responsable del Área de Víctimas | Jefe de ACV |
  Área de Concentración de Heridos | ACH | Zona de Triage | Coordinador de Triaje y Tratamiento | Puesto Médico Avanzado | Jefe del PMA |
  Módulo de Estabilización y Clasificación | Coordinador MEC | Área de Atención de Lesionados | Punto de reunión de heridos |
  Nido de heridos | Centro de Atención y Clasificación de Heridos | Zona de recolección de pacientes | Encarregado da ACV |
  Área de Concentração de Vítimas | Responsável pela Área de Vítimas | Posto Médico Avançado | Área de Triagem |
  Coordenador da área de feridos | Ponto de coleta de vítimas | Enc. del ACV | Encargado(a) del ACV | A cargo del ACV
organization.air_branch_director.name: >-
  Director de la Rama de Operaciones Aéreas | Operaciones Aéreas | Rama Aérea | Coordinador de Rama Aérea | Jefe de Operaciones Aéreas |
  Medios Aéreos | Coordinador Aéreo | Dir. Ops. Aéreas | Encargado de Aviación | Responsable de aeronaves | Jefe de Aerocombate |
  Apoyo aéreo | Oficial de Aeroperaciones | Recursos Aéreos | Diretor de Operações Aéreas | Operações Aéreas | Ramo Aéreo |
  Coordenador do Setor Aéreo | Chefe de Aviação | Meios Aéreos | Coord. Operaciones Aéreas | Coord. Rama Aérea |
  Coord. de Operações Aéreas | Coord. de equipo aéreo | Coordenador de Operações Aéreas | Director Rama Aérea | Coordinación de rama |
  Director | Jefe de rama aérea | Coordenador | Diretor do ramo aéreo | Coord. de Op. Aéreas | Dir. de medios aéreos
organization.helicopter_supervisor.name: >-
  Supervisor de Helicópteros | Helicópteros | Coordinador de Helicópteros | Encargado de Ala Rotatoria | Sup. de helos |
  Jefe de Ala Rotativa | Operaciones helitransportadas | Coordenador de Helicópteros | Asas Rotativas | Supervisor de Asa Rotativa |
  Sup. de helicópteros | Encargado de helicópteros | Coord. de helicópteros | Supervisión de helicópteros | Coordinador de ala rotativa
organization.resources_unit_leader.name: >-
  Líder de la Unidad de Recursos | Unidad de Recursos | Recursos | U. de Recursos | Jefe de Recursos | Control de Recursos |
  Encargado de Registro de Recursos | Seguimiento de Recursos | Estado de los Recursos | Unidad de Medios | LUR |
  Responsable del tablero de recursos | Gestión de Recursos | Rastreo de medios | Registrador de recursos | Control de tarjetas T |
  Monitoreo de Recursos | Líder da Unidade de Recursos | Unidade de Recursos | Controle de Recursos | Chefe de Recursos |
  Acompanhamento de meios | Encarregado do cadastro de recursos | Unid. Rec. | Gestão de Recursos | Líder de Recursos | Unid. de Recursos |
  Und. de Recursos | Estado de fuerza | Líder U. de Recursos | Registro de recursos | Controle de meios | Líder da Unid. de Recursos
organization.situation_unit_leader.name: >-
  Líder de la Unidad de Situación | Unidad de Situación | Situación | U. de Situación | Jefe de Situación | Análisis de Situación |
  Estado de Situación | Sala de Situación | Encargado de Sala Situacional | Monitoreo del incidente | Seguimiento del evento |
  Analista situacional | Situación y Pronóstico | Evaluación de la Situación | LUS | Responsable del SITREP | Panorama operativo común |
  Situación y Mapas | Evolución de la emergencia | Diagnóstico situacional | Unid. Sit. | Líder da Unidade de Situação |
  Unidade de Situação | Situação | Análise da Situação | Monitoramento do incidente | Chefe da Sala de Situação |
  Acompanhamento do cenário | Consciência Situacional | Avaliação do quadro geral | Líder de Situación | Unid. de Situação |
  Und. de Situación | Líder U. de Situación | Seguimiento de la situación | Monitoreo y análisis de situación | Monitoramento da situação |
  Líder da Unid. de Situação | Monitoreo de la situación
organization.documentation_unit_leader.name: >-
  Líder de la Unidad de Documentación | Unidad de Documentación | Documentación | U. de Documentación | Jefe de Documentación | Archivo |
  Registro y Archivo | Documentador | Encargado de Actas | Gestión Documental | Responsable de Bitácora | Control de Documentos |
  Expediente del incidente | Archivista | Escribiente | Relator | Unid. Doc. | Custodia de formularios | Líder da Unidade de Documentação |
  Unidade de Documentação | Documentação | Arquivo | Encarregado de Registros e Atas | Escrivão | Controle de Documentos |
  Unid. de Documentação | Und. de Documentación | Líder de Documentación | Líder U. de Documentación | Archivo y actas |
  Archivo y documentación | Arquivo e registros | Acervo documentario
organization.demobilization_unit_leader.name: >-
  Líder de la Unidad de Desmovilización | Unidad de Desmovilización | Desmovilización | U. de Desmov. | Jefe de Desmovilización |
  Encargado de Repliegue | Liberación de Recursos | Retiro de medios | Desmovilización y Cierre | Coordinador de retorno a base |
  Desactivación de Recursos | Responsable de la retirada | Desafectación de medios | Despacho de regreso |
  Líder da Unidade de Desmobilização | Unidade de Desmobilização | Desmobilização | Liberação de Recursos |
  Encarregado do retorno das equipes | Recolhimento de meios | U. de Desmovilización | Und. de Desmovilización | Retiro de brigadas |
  Unid. de Desmobilização | Repliegue de recursos
organization.technical_specialist: >-
  Especialistas Técnicos | Especialista Técnico | Especialistas | Asesor Técnico | Unidad Técnica | Expertos | Peritos |
  Asesoría especializada | Consultor | Apoyo técnico-científico | Esp. Téc. | Comité asesor | Profesionales especializados |
  Experto en la materia | Técnicos Especialistas | Assessores Técnicos | Unidade de Especialistas | Consultoria técnica |
  Assessoria científica | Apoio especializado | Técnico especialista | Especialista de proceso | Analista de comportamiento del fuego |
  Perito técnico | Asesor especialista | Especialista em comportamento do fogo | Geólogo consultor
organization.supply_unit_leader.name: >-
  Líder de la Unidad de Suministros | Unidad de Suministros | Suministros | Abastecimiento | U. de Abastecimiento | Jefe de Suministros |
  Insumos | Almacén | Bodega | Encargado de Bodega | Aprovisionamiento | Provisiones | Materiales y Equipos | Almacenista | Bodeguero |
  Pañol | Pañolero | Depósito | Pertrechos | Abasto | Avituallamiento y material | Herramientas e insumos | Responsable de Inventario |
  Intendencia | Líder da Unidade de Suprimentos | Unidade de Suprimentos | Suprimentos | Almoxarifado | Almoxarife | Materiais |
  Chefe de Aprovisionamento | Estoque | Encarregado de Materiais e Equipamentos | Provisões | Ferramentas e insumos | U. de suministros |
  Unid. de Suprimentos | Und. de Suministros | U. Abastecimientos | Líder U. de Provisiones | Almacén y suministros |
  Unidad de Abastecimiento | Líder de Abastecimiento | Líder da Unid. de Suprimentos | U. de Provisiones
organization.facilities_unit_leader.name: >-
  Líder de la Unidad de Instalaciones | Unidad de Instalaciones | Instalaciones | U. de Instalaciones | Jefe de Instalaciones |
  Infraestructura | Encargado de Infraestructura | Facilidades | Bases y Campamentos | Alojamiento del personal | Montaje de Instalaciones |
  Planta Física | Servicios Generales | Responsable de locales | Habilitación de espacios | Carpas y sanitarios | Instalaciones temporales |
  Hospedaje de brigadas | Acondicionamiento de recintos | Unid. Instal. | Locaciones y edificios | Líder da Unidade de Instalações |
  Unidade de Instalações | Instalações | Infraestrutura | Alojamento das equipes | Bases e Acampamentos |
  Encarregado de estruturas de apoio | Montagem de barracas | Serviços Gerais | Líder de Instalaciones | Unid. de Instalações |
  Facilidades e instalaciones
organization.ground_support_unit_leader.name: >-
  Líder de la Unidad de Apoyo Terrestre | Unidad de Apoyo Terrestre | Apoyo Terrestre | Transporte | Jefe de Transporte | U. de Transporte |
  Soporte Terrestre | Transportación | Vehículos | Parque Automotor | Encargado de Flota | Parque Vehicular | Movilidad |
  Transporte y Mantenimiento | Material Rodante | Material Mayor | Automotores | Flotilla | Taller y vehículos | Locomoción |
  Traslado de personal y carga | Apoyo en tierra | Móviles y choferes | Maestranza y transportes | Líder da Unidade de Apoio Terrestre |
  Unidade de Suporte Terrestre | Apoio de Solo | Chefe de Transportes | Viaturas | Frota | Transporte e Manutenção | Motomecanização |
  Encarregado de Veículos | Garagem | Suporte de solo | Und. de Transporte | Móviles y transporte | U. de Apoyo Terrestre |
  U. de transporte terrestre | Unidad de Transportes | Transportes | Movilidades | Transporte terrestre | Frota e transporte |
  Unidad de Transporte | Unidade de Apoio Terrestre | Unid. de Transporte
organization.communications_unit_leader.name: >-
  Líder de la Unidad de Comunicaciones | Unidad de Comunicaciones | Comunicaciones | U. de Comunicaciones | Jefe de Comunicaciones |
  Telecomunicaciones | Radiocomunicaciones | Encargado de Radios | Transmisiones | Telecom | Oficial de Radiocomunicación | Red de radio |
  Telemática | Radio y telefonía | Comunicaciones y TIC | Unid. Coms. | Responsable de frecuencias | Líder da Unidade de Comunicações |
  Unidade de Comunicações | Comunicações | Telecomunicações | Radiocomunicação | Encarregado de Rádio | Chefe de Transmissões | Rede rádio |
  Líder de Comunicaciones | Unid. de Comunicações | Líder U. de Comunicaciones | U. de telecomunicaciones | Radios y sistemas |
  Telecom e rádios | Líder da Unid. de Comunicações
organization.medical_unit_leader.name: >-
  Líder de la Unidad Médica | Unidad Médica | U. Médica | Médico | Servicio Médico | Jefe de Sanidad | Sanidad | Salud del Personal |
  Atención médica a respondedores | Apoyo Médico | Médico del incidente | Rehabilitación del personal | Encargado de Enfermería |
  Paramédico de brigada | Primeros auxilios al personal | Unidad Sanitaria | Asistencia médica a intervinientes | Tópico |
  Salud del combatiente | Soporte sanitario | Unid. Méd. | Líder da Unidade Médica | Unidade Médica | Serviços Médicos | Saúde das Equipes |
  Apoio de Saúde | Atendimento médico ao efetivo | Reabilitação de pessoal | Ambulatório | Chefe do Serviço de Saúde | Unid. Médica |
  Und. Médica | Líder U. Médica | Salud del respondiente | Líder da Unid. Médica
organization.food_unit_leader.name: >-
  Líder de la Unidad de Alimentación | Unidad de Alimentación | Alimentación | Alimentos | U. de Alimentos | Jefe de Alimentación | Rancho |
  Cocina | Encargado de Comedor | Raciones | Víveres | Comidas | Alimentación e Hidratación | Casino | Colaciones | Viandas | Refrigerios |
  Catering | Ranchero | Responsable de cocina de campaña | Agua y comida | Líder da Unidade de Alimentação | Unidade de Alimentação |
  Alimentação | Refeições | Cozinha | Encarregado do Refeitório | Marmitas e lanches | Chefe do Rancho | Gêneros alimentícios |
  Líder de Alimentación | U. de Alimentación | Und. de Alimentación | Unid. de Alimentação | Cocina y víveres | Comedor |
  Rancho y refrigerios | Casino y colaciones | Racionamiento | U. de Racionamiento
organization.time_unit_leader.name: >-
  Líder de la Unidad de Tiempos | Unidad de Tiempo | Tiempos | U. de Tiempos | Control de Tiempos | Jefe de Tiempos | Registro de Horas |
  Control Horario | Horas trabajadas | Encargado de Asistencia | Tomador de tiempo | Tareo | Tareador | Cómputo de jornadas | Horas-hombre |
  Apuntador | Listero | Planilla de horas | Tiempo de personal y equipos | Control de horas extra | Presentismo |
  Líder da Unidade de Tempo | Unidade de Controle de Tempo | Controle de Horas | Apontamento de Horas | Controle de Ponto | Apontador |
  Unidade de Emprego de Recursos | Frequência do pessoal | Encarregado da jornada de trabalho | Und. de Tiempos | Listas de raya y horas |
  Unidad de Tiempos | Control de horas | Cómputo de horas
organization.procurement_unit_leader.name: >-
  Líder de la Unidad de Adquisiciones | Unidad de Proveeduría | Adquisiciones | Compras | Proveeduría | U. de Compras | Jefe de Compras |
  Contrataciones | Compras y Contratos | Encargado de Proveedores | Comprador | Licitaciones | Procura | Cotizaciones y órdenes de compra |
  Arriendos y alquileres | Oficial de Contratación | Procuración de bienes y servicios | Líder da Unidade de Compras |
  Unidade de Aquisições | Aquisições | Contratações | Licitações e Contratos | Encarregado de Fornecedores | Setor de Compras |
  Compras e locações | U. de Adquisiciones | Líder de Compras | Unid. de Compras | Und. de Compras | U. Compras Públicas |
  Líder U. de Proveeduría | Unidade de Compras | U. de Proveeduría | Unidad de Compras | Compras y contratación | Compras e contratações |
  Líder da Unid. de Compras
organization.claims_unit_leader.name: >-
  Líder de la Unidad de Compensaciones y Reclamos | Unidad de Pagos | Pagos | Compensaciones | Reclamos | U. de Reclamaciones |
  Indemnizaciones | Jefe de Pagos y Compensaciones | Seguros | Pagaduría | Pagador | Encargado de Reembolsos | Resarcimiento de daños |
  Siniestros y pólizas | Viáticos y pagos | Liquidaciones | Comp./Reclamos | Líder da Unidade de Compensações | Unidade de Pagamentos |
  Indenizações | Compensação e Reclamações | Ressarcimentos | Reivindicações | Sinistros e Seguros | Encarregado de diárias e reembolsos |
  U. Pagos | Unidade de Indenizações | U. de Reclamos | Unid. de Indenizações | Reclamos e indemnizaciones | Seguros y reclamos |
  Indenizações e sinistros | Reclamações e compensações | Unidad de Reclamos | Unidad de Reclamaciones
organization.cost_unit_leader.name: >-
  Líder de la Unidad de Costos | Unidad de Costos | Costos | U. de Costos | Jefe de Costos | Control de Gastos | Contabilidad |
  Presupuesto | Analista de Costes | Encargado de Costeo | Contador | Erogaciones | Estimación de egresos | Rendición de gastos |
  Líder da Unidade de Custos | Unidade de Custos | Custos | Controle de Despesas | Orçamento | Contabilidade | Unid. de Custos |
  Und. de Costos | Líder de Costos | Control del gasto | Líder U. de Costos | Contabilidad de gastos | Seguimiento de costos |
  Controle de gastos | Control de costos
organization.agency_representative: >-
  Representantes de Instituciones | Representantes de Agencias | Representantes institucionales | Representante de la entidad |
  Instituciones participantes | Organismos de apoyo | Delegados de organismos | Agencias cooperantes | Enlaces de las dependencias |
  Entidades colaboradoras | Rep. de agencia / organización | Otras instituciones presentes | Corporaciones que asisten |
  Referentes por organismo | Personeros de servicios públicos | Contrapartes externas | Organizaciones involucradas | Fuerzas concurrentes |
  Ayuda mutua | Cuerpos de socorro intervinientes | ¿Quién representa a cada institución? | Representantes dos Órgãos |
  Instituições envolvidas | Órgãos de apoio | Pontos focais das instituições | Entidades parceiras | Prepostos das empresas |
  Organizações participantes | Representação dos órgãos cooperadores | Nombre del delegado | Enviado de Obras Públicas |
  Delegado de la Cruz Roja | Representante de la aerolínea | Delegado de institución de apoyo | Delegado de órgão apoiador |
  Representante da Capitania | Persona que la representa
organization.name: >-
  Nombre | Nombre y apellido | Nombres y apellidos | Nombre completo | Apellido y nombre | Responsable | Persona asignada | Titular |
  Funcionario | Representante | Designado | Grado y nombre | Encargado | A cargo de | Ocupado por | Asignado a | Nombre del delegado |
  Integrante | Servidor público | ¿Quién lo ocupa? | Oficial nombrado | Desempeñado por | Lo asume | Personal | Colaborador | Ejerce |
  Referente | Nom. y ap. | Nome | Nome completo | Responsável | Nome do representante | Nome de guerra | Posto / graduação e nome |
  Servidor | Ocupante | Pessoa designada | Militar escalado | Quem assume? | Exercido por | Comandante do Incidente | Oficial de Segurança |
  Oficial de Ligação | Oficial de Informações Públicas | Of. de Seguridad | Enc. del Área de Espera | Of. de Información Pública |
  Of. de Enlace | U. de Recursos | U. de Situación | U. de Documentación | U. de Desmovilización | Especialista técnico |
  Sup. de helicópteros | U. de Suministros | U. de Tiempos | U. de Instalaciones | U. de Compras | U. de Transporte | U. de Costos |
  U. de Comunicaciones | U. Médica | U. de Alimentación | Director de Rama | Supervisor de Div./Gpo. | Informações Públicas |
  Of. de Información | Coordinador de rama | Supervisor de división | Supervisor de Grupo | Coord. de Op. Aéreas | Área de espera |
  Unidade de Recursos | Unidade de Situação | Unidade Médica | Segundo al mando | Oficial de seguridad | Oficial de prensa |
  Oficial de enlace | Encargado área de espera | U. de Telecomunicaciones | U. de Adquisiciones | Director de Rama Aérea |
  Supervisor de helicópteros | Oficial de información pública | Encargado del ACV | Líder de fuerza de tarea | Líder de situación |
  Líder de recursos | Líder de desmovilización | Líder de comunicaciones | Líder de suministros | Líder de instalaciones |
  Jefe administrativo y financiero | Líder de tiempos | Líder de Compras | Comandante adjunto | Unidad de recursos | Unidad de situación |
  Unidad médica | Unidad de costos | Encarregado da Área de Espera | Líder de Situação | Líder de Suprimentos | Líder de Comunicações |
  Nombre de quien lo ocupa | Nombre del responsable | Bombero que lo ocupa | Persona nombrada | Quién lo dirige | Asignada a |
  Nombre del designado | Persona acreditada | Funcionario designado | Ciudadano(a) designado(a) | Voluntario designado | Agente |
  Lo representa | Quién la ejerce | Cubierto por | Servidor designado | Assumido por | Nome do designado | Pessoa enviada |
  Quién la representa
organization.position: >-
  Puesto | Cargo | Posición | Función | Rol | Posición en el SCI | Cargo en el incidente | Puesto asignado | Función que desempeña |
  Designación | Papel en la estructura | Responsabilidad | Se desempeña como | Lugar en el organigrama | Função | Posição | Função no SCO |
  Atribuição | Cargo na operação | Atua como | Función designada | Encargo | Nivel de mando | Responsabilidad en el SCI |
  Cargo en la estructura | Nombramiento | Función asumida | Rol activado | Cartera | Responsabilidad asignada | Puesto en la organización |
  Rol asumido | Cargo asignado | Puesto cubierto | Cometido en el SCI | Jerarquía en el incidente | Posto no SCI | Encargo no SCI |
  Atribuição no comando
organization.unit: >-
  División / Grupo | Rama | División | Grupo | Sección | Unidad | Sector | Rama / División / Grupo | Área funcional | Div./Gpo. |
  Fuerza de tarea | Equipo de intervención | Componente | Sección o unidad asignada | Divisão / Grupo | Ramo | Seção | Setor | Unidade |
  Força-tarefa | Rama o grupo | Sección / unidad | Rama, división o grupo | División o grupo | Área o sección | Brigada o unidad |
  Frente o dependencia | División, grupo o unidad | Sección o brigada | Sector o grupo | Seção ou grupo | Ramo, divisão ou grupo
organization.reports_to: >-
  Reporta a | Depende de | Jefe inmediato | Superior directo | Supervisor | Subordinado a | Responde ante | Bajo el mando de |
  ¿A quién informa? | Dependencia jerárquica | Reporta-se a | Chefe imediato | Subordinação | Responde a | Sob o comando de |
  Se reporta con | Le reporta a | Inmediato superior | Rinde cuenta a | Rinde cuentas a | Chefia imediata
any.agency: >-
  Institución | Agencia | Organismo | Entidad | Dependencia | Organización | Corporación | Institución de origen | Empresa |
  Cuerpo de Bomberos | Compañía | Cuartel | Estación | Cuartel / organismo | Procedencia | Pertenece a | Adscripción | Repartición |
  Servicio al que pertenece | Filial | Seccional | Delegación | Comité local | Destacamento | Comisaría | Base de origen |
  Central / subestación | Fuerza | Afiliación | Inst. | Sigla de la entidad | Empleador | Contratista | Municipio u organismo que envía |
  Secretaría / ministerio | Institución propietaria | Aportado por | ¿De qué institución viene? | Representa a | Cuerpo de socorro | Ente |
  Asociación | Establecimiento de origen | Parque de bomberos | Capitanía | Razón social | Unidad de revista | ONG / agrupación | Cía. |
  Instituição | Órgão | Entidade | Organização | Corporação | Órgão de origem | Lotação | Quartel | Batalhão | OBM | OPM | Grupamento |
  Unidade de origem | Pertence a | Vínculo institucional | Cedido por | Empresa / autarquia | Pelotão / companhia |
  Prefeitura / secretaria | Órgão que representa | Órgão / município | Cuerpo o institución | Cuartel de origen | Órgão / empresa |
  Empresa ou órgão | Organismo de procedencia | Institución o comunidad | Filial u organismo | Empresa / órgão | Institución o depto. |
  Cuartel u organismo | Cuartel / entidad | Empresa ou órgão de origem | OPM / órgão de origem | Entidad o empresa |
  Organismo o destacamento | perteneciente a | Pelotão / entidade | Repartición o cuartel | Secretaria ou órgão | Órgão de lotação |
  Empresa / contrata | Institución a la que pertenece | Secretaria ou órgão de origem | Cuartel o institución | Empresa o institución |
  Órgão ou empresa | Instituição de origem | Lotação de origem | Cuerpo u organismo | Empresa / órgão de origem | Empresa u organismo |
  Empresa / organismo | Compañía o institución | Empresa / contratista | Cía. o entidad | Dependencia de adscripción |
  Institución miembro del COMUPRED | Dirección o dependencia | Instancia | Instancia que lo aporta | Dueño o institución |
  Agencia de procedencia | Agencia base | Cuerpo que lo envía | Empresa que presta | Filial u organización | Institución que representa |
  Agencia o municipio | Corporación de origen | Comunidad o entidad | Organización externa | Agrupación de procedencia | Comando o empresa |
  Compañía o entidad | Cuerpo al que pertenece | Empresa o entidad | Compañía de procedencia | Institución que lo envía |
  Seccional u organismo | Entidad de socorro | Procede de | Ente de adscripción | GAD o institución | Unidad o institución de origen |
  Entidad que aporta | Armador u organismo | Órgano o ente | Entidad propietaria | Grupo voluntario o regimiento | Cuerpo de origen |
  Instituto o dirección | Razón social de su empresa | Cuerpo o empresa que apoya | Institución cooperante | Fundación o institución |
  Grupo de procedencia | Cuerpo o entidad | Institución representada | Dirección municipal u organismo | Empresa propietaria |
  Organismo que lo presta | Institución del líder | Organismo de revista | Compañía que envía | Federación u organismo |
  Aerolínea u organismo | Titular del equipo | Quién lo aporta | Organismo de origen | Explotador | Secretaria | OBM de origem |
  Filial a que pertence | Empresa conveniada | Empregador | Companhia | Fornecedor | Batalhão / corporação | Instituição de vínculo |
  Força ou órgão | Operador (órgão) | Empreiteira | Firma contratante | Concessionária ou órgão | Locadora ou órgão |
  Empresa / gerência de origem | Entidad de procedencia | Empresa o contrata | Institución o empresa | Procedencia (institución) |
  Adscrito a | Empresa / entidad | Empresa / institución
any.contact: >-
  Teléfono | Contacto | Celular | Tel. | Teléfono / radio | Número de contacto | Móvil | Cel. | Fono | Datos de contacto |
  Medio de contacto | Radio | Frecuencia / teléfono | Canal de radio | WhatsApp | Telf. | Tfno. | N.º telefónico | Extensión | Anexo |
  Interno | Teléfono satelital | Indicativo | Señal de llamada | Forma de localización | ¿Cómo ubicarlo? | Llamar al | Localizable en |
  Vía de comunicación | Línea directa | Fijo / celular | Teléfono y correo | Número de guardia 24 h | Lada y número | Conmutador | Handy |
  Canal VHF | Flota / celular | Buscapersonas | Comunicarse por | Clave radial | Información para contactarlo | Telefone | Contato | Fone |
  Telefone / rádio | Celular com DDD | Ramal | Meio de contato | Canal / frequência | Rádio HT | Número para contato | Prefixo de rádio |
  Como localizar | Telefone de plantão | Ligar para | Indicativo de chamada | Telefone funcional | Forma de acionamento | Fone / e-mail |
  Celular / interno | Flota No. | HT / celular | Flota / radio | Flota | Tel. móvil | Vía de localización | Número o frecuencia |
  Cómo contactarlo | Ext. o radio | Flota del encargado | Celular corporativo | Teléfono móvil | Extensión o celular |
  Teléfono de ubicación | Anexo / móvil | Radio o Avantel | Línea celular | Línea baja | Fono satelital | Interno / celular | Fono móvil |
  Celular de guardia | Forma de ubicarlo | Celular / VHF | Telefone de sobreaviso | Telefone direto | Canal do HT | Rede / fone |
  Contato principal | Interno / handy | Como acionar
any.position: >-
  Cargo | Puesto | Función | Posición | Rol | Cargo / función | Puesto en el SCI | Cargo institucional | Ocupación | Título del puesto |
  Cargo que ocupa | Se desempeña como | En calidad de | Oficio | Empleo | Responsabilidad | Grado / cargo | Nombramiento | Plaza |
  Labor que cumple | Papel | Pos. | Designación | Categoría laboral | Puesto de trabajo | ¿Qué cargo tiene? | Actúa como |
  Denominación del cargo | Função | Posição | Cargo / função | Função no SCI | Atribuição | Ocupação | Posto / função | Função exercida |
  Na qualidade de | Atua como | Encargo | Papel na equipe | Puesto que ocupa | Puesto de quien avala | Función en la brigada |
  Cargo que ocupa en el SCI | Cargo del que aprueba | Puesto en la cuadrilla | Categoría o puesto | Posición que ocupa | Puesto asumido |
  Desempeño en el incidente | Rol en el sistema | Calidad en que actúa | Función conferida | Oficio en la cuadrilla |
  Puesto en la estructura | Posición del supervisor | Asignado como | Desempeña el cargo de | Se desempeñó como | Función en el EMI |
  Rol de quien proyectó | Rol asignado | Posición ocupada en el SCI | Denominación del puesto | Función desempeñada |
  Función en el comando | Puesto cubierto | Rol en el comando | Perfil o cargo | Posición que desempeña | Oficio en el incidente |
  Rol de quien avala | Cargo en el operativo | Rol que cumple | Puesto que cubre | Función que cumple | Rol en la estructura |
  Rol desempeñado | Puesto de quien propone | Función asignada | Desempeño como | Puesto del emisor | Puesto de quien habilita |
  Tarea en el SCI | Rol de quien cierra | Posición dentro del comando | Rol en la salida | Função na EOR | Papel na resposta |
  Cargo de quem homologa | Função de quem ratifica | Posição na EOR | Cargo do relator | Função de quem redigiu | Função a bordo |
  Cargo do aprovador | Função na linha | Posição ocupada | Posto de trabalho no SCI | Função no socorro | Função do elaborador |
  Ocupação na emergência | Função que ocupa | Escalado como | Posição do redator | Função na missão | Atuando como | Ficou responsável por |
  Função do inspetor | Tarea / cargo
added.203: >-
  Oficial de Inteligencia | Asesor Legal | Asesoría Jurídica | Director de la Rama de Servicios | Director de la Rama de Apoyo |
  Supervisor de División | Supervisor de Grupo | Líder de Fuerza de Tarea | Líder de Equipo de Intervención | Jefe de Cuadrilla |
  Unidad Ambiental | Rescate de fauna | Rama de Materiales Peligrosos | Descontaminación | Búsqueda y Rescate | Grupo de Extinción |
  Jefe de Evacuación | Coordinador de Albergues | Ayuda Humanitaria | Centro de Acopio de Donaciones | Coordinador de Voluntariado |
  Apoyo Psicosocial | Capellán | Manejo de Cadáveres | Médico Forense | Fiscal de turno | Investigación de causas | Seguridad Pública |
  Vigilancia perimetral | Control de Tránsito | Orden Público | Evaluación de Daños (EDAN) | Censo de damnificados | Atención a Familiares |
  Traductor / intérprete | Piloto de dron | Supervisor de Ala Fija | Encargado de Helipuerto | Operaciones Marítimas | Jefe de Buzos |
  Unidad Canina | Maquinaria Pesada | Abastecimiento de agua contra incendios | Vigía | Soporte informático | Recursos Humanos |
  Capacitación | Auditor | Alcalde | Director del COE | Unidad de Recuperación | Agua y Saneamiento | Vigilancia Epidemiológica |
  Banco de Sangre | Farmacia | Ventilación de mina | Oficial de Protección Portuaria | Limpieza de costas | Gestión de Residuos |
  Mensajero | Continuidad del Negocio | Restablecimiento de energía | Oficial de Género e Inclusión | Assessor Jurídico |
  Seção de Inteligência | Chefe do Ramo de Serviços | Diretor do Ramo de Suporte | Supervisor de Divisão | Líder de Força-tarefa |
  Chefe de Esquadrão | Unidade de Meio Ambiente | Resgate de Animais | Coordenador de Abrigos | Doações | Voluntários | Assistência Social |
  Busca e Salvamento | Produtos Perigosos | Policiamento e isolamento | Controle de Trânsito | Avaliação de Danos | Operador de drone |
  Asa Fixa | Mergulhadores | Cães de busca | Tecnologia da Informação | Prefeito | Contenção e recolhimento de óleo |
  Segurança Patrimonial | Identificação de corpos | Capitán de lancha de turno | Intérprete comunitario | No. de empleado | Escala nº |
  Nivel de alerta | Radicado interno | Berço / pátio | Vuelo / aeronave | Veedor de Control Interno | Zafra | Muelle o terminal |
  Of. de Protección Portuaria | Decreto de emergência nº | Coordenação de donativos | C.I. | Turno de planta | Decreto de calamidad No. |
  Asesor jurídico | Responsable del censo | Capelão de serviço | Publicado no Boletim Interno nº | Nro. de cédula | Compañía de guardia |
  Vuelo / matrícula | Sala de familiares | Supervisor AVSEC | Campus | SIAPE | Baqueano | Berço/píer | Prático de plantão | Ficha ECU Nro. |
  Empadronamiento EDAN | Ejido o comunidad | Guardia (A/B/C) | Relaciones Comunitarias | Centros de evacuados | Consecutivo de guardia |
  Unidade de conservação | Cobrade | Gestor de abrigos | Nível (Tier) | Consecutivo CITEL | Delegado de Tesorería |
  Encargado(a) de albergues | Cantón | Encargado de albergues | Empresa sinistrada | C.C. No. | Personería municipal | Veeduría ciudadana |
  Instalação / píer | Gestão de donativos | Síndico del distrito | Nível do PAE (1, 2 ou 3) | Expte. N° | Asesor letrado |
  Cuartelero de turno | Coordenador de donativos | Acta CMGRD No. | Delegado de Personería | Instalação / berço | Delegado de la Alcaldía |
  Enlace con ejidos | Regional | Acta No. | Secretario de turno | Personero | Tipo de alerta vigente | Unid. de Meio Ambiente |
  Concejal de turno informado | Coord. de abrigos | Coord. de doações | Coord. de voluntários | Clave de la instalación |
  Delegado sindical | Provincia en alerta | Área de conservación | Baquiano | Sesión del Consejo núm. | Sede del COE | Auditor interno |
  Equipo de manejo de incidentes | Complejidad (tipo 1 a 5) | Comisariado ejidal | CODEM activado | Nivel PBIP | Práctico de turno |
  Ajustador del seguro | Acta constitutiva núm. | Gestión (año) | Guía comunario | Campo o estación de bombeo | Código TRD |
  Orden del día N° | Nro. de vuelo | Traductor | Resolución de alcaldía | Teniente gobernador | Orden de operaciones N° | Aforo autorizado |
  Providencia N° | Acción de personal Nro. | Escenario del plan de contingencia | Versión del formato | Sistema de turno (7x7, 4x3) |
  Jefe de turno mina | Lamparero | Distrito de la central de alarmas | C.i. n° | Jurisdicción requirente | Guardaparque de zona |
  Sala de reunión | Cuerpos en apoyo | Ayudante de comandancia | Disposición de designación Nº | Fase de alerta | Contención a familiares |
  Recepción de donaciones | Ministro de fe | Intérprete de guaraní | Líder comunitario indígena | Resolución del Intendente | Capelão |
  Decreto municipal nº | Procurador do município | Cadastro de voluntários | Nível de acionamento | Mateiro | Revisão | Perito criminal |
  Piloto de drone | Portaria de designação | Turma de revezamento | Eletricista de plantão | Representante da CIPA | Prático de serviço |
  Despachante aduaneiro | Estágio operacional da cidade | Quem cuida dos animais resgatados | N.° de acta CME | Berço / navio envolvido |
  Berço / instalação | Código de expediente | Jefe de Serenazgo | Fotocheck N.° | Acta de activación No. | Concejal de turno |
  Coordenador de Resgate de Fauna | Unidad minera | Guardia | Central de doações | Código de sala | Coordenador de doações |
  Acta de comité No. | Vereda | Delegado del alcalde | Personero municipal | Central de Donativos | Decreto nº | Abrigos e Donativos |
  Enc. de combustible | Enlace con la Alcaldía | Control de donaciones | Coordenador de voluntários | Vereda o comuna | RUT |
  Regidor(a) de turno | Hoja de ruta N° | No. de minuta
added.people: >-
  Cédula | DNI | RUT | CURP | Documento de identidad | Pasaporte | N.º de empleado | Legajo | N.º de placa | Credencial | Grupo sanguíneo |
  Alergias | Edad | Sexo | Fecha de nacimiento | Nacionalidad | Domicilio | Estado civil | Talla de uniforme | Peso | Turno |
  Días de descanso | Licencia de conducir | Matrícula profesional | Certificaciones | Cursos aprobados | Nivel de capacitación SCI |
  Años de experiencia | Antigüedad | Idiomas | Seguro médico | EPS / ARL | Obra social | N.º de póliza | Vacunas | Aptitud física |
  Dieta especial | Familiar a avisar | Parentesco | Teléfono de un familiar | Color de chaleco | EPP entregado | Serie del radio entregado |
  Lugar de hospedaje | Viáticos | Cuenta bancaria | Voluntario o rentado | Huella digital | Foto | CPF | RG | Matrícula | Tipo sanguíneo |
  Data de nascimento | Idade | Endereço residencial | CNH | Escolaridade | Treinamentos | Validade do ASO | Plano de saúde |
  Restrição alimentar | Tamanho do calçado | Escala de plantão | Folga | Crachá | Diárias | Chave Pix | EPI recebido | Contato de familiar |
  Tipo de sangre | Coordenadas | No. de carné | Horas extra | C.I. | Interno | Rango | Id. Func. | Grupo sang. | Fotocheck | Chaleco No. |
  Tipo sang. | N° de carné | Turma | DPI | Nro. de cobro | N.º de identidad | Hs. extra | C.I. Nro. | C.I. Nº | Correo del suplente |
  Núm. de lámpara | DUI | Permanente o voluntario | Jornales | Curso SCI acreditado | Carné de zona restringida | Tiempos de comida |
  Registro de nómina | Talla de EPP | N° de escalafón | Rentado o voluntario | No. RUE | Horas acumuladas | Régimen (14x7, 5x2) |
  Vacuna antitetánica | Código de bombero | Herramienta que porta | N° de cobro | CUIL | Horas donadas | Notificado (sí / no) |
  Calidad jurídica (planta, contrata) | Nombre del can | Credencial de plataforma | Correo institucional | Curso SCI aprobado |
  Inducción al día | Puntaje de asistencia | Nº do colete | Chave de rede | SIAPE | Aldeia / assentamento | Curso de SCI que possui |
  Hotel | Horas trabalhadas | Tempo de fundo | Nº da bancada | E-mail | C.i. n° | No. de DPI | Jerarquía | Nro. de lámpara | N.º de func.
periods.assignments.unit: >-
  División / Grupo | División | Grupo | Nombre de la división o grupo | Unidad | Nombre del equipo | Div./Gpo. | Sector | Brigada |
  Cuadrilla | Denominación | Identificador de la división | Letra de la división | Grupo funcional | Unidad operativa |
  Nombre de la fuerza de tarea | Equipo de trabajo | Designación del grupo | Elemento orgánico | Escuadra | Pelotón | Destacamento |
  Célula | Componente | Hoja correspondiente a | Asignación para | ¿Qué grupo recibe esta orden? | Agrupación | Frente / división |
  Segmento | Clave del grupo | Contingente | Comisión de trabajo | Grupo destinatario | Subdivisión | Divisão / Grupo | Divisão |
  Nome da equipe | Setor | Unidade | Nome da força-tarefa | Grupamento | Guarnição | Fração | Pelotão | Esquadrão | Frente de trabalho |
  Designação para | Identificação do grupo | Equipe a que se destina | Nombre específico | Nome da equipe ou setor |
  Nombre de la rama, división o grupo | Nombre específico de la rama, división o grupo | Nombre de la unidad |
  Nombre específico de la unidad | Sector / grupo | Frente / setor | Denominación asignada | División o grupo |
  Nombre específico de la división, grupo o fuerza | Denominación de la rama, división o grupo | Nombre del sector o unidad |
  Equipo que recibe la orden | Agrupación de fuerzas | Nombre de la patrulla | Se denomina | Brigada destinataria |
  Identificación del frente | Nombre del frente | División o grupo actuante | Frente de contención | Denominación de la patrulla |
  Grupo de salvamento | Identificación del grupo | Nombre específico del elemento | Sector o división de trabajo | División a su cargo |
  Equipo USAR destinatario | Nombre de la agrupación | Patrulla o grupo | Flanco / división | Nombre del escalón | Grupo operativo |
  Sector (división / grupo) | Nome da divisão ou grupo | Setor de combate | Frente de serviço | Designativo da equipe | Turma |
  Agrupamento funcional | Nome da formação | Divisão / trecho de praia | Equipe destinatária | Setor (Alfa, Bravo, Charlie) |
  Nombre de la rama, grupo o equipo
periods.assignments.branch: >-
  Rama | Nombre de la rama | Rama a la que pertenece | Rama operativa | Rama N.º | Rama funcional | Rama geográfica | Depende de la rama |
  Ramal | Rama de adscripción | Sección / rama | Subsección | Rama superior | ¿De qué rama forma parte? | Brazo operativo |
  Rama jurisdiccional | Clave de rama | Ramo | Seção / ramo | Ramo a que pertence | Subseção | Ramificação | Setor operacional (ramo) |
  Vinculado ao ramo | Ramo de subordinação | Rama de la que depende | Setor (ramo) | Subordinada a la rama | Rama a la que responde |
  Rama correspondiente | Rama a la que reporta | Pertenece a la rama | Subordinada ao ramo | Ramo de atuação | Vinculada a qual ramo
periods.assignments.level: >-
  Posición en la estructura | Nivel | Nivel organizacional | Posición | Tipo de unidad | Nivel jerárquico | Ubicación en el organigrama |
  Marque el nivel | Escalón | Categoría del elemento | Clase de agrupación | Forma de organización | Nivel de mando |
  Seleccione la posición | Estamento | Eslabón de la cadena de mando | Jerarquía | Conformación |
  Indique con una X a qué nivel corresponde | Modalidad de agrupamiento | Estructura SCI | Posição na estrutura | Nível hierárquico |
  Escalão | Tipo de fração | Assinale o nível | Enquadramento no organograma | Forma de agrupamento | Instância organizacional |
  Fuerza de tarea | Equipo de intervención | Recurso simple | Escalón (rama, división, grupo) | Escalão (ramo, divisão, grupo)
assignment.level=task_force: >-
  Fuerza de tarea | Líder de fuerza de tarea | FT | F. de tarea | Fuerza de trabajo | Fuerza operativa | Grupo de tareas mixto |
  Task force | Força-tarefa | Líder de força-tarefa | F. tarefa | Força de trabalho mista
assignment.level=strike_team: >-
  Equipo de intervención | Líder de equipo de intervención | EI | Equipo de ataque | Eq. de interv. | Equipo de choque |
  Equipo de respuesta | Strike team | Equipe de intervenção | Líder de equipe de intervenção | Equipe de ataque | Time de resposta
assignment.level=single_resource: >-
  Recurso simple | Líder de recurso simple | Recurso único | Recurso individual | RS | Rec. sencillo | Unidad independiente |
  Recurso unitario | Recurso simples | Líder de recurso único | Recurso isolado | Recurso avulso
assignment.level=facility: >-
  Encargado | Encargado de instalación | Instalación | Encargado del área de espera | Responsable de base | Administrador de campamento |
  Enc. de ACV | Gestor de helibase | Encarregado | Encarregado de instalação | Gerente da área de espera | Responsável pela instalação
assignment.supervisor.name: >-
  Supervisor | Supervisor de división / grupo | Nombre del supervisor | Jefe de división | Jefe de grupo | Responsable del grupo |
  Supervisa | Sup. Div./Gpo. | Oficial a cargo | Jefe de sector | Encargado de la división | Al mando del grupo | Coordinador del grupo |
  Supervisado por | Titular de la división | ¿Quién dirige el grupo? | Comandante de sector | Nombre de quien ocupa la posición |
  Mando del frente | Supervisor(a) asignado(a) | Líder de la división | Supervisor da divisão / grupo | Nome do supervisor |
  Chefe do grupo | Responsável pela divisão | Comandante do setor | Encarregado da frente | Coordenador do grupo | Supervisionado por |
  Oficial responsável
periods.assignments.work: >-
  Asignaciones de trabajo | Trabajo asignado | Asignación táctica | Trabajo a realizar | Operaciones de control | Misión del grupo |
  Tareas de la división | Descripción del trabajo | Actividades a desarrollar | Acciones por ejecutar | Labores encomendadas |
  Orden de trabajo | Plan de trabajo | Cometido general | ¿Qué debe hacer el grupo? | Faenas del período | Tácticas a emplear |
  Maniobras previstas | Alcance de los trabajos | Misión general | Encargo de la unidad | Responsabilidades del equipo |
  Operaciones planificadas | Trabajos de extinción | Programa de la jornada | Detalle de la asignación | Resultado esperado del trabajo |
  Lo que se debe lograr | Concepto de la operación | Ejecución | Esquema de maniobra | Intervención requerida | Funciones a cumplir |
  Líneas de acción del sector | Quehaceres de la brigada | Deberes del grupo | Tarea principal | Despliegue táctico | Se ordena realizar |
  Metas y tareas de la división | Obras a efectuar | Plan de ataque | Atribuições de trabalho | Designação de tarefas |
  Trabalho a ser realizado | Missão da equipe | Ações a executar | Atividades previstas | Descrição do serviço | Ordem de serviço |
  Operações de controle | Incumbências do grupo | O que a divisão deve fazer? | Escopo dos trabalhos | Emprego tático | Tarefas atribuídas |
  Manobras planejadas | Plano de combate | Encargos da unidade | Providências a cargo do setor | Descrição do trabalho |
  Trabajo por cumplir en el sector | Missão a executar | Trabalho a executar | Trabajo por realizar | Trabajo a ejecutar |
  Tarefas a executar | Trabajos a realizar | Serviço do dia, em linhas gerais | Missão a cumprir | Trabajos por realizar |
  Trabajo por ejecutar en la división | Misión encomendada | Misiones a cumplir | Descripción general de la tarea |
  Labor que debe realizar | Encomienda del período | Resultado que se espera del frente | Misión a cumplir | Alcance del trabajo |
  Descripción de la maniobra | Trabajo que se encarga | Faena general de la división | Trabajo encomendado a la división | Misión |
  Labores a cumplir | Descripción de los trabajos | Tarea general del sector | Trabalho a executar na linha | Escopo do serviço |
  Serviço a ser realizado | Missão geral do grupo | Atribuições do turno | Atividades designadas | Missão do setor |
  Missão / tarefas a executar | Serviço do dia
any.instructions: >-
  Instrucciones especiales | Instrucciones | Indicaciones especiales | Instrucciones para radioperadores | Recomendaciones |
  Consideraciones especiales | Consignas | Disposiciones particulares | Órdenes específicas | Precauciones | Advertencias | Lineamientos |
  Directrices | Pautas de operación | Instr. esp. | Indicaciones al personal | Instrucciones de coordinación | A tener en cuenta |
  Importante | Medidas especiales | Normas de uso de la radio | Disciplina radial | Procedimiento de comunicación |
  Protocolo de transmisión | Reglas para operadores | Orientaciones generales | Directivas adicionales | Avisos a las cuadrillas |
  Cuidados especiales | Prevenciones | Instructivo | Recordatorios | Puntos de atención | ¿Qué debe saber el personal? | Prescripciones |
  Condiciones especiales de trabajo | Restricciones y prohibiciones | Guía para el radiooperador | Criterios de actuación |
  Notas e instrucciones | Mensaje a los operadores | Cómo proceder | Exigencias particulares | No olvidar | Especificaciones para la tarea |
  Sugerencias operativas | Conducta en la red | Se instruye lo siguiente | Consejos al radialista | Instruções especiais | Instruções |
  Orientações | Recomendações | Determinações | Diretrizes específicas | Prescrições diversas | Precauções | Ordens particulares |
  Instruções aos radioperadores | Procedimentos de rádio | Regras de exploração da rede | Atenção | Lembretes | Considerações importantes |
  Alertas à equipe | Cuidados a observar | Normas de conduta | Disposições complementares | Informações especiais | Como agir |
  Orientações especiais | Indicaciones para los operadores | Instrucciones para los operadores | Indicaciones para los radioperadores |
  J. Precauciones e indicaciones especiales | Cuidados e instruções especiais | Disposiciones especiales |
  Orientações especiais aos operadores | Indicaciones generales | Instrucciones de uso de la red | Instrucciones particulares |
  Orientações aos operadores | Consignas particulares | Directivas especiales | Otras instrucciones | Recomendaciones especiales |
  Recomendações e cuidados | Orientaciones para el tráfico por radio | Recomendaciones e instrucciones especiales |
  Instrucciones para el tráfico radial | Directivas para los operadores | Indicaciones generales para el uso de la red |
  Indicaciones especiales para los operadores | Instrucciones para el uso de la radio | Recomendaciones particulares |
  Indicaciones generales para los operadores | Instrucciones especiales para los operadores | Precauciones e indicaciones particulares |
  Procedimentos e orientações de uso | Recomendações especiais | Procedimiento si falla la red | Precauciones y consignas |
  Disciplina de radio | Señales de alerta y demás instrucciones | Indicaciones para la cooperación y la seguridad |
  Qué hacer si se cae la señal | Reglas para el uso de la red | Restricciones y cuidados | Qué hacer en caso de hallazgo |
  Horarios de reporte y normas de uso | Procedimiento radiotelefónico | Directrices particulares | Régimen de trabajo de las estaciones |
  Fraseología y prioridades de llamada | Advertencias al personal | Pautas para reportarse | Disposiciones para el tráfico de mensajes |
  Indicaciones particulares del frente | Disposiciones para el uso de la radio | Normas de tráfico radial |
  Indicaciones SSOMA y especiales | Pautas para modular | Restricciones y advertencias | Qué hacer si cae la señal |
  Recomendaciones a los radioperadores | Protocolo de comunicación | Reglas de disciplina radial | Recomendaciones puntuales |
  Instrucciones al personal de transmisiones | Procedimiento de llamadas y reportes | Recaudos especiales | Restricciones y precauciones |
  Fraseología y disciplina de radio | Pautas de uso | Indicaciones particulares | Advertencias para este flanco | Protocolo de llamada |
  Recomendaciones a los usuarios de radio | Instrucciones de seguridad y señales | Órdenes para la escucha |
  Instructivo para jefes de brigada | Condiciones para ejecutar el trabajo | Órdenes complementarias | Reglas del silencio radial |
  Procedimiento de la red | Disciplina de rede | Como proceder em caso de falha do rádio | Restrições e recomendações |
  Determinações do chefe de operações | Fraseologia e regras de uso | Orientações aos radioamadores | Avisos à turma |
  Cuidados na descontaminação e outras instruções | Recados para quem porta rádio | Procedimentos especiais de chamada |
  Limites e condições para avançar | Orientações específicas | Combinados de comunicação | Normas de exploração |
  Conduta esperada e recomendações | Medidas de coordenação | Diretrizes para uso em área classificada | O que fazer se ficar sem contato |
  Precauciones e indicaciones especiales | Indicaciones para el uso de la red | Instrucciones especiales para el tráfico radial |
  Indicaciones a los operadores | Normas para el uso de la red | Instrucciones a los operadores | Instruções especiais e rotas de fuga |
  Indicaciones en caso de falla de la red | Disposiciones para el uso de la red | En caso de caída de la red
periods.assignments.resources: >-
  Recursos asignados | Recursos | Personal y equipo asignado | Recursos para este período | Medios asignados | Unidades asignadas |
  Cuadrillas | Brigadas participantes | Dotaciones | Fuerzas desplegadas | Estado de fuerza | Composición del grupo | Relación de recursos |
  Personal a cargo | Distribución de equipos | Integración de la división | Material y personal afectado | Listado de móviles |
  Elementos subordinados | Recursos comprometidos | Nómina de equipos | ¿Con qué se cuenta? | Detalle de medios | Pie de fuerza |
  Recursos designados | Recursos alocados | Meios empregados | Equipes | Guarnições empenhadas | Efetivo e viaturas | Relação de recursos |
  Composição da equipe | Quadro de meios | Forças mobilizadas | Recursos atribuídos | Cuadrillas asignadas | Células USAR |
  Fuerzas y medios | Parejas de entrada | Recursos que salen al campo | Brigadas despachadas | Reparto de tareas |
  Distribución del personal | Personal y cisternas | Comisiones desplegadas | Rol de tareas | Socorredores asignados | Patrullas |
  Distributivo de trabajo | Medios puestos a su disposición | Asignación por escuadras | Medios afectados | Equipos en terreno |
  Distribución de cuadrillas | Binomios y dotaciones | Fuerzas asignadas | Escuadras | Guardias asignadas | Naves y equipos de buceo |
  Reparto del personal | Esquadrões designados | Embarcações e equipes alocadas | Distribuição das missões | Pessoal e maquinário |
  Duplas de entrada e apoio | Equipes de resgate | Recursos destacados | Quem faz o quê | Socorros no setor
periods.assignments.resources.id: >-
  Recurso | Identificador del recurso | Unidad | Cuadrilla | Brigada | Equipo | ID | Nombre del recurso | Código | Móvil | Indicativo |
  Clave de la unidad | Número económico | Fuerza de tarea / equipo | Designador | Carro | Máquina | Vehículo | Dotación | Medio | Escuadra |
  Patrulla | Sigla | Denominación | Identif. | Autobomba / cuadrilla | Material mayor | Aeronave / brigada | Embarcación |
  Grupo de trabajo | Nominativo | ¿Qué recurso? | Recurso asignado | N.º de unidad | Pieza | Equipe | Viatura | Prefixo | Guarnição | VTR |
  Nome do recurso | Unidade | Identificação | Meio empregado | Esquadrão | Turma | Força-tarefa / equipe | Embarcação / viatura | Fração |
  Cuadrilla o móvil | Viatura / equipe | Cuadrilla o recurso | Equipe / viatura | Brigada o recurso | Clave del recurso |
  Esquadrão / viatura | Sigla del recurso | Brigada / recurso | Cuadrilla / unidad | Brigada / móvil | Ficha de la unidad |
  Brigada / viatura | Equipe / VTR | Denominación del medio | Código de llamada | ID del recurso | Unidad o yola | Equipo No. |
  Cuadrilla No. | Unidad o volqueta | Cisterna o cuadrilla | Binomio | Móvil Nº | Nave o equipo | Identificador | Máquina ou equipe |
  Dupla | Equipe nº | Cód. do recurso | Abt / aem | Identificação do recurso | Identificador de brigada o equipo | Cuadrilla / recurso |
  Prefixo / esquadrão
periods.assignments.resources.leader: >-
  Líder | Nombre del líder | Responsable | Jefe de cuadrilla | Jefe de brigada | Encargado | A cargo de | Nombre | Al mando |
  Oficial a cargo | OBAC | Jefe de dotación | Capataz | Comandante de la unidad | Cabo de cuadrilla | Coordinador | Nombre y apellido |
  Jefe de equipo | Resp. | Titular | Quién dirige | Referente | Caporal | Mando directo | Cabeza de grupo | Lidera | Persona responsable |
  Jefe de máquina | Patrón de la embarcación | Puntero | Mayordomo | Más antiguo | Dirigido por | Nombre de quien reporta |
  Jefe de patrulla | Nome do líder | Chefe de equipe | Responsável | Comandante da guarnição | Encarregado | Cmt | Chefe de viatura | Nome |
  Nome de guerra | Chefe de esquadrão | Coordenador | Quem comanda | Mais antigo | Liderança | Sob comando de | Nombre del responsable |
  Nombre de la persona responsable | Responsable a su cargo | Jefe / líder | Grado, apellidos y nombres del responsable | Jefe a cargo |
  A cargo (jerarquía y apellido) | Responsable bajo su mando | Grado y nombre del responsable | Chefe da guarnição |
  Responsable (grado y nombre) | Responsable a cargo | Responsable a su mando | Jefe directo | Técnico líder | Cruzrojista al frente |
  Subalterno responsable | Comandada por | Cuadrillero al mando | Jefe de comisión | Rescatista al frente | Servidor a cargo |
  Efectivo al mando | Líder de escuadra | Capataz o patrón | Guía responsable | Quién lo encabeza | Supervisor responsable |
  Subordinado a cargo | Cmt da guarnição | Nome do responsável | Chefe de turma | Capitão da equipe | Ponto focal | Voluntário à frente |
  Responsable bajo su cargo
periods.assignments.resources.position: >-
  Cargo | Posición | Puesto | Cargo del líder | Posición en el SCI | Rol | Función del responsable | Grado / cargo | Puesto que ocupa |
  Rango | Jerarquía | Se desempeña como | En calidad de | Título del puesto | Papel en la estructura | Plaza del jefe | Pos. | Função |
  Posto / graduação | Posição | Função no SCI | Patente | Atua como | Papel do chefe | Puesto que desempeña | Cargo a desempeñar |
  Posición que desempeña | Posición a desempeñar | Cargo que desempeñará | Rol a desempeñar | Puesto a desempeñar | Función a cumplir |
  Función a desempeñar | Cargo que cumple | Rol que desempeña | Posición HazMat | Puesto a cubrir | Papel que cumple | Función que ejerce |
  Rol táctico | Posición que ocupa | Actúa como | Função a desempenhar | Papel do líder | Posición que ocupará | Función que cumple
periods.assignments.resources.task: >-
  Tarea | Asignación | Actividad | Misión | Trabajo asignado | Función a desempeñar | Labor | Acción | Asignación táctica | Faena |
  Cometido | Qué debe hacer | Trabajo a ejecutar | Encargo | Maniobra | Operación | Responsabilidad | Descripción de la tarea |
  Orden impartida | Servicio a prestar | Táctica | Empleo | Comisión | Quehacer | Deberes | Intervención | Objetivo específico | Consigna |
  Se encarga de | Act. a realizar | Tareas encomendadas | Finalidad del recurso | Ejecutará | Trabajo previsto | Dedicado a | Tarefa |
  Missão | Atribuição | Atividade | Designação | Ação a executar | Serviço | Trabalho designado | Incumbência | Emprego | O que fazer |
  Empenho | Manobra | Ordem recebida | Demanda atribuída | Tarea asignada | Tarea encomendada | Misión asignada | Tarea a cumplir |
  Labor a ejecutar | Labor encomendada | Misión táctica | Labor asignada | Tarea a ejecutar | Labor específica | Trabajo encomendado |
  Misión particular | Maniobra asignada | Qué le toca hacer | Orden táctica | Trabajo específico | Actividad a desarrollar |
  Disposición a cumplir | Qué deben hacer | Labor en la línea | Faena asignada | Trabajo a realizar | Designação tática | O que fará |
  Ação atribuída | Atividade atribuída
periods.assignments.resources.location: >-
  Ubicación | Lugar de trabajo | Lugar | Sector | Punto de reporte | Zona asignada | Área de trabajo | Lugar de presentación |
  Localización | Destino | Frente | Sitio | Punto de notificación | Dónde trabaja | Punto de encuentro | Coordenadas | Paraje | Tramo |
  Cuadrante | Flanco | Emplazamiento | Dirección | Se presenta en | Posición geográfica | Predio | Polígono | Punto de desembarque | Ubic. |
  Comunidad / vereda | Barrio o colonia | Muelle / sitio | Nivel / galería | Piso / ala | Escena | Desplegado en | Local | Localização |
  Local de apresentação | Área de atuação | Setor | Ponto de encontro | Frente de serviço | Endereço | Onde atua | Trecho | Quadrante |
  Local de emprego | Talhão | Apresentar-se em | Região | Sitio de trabajo | Local de atuação | Sector de trabajo | Punto de trabajo |
  Punto de reunión | Ponto de apresentação | Punto de presentación | Sitio de presentación | Ponto de desembarque | Zona de trabajo |
  Muelle o patio | Lugar de empleo | Zona (caliente, tibia, fría) | Segmento a rastrear | Lugar donde reportarse | Paraje o batey |
  Finca y lote | Flanco de trabajo | Sector de despliegue | Punto de control | Guía, nivel o tambor | Área a peinar | Calle o tramo |
  Lado del predio | Brecha o paraje | Frente de trabajo | Quebrada o tramo | Bañado o barrio | Piso o cuadrante | Dirección del trabajo |
  Módulo o jaula | Posição geográfica | Zona de trabalho | Lugar de trabalho | Abrigo ou comunidade | Fachada ou pavimento |
  Labor / ubicación | Sector / ubicación
any.people: >-
  N.º de personas | Personas | Cantidad de personal | Personal | Número de integrantes | Dotación | Efectivos | Elementos |
  Total de personas | # pers. | Cant. pers. | Integrantes | Tripulación | Brigadistas | Combatientes | Bomberos | Voluntarios | Miembros |
  ¿Cuántas personas? | Estado de fuerza | Pax | Funcionarios | Rescatistas | Operarios | Trabajadores | Recurso humano | RR. HH. |
  Tamaño de la cuadrilla | Pie de fuerza | Socorristas | N.º de hombres y mujeres | Ocupantes | Agentes | Respondedores | Talento humano |
  Plantilla | Cuántos son | Numérico | Mano de obra | Conteo de personal | Tripulantes | Fuerza efectiva | Nº de pessoas | Efetivo |
  Quantidade de pessoal | Pessoas | Qtd. de integrantes | Componentes | Total de militares | Bombeiros | Tripulação | Qtde. pessoas |
  Membros da equipe | Quantos são? | Servidores | Colaboradores | Contingente | Nº de homens | Tamanho da guarnição | Mão de obra |
  Cant. de personas | No. de elementos a cargo | Núm. de comb. | Cant. de personas a cargo | Núm. de personas | Personal a cargo |
  No. elem. | No. de pers. | Nro. de pers. | N° de efectivos | N° de funcionarios | Cant. de personal | N° pers. | No. de unidades a cargo |
  Cant. de efectivos | Qtde. de brigadistas | No. de elementos | Nro. de efectivos | Núm. de elementos | Cant. de voluntarios |
  Nº de brigadistas | Pers. a cargo | N.° pers. a cargo | Elementos a cargo | Núm. de elem. | No. de unidades (personas) |
  No. de combatientes | Unidades a su mando (personas) | Núm. de integrantes | Cuántos entran | Miembros a bordo |
  Personal que lo acompaña | Núm. de empleados | Total de personal | Fuerzas | Cantidad de hombres | N.° de brigadistas | N° de operarios |
  Funcionarios a bordo | Cant. de rescatistas | Nro. de obreros | Bomberos en dotación | Operadores y ayudantes | N° de componentes |
  Personas a su mando | Numérico de personal | Cant. de combatientes | N° de voluntarios | Socorristas (cant.) | Cant. de obreros |
  Hombres | Combatientes a bordo | Personas a bordo | Cuántos lleva | Funcionarios que trae | Pessoas a bordo | Nº de militares |
  Nº de combatentes | Quantos trabalhadores | Efetivo embarcado | Bombeiros (nº) | Resgatistas | Total de pessoas | Tamanho da equipe |
  Nº de BMs | Operadores (qtde.) | N.º de efectivos
any.notes: >-
  Observaciones | Notas | Comentarios | Obs. | Anotaciones | Información adicional | Aclaraciones | Detalles | Novedades | Otros datos |
  Acotaciones | Apuntes | Nota aclaratoria | Precisiones | Datos complementarios | Observ. | Particularidades | Consideraciones | Varios |
  Glosa | Otros | Salvedades | Información de interés | Algo que agregar | Coment. | Referencias adicionales | Pormenores | Ampliación |
  Texto libre | Indique cualquier otro dato | Notas al margen | Remarcas | Aspectos relevantes | Explicación | Más información |
  Observações | Anotações | Informações adicionais | Detalhes | Complemento | Ressalvas | Outras informações | Apontamentos |
  Esclarecimentos | Considerações | Dados relevantes | Alterações / observações | Diversos | Algo a acrescentar? |
  Punto de reunión, herramienta especial, notas | Punto de reunión, equipo y notas | Equipo especial, transporte, notas |
  Equipo especial y notas | Equipamentos especiais, observações | Obs. / movimentações |
  Punto de presentación, equipo especial, transporte y notas | Material especial / obs. | Equipamentos e observações |
  Herramienta, transporte y notas | Material especial / observações | Equipo especial y observaciones | A tener en cuenta | Limitaciones |
  Limitantes | Estado en que se devuelve y comentarios | Recomendaciones | Observaciones del centro | Historial de movimientos |
  Notas del supervisor | Incidencias | Novedad | Alcances adicionales | Datos adicionales | Para tener en cuenta | Señalamientos |
  A considerar | Detalle adicional | Alcances | Equipamiento y notas | Restrições | Novidades | Lembretes | Lembrete | Limitações |
  Movimentações e observações | Local de apresentação e observações | Equipamentos, transporte e observações |
  Punto de encuentro, equipo especial, notas
periods.assignments.contacts: >-
  Comunicaciones | Contactos | Contactos y frecuencias | Resumen de comunicaciones | Directorio | Teléfonos y radios |
  Comunicaciones de la división / grupo | Enlaces | Medios de contacto | Números importantes | Guía telefónica | Cómo comunicarse |
  Lista de llamadas | Datos de localización del personal clave | Agenda de contactos | Radio y telefonía | Frecuencias del grupo | Comms |
  Teléfonos útiles | Vías de comunicación | Cadena de llamados | Comunicações | Contatos | Contatos e frequências |
  Resumo das comunicações | Lista telefônica | Telefones úteis | Meios de contato | Ligações da equipe | Plano de chamada |
  Aviso y localización | Contactos del operativo | Supervisión | Enlaces de apoyo | Directorio del frente | Comunicarse con |
  Con quién comunicarse | Enlaces del turno | Directorio de la faena | Com quem falar | Contatos úteis | Chefias e contatos | Ligações
periods.assignments.contacts.name: >-
  Nombre | Nombre / función | Contacto | Persona de contacto | A quién llamar | Comunicarse con | Interlocutor | Enlace |
  Nombre y apellido | Destinatario | Corresponsal | Preguntar por | Avisar a | Referente | Nome | Nome / função | Pessoa de contato |
  Falar com | Quem acionar | Ponto focal | Con quién hablar | Militar
periods.channels: >-
  Canales de radio | Uso básico de canales de radio | Distribución de canales | Asignación de frecuencias | Plan de comunicaciones |
  Cuadro de frecuencias | Redes de radio | Tabla de canales | Radiocomunicaciones | Canalización | Malla radial | Matriz de comunicaciones |
  Enlaces radiales | Sistemas y canales | Frecuencias en uso | Esquema de telecomunicaciones | Listado de canales habilitados |
  Programación de radios | Utilización del espectro | Medios de transmisión | Parrilla de frecuencias | Canais de rádio |
  Uso básico dos canais | Quadro de frequências | Distribuição dos canais | Redes de comunicação | Plano de rádio |
  Alocação de frequências | Mapa de canais | Diagrama da rede-rádio | Red de radiocomunicación | Uso básico de canales |
  Asignación de radios | Medios de enlace | Plan de canales | Datos de radio | Enlaces habilitados | Programación de equipos |
  Asignación de la red radial | Red de telecomunicaciones de emergencia | Malla de transmisiones | Programación de handies |
  Plan de frecuencias | Red radioeléctrica | Parrilla de canales | Enlaces | Reparto de handies y frecuencias | Medios de telecomunicación |
  Circuitos | Canalización radial | Plan de bandas | Quadro de redes-rádio | Programação dos rádios | Meios de comunicação do PLEM |
  Frequências da rede de emergência | Plano básico de radiocomunicação | Como cada equipe se comunica |
  Instruções para exploração das comunicações | Matriz de comunicação | Cartão de frequências
periods.channels.system: >-
  Sistema | Sistema / equipo | Banda | Equipo | Tipo de radio | Sistema de radio | VHF / UHF | Medio | Tecnología | Equipo de comunicación |
  Aparato | Plataforma | HF / VHF / satelital | Medio de transmisión | Dispositivo | Troncalizado / convencional | Radio utilizado |
  Portátil / móvil / base | Transceptor | Tipo de enlace | Sist. | Handy / base | Gama | Infraestructura de radio | ¿Con qué equipo? |
  Terminal | Radioteléfono | Sistema / caché | Equipamento | Faixa | Meio de comunicação | Aparelho | HT / móvel / fixo |
  Tecnologia empregada | Faixa de operação | Transceptor utilizado | Sistema / equipamento | Troncalizado ou convencional |
  Equipo o sistema | Sistema o equipo | Banda o sistema | Equipo (VHF, UHF, cel.) | Sistema (VHF, UHF, celular) |
  Medio (VHF, UHF, celular) | Medio (VHF, UHF, satelital) | Tipo de equipo (VHF, UHF, celular) | Equipo / banda | Rede / equipamento |
  Medio (VHF, UHF, flota) | Medio (planta, trunking, móvil) | Medio (vhf, uhf, cel.) | Banda / equipo | Meio (VHF, UHF, celular) |
  Equipo (VHF, HF, cel.) | Banda o equipo | Equipo o sistema (VHF, HF, celular) | Equipo o sistema (VHF, HF, flota) |
  Sistema o equipo (VHF, UHF, celular) | Medio o equipo | Red (Matra, VHF, UHF) | Tipo de equipo | Medio (radio, celular, satelital) |
  Medio técnico | Red (troncalizada / VHF) | Equipo (HF, VHF, satelital) | Medio de enlace | Tecnología (HF, VHF, satelital) |
  Equipo empleado | Sistema / banda | Meio | Rádio, celular ou aplicativo | Recurso de telecom | Vhf / uhf / hf |
  Equipo (VHF, UHF, celular) | Meio (VHF, UHF, satélite)
periods.channels.channel: >-
  Canal | Nombre del canal | N.º de canal | CH | Canal / grupo de conversación | Canal asignado | Talkgroup | Grupo de habla |
  Canal de trabajo | Identificador del canal | Alias del canal | Can. | Memoria | Posición del selector | Canal radial |
  Denominación del canal | Canal principal | Nombre en pantalla | ¿En qué canal? | Sintonizar en | TG | Zona / canal | Dial |
  Etiqueta del canal | Nome do canal | Grupo de conversação | Canal de operação | Canal designado | Grupo de chamada | Memória do rádio |
  Posição no seletor | Identificação do canal | Canal utilizado | Nome no visor | Canal o frecuencia | Nome do canal / grupo |
  Canal / frecuencia | Canal / grupo | Nome da rede | Canal o número | Memoria / CH | Vía o canal | Canal / frec. | Nome do canal / rede |
  Canal o frec. | Canal / frequência | Nombre del canal o talkgroup | Canal marino | Red o dirección de radio | Canal primário | Etiqueta |
  Grupo de conversación | Denominación | Rótulo | Alias | Nombre de la frecuencia | Nombre del enlace | Canal / grupo de conversação |
  Canal a sintonizar | Designação do canal | Canal ou nome do grupo | Apelido do canal
periods.channels.assigned_to: >-
  Asignado a | Asignación | Usuarios | Usuario | Quién lo usa | Utilizado por | Unidad asignada | División / grupo | Grupo usuario |
  Destinado a | Personal asignado | Equipos en el canal | Posición SCI | Responsable | Institución usuaria | Operado por |
  Integrantes de la red | Estaciones | Corresponsales | Participantes | Para uso de | Sección / rama | Asig. a | Brigadas enlazadas |
  Dependencia que lo ocupa | Autorizados | Abonados | Reservado para | ¿Quiénes hablan? | Entregado a | Portador | Lo emplea |
  Puesto usuario | Recursos conectados | Destinatarios | Atribuído a | Designado para | Quem utiliza | Equipe | Atribuição | Alocado para |
  Órgão usuário | Guarnições na rede | Postos da rede | Utilizadores | Divisão / grupo | Sob responsabilidade de | Estações participantes |
  Distribuído a | Equipe usuária | Quién lo utiliza | Quién lo ocupa | Usuario asignado | Afectado a | Lo utiliza | Destino / usuario |
  Cuadrilla o puesto que lo usa | Quién la ocupa | Compañías / unidades usuarias | Puesto o grupo que lo usa | Guarnição usuária |
  Dotación o sector asignado | Dotación o puesto que lo usa | Se asigna a | Equipe atendida | Dotación que lo usa | Usuarios asignados |
  Corporación usuaria | Brigadas que lo ocupan | Estación o buque usuario | Área usuaria | Patrulla o puesto | Cuadrillas enlazadas |
  Dotación usuaria | Quién lo opera | Comisión que lo usa | Compañía o grupo usuario | Proceso o cuadrilla | Vigía o brigada |
  Usuario autorizado | Cordada o base | Quién modula | Dependencia usuaria | Grupo que la usa | Organismo usuario |
  Estaciones corresponsales | Quiénes la ocupan | Atiende a | Setor usuário | Quem usa | Equipe ou secretaria | Fração atendida
periods.channels.location: >-
  Ubicación | Lugar | Zona de cobertura | Sector | Lugar de trabajo | Dónde opera | Área de uso | Localización | Frente | Cobertura |
  Sitio | Ámbito geográfico | Zona de operaciones | Emplazamiento | Instalación | Punto de operación | Territorio | Área atendida |
  Localidad | Se usa en | Región | Paraje | Ubic. | Tramo cubierto | Recinto | Cuadrante | Alcance territorial | Nivel / galería | Local |
  Local de uso | Localização | Área de cobertura | Setor | Abrangência | Onde é usado | Região atendida | Área de atuação |
  Ponto de instalação | Trecho | Frente de serviço | Lugar de operación | Sitio de trabajo | Dónde radica | Puesto o sector |
  Lugar donde opera | Sitio de operación | Puesto donde permanece | Sector de cobertura | Puesto donde opera | Sede o frente |
  Dónde estará | Zona de operación | Nivel de la mina | Onde opera | QTH da estação | Onde está a equipe | Sector de trabajo |
  Local de atuação
periods.channels.function: >-
  Función | Uso | Propósito | Red | Finalidad | Tipo de red | Función del canal | Para qué se usa | Utilización | Empleo |
  Mando / táctica / apoyo | Servicio | Aplicación | Tipo de tráfico | Objeto | Destino de uso | Rol del canal | Uso previsto | Cometido |
  Sirve para | Clase de comunicación | Actividad que soporta | Func. | Utilidad | Função | Finalidade | Rede | Emprego | Utilização |
  Tipo de rede | Para que serve | Destinação | Comando / tática / suporte | Natureza do tráfego | Aplicação | Se emplea para |
  Red (mando, táctica, aire-tierra) | Se utiliza para | Tráfico que cursa | Destinado para | Red (mando, táctica, apoyo) |
  Empleo (tierra-aire, mando) | Se usa para | Rede (comando, tática, terra-ar) | Serve para | Tipo de tráfego | Uso (mando, táctico, apoyo)
added.204: >-
  Turno | Nombre de la guardia | Pronóstico del tiempo | Comportamiento esperado del fuego | Tabla de mareas | Salida y puesta del sol |
  Ruta de evacuación | Zona de seguridad | Vigía designado | Hospital más cercano | Ambulancia de respaldo | Equipo de protección personal |
  Nivel de riesgo | Permiso de trabajo N.º | Horario de comidas | Punto de hidratación | Abastecimiento de combustible | Fuentes de agua |
  Transporte de ida | Hora de recogida | Lugar de pernocte | Croquis del sector | Mapa de referencia | Vías de acceso | Helipunto |
  Apoyo aéreo disponible | Centro de costos | Folio | Orden de servicio N.º | Hora de la charla de seguridad | Hora de relevo |
  Grupo que releva | Supervisor entrante | Avance del turno anterior | Porcentaje de cumplimiento | Trabajos pendientes al cierre |
  Superficie a cubrir | Tipo de vegetación | Pendiente del terreno | Propietario del predio | Población en el área | Sustancia involucrada |
  Lectura de gases | Corredor de descontaminación | Manejo de residuos | Sitios arqueológicos | Señal de retirada | Prioridad |
  Acuse de recibo | Sello | Copias para | Versión del formato | Herramientas requeridas | Viáticos | Intérprete | Altitud |
  Previsão do tempo | Tábua de marés | Rota de fuga | EPI obrigatório | Escala de plantão | Horário das refeições |
  Ponto de captação de água | Hospital de referência | Nº do processo | Croqui da área | Local de pernoite | Horário de rendição |
  Grau de risco | Análise preliminar de risco | Área queimada | Cota do rio | Fauna afetada | Interdição de vias | Destinação de resíduos |
  Carimbo | Ciente da equipe | Diárias | Serviço executado no turno anterior | Materiais a devolver | Señal de evacuación |
  Zona de seguridad y ruta de escape | Hora de alimentación | Viandas | Vías de escape y zonas seguras | Hora de rendição |
  K. Fuente de agua más cercana | Zona de segurança | Combustible autorizado (litros) | Destacamento | Rota de fuga e zona de segurança |
  Fundo | CODEL que apoya | Orden de Op. N° | Trilha de acesso | Fazenda / talhão | Ponto de água | Marmitas e água: local e hora |
  Finca o área protegida | Zonas de seguridad y rutas de escape | Paraje o ejido | Rutas de escape y zonas seguras | Estación de turno |
  Hidrante o toma de agua | Rango | Orden de salida Nº | Hora límite de retorno al campamento | Rota de fuga / zona segura |
  Rotas de fuga e zonas seguras | Punto de reunión en caso de evacuación | Horário e local das refeições | Nivel / labor minera |
  Coordenadas do setor | Zona de seguridad y vía de escape | Punto de reunión si hay evacuación | Talhão / gleba |
  Rotas de fuga e zonas de segurança | ROI nº | N.º de boleta | Compañía de origen | Compañía de turno | Fuente de agua más cercana |
  Estado de la marea | Permiso de trabajo en caliente N.º | Capitán del remolcador | Nivel de marcaje INSARAG | Fase decretada |
  Número ONU | Nivel de traje | Probabilidad de detección | Vertedero autorizado para escombros | Vigía de talud |
  Idioma maya del intérprete | Albergue al que llevar evacuados | Zafra | ZOEDAN | Progresiva del ducto (km) | Memorándum de designación |
  Título minero | Hoja cartográfica | Administración zonal | Hidrante más cercano | Estancia o TCO | Nivel ASR | Índice FWI |
  Punto de anclaje | Sitio de atraque | Hora de pleamar | Permiso de trabajo en caliente N° | Riesgo de avalancha (1 a 5) |
  Orden de trabajo Nro. | Nº ONU | Rodal | Sitio de trabajo (ID INSARAG) | Ingeniero estructural consultado | Alimentador |
  Centro de cultivo | Hora de puesta del sol | Sinal de abandono da área | Zona de segurança mais próxima | Tipo de combustível vegetal |
  Permissão de trabalho nº | Pessoas procuradas | Último ponto avistado | Ordem de serviço nº | Bota-fora autorizado |
  Nível de proteção (A/B/C) | Leitura de gases | Câmara de refúgio | Horário da maré baixa | Destino da fauna oleada |
  Liderança comunitária a procurar | Horário do almoço | Ponto de abastecimento de água | Zona de segurança e rota de fuga |
  Abrigo de apoio | Clave radial | Frente de fogo (km) | Estación que cubre | Guardia | Comité auxiliar | Unidade de conservação |
  Predio / fundo | Aldea o caserío a cubrir | Punto de encuentro ante evacuación | Ponto de encontro em caso de abandono |
  Punto de reunión de emergencia
added.205: >-
  Indicativo de la central | Licencia de operación | Permiso de uso del espectro | Vigencia de la concesión | Repetidoras activas |
  Coordenadas del repetidor | Zonas sin señal | Energía de respaldo | Autonomía del generador | Baterías de repuesto | Punto de recarga |
  Inventario de radios | Radios en préstamo | Técnico de guardia | Radioperador de turno | Horario de pruebas |
  Resultado de la prueba de enlace | Teléfono satelital | Correo del centro de mensajes | Clave de wifi | Proveedor de internet |
  Grupo de WhatsApp | Enlace de videoconferencia | Alfabeto fonético | Código Q | Claves 10 | Santo y seña | Interferencias detectadas |
  Condiciones de propagación | Radioaficionados de apoyo | Ubicación del centro de comunicaciones | Vehículo de comunicaciones |
  Taller de reparación | Folio | Versión del plan | Clasificación de confidencialidad | Lista de distribución | Huso horario | Turno |
  Próxima revisión | Sello | Mensajeros | Outorga da estação | Repetidoras disponíveis | Áreas de sombra | Fonte de energia reserva |
  Baterias sobressalentes | Cautela de rádios | Operador de plantão | Horário dos testes | Telefone via satélite | Senha da rede |
  Suporte técnico | Grau de sigilo | Chave de criptografia | Radioamadores voluntários | Falhas registradas | Gravação das chamadas |
  Operadora de celular | Repetidora em uso | Radios prestados | Autonomia das baterias da repetidora | Repetidora |
  Sitio de atraque / nave | Baterías de recambio | Matrícula funcional | Fazenda / talhão | C.I. |
  Horario de silencio radial por tronadura | Local de recarga das baterias | Teléfono de la cabina de radio |
  Teléfono del cuartelero de guardia | Crachá | Muelle / patio | Costera | Jerarquía | Procedimiento si falla la red principal | Guardia |
  Licencia N° | UEB | Clave del acto | Horas de reporte al coe | Jerarquía y legajo | Horario de reportes | Indicativo de chamada |
  Operador de guardia | Legajo | Município-sede do posto de comando | Fono satelital de respaldo | Estación cabecera |
  Operador(a) de turno en la Central | Indicativo de la base | Medio alterno si falla la repetidora | Medio alterno si cae el repetidor |
  Teléfono de la sala de situación | Expte. interno | Horários de chamada geral | Radios entregados (cantidad) | Cobrade |
  Operador de central de turno | Teléfono de guardia del cuartel | Horários de teste de rádio | Horario de reportes a la central |
  Cuartel de guardia | Teléfono satelital de respaldo | RUT | Boleta de despacho | Teléfono de cabina | Predio / fundo |
  Radioperador en cabina | Zona NMEAD | Radioaficionados de respaldo | Repetidora principal | Hora de prueba de radios |
  Zonas de sombra conocidas | Aviso a los marinos núm. | Variante del plan | Grupo electrógeno de respaldo | Línea directa con torre |
  NOTAM emitido | Palabra clave de emergencia | RPE | Consola de despacho | Terminal portuario | Resolución de autorización MTC |
  MMSI de la estación costera | Licencia de radioaficionado | Habilitación CONATEL | Autonomía de la planta eléctrica | Clave del día |
  Licencia ATT | Orden de trabajo SAP | Título habilitante ARCOTEL | Subestación | Nevado | Clave del rastreador satelital | Expte. N° |
  Licencia ENACOM | Fono de la central | Sectores sin cobertura | Pista en uso | Lugar de recarga de baterías | Horarios de ronda radial |
  Orden de servicio | Permiso CONATEL | Puerto de asiento | Temporada | Clave del wifi de campamento | Estado del cable radiante |
  Citófono de respaldo | Radioclub colaborador | Despachante do COBOM | Mina / complexo | Licença Anatel nº | Ramal da sala de controle |
  Código OACI | Credencial nº | Autonomia das baterias | Pontos de sombra conhecidos | Telefone via satélite da base | Estado do mar |
  Emissora local para avisos à população | Ponto de recarga dos aparelhos | Senha e contrassenha | Link da sala de videoconferência |
  Palavra-código de socorro | Fuso horário adotado | Anexo sala de control | Estación control de la red | Radiooperador de turno |
  Clave del despacho | Operador de guardia en cuartel | Punto de carga de baterías | Expte. Nº | Berço / área | Rádios reserva (qtde.) |
  Operador(a) de central de turno | Ramal de emergência | Seccional | Berço / instalação | Telefone da central de emergência |
  Horarios de reporte a central | Indicativo del pc | Teléfono satelital del PC | Unidad minera | Cuartelero de turno |
  Local de recarga dos HTs | Posto/grad. | Compañía de turno
added.resources: >-
  Combustible | Litros cargados | Kilometraje inicial | Kilometraje final | Horómetro | Horas de vuelo | Autonomía |
  Capacidad del estanque | Caudal de bomba | Metros de manguera | Espuma | Licencia de conducir | Nombre del conductor | Póliza de seguro |
  Revisión técnica | Vencimiento del permiso | Marca | Modelo | Año de fabricación | Color | Número de chasis | Número de serie |
  Código patrimonial | Tracción | Peso | Carga útil | Calado | Eslora | Costo por hora | Tarifa diaria | Importe total | N.º de contrato |
  Orden de compra | Factura | Partida presupuestal | Viáticos | Raciones | Dieta especial | Agua potable | Alojamiento | N.º de carpa |
  Turno | Días trabajados | Horas de descanso | Horas extra | Último día de servicio | Próximo relevo | Grupo sanguíneo | Alergias |
  Vacunas | Aptitud física | Talla | Cursos aprobados | Certificación | Idiomas | Contacto familiar | Edad | EPP completo | Herramientas |
  Presión del cilindro | Dosímetro | Radio entregado | Nivel de batería | Rastreador GPS | Requiere transporte | Rendimiento | Avance (%) |
  Metros de línea construidos | Descargas realizadas | Prioridad | Averías | Último mantenimiento | Canes | Charla de seguridad recibida |
  Firma de enterado | Lámpara N.º | Evaluación de desempeño | Combustível | Hodômetro | Km rodados | Horímetro | CNH | Motorista | Renavam |
  Apólice | Nº de patrimônio | Ano / modelo | Capacidade do tanque | Vazão | Custo diário | Nota de empenho | Nota fiscal | Diárias |
  Marmitas | Pernoite | Escala | Folga | Horas trabalhadas | Tipo sanguíneo | Tamanho do uniforme | Treinamentos | Validade do ASO |
  EPI conferido | Ferramentas | Avarias | Última revisão | Cães de busca | Armamento | Produtividade | Rubrica | Nº do crachá |
  Combustible (L) | Celular del chofer | Água (litros) | Nivel de combustible | Km inicial | ARL | ART / seguro | Hora de relevo |
  Nº de marmitas | Diésel entregado (litros) | Diésel dotado (litros) | CIP | Pernoite (S/N) | N° de pase | Chofer | Galones |
  Litros de agua | Art s/n | Arl / eps | Diésel (litros) | Nro. de ERA | Hora de colación | Gls. comb. | Pernoita? | Piloto |
  Galones de diésel | Combustible (gal) | N° raciones | Nro. de pase | Gasoil (litros) | Pase de planta | Pase de acceso |
  Celular do chefe de equipe | Litros de combustible | Celular do condutor | Teléfono del chofer | Telefone do chefe da equipe |
  Galones de combustible | Km de llegada | Água (L) | Comb. (litros) | Marmitas (qtd.) | Comb. (gal.) | Metros de ronda | Binomios caninos |
  Combustible asignado | Días acumulados en comisión | Tarifa por hora | Minutos de aire | Datum del GPS | Gafete de visitante |
  Orden de trabajo | Herramienta entregada | Núm. de requisición | Otras cualificaciones | Autonomía en días | Viviendas por visitar |
  Galonaje | Color de brazalete | Requiere hospedaje | Espumante (litros) | C.I. del jefe | Brevete del piloto | Diésel cargado (litros) |
  Metros de barrera | Altura (msnm) | Nivel de gasoil | Nro. de salvoconducto | Presión de oxígeno al entrar | Probabilidad de detección |
  Horómetro inicial | m³ por desalojar | Paños de manguera | N° de PECOSA | Días de autosuficiencia | Atajado para cargar agua | Caninos |
  Tecnomecánica vigente | Raciones requeridas | Hora de repliegue | Maquinista | Litros de estanque | VTV vigente | Cota máxima |
  Chapas a repartir | Vale de gasoil | Nivel de traje | Presión del ERA | Pase PBIP | Rotación cada (min) | Usuarios sin suministro |
  Lleva cadenas | Toneladas de sal | Profundidad autorizada | Yacaré, víboras u otra fauna vista | Horas de vuelo remanentes |
  Nota de remisión | Cupo de combustible (L) | Nº de EPR | Ferramental | Horímetro inicial | Diesel abastecido (L) | Metros de barreira |
  Cão de busca | Dias já trabalhados | Precisa de pernoite? | LGE trazido (L) | Pressão do cilindro | Valor da diária | Pedido de compra |
  Água no tanque (L) | Autonomia do respirador | Telefone do dono | Assinou termo de voluntário? | Horas voadas | Kits a levar |
  Linhas armadas | Checklist de segurança aprovado | Nº do cartão T | Diésel entregado (L) | Cía. | Celular del conductor | Comb. (gls.) |
  Pase de plataforma | N° de IPERC | Nome do motorista | Combustible cargado (L) | Telefone do chefe | Celular do chefe | N.° de PETAR |
  Km al ingreso | Km al egreso | Km rodado | Celular do líder | Vale de gasolina | Diésel dotado (L)
added.channels: >-
  Tono | Subtono CTCSS | Código DCS | Tono RX | Tono TX | Desplazamiento | Ancho de banda | Potencia (W) | Modulación | Código de color |
  Ranura de tiempo | NAC | Cifrado | Repetidora | Altura de antena | Polarización | Ganancia | Canal alterno | Frecuencia de respaldo |
  Horario de escucha | Intervalo de reporte | Calidad de señal | Última prueba | Estado del enlace | Prioridad | N.º de licencia |
  Titular de la concesión | Cantidad de radios | Número de serie | Baterías | Silenciador | Se graba | Costo del alquiler | Escaneo |
  Fecha de devolución | Subtom | Offset | Largura de banda | Potência | Criptografia | Canal reserva | Horário de escuta |
  Intensidade do sinal | Teste realizado | Validade da outorga | Nº de patrimônio | Qtd. de rádios | Alimentação elétrica |
  Azimute da antena | Modo analógico / digital | Serial del radio | Radios entregadas | Cerro repetidor | Qtde. de rádios | Cant. equipos |
  Señal distintiva | N° de radios | Qtde. de HTs | Indicativo de llamada | No. de radios | ¿Cubre interior mina? | Torre | Repetidor |
  Radios entregados | Cant. handies | Qtde. de HT | Cobertura interior mina | Distintivo de llamada | Portátiles entregados |
  Cant. de radios | Indicativo de chamada | Cant. portátiles | Handies entregados | Torre de enlace | No. de serie | Baterías de repuesto |
  MMSI | Frecuencia de reserva | Encriptado | Permiso IFT | Nro. de handies entregados | Prueba de enlace OK | Panel solar |
  Marca y modelo | Canal de alternativa | Autonomía de respaldo (h) | Repetidor que enlaza | ID de radio | Prefijo CX | Qtd. de HTs |
  Rádio à prova de explosão? | Teste realizado às | Alcance (km) | Rptr. | Sitio de repetición | Pot. (W) | Radios entreg. | Batería |
  Indicativo
periods.medical.stations: >-
  Puestos de atención médica | Instalaciones de asistencia médica | Estaciones de ayuda médica | Puestos de primeros auxilios |
  Puestos de socorro | Unidades médicas en el incidente | Puestos médicos avanzados | Asistencia sanitaria en el lugar |
  Puntos de atención prehospitalaria | Módulos de estabilización y clasificación | Áreas de concentración de víctimas | Carpas sanitarias |
  Enfermerías de campamento | Tópicos de campaña | Postas en terreno | Dispositivo sanitario en escena | Atención en sitio |
  Salas de primeros auxilios en faena | Botiquines y puntos de curación | PMA instalados | Instalaciones médicas requeridas o adicionales |
  Consultorios provisionales | Cobertura de salud en la zona de operaciones | ¿Dónde recibir primeros auxilios? | Dispensarios temporales |
  Nidos de heridos | Toldos de auxilio desplegados | Servicios médicos del campamento base | Casetas de socorristas |
  Estructuras de sanidad habilitadas | Primer escalón sanitario | Postos de atendimento médico | Postos de primeiros socorros |
  Instalações de assistência médica no incidente | Estações de auxílio médico | Postos médicos avançados | Tendas de atendimento |
  Ambulatórios de campanha | Pontos de apoio de saúde | Enfermarias do acampamento | Atendimento na cena |
  Áreas de concentração de vítimas | Bases de APH no local | Estrutura de saúde montada na ocorrência |
  Barracas de triagem e estabilização | Carpas de atención | Enfermerías | Atención en campamento y línea | Puestos médicos de campaña |
  Clínicas de rehabilitación del bombero | Consultorios a bordo | Estaciones de primera ayuda | Dónde se atiende al respondedor |
  Postas instaladas en el lugar | Carpas de atención prehospitalaria | Dispensarios | Sanidad en el lugar | Puntos de APH |
  Oferta móvil desplegada | Estaciones de rehabilitación y auxilio | Postas sanitarias | Policlínicos de faena | Asistencia en el sitio |
  Refugios con servicio médico | Puntos de rehabilitación de bomberos | Consultorios de planta | Policlínicas de campaña |
  Atención en campamento | Postos de atendimento na cena | Ambulatórios da planta | Primeiros socorros nos acampamentos |
  Posto médico avançado | Instalações de saúde no teatro de operações | Enfermarias do terminal | Pontos de saúde para as equipes |
  Atendimento a bordo | Recursos internos de saúde | Apoio de saúde junto às equipes
periods.medical.ambulances: >-
  Ambulancias | Servicios de ambulancia | Transporte | Transporte sanitario | Medios de traslado | Ambulancias del incidente |
  Unidades de traslado de pacientes | Vehículos de emergencia médica | Móviles sanitarios | Recursos de evacuación |
  Transportación terrestre de lesionados | Ambulancias disponibles | Flota asistencial | Unidades prehospitalarias asignadas |
  Prestadores de traslado | Parque de ambulancias | Medios para evacuar heridos | Transporte asistencial básico y medicalizado |
  Carros de rescate y ambulancias | Noria de evacuación | ¿Con qué se traslada? | Movilización de accidentados | Móviles en apresto |
  Transporte aéreo o terrestre | Unidades de soporte vital | Empresas de emergencias móviles | Dotación vehicular de sanidad |
  Rodados para derivaciones | Serviços de ambulância | Transporte de vítimas | Viaturas de resgate | Meios de remoção |
  Unidades móveis de saúde | Veículos de socorro | Frota de atendimento pré-hospitalar | Recursos para evacuação de feridos |
  VTRs de APH empenhadas | UTIs móveis de prontidão | Remoções terrestres | Ambulancias de la unidad minera |
  Unidades del 9-1-1 y privadas | Traslado terrestre | Medios de evacuación | Ambulancias y pangas | Unidades de soporte |
  Ambulancias en muelle | Transportación | Con qué se le traslada | Ambulancias en apronte | Transporte asistencial |
  Vehículos de soporte vital | Ambulancias de retén | Unidades de traslado | Ambulancias terrestres y fluviales |
  Movilidades de evacuación | Ambulancias SAMU y de apoyo | Ambulancias en prevención | Móviles SAMU y particulares |
  Vehículos de evacuación | Emergencias móviles | Ambulancias a disposición | Ambulancias en el lugar | Área protegida y traslados |
  Medios de traslado sanitario | Rescate terrestre | Ambulâncias à disposição | Remoção de acidentados |
  Veículos para evacuação de feridos | Unidades móveis | Ambulâncias do município | Traslado em terra | Resgate móvel |
  Ambulanchas e ambulâncias
periods.medical.hospitals: >-
  Hospitales | Hospitales de referencia | Centros asistenciales | Hospitales de derivación | Centros de salud cercanos | Red hospitalaria |
  Establecimientos de salud | Instituciones de asistencia médica | Clínicas y hospitales | Centros receptores | Nosocomios |
  Unidades hospitalarias de apoyo | IPS de remisión | Sanatorios | Casas de salud | Efectores de la zona | Directorio hospitalario |
  Recintos asistenciales más próximos | Servicios de urgencia de la región | Destinos de evacuación | ¿A dónde llevar a los heridos? |
  Atención de segundo y tercer nivel | Mutuales y clínicas en convenio | Derivación de pacientes | IPRESS de referencia |
  Prestadores para internación | Centros para canalizar lesionados | Atención definitiva | Policlínicos y hospitales de respaldo |
  Salas de emergencia alertadas | Infraestructura hospitalaria disponible | Hospitais | Hospitais de referência | Rede hospitalar |
  Unidades de saúde próximas | Prontos-socorros | Hospitais de retaguarda | Estabelecimentos para encaminhamento | UPAs e hospitais |
  Portas de entrada de urgência | Clínicas credenciadas | Unidades receptoras de vítimas | Para onde encaminhar os feridos? |
  Grade de referência hospitalar | Serviços de pronto atendimento conveniados | Clínicas y hospitales de envío | Centros de referimiento |
  Unidades hospitalarias | Hospitales más cercanos | Unidades de referencia | Centros médicos de la CCSS y el INS | Hospitales en tierra |
  Salas de emergencia | Adónde se le lleva | Nosocomios de referencia | IPS receptoras | Hospitales para transferencia |
  Centros de derivación | Establecimientos para referencia | Hospitales alertados | Red asistencial | Efectores de derivación |
  Clínicas y hospitales de bajada | Puertas de emergencia | Centros de referencia | Hospitales de cabecera | Dónde derivar |
  Centros de internación | Centros de segundo y tercer nivel | Servicios de urgencia cercanos | Rede credenciada | Para onde encaminhar |
  Portas de entrada | Evacuação hospitalar da tropa | Prontos-socorros e UPAs | Hospitais da região | Hospitais em terra |
  Atendimento externo | Referência na sede ou capital
periods.medical.stations.name: >-
  Nombre | Puesto | Nombre del puesto | Estación médica | Instalación | Puesto de socorro | Unidad médica | Denominación |
  Identificación del PMA | Punto de atención | Carpa | Módulo | Tópico | Posta | Enfermería | ACV / UM | Designación del puesto sanitario |
  Indicativo de la estación | Sala de primeros auxilios | Consultorio de campaña | ¿Cuál puesto? | Nome | Posto | Nome do posto médico |
  Estação de atendimento | Instalação | Tenda | Ambulatório | Identificação da base | Ponto de socorro | Nombre del punto |
  Identificación del puesto | Punto médico | Clínica | Consultorio | Estación | MEC | Dispensario | Puesto sanitario | PMA o módulo |
  Policlínico | Identificación | Refugio | Punto | Instalación sanitaria | Policlínica | Estación de salud | Identificação | Enfermaria |
  UBS ou tenda | Local de atendimento | Sala / posto de enfermagem | Polo-base ou barco-hospital | Recinto
periods.medical.ambulances.name: >-
  Nombre | Ambulancia | Servicio de ambulancia | Unidad | Móvil | Vehículo | Nombre del servicio | Número económico | Indicativo |
  Identificación de la unidad | Empresa | Proveedor | Prestador del traslado | Institución / ambulancia | Código del móvil |
  Medio de transporte | Recurso | Clave de la ambulancia | Interno | Carro | Denominación | Entidad que la aporta | Ficha de la unidad |
  Sigla | Nome | Viatura | Prefixo | VTR | Serviço de remoção | Veículo | Unidade de resgate | Órgão / viatura |
  Identificação da ambulância | Prestadora | Unidad (clase y tipo) | Serviço de ambulância | Clase y tipo | Serviço / viatura |
  Unidad / institución | Serviço / prefixo | Móvil / empresa | Clase y tipo de unidad | Clase y tipo de movilidad |
  Ambulancia / corporación | Unidad / corporación | Unidad / entidad | Móvil / entidad | Ambulância / ambulancha | Móvil (clase y tipo) |
  Ambulancia (clase y tipo) | Ambulancia / organismo | Ambulância / prestador | Unidad / proveedor | Clase y tipo de móvil |
  Corporación / unidad | Unidad / casa a la que pertenece | No. económico | Ambulancia o camioneta | Prestador del servicio |
  Compañía de ambulancias | Vehículo de traslado | Prestador / móvil | Código de la alfa | Unidad y tipo | Ambulancia N° |
  Vehículo o deslizador | Clase y tipo de ambulancia | Móvil No. | Denominación de la unidad | Siglas de la unidad | Clase de unidad |
  Vehículo y tipo | Proveedor del móvil | Classe e tipo | Prefixo da ambulância | Ur / asu | Operadora | Meio de remoção |
  Viatura / prestador | Ambulância / empresa | Móvil / prestador | Viatura / empresa | Viatura / serviço | Prestador y tipo de unidad
periods.medical.hospitals.name: >-
  Nombre | Hospital | Nombre del hospital | Centro asistencial | Establecimiento | Institución | Clínica | Centro de salud | Nosocomio |
  Hospital / clínica | IPS | Sanatorio | Casa de salud | Unidad hospitalaria | Centro receptor | Efector | Recinto | IPRESS | EESS |
  Prestador | Policlínico | Entidad de remisión | Centro médico de derivación | Razón social | Nome | Nome do hospital | Unidade de saúde |
  Estabelecimento | Pronto-socorro | Hospital / UPA | Instituição | Unidade de referência | Casa de saúde | Serviço receptor |
  Retaguarda hospitalar | Hospital o clínica | Clínica u hospital | Hospital o centro de salud | Instalación de salud |
  Hospital o sanatorio | Establecimiento de salud | Clínica IMSS o particular | Unidad de salud | Centro médico | Institución médica |
  Hospital o CDT | Hospital nacional o sanatorio | Hospital, CDI o clínica | Unidad receptora | E.S.E. o clínica | Nombre del EE. SS. |
  Sanatorio u hospital | Posta, SAR u hospital | CESFAM u hospital | Serviço de saúde | Nome da unidade | Hospital conveniado |
  Hospital de retaguarda | IPS / Hospital | Hospital o mutualista | Hospital o policlínica
facility.location: >-
  Ubicación | Dirección | Localización | Lugar | Ubicación geográfica | Domicilio | Coordenadas | Base | Sitio | Dónde se encuentra |
  Latitud / longitud | Emplazamiento | Punto de estacionamiento | Posición | Municipio | Localidad | Calle y número | Sector | Comuna |
  Señas | Apostada en | Zona de parqueo | Instalado en | Georreferencia | Ciudad / barrio | Punto de espera | Sede | Paraje | Situado en |
  Colonia | Ubic. | Endereço | Localização | Local | Onde fica | Coordenadas geográficas | Ponto de estacionamento | Logradouro |
  Bairro / cidade | Posicionamento | Baseada em | Ponto de referência | Rua e número | Lat./Long. | Montado em | Base o punto de espera |
  Ponto de parada | Referencia de ubicación | Sitio de estacionamiento | Lugar de parqueo | Dirección / zona | Base o ubicación |
  Onde fica baseada | Dirección y comuna | Señas exactas | Ciudad y dirección | Dirección por señas | Dónde se ubica |
  Sitio donde se ubica | Ubicación / referencia | Punto de parqueo | Lugar de espera | Base / apostadero | Base / ubicación |
  Nivel o rampa | Cantón o caserío | Punto donde está instalada | Punto de cobertura | Sector y ciudad | Nave o edificio | Dónde pernocta |
  Barrio o comunidad | Comité de procedencia o ubicación | Cantón | Cubierta | Muelle de espera | Ciudad y domicilio | Dirección física |
  Pueblo | Referencia para llegar | Zona y avenida | Parada | Zona y calle | Implantada en | Dirección referencial |
  Nivel o labor donde está | Ciudad | Parroquia y dirección | Campamento o plataforma | Muelle o parqueadero | Dónde aguarda |
  Coordenadas o referencia | Municipio y dirección | Base de salida | Distrito y dirección | Punto de ubicación | Estacionamiento |
  Avenida o sector | Nivel o campamento | Punto de apostamiento | Distrito | Esquina | Sale desde | Instalada en | Coordenada UTM |
  Punto de encuentro con ambulancia | Prédio / área | Cidade | Base descentralizada | Montada em (local) | Ponto-base | Logradouro e nº |
  Situada em | Bairro | Rua | Fica parada em | Convés | Aguarda em | Lat./long. ou endereço | Setor da usina | Garagem |
  Como chegar (endereço) | Atracado / sediado em | Porto de espera | Comuna y dirección | Onde está baseada
facility.responsible: >-
  Responsable | Encargado | Médico a cargo | Nombre del responsable | Persona de contacto | Responsable y forma de contacto |
  Jefe del puesto | Médico de turno | Conductor | Paramédico a cargo | Enfermero responsable | Chofer | Jefe de tripulación | Operador |
  Director | Coordinador | Jefe de guardia | A cargo de | Titular | Referente | Enlace hospitalario | Líder | Piloto | Motorista | Doctor |
  Facultativo | TUM responsable | Jefe de urgencias | Quién atiende | Al mando | Jefe de dotación | Supervisora de enfermería |
  Profesional tratante | Punto focal | Resp. | Responsável | Médico responsável | Encarregado | Plantonista | Condutor | Chefe de equipe |
  Comandante da guarnição | Enfermeiro de plantão | Pessoa de contato | Diretor clínico | Coordenador | Socorrista líder |
  Chefe da viatura | Quem responde | Aos cuidados de | Tripulante a cargo | Piloto o responsable | Condutor responsável |
  TENS o enfermero a cargo | Persona encargada | Médico de guardia | Operador a cargo | Con quién coordinar | Encargado(a) |
  Paramédico responsable | Conductor responsable | Director(a) | AEM a cargo | Médico embarcado | Persona de enlace | Enfermero(a) jefe |
  Profesional a cargo | Médico de enlace | Galeno o paramédico encargado | Jefe de la unidad | Sanitario de turno |
  Director o jefe de guardia | Coordinador de referencias | Paramédico jefe | Profesional de turno | Conductor a cargo | Médico receptor |
  Licenciado/a a cargo | Cirujano de compañía a cargo | Nurse encargada | Socorrista encarregado | Motorista responsável |
  Chefe do plantão | Oficial de saúde | Profissional de referência | Piloto responsável
facility.service: >-
  Tipo de servicio | Servicio que presta | Servicios | Tipo de atención | Especialidades | Nivel de atención | Capacidad resolutiva |
  Nivel de complejidad | Prestaciones | Atención que brinda | Cartera de servicios | Asistencia ofrecida | Cuidados disponibles |
  ¿Qué atiende? | Función | Alcance asistencial | Categoría | Tratamientos que realiza | Oferta médica | Portafolio |
  Servicio que prestaría | Modalidad de asistencia | Procedimientos que efectúa | Patologías que recibe | Grado de resolución |
  Apoyo que proporciona | Competencia clínica | Auxilios que otorga | Casos que puede tratar | Perfil asistencial | Cobertura médica |
  Tipo de atendimento | Serviços prestados | Especialidades atendidas | Nível de complexidade | Assistência oferecida | O que atende |
  Capacidade de atendimento | Referência em | Cuidados prestados | Finalidade | Perfil de atenção | Procedimentos realizados |
  Porte / habilitação | Socorro que oferece | Servicio que brinda | Atendimento oferecido | Atención que presta | Atendimento prestado |
  Especialidades disponibles | Servicio que otorga | Servicio que otorgaría | Servicios con que cuenta | Capacidad de atención |
  Servicio contratado | Servicios que ofrece | Tipo de traslado que hace | Alcance del servicio | Prestación | Servicios disponibles |
  Servicios habilitados | Especialidades de guardia | Uso previsto | Servicio que cubre | Atenciones que da | Apoyo que presta |
  Cobertura que da | Qué resuelve | Missão prevista | Capacidade de atendimento (tipo) | Tipo de serviço | Clínicas disponíveis |
  O que oferece | Recursos que tem | Procedimentos que realiza | Perfil assistencial | Especialidades con que cuenta | Serviço prestado
periods.medical.stations.paramedics: >-
  Paramédicos | ¿Cuenta con paramédicos? | Paramédicos en sitio | Personal paramédico | Paramédicos sí / no | ¿Hay TUM? |
  Técnicos en emergencias médicas | Con personal prehospitalario | Presencia de socorristas | Dotado de paramédico | ¿Tiene TENS? |
  Tecnólogo APH presente | Dispone de emergencistas | TEM | Atendido por técnicos en urgencias | Paramédico de guardia | Param. |
  Possui paramédicos? | Socorristas no local | Paramédicos sim / não | Há equipe de APH? | Conta com resgatistas |
  Técnicos em emergência presentes | Tem socorrista? | Guarnecido por paramédico | ¿Tiene paramédicos? | ¿Cuenta con paramédico? |
  Há socorristas? | ¿TUM? Sí / No | Con paramédico | Há paramédico? | Tem socorrista? (S/N) | ¿Hay paramédico? | ¿Paramédico? (Sí/No) |
  Há socorrista no local? | Há socorrista? | Socorrista (S/N) | Há socorristas? (S/N) | Há socorristas no local? | ¿Hay paramédicos? |
  Con TUM en sitio | Paramédicos presentes | Paramédico permanente | Con TSU en emergencias | ¿Cuenta con TENS o paramédico? |
  Con personal paramédico | Equipe de APH presente | Paramédico embarcado | Conta com técnico de emergência | Socorristas? (S/N) |
  Há socorrista? (S/N) | Há paramédicos? | Socorrista no local (S/N)
periods.medical.ambulances.life_support: >-
  Nivel de servicio | Soporte vital | Básica / avanzada | SVB / SVA | Tipo de ambulancia | ALS / BLS | TAB / TAM | Nivel de soporte |
  Medicalizada o básica | Clase de unidad | Tipo I, II o III | Complejidad del móvil | Traslado simple / terapia intensiva |
  Apoyo vital avanzado o básico | Suporte de vida | USB / USA | Suporte básico ou avançado | SBV / SAV | Tipo de viatura |
  Simples remoção / UTI | Nível de suporte | Suporte (USA ou USB) | Soporte básico o avanzado | Soporte vital (SVB / SVA) |
  Suporte (USA/USB) | USA ou USB | Soporte (básico / avanzado) | Soporte vital (básico / avanzado) | Nível (USA / USB) |
  Suporte (USB / USA) | Nivel de atención (básica, avanzada) | Equipamiento (básico o cuidados intensivos) | SVB o SVA |
  Nivel de soporte vital | Equipamiento (básico / avanzado) | Soporte (SVB / SVA) | M1 básica / M2 avanzada | Nivel asistencial |
  Básica ou UTI móvel | Sav / sbv | Tipo de suporte de vida | Tipo B ou tipo D | Suporte (básico/avançado) | Suporte (USB ou USA) |
  Nivel de atención | Nivel (SVB / SVA)
periods.medical.hospitals.ground_time: >-
  Tiempo por tierra | Tiempo de traslado terrestre | Terrestre | Tierra | Tiempo de viaje | Minutos por carretera | Tiempo en ambulancia |
  Duración del recorrido | Tiempo estimado de llegada | Demora por ruta | Trayecto en vehículo | ¿Cuánto se tarda por camino? |
  ETA terrestre | Desplazamiento vial | Horas de manejo | Min. en auto | Tránsito por superficie | Tempo por terra | Tempo de deslocamento |
  Via terrestre | Tempo rodoviário | Minutos de carro | Duração do percurso por estrada | Trajeto de viatura |
  Tempo de viagem de ambulância | Por tierra | Por terra | Minutos por tierra | Minutos por ruta | Minutos por terracería |
  Tiempo en vehículo | Duración por carretera | A cuántos minutos queda | Demora por tierra | Minutos por vía |
  Tiempo de viaje en movilidad | Horas por carretera | Recorrido en ambulancia (min) | Horas por camino | Ruta (min) |
  A cuántos minutos en vehículo | Por carretera (min) | Tiempo de viaje terrestre | Tempo por estrada | Minutos de ambulância |
  Tempo de viagem de carro | Duração do percurso rodoviário | Tempo por terra (min) | Tempo via terrestre
periods.medical.hospitals.air_time: >-
  Tiempo por aire | Tiempo de vuelo | Aéreo | Aire | Tiempo de traslado aéreo | Minutos en helicóptero | ETA aérea |
  Duración del viaje en aeronave | Demora vía aérea | ¿Cuánto tarda volando? | Tempo de voo | Tempo por ar | Deslocamento aéreo |
  Minutos de helicóptero | Trajeto por aeronave | Por aire | Por ar | Via aérea | Tiempo en helicóptero | Duración en vuelo |
  Minutos de vuelo | Helicoportado | Horas en avioneta | Helicóptero (min) | En aeronave (min) | Pelo ar | Horas de voo até lá
periods.medical.hospitals.trauma_center: >-
  Centro de trauma | Trauma | Unidad de trauma | ¿Atiende trauma? | Traumatología | Centro traumatológico | Shock trauma |
  Recibe politraumatizados | Sala de choque | Nivel de trauma | Cuenta con cirugía de trauma | Manejo de traumatismos graves | Shock room |
  Apto para politrauma | Referência em trauma | Centro de traumatologia | Atende politraumatizados? | Possui serviço de trauma |
  Trauma sim / não | Ortopedia e trauma | Ref. em trauma? (S/N) | Traumatológico | Sala de shock y trauma | Shock room de trauma |
  Recebe politraumatizado | Trauma shock
periods.medical.hospitals.burn_center: >-
  Unidad de quemados | Centro de quemados | Quemados | ¿Atiende quemaduras? | Pabellón de quemados | Tratamiento de quemaduras |
  Recibe gran quemado | Sala para quemados | Caumatología | Cuenta con servicio de quemados | Manejo de lesiones térmicas |
  Quemados sí / no | U. quem. | Centro de queimados | Queimados | CTQ | Trata queimaduras? | Unidade de tratamento de queimados |
  Ala de queimados | Referência para grande queimado | U. quemados | Área quem. | Atende queimados? | Sala de quemados | Atiende quemados |
  Recibe quemados | Área de quemados | Centro de quemaduras | Sala de caumatología | Gran quemado | Trata grande queimado | Trata queimados
periods.medical.hospitals.helipad: >-
  Helipuerto | ¿Cuenta con helipuerto? | Helipunto | Helisuperficie | Zona de aterrizaje | Plataforma para helicóptero | Helipad |
  ¿Puede aterrizar un helicóptero? | Punto de posada | Acceso aéreo | Heliponto | Possui heliporto? | Área de pouso | ZPH |
  Recebe aeronave? | Heliponto? (S/N) | Helipuerto (Sí/No) | Helipuerto (S/N) | Puede aterrizar helicóptero | Pista para helicóptero |
  Lugar de aterrizaje (sí / no) | Admite helicóptero | Pouso de helicóptero | Helideque | Tem heliponto
periods.medical.notes: >-
  Observaciones | Procedimientos de emergencia médica | Procedimientos especiales | Notas | Comentarios | Información adicional |
  Instrucciones médicas | Indicaciones generales | En caso de accidente | ¿Qué hacer si un brigadista se lesiona? |
  Protocolo de atención al personal herido | Recomendaciones | Procedimiento de evacuación médica | Pasos a seguir ante una lesión |
  Consideraciones sanitarias | Actuación ante bombero caído | Cómo solicitar auxilio | Flujo de atención y derivación | Aclaraciones |
  Disposiciones complementarias | Pautas para accidentados | Incidente dentro del incidente | Conducta ante enfermedad súbita |
  Cadena de socorro | Anotaciones | Lineamientos para urgencias de combatientes | Medidas si un rescatista resulta afectado |
  Aviso y extracción de lesionados | Otros datos de interés | Instructivo de accidente laboral | Consignas particulares | Novedades |
  Acciones inmediatas por baja de un respondedor | Advertencias | Activación de MEDEVAC | Secuencia de notificación de heridos |
  Precisiones | Obs. | Observações | Procedimentos de emergência médica | Procedimentos especiais | Informações complementares |
  Orientações gerais | Em caso de acidente com a equipe | O que fazer se alguém se ferir? | Conduta para bombeiro ferido |
  Instruções de atendimento | Recomendações de saúde | Fluxo de acionamento do socorro | Anotações | Providências em caso de mal súbito |
  Como pedir resgate | Considerações finais | Rotina de remoção de acidentados | Prescrições diversas | Indicaciones adicionales |
  Procedimentos em caso de acidente com a equipe | Procedimentos especiais de emergência | Procedimiento en caso de emergencia médica |
  Conduta em caso de acidente com a equipe | Notas adicionales | Procedimiento ante un brigadista lesionado |
  Procedimiento en caso de urgencia médica del personal | Procedimiento ante accidente del personal |
  Procedimentos especiais em emergência médica | Notas complementarias | Procedimentos especiais de emergência médica |
  Procedimiento en caso de accidente de un respondedor | Conduta em caso de acidente | Otros antecedentes |
  Procedimiento en caso de un socorrista lesionado | Notas e indicaciones médicas | Indicaciones en caso de accidente de un respondedor |
  Procedimiento en caso de accidente del personal | Procedimentos em caso de emergência médica | Procedimentos médicos especiais |
  Procedimiento a seguir si se lesiona un respondedor | Procedimiento en caso de emergencia médica del personal |
  Indicaciones en caso de accidente del personal | Procedimentos em emergência médica |
  Indicaciones en caso de emergencia médica del personal | Cómo proceder si se lesiona un cuadrillero | Otras disposiciones médicas |
  Protocolo ante un voluntario herido | Pasos para evacuar a un combatiente | Orientaciones adicionales |
  Indicaciones de hidratación y atención | Secuencia de desembarco del lesionado | Procedimientos especiales de emergencia médica |
  Información médica complementaria | Conducta ante un bombero lesionado | Indicaciones médicas complementarias |
  Flujo de evacuación del accidentado | Protocolo MEDEVAC | Otras previsiones sanitarias | Ruta de atención del voluntario accidentado |
  Consideraciones finales | Pasos en caso de funcionario intoxicado | Procedimiento ante un brigadista accidentado |
  Aclaraciones sanitarias | Otras indicaciones médicas | Conducta ante golpe de calor u otra urgencia |
  Cómo evacuar a un rescatista herido | Notas del departamento médico | Pasos a seguir con un intoxicado | Flujo de atención de accidentes |
  Procedimento para picadas, queimaduras e exaustão | Fluxo de atendimento a urgências | Outras orientações de saúde |
  Protocolo de emergência médica | Notas do serviço médico | Cuidados com malária e demais avisos |
  Procedimiento ante emergencia médica del personal | Notas adicionales / procedimiento en caso de accidente |
  Procedimiento en caso de rescatista lesionado | Procedimentos e observações | Procedimientos y notas adicionales |
  Procedimiento ante una emergencia médica | Procedimiento ante un accidente del personal | Procedimiento en caso de personal lesionado |
  Procedimiento ante un rescatista lesionado y otras notas | Procedimentos e informações complementares | Otras indicaciones
periods.medical.air_rescue: >-
  Se utilizan aeronaves para rescate | Rescate aéreo | Evacuación aeromédica | Uso de medios aéreos | ¿Se usará helicóptero? |
  Ambulancia aérea | Aeroevacuación | Marque si emplea recursos de aviación | Apoyo aéreo para traslados | MEDEVAC aéreo |
  Helitransporte sanitario | Extracción helitransportada | Requiere aeronave | Avión sanitario previsto | Helirrescate | EVAM |
  Salvamento por aire | Coordinar con operaciones aéreas si se usan aeronaves | Vuelos de rescate activados |
  Izaje de heridos con helicóptero | Ala rotativa disponible para evacuar | Resgate aéreo | Uso de aeronaves no resgate |
  Evacuação aeromédica | Haverá emprego de helicóptero? | Remoção aérea | Assinale se utilizar meios aéreos |
  Transporte aeromédico acionado | UTI aérea | Apoio da aviação para salvamento | Se cuenta con evacuación aeromédica |
  Há aeronave disponível para resgate | Se dispone de aeronave para evacuación | ¿Se cuenta con evacuación aérea? |
  ¿Se prevé MEDEVAC aéreo? | ¿Se contempla traslado aeromédico? | Aeroambulancia disponible | Se usará helicóptero para rescate |
  ¿Se prevé vuelo sanitario? | Rescate aeromédico disponible | Se cuenta con helicóptero para evacuar |
  Traslado aéreo de la Fuerza Aérea coordinado | Haverá resgate aeromédico? | Helicóptero de resgate acionável |
  Prevê uso de aeronave para remoção | Conta com UTI aérea
victim_registers.place: >-
  Lugar de registro | Sitio de atención | Puesto de registro | Área de concentración de víctimas | ACV / Unidad Médica |
  Ubicación del puesto | Punto de triage | Instalación | Lugar | Zona de clasificación | Registrado en | Puesto médico avanzado |
  ¿Dónde se registra? | Centro de acopio de heridos | Módulo de estabilización | Carpa de atención | Área de recepción de lesionados |
  Punto de reunión de pacientes | Estación que reporta | Sede del censo | Lugar de levantamiento | Emplazamiento del PMA | Nido de heridos |
  MEC | Local de registro | Posto de atendimento | Área de triagem | Local do cadastro | Ponto de coleta de vítimas | Onde foram atendidas |
  Tenda | Localização da ACV | Instalação de acolhimento | Unidade médica | Zona de concentração de feridos | Unidad Médica | Otro sitio |
  Punto de atención (ACV, tópico u otro) | LUGAR DE ATENCIÓN (ACV, U. Médica u otro) | Punto de atención (ACV, Unidad Médica u otro) |
  Punto de atención (ACV, UM u otro) | Puesto donde se clasifica | Área de atención (ACV o clínica) | Módulo de atención |
  Lugar donde se atendió (ACV, UM) | Sitio de triaje (ACV, UM u otro) | Instalación donde se atiende (ACV / UM) |
  Posto de registro (ACV, UM ou outro) | Tipo de posto (ACV / unidade médica) | Lugar de registro (ACV / UM) |
  Lugar de atención (ACV, UM, otro) | Puesto de atención (ACV, UM u otro) | Sitio de registro (ACV, UM u otro)
victim_registers.responsible: >-
  Responsable | Responsable de la posición | Encargado del ACV | Nombre del responsable | Líder de la Unidad Médica | Encargado del puesto |
  Médico a cargo | Oficial de triage | Jefe del área | Coordinador de atención | A cargo de | Responsable del registro |
  Paramédico encargado | Supervisor de clasificación | Jefe de sanidad | Titular del módulo | Enfermera jefe | Director del PMA |
  ¿Quién dirige el puesto? | Al mando | Referente sanitario | Doctor de guardia | Comandante médico | Facultativo de turno |
  Persona encargada | Líder MEC | Jefatura de la carpa | Socorrista que coordina | Autoridad del sitio | Mando sanitario | Resp. del lugar |
  Responsável | Responsável pelo posto | Encarregado da ACV | Líder da unidade médica | Coordenador da triagem | Chefe da área de vítimas |
  Médico plantonista | Enfermeiro responsável | Oficial de saúde | Quem comanda o local | Nome do encarregado | Gestor do atendimento |
  Sob responsabilidade de | Chefia da tenda | Responsable del puesto | Encargado del área | Responsable del área | Encargado(a) del sitio |
  Responsable del área de atención | Responsável pela área | Encargado del punto | Médico/a responsable | Coordenador do posto |
  Responsável pelo local | bajo responsabilidad de | Jefe de brigada a cargo | Encarregado do posto | Coordinador del sitio |
  Efectivo a cargo | Encargado(a) del punto | Encargado(a) del puesto | Encargado del sitio | Jefe del puesto |
  Encarregado do local de atendimento | Responsable del sitio | Funcionario responsable | Persona responsable del punto |
  TUM responsable del área | Facultativo al frente | Oficial encargado del ACV | Médico a cargo de la clasificación | Coordina el módulo |
  Supervisor del área de tratamiento | Encargado de la carpa de triaje | Jefe del puesto de socorro | A cargo de la valoración |
  Funcionario a cargo del área | Paramédico responsable | Coordinador del MEC | Licenciado a cargo del ACV | Auxiliar APH a cargo |
  Médico jefe del área de triaje | Líder del área de víctimas | Responsable de la posta | Enfermero jefe encargado |
  Enfermero a cargo del punto | Coordinador del área de víctimas | Médico a cargo del puesto | Jefe del área de clasificación |
  Responsable de enfermería | A cargo de la atención | Dr./Dra. responsable | Adulto responsable del puesto | Jefe de triage |
  Enfermeiro encarregado da triagem | Médico à frente do atendimento | Supervisor das lonas | Quem responde pelo ponto de atendimento |
  Coordenador do posto médico | Oficial de triagem | Líder da unidade | Encarregado do local | Médico ou encarregado da área |
  A cargo del puesto | Persona a cargo del sitio | Funcionario encargado
victim_registers.victims.name: >-
  Nombre del paciente | Nombres y apellidos | Nombre | Paciente | Víctima | Nombre completo | Lesionado | Apellido y nombre | Herido |
  Persona atendida | Afectado | Accidentado | Identidad de la víctima | Nombre o NN | Nombre / señas | Usuario | Asistido |
  ¿Cómo se llama? | Rescatado | Ciudadano | Filiación | Nome | Nome da vítima | Nome completo | Vitimado | Ferido | Pessoa socorrida |
  Nome e sobrenome | Acidentado | Identificação do paciente | Nombre completo del paciente | Nombre del lesionado |
  Nome da vítima (ou descrição) | Nombre según DUI | Apellidos y nombres del afectado | Nome da vítima (ou características) |
  Nombre del herido | Apellidos y nombres del herido | Nombre de la víctima | Nombre del paciente o XX | Nombre o media filiación |
  Nombre y apodo | Nombre del trabajador | Paterno, materno y nombres | Lesionado (o NN) | Nombre del usuario | Nombre del afectado |
  Nombre del accidentado | Identidad | Trabajador | Nombre del rescatado | Nombre del asistido | Datos filiatorios (apellido, nombre) |
  Nome do usuário | Colaborador | Nome completo ou apelido | Nome do atendido | Identificação | Nome do exposto | Nome do passageiro
victim_registers.victims.age: >-
  Edad | Años | Edad aproximada | Edad aparente | Años cumplidos | Edad est. | ¿Cuántos años tiene? | Años / meses | Idade |
  Idade estimada | Faixa etária | Edad aprox. | Idade aprox. | Edad (años) | Edad en años | Edad cumplida | Edad estimada |
  Idade informada | Idade presumida | Idade (anos)
victim_registers.victims.triage: >-
  Clasificación | Triage | Triaje | Color | Prioridad | Código de color | Gravedad | Categoría | Clasificación START |
  Rojo / amarillo / verde / negro | Condición | Color de tarjeta | Nivel de urgencia | Severidad | Categorización | Estado del paciente |
  Código | Etiqueta asignada | Prelación de atención | Leve / moderado / grave | Semáforo | R / A / V / N | Clasif. | Cinta |
  Classificação | Triagem | Cor | Prioridade | Gravidade | Classificação de risco | Vermelho / amarelo / verde / preto | Cor da lona |
  Método START | Grau de urgência | Cor da pulseira | Prioridad (R/A/V/N) | Prioridad (color) | Color de triage | Cor (START) |
  Cor na triagem START | Color (R/A/V/N) | Prioridad (encierre) | Color de triaje | Color START | Triaje (color) | Código de gravedad |
  START | Condición según triaje | Semáforo de urgencia | Código de triaje | Color asignado | Prioridad de triaje | Categoría de gravedad |
  Gravedad (color) | Color de la manilla | Código de triage | Resultado START | Prioridad de atención | Prioridade (cor) | Cor da fita |
  Categoria na triagem | Cor da triagem
victim_registers.victims.destination: >-
  Lugar de traslado | Destino | Trasladado a | Hospital de destino | Hospital | Centro asistencial | Derivado a | Remitido a | Referido a |
  Centro receptor | Lugar de traslado o atendido en el sitio | Evacuado hacia | Institución que recibe | ¿A dónde fue llevado? |
  Canalizado a | Nosocomio | IPS receptora | Casa de salud | Enviado a | Establecimiento de derivación | Clínica | Ingresado en |
  Destino final | Paradero | Internado en | Conducido a | Efector | Sanatorio | Unidad de recepción | Sitio de entrega | Hospitalizado en |
  Encaminhado para | Destino da vítima | Removido para | Unidade de saúde | Local de encaminhamento | Para onde foi levada |
  Transportada para | Pronto-socorro | Destinação | Hospital / UPA | Conduzido ao | Deu entrada em | Transferido para |
  Estabelecimento recebedor | Casa de salud de destino | Casa de salud receptora | Centro asistencial de destino | Evacuado a |
  Centro médico receptor | Llevado a | Hospital que recibe | Centro asistencial (o atendido en el lugar) | Evacuado a / atendido in situ |
  Hospital de destino (ou liberada no local) | Encaminhada para | EE. SS. de destino | Establecimiento de salud | Removida para |
  IPS a la que se remite | Nosocomio de destino | Referido a / atendido en el lugar | Hospital receptor | Centro de salud receptor |
  Centro de destino | Remitido hacia | Facilidad médica que recibe | Destino o alta en el lugar | Se envió a |
  Hospital o morgue de destino | Centro dispensador de salud | Evacuado al nosocomio | Clínica que recibe | Transferido a | Se lo deriva a |
  Guardia de destino | Encaminhado a | Levado para | Evacuado para | Unidade receptora ou liberado no local | Desfecho / destino |
  Hospital ou IML | Referenciado para | Socorrido ao (hospital) | Remitido a / atendido en sitio | Establecimiento de salud receptor
victim_registers.victims.transport: >-
  Trasladado por | Medio de transporte | Ambulancia | Unidad que traslada | Transporte | Vehículo | Móvil | Medio de evacuación |
  Transportado por | Institución que traslada | Trasladado por o no requerido | ¿Quién lo llevó? | ¿En qué se trasladó? |
  Número de ambulancia | Evacuado por | Forma de traslado | Responsable del traslado | Unidad / organismo | Tripulación |
  Placa de la ambulancia | Conducido por | Movilizado en | Vía de evacuación | Número económico | Trasladó |
  Ambulancia / helicóptero / particular | Recurso utilizado | Transportista | Carro | Dotación que evacúa | Entidad transportadora |
  Transportada por | Viatura | Meio de transporte | Removido por | Prefixo da VTR | Equipe de remoção | Quem transportou |
  Veículo utilizado | Guarnição | Conduzido por | Órgão que removeu | Forma de deslocamento | Socorrido por | Ambulancia o medio |
  Removida por (viatura) | Transportado en | Viatura que removeu | Medio o unidad | Unidad que evacúa | Removida por | Medio de traslado |
  Lo traslada | Móvil que lo llevó | Movilidad / placa | Ambulancia / medio | Móvil que traslada | Evacuado en (vehículo) |
  Ficha de la unidad que traslada | Movilidad utilizada | Removida por (VTR) | Ficha de la ambulancia | Movilidad que traslada |
  Movilidad / ambulancia | Lo trasladó | Ambulancia núm. | Unidad que lo llevó | Evacuado en | Corporación y unidad que traslada |
  Ficha que lo transporta | Vehículo utilizado | Llevado en (lancha, ambulancia) | Alfa que lo lleva | Movilidad | Móvil que remite |
  Ambulancia y placa | Vehículo de transferencia | Auxiliado en (vehículo) | Lancha o ambulancia | Emergencia móvil que traslada |
  Llevado en | Quién lo trasladó | Unidad de traslado | Ambulância nº | Conduzida por | Viatura de remoção | Meio de remoção |
  Ambulancha ou viatura | Prefixo | Socorrido por (viatura) | Ambulancia que traslada
victim_registers.victims.at: >-
  Fecha y hora | Hora | Hora de traslado | Hora de salida | Fecha | Hora de atención | Hora de evacuación | Día y hora |
  Momento del registro | ¿Cuándo? | Se trasladó a las | Hora de despacho | Hr. | Hora de derivación | Atendido el | Egreso del puesto |
  Hora de remisión | Data e hora | Horário | Hora da remoção | Horário de saída | Data do atendimento | Quando | Encaminhado às |
  Momento do transporte | Fecha y hora de salida | Data/hora da saída | Data/hora da remoção | Horário da remoção | Día y hora de salida |
  Fecha y hora de canalización | Hora en que se transportó | Hora del referimiento | Salió a las | Hora de envío |
  Fecha y hora de despacho | Hrs. de evacuación | Fecha y hora de remisión | Hora de referencia | Día y hora de transferencia |
  Fecha y hora de derivación | Evacuado a las | Salida | Hs. de egreso | Hora da saída | Removido às | Horário do encaminhamento |
  Data/hora do traslado | Hora da evacuação | Dia e hora da remoção | Saiu às | Horário da transferência | Deixou a cena em
added.206: >-
  Inventario de medicamentos | Insumos médicos requeridos | Banco de sangre | Suero antiofídico disponible |
  Centro de información toxicológica | Cámara hiperbárica más cercana | Póliza de seguro del personal | Aseguradora de riesgos laborales |
  Vacunas exigidas | Enfermedades endémicas de la zona | Frecuencia de radio médica | Central reguladora de urgencias | Croquis de rutas |
  Total de personal expuesto | Plan de hidratación | Índice de calor | Apoyo psicosocial | Manejo de cadáveres |
  Residuos biológico-infecciosos | Farmacias de turno | Elementos de bioseguridad | Descontaminación | Turno | Pronóstico del tiempo |
  Calidad del agua potable | Altitud del campamento | Alergias de los brigadistas | Registro profesional del médico | Presupuesto estimado |
  Veterinario para canes | Horas de luz para volar | Cantidad de desfibriladores | Raciones y dietas | Vigilancia epidemiológica |
  Hojas de seguridad de sustancias | Estoque de medicamentos | Hemocentro | Soro antiveneno | Central de regulação |
  Plano de saúde da equipe | Reabilitação e descanso | Descarte de resíduos | Efetivo total | Reserva de oxigênio | Apoio psicológico |
  Número do CRM | Condições meteorológicas | Controle de vetores | Necrotério | Tábua de marés | Camas libres |
  Soro antiofídico disponível em | Red de salud | Médico regulador | Médico regulador de plantão | CRM | Póliza / ARL del personal |
  Compañía de turno | Planta / área | Distrito de salud | Altitud (m s.n.m.) | Póliza de riesgos del trabajo N.º | Unidade industrial |
  Comité auxiliar | Cód. médico | Centro universitario | Póliza de seguro estudiantil No. | Plataforma / unidade marítima | Ficha ECU Nro. |
  Radicado CRUE | Coren/crm | RUT | Requisitos de bioseguridad y manejo de desechos | Suero antiofídico disponible en | Boleta N.º |
  Mina / unidade | Crm/coren | Radioperador CRUE de turno | Nível do PAE | Provincia / Comarca | Dónde hay suero antiofídico |
  Reg. Prof. Nº | Empresa / terminal atingido | Produto envolvido (nº ONU) | Berço / área | Médico regulador de turno | Mina / planta |
  Expte. Nº | Matrícula prof. | Berço / pátio | No. de colegiado | Cobrade | Ficha de regulação nº | Guardia | Cédula profesional |
  Banco de sangre de referencia | Exequátur | Sustancia involucrada | Antídoto disponible | SILAIS | Póliza de riesgos del trabajo |
  Ficha del trabajador | Póliza del Fondo del Seguro del Estado | Matrícula profesional | Regulador de turno del CRUE | Coordinación zonal |
  Registro ACESS | Aseguradora SCTR | N° de CMP | ASIC de la zona | N° mpps | Suero antiofídico en stock | Caja de salud |
  ARL de los voluntarios | Diresa / geresa | Producto involucrado | Mutualidad en convenio | Región sanitaria | M.p. n° |
  Altitud de la faena (m s. n. m.) | Póliza BSE | Médico regulador del SEME | Reg. Prof. N° | ART que cubre al personal |
  Sustancia liberada | Brigadistas con alergias declaradas | Vacinas e profilaxia exigidas | Farmácia de plantão | Contato da telemedicina |
  Telefone do centro de intoxicações | Soro antiofídico em | Ficha de despacho N.º | Póliza de riesgos N° |
  Produto químico envolvido (nº ONU) | Filial que responde | Mutualidad | Berço / píer | Progresiva del ducto (km) | Póliza de seguro Nro. |
  Delegación | Aseguradora del personal | Reg. profesional Nº | Idoneidad No. | ART / N.º de póliza
added.207: >-
  Total de víctimas | Total de rojos | Total de amarillos | Total de verdes | Número de fallecidos | Desaparecidos | Ilesos |
  Cantidad de trasladados | Altas en el lugar | Pendientes de evacuar | Resumen por sexo | Menores de edad atendidos | Tipo de evento |
  Causa del accidente | Método de triage empleado | Turno | Fiscal interviniente | Carpeta de investigación | Médico legista |
  Morgue habilitada | Custodia de pertenencias | Aviso de confidencialidad | Línea de información a familiares | Consulado notificado |
  Insumos consumidos | Tarjetas entregadas | Ambulancias utilizadas | Hospitales alertados | Hora de corte | Fuente de la información |
  Familias damnificadas | Agente contaminante | Capacidad del puesto | Cédula profesional | Animales rescatados | Total de atendimentos |
  Óbitos confirmados | Quantidade de feridos | Desabrigados e desalojados | Natureza da ocorrência | Boletim de ocorrência policial |
  Delegacia responsável | Perícia acionada | Plantão | Materiais gastos | Recusas de atendimento | Vítimas não identificadas |
  Balanço parcial | Médico regulador | Número de passageiros a bordo | Cédula | Guardia N° | Pertenencias entregadas a | N° de tarjeta |
  C.I. | Lesión principal | No. de idoneidad | Seccional que atiende | Reg. Prof. N° | Voo | Nº regulação | Cantón o caserío | Provincia |
  Crm / coren | Km / sentido | Estación No. | Distrito/OTB | Credencial | Sentido | Hoja No. | Cuño | Vuelo y aerolínea | Núm. de licencia |
  Promotor del evento | Nombre de la embarcación | Fiscal notificado | Distrito de salud | Flota o sindicato involucrado | Póliza SOAT |
  Comisaría del sector | Noticia criminal | Aerolínea | Unicódigo del establecimiento | Cooperativa minera | Seccional policial |
  Juzgado interviniente | Hoja Nro. | Vuelo N° | Embarcación siniestrada | Tribuna | RBD | Empresa de transporte | Faixas interditadas |
  COREN | CAT nº | Embarcação sinistrada | Voo nº | Público estimado | Substância envolvida | Linha / empresa do coletivo |
  Boleta de servicio No. | Móvil de apoyo N° | Nº do kit | Corregimiento | Folio C4 | N° de planilla | Ficha de despacho |
  Distrito / comunidad | Compañía | Guardia | Seccional | Grupo de guardia
added.facilities: >-
  Camas disponibles | Camas UCI | Número de camillas | Quirófanos | Banco de sangre | Distancia en km | Horario de atención |
  Abierto 24 horas | Placa | Patente | Marca y modelo | Año del vehículo | Combustible | Kilometraje | Tracción 4x4 | Oxígeno |
  Desfibrilador | Ventiladores | Tomógrafo | Rayos X | Laboratorio | Farmacia | Antídotos | Suero antiofídico | Cámara hiperbárica |
  Planta eléctrica | Reserva de agua | Público / privado | Convenio vigente | Costo del servicio | Licencia sanitaria |
  Vencimiento del seguro | Matrícula profesional | Licencia de conducir | Turno | Estado operativo | Porcentaje de ocupación |
  Pacientes recibidos | Cantidad de médicos | Número de tripulantes | Hora de apertura | Hora de cierre | Fecha de verificación |
  Estado del camino | Ruta alterna | Peajes | Altitud | Daño estructural | Ducha de descontaminación | Sala de aislamiento | Morgue |
  Idiomas | Viajes realizados | Insumos faltantes | Tiempo de espera en urgencias | Código CLUES | Leitos livres | Vagas de UTI | Macas |
  Salas cirúrgicas | Distância | Horário de funcionamento | Quilometragem | Abastecimento | Cilindros de oxigênio | Gerador | CNES | CRM |
  CNH | Alvará sanitário | Lotação atual | Escala de plantão | Atende pelo SUS | Estoque de soro | Hemodiálise | Maternidade |
  Última manutenção | Acessibilidade | Valor da diária | Situação da via | Camas libres | Convenio | No. de camillas | Núm. económico |
  Anti-veneno | ¿Doble tracción? | Leitos de UTI | Núm. de camillas | Soro antiofídico? (S/N) | Soro antiofídico | Rio | Convenio mutual |
  Convenio IPS (sí/no) | Camas de CTI | Lancha | Piloto | Capacidad (camillas) | Nº do contrato | Nro. de camillas | Convenio SCTR |
  Autorrescatadores en existencia | Camillas | ARS que acepta | Regadera de descontaminación | Faboterápico en existencia |
  Galones de combustible | Cuenta con DEA | Opera con generador | Atiende por IGSS | Convenio con el SUS | Código REPS |
  Red (MSP, IESS, privada) | Balones de oxígeno | Tiene planta eléctrica | Horas por río | Camas UCI libres | Stock de suero antiofídico |
  Público o mutual | Tubos de oxígeno | DEA disponible | Antídotos en existencia | Vacuna antitetánica (dosis) | Apto para vadeo |
  Distancia (km) | Leitos vagos | Possui DEA? | Convênio aceito | Tração 4x4 | Nº de macas | Tem gerador? | Banco de sangue |
  Antídotos em estoque | Navega à noite? | Horas de barco | Camas de CTI libres | Camas UTI
added.victims: >-
  Documento de identidad | DNI | Cédula | CURP | RUT | Pasaporte | Nacionalidad | Fecha de nacimiento | Domicilio | Teléfono del familiar |
  Nombre del acompañante | Parentesco | Estado civil | Ocupación | Empresa donde trabaja | Etnia | Idioma | Diagnóstico | Lesiones |
  Parte del cuerpo afectada | Mecanismo de lesión | Signos vitales | Presión arterial | Pulso | Frecuencia respiratoria | Saturación |
  Temperatura | Glasgow | Glucemia | Pupilas | Alergias | Grupo sanguíneo | Antecedentes | Embarazo | Discapacidad | Peso | Estatura |
  Tratamiento aplicado | Medicamentos administrados | Hora del torniquete | Superficie quemada | Descontaminado | Número de tarjeta |
  Historia clínica | EPS | Obra social | Pertenencias | Vestimenta | Tatuajes y cicatrices | Lugar del hallazgo | Médico que recibe |
  Cama asignada | Familia notificada | Firma de desistimiento | Causa de muerte | Fotografía | CPF | RG | Cartão SUS | Nome da mãe |
  Data de nascimento | Endereço residencial | Naturalidade | Profissão | Convênio | Queixa principal | Ferimentos | Sinais vitais |
  Pressão arterial | Nível de consciência | Tipo sanguíneo | Comorbidades | Gestante | Procedimentos realizados | Imobilização | Pertences |
  Prontuário | Recusou atendimento | Posição no veículo | Uso de cinto ou capacete | No. de tarjeta | Nº da pulseira | Lesión principal |
  Cédula / DIMEX | No. de DNI | Nº do cartão | Cartão de triagem | N.º de DUI | C.i. n° | DUI | C.I. | Tarjeta No. | Lesión que presenta |
  Dx presuntivo | Lesão principal | Nro. de tarjeta | ARS | DPI | Folio de tarjeta | Diagnóstico presuntivo | Cédula / T.I. |
  Familiar que acompaña | N° de tarjeta | No. de FRAP | Derechohabiencia | Carné de identidad | Área de salud | Prendas entregadas a |
  Asiento | Piso donde se encontró | Familiar notificado | Núm. de tag | Plan médico (aseguradora) | Acompañante | Rechaza traslado |
  Núm. de nómina | Formato ST-7 | Horas en el agua | Cédula (V/E) | Idioma que habla | SIS / EsSalud | Acudiente |
  Autoidentificación étnica | Familiar de referencia | Tipo y No. de documento | Previsión (Fonasa / Isapre) | Mutualista de afiliación |
  Asegurado IPS | Habla guaraní o castellano | Tarjeta N° | Propio o tercerizado | Minutos en el agua | Curso | Apoderado avisado |
  Lesão aparente | Veículo que ocupava | Família avisada? | Comunidade onde mora | Assento | Nacionalidade | Documento (RG/CPF) |
  Pertences recolhidos | SpO2 | Telefone de familiar | Folio FRAP | Cartão nº | C.I. N.º | No. de identidad
resource_registers.place: >-
  Lugar de registro | Punto de registro | Sitio de ingreso | Lugar de presentación | Ubicación del registro | Puesto de control de acceso |
  Área de espera | Punto de recepción | Instalación donde se registra | Lugar de check-in | Mesa de acreditación |
  ¿Dónde se reportan los recursos? | Punto de entrada | Base / campamento / helibase | Zona de concentración de medios | Sitio de arribo |
  Garita de ingreso | Centro de recepción de recursos | Registrado en | Punto de reunión | Lugar de inscripción | Portería / acceso |
  Caseta de control | Lugar de fichaje | Módulo de admisión | Retén de entrada | Se presentan en | Ventanilla de registro |
  Local de registro | Local do check-in | Ponto de recepção | Local de apresentação | Área de estacionamento dos recursos |
  Posto de cadastramento | Local de credenciamento | Onde os recursos se apresentam? | Ponto de encontro | Portaria de entrada |
  Instalação de chegada | Guarita de controle | Local de recepção | Puesto de control | Lugar de control | Garita o punto de registro |
  Ponto de check-in | Puesto de control donde se anota | Lugar de registro (PC, área de espera, base) | Puesto de registro |
  Punto de registro (PC, E, Base, Helibase) | Lugar de chequeo | Punto de chequeo | Mesa de registro ubicada en | Plantel de recepción |
  Lugar de recibimiento | Localización del check-in | Control llevado en | Filtro de acceso | Garita de anotación |
  Punto de control de ingreso | Tranca o campamento de registro | Alcabala de chequeo | Garita de registro | Retén de ingreso |
  Muelle donde se registra | Almacén o garita de control | Lugar de acreditación | Portería de registro | Mesa de acreditación ubicada en |
  Base donde se registra | Lugar de recepción | Campamento de control | Helibase o pista de registro | Puesto de entrada |
  Ponto de recepção dos meios | Base onde se faz o cadastro | Portaria de controle | Cais de recebimento | Onde esta lista é mantida |
  Helibase de registro | Canteiro de credenciamento | Posto de check-in (PC, base, espera) | Garita o sitio de registro |
  Sitio donde se registra | Garita o lugar de registro | Lugar donde se registra
resource_registers.recorders: >-
  Registrador | Nombre del registrador | Registradores | Responsable del registro | Registrado por | Registró |
  Encargado del control de recursos | Anotador | ¿Quién lleva el registro? | Personal de recepción | Operador de check-in | Capturó |
  Capturista | Digitador | Planillero | Apuntador | Escribiente | Controlador de acceso | Encargado del área de espera | Recepcionista |
  Funcionario que inscribe | Llevado por | Tomó los datos | Oficial de ingreso | Acreditador | Secretario de mesa | Diligenciado por |
  A cargo de la planilla | Asentó | Garitero de turno | Fichador | Responsável pelo registro | Nome do anotador | Cadastrado por |
  Encarregado do check-in | Controlador de recursos | Quem fez o cadastro? | Apontador | Escriturário | Lançado por | Preenchido por |
  Agente de credenciamento | Militar da recepção | Plantonista da portaria | Equipe de cadastramento | Nome do registrador |
  Anotador de turno | Planillero (apellido y nombre) | Funcionario registrador | Funcionario que registra | Registrador turno mañana |
  Registrador turno tarde | Registrador del turno de noche | Registrador del turno de día | Registrador 1 | Registrador 2 |
  Ayudante que registra | Registrador del 1er. turno | Registrador del 2o. turno | Planillero turno día | Planillero turno noche |
  Anotadores | Registrador en turno | Lleva el control | Vigilante que registra | Oficial de registro | Responsables del control |
  Compañero(a) | Atendió la mesa | Oficial de guardia que anota | Efectivo que registra | Planilleros | Nombre del planillero | Chequeador |
  Servidor que registra | Planilló | Guardia de registro | Anotado por | Controlador | Encargados de la planilla | Kárdex llevado por |
  Despachador que registra | Apuntadores | Guardia que anota | Registrador/a | Sobrestante que registra | Encargado del catastro |
  Anotador de pista | Encargados de la hoja | Quem fez os lançamentos | Vigilante que anotou | Militar controlador | Credenciador |
  Registrador (apellido y nombre)
resources: >-
  Recursos | Resumen de recursos | Listado de recursos | Medios movilizados | Unidades en el lugar | Material mayor concurrente |
  Personal y equipos | Fuerzas desplegadas | Inventario de medios | Dotaciones intervinientes | Estado de fuerza | Móviles despachados |
  Capacidades en escena | Recursos solicitados y arribados | Vehículos, brigadas y maquinaria | ¿Con qué se cuenta? | Resumo dos recursos |
  Meios empregados | Viaturas e equipes | Relação de recursos empenhados | Quadro de meios | Efetivo e equipamentos | Trem de socorro |
  Recursos acionados | Recursos en la escena | Altas y bajas de recursos | Maquinaria y vehículos | Entrada y salida de unidades |
  Apoyos del comité de ayuda mutua | Registro de llegada | Grupos de apoyo acreditados | Control de la técnica | Control de unidades |
  Planilla de medios | Medios presentes | Matriz de recursos movilizados | Maquinaria y grupos de apoyo |
  Embarcaciones y vehículos recibidos | Recursos despachados | Pool de maquinaria y brigadas | Recepción de refuerzos | Apoyos recibidos |
  Kárdex de recursos | Control de material mayor | Movimiento de medios | Recursos movilizados | Ingreso y salida de apoyos |
  Móviles concurrentes | Equipos viales afectados | Catastro de recursos | Aeronaves incorporadas | Recursos recibidos |
  Controle de recursos | Máquinas, veículos e equipes | Recursos mobilizados | Entrada e saída de brigadas | Auxílio recebido |
  Meios acionados | Rastreamento de recursos | Mapa-força | Barcos, jipes e voluntários que chegaram | Aeronaves e apoio de solo |
  Mobilização de equipamentos | Recepção de recursos
resources.kind: >-
  Clase | Clase de recurso | Recurso | Tipo de recurso | Descripción del recurso | Medio | Género | Naturaleza del recurso |
  ¿Qué recurso es? | Vehículo / equipo | Tipo de unidad | Especie | Familia de equipo | Rubro | Clase de móvil | Material solicitado |
  Elemento | Maquinaria o herramienta | Tipo de carro | Bien o servicio | Qué se pidió | Categoría del medio |
  Aeronave / embarcación / vehículo | Apoyo requerido | Classe | Espécie de recurso | Tipo de viatura | Natureza do meio |
  Descrição do equipamento | Qual recurso? | Meio empregado | Discriminação | Modalidade | Item solicitado | Viatura ou equipe |
  Clase de móvil o equipo | Recurso (clase) | Espécie / classe | Classe do recurso | Viatura ou equipamento |
  Unidad (pipa, motobomba, etc.) | Medio (autobomba, cuadrilla, topadora) | Descrição do recurso | Clase de unidad |
  Categoría (brigada, motobomba, aeronave) | Máquina o vehículo | Tipo de vehículo o equipo | Equipo prestado | Medio pedido |
  Especialidad del recurso | Clase de técnica | Clase de medio | Clase de embarcación o vehículo | Maquinaria o brigada | Refuerzo (clase) |
  Clase de máquina | Descripción del equipo | Equipo | Naturaleza del apoyo | Máquina | Clase de aeronave | Rubro del recurso | Categoria |
  Viatura ou material | Equipamento | Natureza do recurso | Classe do meio | Família de equipamento | Gênero do recurso
resources.id: >-
  Identificador | Indicativo | Código | N.º de unidad | Identificación del recurso | ID | Número económico | Codificación | Clave |
  Distintivo de llamada | Móvil N.º | Sigla | Nominativo | Código asignado en el incidente | No. Eco. | Número interno | Ficha |
  Denominación radial | Nomenclatura | Designación | N.º de máquina | Carro N.º | Señal distintiva | Rótulo | Número de flota |
  Alias de radio | Call sign | Nombre de la unidad | Cód. del medio | Numeral | N.º de orden del móvil | Característica radial | Prefixo |
  Prefixo da viatura | Identificação | Indicativo de chamada | Nº da VTR | Código do recurso | Número de frota | Codinome | Designativo |
  Nome-código | Numeração da unidade | Identificador da equipe | Chamada rádio | Código asignado | Sigla del carro | Clave asignada |
  Prefixo / identificador | Prefixo na operação | No. económico | Interno N.º | Indicativo del móvil | Sigla de la unidad |
  Identif. de la unidad | Ficha o código | Móvil N° | Núm. económico | Clave del recurso | Núm. de identificación | Nombre o identificador |
  No. del carro | Sigla del móvil | Recurso | N° de unidad | Nº interno | Nombre o siglas | Unidad despachada | Código del equipo |
  Distintivo | Código radial | N° interno | Característica del móvil | Código en la emergencia | Indicativo asignado |
  Brigada / equipamento | VTR | TAG | Prefixo da VTR | Carro | Nº dado na chegada | Nº de frota | Indicativo no incidente |
  Identif. del medio | Unidad Nro. | Ficha / indicativo
resources.plate: >-
  Placa | Matrícula | Patente | Placas de circulación | Dominio | Chapa | N.º de placa | PPU | Tablilla | Placa de rodaje |
  Registro vehicular | Placa da viatura | Emplacamento | Placa do veículo | Matrícula da aeronave | Dominio (patente) | Placa de control |
  Placas | Chapa del vehículo | N° de placa | Placa del automotor | Placa patente | Matrícula LV | Chapa Nro. | Placa ou inscrição |
  Ficha / placa | Placa o ficha
resources.requested_by: >-
  Solicitado por | Solicitante | Solicitó | ¿Quién lo pidió? | Solicitud por quién | Requerido por | Pedido por | Requirente |
  Peticionario | A petición de | Ordenado por | Quién solicita | Convocado por | Activado por | Mando que requiere | Autor del pedido |
  Origen de la solicitud | Área solicitante | Gestionó | Llamado por | A requerimiento de | Pidió | Oficial que pide el apoyo | Solic. por |
  Demandante | Requisición hecha por | Tramitó el pedido | Movilizado a instancia de | Requisitante | Requisitado por | Quem solicitou? |
  Acionado por | A pedido de | Responsável pela solicitação | Demandado por | Quem pediu | Requerente | Setor demandante |
  Autor do acionamento | Chamado por | ¿Quién lo pide? | ¿Quién pide? | ¿Por quién? | Lo pidió | Lo convocó | Quién pidió | Gestionado por |
  Requerida por | Quién lo gestionó | Despacho pedido por
resources.requested_at: >-
  Fecha y hora de solicitud | Hora de solicitud | Hora del pedido | Solicitado el | ¿Cuándo se pidió? | Fecha de requerimiento |
  Se solicitó a las | H. solic. | Hora de activación | Momento de la petición | Hora de llamado | Fecha de la requisición |
  Hora de convocatoria | Pedido a las | Día y hora en que se ordenó | Hora de aviso | Hora de alerta al recurso | Requerido el |
  F/H pedido | Hora de despacho | GFH de solicitud | Data e hora da solicitação | Horário do pedido | Hora do acionamento | Solicitado em |
  Quando foi pedido? | Data da requisição | Acionado às | Hora do chamado | Horário do empenho | Data/hora do pedido | Pedido às |
  Solicitado às | Pedido em | Acionado em | Ordenado a las | Fecha de gestión | Hora del requerimiento | Se pidió a las | Fecha del pedido |
  Cuándo se gestionó
resources.expected_at: >-
  Hora estimada de llegada | ETA | Arribo previsto | HEA | Tiempo estimado de arribo | Llegada probable | Se espera a las |
  ¿Cuándo llegará? | Hora aproximada de arribo | Fecha tentativa de llegada | Ingreso programado | Hora comprometida | Llegaría a las |
  TEA | Previsão de chegada | Horário previsto | Chegada estimada | HPC | Esperado para | Deve chegar às | Llegada prevista |
  Prometido para | Debe llegar a las | Llegada estimada | Se lo espera para | Se lo espera a las | Pouso previsto
resources.arrived_at: >-
  Fecha y hora de arribo | Hora de llegada | Arribo real | Llegada | Hora de ingreso | Llegó a las | Hora de entrada | Check-in |
  En escena desde | ¿Cuándo llegó? | Hora de presentación | Arribó | Hora de registro | En el lugar a las | Fecha de incorporación |
  Hora de recepción | H. lleg. | Se presentó el | Hora en sitio | Ingresó | Llegada efectiva | Momento del arribo | Recibido el |
  Hora de atraque | Hora de aterrizaje | Se reportó a las | Alta en el incidente | F/H arribo | Presente desde | Hora de acreditación |
  Hora de apersonamiento | Data e hora de chegada | Horário de chegada | Chegou às | Chegada ao local | Hora da apresentação | No local às |
  Entrada na cena | Quando chegou? | Apresentou-se em | Hora no QTH | Recebido em | Horário do cadastro | Chegada efetiva | Hora do pouso |
  Fecha y hora de llegada | Apresentou-se às | Hora de arribo | Alta en el lugar | Chegou em | Alta en el incendio | Ingresó a planta |
  Fecha y hora del check-in | Se acreditó a las | Presentación en el lugar | Llegó a hrs. | Se presentó a las | Reportó llegada |
  Atracó o llegó | Se incorporó a hrs. | Ingreso a la escena | Entrada al recinto | Ingresó a las | Recepcionado el | Aterrizó |
  Chegada real | Entrada | Passou na portaria às | QTR de chegada | Pouso efetivo | Mobilizado na obra em
resources.status: >-
  Estado | Estado del recurso | Estatus | Situación | Condición | Disponibilidad | Estado operativo | Operatividad | Situación actual |
  ¿Cómo se encuentra? | Disponible / asignado / fuera de servicio | Edo. | Condición de uso | D / A / FS | Situação | Status |
  Condição operacional | Disponibilidade | Situação do meio | Estado de emprego | Situação (D/E/I) | Estado actual | Disp. / Asig. / F.S. |
  Condición (D, A, ND, FS) | Cómo se encuentra (disponible, asignado, fuera de servicio) | Condición actual | Situação atual |
  Disponível / empenhada / baixada
status=available: >-
  Disponible | Disp. | En espera | Libre | Listo | En reserva | Sin asignar | En apresto | A la orden | Stand by | Desocupado |
  En alistamiento | Disponível | Pronto para emprego | De prontidão | Aguardando | Livre | Em QAP
status=assigned: >-
  Asignado | Asig. | Trabajando | En operación | Ocupado | Desplegado | En uso | En tarea | Comprometido | En combate | En faena |
  Actuando | Designado | Empenhado | Empregado | Em atendimento | Em atuação | Alocado
status=out_of_service: >-
  Fuera de servicio | No disponible | F/S | Inoperativo | Averiado | En mantenimiento | En reparación | De baja | Descompuesto | En panne |
  Varado | En descanso | Fora de serviço | Indisponível | Baixado | Inoperante | Em manutenção | Avariado | Fuera de serv. | Fora de serv.
resources.assigned_to: >-
  Asignado a | Asignación | Destino | Ubicación asignada | Tarea asignada | Sector de trabajo | División / grupo | Misión | Destinado a |
  ¿Dónde trabaja? | Enviado a | Frente | Lugar de empleo | Adscrito a | Comisionado a | Desplegado en | Labor encomendada |
  Puesto asignado | Área de operación | Afectado a | Zona de intervención | A órdenes de | Cometido | Función en el incidente | Faena |
  Se incorpora a | Flanco / tramo | Ubicación actual | Designado para | Designação | Local de emprego | Missão atribuída |
  Setor de atuação | Alocado em | Empenhado em | Destinação | Onde está atuando? | Frente de trabalho | Encaminhado para | Tarefa |
  Empregado em | División a la que va | Frente asignado | Asignación en el incidente | Trabaja en | Puesto a órdenes de | Flanco al que va |
  Sector de combate | Tramo adjudicado | Setor designado | Empenhada em | Incumbido de | Mandado para | Lotado em (divisão/grupo)
resources.released_by: >-
  Desmovilizado por | Liberado por | Autorizó la salida | ¿Quién lo liberó? | Desmovilización por quién | Liberó | Retiro autorizado por |
  Quién desmoviliza | Responsable de la liberación | Ordenó el repliegue | Dado de baja por | Desafectado por | Relevado por orden de |
  Vo. Bo. de salida | Aprobó el retorno | Mando que libera | Desactivado por | Desmov. por | Egreso aprobado por | Dispuso el regreso |
  Oficial que da la retirada | Autoriza desmovilización | Permiso de salida otorgado por | Devuelto a base por | Desmobilizado por |
  Quem liberou? | Dispensado por | Responsável pela desmobilização | Saída autorizada por | Autor da liberação | Determinou o retorno |
  Recolhido por ordem de | Quem dispensou | Autorizador da dispensa | Empenho encerrado por | ¿Quién autoriza? | Autorizada por |
  ¿Por quién? | Lo ordenó | Autorizado por | Ordenado por | Por ordem de | Por orden de | Autoriza retiro | Baja autorizada por |
  Regreso autorizado por | Check-out autorizado por
resources.released_at: >-
  Fecha y hora de desmovilización | Hora de salida | Hora de liberación | Desmovilizado el | Hora de retiro | Liberado a las | Salida |
  ¿Cuándo se retiró? | Check-out | Fecha de egreso | Hora de repliegue | Se retiró a las | Hora de retorno a base | Fin del servicio |
  Desafectado el | Baja del incidente | H. desmov. | Hora de regreso al cuartel | Término de la participación | Abandonó la escena a las |
  Momento de la desactivación | Hora de partida del lugar | F/H liberación | Salió | Hora de retirada | Fecha de devolución |
  Cese de operaciones del recurso | Zarpe de regreso | Data e hora da desmobilização | Horário de saída | Liberado em | Hora da dispensa |
  Desmobilizado às | Quando foi liberado? | Retorno ao quartel | Término do empenho | Deixou o local às | Hora do recolhimento |
  Data da liberação | Fim do emprego | Liberado às | Baja del incendio | Se fue | Se devolvió el | Fecha y hora del check-out |
  Fin de su participación | Hora de regreso | Fecha de retorno | Liberado el | Retornó el | Vuelve a base | Desafectada el |
  Desmobilizado em | Saída | Quando foi embora | Devolvido em
periods.activity_logs.unit: >-
  Unidad | Nombre de la unidad | Brigada | Cuadrilla | Equipo | Grupo / división | Recurso | Unidad que reporta | Fuerza de tarea |
  Equipo de intervención | Dotación | Compañía | Escuadra | Patrulla | Sección / unidad | Rama | Móvil | Designación de la unidad |
  Bitácora correspondiente a | ¿De qué equipo es el registro? | Pelotón | Destacamento | Célula | Área funcional | Servicio que informa |
  Indicativo del grupo | Frente de trabajo | Comisión | Elemento operativo | Piquete | Contingente | Componente | Cuadrilla o retén |
  Escuadrón | Binomio | Unidade | Nome da equipe | Guarnição | Viatura / prefixo | Força-tarefa | Grupamento | Esquadrão | Pelotão |
  Seção ou setor | Turma | Time de resposta | Fração | Equipe de intervenção | Divisão / grupo | Diário de qual unidade? |
  Dotación / grupo | Dotación / unidad | Unidad o equipo | Dotación o unidad | Cuadrilla o unidad | Unidade / equipe | Grupo o cuadrilla |
  Cuadrilla / unidad | Unidad o dotación | Equipe / setor | Equipe / unidade | Servicio o unidad | Unidad / embarcación |
  Dotación o fuerza | Unidad / grupo | Brigada / unidad | Unidad o cuadrilla | Unidad o grupo | Patrulla o unidad | Área o unidad |
  Unidad o brigada | Comisión o unidad | Unidad / equipo | Cuadrilla de rescate | Estación o unidad | Equipo de trabajo |
  Cuadrilla o patrulla | Sección o grupo que reporta | Frente o comisión | Grupo que lleva la minuta | Campamento o cuadrilla |
  Equipo operativo | Área o equipo que reporta | Escuadra o sección | Unidad del SCI | Grupo de trabajo | Equipo municipal |
  Brigada canina / unidad | Sección o unidad | Frente o cuadrilla | Guarnição / unidade | Equipe de campo | Grupo de trabalho |
  Célula / seção | Turma de manutenção | Instalação / equipe | Seção, ramo ou unidade | Guarnição / setor | Brigada o unidad |
  Patrulla / unidad | Cuadrilla o sección | Unidad / cuadrilla
periods.activity_logs.name: >-
  Persona a cargo | Líder de la unidad | Nombre del responsable | Jefe de brigada | Encargado | Jefe de cuadrilla | Oficial a cargo |
  Supervisor | Al mando | Nombre del líder | Coordinador del equipo | ¿Quién dirige la unidad? | Comandante de la unidad | Jefe de grupo |
  A cargo de | Titular | Capataz | Jefe de dotación | Cabo de cuadrilla | Mando directo | OBAC | Responsable del equipo | Dirigido por |
  Liderado por | Jefe de patrulla | Grado y nombre del jefe | Cabeza de grupo | Caporal | Puntero | Voluntario a cargo | Quién comanda |
  Jefatura | Resp. de unidad | Encabeza | Patrón de la embarcación | Sobrestante | Mayor antigüedad a cargo | Referente del equipo |
  Chefe da equipe | Líder da unidade | Nome do responsável | Comandante da guarnição | Encarregado | Chefe de brigada | Coordenador |
  Sob comando de | Quem chefia? | Cmt da fração | Chefe de esquadrão | Militar mais antigo | Graduado responsável | Chefiada por |
  Supervisor da turma | Chefe de socorro | Gestor da equipe | Persona al mando | Nome do líder | Responsável (posto/grad. e nome) |
  Nome do encarregado | Oficial al mando | Quien suscribe, | Al frente | Chefe da GU | Líder a cargo | Responsable (apellidos y nombres) |
  Funcionario al mando | Nome do líder da equipe | Quien reporta | Nombre del encargado | Compañero(a) responsable | Su nombre | Capitán |
  Voluntario(a) líder | Responsable de la célula | Guardarrecursos al frente | Supervisado por | Nombre de quien encabeza |
  Líder del grupo | Funcionario que reporta | Guardaparque que informa | Clase u oficial al mando | Supervisor del equipo |
  Responsable de la bitácora | Jefe de equipo | Comandante de patrulla | Nombres del técnico | Lo conduce | Líder del equipo |
  Jefatura a cargo | Encargado de la unidad | Comandado por | Dueño de la bitácora | Militar no comando da equipe | Titular deste diário |
  Pessoa encarregada | Responsável pela célula | Quem está à frente | Jefe de la unidad | Funcionario responsable | Líder o responsable
periods.activity_logs.personnel: >-
  Personal asignado | Lista de personal | Integrantes | Miembros del equipo | Nómina del personal | Dotación | Tripulación | Brigadistas |
  Personal a su cargo | Relación de efectivos | Recursos humanos | Participantes | Composición de la cuadrilla |
  ¿Quiénes integran la unidad? | Plantilla | Elementos asignados | Voluntarios | Combatientes | Rol de personal | Personal interviniente |
  Listado de funcionarios | Conformación del grupo | Talento humano | Asistencia | Pase de lista | Bomberos concurrentes | Rescatistas |
  Colaboradores | Trabajadores del turno | Subordinados | Socorristas participantes | Planta de operarios | Personal actuante |
  Equipo de trabajo | RR. HH. | Pessoal designado | Efetivo | Componentes da equipe | Relação de pessoal | Membros |
  Composição da guarnição | Militares empenhados | Quadro de pessoal | Tripulação | Escala de serviço | Servidores envolvidos |
  Quem compõe a equipe? | Lista de presença | Agentes escalados | Mão de obra | Fuerzas bajo su mando | Recursos asignados a usted |
  Cuadrilleros | Elementos de servicio | Quiénes participaron | Listado de jornaleros y bomberos forestales | Colaboradores asignados |
  Personal que lo acompañó | Socorristas en turno | Relación de brigadistas | Personal que laboró | Unidades bomberiles presentes |
  Integrantes de la comisión | Voluntarios movilizados | Efectivos a sus órdenes | Personal afectado a la tarea |
  Voluntariado participante | Funcionarios en turno | Nómina de guías | Lista de presentes | Colaboradores directos | Gente a cargo |
  Efetivo sob seu comando | Voluntários escalados | Equipe de apoio | Servidores à disposição | Plantonistas | Mergulhadores e auxiliares |
  Quem trabalhou | Subordinados diretos
periods.activity_logs.personnel.name: >-
  Nombre | Nombres y apellidos | Nombre completo | Apellido y nombre | Integrante | Persona | Miembro | Brigadista | Funcionario |
  Voluntario | Grado y nombre | Elemento | Trabajador | Bombero | Tripulante | Combatiente | ¿Quién? | Nome | Nome completo |
  Nome de guerra | Militar | Servidor | Componente | Nome e sobrenome | Colaborador | Empleado | Nombre del minero | Voluntário(a) |
  Cómo se llama | Socorrista | Nombre del funcionario | Guía | Trabajador(a) | Nome do servidor | Empregado | Trabalhador(a)
periods.activity_logs.entries: >-
  Registro de actividades | Bitácora | Cronología | Actividades realizadas | Libro de novedades | Diario de operaciones |
  Secuencia de eventos | Relato cronológico | Historial de acciones | Línea de tiempo | Minuta | Parte de novedades |
  Desarrollo de las labores | Sucesos del turno | Acontecimientos relevantes | Log de eventos | Detalle de lo actuado |
  Reporte de trabajos | Actividades y dificultades | Cuaderno de guardia | Relación de hechos | ¿Qué se hizo durante el periodo? |
  Seguimiento de tareas | Memoria de la jornada | Crónica de la intervención | Anotaciones hora a hora | Evolución del servicio |
  Recuento de maniobras | Control de incidencias | Actuaciones | Diario de campo | Registro de atividades | Diário de bordo | Histórico |
  Livro de ocorrências | Linha do tempo | Ações desenvolvidas | Relatório cronológico | Sequência dos fatos | Acontecimentos do plantão |
  Diário da operação | Andamento dos trabalhos | Parte diária | Atividades executadas | Apontamentos do turno | Incidencias de la jornada |
  Diario de actividades | Relato de la incursión | Lo que se hizo durante el turno | Sucesos principales | Acontecimientos del turno |
  Cuaderno de ocurrencias | Parte diario | Bitácora de guardia | Registro cronológico | Minuta de actuaciones | Hoja de actividades |
  Diario de tareas | Relato de la jornada | Gestiones realizadas | Libro de actuaciones | Detalle cronológico | Registro de sucesos |
  Avance hora a hora | Desarrollo del servicio | Serviços executados no dia | Caderneta de combate | Livro de partes |
  Apontamento de atividades | Ata do plantão
entry.text: >-
  Actividad | Acciones | Descripción | Eventos principales | Novedad | Suceso | ¿Qué ocurrió? | Detalle | Acción realizada | Hecho |
  Resumen de las acciones | Acontecimiento | Tarea ejecutada | Qué se hizo | Relato | Labor efectuada | Incidencia | Anotación | Actuación |
  Maniobra | Trabajo desarrollado | Narrativa | Evento / decisión | Medidas adoptadas | Gestión realizada | Lo sucedido | Asunto | Reporte |
  Ocurrencia | Hito | Mensaje o novedad | Actividades notables | Intervención | Operación cumplida | Glosa | Pormenores |
  Situación y respuesta | Diligencia practicada | Qué pasó | Texto del asiento | Reseña | Avances y dificultades | Atividade | Descrição |
  Ocorrência | Ações realizadas | O que aconteceu? | Fato | Providências tomadas | Acontecimento | Histórico do evento | O que foi feito |
  Alteração | Serviço executado | Relato sucinto | Detalhamento | Anotação | Procedimento adotado | Principais eventos | Ação / decisão |
  Detalle de lo actuado | Acción o novedad | Atividades e fatos relevantes | Actividades y dificultades | Novedades y tareas cumplidas |
  Descripción de los hechos relevantes | Tareas y novedades | Descripción de lo actuado | Providência tomada | Ocorrências e providências |
  Detalle de lo actuado y dificultades | Acción adelantada | Fatos relevantes e providências | Tareas cumplidas y dificultades |
  Actividad realizada / dificultades | Acción realizada o novedad | Acción ejecutada | Fatos relevantes e dificuldades encontradas |
  Qué se hizo / dificultades | Fatos relevantes e providências tomadas | Acciones realizadas | Fatos relevantes | Hecho principal |
  Incidencias y medidas tomadas | Fatos relevantes e providências adotadas | Ação executada | Actividad, novedad o dificultad |
  Descripción de la acción | Detalle de la ocurrencia | Fatos relevantes e dificuldades | Detalle de la acción |
  Acción ejecutada / novedad | Actividades y novedades | Novedad o acción ejecutada | Hechos relevantes | Tareas / hechos relevantes |
  Actividades y dificultades presentadas | Actividad realizada / novedad | Descripción de lo ocurrido | Hechos principales |
  Actividad o dificultad presentada | Acción ejecutada o novedad | Acción ejecutada o planeada | Sucesos principales | Labores realizadas |
  Novedades relevantes | Gestión realizada y dificultades | Acción tomada | Avance y hallazgos | Hecho o decisión | Actividad cumplida |
  Avance reportado | Recuento de lo realizado | Trabajo efectuado y problemas | Medida adoptada | Respuesta dada | Descripción del suceso |
  Tareas, órdenes recibidas y contratiempos | Actuación adelantada | Procedimiento efectuado | Novedad ocurrida | Trabajo realizado |
  Se realizó lo siguiente | Actividad o suceso relevante | Lo que se hizo | Labores adelantadas y novedades | Reseña de la actividad |
  Actividades y decisiones relevantes | Tareas efectuadas | Procedimiento realizado | Tarea ejecutada e inconvenientes |
  Gestión o dificultad | Actuación y resultado | Sucesos, decisiones y acuerdos | Avances y contratiempos | Maniobras y problemas surgidos |
  Ações e dificuldades encontradas | Ação de resposta | Fatos relevantes, decisões e contatos | Descrição do serviço | O que a brigada fez |
  Assunto e providência | Síntese das ações | Tarefa realizada / impedimento | Histórico | Ocorrido / medida |
  Intercorrências e encaminhamentos | Atividade digna de nota | Descripción de la novedad | Tareas realizadas y dificultades |
  Resumen de lo actuado | Hechos principales y tareas realizadas | Qué se hizo y qué dificultades hubo | Hechos relevantes y dificultades |
  Sucesos y decisiones relevantes | Acción realizada o hecho relevante | Novedad / tarea cumplida | Descrição da ação |
  Actividad desarrollada | Hecho relevante, gestión realizada o dificultad | Novedades y dificultades
demobilizations.unit: >-
  Unidad a desmovilizar | Recurso liberado | Unidad / personal liberado | Recurso | Brigada que se retira | Equipo desmovilizado |
  Identificación del recurso | Unidad | Nombre del recurso | Cuadrilla saliente | Medio que se libera | ¿Qué recurso se va? |
  Móvil que regresa | Dotación desafectada | Grupo que se repliega | Vehículo o equipo | Personal que sale | Se libera a | Fuerza de tarea |
  Indicativo de la unidad | Contingente que retorna | Compañía relevada | Elemento dado de baja | Se autoriza la salida de |
  Máquina / carro | Aeronave liberada | Recurso que abandona la escena | Unidad que egresa | Patrulla | Escuadra desactivada |
  Maquinaria a devolver | Embarcación que zarpa | N.º económico | Sección o unidad que cierra | Quién se desmoviliza | Medios a retirar |
  Comisión que finaliza | Ambulancia / unidad | Unidade a desmobilizar | Recurso desmobilizado | Equipe liberada | Viatura |
  Guarnição dispensada | Prefixo | Meio a ser liberado | Quem está saindo? | Pessoal dispensado | Identificação da unidade |
  Efetivo que retorna | Força-tarefa liberada | Equipamento a recolher | Turma de saída | Nome da brigada | Fração desmobilizada |
  Recurso que deixa a operação | Unidad o recurso que se libera | Unidad que se libera | Recurso o unidad que se retira |
  Equipe / recurso liberado | Unidad que se retira | Equipe ou recurso liberado | Dotación o recurso que se libera | Recurso que sale |
  Recurso / equipe liberada | Brigada o recurso que se retira | Brigada o unidad que se retira | Cuadrilla que sale |
  Unidad o recurso que se retira | Brigada / equipe liberada | Unidad o cuadrilla que se repliega | Recurso o comisión que se retira |
  Unidad liberada | unidad o recurso | Cuadrilla o recurso que se desmoviliza | Máquina o cuadrilla que sale |
  Dotación o recurso que se retira | Recurso ou guarnição a liberar | Recurso que se retira | Equipe ou viatura liberada |
  Equipe a liberar | Unidad o cuadrilla liberada | Brigada o recurso que se libera | Dotación que se retira | Brigada / unidad |
  Recurso o unidad que se libera | Guarnição / recurso liberado | Recurso que se libera | Equipe / viatura | Recurso o equipo liberado |
  Recurso a despachar a su base | Unidad o personal liberado | Embarcación o grupo que se libera | Recurso relevado |
  Destacamento que regresa | Cuadrilla visitante | Contingente | Equipo que desmoviliza | Aeronave o brigada liberada |
  Contingente que se retira | Cuadrilla a desmovilizar | Máquina o grupo que sale | Comisión que se repliega | Brigada que se repliega |
  Equipo que deja la zona | Unidad que retorna a su estación | Unidad o cuadrilla a retirar | Dotación a desafectar | Brigada o aeronave |
  Móvil que retorna | Empresa o equipo desmovilizado | Equipo saliente | Grupo que cesa funciones | Recurso a desmobilizar |
  Empresa ou equipe liberada | Embarcação ou equipe dispensada | Grupo de voluntários que parte | Quem está sendo desmobilizado |
  Comitiva de outro estado | Equipe ou máquina devolvida | Recurso externo liberado | Brigada / recurso liberado |
  Comisión o recurso que se retira | Brigada o móvil | Guarnição / viatura | Unidad que se repliega | Dotación o recurso liberado |
  Equipe/recurso a liberar | Brigada / equipo a liberar | Equipe / recurso | Unidad a despachar | Dotación o recurso a liberar
demobilizations.estimated_end: >-
  Tiempo estimado de conclusión | Fecha y hora estimada de liberación | Hora prevista de salida | Término estimado |
  Fin previsto de la desmovilización | Finalización estimada | Salida programada | ¿Cuándo terminará el retiro? | Hora probable de cierre |
  Fecha tentativa de retiro | Se prevé concluir el | ETD | Liberación planificada | Culminación aproximada | Plazo para desmovilizar |
  Hora límite de repliegue | Se espera finalizar a las | Fecha proyectada de egreso | Partida prevista | Conclusión esperada |
  Hora est. de término | Desafectación prevista | Quedará libre a las | Fecha meta de cierre | Horario calculado de retirada |
  Estimación de fin | Debe completarse antes de | Desmovilización planeada para | Hora aprox. de levantamiento | Terminación pronosticada |
  Listo para salir a las | Previsão de término | Horário previsto de liberação | Conclusão estimada | Data prevista da desmobilização |
  Previsão de saída | Encerramento previsto | Prazo para conclusão | Quando deve terminar? | Hora provável da dispensa |
  Estimativa de finalização | Saída planejada | Fim esperado do recolhimento | Será liberado até | Término programado |
  Conclusión estimada | Fin estimado del repliegue | Conclusão prevista | Cierre estimado | Fin previsto de la salida |
  Hora estimada de conclusión | Término estimado del retiro | Cierre previsto | Conclusión prevista | Culminación estimada |
  Salida prevista | estima concluir el | Finalización prevista | Se prevé terminar el retiro | Fecha y hora probable de culminación |
  Término previsto da desmobilização | Previsão de conclusão | Término previsto | Fin estimado | Saída prevista | Liberação prevista |
  Hora probable de término del retiro | Estimado de salida final | Plazo previsto para terminar el repliegue | Se calcula terminar a las |
  Fecha tentativa de culminación | ¿Cuándo terminará de salir? | Término programado de la liberación | Fin previsto del repliegue |
  Hora estimada de culminación | Conclusión prevista del repliegue | Se calcula terminar el | Término proyectado | Prevé finalizar a las |
  Retiro total previsto para | Finalización probable | Término previsto del repliegue | Fin estimado de la retirada | Se prevé terminar el |
  Horario tentativo de finalización | Hora probable de conclusión | Desarme listo para | Término estimado da desmobilização |
  Previsão para terminar a retirada | Prazo para encerrar | Fim previsto dos trâmites | Horário-limite para concluir |
  Estimativa de fim da desmobilização | Deve estar tudo pronto até | Expectativa de término | Previsão de encerramento |
  Hora estimada de término | Se estima concluir
checklist.completed: >-
  Completado | Completo | Cumplido | Concluido | Sección liberada | Conforme | Finalizado | Listo | Todo en orden | Sin pendientes |
  Aprobado | Terminado | Paz y salvo | Visto bueno otorgado | Trámite cerrado | ¿Se cumplió todo? | Autorizado para salir |
  Verificación completa | Libre de adeudos | Solvente | Apto para retirarse | OK | Requisitos satisfechos | Se da por concluida |
  Culminado | Puede desmovilizarse | Cierre de sección | Finiquitado | Libre deuda | Realizado en su totalidad | Despachado |
  Sem pendências | Nada consta | Liberado pela seção | Tudo conferido | Cumprido | De acordo | Quitado | Etapa encerrada | Aprovado |
  Pronto | Apto para saída | Desimpedido | Todos os itens atendidos | Concluído? (S/N) | Sección solvente | Todo listo |
  Cumplido en su totalidad | Apartado concluido | Cierre completo | Al corriente | ¿Área conforme? | Queda a paz y salvo |
  Solvente con la sección | Descargo concluido | ¿Cumplió con planeación? | Sin adeudos | Rendición completa | Proceso finalizado |
  ¿Solvente con logística? | Todo en regla | Trámite cumplido | Sección sin pendientes | Liquidación cerrada | Chequeo terminado |
  Verificación concluida | Etapa finalizada? | Tudo certo? (S/N) | Parte cumprida (sim/não) | Setor sem pendências (S/N) | Área concluída? |
  Contas encerradas (sim/não) | OK final (S/N) | Seção liberou? (S/N) | Missão cumprida? (S/N) | Passo concluído |
  Sem pendência documental (S/N)
checklist.signed_by: >-
  Firma | Firma del jefe de sección | Nombre y firma | Responsable | Verificado por | Firma del responsable | Vo. Bo. | Autorizó | Revisó |
  Jefe de sección | Firmado por | Aprobado por | Rúbrica | Firma y sello | Quién verifica | Validó | Certifica | Da conformidad |
  Encargado del área | Firma y aclaración | Visado por | Liberado por | Supervisó | Constató | Avala | Suscribe |
  Iniciales del verificador | Recibí conforme | Titular del área | Chequeado por | Firma y timbre | Da fe | Inspeccionó | Refrendo |
  ¿Quién firma? | Assinatura | Chefe da seção | Conferido por | Responsável | Visto | Nome e assinatura | Assinado por | Carimbo e rubrica |
  Atestado por | Conferente | Ciente | Vistoriado por | Quem liberou | Ass. do encarregado | Homologado por | Nombre y firma del jefe |
  Nombre y firma del jefe de sección | Jefe que verifica | Visto bueno de | Grado y nombre del JSP | Grado y nombre del JSO |
  Grado y nombre del JSL | Grado y nombre del JSAF | Nombre del jefe de sección | Nombre del JSP | Nombre del JSO | Nombre del JSL |
  Nombre del JSAF | Responsable que da fe | Quién recibe | Nome do chefe | Nome do chefe da seção | Jefe/a de sección |
  Nombre de quien verifica | Libera por Planeación | Libera por Operaciones | Libera por Logística | Libera por Finanzas |
  Jefe que da la solvencia | JSP | JSO | JSL | Autorizado por | Otorgado por | Nombre del jefe de Planificación |
  Nombre del jefe de Logística | Nombre del administrador | Validó la salida | Constatado por | Servidor que recibe | Servidor que liquida |
  Jefe que visa | Almacenista que certifica | Conformó | Revisado por | Verificó | Oficial que constata | Guardalmacén | Libera |
  Recibió a satisfacción | Visó | Recibió conforme | Jefe que da el visto | Controló | Intervino | Verificador | Nombre de quien certifica |
  Chefe de planejamento | Chefe de operações | Quem deu a baixa | Recebido por | Oficial que conferiu | Oficial responsável | Anuência de |
  Nome de quem assina | Analista | Validado por | Supervisor | Planejador | Controller | Chefe da logística | Despachado por | Atesto de |
  Almoxarife | Contador | Confirmado por | Inspecionado por
checklist.notes: >-
  Observaciones | Comentarios | Pendientes | Notas | Obs. | Novedades | Asuntos por resolver | Aclaraciones | ¿Qué falta? | Faltantes |
  Anotaciones de la sección | Salvedades | Detalle de lo no cumplido | Reparos | Información adicional | Acotaciones | Queda por entregar |
  Temas abiertos | Incidencias | Adeudos | Precisiones | Observações | Pendências | Ressalvas | O que falta? | Anotações | Alterações |
  Considerações | Itens em aberto | Pendências / observações | Pendientes u observaciones | Pendientes o comentarios |
  Comentarios de Logística | Lo que quedó pendiente | Notas de la administración | Señalamientos | Faltantes o anomalías |
  Algo que agregar | Observaciones del JSO | Aclaraciones del JSAF | Novedades de planificación | Faltantes y novedades |
  Observaciones por levantar | Pendientes por legalizar | Reparos de administración | Aclaraciones de operaciones | Observado por finanzas |
  Anotaciones del jefe de operaciones | Comentario de planeamiento | Novedades con los bienes | Señalamientos de operaciones |
  Notas de planificación | Elementos pendientes | Queda pendiente | Faltantes o daños | Hallazgos | Comentarios del jefe de sección |
  Notas del cierre | Detalle de lo observado | Novedades del depósito | Recado do chefe da seção | Avarias e faltas |
  Nada consta / alterações | Apontamentos | Notas do financeiro | Algo mais a informar | Ocorrências com o material |
  Comentários do supervisor | Fica pendente | Registro de danos e observações | Despacho da seção | O que ficou por fazer |
  Quebras ou perdas | Parecer da contabilidade | Discrepâncias | Notas finais da seção | Pendências / obs.
checklist.done: >-
  Lista de verificación | Puntos verificados | Aspectos cumplidos | Ítems revisados | Acciones realizadas | Lista de chequeo | Checklist |
  Requisitos de salida | Tareas completadas | Marque lo cumplido | ¿Qué se comprobó? | Lista de cotejo | Controles efectuados |
  Pasos ejecutados | Trámites hechos | Rubros inspeccionados | Pauta de revisión | Itens verificados | Lista de checagem |
  Pontos conferidos | Providências cumpridas | Assinale o que foi feito | Quesitos atendidos | Roteiro de conferência | Tarefas concluídas |
  Actividades del PAI concluidas | Formularios entregados a Documentación | Reunión de aspectos positivos y por mejorar |
  Personal instruido sobre la desmovilización | Recursos de la sección devueltos | Recursos ordenados para su salida |
  Herramientas recogidas y daños reportados | Desechos retirados del sitio | Comprobantes remitidos a Finanzas |
  Instalaciones limpias y desmontadas | Vehículos revisados y con combustible | Radios y celulares devueltos |
  Alimentación asegurada para el retorno | Documentos contables recolectados | Informe de horas/hombre finalizado |
  Pagos pendientes tramitados | Cierre contable realizado | Cumplió las actividades del PAI | Entregó los formularios SCI a Documentación |
  Participó en la reunión de cierre | Recibió instrucciones para el retorno | Terminó la tarea asignada | Recogió herramientas y equipo |
  Reportó daños o faltantes | Dispuso de los desechos | Devolvió radios y baterías | Desmontó y limpió las instalaciones |
  Entregó facturas y recibos | Cerró el reporte de horas del personal | Liquidó los viáticos | Atividades do plano de ação cumpridas |
  Formulários entregues | Reunião de avaliação realizada | Missão encerrada ou repassada | Ferramentas recolhidas | Resíduos descartados |
  Rádios devolvidos | Viaturas vistoriadas e abastecidas | Alojamento desocupado | Notas fiscais entregues | Horas trabalhadas lançadas |
  Acciones verificadas | Qué entregó o cumplió
added.211: >-
  Combustible | Kilometraje | Licencia de conducir | Teléfono del conductor | Póliza de seguro | Horómetro | Capacidad del tanque |
  Costo por hora | N.º de orden de compra | Turno | Grupo sanguíneo | Alojamiento | Raciones requeridas | Contacto de emergencia |
  Último descanso | Medio de traslado | Marca y modelo | Vencimiento de la revisión técnica | N.º de gafete | Radio entregada | Autonomía |
  Centro de costos | Folio | Estado del tiempo | Estado de los neumáticos | Peso de la carga | Lugar de pernocte | N.º de manifiesto |
  Quilometragem inicial | CNH do motorista | Nível de combustível | Diárias | Número do contrato | Telefone para contato |
  Restrição alimentar | Validade do seguro | Nº do crachá | Horas de voo | Cursos e habilitações | Plantão | Anotações gerais |
  Combustible (gal) | Km rodados | Jerarquía | Cobrade | Sección de guardia | C.i. n° | Grupo de guardia | Cédula | Unidade de conservação |
  C.I. | Bioma | DPI | Clave radial | Guardia / turno | Tanda (mañana / tarde / noche) | Pendências para o próximo turno | Regional |
  Turno / guardia | Matrícula funcional | Turno (A, B, C) | Tickets de gasoil repartidos | Pase de salida núm. |
  Folio del libro de guardia | Código CGBVP | Credencial N° | Nro. de cédula | Contrato de alquiler No. | Capitanía de puerto |
  Galones abastecidos en el día | Ayuda mutua activada por convenio | Refrigerios entregados | Teniente político notificado | Legajo |
  Radioperador de guardia | Resolución exenta N° | NOTAM Nº | Ala de serviço | Crachá nº | Estoque de QAV | Fiscal do contrato |
  Refeições a providenciar | Supervisor de planta en turno | Combustible despachado (gal.) | Hoja Nº | Decreto municipal | C.I. Nº
added.214: >-
  Turno | Kilometraje inicial | Kilometraje final | Combustible consumido | Horas trabajadas | Horas extra | Condiciones meteorológicas |
  Materiales utilizados | Herramientas empleadas | Agua descargada | Metros de línea construidos | Hectáreas liquidadas |
  Lecciones aprendidas | Recomendaciones | Pendientes para el relevo | Equipo dañado o extraviado | Lesiones del personal |
  Raciones consumidas | Canal de radio | Teléfono de contacto | Coordenadas | Folio | N.º de parte | Anexos | Fotografías |
  Charla de seguridad | EPP utilizado | Horas de descanso | Gastos efectuados | Viáticos | Centro de costos | Placa del vehículo |
  Licencia del conductor | Horómetro | Personas atendidas | Necesidades logísticas | Recibe la guardia | Lugar de pernocte |
  Cilindros de aire usados | Tiempo de exposición | Lectura de gases | Tabla de mareas | Nivel de fatiga | Unidad de medida |
  Registro fotográfico | Orden de trabajo | Póliza del personal | Sello de la institución | Evaluación del desempeño | Plantão |
  Km rodados | Abastecimento | Condições do tempo | Material consumido | Horas de voo | Lições aprendidas | Passagem de serviço |
  Avarias em equipamentos | Nº do boletim de ocorrência | Alimentação fornecida | Diárias | Área queimada | Tipo sanguíneo |
  Litros de espuma | Sugestões de melhoria | Acidentes de trabalho | Índice pluviométrico | Croqui anexo | Despesas | Número do processo |
  Km recorridos | Legajo | Material danificado ou perdido | Horas laboradas | Campamento base | Cabeceira em uso | Finca/sector | Cobrade |
  Km inicial / final | Material dañado o extraviado | Código COBRADE | Matrícula do servidor | Praça de pedágio mais próxima |
  Pendientes para la guardia entrante | Berço / píer | Protocolo S2iD | credencial N° | Consejo Popular | Pendências para o próximo turno |
  Protocolo interno | Móvil asignado | Guardia | Indicativo radial | Crachá | Grupo de guardia | Finca / lote | Móvil N° |
  Material perdido o dañado | Ficha del vehículo | Vehículo asignado | O.T. Nº | N° de funcionario | Padrón | Necesidades para el relevo |
  Vehículo oficial | Comarca atendida | Núm. de declaración FEMA | Millaje recorrido | Material gastado | Consignas para el turno entrante |
  Concesión forestal | Metros cúbicos de azolve retirados | Folio del libro de minuta | Sección de guardia (A, B, C) |
  Material dañado en el servicio | Módulo del COER | Área protegida | Fauna rescatada | Centro de costo | Circuito comunal |
  Sala de monitoreo | Pendientes para el turno entrante | Camioneta asignada | Grado | Progresiva del ducto | Unidad vecinal | Estancia |
  Materiales extraviados | Consola N° | Recibe el turno | Segmento de playa | Nº de RUBA | Espumígeno consumido |
  Material extraviado ou danificado | Famílias visitadas | Cestas entregues | Quem assume o próximo turno | Autos de interdição lavrados |
  Aceiro aberto (m) | Marmitas recebidas | Folha do livro nº | Clientes religados | Visibilidade da água | Profundidade máxima |
  Acolhidos no início do plantão | Acolhidos ao final | Compañía | Vehículo | Expte. N° | Berço / armazém | Destacamento | Progresiva (km) |
  C.I. | Nivel o galería | Nivel de alerta | Cite n° | Turno (A/B) | Nº DO GPS | Móvil Nº
added.221: >-
  Destino | Ruta de regreso | Medio de transporte | Hora estimada de llegada a base | Hora real de salida | Horas de descanso previas |
  Nombre del conductor | Licencia de conducir | Kilometraje final | Nivel de combustible | Teléfono durante el viaje |
  Reasignado a otro incidente | N.º de manifiesto | N.º de vuelo | Itinerario | Paradas previstas | Lugar de pernocte |
  Viáticos entregados | Raciones para el camino | Vale de combustible | Peajes | Costo total | N.º de factura | Horas trabajadas |
  Días en el incidente | Evaluación del desempeño | Motivo de la liberación | Prioridad de salida | Se notificó a la base |
  Confirmación de llegada | Contacto de emergencia | Póliza de seguro | Reclamo por daños | Examen médico de egreso | Apoyo psicológico |
  Prueba de alcoholemia | Certificado de descontaminación | N.º de precinto | Folio | Orden de compra | Lecciones aprendidas |
  Disponible nuevamente a partir de | Pronóstico en la ruta | Escolta | Peso del equipaje | Número de pasajeros |
  Fecha de arribo al incidente | Próximo mantenimiento | Horómetro final | Cidade de destino | Trajeto de volta | Meio de transporte |
  Previsão de chegada ao quartel | Motorista | CNH | Hodômetro | Abastecimento | Diárias pagas | Pernoite | Descanso antes da viagem |
  Remanejado para | Avaliação de desempenho | Motivo da dispensa | Nº da passagem aérea | Telefone em trânsito | Termo de cautela nº |
  Nota fiscal | Aviso ao órgão de origem | Inspeção de saúde | Ordem do comboio | Destino del recurso y ruta de retorno |
  Kilometraje de salida | Destino y ruta de regreso | Equipe passou pelo apoio psicossocial | Telefone para contato na viagem |
  Centro de costo | Km de saída | Km del móvil | Ciudad de regreso | Cib / dni | Centro de custo | Destino após a liberação |
  No. de pase de salida | Base de retorno | Matrícula funcional | Pases de acceso al recinto devueltos (cantidad) | Garita de salida |
  Lugar de retorno | Estación de destino | C.C. No. | Meio de retorno à base | Empresa contratista | Progresiva del ducto (km) |
  Lugar de destino | Medio de regreso | Chapa N° | retornar a la base de | Km al salir | Cédula No. | Comarca a la que regresa la brigada |
  Kilometraje al salir | Destino al que se traslada el recurso | RUT | Estación de retorno | Cuartel de destino | Placa da viatura |
  Consecutivo de boleta | Destino al retirarse | Município de retorno | Hodômetro na saída | Hora estimada de llegada | Base de destino |
  Pase de garita No. | Compañía de destino | Centro de costos | No. de empleado | Destino al salir | Hora prevista de llegada a su base |
  Quartel de destino | Km do hodômetro | Crachá nº | Destino al que regresa | Contrato nº | Destino y ruta de retorno |
  Município de origem | Municipio de destino | Horas de descanso del motorista | Km na saída | Destino de regreso |
  Estación a la que regresa | N.º func. | Km do veículo | Destino e itinerário de retorno | Horas de descanso do motorista antes da viagem |
  Portón de salida | Precinto Nº | Entidad de destino | Vales de gasolina entregados | Saldo a reintegrar (L.) | Aviso de póliza INS |
  Despacho de Capitanía núm. | Manifiesto de residuos peligrosos | Método de transportación | Pernoctará en | Hoja de ruta No. |
  Jefe de la caravana | Prueba de alcoholímetro | Sesión de apoyo psicosocial | Disponible para otra misión desde |
  Horas de vuelo acumuladas | Reasignada al incendio | Nro. de acta entrega-recepción | Nro. de ingreso a bodega |
  Contrata a la que se factura | N° de fotocheck | Paz y salvo No. | No. de CDP | Ruta de regreso al cuartel |
  N° de bien nacional afectado | Días en línea de fuego | Saldo devuelto (Bs) | Municipio de regreso | Horas de descanso del conductor |
  Guía de remisión | Manifiesto de residuos N° | Kilometraje de retorno | Orden de movilización Nro. | Pase de salida N° |
  Precinto de seguridad N° | Desactivación psicosocial realizada por | Contacto en la ciudad de origen | Cuartel de regreso |
  Saldo a reintegrar $ | Chofer del regreso | Días en combate | Guía de despacho N° | Peajes en el trayecto | A quién avisar al llegar |
  Ómnibus de regreso | Viandas para el viaje | Contrato N° | Test de fatiga del conductor | Escolta de bajada | Provincia de destino |
  Lugar de pernocte en viaje | Petos y credenciales devueltos (N°) | Monto en guaraníes | Certificado de participación entregado |
  Vuelo o bus de retorno | Equipos donados | Cautela nº | Nº do contrato | Horas de descanso antes da viagem | Itinerário de volta |
  Nota de empenho nº | Manifesto de resíduos (MTR) nº | Porto de retorno | Valor devolvido (R$) | Passou pelo apoio psicossocial? |
  Nº da apólice | Exame médico de saída realizado? | UF de retorno | Voo ou comboio de regresso | Termo de devolução nº |
  Dotação orçamentária | NOTAM cancelado nº | Escoltado até o portão por | Nro. de oficio | Campamento de destino |
  Horas de descanso antes de conducir | Destino al salir de la escena | Teléfono durante el regreso | Conductor |
  Horas de descanso del chofer | Destino del recurso | Teléfono durante el trayecto | Cidade de retorno | Destino del repliegue |
  Km da viatura na saída | Destino de retorno | Crachás devolvidos | Destino de la unidad | Destino al salir del incidente |
  Ficha del vehículo | Motorista do retorno | Núm. de flota (teléfono) del chofer | Crachás devolvidos (qtd.) | CHOFER |
  Compañía a la que retorna
added.entries: >-
  N.º | Lugar | Responsable | Informado por | Medio de comunicación | Canal | Destinatario | Prioridad | Estado | Coordenadas | Duración |
  Iniciales | Firma | Recursos empleados | Evidencia fotográfica | Folio de referencia | Requiere seguimiento | Kilometraje | Turno |
  Categoría | Costo | Fuente | Plazo | Temperatura y viento | Local | Quem informou | Meio de contato | Encaminhado a | Rubrica |
  Nº do protocolo | Viatura | Tempo gasto | Anexo | Grau de urgência | Efetivo envolvido | Nº da O.S. | Se avisó a | Bairro | Km / sentido |
  Lat. / Long. | Quem foi avisado | Reportado a | Se informó a | Reporta | Comunicado a | Notificado a | Informado a | Km da via |
  Piloto de la unidad | Familias atendidas | Lectura de metano | Presión de oxígeno | Kits repartidos | Punto GPS | Participado a |
  Medio de verificación | Waypoint | Lectura de gases | N° de foto | Personas beneficiadas | Km de represamiento |
  Fuente de la información | Foja del libro de guardia | Se dio cuenta a | Foto Nº | Familias visitadas | Fichas FIBE aplicadas |
  Cámara N° | Vía (radio, fono, correo) | Maxisacos llenados | Evidência (foto nº) | Requer acompanhamento? | Nº do poste ou chave |
  Documento relacionado | Orden de trabajo | Ejecutó | Aldea o caserío | Material utilizado
facility.contact: >-
  Telefone / faixa de rádio | Ramal / faixa de rádio | Extensión | No. de flota | Cómo pedirla | Tel. de emergencias | Canal de enlace |
  Rádio | Planta telefónica | Medio de contacto | Teléfono del despacho | Trunking o extensión | Núm. de despacho | Cuadro telefónico |
  PBX | Línea de urgencias | Convencional o celular | Teléfono de emergencias | Teléfono piloto | Central de despacho (teléfono) | Anexo |
  Fono urgencia | Tel. de cabina | Teléf. de urgencias | Frecuencia VHF | Canal de llamado | Interno | Tel. de guardia | Cómo se lo llama |
  Mesa central | Acionamento | Telefone do PS | Linha direta | Como chamar | Nº para acionar | Fone 24 h | Celular do plantão |
  Contato interno | Central 24 h | Faixa de rádio ou ramal | Recepção (fone) | Chamar por | Telefone / faixa | Anexo / radio |
  Frecuencia / interno | Contato / faixa de rádio | Tel. de urgencias | Como acionar
periods.channels.mode: >-
  Modo (A/D) | Modo (A/D/M) | Analógico o digital | Modulación | DMR o analógico | Análogo o digital | Analógico / DMR |
  Digital o analógico | Fm / dmr | Modo de emisión | Analógico / digital | Modo | Modulação | A / D / misto
periods.channels.number: >-
  Nº canal | N° canal | N° can. | Can. N° | Núm. canal | Posición en perilla | Ítem del canal | Memoria núm. | Canal N° |
  Posición del selector | Memória | Nro. de canal | Nº de memoria | N° en la radio | Posição no seletor | Canal nº | Can. No. | N.º can.
periods.channels.rx: >-
  Frec. RX | Escucha en (MHz) | Frecuencia de recepción | RX (MHz) | Bajada (Rx) | Recibe en | Frec. de recepción | Frec. de escucha |
  QRG de recepción | Escuta em | Frequência de recepção
periods.channels.rx_tone: >-
  Tono RX/NAC | PL de Rx | Tono al recibir | Código de tono Rx | Subtono de recepción | Tono Rx | Ctcss rx | Subtom de recepção
periods.channels.tx: >-
  Frec. TX | Emite en (MHz) | Frecuencia de transmisión | TX (MHz) | Subida (Tx) | Transmite en | Frec. de transmisión | Frec. de emisión |
  QRG de transmisión | Transmite em | Frequência de transmissão
periods.channels.tx_tone: >-
  Tono TX/NAC | PL de Tx | Tono al transmitir | Código de tono Tx | Subtono Tx | Tono Tx | Subtono para transmitir | Ctcss tx |
  Subtom de transmissão
periods.channels.zone: >-
  Zona / grupo | Zona/Grp. | Banco o zona | Carpeta (zona) | Zona | Banco | Grupo de canales | Zona del equipo | Carpeta | Grupo / zona |
  Pasta (zona)
resources.location: >-
  Ubicación actual | Posição atual | Local de emprego | Posición actual | Emplazado en | Punto de trabajo | Postura actual | Paradeiro atual
resources.type: >-
  Tipificación | Capacidad o tipo | Tipo NIMS | Nivel (ligero, mediano, pesado) | Tipología | Categoría | Tipo o capacidad | Nivel o tipo |
  Porte o tipo | Especificação | Modelo / capacidade | Porte | Tipificação | Porte / tipo
victim_registers.victims.sex: >-
  Sexo M/F | M / F | Gênero | Sexo | Sexo (M o F) | Masc. | Fem. | Varón o mujer | Fem. / Masc. | Sexo biológico | Varón | Mujer | F / M |
  Masculino | Feminino | Sexo (H/M)
