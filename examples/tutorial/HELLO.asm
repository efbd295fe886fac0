HELLO    CSECT
         USING HELLO,15            R15 holds the entry point
         MCALL WRTD,(TEXT,L'TEXT)  write, and be done
TEXT     DC    C'Hello from 1970'
         END
