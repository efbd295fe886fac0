area: Paging
functions:
  - name: POPEN
    code: 0x44
    typescript: paging.open
    summary: >-
      Gives the terminal an empty page file. The user leafs through it with *UP or PF1 to PF5, until another program
      starts there.
    fault: PAG0005
    surplusFault: PAG0008
    parameters:
      - { name: pageLength, type: halfword, summary: 'The most bytes of a page, up to 8192' }
      - { name: pageCount, type: halfword, summary: 'How many pages, up to 255' }
    returnCodes:
      0: Opened
    ownChoices:
      - The sizes and return codes of all paging functions, and the longest page.
      - Pages are kept in memory, outside the unit of work.

  - name: PWRT
    code: 0x45
    typescript: paging.write
    summary: Stores a page, to be shown as WRT would.
    fault: PAG0003
    surplusFault: PAG0008
    parameters: &page
      - { name: area, type: address, summary: The page }
      - { name: pageNumber, type: halfword, optional: true, fault: PAG0002, summary: 'From 1; the next one if zero or left out' }
      - { name: length, type: halfword, optional: true, summary: That of POPEN if zero or left out }
    returnCodes: &stored
      0: Stored

  - name: PWRTT
    code: 0x46
    typescript: paging.write
    summary: Stores a page, to be shown as WRTT would.
    fault: PAG0003
    surplusFault: PAG0008
    parameters: *page
    returnCodes: *stored

  - name: PWRTS
    code: 0x47
    typescript: paging.write
    summary: Stores a page, to be shown as WRTS would.
    fault: PAG0003
    surplusFault: PAG0008
    parameters: *page
    returnCodes: *stored

  - name: PWRTSE
    code: 0x48
    typescript: paging.write
    summary: Stores a page, to be shown as WRTSE would.
    fault: PAG0003
    surplusFault: PAG0008
    parameters: *page
    returnCodes: *stored

  - name: PREAD
    code: 0x49
    typescript: paging.read
    summary: Reads a page back. The rest of the area is filled with blanks.
    fault: PAG0003
    surplusFault: PAG0008
    parameters: *page
    returnCodes:
      0: Read
      4: The page was never written

  - name: PLIMIT
    code: 0x4A
    typescript: paging.limit
    summary: Sets the last page that the user may see, and the current one, and tells which was shown last.
    fault: PAG0009
    surplusFault: PAG0008
    parameters:
      - { name: highest, type: halfword, summary: Zero leaves it at the highest page written }
      - { name: current, type: halfword, optional: true, summary: Zero leaves it as it is }
      - { name: lastShown, type: halfword, sets: true, optional: true, summary: Zero if the user has seen none }
    returnCodes:
      0: Set
