programs:
  - source: STOCK.asm
  - source: STCKF2.asm
  - source: STOCKTS.ts
files:
  STOCK:
    dataSet: TUTORIAL.STOCK
    access: [retrieve, update, add]
    define: define.txt
