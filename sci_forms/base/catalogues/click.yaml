aborted:
  en: "Aborted!"
  es: Cancelado.
  pt: Cancelado.
missing-command:
  en: Missing command.
  es: Falta el comando.
  pt: Falta o comando.
options:
  en: Options
  es: Opciones
  pt: Opções
commands:
  en: Commands
  es: Comandos
  pt: Comandos
usage:
  en: "Usage:"
  es: "Uso:"
  pt: "Uso:"
required:
  en: required
  es: obligatorio
  pt: obrigatório
default:
  en: "default: {default}"
  es: "predeterminado: {default}"
  pt: "padrão: {default}"
extra-argument:
  en: "Got unexpected extra argument ({args})"
  es: "Sobra un argumento ({args})"
  pt: "Há um argumento a mais ({args})"
extra-arguments:
  en: "Got unexpected extra arguments ({args})"
  es: "Sobran argumentos ({args})"
  pt: "Há argumentos a mais ({args})"
did-you-mean:
  en: "Did you mean {possibility}?"
  es: "¿Quiso decir {possibility}?"
  pt: "Você quis dizer {possibility}?"
did-you-mean-one-of:
  en: "(Did you mean one of: {possibilities}?)"
  es: "(¿Quiso decir una de estas: {possibilities}?)"
  pt: "(Você quis dizer uma destas: {possibilities}?)"
missing-argument:
  en: Missing argument
  es: Falta el argumento
  pt: Falta o argumento
missing-option:
  en: Missing option
  es: Falta la opción
  pt: Falta a opção
invalid-value-for:
  en: "Invalid value for {param_hint}: {message}"
  es: "Valor no válido para {param_hint}: {message}"
  pt: "Valor inválido para {param_hint}: {message}"
invalid-value:
  en: "Invalid value: {message}"
  es: "Valor no válido: {message}"
  pt: "Valor inválido: {message}"
error:
  en: "Error: {message}"
  es: "Error: {message}"
  pt: "Erro: {message}"
try-help:
  en: "Try '{command} {option}' for help."
  es: "Use '{command} {option}' para ver la ayuda."
  pt: "Use '{command} {option}' para ver a ajuda."
no-such-option:
  en: "No such option {name!r}."
  es: "No existe la opción {name!r}."
  pt: "A opção {name!r} não existe."
no-such-command:
  en: "No such command {name!r}."
  es: "No existe el comando {name!r}."
  pt: "O comando {name!r} não existe."
takes-no-value:
  en: "Option {name!r} does not take a value."
  es: "La opción {name!r} no lleva valor."
  pt: "A opção {name!r} não aceita valor."
requires-argument:
  en: "Option {name!r} requires an argument."
  es: "La opción {name!r} necesita un valor."
  pt: "A opção {name!r} precisa de um valor."
choose-from:
  en: "Choose from:\n\t{choices}"
  es: "Elija entre:\n\t{choices}"
  pt: "Escolha entre:\n\t{choices}"
not-one-of:
  en: "{value!r} is not one of {choices}."
  es: "{value!r} no es uno de estos: {choices}."
  pt: "{value!r} não é um destes: {choices}."
out-of-range:
  en: "{value} is not in the range {range}."
  es: "{value} está fuera del intervalo {range}."
  pt: "{value} está fora do intervalo {range}."
not-a-number:
  en: "{value!r} is not a valid {number_type}."
  es: "{value!r} no es un número válido."
  pt: "{value!r} não é um número válido."
