group: UPA
title: Parameter parsing
messages:
  - id: UPA0001
    issued: true
    text: 'Faulty values: {fields}'
    operands: [fields]
    explanation: >-
      Each field named is too long, too short, or not a number where one is required. Enter it again; some
      programs want the whole line repeated.
  - id: UPA0002
    issued: true
    text: 'Missing parameters: {fields}'
    operands: [fields]
    explanation: >-
      The input lacks the required fields named. Repeat the line with them, by position or by keyword as
      the program expects.
  - id: UPA0003
    issued: true
    text: 'Unknown parameters: {fields}'
    operands: [fields]
    explanation: >-
      The program does not use the keywords named, which are probably misspelled. Correct them and repeat
      the input.
