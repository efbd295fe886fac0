group: OUU
title: UU operator command
messages:
  - id: OUU0001
    text: '{heading}'
    operands: [heading]
    explanation: >-
      The column headings of the user list that the UU command prints.
  - id: OUU0002
    text: No users match the selection
    explanation: >-
      The UU command found nobody to list.
  - id: OUU0003
    text: '{line}'
    operands: [line]
    explanation: >-
      One row of the UU list, with details such as the user ID, TID and current program.
