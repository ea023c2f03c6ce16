option-trust:
  en: A root certificate that you trust. May be repeated.
  es: Un certificado raíz en el que confía. Se puede repetir.
  pt: Um certificado raiz em que você confia. Pode ser repetido.
prepared-by:
  en: "Prepared by {name}, signed on {when} ({clock})."
  es: "Preparado por {name}, firmado el {when} ({clock})."
  pt: "Preparado por {name}, assinado em {when} ({clock})."
approved-by:
  en: "Approved by {name}, signed on {when} ({clock})."
  es: "Aprobado por {name}, firmado el {when} ({clock})."
  pt: "Aprovado por {name}, assinado em {when} ({clock})."
signed-by:
  en: "Signed by {name} on {when} ({clock})."
  es: "Firmado por {name} el {when} ({clock})."
  pt: "Assinado por {name} em {when} ({clock})."
own-time:
  en: "by the signer's own clock"
  es: según el reloj de quien firmó
  pt: pelo relógio de quem assinou
server-time:
  en: "by a timestamp server that you trust"
  es: "según un servidor de sellos de tiempo en el que usted confía"
  pt: "por um servidor de carimbo do tempo em que você confia"
unvouched-time:
  en: "by a timestamp that no root of yours vouches for"
  es: "según un sello de tiempo que ninguna de sus raíces respalda"
  pt: "por um carimbo do tempo que nenhuma das suas raízes garante"
unchecked-time:
  en: "by a timestamp whose origin was not checked"
  es: "según un sello de tiempo cuyo origen no se comprobó"
  pt: "por um carimbo do tempo cuja origem não foi verificada"
sealed-by:
  en: "Sealed by {name} on {when} ({clock})."
  es: "Sellado por {name} el {when} ({clock})."
  pt: "Selado por {name} em {when} ({clock})."
was-sealed-by:
  en: "The seal of {name}, dated {when} ({clock}), does NOT hold for this folder as it is."
  es: "El sello de {name}, con fecha {when} ({clock}), NO vale para esta carpeta tal como está."
  pt: "O selo de {name}, datado de {when} ({clock}), NÃO vale para esta pasta como está."
not-sealed:
  en: "Sealed: no. Whoever can change the files can also write new checksums."
  es: "Sellado: no. Quien pueda cambiar los archivos también puede escribir nuevas sumas de control."
  pt: "Selado: não. Quem puder alterar os arquivos também pode gravar novas somas de verificação."
state-signed:
  en: "Plan {path}: signed and current."
  es: "Plan {path}: firmado y vigente."
  pt: "Plano {path}: assinado e atual."
state-incomplete:
  en: "Plan {path}: current, but NOT fully signed or still a draft."
  es: "Plan {path}: vigente, pero SIN todas las firmas o aún en borrador."
  pt: "Plano {path}: atual, mas SEM todas as assinaturas ou ainda em rascunho."
state-outdated:
  en: "Plan {path}: signed, but OUT OF DATE."
  es: "Plan {path}: firmado, pero DESACTUALIZADO."
  pt: "Plano {path}: assinado, mas DESATUALIZADO."
state-broken:
  en: "Plan {path}: CHANGED after it was signed."
  es: "Plan {path}: MODIFICADO después de firmado."
  pt: "Plano {path}: ALTERADO depois de assinado."
state-unsigned:
  en: "Plan {path}: UNSIGNED."
  es: "Plan {path}: SIN FIRMA digital."
  pt: "Plano {path}: SEM ASSINATURA digital."
issued-by:
  en: "Certificate issued by {issuer}."
  es: "Certificado emitido por {issuer}."
  pt: "Certificado emitido por {issuer}."
yet-to-sign:
  en: "Yet to sign: {name}, {role}."
  es: "Falta la firma de {name}, {role}."
  pt: "Falta a assinatura de {name}, {role}."
draft:
  en: This plan is a draft.
  es: Este plan es un BORRADOR.
  pt: Este plano é um RASCUNHO.
intact:
  en: "Intact: yes. Nothing but signatures was added after the first signature."
  es: "Íntegro: sí. Después de la primera firma solo se agregaron firmas."
  pt: "Íntegro: sim. Depois da primeira assinatura só foram acrescentadas assinaturas."
