package texsynth.detect.marks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import texsynth.grid.image.PixelSet;
import texsynth.run.Job;

/**
 * Widens marks on a shadow, layer by layer. A hand misses a shadow's edge over long stretches, while a dark object of
 * the specimen that touches the shadow makes a short bulge.
 */
public final class ShadowFit {
    /** In pixels along the outline. Around a small mark, a share of the outline is enough. */
    private static final int SHORTEST_STRETCH = 48;

    private static final double LEAST_SHARE = 0.3;

    /** How far the edge of a stretch may stray from the marks' own course, in pixels. */
    private static final int RAGGED = 1;

    private ShadowFit() {}

    /** The marks, and those of the {@link MarkFit fitted} pixels that lie in long stretches around them. */
    public static PixelSet of(PixelSet marks, PixelSet fitted, Job job) {
        PixelSet widened = marks;
        PixelSet inner = marks;
        for (int distance = 1; distance <= MarkedArea.REACH; distance++) {
            job.checkCancelled();
            PixelSet outer = marks.dilated(distance);
            PixelSet layer = outer.minus(inner);
            PixelSet stretches = longStretches(layer, layer.intersection(fitted));
            if (stretches.isEmpty()) {
                break;
            }
            widened = widened.union(stretches);
            inner = outer;
        }
        return widened.union(fitted.intersection(widened.minus(marks).dilated(RAGGED)));
    }

    private static PixelSet longStretches(PixelSet layer, PixelSet taken) {
        Map<Integer, Integer> outlineLengths = new HashMap<>();
        for (int[] outline : layer.clusters(1)) {
            Arrays.stream(outline).forEach(pixel -> outlineLengths.put(pixel, outline.length));
        }
        return PixelSet.of(
                layer.shape,
                taken.clusters(1).stream()
                        .filter(run ->
                                run.length >= Math.min(SHORTEST_STRETCH, LEAST_SHARE * outlineLengths.get(run[0])))
                        .flatMapToInt(Arrays::stream));
    }
}
