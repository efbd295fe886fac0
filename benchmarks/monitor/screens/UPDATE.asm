* Like FORM, but writes the map's constants only once.
UPDATE   CSECT
         YREGS
         LR    R12,R15
         USING UPDATE,R12
         LA    R13,SAVEAREA
         MVC   MRCBNAME,=CL8'FORMF2'
         MVC   MESSAGE(12),=C'UPDATE ready'
NEXT     MCALL WRTMC,(MRCB,SCREEN)
         MCALL READM,(MRCB,SCREEN)
         MVC   MESSAGE(L'NAME),NAME
         ZAP   TOTAL,AMOUNT
         AP    TOTAL,BALANCE
         B     NEXT
         LTORG
SAVEAREA DS    18F
         COPY  CCMRCB
         COPY  FORMDATA
         END   UPDATE
