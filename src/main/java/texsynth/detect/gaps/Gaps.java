package texsynth.detect.gaps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import texsynth.detect.DetectionStack;
import texsynth.grid.image.ImageView;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/** Finds a stack's {@link LostFrames}, and the {@link BlankTiles} of the others. For one thread. */
public final class Gaps {
    private final DetectionStack stack;
    private final LostFrames frames;
    private final boolean keepsPadding;
    private final double sensitivity;

    /**
     * @param stack must not exclude padding, which looks like a gap to all but this search
     * @param keepsPadding whether strips and slivers along the border are left unmarked
     */
    public Gaps(DetectionStack stack, boolean keepsPadding, double sensitivity, Job job) {
        this.stack = stack;
        this.keepsPadding = keepsPadding;
        this.sensitivity = sensitivity;
        frames = new LostFrames(stack, job);
    }

    /** One set for each of a plane's channels. */
    public List<PixelSet> in(int index, Job job) {
        ImageView plane = stack.plane(index);
        PixelSet excluded = stack.excluded(index);
        int channels = plane.channels();
        List<PixelSet> gaps = new ArrayList<>();
        PixelSet tiles = PixelSet.empty(excluded.shape);
        for (int c = 0; c < channels; c++) {
            if (frames.isLost(index, c)) {
                gaps.add(excluded.complement());
            } else {
                Job part = job.part((double) c / channels, (c + 1.0) / channels);
                boolean mayBePadded = keepsPadding && !frames.isCutShort(index, c);
                gaps.add(BlankTiles.find(plane.select(c), excluded, mayBePadded, sensitivity, part));
                tiles = tiles.union(gaps.get(c));
            }
        }
        // In a channel with a black background, a missing tile shows no outline.
        for (int c = 0; c < channels; c++) {
            gaps.set(c, gaps.get(c).union(flatParts(tiles.minus(gaps.get(c)), plane.select(c))));
        }
        return gaps;
    }

    private static PixelSet flatParts(PixelSet area, ImageView channel) {
        if (area.isEmpty()) {
            return area;
        }
        return PixelSet.of(
                area.shape,
                area.clusters(1).stream()
                        .filter(part -> isFlat(channel.read(0, part)))
                        .flatMapToInt(Arrays::stream));
    }

    private static boolean isFlat(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }
}
