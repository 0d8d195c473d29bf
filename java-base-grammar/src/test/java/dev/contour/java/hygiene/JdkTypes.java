package dev.contour.java.hygiene;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** The JDK's top-level types and their public members, found by reflection. */
final class JdkTypes implements TypeIndex {
  @Override
  public boolean hasType(String name) {
    return load(name).findAny().isPresent();
  }

  @Override
  public boolean hasMemberType(String type, String member) {
    return load(type)
        .flatMap(owner -> Stream.of(owner.getClasses()))
        .anyMatch(inner -> inner.getSimpleName().equals(member));
  }

  @Override
  public boolean hasStaticMember(String type, String member) {
    return load(type)
        .<Member>flatMap(
            owner -> Stream.concat(Stream.of(owner.getFields()), Stream.of(owner.getMethods())))
        .anyMatch(
            found -> found.getName().equals(member) && Modifier.isStatic(found.getModifiers()));
  }

  @Override
  public boolean hasField(String type, String field) {
    return load(type)
        .flatMap(owner -> Stream.of(owner.getFields()))
        .anyMatch(found -> found.getName().equals(field));
  }

  @Override
  public List<String> packagesOf(String module) {
    throw new UnsupportedOperationException("no test here imports a Java module");
  }

  private static Stream<Class<?>> load(String name) {
    try {
      return Stream.of(Class.forName(name, false, ClassLoader.getPlatformClassLoader()));
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }
}