not-intact:
  en: "Intact: NO. The file was changed or damaged after it was signed."
  es: "Íntegro: NO. El archivo se modificó o se dañó después de firmado."
  pt: "Íntegro: NÃO. O arquivo foi alterado ou danificado depois de assinado."
archive-intact:
  en: "Intact: yes. Every file matches the manifest, and none is missing or added."
  es: "Íntegro: sí. Cada archivo coincide con el manifiesto, y no falta ni sobra ninguno."
  pt: "Íntegro: sim. Cada arquivo confere com o manifesto, e nenhum falta ou sobra."
sealed-intact:
  en: "Intact: yes. Every file is as it was sealed, and none is missing or added."
  es: "Íntegro: sí. Cada archivo está como se selló, y no falta ni sobra ninguno."
  pt: "Íntegro: sim. Cada arquivo está como foi selado, e nenhum falta ou sobra."
archive-changed:
  en: "Intact: NO. The archive is not as it was written or signed."
  es: "Íntegro: NO. El expediente no está como se guardó o se firmó."
  pt: "Íntegro: NÃO. O dossiê não está como foi gravado ou assinado."
trusted:
  en: "Trusted: yes. Every certificate chains to a root that you gave. Revocation was not checked."
  es: "Confiable: sí. Cada certificado llega a una raíz que usted indicó. No se consultó la revocación."
  pt: "Confiável: sim. Cada certificado chega a uma raiz que você informou. A revogação não foi consultada."
trusted-if-timely:
  en: "Trusted: only if the signer's own clock was right, since a certificate has expired. Revocation was not checked."
  es: "Confiable: solo si el reloj de quien firmó era correcto, porque un certificado ya venció. No se consultó la revocación."
  pt: "Confiável: só se o relógio de quem assinou estava certo, pois um certificado já venceu. A revogação não foi consultada."
not-trusted:
  en: "Trusted: NO. A certificate was not accepted; the reason is below."
  es: "Confiable: NO. No se aceptó un certificado; el motivo está abajo."
  pt: "Confiável: NÃO. Um certificado não foi aceito; o motivo está abaixo."
trust-unanswered:
  en: "Trusted: there is no signature to judge."
  es: "Confiable: no hay ninguna firma que evaluar."
  pt: "Confiável: não há assinatura para avaliar."
trust-unasked:
  en: "Trusted: not checked. Anyone can make a certificate in any name; give the issuer's root with --trust."
  es: "Confiable: sin comprobar. Cualquiera puede crear un certificado con cualquier nombre; indique la raíz del emisor con --trust."
  pt: "Confiável: não verificado. Qualquer um pode criar um certificado com qualquer nome; informe a raiz do emissor com --trust."
pdfa-pass:
  en: "PDF/A-2b: passes pikepdf's check, which leaves signature fields aside."
  es: "PDF/A-2b: pasa la comprobación de pikepdf, que deja aparte los campos de firma."
  pt: "PDF/A-2b: passa na verificação do pikepdf, que deixa de lado os campos de assinatura."
pdfa-fail:
  en: "PDF/A-2b: does not pass pikepdf's check."
  es: "PDF/A-2b: no pasa la comprobación de pikepdf."
  pt: "PDF/A-2b: não passa na verificação do pikepdf."
pdfa-open:
  en: "PDF/A-2b: pikepdf's check could not decide."
  es: "PDF/A-2b: la comprobación de pikepdf no pudo decidir."
  pt: "PDF/A-2b: a verificação do pikepdf não conseguiu decidir."
unsigned:
  severity: warning
  en: ["This PDF has no digital signature, so nothing shows whether it was changed.", 'Sign it with "sign", or ask for the signed file.']
  es: ["Este PDF no tiene firma digital, así que nada demuestra si se modificó.", 'Fírmelo con "sign" o pida el archivo firmado.']
  pt: ["Este PDF não tem assinatura digital, por isso nada mostra se foi alterado.", 'Assine-o com "sign" ou peça o arquivo assinado.']
nothing-to-trust:
  severity: error
  en: [This PDF has no digital signature to check against --trust., Ask for the signed file.]
  es: [Este PDF no tiene ninguna firma digital que comprobar con --trust., Pida el archivo firmado.]
  pt: [Este PDF não tem assinatura digital para conferir com --trust., Peça o arquivo assinado.]
