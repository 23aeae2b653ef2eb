import { create } from 'zustand';
import type { PlaceKind } from '../../shared/api/bridge.ts';

interface FolderRequest {
  /** Set while the in-page chooser is open. */
  answer?: (paths: string[]) => void;
  kind?: PlaceKind;
  /** Where it was left. */
  path?: string;
}

export const useFolderRequest = create<FolderRequest>(() => ({}));

export function askForPaths(kind: PlaceKind): Promise<string[]> {
  return new Promise((resolve) => {
    const answer = (paths: string[]): void => {
      useFolderRequest.setState({ answer: undefined });
      resolve(paths);
    };
    useFolderRequest.setState({ answer, kind });
  });
}
