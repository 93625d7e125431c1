/** Controls, bidi controls and what hides in a line. The joiners and selectors of emoji and scripts stay. */
export const UNSAFE_CHARACTER = /(?!\u200c|\u200d|\ufe0e|\ufe0f)[\p{Cc}\p{Cs}\p{DI}\u2028\u2029\ufff9-\ufffb]/gu;
