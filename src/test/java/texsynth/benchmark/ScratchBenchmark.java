package texsynth.benchmark;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import texsynth.detect.scratches.RealMarks;

/** The scratch detector on real and generated scratches, on clean images, and on large ones. */
final class ScratchBenchmark {
    private ScratchBenchmark() {}

    static void run(Bench bench) throws IOException {
        realMarks(bench);
        Bench.print("Share marked of each clean micrograph, not fitted on");
        shares(bench, "micrographs", true);
        Bench.print("Share marked of the pool, fitted on");
        shares(bench, "pool", false);
        generated(bench);
        Path deep = bench.file("deep");
        bench.script("scratches", "cases", deep);
        bench.time(1, "detect", deep.resolve("input"), deep.resolve("found"));
        Bench.print("Deep real scratches%n%s", bench.script("scratches", "detected", deep, deep.resolve("found")));
        large(bench);
    }

    private static void realMarks(Bench bench) throws IOException {
        Path found = bench.file("marked");
        bench.time(1, "detect", bench.data("marked/images"), found);
        for (boolean fitted : new boolean[] {false, true}) {
            Path part = bench.file(fitted ? "fitted" : "held-out");
            for (String kind : List.of("images", "masks")) {
                Path folder = Files.createDirectories(part.resolve(kind));
                for (String name : names(bench.data("marked/" + kind))) {
                    if (RealMarks.isFitted(name) == fitted) {
                        Path file = bench.data("marked/" + kind).resolve(name);
                        Files.copy(file, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
            Bench.print(
                    "Real marks, %s%n%s", part.getFileName(), bench.script("marks", "found", found, "--marked", part));
        }
    }

    private static void shares(Bench bench, String folder, boolean each) {
        Path found = bench.file(folder);
        bench.time(1, "detect", bench.data(folder), found);
        List<String> names = names(bench.data(folder));
        double sum = 0;
        for (String name : names) {
            ImageProcessor mask = IJ.openImage(found.resolve(name).toString()).getProcessor();
            double percent = 100 - 100.0 * mask.getHistogram()[0] / mask.getPixelCount();
            sum += percent;
            if (each) {
                Bench.print("%s\t%.3f%%", name, percent);
            }
        }
        Bench.print("mean\t%.3f%%%n", sum / names.size());
    }

    private static void generated(Bench bench) {
        bench.yardstick("cases", bench.work());
        double detect = bench.time(3, "detect", bench.file("scuffed"), bench.file("found"));
        double repair = bench.time(
                3, "repair", bench.file("scuffed"), bench.file("repaired"), "mask=" + bench.file("scuffed-mask"));
        Bench.print("Generated scratches");
        System.out.print(bench.yardstick("detected", bench.work(), bench.file("found"), bench.file("micrographs")));
        Bench.print("detection %.1f s, repair %.1f s%n", detect, repair);
    }

    /** Mosaics of the pool, in a small heap. */
    private static void large(Bench bench) {
        List<ImageProcessor> pool = names(bench.data("pool")).stream()
                .map(name -> IJ.openImage(bench.data("pool").resolve(name).toString())
                        .getProcessor())
                .toList();
        int side = pool.get(0).getWidth();
        for (int width : new int[] {3000, 6000}) {
            ImageProcessor mosaic = new ByteProcessor(width, width * 2 / 3);
            for (int y = 0, i = 0; y < mosaic.getHeight(); y += side) {
                for (int x = 0; x < width; x += side) {
                    mosaic.insert(pool.get(i++ % pool.size()), x, y);
                }
            }
            Path input = bench.save("mosaic.tif", new ImagePlus("mosaic", mosaic));
            double seconds = bench.time(1, "detect", input, bench.file("mosaic-found.tif"), "-Xmx512m");
            Bench.print("%d x %d in 512 MB\t%.1f s", width, mosaic.getHeight(), seconds);
        }
    }

    private static List<String> names(Path folder) {
        return Arrays.stream(folder.toFile().list()).sorted().toList();
    }
}
