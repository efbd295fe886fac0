//DEFINE   JOB
//IDCAMS   EXEC PGM=IDCAMS
//SYSPRINT DD SYSOUT=*
//SYSIN    DD *
  DEFINE CLUSTER (NAME(BANK.ACCOUNTS) -
                  INDEXED -
                  KEYS(6 0) -
                  RECORDSIZE(40 40) -
                  SHAREOPTIONS(2 3))
/*
