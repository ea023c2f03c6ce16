format: 1
title: México, incendios forestales
based_on: mx
date_format: dd/mm/yy
time_format: HHMM horas
positions:
  branch_director: Director de Rama
