package dev.contour.compiler.internal.types;

import java.nio.ByteBuffer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * Lets ASM work on class files of any version. It refuses one that is newer than it is, but
 * declarations are alike in all.
 */
public final class ClassFiles {
  private static final int MAJOR_VERSION_OFFSET = 6;

  private ClassFiles() {}

  public static ClassReader reader(byte[] classFile) {
    byte[] bytes = classFile.clone();
    ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
    return new ClassReader(bytes);
  }

  /** Gives a class file that was written from a {@link #reader} the version of the original. */
  public static byte[] withVersionOf(byte[] original, byte[] written) {
    System.arraycopy(original, MAJOR_VERSION_OFFSET, written, MAJOR_VERSION_OFFSET, Short.BYTES);
    return written;
  }
}
