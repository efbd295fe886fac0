blocks:
  - name: MessageControl
    member: CCMSCB
    symbol: MESGCB
    form: copy
    lengthSymbol: MSCBSIZE
    summary: The message switching control block, for MESGSW.
    ownChoices:
      - The names of the member and its fields.
    fields:
      - { symbol: MSCBLAST, name: segment, type: CL1, at: 0, summary: 'L for the last segment, else blank' }
      - { symbol: MSCBRSV1, type: CL1, at: 1, summary: Blank }
      - { symbol: MSCBNUM, name: number, type: H, at: 2, summary: 'Set at the first segment, to 1 to 9999; keep it for the others' }
      - { symbol: MSCBCLAS, name: classMask, type: AL2, at: 4, summary: "The classes: X'0001' is 1, and X'8000' is 16" }

  - name: PrintoutControl
    member: CCPSCB
    symbol: PSCB
    form: copy
    lengthSymbol: PSCBSIZE
    summary: The printout control block, for PSOPEN, PSPUT and PSCLOS.
    ownChoices:
      - The names of the member and its fields.
    fields:
      - { symbol: PSCBRSV1, type: CL2, at: 0, summary: Blanks }
      - { symbol: PSCBNUM, name: number, type: H, at: 2, summary: 'Set by PSOPEN, to 1 to 9999' }
      - { symbol: PSCBCLAS, name: classMask, type: AL2, at: 4, summary: The classes as in the MESGCB }
      - { symbol: PSCBLEN, name: recordLength, type: H, at: 6, summary: '1 to 255, with the carriage control' }
      - { symbol: PSCBEXT, name: extension, type: CL4, at: 8, summary: EXT1 if the other fields count }
      - { symbol: PSCBLIST, name: listName, type: CL8, at: 12, summary: The printout's name; the program's if blank }
      - { symbol: PSCBFORM, name: form, type: CL4, at: 20, summary: The form }
      - { symbol: PSCBDISP, name: disposition, type: CL1, at: 24, summary: 'D or blank: print, then delete. H: hold. L: print, then hold' }
      - { symbol: PSCBRSV2, type: CL1, at: 25, summary: Reserved }
      - { symbol: PSCBDRVR, name: driver, type: CL8, at: 26, summary: The logical output driver }
      - { symbol: PSCBCOPY, name: extraCopies, type: AL1, at: 34, summary: Copies beyond the first }
      - { symbol: PSCBRSV3, type: XL5, at: 35, summary: Reserved }
