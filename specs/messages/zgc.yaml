group: ZGC
title: GETCHR function
messages:
  - id: ZGC0001
    issued: true
    text: GETCHR was given a bad area or length
    explanation: >-
      The area or the length field lies outside the program's storage, the length is negative, or the area
      runs past the end of that storage. The program abends with a dump, where R1 addresses the parameter
      list: word 1 points to the area and word 2 to the length.
  - id: ZGC0002
    issued: true
    text: GETCHR was given a bad terminal ID
    explanation: >-
      The TID is negative, or its field lies outside the program's storage. The program abends with a
      dump, where R1 addresses the parameter list and word 3 of the list points to the TID.
