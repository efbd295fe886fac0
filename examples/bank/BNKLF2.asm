* BANK's list of accounts, for 24 by 80.
DATA     DSECT
         COPY  BANKDATA
*
* One line of the list. Its name tells BANK where the cursor is.
         MACRO
         LISTLINE &N
&NAME    SETC  'LINE'.'0&N'(K'&N,2)
&STEP    SETC  '(&N-1)*LINESIZE-SCREEN'
&NAME    MAPF  (4+&N,2),6,OFFSET=SLNO+&STEP,FDC=P,COLOR=GR
         MAPF  (4+&N,12),24,OFFSET=SLNAME+&STEP,FDC=S,COLOR=GR
         MAPF  (4+&N,40),18,OFFSET=SLBAL+&STEP,FDC=S,COLOR=YE
         MEND
*
BNKLF2   MAPSTART DATA=SCREEN
         MAPF  (1,2),'BANK',FDC=H,COLOR=NE
         MAPF  (1,35),'Account List',FDC=H,COLOR=NE
         MAPF  (3,2),'Account   Holder',COLOR=TU
         MAPF  (3,51),'Balance',COLOR=TU
         LCLA  &LINE
.NEXT    ANOP
&LINE    SETA  &LINE+1
         LISTLINE &LINE
         AIF   (&LINE LT LINES).NEXT
MSG      MAPF  (22,2),FIELD=SMESSAGE,FDC=SH,COLOR=NE
         MAPF  (24,2),'Enter=Pick the line of the cursor',COLOR=BL
         MAPF  (24,38),'PF3=Return   PF7=Back   PF8=Forward',COLOR=BL
         MAPEND
         END
