package ifscope.export;

import static java.util.stream.Collectors.joining;

import ifscope.split.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a row of the trace out in columns of fixed width, for text and for SVG. */
final class Grid {
  static final int COLUMNS = 76;

  /**
   * A cell at its column. {@code cell} is null for an empty field, and {@code name} outside any
   * field.
   */
  record Slot(
      TraceView.@Nullable Cell cell,
      @Nullable String name,
      boolean opensField,
      int column,
      int width) {
    String text() {
      return cell == null ? "()" : cell.glyph().text();
    }
  }

  private Grid() {}

  static List<List<Slot>> lines(TraceView.Row row) {
    List<List<Slot>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    int column = 0;
    for (TraceView.Group group : row.groups()) {
      String name = group.variable() == null ? null : group.variable().name();
      List<TraceView.@Nullable Cell> cells =
          group.cells().isEmpty() ? Collections.singletonList(null) : group.cells();
      int used = 0;
      for (int i = 0; i < cells.size(); i++) {
        TraceView.Cell cell = cells.get(i);
        int width = width(cell == null ? "()" : cell.glyph().text()) + 1;
        // The last cell of a short field makes room for the field's name.
        width =
            name != null && i == cells.size() - 1
                ? Math.max(width, name.length() + 1 - used)
                : width;
        if (column + width > COLUMNS && column > 0) {
          lines.add(new ArrayList<>());
          column = 0;
        }
        lines.get(lines.size() - 1).add(new Slot(cell, name, i == 0 || column == 0, column, width));
        column += width;
        used += width;
      }
    }
    return lines;
  }

  /** How many columns a terminal gives the text. */
  static int width(String text) {
    return text.codePoints().map(c -> isWide(c) ? 2 : 1).sum();
  }

  private static boolean isWide(int c) {
    return (c >= 0x1100 && c <= 0x115f)
        || (c >= 0x2e80 && c <= 0xd7a3)
        || (c >= 0xf900 && c <= 0xfaff)
        || (c >= 0xff00 && c <= 0xff60)
        || c >= 0x1f300;
  }

  static char mark(Role role) {
    return switch (role) {
      case KEPT -> '-';
      case DELIMITER -> '^';
      case STRIPPED -> '~';
      case TERMINATOR -> '$';
      case ESCAPE -> '\\';
      case DROPPED -> 'x';
      case UNREAD -> '.';
    };
  }

  static String heading(TraceView.Row row) {
    return row.title() + (row.status() == null ? "" : ", status " + row.status());
  }

  static String value(TraceView.Variable variable) {
    String text =
        variable.value().stream()
            .map(
                glyph ->
                    glyph.text().equals("SP")
                        ? " "
                        : glyph.isLabel() ? "<" + glyph.text() + ">" : glyph.text())
            .collect(joining());
    return variable.name()
        + " = "
        + (variable.bytes() == 0
            ? "(empty)"
            : "[" + text + (variable.shortened() ? "..." : "") + "]");
  }
}
