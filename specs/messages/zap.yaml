group: ZAP
title: Zap and applymod maintenance
messages:
  - id: ZAP0001
    issued: true
    text: The menu has no such function
    explanation: >-
      The entry was ignored. Type one of the codes shown.
  - id: ZAP0002
    text: Give a zap number from 1 to 999
    explanation: >-
      The number is absent or outside that range, so the request was ignored.
  - id: ZAP0003
    text: The table of applied zaps is missing
    explanation: >-
      The utility cannot work without TLFIX, where the status of each zap is recorded. The system
      programmer must make that module available.
  - id: ZAP0004
    text: This system does not have zap {zap}
    operands: [zap]
    explanation: >-
      Answers a query about one zap: the log does not show it as applied.
  - id: ZAP0005
    text: This system has zap {zap} ({maintenanceLevel} {detail})
    operands: [zap, maintenanceLevel, detail]
    explanation: >-
      Answers a query about one zap. The first value in parentheses is the SM level that it belongs to,
      where 255 means that no level includes it yet.
  - id: ZAP0006
    issued: true
    text: Applymod {applymod} was set {state} by user {userId}
    operands: [applymod, state, userId]
    explanation: >-
      Records who turned an applymod ON or OFF.
  - id: ZAP0007
    text: The applymod changes have been made
    explanation: >-
      Every switch that you asked for is now in effect.
  - id: ZAP0008
    issued: true
    text: Type F to toggle an applymod, or I to have it described
    explanation: >-
      Prompts for input on the list of applymods. In the U column, a plus sign also turns one on and a
      minus sign turns it off.
  - id: ZAP0010
    issued: true
    text: '{text}'
    operands: [text]
    explanation: >-
      Carries a line of text from UZAP or from the zap and applymod utility. In the console log it records a
      change to a load module, with the user, the place, and the old and new bytes.
