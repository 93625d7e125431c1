/* global expect, test */
module.exports = (api, grammars) =>
  test("with no polyfill, the results are Node's", () => {
    expect(typeof TextDecoder).toBe('undefined');
    expect(api.decodeWords('=?utf-8?q?Zo=C3=AB?= =?ks_c_5601-1987?b?jGM=?=')).toBe('Zoë똠');
    expect(api.createHeaderParser({ grammars }).parseHeader('X-Priority', '1').priority).toBe('high');
    expect(api.parseHeaders(Uint8Array.of(65, 58, 0xc3, 0xa9)).get('A').text).toBe('é');
    expect(api.formatHeader('To', { name: 'Zoë', email: 'z@bücher.example' })).toBe(
      'To: =?UTF-8?Q?Zo=C3=AB?= <z@xn--bcher-kva.example>',
    );
  });
