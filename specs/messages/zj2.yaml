group: ZJ2
title: JES2 interface
messages:
  - id: ZJ20001
    text: JES2 is not running
    explanation: >-
      When the UQ interface was set up, JES2 was down or was not the primary job entry subsystem. Startup
      continues with most UQ functions off; restart the system once JES2 is primary.
  - id: ZJ20002
    text: '{module} was assembled for different JES2 control blocks'
    operands: [module]
    explanation: >-
      JES2 has changed since then, so startup continues with most UQ functions off. Assemble the module
      with the current JES2 macros and restart, or go back to the earlier JES2.
  - id: ZJ20003
    text: The JES2 checkpoint data set could not be read
    explanation: >-
      Startup continues with most UQ functions off. A real disk fault is less likely than a mismatch
      between JES2 and the control blocks assembled into TTHASP; remedy it as for ZJ20002.
  - id: ZJ20004
    text: "{function} of module {module} failed with reason X'{reasonCode}'"
    operands: [function, module, reasonCode]
    explanation: >-
      The module in the JES sysparm exists but could not be brought in, so startup continues without the
      JES2 interface. For BLDL the reason is the value of R0; for LOAD it is the abend code that was
      avoided.
  - id: ZJ20005
    text: COMPINIT does not hold the JES2 module {module}
    operands: [module]
    explanation: >-
      The module must be in the COMPINIT libraries, or in COMPLIB when there is no COMPINIT. Startup
      continues without the JES2 interface; add the module, or correct the JES sysparm.
  - id: ZJ20006
    text: The JES2 module {module} has wrong control block offsets
    operands: [module]
    explanation: >-
      Startup continues without the JES interface. Build the module again for the JES2 in use.
  - id: ZJ20010
    text: The interface module {module} could not be loaded
    operands: [module]
    explanation: >-
      The JES2 server does not start. The codes returned by BLDL and LOAD tell why.
  - id: ZJ20011
    text: The interface module name exceeds 8 characters
    explanation: >-
      The JES2 server does not start. Correct the name in its parameters.
  - id: ZJ20012
    text: Skipped a subsystem whose name is not 1 to 4 characters
    explanation: >-
      The server goes on with the next subsystem in its SERVER parameters, if there is one. Correct the
      name and try again.
  - id: ZJ20013
    text: The interface to subsystem {subsystem} is ready
    operands: [subsystem]
    explanation: >-
      The JES2 server has finished setting up its access to this subsystem.
  - id: ZJ20014
    text: 'The interface to {subsystem} did not start: RC {returnCode}, reason {reasonCode}'
    operands: [subsystem, returnCode, reasonCode]
    explanation: >-
      Requests for this subsystem will be told that JES2 is not active. With return code 08, reason 04
      means too little storage, 08 that XCOMJESC did not load, and 36 an unknown subsystem.
  - id: ZJ20015
    text: The interface to subsystem {subsystem} has ended
    operands: [subsystem]
    explanation: >-
      The JES2 server has closed its access to this subsystem without error.
  - id: ZJ20016
    text: 'The interface to {subsystem} did not end: RC {returnCode}, reason {reasonCode}'
    operands: [subsystem, returnCode, reasonCode]
    explanation: >-
      The codes are those of ZJ20014. The interface takes no new requests, may still hold storage and
      allocations, and cannot restart until it has ended. If users were still active, repeat the command
      after a few seconds.
  - id: ZJ20017
    text: The JES2 server has no command beginning {command}
    operands: [command]
    explanation: >-
      The operator command was ignored. Check its spelling and syntax.
  - id: ZJ20018
    text: The JES2 server command {command} needs valid parameters
    operands: [command]
    explanation: >-
      One is missing or wrong; it and all that follow it were ignored. Correct them and repeat the
      command.
  - id: ZJ20019
    text: The interface to subsystem {subsystem} has been refreshed
    operands: [subsystem]
    explanation: >-
      The refresh command succeeded, and the server's data about this JES2 is up to date.
  - id: ZJ20020
    text: 'Refreshing {subsystem} failed: RC {returnCode}, reason {reasonCode}'
    operands: [subsystem, returnCode, reasonCode]
    explanation: >-
      The server could not update its data about this JES2 subsystem. If the codes point to the
      installation, correct that and refresh again; otherwise report them to support.
  - id: ZJ20021
    text: Subsystem {subsystem}, version {version}, is {status} with {volumeCount} spool volumes
    operands: [subsystem, version, status, volumeCount]
    explanation: >-
      One line appears for each JES2 that the server knows, as ACTIVE, INACTIVE or ENDING; the last means
      that active users are delaying a stop. If the count of volumes is out of date, enter the REFR
      command.
  - id: ZJ20022
    text: The JES2 server has no active interface
    explanation: >-
      Answers the STAT command when there is no subsystem to report on.
