***********************************************************************
* BANKLOAD - a batch program that fills BANK.ACCOUNTS from text.      *
***********************************************************************
BANKLOAD CSECT
         YREGS
         SAVE  (14,12)
         LR    R12,R15
         USING BANKLOAD,R12
         ST    R13,SAVEAREA+4
         LA    R13,SAVEAREA
         LA    R8,RECORD
         USING ACCOUNT,R8
         OPEN  (INPUT,(INPUT),ACCOUNTS)
         LTR   R15,R15
         BNZ   FAILED
*
NEXT     GET   INPUT,LINE
         CLI   LINENO,C' '         skip blank lines
         BE    NEXT
         MVC   ACCNO,LINENO
         MVC   ACCNAME,LINENAME
         PACK  ACCBAL,LINECENT
         AP    ACCBAL,=P'0'        checks the digits
         PUT   RPL=ADD
         LTR   R15,R15
         BZ    NEXT
FAILED   WTO   'BANKLOAD could not load ACCOUNTS'
         ABEND 100
*
DONE     CLOSE (INPUT,,ACCOUNTS)
         L     R13,SAVEAREA+4
         RETURN (14,12),RC=0
*
         LTORG
SAVEAREA DS    18F
RECORD   DC    CL(ACCSIZE)' '
LINE     DS    0CL80
LINENO   DS    CL6,C
LINENAME DS    CL24,C
LINECENT DS    CL9
         DS    CL39
INPUT    DCB   DDNAME=INPUT,DSORG=PS,MACRF=GM,RECFM=FB,LRECL=80,       X
               EODAD=DONE
ACCOUNTS ACB   DDNAME=ACCOUNTS,MACRF=(KEY,SEQ,OUT)
ADD      RPL   ACB=ACCOUNTS,AREA=RECORD,RECLEN=ACCSIZE,OPTCD=(KEY,SEQ)
         COPY  ACCOUNT
         END   BANKLOAD
