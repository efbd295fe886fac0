STOCK    CSECT
         LR    12,15
         USING STOCK,12
         LA    13,SAVEAREA
         OPEN  (FILE)
         MVC   MRCBNAME,=CL8'STCKB'
SHOW     MCALL WRTMC,(MRCB,FORM)   write the map, and wait
         MCALL READM,(MRCB,FORM)
         CLC   MRCBECDE,=C'03'     PF3?
         BE    DONE
         MVC   FNOTE,=CL40'Type a part and a number'
         LTR   15,15               is a field in error?
         BNZ   SHOW
         CLI   FPART,C' '
         BNH   SHOW
         CP    FCOUNT,=P'0'
         BNH   SHOW
         LA    2,UPDATE
         GET   RPL=(2)             read the record, and lock it
         LTR   15,15
         BZ    BOOK
         LA    2,INSERT            there is none yet
         MVC   RPART,FPART
         MVC   RTOTAL,=C'000000'
BOOK     PACK  SUM,RTOTAL
         AP    SUM,FCOUNT
         UNPK  RTOTAL,SUM
         OI    RTOTAL+5,X'F0'      make the sign a digit
         PUT   RPL=(2)
         LTR   15,15
         BNZ   FAILED
         MVC   FTOTAL,RTOTAL
         ZAP   FCOUNT,=P'0'
         MVC   FNOTE,=CL40'Booked'
         B     SHOW
DONE     MCALL EOJ
FAILED   MCALL ABEND,(1)           this undoes the change
         LTORG
SAVEAREA DS    18F
SUM      DS    PL4
RECORD   DS    0CL12
RPART    DS    CL6
RTOTAL   DS    CL6
FILE     ACB   DDNAME=STOCK,MACRF=(KEY,DIR,OUT),STRNO=2
UPDATE   RPL   ACB=FILE,AREA=RECORD,AREALEN=12,ARG=FPART,              X
               OPTCD=(KEY,DIR,UPD)
INSERT   RPL   ACB=FILE,AREA=RECORD,RECLEN=12,OPTCD=(KEY,DIR,NUP)
         COPY  STCKFORM
         COPY  CCMRCB
         END
