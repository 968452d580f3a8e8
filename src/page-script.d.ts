/** A module bundled for the browser, as text. See scripts/page-script.js. */
declare module '*?script' {
  const text: string;
  export default text;
}
