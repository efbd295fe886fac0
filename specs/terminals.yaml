# The 3270 family: screen models, attention keys, colours and highlighting.

# The alternate screen size of each model. The default size is 24 by 80 on all of them.
models:
  - { model: 2, rows: 24, columns: 80 }
  - { model: 3, rows: 32, columns: 80 }
  - { model: 4, rows: 43, columns: 80 }
  - { model: 5, rows: 27, columns: 132 }

# `code` is the attention identifier (AID). `sends` is what follows it: the cursor and the modified
# fields, the cursor and only their addresses, or nothing.
attentionKeys:
  - { name: ENTER, code: 0x7D, sends: fields }
  - { name: CLEAR, code: 0x6D, sends: nothing }
  - { name: PA1, code: 0x6C, sends: nothing }
  - { name: PA2, code: 0x6E, sends: nothing }
  - { name: PA3, code: 0x6B, sends: nothing }
  - { name: PF1, code: 0xF1, sends: fields }
  - { name: PF2, code: 0xF2, sends: fields }
  - { name: PF3, code: 0xF3, sends: fields }
  - { name: PF4, code: 0xF4, sends: fields }
  - { name: PF5, code: 0xF5, sends: fields }
  - { name: PF6, code: 0xF6, sends: fields }
  - { name: PF7, code: 0xF7, sends: fields }
  - { name: PF8, code: 0xF8, sends: fields }
  - { name: PF9, code: 0xF9, sends: fields }
  - { name: PF10, code: 0x7A, sends: fields }
  - { name: PF11, code: 0x7B, sends: fields }
  - { name: PF12, code: 0x7C, sends: fields }
  - { name: PF13, code: 0xC1, sends: fields }
  - { name: PF14, code: 0xC2, sends: fields }
  - { name: PF15, code: 0xC3, sends: fields }
  - { name: PF16, code: 0xC4, sends: fields }
  - { name: PF17, code: 0xC5, sends: fields }
  - { name: PF18, code: 0xC6, sends: fields }
  - { name: PF19, code: 0xC7, sends: fields }
  - { name: PF20, code: 0xC8, sends: fields }
  - { name: PF21, code: 0xC9, sends: fields }
  - { name: PF22, code: 0x4A, sends: fields }
  - { name: PF23, code: 0x4B, sends: fields }
  - { name: PF24, code: 0x4C, sends: fields }
  - { name: SELECT, code: 0x7E, sends: addresses }

# A 3279 has blue to white; emulators have them all.
colors:
  - { name: default, code: 0x00 }
  - { name: neutralBlack, code: 0xF0 }
  - { name: blue, code: 0xF1 }
  - { name: red, code: 0xF2 }
  - { name: pink, code: 0xF3 }
  - { name: green, code: 0xF4 }
  - { name: turquoise, code: 0xF5 }
  - { name: yellow, code: 0xF6 }
  - { name: white, code: 0xF7 }
  - { name: black, code: 0xF8 }
  - { name: deepBlue, code: 0xF9 }
  - { name: orange, code: 0xFA }
  - { name: purple, code: 0xFB }
  - { name: paleGreen, code: 0xFC }
  - { name: paleTurquoise, code: 0xFD }
  - { name: grey, code: 0xFE }
  - { name: brightWhite, code: 0xFF }

highlights:
  - { name: default, code: 0x00 }
  - { name: normal, code: 0xF0 }
  - { name: blink, code: 0xF1 }
  - { name: reverse, code: 0xF2 }
  - { name: underscore, code: 0xF4 }
  - { name: intensify, code: 0xF8 }
