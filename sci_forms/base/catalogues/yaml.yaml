syntax:
  severity: error
  en: ["This line is not valid YAML: {text}", 'Check its indent and brackets, and put text that has ": " or "#" inside quotes.']
  es: ["Esta línea no es YAML válido: {text}", 'Revise la sangría y los corchetes, y ponga entre comillas el texto que lleve ": " o "#".']
  pt: ["Esta linha não é YAML válido: {text}", 'Confira o recuo e os colchetes, e ponha entre aspas o texto que tiver ": " ou "#".']
tab:
  severity: error
  en: [The line is indented with a tab., Use spaces.]
  es: [La línea tiene una tabulación como sangría., Use espacios.]
  pt: [A linha está recuada com tabulação., Use espaços.]
value-cut:
  severity: warning
  en: ['YAML does not take "{rest}" as part of the value, so that text was lost.', Put the whole value inside quotes.]
  es: ['YAML no toma "{rest}" como parte del valor, así que ese texto se perdió.', Ponga todo el valor entre comillas.]
  pt: ['O YAML não considera "{rest}" parte do valor, e esse texto se perdeu.', Ponha o valor inteiro entre aspas.]
needs-quotes:
  severity: error
  en: ["YAML cannot read {text} as text.", Put the whole value inside quotes.]
  es: ["YAML no puede leer {text} como texto.", Ponga todo el valor entre comillas.]
  pt: ["O YAML não consegue ler {text} como texto.", Ponha o valor inteiro entre aspas.]
several-documents:
  severity: error
  en: [A second document starts here., 'Remove the "---" line, or save each document as its own file.']
  es: [Aquí empieza un segundo documento., 'Quite la línea "---" o guarde cada documento en su propio archivo.']
  pt: [Aqui começa um segundo documento., 'Remova a linha "---" ou salve cada documento em seu próprio arquivo.']
too-deep:
  severity: error
  en: ["The data is nested more than {limit} levels deep.", Check the indents and brackets.]
  es: ["Los datos tienen más de {limit} niveles de anidación.", Revise las sangrías y los corchetes.]
  pt: ["Os dados têm mais de {limit} níveis de aninhamento.", Confira os recuos e os colchetes.]
too-large:
  severity: error
  en: ["The file expands to more than {values} values, uses more than {aliases} aliases, or its aliases repeat more than {repeated} values or {characters} characters.", "Split it, or write the values out."]
  es: ["El archivo se expande a más de {values} valores, usa más de {aliases} alias o sus alias repiten más de {repeated} valores o {characters} caracteres.", Divídalo o escriba los valores completos.]
  pt: ["O arquivo se expande para mais de {values} valores, usa mais de {aliases} aliases ou seus aliases repetem mais de {repeated} valores ou {characters} caracteres.", Divida-o ou escreva os valores por extenso.]
data-too-large:
  severity: error
  en: ["The data holds more than {values} values or {characters} characters.", Split it over several incidents.]
  es: ["Los datos tienen más de {values} valores o {characters} caracteres.", Divídalos en varios incidentes.]
  pt: ["Os dados têm mais de {values} valores ou {characters} caracteres.", Divida-os em vários incidentes.]
