title:
  en: Plan
  es: Plan
  pt: Plano
none:
  en: No incident is open
  es: No hay ningún incidente abierto
  pt: Nenhum incidente está aberto
none-hint:
  en: Pick one or create one, and its plan appears here.
  es: Elija uno o cree uno nuevo, y su plan aparecerá aquí.
  pt: Escolha um ou crie um novo, e o plano aparecerá aqui.
reading:
  en: Reading the file…
  es: Leyendo el archivo…
  pt: Lendo o arquivo…
current:
  en: "Up to date · {time}"
  es: "Al día · {time}"
  pt: "Em dia · {time}"
saving:
  en: The file is being saved…
  es: El archivo se está guardando…
  pt: O arquivo está sendo salvo…
broken:
  en: Has errors
  es: Tiene errores
  pt: Tem erros
old:
  en: "This is an old plan, from {time}."
  es: "Este plan es una versión anterior, de las {time}."
  pt: "Este plano é uma versão anterior, das {time}."
old-hint:
  en: It cannot be signed or printed until you correct the errors and save.
  es: No se puede firmar ni imprimir hasta que corrija los errores y guarde.
  pt: Não pode ser assinado nem impresso até você corrigir os erros e salvar.
old-mark:
  en: Old version
  es: Versión anterior
  pt: Versão anterior
failed:
  en: The pages cannot be made yet
  es: Aún no se pueden armar las páginas
  pt: Ainda não é possível montar as páginas
failed-hint:
  en: Correct the errors listed under Remarks, and save. The pages appear by themselves.
  es: Corrija los errores que aparecen en Observaciones y guarde. Las páginas aparecerán solas.
  pt: Corrija os erros listados em Observações e salve. As páginas aparecerão sozinhas.
blank:
  en: The workbook is empty.
  es: El libro está vacío.
  pt: A planilha está vazia.
blank-hint:
  en: Choose Open in Excel, fill it in and save. These pages change each time that you save.
  es: Elija Abrir en Excel, llénelo y guarde. Estas páginas cambian cada vez que guarda.
  pt: Escolha Abrir no Excel, preencha e salve. Estas páginas mudam sempre que você salva.
confidential:
  en: Confidential.
  es: Confidencial.
  pt: Confidencial.
confidential-hint:
  en: This form holds personal data, and never goes into the PAI.
  es: Este formulario tiene datos personales y nunca va en el PAI.
  pt: Este formulário tem dados pessoais e nunca entra no PAI.
open-workbook:
  en: Open in Excel
  es: Abrir en Excel
  pt: Abrir no Excel
open-text:
  en: Open the file
  es: Abrir el archivo
  pt: Abrir o arquivo
save:
  en: Save PDF
  es: Guardar PDF
  pt: Salvar PDF
saved:
  en: "Saved as {name}."
  es: "Se guardó como {name}."
  pt: "Salvo como {name}."
open-pdf:
  en: Open the PDF
  es: Abrir el PDF
  pt: Abrir o PDF
print:
  en: Print
  es: Imprimir
  pt: Imprimir
document:
  en: Document
  es: Documento
  pt: Documento
pai:
  en: Incident Action Plan (PAI)
  es: Plan de Acción (PAI) completo
  pt: Plano de Ação (PAI) completo
with-data:
  en: Forms with data
  es: Formularios con datos
  pt: Formulários com dados
without-data:
  en: Forms without data, to fill by pen
  es: Formularios sin datos, para llenar a mano
  pt: Formulários sem dados, para preencher à mão
period:
  en: Period
  es: Periodo
  pt: Período
pages:
  en: Pages
  es: Páginas
  pt: Páginas
page:
  en: "Page {number} of {total}"
  es: "Página {number} de {total}"
  pt: "Página {number} de {total}"
go-to:
  en: Go to
  es: Ir a
  pt: Ir para
smaller:
  en: Smaller
  es: Reducir
  pt: Reduzir
larger:
  en: Larger
  es: Ampliar
  pt: Ampliar
changed:
  en: Changed
  es: Cambió
  pt: Mudou
to-change:
  en: See what changed
  es: Ver lo que cambió
  pt: Ver o que mudou
remarks:
  en: Remarks
  es: Observaciones
  pt: Observações
none-here:
  en: Nothing to report on this document.
  es: Sin observaciones en este documento.
  pt: Nada a relatar neste documento.
elsewhere:
  en: In the rest of the incident
  es: En el resto del incidente
  pt: No restante do incidente
no-remarks-hint:
  en: The file is checked each time that you save.
  es: El archivo se revisa cada vez que guarda.
  pt: O arquivo é conferido sempre que você salva.
signatures:
  en: Digital signatures
  es: Firmas digitales
  pt: Assinaturas digitais
role-prepared:
  en: Prepares
  es: Prepara
  pt: Prepara
role-approved:
  en: Approves
  es: Aprueba
  pt: Aprova
no-name:
  en: No name given
  es: Sin nombre
  pt: Sem nome
not-signed:
  en: yet to sign
  es: falta su firma
  pt: falta assinar
signed-at:
  en: "signed on {when}"
  es: "firmó el {when}"
  pt: "assinou em {when}"
signed-in:
  en: "You are looking at {name}."
  es: "Está viendo {name}."
  pt: "Você está vendo {name}."
draft:
  en: This plan is a draft, and cannot be approved yet.
  es: Este plan es un borrador y aún no se puede aprobar.
  pt: Este plano é um rascunho e ainda não pode ser aprovado.
