package dev.contour.meta;

import static java.util.Objects.requireNonNull;

import dev.contour.meta.text.Limit;
import org.jspecify.annotations.Nullable;

/** Bounds how deep and how long {@code peg} rules run in one file. */
final class PegBudget {
  private static final long BURST = 4_000;

  private final FileDriver reading;
  private final int mostDepth;
  private final long perCharacter;
  private @Nullable ParserInput text;
  private int furthest;
  private long allowance;
  private int depth;

  PegBudget(FileDriver reading) {
    this.reading = reading;
    this.mostDepth = reading.limit(Limit.CHAIN);
    this.perCharacter = reading.limit(Limit.PARSER_WORK);
  }

  /**
   * As with the chart, each new character adds to an allowance. In {@code match}, the work is steps
   * of the construct.
   */
  void count(int by, ParserInput in, int position) {
    depth += by;
    if (by < 0) {
      return;
    }
    if (in.place() != null) {
      reading.meanings().charge(1, requireNonNull(in.place()));
    } else if (in != text || depth == 1 || position > furthest) {
      allowance =
          depth == 1
              ? BURST * perCharacter
              : Math.min(allowance + perCharacter, BURST * perCharacter);
      furthest = position;
      text = in;
    } else if (--allowance < 0) {
      depth = 0;
      throw reading.meanings().overrun(Limit.PARSER_WORK, in.span(position, position));
    }
    reading.memory().tick();
    if (depth > mostDepth) {
      depth = 0;
      throw reading.meanings().overrun(Limit.CHAIN, in.span(position, position));
    }
  }
}
