package ifscope.split;

import ifscope.text.Bytes;

/** The state of the IFS variable. */
public sealed interface Ifs {
  int MAX_BYTES = 1024;

  Ifs DEFAULT = Unassigned.DEFAULT;
  Ifs UNSET = Unassigned.UNSET;
  Ifs EMPTY = of("");

  /** The characters that it stands for; space, tab and newline unless it is assigned. */
  Bytes value();

  static Ifs of(String characters) {
    return new Assigned(Bytes.utf8(characters));
  }

  /** IFS as the shell starts with it, or after {@code unset IFS}. */
  enum Unassigned implements Ifs {
    DEFAULT,
    UNSET;

    @Override
    public Bytes value() {
      return Bytes.utf8(" \t\n");
    }
  }

  /** IFS after an assignment, which may be empty. */
  record Assigned(@Override Bytes value) implements Ifs {}
}
