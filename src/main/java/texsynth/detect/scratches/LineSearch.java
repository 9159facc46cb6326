package texsynth.detect.scratches;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import texsynth.detect.scratches.ridges.Curve;
import texsynth.detect.scratches.ridges.InterpolatedPlane;
import texsynth.detect.scratches.ridges.RidgeCurves;
import texsynth.detect.scratches.ridges.Ridges;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** Finds every line that may be a scratch, at each {@link Scale}, in overlapping tiles of a pyramid. */
final class LineSearch {
    /** The longest side of a tile without its margins, in pixels of its level. */
    static final int TILE = 768;
    /** A line that crosses into a tile's corner is seen for this long beyond it. */
    static final int MARGIN = 64;

    /** Repeated pixels around the image, so that lines near its border have two sides. */
    private static final int PADDING = 4;

    private static final int FEWEST_STEPS = 3;

    private final InterpolatedPlane[] levels = new InterpolatedPlane[Scale.LEVELS];

    private LineSearch(InterpolatedPlane brightness) {
        levels[0] = brightness;
        for (int level = 1; level < levels.length; level++) {
            levels[level] = levels[level - 1].halved();
        }
    }

    /** @param action is called from several threads; on one thread, the lines come in a fixed order */
    static void forEachLine(InterpolatedPlane brightness, Job job, Consumer<TracedLine> action) {
        LineSearch search = new LineSearch(brightness);
        List<Runnable> tiles = new ArrayList<>();
        for (Scale scale : Scale.values()) {
            InterpolatedPlane level = search.levels[scale.level];
            for (int[] rows : spans(level.height)) {
                for (int[] columns : spans(level.width)) {
                    Shape shape = new Shape(columns[1] - columns[0], rows[1] - rows[0]);
                    tiles.add(() -> search.searchTile(scale, columns[0], rows[0], shape, job, action));
                }
            }
        }
        job.forEach(tiles.size(), i -> tiles.get(i).run());
    }

    /** The starts and ends of the tiles along one axis. */
    private static int[][] spans(int size) {
        int count = (size + TILE - 1) / TILE;
        int[][] spans = new int[count][];
        for (int i = 0; i < count; i++) {
            int start = (int) ((long) size * i / count);
            int end = (int) ((long) size * (i + 1) / count);
            spans[i] = new int[] {start - (i == 0 ? PADDING : MARGIN), end + (i == count - 1 ? PADDING : MARGIN)};
        }
        return spans;
    }

    private void searchTile(Scale scale, int left, int top, Shape shape, Job job, Consumer<TracedLine> action) {
        Ridges ridges = new Ridges(levels[scale.level].window(left, top, shape), scale.blur, scale.reach);
        int zoom = scale.zoom();
        for (int sign = -1; sign <= 1; sign += 2) {
            for (Curve traced : RidgeCurves.trace(ridges, sign, FEWEST_STEPS, job)) {
                job.checkCancelled();
                Curve rough = traced.magnified(left, top, zoom).subdivided(zoom);
                for (Strip line : CurveFit.along(new Strip(rough, levels[scale.fineLevel], sign, scale))) {
                    Curve inTile = line.curve.magnified(-left * zoom, -top * zoom, 1f / zoom);
                    action.accept(new TracedLine(line, LineTraits.of(line, new Surroundings(ridges, inTile, sign))));
                }
            }
        }
    }
}
