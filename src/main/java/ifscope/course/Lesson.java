package ifscope.course;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of the course.
 *
 * @param order lessons are sorted by it
 * @param example null only in the review
 */
public record Lesson(
    String id,
    String title,
    int order,
    String html,
    @Nullable Example example,
    List<Exercise> exercises) {}
