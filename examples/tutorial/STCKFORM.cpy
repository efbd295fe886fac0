FORM     DS    0C
FPART    DC    CL6' '
FCOUNT   DC    PL3'0'
FTOTAL   DC    CL6' '
FNOTE    DC    CL40' '
