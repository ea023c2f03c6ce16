# Simulado inventado: nenhuma pessoa, lugar ou telefone é real.
format: 1
edition: br

incident:
  name: Simulado Cheia do Rio Fictício
  number: SIM-007/2026
  location: Bairro da Várzea, dos dois lados da Ponte Velha, Vila Exemplo
  started: 14/09/2026 05:10
  agency: Defesa Civil de Vila Exemplo

organization:
  - position: incident_commander
    name: Amália Queiroz
    agency: Defesa Civil
    contact: 5550-0101
  - position: deputy_commander
    name: Bernardo Otávio
    agency: Bombeiros
  - position: safety_officer
    name: Célia Monção
    contact: 5550-0103
  - position: public_information_officer
    name: Dário Peçanha
  - position: liaison_officer
    name: Helena Simões
  - position: agency_representative
    name: Firmino Aragão
    agency: Companhia de Águas
  - position: agency_representative
    name: Glória Brandão
    agency: Guarda Municipal
  - position: operations_chief
    name: Heitor Caldeira
    contact: 5550-0110
  - position: staging_area_manager
    name: Irene Damião
  - position: branch_director
    unit: Setor de Resgate
    name: Juliano Estêvão
    contact: 5550-0111
  - position: division_supervisor
    unit: Divisão Norte
    name: Karina Falcão
    agency: Bombeiros
    contact: 5550-0112
    reports_to: Setor de Resgate
  - position: division_supervisor
    unit: Divisão Sul
    name: Lauro Galvão
    agency: Bombeiros
    contact: 5550-0113
    reports_to: Setor de Resgate
  - position: branch_director
    unit: Setor de Assistência
    name: Marta Henriques
    contact: 5550-0114
  - position: group_supervisor
    unit: Grupo Abrigo
    name: Nestor Inácio
    agency: Prefeitura
    contact: 5550-0115
    reports_to: Setor de Assistência
  - position: planning_chief
    name: Ofélia Jordão
  - position: resources_unit_leader
    name: Patrício Leitão
  - position: documentation_unit_leader
    name: Rosa Magalhães
  - position: demobilization_unit_leader
    name: Samuel Nóbrega
  - position: technical_specialist
    unit: Hidrologia
    name: Teresa Ourique
  - position: logistics_chief
    name: Ulisses Pacheco
  - position: communications_unit_leader
    name: Valéria Romão
  - position: medical_unit_leader
    name: Vilmar Sá
  - position: supply_unit_leader
    name: Simone Teles
  - position: finance_chief
    name: Iolanda Uchôa
  - position: cost_unit_leader
    name: Zacarias Vidal

briefing:
  prepared_at: 14/09/2026 05:40
  nature: O rio transbordou após 140 mm de chuva em doze horas. Há famílias ilhadas nos telhados.
  threats: Correnteza forte, bueiros abertos, fios energizados e água contaminada.
  affected_area: Dezoito quadras da Várzea, cerca de 240 casas e a escola municipal.
  isolation: Ponte Velha interditada. Perímetro entre a Rua Alta e a Estrada do Moinho.
  command_post: Praça Alta, em frente à biblioteca
  staging_area: Estacionamento do estádio
  entry_route: Rua Alta, pelo oeste
  exit_route: Estrada do Moinho, sentido leste
  safety_message: Colete salva-vidas e capacete a menos de 10 m da água. Ninguém trabalha sozinho. Três apitos longos mandam sair da água.
  channels: Comando no canal 1, resgate nos canais 2 e 3, apoio no canal 4.
  map: croqui-pt.png
  objectives:
    - objective: Retirar as pessoas ilhadas até as 12:00
      strategy: Resgate aquático por divisões, uma em cada margem
      tactic: Dois barcos por margem, começando pelas casas mais baixas
    - objective: Desligar a energia da área alagada até as 07:00
      strategy: Articular com a companhia elétrica
      tactic: Abrir os circuitos 4 e 5 da subestação
  actions:
    - at: 14/09/2026 05:10
      text: Primeiro aviso de água nas casas da Várzea.
    - at: 14/09/2026 05:25
      text: Chega a primeira viatura e assume o comando.
    - at: 14/09/2026 05:35
      text: Posto de comando instalado na Praça Alta.
    - at: 14/09/2026 05:50
      text: A guarda interdita a Ponte Velha.
    - at: 14/09/2026 06:05
      text: Solicitados quatro barcos e duas ambulâncias.
    - at: 14/09/2026 06:40
      text: Energia desligada nos circuitos 4 e 5.
    - at: 14/09/2026 07:30
      text: Aprovado o plano do primeiro período.
    - at: 14/09/2026 11:40
      text: Já são 63 pessoas resgatadas; o rio continua subindo.
    - at: 14/09/2026 16:15
      text: O rio chega a 6,2 m e começa a baixar.

