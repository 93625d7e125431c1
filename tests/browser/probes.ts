// What Node and a browser must agree on. Runs in both, so it takes the library as an argument.

function outcomeOf(work) {
  try {
    return JSON.stringify(work());
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** The whole result for each input, or the error. Bytes come as an array. */
export function readAll(library, inputs) {
  return inputs.map(([name, value, options]) => {
    const input = typeof value === 'string' ? value : Uint8Array.from(value);
    return outcomeOf(() =>
      name === 'To' ? library.parseAddressList(input, options) : library.parseHeader(name, input, options),
    );
  });
}

/** What each consumer of the address tree yields alone, with the parts that its parent would have settled. */
export function readAlone(library) {
  const service = new library.ConsumerService();
  return ['comment', 'quotedString', 'addressEmail', 'addressGroup', 'address'].map((name) =>
    outcomeOf(() => service.get(name).parse('Ann \\R (c), <a@x.test> b')),
  );
}

/** What the framework makes of an outside consumer with each of these hooks. */
export function extendAll(library) {
  const overrides = [
    { getTokenSeparators: () => [/,\s/, /[|(]/, /\W\d/] },
    { getTokenSeparators: () => [/,/], isEndToken: (token) => token === ',' },
    { getTokenSeparators: () => [/(?=b)/] },
    { getTokenSeparators: () => [/x/i] },
    { advanceToNextToken() {} },
    { readsEscapes: () => false },
    { getTokenParts: (tokens, parts) => parts.push(new library.HeaderPart('mine', tokens.current)) },
  ];
  return overrides.map((hooks) => {
    const Mine = Object.defineProperty(class extends library.AbstractConsumer {}, 'name', { value: 'Mine' });
    Object.assign(Mine.prototype, hooks);
    const factory = new library.MimeLiteralPartFactory();
    return outcomeOf(() => new Mine(factory, [new library.CommentConsumer(factory)]).parse('a, b (c)|\\,é1,'));
  });
}
