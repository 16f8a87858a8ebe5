package ifscope.bench;

import static java.util.stream.Collectors.joining;

import ifscope.oracle.Scratch;
import ifscope.server.Client;
import ifscope.text.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Requests a second under wrk, each against {@code /healthz} on the same server. */
final class HttpRates {
  private static final String LINE = "ann:x:1000:1000:Ann Lee,,,:/home/ann:/bin/bash";
  private static final String NAMES = "name password uid gid comment home shell";
  private static final Pattern RATE = Pattern.compile("Requests/sec:\\s*([\\d.]+)");
  private static final int ROUNDS = 3;

  private record Target(String title, String path, String lua) {}

  private HttpRates() {}

  static void print(LiveServer server) throws IOException {
    List<Target> targets =
        List.of(
            new Target("/healthz", "/healthz", ""),
            new Target(
                "POST /api/split", "/api/split", post("application/json", json(LINE, ":", NAMES))),
            new Target("live update", "/", update(LINE, "colon", NAMES)),
            new Target(
                "POST /api/split, with a finding",
                "/api/split",
                post("application/json", json("lamp\t\t12", "\t", "item colour price"))),
            new Target(
                "live update, with a finding",
                "/",
                update("lamp\t\t12", "tab", "item colour price")));
    Map<Target, Double> best = new LinkedHashMap<>();
    // With one connection, the JIT compiler gets a core to itself.
    for (Target target : targets) {
      rate(server, target, 1, 10);
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (Target target : targets) {
        best.merge(target, rate(server, target, 16, 4), Math::max);
      }
    }
    best.forEach(
        (target, rate) ->
            System.out.printf(
                "%s: %.0f a second, %.1f%% of /healthz%n",
                target.title(), rate, 100 * rate / best.get(targets.get(0))));
  }

  private static String json(String line, String ifs, String names) {
    return Client.JSON
        .valueToTree(
            Map.of("input", line + "\n", "ifs", ifs, "raw", true, "names", names.split(" ")))
        .toString();
  }

  /** What the page sends on an edit. */
  private static String update(String line, String preset, String names) {
    String fields =
        "writtenWithEscapes=false|input=%s|finalNewline=1|lineEnd=lf|ifsPreset=%s|ifs=|shell=bash|command=read|readInto=names|expandInto=set|names=%s|array=parts|forName=word|raw=1|delimiter=|maxChars=|exactChars=|source=bytes|locale=utf-8"
            .formatted(line, preset, names);
    String parts =
        Arrays.stream(fields.split("\\|"))
            .map(field -> field.split("=", 2))
            .map(
                field ->
                    "--cut\r\nContent-Disposition: form-data; name=\""
                        + field[0]
                        + "\"\r\n\r\n"
                        + field[1]
                        + "\r\n")
            .collect(joining());
    return post("multipart/form-data; boundary=cut", parts + "--cut--\r\n")
        + "wrk.headers['HX-Request'] = 'true'\n";
  }

  private static String post(String type, String body) {
    String escaped = body.chars().mapToObj("\\%03d"::formatted).collect(joining());
    return "wrk.method = 'POST'\nwrk.headers['Content-Type'] = '"
        + type
        + "'\nwrk.body = '"
        + escaped
        + "'\n";
  }

  private static double rate(LiveServer server, Target target, int connections, int seconds)
      throws IOException {
    try (Scratch scratch = new Scratch()) {
      String script = scratch.write("request.lua", Bytes.utf8(target.lua())).toString();
      String report =
          LiveServer.output(
              "wrk",
              "-t1",
              "-c" + connections,
              "-d" + seconds + "s",
              "-s",
              script,
              server.client().address() + target.path());
      Matcher rate = RATE.matcher(report);
      if (report.contains("Non-2xx") || !rate.find()) {
        throw new IllegalStateException(report);
      }
      return Double.parseDouble(rate.group(1));
    }
  }
}