periods:
  - number: 1
    start: 14/09/2026 08:00
    end: 14/09/2026 20:00
    prepared_at: 14/09/2026 07:10
    prepared_by:
      name: Ofélia Jordão
    approved_by:
      - name: Amália Queiroz
        at: 14/09/2026 07:30
    emphasis: Primeiro as pessoas com mobilidade reduzida e as casas térreas.
    safety_message: Colete salva-vidas e capacete sempre. Não caminhe com água acima do joelho. Revezamento a cada quatro horas.
    safety_plan_required: Sim
    safety_plan_location: Quadro do posto de comando
    weather: Chuva de 30 a 45 mm até as 15:00. Vento de sudeste de 20 km/h, 19 °C.
    weather_notes: O rio pode subir mais 60 cm.
    objectives:
      - objective: Resgatar todas as pessoas ilhadas até as 12:00
        strategy: Resgate aquático nas duas margens
        tactic: Busca casa a casa, marcando cada porta
      - objective: Abrir um abrigo para 300 pessoas até as 11:00
        strategy: Usar o ginásio municipal
        tactic: Transporte de ônibus a partir dos pontos de embarque
    assignments:
      - unit: Divisão Norte
        level: division
        staging_area: Estádio
        work: Vistoriar as dez quadras da margem norte.
        instructions: Fique a 50 m da ponte.
        resources:
          - id: BAR-01
            leader: Abel Cordeiro
            position: Piloto de barco
            task: Resgate nas quadras 1 a 5
            location: Embarque norte
            people: '4'
            contact: Canal 2
          - id: BAR-02
            leader: Bruna Salomão
            position: Piloto de barco
            task: Resgate nas quadras 6 a 10
            location: Embarque norte
            people: '4'
            contact: Canal 2
      - unit: Divisão Sul
        level: division
        staging_area: Estádio
        work: Vistoriar as oito quadras da margem sul e a escola.
        instructions: Há bueiros abertos em frente à escola.
        resources:
          - id: BAR-03
            leader: César Ibiapina
            position: Piloto de barco
            task: Resgate nas quadras 11 a 18
            location: Embarque sul
            people: '4'
            contact: Canal 3
      - unit: Grupo Abrigo
        level: group
        staging_area: Estádio
        work: Receber e cadastrar as famílias.
        instructions: Os animais ficam no pátio coberto.
        resources:
          - id: ONI-01
            leader: Dalva Fontes
            position: Motorista
            task: Transporte até o abrigo
            location: Ginásio
            people: '2'
            contact: Canal 4
    channels:
      - system: Repetidora VHF
        channel: Canal 1 (154.250)
        assigned_to: Comando
        location: Posto de comando
        zone: A
        number: '1'
        function: Comando
        rx: '154.250'
        rx_tone: '103.5'
        tx: '159.250'
        tx_tone: '103.5'
        mode: A
        notes: Repetidora do morro
      - system: VHF
        channel: Canal 2 (154.310)
        assigned_to: Divisão Norte
        location: Margem norte
        zone: A
        number: '2'
        function: Tático
        rx: '154.310'
        rx_tone: '103.5'
        tx: '154.310'
        tx_tone: '103.5'
        mode: A
        notes: Ponto a ponto
      - system: VHF
        channel: Canal 3 (154.370)
        assigned_to: Divisão Sul
        location: Margem sul
        zone: A
        number: '3'
        function: Tático
        rx: '154.370'
        rx_tone: '103.5'
        tx: '154.370'
        tx_tone: '103.5'
        mode: A
        notes: Ponto a ponto
      - system: VHF
        channel: Canal 4 (154.430)
        assigned_to: Grupo Abrigo e Logística
        location: Ginásio
        zone: A
        number: '4'
        function: Apoio
        rx: '154.430'
        rx_tone: '103.5'
        tx: '154.430'
        tx_tone: '103.5'
        mode: A
        notes: Também a Unidade Médica
    communications:
      instructions: Use linguagem clara, sem códigos. Se a repetidora falhar, o comando passa ao canal 4.
    medical:
      notes: Observe sinais de hipotermia. Lave todo ferimento que tiver tido contato com a água.
      stations:
        - name: Unidade Médica
          location: Praça Alta
          responsible: Vilmar Sá
          contact: Canal 4
          service: Primeiros socorros
          notes: Só para respondedores
          paramedics: Sim
      ambulances:
        - name: Ambulância terrestre AMB-01
          location: Estádio
          responsible: Noé Bastos
          contact: 5550-0181
          service: Remoção com médico
          notes: Pronta em 3 minutos
          life_support: advanced
        - name: Ambulância terrestre AMB-02
          location: Ginásio
          responsible: Olívia Cardoso
          contact: 5550-0182
          service: Remoção simples
          life_support: basic
      hospitals:
        - name: Hospital de Vila Exemplo
          location: Avenida Modelo, 15
          responsible: Dra. Nara Esteves
          contact: 5550-0191
          service: Emergência e cirurgia
          notes: Primeira opção
          air_time: 4 min
          ground_time: 12 min
          trauma_center: Sim
          trauma_level: II
          burn_center: Não
          helipad: Não
        - name: Hospital Regional Imaginário
          location: Rodovia Norte km 31
          responsible: Dr. Omar Teixeira
          contact: 5550-0192
          service: Trauma e UTI
          notes: Casos graves
          air_time: 11 min
          ground_time: 40 min
          trauma_center: Sim
          trauma_level: I
          burn_center: Sim
          helipad: Sim
    activity_logs:
      - unit: Divisão Norte
        prepared_at: 14/09/2026 19:45
        personnel:
          - name: Abel Cordeiro
            position: Piloto de barco
            agency: Bombeiros
          - name: Bruna Salomão
            position: Piloto de barco
            agency: Bombeiros
        entries:
          - at: 08:10
            text: Instrução de segurança; saem os dois barcos.
          - at: 09:25
            text: Resgatada uma família de cinco pessoas na quadra 3.
          - at: '11:50'
            text: 'Termina a primeira varredura: 41 pessoas a salvo.'
  - number: 2
    start: 14/09/2026 20:00
    end: 15/09/2026 08:00
    prepared_at: 14/09/2026 18:40
    prepared_by:
      name: Ofélia Jordão
    approved_by:
      - name: Amália Queiroz
        at: 14/09/2026 19:15
    emphasis: À noite só se entra na água se houver uma pessoa localizada.
    safety_message: |-
      Trabalho noturno junto à água:
      - Colete salva-vidas, capacete e lanterna individual acesa.
      - Os barcos navegam em dupla e fazem contato a cada 20 minutos.
      - Três apitos longos mandam sair da água.
    safety_plan_required: Sim
    safety_plan_location: Quadro do posto de comando
    weather: Garoa até a meia-noite e neblina ao amanhecer. Vento fraco, mínima de 13 °C. Sem chuva nos dois dias seguintes.
    weather_notes: O rio baixa cerca de 8 cm por hora.
    organization:
      - position: operations_chief
        name: Ernesto Vilaça
        contact: 5550-0120
      - position: division_supervisor
        unit: Divisão Norte
        name: Fabíola Assunção
        agency: Bombeiros
        contact: 5550-0121
      - position: air_branch_director
        name: Gabriel Bonfim
        agency: Serviço Aéreo
        contact: 5550-0122
      - position: air_support_supervisor
        name: Hortênsia Cintra
        agency: Serviço Aéreo
        contact: 5550-0123
    objectives:
      - objective: Confirmar até as 02:00 que não resta ninguém na área alagada
        strategy: Segunda varredura nas duas margens
        tactic: Barcos em dupla, com holofotes e megafone
      - objective: Dar jantar, cama e atendimento às 212 pessoas abrigadas
        strategy: Manter o ginásio aberto a noite toda
        tactic: Dois turnos de cozinha e uma ronda médica a cada três horas
      - objective: Informar o nível do rio a cada hora
        strategy: Observador fixo na régua da ponte
        tactic: Leitura pela margem norte, sem subir na ponte
    assignments:
      - unit: Divisão Norte
        level: division
        staging_area: Estádio
        work: Refazer a busca nas quadras 1 a 10 e ler a régua do rio a cada hora.
        instructions: 'Fique a 50 m da ponte: há troncos presos nos pilares.'
        resources:
          - id: BAR-01
            leader: Gastão Leal
            position: Piloto de barco
            task: Segunda varredura nas quadras 1 a 5
            location: Embarque norte
            people: '4'
            contact: Canal 2
            notes: Troca às 02:00
          - id: BAR-02
            leader: Hilda Maranhão
            position: Piloto de barco
            task: Segunda varredura nas quadras 6 a 10
            location: Embarque norte
            people: '4'
            contact: Canal 2
          - id: EQP-01
            leader: Ivan Noronha
            position: Chefe de equipe
            task: Observação do nível do rio
            location: Ponte Velha
            people: '3'
            contact: 5550-0131
            notes: Avisar se subir 10 cm
      - unit: Divisão Sul
        level: division
        staging_area: Estádio
        work: Refazer a busca nas quadras 11 a 18 e na escola.
        instructions: Há bueiros abertos em frente à escola.
        resources:
          - id: BAR-03
            leader: Joana Osório
            position: Piloto de barco
            task: Segunda varredura nas quadras 11 a 18
            location: Embarque sul
            people: '4'
            contact: Canal 3
          - id: BAR-04
            leader: Leonel Prado
            position: Piloto de barco
            task: Escolta e vistoria da escola
            location: Embarque sul
            people: '3'
            contact: Canal 3
            notes: Leva o megafone
      - unit: Grupo Abrigo
        level: group
        staging_area: Estádio
        work: Servir o jantar, distribuir cobertores e fechar o cadastro.
        instructions: A lista de pessoas abrigadas não é entregue a terceiros.
        resources:
          - id: ONI-01
            leader: Dalva Fontes
            position: Motorista
            task: Transporte quando pedido
            location: Ginásio
            people: '2'
            contact: Canal 4
          - id: COZ-01
            leader: Matias Rolim
            position: Chefe de cozinha
            task: Jantar e café para 250
            location: Ginásio
            people: '6'
            contact: 5550-0132
            notes: Jantar às 21:00
    channels:
      - system: Repetidora VHF
        channel: Canal 1 (154.250)
        assigned_to: Comando
        location: Posto de comando
        zone: A
        number: '1'
        function: Comando
        rx: '154.250'
        rx_tone: '103.5'
        tx: '159.250'
        tx_tone: '103.5'
        mode: A
        notes: Repetidora do morro
      - system: VHF
        channel: Canal 2 (154.310)
        assigned_to: Divisão Norte
        location: Margem norte
        zone: A
        number: '2'
        function: Tático
        rx: '154.310'
        rx_tone: '103.5'
        tx: '154.310'
        tx_tone: '103.5'
        mode: A
        notes: Ponto a ponto
      - system: VHF
        channel: Canal 3 (154.370)
        assigned_to: Divisão Sul
        location: Margem sul
        zone: A
        number: '3'
        function: Tático
        rx: '154.370'
        rx_tone: '103.5'
        tx: '154.370'
        tx_tone: '103.5'
        mode: A
        notes: Ponto a ponto
      - system: VHF
        channel: Canal 4 (154.430)
        assigned_to: Grupo Abrigo e Logística
        location: Ginásio
        zone: A
        number: '4'
        function: Apoio
        rx: '154.430'
        rx_tone: '103.5'
        tx: '154.430'
        tx_tone: '103.5'
        mode: A
        notes: Também a Unidade Médica
    communications:
      instructions: Use linguagem clara, sem códigos. Troque as baterias às 02:00.
    contact_list:
      others:
        - function: Plantão da companhia elétrica
          name: Isidoro Duarte
          contact: 5550-0170
    medical:
      notes: Observe sinais de hipotermia e de cansaço. Toda lesão do pessoal é informada ao Oficial de Segurança.
      air_rescue: Sim
      stations:
        - name: Unidade Médica
          location: Praça Alta
          responsible: Vilmar Sá
          contact: Canal 4
          service: Primeiros socorros
          notes: Só para respondedores
          paramedics: Sim
      ambulances:
        - name: Ambulância terrestre AMB-01
          location: Estádio
          responsible: Noé Bastos
          contact: 5550-0181
          service: Remoção com médico
          notes: Pronta em 3 minutos
          life_support: advanced
        - name: Ambulância terrestre AMB-02
          location: Ginásio
          responsible: Olívia Cardoso
          contact: 5550-0182
          service: Remoção simples
          life_support: basic
      hospitals:
        - name: Hospital de Vila Exemplo
          location: Avenida Modelo, 15
          responsible: Dra. Nara Esteves
          contact: 5550-0191
          service: Emergência e cirurgia
          notes: Primeira opção
          air_time: 4 min
          ground_time: 12 min
          trauma_center: Sim
          trauma_level: II
          burn_center: Não
          helipad: Não
        - name: Hospital Regional Imaginário
          location: Rodovia Norte km 31
          responsible: Dr. Omar Teixeira
          contact: 5550-0192
          service: Trauma e UTI
          notes: Casos graves
          air_time: 11 min
          ground_time: 40 min
          trauma_center: Sim
          trauma_level: I
          burn_center: Sim
          helipad: Sim
        - name: Clínica do Moinho
          location: Estrada do Moinho, 40
          responsible: Dra. Paula Urbano
          contact: 5550-0193
          service: Pronto atendimento
          notes: Fecha às 23:00
          ground_time: 6 min
          trauma_center: Não
          burn_center: Não
          helipad: Não
        - name: Hospital Infantil Fictício
          location: Avenida Modelo, 900
          responsible: Dr. Raul Varela
          contact: 5550-0194
          service: Pediatria
          notes: Avisar antes de sair
          ground_time: 25 min
          trauma_center: Não
          burn_center: Sim
          helipad: Não
        - name: Posto de Saúde Morro Alto
          location: Rua Alta, 310
          responsible: Enf. Sônia Viana
          contact: 5550-0195
          service: Vacina antitetânica
          notes: Abre às 06:00
          ground_time: 4 min
          trauma_center: Não
          burn_center: Não
          helipad: Não
    safety_plan:
      text: |-
        Antes de sair, cada piloto confere coletes, luzes, corda de resgate e rádio.

        Se alguém cair na água:
        1. Dê o alarme e não perca a pessoa de vista.
        2. Lance a corda. Não entre na água.
        3. Avise pelo canal 1; a ambulância AMB-01 vai ao embarque mais próximo.

        O ponto de encontro é a Praça Alta. Ao fim do turno, lave o equipamento e a pele que tocou a água.
    status_summary:
      version: update
      serial: '2'
      management: Defesa Civil de Vila Exemplo
      time_zone: UTC-3
      size: 18 quadras
      contained: 100%
      completed: 80%
      definition: Inundação por cheia de rio
      complexity: Tipo 3
      sent_at: 15/09/2026 07:00
      sent_to: Centro de Operações de Emergência
      state: Estado Imaginário
      county: Vale Fictício
      city: Vila Exemplo
      other_area: Bacia Fictícia
      jurisdiction: Municipal
      ownership: Particulares e prefeitura
      longitude: 33,1234 O
      latitude: 20,5678 S
      grid: Folha 12, quadro C4
      parcel: Zona 7, quadras 1 a 18
      utm: 25K 487100 7725700
      geodata: Contorno da água em KML, traçado às 05:00.
      events: A segunda varredura terminou à 01:45 com mais um resgate; não resta ninguém na área. O rio baixou de 6,2 para 5,1 m.
      materials: Água contaminada, lama e troncos presos na ponte.
      damage: A escola não pode ser usada. A Ponte Velha fica fechada até a vistoria.
      health: Há risco de infecções pela água e pela lama. O abrigo tem ronda médica a cada três horas.
      projection: |-
        12 h: o rio volta ao leito.
        24 h: as ruas altas ficam sem água.
        48 e 72 h: sem chuva; começa a limpeza.
      end_state: Todas as famílias a salvo, abrigadas, e a área entregue à prefeitura.
      risks: |-
        12 h: muros enfraquecidos e bueiros abertos.
        24 a 72 h: falta de água potável na Várzea.
      critical_needs: |-
        12 h: 2 torres de iluminação e 1 engenheiro de pontes.
        24 h: 2 caminhões de água potável.
      discussion: O resgate terminou. A volta das famílias depende da vistoria das casas e da ponte.
      next_actions: Sobrevoar a bacia, vistoriar a ponte e desmobilizar os barcos.
      final_size: 18 quadras
      expected_end: 15/09/2026 08:00
      expected_release: 15/09/2026 07:00
      cost: R$ 90.000
      final_cost: R$ 125.000
      notes: Os números de danos são da primeira vistoria.
      cooperating: Companhia elétrica, paróquia da Várzea e radioamadores.
      prepared_at: 15/09/2026 06:30
      approved_by:
        name: Amália Queiroz
        at: 15/09/2026 06:50
      structures:
        - structure: Residências
          threatened: '0'
          damaged: '236'
          destroyed: '4'
        - structure: Escolas
          threatened: '0'
          damaged: '1'
          destroyed: '0'
      affected:
        - condition: Resgatados
          public_new: '1'
          public_total: '64'
        - condition: Abrigados
          public_new: '1'
          public_total: '212'
        - condition: Vacinados contra o tétano
          public_new: '35'
          public_total: '35'
          responders_new: '6'
          responders_total: '6'
      measures:
        alerted: Sim
        immunising: Sim
        restricted: Sim
    activity_logs:
      - unit: Divisão Norte
        prepared_at: 15/09/2026 07:40
        personnel:
          - name: Gastão Leal
            position: Piloto de barco
            agency: Bombeiros
          - name: Hilda Maranhão
            position: Piloto de barco
            agency: Bombeiros
          - name: Ivan Noronha
            position: Chefe de equipe
            agency: Defesa Civil
        entries:
          - at: '20:15'
            text: Recebida a divisão; os barcos saem em dupla.
          - at: '23:30'
            text: Resgatado um idoso na quadra 8.
          - at: 01:45
            text: Termina a segunda varredura; não resta ninguém.
          - at: 06:00
            text: O rio marca 5,1 m e continua baixando.
    worksheet:
      requirements:
        - unit: Divisão Norte
          kind: Barcos
          required: 2
          overhead: 1 supervisora
          equipment: Refletores e cordas
          report_to: Embarque norte
          report_at: '19:45'
        - unit: Divisão Norte
          kind: Equipes
          required: 1
          equipment: Lanterna e binóculo
          report_to: Ponte Velha
          report_at: '19:45'
        - unit: Divisão Sul
          kind: Barcos
          required: 2
          overhead: 1 supervisor
          equipment: Refletores e megafone
          report_to: Embarque sul
          report_at: '19:45'
        - unit: Grupo Abrigo
          kind: Ônibus
          required: 1
          work: Transporte a pedido.
          report_to: Ginásio
          report_at: '20:00'
        - unit: Grupo Abrigo
          kind: Cozinhas móveis
          required: 1
          overhead: 1 supervisor
          equipment: 250 refeições
          report_to: Ginásio
          report_at: '19:00'
    safety_analysis:
      hazards:
        - unit: Divisão Norte
          location: Ponte Velha
          hazard: Troncos que podem se soltar.
          mitigation: Um vigia rio acima avisa pelo canal 2.
        - unit: Divisão Sul
          location: Escola
          hazard: Sucção nos bueiros.
          mitigation: Não desça do barco; sonde com a vara.
        - unit: Grupo Abrigo
          location: Cozinha
          hazard: Vazamento de gás.
          mitigation: Botijões ao ar livre, com um extintor ao lado.
    air_operations:
      sunrise: 05:52
      sunset: '18:08'
      cautions: Só se voa de dia e sem neblina. Há cabos de alta tensão sobre o rio, 300 m ao sul da ponte. Drones não são permitidos.
      medevac: HEL-01
      standby: Nenhuma
      restriction: EX-0457/26
      altitude: Até 2000 pés acima do terreno
      centre: Ponte Velha, raio de 3 km
      helibase_manager: Hortênsia Cintra
      tactical_aircraft: Não é usado.
      other_aircraft: Avião de observação EX-AVI, no aeródromo regional, a pedido.
      helicopters:
        - id: HEL-01
          category: Leve
          model: Modelo Exemplo 350
          base: Campo do estádio
          available_at: 06:00
          starts_at: 06:20
          notes: Com maca; duas horas de autonomia
      frequencies:
        - use: Ar-ar
          am: '123.450'
        - use: Ar-terra
          fm: '154.490'
        - use: Emergência
          am: '121.500'
      missions:
        - aircraft: HEL-01
          mission: Reconhecimento da bacia
          load: Teresa Ourique, com câmera
          takes_off: 06:20
          fly_from: Campo do estádio
          fly_to: Represa Imaginária
    area_commands:
      - name: Comando de Área Bacia Fictícia
        prepared_by:
          name: Tomás Zanetti
          position: planning_chief
        needs:
          - priority: '1'
            incident: Cheia do Rio Fictício
            resource: Barcos
            required: 6
            available: 4
            resource_priority: '1'
            notes: Dois para o revezamento
          - priority: '1'
            incident: Cheia do Rio Fictício
            resource: Torres de iluminação
            required: 2
            available: 0
            resource_priority: '2'
          - priority: '2'
            incident: Deslizamento do Morro Imaginário
            resource: Torres de iluminação
            required: 3
            available: 1
            resource_priority: '1'
            notes: Remoção noturna

