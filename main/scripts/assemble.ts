/** Compiles an AssemblyScript file of a folder to WebAssembly. */
export async function assemble(folder: string, entry: string, ...flags: string[]): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  let bytes: Uint8Array = new Uint8Array();
  const usual = '-o out.wasm -O3 --converge --disableWarning 112 --enable simd --runtime stub --noAssert';
  const { error, stderr } = await asc.main([entry, ...usual.split(' '), ...flags, '--baseDir', folder], {
    writeFile: (_, contents) => void (bytes = contents as Uint8Array),
  });
  if (error) throw new Error(`${entry} did not compile.\n${stderr.toString()}`);
  return bytes;
}
