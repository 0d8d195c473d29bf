package dev.contour.ext;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Describes a class as its users can see it, in lines that are the same for classes that are alike.
 */
final class ClassReport {
  /** How many sets of arguments there are. In the last, every reference is null. */
  private static final int SAMPLES = 3;

  private final List<String> lines = new ArrayList<>();

  private ClassReport() {}

  /** Its header, and its members that are not private. */
  static List<String> members(Class<?> type) {
    Stream<String> fields =
        visible(type.getDeclaredFields())
            .map(field -> field.toGenericString() + List.of(field.getAnnotations()));
    Stream<String> callables =
        Stream.<Executable>concat(
                visible(type.getDeclaredConstructors()), visible(type.getDeclaredMethods()))
            .map(it ->
                it.toGenericString()
                    + List.of(it.getAnnotations())
                    + Arrays.deepToString(it.getParameterAnnotations()));
    return Stream.of(Stream.of(type.toGenericString()), fields, callables)
        .flatMap(each -> each)
        .toList();
  }

  /**
   * What happens when objects are made in every way, compared, and given every call; the same for
   * the builders that those return.
   */
  static List<String> behaviour(Class<?> type) throws ReflectiveOperationException {
    ClassReport report = new ClassReport();
    List<Object> objects =
        new ArrayList<>(type.isEnum() ? List.of(type.getEnumConstants()) : List.of());
    boolean canBeMade = !Modifier.isAbstract(type.getModifiers()) && !type.isEnum();
    for (Executable maker :
        Stream.<Executable>concat(
                canBeMade ? visible(type.getDeclaredConstructors()) : Stream.empty(),
                methodsOf(type, true))
            .toList()) {
      for (int sample : List.of(0, 0, 1, 2)) {
        Object made = report.call(maker, null, sample);
        if (isBuilder(made)) {
          made = report.exerciseBuilder(made, sample);
        }
        if (type.isInstance(made)) {
          objects.add(made);
        }
      }
    }
    report.compare(objects);
    for (Object object : objects) {
      for (Method method : methodsOf(type, false).toList()) {
        for (int sample = SAMPLES - 1; sample >= 0; sample--) {
          Object result = report.call(method, object, sample);
          if (result != object && isBuilder(result)) {
            report.exerciseBuilder(result, sample);
          }
        }
      }
    }
    report.compare(objects);
    return report.lines;
  }

  private static boolean isBuilder(Object value) {
    return value != null
        && value.getClass().isMemberClass()
        && value.getClass().getName().matches("sample\\..*(Builder|Maker|Adder)");
  }

  /** Builds with nothing set, and again after each setter. Gives the last result. */
  private Object exerciseBuilder(Object builder, int sample) throws ReflectiveOperationException {
    List<Method> methods = methodsOf(builder.getClass(), false).toList();
    Object built = null;
    for (int i = -1; i < methods.size(); i++) {
      if (i >= 0) {
        call(methods.get(i), builder, sample);
      }
      for (Method finish : methods) {
        if (finish.getParameterCount() == 0 && !finish.getName().equals("toString")) {
          built = call(finish, builder, sample);
        }
      }
    }
    return built;
  }

  private void compare(List<Object> objects) {
    for (Object one : objects) {
      lines.add("equal: " + objects.stream().map(one::equals).toList());
    }
  }

  private Object call(Executable callable, Object receiver, int sample)
      throws ReflectiveOperationException {
    Class<?>[] types = callable.getParameterTypes();
    Object[] arguments =
        IntStream.range(0, types.length).mapToObj(i -> sampleOf(types[i], sample, i)).toArray();
    callable.setAccessible(true);
    String label = callable.getName() + Arrays.deepToString(arguments);
    try {
      Object result =
          callable instanceof Method method
              ? method.invoke(receiver, arguments)
              : ((Constructor<?>) callable).newInstance(arguments);
      lines.add(
          label
              + " gives "
              + (result != null && result == receiver ? "this" : stateOf(result))
              + " in "
              + stateOf(receiver));
      return result;
    } catch (InvocationTargetException e) {
      // The JVM's own message for a null names the variables of the generated code.
      String message = String.valueOf(e.getCause().getMessage());
      lines.add(
          label
              + " throws "
              + e.getCause().getClass()
              + (message.startsWith("Cannot ") ? "" : ": " + message));
      return null;
    }
  }

  /** A value by its fields, if it is of a sample class, since that may have no {@code toString}. */
  private static String stateOf(Object value) throws IllegalAccessException {
    if (value instanceof Object[] items) {
      return items.length + Arrays.deepToString(items);
    }
    if (value == null || !value.getClass().getName().startsWith("sample.")) {
      return Arrays.deepToString(new Object[] {value});
    }
    Map<String, String> fields = new TreeMap<>();
    for (Field field : value.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      if (!field.isSynthetic() && !Modifier.isStatic(field.getModifiers())) {
        fields.put(field.getName(), stateOf(field.get(value)));
      }
    }
    return value.getClass().isAnonymousClass() ? value.toString() : fields.toString();
  }

  private static Object sampleOf(Class<?> type, int sample, int position) {
    int n = 1 + sample + position;
    if (sample == SAMPLES - 1 && !type.isPrimitive()) {
      return null;
    }
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), 1);
      Array.set(array, 0, sampleOf(type.getComponentType(), sample, position));
      return array;
    }
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    return Stream.of(
            "text" + n,
            n,
            n % 2 == 0,
            (byte) n,
            (short) n,
            (char) ('a' + n),
            (long) n << 33,
            n / 3f,
            sample == 1 ? Double.NaN : n / 3d,
            List.of("item" + n),
            Map.of())
        .filter(boxed::isInstance)
        .findFirst()
        .orElse(null);
  }

  private static Stream<Method> methodsOf(Class<?> type, boolean statics) {
    return visible(type.getDeclaredMethods())
        .filter(method ->
            Modifier.isStatic(method.getModifiers()) == statics && !(type.isEnum() && statics));
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members)
        .filter(member -> !Modifier.isPrivate(member.getModifiers()) && !member.isSynthetic())
        .sorted(Comparator.comparing(Object::toString));
  }
}
