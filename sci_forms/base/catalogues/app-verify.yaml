title:
  en: Verify
  es: Verificar
  pt: Verificar
lead:
  en: See who signed a plan or an archive, and whether anyone changed it afterwards.
  es: Vea quién firmó un plan o un expediente, y si alguien lo cambió después.
  pt: Veja quem assinou um plano ou um dossiê, e se alguém o alterou depois.
what:
  en: What do you want to verify?
  es: "¿Qué quiere verificar?"
  pt: O que você quer verificar?
drop:
  en: Drop a PDF here
  es: Suelte aquí un PDF
  pt: Solte um PDF aqui
drop-hint:
  en: or click to choose it
  es: o haga clic para elegirlo
  pt: ou clique para escolhê-lo
pick:
  en: Or pick from the working folder
  es: O elija de la carpeta de trabajo
  pt: Ou escolha da pasta de trabalho
choose:
  en: An archive or a PDF…
  es: Un expediente o un PDF…
  pt: Um dossiê ou um PDF…
nothing-here:
  en: It has no archive or PDF yet
  es: Aún no tiene expedientes ni PDF
  pt: Ainda não tem dossiês nem PDF
nothing-chosen:
  en: Drop a PDF, or pick something from this list.
  es: Suelte un PDF o elija algo de esta lista.
  pt: Solte um PDF ou escolha algo desta lista.
archives:
  en: Archives
  es: Expedientes
  pt: Dossiês
pdfs:
  en: PDF files
  es: Archivos PDF
  pt: Arquivos PDF
roots:
  en: Trusted certificates (optional)
  es: Certificados de confianza (opcional)
  pt: Certificados confiáveis (opcional)
roots-hint:
  en: The .cer files of the authority that issued the keys. They confirm who signed.
  es: Los .cer de la autoridad que emitió las llaves. Confirman quién firmó.
  pt: Os .cer da autoridade que emitiu as chaves. Eles confirmam quem assinou.
waiting:
  en: The answer appears here
  es: Aquí aparecerá el resultado
  pt: O resultado aparecerá aqui
waiting-hint:
  en: The check is made on this computer, and changes nothing.
  es: La comprobación se hace en esta computadora y no cambia nada.
  pt: A verificação é feita neste computador e não altera nada.
check-running:
  en: Verifying…
  es: Verificando…
  pt: Verificando…
check-cancelled:
  en: The check was cancelled.
  es: Se canceló la verificación.
  pt: A verificação foi cancelada.
is-changed:
  en: "Do not rely on it: it was changed"
  es: "No confíe en él: fue modificado"
  pt: "Não confie nele: foi alterado"
is-changed-hint:
  en: It is not as it was signed or archived. Ask for the original.
  es: No está como se firmó o se archivó. Pida el original.
  pt: Não está como foi assinado ou arquivado. Peça o original.
is-untrusted:
  en: Who signed could not be confirmed
  es: No se pudo confirmar quién firmó
  pt: Não foi possível confirmar quem assinou
is-untrusted-hint:
  en: A certificate was not accepted. The reason is under Remarks.
  es: No se aceptó un certificado. El motivo está en Observaciones.
  pt: Um certificado não foi aceito. O motivo está em Observações.
is-faulty:
  en: It does not pass the check
  es: No pasa la verificación
  pt: Não passa na verificação
is-faulty-hint:
  en: The reason is under Remarks.
  es: El motivo está en Observaciones.
  pt: O motivo está em Observações.
is-unsigned:
  en: It has no digital signature
  es: No tiene firma digital
  pt: Não tem assinatura digital
is-unsigned-hint:
  en: Nothing proves who made it, or that nobody made it anew.
  es: Nada demuestra quién lo hizo, ni que nadie lo haya rehecho.
  pt: Nada prova quem o fez, nem que ninguém o tenha refeito.
is-outdated:
  en: Intact, but a signed plan is out of date
  es: Íntegro, pero un plan firmado está desactualizado
  pt: Íntegro, mas um plano assinado está desatualizado
is-outdated-hint:
  en: The data changed after that plan was signed.
  es: Los datos cambiaron después de firmar ese plan.
  pt: Os dados mudaram depois de esse plano ser assinado.
is-incomplete:
  en: Intact, but signatures are missing
  es: Íntegro, pero faltan firmas
  pt: Íntegro, mas faltam assinaturas
is-incomplete-hint:
  en: Nothing was changed after signing. What is missing is listed below.
  es: Nada cambió después de firmar. Abajo se indica qué falta.
  pt: Nada mudou depois de assinar. O que falta está indicado abaixo.
is-doubtful:
  en: Intact, with warnings
  es: Íntegro, con advertencias
  pt: Íntegro, com avisos
is-doubtful-hint:
  en: Read the remarks before you rely on it.
  es: Lea las observaciones antes de basarse en él.
  pt: Leia as observações antes de confiar nele.
is-unvouched:
  en: Intact; the signers' identity was not checked
  es: Íntegro; falta comprobar quién firmó
  pt: Íntegro; falta conferir quem assinou
is-unvouched-hint:
  en: Nothing was changed after signing. To confirm the names, add the trusted certificates.
  es: Nada cambió después de firmar. Para confirmar los nombres, agregue los certificados de confianza.
  pt: Nada mudou depois de assinar. Para confirmar os nomes, acrescente os certificados confiáveis.
is-sound:
  en: Signed and intact
  es: Firmado e íntegro
  pt: Assinado e íntegro
is-sound-hint:
  en: Nothing was changed after signing, and the certificates come from an authority that you trust.
  es: Nada cambió después de firmar, y los certificados vienen de una autoridad en la que usted confía.
  pt: Nada mudou depois de assinar, e os certificados vêm de uma autoridade em que você confia.
trust-unasked:
  en: "Trusted: not checked. Anyone can make a certificate in any name."
  es: "Confiable: sin comprobar. Cualquiera puede crear un certificado con cualquier nombre."
  pt: "Confiável: não verificado. Qualquer pessoa pode criar um certificado com qualquer nome."
pdfa-pass:
  en: "Format for long-term keeping (PDF/A-2b): passes this program's check."
  es: "Formato de conservación (PDF/A-2b): pasa la comprobación de este programa."
  pt: "Formato de preservação (PDF/A-2b): passa na verificação deste programa."
pdfa-fail:
  en: "Format for long-term keeping (PDF/A-2b): does not pass."
  es: "Formato de conservación (PDF/A-2b): no pasa la comprobación."
  pt: "Formato de preservação (PDF/A-2b): não passa na verificação."
pdfa-not_checked:
  en: "Format for long-term keeping (PDF/A-2b): could not be decided."
  es: "Formato de conservación (PDF/A-2b): no se pudo determinar."
  pt: "Formato de preservação (PDF/A-2b): não foi possível determinar."
signatures:
  en: Signatures
  es: Firmas
  pt: Assinaturas
signatures-of:
  en: "Signatures of {name}"
  es: "Firmas de {name}"
  pt: "Assinaturas de {name}"
remarks:
  en: Remarks
  es: Observaciones
  pt: Observações
