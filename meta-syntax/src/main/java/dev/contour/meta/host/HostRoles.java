package dev.contour.meta.host;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The non-terminals of the host's grammar that meta-syntax must know, by the part that they play.
 *
 * @param file a whole source file
 * @param packageHeader the start of a file, whose meaning is the {@code module_name} of its
 *     package; null if the host has no packages
 * @param plainImports the start of a file, whose meaning is a list of the {@code module_name}s in
 *     those of the host's own imports that could have been meant for a module; null if there can be
 *     none
 * @param wildcards those for which a variable in a pattern of {@code matches} can stand
 * @param patterns those that such a pattern may be read as, in the order to try
 * @param binders those for which <code>${x}</code> in a pattern can stand
 * @param readings those that a template in a hole may be read as, in the order to try
 * @param declarations the roles around declarations; null if the host has no annotations
 * @param hostCode those at which an editor's search for the rule at the cursor stops: a built-in
 *     match of one is plain host code, even inside a construct
 * @param synonyms names that a user might guess, with the non-terminal to suggest for each
 */
public record HostRoles(
    String file,
    @Nullable String packageHeader,
    @Nullable String plainImports,
    Sublanguage core,
    List<String> wildcards,
    List<String> patterns,
    List<String> binders,
    List<String> readings,
    @Nullable Declarations declarations,
    List<String> hostCode,
    Map<String, String> synonyms) {

  /**
   * The non-terminals that {@code on} rules and questions about types treat specially.
   *
   * @param members the one whose meaning is the list of a type's members
   */
  public record Declarations(
      String importDeclaration, String modifier, String annotation, String members, String type) {}
}