victim_registers:
  - place: acv
    responsible: Vilmar Sá
    victims:
      - name: Paciente Fictício Um
        sex: M
        age: '78'
        triage: red
        destination: Hospital de Vila Exemplo
        transport: AMB-01
        at: 14/09/2026 09:40
      - name: Paciente Fictícia Dois
        sex: F
        age: '34'
        triage: yellow
        destination: Hospital de Vila Exemplo
        transport: AMB-02
        at: 14/09/2026 10:05
      - name: Paciente Fictício Três
        sex: M
        age: 8 meses
        triage: green
        destination: Atendido na cena
        transport: Não necessário
        at: 14/09/2026 10:30

resources:
  - id: BAR-01
    kind: Barco
    type: II
    requested_by: CSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:50
    agency: Bombeiros
    plate: '00731'
    people: '4'
    status: assigned
  - id: BAR-02
    kind: Barco
    type: II
    requested_by: CSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:55
    agency: Bombeiros
    plate: '00732'
    people: '4'
    status: assigned
  - id: BAR-03
    kind: Barco
    type: II
    requested_by: CSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 07:20
    agency: Bombeiros
    plate: '00733'
    people: '4'
    status: assigned
  - id: BAR-04
    kind: Barco
    type: II
    requested_by: CSO
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 13:10
    agency: Bombeiros
    plate: '00734'
    people: '3'
    status: assigned
  - id: ONI-01
    kind: Ônibus
    type: I
    requested_by: CI
    requested_at: 14/09/2026 06:10
    arrived_at: 14/09/2026 07:05
    agency: Prefeitura
    plate: EJ-1020
    people: '2'
    status: assigned
  - id: COZ-01
    kind: Cozinha móvel
    type: I
    requested_by: CSL
    requested_at: 14/09/2026 09:00
    arrived_at: 14/09/2026 12:30
    agency: Prefeitura
    plate: EJ-1044
    people: '6'
    status: assigned
  - id: EQP-01
    kind: Equipe
    type: III
    requested_by: CSO
    requested_at: 14/09/2026 15:00
    arrived_at: 14/09/2026 18:20
    agency: Defesa Civil
    plate: EJ-2001
    people: '3'
    status: assigned
  - id: AMB-01
    kind: Ambulância
    type: I
    requested_by: CI
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:30
    agency: Serviço de Saúde
    plate: EJ-3001
    people: '3'
    status: available
    location: Estádio
  - id: AMB-02
    kind: Ambulância
    type: II
    requested_by: CI
    requested_at: 14/09/2026 06:05
    arrived_at: 14/09/2026 06:35
    agency: Serviço de Saúde
    plate: EJ-3002
    people: '2'
    released_by: CI
    released_at: 15/09/2026 07:00
  - id: CAM-01
    kind: Caminhonete
    type: II
    requested_by: CSL
    requested_at: 14/09/2026 06:20
    arrived_at: 14/09/2026 07:00
    agency: Prefeitura
    plate: EJ-1007
    people: '1'
    status: unavailable
    notes: Motorista em descanso até as 04:00
  - id: GEN-01
    kind: Gerador
    type: III
    requested_by: CSL
    requested_at: 14/09/2026 10:00
    arrived_at: 14/09/2026 11:15
    agency: Bombeiros
    plate: '00802'
    people: '1'
    status: out_of_service
    notes: Entrou água no motor
  - id: HEL-01
    kind: Helicóptero
    type: III
    requested_by: CI
    requested_at: 14/09/2026 14:00
    arrived_at: 14/09/2026 17:30
    agency: Serviço Aéreo
    plate: EX-HEL
    people: '3'
    status: available
    location: Campo do estádio
  - id: LUZ-01
    kind: Torre de iluminação
    type: II
    requested_by: CSO
    requested_at: 14/09/2026 18:30
    expected_at: 14/09/2026 22:00
    agency: Comando de Área

