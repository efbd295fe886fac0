import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { TEMPLATES } from '../assets.js';

const handlebars: typeof Handlebars = Handlebars.create();

handlebars.registerHelper('markdown', (text: unknown) => escapeMarkdown(String(text)));
handlebars.registerHelper('pad', (text: unknown, width: number) => String(text).padEnd(width));

/** Keeps a spec's text from being read as Markdown or HTML, or from breaking a table row. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>|&#~]/g, '\\$&').replace(/\s*\n\s*/g, ' ');
}

/** Fills in `assets/templates/<name>.hbs`. Nothing is escaped unless the template asks: `{{markdown text}}`. */
export function renderTemplate(name: string, data: object): string {
  const template = readFileSync(new URL(`${name}.hbs`, TEMPLATES), 'utf8');
  return handlebars.compile(template, { noEscape: true })(data);
}
