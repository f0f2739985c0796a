// A PNG file's resolution, which a canvas does not write and a journal's checks read.

/** The signature and the IHDR chunk, which come first in every file. */
const HEAD_BYTES = 33;
const METRES_AN_INCH = 0.0254;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Adds a pHYs chunk: its length, its name, the pixels in a metre across and down, 1 for metres, and its checksum. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(
    Array.from('pHYs', (letter) => letter.charCodeAt(0)),
    4,
  );
  for (const place of [8, 12]) fields.setUint32(place, Math.ceil(dpi / METRES_AN_INCH));
  fields.setUint8(16, 1);
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));

  const file = new Uint8Array(png.length + chunk.length);
  file.set(png.subarray(0, HEAD_BYTES));
  file.set(chunk, HEAD_BYTES);
  file.set(png.subarray(HEAD_BYTES), HEAD_BYTES + chunk.length);
  return file;
}
