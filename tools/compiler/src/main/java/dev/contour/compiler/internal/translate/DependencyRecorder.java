package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.java.hygiene.TypeIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The questions that one translation asks about other files, with their answers: which text a
 * module's path leads to, and which types exist. A translation is up to date while all the answers
 * hold.
 */
public final class DependencyRecorder implements TypeIndex {
  private final Compilation compilation;
  private final Map<String, String> answers = new HashMap<>();

  DependencyRecorder(Compilation compilation) {
    this.compilation = compilation;
  }

  /** The answer to a question now. Its first character says what kind it is. */
  public static String answer(String question, Compilation compilation) {
    String[] words = question.substring(1).split(" ", -1);
    TypeIndex types = compilation.types();
    return switch (question.charAt(0)) {
      case 'F' -> compilation.sources().fingerprint(words[0]);
      case 'T' -> String.valueOf(types.hasType(words[0]));
      case 'M' -> String.valueOf(types.hasMemberType(words[0], words[words.length - 1]));
      case 'V' -> String.valueOf(types.hasField(words[0], words[words.length - 1]));
      case 'S' -> String.valueOf(types.hasStaticMember(words[0], words[words.length - 1]));
      default -> Fingerprint.of(types.packagesOf(words[0]).toString());
    };
  }

  Map<String, String> answers() {
    return answers;
  }

  void recordModuleLookups(Set<String> modulePaths) {
    modulePaths.forEach(path -> ask("F" + path));
  }

  @Override
  public boolean hasType(String name) {
    return ask("T" + name);
  }

  @Override
  public boolean hasMemberType(String type, String member) {
    return ask("M" + type + " " + member);
  }

  @Override
  public boolean hasStaticMember(String type, String member) {
    return ask("S" + type + " " + member);
  }

  @Override
  public boolean hasField(String type, String field) {
    return ask("V" + type + " " + field);
  }

  @Override
  public List<String> packagesOf(String module) {
    ask("P" + module);
    return compilation.types().packagesOf(module);
  }

  private boolean ask(String question) {
    return answers.computeIfAbsent(question, key -> answer(key, compilation)).equals("true");
  }
}
