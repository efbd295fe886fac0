group: ZEI
title: SETEID function
messages:
  - id: ZEI0001
    issued: true
    text: The EID passed to SETEID lies outside the program's storage
    explanation: >-
      The program abends with an online dump. There, R1 addresses the SETEID parameter list, whose second
      word is the faulty address of the EID code.
