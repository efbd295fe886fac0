group: TPF
title: TPF transparency
messages:
  - id: TPF0100
    text: The value of {parameter} is not valid
    operands: [parameter]
    explanation: >-
      The TPF transparency feature was passed this parameter with a value that it cannot use. Correct the
      value.
  - id: TPF0110
    text: '{parameter} must be given'
    operands: [parameter]
    explanation: >-
      The TPF transparency feature cannot work without this parameter, and the request left it out. Supply
      it.
  - id: TPF0140
    text: No user id to hand to the target system
    explanation: >-
      TPF transparency passes a user id to the TPF system that it calls, and could not work one out for this
      request.
  - id: TPF0150
    text: CICS had no storage for TPF transparency
    explanation: >-
      A GETMAIN by the transparency routines failed, so they cannot go on.
