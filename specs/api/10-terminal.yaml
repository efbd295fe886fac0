area: Terminal input and output
functions:
  - name: WRT
    code: 0x00
    typescript: terminal.write
    summary: Writes lines of text, below those written since the last input.
    suffixes: &dispositions [C, D, R]
    fault: TAW0001
    parameters: &lines
      - { name: area, type: area, length: length, summary: "The text. X'15' starts a new line" }
      - { name: length, type: halfword, summary: At most the size of the screen }
      - { name: lineLength, type: halfword, optional: true, summary: Where lines break; the screen's width by default }
    returnCodes: &written
      0: Written
      12: 'With the suffix C: the line has dropped'
      16: 'With the suffix C: the monitor has cancelled the program'
    ownChoices:
      - The suffix R is the same as none; the program goes on without waiting.
      - The new-line symbol is X'15', and a null is shown as a blank.
      - Output that has filled the screen waits for a key before the next write replaces it.
      - Clear ends a program that waits after WRT or WRTT.
      - >-
        Return code 16. After 12 or 16 the input is empty, and the program has three seconds to end by EOJ, ABEND or a
        write with the suffix D. Anything else gives ABS0016. In both cases its unit of work is backed out.

  - name: WRTT
    code: 0x01
    typescript: terminal.write
    summary: Like WRT, but breaks lines between words.
    suffixes: *dispositions
    fault: TAW0001
    parameters: *lines
    returnCodes: *written

  - name: WRTS
    code: 0x02
    typescript: terminal.writeStream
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
      - On a TTY the data is text, after which the line does not end.

  - name: WRTSE
    code: 0x03
    typescript: terminal.writeStream
    summary: Like WRTS, but erases the screen first.
    suffixes: *dispositions
    aliases: { WRTSCE: C, WRTSDE: D, WRTSRE: R }
    fault: TAW0001
    parameters: *stream
    returnCodes: *written

  - name: READB
    code: 0x07
    typescript: terminal.readBuffer
    summary: >-
      Commits the unit of work, sends the output, and reads the whole buffer of a 3270: the key, the cursor address,
      then every position, with an order for each field.
    fault: TAR0001
    parameters:
      - { name: area, type: area, length: length, sets: true, summary: Receives the buffer }
      - { name: length, type: halfword, summary: The size of the area }
      - { name: remaining, type: halfword, sets: true, optional: true, fault: TAR0004, summary: Bytes that did not fit }
    returnCodes:
      0: Read
      8: The terminal is not a 3270
    ownChoices:
      - The list and the return codes. A terminal that does not reply in ten seconds gives TAW0004.

  - name: WRTSF
    code: 0x08
    typescript: terminal.writeStructuredFields
    summary: >-
      Writes structured fields. If the last is a Read Partition, the suffix C waits for the terminal's reply, which
      READS then hands over.
    suffixes: *dispositions
    fault: TAW0001
    parameters:
      - { name: area, type: area, length: length, summary: The fields without the command }
      - { name: length, type: halfword, summary: Their length }
    returnCodes:
      0: Written
      8: The terminal takes no structured fields, and the suffix C does not wait
      12: 'With the suffix C: the line has dropped'
      16: 'With the suffix C: the monitor has cancelled the program'
    ownChoices:
      - The list and the return codes.

  - name: READ
    code: 0x10
    typescript: terminal.readBytes
    summary: >-
      Hands over the text of the last input: at first the line that started the program, later what was typed in
      answer to a write with the suffix C. A further READ goes on where this one stopped.
    fault: TAR0001
    parameters: &input
      - { name: area, type: area, length: length, sets: true, summary: Receives the input }
      - { name: length, type: halfword, summary: The size of the area }
      - { name: remaining, type: halfword, sets: true, optional: true, fault: TAR0004, summary: Bytes still unread }
      - name: delimiters
        type: address
        optional: true
        fault: TAR0003
        summary: A halfword count, then that many characters. The read stops at the first that it meets, and skips it
    returnCodes: &read
      0: Read
    ownChoices:
      - The rest of the area is filled with blanks. A read of length 0 tells how long the input is.
      - Input keeps its case, unless the terminal is set to upper case.
      - What follows the count in the delimiter list.

  - name: READR
    code: 0x11
    typescript: terminal.readBytes
    summary: Like READ, but the next read starts from the beginning of the input again.
    fault: TAR0001
    parameters: *input
    returnCodes: *read

  - name: READS
    code: 0x12
    typescript: terminal.readBytes
    summary: 'Hands over the last input as the terminal sent it: the key, the cursor address, then the fields.'
    fault: TAR0001
    parameters: *input
    returnCodes: *read
    ownChoices:
      - The rest of the area is filled with nulls.
      - From a TTY it gives just the line that was typed.

  - name: READSR
    code: 0x13
    typescript: terminal.readBytes
    summary: Like READS, but the next read starts from the beginning of the input again.
    fault: TAR0001
    parameters: *input
    returnCodes: *read

  - name: SETEID
    code: 0x54
    typescript: terminal.claimKeys
    summary: Claims keys for the program, so that they do not turn the pages of its page file.
    fault: ZEI0001
    parameters:
      - { name: mask, type: halfword, summary: "From X'8000' down, the bits of PA1 to PA3 and PF1 to PF12" }
    returnCodes:
      0: Set
    ownChoices:
      - At first no key is claimed. A key that is not claimed still reaches the program, unless it turns a page.

  - name: TESTAT
    code: 0x55
    typescript: terminal.testAttention
    summary: Tells whether the user has pressed ATTN, Enter or a TTY's break key since the last wait or TESTAT.
    returnCodes:
      0: No attention
      4: Attention
      8: The program is attached, and has no user
    ownChoices:
      - ATTN or the break key cancels a running program that has not yet used TESTAT.
      - Once a program has used TESTAT, a ROLOUT of a second or more unlocks the keyboard, so that Enter can be pressed.

  - name: MODIFY
    code: 0x56
    typescript: terminal.upperCase
    summary: Changes a setting of the program or its terminal.
    parameters:
      - name: setting
        type: text
        size: 4
        summary: >-
          LOW or UP for the case of input; ALTE or NOAL for the alternate screen size; AFF+ or AFF- for the count that
          ties the program to its task
    returnCodes:
      0: Changed
      4: AFF- without an AFF+, or ALTE on a terminal that is no 3270
      8: There is no such setting
    ownChoices:
      - LOW, UP, ALTE and NOAL. The count of AFF+ is kept but ties nothing, as programs never move between tasks.

  - name: GETCHR
    code: 0x57
    typescript: terminals.describe
    summary: Describes a terminal, its user and its program. COPY CCGETCHR maps the table.
    fault: ZGC0001
    parameters:
      - { name: area, type: address, summary: Receives the start of the table }
      - { name: length, type: halfword, optional: true, summary: At most 512; 16 if zero or left out }
      - { name: terminalId, type: halfword, optional: true, fault: ZGC0002, summary: The program's own if zero or left out }
    returnCodes:
      0: Described
      4: No such terminal is connected
    ownChoices:
      - The return codes, and that the terminal id is a halfword. Bytes from 128 on are zero.
