title:
  en: Help
  es: Ayuda
  pt: Ajuda
contents:
  en: On this page
  es: En esta página
  pt: Nesta página
back:
  en: Back to the guide
  es: Volver a la guía
  pt: Voltar ao guia
