blocks:
  - name: CommunicationRegion
    member: COMREG
    symbol: DCOMREG
    form: dsect
    lengthSymbol: CRGSIZE
    summary: The communication region, which a program may read but not change.
    ownChoices:
      - The whole layout, and that R2 addresses it when a program starts.
    fields:
      - { symbol: CRGID, name: eyeCatcher, type: CL8, summary: The word COMREG }
      - { symbol: CRGAPI, name: branchEntry, type: A, summary: The branch entry of the API }
      - { symbol: CRGINST, name: installation, type: CL8, summary: Sysparm INSTALLATION }
      - { symbol: CRGPATCH, name: patchCharacter, type: CL1, summary: Sysparm PATCHAR }

  - name: StorageBounds
    member: CMMINMAX
    symbol: MINMAX
    form: dsect
    lengthSymbol: MINMAXL
    summary: What GETMAIN is asked for.
    fields:
      - { symbol: GMLEAST, name: least, type: F, at: 0, summary: The smallest length that will do }
      - { symbol: GMMOST, name: most, type: F, at: 4, summary: The largest length wanted }

  - name: StorageExtent
    member: CMADRLEN
    symbol: ADDRLEN
    form: dsect
    lengthSymbol: ADDRLENL
    summary: What GETMAIN has obtained.
    fields:
      - { symbol: GMADDR, name: start, type: A, at: 0, summary: Its address }
      - { symbol: GMLENGTH, name: length, type: F, at: 4, summary: Its length }
