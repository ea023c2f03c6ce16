option-port:
  en: The port to listen on; by default 8765, or any that is free.
  es: El puerto en que escucha; si se omite, el 8765 o cualquiera libre.
  pt: A porta em que escuta; se omitida, a 8765 ou qualquer uma livre.
option-no-browser:
  en: Only print the address.
  es: Solo muestra la dirección.
  pt: Só mostra o endereço.
working-in:
  en: "Working folder: {folder}"
  es: "Carpeta de trabajo: {folder}"
  pt: "Pasta de trabalho: {folder}"
address:
  en: "sci-forms is at {address}"
  es: "sci-forms está en {address}"
  pt: "O sci-forms está em {address}"
how-to-quit:
  en: Leave this window open while you work. To end, choose Quit in the browser, or press Ctrl+C here.
  es: Deje esta ventana abierta mientras trabaja. Para terminar, elija Salir en el navegador o presione Ctrl+C aquí.
  pt: Deixe esta janela aberta enquanto trabalha. Para terminar, escolha Sair no navegador ou pressione Ctrl+C aqui.
closed:
  en: sci-forms has closed.
  es: sci-forms se cerró.
  pt: O sci-forms foi fechado.
closed-hint:
  en: Your files are in their folder. You can close this tab.
  es: Sus archivos están en su carpeta. Ya puede cerrar esta pestaña.
  pt: Seus arquivos estão na pasta. Você já pode fechar esta guia.
name-archive:
  en: archive
  es: expediente
  pt: dossie
name-archives:
  en: archives
  es: expedientes
  pt: dossies
skip:
  en: Skip to the content
  es: Saltar al contenido
  pt: Pular para o conteúdo
screens:
  en: Screens
  es: Pantallas
  pt: Telas
language:
  en: Language
  es: Idioma
  pt: Idioma
quit:
  en: Quit
  es: Salir
  pt: Sair
quit-title:
  en: Quit sci-forms?
  es: "¿Salir de sci-forms?"
  pt: Sair do sci-forms?
quit-text:
  en: Your files stay as they are. Any work in progress is cancelled, and leaves nothing half-written.
  es: Sus archivos quedan como están. Si hay un trabajo en curso, se cancela sin dejar nada a medias.
  pt: Seus arquivos ficam como estão. Se houver um trabalho em andamento, ele é cancelado sem deixar nada pela metade.
cancel:
  en: Cancel
  es: Cancelar
  pt: Cancelar
cancelling:
  en: Cancelling…
  es: Cancelando…
  pt: Cancelando…
close:
  en: Close
  es: Cerrar
  pt: Fechar
done:
  en: Done
  es: Listo
  pt: Pronto
do-archive:
  en: Archive
  es: Archivar
  pt: Arquivar
do-verify:
  en: Verify
  es: Verificar
  pt: Verificar
to-start:
  en: Go to Start
  es: Ir a Inicio
  pt: Ir para o Início
open-folder:
  en: Open the folder
  es: Abrir la carpeta
  pt: Abrir a pasta
opening:
  en: "Opening {name}…"
  es: "Abriendo {name}…"
  pt: "Abrindo {name}…"
progress:
  en: "{done} of {total}"
  es: "{done} de {total}"
  pt: "{done} de {total}"
work-replaced:
  en: Other work was started in another tab, and took the place of this.
  es: En otra pestaña se inició otro trabajo, que tomó el lugar de este.
  pt: Outro trabalho foi iniciado em outra guia e tomou o lugar deste.
offline:
  en: sci-forms is no longer running.
  es: sci-forms ya no está en marcha.
  pt: O sci-forms não está mais em execução.
offline-hint:
  en: This screen does not follow your files. Start the program again.
  es: Esta pantalla ya no sigue sus archivos. Inicie el programa de nuevo.
  pt: Esta tela não acompanha mais seus arquivos. Inicie o programa de novo.
