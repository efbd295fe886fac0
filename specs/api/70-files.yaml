area: Files and system data
functions:
  - name: TFGET
    code: 0x30
    typescript: files.tf.get
    summary: Reads records of a keyed or relative file, which opens on first use.
    parameters: &transfer
      - &request { name: request, type: block, block: TfRequestList, sets: true, summary: The RPL }
      - &area { name: area, type: address, summary: "The records, each as long as the file's longest" }
      - { name: argument, type: address, optional: true, summary: 'For DIR: a key, or a fullword record number from 1' }
    returnCodes: &reading
      0: Read
      4: There is no such record, or no further one
    ownChoices:
      - For the whole family, the order of the arguments and the return codes.
      - The files are KSDS, paths and RRDS, in place of ISAM and BDAM. A short record is padded with blanks.
      - Of several records, RPLACC finds the first, and the others follow it.

  - name: TFGETU
    code: 0x32
    typescript: files.tf.getForUpdate
    summary: Reads records for update, and locks them until the unit of work ends.
    parameters: *transfer
    returnCodes: *reading

  - name: TFPUT
    code: 0x31
    typescript: files.tf.put
    summary: Adds records. In a relative file, DIR names the first slot, BGN means slot 1, and SEQ the next one.
    parameters: *transfer
    returnCodes:
      0: Added
      8: The key or slot is taken

  - name: TFPUTU
    code: 0x33
    typescript: files.tf.putUpdate
    summary: Rewrites the records of the file's last TFGETU.
    parameters: [*request, *area]
    returnCodes:
      0: Rewritten
      8: A unique alternate key is taken
      12: Another program changed the record while this one waited for the terminal

  - name: TFENQ
    code: 0x34
    typescript: files.tf.enqueue
    summary: Reserves a file against other programs' TFENQ, until TFDEQ or the program's end. It waits its turn.
    parameters: [*request]
    returnCodes:
      0: Reserved
      4: The program had reserved it already

  - name: TFDEQ
    code: 0x35
    typescript: files.tf.dequeue
    summary: Gives a file up. The next program gets it once this one's changes are committed.
    parameters: [*request]
    returnCodes:
      0: Given up
      4: The program had not reserved it

  - name: SDAM
    code: 0xA0
    typescript: systemData.open
    summary: Reads and changes system data. The return code is in SACRCOD and R15.
    parameters:
      - { name: request, type: block, block: Sacb, sets: true, summary: The SACB }
      - { name: area, type: address, optional: true, summary: 'For READ, WRITE and UPDATE: SACARLN bytes' }
    ownChoices:
      - The function code.
