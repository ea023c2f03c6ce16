# Made from blank_forms/layouts by `make generated`. Do not edit.
format: 1
form: '221'
title: Verificação da Desmobilização
provenance: translation
source: USAID/OFDA, Manual de Campo SCI (2016)
blank: ../../blank_forms/ofda-pt/sci-221.pdf
blank_sha256: 0f93317a2a256ec9df21862237b6133c10f586081fd4d2061db85619552c76c1
pdfa_ready: true
each: demobilization
spare_box: [30, 14, 207.64, 22]
blocks:
  - {kind: text, block: '1', label: Nome do Incidente, value: [incident.name, demobilization.unit], box: [31, 70.84, 327.4, 28.76], repeat: true, size: 10, bold: true}
  - {kind: text, block: '2', label: Data e hora de preparação, value: demobilization.prepared_at, box: [360.4, 70.84, 203.88, 28.76], repeat: true}
  - {kind: text, block: '3', label: Período Operacional, value: demobilization.period|period.number, box: [31, 112.84, 327.4, 16.76], repeat: true, size: 11, bold: true}
  - {kind: text, block: '4', label: Previsão de conclusão (data/hora), value: demobilization.estimated_end, box: [360.4, 112.84, 203.88, 16.76], repeat: true}
  - {kind: tick, block: '5', label: Tarefas do PAI concluídas, value: demobilization.planning.ticked, box: [52, 212.5, 9, 9], equals: '1'}
  - {kind: tick, block: '5', label: Formulários SCI preenchidos e entregues à Unidade de Documentação, value: demobilization.planning.ticked, box: [52, 234.5, 9, 9], equals: '2'}
  - {kind: tick, block: '5', label: SCI-202 de cada período, value: demobilization.planning.ticked, box: [68, 256.5, 9, 9], equals: '3'}
  - {kind: tick, block: '5', label: SCI-211 de todo o incidente, value: demobilization.planning.ticked, box: [68, 278.5, 9, 9], equals: '4'}
  - {kind: tick, block: '5', label: 'SCI-214 de cada unidade ativada, em cada período', value: demobilization.planning.ticked, box: [68, 300.5, 9, 9], equals: '5'}
  - {kind: tick, block: '5', label: 'Reunião da seção feita, com acertos e melhorias anotados', value: demobilization.planning.ticked, box: [52, 322.5, 9, 9], equals: '6'}
  - {kind: tick, block: '5', label: Pessoal da seção informado de como será a desmobilização, value: demobilization.planning.ticked, box: [52, 344.5, 9, 9], equals: '7'}
  - {kind: tick, block: '5', label: Recursos da seção devolvidos, value: demobilization.planning.ticked, box: [52, 366.5, 9, 9], equals: '8'}
  - {kind: tick, block: '5', label: Concluído, value: demobilization.planning.completed, box: [34, 435.5, 9, 9]}
  - {kind: signature, block: '5', label: Assinatura do Chefe de Planejamento, value: demobilization.planning.signed_by, box: [161, 424.84, 403.28, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '5', label: Observações, value: demobilization.planning.notes, box: [31, 480.84, 533.28, 312.65]}
  - {kind: page_number, box: [31, 794.89, 533.28, 16], size: 8}
  - {kind: tick, block: '6', label: Tarefas do PAI concluídas, value: demobilization.operations.ticked, page: 2, box: [52, 78.5, 9, 9], equals: '1'}
  - {kind: tick, block: '6', label: 'Saída dos recursos ordenada por proximidade, custo e necessidade', value: demobilization.operations.ticked, page: 2, box: [52, 100.5, 9, 9], equals: '2'}
  - {kind: tick, block: '6', label: 'Ferramentas e equipamentos reunidos, organizados, repostos e devolvidos ou guardados; falhas e danos informados', value: demobilization.operations.ticked, page: 2, box: [52, 122.5, 9, 9], equals: '3'}
  - {kind: tick, block: '6', label: Resíduos descartados corretamente, value: demobilization.operations.ticked, page: 2, box: [52, 144.5, 9, 9], equals: '4'}
  - {kind: tick, block: '6', label: Formulários SCI preenchidos e entregues à Unidade de Documentação, value: demobilization.operations.ticked, page: 2, box: [52, 166.5, 9, 9], equals: '5'}
  - {kind: tick, block: '6', label: SCI-204 de cada período, value: demobilization.operations.ticked, page: 2, box: [68, 188.5, 9, 9], equals: '6'}
  - {kind: tick, block: '6', label: SCI-207 da ACV, value: demobilization.operations.ticked, page: 2, box: [68, 210.5, 9, 9], equals: '7'}
  - {kind: tick, block: '6', label: 'SCI-214 de cada setor, grupo, divisão, força-tarefa, equipe de intervenção e recurso único', value: demobilization.operations.ticked, page: 2, box: [68, 232.5, 9, 9], equals: '8'}
  - {kind: tick, block: '6', label: 'Reunião da seção feita, com acertos e melhorias anotados', value: demobilization.operations.ticked, page: 2, box: [52, 254.5, 9, 9], equals: '9'}
  - {kind: tick, block: '6', label: Comprovantes pendentes entregues à Administração e Finanças, value: demobilization.operations.ticked, page: 2, box: [52, 276.5, 9, 9], equals: '10'}
  - {kind: tick, block: '6', label: Pessoal da seção informado de como será a desmobilização, value: demobilization.operations.ticked, page: 2, box: [52, 298.5, 9, 9], equals: '11'}
  - {kind: tick, block: '6', label: Concluído, value: demobilization.operations.completed, page: 2, box: [34, 385.5, 9, 9]}
  - {kind: signature, block: '6', label: Assinatura do Chefe de Operações, value: demobilization.operations.signed_by, page: 2, box: [161, 374.84, 403.28, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '6', label: Observações, value: demobilization.operations.notes, page: 2, box: [31, 430.84, 533.28, 362.65]}
  - {kind: page_number, page: 2, box: [31, 794.89, 533.28, 16], size: 8}
  - {kind: tick, block: '7', label: Tarefas do PAI concluídas, value: demobilization.logistics.ticked, page: 3, box: [52, 75.73, 9, 9], equals: '1'}
  - {kind: tick, block: '7', label: Saída dos recursos organizada tal como foram registrados, value: demobilization.logistics.ticked, page: 3, box: [52, 92.18, 9, 9], equals: '2'}
  - {kind: tick, block: '7', label: 'Ferramentas e equipamentos reunidos, organizados, repostos e guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 108.63, 9, 9], equals: '3'}
  - {kind: tick, block: '7', label: 'Falhas e danos informados, com o que for preciso repor', value: demobilization.logistics.ticked, page: 3, box: [52, 125.08, 9, 9], equals: '4'}
  - {kind: tick, block: '7', label: Resíduos descartados corretamente, value: demobilization.logistics.ticked, page: 3, box: [52, 141.53, 9, 9], equals: '5'}
  - {kind: tick, block: '7', label: Formulários SCI preenchidos e entregues à Unidade de Documentação, value: demobilization.logistics.ticked, page: 3, box: [52, 157.98, 9, 9], equals: '6'}
  - {kind: tick, block: '7', label: SCI-205 de cada período, value: demobilization.logistics.ticked, page: 3, box: [68, 174.44, 9, 9], equals: '7'}
  - {kind: tick, block: '7', label: 'SCI-206 da Unidade Médica, de cada período', value: demobilization.logistics.ticked, page: 3, box: [68, 190.89, 9, 9], equals: '8'}
  - {kind: tick, block: '7', label: SCI-207 da Unidade Médica, value: demobilization.logistics.ticked, page: 3, box: [68, 207.34, 9, 9], equals: '9'}
  - {kind: tick, block: '7', label: 'SCI-214 de cada unidade ativada, em cada período', value: demobilization.logistics.ticked, page: 3, box: [68, 223.79, 9, 9], equals: '10'}
  - {kind: tick, block: '7', label: 'Reunião da seção feita, com acertos e melhorias anotados', value: demobilization.logistics.ticked, page: 3, box: [52, 240.24, 9, 9], equals: '11'}
  - {kind: tick, block: '7', label: Comprovantes pendentes entregues à Administração e Finanças, value: demobilization.logistics.ticked, page: 3, box: [52, 256.69, 9, 9], equals: '12'}
  - {kind: tick, block: '7', label: Recursos da seção devolvidos, value: demobilization.logistics.ticked, page: 3, box: [52, 273.15, 9, 9], equals: '13'}
  - {kind: tick, block: '7', label: Pessoal da seção informado de como será a desmobilização, value: demobilization.logistics.ticked, page: 3, box: [52, 289.6, 9, 9], equals: '14'}
  - {kind: tick, block: '7', label: 'Instalações limpas, desmontadas e embaladas', value: demobilization.logistics.ticked, page: 3, box: [52, 322.5, 9, 9], equals: '15'}
  - {kind: tick, block: '7', label: 'Ferramentas e equipamentos reunidos, organizados, repostos e guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 338.95, 9, 9], equals: '16'}
  - {kind: tick, block: '7', label: Descanso e higiene disponíveis até o fim da desmobilização, value: demobilization.logistics.ticked, page: 3, box: [52, 355.4, 9, 9], equals: '17'}
  - {kind: tick, block: '7', label: Bens reutilizáveis devolvidos ou inventariados, value: demobilization.logistics.ticked, page: 3, box: [52, 388.31, 9, 9], equals: '18'}
  - {kind: tick, block: '7', label: 'Ferramentas e equipamentos reunidos, organizados, repostos e guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 404.76, 9, 9], equals: '19'}
  - {kind: tick, block: '7', label: Veículos limpos e abastecidos, value: demobilization.logistics.ticked, page: 3, box: [52, 437.66, 9, 9], equals: '20'}
  - {kind: tick, block: '7', label: Veículos inspecionados, value: demobilization.logistics.ticked, page: 3, box: [52, 454.11, 9, 9], equals: '21'}
  - {kind: tick, block: '7', label: Transporte disponível até o fim da desmobilização, value: demobilization.logistics.ticked, page: 3, box: [52, 470.56, 9, 9], equals: '22'}
  - {kind: tick, block: '7', label: Comida suficiente para quem sai e para quem fica, value: demobilization.logistics.ticked, page: 3, box: [52, 503.47, 9, 9], equals: '23'}
  - {kind: tick, block: '7', label: Mantimentos que sobraram bem embalados, value: demobilization.logistics.ticked, page: 3, box: [52, 519.92, 9, 9], equals: '24'}
  - {kind: tick, block: '7', label: 'Rádios, celulares e localizadores devolvidos ou inventariados', value: demobilization.logistics.ticked, page: 3, box: [52, 552.82, 9, 9], equals: '25'}
  - {kind: tick, block: '7', label: 'Equipamentos reunidos, organizados, repostos e guardados', value: demobilization.logistics.ticked, page: 3, box: [52, 569.27, 9, 9], equals: '26'}
  - {kind: tick, block: '7', label: Concluído, value: demobilization.logistics.completed, page: 3, box: [34, 623.5, 9, 9]}
  - {kind: signature, block: '7', label: Assinatura do Chefe de Logística, value: demobilization.logistics.signed_by, page: 3, box: [161, 612.84, 403.28, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '7', label: Observações, value: demobilization.logistics.notes, page: 3, box: [31, 668.84, 533.28, 124.65]}
  - {kind: page_number, page: 3, box: [31, 794.89, 533.28, 16], size: 8}
  - {kind: tick, block: '8', label: Tarefas do PAI concluídas, value: demobilization.finance.ticked, page: 4, box: [52, 78.5, 9, 9], equals: '1'}
  - {kind: tick, block: '8', label: Formulários SCI preenchidos e entregues à Unidade de Documentação, value: demobilization.finance.ticked, page: 4, box: [52, 100.5, 9, 9], equals: '2'}
  - {kind: tick, block: '8', label: 'SCI-214 de cada unidade ativada, em cada período', value: demobilization.finance.ticked, page: 4, box: [68, 122.5, 9, 9], equals: '3'}
  - {kind: tick, block: '8', label: 'Reunião da seção feita, com acertos e melhorias anotados', value: demobilization.finance.ticked, page: 4, box: [52, 144.5, 9, 9], equals: '4'}
  - {kind: tick, block: '8', label: Pessoal da seção informado de como será a desmobilização, value: demobilization.finance.ticked, page: 4, box: [52, 166.5, 9, 9], equals: '5'}
  - {kind: tick, block: '8', label: Todos os comprovantes pendentes recebidos, value: demobilization.finance.ticked, page: 4, box: [52, 188.5, 9, 9], equals: '6'}
  - {kind: tick, block: '8', label: Contas encerradas, value: demobilization.finance.ticked, page: 4, box: [52, 210.5, 9, 9], equals: '7'}
  - {kind: tick, block: '8', label: Relatórios de horas trabalhadas concluídos, value: demobilization.finance.ticked, page: 4, box: [52, 232.5, 9, 9], equals: '8'}
  - {kind: tick, block: '8', label: Pagamentos pendentes feitos ou encaminhados, value: demobilization.finance.ticked, page: 4, box: [52, 254.5, 9, 9], equals: '9'}
  - {kind: tick, block: '8', label: Recursos da seção devolvidos, value: demobilization.finance.ticked, page: 4, box: [52, 276.5, 9, 9], equals: '10'}
  - {kind: tick, block: '8', label: Concluído, value: demobilization.finance.completed, page: 4, box: [34, 323.5, 9, 9]}
  - {kind: signature, block: '8', label: Assinatura do Chefe de Administração e Finanças, value: demobilization.finance.signed_by, page: 4, box: [161, 312.84, 403.28, 42.76], size: 8, role: approved, caption: [name, position, at]}
  - {kind: text, block: '8', label: Observações, value: demobilization.finance.notes, page: 4, box: [31, 368.84, 533.28, 368.65]}
  - {kind: signature, block: '9', label: Preparado por, value: demobilization.prepared_by, page: 4, box: [31, 750.73, 265.64, 42.76], size: 8, caption: [name, at]}
  - {kind: text, block: '10', label: Cargo/Função, value: demobilization.prepared_by.position, page: 4, box: [298.64, 750.73, 265.64, 42.76], repeat: true}
  - {kind: page_number, page: 4, box: [31, 794.89, 533.28, 16], size: 8}
