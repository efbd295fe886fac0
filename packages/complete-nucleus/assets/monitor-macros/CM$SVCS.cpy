* The supervisor calls that enter the monitor's API. Linked modules
* hold these numbers, so they never change.
CM$SVC   EQU   250                 MCALL by SVC
CM$BRNCH EQU   251                 MCALL by branch entry
CM$HLLI  EQU   252                 CALL, through TLOPUSER
CM$STOR  EQU   253                 CMOPGETM and CMOPFREM
CM$LIST  EQU   63                  as an operand count: R1 has a list
