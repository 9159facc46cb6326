package texsynth.benchmark;

import java.util.List;

/** Both fills on the yardstick's cases, beside G'MIC. */
final class RepairBenchmark {
    private RepairBenchmark() {}

    static void run(Bench bench) {
        bench.yardstick("cases", bench.work());
        for (String fill : List.of("texture", "estimate")) {
            double seconds = bench.time(
                    3,
                    "repair",
                    bench.file("input"),
                    bench.file("out/" + fill),
                    "mask=" + bench.file("mask"),
                    "fill=" + fill);
            Bench.print("%s\t%.1f s", fill, seconds);
        }
        System.out.print(bench.yardstick("peers", bench.work(), "gmic-matchpatch"));
        System.out.print(bench.yardstick("score", bench.work()));
    }
}
