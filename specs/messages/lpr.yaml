group: LPR
title: Printing through LPR
messages:
  - id: LPR0001
    issued: true
    text: PSOPEN, PSPUT or PSCLOS was given a bad address
    explanation: >-
      A parameter lies outside the program's storage, and the program ends with a dump. There the
      PSW shows the call and register 1 points to its list.
  - id: LPR0002
    issued: true
    text: The PSCB is not valid, or has not been opened
    explanation: >-
      PSOPEN needs a well-formed control block, and must come before any PSPUT or PSCLOS on it. The
      program ends with a dump; with CALL or CM$CALL, the block is the second parameter of the list
      at register 1.
  - id: LPR0003
    issued: true
    text: 'The printout cannot be created: storage has run out'
    explanation: >-
      The buffer pools can grow no further, and the program is abended. Consider a larger region for
      the next run.
  - id: LPR0004
    text: LPR client {module} did not start, ATTACH returned {returnCode}
    operands: [module, returnCode]
    explanation: >-
      This module sends printouts to the LPD server or printer in the background. The failure is
      probably an internal fault, so report it with the code.
  - id: LPR0005
    text: Printing goes on without output driver {driver}
    operands: [driver]
    explanation: >-
      The driver did not load, most likely because no load library has it. If it was stored in a new
      extent, DISALLOW LOAD,REOPEN makes it visible.
  - id: LPR0006
    text: Unknown code {returnCode} from output driver {driver}; driver dropped
    operands: [returnCode, driver]
    explanation: >-
      The rest of the printout is produced without calling the driver. Correct the return code in
      the driver module.
