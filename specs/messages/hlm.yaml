group: HLM
title: Help maintenance
messages:
  - id: HLM0001
    issued: true
    text: That function is not on this menu
    explanation: >-
      The request was ignored. Choose one of the codes shown.
  - id: HLM0002
    issued: true
    text: An item name is made of letters and digits
    explanation: >-
      Only A to Z and 0 to 9 may appear in the name of a help item. Enter it again.
  - id: HLM0003
    text: The subnumber must be from 0 to 64
    explanation: >-
      The item's Subid is outside that range, and the request was ignored.
  - id: HLM0004
    issued: true
    text: The item type must be M (menu), T (text) or G (glossary)
    explanation: >-
      Some other code was entered, and the request was ignored.
  - id: HLM0005
    text: Say whether this is U (user) or S (system) help
    explanation: >-
      Every help item belongs to one of the two sets. Enter the letter for it.
  - id: HLM0006
    issued: true
    text: The language must be a number from 1 to 255
    explanation: >-
      The language field holds something else, and the request was ignored.
  - id: HLM0010
    issued: true
    text: -> {text}
    operands: [text]
    explanation: >-
      Passes on an error from the system data access method, which ended the maintenance request.
      Look up the SDA message that has the number of the return code shown.
  - id: HLM0011
    issued: true
    text: There is a help item of that name
    explanation: >-
      Add the new item under another name, or use the modify function on the existing one.
  - id: HLM0012
    issued: true
    text: No help item matches these fields
    explanation: >-
      There is nothing to show or modify. Check the name, type, language and other input fields.
  - id: HLM0013
    issued: true
    text: The new help item is stored
    explanation: >-
      PF5 has written the item to the system data set.
  - id: HLM0014
    issued: true
    text: Your changes to the help item are stored
    explanation: >-
      PF5 has rewritten the item in the system data set.
  - id: HLM0015
    issued: true
    text: Each entry of the menu needs a description
    explanation: >-
      The help menu is not stored until all its items have one.
  - id: HLM0016
    issued: true
    text: To delete this help item, press PF10
    explanation: >-
      The item is not purged until you confirm with that key.
  - id: HLM0017
    issued: true
    text: The help item has been deleted
    explanation: >-
      You confirmed the purge with PF10, and help maintenance has removed the item.
