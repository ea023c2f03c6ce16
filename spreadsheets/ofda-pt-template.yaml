# Digite cada valor depois dos dois-pontos; deixe vazio o que não precisar.
# Para outro item de uma lista, copie as linhas a partir do hífen.
# As datas são dia/mês/ano com hora em 24 horas: 25/04/2026 18:30.
# Ponha entre aspas o texto que tiver ": " ou "#". Use espaços no recuo.
format: 1
edition: ofda-pt

incident:                           # Incidente
  name:                             # Nome do incidente
  number:                           # Número do incidente
  location:                         # Local do incidente
  started:                          # Data e hora de início do incidente
  agency:                           # Instituição
  logo:                             # Logotipo

organization:                       # Organização
  - position:                       # Cargo/Função
    unit:                           # Unidade
    name:                           # Nome
    agency:                         # Instituição
    contact:                        # Contato
    reports_to:                     # Subordinado a

briefing:                           # Briefing do incidente
  prepared_at:                      # Data e hora de preparação
  prepared_by:                      # Preparado por
    - name:                         # Nome
      position:                     # Cargo/Função
      at:                           # Data e hora
      signature:                    # Assinatura
  nature:                           # Natureza do incidente
  threats:                          # Ameaças
  affected_area:                    # Áreas afetadas
  isolation:                        # Isolamento
  command_post:                     # Localização do PC
  staging_area:                     # Área de espera
  entry_route:                      # Rota de entrada
  exit_route:                       # Rota de saída
  safety_message:                   # Mensagem geral de segurança
  channels:                         # Distribuição de canais
  map:                              # Mapa ou croqui
  objectives:                       # Objetivos
    - objective:                    # Objetivo inicial
      strategy:                     # Estratégia
      tactic:                       # Tática
  actions:                          # Ações
    - at:                           # Data e hora
      text:                         # Resumo das ações

periods:                            # Períodos
  - number:                         # Período operacional nº
    start:                          # Início do período
    end:                            # Fim do período
    prepared_at:                    # Data e hora de preparação
    prepared_by:                    # Preparado por
      name:                         # Nome
      position:                     # Cargo/Função
      at:                           # Data e hora
      signature:                    # Assinatura
    approved_by:                    # Aprovado por
      - name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura
    safety_message:                 # Mensagem geral de segurança
    weather:                        # Previsão do tempo
    weather_notes:                  # Observações sobre o tempo
    map:                            # Mapa ou croqui
    organization:                   # Organização
      - position:                   # Cargo/Função
        unit:                       # Unidade
        name:                       # Nome
        agency:                     # Instituição
        contact:                    # Contato
        reports_to:                 # Subordinado a
    objectives:                     # Objetivos
      - objective:                  # Objetivo
        strategy:                   # Estratégia
        tactic:                     # Tática
        on_scene:                   # Recursos no local
        to_order:                   # Recursos a solicitar
        assignment:                 # Designação / Localização
    annexes:                        # Anexos
      - title:                      # Título
        kind:                       # Tipo de anexo: Mapa, Previsão do tempo, Operações aéreas, Plano de segurança, Organograma, Lista de comunicações, Outro
        file:                       # Arquivo
    assignments:                    # Designações
      - unit:                       # Unidade
        level:                      # Nível: Seção, Setor, Divisão, Grupo, Força-Tarefa, Equipe de Intervenção, Recurso Único, Instalação, Outro
        work:                       # Designações de trabalho
        instructions:               # Instruções especiais
        prepared_at:                # Data e hora de preparação
        prepared_by:                # Preparado por
          name:                     # Nome
          position:                 # Cargo/Função
          at:                       # Data e hora
          signature:                # Assinatura
        approved_by:                # Aprovado por
          name:                     # Nome
          position:                 # Cargo/Função
          at:                       # Data e hora
          signature:                # Assinatura
        resources:                  # Recursos
          - id:                     # Identificador
            leader:                 # Responsável
            position:               # Função a desempenhar
            task:                   # Designação tática
            location:               # Localização
            people:                 # Número de pessoas
            contact:                # Contato
            notes:                  # Observações
    channels:                       # Canais
      - system:                     # Sistema / Equipamento
        channel:                    # Canal
        assigned_to:                # Designado para
        location:                   # Localização
        notes:                      # Observações
    communications:                 # Plano de comunicações
      prepared_at:                  # Data e hora de preparação
      prepared_by:                  # Preparado por
        name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura
    medical:                        # Plano médico
      prepared_at:                  # Data e hora de preparação
      prepared_by:                  # Preparado por
        name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura
      notes:                        # Notas adicionais
      stations:                     # Postos de atendimento médico
        - name:                     # Nome
          location:                 # Localização
          responsible:              # Responsável
          contact:                  # Forma de contato
          service:                  # Tipo de serviço
          notes:                    # Observações
      ambulances:                   # Ambulâncias
        - name:                     # Classe e tipo
          location:                 # Localização
          responsible:              # Responsável
          contact:                  # Forma de contato
          service:                  # Tipo de serviço
          notes:                    # Observações
      hospitals:                    # Hospitais
        - name:                     # Nome
          location:                 # Localização
          responsible:              # Responsável
          contact:                  # Forma de contato
          service:                  # Tipo de serviço
          notes:                    # Observações
    activity_logs:                  # Registros de atividades
      - unit:                       # Unidade
        name:                       # Pessoa responsável
        position:                   # Cargo/Função
        agency:                     # Instituição
        prepared_at:                # Data e hora de preparação
        prepared_by:                # Preparado por
          name:                     # Nome
          position:                 # Cargo/Função
          at:                       # Data e hora
          signature:                # Assinatura
        personnel:                  # Pessoal designado
          - name:                   # Nome
            position:               # Cargo/Função
            agency:                 # Instituição
        entries:                    # Registro de atividades
          - at:                     # Data e hora
            text:                   # Ações
    area_commands:                  # Comandos de área
      - name:                       # Comando de Área
        prepared_at:                # Data e hora de preparação
        prepared_by:                # Preparado por
          name:                     # Nome
          position:                 # Cargo/Função
          at:                       # Data e hora
          signature:                # Assinatura
        needs:                      # Recursos críticos
          - priority:               # Prioridade do incidente
            incident:               # Incidente
            resource:               # Recurso crítico
            required:               # Necessita
            available:              # Possui
            resource_priority:      # Prioridade do recurso
            notes:                  # Observações

