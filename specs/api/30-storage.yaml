area: Storage
functions:
  - name: GETMAIN
    code: 0x50
    typescript: { instead: a new Uint8Array }
    summary: Obtains the largest piece of the region that lies between two lengths. It is filled with zeros.
    parameters:
      - { name: bounds, type: block, block: StorageBounds, summary: 'Two fullwords: the least and the most wanted' }
      - { name: obtained, type: block, block: StorageExtent, sets: true, summary: 'Two fullwords: address and length' }
    returnCodes: &obtaining
      0: Obtained
      4: The region has no such piece
      12: The request makes no sense

  - name: GETSTOR
    code: 0x51
    typescript: { instead: a new Uint8Array }
    summary: Obtains storage of one length, below or above the 16 MB line. It is filled with zeros.
    parameters:
      - { name: length, type: fullword, summary: Rounded up to a multiple of 8 }
      - { name: address, type: fullword, sets: true, summary: Receives the address }
      - { name: location, type: text, size: 3, optional: true, summary: 'BEL (the default) or ANY' }
    returnCodes: *obtaining

  - name: FREEMAIN
    code: 0x52
    typescript: { instead: the garbage collector }
    summary: Gives back all or part of what GETMAIN or GETSTOR obtained.
    parameters:
      - { name: length, type: fullword, summary: Rounded up to a multiple of 8 }
      - { name: address, type: fullword, summary: Holds the address }
    returnCodes:
      0: Freed
      8: Some of it had not been obtained
      12: The length is not positive, or the address is not a multiple of 8
