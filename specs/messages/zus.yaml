group: ZUS
title: Storage display and alteration (USTOR)
messages:
  - id: ZUS0001
    issued: true
    text: Storage altered by user {userId} at TID {tid}, terminal {terminalName}
    operands: [userId, tid, terminalName]
    explanation: >-
      The first of four console lines that record each use of the AM function of USTOR. ZUS0002 to ZUS0004
      give the place and the change.
  - id: ZUS0002
    issued: true
    text: Altered at address {address}
    operands: [address]
    explanation: >-
      The second line of the console record of a USTOR AM change, giving where in storage it was made.
  - id: ZUS0003
    issued: true
    text: 'Old contents: {contents}'
    operands: [contents]
    explanation: >-
      The third line of the console record of a USTOR AM change, showing the storage before it.
  - id: ZUS0004
    issued: true
    text: 'New contents: {contents}'
    operands: [contents]
    explanation: >-
      The last line of the console record of a USTOR AM change, showing the storage after it.
  - id: ZUS0005
    issued: true
    text: USTOR is for control users only
    explanation: >-
      The utility ends, because the terminal or user that called it lacks control status.
  - id: ZUS0006
    issued: true
    text: A site exit refused you this use of USTOR
    explanation: >-
      The exit USTRE1 does not let you start the utility, or show or alter that storage.
  - id: ZUS0008
    text: USTOR needs a larger region
    explanation: >-
      The thread has too little storage for the utility, which ends. The system programmer should catalog
      it with a greater size.
