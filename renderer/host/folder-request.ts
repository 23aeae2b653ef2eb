import { create } from 'zustand';

interface FolderRequest {
  /** Set while the in-page chooser is open. */
  answer?: (paths: string[]) => void;
  kind?: 'folder' | 'file';
  /** Where it was left. */
  path?: string;
}

export const useFolderRequest = create<FolderRequest>(() => ({}));

export function askForPaths(kind: 'folder' | 'file'): Promise<string[]> {
  return new Promise((resolve) => {
    const answer = (paths: string[]): void => {
      useFolderRequest.setState({ answer: undefined });
      resolve(paths);
    };
    useFolderRequest.setState({ answer, kind });
  });
}
