const bytesOf = (base64) => Uint8Array.from(Buffer.from(base64, 'base64'));

/** Squares modulo 97, as text. */
export const CONTENT = new TextEncoder().encode(Array.from({ length: 300 }, (_, n) => (n * n) % 97).join(' '));

/** {@link CONTENT} as the reference Zstandard encoder writes it in one call, with its size in the header. */
export const ZSTD = bytesOf(
  'KLUv/WBSAkUEAMJOGguwtQ1k0ksN54xZBG9ed3Jx9tEy48AjHH1qkUE4tswdazDT00NMNOeIi1536Xbi7lIPSXjCFR5a6k47ZOLtpbdHXi86Ys5Eh3g6DWbWwleTt5Y5NgiLPHX0yXGEA2csj2YvXnni7ppvEAkAOy62ToBtDdIkYOwEDGuOCYKcupPZgELBSQE=',
);

/** The same from its streaming encoder, without the size. */
export const ZSTD_STREAMED = bytesOf(
  'KLUv/QBIXQQARhEgC7C1DWTSKw2zyVQEGwAcABwAR03eerPEILw9tfTYsoQDp7yDZi/ePXLjmscgC0+4wkOv7hTLJt5eOuLZ0YsWmTPRQZ5Og5n1GJw1mOnpQSaas8hFR58dcel24rIp7quHrvCEFw7HvG48cndx9qA35cAlLMeWPvU2CEu8uTV51AsBABQ7Lqo1BQ==',
);

/** {@link CONTENT} as the reference LZ4 encoder writes it. */
export const LZ4 = bytesOf(
  'BCJNGGBAghUBAADxwTAgMSA0IDkgMTYgMjUgMzYgNDkgNjQgODEgMyAyNCA0NyA3MiAyIDMxIDYyIDk1IDMzIDcwIDEyIDUzIDk2IDQ0IDkxIDQzIDk0IDUwIDggNjUgMjcgODggNTQgMjIgODkgNjEgMzUgMTEgODYgNjYgNDggMzIgMTggNiA5MyA4NSA3OSA3NSA3MyA3MyA3NSA3OSA4NSA5MyA2IDE4IDMyIDQ4IDY2IDg2IDExIDM1IDYxIDg5IDIyIDU0IDg4IDI3IDY1IDggNTAgOTQgNDOPABA0mwAgNTOnACA3MLMAIDk1vwBAMzEgMs8AIDQ32wAQM+UAIDY08QARM/0AnzE2IDkgNCAxIBQB//8oUDQ5IDY0AAAAAA==',
);
