package dev.contour.meta.peg;

import static java.util.Objects.requireNonNull;

import dev.contour.earley.Effect;
import dev.contour.earley.Element;
import dev.contour.earley.Node;
import dev.contour.earley.Subject;
import dev.contour.meta.model.Label;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.text.Literals;
import dev.contour.meta.value.LazyValue;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An element of a {@code peg} rule that reads items directly. */
public sealed interface PegAtom extends Element.Atom {
  /** Where a match that begins at the position ends; -1 if there is none. */
  int end(PegSubject subject, int position);

  Label label();

  /** Whether it is sure not to match where a character comes next. */
  default boolean refuses(int character) {
    return false;
  }

  /** The meaning of a match. */
  default Value meaning(PegSubject subject, int start, int end) {
    return subject.item(start);
  }

  @Override
  default @Nullable Node match(Subject subject, int position) {
    int end = end((PegSubject) subject, position);
    return end < 0 ? null : new Effect(meaning((PegSubject) subject, position, end), position, end);
  }

  /** The atom for a value that a parameter holds. */
  static PegAtom of(Value value) {
    return value instanceof Value.Str text ? new Exactly(text) : new Equal(value);
  }

  private static Label quote(String text) {
    return Label.token(Literals.escape(text, '\''));
  }

  /**
   * One or more characters inside {@code text( … )}. Most of the bytes in a string or a document
   * are read this way, so it is one atom and not a repetition with a node for each character.
   */
  sealed interface Run extends PegAtom {
    /** Its text, which is copied only if code looks at it. */
    @Override
    default Value meaning(PegSubject subject, int start, int end) {
      return new LazyValue(() -> new Value.Str(subject.text(start, end)));
    }
  }

  /** {@code "text"}. */
  record Exactly(Value.Str text) implements PegAtom {
    @Override
    public int end(PegSubject subject, int position) {
      return subject.after(text.value(), position);
    }

    @Override
    public boolean refuses(int character) {
      return !text.value().isEmpty() && text.value().codePointAt(0) != character;
    }

    @Override
    public Value meaning(PegSubject subject, int start, int end) {
      return text;
    }

    @Override
    public Label label() {
      return quote(text.value());
    }
  }

  /** {@code 'a'..'z'}, or one character. */
  record Range(int low, int high) implements PegAtom {
    @Override
    public int end(PegSubject subject, int position) {
      int c = subject.character(position);
      return refuses(c) ? -1 : subject.next(position);
    }

    @Override
    public boolean refuses(int character) {
      return character < low || character > high;
    }

    @Override
    public Label label() {
      Label first = quote(Character.toString(low));
      return low == high
          ? first
          : new Label(
              first.text() + ".." + quote(Character.toString(high)).text(), Label.Category.TOKEN);
    }
  }

  /** {@code :symbol} or {@code 42}. */
  record Equal(Value value) implements PegAtom {
    @Override
    public int end(PegSubject subject, int position) {
      return position < subject.end() && value.equals(subject.item(position))
          ? subject.next(position)
          : -1;
    }

    @Override
    public Label label() {
      return Label.noun(value.description());
    }
  }

  /** {@code id}, {@code int}, {@code num} or {@code string}. */
  record OfKind(TokenClass kind) implements PegAtom {
    @Override
    public @Nullable Node match(Subject subject, int position) {
      return ((PegSubject) subject).token(kind, position);
    }

    @Override
    public int end(PegSubject subject, int position) {
      Node node = match(subject, position);
      return node == null ? -1 : node.end();
    }

    @Override
    public Label label() {
      return requireNonNull(kind.label());
    }
  }

  /**
   * {@code text((!a !b any)+)}: the characters up to one of some others.
   *
   * @param passed ASCII characters at which no stop can begin
   */
  record Until(List<PegAtom> stops, AsciiSet passed) implements Run {
    public Until(List<PegAtom> stops) {
      this(stops, AsciiSet.of(c -> stops.stream().allMatch(stop -> stop.refuses(c))));
    }

    @Override
    public int end(PegSubject subject, int position) {
      int end = subject.skip(passed, position);
      while (end < subject.end() && !stopsAt(subject, end)) {
        end = subject.skip(passed, subject.next(end));
      }
      return end == position ? -1 : end;
    }

    @Override
    public Label label() {
      return Label.ANY_TEXT;
    }

    private boolean stopsAt(PegSubject subject, int position) {
      for (int i = 0; i < stops.size(); i++) {
        if (stops.get(i).end(subject, position) >= 0) {
          return true;
        }
      }
      return false;
    }
  }

  /**
   * {@code text((a | b)+)}, the characters for as long as they are among some choices.
   *
   * @param choices each takes one character
   * @param taken the ASCII characters among them
   */
  record While(List<PegAtom> choices, AsciiSet taken) implements Run {
    public While(List<PegAtom> choices) {
      this(choices, AsciiSet.of(c -> !choices.stream().allMatch(choice -> choice.refuses(c))));
    }

    @Override
    public int end(PegSubject subject, int position) {
      int end = subject.skip(taken, position);
      for (int next = step(subject, end); next > end; next = step(subject, end)) {
        end = subject.skip(taken, next);
      }
      return end == position ? -1 : end;
    }

    @Override
    public Label label() {
      String text =
          choices.stream().map(choice -> choice.label().text()).collect(Collectors.joining(" or "));
      return new Label(
          text,
          choices.get(0).label().category() == Label.Category.TOKEN
              ? Label.Category.TOKEN
              : Label.Category.NOUN);
    }

    private int step(PegSubject subject, int position) {
      int end = -1;
      for (int i = 0; end < 0 && i < choices.size(); i++) {
        end = choices.get(i).end(subject, position);
      }
      return end;
    }
  }

  /** The built-in classes of item. */
  enum CharacterClass implements PegAtom {
    ANY,
    END,
    LETTER,
    DIGIT,
    SPACE;

    public static @Nullable CharacterClass named(String name) {
      return Arrays.stream(values())
          .filter(atom -> atom.name().toLowerCase(Locale.ROOT).equals(name))
          .findFirst()
          .orElse(null);
    }

    @Override
    public int end(PegSubject subject, int position) {
      if (position >= subject.end()) {
        return this == END ? position : -1;
      }
      return refuses(subject.character(position)) ? -1 : subject.next(position);
    }

    @Override
    public boolean refuses(int character) {
      return switch (this) {
        case ANY -> false;
        case END -> true;
        case LETTER -> !Character.isLetter(character);
        case DIGIT -> character < '0' || character > '9';
        case SPACE -> !Character.isWhitespace(character);
      };
    }

    @Override
    public Value meaning(PegSubject subject, int start, int end) {
      return this == END ? ListValue.NIL : subject.item(start);
    }

    @Override
    public Label label() {
      return switch (this) {
        case ANY -> Label.ANY_TEXT;
        case END -> Label.noun("the end");
        case LETTER -> Label.noun("a letter");
        case DIGIT -> Label.noun("a digit");
        case SPACE -> Label.noun("a blank");
      };
    }
  }
}
