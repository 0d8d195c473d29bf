package dev.contour.compiler.internal.incremental;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.translate.TypedReader;
import dev.contour.meta.limits.LargeStack;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps up to date the files that ask for types. They share one record of what javac read for them,
 * and are all translated again when a signature in that changes. The record is an entry of the
 * {@link BuildState} that has no source, and its number is each file's answer to {@link
 * TypedReader#ASKED}.
 */
final class TypeState {
  private static final String SOURCE = ".contour-types";

  private final TypedReader reader;
  private final BuildState before;

  /** Files that import the same modules mostly have equal answers, and then share one map. */
  private final Map<Map<String, String>, Map<String, String>> distinctAnswers = new HashMap<>();

  private @Nullable String number;
  private Map<String, String> kept = Map.of();

  TypeState(TypedReader reader, BuildState before) {
    this.reader = reader;
    this.before = before;
  }

  /**
   * The number of the record that holds now: the old one's if that still does. The thread needs a
   * large stack.
   */
  synchronized String number() {
    if (number == null) {
      BuildState.Entry old = before.get(SOURCE);
      Map<String, String> renewed = old == null ? null : reader.renew(old.answers());
      kept = requireNonNullElse(renewed, Map.of());
      number =
          old != null && renewed != null
              ? old.inputs()
              : Long.toString(
                  1
                      + before.entries().stream()
                          .map(entry -> entry.answers().getOrDefault(TypedReader.ASKED, ""))
                          .filter(text -> text.matches("[0-9]{1,18}"))
                          .mapToLong(Long::parseLong)
                          .max()
                          .orElse(0));
    }
    return number;
  }

  /** A translation's answers, as they are stored. */
  Map<String, String> stored(Map<String, String> answers) {
    Map<String, String> all = new HashMap<>(answers);
    all.computeIfPresent(TypedReader.ASKED, (question, none) -> LargeStack.call(this::number));
    return distinctAnswers.computeIfAbsent(all, Function.identity());
  }

  /** Adds the record to a state, if a file there needs it. */
  void addTo(BuildState after) {
    if (after.entries().stream()
        .anyMatch(entry -> entry.answers().containsKey(TypedReader.ASKED))) {
      String current = LargeStack.call(this::number);
      Map<String, String> all = new HashMap<>(kept);
      all.putAll(reader.dependencies());
      after.put(new BuildState.Entry(SOURCE, "", "", "", current, all));
    }
  }
}
