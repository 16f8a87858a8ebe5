package ifscope.course;

import ifscope.text.Bytes;
import ifscope.text.Resource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The lessons, in order. */
public record Course(List<Lesson> lessons) {
  public static Course builtIn() {
    List<String> ids =
        Resource.read("web/lessons/index.txt")
            .toUtf8()
            .lines()
            .filter(id -> !id.isBlank())
            .toList();
    return new Course(
        ids.stream()
            .map(id -> "web/lessons/" + id + ".md")
            .map(path -> LessonReader.read(path, Resource.read(path)))
            .toList());
  }

  /**
   * This course, with each {@code .md} file of a directory added.
   *
   * @throws BrokenFile if one cannot be used
   */
  public Course with(Path directory) throws IOException {
    List<Lesson> all = new ArrayList<>(lessons);
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.filter(Course::isLessonFile).sorted().toList()) {
        Lesson lesson = LessonReader.read(file.toString(), Bytes.copyOf(Files.readAllBytes(file)));
        if (all.stream().anyMatch(other -> other.id().equals(lesson.id()))) {
          throw new BrokenFile(
              file.toString(),
              1,
              "there is a lesson called " + lesson.id() + " already; rename the file.");
        }
        all.add(lesson);
      }
    }
    all.sort(Comparator.comparingInt(Lesson::order));
    return new Course(all);
  }

  // Editors and macOS leave hidden files with the same ending.
  private static boolean isLessonFile(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".md")
        && !name.startsWith(".")
        && !name.equals("readme.md")
        && Files.isRegularFile(file);
  }

  public Optional<Lesson> find(String id) {
    return lessons.stream().filter(lesson -> lesson.id().equals(id)).findFirst();
  }
}
