option-output:
  en: "The folder to write into. With --per-row, a name ending in .pdf puts all forms in that one file."
  es: "La carpeta de salida. Con --per-row, un nombre terminado en .pdf reúne todos los formularios en ese archivo."
  pt: "A pasta de saída. Com --per-row, um nome terminado em .pdf reúne todos os formulários nesse arquivo."
option-per-row:
  en: Fill one form for each row of a workbook or CSV file.
  es: Llena un formulario por cada fila de un libro o un CSV.
  pt: Preenche um formulário para cada linha de uma planilha ou CSV.
option-name:
  en: 'Each row''s file name, with column heads in braces: "214-{{Unit}}". {{n}} counts the rows.'
  es: 'Nombre del archivo de cada fila, con encabezados entre llaves: "214-{{Unidad}}". {{n}} cuenta las filas.'
  pt: 'Nome do arquivo de cada linha, com cabeçalhos entre chaves: "214-{{Unidade}}". {{n}} conta as linhas.'
option-jobs:
  en: How many processes; by default one for each core.
  es: "Cuántos procesos; si se omite, uno por núcleo."
  pt: "Quantos processos; se omitido, um por núcleo."
option-force:
  en: "Also remake what is up to date. With --per-row, also replace signed files."
  es: "Rehace también lo que está al día. Con --per-row, reemplaza también archivos firmados."
  pt: "Refaz também o que está em dia. Com --per-row, substitui também arquivos assinados."
needs-per-row:
  en: "{option} needs --per-row."
  es: "{option} necesita --per-row."
  pt: "{option} precisa de --per-row."
summary:
  en: "Written: {written}. Up to date: {skipped}. Failed: {failed}. With warnings: {warned}."
  es: "Guardados: {written}. Al día: {skipped}. Fallidos: {failed}. Con advertencias: {warned}."
  pt: "Gravados: {written}. Em dia: {skipped}. Com falha: {failed}. Com avisos: {warned}."
where:
  en: "Output: {output}. Report: {report}"
  es: "Salida: {output}. Informe: {report}"
  pt: "Saída: {output}. Relatório: {report}"
interrupted:
  en: Stopped. The files written so far are whole; run the same command to go on.
  es: Detenido. Los archivos ya guardados están completos; repita el comando para continuar.
  pt: Interrompido. Os arquivos já gravados estão completos; repita o comando para continuar.
withheld:
  en: "[withheld]"
  es: "[omitido]"
  pt: "[omitido]"
nothing-found:
  severity: error
  en: [No file to work on was found., "Give files, or a folder with files of these kinds: {endings}."]
  es: [No se encontró ningún archivo que procesar., "Indique archivos, o una carpeta con archivos de estos tipos: {endings}."]
  pt: [Nenhum arquivo para processar foi encontrado., "Informe arquivos, ou uma pasta com arquivos destes tipos: {endings}."]
no-such-column:
  severity: error
  en: ['--name uses "{column}", but no column with that head has data.', "Write the head as it is in the table, or use {{n}}."]
  es: ['--name usa "{column}", pero ninguna columna con ese encabezado tiene datos.', "Escriba el encabezado como está en la tabla o use {{n}}."]
  pt: ['--name usa "{column}", mas nenhuma coluna com esse cabeçalho tem dados.', "Escreva o cabeçalho como está na tabela ou use {{n}}."]
empty-row:
  severity: error
  en: ["None of this row's values belongs on the form.", "Head the columns with the form's labels."]
  es: [Ningún valor de esta fila corresponde al formulario., Encabece las columnas con los títulos del formulario.]
  pt: [Nenhum valor desta linha pertence ao formulário., Use os títulos do formulário como cabeçalhos das colunas.]
worker-died:
  severity: error
  en: ["The process that worked on this item died, perhaps for lack of memory.", Close other programs and run the batch again.]
  es: ["El proceso que trabajaba en este elemento terminó de golpe, quizá por falta de memoria.", Cierre otros programas y repita el lote.]
  pt: ["O processo que tratava este item terminou de repente, talvez por falta de memória.", Feche outros programas e repita o lote.]
crashed:
  severity: error
  en: ["This item could not be processed ({fault}: {reason}).", 'Run "sci-forms check" on it, and report the fault if that finds nothing.']
  es: ["No se pudo procesar este elemento ({fault}: {reason}).", 'Revíselo con "sci-forms check" e informe la falla si no aparece nada.']
  pt: ["Não foi possível processar este item ({fault}: {reason}).", 'Verifique-o com "sci-forms check" e relate a falha se nada aparecer.']
