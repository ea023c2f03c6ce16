unknown-key:
  severity: error
  en: ['"{key}" is not a key here.', "Use: {known}."]
  es: ['"{key}" no es una clave válida aquí.', "Use: {known}."]
  pt: ['"{key}" não é uma chave válida aqui.', "Use: {known}."]
missing-key:
  severity: error
  en: ['The key "{key}" is missing.', Add it.]
  es: ['Falta la clave "{key}".', Agréguela.]
  pt: ['Falta a chave "{key}".', Acrescente-a.]
cut-text:
  severity: error
  en: [Part of this line would be lost., 'Put text that has "#" or a comma inside quotes.']
  es: [Parte de esta línea se perdería., 'Ponga entre comillas el texto que lleve "#" o una coma.']
  pt: [Parte desta linha se perderia., 'Ponha entre aspas o texto que tiver "#" ou vírgula.']
bad-box:
  severity: error
  en: [A box needs four numbers., "Write [left, top, width, height] in points."]
  es: [Un recuadro necesita cuatro números., "Escriba [izquierda, arriba, ancho, alto] en puntos."]
  pt: [Uma caixa precisa de quatro números., "Escreva [esquerda, topo, largura, altura] em pontos."]
bad-number:
  severity: error
  en: [This must be a number from 0 to 14400., "Use a point for decimals, and none in a count."]
  es: [Debe ser un número de 0 a 14400., "Use punto para los decimales, y ninguno en una cantidad."]
  pt: [Deve ser um número de 0 a 14400., "Use ponto para decimais, e nenhum em uma contagem."]
bad-choice:
  severity: error
  en: [This value is not allowed here., "Use one of: {known}."]
  es: [Este valor no se admite aquí., "Use uno de estos: {known}."]
  pt: [Este valor não é aceito aqui., "Use um destes: {known}."]
bad-rows:
  severity: error
  en: [The row edges do not run down the page., "List at least two, from top to bottom."]
  es: [Los bordes de las filas no van hacia abajo., "Escriba al menos dos, de arriba abajo."]
  pt: [As bordas das linhas não descem pela página., "Escreva ao menos duas, de cima para baixo."]
bad-language:
  severity: error
  en: ['Forms cannot be printed in the language "{language}".', "Use es, pt-BR or en."]
  es: ['No se pueden imprimir formularios en el idioma "{language}".', "Use es, pt-BR o en."]
  pt: ['Não é possível imprimir formulários no idioma "{language}".', "Use es, pt-BR ou en."]
too-small:
  severity: error
  en: ["The text size is under {limit} points.", Raise size and min_size.]
  es: ["El tamaño del texto es menor de {limit} puntos.", Aumente size y min_size.]
  pt: ["O tamanho do texto é menor que {limit} pontos.", Aumente size e min_size.]
off-page:
  severity: error
  en: ["The box leaves its page, which is {width} by {height} points.", 'Correct it, and look at "sci-forms proof".']
  es: ["El recuadro se sale de su página, que mide {width} por {height} puntos.", 'Corríjalo y revise con "sci-forms proof".']
  pt: ["A caixa sai da página, que mede {width} por {height} pontos.", 'Corrija-a e confira com "sci-forms proof".']
no-such-page:
  severity: error
  en: ["Page {page} is not among the blank's printed pages.", Correct page or pages.]
  es: ["La página {page} no está entre las que se imprimen del formulario en blanco.", Corrija page o pages.]
  pt: ["A página {page} não está entre as impressas do formulário em branco.", Corrija page ou pages.]
no-such-field:
  severity: error
  en: ['The blank has no fillable field "{name}".', "It has: {known}."]
  es: ['El formulario en blanco no tiene el campo rellenable "{name}".', "Tiene: {known}."]
  pt: ['O formulário em branco não tem o campo preenchível "{name}".', "Ele tem: {known}."]
unknown-value:
  severity: error
  en: ['"{path}" is not a value that a form can print.', 'In place of "{step}", use: {known}.']
  es: ['"{path}" no es un valor que un formulario pueda imprimir.', 'En lugar de "{step}", use: {known}.']
  pt: ['"{path}" não é um valor que um formulário possa imprimir.', 'No lugar de "{step}", use: {known}.']
wrong-kind:
  severity: error
  en: ['"{path}" does not suit this kind of block.', "A table needs a list, an image a picture, a signature a signer, a chart the organisation, and text a single field."]
  es: ['"{path}" no corresponde a este tipo de bloque.', "Una tabla necesita una lista; una imagen, un archivo; una firma, un firmante; un organigrama, la organización; y un texto, un solo campo."]
  pt: ['"{path}" não serve para este tipo de bloco.', "Uma tabela precisa de uma lista; uma imagem, de um arquivo; uma assinatura, de um signatário; um organograma, da organização; e um texto, de um só campo."]
blank-changed:
  severity: error
  en: ['"{path}" is not the blank that this mapping was made for.', "Put the original back, or adopt the new one."]
  es: ['"{path}" no es el formulario en blanco para el que se hizo este mapeo.', Restaure el original o adopte el nuevo.]
  pt: ['"{path}" não é o formulário em branco para o qual este mapeamento foi feito.', Restaure o original ou adote o novo.]
not-a-pdf:
  severity: error
  en: [The file is damaged or is not a PDF., Get a fresh copy.]
  es: [El archivo está dañado o no es un PDF., Consiga otra copia.]
  pt: [O arquivo está danificado ou não é um PDF., Obtenha outra cópia.]
pdf-password:
  severity: error
  en: [The PDF needs a password., Save a copy without one.]
  es: [El PDF pide contraseña., Guarde una copia sin contraseña.]
  pt: [O PDF pede senha., Salve uma cópia sem senha.]
no-such-form:
  severity: error
  en: ['The edition {edition} has no form "{form}".', "Its forms are: {known}."]
  es: ['La edición {edition} no tiene el formulario "{form}".', "Sus formularios son: {known}."]
  pt: ['A edição {edition} não tem o formulário "{form}".', "Seus formulários são: {known}."]
no-such-edition:
  severity: error
  en: ['"{name}" is neither a built-in edition nor a folder with an edition.yaml.', "The built-in editions are: {known}."]
  es: ['"{name}" no es una edición incluida ni una carpeta con edition.yaml.', "Las ediciones incluidas son: {known}."]
  pt: ['"{name}" não é uma edição incluída nem uma pasta com edition.yaml.', "As edições incluídas são: {known}."]
edition-loop:
  severity: error
  en: [This edition is based on itself., Correct based_on.]
  es: [Esta edición se basa en sí misma., Corrija based_on.]
  pt: [Esta edição se baseia nela mesma., Corrija based_on.]
victims-in-pai:
  severity: error
  en: ["Form {form} holds patients' names, which never go into a PAI.", "Remove it from the edition's pai list."]
  es: ["El formulario {form} lleva nombres de pacientes, que nunca van en un PAI.", Quítelo de la lista pai de la edición.]
  pt: ["O formulário {form} tem nomes de pacientes, que nunca entram em um PAI.", Remova-o da lista pai da edição.]
bad-each:
  severity: error
  en: ['There cannot be one form for each "{each}".', "Use one of: {known}."]
  es: ['No puede haber un formulario por cada "{each}".', "Use uno de estos: {known}."]
  pt: ['Não pode haver um formulário para cada "{each}".', "Use um destes: {known}."]
