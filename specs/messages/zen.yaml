group: ZEN
title: ENQ operator command
messages:
  - id: ZEN0001
    text: '{enqueueDetails}'
    operands: [enqueueDetails]
    explanation: >-
      The ENQ command writes one such line for each outstanding enqueue, under the headings of ZEN0006.
  - id: ZEN0003
    text: U2ENQL could not be loaded
    explanation: >-
      The ENQ command depends on this module, and ends without it. Put it in one of the COMPLIB libraries.
  - id: ZEN0004
    text: The list of enqueues is complete
    explanation: >-
      This is the last line of the answer to an ENQ command.
  - id: ZEN0005
    text: The ENQ command has bad parameters
    explanation: >-
      Nothing was listed. Check the syntax of the command, and enter it again.
  - id: ZEN0006
    text: User ID  LU name  Task ID  S/T Major    Minor
    explanation: >-
      Heads the ZEN0001 lines. The columns give the holder of the enqueue, its logical unit and task, the
      scope and type, the 8-byte major name, and up to 31 bytes of the minor name.
