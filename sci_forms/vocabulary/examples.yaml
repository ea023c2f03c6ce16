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
  Nombre del incidente u operativo | Nome do evento adverso | Operativo o incidente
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
  Nº do atendimento | N.º de reporte 9-1-1 | Ficha de despacho No. | Caso No. | Folio C5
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
  Predio o ejido / municipio | Dirección del evento (calles y referencia)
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
  Iniciada em
incident.agency: >-
  Institución a cargo | Organismo responsable | Órgão responsável | Agencia líder | Institución | Instituição | Entidad responsable |
  Dependencia al mando | Cuerpo de bomberos | Autoridad competente | Corporación que atiende | Órgão coordenador |
  Organización coordinadora | Jurisdicción / organismo | Corporação no comando | Ente rector | Servicio actuante | Entidade gestora |
  Cuartel a cargo | Empresa responsable de la respuesta | ¿Qué institución dirige? | Batalhão responsável | Fuerza interviniente |
  Repartición | OBM | Instancia que encabeza | Brigada titular del incidente | Autoridade com jurisdição | Inst. que asume el mando |
  Cuartel con jurisdicción | Corporación al mando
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
  Etapa de trabajo No. | P. OPERACIONAL No.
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
  Vigência – de | Fecha de inicio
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
  Fecha de cierre | Fecha y hora de término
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
  Elaborado el día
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
  Nombre del Líder de Comunicaciones (LUCO) | Tramitado por | Llenó la hoja | Integró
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
  V.º B.º Oficial de Seguridad | Conformado por | Aprobado por el JSO | Aprobado por el Jefe de Operaciones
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
  Comunidade indígena envolvida | Prazo de guarda | Pesquisa de satisfação | Tipo sanguíneo | Autenticação eletrônica | Reportante | Km |
  Cédula | Legajo | Crachá | Decreto | Turno | Guardia | Médico regulador | Jerarquía | Destacamento | Viatura | Móvil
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
  Descrição da situação encontrada
briefing.threats: >-
  Peligros a la vista |
  Amenazas | Amenazas presentes y potenciales | Peligros | Riesgos identificados | Riesgos asociados | Peligros en la escena |
  Factores de riesgo | Condiciones inseguras | Amenazas secundarias | ¿Qué puede empeorar? | Riesgos latentes | Peligros observados |
  Identificación de peligros | Análisis de riesgos | Eventos concatenados posibles | Fuentes de peligro | Agentes peligrosos |
  Riesgo inminente | Posibles complicaciones | Amenaza / riesgo | Situaciones peligrosas | Riesgos del entorno | ¿Qué nos amenaza? |
  Peligros reales o probables | Efectos en cadena previsibles | Agravantes | Riesgos colaterales | Evaluación de amenazas |
  Peligrosidad del sitio | A qué estamos expuestos | Riesgos críticos detectados | Amenazas conexas | Qué puede causar daño |
  Potencial de escalamiento | Peligros existentes | Ameaças | Riscos | Perigos identificados | Ameaças presentes e potenciais |
  Riscos na cena | Fatores agravantes | O que pode piorar? | Avaliação dos riscos | Condições perigosas | Perigos existentes no local |
  Riscos secundários | Fontes de perigo | Levantamento de ameaças | Risco iminente | Possíveis desdobramentos | Amenazas presentes |
  Riscos identificados | Riesgos presentes | Peligros presentes | Riscos e ameaças | Riscos no local | Peligros detectados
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
  Superficie comprometida | Zona siniestrada | Superficie o sector afectado | Superficie o sector comprometido | Áreas atingidas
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
  Perímetro de aislación | Perímetro de isolamento | Perímetro interditado | Isolamento adotado | Perímetro / vallado | Isolamento realizado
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
  Puesto de Comando instalado en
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
  Ubicación del área de espera (E) | Punto de reunión | Área de Espera instalada en
briefing.entry_route: >-
  Ruta de ingreso | Ruta de acceso | Vía de entrada | Acceso | Ingreso | Cómo llegar | ¿Por dónde se entra? | Camino de acceso |
  Ruta de aproximación | Entrada de unidades | Vía de llegada | Ingresar por | Acceso recomendado | Itinerario de ida | Calle de entrada |
  Portón de ingreso | Trayecto hacia la escena | Ruta de arribo | Corredor de entrada | Vialidad de acceso | Brecha de acceso |
  Trocha de ingreso | Indicaciones para llegar | Vía de penetración | Accesos habilitados | Recorrido de acercamiento | Se accede por |
  Sendero de entrada | Rota de entrada | Via de acesso | Rota de acesso | Como chegar | Por onde entrar? | Acesso das viaturas |
  Trajeto de chegada | Caminho de ida | Estrada de acesso | Portão de entrada | Percurso de aproximação | Itinerário até o local |
  Ingreso por | Ruta de entrada | Acceso por | Vía de acceso | Se ingresa por | Las unidades ingresan por | Chegar por | Vía de ingreso
briefing.exit_route: >-
  Ruta de egreso | Ruta de salida | Vía de salida | Egreso | Salida | Ruta de evacuación | Vía de escape | ¿Por dónde se sale? |
  Salida de ambulancias | Camino de retorno | Ruta de retirada | Salir por | Itinerario de regreso | Corredor de evacuación |
  Vía de repliegue | Calle de salida | Portón de egreso | Trayecto de vuelta | Vía de desalojo | Ruta de extracción | Salidas habilitadas |
  Cómo abandonar la zona | Recorrido de desfogue | Vialidad de salida | Ruta de huida | Se egresa por | Sendero de escape |
  Salida de emergencia | Rota de saída | Via de saída | Rota de fuga | Por onde sair? | Saída das viaturas | Trajeto de retorno |
  Caminho de volta | Rota de evacuação | Via de escoamento | Percurso de retirada | Itinerário de abandono | Portão de saída | Egreso por |
  Salida por | Vía de evacuación | egresan por | Sair por | Vialidad de desalojo | Se sale por | Las unidades salen por
briefing.channels: >-
  Canales de radio | Frecuencias | Canales de comunicación | Distribución de canales | Frecuencia de trabajo | Comunicaciones |
  Canal de mando y táctico | Canal operativo | Frecuencias asignadas | Red de radio | Grupos de conversación | Canal VHF / UHF |
  Radiocomunicaciones | ¿En qué canal se trabaja? | Enlace radial | Frec. (MHz) | Malla radial | Canal / frecuencia | Repetidora en uso |
  Sintonizar en | Radiofrecuencias utilizadas | Canal marino | Grupo troncalizado | Vías radiales | Banda y tono | Modular por |
  Canales activos | Telecomunicaciones en la escena | Canais de rádio | Frequências | Canais de comunicação | Rede rádio |
  Canal de operação | Frequência em uso | Grupos de conversação | Faixa de rádio | Comunicações | Qual canal usar? | Canal dos HTs | QRG |
  Frecuencias en uso | Canales de radio en uso | Canales de radio y su uso | Frecuencias radiales | Frecuencias de trabajo |
  Canales y frecuencias en uso | Frecuencias / canales en uso | Canales de radio asignados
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
  Orientações de saúde e segurança às equipes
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
  Medidas adotadas | Histórico das ações | Linha do tempo | Diário da operação | Atividades executadas | Andamento do atendimento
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
  Objetivos estabelecidos | Finalidades da missão | Objetivos a atingir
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
  O que se pretende alcançar neste período (objetivos) | Objetivos (qué)
any.strategy: >-
  Cómo lo haremos |
  Estrategia | Estrategias | Cómo lograrlo | ¿Cómo? | Línea de acción | Curso de acción | Enfoque | Método | Plan general |
  Modo de operación | Estrategia a seguir | Estrat. | Abordaje | Planteamiento estratégico | Forma de alcanzar el objetivo |
  Lineamiento estratégico | Modalidad de ataque | Modo ofensivo / defensivo | Estrategia principal y alterna | Metodología |
  Vía de solución | Eje de intervención | Concepto de la operación | Idea de maniobra | Camino a seguir | Manera de proceder |
  Alternativa elegida | Estrategia de control | Orientación general | Cómo se va a encarar | Esquema de respuesta | Opción estratégica |
  Plan de ataque | Mecanismo para lograrlo | Estratégias adotadas | Como alcançar | Linha de ação | Abordagem | Método de combate |
  Modo de atuação | Como fazer? | Diretriz estratégica | Curso de ação | Plano geral | Forma de atingir o objetivo | Conceito da operação |
  Caminho escolhido | Ideia de manobra | ¿Cómo? (Estrategia) | Estrategias (cómo) | Líneas de intervención | Forma de atacarlo
any.tactic: >-
  Táctica | Tácticas | Tareas | Acciones tácticas | Actividades | Acciones específicas | Maniobras | Trabajo a realizar |
  Tácticas / tareas | Técnica a emplear | Procedimiento | Pasos a seguir | Qué hacer en terreno | Labores | Táct. | Operaciones concretas |
  Ejecución | Faenas | Tarea puntual | Detalle táctico | Medidas operativas | Acciones a ejecutar | Despliegue táctico |
  Instrucciones de trabajo | Cómo se ejecuta | Actividades de campo | Órdenes tácticas | Implementación | Quehaceres | Trabajos previstos |
  Maniobra a efectuar | Desglose de tareas | Táctica aplicada | Intervenciones concretas | Tática | Táticas | Tarefas | Ações táticas |
  Atividades a executar | Manobras | Técnica empregada | Procedimentos | Passo a passo | Trabalho a ser feito | Execução |
  Ações específicas | Emprego tático | Serviços a realizar | O que fazer em campo | Tácticas (acciones concretas) | Como executar |
  Tácticas (quién, dónde, cuándo)
periods.objectives.on_scene: >-
  Recursos en el lugar | Recursos en escena | Recursos disponibles | En el lugar | En sitio | Recursos presentes | Medios en terreno |
  Con qué se cuenta | Recursos existentes | Ya en la zona | Unidades en el sitio | Recursos actuales | Dotación presente | Disponibles |
  Medios desplegados | Recursos arribados | Lo que tenemos | Personal y equipo en escena | Rec. en lugar | Fuerza en el área |
  Material a mano | Recursos in situ | Capacidad instalada | Móviles trabajando | Se tiene | Efectivos en operación | Existencias |
  Ya llegaron | Recursos no local | Recursos na cena | Meios disponíveis | No local | Recursos já empenhados | Viaturas presentes |
  O que temos | Efetivo em campo | Meios existentes | Já mobilizados | Equipes atuando | Disponível | En la zona
periods.objectives.to_order: >-
  Recursos por solicitar | Recursos a solicitar | Por solicitar | Recursos requeridos | Recursos adicionales | Recursos faltantes |
  A pedir | Necesidades | Refuerzos | Qué falta | Apoyo requerido | Medios a requerir | Pendientes de pedido | Requerimientos |
  Por gestionar | Déficit de recursos | Se necesita | Recursos por ordenar | Por conseguir | Brecha de recursos | Unidades a despachar |
  Solicitud de apoyo | Rec. por pedir | Medios por movilizar | Faltante | Equipo extra necesario | Personal a convocar | Hay que traer |
  Recursos a requisitar | A solicitar | Recursos necessários | Reforços | Meios adicionais | O que falta | Necessidades | Apoio a pedir |
  A mobilizar | Recursos a acionar | Demanda de meios | A providenciar | A requerir | Por pedir | Por requerir | Por movilizar |
  Qué hace falta
