package texsynth.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Repairs from rough strokes and from people's masks, with and without fitting. */
final class MarksBenchmark {
    private MarksBenchmark() {}

    static void run(Bench bench) {
        bench.script("marks", "cases", bench.work());
        Path rough = bench.file("rough");
        Path out = bench.file("out");
        for (String way :
                List.of("mask fit=false", "mask grow=5", "mask fit=true", "exact fit=false", "exact fit=true")) {
            String[] words = way.split(" ");
            double seconds =
                    bench.time(1, "repair", rough.resolve("input"), out, "mask=" + rough.resolve(words[0]), words[1]);
            Bench.print("rough strokes, %s: %.1f s%n%s", way, seconds, bench.script("marks", "score", rough, out));
        }
        for (String way : List.of("fit=false", "grow=4", "fit=true", "fit=true fill=estimate")) {
            String[] options = Stream.concat(Stream.of("mask=" + bench.data("marked/masks")), Stream.of(way.split(" ")))
                    .toArray(String[]::new);
            bench.time(1, "repair", bench.data("marked/images"), bench.file("real"), options);
            Bench.print("real marks, %s%n%s", way, bench.script("marks", "ghost", bench.file("real")));
        }
    }
}
