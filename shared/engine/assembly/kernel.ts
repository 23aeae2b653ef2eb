// The engine's heavy loops, which the build compiles to WebAssembly. `../core/dsp.ts` has their types.
export * from './filtering';
export * from './maths';
export * from './mixing';
export * from './oscillators';
export * from './quantising';
export * from './reverb';
export * from './sampling';