resource_registers:
  - place: Área de espera do estádio
    prepared_at: 14/09/2026 06:15
    recorders:
      - name: Irene Damião
      - name: Patrício Leitão

messages:
  - subject: Combustível para os barcos
    to: Ulisses Pacheco, Chefe de Logística
    from: Heitor Caldeira, Chefe de Operações
    at: 14/09/2026 15:20
    text: Os quatro barcos têm gasolina até as 18:00. São pedidos 200 litros no cais antes das 17:00.
    approved_by:
      name: Amália Queiroz
      position: incident_commander
    reply: O caminhão sai às 16:00 com 200 litros e dois extintores.
    replied_by:
      name: Ulisses Pacheco
      position: logistics_chief
      at: 14/09/2026 15:35

demobilizations:
  - unit: Ambulância AMB-02
    period: 2
    prepared_at: 15/09/2026 05:30
    estimated_end: 15/09/2026 07:00
    planning:
      completed: Sim
      notes: Formulários recebidos.
    operations:
      completed: Sim
      notes: Sem danos no equipamento.
    logistics:
      completed: Sim
      notes: Devolveu dois rádios.
    finance:
      done: 1-6
      notes: Falta o comprovante de combustível.

final_report:
  closed_at: 15/09/2026 08:00
  summary: O rio inundou dezoito quadras da Várzea. Foram resgatadas 64 pessoas, e 212 passaram a noite no abrigo. A água começou a baixar à tarde, e na manhã seguinte a área foi entregue à prefeitura.
  conclusions: |-
    Ninguém ficou na área inundada e nenhum integrante da resposta se feriu.
    O resgate não terminou às 12:00, como pedia o plano: o quarto barco demorou sete horas, e a última pessoa saiu às 23:30.
  prepared_at: 16/09/2026 10:00
  prepared_by:
    name: Ofélia Jordão
  approved_by:
    - name: Amália Queiroz
      at: 16/09/2026 12:30
  lessons:
    - topic: Operações
      lesson: Marcar cada porta evitou repetir casas e encurtou a segunda varredura.
    - topic: Logística
      lesson: Não havia convênio para pedir barcos a outro município, e as torres de iluminação nunca chegaram.
    - topic: Equipamento
      lesson: O gerador foi instalado em terreno baixo e entrou água nele.
  corrective_actions:
    - action: Firmar um convênio de ajuda mútua para barcos e torres de iluminação.
      responsible: Ulisses Pacheco
      due: 30/10/2026
    - action: Indicar no plano de inundações os pontos altos para o equipamento.
      responsible: Ofélia Jordão
      due: 15/10/2026
