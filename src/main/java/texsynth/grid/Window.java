package texsynth.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Offsets around a pixel, within a box, in scan order. */
public final class Window {
    private final int[] radii;
    private final int[][] offsets;

    /** @param bySide given an offset's place in scan order, negative before the center, says whether to keep it */
    private Window(int[] radii, IntPredicate bySide) {
        this.radii = radii.clone();
        int[] sizes = new int[radii.length];
        for (int axis = 0; axis < radii.length; axis++) {
            sizes[axis] = 2 * radii[axis] + 1;
        }
        Shape box = new Shape(sizes);
        List<int[]> kept = new ArrayList<>();
        for (int i = 0; i < box.count(); i++) {
            if (bySide.test(i - box.count() / 2)) {
                int[] offset = box.locate(i, new int[radii.length]);
                for (int axis = 0; axis < radii.length; axis++) {
                    offset[axis] -= radii[axis];
                }
                kept.add(offset);
            }
        }
        this.offsets = kept.toArray(new int[0][]);
    }

    private Window(int[] radii, int[][] offsets) {
        this.radii = radii;
        this.offsets = offsets;
    }

    /** The whole box. */
    public static Window full(int... radii) {
        return new Window(radii, place -> true);
    }

    /** The part of the box that a scan has passed when it reaches the center: an L shape in two dimensions. */
    public static Window causal(int... radii) {
        return new Window(radii, place -> place < 0);
    }

    public static Window causalAndCenter(int... radii) {
        return new Window(radii, place -> place <= 0);
    }

    /** The box without its center. */
    public static Window around(int... radii) {
        return new Window(radii, place -> place != 0);
    }

    /** Those of the offsets that are no longer than {@code length}. */
    public Window within(double length) {
        return where(offset -> Arrays.stream(offset).map(d -> d * d).sum() <= length * length);
    }

    public Window where(Predicate<int[]> keep) {
        return new Window(radii, Arrays.stream(offsets).filter(keep).toArray(int[][]::new));
    }

    public int[] radii() {
        return radii.clone();
    }

    public int size() {
        return offsets.length;
    }

    /** One offset; callers must not change it. */
    public int[] offset(int i) {
        return offsets[i];
    }

    /** The offsets as steps in a grid's flat index. */
    public int[] steps(Shape shape) {
        int[] steps = new int[offsets.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = shape.index(offsets[i]);
        }
        return steps;
    }
}