periods.objectives.assignment: >-
  Asignación | Asignación / ubicación | Asignado a | Responsable | Ubicación | A cargo de | Quién lo ejecuta | Encargado | Sector asignado |
  División / grupo | Destino | Lugar de trabajo | ¿Quién y dónde? | Unidad responsable | Ejecutor | Equipo designado | Se asigna a |
  Frente de trabajo | Brigada a cargo | Zona de actuación | Institución ejecutora | Resp. | Delegado a | Corresponde a | Dónde se aplica |
  Cuadrilla destinada | Área encomendada | Puesto de trabajo | Designação | Atribuição | Responsável | Atribuído a | Quem executa |
  Local de atuação | Setor designado | Equipe encarregada | Alocação | A cargo da equipe | Quem / onde | Órgão executor |
  Asignación y lugar | Asignación y lugar de trabajo | Tarea y lugar | K. Asignación y lugar | Asignado a / lugar | Asignado a / ubicación |
  Responsable / ubicación | Frente de trabajo y labor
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
  Prioridades e orientações do comando | Prioridades y énfasis de la jefatura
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
  Pronóstico a 72 h | Pronóstico del tiempo (SENAMHI) | Pronóstico meteorológico para el periodo | Tiempo atmosférico esperado
periods.weather_notes: >-
  Observaciones del pronóstico | Comentarios sobre el clima | Notas meteorológicas | Consideraciones sobre el tiempo |
  Efecto del clima en las operaciones | Aclaraciones al pronóstico | Obs. meteorológicas | Interpretación del pronóstico |
  Implicancias del tiempo previsto | Recomendaciones por clima | ¿Cómo nos afecta el tiempo? | Comentario del meteorólogo |
  Detalles adicionales del clima | Salvedades de la previsión | Incidencia de las condiciones atmosféricas | Apuntes sobre viento y lluvia |
  Acotaciones al parte meteorológico | Observações sobre a previsão | Comentários sobre o tempo | Notas da meteorologia |
  Impacto do clima na operação | Considerações climáticas | Ressalvas da previsão | Análise do meteorologista | Obs. do tempo |
  Observações sobre o tempo | Comentarios al pronóstico | Avisos meteorológicos vigentes | Observaciones al pronóstico |
  Comentarios relevantes sobre el pronóstico | Observaciones sobre el pronóstico | Observaciones relevantes
periods.safety_plan_required: >-
  ¿Se requiere plan de seguridad? | ¿Requiere plan de seguridad del sitio? | Plan de seguridad requerido |
  ¿Es necesario un plan de seguridad? | Plan de seguridad (sí / no) | Necesidad de plan de seguridad |
  ¿Aplica plan de seguridad en la escena? | ¿Hace falta plan de protección del personal? | Plan de seguridad obligatorio |
  ¿Amerita plan de seguridad? | ¿Se exige plan de salud y seguridad? | ¿Debe elaborarse plan de seguridad? |
  Precisa plan de seguridad del lugar | ¿Corresponde plan SST? | Req. plan de seguridad | ¿Se necesita plan de prevención de riesgos? |
  ¿Lleva plan de seguridad específico? | Plano de segurança necessário? | Requer plano de segurança do local? |
  É preciso plano de segurança? | Exige plano de segurança (sim / não) | Necessidade de plano de segurança |
  Plano de segurança obrigatório | Aplica-se plano de saúde e segurança? | Deve ser elaborado plano de segurança? |
  Exige plano de segurança?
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
  Lugar donde puede consultarse | Disponível em | Disponible en | Se encuentra en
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
  Jerarquía | Telefone do solicitante | Nivel de alerta vigente | Albergues habilitados | OBM da área | Quién reporta | Cota do rio (m)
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
  Comunidades a ser notificadas
added.objectives: >-
  Prioridad | Plazo | Estado | Porcentaje de avance | Indicador | Medio de verificación | Hora de inicio | Hora de cumplimiento |
  ¿Se cumplió? | Observaciones | Costo estimado | Riesgos asociados | Duración prevista | Dificultades | Motivo del incumplimiento |
  Pasa al siguiente periodo | Verificado por | Canal de radio | EPP necesario | Depende de | Fecha de revisión | Prazo | Situação |
  Prioridade | Percentual concluído | Indicador de desempenho | Observações | Custo previsto | Concluído em | Entraves | L. Hora límite |
  % de avance
organization.incident_commander.name: >-
  Comandante del Incidente | CI | Comandante | Comando del Incidente | Jefe del Incidente | Cmte. de Incidente | Mando | Comando Unificado |
  Mando Unificado | Oficial a cargo | Comandante en escena | Director de la Emergencia | Jefe de Incendio | Jefe del Siniestro |
  Coordinador General | Cdte. del evento | Al mando | OBAC | Responsable de la contingencia | Director del operativo |
  Líder de la respuesta | ¿Quién comanda? | Coordinador en el lugar del derrame | Comandante de Incidente Hospitalario |
  Comandante da Operação | Cmt. do Incidente | Comando da Ocorrência | Coordenador Geral da Emergência | Comandante do Sinistro |
  Comandante na cena | Chefe do Incêndio | Coordenador das Ações de Resposta | Quem está no comando? | Cmdo. Unificado |
  Comandante del Incidente (CI) | Cmdte. del Incidente | Nombre del Comandante del Incidente | Cmt. da operação | Técnico al mando (CI) |
  Comandante del Incidente (grado, nombres y apellidos) | Técnico al mando
organization.deputy_commander.name: >-
  Comandante Adjunto | Subcomandante | Adjunto del CI | Subcomandante del Incidente | Segundo al mando | Comandante Suplente | CI Alterno |
  Segundo Comandante | 2.º Cmte. | Subjefe del Incidente | Delegado del Comandante | Comandante Subrogante | Vicecomandante |
  Asistente del Comandante | Auxiliar del Mando | Reemplazante del CI | Subdirector de la Emergencia | Coordinador General Adjunto |
  Sustituto del Comandante | Segundo Jefe de Incendio | ¿Quién suple al comandante? | Comandante Substituto | Adjunto do Comando | Subcmt. |
  Subcomandante da Operação | Imediato do Comandante | Segundo no comando | Subcoordenador Geral | CI adjunto | Cmdte. adjunto |
  Comandante alterno
organization.safety_officer.name: >-
  Oficial de Seguridad | Seguridad | Encargado de Seguridad | Jefe de Seguridad Operativa | OSI | Seguridad del Incidente |
  Asesor de Seguridad | Seguridad y Salud | Prevencionista | Prevención de Riesgos | Higiene y Seguridad | Oficial SST | Supervisor HSE |
  Responsable SSOMA | Seguridad Industrial | Inspector de seguridad en escena | Oficial de Segurança | Segurança | Assessor de Segurança |
  Agente de Segurança Operacional | Coordenador de Segurança | Técnico de Segurança do Trabalho | Of. Seg. | Saúde e Segurança
organization.public_information_officer.name: >-
  Oficial de Información Pública | Información Pública | OIP | Oficial de Información | Vocero | Prensa | Comunicación Social |
  Relaciones Públicas | Portavoz | Vocería oficial | Encargado de Prensa | Of. Info. Pública | Atención a medios | RR. PP. |
  Jefe de Difusión | Comunicador institucional | Imagen Institucional | Divulgación | Periodista | Relacionista público | Asuntos Públicos |
  Prensa y redes sociales | Comunicación de crisis | ¿Quién informa a los medios? | Oficial de Informação Pública | Informações ao Público |
  Assessor de Imprensa | Assessoria de Comunicação | ASCOM | Relações Públicas | Comunicação Social | Atendimento à mídia |
  Assessor de Informações | Divulgação | Vocero (Información Pública) | Porta-voz (Informação Pública) | Of. de Información |
  Oficial de Informações Públicas | Oficial de Prensa | Prensa e información pública
organization.liaison_officer.name: >-
  Oficial de Enlace | Enlace | Enlace Interinstitucional | Encargado de Enlace | Coordinación Interinstitucional | Enlace con autoridades |
  Oficial de Vinculación | Relaciones Institucionales | Articulador | Nexo con organismos | Coordinador interagencial | Enlace externo |
  Funcionario de Enlace | Enlace gubernamental | Interlocutor con otras entidades | Articulación intersectorial | Agente de Enlace |
  Enlace con dependencias | Oficial de Coordinación y Enlace | Liaison | Oficial de Ligação | Ligação | Assessor de Ligação |
  Coordenador de Ligações | Articulação Institucional | Assessor de Articulação | Relações Institucionais | Elo com os órgãos |
  Interlocutor interagências
organization.operations_chief.name: >-
  Jefe de la Sección de Operaciones | Jefe de Operaciones | Operaciones | Sección Operaciones | JSO | Oficial de Operaciones |
  Coordinador Operativo | Director de Operaciones | J. Secc. Ops. | Encargado del área operativa | Responsable de Operaciones |
  Mando táctico | Jefatura Operativa | Comandante de Operaciones | Gerente de Operaciones | Titular de Operaciones | Líder operacional |
  Chefe da Seção de Operações | Operações | Chefe de Operações | Coordenador de Operações | Seção Operacional | CSO | Ch. Seç. Op. |
  Encarregado das Operações | Jefe de la Secc. de Operaciones | Ch. Operações
organization.planning_chief.name: >-
  Jefe de la Sección de Planificación | Jefe de Planificación | Planificación | Planeación | Jefe de Planeación | Sección de Planeamiento |
  JSP | Jefe de Planes | Oficial de Planificación | Coordinador de Planeación | Planificador | J. Secc. Planif. | Planes e Inteligencia |
  Encargado de Planeamiento | Responsable de Planificación y Análisis | Jefatura de Planes | Director de Planificación |
  Chefe da Seção de Planejamento | Planejamento | Chefe de Planejamento | Coordenador de Planejamento | Planejador | CSP | Ch. Seç. Plan. |
  Encarregado do Planejamento
organization.logistics_chief.name: >-
  Jefe de la Sección de Logística | Jefe de Logística | Logística | Sección Logística | JSL | Coordinador Logístico | Oficial de Logística |
  Encargado de Apoyo Logístico | J. Secc. Log. | Responsable logístico | Jefatura de Logística | Logista | Director de Logística |
  Gerente de Soporte Logístico | Chefe da Seção de Logística | Chefe de Logística | Coordenador de Logística | Apoio Logístico | CSL |
  Encarregado da Logística | Ch. Logística
organization.finance_chief.name: >-
  Jefe de la Sección de Administración y Finanzas | Administración y Finanzas | Jefe de Finanzas | Finanzas | Administración |
  Jefe Administrativo | Sección Adm./Fin. | JSAF | Finanzas / Administración | Coordinador Administrativo y Financiero | Administrador |
  Oficial de Finanzas | Encargado financiero | Jefatura de Admón. | Responsable de Recursos Financieros | Director Administrativo |
  Gerente Financiero | Gestión económica | Hacienda y Administración | Jefe de Tesorería y Finanzas | Área administrativa-contable |
  Chefe da Seção de Administração e Finanças | Administração e Finanças | Finanças | Administração | Chefe do Financeiro |
  Coordenador Administrativo | Seção Administrativo-financeira | Gestor Financeiro | CSAF | Jefe de Adm. y Finanzas |
  Chefe da Seção de Adm./Finanças | Jefe de Admón. y Finanzas | Chefe de Adm. e Finanças
roster.leader: >-
  Jefe | Jefe de Sección | Titular | Responsable | Encargado | Líder | Coordinador | Jefatura | A cargo | Director | Jefe(a) |
  Oficial responsable | Principal | Dirige | Chefe | Chefe da Seção | Responsável | Coordenador | Encarregado | Chefia
