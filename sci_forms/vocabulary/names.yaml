# How people shorten the names of units and of people. Words are written without accents.

# A short form, and the words that it stands for.
short:
  div: division
  divisao: division
  gpo: grupo
  grp: grupo
  gr: grupo
  ft: fuerza tarea
  sec: seccion
  secc: seccion
  secao: seccion
  brig: brigada
  nte: norte
  ote: oriente
  pte: poniente

# These link the words of a name. A single letter never does, since it may be the name: "División A".
links: de del la las los el da das do dos

# Ranks and titles, which are no part of a person's name.
titles: >-
  cap cpt capitan capitao tte ten teniente tenente subtte subteniente subtenente cmte cmdte cdte cmt comandante
  cnel cel coronel tcnel tc mayor maj major sgto sgt sargento cabo cb sd soldado bro bombero bombeiro bm oficial
  dr dra doctor doctora doutor doutora lic licda ing eng arq prof sr sra srta don dona tum enf

# Alone as a position, these mean the leader of whatever unit is named beside them.
leaders: >-
  supervisor supervisora sup lider jefe jefa chefe coordinador coordinadora coordenador coordenadora director directora
  diretor diretora encargado encargada encarregado encarregada responsable responsavel leader chief
