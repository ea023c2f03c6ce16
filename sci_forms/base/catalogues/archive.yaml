option-signed:
  en: A signed PAI, form or final report to take in as it is. May be repeated.
  es: Un PAI, formulario o informe final firmado que se incluye tal cual. Se puede repetir.
  pt: Um PAI, formulário ou relatório final assinado que entra como está. Pode ser repetido.
option-no-victims:
  en: Leave out the victim registers.
  es: Omite los registros de víctimas.
  pt: Deixa de fora os registros de vítimas.
option-key:
  en: "Seal the archive with your .pfx, .p12 or .key file."
  es: "Sella el expediente con su archivo .pfx, .p12 o .key."
  pt: "Sela o dossiê com seu arquivo .pfx, .p12 ou .key."
option-force:
  en: "Use a folder that holds another incident or many other files, or change a sealed archive without sealing it again."
  es: "Usa una carpeta que contiene otro incidente o muchos otros archivos, o cambia un expediente sellado sin volver a sellarlo."
  pt: "Usa uma pasta que contém outro incidente ou muitos outros arquivos, ou altera um dossiê selado sem selá-lo de novo."
needs-key:
  en: "{option} needs --key."
  es: "{option} necesita --key."
  pt: "{option} precisa de --key."
now-sealed:
  en: "It is sealed by {name}."
  es: "Está sellado por {name}."
  pt: "Ele está selado por {name}."
written:
  en: "Wrote the archive {path} ({files} files)."
  es: "Se guardó el expediente {path} ({files} archivos)."
  pt: "Dossiê gravado em {path} ({files} arquivos)."
name-period:
  en: period
  es: periodo
  pt: periodo
name-confidential:
  en: CONFIDENTIAL
  es: CONFIDENCIAL
  pt: CONFIDENCIAL
name-index:
  en: index
  es: indice
  pt: indice
name-report:
  en: final-report
  es: informe-final
  pt: relatorio-final
name-signed:
  en: signed
  es: firmado
  pt: assinado
name-current:
  en: current
  es: actual
  pt: atual
name-edited:
  en: edited
  es: modificado
  pt: modificado
name-seals:
  en: "earlier-seals"
  es: "sellos-anteriores"
  pt: "selos-anteriores"
# Lists of words. The first two make up a title such as "Registro de víctimas".
list-words:
  en: "register list log roster"
  es: "registro lista listado relación planilla censo control ficha"
  pt: "registro lista listagem relação planilha cadastro controle ficha"
victim-words:
  en: "victim victims patient patients casualty casualties"
  es: "víctimas pacientes lesionados heridos fallecidos"
  pt: "vítimas pacientes feridos lesionados óbitos"
# Words that differ by a letter or two and are no typos of each other.
distinct-words:
  en: "north south east west northeast northwest southeast southwest"
  es: "norte sur este oeste noreste nordeste noroeste sureste sudeste suroeste sudoeste alto alta bajo baja viejo vieja ii iii iv vi vii viii ix xi xii xiii junio julio marzo mayo"
  pt: "norte sul leste oeste nordeste noroeste sudeste sudoeste alto alta baixo baixa junho julho março maio"
title:
  en: "Index of the incident's records"
  es: Índice del expediente del incidente
  pt: Índice do dossiê do incidente
how-to-check:
  en: 'To check this folder, run "sci-forms verify" on it, or "sha256sum -c {manifest}" inside it. Archive format {format}.'
  es: 'Para comprobar esta carpeta, use "sci-forms verify" sobre ella o "sha256sum -c {manifest}" dentro de ella. Formato de expediente {format}.'
  pt: 'Para conferir esta pasta, use "sci-forms verify" nela ou "sha256sum -c {manifest}" dentro dela. Formato de dossiê {format}.'
as-stated:
  en: 'Signers and times are given as each signature states them. Only "sci-forms verify --trust" checks their certificates.'
  es: 'Los firmantes y las horas son los que declara cada firma. Solo "sci-forms verify --trust" comprueba sus certificados.'
  pt: 'Os signatários e os horários são os que cada assinatura declara. Só "sci-forms verify --trust" confere os certificados.'
