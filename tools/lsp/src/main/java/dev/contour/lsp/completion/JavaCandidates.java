package dev.contour.lsp.completion;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConstantCaseLabelTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreePath;
import dev.contour.java.declarations.TypeName;
import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.ElementText;
import dev.contour.lsp.analysis.MemberPath;
import dev.contour.lsp.analysis.NameUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.eclipse.lsp4j.CompletionItemKind;
import org.jspecify.annotations.Nullable;

/** The Java names that may stand where javac has found the marker. */
final class JavaCandidates {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private final AttributedFile file;
  private final TypeCandidates types;
  private final Analyzer analyzer;
  private final NameFilter filter;
  private final List<Candidate> found = new ArrayList<>();
  private boolean dependsOnPrefix;
  private boolean followsValue;

  JavaCandidates(AttributedFile file, MarkedFile marked, Analyzer analyzer, NameFilter filter) {
    this.file = file;
    this.types = new TypeCandidates(marked, analyzer, filter);
    this.analyzer = analyzer;
    this.filter = filter;
    List<NameUse> uses = file.names(MarkedFile.MARKER::equals);
    if (uses.isEmpty()) {
      return;
    }
    // A template may put the name in several places, and some of them may lack a receiver's type.
    for (NameUse use : uses) {
      if (use.isDeclaration() && uses.size() == 1 && !followsUnknownWord(use)) {
        addForDeclaration(use.path().getLeaf());
      } else if ((!use.isDeclaration() || uses.size() == 1) && found.isEmpty()) {
        addForUse(use);
      }
    }
  }

  List<Candidate> all() {
    return found;
  }

  /** Whether more typing would bring other candidates. */
  boolean dependsOnPrefix() {
    return dependsOnPrefix;
  }

  /**
   * Whether one of the grammar's words makes sense too. After a value's dot, Java's are rare or
   * wrong.
   */
  boolean allowsWord(Candidate word) {
    return !followsValue || word.rank() == Candidate.Rank.CONSTRUCT;
  }

  /** The first word of a construct, with a name after it, reads as a declaration of a variable. */
  private boolean followsUnknownWord(NameUse declaration) {
    Element variable = file.elementOf(declaration);
    return variable != null
        && variable.asType().getKind() == TypeKind.ERROR
        && declaration.path().getLeaf() instanceof VariableTree tree
        && tree.getType() instanceof IdentifierTree type
        && Character.isLowerCase(type.getName().charAt(0));
  }

  private void addForUse(NameUse use) {
    TreePath path = use.path();
    VisibleMembers members = new VisibleMembers(file, path);
    TreePath qualifier = members.qualifier();
    if (qualifier == null && addForSimpleName(path)) {
      return;
    }
    boolean onlyTypes = isTypePosition(path);
    followsValue = qualifier != null && !members.followsType();
    Map<String, NameUse> declarations = declarationsBefore(use.offset());
    boolean isCalled =
        !(path.getLeaf() instanceof MemberReferenceTree)
            && !(path.getParentPath().getLeaf() instanceof ImportTree);
    for (VisibleMembers.Visible member : members.all()) {
      Element element = member.element();
      if (!onlyTypes || element instanceof TypeElement || element instanceof TypeParameterElement) {
        add(member, declarations.get(element.getSimpleName().toString()), isCalled);
      }
    }
    if (qualifier == null) {
      addTypesAndPackages(
          path.getParentPath().getLeaf() instanceof ImportTree
              || path.getParentPath().getLeaf() instanceof PackageTree);
      return;
    }
    TypeMirror receiver = file.trees().getTypeMirror(qualifier);
    if (receiver != null && receiver.getKind() == TypeKind.ARRAY && followsValue) {
      found.add(
          new Candidate(
              "length",
              CompletionItemKind.Field,
              Candidate.Rank.MEMBER,
              "int length",
              null,
              null,
              null));
      found.add(Candidate.plain("clone", CompletionItemKind.Method, Candidate.Rank.MEMBER));
    } else if (receiver == null
        || receiver.getKind() == TypeKind.PACKAGE
        || receiver.getKind() == TypeKind.ERROR) {
      String packageName = qualifier.getLeaf().toString();
      found.addAll(types.typesIn(packageName));
      found.addAll(types.packagesIn(packageName));
      analyzer.typeNames().matching(packageName::equals).stream()
          .filter(analyzer::isPublic)
          .forEach(this::addStaticMembersWithImport);
    }
  }

