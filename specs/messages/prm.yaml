group: PRM
title: Parameter processing
messages:
  - id: PRM0001
    text: Too little storage to read the parameters
    explanation: >-
      Working through the parameters takes at least 23K of main storage, and less was free. Provide more and
      start again.
  - id: PRM0002
    text: Could not open {ddName}
    operands: [ddName]
    explanation: >-
      The file of parameters would not open. The operating system's own messages give the reason.
  - id: PRM0003
    text: 'This statement is malformed: {statement}'
    operands: [statement]
    explanation: >-
      The parameter is not written in the form that it requires. Compare it with the parameter's description
      and correct it.
  - id: PRM0004
    text: No parameter is named {keyword}
    operands: [keyword]
    explanation: >-
      The keyword is not one that the monitor knows. Check its spelling against the list of parameters.
  - id: PRM0005
    text: The parentheses do not pair up in {parameter}
    operands: [parameter]
    explanation: >-
      The value has an opening parenthesis without a closing one, or the reverse. Add the missing one or
      remove the extra one.
