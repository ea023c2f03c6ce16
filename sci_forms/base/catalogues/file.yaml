missing:
  severity: error
  en: ['There is no file "{path}".', Check the name and the folder.]
  es: ['No existe el archivo "{path}".', Revise el nombre y la carpeta.]
  pt: ['O arquivo "{path}" não existe.', Confira o nome e a pasta.]
is-folder:
  severity: error
  en: ['"{path}" is a folder or a device, not a file.', Give the name of a file.]
  es: ['"{path}" es una carpeta o un dispositivo, no un archivo.', Indique el nombre de un archivo.]
  pt: ['"{path}" é uma pasta ou um dispositivo, não um arquivo.', Informe o nome de um arquivo.]
unreadable:
  severity: error
  en: ['"{path}" cannot be read ({reason}).', Close the program that holds it and check its permissions.]
  es: ['No se puede leer "{path}" ({reason}).', Cierre el programa que lo usa y revise sus permisos.]
  pt: ['Não foi possível ler "{path}" ({reason}).', Feche o programa que o está usando e confira as permissões.]
too-large:
  severity: error
  en: ['"{path}" is larger than {limit} MB.', Split it or make its pictures smaller.]
  es: ['"{path}" supera los {limit} MB.', Divídalo o reduzca sus imágenes.]
  pt: ['"{path}" tem mais de {limit} MB.', Divida o arquivo ou reduza as imagens.]
output-too-large:
  severity: error
  en: ["The PDF would be larger than {limit} MB, too large to sign or verify. It was not written.", Use fewer or smaller annexes.]
  es: ["El PDF superaría los {limit} MB, demasiado para firmarlo o verificarlo. No se guardó.", Use menos anexos o anexos más pequeños.]
  pt: ["O PDF teria mais de {limit} MB, grande demais para assinar ou verificar. Ele não foi gravado.", Use menos anexos ou anexos menores.]
value-too-long:
  severity: error
  en: ["This value has more than {limit} characters.", "Shorten it, or put the text in an annex."]
  es: ["Este valor tiene más de {limit} caracteres.", Acórtelo o ponga el texto en un anexo.]
  pt: ["Este valor tem mais de {limit} caracteres.", Encurte-o ou ponha o texto em um anexo.]
busy:
  severity: error
  en: ["Another run of sci-forms is writing here, so this one changed nothing.", Wait until it has finished and try again.]
  es: ["Otra ejecución de sci-forms está escribiendo aquí, así que esta no cambió nada.", Espere a que termine e inténtelo de nuevo.]
  pt: ["Outra execução do sci-forms está gravando aqui, por isso esta não alterou nada.", Espere até ela terminar e tente de novo.]
is-input:
  severity: error
  en: [The output would replace one of the inputs., "Choose another name, or add --force."]
  es: [La salida reemplazaría uno de los archivos de entrada., "Elija otro nombre o agregue --force."]
  pt: [A saída substituiria um dos arquivos de entrada., "Escolha outro nome ou acrescente --force."]
exists:
  severity: error
  en: [This file already exists., "Choose another name, or add --force to replace it."]
  es: [Este archivo ya existe., "Elija otro nombre o agregue --force para reemplazarlo."]
  pt: [Este arquivo já existe., "Escolha outro nome ou acrescente --force para substituí-lo."]
is-signed:
  severity: error
  en: [The output would replace a signed PDF., "Choose another name, or add --force to discard its signatures."]
  es: [La salida reemplazaría un PDF firmado., "Elija otro nombre o agregue --force para descartar sus firmas."]
  pt: [A saída substituiria um PDF assinado., "Escolha outro nome ou acrescente --force para descartar as assinaturas."]
in-use:
  severity: error
  en: ["The file is open in another program, or its folder is protected. Nothing was changed.", "Close it, or choose another name."]
  es: ["El archivo está abierto en otro programa o su carpeta está protegida. No se cambió nada.", "Ciérrelo o elija otro nombre."]
  pt: ["O arquivo está aberto em outro programa ou a pasta é protegida. Nada foi alterado.", "Feche-o ou escolha outro nome."]
disk-full:
  severity: error
  en: ["The disk is full, so this was left as it was.", "Free some space, or write to another disk."]
  es: ["El disco está lleno, así que esto quedó como estaba.", "Libere espacio o guarde en otro disco."]
  pt: ["O disco está cheio, por isso isto ficou como estava.", "Libere espaço ou salve em outro disco."]
unwritable:
  severity: error
  en: ["The file cannot be written ({reason}).", Choose another name or folder.]
  es: ["No se puede escribir el archivo ({reason}).", Elija otro nombre u otra carpeta.]
  pt: ["Não foi possível gravar o arquivo ({reason}).", Escolha outro nome ou outra pasta.]
bad-epoch:
  severity: error
  en: ['"{value}" is not a number of seconds.', Correct or remove this environment variable.]
  es: ['"{value}" no es un número de segundos.', Corrija o elimine esta variable de entorno.]
  pt: ['"{value}" não é um número de segundos.', Corrija ou remova esta variável de ambiente.]
other-pypdf:
  severity: error
  en: ["The installed pypdf {version} does not write the file as sci-forms needs, so nothing was written.", "Update sci-forms, or install pypdf 7.4."]
  es: ["El pypdf {version} instalado no escribe el archivo como sci-forms lo necesita, así que no se escribió nada.", "Actualice sci-forms, o instale pypdf 7.4."]
  pt: ["O pypdf {version} instalado não grava o arquivo como o sci-forms precisa, e nada foi gravado.", "Atualize o sci-forms, ou instale o pypdf 7.4."]