pending:
  severity: warning
  en: ["{name} has yet to sign {role}.", Send them this file to sign.]
  es: ["Falta la firma de {name} {role}.", Envíele este archivo para que lo firme.]
  pt: ["Falta a assinatura de {name} {role}.", Envie este arquivo para que seja assinado.]
broken:
  severity: error
  en: ["The file is no longer what {name} signed.", Do not rely on it; ask for the original.]
  es: ["El archivo ya no es lo que firmó {name}.", No se base en él; pida el original.]
  pt: ["O arquivo não é mais o que {name} assinou.", Não confie nele; peça o original.]
changed-after:
  severity: error
  en: ["Something other than a signature was added or changed after {name} signed.", Do not rely on it; ask for the original.]
  es: ["Después de la firma de {name} se agregó o se cambió algo que no es una firma.", No se base en él; pida el original.]
  pt: ["Depois da assinatura de {name} foi acrescentado ou alterado algo que não é uma assinatura.", Não confie nele; peça o original.]
unreadable:
  severity: error
  en: ["The file has a signature that is damaged, was removed or is of an unknown kind.", Do not rely on it; ask for the original.]
  es: ["El archivo tiene una firma dañada, eliminada o de un tipo desconocido.", No se base en él; pida el original.]
  pt: ["O arquivo tem uma assinatura danificada, removida ou de tipo desconhecido.", Não confie nele; peça o original.]
untrusted:
  severity: error
  en: ["The certificate of {name}, issued by {issuer}, does not chain to a root that you gave.", "If you trust that issuer, add its certificate with --trust."]
  es: ["El certificado de {name}, emitido por {issuer}, no llega a una raíz que usted indicó.", "Si confía en ese emisor, agregue su certificado con --trust."]
  pt: ["O certificado de {name}, emitido por {issuer}, não chega a uma raiz que você informou.", "Se confia nesse emissor, acrescente o certificado dele com --trust."]
expired:
  severity: error
  en: ["The certificate of {name}, or one that issued it, had expired by {date}, the only time of signing that can be gone by.", "Ask for a signature with a valid certificate. If a timestamp proves an earlier time, add its server's root with --trust."]
  es: ["El certificado de {name}, o uno que lo emitió, ya había vencido el {date}, la única fecha de firma que se puede tomar.", "Pida una firma con un certificado vigente. Si un sello de tiempo prueba una fecha anterior, agregue la raíz de su servidor con --trust."]
  pt: ["O certificado de {name}, ou um que o emitiu, já tinha vencido em {date}, a única data de assinatura que se pode considerar.", "Peça uma assinatura com certificado válido. Se um carimbo do tempo prova uma data anterior, acrescente a raiz do servidor com --trust."]
not-yet-valid:
  severity: error
  en: ["The certificate of {name}, or one that issued it, was not yet valid on {date}, when the signature is dated.", "Ask the signer to check their computer's date and sign again."]
  es: ["El certificado de {name}, o uno que lo emitió, aún no era válido el {date}, fecha de la firma.", "Pida a quien firmó que revise la fecha de su computadora y firme de nuevo."]
  pt: ["O certificado de {name}, ou um que o emitiu, ainda não valia em {date}, data da assinatura.", "Peça a quem assinou que confira a data do computador e assine de novo."]
not-for-signing:
  severity: error
  en: ["The certificate of {name} was not issued for signing documents.", "Ask for a signature with a personal signing certificate."]
  es: ["El certificado de {name} no se emitió para firmar documentos.", "Pida una firma con un certificado personal de firma."]
  pt: ["O certificado de {name} não foi emitido para assinar documentos.", "Peça uma assinatura com um certificado pessoal de assinatura."]
draft-approved:
  severity: warning
  en: ["{name} signed as approver, but the plan is a draft: it lacks its approver, its 205 or its 206.", "Complete the data, build the PAI again and have that signed."]
  es: ["{name} firmó como quien aprueba, pero el plan es un BORRADOR: le falta quien aprueba, el 205 o el 206.", "Complete los datos, arme el PAI de nuevo y hágalo firmar."]
  pt: ["{name} assinou como quem aprova, mas o plano é um RASCUNHO: falta quem aprova, o 205 ou o 206.", "Complete os dados, monte o PAI de novo e mande assiná-lo."]
