group: BPM
title: Fixed buffer pool manager
messages:
  - id: BPM0001
    text: Pool {pool} does not own address {address}, caller {caller}
    operands: [pool, address, caller]
    explanation: >-
      A request tried to free an element that was never allocated from this pool. The caller's
      address leads to the module at fault; report it if the pool is one of the system's own.
  - id: BPM0002
    text: 'Pool {pool} subpool {subpool}({subpoolId}): {address} starts no buffer, caller {caller}'
    operands: [pool, subpool, subpoolId, address, caller]
    explanation: >-
      The address to be freed lies inside the subpool, but not at the beginning of an element. Use
      the caller's address to find the module that passed it.
  - id: BPM0003
    text: 'Pool {pool} subpool {subpool}({subpoolId}): {address} freed twice, caller {caller}'
    operands: [pool, subpool, subpoolId, address, caller]
    explanation: >-
      The buffer was free already when this request arrived, which shows a logic error in the use of
      the pool. The caller's address identifies the second request.
  - id: BPM0004
    text: Pool {pool} subpool {subpool}({subpoolId}) is full and will be extended
    operands: [pool, subpool, subpoolId]
    explanation: >-
      A request found no free element, and a later message tells whether the extension worked. If
      one subpool does this often, enlarge its base allocation.
  - id: BPM0005
    text: Pool {pool} subpool {subpool}({subpoolId}) could not grow, status {status}
    operands: [pool, subpool, subpoolId, status]
    explanation: >-
      The hexadecimal status holds two bytes of return code and two of feedback code. The usual
      cause is a region short of storage, so enlarge it or use less.
  - id: BPM0006
    text: >-
      Subpool {subpool}({subpoolId}) Esize={elementSize} Eno={elementCount} Size={totalSize}
      Loc={location} Key={storageKey}
    operands: [subpool, subpoolId, elementSize, elementCount, totalSize, location, storageKey]
    explanation: >-
      Describes a new subpool or extension: the bytes in each element, the number of elements, the
      total size and the protection key. The location is ANY, BELOW, DS, ECSA or CSA.
  - id: BPM0007
    text: Pool {pool} adds a subpool, Esize={elementSize} Opt={options} Ret={caller}
    operands: [pool, elementSize, options, caller]
    explanation: >-
      No subpool suits a request, and this pool is set to create one in that case. The message shows
      the element size, the request's option bytes and where it came from; the outcome follows.
  - id: BPM0008
    text: Pool {pool} could not add a subpool, status {status}
    operands: [pool, status]
    explanation: >-
      The request that needed the new subpool is told that it failed. The hexadecimal status holds
      two bytes of return code and two of feedback code, as listed in the CMFBPM macro.
  - id: BPM0009
    text: Pool {pool} subpool {subpool}({subpoolId}) gave back {count} extension(s)
    operands: [pool, subpool, subpoolId, count]
    explanation: >-
      Demand has fallen, so extensions made earlier were released. They are allocated again if
      needed.
  - id: BPM0010
    text: >-
      Pool {pool} subpool {subpool}({subpoolId}): {address} has token '{expectedToken}' not
      '{givenToken}', caller {caller}
    operands: [pool, subpool, subpoolId, address, expectedToken, givenToken, caller]
    explanation: >-
      A buffer obtained with a token can be freed only with the same one, so it stays allocated. A
      blank token means that none was given. The caller's address shows who made the request.
  - id: BPM0011
    text: >-
      Pool {pool} subpool {subpool}({subpoolId}): {address} not on chain
      {descriptorAddress}/{chainAddress}, caller {caller}
    operands: [pool, subpool, subpoolId, address, descriptorAddress, chainAddress, caller]
    explanation: >-
      The buffer was obtained on a chain, but the request to free it named no chain or the wrong
      one, so it stays allocated. The pair of addresses gives the element's SPDS and the chain base
      that was passed.
  - id: BPM0012
    text: Pool {pool} has gained a new subpool
    operands: [pool]
    explanation: >-
      The subpool was created; BPM0006, just before this message, gives its size and attributes.
  - id: BPM0013
    text: Pool {pool} subpool {subpool}({subpoolId}) has been extended
    operands: [pool, subpool, subpoolId]
    explanation: >-
      The extension was built, with the attributes shown in the preceding message.
  - id: BPM0014
    text: 'Pool {pool}: an internal call gave warning status {status}'
    operands: [pool, status]
    explanation: >-
      The operation named in the previous message worked, but with return code 4 and a feedback code
      in the last two bytes. No harm is done, though it hints at a fault in the pool manager and
      should be reported.
  - id: BPM0015
    text: 'Pool {pool}: FREEALL met a buffer that was free, caller {caller}'
    operands: [pool, caller]
    explanation: >-
      The request stops at that point, so other buffers of the group may stay allocated. The
      caller's address leads to the module that misuses the pool.
  - id: BPM0016
    text: Buffer pool {pool} has been created
    operands: [pool]
    explanation: >-
      The pool is ready. A BPM0006 message follows for each of its subpools.
  - id: BPM0017
    text: Buffer pool {pool} has been removed
    operands: [pool]
    explanation: >-
      Confirms that a request to delete the pool has succeeded.
  - id: BPM0018
    text: Pool {pool} answered request {request} with status {status}
    operands: [pool, request, status]
    explanation: >-
      The caller cannot handle a failure itself and asked to have it logged; the status is a
      halfword return code and a halfword feedback code. The name $UNAVAIL stands for a pool that no
      longer exists. Report it if the pool is one of the system's own.
