blocks:
  - name: TfRequestList
    member: CCRPL45
    symbol: RPL45
    form: copy
    lengthSymbol: RPL45LEN
    summary: The request parameter list of TFGET and its family. One can serve several files in turn.
    ownChoices:
      - The member's name, and that RPLIDENT may be left blank.
    fields:
      - { symbol: RPLIDENT, name: identifier, type: CL4, at: 0, summary: '0450' }
      - { symbol: RPLDDN, name: ddName, type: CL8, at: 4, summary: The DD name }
      - { symbol: RPLNOREC, name: count, type: H, at: 12, summary: How many records; 0 counts as 1 }
      - { symbol: RPLINERR, name: failedRecord, type: H, at: 14, summary: 'Set: which record failed, from 1; else 0' }
      - { symbol: RPLOCNT, name: optionCount, type: H, at: 16, summary: '1: RPLACC counts. 2: RPLOPTN too. 0: SEQ' }
      - { symbol: RPLACC, name: access, type: CL3, at: 18, summary: 'SEQ the next, DIR by argument, BGN the first' }
      - { symbol: RPLOPTN, name: match, type: CL3, at: 21, summary: 'With DIR on a keyed file: KEQ or KGE' }
