option-force:
  en: Replace the file if it exists.
  es: Reemplaza el archivo si ya existe.
  pt: Substitui o arquivo se ele já existir.
option-edition:
  en: 'The edition, or a folder made by "adopt"; by default ofda. For Portuguese: br or ofda-pt.'
  es: 'La edición o una carpeta creada con "adopt"; si se omite, ofda.'
  pt: 'A edição ou uma pasta criada com "adopt"; se omitida, ofda (em espanhol). Em português: br ou ofda-pt.'
option-example:
  en: Fill it with a made-up drill.
  es: Lo llena con un simulacro inventado.
  pt: Preenche-o com um simulado inventado.
written:
  en: "Wrote {path}."
  es: "Se guardó {path}."
  pt: "Foi gravado {path}."
period-started:
  en: "Wrote {path}. Period {number} is started: review its plan, add the weather, and have it approved."
  es: "Se guardó {path}. El periodo {number} está iniciado: revise su plan, agregue el pronóstico y pida la aprobación."
  pt: "Foi gravado {path}. O período {number} está iniciado: revise o plano, acrescente a previsão do tempo e peça a aprovação."
bad-ending:
  severity: error
  en: [The name does not say which kind of file to write., End it in .xlsx or .yaml.]
  es: [El nombre no indica qué tipo de archivo guardar., Termínelo en .xlsx o .yaml.]
  pt: [O nome não indica que tipo de arquivo gravar., Termine-o em .xlsx ou .yaml.]
no-period:
  severity: error
  en: [The incident has no period to carry forward., "Enter the first period's number, start and end."]
  es: [El incidente no tiene un periodo que continuar., "Escriba el número, el inicio y el fin del primer periodo."]
  pt: [O incidente não tem um período para continuar., "Informe o número, o início e o fim do primeiro período."]
would-change:
  severity: error
  en: ["The new file would not hold this exactly as it is, so nothing was written.", "Give each unit, log and register a name of its own and keep each text under 32,767 characters, or write a .yaml file."]
  es: ["El archivo nuevo no guardaría esto tal como está, así que no se escribió nada.", "Dé un nombre propio a cada unidad y registro y deje cada texto en menos de 32 767 caracteres, o guarde un .yaml."]
  pt: ["O novo arquivo não guardaria isto exatamente como está, e nada foi gravado.", "Dê um nome próprio a cada unidade e registro e deixe cada texto com menos de 32.767 caracteres, ou grave um .yaml."]
left-out:
  severity: warning
  en: ["The new file lacks what was not understood (warnings: {count}).", "Keep the original, or mend it and run the command again."]
  es: ["Al archivo nuevo le falta lo que no se entendió (advertencias: {count}).", "Conserve el original, o corríjalo y repita el comando."]
  pt: ["Falta no novo arquivo o que não foi entendido (avisos: {count}).", "Guarde o original, ou corrija-o e repita o comando."]
rewritten:
  severity: warning
  en: ["The period could not be added to the source's own layout, so the copy has the template's, without your formatting or comments.", Go on with the copy; the original is unchanged.]
  es: ["No se pudo agregar el periodo con el diseño del original, así que la copia usa el de la plantilla, sin su formato ni sus comentarios.", Siga con la copia; el original no cambió.]
  pt: ["Não foi possível acrescentar o período no leiaute do original, e a cópia usa o do modelo, sem sua formatação nem seus comentários.", Continue com a cópia; o original não mudou.]
option-forms:
  en: "Only the sheets that these forms need, such as 202,204,205,206,report."
  es: "Solo las hojas que necesitan estos formularios, como 202,204,205,206,report."
  pt: "Só as abas de que estes formulários precisam, como 202,204,205,206,report."
copied-unread:
  severity: warning
  en: ["These cells were not understood, so they were copied unchanged into the new period: {cells}.", "Check that they still hold."]
  es: ["Estas celdas no se entendieron, así que se copiaron sin cambios al periodo nuevo: {cells}.", "Compruebe que sigan vigentes."]
  pt: ["Estas células não foram entendidas e foram copiadas sem mudança para o novo período: {cells}.", "Confira se ainda valem."]
