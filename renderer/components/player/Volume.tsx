import { Volume2, VolumeX } from 'lucide-react';
import { useState, type JSX } from 'react';
import { DEFAULT_SETTINGS } from '../../../shared/api/settings.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { RangeSlider } from '../../ui/RangeSlider.tsx';

export function Volume(): JSX.Element {
  const volume = useSettings((settings) => settings.volume);
  const [beforeMuting, setBeforeMuting] = useState(DEFAULT_SETTINGS.volume);
  const toggleMute = (): void => {
    if (volume > 0) setBeforeMuting(volume);
    changeSettings({ volume: volume > 0 ? 0 : beforeMuting });
  };
  return (
    <div className="volume">
      <IconButton
        label={volume > 0 ? 'Mute' : 'Unmute'}
        icon={volume > 0 ? Volume2 : VolumeX}
        onPress={toggleMute}
      />
      <RangeSlider
        label="Volume"
        range={[0, 1]}
        step={0.02}
        value={volume}
        onChange={(to) => changeSettings({ volume: to })}
      />
    </div>
  );
}
