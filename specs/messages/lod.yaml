group: LOD
title: Program linkage
messages:
  - id: LOD0001
    issued: true
    text: A program linkage call was given a bad address
    explanation: >-
      The parameter list of a load, link, transfer or delete request holds an unusable address, and
      the program ends with a dump. Register 1 points to the list, whose first word must address the
      program name; for the SVC forms the second word must be X'80000000'.
  - id: LOD0002
    issued: true
    text: 'The XCTL parameter list could not be copied: no storage'
    explanation: >-
      XCTL and COXCTL copy the caller's parameter list into the general buffer pool, which had no
      room, so the program ends with a dump. Review the storage given to that pool.
  - id: LOD0003
    text: The caller's saved PSW was damaged before the return to it
    explanation: >-
      A program entered by LINK, XCTL, COLINK or COXCTL overwrote the thread storage that holds its
      caller's state. It ends with a dump; look there for the stray store.
  - id: LOD0004
    issued: true
    text: Exit ULSRPSFS does not let {program} load {module}
    operands: [program, module]
    explanation: >-
      The site's ULSRPSFS exit vetoed a LOAD, LINK or XCTL, or the matching COLOAD, COLINK or
      COXCTL. The requesting program ends with a dump; the exit's rules decide who may load the
      module.
