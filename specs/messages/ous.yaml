group: OUS
title: USER operator command
messages:
  - id: OUS0001
    text: Started {program} with input '{input}'
    operands: [program, input]
    explanation: >-
      The USER command has attached the program and passed it the data shown.
  - id: OUS0002
    text: USER needs a valid program name
    explanation: >-
      The name given cannot be attached, and the command was dropped. Check its syntax.
  - id: OUS0003
    text: USER does not know that function
    explanation: >-
      The function named in the command is not valid. Correct it and enter the command again.
  - id: OUS0004
    text: Give valid names for the files to close
    explanation: >-
      The USER ULIB command named no files, or named them wrongly, and was dropped.
  - id: OUS0005
    text: One command can name at most five files
    explanation: >-
      USER ULIB closed none of them. Spread the files over several commands.
  - id: OUS0006
    text: Started {program} to carry out {function} on file {ddName}
    operands: [program, function, ddName]
    explanation: >-
      The program has been attached, and does the work in the background.
