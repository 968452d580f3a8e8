/** The translator, which is not evaluated until it is asked for. See scripts/lazy-module.js. */
declare module '*/translate.ts?lazy' {
  const load: () => typeof import('./translate.js');
  export default load;
}