no-answer:
  en: That could not be done.
  es: No se pudo completar.
  pt: Não foi possível concluir.
no-answer-hint:
  en: Check that sci-forms is still running, and that what you chose is still there. Then try again.
  es: Revise que sci-forms siga en marcha y que lo que eligió siga en su lugar. Luego inténtelo de nuevo.
  pt: Confira se o sci-forms continua em execução e se o que você escolheu continua no lugar. Depois tente de novo.
needs-script:
  en: Allow JavaScript for this page.
  es: Permita JavaScript en esta página.
  pt: Permita JavaScript nesta página.
refused:
  en: This address does not open sci-forms
  es: Esta dirección no abre sci-forms
  pt: Este endereço não abre o sci-forms
refused-hint:
  en: Use the whole address that the program's window shows, or start the program again.
  es: Use la dirección completa que muestra la ventana del programa, o inicie el programa de nuevo.
  pt: Use o endereço completo que a janela do programa mostra, ou inicie o programa de novo.
not-here:
  en: That is not here
  es: Eso no está aquí
  pt: Isso não está aqui
not-here-hint:
  en: sci-forms opens only what is in its working folder.
  es: sci-forms solo abre lo que está en su carpeta de trabajo.
  pt: O sci-forms só abre o que está na sua pasta de trabalho.
not-done:
  en: That could not be done
  es: No se pudo completar
  pt: Não foi possível concluir
list-cut:
  en: The list is not complete.
  es: La lista no está completa.
  pt: A lista não está completa.
list-cut-hint:
  en: This folder holds too many files. Start sci-forms in a folder that is only for incidents.
  es: Esta carpeta tiene demasiados archivos. Inicie sci-forms en una carpeta solo para incidentes.
  pt: Esta pasta tem arquivos demais. Inicie o sci-forms em uma pasta só para incidentes.
count-error:
  en: "Errors: {count}"
  es: "Errores: {count}"
  pt: "Erros: {count}"
count-warning:
  en: "Warnings: {count}"
  es: "Advertencias: {count}"
  pt: "Avisos: {count}"
count-note:
  en: "Notes: {count}"
  es: "Notas: {count}"
  pt: "Notas: {count}"
more-like-it:
  en: "{count} more of this kind"
  es: "{count} más de este tipo"
  pt: "Mais {count} deste tipo"
it-says:
  en: "It says:"
  es: "Dice:"
  pt: "Diz:"
empty-cell:
  en: It is empty.
  es: Está vacía.
  pt: Está vazia.
copy:
  en: Copy
  es: Copiar
  pt: Copiar
copy-cell:
  en: Copy the cell's address
  es: Copiar la dirección de la celda
  pt: Copiar o endereço da célula
copied:
  en: The cell's address was copied.
  es: Se copió la dirección de la celda.
  pt: O endereço da célula foi copiado.
copied-hint:
  en: In Excel, press F5, paste it and press Enter.
  es: En Excel, presione F5, péguela y presione Enter.
  pt: No Excel, pressione F5, cole e pressione Enter.
key:
  en: Your key
  es: Su llave
  pt: Sua chave
key-hint:
  en: Choose the .key, .pfx or .p12 file
  es: Elija el archivo .key, .pfx o .p12
  pt: Escolha o arquivo .pfx, .p12 ou .key
certificate:
  en: Your certificate
  es: Su certificado
  pt: Seu certificado
certificate-hint:
  en: The .cer file, only with a .key
  es: El .cer, solo si la llave es .key
  pt: O .cer, só se a chave for .key
password:
  en: The key's password
  es: Contraseña de la llave
  pt: Senha da chave
key-not-kept:
  en: The key and the password are not stored, and do not leave this computer.
  es: La llave y la contraseña no se guardan ni salen de esta computadora.
  pt: A chave e a senha não são guardadas nem saem deste computador.
timestamp:
  en: Timestamp (optional)
  es: Sello de tiempo (opcional)
  pt: Carimbo do tempo (opcional)
