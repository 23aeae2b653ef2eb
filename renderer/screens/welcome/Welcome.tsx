import './Welcome.css';
import { FolderOpen, Play } from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import icon from '../../../resources/icon.svg';
import { PlayingOverlay } from '../../components/picture/PlayingOverlay.tsx';
import { chooseAndAdd } from '../../state/library/add-photos.ts';
import { playOrToggle } from '../../state/player/player.ts';
import { drawSamples } from './samples.ts';

export function Welcome(): JSX.Element {
  const [samples] = useState(drawSamples);
  return (
    <main className="welcome">
      <header>
        <img src={icon} alt="" />
        <h1>Hear your photos</h1>
        <p>Halftone turns each picture into a piece of music, from its light, its colour and its skyline.</p>
      </header>
      <div className="welcome-drop">
        <Button className="button primary" onPress={() => void chooseAndAdd('folder')}>
          <FolderOpen aria-hidden />
          Choose a folder
        </Button>
        <p className="soft">or drop one here. Your photos stay where they are, and are only ever read.</p>
      </div>
      <section>
        <h2>Or start with one of these</h2>
        <div className="samples">
          {samples.map((sample) => (
            <Button key={sample.id} onPress={() => playOrToggle(sample)}>
              <span className="sample-picture">
                <img src={sample.imageUrl} alt="" draggable={false} />
                <PlayingOverlay sourceId={sample.id} />
              </span>
              <span className="sample-name">
                <Play aria-hidden />
                {sample.name}
              </span>
            </Button>
          ))}
        </div>
      </section>
    </main>
  );
}
