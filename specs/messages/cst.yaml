group: CST
title: Common storage
messages:
  - id: CST0001
    issued: true
    text: The CSCB lies outside the program's storage
    explanation: >-
      A COMSTOR call gave a bad address for its control block, and the program ends with a dump.
      That address is the first word of the list at register 1.
