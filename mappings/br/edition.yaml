format: 1
title: Brasil
based_on: ofda-pt
midnight: "24:00"
