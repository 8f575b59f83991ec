/** A chosen file, made ready for a slow link. */

import { sha256 } from "./sha256.ts";

// As on the server.
const MAX_BYTES = 10_000_000;
const LONGEST_SIDE = 1600;
const QUALITY = 0.7;
const PHOTO = /^image\/(jpeg|png|webp|heic|heif|avif|bmp)$/;

export interface Prepared {
  name: string;
  type: string;
  bytes: ArrayBuffer;
  sha256: string;
}

export const sizeText = (bytes: number): string =>
  bytes < 999_500 ? `${Math.max(1, Math.round(bytes / 1000))} kB` : `${Math.ceil(bytes / 1e5) / 10} MB`;

export const LIMIT = sizeText(MAX_BYTES);

/** Only these are ever drawn. An SVG picture can hold a script. */
export const drawable = (type: string): boolean => /^image\/(jpeg|png|webp)$/.test(type);

async function redrawn(file: File): Promise<Blob | null> {
  // An image element turns a photo the way that its camera was held.
  const photo = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await photo.decode();
    const scale = Math.min(1, LONGEST_SIDE / Math.max(photo.naturalWidth, photo.naturalHeight));
    const side = (length: number) => Math.max(1, Math.round(length * scale));
    const size = { width: side(photo.naturalWidth), height: side(photo.naturalHeight) };
    const canvas = Object.assign(document.createElement("canvas"), size);
    const pen = canvas.getContext("2d");
    if (!pen) return null;
    // JPEG would make whatever is transparent black.
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, size.width, size.height);
    pen.imageSmoothingQuality = "high";
    pen.drawImage(photo, 0, 0, size.width, size.height);
    return await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", QUALITY));
  } catch {
    return null;
  } finally {
    URL.revokeObjectURL(photo.src);
  }
}

/** A photo that this browser cannot read, or that is small already, goes as it is. */
async function shrunk(file: File): Promise<File> {
  const smaller = PHOTO.test(file.type) ? await redrawn(file) : null;
  if (!smaller || (smaller.size >= file.size && drawable(file.type))) return file;
  return new File([smaller], `${file.name.replace(/\.[^.]*$/, "")}.jpg`, { type: smaller.type });
}

export async function prepare(chosen: File): Promise<Prepared> {
  if (!chosen.size) throw new Error(`${chosen.name} is empty. Choose another file.`);
  const file = await shrunk(chosen);
  if (file.size > MAX_BYTES)
    throw new Error(
      `${file.name} is ${sizeText(file.size)}, and the limit is ${LIMIT}. Choose a smaller file.`,
    );
  const bytes = await file.arrayBuffer();
  const name = [...file.name.trim()].slice(-200).join("") || "file";
  return { name, type: file.type, bytes, sha256: sha256(new Uint8Array(bytes)) };
}
