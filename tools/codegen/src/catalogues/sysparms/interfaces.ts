import { docComment } from '../../writing/typescript-file.js';
import { renderTemplate } from '../../writing/render-template.js';
import type { PartSpec, PartsSpec, SettingSpec, ValueSpec } from './schema.js';
import { partsOf } from './wording.js';

function typeOf(value: ValueSpec): string {
  switch (value.type) {
    case 'number':
    case 'seconds':
    case 'minutes':
    case 'size':
    case 'codePage':
      return 'number';
    case 'name':
    case 'character':
    case 'text':
    case 'password':
    case 'path':
      return 'string';
    case 'yesNo':
    case 'flag':
      return 'boolean';
    case 'key':
      return 'SysparmKey';
    case 'choice':
      return value.choices.map((choice) => `'${choice}'`).join(' | ');
    case 'applymods':
      return arrayOf('ApplymodSetting');
    case 'list':
      return arrayOf(typeOf(value.of));
    case 'parts':
      return value.typeName;
  }
}

function arrayOf(type: string): string {
  return type.includes(' ') ? `readonly (${type})[]` : `readonly ${type}[]`;
}

function settingType({ value, addsUp, none, default: given, defaultFrom }: SettingSpec): string {
  if (value.type === 'list' || value.type === 'applymods') {
    return typeOf(value);
  }
  if (addsUp) {
    return arrayOf(typeOf(value));
  }
  const alwaysSet = (given ?? defaultFrom) !== undefined && none === undefined;
  return alwaysSet ? typeOf(value) : `${typeOf(value)} | undefined`;
}

function partType({ value, rest, optional }: PartSpec): string {
  if (rest) {
    return arrayOf(typeOf(value));
  }
  return optional ? `${typeOf(value)} | undefined` : typeOf(value);
}

function partsTypes(settings: readonly SettingSpec[]): PartsSpec[] {
  return settings
    .flatMap(({ value }) => [value, ...partsOf(value).map((part) => part.value)])
    .map((value) => (value.type === 'list' ? value.of : value))
    .filter((value) => value.type === 'parts');
}

/** `Sysparms`, and an interface for each value that has parts. */
export function sysparmInterfaces(settings: readonly SettingSpec[]): string {
  const sysparms = settings.map((setting) => ({
    comment: docComment(`${setting.keyword}: ${setting.description}`),
    name: setting.property,
    type: settingType(setting),
  }));
  const others = partsTypes(settings).map(({ typeName, parts }) => ({
    name: typeName,
    properties: parts.map((part) => ({
      comment: docComment(part.description),
      name: part.property,
      type: partType(part),
    })),
  }));
  return renderTemplate('sysparm-types.ts', {
    interfaces: [...others, { name: 'Sysparms', properties: sysparms }],
  });
}