roster.deputy: >-
  Adjunto | Subjefe | Suplente | Alterno | Jefe Adjunto | Segundo Jefe | Asistente | Auxiliar | Subrogante | Reemplazo | Sustituto |
  Ayudante | Subcoordinador | Subchefe | Substituto | Chefe Adjunto | Vice | Assistente | Substituto eventual
organization.staging_area_manager.name: >-
  Encargado del Área de Espera | Área de Espera | Enc. Á. de Espera | Responsable de Zona de Espera | Jefe del Área de Espera |
  Área de Preparación | Administrador del Área de Espera | Área de Concentración de Recursos | Oficial de Staging |
  Zona de Reunión de Medios | Punto de espera de vehículos | Área de Estacionamiento de Recursos | Coordinador de zona de alistamiento |
  Centro de Recepción de Medios | Zona de apresto | Encargado de recursos en espera | Área de Espera (E) | Encarregado da Área de Espera |
  Responsável pela Área de Espera | Área de Reunião | Gerente da Área de Prontidão | Controlador da Área de Espera |
  Ponto de Concentração de Meios | Pátio de espera de viaturas | Área de Estacionamento | Enc. Área de Espera |
  Encargado(a) del Área de Espera
organization.victim_area_manager.name: >-
  Encargado del ACV | Área de Concentración de Víctimas | ACV | Responsable del Área de Víctimas | Jefe de ACV |
  Área de Concentración de Heridos | ACH | Zona de Triage | Coordinador de Triaje y Tratamiento | Puesto Médico Avanzado | Jefe del PMA |
  Módulo de Estabilización y Clasificación | Coordinador MEC | Área de Atención de Lesionados | Punto de reunión de heridos |
  Nido de heridos | Centro de Atención y Clasificación de Heridos | Zona de recolección de pacientes | Encarregado da ACV |
  Área de Concentração de Vítimas | Responsável pela Área de Vítimas | Posto Médico Avançado | Área de Triagem |
  Coordenador da área de feridos | Ponto de coleta de vítimas | Enc. del ACV | Encargado(a) del ACV
organization.air_branch_director.name: >-
  Director de la Rama de Operaciones Aéreas | Operaciones Aéreas | Rama Aérea | Coordinador de Rama Aérea | Jefe de Operaciones Aéreas |
  Medios Aéreos | Coordinador Aéreo | Dir. Ops. Aéreas | Encargado de Aviación | Responsable de aeronaves | Jefe de Aerocombate |
  Apoyo aéreo | Oficial de Aeroperaciones | Recursos Aéreos | Diretor de Operações Aéreas | Operações Aéreas | Ramo Aéreo |
  Coordenador do Setor Aéreo | Chefe de Aviação | Meios Aéreos | Coord. Operaciones Aéreas | Coord. Rama Aérea |
  Coord. de Operações Aéreas | Coord. de equipo aéreo | Coordenador de Operações Aéreas
organization.helicopter_supervisor.name: >-
  Supervisor de Helicópteros | Helicópteros | Coordinador de Helicópteros | Encargado de Ala Rotatoria | Sup. de helos |
  Jefe de Ala Rotativa | Operaciones helitransportadas | Coordenador de Helicópteros | Asas Rotativas | Supervisor de Asa Rotativa |
  Sup. de helicópteros | Encargado de helicópteros
organization.resources_unit_leader.name: >-
  Líder de la Unidad de Recursos | Unidad de Recursos | Recursos | U. de Recursos | Jefe de Recursos | Control de Recursos |
  Encargado de Registro de Recursos | Seguimiento de Recursos | Estado de los Recursos | Unidad de Medios | LUR |
  Responsable del tablero de recursos | Gestión de Recursos | Rastreo de medios | Registrador de recursos | Control de tarjetas T |
  Monitoreo de Recursos | Líder da Unidade de Recursos | Unidade de Recursos | Controle de Recursos | Chefe de Recursos |
  Acompanhamento de meios | Encarregado do cadastro de recursos | Unid. Rec. | Gestão de Recursos | Líder de Recursos | Unid. de Recursos |
  Und. de Recursos | Estado de fuerza | Líder U. de Recursos
organization.situation_unit_leader.name: >-
  Líder de la Unidad de Situación | Unidad de Situación | Situación | U. de Situación | Jefe de Situación | Análisis de Situación |
  Estado de Situación | Sala de Situación | Encargado de Sala Situacional | Monitoreo del incidente | Seguimiento del evento |
  Analista situacional | Situación y Pronóstico | Evaluación de la Situación | LUS | Responsable del SITREP | Panorama operativo común |
  Situación y Mapas | Evolución de la emergencia | Diagnóstico situacional | Unid. Sit. | Líder da Unidade de Situação |
  Unidade de Situação | Situação | Análise da Situação | Monitoramento do incidente | Chefe da Sala de Situação |
  Acompanhamento do cenário | Consciência Situacional | Avaliação do quadro geral | Líder de Situación | Unid. de Situação |
  Und. de Situación | Líder U. de Situación | Monitoreo de la situación
organization.documentation_unit_leader.name: >-
  Líder de la Unidad de Documentación | Unidad de Documentación | Documentación | U. de Documentación | Jefe de Documentación | Archivo |
  Registro y Archivo | Documentador | Encargado de Actas | Gestión Documental | Responsable de Bitácora | Control de Documentos |
  Expediente del incidente | Archivista | Escribiente | Relator | Unid. Doc. | Custodia de formularios | Líder da Unidade de Documentação |
  Unidade de Documentação | Documentação | Arquivo | Encarregado de Registros e Atas | Escrivão | Controle de Documentos |
  Unid. de Documentação | Und. de Documentación | Líder de Documentación | Líder U. de Documentación | Acervo documentario
organization.demobilization_unit_leader.name: >-
  Líder de la Unidad de Desmovilización | Unidad de Desmovilización | Desmovilización | U. de Desmov. | Jefe de Desmovilización |
  Encargado de Repliegue | Liberación de Recursos | Retiro de medios | Desmovilización y Cierre | Coordinador de retorno a base |
  Desactivación de Recursos | Responsable de la retirada | Desafectación de medios | Despacho de regreso |
  Líder da Unidade de Desmobilização | Unidade de Desmobilização | Desmobilização | Liberação de Recursos |
  Encarregado do retorno das equipes | Recolhimento de meios | U. de Desmovilización | Und. de Desmovilización | Retiro de brigadas |
  Unid. de Desmobilização
organization.technical_specialist: >-
  Especialistas Técnicos | Especialista Técnico | Especialistas | Asesor Técnico | Unidad Técnica | Expertos | Peritos |
  Asesoría especializada | Consultor | Apoyo técnico-científico | Esp. Téc. | Comité asesor | Profesionales especializados |
  Experto en la materia | Técnicos Especialistas | Assessores Técnicos | Unidade de Especialistas | Consultoria técnica |
  Assessoria científica | Apoio especializado
organization.supply_unit_leader.name: >-
  Líder de la Unidad de Suministros | Unidad de Suministros | Suministros | Abastecimiento | U. de Abastecimiento | Jefe de Suministros |
  Insumos | Almacén | Bodega | Encargado de Bodega | Aprovisionamiento | Provisiones | Materiales y Equipos | Almacenista | Bodeguero |
  Pañol | Pañolero | Depósito | Pertrechos | Abasto | Avituallamiento y material | Herramientas e insumos | Responsable de Inventario |
  Intendencia | Líder da Unidade de Suprimentos | Unidade de Suprimentos | Suprimentos | Almoxarifado | Almoxarife | Materiais |
  Chefe de Aprovisionamento | Estoque | Encarregado de Materiais e Equipamentos | Provisões | Ferramentas e insumos | U. de suministros |
  Unid. de Suprimentos | Und. de Suministros | U. Abastecimientos | Líder U. de Provisiones
organization.facilities_unit_leader.name: >-
  Líder de la Unidad de Instalaciones | Unidad de Instalaciones | Instalaciones | U. de Instalaciones | Jefe de Instalaciones |
  Infraestructura | Encargado de Infraestructura | Facilidades | Bases y Campamentos | Alojamiento del personal | Montaje de Instalaciones |
  Planta Física | Servicios Generales | Responsable de locales | Habilitación de espacios | Carpas y sanitarios | Instalaciones temporales |
  Hospedaje de brigadas | Acondicionamiento de recintos | Unid. Instal. | Locaciones y edificios | Líder da Unidade de Instalações |
  Unidade de Instalações | Instalações | Infraestrutura | Alojamento das equipes | Bases e Acampamentos |
  Encarregado de estruturas de apoio | Montagem de barracas | Serviços Gerais | Líder de Instalaciones
organization.ground_support_unit_leader.name: >-
  Líder de la Unidad de Apoyo Terrestre | Unidad de Apoyo Terrestre | Apoyo Terrestre | Transporte | Jefe de Transporte | U. de Transporte |
  Soporte Terrestre | Transportación | Vehículos | Parque Automotor | Encargado de Flota | Parque Vehicular | Movilidad |
  Transporte y Mantenimiento | Material Rodante | Material Mayor | Automotores | Flotilla | Taller y vehículos | Locomoción |
  Traslado de personal y carga | Apoyo en tierra | Móviles y choferes | Maestranza y transportes | Líder da Unidade de Apoio Terrestre |
  Unidade de Suporte Terrestre | Apoio de Solo | Chefe de Transportes | Viaturas | Frota | Transporte e Manutenção | Motomecanização |
  Encarregado de Veículos | Garagem | Suporte de solo | Und. de Transporte | Móviles y transporte | U. de Apoyo Terrestre |
  U. de transporte terrestre
organization.communications_unit_leader.name: >-
  Líder de la Unidad de Comunicaciones | Unidad de Comunicaciones | Comunicaciones | U. de Comunicaciones | Jefe de Comunicaciones |
  Telecomunicaciones | Radiocomunicaciones | Encargado de Radios | Transmisiones | Telecom | Oficial de Radiocomunicación | Red de radio |
  Telemática | Radio y telefonía | Comunicaciones y TIC | Unid. Coms. | Responsable de frecuencias | Líder da Unidade de Comunicações |
  Unidade de Comunicações | Comunicações | Telecomunicações | Radiocomunicação | Encarregado de Rádio | Chefe de Transmissões | Rede rádio |
  Líder de Comunicaciones | Unid. de Comunicações | Líder U. de Comunicaciones | U. de telecomunicaciones
organization.medical_unit_leader.name: >-
  Líder de la Unidad Médica | Unidad Médica | U. Médica | Médico | Servicio Médico | Jefe de Sanidad | Sanidad | Salud del Personal |
  Atención médica a respondedores | Apoyo Médico | Médico del incidente | Rehabilitación del personal | Encargado de Enfermería |
  Paramédico de brigada | Primeros auxilios al personal | Unidad Sanitaria | Asistencia médica a intervinientes | Tópico |
  Salud del combatiente | Soporte sanitario | Unid. Méd. | Líder da Unidade Médica | Unidade Médica | Serviços Médicos | Saúde das Equipes |
  Apoio de Saúde | Atendimento médico ao efetivo | Reabilitação de pessoal | Ambulatório | Chefe do Serviço de Saúde | Unid. Médica |
  Und. Médica | Líder U. Médica
organization.food_unit_leader.name: >-
  Líder de la Unidad de Alimentación | Unidad de Alimentación | Alimentación | Alimentos | U. de Alimentos | Jefe de Alimentación | Rancho |
  Cocina | Encargado de Comedor | Raciones | Víveres | Comidas | Alimentación e Hidratación | Casino | Colaciones | Viandas | Refrigerios |
  Catering | Ranchero | Responsable de cocina de campaña | Agua y comida | Líder da Unidade de Alimentação | Unidade de Alimentação |
  Alimentação | Refeições | Cozinha | Encarregado do Refeitório | Marmitas e lanches | Chefe do Rancho | Gêneros alimentícios |
  Líder de Alimentación | U. de Alimentación | Und. de Alimentación
