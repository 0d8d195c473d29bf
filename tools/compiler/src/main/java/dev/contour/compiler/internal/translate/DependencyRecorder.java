package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.java.declarations.Access;
import dev.contour.java.declarations.Member;
import dev.contour.java.declarations.Supertype;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.declarations.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Records what one translation depends on in other files, as questions with their answers. The
 * translation is up to date for as long as each question still gets the same answer.
 *
 * <p>A question is a letter and its operands, and is stored in the build state as it is. A type is
 * two operands: its package, and its name in that.
 *
 * <pre>
 * Fa/b.xjava   the fingerprint of the module file found at that path
 * Aa B         who may use the type, if it exists
 * Ha B         its supertypes
 * Da B c       what it declares under that name
 * Ka.b         whether the package exists
 * Pjava.sql    the packages that the Java module exports
 * </pre>
 */
public final class DependencyRecorder implements TypeIndex {
  private final Compilation compilation;
  private final Map<String, String> answers = new ConcurrentHashMap<>();

  DependencyRecorder(Compilation compilation) {
    this.compilation = compilation;
  }

  /**
   * Answers a question from the files as they are now. One that another release recorded, and this
   * one does not ask, gets an answer that matches none.
   */
  public static String answer(String question, Compilation compilation) {
    String[] words = question.substring(1).split(" ", -1);
    TypeName type = new TypeName(words[0], words[Math.min(1, words.length - 1)]);
    TypeIndex types = compilation.types();
    return switch (question.charAt(0)) {
      case 'F' -> compilation.sources().fingerprint(words[0]);
      case 'A' -> String.valueOf(types.access(type));
      case 'H' -> summary(types.supertypes(type));
      case 'D' -> summary(types.members(type, words[words.length - 1]));
      case 'K' -> String.valueOf(types.hasPackage(words[0]));
      case 'P' -> summary(types.packagesOf(words[0]));
      default -> "unknown question";
    };
  }

  Map<String, String> answers() {
    return answers;
  }

  void recordModuleLookups(Set<String> modulePaths) {
    modulePaths.forEach(path -> note("F" + path));
  }

  @Override
  public @Nullable Access access(TypeName topLevel) {
    note("A" + operands(topLevel));
    return compilation.types().access(topLevel);
  }

  @Override
  public @Nullable List<Supertype> supertypes(TypeName type) {
    note("H" + operands(type));
    return compilation.types().supertypes(type);
  }

  @Override
  public List<Member> members(TypeName type, String name) {
    note("D" + operands(type) + " " + name);
    return compilation.types().members(type, name);
  }

  @Override
  public boolean hasPackage(String name) {
    note("K" + name);
    return compilation.types().hasPackage(name);
  }

  @Override
  public @Nullable List<String> packagesOf(String module) {
    note("P" + module);
    return compilation.types().packagesOf(module);
  }

  private void note(String question) {
    if (!answers.containsKey(question)) {
      answers.put(question, answer(question, compilation));
    }
  }

  private static String operands(TypeName type) {
    return type.packageName() + " " + type.path();
  }

  /** The items are strings or records, whose text holds all that they say. */
  private static String summary(@Nullable List<?> items) {
    return items == null ? "?" : items.isEmpty() ? "-" : Fingerprint.of(items.toString());
  }
}
