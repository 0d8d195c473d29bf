package dev.contour.compiler.internal.javac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.translate.Translation;
import dev.contour.meta.value.Kind;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Supplier;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * An {@code .xjava} file as javac sees it. It keeps its own name, which class files and stack
 * traces then give.
 */
final class TranslatedFile extends SimpleJavaFileObject {
  private final InputFile input;
  private final boolean anyName;
  private final Supplier<Translation> translator;
  private @Nullable Translation translation;

  /**
   * Makes a file that is translated when javac first reads it.
   *
   * @param anyName whether it may hold a public class of another name, as a file that is run may
   * @param compact whether javac names its class after it, for which the name must end in {@code
   *     .java}
   */
  TranslatedFile(
      InputFile input, boolean anyName, boolean compact, Supplier<Translation> translator) {
    super(
        (compact ? input.path().resolveSibling(input.stem() + ".java") : input.path())
            .toAbsolutePath()
            .toUri(),
        Kind.SOURCE);
    this.input = input;
    this.anyName = anyName;
    this.translator = translator;
  }

  InputFile input() {
    return input;
  }

  Translation translation() {
    if (translation == null) {
      translation = translator.get();
    }
    return translation;
  }

  @Override
  public String getName() {
    return input.path().toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return requireNonNullElse(translation().text(), "");
  }

  @Override
  public InputStream openInputStream() {
    return new ByteArrayInputStream(getCharContent(true).toString().getBytes(UTF_8));
  }

  @Override
  public long getLastModified() {
    return input.path().toFile().lastModified();
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == Kind.SOURCE
        && (simpleName.equals(input.stem()) || (anyName && !simpleName.endsWith("-info")));
  }
}
