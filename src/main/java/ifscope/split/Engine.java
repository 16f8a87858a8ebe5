package ifscope.split;

import ifscope.text.Bytes;

/** Runs a scenario as its shell would, in stages: source, record reader, field splitter. */
public final class Engine {
  private final Scenario scenario;
  private final Separators separators;
  private final Marks marks;
  private final Bytes input;
  private final Line line;
  private final FieldSplitter splitter;

  /**
   * Gives each byte its rule.
   *
   * @throws Refusal if the result would be too large
   */
  public static Trace trace(Scenario scenario) {
    Engine engine = new Engine(scenario);
    engine.deliver();
    switch (scenario.command()) {
      case READ -> engine.read();
      case EXPAND -> engine.expand();
      case MAPFILE -> engine.mapfile();
    }
    return new Trace(scenario, engine.marks);
  }

  private Engine(Scenario scenario) {
    this.scenario = scenario;
    boolean hereString = scenario.source() != Source.BYTES && scenario.command() != Command.EXPAND;
    input = hereString ? scenario.input().concat(Bytes.NEWLINE) : scenario.input();
    separators = new Separators(scenario);
    marks = new Marks(input);
    line = new Line(marks);
    splitter = new FieldSplitter(separators, marks, line);
  }

  /** Marks what is lost before the command sees it. */
  private void deliver() {
    if (scenario.source() == Source.BYTES && scenario.command() != Command.EXPAND) {
      return;
    }
    int end = scenario.input().length();
    for (int nul = input.indexOf(0, 0); nul >= 0; nul = input.indexOf(0, nul + 1)) {
      marks.mark(nul, Rule.NUL_DROPPED);
    }
    if (scenario.source() == Source.SUBSTITUTION) {
      int start = end;
      while (start > 0 && (input.at(start - 1) == '\n' || !marks.isUnmarked(start - 1))) {
        start--;
      }
      marks.markSurvivors(start, end, Rule.SUBSTITUTION_NEWLINE);
    }
  }

  private void read() {
    RecordReader reader = new RecordReader(scenario, separators, marks, line);
    int status;
    do {
      status = reader.read();
      assign();
      marks.endRecord(reader.position(), status);
    } while (scenario.loop() && status == 0);
    marks.markSurvivors(reader.position(), input.length(), Rule.AFTER_LAST_RECORD);
  }

  private void assign() {
    boolean array = scenario.array() != null;
    if (scenario.exactChars() != null) {
      if (!array || line.length() > 0) {
        splitter.unsplit(Rule.EXACT_NOT_SPLIT);
      }
      for (int i = 1; i < scenario.names().size(); i++) {
        line.addField(line.length(), line.length());
      }
    } else if (array) {
      splitter.intoList();
    } else if (scenario.names().isEmpty()) {
      splitter.unsplit(Rule.REPLY_NOT_SPLIT);
    } else {
      splitter.intoVariables(scenario.names().size());
    }
  }

  private void expand() {
    for (int offset = 0; offset < input.length(); offset++) {
      int b = input.at(offset);
      if (marks.isUnmarked(offset)) {
        line.add(offset, b);
        if (Separators.isSpace(b) && !separators.hasByte(b)) {
          marks.mark(offset, Rule.BLANK_NOT_IN_IFS);
        } else if (b == RecordReader.EMPTY_MARKER && separators.hasByte(RecordReader.MARKER)) {
          marks.meet(Bug.MARKER_BYTES);
        }
      }
    }
    line.endAt(input.length());
    splitter.intoList();
    marks.endRecord(input.length(), 0);
  }

  private void mapfile() {
    new Mapfile(scenario, marks).fill();
    marks.endRecord(input.length(), 0);
  }
}
