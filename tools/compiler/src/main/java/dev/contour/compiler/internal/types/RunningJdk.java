package dev.contour.compiler.internal.types;

import dev.contour.java.declarations.ModuleOutline;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The classes of the JDK on which Contour runs. */
final class RunningJdk implements ClassLibrary {
  /** Is filled on first use, which plain files never come to. */
  private static final class Modules {
    static final Map<String, ModuleReference> BY_PACKAGE = new HashMap<>();
    static final Map<String, ModuleDescriptor> BY_NAME = new HashMap<>();

    static {
      for (ModuleReference module : java.lang.module.ModuleFinder.ofSystem().findAll()) {
        BY_NAME.put(module.descriptor().name(), module.descriptor());
        for (String name : module.descriptor().packages()) {
          BY_PACKAGE.put(name, module);
        }
      }
    }
  }

  @Override
  public byte @Nullable [] classFile(String packageName, String path) throws IOException {
    ModuleReference module = Modules.BY_PACKAGE.get(packageName);
    if (module == null) {
      return null;
    }
    try (ModuleReader reader = module.open();
        InputStream in = reader.open(path).orElse(null)) {
      return in == null ? null : in.readAllBytes();
    }
  }

  @Override
  public boolean hasPackage(String name) {
    return Modules.BY_PACKAGE.containsKey(name);
  }

  @Override
  public @Nullable ModuleOutline module(String name) {
    ModuleDescriptor module = Modules.BY_NAME.get(name);
    return module == null ? null : CompiledModules.of(module);
  }
}
