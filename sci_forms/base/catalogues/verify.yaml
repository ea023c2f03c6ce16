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
  en: by a timestamp server
  es: según un servidor de sellos de tiempo
  pt: por um servidor de carimbo do tempo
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
archive-changed:
  en: "Intact: NO. The archive is not as it was written or signed."
  es: "Íntegro: NO. El expediente no está como se guardó o se firmó."
  pt: "Íntegro: NÃO. O dossiê não está como foi gravado ou assinado."
trusted:
  en: "Trusted: yes. Every certificate chains to a root that you gave. Revocation was not checked."
  es: "Confiable: sí. Cada certificado llega a una raíz que usted indicó. No se consultó la revocación."
  pt: "Confiável: sim. Cada certificado chega a uma raiz que você informou. A revogação não foi consultada."
not-trusted:
  en: "Trusted: NO. A certificate does not chain to a root that you gave."
  es: "Confiable: NO. Un certificado no llega a ninguna raíz que usted indicó."
  pt: "Confiável: NÃO. Um certificado não chega a nenhuma raiz que você informou."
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
  en: ["The certificate of {name}, issued by {issuer}, does not chain to a root that you gave, or was not valid for signing at that time.", "If you trust that issuer, add its certificate with --trust."]
  es: ["El certificado de {name}, emitido por {issuer}, no llega a una raíz que usted indicó, o no era válido para firmar en ese momento.", "Si confía en ese emisor, agregue su certificado con --trust."]
  pt: ["O certificado de {name}, emitido por {issuer}, não chega a uma raiz que você informou, ou não valia para assinar naquele momento.", "Se confia nesse emissor, acrescente o certificado dele com --trust."]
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
  en: ['A run of "archive" was stopped before it had finished.', Run it again.]
  es: ['Una ejecución de "archive" se detuvo antes de terminar.', Ejecútelo de nuevo.]
  pt: ['Uma execução de "archive" foi interrompida antes de terminar.', Execute-o de novo.]
