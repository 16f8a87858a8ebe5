package ifscope.wire;

import static java.util.stream.Collectors.joining;

import ifscope.split.Refusal;
import ifscope.text.Bytes;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Named values from a request, whatever their encoding. A bad one throws a {@link Refusal}. */
public interface Parameters {
  Iterable<String> keys();

  /** Whether the key is given as having no value, which differs from leaving it out. */
  boolean isNull(String key);

  @Nullable Bytes bytes(String key);

  @Nullable String text(String key);

  List<String> words(String key);

  boolean flag(String key);

  @Nullable Integer count(String key);

  default Bytes requiredBytes(String key) {
    Bytes value = bytes(key);
    if (value == null) {
      throw Refusal.invalid(key, "it is required; give a string or {\"base64\": \"…\"}.");
    }
    return value;
  }

  /** The choice whose id is given, or the first if none is. */
  default <T> T choice(String key, List<T> choices, Function<T, String> id) {
    String given = text(key);
    for (T choice : choices) {
      if (given == null || id.apply(choice).equals(given)) {
        return choice;
      }
    }
    String known = choices.stream().map(id).collect(joining(", "));
    throw Refusal.invalid(
        key, Refusal.quote(String.valueOf(given)) + " is not known; choose from " + known + ".");
  }

  default void allowOnly(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        String shown = Refusal.quote(key);
        throw Refusal.invalid(
            shown.substring(1, shown.length() - 1),
            "there is no such key; the keys are " + String.join(", ", known) + ".");
      }
    }
  }

  static Refusal notACount(String key) {
    return Refusal.invalid(key, "it must be a whole number from 0 to 2147483647.");
  }
}
