format: 1
title: USAID/OFDA, em português
language: pt-BR
paper: a4
