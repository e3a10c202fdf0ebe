declare module 'opencc-js/dict/*' {
  /** Entries are separated by `|`, and a space separates a form from its conversion. */
  const table: string;
  export default table;
}
