import v8 from 'node:v8'

const LOOK_MS = 50
const MOST_YOUNG = 16 * 2 ** 20
const ROOMY_HEAP = 48 * 2 ** 20

const flagsFor = (factor: number, percent: number): string =>
  `--semi-space-growth-factor=${factor} --heap-growing-percent=${percent}`

/**
 * Left alone, V8 answers a long log with a young generation of up to 128 MB, and lets garbage pile up to four times the
 * live heap. An action cannot pass flags to node, but V8 reads these two each time that it thinks of growing.
 */
export function keepHeapSmall(): void {
  // V8's own choice. Setting any flag makes Node compile its own modules anew, which a small run should be spared.
  let flags = flagsFor(2, 0)
  // Zero leaves the choice to V8.
  let percent = 0
  const look = (): void => {
    const young = v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_size ?? 0
    const factor = young >= MOST_YOUNG ? 1 : 2
    // For good, as the heap is at its smallest just when V8 sets its next limit.
    if (v8.getHeapStatistics().total_heap_size >= ROOMY_HEAP) percent = 30
    const wanted = flagsFor(factor, percent)
    if (wanted !== flags) v8.setFlagsFromString((flags = wanted))
  }
  setInterval(look, LOOK_MS).unref()
}
