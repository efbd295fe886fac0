group: SMF
title: Accounting records on the console
messages:
  - id: SMF0001
    issued: true
    text: >-
      {event}: USER={userId} LU={logicalUnit} TID={terminalId} ACCT={account}
      STATUS={controlStatus}/{userType}
    operands: [event, userId, logicalUnit, terminalId, account, controlStatus, userType]
    explanation: >-
      Opens an SMF record that the sysparms send to the console, for LOGON, LOGOFF, PGMTERM, SUSPEND or
      CHPNT. The status is C for a control user or N for any other, then L (logged on), A (attached) or S
      (scheduled). Some of SMF0005 to SMF0008 follow.
  - id: SMF0005
    issued: true
    text: '{event}: AUTH={authorizationCode} RMC={receiveClasses} SMC={sendClasses}'
    operands: [event, authorizationCode, receiveClasses, sendClasses]
    explanation: >-
      Continues SMF0001 with the user's authorization code and the message classes that the user may receive
      and may send.
  - id: SMF0006
    issued: true
    text: '{event}: PROGRAM={program} {privileged} {abended} LOADTIME={loadTime} TX-NO={transactionNumber}'
    operands: [event, program, privileged, abended, loadTime, transactionNumber]
    explanation: >-
      Continues SMF0001, except at logon, with the program, the time it entered the thread and the
      transaction number of this run. (PRIV) marks a privileged program and (ABEND) one that abended.
  - id: SMF0007
    issued: true
    text: >-
      {event}: THRDT={threadTime} CPU={cpuTime} EXCPS={excpCount} TRANX={transactionCount}
      TERM={terminalBytes} MSGSW={spooledBytes}
    operands: [event, threadTime, cpuTime, excpCount, transactionCount, terminalBytes, spooledBytes]
    explanation: >-
      Continues SMF0001 with the user's totals since logon: time in a thread, CPU time, EXCPs, terminal
      transactions, bytes written to the terminal and bytes spooled for printing.
  - id: SMF0008
    issued: true
    text: >-
      {event}: ROLOUTS={rolloutCount} Q-TIME={queueTime} MCALLS={mcallCount} ADA-CALLS={adabasCallCount}
      ADA-TIME={adabasTime}
    operands: [event, rolloutCount, queueTime, mcallCount, adabasCallCount, adabasTime]
    explanation: >-
      Continues SMF0001 with more totals since logon: how often the user could have been rolled out, time
      waiting in queues, MCALLs, and the number and duration of Adabas calls.
