// The package has no types of its own, and this is all that we use of it.
declare module 'punycode.js' {
  const punycode: { toUnicode(domain: string): string };
  export default punycode;
}