sealed-by:
  en: "Sealed by {name} ({seal})"
  es: "Sellado por {name} ({seal})"
  pt: "Selado por {name} ({seal})"
without-victims:
  en: "The victim registers were left out."
  es: "Se omitieron los registros de víctimas."
  pt: "Os registros de vítimas ficaram de fora."
with-victims:
  en: "MAY HOLD VICTIMS' DATA"
  es: "PUEDE CONTENER DATOS DE VÍCTIMAS"
  pt: "PODE CONTER DADOS DE VÍTIMAS"
seals:
  en: "Earlier seals, each with the checksums that it signed"
  es: "Sellos anteriores, cada uno con las sumas de control que firmó"
  pt: "Selos anteriores, cada um com as somas de verificação que assinou"
general:
  en: The incident as a whole
  es: Documentos generales del incidente
  pt: Documentos gerais do incidente
confidential:
  en: "CONFIDENTIAL: holds patients' names"
  es: "CONFIDENCIAL: contiene nombres de pacientes"
  pt: "CONFIDENCIAL: contém nomes de pacientes"
others:
  en: Other files
  es: Otros archivos
  pt: Outros arquivos
page:
  en: "1 page"
  es: "1 página"
  pt: "1 página"
pages:
  en: "{pages} pages"
  es: "{pages} páginas"
  pt: "{pages} páginas"
signed:
  en: digitally signed
  es: con firma digital
  pt: com assinatura digital
signed-by:
  en: Signed by
  es: Firmado por
  pt: Assinado por
anothers-block:
  en: "NOT THE PERSON NAMED: the document names {name}"
  es: "NO ES LA PERSONA NOMBRADA: el documento nombra a {name}"
  pt: "NÃO É A PESSOA INDICADA: o documento indica {name}"
approves-draft:
  en: "A DRAFT CANNOT BE APPROVED"
  es: "UN BORRADOR NO SE PUEDE APROBAR"
  pt: "UM RASCUNHO NÃO PODE SER APROVADO"
covers:
  en: "THE STAMP COVERS PART OF PAGE {page}"
  es: "LA ESTAMPA TAPA PARTE DE LA PÁGINA {page}"
  pt: "O CARIMBO COBRE PARTE DA PÁGINA {page}"
lacks:
  en: "Lacks the signature of {name}"
  es: "Falta la firma de {name}"
  pt: "Falta a assinatura de {name}"
broken:
  en: CHANGED OR DAMAGED AFTER IT WAS SIGNED
  es: MODIFICADO O DAÑADO DESPUÉS DE FIRMADO
  pt: ALTERADO OU DANIFICADO DEPOIS DE ASSINADO
outdated:
  en: Differs from the current data
  es: Difiere de los datos actuales
  pt: Difere dos dados atuais
not-a-folder:
  severity: error
  en: ["This is a file, not a folder.", Give the archive another name.]
  es: ["Esto es un archivo, no una carpeta.", Use otro nombre para el expediente.]
  pt: ["Isto é um arquivo, não uma pasta.", Use outro nome para o dossiê.]
in-the-way:
  severity: error
  en: [The archive needs this name for a file or folder of its own. Nothing was changed., Rename or move what is there.]
  es: [El expediente necesita este nombre para un archivo o una carpeta propios. No se cambió nada., Cambie el nombre de lo que hay ahí o muévalo.]
  pt: [O dossiê precisa deste nome para um arquivo ou uma pasta própria. Nada foi alterado., Renomeie ou mova o que está ali.]
crowded:
  severity: error
  en: [This folder holds many files and is not an archive; all of them would enter the index., "Choose a new folder, or add --force."]
  es: [Esta carpeta tiene muchos archivos y no es un expediente; todos entrarían en el índice., Elija una carpeta nueva o agregue --force.]
  pt: [Esta pasta tem muitos arquivos e não é um dossiê; todos entrariam no índice., Escolha uma pasta nova ou acrescente --force.]
