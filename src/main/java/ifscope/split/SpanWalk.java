package ifscope.split;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** Cuts the marks into spans wherever the rule, the field or the record changes. */
final class SpanWalk implements Iterator<Span> {
  private final Marks marks;
  private int at;
  private int record;
  private int field;

  SpanWalk(Marks marks) {
    this.marks = marks;
  }

  @Override
  public boolean hasNext() {
    return at < marks.input().length();
  }

  @Override
  public Span next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    while (record < marks.recordCount() && marks.recordEnd(record) <= at) {
      record++;
    }
    while (field < marks.fieldCount() && marks.fieldEnd(field) <= at) {
      field++;
    }
    boolean inRecord = record < marks.recordCount();
    int limit = inRecord ? marks.recordEnd(record) : marks.input().length();
    if (field < marks.fieldCount()) {
      int start = marks.fieldStart(field);
      limit = Math.min(limit, start > at ? start : marks.fieldEnd(field));
    }
    int start = at;
    Rule rule = marks.ruleAt(start);
    do {
      at++;
    } while (at < limit && marks.ruleAt(at) == rule);
    int owner = rule.role() == Role.KEPT ? field - marks.firstField(record) : Span.NONE;
    return new Span(start, at, rule, inRecord ? record : Span.NONE, owner);
  }
}
