package texsynth.benchmark;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import texsynth.io.ImageFiles;

/** The paper's two claims: a closer histogram than Wei and Levoy's, and an acceleration of five times or more. */
final class ChoosyBenchmark {
    private ChoosyBenchmark() {}

    static void run(Bench bench) throws IOException {
        Bench.print("case\tseconds\thistogram\tstructure\tseam\trepeat");
        Path textures = bench.data("textures");
        for (String verb : List.of("choosy", "wei-levoy")) {
            Path results = Files.createDirectories(bench.file(verb + "-histograms"));
            double seconds = bench.time(1, verb, textures, results);
            Bench.print("%s, all textures\t%.2f\t%s", verb, seconds, bench.likeness(textures, results));
        }
        ImagePlus whole = ImageFiles.read(bench.data("textures/tissue-colour.png"));
        whole.setRoi(64, 64, 128, 128);
        Path sample = bench.save("choosy-sample.png", whole.crop());
        for (String search : List.of("kdtree", "exhaustive")) {
            Path result = bench.file("choosy-" + search + ".png");
            double seconds = bench.time(1, "choosy", sample, result, "width=128", "height=128", "search=" + search);
            Bench.print("choosy, %s\t%.2f\t%s", search, seconds, bench.likeness(sample, result));
        }
        ImagePlus lattice = ImageFiles.read(bench.data("micrographs/stem-lattice-dopants.tif"));
        for (int corner = 0; corner + 128 <= lattice.getWidth(); corner += 128) {
            lattice.setRoi(corner, corner, 128, 128);
            Path crop = bench.save("lattice-" + corner + ".png", lattice.crop());
            Path result = bench.file("choosy-lattice-" + corner + ".png");
            double seconds = bench.time(1, "choosy", crop, result, "width=200", "height=168");
            Bench.print("choosy, lattice at %d\t%.2f\t%s", corner, seconds, bench.likeness(crop, result));
        }
    }
}
