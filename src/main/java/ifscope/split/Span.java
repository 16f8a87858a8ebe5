package ifscope.split;

/**
 * Neighbouring bytes that share a rule.
 *
 * @param record the index of its record, or {@link #NONE} after the last one
 * @param field the index of the field in that record if the bytes are kept, or {@link #NONE}
 */
public record Span(int start, int end, Rule rule, int record, int field) {
  public static final int NONE = -1;
}