organization.time_unit_leader.name: >-
  Líder de la Unidad de Tiempos | Unidad de Tiempo | Tiempos | U. de Tiempos | Control de Tiempos | Jefe de Tiempos | Registro de Horas |
  Control Horario | Horas trabajadas | Encargado de Asistencia | Tomador de tiempo | Tareo | Tareador | Cómputo de jornadas | Horas-hombre |
  Apuntador | Listero | Planilla de horas | Tiempo de personal y equipos | Control de horas extra | Presentismo |
  Líder da Unidade de Tempo | Unidade de Controle de Tempo | Controle de Horas | Apontamento de Horas | Controle de Ponto | Apontador |
  Unidade de Emprego de Recursos | Frequência do pessoal | Encarregado da jornada de trabalho | Und. de Tiempos | Listas de raya y horas
organization.procurement_unit_leader.name: >-
  Líder de la Unidad de Adquisiciones | Unidad de Proveeduría | Adquisiciones | Compras | Proveeduría | U. de Compras | Jefe de Compras |
  Contrataciones | Compras y Contratos | Encargado de Proveedores | Comprador | Licitaciones | Procura | Cotizaciones y órdenes de compra |
  Arriendos y alquileres | Oficial de Contratación | Procuración de bienes y servicios | Líder da Unidade de Compras |
  Unidade de Aquisições | Aquisições | Contratações | Licitações e Contratos | Encarregado de Fornecedores | Setor de Compras |
  Compras e locações | U. de Adquisiciones | Líder de Compras | Unid. de Compras | Und. de Compras | U. Compras Públicas |
  Líder U. de Proveeduría | Unidade de Compras | U. de Proveeduría
organization.claims_unit_leader.name: >-
  Líder de la Unidad de Compensaciones y Reclamos | Unidad de Pagos | Pagos | Compensaciones | Reclamos | U. de Reclamaciones |
  Indemnizaciones | Jefe de Pagos y Compensaciones | Seguros | Pagaduría | Pagador | Encargado de Reembolsos | Resarcimiento de daños |
  Siniestros y pólizas | Viáticos y pagos | Liquidaciones | Comp./Reclamos | Líder da Unidade de Compensações | Unidade de Pagamentos |
  Indenizações | Compensação e Reclamações | Ressarcimentos | Reivindicações | Sinistros e Seguros | Encarregado de diárias e reembolsos |
  U. Pagos
organization.cost_unit_leader.name: >-
  Líder de la Unidad de Costos | Unidad de Costos | Costos | U. de Costos | Jefe de Costos | Control de Gastos | Contabilidad |
  Presupuesto | Analista de Costes | Encargado de Costeo | Contador | Erogaciones | Estimación de egresos | Rendición de gastos |
  Líder da Unidade de Custos | Unidade de Custos | Custos | Controle de Despesas | Orçamento | Contabilidade | Unid. de Custos |
  Und. de Costos | Líder de Costos | Control del gasto | Líder U. de Costos
organization.agency_representative: >-
  Representantes de Instituciones | Representantes de Agencias | Representantes institucionales | Representante de la entidad |
  Instituciones participantes | Organismos de apoyo | Delegados de organismos | Agencias cooperantes | Enlaces de las dependencias |
  Entidades colaboradoras | Rep. de agencia / organización | Otras instituciones presentes | Corporaciones que asisten |
  Referentes por organismo | Personeros de servicios públicos | Contrapartes externas | Organizaciones involucradas | Fuerzas concurrentes |
  Ayuda mutua | Cuerpos de socorro intervinientes | ¿Quién representa a cada institución? | Representantes dos Órgãos |
  Instituições envolvidas | Órgãos de apoio | Pontos focais das instituições | Entidades parceiras | Prepostos das empresas |
  Organizações participantes | Representação dos órgãos cooperadores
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
  Nombre de quien lo ocupa | Nombre del responsable | Quién la representa
organization.position: >-
  Puesto | Cargo | Posición | Función | Rol | Posición en el SCI | Cargo en el incidente | Puesto asignado | Función que desempeña |
  Designación | Papel en la estructura | Responsabilidad | Se desempeña como | Lugar en el organigrama | Função | Posição | Função no SCO |
  Atribuição | Cargo na operação | Atua como
organization.unit: >-
  División / Grupo | Rama | División | Grupo | Sección | Unidad | Sector | Rama / División / Grupo | Área funcional | Div./Gpo. |
  Fuerza de tarea | Equipo de intervención | Componente | Sección o unidad asignada | Divisão / Grupo | Ramo | Seção | Setor | Unidade |
  Força-tarefa | Rama o grupo | Sección / unidad | Rama, división o grupo | División o grupo
organization.reports_to: >-
  Reporta a | Depende de | Jefe inmediato | Superior directo | Supervisor | Subordinado a | Responde ante | Bajo el mando de |
  ¿A quién informa? | Dependencia jerárquica | Reporta-se a | Chefe imediato | Subordinação | Responde a | Sob o comando de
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
  Órgão ou empresa | Instituição de origem | Lotação de origem
any.contact: >-
  Teléfono | Contacto | Celular | Tel. | Teléfono / radio | Número de contacto | Móvil | Cel. | Fono | Datos de contacto |
  Medio de contacto | Radio | Frecuencia / teléfono | Canal de radio | WhatsApp | Telf. | Tfno. | N.º telefónico | Extensión | Anexo |
  Interno | Teléfono satelital | Indicativo | Señal de llamada | Forma de localización | ¿Cómo ubicarlo? | Llamar al | Localizable en |
  Vía de comunicación | Línea directa | Fijo / celular | Teléfono y correo | Número de guardia 24 h | Lada y número | Conmutador | Handy |
  Canal VHF | Flota / celular | Buscapersonas | Comunicarse por | Clave radial | Información para contactarlo | Telefone | Contato | Fone |
  Telefone / rádio | Celular com DDD | Ramal | Meio de contato | Canal / frequência | Rádio HT | Número para contato | Prefixo de rádio |
  Como localizar | Telefone de plantão | Ligar para | Indicativo de chamada | Telefone funcional | Forma de acionamento | Fone / e-mail |
  Celular / interno | Flota No. | HT / celular | Flota / radio | Interno / handy | Como acionar
any.position: >-
  Cargo | Puesto | Función | Posición | Rol | Cargo / función | Puesto en el SCI | Cargo institucional | Ocupación | Título del puesto |
  Cargo que ocupa | Se desempeña como | En calidad de | Oficio | Empleo | Responsabilidad | Grado / cargo | Nombramiento | Plaza |
  Labor que cumple | Papel | Pos. | Designación | Categoría laboral | Puesto de trabajo | ¿Qué cargo tiene? | Actúa como |
  Denominación del cargo | Função | Posição | Cargo / função | Função no SCI | Atribuição | Ocupação | Posto / função | Função exercida |
  Na qualidade de | Atua como | Encargo | Papel na equipe | Puesto que ocupa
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
  Encargado(a) de albergues | Cantón | Encargado de albergues | Empresa sinistrada | C.C. No. | Personería municipal | Veeduría ciudadana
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
  Tipo sang. | N° de carné | Turma | DPI | Nro. de cobro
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
  Nombre específico de la división, grupo o fuerza | Denominación de la rama, división o grupo
periods.assignments.branch: >-
  Rama | Nombre de la rama | Rama a la que pertenece | Rama operativa | Rama N.º | Rama funcional | Rama geográfica | Depende de la rama |
  Ramal | Rama de adscripción | Sección / rama | Subsección | Rama superior | ¿De qué rama forma parte? | Brazo operativo |
  Rama jurisdiccional | Clave de rama | Ramo | Seção / ramo | Ramo a que pertence | Subseção | Ramificação | Setor operacional (ramo) |
  Vinculado ao ramo | Ramo de subordinação | Rama de la que depende | Setor (ramo)
periods.assignments.level: >-
  Posición en la estructura | Nivel | Nivel organizacional | Posición | Tipo de unidad | Nivel jerárquico | Ubicación en el organigrama |
  Marque el nivel | Escalón | Categoría del elemento | Clase de agrupación | Forma de organización | Nivel de mando |
  Seleccione la posición | Estamento | Eslabón de la cadena de mando | Jerarquía | Conformación |
  Indique con una X a qué nivel corresponde | Modalidad de agrupamiento | Estructura SCI | Posição na estrutura | Nível hierárquico |
  Escalão | Tipo de fração | Assinale o nível | Enquadramento no organograma | Forma de agrupamento | Instância organizacional |
  Fuerza de tarea | Equipo de intervención | Recurso simple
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
  Tarefas a executar | Trabajos a realizar | Serviço do dia, em linhas gerais | Missão a cumprir | Serviço do dia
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
  En caso de caída de la red
periods.assignments.resources: >-
  Recursos asignados | Recursos | Personal y equipo asignado | Recursos para este período | Medios asignados | Unidades asignadas |
  Cuadrillas | Brigadas participantes | Dotaciones | Fuerzas desplegadas | Estado de fuerza | Composición del grupo | Relación de recursos |
  Personal a cargo | Distribución de equipos | Integración de la división | Material y personal afectado | Listado de móviles |
  Elementos subordinados | Recursos comprometidos | Nómina de equipos | ¿Con qué se cuenta? | Detalle de medios | Pie de fuerza |
  Recursos designados | Recursos alocados | Meios empregados | Equipes | Guarnições empenhadas | Efetivo e viaturas | Relação de recursos |
  Composição da equipe | Quadro de meios | Forças mobilizadas | Recursos atribuídos
periods.assignments.resources.id: >-
  Recurso | Identificador del recurso | Unidad | Cuadrilla | Brigada | Equipo | ID | Nombre del recurso | Código | Móvil | Indicativo |
  Clave de la unidad | Número económico | Fuerza de tarea / equipo | Designador | Carro | Máquina | Vehículo | Dotación | Medio | Escuadra |
  Patrulla | Sigla | Denominación | Identif. | Autobomba / cuadrilla | Material mayor | Aeronave / brigada | Embarcación |
  Grupo de trabajo | Nominativo | ¿Qué recurso? | Recurso asignado | N.º de unidad | Pieza | Equipe | Viatura | Prefixo | Guarnição | VTR |
  Nome do recurso | Unidade | Identificação | Meio empregado | Esquadrão | Turma | Força-tarefa / equipe | Embarcação / viatura | Fração |
  Cuadrilla o móvil | Viatura / equipe | Cuadrilla o recurso | Equipe / viatura | Brigada o recurso | Clave del recurso |
  Esquadrão / viatura | Sigla del recurso | Brigada / recurso | Cuadrilla / unidad | Brigada / móvil | Ficha de la unidad |
  Brigada / viatura
periods.assignments.resources.leader: >-
  Líder | Nombre del líder | Responsable | Jefe de cuadrilla | Jefe de brigada | Encargado | A cargo de | Nombre | Al mando |
  Oficial a cargo | OBAC | Jefe de dotación | Capataz | Comandante de la unidad | Cabo de cuadrilla | Coordinador | Nombre y apellido |
  Jefe de equipo | Resp. | Titular | Quién dirige | Referente | Caporal | Mando directo | Cabeza de grupo | Lidera | Persona responsable |
  Jefe de máquina | Patrón de la embarcación | Puntero | Mayordomo | Más antiguo | Dirigido por | Nombre de quien reporta |
  Jefe de patrulla | Nome do líder | Chefe de equipe | Responsável | Comandante da guarnição | Encarregado | Cmt | Chefe de viatura | Nome |
  Nome de guerra | Chefe de esquadrão | Coordenador | Quem comanda | Mais antigo | Liderança | Sob comando de | Nombre del responsable |
  Nombre de la persona responsable | Responsable a su cargo | Jefe / líder | Grado, apellidos y nombres del responsable | Jefe a cargo |
  A cargo (jerarquía y apellido) | Responsable bajo su mando | Grado y nombre del responsable | Chefe da guarnição
