area: Program control
functions:
  - name: EOJ
    code: 0x4C
    typescript: program.end
    summary: Commits the unit of work and ends the program.

  - name: ABEND
    code: 0x53
    typescript: program.abend
    summary: Backs out the unit of work and ends the program with ABS0007.
    parameters:
      - { name: code, type: halfword, orFullword: true, optional: true, summary: '0 to 9999; any other, or none, gives 255' }
    ownChoices:
      - The code is a halfword. If that is zero and on a word boundary, the fullword there is the code.

  - name: ABEXIT
    code: 0x58
    typescript: program.abendOf
    summary: >-
      Names code that gets control at an abend, with the registers as they are now and its own address in R15. It may
      carry on. An abend before its first successful API call is final.
    parameters:
      - { name: exit, type: address, summary: 'The code, or a fullword that holds its address. Zero removes the exit' }
      - { name: details, type: block, block: AbendDetails, sets: true, optional: true, summary: 'The ABXD, set on entry' }
      - { name: atEnd, type: text, size: 3, optional: true, summary: 'EOJ: it runs at a normal end too, once' }
    returnCodes:
      0: Set or removed
      4: There was none to remove
      8: The exit does not lie in the program's storage
    ownChoices:
      - The return codes and the word EOJ.
      - A cancel and the CPU limit pass the exit by. A program that carries on keeps its unit of work.
      - An exit that is set in a COLINKed program lasts until that returns.

  - name: SNAP
    code: 0x59
    typescript: dumps.snap
    summary: Takes a dump, and goes on.
    parameters:
      - { name: header, type: text, size: 77, summary: Its title }
      - { name: number, type: fullword, sets: true, summary: Receives the dump's number }
      - name: areas
        type: fullword
        optional: true
        summary: Holds the address of up to six entries that CMSNAPAR maps, ended by a length of zero
    returnCodes:
      0: Taken
      8: Not taken, as an entry or its area does not lie in the program's storage

  - name: FETCH
    code: 0x5A
    typescript: program.transferTo
    summary: Ends the program as EOJ does, and starts another.
    fault: OVL0006
    parameters: &start
      - &name { name: name, type: text, size: 8, fault: OVL0001, summary: The program }
      - { name: area, type: address, optional: true, summary: Data for it }
      - { name: length, type: halfword, optional: true, summary: The length of the data }
    returnCodes:
      0: Never given, since a failure is an abend
    ownChoices:
      - The first READ of the new program gives `*NAME data`, as if that had been typed.

  - name: ATTACH
    code: 0x5B
    typescript: program.attach
    summary: >-
      Starts a program that runs beside this one, for the same user but without a terminal. Its lines go to this
      terminal, and any other write gives TAW0006.
    fault: OVL0006
    parameters: *start
    returnCodes:
      0: Started
      4: A hundred attached programs are running, or the terminal table is full
    ownChoices:
      - The list and the return codes. An attached program commits at each ROLOUT, ROLEVT and CMWAIT.
      - On a 3270 its lines are added to the last output of a program that has ended, or else precede the next screen.

  - name: SCHED
    code: 0x5C
    typescript: program.schedule
    summary: Has a program start at this terminal when the present one has ended and its output has been read.
    fault: OVL0006
    parameters: *start
    returnCodes:
      0: Scheduled
      4: Sixteen are waiting already
    ownChoices:
      - All of it, as the manuals give only the name.

  - name: LOAD
    code: 0x5D
    typescript: modules.read
    summary: Copies a module, such as a table, into the program's own area, and adjusts its addresses.
    fault: OVL0006
    parameters:
      - *name
      - { name: area, type: area, length: length, sets: true, summary: Receives the module }
      - { name: length, type: halfword, summary: The size of the area }
    returnCodes:
      0: Loaded
      4: The area holds only the start of the module
    ownChoices:
      - The return codes. The module is not run.

  - name: COLOAD
    code: 0x5E
    typescript: modules.load
    summary: Brings a module into the region, as the LOAD macro does.
    fault: LOD0001
    parameters:
      - &module { name: name, type: text, size: 8, summary: The module }
      - { name: entry, type: fullword, sets: true, optional: true, summary: Receives its entry point }
      - { name: length, type: fullword, sets: true, optional: true, summary: Receives its length }
    returnCodes:
      0: Loaded
    ownChoices:
      - The lists and return codes of COLOAD, CODEL, COLINK, COXCTL and COEXIT, but for the name.

  - name: CODEL
    code: 0x5F
    typescript: modules.delete
    summary: Undoes one COLOAD.
    fault: LOD0001
    parameters: [*module]
    returnCodes:
      0: Deleted
      4: It was not loaded

  - name: COLINK
    code: 0x60
    typescript: modules.call
    summary: Calls a module, and loads it for that if need be. It gets a save area, and in R1 a list or zero.
    fault: LOD0001
    parameters: &linkage
      - *module
      - { name: operands, type: addresses, size: 60, optional: true, summary: Its arguments }
    returnCodes:
      0: Or whatever else the module leaves in R15

  - name: COXCTL
    code: 0x61
    typescript: program.transferTo
    summary: Like COLINK, but the module takes this one's place, and returns to this one's caller.
    fault: LOD0001
    parameters: *linkage
    returnCodes:
      0: Never given, since a failure is an abend

  - name: COEXIT
    code: 0x62
    typescript: program.end
    summary: Returns to the program that gave the COLINK, from any depth of subroutines. Without one it ends the program.
