export { stretch } from './stretch';
export { toI420 } from './video-colours';
