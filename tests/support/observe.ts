// Runs in browsers too, so it takes the library as an argument and uses nothing of Node's.

function receivedFields(header) {
  const { from, by, id, date } = header;
  return { from: from?.name, fromIp: from?.ip, by: by?.name, id, for: header.for, iso: date?.toISOString() };
}

const VIEWS = {
  mailboxes: ({ mailboxes }) => mailboxes.map(({ name, email }) => [name, email]),
  emails: ({ mailboxes }) => mailboxes.map(({ email }) => email),
  groups: ({ groups }) => groups.map(({ name, mailboxes }) => [name, mailboxes.length]),
  languages: ({ languages }) => languages.map(({ lang, value }) => [lang, value]),
  params: ({ params }) => ({ ...params }),
  tags: ({ tags }) => ({ ...tags }),
  iso: ({ date }) => date && date.toISOString(),
  results: ({ results }) => results.map(({ method, result, properties }) => [method, result, { ...properties }]),
  received: (header, expected) =>
    Object.fromEntries(Object.entries(receivedFields(header)).filter(([key]) => key in expected)),
  // Some defect must have the expected severity; "none" means that there is no defect.
  severity: ({ defects }, expected) =>
    (defects.find(({ severity }) => severity === expected) ?? defects[0])?.severity ?? 'none',
};

/** What the library makes of a case, under the keys that the case expects. */
export function observe(library, { header, value, base64, options, expect }) {
  const input = base64 ? Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)) : value;
  const result = library.parseHeader(header, input, options);
  return Object.fromEntries(
    Object.keys(expect).map((key) => [key, VIEWS[key] ? VIEWS[key](result, expect[key]) : result[key]]),
  );
}
