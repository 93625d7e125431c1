// Takes the place of backend.ts in the browser build: a browser's TextDecoder follows the Encoding Standard.
export { decodeOnPlatform as decodeStandardCharset } from './platform-decoder.js';
