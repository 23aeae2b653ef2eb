// sRGB pixels to the planes of I420, in BT.709 with video's narrow range, in AssemblyScript.

/** Weights for a pixel's first and third bytes, or for its second and fourth, in 32,768ths. */
function weights(first: i32, second: i32): v128 {
  return i32x4.splat((first & 0xffff) | (second << 16));
}

/** For four pixels, given as their even bytes and their odd ones. */
function weighed(evens: v128, odds: v128, ofEvens: v128, ofOdds: v128): v128 {
  return i32x4.add(i32x4.dot_i16x8_s(evens, ofEvens), i32x4.dot_i16x8_s(odds, ofOdds));
}

/** Eight bytes from twice four sums. */
function bytesOf(first: v128, second: v128, offset: v128, shift: i32): v128 {
  const words = i16x8.narrow_i32x4_s(
    i32x4.shr_s(i32x4.add(first, offset), shift),
    i32x4.shr_s(i32x4.add(second, offset), shift),
  );
  return i8x16.narrow_i16x8_u(words, words);
}

/** Adds neighbours among eight pixels, which leaves four. */
function halved(first: v128, second: v128): v128 {
  return i16x8.add(i32x4.shuffle(first, second, 0, 2, 4, 6), i32x4.shuffle(first, second, 1, 3, 5, 7));
}

/** A pixel is red, green, blue and a spare byte. The width is a multiple of 8. */
export function toI420(from: usize, to: usize, width: usize, height: usize): void {
  const low = i16x8.splat(0xff);
  const yEvens = weights(5983, 2032);
  const uEvens = weights(-3298, 14392);
  const vEvens = weights(14392, -1320);
  const yOdds = weights(20127, 0);
  const uOdds = weights(-11094, 0);
  const vOdds = weights(-13072, 0);
  const black = i32x4.splat(33 << 14);
  const gray = i32x4.splat(257 << 16);
  const plane = width * height;
  let chroma = to + plane;
  for (let y: usize = 0; y < height; y += 2) {
    for (let x: usize = 0; x < width; x += 8, chroma += 4) {
      let evens = i16x8.splat(0);
      let odds = evens;
      for (let at = y * width + x; at < (y + 2) * width; at += width) {
        const first = v128.load(from + 4 * at);
        const second = v128.load(from + 4 * at, 16);
        const firstEvens = v128.and(first, low);
        const secondEvens = v128.and(second, low);
        const firstOdds = i16x8.shr_u(first, 8);
        const secondOdds = i16x8.shr_u(second, 8);
        const luma = bytesOf(
          weighed(firstEvens, firstOdds, yEvens, yOdds),
          weighed(secondEvens, secondOdds, yEvens, yOdds),
          black,
          15,
        );
        v128.store64_lane(to + at, luma, 0);
        evens = i16x8.add(evens, halved(firstEvens, secondEvens));
        odds = i16x8.add(odds, halved(firstOdds, secondOdds));
      }
      const both = bytesOf(
        weighed(evens, odds, uEvens, uOdds),
        weighed(evens, odds, vEvens, vOdds),
        gray,
        17,
      );
      v128.store32_lane(chroma, both, 0);
      v128.store32_lane(chroma + plane / 4, both, 1);
    }
  }
}
