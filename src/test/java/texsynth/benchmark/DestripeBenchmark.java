package texsynth.benchmark;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.imglib2.view.Views;
import texsynth.Fixtures;
import texsynth.Processes;
import texsynth.Scratched;
import texsynth.bridge.Planes;
import texsynth.io.ImageFiles;

/** Remove Scratches and Stripes: on real scratches beside two published methods, on stripes, and on a large image. */
final class DestripeBenchmark {
    private DestripeBenchmark() {}

    static void run(Bench bench) throws IOException {
        bench.script("scratches", "cases", bench.work());
        double seconds = bench.time(3, "destripe", bench.file("input"), bench.file("out/destripe"));
        Bench.print("destripe\t%.1f s for all", seconds);
        System.out.print(bench.script("scratches", "peers", bench.work()));
        System.out.print(bench.script("scratches", "score", bench.work()));
        for (String name : List.of("drifting-bars", "sinogram")) {
            report(bench, bench.data("reported/" + name + ".tif"), bench.data("reported/" + name + "-truth.tif"));
        }
        try (Stream<Path> micrographs = Files.list(bench.data("micrographs"))) {
            micrographs.sorted().forEach(truth -> report(bench, withRowGain(bench, truth), truth));
        }
        large(bench);
    }

    private static Path withRowGain(Bench bench, Path truth) {
        ImagePlus image = ImageFiles.read(truth);
        for (int c = 0; c < Planes.all(image).channels().count(); c++) {
            Random random = new Random(1);
            for (int y = 0; y < image.getHeight(); y++) {
                double gain = 1 + 0.08 * random.nextGaussian();
                Views.hyperSlice(Planes.all(image).channels().channel(c), 1, y).forEach(pixel -> pixel.mul(gain));
            }
        }
        return bench.save("rows-" + truth.getFileName(), image);
    }

    private static void report(Bench bench, Path input, Path truth) {
        bench.time(1, "destripe", input, bench.file("result.tif"));
        double left = error(bench.file("result.tif"), truth) / error(input, truth);
        Bench.print("%s\t%.2f of the error is left", input.getFileName(), left);
    }

    private static double error(Path file, Path truth) {
        double[] made = values(file);
        double[] right = values(truth);
        double sum = 0;
        for (int i = 0; i < made.length; i++) {
            sum += Math.pow(made[i] - right[i], 2);
        }
        return Math.sqrt(sum);
    }

    private static double[] values(Path file) {
        var channels = Planes.all(ImageFiles.read(file)).channels();
        return java.util.stream.IntStream.range(0, channels.count())
                .mapToObj(c -> Fixtures.values(channels.channel(c)))
                .flatMapToDouble(java.util.Arrays::stream)
                .toArray();
    }

    private static void large(Bench bench) {
        for (int[] size : new int[][] {{1900, 1264}, {6000, 4000}}) {
            float[] values = Scratched.specimen(size[0], size[1], 1)
                    .plus(6, Scratched.lines(25, 3, 2))
                    .values();
            Path input = bench.save(
                    "large.tif", new ImagePlus("", new FloatProcessor(size[0], size[1], values).convertToShort(false)));
            List<String> command = new java.util.ArrayList<>(Processes.texsynth(
                    "destripe", "input=" + input, "output=" + bench.file("result.tif"), "overwrite"));
            command.add(1, "-Xmx320m");
            Bench.print("%d x %d, 16-bit, in 320 MB\t%.1f s", size[0], size[1], Processes.seconds(1, command));
        }
    }
}
