package dev.contour.compiler.internal.rounds;

import dev.contour.compiler.internal.sources.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Fingerprints of jars and class files. One that cannot be read gets {@code ?}. */
final class ClassFingerprints {
  private ClassFingerprints() {}

  /** That of a jar's entries, from its directory alone; empty for anything but a file. */
  static String ofJar(Path jar) {
    if (!Files.isRegularFile(jar)) {
      return "";
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return Fingerprint.of(
          zip.stream()
              .filter(entry -> entry.getName().endsWith(".class"))
              .map(entry -> entry.getName() + entry.getCrc())
              .collect(Collectors.joining(" ")));
    } catch (IOException unreadable) {
      return "?";
    }
  }

  static String ofBytes(Path file) {
    try {
      return Fingerprint.of(Files.readAllBytes(file));
    } catch (IOException unreadable) {
      return "?";
    }
  }

  /**
   * The name of the source that a class was compiled from, without its extension; empty if the
   * class does not say.
   */
  static String sourceStemOf(Path file) {
    StringBuilder name = new StringBuilder();
    try {
      new ClassReader(Files.readAllBytes(file))
          .accept(
              new ClassVisitor(Opcodes.ASM9) {
                @Override
                public void visitSource(@Nullable String source, @Nullable String debug) {
                  name.append(source == null ? "" : source.replaceFirst("\\.[^.]*$", ""));
                }
              },
              ClassReader.SKIP_CODE);
    } catch (IOException | RuntimeException unreadable) {
      return "";
    }
    return name.toString();
  }

  /**
   * That of all that javac reads from a class file; empty for a class that no other code can name.
   */
  static String ofSignatures(Path file) {
    try {
      Signatures signatures = new Signatures();
      new ClassReader(Files.readAllBytes(file)).accept(signatures, ClassReader.SKIP_FRAMES);
      return signatures.isLocal ? "" : Fingerprint.of(signatures.writer.toByteArray());
    } catch (IOException | RuntimeException unreadable) {
      return ofBytes(file);
    }
  }

  /** Copies a class without its code, and without what only its code needs. */
  private static final class Signatures extends ClassVisitor {
    final ClassWriter writer = new ClassWriter(0);
    boolean isLocal;
    private String className = "";

    Signatures() {
      super(Opcodes.ASM9);
      cv = writer;
    }

    @Override
    public void visit(
        int version,
        int access,
        String name,
        @Nullable String signature,
        @Nullable String superName,
        String @Nullable [] interfaces) {
      className = name;
      isLocal = (access & Opcodes.ACC_SYNTHETIC) != 0;
      super.visit(version, access, name, signature, superName, interfaces);
    }

    @Override
    public void visitOuterClass(String owner, @Nullable String name, @Nullable String descriptor) {
      isLocal = true;
    }

    @Override
    public void visitNestMember(String member) {
      // It lists anonymous classes too.
    }

    @Override
    public void visitInnerClass(
        String name, @Nullable String outer, @Nullable String inner, int access) {
      if (className.equals(name) || className.equals(outer)) {
        super.visitInnerClass(name, outer, inner, access);
      }
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        @Nullable Object value) {
      return (access & Opcodes.ACC_SYNTHETIC) != 0
          ? null
          : super.visitField(access, name, descriptor, signature, value);
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] thrown) {
      if ((access & Opcodes.ACC_SYNTHETIC) != 0 || name.equals("<clinit>")) {
        return null;
      }
      MethodVisitor header = super.visitMethod(access, name, descriptor, signature, thrown);
      int slots =
          (Type.getArgumentsAndReturnSizes(descriptor) >> 2)
              - ((access & Opcodes.ACC_STATIC) != 0 ? 1 : 0);
      return new MethodVisitor(Opcodes.ASM9, header) {
        @Override
        public void visitCode() {
          mv = null;
        }

        // javac takes the names of parameters from the table of locals too.
        @Override
        public void visitLocalVariable(
            String local,
            String type,
            @Nullable String generic,
            Label start,
            Label end,
            int index) {
          if (index < slots) {
            header.visitParameter(local, 0);
          }
        }
      };
    }
  }
}
