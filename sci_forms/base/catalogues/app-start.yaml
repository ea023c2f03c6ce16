title:
  en: Start
  es: Inicio
  pt: Início
heading:
  en: Your incidents
  es: Sus incidentes
  pt: Seus incidentes
folder:
  en: "Working folder: {folder}"
  es: "Carpeta de trabajo: {folder}"
  pt: "Pasta de trabalho: {folder}"
none:
  en: There is no incident here yet
  es: Aún no hay ningún incidente
  pt: Ainda não há nenhum incidente
none-hint:
  en: Create a workbook and fill it in Excel. Each time that you save, you see the plan here. To try it, start with the example.
  es: Cree un libro y llénelo en Excel. Cada vez que guarde, verá aquí el plan. Para probar, empiece con el ejemplo.
  pt: Crie uma planilha e preencha-a no Excel. Sempre que salvar, você verá o plano aqui. Para experimentar, comece com o exemplo.
search:
  en: Search by name
  es: Buscar por nombre
  pt: Buscar pelo nome
join:
  en: My incident is in several files
  es: Mi incidente está en varios archivos
  pt: Meu incidente está em vários arquivos
open-together:
  en: Open them together
  es: Abrirlos juntos
  pt: Abrir juntos
drop:
  en: Drop files here, or click to choose them
  es: Suelte archivos aquí, o haga clic para elegirlos
  pt: Solte arquivos aqui, ou clique para escolhê-los
drop-hint:
  en: Workbooks, maps and annexes. They are copied into the working folder.
  es: Libros de Excel, mapas y anexos. Se copian a la carpeta de trabajo.
  pt: Planilhas, mapas e anexos. Eles são copiados para a pasta de trabalho.
taken:
  en: "{name} is now in the working folder."
  es: "{name} ya está en la carpeta de trabajo."
  pt: "{name} já está na pasta de trabalho."
taken-hint:
  en: "From now on, edit this copy: the plan does not follow the original."
  es: "Desde ahora edite esta copia: el plan no sigue al original."
  pt: "De agora em diante, edite esta cópia: o plano não acompanha o original."
see-plan:
  en: See its plan
  es: Ver su plan
  pt: Ver o plano
new:
  en: New incident
  es: Nuevo incidente
  pt: Novo incidente
name:
  en: Name of the workbook
  es: Nombre del libro
  pt: Nome da planilha
name-example:
  en: For example, North hill fire
  es: Por ejemplo, Incendio cerro Norte
  pt: Por exemplo, Incêndio morro Norte
edition:
  en: Edition of the forms
  es: Edición de los formularios
  pt: Edição dos formulários
own-editions:
  en: Your agency's
  es: De su institución
  pt: Da sua instituição
built-in-editions:
  en: Included
  es: Incluidas
  pt: Incluídas
content:
  en: Start with
  es: Empezar con
  pt: Começar com
empty:
  en: An empty one
  es: Un libro vacío
  pt: Uma vazia
empty-hint:
  en: For your incident
  es: Para su incidente
  pt: Para seu incidente
example:
  en: An example
  es: Un ejemplo
  pt: Um exemplo
example-hint:
  en: With made-up data
  es: Con datos ficticios
  pt: Com dados fictícios
choose-forms:
  en: Choose which forms it has
  es: Elegir qué formularios incluye
  pt: Escolher quais formulários inclui
no-form:
  en: Tick at least one form.
  es: Marque al menos un formulario.
  pt: Marque pelo menos um formulário.
create:
  en: Create the workbook
  es: Crear el libro
  pt: Criar a planilha
