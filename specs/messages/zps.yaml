group: ZPS
title: Printout spooling functions
messages:
  - id: ZPS0001
    issued: true
    text: The printout has no lines
    explanation: >-
      The program called PSOPEN and then PSCLOS with no PSPUT between them. Check its logic, or for a
      Natural program the OPEN and CLOSE settings in NTPRINT.