timestamp-hint:
  en: The address of a server that attests the time. It needs the internet.
  es: La dirección de un servidor que certifica la hora. Necesita internet.
  pt: O endereço de um servidor que atesta a hora. Precisa de internet.
port-busy:
  severity: error
  en: ["Port {port} is in use, perhaps because sci-forms is already running.", "Use the window that is already open, or start without --port."]
  es: ["El puerto {port} está ocupado, quizá porque sci-forms ya está en marcha.", "Use la ventana que ya está abierta, o inicie sin --port."]
  pt: ["A porta {port} está ocupada, talvez porque o sci-forms já esteja em execução.", "Use a janela que já está aberta, ou inicie sem --port."]
old-plan:
  severity: error
  en: ["The plan on the screen is an old one, since the file cannot be read now. Nothing was done.", "Correct the file, save it and try again."]
  es: ["El plan en pantalla es una versión anterior, porque ahora no se puede leer el archivo. No se hizo nada.", "Corrija el archivo, guárdelo e inténtelo de nuevo."]
  pt: ["O plano na tela é uma versão anterior, porque o arquivo não pode ser lido agora. Nada foi feito.", "Corrija o arquivo, salve e tente de novo."]
plan-changed:
  severity: error
  en: ["The plan has changed since you looked at it. Nothing was done.", "Close this, look at the plan as it is now, and try again."]
  es: ["El plan cambió desde que usted lo revisó. No se hizo nada.", "Cierre este aviso, revise el plan como está ahora e inténtelo de nuevo."]
  pt: ["O plano mudou desde que você o conferiu. Nada foi feito.", "Feche este aviso, confira o plano como está agora e tente de novo."]
busy:
  severity: error
  en: ["Other work of this kind is still in progress.", "Wait until it ends, or cancel it."]
  es: ["Otro trabajo de este tipo sigue en curso.", "Espere a que termine o cancélelo."]
  pt: ["Outro trabalho deste tipo ainda está em andamento.", "Espere terminar ou cancele-o."]
too-large:
  severity: error
  en: ["The file is larger than {limit} MB.", "Check that it is the right one."]
  es: ["El archivo supera los {limit} MB.", "Revise que sea el correcto."]
  pt: ["O arquivo tem mais de {limit} MB.", "Confira se é o arquivo certo."]
unknown-kind:
  severity: error
  en: ["This kind of file is not taken in.", "Drop a workbook, a picture or a PDF."]
  es: ["No se admite este tipo de archivo.", "Suelte un libro de Excel, una imagen o un PDF."]
  pt: ["Este tipo de arquivo não é aceito.", "Solte uma planilha, uma imagem ou um PDF."]
cannot-open:
  severity: error
  en: ["This computer has no program that opens this.", "Install one, such as Excel or LibreOffice, or open it from its folder."]
  es: ["Esta computadora no tiene un programa que abra esto.", "Instale uno, como Excel o LibreOffice, o ábralo desde su carpeta."]
  pt: ["Este computador não tem um programa que abra isto.", "Instale um, como o Excel ou o LibreOffice, ou abra-o pela pasta."]
stopped:
  severity: error
  en: ["The work stopped before its end.", "Close other programs to free memory, and start it again."]
  es: ["El trabajo se detuvo antes de terminar.", "Cierre otros programas para liberar memoria e inícielo de nuevo."]
  pt: ["O trabalho parou antes do fim.", "Feche outros programas para liberar memória e inicie-o de novo."]
fault:
  severity: error
  en: ["sci-forms met a fault of its own ({fault}).", "Try again. If it happens again, report it with what the program's window shows."]
  es: ["sci-forms tuvo una falla propia ({fault}).", "Inténtelo de nuevo. Si se repite, infórmelo con lo que muestra la ventana del programa."]
  pt: ["O sci-forms teve uma falha própria ({fault}).", "Tente de novo. Se acontecer outra vez, relate-a com o que a janela do programa mostra."]
