package dev.contour.compiler.internal.types;

import dev.contour.java.declarations.ModuleOutline;
import dev.contour.java.declarations.ModuleOutline.Export;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** Outlines Java modules that have been compiled. */
final class CompiledModules {
  private CompiledModules() {}

  static ModuleOutline of(ModuleDescriptor module) {
    return new ModuleOutline(
        module.name(),
        module.isAutomatic()
            ? module.packages().stream().map(name -> new Export(name, List.of())).toList()
            : module.exports().stream()
                .map(export -> new Export(export.source(), List.copyOf(export.targets())))
                .toList(),
        module.requires().stream()
            .filter(required ->
                required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
            .map(ModuleDescriptor.Requires::name)
            .toList());
  }

  /**
   * Reads a {@code module-info.class} of any release, which the JDK's own reader cannot; null if it
   * is damaged.
   */
  static @Nullable ModuleOutline read(byte[] classFile) {
    Reader reader = new Reader();
    try {
      ClassFiles.reader(classFile).accept(reader, ClassReader.SKIP_DEBUG);
    } catch (RuntimeException damaged) {
      return null;
    }
    return reader.outline;
  }

  private static final class Reader extends ClassVisitor {
    @Nullable ModuleOutline outline;

    Reader() {
      super(Opcodes.ASM9);
    }

    @Override
    public ModuleVisitor visitModule(String name, int access, @Nullable String version) {
      ModuleOutline found = new ModuleOutline(name, new ArrayList<>(), new ArrayList<>());
      outline = found;
      return new ModuleVisitor(Opcodes.ASM9) {
        @Override
        public void visitExport(String folder, int flags, String @Nullable ... targets) {
          found
              .exports()
              .add(
                  new Export(
                      folder.replace('/', '.'), targets == null ? List.of() : List.of(targets)));
        }

        @Override
        public void visitRequire(String module, int flags, @Nullable String compiledVersion) {
          if ((flags & Opcodes.ACC_TRANSITIVE) != 0) {
            found.transitive().add(module);
          }
        }
      };
    }
  }
}
