programs:
  - source: LINE.asm
  - source: PAGE.asm
  - source: STREAM.asm
  - source: FORM.asm
  - source: UPDATE.asm
  - source: FORMF2.asm
  - source: WAITER.asm
  - source: LOOP.asm
