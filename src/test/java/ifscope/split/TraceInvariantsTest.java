package ifscope.split;

import static org.assertj.core.api.Assertions.assertThat;

import ifscope.oracle.RandomScenarios;
import ifscope.oracle.RandomScenarios.Mix;
import ifscope.text.Bytes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 20_000)
class TraceInvariantsTest {
  @Provide
  Arbitrary<Scenario> scenarios() {
    return Combinators.combine(
            Arbitraries.longs(), Arbitraries.of(Mix.class), Arbitraries.of(Shell.class))
        .as((seed, mix, shell) -> new RandomScenarios(seed, mix).take(1, shell).get(0));
  }

  @Property
  void spansCoverTheInputInOrder(@ForAll("scenarios") Scenario scenario) {
    Trace trace = Engine.trace(scenario);
    int at = 0;
    for (Span span : trace.spans()) {
      assertThat(span.start()).isEqualTo(at).isLessThan(span.end());
      at = span.end();
    }
    assertThat(at).isEqualTo(trace.input().length());
  }

  @Property
  void keptSpansAreTheValues(@ForAll("scenarios") Scenario scenario) {
    Trace trace = Engine.trace(scenario);
    Map<List<Integer>, Bytes> kept = new HashMap<>();
    for (Span span : trace.spans()) {
      if (span.rule().role() == Role.KEPT) {
        Bytes text = trace.input().slice(span.start(), span.end());
        kept.merge(List.of(span.record(), span.field()), text, Bytes::concat);
      }
    }
    Map<List<Integer>, Bytes> values = new HashMap<>();
    for (int record = 0; record < trace.records().size(); record++) {
      List<Trace.Field> fields = trace.records().get(record).fields();
      for (int field = 0; field < fields.size(); field++) {
        if (!fields.get(field).value().isEmpty()) {
          values.put(List.of(record, field), fields.get(field).value());
        }
      }
    }
    assertThat(kept).isEqualTo(values);
  }

  @Property
  void fieldsLieInOrderInsideTheirRecord(@ForAll("scenarios") Scenario scenario) {
    for (Trace.Call call : Engine.trace(scenario).records()) {
      int at = call.start();
      for (Trace.Field field : call.fields()) {
        assertThat(field.start()).isBetween(at, field.end());
        at = field.end();
      }
      assertThat(at).isLessThanOrEqualTo(call.end());
    }
  }

  @Property
  void rolesFitTheirBytes(@ForAll("scenarios") Scenario scenario) {
    Trace trace = Engine.trace(scenario);
    Separators separators = new Separators(scenario);
    for (Span span : trace.spans()) {
      int first = trace.input().at(span.start());
      switch (span.rule().role()) {
        case DELIMITER, STRIPPED -> assertThat(separators.hasByte(first)).isTrue();
        case TERMINATOR ->
            assertThat(first)
                .isEqualTo(
                    scenario.uses(Option.MAX_CHARS)
                            && scenario.shell().dialect().has(Trait.MAX_CHARS_IGNORES_DELIMITER)
                        ? '\n'
                        : scenario.terminator());
        case ESCAPE -> assertThat(scenario.raw()).isFalse();
        case UNREAD -> assertThat(span.record()).isEqualTo(Span.NONE);
        case KEPT, DROPPED -> {}
      }
    }
  }
}
