/** This file sits directly in src/ so that the path also holds for its build in dist/. */
export const TEMPLATES: URL = new URL('../assets/templates/', import.meta.url);
