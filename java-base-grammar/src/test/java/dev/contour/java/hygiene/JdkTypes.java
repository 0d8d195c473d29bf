package dev.contour.java.hygiene;

import dev.contour.java.declarations.Access;
import dev.contour.java.declarations.Member;
import dev.contour.java.declarations.Member.Trait;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.Supertype;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.declarations.TypeName;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The JDK's types and their members, found by reflection. */
public final class JdkTypes implements TypeIndex {
  @Override
  public Access access(TypeName topLevel) {
    return load(topLevel).map(type -> access(type.getModifiers())).orElse(null);
  }

  @Override
  public List<Supertype> supertypes(TypeName name) {
    return load(name)
        .map(type ->
            Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .<Supertype>map(supertype -> new Supertype.Resolved(nameOf(supertype)))
                .toList())
        .orElse(null);
  }

  @Override
  public List<Member> members(TypeName owner, String name) {
    List<Member> found = new ArrayList<>();
    for (Class<?> type : load(owner).stream().toList()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          found.add(
              member(
                  Namespace.FIELD,
                  field.getModifiers(),
                  0,
                  field.isEnumConstant() ? Trait.ENUM_CONSTANT : null));
        }
      }
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          found.add(
              member(
                  Namespace.METHOD,
                  method.getModifiers(),
                  method.getParameterCount(),
                  method.isVarArgs() ? Trait.VARIABLE_ARITY : null));
        }
      }
      for (Class<?> nested : type.getDeclaredClasses()) {
        if (nested.getSimpleName().equals(name)) {
          found.add(member(Namespace.TYPE, nested.getModifiers(), 0, null));
        }
      }
    }
    return found;
  }

  @Override
  public boolean hasPackage(String name) {
    return ModuleLayer.boot().modules().stream().anyMatch(it -> it.getPackages().contains(name));
  }

  @Override
  public List<String> packagesOf(String module) {
    throw new UnsupportedOperationException("no test here imports a Java module");
  }

  private static Member member(Namespace namespace, int modifiers, int parameters, Trait trait) {
    Set<Trait> traits = trait == null ? EnumSet.noneOf(Trait.class) : EnumSet.of(trait);
    if (Modifier.isStatic(modifiers)) {
      traits.add(Trait.STATIC);
    }
    return new Member(namespace, access(modifiers), traits, parameters);
  }

  private static Access access(int modifiers) {
    if (Modifier.isPublic(modifiers)) {
      return Access.PUBLIC;
    }
    if (Modifier.isProtected(modifiers)) {
      return Access.PROTECTED;
    }
    return Modifier.isPrivate(modifiers) ? Access.PRIVATE : Access.PACKAGE;
  }

  private static TypeName nameOf(Class<?> type) {
    return type.isMemberClass()
        ? nameOf(type.getDeclaringClass()).member(type.getSimpleName())
        : TypeName.topLevel(type.getName());
  }

  private static Optional<Class<?>> load(TypeName name) {
    String binary = name.packageName() + "." + name.path().replace('.', '$');
    try {
      return Optional.of(Class.forName(binary, false, ClassLoader.getPlatformClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
