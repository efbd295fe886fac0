group: UDF
title: User defaults
messages:
  - id: UDF0001
    text: 'System data error: {text}'
    operands: [text]
    explanation: >-
      The request ended because data on the system dataset could not be accessed. The text comes from the
      system data access method; the system programmer can look up the SDA message with that return code.
  - id: UDF0002
    text: The program name after * must start with a letter
    explanation: >-
      The request to start another program was ignored. Type it again with a valid name.
  - id: UDF0003
    text: Suspend, jump and hardcopy each need a key of their own
    explanation: >-
      One key was entered for two or more of these functions, so nothing was changed. Pick another key for
      one of them.
  - id: UDF0004
    text: Name a key such as PF01 to PF24 or PA1 to PA3
    explanation: >-
      The suspend key or hardcopy key field holds something that is not a key name, so nothing was changed.
      Correct the name.
  - id: UDF0005
    issued: true
    text: Your defaults have been saved
    explanation: >-
      The changes to the user's default settings are stored.
  - id: UDF0006
    issued: true
    text: Changes are not saved; PF3 or Clear leaves without them
    explanation: >-
      You asked to leave after altering the defaults. Save them first, or press the key to discard the
      changes.
