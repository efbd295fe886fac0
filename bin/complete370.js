#!/usr/bin/env node
// An install from a git URL has only the bundle. A checkout has the packages, which every build renews.
import { existsSync } from 'node:fs';

const inCheckout = existsSync(new URL('../packages/cli/', import.meta.url));
await import(inCheckout ? '../packages/cli/dist/main.js' : '../bundle/dist/main.js');
