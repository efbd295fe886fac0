import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { TEMPLATES } from '../assets.js';

const handlebars: typeof Handlebars = Handlebars.create();
const compiled: Map<string, Handlebars.TemplateDelegate> = new Map();

handlebars.registerHelper('markdown', (text?: string | number) => escapeMarkdown(String(text ?? '')));
handlebars.registerHelper('pad', (text: unknown, width: number) => String(text).padEnd(width));

/** Keeps a spec's text from being read as Markdown or HTML, or from breaking a table row. */
function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]<>|&#~$]/g, '\\$&')
    .replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ')
    .trim();
}

/** Fills in `assets/templates/<name>.hbs`. Nothing is escaped unless the template asks: `{{markdown text}}`. */
export function renderTemplate(name: string, data: object): string {
  let template = compiled.get(name);
  if (template === undefined) {
    const source = readFileSync(new URL(`${name}.hbs`, TEMPLATES), 'utf8');
    template = handlebars.compile(source.replaceAll('\r\n', '\n'), { noEscape: true });
    compiled.set(name, template);
  }
  return template(data);
}
