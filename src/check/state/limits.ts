export const MAX_NESTING = 256;
export const MAX_ARRAY_LENGTH = 2 ** 24;
export const MAX_FIELD_NUMBER = 65_535;
/** As in protobuf. */
export const MAX_OPEN_FIELD_NUMBER = 2 ** 29 - 1;
/** With aliases and generics, a few lines can spell a type that doubles at each step. */
export const MAX_TYPE_PARTS = 65_536;
export const MAX_INSTANCES = 65_536;
