package texsynth.destripe.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import texsynth.destripe.plane.DamageCriteria;
import texsynth.destripe.plane.Field;
import texsynth.destripe.plane.Series;
import texsynth.destripe.plane.Tile;
import texsynth.detect.Scanlines;
import texsynth.grid.Mask;
import texsynth.grid.Sample;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Job;

/** Levels the scars of scanning probe microscopes: stretches of a row or column that jump away from their neighbors. */
public final class Scars {
    private static final double SENSITIVITY = 50;
    /** A scar must span a fifth of its line, and so many pixels; a grain boundary is seldom level for as long. */
    private static final int SHORTEST = 32;

    private static final int THICKEST = 5;
    /** Half the stretch over which a scar's offset is taken to be constant. */
    private static final int REACH = 7;

    private final Tile tile;
    private final Mask scars;

    private Scars(Tile tile, Mask scars) {
        this.tile = tile;
        this.scars = scars;
    }

    /** Returns how many lines were leveled. */
    public static int remove(Tile tile, DamageCriteria criteria, Job job) {
        Sample brightness = new Sample(tile.brightness().raster(), tile.known);
        Scars scars = new Scars(tile, Scanlines.find(brightness, SENSITIVITY / criteria.factor, job));
        return (criteria.allows(0) ? scars.level(0) : 0) + (criteria.allows(90) ? scars.level(1) : 0);
    }

    private int level(int axis) {
        int along = scars.shape.stride(axis);
        int length = scars.shape.size(axis);
        List<List<int[]>> lines = IntStream.range(0, scars.shape.size(1 - axis))
                .mapToObj(line -> stretches(axis, line))
                .collect(Collectors.toList());
        int count = 0;
        for (int line = 0; line < lines.size(); line++) {
            int origin = line * scars.shape.stride(1 - axis);
            // The short pieces on and beside a scarred line belong to its scar.
            boolean isScarred = lines.subList(Math.max(0, line - 1), Math.min(lines.size(), line + 2)).stream()
                    .flatMap(List::stream)
                    .anyMatch(run -> run[1] - run[0] >= Math.max(SHORTEST, length / 5));
            boolean changed = false;
            for (int[] run : isScarred ? lines.get(line) : Collections.<int[]>emptyList()) {
                changed |= level(axis, line, origin + run[0] * along, run[1] - run[0], run[0] > 0 && run[1] < length);
            }
            count += changed ? 1 : 0;
        }
        return count;
    }

    /** The start and the end of each marked run of a line, but for those that only cross it. */
    private List<int[]> stretches(int axis, int line) {
        int origin = line * scars.shape.stride(1 - axis);
        int along = scars.shape.stride(axis);
        int length = scars.shape.size(axis);
        List<int[]> runs = new ArrayList<>();
        for (int start = 0, end; start < length; start = end + 1) {
            end = start;
            while (end < length && scars.marked[origin + end * along]) {
                end++;
            }
            if (end - start > THICKEST) {
                runs.add(new int[] {start, end});
            }
        }
        return runs;
    }

    /** Returns false if the stretch is left as it is. */
    private boolean level(int axis, int line, int first, int length, boolean isInside) {
        int along = scars.shape.stride(axis);
        float[] values = new float[length];
        int leveled = 0;
        for (int i = 0; i < length; i++) {
            values[i] = tile.original[0].values[first + i * along];
            leveled += tile.opaque.marked[first + i * along] ? 1 : 0;
        }
        boolean isBlank = Series.isNearlyConstant(values);
        // A blank stretch that reaches neither end of its line was drawn, as a thin scale bar is.
        if (isBlank && isInside || 2 * leveled > length) {
            return false;
        }
        boolean changed = false;
        for (Field channel : tile.channels) {
            for (int i = 0; i < length; i++) {
                values[i] = jump(channel.values, axis, line, first + i * along);
            }
            int measured = Series.count(values);
            for (int i = 0; i < length && measured > 0; i++) {
                float[] near = Arrays.copyOfRange(values, Math.max(0, i - REACH), Math.min(length, i + REACH + 1));
                channel.values[first + i * along] -= Quantiles.median(near);
                tile.opaque.marked[first + i * along] |= isBlank;
                changed = true;
            }
        }
        return changed;
    }

    /** How far a pixel lies from the straight line between the sound pixels on both sides of the scar; or NaN. */
    private float jump(float[] values, int axis, int line, int pixel) {
        int across = scars.shape.stride(1 - axis);
        int before = distanceToSound(pixel, -across, line);
        int after = distanceToSound(pixel, across, scars.shape.size(1 - axis) - 1 - line);
        if (before == 0 || after == 0) {
            return Float.NaN;
        }
        float ground = after * values[pixel - before * across] + before * values[pixel + after * across];
        return values[pixel] - ground / (before + after);
    }

    /** Zero if there is none within the room that the tile leaves. */
    private int distanceToSound(int pixel, int stride, int room) {
        for (int distance = 1; distance <= Math.min(THICKEST, room); distance++) {
            if (!scars.marked[pixel + distance * stride]) {
                return distance;
            }
        }
        return 0;
    }
}
