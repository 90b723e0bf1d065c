// What both sides know of the memory. This file is compiled into each.

/** Of a longer block, only the start is loaded. */
export const ROOM = 256 * 1024
export const DRAFT_ROOM = 1024 * 1024
export const HASH_FACTOR = 0x5bd1e995

// The tape has a record of these 32-bit fields for each event.

/** One of the kinds below, and any of the flags. */
export const KIND = 0
/** Offsets in the input: after the record's last line, and around its package's name. */
export const END = 1
export const PACKAGE_START = 2
export const PACKAGE_END = 3
/** Offsets in the names, which are equal if the event has no test. */
export const TEST_START = 4
export const TEST_END = 5
/** An offset in the text. An output starts where the one before it ended. */
export const TEXT_END = 6
export const LINES = 7
/** A float of 64 bits, in two fields. It is negative if the event has none. */
export const ELAPSED = 8
/** Of the test's name, if that is plain. */
export const HASH = 10
/** An even number, which keeps the floats aligned. */
export const FIELDS = 12

export const RUN = 0
export const PASS = 1
export const PAUSE = 2
export const CONT = 3
export const SKIP = 4
export const FAIL = 5
export const START = 6
/** The output of one or more lines. */
export const OUTPUT = 7
/** Output that repeats an event of its test as text, such as `=== RUN`. */
export const FRAME = 8
export const KIND_MASK = 15

/** The frame has an `OutputType`. */
export const TYPED = 16
/** The output is whole lines of a test, printable, and of no note to the run. */
export const ORDINARY = 32
/** The test is no benchmark, and its name is ASCII with no space. */
export const PLAIN_NAME = 64

// What a survey of the input may find.
export const COLOUR = 1
export const LONG_LINE = 2
/** Go cuts a line of output into events of 1,024 bytes. */
export const SHORTEST_LONG_LINE = 1000
