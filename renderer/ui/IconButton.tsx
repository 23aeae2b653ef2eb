import type { LucideIcon } from 'lucide-react';
import type { JSX } from 'react';
import { Button, type ButtonProps } from 'react-aria-components';

interface Props extends Pick<
  ButtonProps,
  | 'preventFocusOnPress'
  | 'onPress'
  | 'isDisabled'
  | 'aria-pressed'
  | 'aria-expanded'
  | 'aria-haspopup'
  | 'slot'
> {
  label: string;
  icon: LucideIcon;
  className?: string;
}

export function IconButton({ label, icon: Icon, className = '', ...props }: Props): JSX.Element {
  return (
    <Button {...props} className={`icon-button ${className}`} aria-label={label}>
      <Icon aria-hidden>
        <title>{label}</title>
      </Icon>
    </Button>
  );
}
