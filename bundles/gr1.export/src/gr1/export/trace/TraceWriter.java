package gr1.export.trace;

import gr1.core.strategy.Turn;

/** Gives a trace piece by piece, so that a long run need not be kept. Each piece is whole lines. */
public interface TraceWriter {
  String head();

  /** Steps come in order, and count from 1. */
  String step(int number, Turn turn);

  default String tail(int steps) {
    return "";
  }
}