victim_registers:                   # Registros de vítimas
  - place:                          # Local de registro: ACV, Unidade Médica, Outro
    responsible:                    # Responsável pela posição
    victims:                        # Vítimas
      - name:                       # Nome do paciente
        sex:                        # Sexo
        age:                        # Idade
        triage:                     # Classificação: Vermelho, Amarelo, Verde, Preto
        destination:                # Local de destino
        transport:                  # Transportado por
        at:                         # Data e hora

resources:                          # Recursos
  - id:                             # Identificador
    kind:                           # Classe
    type:                           # Tipo
    requested_by:                   # Solicitado por
    requested_at:                   # Data e hora da solicitação
    arrived_at:                     # Data e hora da chegada
    agency:                         # Instituição
    plate:                          # Placa
    people:                         # Número de pessoas
    status:                         # Situação: Disponível, Designado, Indisponível, Fora de serviço
    location:                       # Localização
    assigned_to:                    # Designado para
    released_by:                    # Desmobilizado por
    released_at:                    # Data e hora da desmobilização
    notes:                          # Observações
    register:                       # Local de registro

resource_registers:                 # Registros de recursos
  - place:                          # Local de registro
    prepared_at:                    # Data e hora de preparação
    recorders:                      # Registradores
      - name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura

demobilizations:                    # Desmobilizações
  - unit:                           # Unidade
    period:                         # Período operacional
    prepared_at:                    # Data e hora de preparação
    estimated_end:                  # Previsão de conclusão
    prepared_by:                    # Preparado por
      name:                         # Nome
      position:                     # Cargo/Função
      at:                           # Data e hora
      signature:                    # Assinatura
    planning:                       # Planejamento
      done:                         # Itens cumpridos
      completed:                    # Concluído
      notes:                        # Observações
      signed_by:                    # Assinado por
        name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura
    operations:                     # Operações
      done:                         # Itens cumpridos
      completed:                    # Concluído
      notes:                        # Observações
      signed_by:                    # Assinado por
        name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura
    logistics:                      # Logística
      done:                         # Itens cumpridos
      completed:                    # Concluído
      notes:                        # Observações
      signed_by:                    # Assinado por
        name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura
    finance:                        # Administração e Finanças
      done:                         # Itens cumpridos
      completed:                    # Concluído
      notes:                        # Observações
      signed_by:                    # Assinado por
        name:                       # Nome
        position:                   # Cargo/Função
        at:                         # Data e hora
        signature:                  # Assinatura
