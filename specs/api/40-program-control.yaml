area: Program control
functions:
  - name: EOJ
    code: 0x4C
    summary: Commits the unit of work and ends the program.

  - name: ABEND
    code: 0x53
    summary: Backs out the unit of work and ends the program with ABS0007.
    parameters:
      - { name: code, type: halfword, optional: true, summary: '0 to 9999; any other, or none, gives 255' }
    ownChoices:
      - The code is a halfword.
