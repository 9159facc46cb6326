package texsynth.repair.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.image.ImageView;
import texsynth.run.Job;

/** Numbers the distinct values, or colors, of images from 0, in the order in which they are met. */
final class Legend {
    /** The number of a pixel whose value is not known. */
    static final int UNKNOWN = -1;

    private final Map<List<Double>, Integer> numbers = new HashMap<>();
    private final List<List<Double>> colors = new ArrayList<>();

    /** The number of each pixel of a box that is usable, and finite in all channels. */
    int[] read(ImageView plane, Box box, Mask usable, Job job) {
        double[][] values = new double[plane.channels()][];
        Arrays.setAll(values, c -> plane.read(c, box, job));
        int[] labels = new int[box.shape.count()];
        for (int pixel = 0; pixel < labels.length; pixel++) {
            if (!usable.marked[pixel]) {
                labels[pixel] = UNKNOWN;
            } else if (pixel > 0 && usable.marked[pixel - 1] && repeats(values, pixel)) {
                labels[pixel] = labels[pixel - 1];
            } else {
                labels[pixel] = numberOf(values, pixel);
            }
        }
        return labels;
    }

    int size() {
        return colors.size();
    }

    /** For each channel, the values of some labels. */
    double[][] valuesOf(int[] labels, int channels) {
        double[][] values = new double[channels][];
        Arrays.setAll(
                values,
                c -> Arrays.stream(labels)
                        .mapToDouble(label -> colors.get(label).get(c))
                        .toArray());
        return values;
    }

    /** Whether a pixel equals the one before it in every channel. */
    static boolean repeats(double[][] values, int pixel) {
        for (double[] channel : values) {
            if (channel[pixel] != channel[pixel - 1]) {
                return false;
            }
        }
        return true;
    }

    private int numberOf(double[][] values, int pixel) {
        List<Double> color = new ArrayList<>(values.length);
        for (double[] channel : values) {
            if (!Double.isFinite(channel[pixel])) {
                return UNKNOWN;
            }
            color.add(channel[pixel]);
        }
        Integer known = numbers.putIfAbsent(color, colors.size());
        if (known != null) {
            return known;
        }
        colors.add(color);
        return colors.size() - 1;
    }
}
