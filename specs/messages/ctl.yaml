group: CTL
title: System control utility (UCTRL)
messages:
  - id: CTL0001
    issued: true
    text: That key does nothing in UCTRL
    explanation: >-
      The PF or PA key that was pressed has no function assigned here.
  - id: CTL0002
    issued: true
    text: UCTRL has no such function
    explanation: >-
      Choose one of the function codes shown on the main menu.
  - id: CTL0003
    issued: true
    text: What follows the asterisk is not a program name
    explanation: >-
      UCTRL reads a leading asterisk as a request to switch to another program. Correct the name or
      remove the asterisk.
  - id: CTL0004
    text: 'UCTRL cannot print: PSOPEN returned {returnCode}'
    operands: [returnCode]
    explanation: >-
      The printout could not be opened, and UCTRL ends with a dump. The description of PSOPEN
      explains the code.
  - id: CTL0006
    issued: true
    text: Console messages are not being recorded
    explanation: >-
      The table that keeps them was never allocated, which is the case when the WTOBUFFERS sysparm
      is 0.
  - id: CTL0008
    issued: true
    text: Give the name or number of an existing terminal
    explanation: >-
      The status display needs a terminal as its operand, and none was found.
  - id: CTL0010
    issued: true
    text: You may not enter operator commands
    explanation: >-
      Only control users can do so from UCTRL, unless the site has turned on APPLYMOD 6. Ask the
      administrator if you need the right.
  - id: CTL0011
    issued: true
    text: Shutdown was not confirmed and will not take place
    explanation: >-
      EOJ entered in UCTRL takes effect only when its confirmation prompt is answered. Enter it
      again if you meant it.
  - id: CTL0012
    text: 'The command was not issued: no buffer is free'
    explanation: >-
      The general buffer pool had no room for the operator command. The system programmer should
      review its size.
  - id: CTL0013
    issued: true
    text: To shut down system <{installationId}>, type its job name
    operands: [installationId]
    explanation: >-
      UCTRL asks this before it carries out EOJ. Confirming stops the system named at once;
      declining leaves it running.
  - id: CTL0015
    text: That buffer pool has been removed
    explanation: >-
      The fixed buffer pool in question was deleted, so it has no figures to show.
  - id: CTL0016
    text: UCTRL knows no buffer pool of that name
    explanation: >-
      Statistics exist for the general, VSAM, VTAM, debug and COMSTOR pools. Enter one of those in
      the option field.
  - id: CTL0017
    text: That buffer pool is not in use
    explanation: >-
      The system either does not need the pool or has already ended it, so there are no statistics.
  - id: CTL0018
    text: That buffer pool is being shut down
    explanation: >-
      Statistics cannot be gathered from a pool that is quiescing.
  - id: CTL0019
    text: The pool manager gave no statistics, RC={returnCode} FDBK={feedbackCode}
    operands: [returnCode, feedbackCode]
    explanation: >-
      The fixed buffer pool manager answered with a status that UCTRL did not expect. Unless other
      trouble in the system explains it, report both codes and what you did.
  - id: CTL0020
    text: UCTRL has no room to copy the console messages
    explanation: >-
      The table changes all the time, so it is browsed from a copy in the thread. The supplied
      region size is enough for a WTOBUFFERS of up to 100; beyond that, catalog UCTRL larger.
  - id: CTL0021
    text: This system has no COMSTOR pool
    explanation: >-
      No common storage was set aside at startup, so there are no statistics for it.
  - id: CTL0022
    text: DB2 support is not running in this system
    explanation: >-
      There are no DB2 statistics unless a startup parameter activates the DB2 server.
  - id: CTL0023
    issued: true
    text: No user matches that selection
    explanation: >-
      The user IDs given to narrow the UA display fit none of its entries.
  - id: CTL0024
    text: The chosen fields are {excessBytes} bytes too wide for the line
    operands: [excessBytes]
    explanation: >-
      The UA printout cannot hold all of them, and the field menu is shown again. Choose fewer, and
      print the rest in a second run.
  - id: CTL0025
    issued: true
    text: There are no servers to show
    explanation: >-
      No server is active in this system. Servers are set up by sysparms at startup.
  - id: CTL0026
    text: The date is not in the expected form
    explanation: >-
      The HC function could not read the date. Type it again in the proper format.
  - id: CTL0027
    text: That partition is not valid
    explanation: >-
      The HC function cannot use the partition given. Enter the right one.
  - id: CTL0028
    text: The table for the hardcopy file was not found
    explanation: >-
      UCTRL needs that table to carry out an HC request.
  - id: CTL0029
    text: This hardcopy file cannot be used
    explanation: >-
      The HC function found that the hardcopy file is not one it supports.
  - id: CTL0030
    text: A shared copy of {program} is in the {area}
    operands: [program, area]
    explanation: >-
      The FP function found the program in the link pack area or, on VSE, in the partition GETVIS
      area or the SVA. Every load uses that copy, except as APPLYMOD 60 provides.
  - id: CTL0031
    issued: true
    text: No thread group is called {threadGroup}
    operands: [threadGroup]
    explanation: >-
      Name an active thread group, or leave the name out to see the default one.
  - id: CTL0032
    text: Thread group {threadGroup} is not active at present
    operands: [threadGroup]
    explanation: >-
      A dormant group has nothing to show. Name an active one, or leave the name out for the default
      group.
  - id: CTL0033
    text: CMPRCM gave no information, rc={returnCode} fdbk={feedbackCode}
    operands: [returnCode, feedbackCode]
    explanation: >-
      An internal query failed and the request was dropped. Report both codes, the steps that led
      here and any related log messages.
  - id: CTL0034
    issued: true
    text: No processor group is called {processorGroup}
    operands: [processorGroup]
    explanation: >-
      Name an existing processor group, or leave the name out to see the default one.
  - id: CTL0035
    text: That processor group is not active at present
    explanation: >-
      The group is dormant. Name an active one, or leave the name out for the default group.
  - id: CTL0036
    text: CMTHCM gave no thread information, rc={returnCode} fdbk={feedbackCode}
    operands: [returnCode, feedbackCode]
    explanation: >-
      The internal query about threads failed. Check the log for errors, and report them with both
      codes and the steps that led here.
