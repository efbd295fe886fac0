import { KEYWORDS } from '../generated/sysparm-table.js';
import type { KeywordDefinition, SettingDefinition } from './definitions.js';
import {
  badValue,
  quotable,
  SysparmError,
  type SysparmFault,
  type SysparmPlace,
  type SysparmWarning,
} from './diagnostics.js';
import { upperCase } from './scalar-values.js';
import { Settings } from './settings.js';
import type { Statement } from './statements.js';
import { readValue, type ValueContext } from './values.js';

/** Where some statements come from. */
export interface Source {
  /** Where a relative path starts from. */
  readonly folder: string;
  readonly isOverride: boolean;
  placeOf(line: number): SysparmPlace;
}

const HIDDEN_VALUE: string = '(not shown)';
/** So many faults mean that it is no sysparm file at all. */
const MOST_FAULTS: number = 1000;
const MOST_CANDIDATES_SHOWN: number = 5;

/** Applies statements to the settings, and notes what is wrong with them. */
export class SysparmReader {
  readonly settings: Settings = new Settings();
  readonly faults: SysparmFault[] = [];
  /** By text, so that a repeated keyword draws one warning. */
  readonly warnings: Map<string, SysparmWarning> = new Map();

  read(statements: Iterable<Statement>, source: Source): void {
    for (const statement of statements) {
      this.#readStatement(statement, source);
    }
  }

  #readStatement(statement: Statement, source: Source): void {
    const { keyword, line, value, expected } = statement;
    const candidates = keywordsMatching(keyword);
    const definition = candidates.length === 1 ? candidates[0] : undefined;
    const context = this.#contextOf(definition ?? { keyword }, source);
    if (expected !== undefined) {
      context.reject(value, expected);
    } else if (definition === undefined) {
      context.warn(line, unknownKeyword(keyword, candidates));
    } else if ('noMeaningHere' in definition) {
      context.warn(line, `${definition.keyword} has no meaning here: ${definition.noMeaningHere}`);
    } else {
      this.#assign(definition, statement, context, source);
    }
  }

  #assign(
    setting: SettingDefinition,
    { value, line }: Statement,
    context: ValueContext,
    source: Source,
  ): void {
    const { keyword, none, ignores } = setting;
    const word = upperCase(value.text);
    if (word === none) {
      this.settings.clear(setting);
    } else if (ignores !== undefined && new RegExp(ignores.pattern).test(word)) {
      context.warn(line, `${keyword}=${quotable(word)} has no meaning here: ${ignores.reason}`);
    } else {
      this.settings.assign(setting, readValue(setting.value, value, context), source.isOverride);
    }
  }

  #contextOf(definition: KeywordDefinition | { keyword: string }, source: Source): ValueContext {
    const isSecret = 'value' in definition && definition.value.type === 'password';
    return {
      folder: source.folder,
      reject: ({ line, text }, expected) => {
        const shown = isSecret ? HIDDEN_VALUE : text;
        this.faults.push(badValue(source.placeOf(line), definition.keyword, shown, expected));
        if (this.faults.length === MOST_FAULTS) {
          throw new SysparmError(this.faults);
        }
      },
      warn: (line, text) => {
        if (!this.warnings.has(text)) {
          this.warnings.set(text, { ...source.placeOf(line), text });
        }
      },
    };
  }
}

/** The keyword that is spelled so, or else all that start so. */
function keywordsMatching(written: string): KeywordDefinition[] {
  const candidates = KEYWORDS.filter(({ keyword }) => keyword.startsWith(written));
  const exact = candidates.find(({ keyword }) => keyword === written);
  return exact === undefined ? candidates : [exact];
}

function unknownKeyword(written: string, candidates: readonly KeywordDefinition[]): string {
  if (candidates.length === 0) {
    return `${quotable(written)} is not a known keyword, and is ignored`;
  }
  const shown = candidates.slice(0, MOST_CANDIDATES_SHOWN).map(({ keyword }) => keyword);
  const more = candidates.length > shown.length ? ' and others' : '';
  return `${written} is ignored, as it is short for several keywords: ${shown.join(', ')}${more}`;
}
