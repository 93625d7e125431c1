/** The `params` to write. A number is written in digits, and a key whose value is undefined is left out. */
export type ParamsInput = Readonly<Record<string, string | number | undefined>>;
