package texsynth.benchmark;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.Fixtures;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.grid.Edge;
import texsynth.grid.Shape;
import texsynth.io.ImageFiles;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.ops.StackMode;

/** Repair and synthesis of stacks. */
final class StackBenchmark {
    /** As shares of a stack's sides. */
    private static final double[][] BALL_CENTERS = {
        {0.5, 0.5, 0.5}, {0.3, 0.3, 0.55}, {0.7, 0.45, 0.42}, {0.4, 0.72, 0.47}, {0.58, 0.6, 0.58}, {0.28, 0.55, 0.5}
    };

    private StackBenchmark() {}

    static void run(Bench bench) {
        Bench.print("stack\tmean of neighbors\testimate\tgain, in dB, over three planes");
        for (String name :
                List.of("z-confocal-arabidopsis", "z-em-celegans", "z-microct-weave", "t-fluor-migrating-nuclei")) {
            scratch(bench, name);
        }
        balls(bench);
        synthesize(bench, "volume", "z-microct-weave", "depth=64");
        double voxel = synthesize(bench, "temporal", "t-fountain-rgb", "frames=64") / (128 * 128 * 64);
        ImagePlus movie = ImageFiles.read(bench.data("volumes/t-fountain-rgb.tif"));
        Path frame = bench.save("frame.tif", new ImagePlus("", movie.getProcessor()));
        double pixel =
                bench.time(1, "wei-levoy", frame, bench.file("plane.tif"), "width=1024", "height=1024") / (1024 * 1024);
        Bench.print("a voxel costs %.1f microseconds, and a pixel of a result as large %.1f", 1e6 * voxel, 1e6 * pixel);
    }

    /** A ball 16 voxels across, cut from each z-stack in turn at six places. */
    private static void balls(Bench bench) {
        Bench.print("stack\tpsnr in a ball: estimate with stack=slices\testimate\ttexture");
        for (String name :
                List.of("z-confocal-arabidopsis", "z-em-celegans", "z-microct-weave", "zc-hyperstack-nucleus")) {
            Channels<FloatType> stack = Planes.all(ImageFiles.read(bench.data("volumes/" + name + ".tif")))
                    .channels();
            RepairSettings.Fill estimate = RepairSettings.Fill.ESTIMATE;
            Bench.print(
                    "%s\t%.2f\t%.2f\t%.2f",
                    name,
                    psnrInBalls(stack, new RepairSettings().fill(estimate).stack(StackMode.SLICES)),
                    psnrInBalls(stack, new RepairSettings().fill(estimate).stack(StackMode.VOLUME)),
                    psnrInBalls(stack, new RepairSettings().stack(StackMode.VOLUME)));
        }
    }

    /** Against the range of the stack's values. */
    private static double psnrInBalls(Channels<FloatType> stack, RepairSettings settings) {
        DoubleSummaryStatistics range = IntStream.range(0, stack.count())
                .mapToObj(c -> Fixtures.values(stack.channel(c)))
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        double sum = 0;
        for (double[] center : BALL_CENTERS) {
            Region ball = ball(stack.dimensions(), center);
            Channels<FloatType> made = Channels.of(IntStream.range(0, stack.count())
                    .<RandomAccessibleInterval<FloatType>>mapToObj(c -> ArrayImgs.floats(stack.dimensions()))
                    .toList());
            Repairs.fill(stack, ball, settings).writeTo(made);
            double[] squares = {0};
            ball.forEach(p -> IntStream.range(0, stack.count())
                    .forEach(c -> squares[0] += Math.pow(
                            made.channel(c).getAt(p).get()
                                    - stack.channel(c).getAt(p).get(),
                            2)));
            sum += 20
                    * Math.log10(
                            (range.getMax() - range.getMin()) / Math.sqrt(squares[0] / ball.size() / stack.count()));
        }
        return sum / BALL_CENTERS.length;
    }

