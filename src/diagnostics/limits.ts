/** The default of `maxLength`: 2 MiB. */
export const DEFAULT_MAX_LENGTH = 2_097_152;

/** The default of `maxDepth`. */
export const DEFAULT_MAX_DEPTH = 100;

/** How many defects are kept for one value or block. */
export const MAX_DEFECTS = 1000;
