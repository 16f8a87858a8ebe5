package ifscope.snippet;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A variable's attributes and elements. A plain value is element 0. */
final class Variable {
  final NavigableMap<Long, String> elements = new TreeMap<>();
  boolean array;
  boolean exported;
  boolean readOnly;
  boolean integer;

  /** False while it is only declared. */
  boolean assigned;

  /** The command that last changed it; null if the shell started with it. */
  @Nullable Extent setAt;

  /** A subshell shares its parent's variables until it changes one. */
  final Variables owner;

  Variable(Variables owner) {
    this.owner = owner;
  }

  Variable copyFor(Variables newOwner) {
    Variable copy = new Variable(newOwner);
    copy.elements.putAll(elements);
    copy.array = array;
    copy.exported = exported;
    copy.readOnly = readOnly;
    copy.integer = integer;
    copy.assigned = assigned;
    copy.setAt = setAt;
    return copy;
  }

  @Nullable String value() {
    return elements.get(0L);
  }

  long nextIndex() {
    return elements.isEmpty() ? 0 : elements.lastKey() + 1;
  }
}
