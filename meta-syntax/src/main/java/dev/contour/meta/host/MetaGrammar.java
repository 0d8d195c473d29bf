package dev.contour.meta.host;

/**
 * The names of meta-syntax's own non-terminals that code refers to; see {@code declarations.xjava}.
 */
public final class MetaGrammar {
  /** The meta-language. */
  public static final Sublanguage CORE =
      new Sublanguage("xc_name", "xc_expr", "xc_primary", "xc_stmt", "xc_block");

  /** A named declaration. Each file of a built-in grammar is one. */
  public static final String MODULE = "module_decl";

  /** A dotted name. */
  public static final String MODULE_NAME = "module_name";

  /** A rule, function or reserved word in a declaration. */
  public static final String ITEM = "syntax_item";

  private MetaGrammar() {}

  /** Whether a non-terminal's name is one of the meta-language's. */
  public static boolean isMetaCode(String nonTerminal) {
    return nonTerminal.startsWith("xc_");
  }
}
