package ifscope.export;

import ifscope.split.Rule;
import ifscope.split.Trace;
import ifscope.text.Glyph;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a trace, laid out for the template.
 *
 * @param rules those that apply on this page
 */
public record TraceView(List<Row> rows, List<Rule> rules, Window window, int records, int bytes) {
  /**
   * One record, or the unread rest.
   *
   * @param status null for the unread rest, and where the status says nothing
   */
  public record Row(
      String title,
      @Nullable Integer status,
      String note,
      List<Group> groups,
      List<Variable> variables) {}

  /** Cells under one bracket, or, with no variable, the cells between two brackets. */
  public record Group(@Nullable Variable variable, List<Cell> cells) {}

  /** One character, or as much of it as shares a rule. */
  public record Cell(int offset, Glyph glyph, String hex, Rule rule, boolean marked) {}

  /**
   * A field's value.
   *
   * @param key ties it to its bracket
   * @param shortened whether {@code value} is only the start of it
   */
  public record Variable(
      String key, String name, List<Glyph> value, int bytes, boolean shortened) {}

  /** {@code marked} holds the offsets of bytes to draw attention to. */
  public static TraceView of(Trace trace, Window window, BitSet marked) {
    return new TraceLayout(trace, window, marked).view();
  }
}
