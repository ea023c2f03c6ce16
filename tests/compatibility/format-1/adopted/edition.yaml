format: 1
title: adopted
based_on: ofda
