         DC    C'c8d402c5-99d1-473a-b8f7-a6666aea9560'
