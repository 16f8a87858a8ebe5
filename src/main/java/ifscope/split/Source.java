package ifscope.split;

import ifscope.text.Ids;

/** How the text reaches the command. */
public enum Source {
  /** As it is: a file, a pipe, or {@code $var} for an expansion. */
  BYTES,
  /** {@code <<< "$var"}, which adds a newline. */
  HERE_STRING,
  /** {@code $(cmd)}, which drops trailing newlines; {@code <<< "$(cmd)"} then adds one. */
  SUBSTITUTION;

  public String id() {
    return Ids.of(this);
  }
}
