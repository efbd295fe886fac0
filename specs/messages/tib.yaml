group: TIB
title: Terminal table
messages:
  - id: TIB0001
    issued: true
    text: 'Terminal table full: the limit is {limit} parallel processes'
    operands: [limit]
    explanation: >-
      The limit comes from WORKLOAD-MAXIMUM, from four times WORKLOAD-AVERAGE, or from the number of entries
      in the TIBTAB. Running processes carry on, and a new one can start only when another ends. If the load
      does not account for it, look for processes that fail to end.
  - id: TIB0005
    text: The terminal table does not fit in storage
    explanation: >-
      The region or partition has too little room for the TIBTAB, so startup ends abnormally. Start again
      with a larger one.
  - id: TIB0006
    text: 'Terminal table {tableName} is ready: {outcome}'
    operands: [tableName, outcome]
    explanation: >-
      Setting up the TIBTAB has finished. A table taken from a library shows its name and LOADED; one made
      at startup shows DYN followed by its number of entries, and BUILT.
  - id: TIB0007
    text: No library holds terminal table {tableName}
    operands: [tableName]
    explanation: >-
      The table named at startup could not be found, so startup ends abnormally. Correct the name in the
      TIBTAB sysparm.
  - id: TIB0009
    text: Module {tableName} is not a usable terminal table
    operands: [tableName]
    explanation: >-
      The module was probably assembled for an earlier version, or is no TIBTAB at all, and startup ends
      abnormally. Review how it was last assembled and linked.
  - id: TIB0010
    text: Could not load terminal table '{tableName}'
    operands: [tableName]
    explanation: >-
      Loading the TIBTAB failed and startup has stopped. Try starting once more, and call the system
      programmer if it fails again.
  - id: TIB0014
    text: Stored terminal definitions have been applied
    explanation: >-
      Appears at startup when the dynamic terminal definitions have all been worked into the TIBTAB.
  - id: TIB0015
    text: Terminal table full before all definitions were applied
    explanation: >-
      The TIBTAB ran out of free entries while the dynamic definitions were being added, so the rest were
      left out. Use a larger table or fewer definitions.
  - id: TIB0016
    text: No stored terminal definitions to apply
    explanation: >-
      Startup found no dynamic definitions for the TIBTAB, so the table stays as it was loaded or built.
  - id: TIB0017
    text: Terminal id {terminalId} now belongs to {terminalName}
    operands: [terminalId, terminalName]
    explanation: >-
      A dynamic definition was given this entry of the TIBTAB. The line shows which number the terminal has.
  - id: TIB0018
    text: Terminal id {terminalId} is not free; {terminalName} was left out
    operands: [terminalId, terminalName]
    explanation: >-
      A dynamic definition asks for a TIBTAB entry that cannot be had, so it was not applied. Give the
      definition another number.
  - id: TIB0019
    text: Terminal {terminalId} ({terminalName}) now follows its override
    operands: [terminalId, terminalName]
    explanation: >-
      An override definition matched an entry already in the TIBTAB, and its values took the place of that
      entry's.
  - id: TIB0020
    text: '{terminalName} was left out: it is already terminal {terminalId}'
    operands: [terminalId, terminalName]
    explanation: >-
      The TIBTAB already has an entry of this name, under the number shown, so the dynamic definition was
      not applied. Remove the definition if it is a duplicate.
