group: DB2
title: DB2 interface
messages:
  - id: DB20001
    text: 'DB2 is available: SSID={subsystem} REL={release} Default_Plan={plan}'
    operands: [subsystem, release, plan]
    explanation: >-
      The connection to the DB2 subsystem has been made. The release is the one that DB2 itself
      reported.
  - id: DB20002
    text: No task in group {taskGroup} is free for another DB2 session
    operands: [taskGroup]
    explanation: >-
      DB2 permits one session for each subtask, and all are taken, so the program's OPEN gets an
      error return code. The TASKS operator command can add subtasks while the system runs.
  - id: DB20003
    text: '{request} for DB2 ended with Return_code={returnCode} Reason_code={reasonCode}'
    operands: [request, returnCode, reasonCode]
    explanation: >-
      A CONNECT or DISCONNECT produced a warning or an error. The DB2 documentation says which, from
      the two codes.
  - id: DB20004
    text: '{count} DB2 sessions must close before the disconnect'
    operands: [count]
    explanation: >-
      Each subtask with an open session has been told to close it, and the system waits for them
      all.
  - id: DB20005
    text: The connection to DB2 has been closed
    explanation: >-
      The system has finished disconnecting from the DB2 subsystem.
