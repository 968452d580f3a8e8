/** The glyphs of the Hershey fonts, which are not evaluated until they are asked for. See scripts/lazy-module.js. */
declare module '*/hershey-data.ts?lazy' {
  const load: () => typeof import('./hershey-data.js');
  export default load;
}
