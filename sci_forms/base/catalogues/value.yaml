impossible-date:
  severity: error
  en: ['"{text}" is not a date or time that exists.', "Write day/month/year and a 24-hour time, as in 25/04/2026 18:30."]
  es: ['"{text}" no es una fecha u hora que exista.', "Escriba día/mes/año y la hora de 24 horas, como 25/04/2026 18:30."]
  pt: ['"{text}" não é uma data ou hora que exista.', "Escreva dia/mês/ano e a hora em 24 horas, como 25/04/2026 18:30."]
not-a-date:
  severity: warning
  en: ['"{text}" was not understood as a date or time, and prints as typed.', "If it is one, write it as in 25/04/2026 18:30."]
  es: ['"{text}" no se entendió como fecha u hora y se imprime tal cual.', "Si lo es, escríbala como 25/04/2026 18:30."]
  pt: ['"{text}" não foi entendido como data ou hora e é impresso como está.', "Se for uma, escreva-a como 25/04/2026 18:30."]
not-a-number:
  severity: error
  en: ['"{text}" is not a whole number.', Write digits only.]
  es: ['"{text}" no es un número entero.', Escriba solo dígitos.]
  pt: ['"{text}" não é um número inteiro.', Escreva apenas algarismos.]
not-a-tick:
  severity: warning
  en: ['"{text}" is neither yes nor no, so nothing is ticked.', Write Yes or No.]
  es: ['"{text}" no es sí ni no, así que no se marca nada.', Escriba Sí o No.]
  pt: ['"{text}" não é sim nem não, e nada é marcado.', Escreva Sim ou Não.]
unknown-word:
  severity: warning
  en: ['"{text}" is not one of the choices, so its box is not ticked.', "Use one of these: {known}."]
  es: ['"{text}" no es una de las opciones, así que su casilla no se marca.', "Use una de estas: {known}."]
  pt: ['"{text}" não é uma das opções, e sua caixa não é marcada.', "Use uma destas: {known}."]
several-choices:
  severity: warning
  en: ["More than one choice is marked ({text}), so no box is ticked.", Leave just one.]
  es: ["Hay más de una opción marcada ({text}), así que no se marca ninguna casilla.", Deje solo una.]
  pt: ["Há mais de uma opção marcada ({text}), e nenhuma caixa é marcada.", Deixe apenas uma.]
bad-items:
  severity: warning
  en: ['"{text}" is not a list of the checklist''s item numbers, so it is not all ticked.', "Write numbers from 1 to {last}, as in 1-3, 5."]
  es: ['"{text}" no es una lista de números de la lista de verificación, así que no se marca todo.', "Escriba números del 1 al {last}, como 1-3, 5."]
  pt: ['"{text}" não é uma lista de números da lista de verificação, e nem tudo é marcado.', "Escreva números de 1 a {last}, como 1-3, 5."]
year-assumed:
  severity: note
  en: ['"{text}" has no year, and was taken as {day}.', "If that is wrong, type the year."]
  es: ['"{text}" no tiene año, y se tomó como {day}.', "Si no es así, escriba el año."]
  pt: ['"{text}" não tem ano, e foi entendido como {day}.', "Se não for isso, digite o ano."]
