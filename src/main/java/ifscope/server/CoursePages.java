package ifscope.server;

import ifscope.course.Course;
import ifscope.course.Exercise;
import ifscope.course.Lesson;
import ifscope.course.Review;
import ifscope.split.Refusal;
import ifscope.wire.Link;
import ifscope.wire.Query;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** {@code /learn} and its lessons. Progress is the browser's business; nothing is kept here. */
record CoursePages(Course course) {
  void index(Context ctx) {
    ctx.render("learn", Map.of("lessons", course.lessons(), "reviewSize", Review.EXERCISES));
  }

  void lesson(Context ctx) {
    render(ctx, seed(ctx), null);
  }

  /** Judges one exercise. htmx gets the feedback, and a plain form the whole page. */
  void check(Context ctx) {
    Query form = FormBody.read(ctx);
    int seed = Objects.requireNonNullElse(form.count("seed"), 0);
    List<Exercise> exercises = find(ctx, seed).exercises();
    int number = Objects.requireNonNullElse(form.count("exercise"), 0);
    if (number < 1 || number > exercises.size()) {
      throw Refusal.invalid("exercise", "this lesson has no such exercise; reload the page.");
    }
    ExerciseView view = ExerciseView.of(number, new Answer(exercises.get(number - 1), form), true);
    if (ctx.header("HX-Request") != null) {
      ctx.render("feedback", Map.of("view", view));
    } else {
      render(ctx, seed, view);
    }
  }

  private void render(Context ctx, int seed, @Nullable ExerciseView answered) {
    Lesson lesson = find(ctx, seed);
    List<ExerciseView> views = new ArrayList<>();
    for (Exercise exercise : lesson.exercises()) {
      int number = views.size() + 1;
      views.add(
          answered != null && answered.number() == number
              ? answered
              : ExerciseView.of(number, Answer.blank(exercise), false));
    }
    int index = course.lessons().indexOf(lesson);
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "lesson",
                lesson,
                "views",
                views,
                "seed",
                seed,
                "number",
                index + 1,
                "count",
                course.lessons().size()));
    if (lesson.example() != null) {
      model.put("example", ExampleView.of(lesson.example(), new BitSet()));
    }
    if (index >= 0 && index + 1 < course.lessons().size()) {
      model.put("next", course.lessons().get(index + 1));
    }
    ctx.render("lesson", model);
  }

  private Lesson find(Context ctx, int seed) {
    String id = ctx.pathParam("id");
    return id.equals(Review.ID)
        ? Review.generate(seed)
        : course.find(id).orElseThrow(NotFoundResponse::new);
  }

  private static int seed(Context ctx) {
    Integer seed = Link.read(ctx.queryString()).count("seed");
    return seed != null ? seed : ThreadLocalRandom.current().nextInt(1_000_000);
  }
}
