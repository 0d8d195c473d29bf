package dev.contour.java.hygiene;

import dev.contour.java.declarations.MemberLookup;
import dev.contour.java.declarations.Namespace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The class bodies, type parameters and local classes around a point: an immutable list, the
 * nearest first. Each link has either a body or a local type.
 */
final class TypeScope {
  static final TypeScope TOP_LEVEL = new TypeScope(null, null, null);

  final @Nullable SourceClass body;
  final @Nullable LocalType local;
  private final @Nullable TypeScope outer;
  private final List<SourceClass> classes;
  private @Nullable List<TypeScope> links;

  private TypeScope(
      @Nullable SourceClass body, @Nullable LocalType local, @Nullable TypeScope outer) {
    this.body = body;
    this.local = local;
    this.outer = outer;
    List<SourceClass> around = outer == null ? List.of() : outer.classes;
    this.classes = body == null ? around : Stream.concat(Stream.of(body), around.stream()).toList();
  }

  TypeScope with(LocalType type) {
    return new TypeScope(null, type, this);
  }

  TypeScope inside(SourceClass type) {
    return new TypeScope(type, null, this);
  }

  /** This link and those around it. */
  List<TypeScope> links() {
    if (links == null) {
      List<TypeScope> all = new ArrayList<>();
      for (TypeScope link = this; link.outer != null; link = link.outer) {
        all.add(link);
      }
      links = List.copyOf(all);
    }
    return links;
  }

  /** The enclosing classes, the nearest first. */
  List<SourceClass> classes() {
    return classes;
  }

  /** The members with this name of all the enclosing classes, whoever wrote them. */
  MemberLookup members(Namespace namespace, String name) {
    MemberLookup all = MemberLookup.NONE;
    for (SourceClass type : classes) {
      all = all.plus(type.lookUp(namespace, name));
    }
    return all;
  }
}
