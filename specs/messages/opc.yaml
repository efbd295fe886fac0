group: OPC
title: Operator commands and shutdown
messages:
  - id: OPC0000
    issued: true
    text: The system is up and ready for work
    explanation: >-
      Startup has finished successfully. From here on users can connect and operator commands are
      accepted.
  - id: OPC0001
    issued: true
    text: '{command} {operand} has been carried out'
    operands: [command, operand]
    explanation: >-
      Confirms that the command has finished its work. For EOJ, it means that the shutdown has begun.
  - id: OPC0002
    issued: true
    text: '{command}: user {userId} has no session'
    operands: [command, userId]
    explanation: >-
      The command needs the ID of someone who is logged on at present, so it was ignored. Check the
      ID and enter the command again.
  - id: OPC0003
    issued: true
    text: No operator command matches {command}
    operands: [command]
    explanation: >-
      The verb is unknown, has no meaning here, or is shortened so far that it fits several commands.
      Nothing was done. HELP lists the commands.
  - id: OPC0004
    text: '{command} {operand} {idKind}ID={terminalId}: no support for this device'
    operands: [command, operand, idKind, terminalId]
    explanation: >-
      The terminal is a batch or attached one, or the nucleus lacks the modules for its device type.
      It is skipped, while other members of a group are still processed. If the ID is right, have
      the device support linked in.
  - id: OPC0005
    issued: true
    text: The operands of EOJ are not in a valid form
    explanation: >-
      The shutdown command could not be understood and was ignored, so the system keeps running.
      Check the syntax of EOJ and enter it again.
  - id: OPC0006
    issued: true
    text: '{command} {operand}: no such terminal or group'
    operands: [command, operand]
    explanation: >-
      The operand has to be a TID, a terminal name, a user id, a group name or ALL. The command was
      ignored; DISPLAY lists the terminals.
  - id: OPC0007
    issued: true
    text: '{command} {operand}: it is in service already'
    operands: [command, operand]
    explanation: >-
      The terminal or line has been active since startup, or since an earlier ADD or RESTART, so
      nothing was done. RESTART applies only after an IGNORE.
  - id: OPC0010
    issued: true
    text: '{command} {operand}: cancel one terminal at a time'
    operands: [command, operand]
    explanation: >-
      CANCEL takes a single TID, TIB name or user ID. The operand stands for several, so the command
      was ignored.
  - id: OPC0011
    text: '{command} {operand}: not possible while APPC is receiving'
    operands: [command, operand]
    explanation: >-
      An APPC session cannot be cancelled or logged off while it waits for input, and the command
      was ignored. Repeat it once the session has left the RECEIVE state.
  - id: OPC0012
    text: '{command} {operand}: deferred, privileged code is running'
    operands: [command, operand]
    explanation: >-
      A privileged program or a system service has control, so the program is marked to end when
      that work finishes. A second CANCEL may stop it sooner, but is not advised.
  - id: OPC0015
    issued: true
    text: '{command} {operand}: it is out of service already'
    operands: [command, operand]
    explanation: >-
      An earlier IGNORE or STALL is still in force for the terminal, so this command changes nothing.
      RESTART undoes IGNORE, and UNSTALL undoes STALL.
  - id: OPC0017
    issued: true
    text: '{command} {operand} {idKind}ID={terminalId} has a rolled-out program; use CANCEL'
    operands: [command, operand, idKind, terminalId]
    explanation: >-
      A terminal cannot be ignored while its program is rolled out; other members of a group are
      still processed. Let the program finish, or cancel it, and repeat the IGNORE.
  - id: OPC0018
    issued: true
    text: '{command} {operand} {idKind}ID={terminalId} is running in a thread; use CANCEL'
    operands: [command, operand, idKind, terminalId]
    explanation: >-
      A terminal cannot be ignored while its program occupies a thread; other members of a group are
      still processed. Before cancelling the program, see whether it is waiting for a console reply
      or a lost I/O interrupt.
  - id: OPC0020
    issued: true
    text: The hello message was not sent to destination {destination}
    operands: [destination]
    explanation: >-
      The terminal is not connected, is out of service, or is running a program whose screen the message
      would spoil.
  - id: OPC0021
    text: '{command} {operand}: the terminal is in use'
    operands: [command, operand]
    explanation: >-
      For ADD, another user or job owns the terminal and has to release it first. For RESTART, it is
      active here already and needs an IGNORE beforehand. The command had no effect.
  - id: OPC0022
    text: '{command} {operand} {idKind}ID={terminalId} is on a queue, so was not restarted'
    operands: [command, operand, idKind, terminalId]
    explanation: >-
      The terminal is still on an internal queue, which points to a fault in the nucleus and should
      be reported. Other members of a group are still processed.
  - id: OPC0023
    text: Batch job '{job}' is connected; answer Y to shut down anyway
    operands: [job]
    explanation: >-
      EOJ was held back because the job is in the middle of using system functions. Answer Y to go
      ahead, or let the job end and enter EOJ again.
  - id: OPC0024
    text: '{command} {operand}: waiting on an ENQ; repeat to insist'
    operands: [command, operand]
    explanation: >-
      The CANCEL was ignored because the program is waiting for an ENQ or LOCK, so try first to free
      that resource. A second CANCEL does end the program, but leaves the resource held with no
      owner until it is released with UENQ.
  - id: OPC0025
    text: '{command} does not apply to VTAM or ACCESS terminals'
    operands: [command]
    explanation: >-
      The command was aimed at a terminal connected through VTAM or ACCESS, for which it cannot be
      used.
  - id: OPC0026
    text: SYSPRINT was missing and has been allocated dynamically
    explanation: >-
      There was something to print, but the job control defines no SYSPRINT. Add a DD or DLBL
      statement for it to avoid this message.
  - id: OPC0027
    issued: true
    text: '{command} takes only START or STOP'
    operands: [command]
    explanation: >-
      The command that controls VTAM support was given some other operand and was ignored.
  - id: OPC0028
    text: "SYSPRINT not allocated: error X'{errorCode}', info '{informationCode}'"
    operands: [errorCode, informationCode]
    explanation: >-
      The job control has no SYSPRINT and dynamic allocation of one failed, so nothing was printed.
      On MVS the two codes come from DYNALLOC and give the reason.
  - id: OPC0029
    text: '{count} trace entries were dropped: every buffer was full'
    operands: [count]
    explanation: >-
      The count covers roughly the last minute, in which tracing filled its buffers faster than they
      could be emptied. This mostly happens when the trace goes to the capture file; allocate more
      trace buffers.
  - id: OPC0030
    issued: true
    text: The system is shutting down
    explanation: >-
      EOJ has been accepted. Threads are quiesced, running programs are ended, and neither terminal
      input nor further commands are taken.
  - id: OPC0031
    issued: true
    text: The system has shut down
    explanation: >-
      Normal termination after EOJ is complete, and the system exits with return code 0.
  - id: OPC0032
    issued: true
    text: New logons are refused from now on
    explanation: >-
      Confirms DISALLOW LOGON. Those already logged on can keep working, and ALLOW LOGON lifts the
      ban.
  - id: OPC0033
    issued: true
    text: New logons are accepted again
    explanation: >-
      Confirms ALLOW LOGON: users can once more log on from their terminals.
  - id: OPC0034
    issued: true
    text: Job submission (RJE) is switched off
    explanation: >-
      Confirms DISALLOW RJE. Until ALLOW RJE is entered, a program that submits a job gets a return
      code saying that this is not permitted.
  - id: OPC0035
    issued: true
    text: Job submission (RJE) is switched on
    explanation: >-
      Confirms ALLOW RJE: programs can once more submit jobs.
  - id: OPC0036
    issued: true
    text: Program loading is suspended; released {resource}
    operands: [resource]
    explanation: >-
      Confirms DISALLOW ULIB and names what was dequeued. ULIB answers with an error message until
      the matching ALLOW is entered.
  - id: OPC0037
    issued: true
    text: Program loading has resumed; reserved {resource}
    operands: [resource]
    explanation: >-
      Confirms ALLOW ULIB and names what was enqueued. ULIB takes requests again.
  - id: OPC0038
    issued: true
    text: UQ now denies access to jobs without UQ statements
    explanation: >-
      Confirms DISALLOW UQ, which acts like UQDEFAULT=NO. The UQ commands H, R, S, C, DE and OC are
      refused for any job whose JCL has no UQ security statements.
  - id: OPC0039
    issued: true
    text: UQ now grants access to jobs without UQ statements
    explanation: >-
      Confirms ALLOW UQ, which acts like UQDEFAULT=YES. The UQ commands H, R, S, C, DE and OC go
      unchecked for any job whose JCL has no UQ security statements.
  - id: OPC0040
    issued: true
    text: ALLOW and DISALLOW do not know this operand
    explanation: >-
      The operand has to be LOGON, RJE, ULIB or UQ. The command was ignored.
  - id: OPC0041
    text: '{command} {operand} is queued for the terminal'
    operands: [command, operand]
    explanation: >-
      The command was accepted and placed on the user's terminal. The logoff itself follows in the
      background.
  - id: OPC0043
    text: The IGNORE command has taken effect
    explanation: >-
      No more data passes to or from the terminals or lines named. They stay allocated to this
      system, so use DELETE if another job is to have them.
  - id: OPC0045
    text: Shutdown cannot find module '{module}'
    operands: [module]
    explanation: >-
      None of the load libraries holds this termination module. Shutdown goes on, with a further
      warning if the module is essential; in that case add it to a library.
  - id: OPC0046
    text: Shutdown could not read module '{module}'
    operands: [module]
    explanation: >-
      An I/O error stopped the load of a termination module; a further warning follows if it is
      essential. The operating system's own messages usually give the cause.
  - id: OPC0048
    text: "Shutdown module {module}: {operation} failed, code X'{code}'"
    operands: [module, operation, code]
    explanation: >-
      For LOAD the code is the abend code, and for BLDL it is the content of register 0. Shutdown
      goes on, with a warning if the module is essential; correct the cause before the next one.
  - id: OPC0049
    text: Code {returnCode} came back from module '{module}'
    operands: [returnCode, module]
    explanation: >-
      A module called at startup or shutdown did not return zero. That usually stops a startup,
      whereas a shutdown moves on to the next module. Correct the module if it is the site's own,
      and otherwise report the code.
  - id: OPC0050
    text: "Shutdown may be incomplete: '{module}' did not run properly"
    operands: [module]
    explanation: >-
      An essential termination module failed, for the reason given in the message just before this
      one. The remaining modules still run; correct the fault so that the next shutdown is clean.
  - id: OPC0052
    issued: true
    text: A program is still waiting there; CANCEL it before IGNORE
    explanation: >-
      The terminal's program is rolled out until some event, such as an Adabas reply or a timer, so
      the IGNORE was refused. If this keeps happening the event may never come, and the program has
      to be cancelled.
  - id: OPC0053
    issued: true
    text: Every thread is now idle
    explanation: >-
      Shutdown has brought all threads to the WAIT WORK state and moves to its next stage. If this
      point is never reached, use EOJ FORCE, or cancel the system with a dump.
  - id: OPC0054
    issued: true
    text: '{command} {operand} has been started by means of a cancel'
    operands: [command, operand]
    explanation: >-
      The command was accepted and finishes in the background, so this is no proof of success. If
      the user is still there afterwards, repeat it, and keep FORCE as the last resort.
  - id: OPC0055
    text: '{command} {operand}: allocation failed, as reported above'
    operands: [command, operand]
    explanation: >-
      ADD could not allocate the local CTAM device or remote line. An earlier message gives the
      reason.
  - id: OPC0056
    text: Outstanding reply X'{replyId}' has been withdrawn
    operands: [replyId]
    explanation: >-
      A program ended or rolled out while its WTOR was unanswered, so the reply is no longer wanted.
      Change the program to wait for the answer first, or to do without the WTOR.
  - id: OPC0057
    issued: true
    text: '{command} {operand}: the operator forced the user off'
    operands: [command, operand]
    explanation: >-
      Confirms that FORCE freed the user id and dropped the connection, without waiting for the program to
      end.
  - id: OPC0058
    text: The cancel waits for work that cannot be interrupted
    explanation: >-
      The terminal is in a must-complete section, such as a capture write, a job submission or an
      operator command, and is cancelled when it leaves. A second CANCEL is refused meanwhile. If
      the wait never ends, take a system dump and report it.
  - id: OPC0059
    issued: true
    text: '{command} {operand}: not meant for this kind of terminal'
    operands: [command, operand]
    explanation: >-
      The operand selects a TIB on which this command cannot act. Check that it names the terminal
      that you meant.
  - id: OPC0060
    issued: true
    text: '{command} {operand}: the device was deleted earlier'
    operands: [command, operand]
    explanation: >-
      The terminal or line is gone already, so there was nothing left to do.
  - id: OPC0062
    text: '{command} {operand} only noted: the TIB is queued or unsound'
    operands: [command, operand]
    explanation: >-
      The request could only be marked on the TIB. Look for a lock with the UCTRL functions US, QO,
      PL, SG and TL and clear it; if the TIB is on no queue, report the fault and try FORCE. When
      FORCE gets this answer too, the TIB and user ID are unusable until a restart.
  - id: OPC0063
    issued: true
    text: 'EOJ refused: the verification string is missing or wrong'
    explanation: >-
      This site protects shutdown with an eight-byte string that has to accompany EOJ. Get it from
      the system programmer and enter the command again.
  - id: OPC0064
    text: The REVIEW shutdown program has been started
    explanation: >-
      With REVIEW installed, its own termination program has to run first. Wait until that has ended
      successfully, then enter EOJ once more.
  - id: OPC0065
    text: Capture is not in use on this system
    explanation: >-
      The command concerns capture processing, which is not active, so there is nothing for it to
      act on.
  - id: OPC0066
    issued: true
    text: -> {line}
    operands: [line]
    explanation: >-
      One line of the answer to DCTRL: first a heading, then the control terminals.
  - id: OPC0067
    issued: true
    text: -> {line}
    operands: [line]
    explanation: >-
      One line of a list that the operator asked for. The first is a heading that names the columns of the
      rest.
  - id: OPC0068
    issued: true
    text: The system is shutting down by force
    explanation: >-
      EOJ was entered with FORCE, so the system stops without waiting for the usual termination
      steps to finish.
  - id: OPC0069
    issued: true
    text: Shutdown is still waiting for {count} to finish
    operands: [count]
    explanation: >-
      Shutdown is waiting for programs to reach their next wait or to end. It goes on after REALTIME at
      the latest, or at once after EOJ FORCE or a second signal.
  - id: OPC0070
    text: The main task has abended
    explanation: >-
      The system's main task failed. The abend diagnostics written with this message show where.
  - id: OPC0071
    text: The system was cancelled from the operating system
    explanation: >-
      Recovery saw a cancel request for the whole job. It does the essential cleanup and then lets
      the cancel proceed.
  - id: OPC0072
    issued: true
    text: Program {program} could not be attached, code {returnCode}
    operands: [program, returnCode]
    explanation: >-
      A program asked for by STARTUPPGM or the USER command was not started. The codes are 4 not found, 8
      denied by security, 12 bad name, 16 damaged module, 20 no thread or task for it, and 24 no terminal
      entry free.
  - id: OPC0073
    issued: true
    text: '{command} {operand}: try LOGOFF or CANCEL first'
    operands: [command, operand]
    explanation: >-
      FORCE is accepted only after a gentler attempt has failed: LOGOFF for a terminal user, CANCEL
      for an attached task. This request was ignored.
  - id: OPC0074
    issued: true
    text: '{command} {operand}: cannot be used on an attached task'
    operands: [command, operand]
    explanation: >-
      The command was ignored because its target is an attached user. Another command usually does
      the same job for these, such as CANCEL in place of LOGOFF.
  - id: OPC0075
    text: The main task has no storage for its wait list
    explanation: >-
      The general buffer pool could not supply the list that the OC task waits on, and the system
      abends. Review the storage given to the system, and to that pool above all.
  - id: OPC0076
    text: 'Refused: {operation} did not succeed for {resource}'
    operands: [resource, operation]
    explanation: >-
      The operator's request was turned down because the operation shown failed on the item named.
  - id: OPC0077
    text: The COMPLIB libraries were closed and opened afresh
    explanation: >-
      Confirms that the load library chain has been reopened, as DISALLOW LOAD,REOPEN asks. Modules
      stored in new extents can now be loaded.
  - id: OPC0078
    text: The COMPLIB libraries could not be opened
    explanation: >-
      Opening the load library chain failed. Check the COMPLIB definition and the libraries that it
      names.
  - id: OPC0079
    text: Dump file COMDMP is open
    explanation: >-
      The file that receives system dumps was opened and is ready for use.
  - id: OPC0080
    text: Dump file COMDMP could not be opened
    explanation: >-
      The file that receives system dumps is not available. Check how COMDMP is defined.
  - id: OPC0081
    text: Dump file COMDMP is not big enough
    explanation: >-
      The file has too little space for a system dump. Define a larger one.
  - id: OPC0082
    text: Dumps go to SYSLST instead of COMDMP
    explanation: >-
      A system dump will be printed on SYSLST and not stored in the dump file.
  - id: OPC0083
    text: DUMP takes only DISK or NODISK
    explanation: >-
      The DUMP command was given some other operand. Enter it again with one of these two.
  - id: OPC0084
    text: '{firstItem} {secondItem} {thirdItem}'
    operands: [firstItem, secondItem, thirdItem]
    explanation: >-
      A line of trace output, written only while the VSE trace is switched on through UPSI.
  - id: OPC0085
    text: '{name} is now taking operator commands'
    operands: [name]
    explanation: >-
      Tells the operator that communication with the system named has been set up.
  - id: OPC0086
    text: Module TLINSP has ended
    explanation: >-
      Records on the console that TLINSP is no longer running.
  - id: OPC0087
    text: Shutdown has loaded module '{module}'
    operands: [module]
    explanation: >-
      Records the name of a module that was brought into storage for termination processing.
  - id: OPC0090
    issued: true
    text: "'{operand}' is not an operand of {command}"
    operands: [operand, command]
    explanation: >-
      The command does not accept this operand; *no operand* in its place means that a required one
      was left out. Check the syntax and enter the command again.
  - id: OPC0091
    issued: true
    text: '{command} {operand}: {idKind} {tid} was running and has been abended'
    operands: [command, operand, idKind, tid]
    explanation: >-
      The terminal's program was executing on a task when the command arrived. It was stopped with
      an abend, and an online dump is written.
  - id: OPC0092
    issued: true
    text: '{command} {operand}: {idKind} {tid} was waiting and has been ended'
    operands: [command, operand, idKind, tid]
    explanation: >-
      The terminal's program held a task but was waiting on ECBs. It was posted so that it could be
      cancelled, and an online dump is written.
  - id: OPC0093
    issued: true
    text: There is no task group named {taskGroup}
    operands: [taskGroup]
    explanation: >-
      The group could not be shown or changed because it is not defined. The UCTRL function PG lists
      the active task groups.
  - id: OPC0094
    issued: true
    text: There is no thread group named {threadGroup}
    operands: [threadGroup]
    explanation: >-
      The group could not be shown or changed because it is not defined. The UCTRL function TG lists
      the active thread groups.
  - id: OPC0095
    issued: true
    text: Sessions open at once peaked at {count} in this run
    operands: [count]
    explanation: >-
      The figure counts terminals and sessions from other address spaces, such as batch jobs.
      Attached programs are left out.
  - id: OPC0096
    issued: true
    text: Units of work active at once peaked at {count} in this run
    operands: [count]
    explanation: >-
      Gives the largest number of processes that were active together since the system started.
  - id: OPC0098
    text: 'No statistics are printed: UCTRLP did not load'
    explanation: >-
      The module that prints statistics could not be brought into storage. Check that UCTRLP is in
      the load libraries.
  - id: OPC0099
    issued: true
    text: At {time}, {source} entered {command}
    operands: [time, source, command]
    explanation: >-
      Logs each operator command before it is parsed, including those that the system issues to
      itself at startup and shutdown.
  - id: OPC0100
    text: Could not free DDNAME={ddName} S99ERROR={errorCode} S99INFO={informationCode}
    operands: [ddName, errorCode, informationCode]
    explanation: >-
      Dynamic deallocation of the file failed. The error and information codes come from DYNALLOC
      and give the reason.
