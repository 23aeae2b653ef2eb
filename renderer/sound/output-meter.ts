/** More than the time between two readings, so that no peak is missed. */
const WINDOW = 4096;

/** The peak of some nodes' sum. It sees recordings too, which never pass through the engine. */
export class OutputMeter {
  readonly #sides: AnalyserNode[];
  readonly #samples = new Float32Array(WINDOW);

  constructor(context: AudioContext, sources: AudioNode[]) {
    const splitter = new ChannelSplitterNode(context, { numberOfOutputs: 2 });
    for (const source of sources) source.connect(splitter);
    this.#sides = [0, 1].map((side) => {
      const analyser = new AnalyserNode(context, { fftSize: WINDOW });
      splitter.connect(analyser, side);
      return analyser;
    });
  }

  get peak(): number {
    let peak = 0;
    for (const side of this.#sides) {
      side.getFloatTimeDomainData(this.#samples);
      for (const sample of this.#samples) peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }
}
