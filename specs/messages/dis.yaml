group: DIS
title: Dispatcher
messages:
  - id: DIS0001
    text: Thread group {threadGroup} has been created
    operands: [threadGroup]
    explanation: >-
      The group is ready for use. The messages that follow describe its subgroups.
  - id: DIS0002
    issued: true
    text: Thread group {threadGroup} has been changed
    operands: [threadGroup]
    explanation: >-
      Its new layout is listed next. Threads and subgroups that were dropped are released only when
      nothing uses them any more.
  - id: DIS0003
    text: Thread group {threadGroup} cannot go until {count} users finish
    operands: [threadGroup, count]
    explanation: >-
      A group is deleted only when idle, and shutdown waits for that unless it is forced. A count
      that never falls suggests that users ended uncleanly: force the EOJ, or cancel with a dump for
      a report.
  - id: DIS0004
    text: Thread group {threadGroup} has been removed
    operands: [threadGroup]
    explanation: >-
      Its last user has finished and its resources are free.
  - id: DIS0005
    text: Thread group {threadGroup} was not created, rc={returnCode} fdbk={feedbackCode}
    operands: [threadGroup, returnCode, feedbackCode]
    explanation: >-
      With return code 8, feedback 20 means that another change is under way and you should retry,
      32 that the general buffer pool is full, and 40 that the region has no room for the threads.
      Report any other pair.
  - id: DIS0006
    text: Changing thread group {threadGroup} failed, rc={returnCode} fdbk={feedbackCode}
    operands: [threadGroup, returnCode, feedbackCode]
    explanation: >-
      Part of the change may have been made, so check the group in UCTRL. With return code 8,
      feedback 20 means another change in progress, 32 no room for control blocks, and 40 no room
      for threads; report any other pair.
  - id: DIS0007
    issued: true
    text: Subgroup {subgroup} has below={sizeBelow} above={sizeAbove} threads={threadCount} key={storageKey}
    operands: [subgroup, sizeBelow, sizeAbove, threadCount, storageKey]
    explanation: >-
      Describes one subgroup of a thread group just added or changed: the thread storage below and
      above the line, the number of threads and their key. Key M means a mixture.
  - id: DIS0008
    issued: true
    text: '{program} needs thread group {threadGroup}, which is not defined'
    operands: [program, threadGroup]
    explanation: >-
      The program's catalog entry names this group, so it could not be started. Define the group or
      change the entry.
  - id: DIS0009
    issued: true
    text: '{program} needs thread group {threadGroup}, which is closing'
    operands: [program, threadGroup]
    explanation: >-
      The group for which the program is cataloged is quiescing and takes no new work. Tell the help
      desk if you need the program.
  - id: DIS0010
    issued: true
    text: '{program} fits no thread in its group'
    operands: [program]
    explanation: >-
      No subgroup has enough storage below the line for it. Reduce the cataloged size, or add a
      subgroup with larger threads.
  - id: DIS0011
    text: Thread management failed, pgm={program} tg={threadGroup} rc={returnCode} fdbk={feedbackCode}
    operands: [program, threadGroup, returnCode, feedbackCode]
    explanation: >-
      An internal CMTHCM request failed, so the program is not started, or is ended if it was being
      relocated. This is a fault in the dispatcher and should be reported.
  - id: DIS0012
    text: Task group {taskGroup} created with {taskCount} tasks at priority {priority}
    operands: [taskGroup, taskCount, priority]
    explanation: >-
      Confirms that the group was added, and shows how it is set up.
  - id: DIS0013
    issued: true
    text: Task group {taskGroup} now has {taskCount} tasks at priority {priority}
    operands: [taskGroup, taskCount, priority]
    explanation: >-
      Confirms a change to the group, and shows the values in force.
  - id: DIS0014
    text: Task group {taskGroup} cannot go until {count} users finish
    operands: [taskGroup, count]
    explanation: >-
      The group is deleted once idle, which is mostly seen at shutdown. If the count never falls,
      force the EOJ, or cancel the system with a dump when you need diagnostics.
  - id: DIS0015
    text: Task group {taskGroup} has been removed
    operands: [taskGroup]
    explanation: >-
      The group has quiesced, and all that it held has been released.
  - id: DIS0016
    text: Task group {taskGroup} was not created, rc={returnCode} fdbk={feedbackCode}
    operands: [taskGroup, returnCode, feedbackCode]
    explanation: >-
      With return code 8, feedback 20 means that another change is under way and you should retry,
      32 that the general buffer pool is full, and 52 that no more tasks could be attached. Report
      any other pair.
  - id: DIS0017
    text: Changing task group {taskGroup} failed, rc={returnCode} fdbk={feedbackCode}
    operands: [taskGroup, returnCode, feedbackCode]
    explanation: >-
      Part of the change may have been made, so check the group in UCTRL. With return code 8,
      feedback 20 means another change in progress, 32 no room for control blocks, and 52 a failed
      attach; report any other pair.
  - id: DIS0018
    text: No buffer for a longer wait list, uid={userId} tid={tid} LU={terminalName} Pgm={program}
    operands: [userId, tid, terminalName, program]
    explanation: >-
      The wait could not be registered, so the program hangs until the system is stopped. Enlarge
      the general buffer pool, or add tasks to the group to keep wait lists short.
  - id: DIS0019
    text: A task could not be started, rc={returnCode} fdbk={feedbackCode}
    operands: [returnCode, feedbackCode]
    explanation: >-
      The request that needed the task fails. With return code 8, feedback 4 is a failed IDENTIFY, 8
      a failed ATTACH, 12 a failure to add the termination ECB, and 16 that the task limit was
      reached.
  - id: DIS0020
    text: The terminal queues are set up
    explanation: >-
      Startup has built the queue registry and the common TIB queues, such as those for output,
      messages and completions.
  - id: DIS0021
    text: 'Task group {taskGroup}: {request} was not done, rc={returnCode} fdbk={feedbackCode}'
    operands: [taskGroup, request, returnCode, feedbackCode]
    explanation: >-
      Return code 8 with feedback 20 calls for a retry after the change in progress; 32 is a full
      general buffer pool, and 52 a task that could not be attached. Other pairs should be reported.
  - id: DIS0022
    text: 'Thread group {threadGroup}: {request} was not done, rc={returnCode} fdbk={feedbackCode}'
    operands: [threadGroup, request, returnCode, feedbackCode]
    explanation: >-
      An earlier message gives the reason. The expected pairs are 8/20 for a change in progress,
      8/32 for no control block storage, 8/40 for no thread storage, and 12/36 for a bad parameter.
  - id: DIS0023
    text: Task group {taskGroup} still has users
    operands: [taskGroup]
    explanation: >-
      This is repeated until they have all left the group. If shutdown never gets further, take a
      dump for a report and then force the EOJ.
  - id: DIS0024
    text: No storage could be had for a wait list
    explanation: >-
      The dispatcher's GETMAIN for its list of awaited events failed, which shows that storage is
      short.
