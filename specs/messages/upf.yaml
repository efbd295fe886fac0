group: UPF
title: PF key maintenance
messages:
  - id: UPF0001
    text: '{accessError}'
    operands: [accessError]
    explanation: >-
      The PF key request ended on an error in accessing the system data set. The text is that of the
      system data access method, whose return code nnnn is explained under SDAnnnn; tell the system
      programmer.
  - id: UPF0002
    issued: true
    text: You may not change PF keys
    explanation: >-
      Users who log on through a model user ID cannot have keys of their own. The utility ends.
  - id: UPF0003
    text: The control table must be updated first
    explanation: >-
      The system was started with PROFILES=NO, and the utility ends. The system programmer has to start it
      with PROFILES=YES.
  - id: UPF0004
    issued: true
    text: Choose a utility
    explanation: >-
      Type the number that the menu shows beside the utility whose PF keys you want to maintain.
  - id: UPF0005
    issued: true
    text: No utility has that number
    explanation: >-
      The entry chosen on the menu is empty. Pick one that shows a name.
  - id: UPF0006
    issued: true
    text: The utility number must be from 1 to 60
    explanation: >-
      The selection lies outside the numbers of the menu, which is shown again.
  - id: UPF0007
    text: The control record has been saved
    explanation: >-
      PF5 stored the changes to the menu of utilities. Only the system administrator can do this.
  - id: UPF0008
    issued: true
    text: The global PF key table has been reloaded
    explanation: >-
      The table of system-wide key definitions was refreshed, so its current contents are now in use.
  - id: UPF0012
    issued: true
    text: Press PF10 once more to purge
    explanation: >-
      A purge takes two presses of PF10, and nothing has been removed yet.
  - id: UPF0013
    issued: true
    text: The PF keys have been saved
    explanation: >-
      PF5 wrote the definitions on the screen to the profile data set.
  - id: UPF0014
    issued: true
    text: There are unsaved keys; CLEAR or PF3 discards them
    explanation: >-
      You tried to return to the menu after changing a definition. Press CLEAR or PF3 again to leave
      without saving, or any other key to stay.
  - id: UPF0015
    issued: true
    text: This utility has no PF key table yet
    explanation: >-
      A table will be created for it. Fill in the definitions that you want.
