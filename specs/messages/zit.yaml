group: ZIT
title: TIBTAB initialization
messages:
  - id: ZIT0001
    text: No {controlBlock} exists for CUU {deviceAddress} of TID or LID {tid}
    operands: [controlBlock, deviceAddress, tid]
    explanation: >-
      The operating system has no UCB (MVS) or PUB (DOS) for the address in the TIBTAB, and startup is
      abandoned. Correct the CUU.
  - id: ZIT0002
    text: The device type of TID or LID {tid} is not supported
    operands: [tid]
    explanation: >-
      Startup ends abnormally. Correct the entry in the TIBTAB, link the modules for that device into the
      system, or start with another TIBTAB.
  - id: ZIT0003
    text: '{entryType} {tid}, {unitType} {deviceAddress}, is allocated elsewhere'
    operands: [entryType, tid, unitType, deviceAddress]
    explanation: >-
      The device could not be allocated, so its line or terminal stays deleted. Find its present owner,
      and once it is free use the ADD command to try again.
  - id: ZIT0004
    text: No LGCB lists TID {tid}
    operands: [tid]
    explanation: >-
      Every remote terminal must belong to a line group, so startup ends. Correct the TIBTAB, or start
      with another.
  - id: ZIT0005
    text: The TIBTAB does not fit in storage
    explanation: >-
      Startup ends abnormally. Enlarge the region or partition.
  - id: ZIT0006
    text: Terminal table {tibtab} is {outcome}
    operands: [tibtab, outcome]
    explanation: >-
      Processing of the TIBTAB has finished. The message names it, and says whether it was loaded or built
      dynamically.
  - id: ZIT0007
    text: No library holds TIBTAB {tibtab}
    operands: [tibtab]
    explanation: >-
      Startup ends abnormally. Give the name of an existing table in the TIBTAB sysparm.
  - id: ZIT0009
    text: '{tibtab} is not a usable TIBTAB'
    operands: [tibtab]
    explanation: >-
      The module was probably built for an earlier version, or is no TIBTAB at all, and startup ends
      abnormally. Check its latest assembly and link.
  - id: ZIT0010
    text: TIBTAB {tibtab} could not be loaded
    operands: [tibtab]
    explanation: >-
      Startup ends. Try starting once more, and tell the system programmer if the load fails again.
  - id: ZIT0011
    text: The TIBTAB could not be page-fixed and stays pageable
    explanation: >-
      Fixing it is attempted unless applymod 74 is on. The system runs on; real storage was probably short
      at that moment.
  - id: ZIT0012
    text: '{entryType} {tid}, {unitType} {deviceAddress}, is offline'
    operands: [entryType, tid, unitType, deviceAddress]
    explanation: >-
      The device could not be allocated, so its line or terminal is deleted. When it is online again, use
      the ADD command to retry.
  - id: ZIT0013
    text: '{entryType} {tid}, {unitType} {deviceAddress}, could not be allocated'
    operands: [entryType, tid, unitType, deviceAddress]
    explanation: >-
      The message before this one gives the reason why allocating the device failed.
  - id: ZIT0014
    text: The dynamic TIB definitions have been applied
    explanation: >-
      Building the TIBTAB from the dynamic definitions has finished.
  - id: ZIT0015
    text: The TIBTAB filled up before all dynamic TIBs were added
    explanation: >-
      Dynamic initialization stopped for want of free entries. Enlarge the TIBTAB, or define fewer
      terminals.
  - id: ZIT0016
    text: No dynamic TIB definitions need applying
    explanation: >-
      Dynamic initialization found nothing to add to the TIBTAB or to change in it.
  - id: ZIT0017
    text: TIB {tid} now belongs to {terminalName}
    operands: [tid, terminalName]
    explanation: >-
      A dynamic definition has been given this entry of the TIBTAB.
  - id: ZIT0018
    text: TIB {tid} is taken, so dynamic definition {terminalName} is left out
    operands: [tid, terminalName]
    explanation: >-
      The definition asks for an entry that another terminal has. Give it a free TID.
  - id: ZIT0019
    text: An override definition has changed TIB {tid} ({terminalName})
    operands: [tid, terminalName]
    explanation: >-
      The data that the entry held has been replaced with that of the overriding definition.
  - id: ZIT0020
    text: 'Definition {terminalName} is left out: it exists as TID {tid}'
    operands: [tid, terminalName]
    explanation: >-
      The TIBTAB already has a terminal of this name, so no second entry was made.
