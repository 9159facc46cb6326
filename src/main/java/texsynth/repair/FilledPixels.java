package texsynth.repair;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import texsynth.grid.Shape;
import texsynth.grid.image.ImageView;

/** What a fill made: its pixels, where each came from, and their values in the image's units. */
public final class FilledPixels {
    /** The source of a pixel that was computed from no one place. */
    public static final int NO_SOURCE = -1;

    /** The source of a pixel that is not invented: its own value was corrected. */
    public static final int CORRECTED = -2;

    /** The filled pixels, by the image's flat indices. */
    public final int[] targets;
    /** The size of the image that the sources lie in: the filled one, or a donor. */
    public final Shape sourceShape;
    /** For each target, the pixel that it copies or most resembles. */
    public final int[] sources;
    /** For each channel, a value for each target; null if they are exact copies of the sources. */
    public final double[][] values;
    /** For each target in a plane of a stack, how many planes further on its source lies; null for 0 throughout. */
    public final int[] planeSteps;

    public FilledPixels(int[] targets, Shape sourceShape, int[] sources, double[][] values) {
        this(targets, sourceShape, sources, values, null);
    }

    private FilledPixels(int[] targets, Shape sourceShape, int[] sources, double[][] values, int[] planeSteps) {
        this.planeSteps = planeSteps;
        this.targets = targets;
        this.sourceShape = sourceShape;
        this.sources = sources;
        this.values = values;
    }

    /** Fills of separate pixels by one method, as one. The first says which image the sources lie in. */
    public static FilledPixels join(List<FilledPixels> parts) {
        FilledPixels first = parts.get(0);
        if (parts.size() == 1) {
            return first;
        }
        double[][] values = first.values == null ? null : new double[first.values.length][];
        if (values != null) {
            Arrays.setAll(
                    values,
                    c -> parts.stream()
                            .flatMapToDouble(part -> Arrays.stream(part.values[c]))
                            .toArray());
        }
        return new FilledPixels(
                parts.stream().flatMapToInt(part -> Arrays.stream(part.targets)).toArray(),
                first.sourceShape,
                parts.stream().flatMapToInt(part -> Arrays.stream(part.sources)).toArray(),
                values,
                parts.stream().allMatch(part -> part.planeSteps == null)
                        ? null
                        : parts.stream()
                                .flatMapToInt(part -> Arrays.stream(
                                        part.planeSteps == null ? new int[part.targets.length] : part.planeSteps))
                                .toArray());
    }

    /** The same fill of a plane, with sources that lie these many planes further on. It must have values. */
    public FilledPixels fromPlanes(int[] steps) {
        return new FilledPixels(targets, sourceShape, sources, values, steps);
    }

    /** The same fill, with the values of copies read from the image that was filled. */
    public FilledPixels withValues(ImageView image) {
        double[][] all = new double[image.channels()][];
        Arrays.setAll(all, c -> values(c, image));
        return new FilledPixels(targets, sourceShape, sources, all, planeSteps);
    }

    /** One channel's values, in the order of the targets. Copies are read from the image that was filled. */
    public double[] values(int channel, ImageView image) {
        return values != null ? values[channel] : image.read(channel, sources);
    }

    /** The same fill, with its target and source pixels renamed. Sources in other planes must get a stack's names. */
    public FilledPixels moved(IntUnaryOperator renameTarget, Shape newSourceShape, IntUnaryOperator renameSource) {
        int[] renamed = new int[sources.length];
        for (int i = 0; i < renamed.length; i++) {
            int across = planeSteps == null ? 0 : planeSteps[i] * sourceShape.count();
            renamed[i] = sources[i] < 0 ? sources[i] : renameSource.applyAsInt(sources[i]) + across;
        }
        return new FilledPixels(Arrays.stream(targets).map(renameTarget).toArray(), newSourceShape, renamed, values);
    }
}
