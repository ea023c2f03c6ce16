error:
  en: Error
  es: Error
  pt: Erro
warning:
  en: Warning
  es: Advertencia
  pt: Aviso
note:
  en: Note
  es: Nota
  pt: Nota
options:
  en: "[OPTIONS]"
  es: "[OPCIONES]"
  pt: "[OPÇÕES]"
command:
  en: "COMMAND [ARGS]..."
  es: "COMANDO [ARGUMENTOS]..."
  pt: "COMANDO [ARGUMENTOS]..."
checked:
  en: "Errors: {errors}. Warnings: {warnings}. Notes: {notes}."
  es: "Errores: {errors}. Advertencias: {warnings}. Notas: {notes}."
  pt: "Erros: {errors}. Avisos: {warnings}. Notas: {notes}."
no-findings:
  en: Nothing to report.
  es: Sin observaciones.
  pt: Nada a relatar.
written:
  en: "Wrote {path}"
  es: "Se guardó {path}"
  pt: "Arquivo gravado: {path}"
written-page:
  en: "Wrote {path} (1 page)"
  es: "Se guardó {path} (1 página)"
  pt: "Arquivo gravado: {path} (1 página)"
written-pages:
  en: "Wrote {path} ({pages} pages)"
  es: "Se guardó {path} ({pages} páginas)"
  pt: "Arquivo gravado: {path} ({pages} páginas)"
is-draft:
  en: It is marked as a draft on every page.
  es: Lleva la marca de borrador en todas las páginas.
  pt: Tem a marca de rascunho em todas as páginas.
strict-stop:
  en: "Nothing was written, because --strict allows no warnings."
  es: "No se guardó nada, porque --strict no admite advertencias."
  pt: "Nada foi gravado, porque --strict não admite avisos."
form-or-mapping:
  en: Give either --form or --mapping.
  es: "Indique --form o --mapping, pero no ambos."
  pt: "Informe --form ou --mapping, mas não ambos."
provenance-published:
  en: "redrawn from {source}"
  es: "redibujado de {source}"
  pt: "redesenhado de {source}"
provenance-translation:
  en: "model-made translation of {source}"
  es: "traducción, hecha por un modelo, de {source}"
  pt: "tradução, feita por um modelo, de {source}"
provenance-agency:
  en: "the agency's own blank"
  es: formulario propio de la institución
  pt: formulário próprio da instituição
inherited:
  en: "from {edition}: {origin}"
  es: "de {edition}: {origin}"
  pt: "de {edition}: {origin}"
redrawings:
  en: 'Built-in blanks are redrawings, not official files. To use your agency''s own PDF, see "sci-forms adopt --help".'
  es: 'Los formularios incluidos son redibujos, no archivos oficiales. Para usar el PDF de su institución, vea "sci-forms adopt --help".'
  pt: 'Os formulários incluídos são redesenhos, não arquivos oficiais. Para usar o PDF da sua instituição, veja "sci-forms adopt --help".'
more-alike:
  en: 'And {count} more like these. "sci-forms check --json" lists them all.'
  es: 'Y {count} más como estos. "sci-forms check --json" los muestra todos.'
  pt: 'E mais {count} como estes. "sci-forms check --json" mostra todos.'