stamp-covers:
  severity: warning
  en: ["The stamp of {name} covers part of what page {page} shows.", "Compare that page with the document as it was before, or ask for a signature inside the signer's block."]
  es: ["La estampa de la firma de {name} tapa parte de lo que muestra la página {page}.", "Compare esa página con el documento como estaba antes, o pida la firma dentro de su recuadro."]
  pt: ["O carimbo da assinatura de {name} cobre parte do que a página {page} mostra.", "Compare essa página com o documento como estava antes, ou peça a assinatura dentro do campo próprio."]
stamp-elsewhere:
  severity: note
  en: ["The stamp of {name} is on an empty part of page {page}, outside a block of their own.", "Whatever it shows was put there by that signer alone."]
  es: ["La estampa de la firma de {name} está en una parte vacía de la página {page}, fuera de un recuadro propio.", "Lo que muestre lo puso solo esa persona."]
  pt: ["O carimbo da assinatura de {name} está em uma parte vazia da página {page}, fora de um campo próprio.", "O que ele mostrar foi posto ali só por essa pessoa."]
timestamp-untrusted:
  severity: warning
  en: ["The timestamp on the signature of {name} is from a server that does not chain to a root that you gave.", "If you trust that server, add its root with --trust."]
  es: ["El sello de tiempo de la firma de {name} es de un servidor que no llega a una raíz que usted indicó.", "Si confía en ese servidor, agregue su raíz con --trust."]
  pt: ["O carimbo do tempo da assinatura de {name} é de um servidor que não chega a uma raiz que você informou.", "Se confia nesse servidor, acrescente a raiz dele com --trust."]
expired-since:
  severity: warning
  en: ["The certificate of {name} has since expired, and no trusted timestamp proves that it was used before that.", "Compare the stated time with the incident's other records."]
  es: ["El certificado de {name} ya venció, y ningún sello de tiempo confiable prueba que se usó antes.", Compare la hora declarada con los demás registros del incidente.]
  pt: ["O certificado de {name} já venceu, e nenhum carimbo do tempo confiável prova que foi usado antes disso.", Compare a hora declarada com os outros registros do incidente.]
not-pdfa:
  severity: warning
  en: ["The file is not PDF/A-2b ({reason}).", "For the archive, use the file as sci-forms wrote it."]
  es: ["El archivo no es PDF/A-2b ({reason}).", "Para el expediente, use el archivo tal como lo generó sci-forms."]
  pt: ["O arquivo não é PDF/A-2b ({reason}).", "Para o dossiê, use o arquivo como o sci-forms o gerou."]
pdfa-unknown:
  severity: warning
  en: ["The file holds something that the PDF/A check cannot judge ({reason}).", "Check it with a full validator, such as veraPDF."]
  es: ["El archivo contiene algo que la comprobación de PDF/A no puede juzgar ({reason}).", "Revíselo con un validador completo, como veraPDF."]
  pt: ["O arquivo contém algo que a verificação de PDF/A não consegue julgar ({reason}).", "Confira-o com um validador completo, como o veraPDF."]
file-changed:
  severity: error
  en: [This file was changed after the archive was written., Restore it from a copy.]
  es: [Este archivo se modificó después de guardar el expediente., Recupérelo de una copia.]
  pt: [Este arquivo foi alterado depois de gravado o dossiê., Recupere-o de uma cópia.]
file-missing:
  severity: error
  en: [This file is missing from the archive., Restore it from a copy.]
  es: [Este archivo falta en el expediente., Recupérelo de una copia.]
  pt: [Este arquivo está faltando no dossiê., Recupere-o de uma cópia.]
file-added:
  severity: error
  en: ["This file is not in the archive's manifest.", 'Remove it, or run "archive" again to list it.']
  es: [Este archivo no está en el manifiesto del expediente., 'Quítelo, o use "archive" de nuevo para incluirlo.']
  pt: [Este arquivo não está no manifesto do dossiê., 'Remova-o, ou use "archive" de novo para incluí-lo.']
interrupted:
  severity: warning
  en: ['A run of "archive" is still at work, or was stopped before it had finished.', "Wait for it, or run it again."]
  es: ['Una ejecución de "archive" sigue en curso o se detuvo antes de terminar.', Espere a que termine o ejecútelo de nuevo.]
  pt: ['Uma execução de "archive" ainda está em curso ou foi interrompida antes de terminar.', Espere que termine ou execute-o de novo.]
