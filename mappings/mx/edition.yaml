format: 1
title: México, Protección Civil
based_on: ofda
