* Reads a week's hours, and prints each employee's pay with totals.
PAYROLL  CSECT
         YREGS
         SAVE  (14,12)
         LR    R12,R15
         USING PAYROLL,R12
         GETMAIN R,LV=72
         ST    R13,4(,R1)
         ST    R1,8(,R13)
         LR    R13,R1
         OPEN  (HOURS,(INPUT),REPORT,(OUTPUT))
         TM    HOURS+48,X'10'
         BZ    NOFILE
         TIME  DEC
         ST    R1,TODAY
         UNPK  HEADDATE,TODAY+1(3)
*
NEXT     GET   HOURS,CARD
         BAL   R10,CHECK
         BAL   R10,COMPUTE
         BAL   R10,DETAIL
         B     NEXT
*
ATEND    BAL   R10,TOTALS
         CLOSE (HOURS,,REPORT)
         OI    COUNT+L'COUNT-1,X'0F'
         UNPK  SUMMARY+13(1),COUNT
         WTO   MF=(E,SUMMARY)
         LR    R1,R13
         L     R13,4(,R13)
         FREEMAIN R,LV=72,A=(1)
         RETURN (14,12),RC=0
*
NOFILE   WTO   'PAYROLL: THE FILE OF HOURS DID NOT OPEN'
         ABEND 16,DUMP
*
* Makes sure that the numbers are numbers, and finds the department.
CHECK    TRT   INHOURS,DIGITS
         BNZ   BADCARD
         TRT   INRATE,DIGITS
         BNZ   BADCARD
         LA    R3,DEPTS
         LA    R4,DEPTLEN
         LA    R5,LASTDEPT
         USING DEPT,R3
FIND     CLC   DEPTCODE,INDEPT
         BER   R10
         BXLE  R3,R4,FIND
BADCARD  MVC   BADMSG+27(5),INNUMBER
BADMSG   WTO   'PAYROLL: BAD CARD #.....'
         B     NEXT
*
* Hours above forty are paid one and a half times.
COMPUTE  PACK  WORKED,INHOURS
         PACK  RATE,INRATE
         ZAP   PRODUCT,WORKED
         CP    WORKED,=P'400'
         BNH   REGULAR
         SP    PRODUCT,=P'400'
         MP    PRODUCT,=P'15'
         SRP   PRODUCT,64-1,5
         AP    PRODUCT,=P'400'
REGULAR  MP    PRODUCT,RATE
         SRP   PRODUCT,64-1,5
         ZAP   GROSS,PRODUCT
         LA    R6,BRACKETS
BRACKET  CP    GROSS,0(4,R6)
         BNH   TAXED
         LA    R6,6(,R6)
         B     BRACKET
TAXED    MP    PRODUCT,4(2,R6)
         SRP   PRODUCT,64-2,5
         ZAP   TAX,PRODUCT
         ZAP   NET,GROSS
         SP    NET,TAX
         AP    DEPTSUM,GROSS
         AP    SUMGROSS,GROSS
         AP    SUMTAX,TAX
         AP    SUMNET,NET
         AP    COUNT,=P'1'
         BR    R10
*
* Prints one employee.
DETAIL   MVC   OUTNUM,INNUMBER
         MVC   OUTNAME,INNAME
         MVC   OUTDEPT,DEPTNAME
         BAL   R11,AMOUNTS
         BAL   R11,PRINT
         BR    R10
*
* Prints each department's pay, and the sums.
TOTALS   LA    R3,DEPTS
         LA    R4,DEPTLEN
         LA    R5,LASTDEPT
         MVI   LINE,C'0'
EACHDEPT MVC   OUTDEPT,DEPTNAME
         MVC   OUTGROSS,PATTERN
         ED    OUTGROSS,DEPTSUM
         BAL   R11,PRINT
         BXLE  R3,R4,EACHDEPT
         DROP  R3
         MVI   LINE,C'0'
         MVC   OUTNAME(5),=C'TOTAL'
         ZAP   GROSS,SUMGROSS
         ZAP   TAX,SUMTAX
         ZAP   NET,SUMNET
         BAL   R11,AMOUNTS
         BAL   R11,PRINT
         BR    R10
*
* Edits the three amounts into the line.
AMOUNTS  MVC   OUTGROSS,PATTERN
         ED    OUTGROSS,GROSS
         MVC   OUTTAX,PATTERN
         ED    OUTTAX,TAX
         MVC   OUTNET,PATTERN
         ED    OUTNET,NET
         BR    R11
*
* Prints the line and clears it. A full page gets new headings.
PRINT    CP    LINES,=P'55'
         BL    ROOM
         AP    PAGE,=P'1'
         MVC   HEADPAGE,=X'40202120'
         ED    HEADPAGE,PAGE
         PUT   REPORT,HEADING
         PUT   REPORT,COLUMNS
         ZAP   LINES,=P'3'
ROOM     PUT   REPORT,LINE
         AP    LINES,=P'1'
         MVI   LINE,C' '
         MVC   LINE+1(L'LINE-1),LINE
         BR    R11
         LTORG
*
HOURS    DCB   DDNAME=HOURS,DSORG=PS,MACRF=GM,LRECL=80,EODAD=ATEND
REPORT   DCB   DDNAME=REPORT,DSORG=PS,MACRF=PM,RECFM=FBA,LRECL=133
SUMMARY  WTO   'PAYROLL: . EMPLOYEES',MF=L
*
TODAY    DS    F
PRODUCT  DS    PL10
WORKED   DS    PL2
RATE     DS    PL3
GROSS    DS    PL4
TAX      DS    PL4
NET      DS    PL4
SUMGROSS DC    PL4'0'
SUMTAX   DC    PL4'0'
SUMNET   DC    PL4'0'
COUNT    DC    PL3'0'
LINES    DC    PL2'99'
PAGE     DC    PL2'0'
PATTERN  DC    X'4020206B2021204B2020'
DIGITS   DC    240X'FF',10X'00',6X'FF'
*
* The highest pay of each bracket, and its tax in percent.
BRACKETS DC    PL4'300.00',PL2'10'
         DC    PL4'800.00',PL2'22'
         DC    PL4'99999.99',PL2'35'
DEPTS    DC    C'A',CL12'ASSEMBLY',PL4'0'
         DC    C'B',CL12'BILLING',PL4'0'
LASTDEPT DC    C'S',CL12'SHIPPING',PL4'0'
*
* Hours have one decimal place, and the rate has two.
CARD     DS    0CL80
INNUMBER DS    CL5
INNAME   DS    CL20
INDEPT   DS    C
INHOURS  DS    CL3
INRATE   DS    CL4
         DS    CL47
*
HEADING  DC    CL133'1WEEKLY PAYROLL'
         ORG   HEADING+50
         DC    C'DAY '
HEADDATE DS    CL5
         DC    C'   PAGE'
HEADPAGE DS    CL4
         ORG   ,
COLUMNS  DC    CL133'0NUMBER NAME'
         ORG   COLUMNS+29
         DC    CL17'DEPARTMENT',CL12'GROSS',CL10'TAX',C'NET'
         ORG   ,
LINE     DC    CL133' '
         ORG   LINE+1
OUTNUM   DS    CL5,CL2
OUTNAME  DS    CL20,C
OUTDEPT  DS    CL12
OUTGROSS DS    CL10
OUTTAX   DS    CL10
OUTNET   DS    CL10
         ORG   ,
*
* An entry of DEPTS.
DEPT     DSECT
DEPTCODE DS    C
DEPTNAME DS    CL12
DEPTSUM  DS    PL4
DEPTLEN  EQU   *-DEPT
         END   PAYROLL
