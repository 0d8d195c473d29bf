package dev.contour.worlds;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class WorldTest {
  @Test
  void aPropertyKeepsNoWorldAlive() {
    Versioned<String> property = new Versioned<>("top");
    World world = World.current().sprout();
    setIn(world, property);
    Reference<World> gone = new WeakReference<>(world);
    world = null;
    assertCollected(gone);
    assertThat(property.get()).isEqualTo("top");
  }

  @Test
  void aWorldKeepsNoPropertyAlive() {
    Versioned<String> property = new Versioned<>("top");
    World world = World.current().sprout();
    setIn(world, property);
    Reference<Versioned<String>> gone = new WeakReference<>(property);
    property = null;
    assertCollected(gone);
    Reference.reachabilityFence(world);
  }

  private static void setIn(World world, Versioned<String> property) {
    World outer = World.switchTo(world);
    property.set("changed");
    World.switchTo(outer);
  }

  private static void assertCollected(Reference<?> reference) {
    for (int i = 0; i < 20 && reference.get() != null; i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }
}
