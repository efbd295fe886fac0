area: SD files and capture
functions:
  - name: SDOPEN
    code: 0x40
    typescript: sdFiles.open
    summary: Opens an SD file of numbered records, and creates it if it does not exist. A program may have five open.
    fault: SDF0023
    surplusFault: SDF0019
    parameters:
      - &name { name: name, type: text, size: 8, fault: SDF0020, summary: The file's name }
      - { name: recordLength, type: halfword, optional: true, summary: Needed for a new file }
      - { name: recordCount, type: halfword, optional: true, summary: How many records a new file has room for }
      - &owner
        name: terminalId
        type: halfword
        optional: true
        fault: SDF0021
        summary: Whose file it is; the characters SHR for a shared one; the program's terminal if zero or left out
      - { name: highest, type: halfword, sets: true, optional: true, summary: The highest record that has been written }
    returnCodes:
      0: Opened or created
      4: Opened, but its record length or count is not the one given
      12: It does not exist, and no length and count were given
    ownChoices:
      - The sizes and return codes of all SD functions, SHR, and that a file holds at most 64 MB.
      - A file whose name starts with && is deleted when the program ends.
      - Changes belong to the unit of work. A program that uses a file has it to itself until it commits.

  - name: SDWRT
    code: 0x41
    typescript: sdFiles.open().write
    summary: Writes a record. A short one is filled up with zeros.
    fault: SDF0003
    surplusFault: SDF0019
    parameters: &record
      - *name
      - { name: area, type: address, summary: The record }
      - name: recordNumber
        type: halfword
        optional: true
        fault: SDF0002
        summary: From 1; if zero or left out, the one after that last read or written
      - *owner
      - { name: length, type: halfword, optional: true, summary: The file's record length if zero or left out }
    returnCodes:
      0: Written
      4: The file has no next record

  - name: SDREAD
    code: 0x42
    typescript: sdFiles.open().read
    summary: Reads a record.
    fault: SDF0003
    surplusFault: SDF0019
    parameters: *record
    returnCodes:
      0: Read
      4: 'End of file: it lies beyond the highest record written'
      8: The record was never written

  - name: SDCLOS
    code: 0x3F
    typescript: sdFiles.open().close
    summary: Closes an SD file.
    surplusFault: SDF0019
    parameters: [*name, *owner]
    returnCodes:
      0: Closed

  - name: SDDEL
    code: 0x43
    typescript: sdFiles.open().delete
    summary: Deletes an SD file that the program has open.
    surplusFault: SDF0019
    parameters: [*name, *owner]
    returnCodes:
      0: Deleted

  - name: CAPTUR
    code: 0x4B
    typescript: capture.write
    summary: Adds a record to the capture file, which `complete370 capture` prints.
    surplusFault: CAP0001
    parameters:
      - { name: area, type: address, fault: CAP0001, summary: The data }
      - { name: length, type: halfword, fault: CAP0005, summary: 5 to 32767 }
      - { name: id, type: text, size: 8, optional: true, fault: CAP0004, summary: The program's name if blank or left out }
    returnCodes:
      0: Captured
      4: Capture is turned off by SUBSYS-IGNORE=CAPTURE
    ownChoices:
      - The record belongs to the unit of work, so the capture file agrees with the data.
