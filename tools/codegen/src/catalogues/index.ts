import type { Catalogue } from '../catalogue.js';
import { codePages } from './code-pages/index.js';

// Each catalogue is consistent in itself, which is all that the driver relies on.
export const CATALOGUES = [codePages] as readonly unknown[] as readonly Catalogue<unknown>[];