periods.assignments.resources.position: >-
  Cargo | Posición | Puesto | Cargo del líder | Posición en el SCI | Rol | Función del responsable | Grado / cargo | Puesto que ocupa |
  Rango | Jerarquía | Se desempeña como | En calidad de | Título del puesto | Papel en la estructura | Plaza del jefe | Pos. | Função |
  Posto / graduação | Posição | Função no SCI | Patente | Atua como | Papel do chefe | Puesto que desempeña | Cargo a desempeñar |
  Posición que desempeña | Posición a desempeñar | Cargo que desempeñará | Rol a desempeñar | Puesto a desempeñar | Función a cumplir |
  Función a desempeñar
periods.assignments.resources.task: >-
  Tarea | Asignación | Actividad | Misión | Trabajo asignado | Función a desempeñar | Labor | Acción | Asignación táctica | Faena |
  Cometido | Qué debe hacer | Trabajo a ejecutar | Encargo | Maniobra | Operación | Responsabilidad | Descripción de la tarea |
  Orden impartida | Servicio a prestar | Táctica | Empleo | Comisión | Quehacer | Deberes | Intervención | Objetivo específico | Consigna |
  Se encarga de | Act. a realizar | Tareas encomendadas | Finalidad del recurso | Ejecutará | Trabajo previsto | Dedicado a | Tarefa |
  Missão | Atribuição | Atividade | Designação | Ação a executar | Serviço | Trabalho designado | Incumbência | Emprego | O que fazer |
  Empenho | Manobra | Ordem recebida | Demanda atribuída | Tarea asignada | Tarea encomendada | Misión asignada | Tarea a cumplir |
  Labor a ejecutar | Labor encomendada | Misión táctica | Labor asignada
periods.assignments.resources.location: >-
  Ubicación | Lugar de trabajo | Lugar | Sector | Punto de reporte | Zona asignada | Área de trabajo | Lugar de presentación |
  Localización | Destino | Frente | Sitio | Punto de notificación | Dónde trabaja | Punto de encuentro | Coordenadas | Paraje | Tramo |
  Cuadrante | Flanco | Emplazamiento | Dirección | Se presenta en | Posición geográfica | Predio | Polígono | Punto de desembarque | Ubic. |
  Comunidad / vereda | Barrio o colonia | Muelle / sitio | Nivel / galería | Piso / ala | Escena | Desplegado en | Local | Localização |
  Local de apresentação | Área de atuação | Setor | Ponto de encontro | Frente de serviço | Endereço | Onde atua | Trecho | Quadrante |
  Local de emprego | Talhão | Apresentar-se em | Região | Sitio de trabajo | Local de atuação | Sector de trabajo | Punto de trabajo |
  Punto de reunión | Ponto de apresentação | Punto de presentación | Sitio de presentación | Ponto de desembarque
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
  Cant. de efectivos | Qtde. de brigadistas | No. de elementos | Nro. de efectivos | Núm. de elementos | Cant. de voluntarios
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
  Herramienta, transporte y notas | Material especial / observações
periods.assignments.contacts: >-
  Comunicaciones | Contactos | Contactos y frecuencias | Resumen de comunicaciones | Directorio | Teléfonos y radios |
  Comunicaciones de la división / grupo | Enlaces | Medios de contacto | Números importantes | Guía telefónica | Cómo comunicarse |
  Lista de llamadas | Datos de localización del personal clave | Agenda de contactos | Radio y telefonía | Frecuencias del grupo | Comms |
  Teléfonos útiles | Vías de comunicación | Cadena de llamados | Comunicações | Contatos | Contatos e frequências |
  Resumo das comunicações | Lista telefônica | Telefones úteis | Meios de contato | Ligações da equipe | Plano de chamada
periods.assignments.contacts.name: >-
  Nombre | Nombre / función | Contacto | Persona de contacto | A quién llamar | Comunicarse con | Interlocutor | Enlace |
  Nombre y apellido | Destinatario | Corresponsal | Preguntar por | Avisar a | Referente | Nome | Nome / função | Pessoa de contato |
  Falar com | Quem acionar | Ponto focal
periods.channels: >-
  Canales de radio | Uso básico de canales de radio | Distribución de canales | Asignación de frecuencias | Plan de comunicaciones |
  Cuadro de frecuencias | Redes de radio | Tabla de canales | Radiocomunicaciones | Canalización | Malla radial | Matriz de comunicaciones |
  Enlaces radiales | Sistemas y canales | Frecuencias en uso | Esquema de telecomunicaciones | Listado de canales habilitados |
  Programación de radios | Utilización del espectro | Medios de transmisión | Parrilla de frecuencias | Canais de rádio |
  Uso básico dos canais | Quadro de frequências | Distribuição dos canais | Redes de comunicação | Plano de rádio |
  Alocação de frequências | Mapa de canais | Diagrama da rede-rádio
periods.channels.system: >-
  Sistema | Sistema / equipo | Banda | Equipo | Tipo de radio | Sistema de radio | VHF / UHF | Medio | Tecnología | Equipo de comunicación |
  Aparato | Plataforma | HF / VHF / satelital | Medio de transmisión | Dispositivo | Troncalizado / convencional | Radio utilizado |
  Portátil / móvil / base | Transceptor | Tipo de enlace | Sist. | Handy / base | Gama | Infraestructura de radio | ¿Con qué equipo? |
  Terminal | Radioteléfono | Sistema / caché | Equipamento | Faixa | Meio de comunicação | Aparelho | HT / móvel / fixo |
  Tecnologia empregada | Faixa de operação | Transceptor utilizado | Sistema / equipamento | Troncalizado ou convencional |
  Equipo o sistema | Sistema o equipo | Banda o sistema | Equipo (VHF, UHF, cel.) | Sistema (VHF, UHF, celular) |
  Medio (VHF, UHF, celular) | Medio (VHF, UHF, satelital) | Tipo de equipo (VHF, UHF, celular) | Equipo / banda | Rede / equipamento |
  Medio (VHF, UHF, flota) | Medio (planta, trunking, móvil) | Medio (vhf, uhf, cel.) | Banda / equipo | Meio (VHF, UHF, celular) |
  Equipo (VHF, HF, cel.) | Banda o equipo | Equipo o sistema (VHF, HF, celular) | Equipo o sistema (VHF, HF, flota)
periods.channels.channel: >-
  Canal | Nombre del canal | N.º de canal | CH | Canal / grupo de conversación | Canal asignado | Talkgroup | Grupo de habla |
  Canal de trabajo | Identificador del canal | Alias del canal | Can. | Memoria | Posición del selector | Canal radial |
  Denominación del canal | Canal principal | Nombre en pantalla | ¿En qué canal? | Sintonizar en | TG | Zona / canal | Dial |
  Etiqueta del canal | Nome do canal | Grupo de conversação | Canal de operação | Canal designado | Grupo de chamada | Memória do rádio |
  Posição no seletor | Identificação do canal | Canal utilizado | Nome no visor | Canal o frecuencia | Nome do canal / grupo |
  Canal / frecuencia | Canal / grupo | Nome da rede | Canal o número | Memoria / CH | Vía o canal | Canal / frec. | Nome do canal / rede |
  Canal o frec.
periods.channels.assigned_to: >-
  Asignado a | Asignación | Usuarios | Usuario | Quién lo usa | Utilizado por | Unidad asignada | División / grupo | Grupo usuario |
  Destinado a | Personal asignado | Equipos en el canal | Posición SCI | Responsable | Institución usuaria | Operado por |
  Integrantes de la red | Estaciones | Corresponsales | Participantes | Para uso de | Sección / rama | Asig. a | Brigadas enlazadas |
  Dependencia que lo ocupa | Autorizados | Abonados | Reservado para | ¿Quiénes hablan? | Entregado a | Portador | Lo emplea |
  Puesto usuario | Recursos conectados | Destinatarios | Atribuído a | Designado para | Quem utiliza | Equipe | Atribuição | Alocado para |
  Órgão usuário | Guarnições na rede | Postos da rede | Utilizadores | Divisão / grupo | Sob responsabilidade de | Estações participantes |
  Distribuído a | Equipe usuária | Quién lo utiliza | Quién lo ocupa | Usuario asignado | Afectado a | Lo utiliza | Destino / usuario |
  Cuadrilla o puesto que lo usa | Quién la ocupa | Compañías / unidades usuarias | Puesto o grupo que lo usa | Guarnição usuária |
  Dotación o sector asignado | Dotación o puesto que lo usa | Se asigna a
periods.channels.location: >-
  Ubicación | Lugar | Zona de cobertura | Sector | Lugar de trabajo | Dónde opera | Área de uso | Localización | Frente | Cobertura |
  Sitio | Ámbito geográfico | Zona de operaciones | Emplazamiento | Instalación | Punto de operación | Territorio | Área atendida |
  Localidad | Se usa en | Región | Paraje | Ubic. | Tramo cubierto | Recinto | Cuadrante | Alcance territorial | Nivel / galería | Local |
  Local de uso | Localização | Área de cobertura | Setor | Abrangência | Onde é usado | Região atendida | Área de atuação |
  Ponto de instalação | Trecho | Frente de serviço | Lugar de operación | Sitio de trabajo | Dónde radica | Puesto o sector |
  Lugar donde opera
periods.channels.function: >-
  Función | Uso | Propósito | Red | Finalidad | Tipo de red | Función del canal | Para qué se usa | Utilización | Empleo |
  Mando / táctica / apoyo | Servicio | Aplicación | Tipo de tráfico | Objeto | Destino de uso | Rol del canal | Uso previsto | Cometido |
  Sirve para | Clase de comunicación | Actividad que soporta | Func. | Utilidad | Função | Finalidade | Rede | Emprego | Utilização |
  Tipo de rede | Para que serve | Destinação | Comando / tática / suporte | Natureza do tráfego | Aplicação | Se emplea para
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
  Rotas de fuga e zonas seguras | Punto de reunión en caso de evacuación | Horário e local das refeições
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
  Operador(a) de turno en la Central | Indicativo de la base | Medio alterno si falla la repetidora | Medio alterno si cae el repetidor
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
  Galones de diésel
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
  Cant. de radios | Batería | Indicativo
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
  Áreas de concentração de vítimas | Bases de APH no local | Estrutura de saúde montada na ocorrência | Barracas de triagem e estabilização
periods.medical.ambulances: >-
  Ambulancias | Servicios de ambulancia | Transporte | Transporte sanitario | Medios de traslado | Ambulancias del incidente |
  Unidades de traslado de pacientes | Vehículos de emergencia médica | Móviles sanitarios | Recursos de evacuación |
  Transportación terrestre de lesionados | Ambulancias disponibles | Flota asistencial | Unidades prehospitalarias asignadas |
  Prestadores de traslado | Parque de ambulancias | Medios para evacuar heridos | Transporte asistencial básico y medicalizado |
  Carros de rescate y ambulancias | Noria de evacuación | ¿Con qué se traslada? | Movilización de accidentados | Móviles en apresto |
  Transporte aéreo o terrestre | Unidades de soporte vital | Empresas de emergencias móviles | Dotación vehicular de sanidad |
  Rodados para derivaciones | Serviços de ambulância | Transporte de vítimas | Viaturas de resgate | Meios de remoção |
  Unidades móveis de saúde | Veículos de socorro | Frota de atendimento pré-hospitalar | Recursos para evacuação de feridos |
  VTRs de APH empenhadas | UTIs móveis de prontidão | Remoções terrestres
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
  Grade de referência hospitalar | Serviços de pronto atendimento conveniados
