package ifscope.oracle;

import ifscope.split.Trace;
import ifscope.text.Bytes;
import java.util.List;

/** What can be seen of one call from inside a shell. */
public record Result(int status, List<Bytes> values) {
  public static List<Result> of(Trace trace) {
    return trace.records().stream()
        .map(
            call ->
                new Result(call.status(), call.fields().stream().map(Trace.Field::value).toList()))
        .toList();
  }

  @Override
  public String toString() {
    return status + values.stream().map(value -> "<" + value + ">").reduce("", String::concat);
  }
}
