import { InvalidDecimalError } from '@complete370/ebcdic';
import { MAP } from '@complete370/messages/groups/map';
import { ATTENTION_KEYS, type AttentionKey } from '@complete370/tn3270';
import type { ApiArguments } from '../../generated/api.js';
import { MapRequest } from '../../generated/control-blocks.js';
import { fail } from '../../programs/abend.js';
import { BLANK } from '../../programs/bytes.js';
import { isAllDisplayable } from '../../terminals/text-lines.js';
import type { VariableField } from '../mapping/assembled-map.js';
import { shownForm, storedForm, type InputException, type InputRules } from '../mapping/field-data.js';
import { controlsOf, styleOf, type DescribedStyle } from '../mapping/map-codes.js';
import { MappedCall } from '../mapping/mapped-call.js';
import { countIn } from '../mapping/program-maps.js';
import type { FieldStyle } from '../mapping/screen-map.js';
import { OK, type Binding, type Bindings } from './binding.js';
import { writeBinding } from './write-binding.js';

const FIELDS_IN_ERROR: number = 4;
const LABEL_LENGTH: number = 6;
const INPUT_FLAGS: Readonly<Record<InputException, string>> = { ND: 'I', NN: 'I', OF: 'O', UF: 'U', MR: 'N' };

const writeMap: Binding<ApiArguments['WRTM']> = writeBinding((context, args) => {
  const { request } = args;
  const call = new MappedCall(context, args);
  const { map } = call;
  const controls =
    controlsOf(map.terminalControls + request.terminalControls) ?? fail(MAP.MAP0019({ map: map.name }));
  const valuesByIndex = new Array<Uint8Array | undefined>(map.fields.length);
  let styles: Record<string, FieldStyle> | undefined;
  for (const field of call.fields(request.writeOption)) {
    const style = requestedStyle(call, field);
    valuesByIndex[field.index] = fieldText(call, field);
    // A required field comes back even if it is not typed in again, so that its content counts.
    if (style?.required ?? field.required) {
      (styles ??= {})[field.name] = { ...style, modified: true };
    } else if (style !== undefined) {
      (styles ??= {})[field.name] = style;
    }
  }
  // Spelled out, since spreading is slow.
  const {
    constants = 'whenNew',
    restoreKeyboard = true,
    alarm,
    erase,
    eraseInput,
    resetModified,
    startPrinter,
  } = controls;
  const cursor = request.cursorOut || undefined;
  context.api.terminal.writeMap(map, {
    constants,
    restoreKeyboard,
    alarm,
    erase,
    eraseInput,
    resetModified,
    startPrinter,
    valuesByIndex,
    styles,
    cursor,
  });
});

function requestedStyle(call: MappedCall, field: VariableField): DescribedStyle | undefined {
  const request = call.requestFor(field);
  if (request === undefined) {
    return undefined;
  }
  return (
    styleOf(request.descriptors, request.color) ??
    fail(MAP.MAP0020({ map: call.map.name, field: field.name }))
  );
}

function fieldText(call: MappedCall, field: VariableField): Uint8Array {
  try {
    const text = shownForm(field, call.bytesOf(field), field.access === 'input');
    return isAllDisplayable(text) ? text : badData(call, field);
  } catch (error) {
    if (!(error instanceof InvalidDecimalError)) {
      throw error;
    }
    const place = { map: call.map.name, field: field.name };
    return field.type === 'Z'
      ? badData(call, field)
      : fail(error.part === 'sign' ? MAP.MAP0021(place) : MAP.MAP0022(place));
  }
}

function badData({ map }: MappedCall, { name }: VariableField): never {
  return fail(MAP.MAP0018({ map: map.name }), `The data of field ${name} cannot be shown.`);
}

const readMap: Binding<ApiArguments['READM']> = (context, args) => {
  const { api, thread } = context;
  const { request } = args;
  const call = new MappedCall(context, args);
  const feedback =
    thread.area(request.address + MapRequest.SIZE, countIn(request.feedbackLength), 'write') ??
    fail(MAP.MAP0001);
  const { key, cursor, values, selected, duplicated } = api.terminal.readMap(call.map);
  const rules = {
    codePage: thread.codePage,
    takesNegativeZoned: () => api.system.isOn('negativeZonedInput'),
  };
  const fields = call.fields(request.readOption);
  const keySendsFields = cursor !== undefined && key !== 'SELECT';
  const errors: string[] = [];
  const withoutData = selected.concat(duplicated);
  let fieldsRead = 0;
  for (const field of fields) {
    if (withoutData.length > 0 && withoutData.includes(field.name)) {
      call.requestFor(field)?.setInputFlag(key === 'SELECT' ? 'S' : 'D');
      continue;
    }
    const typed = values[field.name];
    fieldsRead += Number(typed !== undefined);
    const exception = moveInput(call, field, typed, keySendsFields, rules);
    if (exception !== undefined) {
      errors.push(field.label.padEnd(LABEL_LENGTH) + exception);
    }
  }
  const mapKey = { map: call.map.name, attentionId: ATTENTION_KEYS[key].code, enterCode: enterCode(key) };
  request.enterCode = api.exits.call('ULSRMPEX', mapKey).data.enterCode;
  request.cursorIn = call.map.variables.find(({ name }) => name === cursor?.field)?.label ?? '';
  request.fieldsRead = fieldsRead;
  request.fieldsInError = errors.length;
  if (feedback.length > 0) {
    feedback.write(thread.codePage.encode(errors.join('')), BLANK);
  }
  return errors.length === 0 ? OK : FIELDS_IN_ERROR;
};

/** `keySendsFields` is false for Clear, the light pen and the PA keys, after which no field counts as missing. */
function moveInput(
  call: MappedCall,
  field: VariableField,
  typed: string | undefined,
  keySendsFields: boolean,
  rules: InputRules,
): InputException | undefined {
  const isRequired = keySendsFields && (requestedStyle(call, field)?.required ?? field.required);
  const stored =
    isRequired && !typed ? 'MR' : typed === undefined ? undefined : storedForm(field, typed, rules);
  const flag = typeof stored === 'string' ? INPUT_FLAGS[stored] : stored === undefined ? 'N' : '';
  call.requestFor(field)?.setInputFlag(flag);
  if (stored instanceof Uint8Array) {
    call.store(field, stored);
    return undefined;
  }
  return stored;
}

function enterCode(key: AttentionKey): string {
  if (key.startsWith('PF')) {
    return key.slice(2).padStart(2, '0');
  }
  if (key.startsWith('PA')) {
    return key.slice(1);
  }
  if (key === 'SELECT') {
    return 'LP';
  }
  return key === 'CLEAR' ? 'CL' : '00';
}

export const mappingBindings: Bindings<'WRTM' | 'READM' | 'READMR'> = {
  WRTM: writeMap,
  READM: readMap,
  READMR: readMap,
};