periods.medical.stations.name: >-
  Nombre | Puesto | Nombre del puesto | Estación médica | Instalación | Puesto de socorro | Unidad médica | Denominación |
  Identificación del PMA | Punto de atención | Carpa | Módulo | Tópico | Posta | Enfermería | ACV / UM | Designación del puesto sanitario |
  Indicativo de la estación | Sala de primeros auxilios | Consultorio de campaña | ¿Cuál puesto? | Nome | Posto | Nome do posto médico |
  Estação de atendimento | Instalação | Tenda | Ambulatório | Identificação da base | Ponto de socorro | Nombre del punto | Recinto
periods.medical.ambulances.name: >-
  Nombre | Ambulancia | Servicio de ambulancia | Unidad | Móvil | Vehículo | Nombre del servicio | Número económico | Indicativo |
  Identificación de la unidad | Empresa | Proveedor | Prestador del traslado | Institución / ambulancia | Código del móvil |
  Medio de transporte | Recurso | Clave de la ambulancia | Interno | Carro | Denominación | Entidad que la aporta | Ficha de la unidad |
  Sigla | Nome | Viatura | Prefixo | VTR | Serviço de remoção | Veículo | Unidade de resgate | Órgão / viatura |
  Identificação da ambulância | Prestadora | Unidad (clase y tipo) | Serviço de ambulância | Clase y tipo | Serviço / viatura |
  Unidad / institución | Serviço / prefixo | Móvil / empresa | Clase y tipo de unidad | Clase y tipo de movilidad |
  Ambulancia / corporación | Unidad / corporación | Unidad / entidad | Móvil / entidad | Ambulância / ambulancha | Móvil (clase y tipo) |
  Ambulancia (clase y tipo) | Ambulancia / organismo | Ambulância / prestador | Unidad / proveedor | Clase y tipo de móvil |
  Corporación / unidad | Unidad / casa a la que pertenece
periods.medical.hospitals.name: >-
  Nombre | Hospital | Nombre del hospital | Centro asistencial | Establecimiento | Institución | Clínica | Centro de salud | Nosocomio |
  Hospital / clínica | IPS | Sanatorio | Casa de salud | Unidad hospitalaria | Centro receptor | Efector | Recinto | IPRESS | EESS |
  Prestador | Policlínico | Entidad de remisión | Centro médico de derivación | Razón social | Nome | Nome do hospital | Unidade de saúde |
  Estabelecimento | Pronto-socorro | Hospital / UPA | Instituição | Unidade de referência | Casa de saúde | Serviço receptor |
  Retaguarda hospitalar | Hospital o clínica | Clínica u hospital | Hospital o centro de salud | Instalación de salud | Hospital o sanatorio
facility.location: >-
  Ubicación | Dirección | Localización | Lugar | Ubicación geográfica | Domicilio | Coordenadas | Base | Sitio | Dónde se encuentra |
  Latitud / longitud | Emplazamiento | Punto de estacionamiento | Posición | Municipio | Localidad | Calle y número | Sector | Comuna |
  Señas | Apostada en | Zona de parqueo | Instalado en | Georreferencia | Ciudad / barrio | Punto de espera | Sede | Paraje | Situado en |
  Colonia | Ubic. | Endereço | Localização | Local | Onde fica | Coordenadas geográficas | Ponto de estacionamento | Logradouro |
  Bairro / cidade | Posicionamento | Baseada em | Ponto de referência | Rua e número | Lat./Long. | Montado em | Base o punto de espera |
  Ponto de parada | Referencia de ubicación | Sitio de estacionamiento | Lugar de parqueo | Dirección / zona | Base o ubicación |
  Onde fica baseada | Dirección y comuna | Señas exactas | Ciudad y dirección | Dirección por señas | Dónde se ubica |
  Sitio donde se ubica | Ubicación / referencia | Punto de parqueo
facility.responsible: >-
  Responsable | Encargado | Médico a cargo | Nombre del responsable | Persona de contacto | Responsable y forma de contacto |
  Jefe del puesto | Médico de turno | Conductor | Paramédico a cargo | Enfermero responsable | Chofer | Jefe de tripulación | Operador |
  Director | Coordinador | Jefe de guardia | A cargo de | Titular | Referente | Enlace hospitalario | Líder | Piloto | Motorista | Doctor |
  Facultativo | TUM responsable | Jefe de urgencias | Quién atiende | Al mando | Jefe de dotación | Supervisora de enfermería |
  Profesional tratante | Punto focal | Resp. | Responsável | Médico responsável | Encarregado | Plantonista | Condutor | Chefe de equipe |
  Comandante da guarnição | Enfermeiro de plantão | Pessoa de contato | Diretor clínico | Coordenador | Socorrista líder |
  Chefe da viatura | Quem responde | Aos cuidados de | Tripulante a cargo | Piloto o responsable | Condutor responsável |
  TENS o enfermero a cargo | Persona encargada | Médico de guardia
facility.service: >-
  Tipo de servicio | Servicio que presta | Servicios | Tipo de atención | Especialidades | Nivel de atención | Capacidad resolutiva |
  Nivel de complejidad | Prestaciones | Atención que brinda | Cartera de servicios | Asistencia ofrecida | Cuidados disponibles |
  ¿Qué atiende? | Función | Alcance asistencial | Categoría | Tratamientos que realiza | Oferta médica | Portafolio |
  Servicio que prestaría | Modalidad de asistencia | Procedimientos que efectúa | Patologías que recibe | Grado de resolución |
  Apoyo que proporciona | Competencia clínica | Auxilios que otorga | Casos que puede tratar | Perfil asistencial | Cobertura médica |
  Tipo de atendimento | Serviços prestados | Especialidades atendidas | Nível de complexidade | Assistência oferecida | O que atende |
  Capacidade de atendimento | Referência em | Cuidados prestados | Finalidade | Perfil de atenção | Procedimentos realizados |
  Porte / habilitação | Socorro que oferece | Servicio que brinda | Atendimento oferecido | Atención que presta | Atendimento prestado |
  Especialidades disponibles | Servicio que otorga | Servicio que otorgaría | Servicios con que cuenta
periods.medical.stations.paramedics: >-
  Paramédicos | ¿Cuenta con paramédicos? | Paramédicos en sitio | Personal paramédico | Paramédicos sí / no | ¿Hay TUM? |
  Técnicos en emergencias médicas | Con personal prehospitalario | Presencia de socorristas | Dotado de paramédico | ¿Tiene TENS? |
  Tecnólogo APH presente | Dispone de emergencistas | TEM | Atendido por técnicos en urgencias | Paramédico de guardia | Param. |
  Possui paramédicos? | Socorristas no local | Paramédicos sim / não | Há equipe de APH? | Conta com resgatistas |
  Técnicos em emergência presentes | Tem socorrista? | Guarnecido por paramédico | ¿Tiene paramédicos? | ¿Cuenta con paramédico? |
  Há socorristas? | ¿TUM? Sí / No | Con paramédico | Há paramédico? | Tem socorrista? (S/N) | ¿Hay paramédico? | ¿Paramédico? (Sí/No) |
  Há socorrista no local? | Há socorrista? | Socorrista (S/N)
periods.medical.ambulances.life_support: >-
  Nivel de servicio | Soporte vital | Básica / avanzada | SVB / SVA | Tipo de ambulancia | ALS / BLS | TAB / TAM | Nivel de soporte |
  Medicalizada o básica | Clase de unidad | Tipo I, II o III | Complejidad del móvil | Traslado simple / terapia intensiva |
  Apoyo vital avanzado o básico | Suporte de vida | USB / USA | Suporte básico ou avançado | SBV / SAV | Tipo de viatura |
  Simples remoção / UTI | Nível de suporte | Suporte (USA ou USB) | Soporte básico o avanzado | Soporte vital (SVB / SVA) |
  Suporte (USA/USB) | USA ou USB | Básica (M1) | Avanzada (M2) | Soporte (básico / avanzado) | Avançado (UTI) |
  Soporte vital (básico / avanzado)
periods.medical.hospitals.ground_time: >-
  Tiempo por tierra | Tiempo de traslado terrestre | Terrestre | Tierra | Tiempo de viaje | Minutos por carretera | Tiempo en ambulancia |
  Duración del recorrido | Tiempo estimado de llegada | Demora por ruta | Trayecto en vehículo | ¿Cuánto se tarda por camino? |
  ETA terrestre | Desplazamiento vial | Horas de manejo | Min. en auto | Tránsito por superficie | Tempo por terra | Tempo de deslocamento |
  Via terrestre | Tempo rodoviário | Minutos de carro | Duração do percurso por estrada | Trajeto de viatura |
  Tempo de viagem de ambulância | Por tierra | Por terra | Minutos por tierra | Minutos por ruta
periods.medical.hospitals.air_time: >-
  Tiempo por aire | Tiempo de vuelo | Aéreo | Aire | Tiempo de traslado aéreo | Minutos en helicóptero | ETA aérea |
  Duración del viaje en aeronave | Demora vía aérea | ¿Cuánto tarda volando? | Tempo de voo | Tempo por ar | Deslocamento aéreo |
  Minutos de helicóptero | Trajeto por aeronave | Por aire | Por ar | Via aérea
periods.medical.hospitals.trauma_center: >-
  Centro de trauma | Trauma | Unidad de trauma | ¿Atiende trauma? | Traumatología | Centro traumatológico | Shock trauma |
  Recibe politraumatizados | Sala de choque | Nivel de trauma | Cuenta con cirugía de trauma | Manejo de traumatismos graves | Shock room |
  Apto para politrauma | Referência em trauma | Centro de traumatologia | Atende politraumatizados? | Possui serviço de trauma |
  Trauma sim / não | Ortopedia e trauma | Ref. em trauma? (S/N)
periods.medical.hospitals.burn_center: >-
  Unidad de quemados | Centro de quemados | Quemados | ¿Atiende quemaduras? | Pabellón de quemados | Tratamiento de quemaduras |
  Recibe gran quemado | Sala para quemados | Caumatología | Cuenta con servicio de quemados | Manejo de lesiones térmicas |
  Quemados sí / no | U. quem. | Centro de queimados | Queimados | CTQ | Trata queimaduras? | Unidade de tratamento de queimados |
  Ala de queimados | Referência para grande queimado | U. quemados | Área quem. | Atende queimados? | Sala de quemados
periods.medical.hospitals.helipad: >-
  Helipuerto | ¿Cuenta con helipuerto? | Helipunto | Helisuperficie | Zona de aterrizaje | Plataforma para helicóptero | Helipad |
  ¿Puede aterrizar un helicóptero? | Punto de posada | Acceso aéreo | Heliponto | Possui heliporto? | Área de pouso | ZPH |
  Recebe aeronave? | Heliponto? (S/N) | Helipuerto (Sí/No) | Helipuerto (S/N)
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
  Indicaciones en caso de accidente del personal | Procedimentos em emergência médica
