package texsynth.repair.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import texsynth.grid.Shape;
import texsynth.grid.image.PixelSet;

/** Defects of successive planes that overlap. It grows as planes are scanned, and holes that meet become one. */
final class DeepHole {
    /** A defect that lasts longer is no hole in the specimen, and its ends tell nothing of its middle. */
    static final int MOST_PLANES = 64;
    /** Bounds the time and memory of a fill. */
    private static final int MOST_VOXELS = 1 << 19;

    private final Shape plane;
    /** By plane. Emptied once the hole is too large. */
    private final NavigableMap<Integer, List<int[]>> pieces = new TreeMap<>();

    private long voxels;
    private boolean isTooLarge;
    private DeepHole mergedInto;

    /** @param pixels its piece of that plane */
    DeepHole(Shape plane, int index, int[] pixels) {
        this.plane = plane;
        pieces.put(index, new ArrayList<>(Arrays.asList(pixels)));
        voxels = pixels.length;
    }

    /** The hole that this one has become a part of, or itself. */
    DeepHole whole() {
        DeepHole whole = this;
        while (whole.mergedInto != null) {
            whole = whole.mergedInto;
        }
        mergedInto = whole == this ? null : whole;
        return whole;
    }

    /** Both must be {@link #whole}. */
    void absorb(DeepHole other) {
        if (other == this) {
            return;
        }
        other.pieces.forEach((index, more) ->
                pieces.computeIfAbsent(index, key -> new ArrayList<>()).addAll(more));
        other.pieces.clear();
        other.mergedInto = this;
        voxels += other.voxels;
        isTooLarge = isTooLarge || other.isTooLarge || voxels > MOST_VOXELS || planes() > MOST_PLANES;
        if (isTooLarge) {
            pieces.clear();
        }
    }

    /** If so, nothing else can be asked of it. */
    boolean isTooLarge() {
        return isTooLarge;
    }

    int first() {
        return pieces.firstKey();
    }

    int last() {
        return pieces.lastKey();
    }

    int planes() {
        return last() - first() + 1;
    }

    long voxels() {
        return voxels;
    }

    /** Empty for a plane that it does not reach. */
    PixelSet in(int index) {
        return PixelSet.of(plane, pixels(pieces.subMap(index, true, index, true)));
    }

    /** Its pixels in any plane. */
    PixelSet shadow() {
        return PixelSet.of(plane, pixels(pieces));
    }

    private static IntStream pixels(Map<Integer, List<int[]>> some) {
        return some.values().stream().flatMap(List::stream).flatMapToInt(Arrays::stream);
    }
}
