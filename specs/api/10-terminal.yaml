area: Terminal input and output
functions:
  - name: WRT
    code: 0x00
    summary: Writes lines of text, below those written since the last input.
    suffixes: &dispositions [C, D, R]
    fault: TAW0001
    parameters: &lines
      - { name: area, type: area, length: length, summary: "The text. X'15' starts a new line" }
      - { name: length, type: halfword, summary: At most the size of the screen }
      - { name: lineLength, type: halfword, optional: true, summary: Where lines break; the screen's width by default }
    returnCodes: &written
      0: Written
    ownChoices:
      - The suffix R is the same as none; the program goes on without waiting.
      - The new-line symbol is X'15', and a null is shown as a blank.
      - Output that has filled the screen waits for a key before the next write replaces it.
      - Clear ends a program that waits after WRT or WRTT.

  - name: WRTT
    code: 0x01
    summary: Like WRT, but breaks lines between words.
    suffixes: *dispositions
    fault: TAW0001
    parameters: *lines
    returnCodes: *written

  - name: WRTS
    code: 0x02
    summary: Writes a 3270 data stream over what the screen shows.
    suffixes: *dispositions
    fault: TAW0001
    parameters: &stream
      - { name: area, type: area, length: length, summary: 'The write control character, then orders and text' }
      - { name: length, type: halfword, summary: Its length }
    returnCodes: *written
    ownChoices:
      - The data starts with the write control character. The keyboard is unlocked whenever the program waits.
      - A data stream that a terminal would reject ends the program with TAW0003.

  - name: WRTSE
    code: 0x03
    summary: Like WRTS, but erases the screen first.
    suffixes: *dispositions
    aliases: { WRTSCE: C, WRTSDE: D, WRTSRE: R }
    fault: TAW0001
    parameters: *stream
    returnCodes: *written

  - name: READ
    code: 0x10
    summary: >-
      Hands over the text of the last input: at first the line that started the program, later what was typed in
      answer to a write with the suffix C. A further READ goes on where this one stopped.
    fault: TAR0001
    parameters: &input
      - { name: area, type: area, length: length, sets: true, summary: Receives the input }
      - { name: length, type: halfword, summary: The size of the area }
      - { name: remaining, type: halfword, sets: true, optional: true, fault: TAR0004, summary: Bytes still unread }
    returnCodes: &read
      0: Read
    ownChoices:
      - The rest of the area is filled with blanks. A read of length 0 tells how long the input is.
      - Input keeps its case, unless the terminal is set to upper case.

  - name: READR
    code: 0x11
    summary: Like READ, but the next read starts from the beginning of the input again.
    fault: TAR0001
    parameters: *input
    returnCodes: *read

  - name: READS
    code: 0x12
    summary: 'Hands over the last input as the terminal sent it: the key, the cursor address, then the fields.'
    fault: TAR0001
    parameters: *input
    returnCodes: *read
    ownChoices:
      - The rest of the area is filled with nulls.

  - name: READSR
    code: 0x13
    summary: Like READS, but the next read starts from the beginning of the input again.
    fault: TAR0001
    parameters: *input
    returnCodes: *read
