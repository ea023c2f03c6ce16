# How to print characters that the built-in font lacks. A font given with --font comes before these.

# Symbols, mostly from phones, and what prints in their place.
substitutes:
  "✔✅🗸🗹": "✓"
  "✗✘✕✖❌❎☒🗙🗴": "x"
  "⬜□◻": "☐"
  "⬛◼▪◾": "■"
  "➡➔➜⇒": "→"
  "⬅⇐": "←"
  "⬆": "↑"
  "⬇": "↓"
  "❗❕": "!"
  "❓❔": "?"
  "➕": "+"
  "➖˗": "-"
  "\u20e3": ""  # the keycap around a digit

# Letters of American languages that are made from another.
#   bar    a stroke across it, at this share of its height
#   slash  a stroke through it
#   flip   `across` mirrors it, and `round` turns it upside down
#   tall   it is stretched downwards, to this many times its height
#   pad    room added on each side, as a share of the type size
letters:
  Ɨ: {base: I, bar: 0.5, pad: 0.035}
  Ʉ: {base: U, bar: 0.55, pad: 0.015}
  Ǥ: {base: G, bar: 0.25}
  Ɉ: {base: J, bar: 0.55}
  ɉ: {base: j, bar: 0.5, pad: 0.025}
  Ɵ: {base: O, bar: 0.5}
  Ƶ: {base: Z, bar: 0.5}
  ƶ: {base: z, bar: 0.5}
  Ƚ: {base: L, bar: 0.55}
  ƚ: {base: l, bar: 0.55, pad: 0.025}
  Ᵽ: {base: P, bar: 0.22}
  ᵽ: {base: p, bar: 0.62}
  Ⱥ: {base: A, slash: true}
  ⱥ: {base: a, slash: true}
  Ȼ: {base: C, slash: true}
  ȼ: {base: c, slash: true}
  Ɇ: {base: E, slash: true}
  ɇ: {base: e, slash: true}
  Ꞹ: {base: U, slash: true}
  ꞹ: {base: u, slash: true}
  Ǝ: {base: E, flip: across}
  Ɛ: {base: З, flip: across}  # from the Cyrillic letter
  Ɔ: {base: C, flip: round}
  Ʌ: {base: V, flip: round}
  ǝ: {base: ə}
  Ɂ: {base: ʔ}
  ɂ: {base: ʔ}
  Ꞌ: {base: "'", tall: 1.7}
  ꞌ: {base: "'", tall: 1.15}
  ꞉: {base: ":"}
  ꞊: {base: "="}
  ʺ: {base: ″}
  # The overlays with which a barred letter is typed on keyboards that lack it.
  "\u0335": {base: "", bar: 0.5}
  "\u0336": {base: "", bar: 0.5}
  "\u0337": {base: "", slash: true}
  "\u0338": {base: "", slash: true}
