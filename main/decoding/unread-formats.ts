import { extname } from 'node:path';

/** Its name, its suffixes, and how its files begin, where that is sure enough to tell it from any other file. */
type UnreadFormat = [name: string, suffixes: string, start?: RegExp];

/* oxlint-disable no-control-regex -- Signatures are bytes. */
const UNREAD: UnreadFormat[] = [
  ['Photoshop (PSD)', 'psd psb psdt pdd', /^8BPS/],
  ['JPEG 2000', 'jp2 j2k j2c jpc jpf jpx jpm jph jhc', /^(\0\0\0\x0cjP {2}|\xff\x4f\xff\x51)/],
  ['JPEG XR', 'jxr wdp hdp', /^II\xbc/],
  ['JPEG XS', 'jxs', /^(\0\0\0\x0cJXS |\xff\x10\xff\x50)/],
  ['JPEG-LS', 'jls', /^\xff\xd8\xff\xf7/],
  ['JBIG', 'jbg jbig jb2 jbig2'],
  ['OpenEXR', 'exr', /^v\/1\x01/],
  ['Radiance HDR', 'hdr rgbe xyze', /^#\?(RADIANCE|RGBE)/],
  ['Targa (TGA)', 'tga targa icb vda'],
  ['Windows icon', 'ico cur'],
  ['Apple icon', 'icns', /^icns/],
  ['GIMP (XCF)', 'xcf', /^gimp xcf/],
  ['Krita', 'kra'],
  ['OpenRaster', 'ora'],
  ['Affinity', 'afphoto afdesign'],
  ['Pixelmator', 'pxm pxd'],
  ['Procreate', 'procreate'],
  ['Clip Studio', 'clip', /^CSFCHUNK/],
  ['Paint.NET', 'pdn', /^PDN3/],
  ['PaintShop Pro', 'psp pspimage', /^Paint Shop Pro Image/],
  ['Corel Photo-Paint', 'cpt', /^CPT\d+FILE/],
  ['PCX', 'pcx dcx'],
  ['Netpbm (PNM)', 'pnm pbm pgm ppm pam pfm', /^P([1-6Ff]\s+[#\d]|7\n)/],
  ['QOI', 'qoi', /^qoif/],
  ['DirectDraw (DDS)', 'dds', /^DDS \x7c/],
  ['Khronos texture', 'ktx ktx2', /^\xabKTX/],
  ['SGI', 'sgi rgb rgba bw'],
  ['Sun raster', 'ras sun', /^\x59\xa6\x6a\x95/],
  ['PICT', 'pict pct pic'],
  ['Amiga IFF', 'iff ilbm lbm', /^FORM....(ILBM|PBM |ACBM|DEEP)/s],
  ['Photo CD', 'pcd'],
  ['FlashPix', 'fpx'],
  ['FITS', 'fits fit fts', /^SIMPLE {2}=/],
  ['XISF', 'xisf', /^XISF/],
  ['DICOM', 'dcm dicom'],
  ['DPX', 'dpx', /^(SDPX|XPDS)/],
  ['Cineon', 'cin', /^(\x80\x2a\x5f\xd7|\xd7\x5f\x2a\x80)/],
  ['BPG', 'bpg', /^BPG\xfb/],
  ['FLIF', 'flif', /^FLIF/],
  ['WebP 2', 'wp2'],
  ['PGF', 'pgf', /^PGF/],
  ['MNG', 'mng jng', /^[\x8a\x8b][MJ]NG/],
  ['DjVu', 'djvu djv', /^AT&TFORM/],
  ['X Window', 'xbm xpm xwd'],
  ['Wireless bitmap', 'wbmp'],
  ['OS/2 bitmap array', '', /^BA\x28\0\0\0/],
  ['Headerless bitmap (DIB)', '', /^[\x28\x6c\x7c]\0\0\0.{8}\x01\0[\x01-\x20]\0/s],
  ['ImageMagick (MIFF)', 'miff', /^id=ImageMagick/],
  ['Lytro', 'lfp lfr', /^\x89LFP/],
  ['Capture One package (EIP)', 'eip'],
  ['Rawzor', 'rwz'],
  ['Headerless RAW', 'raw bay'],
  ['SVG', 'svg svgz'],
  ['PostScript (EPS)', 'eps epsf'],
  ['Illustrator', 'ai'],
  ['CorelDRAW', 'cdr'],
  ['Windows metafile', 'wmf emf wmz emz'],
];

const suffixesOf = ([, suffixes]: UnreadFormat): string[] => suffixes.match(/\S+/g) ?? [];

/** Files with these are opened only so that they can be listed. */
export const UNREAD_SUFFIXES: string[] = UNREAD.flatMap(suffixesOf);

/** The name of a picture format that has no decoder here. The suffix counts only for a format that its bytes do not tell. */
export function unreadFormatOf(bytes: Buffer, name: string): string | undefined {
  const [head, suffix] = [bytes.toString('latin1', 0, 64), extname(name).slice(1).toLowerCase()];
  return (UNREAD.find(([, , start]) => start?.test(head)) ??
    UNREAD.find((format) => !format[2] && suffixesOf(format).includes(suffix)))?.[0];
}
