area: Common storage, waiting and time
functions:
  - name: COMSTOR
    code: 0x63
    typescript: commonStorage.generate
    summary: >-
      Generates, changes, reads or frees a named area that all programs of the nucleus share. It lasts until it is
      freed or the nucleus stops, and is outside the unit of work.
    fault: CST0001
    parameters:
      - { name: request, type: block, block: CommonStorageRequest, sets: true, summary: The CSCB }
      - { name: area, type: address, optional: true, summary: 'The data for GEN or PUT, or the place for that of GET' }
    returnCodes:
      0: Done
      4: 'GEN: the area exists; any other action: it does not'
      8: The 4 MB of common storage have no room for it
      12: The action, name, offset, length or area makes no sense
    ownChoices:
      - The return codes. An area's address serves only to name ECBs in it; a reference to it gives S0C4.

  - name: CMPOST
    code: 0x64
    typescript: commonStorage.generate().post
    summary: Posts an ECB, which wakes the program that waits for it.
    parameters:
      - &ecb { name: ecb, type: address, optional: true, summary: 'A fullword in common storage, or for a PV program in its own' }
      - { name: code, type: fullword, optional: true, summary: Goes into the low 30 bits }
    returnCodes:
      0: Posted
      4: The ECB is missing, or not on a fullword boundary
      8: There is no common storage
      12: The ECB is not in common storage

  - name: CMWAIT
    code: 0x65
    typescript: program.waitFor
    summary: Waits until one of the ECBs is posted.
    parameters:
      - { name: ecbs, type: addresses, size: 9, optional: true, summary: 'One ECB, or for a PV program up to eight' }
    returnCodes: &waiting
      0: Posted
      4: An ECB is missing, misaligned, repeated or marked as waited for, or there are too many
      8: There is no common storage
      12: An ECB is not in common storage, or its area was freed meanwhile
      16: Another program waits for it
    ownChoices:
      - The program gives up its thread meanwhile, so that the one that is to post can always run.

  - name: ROLEVT
    code: 0x66
    typescript: program.waitFor
    summary: Rolls the program out until an ECB is posted.
    parameters: [*ecb]
    returnCodes: *waiting
    ownChoices:
      - The return codes, which are those of CMWAIT.

  - name: ROLOUT
    code: 0x67
    typescript: program.rollOut
    summary: Lets other programs run, and earns a new allowance of processor time.
    parameters:
      - { name: seconds, type: halfword, optional: true, summary: How long to stay away }
    ownChoices:
      - The unit of work goes on. Output is sent before a wait of a second or more, unless there is work to commit.

  - name: DATE
    code: 0x68
    typescript: system.now
    summary: Gives today's date as X'0mmddyyF'. With applymod 25 the first digit is the century, 1 for 20xx.
    parameters: &date
      - { name: area, type: area, size: 4, sets: true, summary: Receives the date }
    returnCodes: &given
      0: Given
    ownChoices:
      - MCALL gives the same form as CALL. Dates and times are the host's local ones.

  - name: DATEJ
    code: 0x69
    typescript: system.now
    summary: Gives today's date as X'00yydddF'. With applymod 25 the second digit is the century.
    parameters: *date
    returnCodes: *given

  - name: TIME
    code: 0x6A
    typescript: system.now
    summary: Gives the time since midnight.
    parameters:
      - { name: area, type: fullword, sets: true, summary: Receives the time }
      - { name: form, type: halfword, summary: "0 in units of 1/38400 s, 1 in hundredths, 2 as X'hhmmssth'" }
    returnCodes: *given
    ownChoices:
      - Any other form gives ABS0001.
