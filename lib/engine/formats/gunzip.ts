import { Gunzip } from "fflate";
import { formatBytes } from "../format";
import { damaged, oversized, PprofError } from "./pprof-limits";

// Deflate expands at most 1,032 times, so a bomb gets no more than 4 MB past the limit.
const CHUNK_BYTES = 4096;
const TRAILER_BYTES = 8;
const SHORTEST_GZIP = 20;
const LONGEST_SILENCE = 256 * 1024;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks one gzip member in pieces, never trusting the size that it declares. */
export function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  if (bytes.length < SHORTEST_GZIP) throw damaged("it is cut short");
  const pieces: Uint8Array[] = [];
  let size = 0;
  let silence = 0;
  const stream = new Gunzip((piece) => {
    size += piece.length;
    if (size > limit) throw oversized(`it unpacks to more than ${formatBytes(limit)}`);
    if (piece.length > 0) silence = 0;
    pieces.push(piece);
  });
  stream.onmember = () => {
    throw damaged("more data follows its end");
  };
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      // Input that yields nothing is copied again at every push, which takes quadratic time.
      if ((silence += CHUNK_BYTES) > LONGEST_SILENCE) throw damaged("its gzip data is corrupt");
      stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof PprofError ? error : damaged("its gzip data is corrupt or cut short");
  }

  const whole = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  // fflate does not check this, and a flipped bit would pass for a different number.
  const trailer = new DataView(bytes.buffer, bytes.byteOffset + bytes.length - TRAILER_BYTES);
  if (trailer.getInt32(0, true) !== crc32(whole)) throw damaged("its gzip checksum is wrong");
  return whole;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}
