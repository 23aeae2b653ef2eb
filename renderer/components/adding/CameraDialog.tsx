import { useEffect, useRef, useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { messageOf } from '../../../shared/errors.ts';
import { addPictures, nameForNow } from '../../state/library/add-photos.ts';
import { closeDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { closeDevice, openDevice } from '../../ui/open-device.ts';

export function CameraDialog(): JSX.Element {
  const video = useRef<HTMLVideoElement>(null);
  const [isLive, setLive] = useState(false);
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    const opening = openDevice('camera', { video: { width: { ideal: 3840 } } });
    opening.then(
      (stream) => video.current && (video.current.srcObject = stream),
      (error: unknown) => setFailure(messageOf(error)),
    );
    return () => void opening.then(closeDevice, () => {});
  }, []);

  const take = async (): Promise<void> => {
    const canvas = new OffscreenCanvas(video.current!.videoWidth, video.current!.videoHeight);
    canvas.getContext('2d')!.drawImage(video.current!, 0, 0);
    closeDialog();
    await addPictures([
      new File(
        [await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 })],
        `${nameForNow('Photo')}.jpg`,
      ),
    ]);
  };

  return (
    <ModalDialog title="Take a picture" onClose={closeDialog}>
      {failure ? (
        <p className="empty" role="alert">
          {failure}
        </p>
      ) : (
        <video ref={video} className="camera" autoPlay muted onPlaying={() => setLive(true)} />
      )}
      <footer>
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        <Button className="button primary" isDisabled={!isLive} onPress={() => void take()}>
          Take picture
        </Button>
      </footer>
    </ModalDialog>
  );
}
