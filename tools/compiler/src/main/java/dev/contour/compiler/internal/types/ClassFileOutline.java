package dev.contour.compiler.internal.types;

import dev.contour.java.declarations.Access;
import dev.contour.java.declarations.Member;
import dev.contour.java.declarations.Member.Trait;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.Supertype;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.declarations.TypeOutline;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads a type's outline from its class file. Nothing is loaded, so no other class is needed. */
final class ClassFileOutline extends ClassVisitor {

  /** A member class, by the internal name of the class around it and its own simple name. */
  private record Nesting(String outer, String simpleName) {}

  private final Map<String, List<Member>> members = new HashMap<>();
  private final Map<String, Nesting> nestings = new HashMap<>();
  private String internalName = "";
  private int classFlags;

  private ClassFileOutline() {
    super(Opcodes.ASM9);
  }

  /** The outline; an unreadable one if the file is damaged. */
  static TypeOutline read(byte[] classFile) {
    try {
      ClassReader reader = ClassFiles.reader(classFile);
      ClassFileOutline outline = new ClassFileOutline();
      outline.internalName = reader.getClassName();
      outline.classFlags = reader.getAccess();
      reader.accept(outline, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
      List<Supertype> supertypes =
          Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
              .<Supertype>map(name -> new Supertype.Resolved(outline.typeName(name)))
              .toList();
      return new TypeOutline(access(outline.classFlags), supertypes, outline.members);
    } catch (RuntimeException damaged) {
      return TypeOutline.UNREADABLE;
    }
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outer, @Nullable String simpleName, int flags) {
    if (outer != null && simpleName != null && name.length() > outer.length()) {
      nestings.put(name, new Nesting(outer, simpleName));
      if (outer.equals(internalName)) {
        add(simpleName, Namespace.TYPE, flags, 0);
      }
    }
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int flags,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    add(name, Namespace.FIELD, flags, 0);
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int flags,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    add(name, Namespace.METHOD, flags, Type.getArgumentCount(descriptor));
    return null;
  }

  private void add(String name, Namespace namespace, int flags, int parameters) {
    if (has(flags, Opcodes.ACC_SYNTHETIC)) {
      return;
    }
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (has(flags, Opcodes.ACC_STATIC)) {
      traits.add(Trait.STATIC);
    }
    if (namespace == Namespace.FIELD && has(flags, Opcodes.ACC_ENUM)) {
      traits.add(Trait.ENUM_CONSTANT);
    }
    if (namespace == Namespace.METHOD && has(flags, Opcodes.ACC_VARARGS)) {
      traits.add(Trait.VARIABLE_ARITY);
    }
    if (has(classFlags, Opcodes.ACC_INTERFACE)) {
      traits.add(Trait.IN_INTERFACE);
    }
    members
        .computeIfAbsent(name, _ -> new ArrayList<>(1))
        .add(new Member(namespace, access(flags), traits, parameters));
  }

  /** A {@code $} may be part of a name, so only the table of inner classes says what is nested. */
  private TypeName typeName(String internal) {
    Nesting nesting = nestings.get(internal);
    return nesting == null
        ? TypeName.topLevel(internal.replace('/', '.'))
        : typeName(nesting.outer).member(nesting.simpleName);
  }

  private static Access access(int flags) {
    if (has(flags, Opcodes.ACC_PUBLIC)) {
      return Access.PUBLIC;
    }
    if (has(flags, Opcodes.ACC_PROTECTED)) {
      return Access.PROTECTED;
    }
    return has(flags, Opcodes.ACC_PRIVATE) ? Access.PRIVATE : Access.PACKAGE;
  }

  private static boolean has(int flags, int flag) {
    return (flags & flag) != 0;
  }
}
