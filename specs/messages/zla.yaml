group: ZLA
title: Program security
messages:
  - id: ZLA0002
    text: User {userId} may not run program {program}
    operands: [program, userId]
    explanation: >-
      The site has put security requirements on the program, and this user does not meet them, so it was
      not started. Ask the person responsible for the program.
