group: RES
title: Resident programs
messages:
  - id: RES0002
    issued: true
    text: Resident program {program} is in no library
    operands: [program]
    explanation: >-
      No COMPLIB folder had the module at startup, so it is not resident. Assemble it, and enter PGM LOAD.
      Until then each caller loads it into its own region.
  - id: RES0003
    text: Could not make {program} resident, LOAD code {returnCode}
    operands: [program, returnCode]
    explanation: >-
      The operating system's LOAD failed at startup with this return code. Link the program again and
      restart; until then each caller loads it into its own thread and abends when there is no room.
  - id: RES0004
    issued: true
    text: 'Could not make {program} resident: BLDL failed'
    operands: [program]
    explanation: >-
      Looking the program up in the library directory gave an error, so it was not loaded. Check the member
      and its library.
  - id: RES0005
    issued: true
    text: 'Could not make {program} resident: out of storage'
    operands: [program]
    explanation: >-
      The resident modules together may take 8 MB, and this one no longer fits. Keep fewer resident.
  - id: RES0006
    issued: true
    text: '{program} is now resident: {location} {reentrancy}'
    operands: [program, location, reentrancy]
    explanation: >-
      The program was loaded ABOVE or BELOW the 16 MB line, and a remark follows if it is not reentrant. A
      resident program has to be reentrant, because it abends when it stores into itself.
  - id: RES0007
    issued: true
    text: '{programCount} resident programs {location} take {kilobytes}K'
    operands: [programCount, location, kilobytes]
    explanation: >-
      Totals the resident programs, with one line for those below the 16 MB line and one for those above.
      The figures help in estimating how much storage the monitor needs.
  - id: RES0008
    text: '{program} is listed as resident twice'
    operands: [program]
    explanation: >-
      The startup parameters name the program more than once, and it was loaded only the first time. Delete
      the extra RESIDENTPAGE sysparm.
  - id: RES0011
    issued: true
    text: Expected LOAD, DELETE or REFRESH at '{input}'
    operands: [input]
    explanation: >-
      These are the only actions on a resident program, so the command was ignored. Enter it again with one
      of them.
  - id: RES0012
    issued: true
    text: Expected a program name at '{input}'
    operands: [input]
    explanation: >-
      A program name starts with a letter and has at most eight characters. The command was ignored.
  - id: RES0013
    issued: true
    text: '{program} is resident already'
    operands: [program]
    explanation: >-
      LOAD does not replace a resident program, so the command was ignored. Use REFRESH to bring in a new
      copy.
  - id: RES0015
    issued: true
    text: 'Resident program {program}: {action} done {details}'
    operands: [program, action, details]
    explanation: >-
      The operator's request was carried out. After a load or refresh, the details tell on which side of the
      16 MB line the program lies and whether it is reentrant.
  - id: RES0017
    issued: true
    text: 'Cannot load {program}: it is in no library'
    operands: [program]
    explanation: >-
      The command was ignored. Put the module in a COMPLIB folder, then repeat the command.
  - id: RES0019
    text: No storage for the control block of a resident program
    explanation: >-
      The monitor could not get a loaded program control block (LPCB), so the program was not loaded; it
      would hardly have fitted either. Allow spare storage for modules that are loaded while the system
      runs.
  - id: RES0020
    issued: true
    text: 'Cannot delete or refresh {program}: it is not resident'
    operands: [program]
    explanation: >-
      DELETE and REFRESH act only on resident programs, so the command was ignored. Check the name, or use
      LOAD.
  - id: RES0021
    text: '{program} is not among the resident programs'
    operands: [program]
    explanation: >-
      A request named a program that the resident program area does not hold, so there was nothing to act
      on.
  - id: RES0022
    text: Internal error in resident program handling (TTOCRP)
    explanation: >-
      The search for a resident program gave a return code that should not occur, and the request was ended.
      Report it to support with the exact command.