other-incident:
  severity: error
  en: ['This folder is the archive of "{name}", and "{other}" may be another incident. Nothing was changed.', 'Choose another folder. If it is the same incident with its data corrected, run "archive" with --force, which replaces the unsigned forms.']
  es: ['Esta carpeta es el expediente de "{name}", y "{other}" puede ser otro incidente. No se cambió nada.', 'Elija otra carpeta. Si es el mismo incidente con los datos corregidos, use "archive" con --force, que reemplaza los formularios sin firma.']
  pt: ['Esta pasta é o dossiê de "{name}", e "{other}" pode ser outro incidente. Nada foi alterado.', 'Escolha outra pasta. Se é o mesmo incidente com os dados corrigidos, use "archive" com --force, que substitui os formulários sem assinatura.']
renamed:
  severity: note
  en: ['Until now this archive called the incident "{name}".', "If the new name is a correction, there is nothing to do."]
  es: ['Hasta ahora este expediente llamaba al incidente "{name}".', "Si el nombre nuevo es una corrección, no hay nada que hacer."]
  pt: ['Até agora este dossiê chamava o incidente de "{name}".', "Se o novo nome é uma correção, não há nada a fazer."]
interrupted:
  severity: error
  en: ["The archive could be updated only in part ({reason}). Each file is whole.", 'Close any of its files that is open and run "archive" again.']
  es: ["El expediente solo se pudo actualizar en parte ({reason}). Cada archivo está completo.", 'Cierre los archivos que estén abiertos y use "archive" de nuevo.']
  pt: ["O dossiê só pôde ser atualizado em parte ({reason}). Cada arquivo está inteiro.", 'Feche os arquivos que estiverem abertos e use "archive" de novo.']
no-manifest:
  severity: error
  en: ["This folder has no SHA256SUMS file, so it is not an archive or has lost its manifest.", 'Give the folder that "archive" wrote.']
  es: ["Esta carpeta no tiene el archivo SHA256SUMS: no es un expediente o perdió su manifiesto.", 'Indique la carpeta que generó "archive".']
  pt: ["Esta pasta não tem o arquivo SHA256SUMS: não é um dossiê ou perdeu o manifesto.", 'Informe a pasta gerada por "archive".']
bad-manifest:
  severity: error
  en: [The manifest is damaged., Restore it from a copy.]
  es: [El manifiesto está dañado., Recupérelo de una copia.]
  pt: [O manifesto está danificado., Recupere-o de uma cópia.]
not-signed:
  severity: error
  en: [This file has no digital signature., 'Give the signed file. To keep a scan of a plan signed in ink, copy it into the archive''s folder and run "archive" again.']
  es: [Este archivo no tiene firma digital., 'Indique el archivo firmado. Para conservar el escaneo de un plan firmado con tinta, cópielo a la carpeta del expediente y use "archive" de nuevo.']
  pt: [Este arquivo não tem assinatura digital., 'Informe o arquivo assinado. Para guardar a digitalização de um plano assinado à caneta, copie-a para a pasta do dossiê e use "archive" de novo.']
signed-refused:
  severity: error
  en: ["This file was changed or damaged after it was signed, so it was not taken in.", Ask for the original.]
  es: ["Este archivo se modificó o se dañó después de firmado, así que no se incluyó.", Pida el original.]
  pt: ["Este arquivo foi alterado ou danificado depois de assinado, por isso não foi incluído.", Peça o original.]
stranger:
  severity: error
  en: ["This signed file is not one of this archive's plans or forms: its incident's name, number, place or dates, its period or its edition differ.", 'If it does belong here, copy it into the archive''s folder and run "archive" again without it.']
  es: ["Este archivo firmado no es un plan ni un formulario de este expediente: difieren el nombre, el número, el lugar o las fechas del incidente, el periodo o la edición.", 'Si sí le corresponde, cópielo a la carpeta del expediente y use "archive" de nuevo sin indicarlo.']
  pt: ["Este arquivo assinado não é um plano nem um formulário deste dossiê: diferem o nome, o número, o local ou as datas do incidente, o período ou a edição.", 'Se ele pertence a este, copie-o para a pasta do dossiê e use "archive" de novo sem informá-lo.']
signed-broken:
  severity: warning
  en: [This file was changed or damaged after it was signed. It was left as it is., Put the original in its place.]
  es: [Este archivo se modificó o se dañó después de firmado. Se dejó como está., Ponga el original en su lugar.]
  pt: [Este arquivo foi alterado ou danificado depois de assinado. Foi deixado como está., Ponha o original no lugar dele.]
