package texsynth.benchmark;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import texsynth.grid.Edge;
import texsynth.io.ImageFiles;

/** How a repair's time and memory follow the defect and the image. */
final class ScalingBenchmark {
    private ScalingBenchmark() {}

    static void run(Bench bench) {
        ImageProcessor tile = ImageFiles.read(bench.data("micrographs/sem-superalloy-etched.tif"))
                .getProcessor()
                .convertToShort(false);
        Roi scratch = new Line(100, 150, 900, 820);
        scratch.setStrokeWidth(8);
        Roi diagonal = new Line(100, 150, 10100, 10000);
        diagonal.setStrokeWidth(8);
        Consumer<ImageProcessor> hotPixels =
                mask -> new Random(1).ints(5000, 0, mask.getPixelCount()).forEach(i -> mask.set(i, 255));
        Consumer<ImageProcessor> halfAtRandom = mask -> {
            Random random = new Random(1);
            IntStream.range(0, mask.getPixelCount()).forEach(i -> mask.set(i, random.nextInt(2)));
        };
        measure(bench, tile, 1024, "one scratch", "-Xmx1500m", mask -> mask.fill(Roi.convertLineToArea(scratch)));
        measure(bench, tile, 10240, "the same scratch", "-Xmx1500m", mask -> mask.fill(Roi.convertLineToArea(scratch)));
        measure(
                bench,
                tile,
                10240,
                "a scratch from corner to corner",
                "-Xmx1500m",
                mask -> mask.fill(Roi.convertLineToArea(diagonal)));
        measure(bench, tile, 2048, "5000 hot pixels", "-Xmx2g", hotPixels);
        for (int diameter : new int[] {32, 101, 320, 1012}) {
            measure(
                    bench,
                    tile,
                    2048,
                    "a blot " + diameter + " across",
                    "-Xmx2g",
                    mask -> mask.fill(new OvalRoi(500, 500, diameter, diameter)));
        }
        measure(bench, tile, 2048, "the left half", "-Xmx2g", mask -> mask.fill(new Roi(0, 0, 1024, 2048)));
        measure(bench, tile, 2048, "half of the pixels at random", "-Xmx2g", halfAtRandom);
    }

    private static void measure(
            Bench bench, ImageProcessor tile, int side, String defect, String heap, Consumer<ImageProcessor> draw) {
        ImageProcessor image = new ShortProcessor(side, side);
        for (int i = 0; i < side * side; i++) {
            image.set(
                    i,
                    tile.get(
                            Edge.MIRROR.apply(i % side, tile.getWidth()),
                            Edge.MIRROR.apply(i / side, tile.getHeight())));
        }
        ImageProcessor mask = new ByteProcessor(side, side);
        mask.setValue(255);
        draw.accept(mask);
        Path input = bench.save("input.tif", new ImagePlus("", image));
        String option = "mask=" + bench.save("mask.tif", new ImagePlus("", mask));
        double seconds = bench.time(1, "repair", input, bench.file(defect + ".tif"), option, heap);
        Bench.print("%d x %<d\t%s\t%s\t%.2f s", side, defect, heap, seconds);
    }
}
