import type { GeneratedFile } from '../catalogue.js';
import { generatedMark } from './generated-mark.js';
import { renderTemplate } from './render-template.js';

/** `source` names the spec that a reader should edit instead. */
export function markdownPage(path: string, source: string, template: string, data: object): GeneratedFile {
  return { path, text: `<!-- ${generatedMark(source)} -->\n\n${renderTemplate(template, data)}` };
}
