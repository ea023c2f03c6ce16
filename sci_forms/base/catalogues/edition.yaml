no-such-record:
  severity: error
  en: ['"{path}" does not start with the path of a record.', "Start it with one such as: {known}."]
  es: ['"{path}" no empieza con la ruta de un registro.', "Empiece con una como: {known}."]
  pt: ['"{path}" não começa com o caminho de um registro.', "Comece com um como: {known}."]
no-such-field:
  severity: error
  en: ['"{path}" is neither a field nor a choice of one.', "Declare it under fields, or use: {known}."]
  es: ['"{path}" no es un campo ni una de sus opciones.', "Declárelo en fields, o use: {known}."]
  pt: ['"{path}" não é um campo nem uma de suas opções.', "Declare-o em fields, ou use: {known}."]
bad-name:
  severity: error
  en: ['"{name}" cannot be the name of a field or list.', "Choose another, of letters, digits and _, such as fuel_level. What people read goes in label."]
  es: ['"{name}" no sirve como nombre de un campo o lista.', "Elija otro, con letras, dígitos y _, como nivel_tanque. Lo que lee la gente va en label."]
  pt: ['"{name}" não serve como nome de um campo ou lista.', "Escolha outro, com letras, dígitos e _, como nivel_tanque. O que as pessoas leem vai em label."]
declared-twice:
  severity: error
  en: ['"{path}" exists already.', "Choose another name, or list your wording for it under words."]
  es: ['"{path}" ya existe.', "Elija otro nombre, o anote en words cómo lo llaman ustedes."]
  pt: ['"{path}" já existe.', "Escolha outro nome, ou anote em words como vocês o chamam."]
bad-label:
  severity: error
  en: [A label or hint is one text or three., "Write one, or [Spanish, Portuguese, English]. Put a text with a comma inside quotes."]
  es: [Una etiqueta o ayuda es un texto o tres., "Escriba uno, o [español, portugués, inglés]. Ponga entre comillas el texto que lleve coma."]
  pt: [Um rótulo ou dica é um texto ou três., "Escreva um, ou [espanhol, português, inglês]. Ponha entre aspas o texto que tiver vírgula."]
label-twice:
  severity: error
  en: ['"{label}" already means {path}.', Give each field a wording of its own.]
  es: ['"{label}" ya significa {path}.', Dé a cada campo un texto propio.]
  pt: ['"{label}" já significa {path}.', Dê a cada campo um texto próprio.]
bad-terms:
  severity: error
  en: ['"kind: term" goes with "terms", which names a closed list.', "Give both or neither. The lists are: {known}."]
  es: ['"kind: term" va con "terms", que nombra una lista cerrada.', "Indique ambos o ninguno. Las listas son: {known}."]
  pt: ['"kind: term" vai com "terms", que nomeia uma lista fechada.', "Informe ambos ou nenhum. As listas são: {known}."]
bad-form:
  severity: error
  en: ['"{form}" cannot be the number of a form.', 'Write what follows "sci-" in the name of its file, such as 901.']
  es: ['"{form}" no sirve como número de formulario.', 'Escriba lo que sigue a "sci-" en el nombre de su archivo, como 901.']
  pt: ['"{form}" não serve como número de formulário.', 'Escreva o que vem depois de "sci-" no nome do arquivo, como 901.']
bad-key:
  severity: error
  en: ['"{name}" cannot identify an item of this list.', "Under key, name some of its plain fields: {known}."]
  es: ['"{name}" no puede identificar un elemento de esta lista.', "En key, nombre algunos de sus campos simples: {known}."]
  pt: ['"{name}" não pode identificar um item desta lista.', "Em key, indique alguns de seus campos simples: {known}."]
bad-each:
  severity: error
  en: ['"each: {name}" is not possible here.', "Use it on a list, with a one-word name that nothing else has."]
  es: ['"each: {name}" no es posible aquí.', "Úselo en una lista, con un nombre de una palabra que nada más tenga."]
  pt: ['"each: {name}" não é possível aqui.', "Use-o em uma lista, com um nome de uma palavra que nada mais tenha."]
flat-in-pai:
  severity: error
  en: ['Form {form} has "each: data", so it reads its own keys and cannot be filled from an incident.', "Take it off the pai list, or declare its fields in the edition and use their paths."]
  es: ['El formulario {form} tiene "each: data": lee sus propias claves y no se puede llenar con un incidente.', "Quítelo de la lista pai, o declare sus campos en la edición y use sus rutas."]
  pt: ['O formulário {form} tem "each: data": lê suas próprias chaves e não pode ser preenchido com um incidente.', "Tire-o da lista pai, ou declare seus campos na edição e use os caminhos deles."]
list-in-list:
  severity: error
  en: ['An item of "{path}" cannot hold a list of its own.', "Put the list at the top or under periods, with a field that names the item."]
  es: ['Un elemento de "{path}" no puede tener su propia lista.', "Ponga la lista en el primer nivel o bajo periods, con un campo que nombre el elemento."]
  pt: ['Um item de "{path}" não pode ter sua própria lista.', "Ponha a lista no primeiro nível ou sob periods, com um campo que indique o item."]
