STCKF2   MAPSTART DATA=FORM
         MAPF  (1,2),'Deliveries',FDC=H
         MAPF  (3,2),'Part ......:'
PART     MAPF  (3,15),FIELD=FPART,FDC=X
         MAPF  (4,2),'Delivered .:'
COUNT    MAPF  (4,15),4,FIELD=FCOUNT,TYPE=P,FDC=X
         MAPF  (5,2),'In stock ..:'
TOTAL    MAPF  (5,15),FIELD=FTOTAL,FDC=SH
NOTE     MAPF  (22,2),FIELD=FNOTE,FDC=SH
         MAPF  (24,2),'Enter=Book   PF3=End'
         MAPEND
DATA     DSECT
         COPY  STCKFORM
         END
