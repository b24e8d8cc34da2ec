// The numbers of the zip format (PKWARE's APPNOTE) that both the reader and the writer need.

/** The four bytes that open each kind of record. */
export const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;

/** The size of each kind of record, without the name and the other parts of varying length. */
export const SIZE = { local: 30, central: 46, end: 22, end64: 56, locator64: 20 } as const;

/** The two compression methods that the game reads. */
export const STORED = 0;
export const DEFLATED = 8;

/** A field with all bits set says that the real value is in a Zip64 record. */
export const FULL_16 = 0xffff;
export const FULL_32 = 0xffffffff;