signed-outdated:
  severity: warning
  en: ["This signed file no longer matches the data. It is kept, with an unsigned current version in the archive too.", "If the change is meant, have the current version signed."]
  es: ["Este archivo firmado ya no coincide con los datos. Se conserva, y el expediente lleva también la versión actual sin firma.", "Si el cambio es intencional, haga firmar la versión actual."]
  pt: ["Este arquivo assinado não confere mais com os dados. Ele é mantido, e o dossiê leva também a versão atual sem assinatura.", "Se a mudança é intencional, mande assinar a versão atual."]
moved-aside:
  severity: warning
  en: ['This file is not as sci-forms wrote it, so it was kept as "{name}" and written anew.', 'Delete the kept file if it is not needed, and run "archive" again.']
  es: ['Este archivo no está como lo generó sci-forms, así que se conservó como "{name}" y se generó de nuevo.', 'Borre el archivo conservado si no hace falta y use "archive" de nuevo.']
  pt: ['Este arquivo não está como o sci-forms o gerou, por isso foi mantido como "{name}" e gerado de novo.', 'Apague o arquivo mantido se não for necessário e use "archive" de novo.']
taken-in:
  severity: warning
  en: [This file was not made by sci-forms; it is now in the index and the manifest., 'If it does not belong, remove it and run "archive" again.']
  es: [Este archivo no lo generó sci-forms; ahora figura en el índice y en el manifiesto., 'Si no corresponde, quítelo y use "archive" de nuevo.']
  pt: [Este arquivo não foi gerado pelo sci-forms; agora consta do índice e do manifesto., 'Se não pertence ao dossiê, remova-o e use "archive" de novo.']
changed-since:
  severity: warning
  en: [This file has changed since the last run; the manifest now has its new checksum., "If nobody meant to change it, restore it from a copy."]
  es: [Este archivo cambió desde la última vez; el manifiesto ya tiene su nueva suma de control., "Si nadie quiso cambiarlo, recupérelo de una copia."]
  pt: [Este arquivo mudou desde a última vez; o manifesto já tem a nova soma de verificação., "Se ninguém quis alterá-lo, recupere-o de uma cópia."]
lost-since:
  severity: warning
  en: [This file was in the archive and is gone; it is no longer listed., "If nobody meant to remove it, restore it from a copy."]
  es: [Este archivo estaba en el expediente y ya no está; se quitó de la lista., "Si nadie quiso borrarlo, recupérelo de una copia."]
  pt: [Este arquivo estava no dossiê e sumiu; saiu da lista., "Se ninguém quis removê-lo, recupere-o de uma cópia."]
removed:
  severity: warning
  en: ["This file of an earlier run is no longer part of the archive, and was removed.", 'If it should be there, give all of the incident''s files and run "archive" again.']
  es: [Este archivo de una ejecución anterior ya no forma parte del expediente y se eliminó., 'Si debe estar, indique todos los archivos del incidente y use "archive" de nuevo.']
  pt: [Este arquivo de uma execução anterior não faz mais parte do dossiê e foi removido., 'Se deveria estar lá, informe todos os arquivos do incidente e use "archive" de novo.']
victims-remain:
  severity: warning
  en: ["Victim registers were left out of this archive, but this file appears to hold victims' data.", 'Move it away and run "archive" again before you share the archive.']
  es: ["Se omitieron los registros de víctimas de este expediente, pero este archivo parece contener datos de víctimas.", 'Sáquelo y use "archive" de nuevo antes de compartir el expediente.']
  pt: ["Os registros de vítimas ficaram de fora deste dossiê, mas este arquivo parece conter dados de vítimas.", 'Retire-o e use "archive" de novo antes de compartilhar o dossiê.']
