package texsynth.benchmark;

import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.Fixtures;
import texsynth.io.ImageFiles;
import texsynth.ops.Channels;
import texsynth.ops.MorphologicalSettings;
import texsynth.ops.SearchSettings;
import texsynth.ops.SynthesisSettings;
import texsynth.ops.Textures;
import texsynth.ops.WeiLevoySettings;

/** How many outlines survive, as {@link WholeObjects}, with the paper's changes switched on one by one. */
final class MorphologicalBenchmark {
    private static final List<String> SAMPLES = List.of("gravel", "nuts", "plant-cells", "foam-bubbles");
    private static final int SIZE = 256;

    private MorphologicalBenchmark() {}

    static void run(Bench bench) {
        int seeds = Integer.getInteger("seeds", 1);
        List<ImageProcessor> samples = SAMPLES.stream()
                .map(name -> ImageFiles.read(bench.data("textures/" + name + "-grey.png"))
                        .getProcessor())
                .toList();
        Bench.print("Percent of the area in whole objects\t%s", String.join("\t", SAMPLES));
        row("sample", samples, (sample, measure) -> measure.percent(sample));
        methods()
                .forEach((name, settings) -> row(
                        name,
                        samples,
                        (sample, measure) -> IntStream.rangeClosed(1, seeds)
                                .mapToDouble(seed -> measure.percent(synthesize(sample, settings.seed(seed))))
                                .average()
                                .orElseThrow()));
    }

    private static Map<String, SynthesisSettings<?>> methods() {
        SearchSettings alone = SearchSettings.tsvq().coherence(false);
        Map<String, SynthesisSettings<?>> methods = new LinkedHashMap<>();
        methods.put(
                "wei-levoy coherence=false equalize=false",
                new WeiLevoySettings().equalize(false).search(alone));
        methods.put(
                "morphological coherence=false equalize=false",
                new MorphologicalSettings().equalize(false).search(alone));
        methods.put("wei-levoy", new WeiLevoySettings());
        // The control: this method's neighborhoods are wider at the coarse levels, whatever is switched on.
        methods.put(
                "all three off",
                new MorphologicalSettings().morphology(false).nonCausal(false).weighting(false));
        methods.put("weighting", new MorphologicalSettings().morphology(false).nonCausal(false));
        methods.put("weighting, non-causal", new MorphologicalSettings().morphology(false));
        methods.put("morphological", new MorphologicalSettings());
        return methods;
    }

    private static void row(
            String label, List<ImageProcessor> samples, ToDoubleBiFunction<ImageProcessor, WholeObjects> score) {
        Object[] cells = new Object[samples.size()];
        for (int i = 0; i < cells.length; i++) {
            WholeObjects measure =
                    new WholeObjects(samples.get(i), SAMPLES.get(i).equals("plant-cells"));
            cells[i] = score.applyAsDouble(samples.get(i), measure);
        }
        Bench.print(label + "\t%.1f".repeat(cells.length), cells);
    }

    private static ImageProcessor synthesize(ImageProcessor sample, SynthesisSettings<?> settings) {
        float[] pixels = (float[]) sample.convertToFloat().getPixels();
        Channels<FloatType> channels = Channels.of(ArrayImgs.floats(pixels, sample.getWidth(), sample.getHeight()));
        return new FloatProcessor(
                SIZE,
                SIZE,
                Fixtures.values(
                        Textures.synthesize(channels, settings.size(SIZE, SIZE)).image()));
    }
}
