group: HLP
title: Online help
messages:
  - id: HLP0001
    issued: true
    text: Choose a number from 1 to 24
    explanation: >-
      A help menu has no entries outside that range.
  - id: HLP0002
    issued: true
    text: That position in the menu is empty
    explanation: >-
      Choose a number that has a topic beside it.
  - id: HLP0003
    issued: true
    text: The chosen topic no longer exists
    explanation: >-
      The item was deleted after it had been put on the menu. Ask the system programmer to add it
      again.
  - id: HLP0004
    issued: true
    text: This topic has no glossary
    explanation: >-
      PF10 opens the glossary of the help text on display, and none has been written for it.
  - id: HLP0005
    issued: true
    text: Help program '{program}' did not load
    operands: [program]
    explanation: >-
      The topic is supplied by this program and so cannot be shown. Ask the system programmer to
      find out why it fails to load.
  - id: HLP0006
    text: The chosen topic is of an unknown kind
    explanation: >-
      The help menu is probably damaged. Ask the system programmer to examine it.
  - id: HLP0010
    text: -> {text}
    operands: [text]
    explanation: >-
      Passes on an error from the system data access method, which kept the help from being read.
      Look up the SDA message that has the number of the return code shown.
