group: ZDE
title: File error diagnostics
messages:
  - id: ZDE0001
    text: 'TFCB of file {file}: {contents}'
    operands: [file, contents]
    explanation: >-
      Shows the file control block after an error, which the ZTF messages before it describe. The file has
      usually been loaded wrongly or destroyed; ask support for help.
  - id: ZDE0002
    text: 'IOB of file {file}: {contents}'
    operands: [file, contents]
    explanation: >-
      Shows the input/output block of an operation that failed on this file. The messages before it say
      what went wrong.
  - id: ZDE0003
    text: 'CCWs of file {file}: {contents}'
    operands: [file, contents]
    explanation: >-
      Shows the channel command words of an operation that failed on this file. The messages before it say
      what went wrong.
  - id: ZDE0004
    text: 'DCB of file {file}: {contents}'
    operands: [file, contents]
    explanation: >-
      Shows the data control block of a file that had an I/O error. The messages before it say what went
      wrong.
  - id: ZDE0005
    text: 'THCBSAVE for file {file}: {registers}'
    operands: [file, registers]
    explanation: >-
      Shows registers 0 to 15 as they were at an I/O error on this file. The messages before it say what
      went wrong.
  - id: ZDE0006
    text: 'DECB of file {file}: {contents}'
    operands: [file, contents]
    explanation: >-
      Shows the data event control block of a request that failed on this file. The messages before it say
      what went wrong.
