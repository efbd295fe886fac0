group: SVC
title: Supervisor call emulation
messages:
  - id: SVC0001
    text: The program issued an SVC that is not emulated
    explanation: >-
      The monitor has no emulation for this supervisor call, so the program abends with a dump, whose PSW
      points just past the SVC. If the call was not intended, look for a stray branch or for code that was
      overwritten.
  - id: SVC0002
    issued: true
    text: DEVTYPE was given an address outside the thread
    explanation: >-
      Register 0 or 1 held a parameter address beyond the program's thread when it issued the DEVTYPE SVC.
      The program abends with a dump; correct the addresses that it passes.