victim-named:
  severity: warning
  en: ["Victim registers were left out of this archive, but this document names a victim or has a list of them as an annex.", 'Take that out of the data and run "archive" again before you share the archive.']
  es: ["Se omitieron los registros de víctimas de este expediente, pero este documento nombra a una víctima o lleva una lista de ellas como anexo.", 'Quítelo de los datos y use "archive" de nuevo antes de compartir el expediente.']
  pt: ["Os registros de vítimas ficaram de fora deste dossiê, mas este documento cita uma vítima ou traz uma lista delas como anexo.", 'Tire isso dos dados e use "archive" de novo antes de compartilhar o dossiê.']
victims-unknown:
  severity: note
  en: ["This file could not be searched for victims' data.", "Look at it before you share the archive."]
  es: ["No se pudo buscar datos de víctimas en este archivo.", "Revíselo antes de compartir el expediente."]
  pt: ["Não foi possível procurar dados de vítimas neste arquivo.", "Confira-o antes de compartilhar o dossiê."]
victims-left-over:
  severity: warning
  en: ["This is not part of the archive and may hold a victim register, as what an interrupted run leaves behind does.", "Delete it or move it away before you share the archive."]
  es: ["Esto no forma parte del expediente y puede contener un registro de víctimas, como ocurre con lo que deja una ejecución interrumpida.", "Bórrelo o sáquelo antes de compartir el expediente."]
  pt: ["Isto não faz parte do dossiê e pode conter um registro de vítimas, como acontece com o que sobra de uma execução interrompida.", "Apague-o ou retire-o antes de compartilhar o dossiê."]
signed-victims:
  severity: error
  en: ["This file holds victims' data, and this archive is to have none.", "Leave it out, and keep it in the archive that has the victim registers."]
  es: ["Este archivo contiene datos de víctimas, y este expediente no debe llevarlos.", "No lo incluya; guárdelo en el expediente que tiene los registros de víctimas."]
  pt: ["Este arquivo contém dados de vítimas, e este dossiê não deve trazê-los.", "Deixe-o de fora e guarde-o no dossiê que tem os registros de vítimas."]
key-inside:
  severity: error
  en: ["The private key is inside the archive's folder, and would be shared with it.", "Move the key out of the folder."]
  es: ["La llave privada está dentro de la carpeta del expediente y se compartiría con él.", "Saque la llave de la carpeta."]
  pt: ["A chave privada está dentro da pasta do dossiê e seria compartilhada com ele.", "Tire a chave da pasta."]
sealed:
  severity: error
  en: ["This archive was sealed by {name}, and the update would break the seal. Nothing was changed.", "Add --key to seal it again, or --force to leave it unsealed."]
  es: ["Este expediente fue sellado por {name}, y la actualización rompería el sello. No se cambió nada.", "Agregue --key para sellarlo de nuevo, o --force para dejarlo sin sello."]
  pt: ["Este dossiê foi selado por {name}, e a atualização romperia o selo. Nada foi alterado.", "Acrescente --key para selá-lo de novo, ou --force para deixá-lo sem selo."]
seal-broken:
  severity: error
  en: ["This archive was sealed, and its seal is gone or no longer matches. Nothing was changed.", 'Run "verify" and restore the archive from a copy. To accept it as it is now, add --force.']
  es: ["Este expediente estaba sellado, y su sello falta o ya no coincide. No se cambió nada.", 'Use "verify" y recupere el expediente de una copia. Para aceptarlo como está ahora, agregue --force.']
  pt: ["Este dossiê estava selado, e o selo sumiu ou não confere mais. Nada foi alterado.", 'Use "verify" e recupere o dossiê de uma cópia. Para aceitá-lo como está agora, acrescente --force.']
unsealed:
  severity: warning
  en: ["This archive is no longer sealed.", 'Run "archive" with --key to seal it again.']
  es: ["Este expediente ya no está sellado.", 'Use "archive" con --key para sellarlo de nuevo.']
  pt: ["Este dossiê não está mais selado.", 'Use "archive" com --key para selá-lo de novo.']
seal-kept:
  severity: note
  en: ["The earlier seal was kept here, with the checksums that it signed.", "Leave both in the archive."]
  es: ["El sello anterior se conservó aquí, con las sumas de control que firmó.", "Deje ambos en el expediente."]
  pt: ["O selo anterior foi guardado aqui, com as somas de verificação que assinou.", "Deixe os dois no dossiê."]
