group: ZTS
title: Thread storage
messages:
  - id: ZTS0001
    text: The thread has too little storage for this request
    explanation: >-
      The program is cancelled with a dump. Give it a larger region size.
  - id: ZTS0002
    text: The storage to be freed was never obtained
    explanation: >-
      The program tried to release thread storage that it does not hold, and is cancelled with a dump.
      Check the arguments of its FREEMAIN calls.
  - id: ZTS0003
    text: The chain of free thread storage is damaged
    explanation: >-
      A free queue element (FQE) has probably been overwritten, and the program is cancelled with a dump.
      Follow the chain in the dump to find the damage.
  - id: ZTS0004
    text: The storage request or a free queue element is not valid
    explanation: >-
      The program is cancelled with a dump. Check both the request that it made and the FQE concerned.
