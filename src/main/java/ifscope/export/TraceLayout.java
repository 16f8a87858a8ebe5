package ifscope.export;

import ifscope.export.TraceView.Cell;
import ifscope.export.TraceView.Group;
import ifscope.export.TraceView.Row;
import ifscope.export.TraceView.Variable;
import ifscope.split.Command;
import ifscope.split.Rule;
import ifscope.split.Scenario;
import ifscope.split.Trace;
import ifscope.text.Bytes;
import ifscope.text.Glyph;
import ifscope.text.ShellLocale;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Turns the window of a trace into rows of bracketed cells. */
final class TraceLayout {
  private static final int MAX_VALUE_BYTES = 300;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

  private final Trace trace;
  private final Scenario scenario;
  private final Window window;
  private final BitSet marked;
  private final Set<Rule> rules = EnumSet.noneOf(Rule.class);

  TraceLayout(Trace trace, Window window, BitSet marked) {
    this.marked = marked;
    this.trace = trace;
    this.scenario = trace.scenario();
    this.window = window;
  }

  TraceView view() {
    List<Row> rows = new ArrayList<>();
    List<Trace.Call> records = trace.records();
    for (int index = window.firstRecord(); index < window.endRecord(); index++) {
      rows.add(row(index, records.get(index)));
    }
    int unread = Math.max(window.start(), records.get(records.size() - 1).end());
    if (unread < window.end()) {
      List<Group> rest = List.of(new Group(null, cells(unread, window.end())));
      rows.add(
          new Row(
              "Not read",
              null,
              "One call reads one record; a while loop reads on.",
              rest,
              List.of()));
    }
    return new TraceView(rows, List.copyOf(rules), window, records.size(), trace.input().length());
  }

  private Row row(int index, Trace.Call record) {
    List<Group> groups = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    int at = Math.max(window.start(), record.start());
    int end = Math.min(window.end(), record.end());
    List<Trace.Field> fields = record.fields();
    for (int i = firstVisible(fields); i < fields.size(); i++) {
      Trace.Field field = fields.get(i);
      if (field.start() >= end && end < record.end()) {
        break;
      }
      int start = Math.max(at, field.start());
      addLoose(groups, at, start);
      at = Math.min(end, field.end());
      Variable variable = variable(index + "-" + i, field);
      variables.add(variable);
      groups.add(new Group(variable, cells(start, at)));
    }
    addLoose(groups, at, end);
    boolean read = scenario.command() == Command.READ;
    return new Row(
        title(index, record), read ? record.status() : null, note(record), groups, variables);
  }

  /** A binary search, as one record can have a million fields. */
  private int firstVisible(List<Trace.Field> fields) {
    int low = 0;
    int high = fields.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Trace.Field field = fields.get(middle);
      if (field.end() <= window.start() && field.start() < window.start()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private String title(int index, Trace.Call record) {
    int count = record.fields().size();
    return switch (scenario.command()) {
      case READ -> scenario.loop() ? "Call " + (index + 1) : "Record";
      case EXPAND -> count + (count == 1 ? " word" : " words");
      case MAPFILE -> count + (count == 1 ? " element" : " elements");
    };
  }

  private String note(Trace.Call record) {
    if (record.status() == 0) {
      return "";
    }
    if (record.start() == record.end()) {
      return scenario.loop() ? "Nothing is left, so the loop ends." : "There is nothing to read.";
    }
    return scenario.loop()
        ? "The input ended first: the variables are set, but the loop's body never sees them."
        : "The input ended first: read fails, yet the variables are set.";
  }

  private Variable variable(String key, Trace.Field field) {
    Bytes value = field.value();
    List<Glyph> glyphs = new ArrayList<>();
    int at = 0;
    while (at < Math.min(value.length(), MAX_VALUE_BYTES)) {
      int next = at + ShellLocale.UTF_8.characterLength(value, at);
      glyphs.add(Glyph.of(value.slice(at, next)));
      at = next;
    }
    boolean positional = Character.isDigit(field.name().charAt(0));
    String name = positional ? "word " + field.name() : field.name();
    return new Variable(key, name, glyphs, value.length(), at < value.length());
  }

  private void addLoose(List<Group> groups, int start, int end) {
    if (start < end) {
      groups.add(new Group(null, cells(start, end)));
    }
  }

  private List<Cell> cells(int start, int end) {
    List<Cell> cells = new ArrayList<>();
    for (int at = start; at < end; ) {
      Bytes character = trace.input().slice(at, cellEnd(at, end));
      rules.add(trace.ruleAt(at));
      cells.add(
          new Cell(
              at,
              Glyph.of(character),
              HEX.formatHex(character.toArray()),
              trace.ruleAt(at),
              !marked.get(at, at + character.length()).isEmpty()));
      at += character.length();
    }
    return cells;
  }

  /** A character that the shell tore apart is shown byte by byte. */
  private int cellEnd(int start, int limit) {
    int end = start + scenario.locale().characterLength(trace.input(), start);
    for (int at = start + 1; at < end; at++) {
      if (at >= limit || trace.ruleAt(at) != trace.ruleAt(start)) {
        return start + 1;
      }
    }
    return end;
  }
}
