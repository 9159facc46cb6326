package texsynth.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.Fixtures;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.io.ImageFiles;
import texsynth.ops.Accuracy;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Repairs;
import texsynth.ops.Result;
import texsynth.run.Job;

/** How well the check and the uncertainty foretell the real error. */
final class TrustBenchmark {
    private TrustBenchmark() {}

    static void trust(Bench bench) {
        bench.yardstick("cases", bench.work());
        for (RepairSettings.Fill fill :
                new RepairSettings.Fill[] {RepairSettings.Fill.TEXTURE, RepairSettings.Fill.ESTIMATE}) {
            double[][] rows = Arrays.stream(
                            bench.file("truth").toFile().list((folder, name) -> name.startsWith("hairline")))
                    .map(name -> measure(bench, name, new RepairSettings().fill(fill)))
                    .toArray(double[][]::new);
            double[] misses =
                    Arrays.stream(rows).mapToDouble(row -> row[0]).sorted().toArray();
            java.util.DoubleSummaryStatistics held =
                    Arrays.stream(rows).mapToDouble(row -> 100 * row[1]).summaryStatistics();
            Bench.print(
                    "%s: psnr is foretold within %.2f dB (median), %.2f (worst); the interval holds "
                            + "%.1f%% (%.1f to %.1f)",
                    fill,
                    misses[misses.length / 2],
                    misses[misses.length - 1],
                    held.getAverage(),
                    held.getMin(),
                    held.getMax());
        }
    }

    /** The miss of the foretold psnr, and the share of values within the 90% interval. */
    private static double[] measure(Bench bench, String name, RepairSettings settings) {
        Channels<FloatType> input =
                Planes.all(ImageFiles.read(bench.file("input/" + name))).channels();
        Channels<FloatType> truth =
                Planes.all(ImageFiles.read(bench.file("truth/" + name))).channels();
        Region mask = Regions.ofMask(ImageFiles.read(bench.file("mask/" + name)), 0);
        Accuracy accuracy = Accuracy.of(input, mask, settings, 4, Job.unwatched());
        Result<FloatType> made = Repairs.fill(input, mask, settings);
        RandomAccessibleInterval<FloatType> filled = made.image();
        Img<FloatType> expected = ArrayImgs.floats(filled.dimensionsAsLongArray());
        accuracy.writeExpectedErrors(List.of(made), Channels.of(expected, 2), Job.unwatched());
        double[] sums = new double[2];
        mask.forEach(p -> IntStream.range(0, truth.count()).forEach(c -> {
            double error = filled.getAt(p[0], p[1], c).get()
                    - truth.channel(c).getAt(p).get();
            sums[0] += error * error / mask.size() / truth.count();
            sums[1] += Math.abs(error) <= 1.645 * expected.getAt(p[0], p[1], c).get()
                    ? 1.0 / mask.size() / truth.count()
                    : 0;
        }));
        double[] sorted = IntStream.range(0, truth.count())
                .mapToObj(c -> Fixtures.values(truth.channel(c)))
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        double peak = sorted[sorted.length - 1 - sorted.length / 1000] - sorted[sorted.length / 1000];
        return new double[] {Math.abs(accuracy.psnr() - 10 * Math.log10(peak * peak / sums[0])), sums[1]};
    }
}
