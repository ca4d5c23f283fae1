/** The longest source, in UTF-16 code units. For ASCII text that is its size in bytes. */
export const MAX_SOURCE_LENGTH = 64 * 1024 * 1024;

/** How deep brackets, functional terms and signs may nest. Later stages may recurse this deep. */
export const MAX_NESTING = 500;
