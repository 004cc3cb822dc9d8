/** How the cells of a column of text input or output are held: as int64, as doubles, or as offsets and bytes. */
export const CellKind = { integers: 0, floats: 1, text: 2 } as const;
