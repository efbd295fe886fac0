group: ZOS
title: MVS initialization
messages:
  - id: ZOS0001
    text: The system is not running authorized
    explanation: >-
      It cannot work without authorization from the operating system, so startup is abandoned. Review that
      step of the installation.
  - id: ZOS0002
    text: Data set {dataSet} must have RECFM=U
    operands: [dataSet]
    explanation: >-
      Everything in COMPINIT and COMPLIB has to be a load library, with undefined record format. Startup
      is abandoned; correct the concatenation.
  - id: ZOS0003
    text: Program {program} abended with X'{abendCode}' when linked to
    operands: [program, abendCode]
    explanation: >-
      A program called by LINK during startup failed, and startup continues if it can. The abend code
      leads to the cause.
  - id: ZOS0004
    text: The JCL has no DD statement {ddName}
    operands: [ddName]
    explanation: >-
      Startup goes on without COMPINIT, but is abandoned without COMPLIB. Supply at least the COMPLIB
      statement.
  - id: ZOS0005
    text: '{ddName} could not be opened'
    operands: [ddName]
    explanation: >-
      Startup goes on if this is COMPINIT, and is abandoned if it is COMPLIB. The operating system
      normally writes messages that give the cause.
  - id: ZOS0006
    text: COMPLIB has an unrecoverable I/O error
    explanation: >-
      A load library in the COMPLIB concatenation could not be read. Check its data sets and their
      volumes.
  - id: ZOS0007
    text: Setting up ESTAE recovery gave return code {returnCode}
    operands: [returnCode]
    explanation: >-
      The main task could not establish its recovery routine, so startup is abandoned. Remove the cause
      that the code indicates, and start again.
  - id: ZOS0009
    text: "{operation} of UCB {device} ended with code X'{errorCode}'"
    operands: [operation, device, errorCode]
    explanation: >-
      DYNALLOC could not allocate or release the device; the code holds its error and information values.
      Usually the device is allocated already, or is not eligible for allocation.
