import type { JSX, ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';

interface Props {
  title: string;
  size?: 'small' | 'large';
  onClose: () => void;
  children: ReactNode;
}

export function ModalDialog({ title, size = 'large', onClose, children }: Props): JSX.Element {
  return (
    <ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="popover">
        <Dialog className={`dialog ${size}`}>
          <Heading slot="title">{title}</Heading>
          {children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
