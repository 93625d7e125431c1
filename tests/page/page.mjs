// Runs under node:test, by `npm run test:browser`. With SCREENSHOT=1 it also renews the README's picture.
import './answers.mjs';
import './box.mjs';
import './files.mjs';
import './fields.mjs';
import './safety.mjs';
