package texsynth.benchmark;

import java.nio.file.Path;
import java.util.List;

/** The yardstick's shadows, restored and filled. */
final class FillsBenchmark {
    private FillsBenchmark() {}

    static void run(Bench bench) {
        bench.script("marks", "cases", bench.work());
        Path cases = bench.file("shadow");
        for (String fill : List.of("restore", "estimate")) {
            Path out = bench.file("out/" + fill);
            double seconds = bench.time(
                    1, "repair", cases.resolve("input"), out, "mask=" + cases.resolve("mask"), "fill=" + fill);
            Bench.print("%s\t%.1f s", fill, seconds);
            System.out.print(bench.script("marks", "score", cases, out));
        }
    }
}
