package texsynth.repair.check;

import java.util.Arrays;
import java.util.List;
import texsynth.grid.Clusters;
import texsynth.grid.Mask;
import texsynth.grid.Morphology;
import texsynth.grid.Ordering;
import texsynth.grid.Shape;
import texsynth.run.Rng;

/** Moves each defect a little way, onto intact pixels that are as like its own surroundings as can be had. */
public final class MaskCopies {
    /** A copy keeps this far from real defects, so that the two are filled as separate ones. */
    private static final int CLEARANCE = 4;

    private static final int SHIFTS_TRIED = 12;
    private static final int MOST_PROBES = 400;

    private final Shape shape;
    private final Mask free;
    private final List<int[]> parts;
    private final int[] depth;

    public MaskCopies(Mask defects, Mask usable) {
        shape = defects.shape;
        free = Morphology.dilate(defects, shape.onEachAxis(CLEARANCE))
                .inverted()
                .and(usable);
        parts = Ordering.byRank(Clusters.label(defects)).fronts();
        depth = Morphology.depth(defects);
    }

    /** How far the copy of a defect of this depth may lie from it. */
    public static int reach(int depth) {
        return 2 * (2 * depth + 2 * CLEARANCE);
    }

    /** One copy of every defect, less whatever would fall off the intact pixels. */
    public Mask draw(Rng random) {
        Mask copy = new Mask(shape);
        int[] position = new int[2];
        for (int[] part : parts) {
            int reach =
                    reach(Arrays.stream(part).map(pixel -> depth[pixel]).max().orElse(0));
            int[] probes = random.choose(part, MOST_PROBES);
            int[] best = null;
            long most = -1;
            for (int tried = 0; tried < SHIFTS_TRIED && most < probes.length; tried++) {
                double angle = 2 * Math.PI * random.nextDouble();
                double length = reach * (1 + random.nextDouble()) / 2;
                int[] shift = {(int) (length * StrictMath.cos(angle)), (int) (length * StrictMath.sin(angle))};
                long landing = Arrays.stream(probes)
                        .filter(pixel -> moved(pixel, shift, position) >= 0)
                        .count();
                best = landing > most ? shift : best;
                most = Math.max(most, landing);
            }
            for (int pixel : part) {
                int target = moved(pixel, best, position);
                if (target >= 0) {
                    copy.marked[target] = true;
                }
            }
        }
        return copy;
    }

    private int moved(int pixel, int[] shift, int[] scratch) {
        int target = shape.indexInside(shape.locate(pixel, scratch), shift);
        return target >= 0 && free.marked[target] ? target : -1;
    }
}
