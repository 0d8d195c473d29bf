package dev.contour.lsp.completion;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.DeclarationFinder;
import dev.contour.lsp.analysis.ElementText;
import dev.contour.lsp.analysis.Javadoc;
import dev.contour.lsp.analysis.NameUse;
import dev.contour.lsp.analysis.ViewMaker;
import dev.contour.lsp.protocol.ClientFeatures;
import dev.contour.lsp.protocol.Cursor;
import dev.contour.meta.ide.EditedText;
import dev.contour.meta.ide.MendedFile;
import dev.contour.meta.ide.PhraseVisitor;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.jspecify.annotations.Nullable;

/** Signature help: the methods or constructors that the call around the cursor may be of. */
public final class CallSignatures {
  /** The characters after which a client should ask by itself. */
  public static final List<String> TRIGGERS = List.of("(", ",");

  private CallSignatures() {}

  /** The help at a place; null if it is in no call. */
  public static @Nullable SignatureHelp at(Cursor cursor, ClientFeatures client) {
    MendedFile mended =
        cursor
            .analyzer()
            .views()
            .mend(cursor.file(), EditedText.of(cursor.file().text()), endOfTokenBefore(cursor));
    CallFinder call = new CallFinder(cursor);
    mended.walk(call);
    if (call.found == null) {
      return null;
    }
    int name = call.found.name;
    AttributedFile file =
        cursor
            .analyzer()
            .attribute(
                cursor.analyzer().views().of(cursor.file(), mended, ViewMaker.Focus.at(name)),
                Attributor.Depth.TYPES);
    NameUse use = file.nameAt(name);
    List<VisibleMembers.Visible> overloads = use == null ? List.of() : overloads(use, file);
    if (use == null || overloads.isEmpty()) {
      return null;
    }
    DeclarationFinder finder = new DeclarationFinder(cursor.analyzer());
    Element chosen =
        use.path().getParentPath().getLeaf() instanceof NewClassTree
            ? file.trees().getElement(use.path().getParentPath())
            : file.elementOf(use);
    int argument = call.found.commas;
    IntPredicate fits =
        i ->
            overloads.get(i).element() instanceof ExecutableElement method
                && (method.isVarArgs() || argument < Math.max(1, method.getParameters().size()));
    int active =
        IntStream.range(0, overloads.size())
            .filter(i -> fits.test(i) && overloads.get(i).element().equals(chosen))
            .findFirst()
            .orElse(IntStream.range(0, overloads.size()).filter(fits).findFirst().orElse(0));
    ExecutableElement method = (ExecutableElement) overloads.get(active).element();
    return new SignatureHelp(
        overloads.stream()
            .map(overload -> describe(overload, file, finder, client.showsMarkdownInSignatures()))
            .toList(),
        active,
        method.isVarArgs() ? Math.min(argument, method.getParameters().size() - 1) : argument);
  }

  private static int endOfTokenBefore(Cursor cursor) {
    return cursor.file().text().substring(0, cursor.word().end()).stripTrailing().length();
  }

  private static List<VisibleMembers.Visible> overloads(NameUse use, AttributedFile file) {
    VisibleMembers members = new VisibleMembers(file, use.path());
    Element element = file.elementOf(use);
    Element made =
        element != null && element.getKind() == ElementKind.CONSTRUCTOR
            ? element.getEnclosingElement()
            : element;
    Tree parent = use.path().getParentPath().getLeaf();
    List<VisibleMembers.Visible> found =
        made instanceof TypeElement type
                && (!(parent instanceof MethodInvocationTree)
                    || SourceVersion.isKeyword(use.name()))
            ? members.constructorsOf(type)
            : members.all().stream()
                .filter(member ->
                    member.element() instanceof ExecutableElement
                        && member.element().getSimpleName().contentEquals(use.name()))
                .toList();
    return found.stream()
        .sorted(
            Comparator.comparingInt(
                member -> ((ExecutableElement) member.element()).getParameters().size()))
        .toList();
  }

  private static SignatureInformation describe(
      VisibleMembers.Visible overload,
      AttributedFile file,
      DeclarationFinder finder,
      boolean markdown) {
    ExecutableElement method = (ExecutableElement) overload.element();
    DeclarationFinder.Found source = finder.find(method, file);
    List<String> names = source == null ? List.of() : source.parameterNames();
    SignatureInformation signature =
        new SignatureInformation(
            ElementText.declaration(method, ElementText.nameOf(method), overload.type(), names));
    signature.setParameters(
        ElementText.parameters(method, (ExecutableType) overload.type(), names).stream()
            .map(ParameterInformation::new)
            .toList());
    if (source != null && source.comment() != null) {
      signature.setDocumentation(
          ClientFeatures.markup(Javadoc.write(source.comment(), markdown), markdown));
    }
    return signature;
  }

  /**
   * Finds the innermost parentheses around the cursor that follow a name, in Java's rules or a
   * user's.
   */
  private static final class CallFinder implements PhraseVisitor {
    /** An open bracket, with the offset of the name that it calls; -1 if it is no call's. */
    private record Call(int name, int commas) {}

    private final Cursor cursor;
    private final Deque<Call> open = new ArrayDeque<>();
    private final Deque<String> phrases = new ArrayDeque<>();
    private int lastName = -1;
    private @Nullable Call found;

    CallFinder(Cursor cursor) {
      this.cursor = cursor;
    }

    @Override
    public void enter(String nonTerminal, int start, int end) {
      phrases.push(nonTerminal);
    }

    @Override
    public void leave() {
      phrases.pop();
    }

    @Override
    public void token(Role role, int start, int end) {
      if (start >= cursor.offset() || phrases.contains("type_arguments")) {
        return;
      }
      String text = cursor.file().text().substring(start, end);
      if (role != Role.TEXT) {
        switch (text) {
          case "(" -> open.push(new Call(phrases.contains("formal_params") ? -1 : lastName, 0));
          case "[", "{" -> open.push(new Call(-1, 0));
          case ")", "]", "}" -> open.poll();
          case "," ->
              Optional.ofNullable(open.poll())
                  .ifPresent(call -> open.push(new Call(call.name, call.commas + 1)));
          default -> {}
        }
      }
      lastName = role == Role.NAME || text.equals("this") || text.equals("super") ? start : -1;
      found =
          text.equals("{") || text.equals(";")
              ? null
              : open.stream().filter(call -> call.name >= 0).findFirst().orElse(null);
    }
  }
}
