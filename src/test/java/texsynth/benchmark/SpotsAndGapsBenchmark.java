package texsynth.benchmark;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import texsynth.Fixtures;
import texsynth.bridge.Planes;
import texsynth.detect.Drawn;
import texsynth.detect.spots.GeneratedDust;
import texsynth.grid.Shape;
import texsynth.io.ImageFiles;
import texsynth.ops.Channels;
import texsynth.ops.DetectSettings;
import texsynth.ops.DetectSettings.Kind;
import texsynth.ops.Detection;
import texsynth.ops.Region;
import texsynth.run.Rng;

/** The detectors of spots, gaps and fixed defects: what they mark in clean images, and what they find. */
final class SpotsAndGapsBenchmark {
    private static final int GRAINS = 12;
    private static final int BAD_PIXELS = 40;

    private SpotsAndGapsBenchmark() {}

    static void run(Bench bench) throws IOException {
        Bench.print("image\tclean: %% spots\t%% gaps\trecall: dust\thot\tdead\ttile\tcorner\tseams");
        double[][] rows = files(bench, "micrographs").stream()
                .map(SpotsAndGapsBenchmark::measure)
                .toArray(double[][]::new);
        print(
                "mean",
                IntStream.range(0, rows[0].length)
                        .mapToDouble(i -> Arrays.stream(rows)
                                .mapToDouble(row -> row[i])
                                .average()
                                .orElseThrow())
                        .toArray());
        Bench.print("stack\tclean: %% gaps\t%% fixed");
        for (Path file : files(bench, "volumes")) {
            Planes planes = Planes.all(ImageFiles.read(file));
            if (planes.count() > 1) {
                print(
                        file.getFileName(),
                        percent(planes.channels(), Kind.GAPS),
                        percent(planes.channels(), Kind.FIXED));
            }
        }
        Bench.print("repair\trms before\tafter");
        repair(bench, "dust-on-glass", "spots");
        repair(bench, "hot-and-dead-pixels", "spots");
        repair(bench, "dropped-frames", "gaps");
        repair(bench, "tile-gaps", "gaps");
    }

    private static List<Path> files(Bench bench, String folder) throws IOException {
        try (Stream<Path> files = Files.list(bench.data(folder))) {
            return files.sorted().toList();
        }
    }

    private static double percent(Channels<?> image, Kind kind) {
        return 100
                * Detection.findInStack(image, new DetectSettings().kind(kind)).share();
    }

    private static double[] measure(Path file) {
        ImagePlus image = ImageFiles.read(file);
        Channels<?> clean = Planes.all(image).channels();
        Shape shape = new Shape(image.getWidth(), image.getHeight());
        double[][] dusty = valuesOf(image);
        double brightest =
                Arrays.stream(dusty).flatMapToDouble(Arrays::stream).max().orElseThrow();
        Rng random = new Rng(2);
        List<GeneratedDust.Grain> grains = GeneratedDust.scatter(shape, dusty, GRAINS, random);
        Region dust = find(shape, dusty, Kind.SPOTS);
        Region.Builder scattered = new Region.Builder(shape.dimensions());
        for (int i = 0; i < BAD_PIXELS; i++) {
            scattered.add(random.nextInt(shape.size(0)), random.nextInt(shape.size(1)));
        }
        int tile = shape.size(0) / 4;
        double[] row = {
            percent(clean, Kind.SPOTS),
            percent(clean, Kind.GAPS),
            grains.stream()
                    .mapToInt(grain -> dust.contains((int) Math.round(grain.x()), (int) Math.round(grain.y())) ? 1 : 0)
                    .average()
                    .orElseThrow(),
            recall(image, Kind.SPOTS, brightest, scattered.build()::contains),
            recall(image, Kind.SPOTS, 0, scattered.build()::contains),
            recall(image, Kind.GAPS, brightest, (x, y) -> x / tile == 1 && y / tile == 2),
            recall(image, Kind.GAPS, 0, (x, y) -> x < tile && y < tile),
            recall(image, Kind.GAPS, 0, (x, y) -> x >= tile && x % tile < 5 || y >= tile && y % tile < 5)
        };
        print(file.getFileName(), row);
        return row;
    }

    /** The share that is found of the pixels that were set to a tone. */
    private static double recall(ImagePlus image, Kind kind, double tone, BiPredicate<Integer, Integer> isDamaged) {
        Shape shape = new Shape(image.getWidth(), image.getHeight());
        Region damage = Drawn.region(shape.size(0), shape.size(1), isDamaged);
        double[][] channels = valuesOf(image);
        for (double[] values : channels) {
            damage.forEach(position -> values[shape.index(position)] = tone);
        }
        return (double) find(shape, channels, kind).within(damage).size() / damage.size();
    }

    private static Region find(Shape shape, double[][] channels, Kind kind) {
        return Detection.find(
                Channels.of(Arrays.stream(channels)
                        .map(values -> ArrayImgs.doubles(values, shape.dimensions()))
                        .toList()),
                new DetectSettings().kind(kind));
    }

    /** Each channel, raised so that none of it is negative. */
    private static double[][] valuesOf(ImagePlus image) {
        Channels<?> channels = Planes.all(image).channels();
        List<double[]> all = new ArrayList<>();
        for (int c = 0; c < channels.count(); c++) {
            double[] values = Fixtures.values(channels.channel(c));
            double black = Math.min(0, Arrays.stream(values).min().orElseThrow());
            all.add(Arrays.stream(values).map(value -> value - black).toArray());
        }
        return all.toArray(double[][]::new);
    }

    private static void repair(Bench bench, String name, String kind) {
        Path input = bench.data("reported/" + name + ".tif");
        Path truth = bench.data("reported/" + name + "-truth.tif");
        bench.time(1, "repair", input, bench.file(name + ".tif"), "detect=" + kind);
        print(name + " detect=" + kind, rms(input, truth), rms(bench.file(name + ".tif"), truth));
    }

    private static double rms(Path file, Path truth) {
        double[] one = Arrays.stream(valuesOf(ImageFiles.read(file)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] other = Arrays.stream(valuesOf(ImageFiles.read(truth)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return Math.sqrt(IntStream.range(0, one.length)
                .mapToDouble(i -> Math.pow(one[i] - other[i], 2))
                .average()
                .orElseThrow());
    }

    private static void print(Object name, double... values) {
        Bench.print(
                name + "\t%.3f".repeat(values.length),
                Arrays.stream(values).boxed().toArray());
    }
}
