package texsynth.benchmark;

import java.nio.file.Path;
import java.util.List;

/** Whether synthesized stacks keep their objects whole, beside Wei and Levoy's method. */
final class VolumeBenchmark {
    private VolumeBenchmark() {}

    static void run(Bench bench) {
        compare(bench, "z-microct-weave", "volume", "depth=64");
        compare(bench, "t-fluor-migrating-nuclei", "temporal", "frames=64");
    }

    private static void compare(Bench bench, String name, String paper, String length) {
        Path sample = bench.data("volumes/" + name + ".tif");
        for (String way : List.of(paper + " seed=1", "synthesize seed=1", "synthesize seed=2", "synthesize seed=3")) {
            String[] words = way.split(" ");
            Path made = bench.file(name + "-" + words[0] + ".tif");
            double seconds =
                    bench.time(1, words[0], sample, made, "width=160", "height=160", length, words[1], "-Xmx2g");
            Bench.print(
                    "%s, %s: %.1f s%n%s%s",
                    name, way, seconds, bench.script("solids", sample, made), bench.likeness(sample, made));
        }
    }
}
