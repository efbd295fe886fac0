group: ZSP
title: Program check exits and spool space
messages:
  - id: ZSP0001
    issued: true
    text: SPIE or STXIT PC was given bad addresses
    explanation: >-
      The parameter list contains an invalid address, and the program abends with a dump. For SPIE, R1
      should address the PICA.
  - id: ZSP0002
    issued: true
    text: The SPIE or STXIT PC exit resumes at a bad address
    explanation: >-
      The place where the program is to continue lies outside the thread or the machine. It is cancelled
      with a dump; check the address that the exit leaves.
  - id: ZSP0003
    text: The abend exit behind SPIE could not be set or reset
    explanation: >-
      SPIE and ESPIE are emulated with ABEXIT, which failed, so the program abends with a dump. Storage
      may be short: try a larger thread, and report the error to support if that does not help.
  - id: ZSP0080
    text: Over 80% of the spool file is in use
    explanation: >-
      An early warning, while work goes on as usual. If you did not expect it, see ZSP0100 for what can
      fill the spool.
  - id: ZSP0090
    text: Over 90% of the spool file is in use
    explanation: >-
      Once it is full, no printout can be created until space is freed. See ZSP0100 for causes and
      remedies.
  - id: ZSP0100
    text: The spool file has no space left
    explanation: >-
      The program that was writing is ended, and its printout closed. Start any halted printers, or purge
      printouts, to free space. Then look for a looping program or a failed printer whose queue keeps
      growing, or enlarge the file.
