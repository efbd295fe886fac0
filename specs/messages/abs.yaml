group: ABS
title: Abnormal ends of user programs
messages:
  - id: ABS0001
    issued: true
    text: '{program} ended: it passed a parameter that is not valid'
    operands: [program]
    explanation: >-
      The program called an API function with a parameter list that lies outside existing storage,
      and was abended with a dump. The dump shows which call it was; correct the list there.
  - id: ABS0002
    issued: true
    text: The terminal user cancelled the program
    explanation: >-
      Confirms that *CANCEL was typed at the terminal and that the running program has been ended.
  - id: ABS0003
    issued: true
    text: '{program} was cancelled by the {operatorKind} operator'
    operands: [program, operatorKind]
    explanation: >-
      The terminal user or the computer operator cancelled the program. COMPUTER is also shown when
      the system did the cancelling itself, for instance after the connection broke.
  - id: ABS0004
    issued: true
    text: '{program} ended: bad address for its parameter list'
    operands: [program]
    explanation: >-
      The address in register 1 cannot be used as a parameter list, most often because it is not
      aligned on the proper boundary. The program is cancelled; check how it sets up the list.
  - id: ABS0005
    issued: true
    text: "{program} used unknown SVC or function code X'{functionCode}'"
    operands: [program, functionCode]
    explanation: >-
      The function code is not valid, or an operating system SVC was given a bad address, and the
      program ends with a dump whose PSW points just past the SVC and its code. Look for a wild
      branch, an overwritten MCALL expansion, or a privileged request in a program without that
      right.
  - id: ABS0006
    issued: true
    text: '{program} ended with system abend S{code} PSW={psw}'
    operands: [program, code, psw]
    explanation: >-
      The operating system ended the program with the IBM completion code shown, and an online dump
      was written. Look up the code, then use the PSW to find the failing instruction in the dump.
  - id: ABS0007
    issued: true
    text: '{program} ended with user abend U{code}'
    operands: [program, code]
    explanation: >-
      The program asked to be abended, and an online dump was written. The code is the program's
      own, so its documentation or its author can say what it means.
  - id: ABS0008
    issued: true
    text: No space is left after the program for its save area
    explanation: >-
      Once loaded, the program leaves less than the 18 words of thread storage that a save area
      needs, so it ends with a dump. Catalog it with a bigger region, or make it smaller.
  - id: ABS0009
    text: '{program} has an overlay structure, which cannot be loaded'
    operands: [program]
    explanation: >-
      Loading met a planned overlay structure that it cannot handle, and the program ends with a
      dump. Try a bigger region or a smaller program; failing that, check the overlay structure,
      link again and recatalog.
  - id: ABS0010
    issued: true
    text: '{program} called a forbidden function or SVC {request}'
    operands: [program, request]
    explanation: >-
      Online programs may not use this function or SVC, so the program ends with a dump whose PSW
      points just past the request. If the call was not intended, suspect a wild branch or an
      overwritten function code.
  - id: ABS0011
    text: '{program} could not be read from disk'
    operands: [program]
    explanation: >-
      A disk error stopped the load, and the program that asked for it ends with a dump. Try again,
      then recatalog the module; if the error stays, the library may have to be reloaded or moved,
      and a load library should not run into secondary extents.
  - id: ABS0014
    text: This terminal or program is not permitted to call {program}
    operands: [program]
    explanation: >-
      Security rules bar the caller from the program, so the request was ignored. Ask whoever is
      responsible for the program if you need access.
  - id: ABS0016
    issued: true
    text: '{program} carried on after an internal *CANCEL, TID {tid}'
    operands: [program, tid]
    explanation: >-
      A forced logoff, or a minus sign on the USTACK screen, cancelled the program, which should
      then finish with EOJ, ABEND or a WRT with the done option. It abended, wrote again or rolled
      out instead; that was handled as EOJ and everything was cleaned up, but its cancel handling
      needs correcting.
