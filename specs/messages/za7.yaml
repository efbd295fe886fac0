group: ZA7
title: 2741 terminal support
messages:
  - id: ZA70001
    text: You are connected to Com-plete
    explanation: >-
      Greets a 2741 that has dialed in. The system is ready for your input.
  - id: ZA70002
    text: The input was garbled; type it again
    explanation: >-
      The 2741 input had a data check or parity error. If that recurs, have the terminal and line checked,
      and compare the parity of the terminal with PARITY= on the LGCB macro of the line.
  - id: ZA70003
    text: The input was too long; type it again
    explanation: >-
      The 2741 sent more characters, backspaces included, than BUFFER= on the LGCB macro of its line
      allows.
  - id: ZA70004
    text: The input timed out; type it again
    explanation: >-
      The pause between two characters on the 2741 passed the limit, normally 23 seconds. The control unit
      sets it, and it applies with OPT=READ on the LGCB macro, not with the default OPT=INHIBIT.
  - id: ZA70005
    text: TIB {tid} failed nine times running and is now ignored
    operands: [tid]
    explanation: >-
      The 2741 is taken to be out of order, and is disabled as if by the IGN command; earlier ZA7 messages
      describe each failure. Use RES to bring it back once it works.
  - id: ZA70010
    text: 'CCWOP={channelOperation} LID={lineId} SENSE={sense} CSW={channelStatus}: 2741 line or modem fault'
    operands: [channelOperation, lineId, sense, channelStatus]
    explanation: >-
      The operation is 01 (write), 02 (read), 0A (inhibit), 27 (enable) or 2F (disable), and the sense
      data comes from the control unit. Have the line ignored and then restarted; tell the system
      programmer if the fault recurs.
  - id: ZA70011
    text: 'CCWOP={channelOperation} LID={lineId} SENSE={sense} CSW={channelStatus}: unknown 2741 fault'
    operands: [channelOperation, lineId, sense, channelStatus]
    explanation: >-
      A 2741 line had an error of no recognized kind; the fields are those of ZA70010. Have the line
      ignored and then restarted; tell the system programmer if the fault recurs.
