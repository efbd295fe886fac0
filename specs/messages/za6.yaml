group: ZA6
title: Teletype support
messages:
  - id: ZA60001
    text: You are connected to Com-plete
    explanation: >-
      TLAMTTY sends this greeting when a teletype has dialed in. The system is ready for your input.
  - id: ZA60002
    text: The input was garbled; type it again
    explanation: >-
      A data check or parity error spoiled it. If that recurs, have the terminal and line checked, and
      compare the parity of the terminal with PARITY= on the LGCB macro of the line.
  - id: ZA60003
    text: The input was too long; type it again
    explanation: >-
      BUFFER= on the LGCB macro of the line limits the number of characters, and backspaces count towards
      it.
  - id: ZA60004
    text: The input timed out; type it again
    explanation: >-
      Normally no more than 23 seconds may pass between two characters. The limit depends on the control
      unit, and applies with OPT=READ on the LGCB macro; the default, OPT=INHIBIT, suppresses it.
  - id: ZA60005
    text: TIB {tid} failed nine times running and is now ignored
    operands: [tid]
    explanation: >-
      The teletype is taken to be out of order, and is disabled as if by the IGN command; earlier ZA6
      messages describe each failure. Use RES to bring it back once it works.
  - id: ZA60010
    text: 'CCWOP={channelOperation} LID={lineId} SENSE={sense} CSW={channelStatus}: TTY line or modem fault'
    operands: [channelOperation, lineId, sense, channelStatus]
    explanation: >-
      The operation is 01 (write), 02 (read), 0A (inhibit), 27 (enable) or 2F (disable), and the sense
      data comes from the control unit. Restart the line, and tell the system programmer if the fault
      recurs.
  - id: ZA60011
    text: 'CCWOP={channelOperation} LID={lineId} SENSE={sense} CSW={channelStatus}: unknown TTY fault'
    operands: [channelOperation, lineId, sense, channelStatus]
    explanation: >-
      A teletype line had an error of no recognized kind; the fields are those of ZA60010. Restart the
      line, and tell the system programmer if the fault recurs.
