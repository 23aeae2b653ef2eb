import { UserError } from '../../shared/errors.ts';

/** The camera or the microphone, or else a sentence that says why not. */
export async function openDevice(
  device: 'camera' | 'microphone',
  constraints: MediaStreamConstraints,
): Promise<MediaStream> {
  try {
    return await navigator.mediaDevices.getUserMedia(constraints);
  } catch (error) {
    const { name } = error as DOMException;
    if (name === 'NotFoundError') throw new UserError(`No ${device} was found. Plug one in, and try again.`);
    if (name === 'NotReadableError')
      throw new UserError(`The ${device} is busy. Close the other program that is using it, and try again.`);
    throw new UserError(
      `Halftone was not allowed to use the ${device}. Allow it in your privacy settings, and try again.`,
    );
  }
}

export function closeDevice(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}
