package dev.contour.meta.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Lists that share a buffer stay immutable. */
class ListValueTest {
  @Property(tries = 200, seed = "5")
  void noOperationChangesAnEarlierList(@ForAll Random random) {
    List<ListValue> lists = new ArrayList<>(List.of(ListValue.NIL));
    List<List<Value>> models = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < 40; i++) {
      int pick = Math.max(0, lists.size() - 1 - random.nextInt(3));
      ListValue list = lists.get(pick);
      ListValue other = random.nextInt(8) == 0 ? list : ListValue.of(Value.Int.of(i));
      List<Value> model = new ArrayList<>(models.get(pick));
      int choice = random.nextInt(list.isEmpty() ? 2 : 3);
      if (choice == 2) {
        model.remove(0);
      } else {
        model.addAll(choice == 0 ? 0 : model.size(), List.copyOf(other));
      }
      lists.add(choice == 2 ? list.rest() : choice == 0 ? other.plus(list) : list.plus(other));
      models.add(model);
    }
    assertThat(lists).isEqualTo(models);
  }
}
