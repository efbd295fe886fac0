group: ZA4
title: Remote 3270 (3271) support
messages:
  - id: ZA40001
    text: 'LID={lineId} TID={tid}: no buffer free, so WACK was sent'
    operands: [lineId, tid]
    explanation: >-
      An input block arrived when no small buffer could be had. The hardware recovers by itself after the
      wait-acknowledge; if this is frequent, enlarge the buffer pool.
  - id: ZA40002
    text: >-
      LID={lineId} TID={tid}: unit check, CSWSTAT={channelStatus} SENSE={sense}
      CCWOP={channelOperation} LIBOP={lineOperation}
    operands: [lineId, tid, channelStatus, sense, channelOperation, lineOperation]
    explanation: >-
      The hardware is the likely cause. The terminal is polled specifically for its error status, and work
      goes on.
  - id: ZA40003
    text: 'LID={lineId} TID={tid}: the device answered WACK'
    operands: [lineId, tid]
    explanation: >-
      The remote 3270 sent a wait-acknowledge, which says that it is not ready for more data yet.
  - id: ZA40004
    text: 'LID={lineId} TID={tid}: WRITE CONTINUE got a bad answer'
    operands: [lineId, tid]
    explanation: >-
      The answer was not ACK1, WACK or NAK. The terminal is polled specifically for its error status, and
      work goes on.
  - id: ZA40005
    text: 'LID={lineId} TID={tid}: WRITE SELECT did not get ACK0'
    operands: [lineId, tid]
    explanation: >-
      The selection was not acknowledged, probably through a hardware fault, and the write is repeated.
      After three failures the program gets return code 12.
  - id: ZA40006
    text: 'LID={lineId} TID={tid}: READ CONTINUE ended in a unit check'
    operands: [lineId, tid]
    explanation: >-
      The channel program that reads further input failed. A specific poll fetches the error status of the
      terminal.
  - id: ZA40007
    text: 'LID={lineId} TID={tid}: WRITE ended in a unit check'
    operands: [lineId, tid]
    explanation: >-
      The failed output is flagged by TIBMPERR in the TIB. A specific poll fetches the error status of the
      terminal.
  - id: ZA40008
    text: 'LID={lineId} TID={tid}: an input block ended with ENQ'
    operands: [lineId, tid]
    explanation: >-
      This usually signals a parity error or cursor check at a terminal, and passes. The system answers
      NAK, then polls for the sense and status bytes and logs them in a further message. Tell the system
      programmer if it recurs.
  - id: ZA40009
    text: 'LID={lineId} TID={tid}: BCC mismatch, unit exception with no EOT'
    operands: [lineId, tid]
    explanation: >-
      The check character disagreed with the data received. The input is retried three times, and after
      the fourth failure a specific poll fetches the error status.
  - id: ZA40010
    text: 'LID={lineId} TID={tid}: the TEST REQUEST key was pressed'
    operands: [lineId, tid]
    explanation: >-
      Input from this key is ignored, and work goes on.
  - id: ZA40011
    text: 'LID={lineId} TID={tid}: input from an unknown device, IP={input}'
    operands: [lineId, tid, input]
    explanation: >-
      The sender is missing from the LGCB of the line, or is a printer; the TID only points to its control
      unit, and the input is discarded. Bytes 0 and 1 of the data give its length. The control unit and
      device poll addresses are in bytes 7 and 8 if byte 3 is SOH, otherwise in bytes 4 and 5.
  - id: ZA40012
    text: 'LID={lineId} TID={tid}: the control unit reports S/S={senseAndStatus}'
    operands: [lineId, tid, senseAndStatus]
    explanation: >-
      A 3271 sent its sense and status bytes, which its hardware manual explains. Work goes on.
  - id: ZA40013
    text: 'LID={lineId} TID={tid}: switched off, so no longer polled'
    operands: [lineId, tid]
    explanation: >-
      A specific poll got intervention required three times running, and the terminal was taken off the
      poll list. Have it switched on.
  - id: ZA40014
    text: 'LID={lineId} TID={tid}: starting a specific poll'
    operands: [lineId, tid]
    explanation: >-
      Announces that this one terminal is polled next, as is done to fetch its status after an error.
  - id: ZA40015
    text: The select for READ BUFFER ended in a unit check
    explanation: >-
      A read failed on a 3271 line. A specific poll, announced by ZA40014, follows to find the terminal at
      fault.
  - id: ZA40016
    text: 'LID={lineId} TID={tid}: unit exception with no EOT, clearing the line'
    operands: [lineId, tid]
    explanation: >-
      The line is read to clear it, and polling resumes. Noise causes this now and then; if it is
      frequent, have the line checked.
  - id: ZA40017
    text: 'LID={lineId} TID={tid}: the line cannot be enabled and is ignored'
    operands: [lineId, tid]
    explanation: >-
      Restarting the line tries the enable again. If that fails too, suspect the hardware or the
      definition, such as a wrong CUU in the TIBTAB.
  - id: ZA40018
    text: 'LID={lineId} TID={tid}: polling has been slowed down'
    operands: [lineId, tid]
    explanation: >-
      The control unit timed out too often, commonly because it is switched off, and is now polled every
      two minutes. This affects all its terminals, until it answers again.
  - id: ZA40019
    text: 'LID={lineId} TID={tid}: too much input, clearing the line'
    operands: [lineId, tid]
    explanation: >-
      The input overflowed the internal buffers, probably through a hardware fault. The line is read to
      clear it, and polling resumes.
  - id: ZA40030
    text: TPDMINIT was called for a line that is running
    explanation: >-
      LIBOPER shows that the line had been initialized before TLAM3271 was asked to do so. Work goes on,
      but this is a logic error to report to support.
  - id: ZA40031
    text: TPDMENIN was called for a running line
    explanation: >-
      This entry of TLAM3271 does not accept a LIB, yet one was passed in RTIB. Work goes on, but this is
      a logic error to report to support.
  - id: ZA40032
    text: TPDMWRIT was called for a line
    explanation: >-
      The write entry of TLAM3271 serves terminals only, yet RTIB addressed a LIB. Work goes on, but this
      is a logic error to report to support.
  - id: ZA40033
    text: TPDMWRIT was called while input was not inhibited
    explanation: >-
      The TIB passed to the write entry of TLAM3271 had TIBMII off. Work goes on, but this is a logic
      error to report to support.
  - id: ZA40034
    text: TPDMWRIT was called for a TID that the LGCB does not list
    explanation: >-
      The terminal to be written to is missing from the TIDLIST of its line. Work goes on, but this is a
      logic error to report to support.
  - id: ZA40035
    text: TPDMWRIT was called with an earlier write unfinished
    explanation: >-
      The TIDLIST entry of the terminal shows a write that is queued or under way. Work goes on; report
      the message to support.
  - id: ZA40036
    text: TPDMCMPL got line input for a TIB in the wrong state
    explanation: >-
      The terminal was not deleted, but TIBMII and TIBBUFNO were not as the completion entry of TLAM3271
      expects. Work goes on, but this is a logic error to report to support.
  - id: ZA40037
    text: TPDMCMPL got line input that ends in neither ETX nor ETB
    explanation: >-
      The input is treated as if it had ended in ETX. Report the message to support.
  - id: ZA40038
    text: TPDMCMPL got EOT on the line before any ETX
    explanation: >-
      The transmission ended without its text having been closed. Work goes on; report the message to
      support.
  - id: ZA40039
    text: TPDMCMPL found no small buffer for terminal input
    explanation: >-
      TLAM3271 could not allocate a buffer to hold what the terminal sent. Work goes on; tell the system
      programmer.
  - id: ZA40040
    text: TPDMENIN was called for a TID that the LGCB does not list
    explanation: >-
      The TIB passed to this entry of TLAM3271 is missing from the TIDLIST of its line. Work goes on, but
      this is a logic error to report to support.
