package dev.contour.meta.expand;

import dev.contour.earley.Arena;
import dev.contour.meta.evaluate.ActionEvaluator;
import dev.contour.meta.limits.Budget;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.ModuleResolver;
import dev.contour.meta.model.Owners;
import dev.contour.meta.peg.PegBudget;
import dev.contour.meta.scan.HoleTable;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.text.ProblemSink;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.typing.QuestionLog;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What meta-code can use while one file is read, with all the templates that it leads to. Meta-code
 * may parse, declare, import and report, so it needs all of these; the packages below take only
 * what they need. It belongs to one thread.
 */
public final class FileContext {
  private final Language language;
  private final Supplier<Library> library;
  private final Budget budget;
  private final ModuleResolver modules;
  private final ProblemSink problems = new ProblemSink();
  private final Spellings spellings = new Spellings(1024);
  private final Arena arena = new Arena();
  private final PegBudget pegBudget;
  private final ActionEvaluator evaluator;
  private Set<Integer> tightBrackets = Set.of();
  private boolean dependsOnWholeFile;
  private final HoleCode holeCode = new HoleCode(this);
  private final CodePatterns patterns = new CodePatterns();
  private final AnnotationNames annotationNames = new AnnotationNames(this);
  private final Owners owners = new Owners();

  /**
   * Makes the context for one file.
   *
   * @param library asked only when code runs, so that a plain file starts quickly
   */
  public FileContext(
      Language language, Supplier<Library> library, Budget budget, ModuleResolver modules) {
    this.language = language;
    this.library = library;
    this.budget = budget;
    this.modules = modules;
    this.pegBudget = new PegBudget(budget);
    this.evaluator = new ActionEvaluator(language, budget, problems);
  }

  /** The parser's input for a file or string. */
  public ActionInput input(InputText text) {
    return input(text, HoleTable.NONE);
  }

  /** The parser's input for a template. */
  public ActionInput input(InputText text, HoleTable holes) {
    return new ActionInput(this, text, holes);
  }

  public Language language() {
    return language;
  }

  public Library library() {
    return library.get();
  }

  public Budget budget() {
    return budget;
  }

  public ModuleResolver modules() {
    return modules;
  }

  public ProblemSink problems() {
    return problems;
  }

  public ActionEvaluator evaluator() {
    return evaluator;
  }

  public QuestionLog questions() {
    return evaluator.questions();
  }

  /** The lifetime of the grammar changes that the file makes. */
  public Arena arena() {
    return arena;
  }

  public HoleCode holeCode() {
    return holeCode;
  }

  public CodePatterns patterns() {
    return patterns;
  }

  public Owners owners() {
    return owners;
  }

  public AnnotationNames annotationNames() {
    return annotationNames;
  }

  public void noteDependsOnWholeFile() {
    dependsOnWholeFile = true;
  }

  /**
   * Whether an edit in one block could change meanings outside it, as it can for {@code line_of}
   * and for rules on declarations.
   */
  public boolean dependsOnWholeFile() {
    return dependsOnWholeFile;
  }

  /** Makes the brackets at these offsets of the file count as having no blank before them. */
  public void setTightBrackets(Set<Integer> offsets) {
    tightBrackets = offsets;
  }

  Set<Integer> tightBrackets() {
    return tightBrackets;
  }

  Spellings spellings() {
    return spellings;
  }

  PegBudget pegBudget() {
    return pegBudget;
  }
}
