group: USE
title: TULIB security prompts
messages:
  - id: USE0003
    text: Permit TULIB functions? Reply Y or N
    explanation: >-
      TULIB waits for the answer: Y lets it carry out its functions, and N forbids them.
  - id: USE0005
    text: Permit a VSAM file to be cataloged with PRIV? Reply Y or N
    explanation: >-
      TULIB has a CAT request for a VSAM DD name with the PRIV option, and waits. Y lets it go ahead, and
      N refuses it.
  - id: USE0006
    text: Permit a program to be cataloged with PV? Reply Y or N
    explanation: >-
      TULIB has a CAT request that would make a program privileged, and waits. Y lets it go ahead, and N
      refuses it.
  - id: USE0007
    text: Permit a PV program or file to be deleted? Reply Y or N
    explanation: >-
      TULIB has a DEL request for a privileged entry, and waits. Y lets it go ahead, and N refuses it.
