# What the words of a label mean, so that other wordings and languages compare as equal.
# Words are written without accents; a plural is found from its singular.

# Words that say nothing.
fillers: >-
  a al ao aos as com con da das de del do dos e el ella em en es esta este for from in la las lo los na nas
  no nos o of on or os ou para pela pelo per por que quien quem s se su sus seu sua the this to u un una uma y and
  at by if is are be n d m w etc ej ex eg g sci ics formulario formato form fsci sco
  cual cuales qual quais son fue hay ha vienen viene vem

# Each idea, then its words and phrases. A key with several ideas is an abbreviation or a compound.
ideas:
  # Moments
  date: fecha, data, dia
  time: hora, horario, hr, hrs, h
  start: inicio, inicia, comienzo, desde, initiated, started, date from=date, time from=time, comienza, empieza, comeca, rige desde, a partir de,
    arranca, arranque, iniciando, comeco, a partir del
  end: fin, fim, final, finalizacion, finaliza, termino, terminacion, conclusion, conclusao, cierre, hasta, ate, encerramento, date to=date, time to=time, vence, concluye, acaba, culmina, culminacion
  prepared: preparacion, preparacao, elaboracion, elaboracao, llenado, preenchimento, preparation, confeccion, confeccao, diligenciamiento, redaccion, redactado el, confeccionado el, hecho el, feito em,
    formulado, formulacion, redacao
  estimated: estimado, estimada, previsto, prevista, previsao de conclusao=end, expected
  period: periodo, po, p o, periodo operacional, periodo operativo, periodo de operaciones, periodo de operacion, operational period,
    periodo op, p operacional, p operativo, per operacional, per op,
    turno operativo, turno operacional, periodo oper, periodo operac, per oper, per operac, vigencia, validez, validade
  # People who sign
  author: >-
    preparado por, preparada por, preparado pelo, preparado pela, preparacion por, preparador por, elaborado por, elaborada por,
    elaborado pelo, elaboro, elabora, preparo, prepara, prepared by, realizado por, llenado por, preenchido por, diligenciado por,
    responsavel pelo preenchimento, responsavel pela elaboracao, preencheu, formulado por
  approved: aprobado, aprobada, aprobacion, aprobo, aprueba, aprovado, aprovada, aprovacao, autorizado, autorizo, vo bo, visto bueno
  name: nombre, nome, apellido, sobrenome, nombre completo, nome completo, aclaracion,
    posfirma, postfirma, pos firma, post firma, contrafirma, antefirma
  signature: firma, assinatura, rubrica, firma responsabilidad
  position: posicion, posicao, cargo, puesto, funcion, funcao, function, title, para que se usa, para que se utiliza, para que serve, para que sirve, posic
  contact: contacto, contato, contactar, contactarlo, telefono, telefone, tel, phone, celular, forma de contacto, forma de contato, contact number, contact numbers, conmutador, ramal, central telefonica,
    handy
  recorder: registrador, anotador, planillero, planillera, apuntador, apontador, registrante, que registra, que anota
  responsible: responsable, responsavel, a cargo, bajo su cargo, enc, al frente
  # The incident
  incident: incidente, evento, emergencia, ocorrencia, siniestro, emergency, contingencia
  number: numero, num, nro, folio, n de, no de
  location: ubicacion, lugar, localizacion, localizacao, local, sitio, site, direccion, endereco, address, located, escena, cena,
    emplazamiento
  nature: naturaleza, natureza, tipo de incidente=incident
  threat: amenaza, ameaca, peligro, perigo, riesgo, risco, hazard
  area: zona, zone
  affected: afectada, afectado, afetada, afetado, atingida
  isolation: aislamiento, isolamento, perimetro, acordonamiento, acordonado, acordonada, aislada, isolada, cordon
  assessment: evaluacion, avaliacao
  initial: inicial, iniciais
  current: actual, atual, atuais
  objective: objetivo
  strategy: estrategia, strategies
  tactic: tactica, tatica, tactico, tatico, tactical
  post: pc, pci, puesto de comando, puesto de mando, posto de comando, command post
  staging: area de espera, areas de espera, zona de espera, espera, staging area, ubicacion del e=location, localizacao da e=location, localizacao do e=location
  route: ruta, rota, via
  entry: ingreso, entrada, acceso, acesso, ingresso, ingresan, entran, entram
  exit: egreso, salida, saida, egresso, salen, saem, egresan
  message: mensaje, mensagem
  general: geral
  safety: seguridad, seguranca, seguridad del sitio, seguridad del lugar, seguranca do local
  distribution: distribucion, distribuicao
  channel: canal, canais, ch
  communications: comunicacion, comunicacao, comunicacoes, communication
  map: mapa, croquis, croqui, sketch, esquema, esboco
  situation: situacion, situacao, situacional, situational
  summary: resumen, resumo
  action: accion, acao, acoes, actividad, atividade, activity, activities, eventos principales, principales eventos, principais eventos, eventos principais
  organization: organigrama, organograma, organizacion, organizacao, estructura, estrutura
  weather: pronostico del tiempo, previsao do tempo, pronostico, clima, meteorologico, meteorologica, weather forecast, informe del tiempo
  emphasis: enfasis, enfase
  awareness: consciencia, conciencia
  plan: plano
  planned: planejado, planejada, planeado, planificado, planificada
  health: salud, saude
  annex: anexo, attachment, se adjunta, se adjuntan, se anexa, se anexan
  other: otro, otra, outro, outra
  notes: observacion, observacao, observacoes, nota, note, comentario, remark, obs, aclaraciones
  possible: potencial, potenciais, posible, possivel, presente, existente
  additional: adicional, adicionais
  instructions: instruccion, instrucao, instrucoes, instruction
  special: especial, especiais
  work: trabajo, trabalho
  list: lista, listado, relacion, relacao
  log: registro, bitacora
  checklist: verificacion, verificacao
  completed: completado, concluido
  # Positions
  commander: comandante, ci, ic, comandante del incidente, comandante de incidente, comandante do incidente, incident commander
  command: comando, mando
  chief: jefe, chefe, ch de, jef
  deputy: adjunto, auxiliar, asistente, assistente, suplente, substituto, alterno, alterna, adjunta, segundo al mando=commander,
    subjefe=chief, subjefa=chief, subchefe=chief
  officer: oficial, of de
  leader: lider
  director: coordinador, coordenador, diretor, dir
  section: seccion, secao, secc
  unit: unidad, unidade, u de, und, unid
  branch: rama, setor, ramo
  division: divisao, divisoes
  group: grupo, grp
  planning: planificacion, planeacion, planejamento
  operations: operacion, operacao, operacoes, ops, seccion operativa=section, area operativa, operativa, op aerea=air, op aereas=air
  logistics: logistica
  finance: finanza, financa, administracion, administracao, administration,
    administrativa, administrativo, financiera, financiero, financeira, financeiro, tesoreria, tesouraria
  chief planning: jsp
  chief operations: jso
  chief logistics: jsl
  chief finance: jsaf
  leader unit communications: luco
  leader unit medical: lumed
  unit medical: um
  acv: area de concentracion de victimas, area de concentracao de vitimas
  liaison: enlace, ligacao
  information: informacion, informacao, informacoes, info
  public: publica
  representative: representante, delegado, delegada, representacion
  specialist: especialista
  technical: tecnico
  documentation: documentacion, documentacao
  support: apoyo, apoio, soporte, suporte
  service: servicio, servico
  supply: suministro, suprimento, abastecimiento, supplies
  facility: instalacion, instalacao, instalacoes, facilities, posto, station
  transport: transporte, transportation, apoio terrestre, apoyo terrestre, ground support
  food: alimentacion, alimentacao, alimento, viveres
  timekeeping: unidad de tiempos=unit, unidad de tiempo=unit, time unit=unit, controle de tempo
  procurement: proveeduria, compra, adquisicion, aquisicao
  claims: pago, pagamento, comp claims, compensacion
  cost: costo, custo
  air: aereo, aerea, aire, aeronave, aviation
  ground: terrestre, tierra, solo
  taskforce: fuerza de tarea, forca tarefa, task force
  striketeam: equipo de intervencion, equipe de intervencao, strike team
  single: simple, unico
  # Resources
  resource: recurso
  assigned: asignado, asignada, asignacion, designado, designada, designacao, designacoes, atribuido, assignment
  identifier: identificador, identificacion, identificacao, codigo, codificacion, codificacao, id, indicativo, prefixo
  people: numero de personas, numero de pessoas, cuantas personas, quantas pessoas, persona, pers, pessoa, personal, pessoal, person, personnel, efectivo, efetivo, dotacion
  quantity: cantidad, quantidade, cant, qtd, cuanto, cuanta, quanto, quanta
  agency: institucion, instituicao, instituicoes, institucional, dependencia, agencia, organismo, orgao, entidad, estamento, reparticion
  origin: origen, origem, procedencia, pertenece, pertence, home
  kind: clase, classe
  type: tipo
  plate: matricula, placa, patente
  requested: solicitud, solicitacao, solicitado, solicitar, pedir, pedido, ordered, pide, piden, requisitado, requisicao
  arrival: arribo, llegada, chegada, arrived
  estimated arrival: eta, hpc
  supplied: suministrado, fornecido
  status: estado
  available: disp, disponible, disponivel, disponiveis
  not available: no disp, nao disp, no disponible, no disponibles, nao disponivel, indisponivel, indisponible, unavailable
  outofservice: fuera de servicio, fora de servico, out of service, fuera de serv, fora de serv, f s, f serv
  released: desmovilizado, desmovilizacion, desmobilizado, desmobilizacao, demobilization
  who: por quien, por quem
  required: requerido, requiere, requer, exige, necesario, necessario, necessita
  lacking: falta, faltante
  priority: prioridad, prioridade
  equipment: equipo, equipamento
  # Radio
  system: sistema
  frequency: frecuencia, frequencia, freq, frec
  rx: recepcion, recepcao
  tx: transmision, transmissao
  tone: tono, tom, subtono, subtom
  mode: modo
  primary: principal
  # Medicine
  medical: medico, medica
  aid: asistencia, atendimento, atencion, assistencia
  ambulance: ambulancia
  hospital: hospitais
  patient: paciente, victima, vitima, lesionado, victim
  sex: sexo, genero
  age: edad, idade
  triage: clasificacion, classificacao, triaje, triagem, cor start, color start, triagem start, triaje start, metodo start
  red: rojo, vermelho
  yellow: amarillo, amarelo
  green: verde
  black: negro, preto
  transfer: traslado, destino, remocao, derivacion
  carrier: trasladado por, traslado por, transportado por, removido por,
    transportado en, transportada en, transportado em, transportada em
  paramedic: paramedico, socorrista, tum
  level: nivel
  advanced: avanzado, avancado, als, usa, sav
  basic: basico, bls, usb, sbv
  travel: deslocamento, desplazamiento
  center: centro, centre
  burn: quemado, queimado
  helipad: helipuerto, heliponto
  procedure: procedimiento, procedimento
  rescue: rescate, resgate
  # On blanks
  page: pagina, pag, hoja numero=number, folha numero=number
  item: itens, renglon
  stamp: sello, carimbo, timbre, sello humedo, sello oficial, sello institucional
  rank: grado, rango, jerarquia, graduacao, posto grad, posto graduacao
  name signature: firma y aclaracion
  unit timekeeping: u de tiempos, u de tiempo
  wind: viento, vento, direccion del viento, direcao do vento
  month: mes
  percent: porcentaje, porcentagem, percentual
  terminal: terminais
  committee: comite
  file: expediente, expte, exp
  sheet: planilla
  reviewed: revisado, revisada, reviso, revisa, revisou
  fuel: combustible, combustivel, comb, diesel, gasolina, nafta, bencina
  received: recibido, recibio, recibe, recibi, recebido, recebeu, recebi, enterado, ciente
  witness: testigo, testemunha
  depot: estacion, estacao

# Ideas that many labels share, and that tell little.
light: incident general initial current section unit list summary situation geografica number officer plan information special additional possible

# Ideas that say what kind of value is asked for, but not whose.
generic: name date time location type position people

# Labels that have different ideas of one line never mean the same.
opposed:
  - start end prepared arrival requested released
  - author approved
  - entry exit
  - rx tx
  - planning operations logistics finance
  - i ii iii iv
  - "yes not"
  - air ground
  - available lacking required
  - post staging

# A label with one of these ideas does not mean the same as one without it.
decisive: not deputy total tone start end prepared approved author rx tx signature estimated

# Words that head a page of instructions, and the commonest words of each language.
instructions: instructivo, instrucciones, instrucoes, instructions, proposito, purpose, finalidade, block title, como preencher
languages:
  es: del el la los las y nombre fecha firma con por ubicacion observaciones
  pt: do da dos das nome data assinatura com em nao pelo observacoes localizacao
  en: the of and name date time by signature for to