periods.medical.air_rescue: >-
  Se utilizan aeronaves para rescate | Rescate aéreo | Evacuación aeromédica | Uso de medios aéreos | ¿Se usará helicóptero? |
  Ambulancia aérea | Aeroevacuación | Marque si emplea recursos de aviación | Apoyo aéreo para traslados | MEDEVAC aéreo |
  Helitransporte sanitario | Extracción helitransportada | Requiere aeronave | Avión sanitario previsto | Helirrescate | EVAM |
  Salvamento por aire | Coordinar con operaciones aéreas si se usan aeronaves | Vuelos de rescate activados |
  Izaje de heridos con helicóptero | Ala rotativa disponible para evacuar | Resgate aéreo | Uso de aeronaves no resgate |
  Evacuação aeromédica | Haverá emprego de helicóptero? | Remoção aérea | Assinale se utilizar meios aéreos |
  Transporte aeromédico acionado | UTI aérea | Apoio da aviação para salvamento | Se cuenta con evacuación aeromédica |
  Há aeronave disponível para resgate | Se dispone de aeronave para evacuación
victim_registers.place: >-
  Lugar de registro | Sitio de atención | Puesto de registro | Área de concentración de víctimas | ACV / Unidad Médica |
  Ubicación del puesto | Punto de triage | Instalación | Lugar | Zona de clasificación | Registrado en | Puesto médico avanzado |
  ¿Dónde se registra? | Centro de acopio de heridos | Módulo de estabilización | Carpa de atención | Área de recepción de lesionados |
  Punto de reunión de pacientes | Estación que reporta | Sede del censo | Lugar de levantamiento | Emplazamiento del PMA | Nido de heridos |
  MEC | Local de registro | Posto de atendimento | Área de triagem | Local do cadastro | Ponto de coleta de vítimas | Onde foram atendidas |
  Tenda | Localização da ACV | Instalação de acolhimento | Unidade médica | Zona de concentração de feridos | Unidad Médica | Otro sitio |
  Punto de atención (ACV, tópico u otro) | LUGAR DE ATENCIÓN (ACV, U. Médica u otro) | Punto de atención (ACV, Unidad Médica u otro)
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
  Efectivo a cargo | Encargado(a) del punto | Encargado(a) del puesto | Encargado del sitio | Jefe del puesto
victim_registers.victims.name: >-
  Nombre del paciente | Nombres y apellidos | Nombre | Paciente | Víctima | Nombre completo | Lesionado | Apellido y nombre | Herido |
  Persona atendida | Afectado | Accidentado | Identidad de la víctima | Nombre o NN | Nombre / señas | Usuario | Asistido |
  ¿Cómo se llama? | Rescatado | Ciudadano | Filiación | Nome | Nome da vítima | Nome completo | Vitimado | Ferido | Pessoa socorrida |
  Nome e sobrenome | Acidentado | Identificação do paciente | Nombre completo del paciente | Nombre del lesionado |
  Nome da vítima (ou descrição) | Nombre según DUI | Apellidos y nombres del afectado | Nome da vítima (ou características) |
  Nombre del herido | Apellidos y nombres del herido
victim_registers.victims.age: >-
  Edad | Años | Edad aproximada | Edad aparente | Años cumplidos | Edad est. | ¿Cuántos años tiene? | Años / meses | Idade |
  Idade estimada | Faixa etária | Edad aprox. | Idade aprox. | Edad (años)
victim_registers.victims.triage: >-
  Clasificación | Triage | Triaje | Color | Prioridad | Código de color | Gravedad | Categoría | Clasificación START |
  Rojo / amarillo / verde / negro | Condición | Color de tarjeta | Nivel de urgencia | Severidad | Categorización | Estado del paciente |
  Código | Etiqueta asignada | Prelación de atención | Leve / moderado / grave | Semáforo | R / A / V / N | Clasif. | Cinta |
  Classificação | Triagem | Cor | Prioridade | Gravidade | Classificação de risco | Vermelho / amarelo / verde / preto | Cor da lona |
  Método START | Grau de urgência | Cor da pulseira | Prioridad (R/A/V/N) | Prioridad (color) | Color de triage | Cor (START) |
  Cor na triagem START | Color (R/A/V/N) | Prioridad (encierre) | Color de triaje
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
  IPS a la que se remite | Nosocomio de destino | Referido a / atendido en el lugar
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
  Movilidad / ambulancia
victim_registers.victims.at: >-
  Fecha y hora | Hora | Hora de traslado | Hora de salida | Fecha | Hora de atención | Hora de evacuación | Día y hora |
  Momento del registro | ¿Cuándo? | Se trasladó a las | Hora de despacho | Hr. | Hora de derivación | Atendido el | Egreso del puesto |
  Hora de remisión | Data e hora | Horário | Hora da remoção | Horário de saída | Data do atendimento | Quando | Encaminhado às |
  Momento do transporte | Fecha y hora de salida | Data/hora da saída | Data/hora da remoção | Horário da remoção | Día y hora de salida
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
  Reg. Prof. Nº | Empresa / terminal atingido | Produto envolvido (nº ONU)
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
  C.I. | Lesión principal | No. de idoneidad | Seccional que atiende | Reg. Prof. N° | Voo | Nº regulação | Cantón o caserío | Provincia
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
  Convenio IPS (sí/no) | Camas de CTI | Lancha | Piloto | Capacidad (camillas)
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
  Dx presuntivo | Lesão principal | Nro. de tarjeta | ARS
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
  Punto de registro (PC, E, Base, Helibase)
resource_registers.recorders: >-
  Registrador | Nombre del registrador | Registradores | Responsable del registro | Registrado por | Registró |
  Encargado del control de recursos | Anotador | ¿Quién lleva el registro? | Personal de recepción | Operador de check-in | Capturó |
  Capturista | Digitador | Planillero | Apuntador | Escribiente | Controlador de acceso | Encargado del área de espera | Recepcionista |
  Funcionario que inscribe | Llevado por | Tomó los datos | Oficial de ingreso | Acreditador | Secretario de mesa | Diligenciado por |
  A cargo de la planilla | Asentó | Garitero de turno | Fichador | Responsável pelo registro | Nome do anotador | Cadastrado por |
  Encarregado do check-in | Controlador de recursos | Quem fez o cadastro? | Apontador | Escriturário | Lançado por | Preenchido por |
  Agente de credenciamento | Militar da recepção | Plantonista da portaria | Equipe de cadastramento | Nome do registrador |
  Anotador de turno | Planillero (apellido y nombre) | Funcionario registrador | Funcionario que registra | Registrador turno mañana |
  Registrador turno tarde | Registrador del turno de noche | Registrador del turno de día
resources: >-
  Recursos | Resumen de recursos | Registro y control de recursos | Listado de recursos | Medios movilizados | Unidades en el lugar |
  Material mayor concurrente | Personal y equipos | Fuerzas desplegadas | Inventario de medios | Dotaciones intervinientes |
  Estado de fuerza | Móviles despachados | Capacidades en escena | Recursos solicitados y arribados | Vehículos, brigadas y maquinaria |
  ¿Con qué se cuenta? | Resumo dos recursos | Meios empregados | Viaturas e equipes | Relação de recursos empenhados | Quadro de meios |
  Efetivo e equipamentos | Trem de socorro | Recursos acionados
resources.kind: >-
  Clase | Clase de recurso | Recurso | Tipo de recurso | Descripción del recurso | Medio | Género | Naturaleza del recurso |
  ¿Qué recurso es? | Vehículo / equipo | Tipo de unidad | Especie | Familia de equipo | Rubro | Clase de móvil | Material solicitado |
  Elemento | Maquinaria o herramienta | Tipo de carro | Bien o servicio | Qué se pidió | Categoría del medio |
  Aeronave / embarcación / vehículo | Apoyo requerido | Classe | Espécie de recurso | Tipo de viatura | Natureza do meio |
  Descrição do equipamento | Qual recurso? | Meio empregado | Discriminação | Modalidade | Item solicitado | Viatura ou equipe |
  Clase de móvil o equipo | Recurso (clase) | Espécie / classe | Classe do recurso | Viatura ou equipamento |
  Unidad (pipa, motobomba, etc.) | Medio (autobomba, cuadrilla, topadora) | Descrição do recurso
resources.id: >-
  Identificador | Indicativo | Código | N.º de unidad | Identificación del recurso | ID | Número económico | Codificación | Clave |
  Distintivo de llamada | Móvil N.º | Sigla | Nominativo | Código asignado en el incidente | No. Eco. | Número interno | Ficha |
  Denominación radial | Nomenclatura | Designación | N.º de máquina | Carro N.º | Señal distintiva | Rótulo | Número de flota |
  Alias de radio | Call sign | Nombre de la unidad | Cód. del medio | Numeral | N.º de orden del móvil | Característica radial | Prefixo |
  Prefixo da viatura | Identificação | Indicativo de chamada | Nº da VTR | Código do recurso | Número de frota | Codinome | Designativo |
  Nome-código | Numeração da unidade | Identificador da equipe | Chamada rádio | Código asignado | Sigla del carro | Clave asignada |
  Prefixo / identificador | Prefixo na operação | No. económico | Interno N.º | Indicativo del móvil
resources.plate: >-
  Placa | Matrícula | Patente | Placas de circulación | Dominio | Chapa | N.º de placa | PPU | Tablilla | Placa de rodaje |
  Registro vehicular | Placa da viatura | Emplacamento | Placa do veículo | Matrícula da aeronave | Dominio (patente) | Placa de control
resources.requested_by: >-
  Solicitado por | Solicitante | Solicitó | ¿Quién lo pidió? | Solicitud por quién | Requerido por | Pedido por | Requirente |
  Peticionario | A petición de | Ordenado por | Quién solicita | Convocado por | Activado por | Mando que requiere | Autor del pedido |
  Origen de la solicitud | Área solicitante | Gestionó | Llamado por | A requerimiento de | Pidió | Oficial que pide el apoyo | Solic. por |
  Demandante | Requisición hecha por | Tramitó el pedido | Movilizado a instancia de | Requisitante | Requisitado por | Quem solicitou? |
  Acionado por | A pedido de | Responsável pela solicitação | Demandado por | Quem pediu | Requerente | Setor demandante |
  Autor do acionamento | Chamado por | ¿Quién lo pide? | ¿Quién pide? | ¿Por quién? | Lo pidió | Lo convocó | Quién pidió
resources.requested_at: >-
  Fecha y hora de solicitud | Hora de solicitud | Hora del pedido | Solicitado el | ¿Cuándo se pidió? | Fecha de requerimiento |
  Se solicitó a las | H. solic. | Hora de activación | Momento de la petición | Hora de llamado | Fecha de la requisición |
  Hora de convocatoria | Pedido a las | Día y hora en que se ordenó | Hora de aviso | Hora de alerta al recurso | Requerido el |
  F/H pedido | Hora de despacho | GFH de solicitud | Data e hora da solicitação | Horário do pedido | Hora do acionamento | Solicitado em |
  Quando foi pedido? | Data da requisição | Acionado às | Hora do chamado | Horário do empenho | Data/hora do pedido | Pedido às |
  Solicitado às | Pedido em | Acionado em
resources.expected_at: >-
  Hora estimada de llegada | ETA | Arribo previsto | HEA | Tiempo estimado de arribo | Llegada probable | Se espera a las |
  ¿Cuándo llegará? | Hora aproximada de arribo | Fecha tentativa de llegada | Ingreso programado | Hora comprometida | Llegaría a las |
  TEA | Previsão de chegada | Horário previsto | Chegada estimada | HPC | Esperado para | Deve chegar às | Llegada prevista
