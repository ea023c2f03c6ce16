no-number:
  severity: warning
  en: ['"{label}" is empty here, so a total leaves this row out and prints with "+ ?".', "Type the number, or 0."]
  es: ['Aquí falta "{label}", así que un total deja fuera esta fila y se imprime con "+ ?".', "Escriba el número, o 0."]
  pt: ['Aqui falta "{label}", então um total deixa esta linha de fora e sai com "+ ?".', "Digite o número, ou 0."]
not-a-number:
  severity: warning
  en: ['"{label}" is not one whole number here, so a total leaves this row out and prints with "+ ?".', "Type just the number, such as 4, and put the rest in the notes."]
  es: ['Aquí "{label}" no es un solo número entero, así que un total deja fuera esta fila y se imprime con "+ ?".', "Escriba solo el número, como 4, y ponga lo demás en las observaciones."]
  pt: ['Aqui "{label}" não é um único número inteiro, então um total deixa esta linha de fora e sai com "+ ?".', "Digite só o número, como 4, e ponha o resto nas observações."]
no-key:
  severity: warning
  en: ['"{label}" is not known for this row, so a count leaves it out and prints with "+ ?".', Complete it.]
  es: ['No se conoce "{label}" de esta fila, así que una cuenta la deja fuera y se imprime con "+ ?".', Complete ese dato.]
  pt: ['Não se conhece "{label}" desta linha, então uma contagem a deixa de fora e sai com "+ ?".', Complete esse dado.]
no-time:
  severity: warning
  en: ['"{label}" does not tell whether this row belongs to the period, so a count leaves it out and prints with "+ ?".', Type its date and time.]
  es: ['"{label}" no dice si esta fila es del periodo, así que una cuenta la deja fuera y se imprime con "+ ?".', Escriba su fecha y hora.]
  pt: ['"{label}" não diz se esta linha é do período, então uma contagem a deixa de fora e sai com "+ ?".', Digite a data e a hora.]
one-operation:
  severity: error
  en: ["{path} must say in one way how it is worked out.", "Give it exactly one of these: {known}."]
  es: ["{path} debe decir de una sola manera cómo se calcula.", "Dele exactamente una de estas claves: {known}."]
  pt: ["{path} deve dizer de uma só maneira como é calculado.", "Dê a ele exatamente uma destas chaves: {known}."]
needless-key:
  severity: error
  en: ['"{key}" does nothing beside "{other}".', "Remove one of them, or work the value out in two steps."]
  es: ['"{key}" no hace nada junto a "{other}".', "Quite una de las dos, o calcule el valor en dos pasos."]
  pt: ['"{key}" não faz nada junto de "{other}".', "Remova uma das duas, ou calcule o valor em dois passos."]
wrong-kind:
  severity: error
  en: ['"{path}" is not the kind of value that is needed here.', "count and list take a list; sum and take, a list and one of its values, such as resources.people; add and subtract, numbers; during and until, a date and time."]
  es: ['"{path}" no es la clase de valor que se necesita aquí.', "count y list llevan una lista; sum y take, una lista y uno de sus valores, como resources.people; add y subtract, números; during y until, una fecha y hora."]
  pt: ['"{path}" não é o tipo de valor necessário aqui.', "count e list levam uma lista; sum e take, uma lista e um de seus valores, como resources.people; add e subtract, números; during e until, uma data e hora."]
circular:
  severity: error
  en: ["{path} is worked out from itself.", Give it a name that differs from those of the values that it uses.]
  es: ["{path} se calcula a partir de sí mismo.", Dele un nombre distinto al de los valores que usa.]
  pt: ["{path} é calculado a partir de si mesmo.", Dê a ele um nome diferente dos valores que usa.]
confidential-warning:
  severity: error
  en: ["The warning of {path} would tell confidential data.", Let it use only counts.]
  es: ["La advertencia de {path} revelaría datos confidenciales.", Haga que use solo cuentas.]
  pt: ["O aviso de {path} revelaria dados confidenciais.", Faça com que use só contagens.]
