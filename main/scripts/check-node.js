// Plain JavaScript, since it runs before the scripts that need a Node which takes TypeScript.
if (!process.features.typescript) {
  console.error(
    `Halftone is built with Node 22.18 or later, and this is ${process.version}, which cannot run TypeScript. ` +
      `The optional "node" package would supply one, but it is not installed for ${process.platform} ${process.arch}. ` +
      'Install Node 24, then run "npm ci" again.',
  );
  process.exitCode = 1;
}
