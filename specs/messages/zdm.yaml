group: ZDM
title: System dump data set (COMDMP)
messages:
  - id: ZDM0001
    text: '{macro} on COMDMP failed: RF=X{returnCode} FDBK=X{feedbackCode}'
    operands: [macro, returnCode, feedbackCode]
    explanation: >-
      The VSAM macro named reported an error for the dump data set, and the program ends. Look the codes
      up among those of VSE/VSAM.
  - id: ZDM0002
    text: COMDMP has been initialized
    explanation: >-
      The dump data set is now prepared to receive dumps.
  - id: ZDM0003
    text: COMDMP is unusable, so dumps will go to SYSLST
    explanation: >-
      Opening the dump data set failed at startup, for the reason in ZDM0001 or ZDM0006. Startup
      continues; the system programmer should repair the data set.
  - id: ZDM0004
    text: COMDMP is open
    explanation: >-
      The dump data set is ready in case the system abends. ZDM0005 appears with this message.
  - id: ZDM0005
    text: Dumps will go to COMDMP
    explanation: >-
      Accompanies ZDM0004, and confirms that a system abend will be recorded in the dump data set.
  - id: ZDM0006
    text: COMDMP cannot hold a whole dump
    explanation: >-
      A dump of the system would go to SYSLST instead. Define the data set with a larger extent, and
      initialize it.
  - id: ZDM0007
    text: Writing {area} to COMDMP
    operands: [area]
    explanation: >-
      A progress report during a system abend, naming the storage area that is being dumped.
  - id: ZDM0008
    text: COMDMP now holds dump {dumpNumber}
    operands: [dumpNumber]
    explanation: >-
      The dump has been written in full under this number.
  - id: ZDM0009
    text: Dump {dumpNumber} in COMDMP is incomplete and was not printed
    operands: [dumpNumber]
    explanation: >-
      Its highest record number was never recorded, which shows that writing it did not finish. The
      program ends.
  - id: ZDM0010
    text: COMDMP has not been initialized
    explanation: >-
      Until it is, a dump of the system goes to SYSLST. Prepare the data set with the TUDUBTCH utility.
  - id: ZDM0011
    text: Too little GETVIS storage to write to COMDMP
    explanation: >-
      A dump of the system goes to SYSLST instead, and TUDUBTCH, if it issued the message, ends. Enlarge
      the GETVIS area of the partition.
  - id: ZDM0012
    text: A GET or PUT on COMDMP used the bad RBA {relativeByteAddress}
    operands: [relativeByteAddress]
    explanation: >-
      During a system abend, the data set is closed and the dump goes to SYSLST; TUDUBTCH instead abends
      with a dump. Report the error to support.
  - id: ZDM0013
    text: COMDMP has the wrong record size or CI size
    explanation: >-
      The data set was not initialized. Define the cluster again, with the parameters of the sample job
      JCLINST8.J.
  - id: ZDM0091
    text: The TUDUBTCH backup or restore failed
    explanation: >-
      The utility did not finish copying the dump data. Look for earlier ZDM messages that give the cause.
  - id: ZDM0092
    text: The TUDUBTCH backup or restore is complete
    explanation: >-
      The utility copied the dump data without error.
  - id: ZDM0099
    text: TUDUBTCH has no such function
    explanation: >-
      The utility ends, because it does not know the function in PARM on the EXEC statement. Correct that
      value.
