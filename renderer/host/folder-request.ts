import { create } from 'zustand';

interface FolderRequest {
  /** Set while the in-page chooser is open. */
  answer?: (paths: string[]) => void;
  /** Where it was left. */
  path?: string;
}

export const useFolderRequest = create<FolderRequest>(() => ({}));

export function askForFolder(): Promise<string[]> {
  return new Promise((resolve) => {
    const answer = (paths: string[]): void => {
      useFolderRequest.setState({ answer: undefined });
      resolve(paths);
    };
    useFolderRequest.setState({ answer });
  });
}
