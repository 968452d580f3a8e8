/** A module bundled for the browser, as text. See scripts/page-script.js. */
declare module '*?script' {
  const text: string;
  export default text;
}

/** A plotting library's module, which is not evaluated until it is asked for. See scripts/lazy-module.js. */
declare module '*/library.ts?lazy' {
  const load: () => { createLibrary(): import('./drawing/library/library.js').GraphicsLibrary };
  export default load;
}
