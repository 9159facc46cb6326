package texsynth.benchmark;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import texsynth.io.ImageFiles;

/** TSVQ against exhaustive search: a 128 x 128 RGB sample to 400 x 400. */
final class WeiLevoyBenchmark {
    private WeiLevoyBenchmark() {}

    static void run(Bench bench) throws IOException {
        Bench.print("sample\tsearch\tseconds\thistogram\tstructure\tseam\trepeat");
        for (String name : List.of("tissue-colour", "water-colour", "phase-cells-colour")) {
            ImagePlus whole = ImageFiles.read(bench.data("textures/" + name + ".png"));
            whole.setRoi((whole.getWidth() - 128) / 2, (whole.getHeight() - 128) / 2, 128, 128);
            Path sample = bench.save(name + ".png", whole.crop());
            for (String search : List.of("tsvq", "exhaustive")) {
                Path result = bench.file(name + "-" + search + ".png");
                double seconds = bench.time(
                        search.equals("tsvq") ? 5 : 1,
                        "wei-levoy",
                        sample,
                        result,
                        "width=400",
                        "height=400",
                        "search=" + search);
                Bench.print("%s\t%s\t%.2f\t%s", name, search, seconds, bench.likeness(sample, result));
            }
        }
        for (int threads : new int[] {1, 2, 8}) {
            Path result = bench.file("threads.png");
            double seconds = bench.time(
                    1,
                    "wei-levoy",
                    bench.file("tissue-colour.png"),
                    result,
                    "width=1200",
                    "height=1200",
                    "threads=" + threads);
            Bench.print(
                    "1200 x 1200 on %d threads: %.2f s, file hash %08x",
                    threads, seconds, Arrays.hashCode(Files.readAllBytes(result)));
        }
    }
}
