import { withoutSuffix } from '../../shared/file-names.ts';
import { plainName } from '../metadata/sidecar-names.ts';

/** What an operating system or a NAS leaves among people's files. A name that starts with several dots is somebody's own. */
const LITTER =
  /^(\.(?!\.)|@eaDir$|@Recycle$|@Recently-Snapshot$|@__thumb$|#recycle$|#snapshot$|__MACOSX$|\$RECYCLE\.BIN$|RECYCLER$|System Volume Information$|lost\+found$)/i;
/** A Pixel says in the name which half of a shot a file is. Apple's Photos adds a number to the RAW's. */
const HALF = /(?<=^pxl_\d+_\d+.*?)(\.(raw|ts)-\d+(-\d+)?|\.mp|\.cover|\.original)+$|(?<=^[\da-f-]{36})_4$/;

export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/** What a RAW file shares with the JPEG that the camera wrote beside it. */
export function stemOf(name: string): string {
  const stem = plainName(withoutSuffix(name));
  return stem.length < 24 ? stem : stem.replace(HALF, '');
}
