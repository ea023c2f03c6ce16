option-signed:
  en: A signed PAI or form to take in as it is. May be repeated.
  es: Un PAI o formulario firmado que se incluye tal cual. Se puede repetir.
  pt: Um PAI ou formulário assinado que entra como está. Pode ser repetido.
option-no-victims:
  en: Leave out the victim registers.
  es: Omite los registros de víctimas.
  pt: Deixa de fora os registros de vítimas.
option-force:
  en: "Use a folder that holds another incident, or many other files."
  es: Usa una carpeta que contiene otro incidente o muchos otros archivos.
  pt: Usa uma pasta que contém outro incidente ou muitos outros arquivos.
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
title:
  en: "Index of the incident's records"
  es: Índice del expediente del incidente
  pt: Índice do dossiê do incidente
how-to-check:
  en: 'To check this folder, run "sci-forms verify" on it, or "sha256sum -c {manifest}" inside it. Archive format {format}.'
  es: 'Para comprobar esta carpeta, use "sci-forms verify" sobre ella o "sha256sum -c {manifest}" dentro de ella. Formato de expediente {format}.'
  pt: 'Para conferir esta pasta, use "sci-forms verify" nela ou "sha256sum -c {manifest}" dentro dela. Formato de dossiê {format}.'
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
  en: ['This folder is the archive of another incident, "{name}".', "Choose another folder, or add --force to replace its unsigned forms."]
  es: ['Esta carpeta es el expediente de otro incidente, "{name}".', Elija otra carpeta o agregue --force para reemplazar sus formularios sin firma.]
  pt: ['Esta pasta é o dossiê de outro incidente, "{name}".', Escolha outra pasta ou acrescente --force para substituir os formulários sem assinatura.]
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
  en: ["This signed file is not one of this archive's plans or forms: its incident, period or edition is another.", 'If it does belong here, copy it into the archive''s folder and run "archive" again without it.']
  es: ["Este archivo firmado no es un plan ni un formulario de este expediente: es de otro incidente, periodo o edición.", 'Si sí le corresponde, cópielo a la carpeta del expediente y use "archive" de nuevo sin indicarlo.']
  pt: ["Este arquivo assinado não é um plano nem um formulário deste dossiê: é de outro incidente, período ou edição.", 'Se ele pertence a este, copie-o para a pasta do dossiê e use "archive" de novo sem informá-lo.']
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
  en: ["Victim registers were left out, but this file is signed or is your own, so it is still in the confidential folder.", Move it away before you share the archive.]
  es: ["Se omitieron los registros de víctimas, pero este archivo está firmado o es suyo, así que sigue en la carpeta confidencial.", Sáquelo antes de compartir el expediente.]
  pt: ["Os registros de vítimas ficaram de fora, mas este arquivo é assinado ou é seu, por isso continua na pasta confidencial.", Retire-o antes de compartilhar o dossiê.]
