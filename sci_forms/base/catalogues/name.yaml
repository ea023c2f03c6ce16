matched:
  severity: note
  en: ['"{typed}" is printed as "{name}".', "If they are not the same, give them more different names."]
  es: ['"{typed}" se imprime como "{name}".', "Si no son lo mismo, deles nombres más distintos."]
  pt: ['"{typed}" é impresso como "{name}".', "Se não forem o mesmo, dê-lhes nomes mais diferentes."]
guessed:
  severity: warning
  en: ['"{typed}" was taken for "{name}", and is printed so.', Write the whole name.]
  es: ['"{typed}" se tomó por "{name}", y así se imprime.', Escriba el nombre completo.]
  pt: ['"{typed}" foi entendido como "{name}", e assim é impresso.', Escreva o nome completo.]
near:
  severity: warning
  en: ['"{typed}" is not in the organisation, and prints as typed.', 'Did you mean "{name}"?']
  es: ['"{typed}" no está en la organización, y se imprime tal cual.', '¿Quiso decir "{name}"?']
  pt: ['"{typed}" não está na organização, e é impresso como foi digitado.', 'Você quis dizer "{name}"?']
