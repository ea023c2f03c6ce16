not-listed:
  severity: warning
  en: ['"{text}" is not in the list of "{label}", and prints as typed.', "Use one of: {known}."]
  es: ['"{text}" no está en la lista de "{label}" y se imprime tal cual.', "Use una de estas opciones: {known}."]
  pt: ['"{text}" não está na lista de "{label}" e é impresso como está.', "Use uma destas opções: {known}."]
own-state:
  severity: warning
  en: ['"{text}" is this PDF''s own name for {meant}, and was taken to mean that.', 'If that is right, write "/{text}". If not, write the other option''s label, or nothing for an empty box.']
  es: ['"{text}" es el nombre que este PDF da a {meant}, y así se tomó.', 'Si es correcto, escriba "/{text}". Si no, escriba el título de la otra opción, o nada para dejar la casilla vacía.']
  pt: ['"{text}" é o nome que este PDF dá a {meant}, e assim foi entendido.', 'Se estiver certo, escreva "/{text}". Se não, escreva o título da outra opção, ou nada para deixar a caixa vazia.']
unprinted:
  severity: warning
  en: ['"{key}" is a hidden field or a button of the PDF, so its value is not printed.', "Leave it empty, or put the value in a field that shows."]
  es: ['"{key}" es un campo oculto o un botón del PDF, así que su valor no se imprime.', "Déjelo vacío o ponga el valor en un campo visible."]
  pt: ['"{key}" é um campo oculto ou um botão do PDF, e seu valor não é impresso.', "Deixe-o vazio ou ponha o valor em um campo visível."]
replaced:
  severity: note
  en: ['"{label}" comes already filled on this form, and your value replaces what it shows.', Leave it empty to keep what it shows.]
  es: ['"{label}" ya viene lleno en este formulario, y su valor reemplaza lo que muestra.', Déjelo vacío para conservar lo que muestra.]
  pt: ['"{label}" já vem preenchido neste formulário, e o seu valor substitui o que ele mostra.', Deixe-o vazio para manter o que ele mostra.]
rows-and-cells:
  severity: error
  en: ['"{key}" is a cell of the table "{table}", whose rows are given at {other}.', "Give the table either as rows or cell by cell."]
  es: ['"{key}" es una celda de la tabla "{table}", cuyas filas están en {other}.', "Escriba la tabla por filas o celda por celda, no de las dos formas."]
  pt: ['"{key}" é uma célula da tabela "{table}", cujas linhas estão em {other}.', "Escreva a tabela por linhas ou célula por célula, não das duas formas."]
scripts:
  severity: warning
  en: ["The PDF calculates these fields with scripts, which are not run: {keys}.", Type their values in your data.]
  es: ["El PDF calcula estos campos con scripts, que no se ejecutan: {keys}.", Escriba sus valores en los datos.]
  pt: ["O PDF calcula estes campos com scripts, que não são executados: {keys}.", Digite os valores deles nos dados.]
script:
  severity: warning
  en: ['The PDF calculates "{key}" with a script, which is not run, so it stays empty.', Type its value.]
  es: ['El PDF calcula "{key}" con un script, que no se ejecuta, así que queda vacío.', Escriba su valor.]
  pt: ['O PDF calcula "{key}" com um script, que não é executado, por isso fica vazio.', Digite o valor.]
not-calculated:
  severity: warning
  en: ['"{key}" stays empty: it is calculated from {of}, and one of them is missing, is no clear number, or has more rows than the page.', "Write numbers without a thousands mark, as in 1500 or 1.5, or type the result."]
  es: ['"{key}" queda vacío: se calcula con {of}, y alguno falta, no es un número claro o tiene más filas que la página.', "Escriba los números sin separador de miles, como 1500 o 1.5, o escriba el resultado."]
  pt: ['"{key}" fica vazio: é calculado com {of}, e algum deles falta, não é um número claro ou tem mais linhas que a página.', "Escreva os números sem separador de milhar, como 1500 ou 1,5, ou digite o resultado."]
