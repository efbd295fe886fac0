group: ZJ3
title: JES3 interface
messages:
  - id: ZJ30001
    text: The JES3 data set UQJ3JOBS could not be opened
    explanation: >-
      Startup continues, but UQ functions that need it are refused with UQZ0003. Make sure that the
      startup procedure has a DD statement for UQJ3JOBS.
  - id: ZJ30002
    text: Reading the JES3 data set failed
    explanation: >-
      UQ functions that need it are refused with UQZ0003 from now on. The hardware is the likely cause; if
      the data set stays unusable, allocate it again.
  - id: ZJ30003
    text: Writing a command to the JES3 data set failed
    explanation: >-
      UQ functions that use its command part are refused from now on. The hardware is the likely cause; if
      the data set stays unusable, allocate it again.
  - id: ZJ30010
    text: The JES3 interface module {module} could not be loaded
    operands: [module]
    explanation: >-
      The interface does not start, and UQ functions that need it are refused. The module on the SERVER
      statement, by default JES3SERV, must be in the COMPINIT libraries.
  - id: ZJ30011
    text: The JES3 interface module name has a bad length
    explanation: >-
      The interface does not start, and UQ functions that need it are refused. On the SERVER statement,
      give a name of letters and digits that starts with a letter and fits the 8-character limit.
  - id: ZJ30013
    text: The JES3 interface is ready
    explanation: >-
      The JES3 server has started without error.
  - id: ZJ30014
    text: 'The JES3 interface did not start: RC {returnCode}, reason {reasonCode}'
    operands: [returnCode, reasonCode]
    explanation: >-
      UQ functions that need it are refused. Code 8 means that this is no JES3 system, and 16 that the
      interface was initialized before.
  - id: ZJ30015
    text: The JES3 interface has ended
    explanation: >-
      The JES3 server has shut down without error.
  - id: ZJ30016
    text: 'The JES3 interface did not end: RC {returnCode}'
    operands: [returnCode]
    explanation: >-
      Shutting down the JES3 server failed with the code shown.
  - id: ZJ30019
    text: The JES3 interface has been refreshed
    explanation: >-
      A refresh of the JES3 server succeeded.
  - id: ZJ30020
    text: 'Refreshing the JES3 interface failed: RC {returnCode}'
    operands: [returnCode]
    explanation: >-
      The JES3 server could not carry out the refresh, and gave the code shown.
  - id: ZJ30022
    text: The JES3 server has no status command
    explanation: >-
      It cannot report its status, so the command was ignored.
