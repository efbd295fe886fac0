group: TMR
title: Time limits and the timer monitor
messages:
  - id: TMR0001
    issued: true
    text: Program {program} used up its CPU time and was cancelled
    operands: [program]
    explanation: >-
      The program ran past the CPU limit for one dispatch, often because of an endless loop, and abends with
      a dump. The CPUTIME sysparm sets the limit, two seconds by default. Work that really needs longer
      should call ROLLOUT from time to time.
  - id: TMR0002
    issued: true
    text: Operator cancelled {program} for running too long
    operands: [program]
    explanation: >-
      The program held its thread beyond the elapsed time limit (TMR0003 or TMR0004), and the operator ended
      it with the CAN command, which gives a dump. A program that needs more than a second or two should
      release the thread now and then with ROLLOUT.
  - id: TMR0003
    issued: true
    text: Program {program} is {seconds} s overdue, Tid={terminalId} Thread={threadGroup}/{threadSubgroup}
    operands: [program, seconds, terminalId, threadGroup, threadSubgroup]
    explanation: >-
      The program has held its thread this much longer than the REALTIME sysparm allows, seven seconds by
      default. It is left running, because the delay may come from outside it. If the program is to blame,
      end it with the CAN operator command.
  - id: TMR0004
    issued: true
    text: Program {program} is overdue, Tid={terminalId} Thread={threadGroup}/{threadSubgroup}
    operands: [program, terminalId, threadGroup, threadSubgroup]
    explanation: >-
      The program has held its thread for longer than the REALTIME sysparm allows, seven seconds by default.
      The monitor cannot tell whether the program or the machine caused the delay, so it cancels nothing.
      The operator can do that with CAN.
  - id: TMR0005
    issued: true
    text: Idle too long, User={userId} Tid={terminalId} LU={logicalUnit}
    operands: [userId, terminalId, logicalUnit]
    explanation: >-
      The terminal sent no input within the period set by the AUTOLOGOFF sysparm. The system now tries to
      log the user off.
  - id: TMR0010
    issued: true
    text: 'Timer request of user {userId}: {request}'
    operands: [userId, request]
    explanation: >-
      The timer monitor has dealt with a request that this user scheduled. The next line of the log tells
      what came of it.
  - id: TMR0011
    text: The timer monitor is running on terminal {terminalId}
    operands: [terminalId]
    explanation: >-
      The timer monitor is up and working. The number is the terminal id under which it was attached.
  - id: TMR0012
    text: Exit UTMEX2 would not load; the timer monitor has ended
    explanation: >-
      UTIMRM, the monitor program behind UTIMER, met an error while loading its user exit and stopped. Find
      out why the load failed and correct that.
  - id: TMR0013
    text: Exit UTMEX2 does not fit; the timer monitor has ended
    explanation: >-
      The thread had too little storage left for the user exit, so UTIMRM stopped. Give UTIMRM a larger
      region in ULIB.
  - id: TMR0014
    text: A timer monitor is already running; this one has ended
    explanation: >-
      On starting, UTIMRM found a copy of itself at work on another terminal. The new copy stops and leaves
      the work to that one.
  - id: TMR0020
    text: Undocumented timer monitor condition 20
    explanation: >-
      The id belongs to the timer monitor, UTIMRM, but no meaning is published for it. Nearby TMR messages
      in the log show what the timer monitor was doing.
  - id: TMR0021
    text: Undocumented timer monitor condition 21
    explanation: >-
      Like TMR0020, this id is set aside for the timer monitor and has no published cause or remedy.
  - id: TMR0022
    text: Undocumented timer monitor condition 22
    explanation: >-
      This is the last of three timer monitor ids, from TMR0020 on, whose meaning is not published.
  - id: TMR0031
    text: Unexpected return code from exit UTMEX3
    explanation: >-
      The exit answered U2TSUB, a subroutine of the timer monitor, with a code that makes no sense at that
      point. The code is disregarded and work goes on; correct the exit.
  - id: TMR0032
    issued: true
    text: SYSJOBS has no such job to submit
    explanation: >-
      The timer monitor takes a job from the file NAME.jcl in the folder sysjobs of the home. There is none,
      so the job was not submitted.
  - id: TMR0040
    text: The job entry interface is not initialized
    explanation: >-
      The timer monitor had a job to submit, but the interface to JES never came up, so the job was not
      submitted. Name a JES in the JES sysparm and check that it initializes.
  - id: TMR0041
    text: Submitting job {jobName} failed with interface code {returnCode}
    operands: [jobName, returnCode]
    explanation: >-
      The JES interface module gave the timer monitor an unexpected return code, and the submission was
      abandoned. Report the job name and the code to support.
  - id: TMR0042
    text: The job entry interface lacks the requested function
    explanation: >-
      The JES interface module answered the timer monitor with return code 12, meaning that it cannot do
      what was asked. The request was abandoned.
  - id: TMR0043
    text: The job entry interface has no spool function {function}
    operands: [function]
    explanation: >-
      The timer monitor asked for a spool action that the JES interface module does not offer, and got
      return code 16. Ask support about the function named.
