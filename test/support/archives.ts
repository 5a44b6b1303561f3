import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import { packTar } from "modern-tar";

/** A .tar.gz of files by name. A value `{ link }` is a symbolic link, and undefined leaves the file out. */
export async function tarball(files) {
  const entries = Object.entries(files)
    .filter(([, body]) => body !== undefined)
    .map(([name, body]) =>
      typeof body.link === "string"
        ? { header: { name, size: 0, type: "symlink", linkname: body.link } }
        : { header: { name, size: Buffer.byteLength(body), mtime: new Date(0) }, body },
    );
  return gzipSync(await packTar(entries));
}

/** A zip of files by name, deflated. */
export function zip(files) {
  const fields = (...pairs) =>
    Buffer.concat(pairs.map(([size, value]) => Buffer.from(Uint32Array.of(value).buffer, 0, size)));
  const locals = [];
  const centrals = [];
  for (const [path, body] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), deflateRawSync(body)];
    const offset = locals.reduce((sum, part) => sum + part.length, 0);
    const sizes = [crc32(body), data.length, Buffer.byteLength(body)].map((value) => [4, value]);
    const common = fields([2, 20], [2, 0], [2, 8], [4, 0], ...sizes, [2, name.length], [2, 0]);
    locals.push(fields([4, 0x04034b50]), common, name, data);
    centrals.push(
      fields([4, 0x02014b50], [2, 20]),
      common,
      fields([4, 0], [2, 0], [4, 0], [4, offset]),
      name,
    );
  }
  const [data, directory, count] = [
    Buffer.concat(locals),
    Buffer.concat(centrals),
    Object.keys(files).length,
  ];
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, directory.length],
    [4, data.length],
    [2, 0],
  );
  return Buffer.concat([data, directory, end]);
}
