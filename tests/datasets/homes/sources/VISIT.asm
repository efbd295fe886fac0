* Shows a record of each file, and the site's greeting. The first run
* writes the greeting.
VISIT    CSECT
         LR    12,15
         USING VISIT,12
         OPEN  (NAMES,,LOG,,SLOTS)
         GET   RPL=BYNAME
         MCALL WRT,(RECORD,6)
         GET   RPL=BYPLACE
         MCALL WRT,(RECORD,6)
         MODCB RPL=BYPLACE,ACB=SLOTS,OPTCD=(KEY,DIR),ARG=THREE
         GET   RPL=BYPLACE
         MCALL WRT,(RECORD,6)
         MVC   SACOPER,=CL8'OPEN'
         SDAM  (SACB)
         MVC   SACVIEW,=CL8'CUSTDATA'
         MVC   SACOBID,=CL12'GREETING'
         MVC   SACARLN,=H'6'
         MVC   SACOPER,=CL8'READ'
         SDAM  (SACB,RECORD)
         MCALL WRT,(RECORD,6)
         MVC   SACOPER,=CL8'WRITE'
         SDAM  (SACB,HELLO)
         MCALL EOJ
         LTORG
NAMES    ACB   MACRF=(KEY,DIR),PASSWD=SECRET
LOG      ACB   MACRF=(ADR,SEQ)
SLOTS    ACB   MACRF=(KEY,DIR)
BYNAME   RPL   ACB=NAMES,AREA=RECORD,AREALEN=80,ARG=BOB,OPTCD=DIR
BYPLACE  RPL   ACB=LOG,AREA=RECORD,AREALEN=80,OPTCD=ADR
THREE    DC    F'3'
SECRET   DC    AL1(36)
         COPY  PASSWORD
BOB      DC    C'BOB'
HELLO    DC    C'HELLO!'
RECORD   DS    CL80
         CMSACB DSECT=NO
         END
