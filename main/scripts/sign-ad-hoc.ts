// A hook for electron-builder. Unsigned, an app is called damaged by macOS and gets no entitlements.
// `identity: '-'` in the settings would do, but would also pass over a real certificate.
import { execFileSync } from 'node:child_process';

interface Packing {
  electronPlatformName: string;
  packager: { platformSpecificBuildOptions: { identity?: string | null; cscLink?: string | null } };
}

function keychainHasCertificate(): boolean {
  if (process.platform !== 'darwin' || process.env.CSC_IDENTITY_AUTO_DISCOVERY === 'false') return false;
  const listed = execFileSync('/usr/bin/security', ['find-identity', '-v'], { encoding: 'utf8' });
  return /"(Developer ID Application|Mac Developer):/.test(listed);
}

export function beforePack({ electronPlatformName, packager }: Packing): void {
  const mac = packager.platformSpecificBuildOptions;
  if (electronPlatformName !== 'darwin' || mac.identity !== undefined) return;
  if (mac.cscLink || process.env.CSC_LINK || process.env.CSC_NAME || keychainHasCertificate()) return;
  mac.identity = '-';
  // A pull request is left unsigned to guard the certificate, and there is none.
  process.env.CSC_FOR_PULL_REQUEST = 'true';
}
