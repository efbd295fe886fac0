group: ENQ
title: Resource serialization
messages:
  - id: ENQ0001
    issued: true
    text: '{program} ended: it holds too many ENQs'
    operands: [program]
    explanation: >-
      One more ENQ or LOCK would pass the limit for a program, so it ends with a dump. A loop or
      recursion is the usual cause; if the need is real, raise the MAXENQS sysparm.
  - id: ENQ0002
    issued: true
    text: ENQ or DEQ was given a bad parameter list
    explanation: >-
      The list, or an address in it, lies outside the thread, or the ENQ uses the ECB= option on
      MVS. The program ends with a dump, in which register 1 points to the list.
  - id: ENQ0003
    text: "{program} ended: the system's ENQ table is full"
    operands: [program]
    explanation: >-
      Every ENQ is recorded so that it can be released after an abend, and no slot was left. Raise
      the ENQ-MAX sysparm.
  - id: ENQ0004
    text: '{program} ended: no storage to keep track of its ENQ'
    operands: [program]
    explanation: >-
      The general buffer pool had no free element, and ENQ handling cannot make a subpool grow. The
      program ends with a dump; enlarge the pool's allocation.
  - id: ENQ0005
    text: '{program} ended: internal fault in DEQ'
    operands: [program]
    explanation: >-
      The system met an impossible state while releasing a resource, and the program ends with a
      dump. Report it with the events that led up to it.
  - id: ENQ0006
    text: '{program} ended but {resource} was not released, RC={returnCode}'
    operands: [program, resource, returnCode]
    explanation: >-
      The system frees the ENQs that a program leaves behind, and this DEQ failed. A dump is taken
      and termination goes on; report it if the return code does not explain the failure.
