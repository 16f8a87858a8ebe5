package ifscope.course;

import ifscope.split.Scenario;
import ifscope.text.Bytes;

/** A task in a lesson. It holds no expected value: the engine judges. */
public sealed interface Exercise {
  /** What is asked, as HTML. */
  String question();

  /**
   * Say the values before the trace is shown.
   *
   * @param belief a common wrong belief that this tests, as HTML, or empty
   */
  record Predict(String question, String belief, Example given) implements Exercise {}

  /**
   * Change the options of {@code start} until they give what {@code solution} gives, on both
   * inputs.
   */
  record Make(String question, Scenario start, Scenario solution, Bytes unseen)
      implements Exercise {}
}
