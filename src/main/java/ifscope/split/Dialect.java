package ifscope.split;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** How a shell splits. The engine asks it for traits, and never for the shell's name. */
public final class Dialect {
  private static final Map<Shell, Dialect> OF_SHELL = new EnumMap<>(Shell.class);

  static {
    for (Shell shell : Shell.values()) {
      Dialect dialect = new Dialect(EnumSet.noneOf(Trait.class), EnumSet.noneOf(Bug.class));
      Arrays.stream(Trait.values())
          .filter(it -> it.shells().contains(shell))
          .forEach(dialect.traits::add);
      Arrays.stream(Bug.values())
          .filter(it -> it.shells().contains(shell))
          .forEach(dialect.bugs::add);
      OF_SHELL.put(shell, dialect);
    }
  }

  private final EnumSet<Trait> traits;
  private final Set<Bug> bugs;

  private Dialect(EnumSet<Trait> traits, Set<Bug> bugs) {
    this.traits = traits;
    this.bugs = bugs;
  }

  static Dialect of(Shell shell) {
    return Objects.requireNonNull(OF_SHELL.get(shell));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  boolean has(Bug bug) {
    return bugs.contains(bug);
  }

  Set<Bug> bugs() {
    return bugs;
  }

  /** This dialect, with one trait the other way round. */
  Dialect flip(Trait trait) {
    EnumSet<Trait> flipped = traits.clone();
    if (!flipped.remove(trait)) {
      flipped.add(trait);
    }
    return new Dialect(flipped, bugs);
  }
}
