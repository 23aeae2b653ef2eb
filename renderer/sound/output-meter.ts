/** More than the time between two readings, so that no peak is missed. */
const WINDOW = 4096;

/** The peak of some nodes' sum. It sees recordings too, which never pass through the engine. */
export class OutputMeter {
  readonly #context: AudioContext;
  readonly #sources: AudioNode[];
  readonly #samples = new Float32Array(WINDOW);
  /** Made at the first reading, so that the audio thread feeds no meter that nobody has looked at. */
  #sides: AnalyserNode[] | undefined;

  constructor(context: AudioContext, sources: AudioNode[]) {
    [this.#context, this.#sources] = [context, sources];
  }

  get peak(): number {
    this.#sides ??= this.#connect();
    let peak = 0;
    for (const side of this.#sides) {
      side.getFloatTimeDomainData(this.#samples);
      for (const sample of this.#samples) peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  #connect(): AnalyserNode[] {
    const splitter = new ChannelSplitterNode(this.#context, { numberOfOutputs: 2 });
    for (const source of this.#sources) source.connect(splitter);
    return [0, 1].map((side) => {
      const analyser = new AnalyserNode(this.#context, { fftSize: WINDOW });
      splitter.connect(analyser, side);
      return analyser;
    });
  }
}
