group: RFI
title: File I/O functions
messages:
  - id: RFI0001
    issued: true
    text: "{ddName}: the request's parameter list is not valid"
    operands: [ddName]
    explanation: >-
      A file I/O function was called with a parameter list that cannot be used. Compare the call's
      parameters with those that the function takes.
  - id: RFI0002
    issued: true
    text: File {ddName} has no catalog entry
    operands: [ddName]
    explanation: >-
      Programs can use only files whose DD names are in the monitor's file catalog. Check the name, or
      catalog the file with the file maintenance function of UUTIL.
  - id: RFI0003
    text: 'Cannot access COMSD: {operation} {reason}'
    operands: [operation, reason]
    explanation: >-
      A file request failed because the COMSD dataset could not be read or written. Give the two values,
      which identify the failure, to the system programmer.
  - id: RFI0006
    text: "{ddName}: no storage for the file's control block (TFCB)"
    operands: [ddName]
    explanation: >-
      The monitor keeps a control block for each file in use and found no room for this one. The request
      cannot be served until more storage is available.
  - id: RFI0008
    issued: true
    text: '{ddName}: bad record area address'
    operands: [ddName]
    explanation: >-
      The area passed to a file I/O function is not storage that the program may use for the record. Correct
      the area parameter of the call.
  - id: RFI0009
    issued: true
    text: '{ddName}: the RPL options are wrong or contradict each other'
    operands: [ddName]
    explanation: >-
      The request parameter list holds an option that does not exist, or two that cannot be combined.
      Correct the options in the program.
  - id: RFI0010
    issued: true
    text: '{ddName}: TFPUTU needs a TFGETU before it'
    operands: [ddName]
    explanation: >-
      A record can be rewritten only after it has been read for update. Have the program call TFGETU for the
      record first.
  - id: RFI0011
    issued: true
    text: '{ddName}: the record count in the RPL is below zero'
    operands: [ddName]
    explanation: >-
      The request parameter list asks for a negative number of records. Check how the program sets that
      field.
  - id: RFI0012
    issued: true
    text: '{ddName}: the search argument cannot be used'
    operands: [ddName]
    explanation: >-
      The key or record address that should locate the record is not valid for the request. Correct the
      argument that the program passes.
  - id: RFI0013
    issued: true
    text: '{ddName}: no dataset is allocated to the file'
    operands: [ddName]
    explanation: >-
      The DD name has no dataset behind it, so the request cannot be served. Allocate the dataset to the
      monitor and try again.
  - id: RFI0014
    issued: true
    text: '{ddName}: the file could not be opened'
    operands: [ddName]
    explanation: >-
      The open that must precede access to the file did not succeed. Look on the console for the reason, and
      compare the catalog entry with the dataset.
  - id: RFI0015
    issued: true
    text: "{ddName}: an update may not change the record's key"
    operands: [ddName]
    explanation: >-
      The record being rewritten has a different key from the one that was read for update. Leave the key as
      it was read; a new key needs a new record.
  - id: RFI0016
    issued: true
    text: "{ddName}: I/O failed, DCB/DECB exception bits X'{exceptionBits}'"
    operands: [ddName, exceptionBits]
    explanation: >-
      The access method reported an error while reading or writing the file. The bits come from the DCB or
      DECB, and the access method's documentation decodes them.
  - id: RFI0017
    text: TFCB+{offset} = {word1} {word2} {word3} {word4} *{characters}*
    operands: [offset, word1, word2, word3, word4, characters]
    explanation: >-
      One line of a printout of a file's control block, for diagnosing a file error. It shows an offset, the
      data found there, and the same data as characters.
  - id: RFI0021
    text: Files are read-only for the time being
    explanation: >-
      Updates and additions are suspended for now, while reading still works. Repeat the request when the
      restriction has been lifted.
  - id: RFI0022
    issued: true
    text: '{ddName}: access to the file was refused'
    operands: [ddName]
    explanation: >-
      The monitor did not permit this request on the file. Ask the administrator whether the file is
      available online and whether you may use it.
  - id: RFI0023
    issued: true
    text: File {ddName} may not be read
    operands: [ddName]
    explanation: >-
      Retrieval is not among the kinds of access that the file's catalog entry permits. Allow it there if
      programs should read the file.
  - id: RFI0024
    issued: true
    text: Records of file {ddName} may not be changed
    operands: [ddName]
    explanation: >-
      Update is not among the kinds of access that the file's catalog entry permits. Allow it there if
      programs should rewrite records.
  - id: RFI0025
    issued: true
    text: 'Cannot add to file {ddName}: not permitted, or a thread lock'
    operands: [ddName]
    explanation: >-
      Either the file's catalog entry does not permit additions, or the request conflicts with a thread
      lock. Check the access types in the entry first, and then the thread locking.
