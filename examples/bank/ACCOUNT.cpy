* One record of BANK.ACCOUNTS. Its key is the account number.
ACCOUNT  DSECT
ACCNO    DS    ZL6
ACCNAME  DS    CL24
ACCBAL   DS    PL7                 in cents
         DS    CL3
ACCSIZE  EQU   *-ACCOUNT
