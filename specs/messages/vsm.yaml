group: VSM
title: VSAM support
messages:
  - id: VSM0001
    issued: true
    text: The address or length of {area} is not valid
    operands: [area]
    explanation: >-
      The control block or buffer named has a missing or bad address or length, and the program is ended.
      Usually something in the thread has overwritten the VSAM control blocks; find and correct that
      store.
  - id: VSM0002
    text: "{file} LABEL FUNCT={function} failed, R15=X'{returnCode}'"
    operands: [file, function, returnCode]
    explanation: >-
      While a program was opening a VSAM file, reading or writing the file status directory met a disk
      error. The program abends with a dump. The system programmer should check the device that holds the
      program library, using the sense data on the console.
  - id: VSM0003
    text: '{file} is not cataloged as a VSAM file'
    operands: [file]
    explanation: >-
      The program tried to open a file whose entry in the file directory does not have the organization
      VS, and abends with a dump. Catalog the file again in ULIB, with its VSAM attributes.
  - id: VSM0004
    issued: true
    text: "{file} {request} failed, R15=X'{returnCode}' ERROR=X'{errorCode}' INFO=X'{information}'"
    operands: [file, request, returnCode, errorCode, information]
    explanation: >-
      A VSAM request failed with the codes shown, and the program abends with a dump. Look for code that
      overwrites the VSAM status area, which the first OPEN of the ACB takes from thread storage and which
      ACBINRTN addresses.
  - id: VSM0005
    issued: true
    text: R0 holds an unknown VSAM request code
    explanation: >-
      Only the codes 0 to 5 exist: they stand for GET, PUT, CHECK, ENDREQ, ERASE and POINT. The program
      passed another, and abends with a dump.
  - id: VSM0006
    issued: true
    text: A VSAM data set had a permanent I/O error
    explanation: >-
      The disk that holds the cluster failed during a request, and the program abends with a dump. The
      cluster may be damaged, above all if it was being updated. Verify it with access method services,
      and reload or move it if need be.
  - id: VSM0007
    issued: true
    text: The chain of RPLs loops back on itself
    explanation: >-
      Following the request parameter lists of a VSAM request leads to one already seen, so the program
      abends with a dump. Correct the chain so that it has an end.
  - id: VSM0009
    issued: true
    text: File {file} is not available online at present
    operands: [file]
    explanation: >-
      The program asked for a file that online programs cannot use just now. Try again once it has been
      brought back online.
  - id: VSM0010
    issued: true
    text: File {file} needs its correct VSAM password
    operands: [file]
    explanation: >-
      The file is defined with a password, so every ACB opened for it must carry that password, even if
      VSAM itself would not ask for one. OPEN ends with return code 8, and the ACB holds feedback code 152
      (X'98').
  - id: VSM0011
    text: The definition of file {file} has a syntax error
    operands: [file]
    explanation: >-
      The parameters that define this file could not be parsed. Correct the definition.
  - id: VSM0012
    text: The definition of file {file} has the unknown keyword {keyword}
    operands: [file, keyword]
    explanation: >-
      The keyword shown is not one that a file definition accepts. Correct its spelling or remove it.
  - id: VSM0013
    text: In the definition of file {file}, {keyword} cannot be {value}
    operands: [file, keyword, value]
    explanation: >-
      The keyword is known, but the value given for it is not acceptable. Change the value in the file
      definition.
  - id: VSM1000
    text: The VSAM resource pool does not fit in storage
    explanation: >-
      BLDVRP lacked the virtual storage to build the shared pool that VSAMBUFFERS describes, and the
      system ends with return code 8. Enlarge the region or partition, or shrink or drop the pool. Fewer
      or smaller threads, a smaller buffer pool and a lower NOTIBS also free storage.
  - id: VSM1001
    text: The VSAM resource pool could not be fixed in real storage
    explanation: >-
      VSAMFIX asks for parts of the shared pool to be page-fixed, but too few pages were free at startup;
      the system ends with return code 8. Drop the VSAMFIX options, reduce VSAMBUFFERS, or free real
      storage elsewhere.
  - id: VSM1002
    text: The VSAM LSR pool lacks some or all of its hiperspace buffers
    explanation: >-
      The local shared resource pool was given fewer hiperspace buffers than were requested for it,
      possibly none.
