group: INP
title: Startup parameters
messages:
  - id: INP0003
    issued: true
    text: Sysparm {keyword} does not accept the value '{value}'
    operands: [keyword, value]
    explanation: >-
      The SYSPARM file or the PARM field gives the keyword a value that is not valid for it, and the
      system ends with return code 8. Correct the value and start again.
  - id: INP0007
    text: Storage ran out while the sysparms were being read
    explanation: >-
      There was too little memory to work through the SYSPARM file or the PARM field, and the system
      ends with return code 8. Add 2K to the region or partition and start again.
