/** Shortcuts that work on every screen. The page handles them, and the desktop menus show them. */
export const APP_SHORTCUTS = {
  addFolder: 'Mod+o',
  addPictures: 'Mod+Shift+o',
  export: 'Mod+e',
  settings: 'Mod+,',
  photos: 'Mod+1',
  albums: 'Mod+2',
  tracks: 'Mod+3',
  insights: 'Mod+4',
  play: 'Mod+p',
  previous: 'Mod+[',
  next: 'Mod+]',
  editTrack: 'Mod+Shift+e',
  help: 'Mod+/',
} as const;

/** These act on a text field if one has the focus, and on the screen if not. The keys are `execCommand`'s names. */
export const EDIT_SHORTCUTS = { undo: 'Mod+z', redo: 'Mod+Shift+z', selectAll: 'Mod+a' } as const;
