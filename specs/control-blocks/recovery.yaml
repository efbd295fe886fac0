blocks:
  - name: Sdwa
    member: OS$SDWA
    symbol: SDWA
    form: dsect
    lengthSymbol: SDWALEN
    summary: What an ESTAE exit learns of an abend, and how it answers. IHASDWA maps it.
    fields:
      - { symbol: SDWAPARM, name: parameter, type: A, at: 0, summary: 'PARAM of ESTAE; for ESTAEX, the address of a word that holds it' }
      - { symbol: SDWAABCC, type: F, at: 4, overlay: true, summary: The next two fields }
      - symbol: SDWACMPF
        name: flags
        type: AL1
        at: 4
        summary: Flags
        values:
          - { symbol: SDWAREQ, name: dump, value: 0x80, summary: A dump is wanted }
          - { symbol: SDWASTEP, name: step, value: 0x40, summary: The step is to end }
          - { symbol: SDWARCF, name: hasReason, value: 0x04, summary: There is a reason code }
      - { symbol: SDWACMPC, name: completionCode, type: AL3, at: 5, summary: Twelve bits of system code and twelve of user code }
      - { symbol: SDWACTL1, name: basicPsw, type: XL8, at: 8, summary: 'The PSW at the error, in the basic form' }
      - { symbol: SDWACTL2, type: XL8, at: 16, summary: Not used here }
      - { symbol: SDWAGRSV, name: registers, type: XL64, at: 24, overlay: true, summary: The registers at the error }
      - { symbol: SDWAGR00, type: F, at: 24, summary: R0 }
      - { symbol: SDWAGR01, type: F, at: 28, summary: R1 }
      - { symbol: SDWAGR02, type: F, at: 32, summary: R2 }
      - { symbol: SDWAGR03, type: F, at: 36, summary: R3 }
      - { symbol: SDWAGR04, type: F, at: 40, summary: R4 }
      - { symbol: SDWAGR05, type: F, at: 44, summary: R5 }
      - { symbol: SDWAGR06, type: F, at: 48, summary: R6 }
      - { symbol: SDWAGR07, type: F, at: 52, summary: R7 }
      - { symbol: SDWAGR08, type: F, at: 56, summary: R8 }
      - { symbol: SDWAGR09, type: F, at: 60, summary: R9 }
      - { symbol: SDWAGR10, type: F, at: 64, summary: R10 }
      - { symbol: SDWAGR11, type: F, at: 68, summary: R11 }
      - { symbol: SDWAGR12, type: F, at: 72, summary: R12 }
      - { symbol: SDWAGR13, type: F, at: 76, summary: R13 }
      - { symbol: SDWAGR14, type: F, at: 80, summary: R14 }
      - { symbol: SDWAGR15, type: F, at: 84, summary: R15 }
      - { symbol: SDWANAME, name: programName, type: CL8, at: 88, summary: The module that failed }
      - { symbol: SDWAEPA, name: entryPoint, type: A, at: 96, summary: Its entry point }
      - { symbol: SDWAIOBR, type: A, at: 100, summary: Not used here }
      - { symbol: SDWAEC1, name: psw, type: XL8, at: 104, overlay: true, summary: The PSW at the error }
      - { symbol: SDWAEMK1, type: XL4, at: 104, summary: Its masks and condition code }
      - { symbol: SDWANXT1, type: A, at: 108, summary: The address of the next instruction }
      - { symbol: SDWAAEC1, type: AL1, at: 112, summary: Reserved }
      - { symbol: SDWAILC1, name: instructionLength, type: AL1, at: 113, summary: In bytes }
      - { symbol: SDWAINC1, name: interruption, type: AL2, at: 114, overlay: true, summary: The program interruption code }
      - { symbol: SDWARSV1, type: AL1, at: 114, summary: Its first byte }
      - { symbol: SDWAICD1, type: AL1, at: 115, summary: Its second byte }
      - { symbol: SDWATRAN, type: A, at: 116, summary: Not used here }
      - { symbol: SDWAEC2, name: levelPsw, type: XL8, at: 120, overlay: true, summary: The same as SDWAEC1 }
      - { symbol: SDWAEMK2, type: XL4, at: 120, summary: Its masks and condition code }
      - { symbol: SDWANXT2, type: A, at: 124, summary: The address of the next instruction }
      - { symbol: SDWAAEC2, type: XL8, at: 128, summary: Not used here }
      - { symbol: SDWASRSV, name: retryRegisters, type: XL64, at: 136, overlay: true, summary: The registers for a retry with RETREGS=YES }
      - { symbol: SDWASR00, type: F, at: 136, summary: R0 }
      - { symbol: SDWASR01, type: F, at: 140, summary: R1 }
      - { symbol: SDWASR02, type: F, at: 144, summary: R2 }
      - { symbol: SDWASR03, type: F, at: 148, summary: R3 }
      - { symbol: SDWASR04, type: F, at: 152, summary: R4 }
      - { symbol: SDWASR05, type: F, at: 156, summary: R5 }
      - { symbol: SDWASR06, type: F, at: 160, summary: R6 }
      - { symbol: SDWASR07, type: F, at: 164, summary: R7 }
      - { symbol: SDWASR08, type: F, at: 168, summary: R8 }
      - { symbol: SDWASR09, type: F, at: 172, summary: R9 }
      - { symbol: SDWASR10, type: F, at: 176, summary: R10 }
      - { symbol: SDWASR11, type: F, at: 180, summary: R11 }
      - { symbol: SDWASR12, type: F, at: 184, summary: R12 }
      - { symbol: SDWASR13, type: F, at: 188, summary: R13 }
      - { symbol: SDWASR14, type: F, at: 192, summary: R14 }
      - { symbol: SDWASR15, type: F, at: 196, summary: R15 }
      - { symbol: SDWAIDNT, type: XL32, at: 200, summary: Not used here }
      - symbol: SDWAERRA
        name: cause
        type: AL1
        at: 232
        summary: What happened
        values:
          - { symbol: SDWAPCHK, name: programCheck, value: 0x40, summary: A program check }
          - { symbol: SDWASVCD, name: request, value: 0x10, summary: The ABEND macro }
          - { symbol: SDWAABTM, name: system, value: 0x08, summary: A service has failed }
      - { symbol: SDWAERRB, type: AL1, at: 233, summary: Not used here }
      - { symbol: SDWAERRC, type: AL1, at: 234, summary: Not used here }
      - symbol: SDWAERRD
        name: state
        type: AL1
        at: 235
        summary: Flags that stay off here
        values:
          - { symbol: SDWACLUP, name: cleanupOnly, value: 0x80, summary: No retry is allowed }
      - { symbol: SDWAFMID, type: XL4, at: 236, summary: Not used here }
      - { symbol: SDWARTYA, name: retryAddress, type: A, at: 240, summary: RETADDR of SETRP }
      - { symbol: SDWARECA, type: XL8, at: 244, summary: Not used here }
      - symbol: SDWARCDE
        name: action
        type: AL1
        at: 252
        summary: RC of SETRP
        values:
          - { symbol: SDWACWT, name: percolate, value: 0x00, summary: Go on with the abend }
          - { symbol: SDWARETY, name: retry, value: 0x04, summary: Go on at SDWARTYA }
      - symbol: SDWAACF2
        name: options
        type: AL1
        at: 253
        summary: More options of SETRP
        values:
          - { symbol: SDWAUPRG, name: restoresRegisters, value: 0x08, summary: RETREGS=YES }
          - { symbol: SDWAFREE, name: frees, value: 0x04, summary: FRESDWA=YES }
      - { symbol: SDWARSV2, type: XL38, at: 254, summary: Not used here }
      - { symbol: SDWAMODN, type: CL8, at: 292, summary: For the exit to fill in }
      - { symbol: SDWACSCT, type: CL8, at: 300, summary: For the exit to fill in }
      - { symbol: SDWAREXN, type: CL8, at: 308, summary: For the exit to fill in }
      - { symbol: SDWARSV3, type: XL52, at: 316, summary: Not used here }
      - { symbol: SDWAXPAD, name: pointers, type: A, at: 368, summary: The address of SDWAPTRS }
      - { symbol: SDWARSV4, type: XL140, at: 372, summary: Not used here }

  - name: SdwaPointers
    member: OS$SDWAP
    symbol: SDWAPTRS
    form: dsect
    lengthSymbol: SDWAPLEN
    summary: Leads to the extension of the SDWA.
    fields:
      - { symbol: SDWADSRP, type: A, at: 0, summary: Not used here }
      - { symbol: SDWASRVP, name: extension, type: A, at: 4, summary: The address of SDWARC1 }

  - name: SdwaExtension
    member: OS$SDWAX
    symbol: SDWARC1
    form: dsect
    lengthSymbol: SDWARLEN
    summary: The extension of the SDWA.
    fields:
      - { symbol: SDWARSV5, type: XL44, at: 0, summary: Not used here }
      - { symbol: SDWACRC, name: reasonCode, type: F, at: 44, summary: REASON of ABEND or SETRP }

  - name: Pie
    member: IHAPIE
    symbol: PIE
    form: dsect
    lengthSymbol: PIELEN
    summary: What a SPIE exit learns of a program check.
    fields:
      - { symbol: PIEPICA, name: controlArea, type: A, at: 0, summary: The PICA }
      - { symbol: PIEPSW, name: psw, type: XL8, at: 4, summary: The PSW in the basic form; the program goes on at its address }
      - { symbol: PIEREGS, name: registers, type: XL20, at: 12, overlay: true, summary: The next five fields }
      - { symbol: PIEGR14, type: F, at: 12, summary: R14 }
      - { symbol: PIEGR15, type: F, at: 16, summary: R15 }
      - { symbol: PIEGR0, type: F, at: 20, summary: R0 }
      - { symbol: PIEGR1, type: F, at: 24, summary: R1 }
      - { symbol: PIEGR2, type: F, at: 28, summary: R2 }

  - name: Epie
    member: IHAEPIE
    symbol: EPIE
    form: dsect
    lengthSymbol: EPIELEN
    summary: What an ESPIE exit learns of a program check. The program goes on with its registers and PSW.
    fields:
      - { symbol: EPIEEPIE, name: eyeCatcher, type: CL4, at: 0, summary: The word EPIE }
      - { symbol: EPIEPARM, name: parameter, type: A, at: 4, summary: PARAM of ESPIE }
      - { symbol: EPIEGPR, name: registers, type: XL64, at: 8, overlay: true, summary: The registers }
      - { symbol: EPIEGR00, type: F, at: 8, summary: R0 }
      - { symbol: EPIEGR01, type: F, at: 12, summary: R1 }
      - { symbol: EPIEGR02, type: F, at: 16, summary: R2 }
      - { symbol: EPIEGR03, type: F, at: 20, summary: R3 }
      - { symbol: EPIEGR04, type: F, at: 24, summary: R4 }
      - { symbol: EPIEGR05, type: F, at: 28, summary: R5 }
      - { symbol: EPIEGR06, type: F, at: 32, summary: R6 }
      - { symbol: EPIEGR07, type: F, at: 36, summary: R7 }
      - { symbol: EPIEGR08, type: F, at: 40, summary: R8 }
      - { symbol: EPIEGR09, type: F, at: 44, summary: R9 }
      - { symbol: EPIEGR10, type: F, at: 48, summary: R10 }
      - { symbol: EPIEGR11, type: F, at: 52, summary: R11 }
      - { symbol: EPIEGR12, type: F, at: 56, summary: R12 }
      - { symbol: EPIEGR13, type: F, at: 60, summary: R13 }
      - { symbol: EPIEGR14, type: F, at: 64, summary: R14 }
      - { symbol: EPIEGR15, type: F, at: 68, summary: R15 }
      - { symbol: EPIEPSW, name: psw, type: XL8, at: 72, overlay: true, summary: The PSW }
      - { symbol: EPIEEMK1, type: XL4, at: 72, summary: Its masks and condition code }
      - { symbol: EPIENXT1, type: A, at: 76, summary: The address of the next instruction }
      - { symbol: EPIEINT, type: AL1, at: 80, summary: Reserved }
      - { symbol: EPIEILC1, name: instructionLength, type: AL1, at: 81, summary: In bytes }
      - { symbol: EPIEINC1, name: interruption, type: AL2, at: 82, overlay: true, summary: The program interruption code }
      - { symbol: EPIEICD0, type: AL1, at: 82, summary: Its first byte }
      - { symbol: EPIEICD1, type: AL1, at: 83, summary: Its second byte }
      - { symbol: EPIEVPN, type: A, at: 84, summary: Not used here }
