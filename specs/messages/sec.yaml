group: SEC
title: The SECURE function
messages:
  - id: SEC0001
    text: SECURE was given a bad parameter list or SCANAME
    explanation: >-
      Register 1 did not lead to a valid SCA, and the program abends with a dump. Check the register and
      what the SCA holds.
  - id: SEC0002
    text: The SCA asks for an unknown security function
    explanation: >-
      The function field has a value that SECURE does not accept, and the program abends with a dump. Set it
      to one of the documented functions.
  - id: SEC0003
    text: SCARSVD in the SCA must be binary zeros
    explanation: >-
      This reserved field held something else when SECURE was called, and the program abends with a dump.
      Clear the field before the call.
  - id: SEC0004
    text: SCARDESC in the SCA does not describe a resource
    explanation: >-
      SECURE could not accept the resource descriptor, and the program abends with a dump. Correct how the
      program fills in that field.
