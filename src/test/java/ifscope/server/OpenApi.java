package ifscope.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;

/** Calls the API, and holds each response to the OpenAPI document that the server publishes. */
final class OpenApi {
  static final JsonNode DOCUMENT = Client.parse(Client.shared().get("/api/openapi.json").body());

  private static final Map<JsonNode, Schema> SCHEMAS = new HashMap<>();

  private OpenApi() {}

  static JsonNode call(String path, String request, int status) {
    HttpResponse<String> response = Client.shared().post(path, request);
    assertThat(response.statusCode()).as(response::body).isEqualTo(status);
    JsonNode operation = DOCUMENT.get("paths").get(path).get("post");
    String type = response.headers().firstValue("Content-Type").orElseThrow();
    JsonNode body = Client.parse(response.body());
    check(operation.at("/responses/" + status + "/content").get(type).get("schema"), body);
    if (status == 200) {
      check(operation.at("/requestBody/content/application~1json/schema"), Client.parse(request));
    }
    return body;
  }

  private static void check(JsonNode reference, JsonNode value) {
    assertThat(SCHEMAS.computeIfAbsent(reference, OpenApi::schema).validate(value)).isEmpty();
  }

  private static Schema schema(JsonNode reference) {
    ObjectNode root = reference.deepCopy();
    root.set("$defs", DOCUMENT.at("/components/schemas"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Client.parse(root.toString().replace("#/components/schemas/", "#/$defs/")));
  }
}
