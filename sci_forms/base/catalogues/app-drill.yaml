title:
  en: After a drill
  es: Después de un simulacro
  pt: Depois de um simulado
lead:
  en: Turn the workbooks of all the teams into archives at once, and see which need attention.
  es: Convierta de una vez los libros de todos los equipos en expedientes, y vea cuáles necesitan atención.
  pt: Transforme de uma vez as planilhas de todas as equipes em dossiês, e veja quais precisam de atenção.
which:
  en: Where are the workbooks?
  es: "¿Dónde están los libros?"
  pt: Onde estão as planilhas?
whole-folder:
  en: The whole working folder
  es: Toda la carpeta de trabajo
  pt: Toda a pasta de trabalho
one-file:
  en: "{count} file"
  es: "{count} archivo"
  pt: "{count} arquivo"
files:
  en: "{count} files"
  es: "{count} archivos"
  pt: "{count} arquivos"
force:
  en: Also remake those that are up to date
  es: Rehacer también los que están al día
  pt: Refazer também os que estão em dia
run:
  en: Make the archives
  es: Armar los expedientes
  pt: Montar os dossiês
waiting:
  en: The report appears here
  es: Aquí aparecerá el informe
  pt: O relatório aparecerá aqui
waiting-hint:
  en: Each workbook becomes an archive with all its forms. The workbooks do not change.
  es: Cada libro se convierte en un expediente con todos sus formularios. Los libros no cambian.
  pt: Cada planilha vira um dossiê com todos os seus formulários. As planilhas não mudam.
none:
  en: There is no workbook here yet
  es: Aún no hay ningún libro
  pt: Ainda não há nenhuma planilha
none-hint:
  en: Copy the folder with the drill's workbooks into the working folder.
  es: Copie la carpeta con los libros del simulacro dentro de la carpeta de trabajo.
  pt: Copie a pasta com as planilhas do simulado para dentro da pasta de trabalho.
look-again:
  en: Look again
  es: Buscar de nuevo
  pt: Procurar de novo
batch-running:
  en: Making the archives…
  es: Armando los expedientes…
  pt: Montando os dossiês…
batch-cancelled:
  en: Cancelled. The archives made so far are whole, and the next run goes on from there.
  es: Se canceló. Los expedientes ya armados están completos, y la próxima vez se continúa desde ahí.
  pt: Cancelado. Os dossiês já montados estão completos, e da próxima vez o trabalho continua dali.
finished:
  en: The archives are ready
  es: Los expedientes están listos
  pt: Os dossiês estão prontos
finished-with-failures:
  en: Finished, with failures
  es: Terminó, con fallas
  pt: Terminou, com falhas
open-report:
  en: Open the report
  es: Abrir el informe
  pt: Abrir o relatório
open-archives:
  en: Open the archives
  es: Ver los expedientes
  pt: Ver os dossiês
total-written:
  en: Written
  es: Guardados
  pt: Gravados
total-skipped:
  en: Already up to date
  es: Ya estaban al día
  pt: Já estavam em dia
total-warned:
  en: With warnings
  es: Con advertencias
  pt: Com avisos
total-failed:
  en: Failed
  es: Fallidos
  pt: Com falha
status-written:
  en: Written
  es: Guardado
  pt: Gravado
status-skipped:
  en: Already up to date
  es: Ya estaba al día
  pt: Já estava em dia
status-failed:
  en: Failed
  es: Falló
  pt: Falhou
remarks:
  en: "Remarks: {count}"
  es: "Observaciones: {count}"
  pt: "Observações: {count}"