resources.arrived_at: >-
  Fecha y hora de arribo | Hora de llegada | Arribo real | Llegada | Hora de ingreso | Llegó a las | Hora de entrada | Check-in |
  En escena desde | ¿Cuándo llegó? | Hora de presentación | Arribó | Hora de registro | En el lugar a las | Fecha de incorporación |
  Hora de recepción | H. lleg. | Se presentó el | Hora en sitio | Ingresó | Llegada efectiva | Momento del arribo | Recibido el |
  Hora de atraque | Hora de aterrizaje | Se reportó a las | Alta en el incidente | F/H arribo | Presente desde | Hora de acreditación |
  Hora de apersonamiento | Data e hora de chegada | Horário de chegada | Chegou às | Chegada ao local | Hora da apresentação | No local às |
  Entrada na cena | Quando chegou? | Apresentou-se em | Hora no QTH | Recebido em | Horário do cadastro | Chegada efetiva | Hora do pouso |
  Fecha y hora de llegada | Apresentou-se às | Hora de arribo | Alta en el lugar | Chegou em
resources.status: >-
  Estado | Estado del recurso | Estatus | Situación | Condición | Disponibilidad | Estado operativo | Operatividad | Situación actual |
  ¿Cómo se encuentra? | Disponible / asignado / fuera de servicio | Edo. | Condición de uso | D / A / FS | Situação | Status |
  Condição operacional | Disponibilidade | Situação do meio | Estado de emprego | No disponible | Fuera de servicio | Situação (D/E/I) |
  Estado actual | Disp. / Asig. / F.S. | Fora de serviço | No disp. | Fuera de serv. | No aguardo | Condición (D, A, ND, FS)
status=available: >-
  Disponible | Disp. | En espera | Libre | Listo | En reserva | Sin asignar | En apresto | A la orden | Stand by | Desocupado |
  En alistamiento | Disponível | Pronto para emprego | De prontidão | Aguardando | Livre | Em QAP
status=assigned: >-
  Asignado | Asig. | Trabajando | En operación | Ocupado | Desplegado | En uso | En tarea | Comprometido | En combate | En faena |
  Actuando | Designado | Empenhado | Empregado | Em atendimento | Em atuação | Alocado
status=out_of_service: >-
  Fuera de servicio | No disponible | F/S | Inoperativo | Averiado | En mantenimiento | En reparación | De baja | Descompuesto | En panne |
  Varado | En descanso | Fora de serviço | Indisponível | Baixado | Inoperante | Em manutenção | Avariado
resources.assigned_to: >-
  Asignado a | Asignación | Destino | Ubicación asignada | Tarea asignada | Sector de trabajo | División / grupo | Misión | Destinado a |
  ¿Dónde trabaja? | Enviado a | Frente | Lugar de empleo | Adscrito a | Comisionado a | Desplegado en | Labor encomendada |
  Puesto asignado | Área de operación | Afectado a | Zona de intervención | A órdenes de | Cometido | Función en el incidente | Faena |
  Se incorpora a | Flanco / tramo | Ubicación actual | Designado para | Designação | Local de emprego | Missão atribuída |
  Setor de atuação | Alocado em | Empenhado em | Destinação | Onde está atuando? | Frente de trabalho | Encaminhado para | Tarefa |
  Empregado em
resources.released_by: >-
  Desmovilizado por | Liberado por | Autorizó la salida | ¿Quién lo liberó? | Desmovilización por quién | Liberó | Retiro autorizado por |
  Quién desmoviliza | Responsable de la liberación | Ordenó el repliegue | Dado de baja por | Desafectado por | Relevado por orden de |
  Vo. Bo. de salida | Aprobó el retorno | Mando que libera | Desactivado por | Desmov. por | Egreso aprobado por | Dispuso el regreso |
  Oficial que da la retirada | Autoriza desmovilización | Permiso de salida otorgado por | Devuelto a base por | Desmobilizado por |
  Quem liberou? | Dispensado por | Responsável pela desmobilização | Saída autorizada por | Autor da liberação | Determinou o retorno |
  Recolhido por ordem de | Quem dispensou | Autorizador da dispensa | Empenho encerrado por | ¿Quién autoriza? | Autorizada por |
  ¿Por quién? | Lo ordenó | Autorizado por | Ordenado por | Por ordem de | Por orden de
resources.released_at: >-
  Fecha y hora de desmovilización | Hora de salida | Hora de liberación | Desmovilizado el | Hora de retiro | Liberado a las | Salida |
  ¿Cuándo se retiró? | Check-out | Fecha de egreso | Hora de repliegue | Se retiró a las | Hora de retorno a base | Fin del servicio |
  Desafectado el | Baja del incidente | H. desmov. | Hora de regreso al cuartel | Término de la participación | Abandonó la escena a las |
  Momento de la desactivación | Hora de partida del lugar | F/H liberación | Salió | Hora de retirada | Fecha de devolución |
  Cese de operaciones del recurso | Zarpe de regreso | Data e hora da desmobilização | Horário de saída | Liberado em | Hora da dispensa |
  Desmobilizado às | Quando foi liberado? | Retorno ao quartel | Término do empenho | Deixou o local às | Hora do recolhimento |
  Data da liberação | Fim do emprego
periods.activity_logs.unit: >-
  Unidad | Nombre de la unidad | Brigada | Cuadrilla | Equipo | Grupo / división | Recurso | Unidad que reporta | Fuerza de tarea |
  Equipo de intervención | Dotación | Compañía | Escuadra | Patrulla | Sección / unidad | Rama | Móvil | Designación de la unidad |
  Bitácora correspondiente a | ¿De qué equipo es el registro? | Pelotón | Destacamento | Célula | Área funcional | Servicio que informa |
  Indicativo del grupo | Frente de trabajo | Comisión | Elemento operativo | Piquete | Contingente | Componente | Cuadrilla o retén |
  Escuadrón | Binomio | Unidade | Nome da equipe | Guarnição | Viatura / prefixo | Força-tarefa | Grupamento | Esquadrão | Pelotão |
  Seção ou setor | Turma | Time de resposta | Fração | Equipe de intervenção | Divisão / grupo | Diário de qual unidade? |
  Dotación / grupo | Dotación / unidad | Unidad o equipo | Dotación o unidad | Cuadrilla o unidad | Unidade / equipe | Grupo o cuadrilla |
  Cuadrilla / unidad | Unidad o dotación | Equipe / setor | Equipe / unidade | Servicio o unidad | Unidad / embarcación |
  Dotación o fuerza | Unidad / grupo | Brigada / unidad | Unidad o cuadrilla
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
  Funcionario al mando | Nome do líder da equipe
periods.activity_logs.personnel: >-
  Personal asignado | Lista de personal | Integrantes | Miembros del equipo | Nómina del personal | Dotación | Tripulación | Brigadistas |
  Personal a su cargo | Relación de efectivos | Recursos humanos | Participantes | Composición de la cuadrilla |
  ¿Quiénes integran la unidad? | Plantilla | Elementos asignados | Voluntarios | Combatientes | Rol de personal | Personal interviniente |
  Listado de funcionarios | Conformación del grupo | Talento humano | Asistencia | Pase de lista | Bomberos concurrentes | Rescatistas |
  Colaboradores | Trabajadores del turno | Subordinados | Socorristas participantes | Planta de operarios | Personal actuante |
  Equipo de trabajo | RR. HH. | Pessoal designado | Efetivo | Componentes da equipe | Relação de pessoal | Membros |
  Composição da guarnição | Militares empenhados | Quadro de pessoal | Tripulação | Escala de serviço | Servidores envolvidos |
  Quem compõe a equipe? | Lista de presença | Agentes escalados | Mão de obra
periods.activity_logs.personnel.name: >-
  Nombre | Nombres y apellidos | Nombre completo | Apellido y nombre | Integrante | Persona | Miembro | Brigadista | Funcionario |
  Voluntario | Grado y nombre | Elemento | Trabajador | Bombero | Tripulante | Combatiente | ¿Quién? | Nome | Nome completo |
  Nome de guerra | Militar | Servidor | Componente | Nome e sobrenome | Colaborador
periods.activity_logs.entries: >-
  Registro de actividades | Bitácora | Cronología | Actividades realizadas | Libro de novedades | Diario de operaciones |
  Secuencia de eventos | Relato cronológico | Historial de acciones | Línea de tiempo | Minuta | Parte de novedades |
  Desarrollo de las labores | Sucesos del turno | Acontecimientos relevantes | Log de eventos | Detalle de lo actuado |
  Reporte de trabajos | Actividades y dificultades | Cuaderno de guardia | Relación de hechos | ¿Qué se hizo durante el periodo? |
  Seguimiento de tareas | Memoria de la jornada | Crónica de la intervención | Anotaciones hora a hora | Evolución del servicio |
  Recuento de maniobras | Control de incidencias | Actuaciones | Diario de campo | Registro de atividades | Diário de bordo | Histórico |
  Livro de ocorrências | Linha do tempo | Ações desenvolvidas | Relatório cronológico | Sequência dos fatos | Acontecimentos do plantão |
  Diário da operação | Andamento dos trabalhos | Parte diária | Atividades executadas | Apontamentos do turno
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
  Descripción de la acción | Detalle de la ocurrencia | Fatos relevantes e dificuldades | Detalle de la acción | Acción ejecutada / novedad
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
  Equipe a liberar | Unidad o cuadrilla liberada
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
  Término previsto da desmobilização | Previsão de conclusão | Término previsto | Fin estimado
checklist.completed: >-
  Completado | Completo | Cumplido | Concluido | Sección liberada | Conforme | Finalizado | Listo | Todo en orden | Sin pendientes |
  Aprobado | Terminado | Paz y salvo | Visto bueno otorgado | Trámite cerrado | ¿Se cumplió todo? | Autorizado para salir |
  Verificación completa | Libre de adeudos | Solvente | Apto para retirarse | OK | Requisitos satisfechos | Se da por concluida |
  Culminado | Puede desmovilizarse | Cierre de sección | Finiquitado | Libre deuda | Realizado en su totalidad | Despachado |
  Sem pendências | Nada consta | Liberado pela seção | Tudo conferido | Cumprido | De acordo | Quitado | Etapa encerrada | Aprovado |
  Pronto | Apto para saída | Desimpedido | Todos os itens atendidos | Concluído? (S/N)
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
  Nombre de quien verifica
checklist.notes: >-
  Observaciones | Comentarios | Pendientes | Notas | Obs. | Novedades | Asuntos por resolver | Aclaraciones | ¿Qué falta? | Faltantes |
  Anotaciones de la sección | Salvedades | Detalle de lo no cumplido | Reparos | Información adicional | Acotaciones | Queda por entregar |
  Temas abiertos | Incidencias | Adeudos | Precisiones | Observações | Pendências | Ressalvas | O que falta? | Anotações | Alterações |
  Considerações | Itens em aberto | Pendências / observações | Pendientes u observaciones | Pendientes o comentarios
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
  C.I. | Bioma | DPI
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
  Protocolo interno | Móvil asignado | Guardia | Indicativo radial | Crachá | Grupo de guardia | Finca / lote | Móvil N° | Móvil Nº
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
  Pase de garita No.
added.entries: >-
  N.º | Lugar | Responsable | Informado por | Medio de comunicación | Canal | Destinatario | Prioridad | Estado | Coordenadas | Duración |
  Iniciales | Firma | Recursos empleados | Evidencia fotográfica | Folio de referencia | Requiere seguimiento | Kilometraje | Turno |
  Categoría | Costo | Fuente | Plazo | Temperatura y viento | Local | Quem informou | Meio de contato | Encaminhado a | Rubrica |
  Nº do protocolo | Viatura | Tempo gasto | Anexo | Grau de urgência | Efetivo envolvido | Nº da O.S. | Se avisó a | Bairro | Km / sentido |
  Lat. / Long. | Quem foi avisado | Reportado a | Se informó a | Reporta | Comunicado a
facility.contact: >-
  Como acionar
