encoding:
  severity: error
  en: [The text has damaged or mixed characters here., "Open the file, check its accents, and save it as UTF-8."]
  es: [El texto tiene aquí caracteres dañados o mezclados., "Abra el archivo, revise los acentos y guárdelo como UTF-8."]
  pt: [O texto tem aqui caracteres danificados ou misturados., "Abra o arquivo, confira os acentos e salve-o como UTF-8."]
unknown-kind:
  severity: error
  en: ["This is not a workbook, a CSV file or a YAML file.", "Give the incident's .xlsx, .csv or .yaml file."]
  es: ["Esto no es un libro de Excel, un CSV ni un YAML.", "Indique el archivo .xlsx, .csv o .yaml del incidente."]
  pt: ["Isto não é uma planilha, um CSV nem um YAML.", "Informe o arquivo .xlsx, .csv ou .yaml do incidente."]
no-incident:
  severity: error
  en: [No incident data was found., 'Start from the file that "sci-forms new" writes.']
  es: [No se encontraron datos de un incidente., 'Parta del archivo que escribe "sci-forms new".']
  pt: [Não foram encontrados dados de um incidente., 'Comece pelo arquivo que "sci-forms new" cria.']
newer-format:
  severity: error
  en: ["The file has format {found}; this version of sci-forms reads up to format {known}.", Update sci-forms.]
  es: ["El archivo tiene el formato {found}; esta versión de sci-forms lee hasta el formato {known}.", Actualice sci-forms.]
  pt: ["O arquivo tem o formato {found}; esta versão do sci-forms lê até o formato {known}.", Atualize o sci-forms.]
key-twice:
  severity: error
  en: ['"{key}" is given twice; the other is at {other}.', Keep one of them.]
  es: ['"{key}" aparece dos veces; la otra está en {other}.', Deje solo una.]
  pt: ['"{key}" aparece duas vezes; a outra está em {other}.', Deixe apenas uma.]
misspelt-key:
  severity: warning
  en: ['"{key}" is not a known key, so its value is not printed.', 'Did you mean "{guess}"?']
  es: ['"{key}" no es una clave conocida, así que su valor no se imprime.', '¿Quiso decir "{guess}"?']
  pt: ['"{key}" não é uma chave conhecida, e seu valor não é impresso.', 'Você quis dizer "{guess}"?']
unknown-key:
  severity: warning
  en: ['"{key}" is not a known key, so its value is not printed.', "The keys here are: {known}."]
  es: ['"{key}" no es una clave conocida, así que su valor no se imprime.', "Las claves aquí son: {known}."]
  pt: ['"{key}" não é uma chave conhecida, e seu valor não é impresso.', "As chaves aqui são: {known}."]
keys-expected:
  severity: error
  en: [Keys with their values are expected here., 'Write them as "key: value", for example with {keys}.']
  es: [Aquí se esperan claves con sus valores., 'Escríbalas como "clave: valor", por ejemplo con {keys}.']
  pt: [Aqui são esperadas chaves com seus valores., 'Escreva-as como "chave: valor", por exemplo com {keys}.']
text-expected:
  severity: error
  en: [Plain text is expected here., 'Put the text inside quotes if it has ": " or braces.']
  es: [Aquí se espera texto simple., 'Ponga el texto entre comillas si lleva ": " o llaves.']
  pt: [Aqui é esperado texto simples., 'Ponha o texto entre aspas se tiver ": " ou chaves.']
too-many-rows:
  severity: error
  en: ["There are more than {limit} rows.", Split them over several files.]
  es: ["Hay más de {limit} filas.", Repártalas en varios archivos.]
  pt: ["Há mais de {limit} linhas.", Divida-as em vários arquivos.]
period-twice:
  severity: error
  en: ["Period {number} is given twice; the other is at {other}.", Renumber or join them.]
  es: ["El periodo {number} aparece dos veces; el otro está en {other}.", Cambie el número o únalos.]
  pt: ["O período {number} aparece duas vezes; o outro está em {other}.", Renumere-os ou junte-os.]
period-assumed:
  severity: warning
  en: ["This data names no period, so it went into the last one, {number}.", "Add the period's number."]
  es: ["Estos datos no indican periodo, así que se pusieron en el último, el {number}.", Agregue el número del periodo.]
  pt: ["Estes dados não indicam o período e foram postos no último, o {number}.", Acrescente o número do período.]
no-such-period:
  severity: error
  en: ["There is no period {number}.", "The incident's periods are: {known}."]
  es: ["No existe el periodo {number}.", "Los periodos del incidente son: {known}."]
  pt: ["O período {number} não existe.", "Os períodos do incidente são: {known}."]
conflict:
  severity: error
  en: ['"{text}" differs from "{first}" at {other}.', "Correct one, or leave one empty."]
  es: ['"{text}" no coincide con "{first}" en {other}.', Corrija uno o déjelo vacío.]
  pt: ['"{text}" difere de "{first}" em {other}.', Corrija um deles ou deixe-o vazio.]
not-a-picture:
  severity: error
  en: ['"{name}" is damaged or is not a picture.', Use a PNG or JPEG file.]
  es: ['"{name}" está dañado o no es una imagen.', Use un archivo PNG o JPEG.]
  pt: ['"{name}" está danificado ou não é uma imagem.', Use um arquivo PNG ou JPEG.]
picture-too-large:
  severity: error
  en: ['"{name}" has more than {limit} megapixels.', Save a smaller copy.]
  es: ['"{name}" tiene más de {limit} megapíxeles.', Guarde una copia más pequeña.]
  pt: ['"{name}" tem mais de {limit} megapixels.', Salve uma cópia menor.]
head-guessed:
  severity: warning
  en: ['"{head}" was taken for "{wording}".', 'If that is right, add "{path}: [{words}]" to the edition''s words. If not, rename it.']
  es: ['"{head}" se tomó por "{wording}".', 'Si es correcto, agregue "{path}: [{words}]" a words en la edición. Si no, cámbiele el nombre.']
  pt: ['"{head}" foi entendido como "{wording}".', 'Se estiver certo, acrescente "{path}: [{words}]" a words na edição. Se não, mude o nome.']
