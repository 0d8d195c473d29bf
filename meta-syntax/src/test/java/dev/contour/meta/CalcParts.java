package dev.contour.meta;

import dev.contour.meta.host.CodeParts;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The calculator's trees have kinds, but offer no parts by name. */
final class CalcParts implements CodeParts {
  @Override
  public Set<String> kinds() {
    return Set.of("operation", "number");
  }

  @Override
  public String kindOf(Tree tree) {
    return tree.kind().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Spec> partsOf(Tree tree) {
    return List.of();
  }

  @Override
  public Value part(Tree tree, String name) {
    throw new IllegalArgumentException(name);
  }

  @Override
  public Tree with(Tree tree, String name, Value value) {
    throw new IllegalArgumentException(name);
  }

  @Override
  public List<String> placesOf(Tree tree) {
    return List.of("formula");
  }

  @Override
  public boolean standsInList(Tree declaration) {
    return false;
  }

  @Override
  public List<Tree> declarations(Tree tree) {
    return List.of(tree);
  }

  @Override
  public boolean isSameCode(Tree parent, Tree child) {
    return false;
  }

  @Override
  public @Nullable String listIn(Part part) {
    return null;
  }

  @Override
  public @Nullable Part assignedPart(Kind kind, String firstToken) {
    return null;
  }

  @Override
  public @Nullable String nameText(Tree tree) {
    return tree.kind() == CommonKind.NAME ? tree.spelling() : null;
  }

  @Override
  public @Nullable String annotationTypeAt(int offset, String name, Tree unit) {
    return null;
  }

  @Override
  public boolean means(String written, String fullName, String packageName, List<Tree> imports) {
    return written.equals(fullName);
  }

  @Override
  public Value asBlock(Value statements, Tree replaced) {
    return statements;
  }

  @Override
  public Value keepScopes(List<Value> given, Value result, UnaryOperator<Tree> fresh) {
    return result;
  }

  @Override
  public Set<String> modifierWords() {
    return Set.of();
  }

  @Override
  public boolean isType(Tree tree) {
    return false;
  }
}
