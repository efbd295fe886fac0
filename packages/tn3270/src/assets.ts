/** This file sits directly in src/ so that the path also holds for its build in dist/. */
export const WEB_TERMINAL_FILES: URL = new URL('../assets/web-terminal/', import.meta.url);
