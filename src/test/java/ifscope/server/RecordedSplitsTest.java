package ifscope.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ifscope.split.Shell;
import ifscope.text.Resource;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Results recorded from the real shells, so that some run where no shell is installed. */
class RecordedSplitsTest {
  @TestFactory
  List<DynamicTest> theApiGivesWhatTheShellsGave() {
    List<DynamicTest> tests = new ArrayList<>();
    for (JsonNode recorded : Client.parse(Resource.read("classic-splits.json").toUtf8())) {
      for (var group : recorded.get("results").properties()) {
        for (Shell shell : Shell.values()) {
          if (List.of(group.getKey().split(" ")).contains(shell.id())) {
            ObjectNode request = recorded.get("request").deepCopy();
            tests.add(
                DynamicTest.dynamicTest(
                    shell.id() + ": " + recorded.get("title").asText(),
                    () -> check(request.put("shell", shell.id()), group.getValue())));
          }
        }
      }
    }
    return tests;
  }

  private static void check(JsonNode request, JsonNode expected) {
    JsonNode response = OpenApi.call("/api/split", request.toString(), 200);
    assertThat(response.get("caveat").isNull()).isTrue();
    assertThat(response.get("records")).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      JsonNode record = response.get("records").get(i);
      assertThat(record.get("status")).isEqualTo(expected.get(i).get("status"));
      assertThat(record.get("fields").findValues("value"))
          .containsExactlyElementsOf(expected.get(i).get("values"));
    }
  }
}
