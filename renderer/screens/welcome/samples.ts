import { deconstruct } from '../../../shared/deconstruct/deconstruct.ts';
import { squeeze } from '../../../shared/deconstruct/squeeze.ts';
import { pictureRecipe, type Source } from '../../state/piece/source.ts';
import { HEIGHT, Painter, WIDTH } from './paint.ts';

/** Evenly scattered numbers in 0..1, the same each time. */
function scatter(index: number, seed: number): number {
  return (index * index * Math.sqrt(seed)) % 1;
}

const PICTURES: Record<string, (paint: Painter) => void> = {
  'Morning hills': (paint) => {
    paint.wash(0, 0.7, ['#8fd0f2', '#e6f3e6', '#ffeeb8']);
    paint.disc(0.22, 0.3, 0.06, '#fffbe6', 50);
    paint.ridge([0.62, 0.5, 0.56, 0.34, 0.46, 0.6], ['#6fb596', '#a9d6a0']);
    paint.ridge([0.6, 0.72, 0.66, 0.56, 0.68], ['#7cba52', '#4c9a4a']);
    paint.ridge([0.86, 0.74, 0.88, 0.8], ['#b7cf48', '#5d9c36']);
    for (let i = 1; i < 70; i++)
      paint.disc(scatter(i, 2), 0.88 + 0.12 * scatter(i, 3), 0.004, i % 3 ? '#fff6c2' : '#ff8b5e');
  },
  'Dunes at dusk': (paint) => {
    paint.wash(0, 0.7, ['#5a3a86', '#e2627a', '#ffc069']);
    paint.disc(0.7, 0.52, 0.085, '#ffe9b0', 60);
    paint.ridge([0.42, 0.52, 0.6, 0.58, 0.68], ['#a53f52', '#7a2f4c']);
    paint.ridge([0.74, 0.64, 0.76, 0.66], ['#d9683f', '#8c3446']);
    paint.ridge([0.78, 0.92, 0.8], ['#6b2846', '#3a1838']);
  },
  'Glacier lake': (paint) => {
    paint.wash(0, 0.7, ['#27527f', '#8fb8d4']);
    paint.ridge(
      [0.56, 0.44, 0.48, 0.3, 0.38, 0.18, 0.36, 0.31, 0.47, 0.4, 0.55],
      ['#ffffff', '#7f9fc0', '#36587e'],
      'jagged',
    );
    paint.ridge([0.54, 0.62, 0.58, 0.69, 0.66, 0.7, 0.6, 0.63, 0.52], ['#2d4c69', '#16304a'], 'jagged');
    paint.wash(0.75, 1, ['#4fb0bd', '#14486a']);
    for (let i = 1; i < 26; i++)
      paint.box(scatter(i, 5) - 0.05, 0.77 + 0.21 * scatter(i, 7), 0.1, 0.003, '#ffffff40');
  },
  'City at night': (paint) => {
    paint.wash(0, 1, ['#0a0e2a', '#2b2a66', '#8a4a86']);
    for (let i = 1; i < 50; i++) paint.disc(scatter(i, 11), 0.5 * scatter(i, 13), 0.0016, '#ffffffb0');
    paint.disc(0.17, 0.19, 0.04, '#f4f0dc', 30);
    const roofs = [0.72, 0.62, 0.67, 0.52, 0.58, 0.44, 0.5, 0.27, 0.38, 0.55, 0.48, 0.66];
    for (const [tower, roof] of roofs.entries()) {
      paint.box(tower / 12, roof, 1 / 12, 1, tower % 2 ? '#0c0d20' : '#14152e');
      for (let pane = 0; pane < 60; pane++) {
        if (scatter(tower * 60 + pane, 17) > 0.36) continue;
        paint.box(
          tower / 12 + 0.012 + (pane % 3) * 0.023,
          roof + 0.025 + Math.floor(pane / 3) * 0.04,
          0.011,
          0.016,
          '#ffd27a',
        );
      }
    }
  },
};

/** Pictures to hear before any are imported. They are measured and composed like any photo. */
export function drawSamples(): Source[] {
  return Object.entries(PICTURES).map(([name, draw]): Source => {
    const element = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
    const canvas = element.getContext('2d', { willReadFrequently: true })!;
    draw(new Painter(canvas));
    return {
      id: name,
      name,
      imageUrl: element.toDataURL('image/jpeg', 0.9),
      photoIds: [],
      music: async () => ({
        recipe: pictureRecipe({
          name,
          features: deconstruct(
            squeeze({
              data: canvas.getImageData(0, 0, WIDTH, HEIGHT).data,
              width: WIDTH,
              height: HEIGHT,
              channels: 4,
            }),
          ),
        }),
      }),
    };
  });
}
