/** Past any of these the answer is a quick refusal that names the limit. */
export const LIMITS = {
  picturePixels: 500_000_000,
  /** Larger pictures are decoded one at a time. */
  sharedPixels: 100_000_000,
  pictureBytes: 1024 ** 3,
  decodeSeconds: 60,
  sidecarBytes: 16_000_000,
  /** A picture that is pasted, dropped in a browser, or fetched from an address. */
  uploadBytes: 100_000_000,
  redirects: 5,
  silenceSeconds: 30,
  libraryPhotos: 500_000,
  trackSeconds: 60 * 60,
  trackParts: 16,
  trackNotes: 200_000,
  /** Points of automation, in all parts together. */
  trackPoints: 200_000,
  /** On one part, or on the master chain. */
  chainEffects: 8,
  /** Of a track's JSON. Each is more than 32 MB of real music holds. */
  trackObjects: 1_400_000,
  trackValues: 4_500_000,
  trackFields: 100_000,
  trackDepth: 64,
  /** More than the MIDI export of the fullest track holds. */
  midiEvents: 1_500_000,
  midiChunks: 65_535,
  /** Those that play notes, on all ports together. */
  midiChannels: 128,
  midiExclusives: 100_000,
  midiExclusiveBytes: 2_000_000,
  midiResets: 1000,
  /** Of a MIDI file that becomes a track. Past these it is thinned, not refused. */
  midiSections: 2000,
  midiTempos: 50_000,
  midiControls: 100_000,
  /** An audio file that is brought in. The page holds all of its sound, so a richer one than 48 kHz stereo must be shorter. */
  audioBytes: 500_000_000,
  audioSeconds: 20 * 60,
  /** A track file, a MIDI file or the body of a request. */
  documentBytes: 32 * 1024 ** 2,
} as const;
