package gr1.cli;

/** How a command ends. With several files the highest counts. */
enum ExitStatus {
  /** Realizable, repaired or written. */
  SUCCESS(0),
  /** Unrealizable, or no repair exists. */
  NEGATIVE(1),
  BAD_INPUT(2),
  /** Time or memory ran out before an answer. */
  NO_ANSWER(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  ExitStatus max(ExitStatus other) {
    return code >= other.code ? this : other;
  }
}
