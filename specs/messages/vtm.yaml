group: VTM
title: VTAM interface
messages:
  - id: VTM0000
    text: '{text}'
    operands: [text]
    explanation: >-
      Carries a line of text from the VTAM interface, and has no wording of its own.
  - id: VTM0001
    text: Beginning {operation} of VTAM application {application}
    operands: [operation, application]
    explanation: >-
      Appears when VTAM support starts, through VTAM=YES in the sysparms or the VTAM START command.
  - id: VTM0002
    text: Finished {operation} of VTAM application {application}
    operands: [operation, application]
    explanation: >-
      The step announced by VTM0001 is over. That does not prove that it worked: check for error messages
      between the two.
  - id: VTM0003
    text: Your terminal is now in session with Com-plete
    explanation: >-
      Sent to a display terminal once VTAM or the network solicitor has connected it. You can now log on
      with *ULOG and run the programs that you are authorized for.
  - id: VTM0004
    issued: true
    text: '{operation} of VTAM application {application} succeeded'
    operands: [operation, application]
    explanation: >-
      The operation named ended without error for this application.
  - id: VTM0124
    text: '{text}'
    operands: [text]
    explanation: >-
      A line whose whole text is supplied by the VTAM interface when it is issued.
  - id: VTM1001
    text: Macro {macro} at {location} gave RF={returnCode} R0={register0}
    operands: [macro, location, returnCode, register0]
    explanation: >-
      MODCB, SHOWCB, GENCB or TESTCB returned a code other than zero, which means a logic error here or in
      VTAM. The system abends with S0C6; report it to support.
  - id: VTM1002
    text: "{macro} ended with ACB error {errorCode} (X'{errorCodeHex}')"
    operands: [macro, errorCode, errorCodeHex]
    explanation: >-
      A VTAM OPEN or CLOSE failed; VTAM's documentation explains the code, of which 80, 82 and 92 mean
      that VTAM is down or stopping. The system runs on, but the interface does not start, or its close
      may be incomplete.
  - id: VTM1003
    text: Joined the VTAM generic resource {resource}
    operands: [resource]
    explanation: >-
      The interface has connected to the generic resource, so sessions can reach this system under that
      name.
  - id: VTM1004
    text: Left the VTAM generic resource {resource}
    operands: [resource]
    explanation: >-
      The connection that VTM1003 reported has ended.
  - id: VTM1005
    issued: true
    text: The VTAM interface is running already
    explanation: >-
      VTAM START has no effect after an earlier START or after VTAM=YES at startup. Set VTAM=NO if the
      operator is to start the interface.
  - id: VTM1006
    text: No room for a VTAM work area of {bytes} bytes (X'{bytesHex}')
    operands: [bytes, bytesHex]
    explanation: >-
      The interface could not get the storage that it works in; the size is shown in decimal and in
      hexadecimal. Make more storage available in the region.
  - id: VTM1007
    text: A quiesced VTAM interface must be stopped before it starts
    explanation: >-
      The START was ignored, and the interface stays quiesced. Enter VTAM STOP, which ends every remaining
      session, and then VTAM START.
  - id: VTM1010
    text: '{text}'
    operands: [text]
    explanation: >-
      At startup, SIMLOGON could not acquire an LU because another application has it (RTNCD=00,
      FDBK2=08). Have the LU released and restart it, or code ACQ=NO on its TIB macro.
  - id: VTM2010
    issued: true
    text: 'LU {luName} (TID {tid}) could not log on: {reason}'
    operands: [luName, tid, reason]
    explanation: >-
      The LU stays unconnected, for the reason shown. Make it available and restart it, or code ACQ=NO on
      its TIB macro.
  - id: VTM2011
    issued: true
    text: LU {luName} cannot log on, as its TID {tid} is deleted
    operands: [luName, tid]
    explanation: >-
      The TIB that bears the name of the LU has deleted status. Restore it with RESTART for that TID, and
      do not code DEL=YES on its definition.
  - id: VTM2012
    text: OPNDST(ACCEPT) left LU {luName} (TID {tid}) unconnected
    operands: [luName, tid]
    explanation: >-
      The LU tried to log on, but VTAM did not set up the session: NIBCON is off in NIBFLG1. Find the
      error that VTAM detected, then make the LU available and restart it.
  - id: VTM2013
    text: 'LU {luName} (TID {tid}): {component} support lacks device type {deviceType}'
    operands: [luName, tid, component, deviceType]
    explanation: >-
      The logon failed. If the component is VTAM, the type is a DEVTCODE that this system cannot drive.
      Otherwise it is the TIBDTYPE of a device whose modules must be added to the link of the system.
  - id: VTM2014
    text: '{text}'
    operands: [text]
    explanation: >-
      VTAM entered the LOSTERM exit for an LU, and the text gives its name and VTAM's reason code.
      Frequent code 036 suggests that the system or the LU needs more VTAM buffers.
  - id: VTM2016
    text: 'LU {luName} cannot log on: every TIB is in use'
    operands: [luName]
    explanation: >-
      The TIBTAB has no free entry, so the logon was rejected. The system programmer should enlarge it.
  - id: VTM2020
    text: Contact with LU {luName} (TID {tid}) lost, LOSTERM code {reasonCode}
    operands: [luName, tid, reasonCode]
    explanation: >-
      VTAM entered the LOSTERM exit, and its documentation explains the code. If 036 is common, give the
      system or the LU more VTAM buffers.
  - id: VTM2030
    text: 'TLAMVSCP found a fault in a BIND request: {reason}'
    operands: [reason]
    explanation: >-
      A request to set up a session was in error, as the text describes. Check the session parameters of
      the partner.
  - id: VTM2031
    text: 'Session event: {session} {status}'
    operands: [session, status]
    explanation: >-
      Reports a change in the state of a VTAM session.
  - id: VTM2032
    text: CNOS reset the session limit of mode {mode} with LU {luName}
    operands: [luName, mode]
    explanation: >-
      A change-number-of-sessions exchange has reset the limit for this LU 6.2 partner and mode.
  - id: VTM2033
    text: CNOS set the limit of mode {mode} with LU {luName} to {firstLimit},{secondLimit}
    operands: [luName, mode, firstLimit, secondLimit]
    explanation: >-
      A change-number-of-sessions exchange gave this LU 6.2 partner and mode the new session limit values
      shown.
  - id: VTM2034
    text: LU {luName} sent a BIND with logmode {logMode}
    operands: [luName, logMode]
    explanation: >-
      The partner LU has asked to start a session in this mode.
  - id: VTM2035
    text: 'The {sessionType} session with LU {luName}, logmode {logMode}, ended: SENSE={senseCode}'
    operands: [sessionType, luName, logMode, senseCode]
    explanation: >-
      The session has been deactivated, and the SNA sense code gives the reason.
  - id: VTM2036
    text: >-
      Error in {request} at {location}: TID={tid} LU={luName} RF={returnCode} R0={register0}
      RCPRI={primaryCode} RCSEC={secondaryCode}
    operands: [request, location, tid, luName, returnCode, register0, primaryCode, secondaryCode]
    explanation: >-
      An LU 6.2 request to VTAM did not succeed. Look up the primary and secondary return codes in VTAM's
      documentation.
  - id: VTM2037
    text: 'Only 8 characters of TP name {transactionProgram} are used: TID={tid} LU={luName}'
    operands: [transactionProgram, tid, luName]
    explanation: >-
      The partner named a transaction program with more than eight characters, and the rest were cut off.
  - id: VTM2038
    text: Got {indication} for TID {tid}, LU {luName}
    operands: [indication, tid, luName]
    explanation: >-
      Records that the item named arrived on the session of this terminal.
  - id: VTM2040
    text: TID {tid} got a bad or unsupported GDS, X'{dataHex}'
    operands: [tid, dataHex]
    explanation: >-
      The partner sent a general data stream variable that is malformed, or of a kind not handled here.
  - id: VTM2041
    text: 'TID {tid} got a bad FM header: {header}'
    operands: [tid, header]
    explanation: >-
      The function management header that the partner sent is not valid. Check what the partner program
      transmits.
  - id: VTM2042
    text: TID {tid} got an FMH7 with SENSE={senseCode} {detail} {furtherDetail}
    operands: [tid, senseCode, detail, furtherDetail]
    explanation: >-
      The partner reported an error on the conversation by means of this header. The sense code says
      which.
  - id: VTM2043
    text: '{text}'
    operands: [text]
    explanation: >-
      A line of free text from the part of the interface that handles LU 6.2 conversations.
  - id: VTM2044
    text: 'TID {tid} dropped unusable data: {data}'
    operands: [tid, data]
    explanation: >-
      The data shown was not valid on this conversation, and has been thrown away.
  - id: VTM2045
    text: 'TID {tid} got a bad FMH5: {reason}'
    operands: [tid, reason]
    explanation: >-
      The attach header, with which a partner starts a transaction program, has the fault shown.
  - id: VTM2046
    text: 'Protocol error on TID {tid}: {expected} did not arrive'
    operands: [tid, expected]
    explanation: >-
      The partner did not send what the protocol requires at this point of the conversation.
  - id: VTM2047
    text: TID {tid} dropped the unknown XTP argument {argument}
    operands: [tid, argument]
    explanation: >-
      The partner passed an argument that is not recognized, and it was left out.
  - id: VTM2089
    text: '{text}'
    operands: [text]
    explanation: >-
      A line of free text about a session, supplied by the VTAM interface when it is issued.
  - id: VTM2090
    text: NSEXIT entered for LU {luName}, TID {tid}, request {request}
    operands: [luName, tid, request]
    explanation: >-
      VTAM passed the network services request shown to the interface, concerning this LU.
  - id: VTM3001
    text: >-
      SYNAD for LU {luName} (TID {tid}): REQ={request} RC={returnCode} FDBK2={feedbackCode}
      SENSE={senseCode} ACTION={action}
    operands: [luName, tid, request, returnCode, feedbackCode, senseCode, action]
    explanation: >-
      A request to VTAM ended in error; the LU or the TID may be unknown at that point. VTM3002 may follow
      with sense data, and one of VTM3011 to VTM3021 with the meaning of the codes. Some cases are merely
      for information.
  - id: VTM3002
    text: '{text}'
    operands: [text]
    explanation: >-
      Follows VTM3001 when the sense field of the RPL is not zero. It shows the system sense (SSENSEI),
      its modifier (SSENSMI) and the user sense (USENSEI), which VTAM's documentation explains.
  - id: VTM3003
    text: '{text}'
    operands: [text]
    explanation: >-
      The VTAM interface met a condition that should be impossible, and the system abends with S0C3. Take
      a dump and report it to support.
  - id: VTM3009
    text: '{text}'
    operands: [text]
    explanation: >-
      The action that the table in TLAMVTER gives for this RTNCD and FDBK2 is to abend, so the system ends
      with S0C6. That happens only with special diagnostic zaps applied; pass the result to support.
  - id: VTM3011
    text: '{text}'
    operands: [text]
    explanation: >-
      SIMLOGON failed at startup or restart because the device is unavailable (RTNCD=16, FDBK2=00), and
      the LU was not acquired. Make it available and restart it, or code ACQ=NO on its TIB macro.
  - id: VTM3012
    text: '{text}'
    operands: [text]
    explanation: >-
      OPNDST in the logon exit failed, probably over the BIND (RTNCD=16, FDBK2=01), and the LU was not
      accepted. VTM3001 and VTM3002 show what VTAM reported.
  - id: VTM3013
    text: '{text}'
    operands: [text]
    explanation: >-
      A VTAM macro reported that VTAM and the NCP are incompatible. Any I/O under way ends with a
      permanent error; the system programmer must bring the two into line.
  - id: VTM3014
    text: '{text}'
    operands: [text]
    explanation: >-
      An error in VTAM has cost the system an LU (RTNCD=16, FDBK2=10). Depending on the cause, IGNORE and
      then RESTART for that LU may bring it back.
  - id: VTM3015
    text: '{text}'
    operands: [text]
    explanation: >-
      VTAM has run out of buffers (RTNCD=16, FDBK2=15), and the program using the LU gets a temporary I/O
      error. Raise BUFFACT in VTAM.
  - id: VTM3016
    text: '{text}'
    operands: [text]
    explanation: >-
      The LU answered Start Data Traffic negatively, so OPNDST failed and the logon was not accepted
      (RTNCD=16, FDBK2=17). Find out why it refuses SDT, then restart it.
  - id: VTM3017
    text: '{text}'
    operands: [text]
    explanation: >-
      The logmode name is not valid, and the LU was not connected (RTNCD=20, FDBK2=X'4B'). The name may
      come from the logon, from the VTAMLOGMODE sysparm, or from the VTAM user exit. Correct it, then try
      IGNORE and RESTART.
  - id: VTM3018
    text: '{text}'
    operands: [text]
    explanation: >-
      SIMLOGON failed because VTAM has no active LU with the name of the TIB (RTNCD=20, FDBK2=X'53').
      Activate the LU, or correct its definition or the TIB name, which the user exit may have changed.
  - id: VTM3019
    text: '{text}'
    operands: [text]
    explanation: >-
      SIMLOGON failed because VTAM does not allow a connection to that LU name (RTNCD=20, FDBK2=X'54').
      Correct the definition of the LU or the TIB name, which the user exit may have changed.
  - id: VTM3020
    text: '{text}'
    operands: [text]
    explanation: >-
      The APPL statement does not permit SIMLOGON or OPNDST, so the LU was not acquired (RTNCD=20,
      FDBK2=X'55'). Add AUTH=ACQ to that statement.
  - id: VTM3021
    text: '{text}'
    operands: [text]
    explanation: >-
      SIMLOGON failed because the device is offline or going offline (RTNCD=12, FDBK2=09). Vary it online
      and restart it, or code ACQ=NO on its TIB macro.
  - id: VTM4002
    text: LU {luName} (TID {tid}) sent LUSTAT with sense {senseCode}
    operands: [luName, tid, senseCode]
    explanation: >-
      The logical unit reported its status, which the sense code describes. Work goes on as usual.
  - id: VTM4003
    text: 'RPL exit error for LU {luName} (TID {tid}): REQ={request} RC=00 FDBK2={feedbackCode}'
    operands: [luName, tid, request, feedbackCode]
    explanation: >-
      A CLSDST or SIMLOGON request completed with the feedback shown. The error is not fatal, and the
      system carries on.
  - id: VTM4010
    text: Input from LU {luName} (TID {tid}) was too long and is lost
    operands: [luName, tid]
    explanation: >-
      The LU sent more than 4080 bytes in record mode, and the input was discarded. Make it send less at a
      time.
  - id: VTM4020
    text: '{text}'
    operands: [text]
    explanation: >-
      A RESTART for an LU failed, because SIMLOGON found it in use by another application (RTNCD=00,
      FDBK2=08). Have it released, then restart it again.
  - id: VTM4030
    text: '{text}'
    operands: [text]
    explanation: >-
      The first input from a basic mode device came without EOT, which means that the read buffer is too
      small. The input was discarded; raise the VTAMRBUFFER sysparm.
