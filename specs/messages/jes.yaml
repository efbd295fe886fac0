group: JES
title: Job entry subsystem interface
messages:
  - id: JES0001
    text: The interface to JES failed to start
    explanation: >-
      The module chosen by the JES sysparm returned an error. Return code 8 abandons startup, while
      4 lets it continue without the interface.
  - id: JES0002
    text: The system runs without JES functions
    explanation: >-
      The JES sysparm is empty, or the interface failed as an earlier message reports. RJE and some
      UQ operations are unavailable.
  - id: JES0003
    text: The load library has no JES module '{module}'
    operands: [module]
    explanation: >-
      Startup continues without the interface. The name is TTJI followed by the value of the JES
      sysparm; supply the module or change the value, then restart when convenient.
  - id: JES0004
    text: JES module '{module}' could not be read
    operands: [module]
    explanation: >-
      Its load library has a permanent error, and startup continues without JES functions. Check and
      repair the libraries, then restart.
  - id: JES0005
    text: The module that submits jobs is missing
    explanation: >-
      The JES PUT/ENDREQ module is in none of the load libraries, so startup continues with the
      interface disabled. Add it to one of them.
  - id: JES0006
    text: The JES module failed to start with TCSLOG code '{code}'
    operands: [code]
    explanation: >-
      Its initialization routine returned this code, and the system runs without the interface.
      Quote the code when you report the problem.
