/** Characters in a document or another text, and bytes in a file. */
export const MAX_INPUT = 2_000_000;
/** Seconds that reading or a query may take. */
export const MAX_SECONDS = 15;
/** Characters in a link's fragment. Firefox takes no address of more than 1 MB. */
export const MAX_LINK = 500_000;
/** Bytes that a link may unpack to. */
export const MAX_UNPACKED = 16_000_000;

// How much of a result is shown. A query sees the whole document.
export const MAX_ROWS = 500;
export const MAX_BOXES = 60;
export const MAX_ARROWS = 120;
export const MAX_FORM = 1_000_000;
export const MAX_VALUE = 2000;
export const MAX_CONTEXTS = 50;
