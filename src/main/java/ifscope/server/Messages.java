package ifscope.server;

import ifscope.split.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the page says beside each field. */
public final class Messages {
  private final Map<String, String> errors = new HashMap<>();

  void add(Refusal refusal) {
    String reason = refusal.reason();
    // Reasons are written to follow a field's name; here they stand alone.
    boolean startsWithWord = reason.matches("(?s)(it|a|an|the|that|its|escapes) .*");
    errors.putIfAbsent(
        refusal.field(),
        startsWithWord ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1) : reason);
  }

  public List<String> fields() {
    return ScenarioParameters.KEYS;
  }

  public String error(String field) {
    return errors.getOrDefault(field, "");
  }

  public boolean invalid(String field) {
    return errors.containsKey(field);
  }
}