    private static Region ball(long[] size, double[] center) {
        Region.Builder marks = new Region.Builder(size);
        Shape cube = new Shape(16, 16, 16);
        for (int voxel = 0; voxel < cube.count(); voxel++) {
            int[] at = cube.locate(voxel, new int[3]);
            if (Arrays.stream(at).mapToDouble(along -> Math.pow(along - 7.5, 2)).sum() <= 64) {
                Arrays.setAll(at, axis -> at[axis] - 8 + (int) (center[axis] * size[axis]));
                marks.add(at[0], at[1], at[2]);
            }
        }
        return marks.build();
    }

    private static double synthesize(Bench bench, String verb, String name, String size) {
        Path sample = bench.data("volumes/" + name + ".tif");
        double seconds =
                bench.time(1, verb, sample, bench.file(verb + ".tif"), "width=128", "height=128", size, "-Xmx2g");
        Bench.print("%s\t%s\t%.1f s\t%s", verb, name, seconds, bench.likeness(sample, bench.file(verb + ".tif")));
        return seconds;
    }

    private static void scratch(Bench bench, String name) {
        ImagePlus image = ImageFiles.read(bench.data("volumes/" + name + ".tif"));
        Roi line = new Line(
                0.1 * image.getWidth(), 0.25 * image.getHeight(), 0.9 * image.getWidth(), 0.7 * image.getHeight());
        line.setStrokeWidth(10);
        Channels<FloatType> stack = Planes.all(image).channels();
        RandomAccessibleInterval<FloatType> truth = stack.channel(0);
        double[] decibels = new double[2];
        for (int quarter = 1; quarter <= 3; quarter++) {
            int z = quarter * image.getStackSize() / 4;
            Region.Builder marks = new Region.Builder(stack.dimensions());
            Regions.ofRois(Planes.one(image, z), line).forEach(p -> marks.add(p[0], p[1], z));
            Region scratch = marks.build();
            RandomAccessibleInterval<FloatType> made = Repairs.fill(
                            Channels.of(truth), scratch, new RepairSettings().fill(RepairSettings.Fill.ESTIMATE))
                    .image();
            double[] squares = new double[2];
            scratch.forEach(p -> {
                double mean = (truth.getAt(p[0], p[1], z - 1).get()
                                + truth.getAt(p[0], p[1], z + 1).get())
                        / 2;
                squares[0] += Math.pow(mean - truth.getAt(p).get(), 2) / scratch.size();
                squares[1] += Math.pow(made.getAt(p).get() - truth.getAt(p).get(), 2) / scratch.size();
            });
            Arrays.setAll(decibels, i -> decibels[i] + 10 * Math.log10(squares[i]) / 3);
        }
        Bench.print(
                "%s\trms %.2f\trms %.2f\t%.2f",
                name, Math.pow(10, decibels[0] / 20), Math.pow(10, decibels[1] / 20), decibels[0] - decibels[1]);
    }

    /** A 4 GB movie with dust on every frame, in a 512 MB heap. */
    static void large(Bench bench) throws IOException {
        ImageStack source = ImageFiles.read(bench.data("volumes/t-fluor-migrating-nuclei.tif"))
                .getStack();
        source.setColorModel(null);
        List<ImageProcessor> frames = IntStream.rangeClosed(1, source.getSize())
                .mapToObj(n -> source.getProcessor(n).resize(2048, 2048))
                .toList();
        ImageStack movie = new ImageStack(2048, 2048);
        IntStream.range(0, 513).forEach(t -> movie.addSlice(frames.get(Edge.MIRROR.apply(t, frames.size()))));
        Path input = bench.save("movie.tif", new ImagePlus("", movie));
        Path mask = bench.save("dust.tif", Fixtures.mask(2048, 2048, new OvalRoi(900, 900, 24, 24)));
        double seconds = bench.time(1, "repair", input, bench.file("repaired.tif"), "mask=" + mask, "-Xmx512m");
        Bench.print("%.2f GB in a 512 MB heap: %.0f s", Files.size(bench.file("repaired.tif")) / 1e9, seconds);
        Files.delete(input);
        Files.delete(bench.file("repaired.tif"));
    }
}