  private void addStaticMembersWithImport(TypeName name) {
    TypeElement type = file.elements().getTypeElement(name.toString());
    int first = found.size();
    for (Element member : type == null ? List.<Element>of() : type.getEnclosedElements()) {
      if (member.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))) {
        add(new VisibleMembers.Visible(member, member.asType(), false), null, true);
      }
    }
    found.subList(first, found.size()).replaceAll(member -> member.importing(name));
  }

  /**
   * Adds the constants for a case label or the elements of an annotation, and says whether nothing
   * else can stand there.
   */
  private boolean addForSimpleName(TreePath path) {
    TreePath parent = path.getParentPath();
    TreePath owner =
        parent.getLeaf() instanceof ConstantCaseLabelTree ? parent.getParentPath() : parent;
    if (owner.getLeaf() instanceof CaseTree label
        && label.getExpressions().contains(path.getLeaf())) {
      TreePath choice = owner.getParentPath();
      TypeMirror type =
          file.trees()
              .getTypeMirror(
                  new TreePath(
                      choice,
                      choice.getLeaf() instanceof SwitchTree statement
                          ? statement.getExpression()
                          : ((SwitchExpressionTree) choice.getLeaf()).getExpression()));
      if (type instanceof DeclaredType declared
          && declared.asElement().getKind() == ElementKind.ENUM) {
        addMembers(declared.asElement(), ElementKind.ENUM_CONSTANT);
        return true;
      }
    }
    TreePath annotation =
        parent.getLeaf() instanceof AssignmentTree ? parent.getParentPath() : parent;
    boolean isValue =
        parent.getLeaf() instanceof AssignmentTree pair
            && pair.getExpression().equals(path.getLeaf())
            && file.source().end(pair.getVariable()) > 0;
    if (annotation.getLeaf() instanceof AnnotationTree tree
        && !tree.getAnnotationType().equals(path.getLeaf())
        && !isValue
        && file.trees().getElement(new TreePath(annotation, tree.getAnnotationType()))
            instanceof TypeElement type) {
      addMembers(type, ElementKind.METHOD);
    }
    return false;
  }

  private void addMembers(Element owner, ElementKind kind) {
    owner.getEnclosedElements().stream()
        .filter(member -> member.getKind() == kind)
        .forEach(
            member -> add(new VisibleMembers.Visible(member, member.asType(), false), null, false));
  }

  /**
   * A new variable is offered names from its type: {@code stringBuilder} and {@code builder}. What
   * javac took for a constructor is a type.
   */
  private void addForDeclaration(Tree declaration) {
    if (declaration instanceof MethodTree method && method.getReturnType() == null) {
      addTypesAndPackages(false);
    }
    Tree type = declaration instanceof VariableTree variable ? variable.getType() : null;
    type = type instanceof ParameterizedTypeTree generic ? generic.getType() : type;
    String name =
        type instanceof IdentifierTree simple
            ? simple.getName().toString()
            : type instanceof MemberSelectTree select ? select.getIdentifier().toString() : "";
    for (int i = 0; i < name.length(); i++) {
      String suggested = Character.toLowerCase(name.charAt(i)) + name.substring(i + 1);
      if (Character.isUpperCase(name.charAt(i)) && SourceVersion.isName(suggested)) {
        found.add(Candidate.plain(suggested, CompletionItemKind.Variable, Candidate.Rank.LOCAL));
      }
    }
  }

  /**
   * Adds an element, under the name that the user knows it by.
   *
   * @param declaration the nearest declaration of its name before the cursor; null if none
   */
  private void add(VisibleMembers.Visible member, @Nullable NameUse declaration, boolean isCalled) {
    Element element = member.element();
    boolean isLocal =
        !(element.getEnclosingElement() instanceof TypeElement)
            || element instanceof TypeParameterElement;
    boolean isPrivate = isLocal || element.getModifiers().contains(Modifier.PRIVATE);
    String name =
        isLocal && declaration != null && declaration.isWritten()
            ? declaration.originalWord()
            : element.getSimpleName().toString();
    if (!filter.test(name)
        || name.contains("$")
        || name.equals(MarkedFile.MARKER)
        || (isPrivate
            && declaration != null
            && declaration.isFromTemplate()
            && !(element instanceof ExecutableElement))) {
      return;
    }
    String snippet =
        isCalled && element instanceof ExecutableElement method
            ? Candidate.escaped(name) + (method.getParameters().isEmpty() ? "()" : "($0)")
            : null;
    Candidate.Rank rank =
        element instanceof TypeElement
            ? Candidate.Rank.TYPE
            : isLocal
                ? Candidate.Rank.LOCAL
                : (member.isInherited() || OF_EVERY_OBJECT.contains(name))
                    ? Candidate.Rank.INHERITED
                    : Candidate.Rank.MEMBER;
    found.add(
        new Candidate(
            name,
            kindOf(element),
            rank,
            ElementText.declaration(element, name, member.type(), List.of()),
            snippet,
            null,
            MemberPath.of(element, file.elements())));
  }

  private Map<String, NameUse> declarationsBefore(int offset) {
    Map<String, NameUse> nearest = new HashMap<>();
    for (NameUse use : file.names(name -> true)) {
      Tree around = use.path().getParentPath().getLeaf();
      boolean isPattern = around instanceof BindingPatternTree;
      if (use.isDeclaration()
          && use.offset() < offset
          && (isPattern || offset < file.source().end(around) || around instanceof CaseTree)) {
        nearest.put(use.name(), use);
      }
    }
    return nearest;
  }

  private void addTypesAndPackages(boolean onlyPackages) {
    found.addAll(types.packagesIn(""));
    if (!onlyPackages) {
      found.addAll(types.bySimpleName(file.source().unit(), found));
      dependsOnPrefix = true;
    }
  }

  /**
   * Whether only a type can be meant. At the start of a statement or of parentheses, anything can.
   */
  private static boolean isTypePosition(TreePath path) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    return (parent instanceof NewClassTree made && made.getIdentifier().equals(tree))
        || (parent instanceof AnnotationTree annotation
            && annotation.getAnnotationType().equals(tree))
        || (parent instanceof VariableTree variable
            && tree.equals(variable.getType())
            && !(path.getParentPath().getParentPath().getLeaf() instanceof BlockTree
                || path.getParentPath().getParentPath().getLeaf() instanceof CaseTree))
        || (parent instanceof MethodTree method && !tree.equals(method.getDefaultValue()))
        || (parent instanceof InstanceOfTree test && !test.getExpression().equals(tree))
        || parent instanceof ClassTree
        || parent instanceof ParameterizedTypeTree
        || parent instanceof TypeParameterTree
        || parent instanceof WildcardTree;
  }

  private static CompletionItemKind kindOf(Element element) {
    return switch (element.getKind()) {
      case METHOD -> CompletionItemKind.Method;
      case FIELD -> CompletionItemKind.Field;
      case ENUM_CONSTANT -> CompletionItemKind.EnumMember;
      case ENUM -> CompletionItemKind.Enum;
      case INTERFACE, ANNOTATION_TYPE -> CompletionItemKind.Interface;
      case CLASS, RECORD -> CompletionItemKind.Class;
      case TYPE_PARAMETER -> CompletionItemKind.TypeParameter;
      default -> CompletionItemKind.Variable;
    };
  }
}
