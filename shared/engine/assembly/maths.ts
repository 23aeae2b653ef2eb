// What Faust's effects import. A call to these stays within WebAssembly, and gives the same bits everywhere.

export function cosf(x: f32): f32 {
  return Mathf.cos(x);
}

export function tanf(x: f32): f32 {
  return Mathf.tan(x);
}

export function sinf(x: f32): f32 {
  return Mathf.sin(x);
}

export function expf(x: f32): f32 {
  return Mathf.exp(x);
}

export function logf(x: f32): f32 {
  return Mathf.log(x);
}

export function log10f(x: f32): f32 {
  return Mathf.log(x) * Mathf.LOG10E;
}

export function powf(x: f32, y: f32): f32 {
  return x === 10 ? Mathf.exp(y * Mathf.LN10) : Mathf.pow(x, y);
}
