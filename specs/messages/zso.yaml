group: ZSO
title: SYSLOG and SYSLST support
messages:
  - id: ZSO0001
    text: The EXCP has a bad CCB or CCW address
    explanation: >-
      A request for SYSLOG or SYSLST points to no valid control block or channel command, and the program
      is cancelled with a dump. Check how it sets up the EXCP.
  - id: ZSO0002
    text: A CCW has a bad data address
    explanation: >-
      A channel command for SYSLOG or SYSLST points to data at an invalid location, and the program is
      cancelled with a dump. Check the CCWs of its EXCP requests.
  - id: ZSO0003
    text: This EXCP is faulty or forbidden
    explanation: >-
      The program made a request for SYSLOG or SYSLST that cannot be honored, and is cancelled with a
      dump. Review its EXCP calls to those units.
  - id: ZSO0004
    text: The printout for SYSLST could not be opened
    explanation: >-
      PSOPEN failed while a write to SYSLST was being handled, and the program is cancelled with a dump.
      Review its requests for that output.
  - id: ZSO0005
    text: A line could not be added to the printout for SYSLST
    explanation: >-
      PSPUT failed while a write to SYSLST was being handled, and the program is cancelled with a dump.
      Review its requests for that output.