copy-outdated:
  en: It changed after it was signed, and must be signed again.
  es: Cambió después de firmado y hay que firmarlo de nuevo.
  pt: Mudou depois de assinado e precisa ser assinado de novo.
copy-outdated-hint:
  en: "What {names} signed is kept in {name}."
  es: "Lo firmado por {names} se conserva en {name}."
  pt: "O que foi assinado por {names} fica guardado em {name}."
copy-separate:
  en: There is another signed copy.
  es: Hay otra copia firmada.
  pt: Há outra cópia assinada.
copy-separate-hint:
  en: "{name} was signed apart, by {names}. Signatures of separate copies cannot be joined."
  es: "{name} se firmó aparte, por {names}. Las firmas de copias separadas no se pueden unir."
  pt: "{name} foi assinado à parte, por {names}. Assinaturas de cópias separadas não podem ser unidas."
copy-damaged:
  en: A signed file was changed or damaged.
  es: Un archivo firmado se modificó o se dañó.
  pt: Um arquivo assinado foi alterado ou danificado.
copy-damaged-hint:
  en: "Do not rely on {name} (signed by {names})."
  es: "No se base en {name} (firmado por {names})."
  pt: "Não confie em {name} (assinado por {names})."
sign:
  en: Sign
  es: Firmar
  pt: Assinar
sign-title:
  en: Sign what is on the screen
  es: Firmar lo que está en pantalla
  pt: Assinar o que está na tela
sign-text:
  en: The signature holds for exactly these pages. If they change afterwards, the signed file is kept, and everyone must sign the new version.
  es: La firma vale exactamente para estas páginas. Si después cambian, el archivo firmado se conserva y todos deben firmar la nueva versión.
  pt: A assinatura vale exatamente para estas páginas. Se elas mudarem depois, o arquivo assinado é mantido e todos precisam assinar a nova versão.
who-signs:
  en: Who is signing?
  es: "¿Quién firma?"
  pt: Quem assina?
sign-despite:
  en: I have read the warning, and want to sign anyway
  es: Leí la advertencia y quiero firmar de todos modos
  pt: Li o aviso e quero assinar mesmo assim
signed:
  en: "Signed, and saved as {name}."
  es: "Se firmó y se guardó como {name}."
  pt: "Assinado e salvo como {name}."
signed-hint:
  en: That file has every signature so far.
  es: Ese archivo lleva todas las firmas hechas hasta ahora.
  pt: Esse arquivo tem todas as assinaturas feitas até agora.
next-period:
  en: Next period
  es: Siguiente periodo
  pt: Próximo período
next-title:
  en: Start the next period
  es: Iniciar el siguiente periodo
  pt: Iniciar o próximo período
next-text:
  en: A copy of the workbook is made, with one more period that starts from the last one's plan. This workbook does not change. Save it in Excel first.
  es: Se crea una copia del libro con un periodo más, que parte del plan del último. Este libro no cambia. Guárdelo antes en Excel.
  pt: É criada uma cópia da planilha com mais um período, que parte do plano do último. Esta planilha não muda. Salve-a antes no Excel.
next-button:
  en: Make the copy
  es: Crear la copia
  pt: Criar a cópia
next-hint:
  en: Close the earlier workbook in Excel, and type in the new one from now on.
  es: Cierre el libro anterior en Excel y desde ahora escriba en el nuevo.
  pt: Feche a planilha anterior no Excel e, de agora em diante, escreva na nova.
next-go:
  en: "Go to period {number}"
  es: "Ir al periodo {number}"
  pt: "Ir para o período {number}"
archive-title:
  en: Archive the incident
  es: Archivar el incidente
  pt: Arquivar o incidente
archive-text:
  en: Every form of every period goes into one folder, with an index. You can repeat this after each period.
  es: Todos los formularios de todos los periodos van a una carpeta, con un índice. Puede repetirlo después de cada periodo.
  pt: Todos os formulários de todos os períodos vão para uma pasta, com um índice. Você pode repetir isso depois de cada período.
archive-folder:
  en: Folder of the archive
  es: Carpeta del expediente
  pt: Pasta do dossiê
archive-signed:
  en: Signed files to include
  es: Archivos firmados que se incluyen
  pt: Arquivos assinados a incluir
archive-none-signed:
  en: Nothing has been signed digitally yet.
  es: Aún no se ha firmado nada digitalmente.
  pt: Nada foi assinado digitalmente ainda.
archive-options:
  en: Options
  es: Opciones
  pt: Opções
archive-no-victims:
  en: Leave out the victim registers, to share it
  es: Omitir los registros de víctimas, para compartirlo
  pt: Omitir os registros de vítimas, para compartilhar
archive-force:
  en: Use the folder anyway
  es: Usar la carpeta de todos modos
  pt: Usar a pasta mesmo assim
archive-seal:
  en: Seal it with my key, so that any later change shows
  es: Sellarlo con mi llave, para que se note cualquier cambio
  pt: Selar com minha chave, para que qualquer alteração apareça
archive-running:
  en: Making the archive…
  es: Armando el expediente…
  pt: Montando o dossiê…
archive-cancelled:
  en: Cancelled. Nothing was written.
  es: Se canceló. No se guardó nada.
  pt: Cancelado. Nada foi gravado.
archive-verify:
  en: Verify the archive
  es: Verificar el expediente
  pt: Verificar o dossiê
