package dev.contour.compiler.internal.rounds;

import dev.contour.meta.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What javac is shown of a source that it only needs the declarations of.
 *
 * @param content the fingerprint of the source
 * @param signature the fingerprint of all in it that can bear on other files' types
 * @param asksInSignatures whether its declarations depend on answers, so that the text is not
 *     enough
 * @param error its first error; null if it has none
 */
record Stub(
    String text,
    String content,
    String signature,
    List<String> typeNames,
    boolean asksInSignatures,
    @Nullable Problem error) {}