index-differs:
  severity: error
  en: ["The archive's index does not agree with this, so the checksums were rewritten after the archive was made.", "Restore the archive from a copy."]
  es: ["El índice del expediente no concuerda con esto, así que las sumas de control se reescribieron después de guardar el expediente.", "Recupere el expediente de una copia."]
  pt: ["O índice do dossiê não confere com isto, portanto as somas de verificação foram regravadas depois de feito o dossiê.", "Recupere o dossiê de uma cópia."]
signature-gone:
  severity: error
  en: ["The archive holds this file as a signed one, but it has no signature.", "Restore the signed file from a copy."]
  es: ["El expediente tiene este archivo como firmado, pero no lleva ninguna firma digital.", "Recupere el archivo firmado de una copia."]
  pt: ["O dossiê traz este arquivo como assinado, mas ele não tem assinatura digital.", "Recupere o arquivo assinado de uma cópia."]
plan-unsigned:
  severity: warning
  en: ["The archive has no signed copy of this plan as it now stands.", 'Have it signed, and take it in with "archive --signed".']
  es: ["El expediente no tiene una copia firmada de este plan tal como está ahora.", 'Hágalo firmar e inclúyalo con "archive --signed".']
  pt: ["O dossiê não tem cópia assinada deste plano como ele está agora.", 'Mande assiná-lo e inclua-o com "archive --signed".']
plan-outdated:
  severity: warning
  en: ["This signed plan is out of date: it differs from the archive's current plans.", "Find out which version was in force."]
  es: ["Este plan firmado está desactualizado: difiere de los planes actuales del expediente.", "Averigüe qué versión estuvo vigente."]
  pt: ["Este plano assinado está desatualizado: difere dos planos atuais do dossiê.", "Verifique qual versão esteve em vigor."]
report-outdated:
  severity: warning
  en: ["This signed final report is out of date: it differs from the archive's current one.", "Have the current report signed, and add it with --signed."]
  es: ["Este informe final firmado está desactualizado: difiere del actual del expediente.", "Haga firmar el informe actual y agréguelo con --signed."]
  pt: ["Este relatório final assinado está desatualizado: difere do atual do dossiê.", "Mande assinar o relatório atual e acrescente-o com --signed."]
nothing-judged:
  severity: warning
  en: ["This archive has no seal and no signed file, so --trust had nothing to judge.", "Ask for a sealed archive, or for the signed plans."]
  es: ["Este expediente no tiene sello ni archivos firmados, así que --trust no tuvo nada que evaluar.", "Pida un expediente sellado o los planes firmados."]
  pt: ["Este dossiê não tem selo nem arquivos assinados, por isso --trust não teve o que avaliar.", "Peça um dossiê selado ou os planos assinados."]
seal-broken:
  severity: error
  en: ["The seal is damaged, or the checksums are not those that were sealed.", "Do not rely on this archive; restore it from a copy."]
  es: ["El sello está dañado, o las sumas de control no son las que se sellaron.", "No se base en este expediente; recupérelo de una copia."]
  pt: ["O selo está danificado, ou as somas de verificação não são as que foram seladas.", "Não confie neste dossiê; recupere-o de uma cópia."]
seal-missing:
  severity: error
  en: ["This archive was sealed, and its seal is gone.", "Do not rely on this archive; restore it from a copy."]
  es: ["Este expediente estaba sellado, y falta su sello.", "No se base en este expediente; recupérelo de una copia."]
  pt: ["Este dossiê estava selado, e o selo sumiu.", "Não confie neste dossiê; recupere-o de uma cópia."]
once-sealed:
  severity: warning
  en: ["This archive was once sealed, and has since been changed without a new seal.", "Ask who changed it, and have it sealed again."]
  es: ["Este expediente estuvo sellado y después se cambió sin un sello nuevo.", "Pregunte quién lo cambió y haga que lo sellen de nuevo."]
  pt: ["Este dossiê já esteve selado e depois foi alterado sem novo selo.", "Pergunte quem o alterou e mande selá-lo de novo."]
outside-seal:
  severity: warning
  en: ["This lies in the folder but is not part of the archive, so the seal does not cover it.", "Do not rely on it; delete it or move it away."]
  es: ["Esto está en la carpeta pero no forma parte del expediente, así que el sello no lo cubre.", "No se base en ello; bórrelo o sáquelo."]
  pt: ["Isto está na pasta mas não faz parte do dossiê, por isso o selo não o cobre.", "Não confie nisso; apague-o ou retire-o."]
