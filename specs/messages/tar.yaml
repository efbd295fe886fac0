group: TAR
title: Terminal read functions
messages:
  - id: TAR0001
    issued: true
    text: READ was given a bad area or length
    explanation: >-
      The area or length is missing, the length is negative, or one of them reaches outside the program's
      storage. The program abends with a dump, in which register 1 points to the parameter list: the first
      word addresses the area, the second the length.
  - id: TAR0002
    issued: true
    text: READ cannot follow READS until the next write
    explanation: >-
      The program mixed two kinds of read on the same input with no WRT between them, and abends with a
      dump. Write to the terminal between the reads, or drop the one that is not needed.
  - id: TAR0003
    issued: true
    text: READ or READS was given a bad delimiter list
    explanation: >-
      The list lies outside the program's storage, or the count in its first halfword is negative. The
      program abends with a dump, in which register 1 points to the parameter list; its fourth word
      addresses the delimiter list.
  - id: TAR0004
    issued: true
    text: READ or READS was given a bad bytes-remaining field
    explanation: >-
      The field that should receive the count of unread bytes lies outside the program's storage. The
      program abends with a dump, in which register 1 points to the parameter list; its third word addresses
      that field.
  - id: TAR0005
    text: No storage for the work buffer of a read
    explanation: >-
      A read function needed an internal buffer and could not get one, so the program abends with a dump.
      The fixed buffer pool manager's message just before this one says why.
