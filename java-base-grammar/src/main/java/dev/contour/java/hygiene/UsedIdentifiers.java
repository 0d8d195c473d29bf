package dev.contour.java.hygiene;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.nodeTypes.NodeWithIdentifier;
import dev.contour.java.declarations.ClassTable;
import dev.contour.java.tree.NodeIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Counts the identifiers that a file uses, and finds numbered spellings that it does not use. */
final class UsedIdentifiers {
  private final Map<String, Integer> counts = new HashMap<>();

  /** Counts the file's names, and gives each name from {@code gensym} a spelling of its own. */
  static UsedIdentifiers of(CompilationUnit unit, NodeIndex nodes) {
    return new UsedIdentifiers(unit, nodes);
  }

  private UsedIdentifiers(CompilationUnit unit, NodeIndex nodes) {
    for (String identifier : nodes.identifiers()) {
      counts.merge(ClassTable.head(identifier), 1, Integer::sum);
    }
    Map<String, Integer> lastNumbers = new HashMap<>();
    for (List<Node> names : nodes.generatedNames().values()) {
      String hint = ((NodeWithIdentifier<?>) names.get(0)).getIdentifier();
      String suffix = GeneratedNames.suffixOf(names, unit);
      int number = lastNumbers.getOrDefault(hint + suffix, 1);
      while (counts.containsKey(numbered(hint, number) + suffix)) {
        number++;
      }
      String spelling = numbered(hint, number) + suffix;
      lastNumbers.put(hint + suffix, number);
      counts.put(spelling, names.size());
      names.forEach(name -> ((NodeWithIdentifier<?>) name).setIdentifier(spelling));
    }
  }

  /** How often the file has this spelling. */
  int count(String spelling) {
    return counts.getOrDefault(spelling, 0);
  }

  /** The least number above {@code taken} that gives a spelling that is neither used nor taken. */
  int nextFree(String name, int taken, Predicate<String> isTaken) {
    int number = taken + 1;
    while (counts.containsKey(numbered(name, number)) || isTaken.test(numbered(name, number))) {
      number++;
    }
    return number;
  }

  /** Takes a numbered spelling that neither the file uses nor the test objects to. */
  String reserve(String name, Predicate<String> isTaken) {
    String spelling = numbered(name, nextFree(name, 1, isTaken));
    counts.put(spelling, 1);
    return spelling;
  }

  /**
   * The name with a number, unless that is 1. No two names give the same spelling: {@code a} with
   * 12 is {@code a12}, but {@code a1} with 2 is {@code a1_2}.
   */
  static String numbered(String name, int number) {
    int last = name.length() - 1;
    while (last > 0 && name.charAt(last) == '_') {
      last--;
    }
    boolean endsInDigit = name.charAt(last) >= '0' && name.charAt(last) <= '9';
    return number == 1 ? name : name + (endsInDigit ? "_" : "") + number;
  }
}
