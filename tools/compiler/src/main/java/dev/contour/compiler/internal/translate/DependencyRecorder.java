package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.java.hygiene.TypeIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Records what one translation depends on in other files, as questions with their answers. The
 * translation is up to date for as long as each question still gets the same answer.
 *
 * <p>A question is a letter and its operands, and is stored in the build state as it is:
 *
 * <pre>
 * Fa/b.xjava   the fingerprint of the module file found at that path
 * Ta.B         whether the type exists
 * Ma.B C       whether the type has that member type
 * Va.B c       whether it has that field
 * Sa.B c       whether it has that static member
 * Pjava.sql    the fingerprint of the packages that the Java module exports
 * </pre>
 */
public final class DependencyRecorder implements TypeIndex {
  private final Compilation compilation;
  private final Map<String, String> answers = new HashMap<>();

  DependencyRecorder(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Answers a question from the files as they are now. */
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
