package ifscope.split;

import ifscope.text.Bytes;

/** The state of the IFS variable. */
public sealed interface Ifs {
  Ifs DEFAULT = Unassigned.DEFAULT;
  Ifs UNSET = Unassigned.UNSET;
  Ifs EMPTY = of("");

  static Ifs of(String characters) {
    return new Assigned(Bytes.utf8(characters));
  }

  /** IFS as the shell starts with it, or after {@code unset IFS}. */
  enum Unassigned implements Ifs {
    DEFAULT,
    UNSET
  }

  /** IFS after an assignment, which may be empty. */
  record Assigned(Bytes value) implements Ifs {}
}
