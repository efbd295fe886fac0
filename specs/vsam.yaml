# What a VSAM request or OPEN can answer. The codes are IBM's; the names and meanings are this project's.
# `own` marks a use of a code that no IBM source confirms.
requests:
  - { name: done, returnCode: 0, feedback: 0, meaning: The request succeeded }
  - name: moreWithKey
    returnCode: 0
    feedback: 8
    meaning: 'After GET: another record with this alternate key follows. After PUT: another record has it too'
  - { name: endOfData, returnCode: 8, feedback: 4, meaning: No further record exists }
  - { name: duplicateKey, returnCode: 8, feedback: 8, meaning: 'The key, unique alternate key or slot is taken' }
  - { name: outOfSequence, returnCode: 8, feedback: 12, meaning: The key is lower than the previous one }
  - { name: recordNotFound, returnCode: 8, feedback: 16, meaning: No record matches the search argument }
  - name: recordChanged
    returnCode: 8
    feedback: 20
    meaning: The record was changed or erased after it was read for update
    own: true
  - { name: invalidAddress, returnCode: 8, feedback: 32, meaning: No record starts at the RBA }
  - { name: areaTooSmall, returnCode: 8, feedback: 44, meaning: The record is longer than the work area }
  - { name: notOpenForThis, returnCode: 8, feedback: 68, meaning: 'The data set is closed, or open only for reading' }
  - { name: notKeyed, returnCode: 8, feedback: 72, meaning: An entry-sequenced cluster has no keys }
  - { name: addressedInsert, returnCode: 8, feedback: 76, meaning: A key-sequenced cluster takes new records only by key }
  - { name: cannotErase, returnCode: 8, feedback: 80, meaning: Entry-sequenced records cannot be erased }
  - { name: notPositioned, returnCode: 8, feedback: 88, meaning: The string has no position in this direction }
  - { name: nothingHeld, returnCode: 8, feedback: 92, meaning: No GET for update came before }
  - { name: keyChanged, returnCode: 8, feedback: 96, meaning: An update cannot change the key }
  - { name: lengthChanged, returnCode: 8, feedback: 100, meaning: An entry-sequenced record cannot change its length }
  - { name: invalidOptions, returnCode: 8, feedback: 104, meaning: The options conflict or do not suit the data set }
  - { name: invalidRecordLength, returnCode: 8, feedback: 108, meaning: The record is too long or too short }
  - { name: invalidKeyLength, returnCode: 8, feedback: 112, meaning: The key is too long or too short }
  - { name: invalidNumber, returnCode: 8, feedback: 192, meaning: Relative record numbers are whole numbers from 1 }
  - { name: addressedRelative, returnCode: 8, feedback: 196, meaning: A relative-record cluster has no addressed access }
  - { name: addressedPath, returnCode: 8, feedback: 200, meaning: A path has no addressed access }
  - { name: backwardInsert, returnCode: 8, feedback: 204, meaning: Records cannot be inserted backward }
  - { name: readError, returnCode: 12, feedback: 4, meaning: The store is damaged }
opens:
  - { name: notCataloged, returnCode: 8, feedback: 148, meaning: The catalog has no such entry }
  - name: invalidDefinition
    returnCode: 8
    feedback: 160
    meaning: The definition is inconsistent, or the entry is of the wrong type
  - name: duplicateName
    returnCode: 8
    feedback: 160
    meaning: The catalog already has the name
    own: true
  - { name: inUse, returnCode: 8, feedback: 168, meaning: The data set is in use in a way that excludes this one }
  - { name: indexNotBuilt, returnCode: 8, feedback: 196, meaning: The alternate index has not been built }
  - { name: notReusable, returnCode: 8, feedback: 232, meaning: The cluster was not defined with REUSE }
