group: UPR
title: Profile maintenance (UPROF)
messages:
  - id: UPR0001
    text: No such function
    explanation: >-
      UPROF did not recognize the function entered, and ignored it. Choose one that it offers.
  - id: UPR0002
    text: The program to fetch must start with a letter
    explanation: >-
      The name after the asterisk begins with another character, as in *2UPR. UPROF ends; enter the name
      again correctly.
