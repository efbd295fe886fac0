group: TAW
title: Terminal write functions
messages:
  - id: TAW0001
    issued: true
    text: WRT or WRTS was given a bad area, length or line length
    explanation: >-
      The area or length is missing, a parameter reaches outside the program's storage, the length is
      negative or more than the device's buffer holds, or the line length is below 1. The program abends
      with a dump. Register 1 there points to the addresses of the area, the length and, for WRT, the line
      length.
  - id: TAW0002
    issued: true
    text: The output does not fit the terminal
    explanation: >-
      The data, together with the control characters that the monitor adds, is more than the device accepts,
      and the program abends with a dump. Write fewer bytes or use fewer new-line characters.
  - id: TAW0003
    issued: true
    text: WRT or WRTS data holds a bad control character
    explanation: >-
      The output includes at least one control character that this type of terminal does not accept, and the
      program abends with a dump. Take such characters out of the data.
  - id: TAW0004
    issued: true
    text: The write to the terminal failed for good
    explanation: >-
      An unrecoverable I/O error, most likely a hardware fault, ended a WRT, and the program abends with a
      dump. The system log has related messages.
  - id: TAW0005
    text: Write failed, Tid={terminalId} Pgm={program}
    operands: [terminalId, program]
    explanation: >-
      The terminal is switched off or faulty, or the program retried a failed write in vain; the program
      keeps running. If the message repeats, cancel the terminal. A program avoids the repetition by acting
      on the return code of each write.
  - id: TAW0006
    issued: true
    text: An attached program cannot use this write option
    explanation: >-
      Attached programs may use only some of the write options, and this one chose another. It abends with a
      dump; its programmer must change the write.
