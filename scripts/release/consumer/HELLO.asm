* Shows the line that started it, after a greeting.
HELLO    CSECT
         YREGS
         SAVE  (14,12)
         LR    R12,R15
         USING HELLO,R12
         ST    R13,SAVEAREA+4
         LA    R13,SAVEAREA
         CALL  READ,(RC,LINE,=H'20'),VL
         CALL  WRTD,(RC,GREETING,=H'29'),VL
         L     R13,SAVEAREA+4
         RETURN (14,12),RC=0
         LTORG
SAVEAREA DS    18F
RC       DS    F
GREETING DC    C'You said '
LINE     DC    CL20' '
         END   HELLO
