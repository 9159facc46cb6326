package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import texsynth.grid.Box;
import texsynth.grid.image.Excerpt;
import texsynth.run.Job;
import texsynth.run.Refusal;
import texsynth.synthesis.Synthesizer;
import texsynth.synthesis.optimization.GuidedSynthesis;

/** Numbers the values, or colors, of a guide and its target alike. */
final class GuideLabels {
    /** Each is a channel to compare. */
    private static final int MOST = 12;

    private final Map<List<Double>, Integer> numbers = new HashMap<>();

    private GuideLabels() {}

    /** @param sample the part of the image that is learned from */
    static Synthesizer synthesizer(Channels<?> guide, Channels<?> target, Excerpt sample, Job job) {
        if (!guide.shape().equals(sample.box.whole)) {
            throw new Refusal(
                    "The guide is " + guide.shape() + " pixels, but the sample is " + sample.box.whole,
                    "Give a label image of the sample's size");
        }
        if (guide.count() != target.count()) {
            throw new Refusal("The guide and the target have different channels", "Give both the same type");
        }
        GuideLabels labels = new GuideLabels();
        int[] given = labels.of(guide, sample.box, job);
        int[] wanted = labels.of(target, Box.all(target.shape()), job);
        BitSet missing = new BitSet();
        Arrays.stream(wanted).forEach(missing::set);
        Arrays.stream(sample.sample.usable.pixels()).forEach(pixel -> missing.clear(given[pixel]));
        labels.numbers.forEach((value, number) -> {
            if (number == missing.nextSetBit(0)) {
                throw new Refusal(
                        "The target has the label "
                                + value.toString().replace(".0,", ",").replace(".0]", "]")
                                + ", which the guide has nowhere on the sample",
                        "Use only the guide's values, and resize labels without interpolation");
            }
        });
        return new GuidedSynthesis(given, wanted, labels.numbers.size());
    }

    private int[] of(Channels<?> image, Box box, Job job) {
        double[][] values = new double[image.count()][];
        Arrays.setAll(values, c -> image.view().read(c, box, job));
        int[] labels = new int[box.shape.count()];
        for (int pixel = 0; pixel < labels.length; pixel++) {
            List<Double> value = new ArrayList<>(values.length);
            for (double[] channel : values) {
                value.add(channel[pixel]);
            }
            labels[pixel] = numbers.computeIfAbsent(value, any -> numbers.size());
            if (numbers.size() > MOST) {
                throw new Refusal(
                        "The guide and the target have over " + MOST + " different values",
                        "Give each kind of region one value, not each object, and resize without interpolation");
            }
        }
        return labels;
    }
}
